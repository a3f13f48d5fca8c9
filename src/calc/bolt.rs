//! One bolt: thread, strength and the face that it turns on.

use super::catalog::grades::{GivenStrength, Grade, Strength};
use super::catalog::heads::{Basis, Head, HeadStyle, clearance_hole};
use super::catalog::threads::Thread;
use super::equation::{Equation, equation};
use super::fault::Fault;
use super::origin::Origin;
use super::standards::vdi2230::tightening as vdi;
use super::units::{Area, Force, Length, Stress, Torque};

/// `None` takes the standard's figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoltSpec {
    pub thread: Thread,
    pub grade: &'static Grade,
    /// Given if the grade or any strength is.
    pub grade_origin: Origin,
    /// As far as it is known. Some grades are weaker when long.
    pub length: Option<Length>,
    pub head: &'static HeadStyle,
    pub strength: GivenStrength,
    pub area: Option<Area>,
    pub bearing: Option<Length>,
    pub hole: Option<Length>,
    pub mean_diameter: Option<Length>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bolt {
    pub thread: Thread,
    pub grade: &'static Grade,
    pub head: Head,
    pub strength: Strength,
    pub area: Area,
    pub bearing: Length,
    pub bearing_basis: Basis,
    pub hole: Length,
    pub hole_basis: Basis,
    /// Dkm, where friction under the head acts.
    pub mean_diameter: Length,
    pub mean_diameter_basis: Basis,
}

impl BoltSpec {
    pub fn standard(thread: Thread, grade: &'static Grade, head: &'static HeadStyle) -> BoltSpec {
        BoltSpec {
            thread,
            grade,
            grade_origin: Origin::Given,
            length: None,
            head,
            strength: GivenStrength::default(),
            area: None,
            bearing: None,
            hole: None,
            mean_diameter: None,
        }
    }
}

impl Bolt {
    /// Dkm as a multiple of d, for sizes without head data.
    const HANDBOOK_MEAN_DIAMETER: f64 = 1.4;
    pub const ESTIMATED_MEAN_DIAMETER: Equation =
        equation("Friction diameter, estimated", "Dkm", "1.4 · {d}", "Handbooks");

    pub fn new(spec: &BoltSpec) -> Result<Bolt, Fault> {
        let BoltSpec { thread, grade, .. } = *spec;
        let d = thread.diameter;
        let strength = grade.at_length(spec.length).strength(d, spec.strength)?;
        let area = spec.area.unwrap_or(thread.stress_area());
        // The half per cent lets a rounded shank area through.
        if area > Area::circle(d) * 1.005 {
            return Err(Fault::AreaAboveShank { shank: Area::circle(d) });
        }

        let head = Head::new(spec.head, thread);
        let given = |length| (length, Basis::Given);
        let (bearing, bearing_basis) = spec.bearing.map_or((head.bearing, head.basis), given);
        let (hole, hole_basis) = spec.hole.map_or_else(|| clearance_hole(thread), given);
        if hole < d && !hole.matches(d) {
            return Err(Fault::HoleBelowBolt { bolt: d });
        }
        if hole > bearing || hole.matches(bearing) {
            return Err(Fault::HoleBeyondBearing { hole, bearing });
        }

        let (mean_diameter, mean_diameter_basis) = match (spec.mean_diameter, bearing_basis) {
            (Some(mean), _) if mean < d => return Err(Fault::MeanDiameterInsideBolt { bolt: d }),
            (Some(mean), _) => given(mean),
            (None, Basis::Proportion) => (d * Bolt::HANDBOOK_MEAN_DIAMETER, Basis::Proportion),
            (None, Basis::Unverified) => (vdi::mean_diameter(bearing, hole), Basis::Unverified),
            (None, Basis::Given | Basis::Standard) => (vdi::mean_diameter(bearing, hole), Basis::Standard),
        };
        Ok(Bolt {
            thread,
            grade,
            head,
            strength,
            area,
            bearing,
            bearing_basis,
            hole,
            hole_basis,
            mean_diameter,
            mean_diameter_basis,
        })
    }

    pub fn proof_load_equation(&self) -> Equation {
        equation("Proof load", "Fp", "{Sp} · {As}", self.grade.standard.name)
    }

    pub fn proof_load(&self) -> Force {
        self.strength.proof * self.area
    }

    pub fn yield_load(&self) -> Force {
        self.strength.yield_point * self.area
    }

    pub fn thread_slope(&self, thread_friction: f64) -> f64 {
        vdi::thread_slope(self.thread.pitch, self.thread.pitch_diameter(), thread_friction)
    }

    pub fn thread_torque(&self, preload: Force, thread_friction: f64, drag: Torque) -> Torque {
        vdi::thread_torque(preload, self.thread.pitch_diameter(), self.thread_slope(thread_friction), drag)
    }

    pub fn torsion(&self, thread_torque: Torque) -> Stress {
        vdi::torsion(thread_torque, self.area.diameter())
    }

    pub fn tightening_stress(&self, preload: Force, thread_friction: f64, drag: Torque) -> Stress {
        vdi::tightening_stress(preload / self.area, self.torsion(self.thread_torque(preload, thread_friction, drag)))
    }
}
