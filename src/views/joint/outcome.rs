//! One joint under one load.

use crate::calc::joint::Joint;
use crate::calc::joint::angle::TorquePlusAngle;
use crate::calc::joint::check::Checks;
use crate::calc::joint::loaded::Loaded;
use crate::calc::joint::spec::BoltLoad;
use crate::calc::joint::window::Window;

#[derive(Clone, Debug)]
pub struct Outcome {
    pub joint: Joint,
    pub load: BoltLoad,
    pub checks: Checks,
    pub window: Option<Window>,
    pub angle: Option<TorquePlusAngle>,
}

impl Outcome {
    pub fn loaded(&self) -> Loaded<'_> {
        self.joint.under(self.load)
    }
}
