//! Torque plus angle, within the elastic range.

use super::Joint;
use crate::calc::equation::{Equation, MECHANICS, equation};
use crate::calc::fault::Fault;
use crate::calc::units::{Angle, Force, Length, Torque};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TorquePlusAngle {
    pub snug: Torque,
    pub snug_preload: Force,
    pub turn: Angle,
    pub stretch: Length,
}

/// Enough of the full torque to close the gaps in most joints.
const USUAL_SNUG_SHARE: f64 = 0.3;

impl TorquePlusAngle {
    pub const SNUG_PRELOAD: Equation = equation("Preload when snug", "Fsnug", "{F} · {Tsnug}/{T}", MECHANICS);
    pub const TURN: Equation = equation("Turn past snug", "θ", "360° · ({F} − {Fsnug}) · ({δS} + {δP})/{P}", MECHANICS);
    pub const STRETCH: Equation = equation("Bolt stretch", "fS", "{F} · {δS}", MECHANICS);

    pub fn new(joint: &Joint, snug: Option<Torque>) -> Result<TorquePlusAngle, Fault> {
        let tightening = &joint.tightening;
        let snug = snug.unwrap_or(tightening.torque * USUAL_SNUG_SHARE);
        if snug >= tightening.torque {
            return Err(Fault::SnugAboveTorque { torque: tightening.torque });
        }
        let snug_preload = snug / tightening.arms.total();
        let travel = (tightening.preload - snug_preload) * joint.springs.both();
        Ok(TorquePlusAngle {
            snug,
            snug_preload,
            turn: Angle(360.0 * (travel / tightening.bolt.thread.pitch)),
            stretch: tightening.preload * joint.springs.bolt,
        })
    }
}
