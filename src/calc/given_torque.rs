//! A torque that a maker or the user gave.

use super::units::{Angle, Torque};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GivenTorque {
    /// Both are the same unless a range or a tolerance was given.
    pub least: Torque,
    pub greatest: Torque,
    /// A further turn after the torque.
    pub angle: Option<Angle>,
}

impl GivenTorque {
    pub fn middle(&self) -> Torque {
        (self.least + self.greatest) / 2.0
    }

    pub fn is_range(&self) -> bool {
        self.least < self.greatest
    }

    pub fn is_one_figure(&self) -> bool {
        !self.is_range() && self.angle.is_none()
    }
}
