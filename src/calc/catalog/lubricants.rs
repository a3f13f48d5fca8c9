//! Friction presets. To add one, add a row to `LUBRICANTS`.

use super::Status;

#[derive(Debug, PartialEq)]
pub struct Lubricant {
    /// As in links.
    pub id: &'static str,
    pub name: &'static str,
    /// Other names, in lower-case letters and digits, between spaces.
    pub aliases: &'static str,
    /// K
    pub nut_factor: f64,
    /// μ, in the thread and under the head.
    pub friction: f64,
    pub film: Film,
    pub source: &'static str,
    pub status: Status,
}

/// What lies between the faces that rub.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Film {
    Bare,
    /// Nothing, between faces that are known to be stainless.
    BareStainless,
    /// A plating or conversion coat, with nothing on it.
    Coating,
    /// Hot-dip zinc, which may or may not be waxed.
    HotDip,
    Oil,
    /// Grease, paste, wax or a solid lubricant.
    Paste,
}

impl Film {
    pub fn lubricates(self) -> bool {
        match self {
            Film::Oil | Film::Paste => true,
            Film::Bare | Film::BareStainless | Film::Coating | Film::HotDip => false,
        }
    }

    /// Whether it brings stainless steel down to the friction of other steels.
    pub fn parts_stainless(self) -> bool {
        match self {
            Film::Paste => true,
            Film::Bare | Film::BareStainless | Film::Coating | Film::HotDip | Film::Oil => false,
        }
    }

    /// Whether the threads can weld together, on a bolt whose metal can.
    pub fn lets_gall(self, metal_galls: bool) -> bool {
        match self {
            Film::BareStainless => true,
            Film::Bare => metal_galls,
            Film::Coating | Film::HotDip | Film::Oil | Film::Paste => false,
        }
    }
}

const fn typical(
    id: &'static str,
    name: &'static str,
    [nut_factor, friction]: [f64; 2],
    film: Film,
    aliases: &'static str,
) -> Lubricant {
    Lubricant {
        id,
        name,
        aliases,
        nut_factor,
        friction,
        film,
        source: "typical handbook values",
        status: Status::Confirmed,
    }
}

pub const DRY: Lubricant = typical("dry", "Dry, as received", [0.20, 0.16], Film::Bare, "none plain asreceived");
pub const GALVANIZED_WAXED: Lubricant = typical(
    "galvanized-waxed",
    "Galvanized, waxed nut",
    [0.10, 0.08],
    Film::Paste,
    "galvanisedwaxed waxedgalvanized waxedgalvanised hdgwaxed waxedhdg",
);

/// Id, name, K and μ, film, aliases.
#[rustfmt::skip]
pub static LUBRICANTS: &[Lubricant] = &[
    DRY,
    typical("oiled", "Lightly oiled", [0.15, 0.12], Film::Oil, "oil lightoil machineoil"),
    typical("moly", "Moly grease", [0.10, 0.08], Film::Paste, "mos2 molypaste"),
    typical("anti-seize", "Anti-seize", [0.12, 0.10], Film::Paste, "antiseizepaste"),
    typical("galvanized", "Hot-dip galvanized", [0.18, 0.14], Film::HotDip, "galvanised hdg hotdipgalvanised hotdipgalvanizedlubricatednut"),
    GALVANIZED_WAXED,
    typical("cadmium", "Cadmium plated", [0.16, 0.13], Film::Coating, "cad"),
    typical("zinc", "Zinc plated", [0.17, 0.13], Film::Coating, "zincplate zp"),
    typical("black-oxide", "Black oxide or phosphate", [0.18, 0.14], Film::Coating, "phosphate phosphated"),
    typical("ptfe", "PTFE", [0.09, 0.07], Film::Paste, "teflon"),
    typical("stainless-dry", "Stainless on stainless, dry", [0.30, 0.23], Film::BareStainless, ""),
];
