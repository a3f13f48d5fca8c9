//! Preload lost after tightening: embedding and temperature.

use super::geometry::Geometry;
use super::spec::{Fastening, JointSpec, Roughness, mean_expansion};
use crate::calc::bolt::Bolt;
use crate::calc::units::{Expansion, Length, Temperature};

/// Above this, strength falls by amounts for which there is no data here.
pub const HOT: Temperature = Temperature(150.0);

/// fZ over thread, bearing faces and interfaces (VDI 2230-1, Table 5).
pub fn embedding(spec: &JointSpec, geometry: &Geometry, sheared: bool) -> Length {
    let (face, interface) = match (spec.roughness, sheared) {
        (Roughness::Fine, false) => (2.5, 1.5),
        (Roughness::Fine, true) | (Roughness::Medium, false) => (3.0, 2.0),
        (Roughness::Medium, true) => (4.5, 2.5),
        (Roughness::Rough, false) => (4.0, 3.0),
        (Roughness::Rough, true) => (6.5, 3.5),
    };
    let layers = geometry.stack.len() as f64;
    let (faces, interfaces) = match spec.fastening {
        // Even when written as one layer, a through joint joins two parts.
        Fastening::Through => (2.0, layers - if spec.layers.len() > 1 { 1.0 } else { 0.0 }),
        Fastening::Tapped => (1.0, layers),
    };
    spec.embedding.unwrap_or(Length((3.0 + faces * face + interfaces * interface) / 1000.0))
}

pub fn bolt_expansion(spec: &JointSpec, bolt: &Bolt) -> Expansion {
    spec.bolt_expansion.unwrap_or(Expansion(if bolt.grade.stainless { 16e-6 } else { 11.5e-6 }))
}

/// (αS lK − Σ αi li) ΔT: how much more the bolt grows than the layers.
/// None if the temperature changes and a layer's expansion is unknown.
pub fn thermal_slack(spec: &JointSpec, bolt: &Bolt, geometry: &Geometry) -> Option<Length> {
    let change = (spec.service_temperature - spec.assembly_temperature).0;
    if change.abs() < 1e-9 {
        return Some(Length::ZERO);
    }
    let difference = (bolt_expansion(spec, bolt) - mean_expansion(&geometry.stack)?).0;
    // Equal expansions cancel to nothing, not to the last bits of a sum.
    Some(if difference.abs() < 1e-15 { Length::ZERO } else { geometry.grip * difference * change })
}
