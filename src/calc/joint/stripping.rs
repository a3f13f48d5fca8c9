//! Thread stripping in a tapped hole.

use super::geometry::IDLE_PITCHES;
use crate::calc::bolt::Bolt;
use crate::calc::catalog::materials::Material;
use crate::calc::equation::{Equation, MECHANICS, equation};
use crate::calc::standards::fed_std_h28::ThreadLimits;
use crate::calc::standards::nasa5020;
use crate::calc::units::{Force, Length, Stress};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stripping {
    pub limits: ThreadLimits,
    /// Le
    pub carrying_length: Length,
    pub bolt_shear: Stress,
    pub hole_shear: Stress,
    pub load: Force,
    pub bolt_breaks_at: Force,
}

impl Stripping {
    pub const LOAD: Equation =
        equation("Strip load", "Fstrip", "min({τS} · {ASGS}; {τM} · {ASGM})", "Shear strengths: VDI 2230-1, Table 7");
    pub const SAFETY: Equation = equation("Thread stripping: safety", "S", "{Fstrip}/{FSmax}", MECHANICS);

    /// None without the tensile strength of both parts.
    pub fn new(bolt: &Bolt, base: &Material, engagement: Length) -> Option<Stripping> {
        let limits = ThreadLimits::new(bolt.thread);
        let carrying_length = engagement - bolt.thread.pitch * IDLE_PITCHES;
        let tensile = bolt.strength.tensile?;
        let (bolt_shear, hole_shear) = (tensile * bolt.grade.shear_ratio, base.shear_strength()?);
        let load = (bolt_shear * limits.bolt_shear_area(carrying_length))
            .min(hole_shear * limits.hole_shear_area(carrying_length));
        Some(Stripping { limits, carrying_length, bolt_shear, hole_shear, load, bolt_breaks_at: tensile * bolt.area })
    }

    pub fn strips_first(&self) -> bool {
        nasa5020::strips_first(self.load, self.bolt_breaks_at)
    }

    /// The screwed-in length whose threads strip at `load`.
    pub fn engagement_for(&self, load: Force) -> Length {
        self.carrying_length * (load / self.load) + self.limits.pitch * IDLE_PITCHES
    }
}
