//! Where one material presses on another inside the joint, as on a spacer between steel sheets.

use super::cone::Cone;
use super::geometry::{BearingFace, Geometry};
use super::spec::{JointSpec, thickness};
use crate::calc::units::{Area, Length, Stress};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interface {
    /// The weaker of the two parts, counted from 0 at the head; past the layers, the tapped part.
    pub part: usize,
    /// Below the first layer's top.
    pub depth: Length,
    /// The cone's section there.
    pub outer: Length,
    pub inner: Length,
    pub limit: Stress,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Interfaces {
    /// The one that gives way first, of those whose limit is known.
    pub weakest: Option<Interface>,
    pub lacks_limit: bool,
}

impl Interface {
    pub fn area(&self) -> Area {
        Area::ring(self.outer, self.inner)
    }
}

impl Interfaces {
    /// The cone widens inwards, so each material is pressed hardest where it begins or ends.
    pub fn new(spec: &JointSpec, geometry: &Geometry, cone: &Cone, hole: Length) -> Interfaces {
        let mut parts: Vec<_> = spec.layers.iter().map(|layer| (layer.material, layer.material.pressure)).collect();
        if geometry.engagement().is_some() {
            // No listed material's limiting pressure is below its tensile strength.
            parts.push((spec.base, spec.base.pressure.or(spec.base.tensile)));
        }
        let spread = |face: BearingFace, distance: Length| face.outer + distance * 2.0 * cone.slope;
        let mut found = Interfaces::default();
        for below in (1..parts.len()).filter(|below| parts[below - 1].0 != parts[*below].0) {
            let depth = thickness(&spec.layers[..below]);
            let from_nut = geometry.under_nut.map(|face| spread(face, thickness(&spec.layers) - depth));
            let outer = [from_nut, spec.body.outer.filter(|body| *body > hole)]
                .into_iter()
                .flatten()
                .fold(spread(geometry.under_head, depth), Length::min);
            for part in [below - 1, below] {
                let Some(limit) = parts[part].1 else {
                    found.lacks_limit = true;
                    continue;
                };
                let here = Interface { part, depth, outer, inner: hole, limit };
                if found.weakest.is_none_or(|other| limit * here.area() < other.limit * other.area()) {
                    found.weakest = Some(here);
                }
            }
        }
        found
    }
}
