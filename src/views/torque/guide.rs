//! The short guide under the Torque view.

/// Heading and text.
pub const GUIDE: &[(&str, &str)] = &[
    (
        "Why friction dominates",
        "Only about a seventh of the torque stretches the bolt. The rest rubs away in the thread and under the head, \
         so a small change in friction is a large change in preload. A torque meant for a dry bolt can break a greased one.",
    ),
    (
        "Choosing a target",
        "75 % of proof load suits most joints, and leaves room for scatter. Take 50 to 60 % for gaskets and light duty, \
         60 to 70 % for general work, 80 to 90 % only with angle or stretch control, and more only for bolts used once. \
         In soft parts or short threads the part is the limit, not the bolt: check it in the Joint tab.",
    ),
    (
        "Reused bolts",
        "Each tightening wears the coating and changes the friction, so the old torque no longer gives the old preload. \
         Clean and lubricate again, and allow more scatter. Replace a bolt that was tightened to yield, and a locknut that has lost its drag.",
    ),
    (
        "Torque plus angle",
        "A low torque closes the gaps, and a measured turn then stretches the bolt. Friction affects only the first part, \
         so the scatter is smaller. The Joint tab gives the turn from the stiffness of bolt and parts.",
    ),
    (
        "Why the two methods differ",
        "VDI 2230 adds up pitch, thread friction and head friction from the real head. The K factor lumps them into one number. \
         Each preset holds a customary figure for both, and these were gathered separately, so they differ by about a tenth. \
         That is well within the scatter. Give your own K or μ and they agree.",
    ),
    (
        "Why other calculators differ",
        "Class 8.8 has a proof stress of 580 MPa up to M16; many use 600, or the yield strength of 640. Class 5.8 has 380 MPa, not 400. \
         Many put head friction at 1.4 d, near the rim of a hex face instead of its middle. Leaving out cos 30° understates thread friction by 13 %. \
         The shortcut K = μP/(2πd) + 0.625 μ drops thread friction and about halves the torque, so Snug does not offer it.",
    ),
    (
        "The limits of an estimate",
        "Presets are typical values, and your parts may differ by more than the scatter shown. A maker's specification always comes first. \
         Where a failure could hurt someone, measure the preload on the real joint and have the design checked.",
    ),
];
