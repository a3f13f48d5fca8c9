//! A separating load on a preloaded bolt.

use super::equation::{Equation, MECHANICS, equation};
use super::units::{Force, reaches_one};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Service {
    pub preload: Force,
    pub load: Force,
    /// The bolt's share of the load, C or Φ; below 1.
    pub share: f64,
}

impl Service {
    pub const BOLT_LOAD: Equation = equation("Bolt load", "Fb", "max({F} + {C} · {Pe}; {Pe})", MECHANICS);
    pub const PROOF_SAFETY: Equation = equation("Safety to proof load", "np", "{Fp}/{Fb}", MECHANICS);
    /// All of the load, once the joint is open.
    pub fn bolt_load(self) -> Force {
        (self.preload + self.load * self.share).max(self.load)
    }

    pub const CLAMP_LEFT: Equation = equation("Clamp left", "Fc", "max({F} − (1 − {C}) · {Pe}; 0)", MECHANICS);
    pub fn clamp_left(self) -> Force {
        (self.preload - self.load * (1.0 - self.share)).max(Force::ZERO)
    }

    pub const SEPARATION_LOAD: Equation = equation("Separation load", "P0", "{F}/(1 − {C})", MECHANICS);
    pub fn separation_load(self) -> Force {
        self.preload / (1.0 - self.share)
    }

    pub fn separates(self) -> bool {
        reaches_one(self.load / self.separation_load())
    }
}
