//! One bolt: thread, strength and the face that it turns on.

use super::fault::Fault;
use super::grade::{GivenStrength, Grade, Strength};
use super::head::{Basis, Head, HeadStyle, clearance_hole};
use super::origin::Origin;
use super::thread::Thread;
use super::units::{Area, Force, Length, Stress, Torque};
use std::f64::consts::PI;

/// `None` takes the standard's figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoltSpec {
    pub thread: Thread,
    pub grade: &'static Grade,
    /// Given if the grade or any strength is.
    pub grade_origin: Origin,
    /// As far as it is known. Some grades are weaker when long.
    pub length: Option<Length>,
    pub head: HeadStyle,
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
    pub fn standard(thread: Thread, grade: &'static Grade, head: HeadStyle) -> BoltSpec {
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
    pub const HANDBOOK_MEAN_DIAMETER: f64 = 1.4;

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
            (None, Basis::Unverified) => ((bearing + hole) / 2.0, Basis::Unverified),
            (None, _) => ((bearing + hole) / 2.0, Basis::Standard),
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

    pub fn proof_load(&self) -> Force {
        self.strength.proof * self.area
    }

    pub fn yield_load(&self) -> Force {
        self.strength.yield_point * self.area
    }

    /// t = P/(π d2) + 1.155 μt: the tangent of lead angle plus friction angle (VDI 2230-1).
    pub fn thread_slope(&self, thread_friction: f64) -> f64 {
        self.thread.pitch / (self.thread.pitch_diameter() * PI) + 1.155 * thread_friction
    }

    /// MG = F (d2/2) t, and a locknut's drag, which twists the bolt too.
    pub fn thread_torque(&self, preload: Force, thread_friction: f64, drag: Torque) -> Torque {
        preload * (self.thread.pitch_diameter() / 2.0 * self.thread_slope(thread_friction)) + drag
    }

    /// MG/(π dS³/16), at the rim of a section that is still elastic.
    pub fn torsion(&self, thread_torque: Torque) -> Stress {
        let diameter = self.area.diameter();
        thread_torque / diameter / (diameter * diameter * (PI / 16.0))
    }

    /// √(σ² + 3 (0.75 τ)²): VDI 2230-1 lets the whole section yield, which resists with π dS³/12.
    pub fn tightening_stress(&self, preload: Force, thread_friction: f64, drag: Torque) -> Stress {
        let torsion = self.torsion(self.thread_torque(preload, thread_friction, drag));
        equivalent_stress(preload / self.area, torsion * 0.75)
    }
}

/// √(σ² + 3 τ²)
pub fn equivalent_stress(tension: Stress, shear: Stress) -> Stress {
    Stress((tension.0 * tension.0 + 3.0 * shear.0 * shear.0).sqrt())
}
