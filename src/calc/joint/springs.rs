//! Bolt and plates as springs, and the share of a load that reaches the bolt.

use super::cone::{Cone, Piece};
use super::geometry::{End, Geometry};
use super::spec::{JointSpec, Layer, Model, mean_modulus, thickness};
use crate::calc::bolt::Bolt;
use crate::calc::equation::Equation;
use crate::calc::fault::Fault;
use crate::calc::standards::shigley;
use crate::calc::standards::vdi2230::compliance as vdi;
use crate::calc::units::{Area, Compliance, Length, Stress};

#[derive(Clone, Debug, PartialEq)]
pub struct Springs {
    pub bolt_modulus: Stress,
    pub bolt_parts: Vec<BoltPart>,
    /// δS
    pub bolt: Compliance,
    pub cone: Cone,
    pub pieces: Vec<Piece>,
    /// δP
    pub plates: Compliance,
    /// δP* and δP**; both are δP in a concentric joint.
    pub eccentric_plates: [Compliance; 2],
    /// δM of a tapped part, which the load relieves along with the plates.
    pub tapped_thread: Compliance,
    /// Φ with the load brought in under the head (n = 1).
    pub full_load_factor: f64,
    /// Φ, or Shigley's C.
    pub load_factor: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoltPart {
    pub equation: &'static Equation,
    pub length: Length,
    pub modulus: Stress,
    pub compliance: Compliance,
}

impl Springs {
    pub fn new(model: Model, spec: &JointSpec, bolt: &Bolt, geometry: &Geometry) -> Result<Springs, Fault> {
        match model {
            Model::Vdi => Springs::vdi(spec, bolt, geometry),
            Model::Shigley => Ok(Springs::shigley(spec, bolt, geometry)),
        }
    }

    pub fn both(&self) -> Compliance {
        self.bolt + self.plates
    }

    fn concentric(bolt_modulus: Stress, bolt_parts: Vec<BoltPart>, cone: Cone, layers: &[Layer]) -> Springs {
        let pieces = cone.pieces(layers);
        let bolt: Compliance = bolt_parts.iter().map(|part| part.compliance).sum();
        let plates: Compliance = pieces.iter().map(|piece| piece.compliance).sum();
        let load_factor = shigley::load_factor(bolt, plates);
        Springs {
            bolt_modulus,
            bolt_parts,
            bolt,
            cone,
            pieces,
            plates,
            eccentric_plates: [plates; 2],
            tapped_thread: Compliance::ZERO,
            full_load_factor: load_factor,
            load_factor,
        }
    }

    fn vdi(spec: &JointSpec, bolt: &Bolt, geometry: &Geometry) -> Result<Springs, Fault> {
        let (d, root) = (bolt.thread.diameter, bolt.thread.root_diameter());
        let modulus = spec.bolt_modulus.unwrap_or(bolt.grade.metal.modulus);
        let part = |equation, length, diameter, modulus| BoltPart {
            equation,
            length,
            modulus,
            compliance: vdi::bar(length, modulus, diameter),
        };
        let (far_end, is_relieved) = match geometry.end {
            End::Nut(_) => (part(&vdi::NUT_OR_HOLE, d * vdi::NUT_LENGTH, d, modulus), false),
            End::Tapped { .. } => (part(&vdi::NUT_OR_HOLE, d * vdi::TAPPED_HOLE_LENGTH, d, spec.base.modulus), true),
        };
        let parts = vec![
            part(&vdi::HEAD, d * bolt.head.style.elastic_length, d, modulus),
            part(&vdi::SHANK, geometry.shank, d, modulus),
            part(&vdi::FREE_THREAD, geometry.grip - geometry.shank, root, modulus),
            part(&vdi::ENGAGED_THREAD, d * vdi::ENGAGED_THREAD_LENGTH, root, modulus),
            far_end,
        ];
        let cone = Cone::vdi(&spec.body, spec.fastening, bolt, geometry.grip)?;
        let mut springs = Springs::concentric(modulus, parts, cone, &geometry.stack);

        if is_relieved {
            springs.tapped_thread = far_end.compliance;
        }
        if let Some(offsets) = &spec.eccentricity {
            let bending = |arm| {
                vdi::bending([arm, offsets.bolt], geometry.grip, mean_modulus(&geometry.stack), offsets.body_inertia)
            };
            springs.eccentric_plates = [offsets.bolt, offsets.load].map(|arm| springs.plates + bending(arm));
        }
        springs.full_load_factor = vdi::full_load_factor(springs.bolt, springs.eccentric_plates, springs.tapped_thread);
        springs.load_factor = vdi::load_factor(spec.load_introduction, springs.full_load_factor);
        if (0.0..1.0).contains(&springs.load_factor) { Ok(springs) } else { Err(Fault::EccentricityTooGreat) }
    }

    fn shigley(spec: &JointSpec, bolt: &Bolt, geometry: &Geometry) -> Springs {
        let (d, modulus) = (bolt.thread.diameter, spec.bolt_modulus.unwrap_or(bolt.grade.metal.textbook_modulus));
        let mut layers = geometry.stack.clone();
        let tapped = |engagement| Layer { thickness: shigley::tapped_grip(engagement, d), material: spec.base };
        layers.extend(geometry.engagement().map(tapped));
        let grip = thickness(&layers);
        let part = |equation, length, area| BoltPart {
            equation,
            length,
            modulus,
            compliance: Compliance::bar(length, modulus, area),
        };
        let parts = vec![
            part(&shigley::SHANK, geometry.shank, Area::circle(d)),
            part(&shigley::FREE_THREAD, grip - geometry.shank, bolt.area),
        ];
        Springs::concentric(modulus, parts, Cone::shigley(d, grip), &layers)
    }
}
