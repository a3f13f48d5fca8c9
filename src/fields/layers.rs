//! Layers and materials in words: `20mm:S355,30mm:110GPa:850MPa:10.8ppm/K`.

use super::choices::lookup_material;
use super::number::split_number;
use super::problem::Problem;
use super::unit::Unit;
use super::vocabulary::{EXPANSION, MODULUS, PRESSURE, THICKNESS};
use crate::calc::catalog::materials::Material;
use crate::calc::joint::spec::Layer;
use crate::calc::units::{Expansion, Length, Stress};

pub const MOST_LAYERS: usize = 10;

/// A comma ends a layer only after its colon, so a thickness may have a decimal comma.
pub fn split_layers(text: &str) -> Vec<&str> {
    let (mut layers, mut start) = (Vec::new(), 0);
    for (at, symbol) in text.char_indices() {
        if symbol == ';' || (symbol == ',' && text[start..at].contains(':')) {
            layers.push(&text[start..at]);
            start = at + 1;
        }
        if layers.len() > MOST_LAYERS || at > start + 200 {
            break;
        }
    }
    layers.push(&text[start..]);
    layers
}

/// A listed name or a modulus; then, if wanted, the limiting pressure and the expansion.
pub fn parse_material(text: &str) -> Result<Material, Problem> {
    let mut parts = text.split(':').map(str::trim);
    let first = parts.next().unwrap_or_default();
    let (number, unit) = split_number(first);
    let is_quantity = !number.is_empty() && Unit::spelt(unit).is_some();
    let mut material = match lookup_material(first) {
        Some(listed) => *listed,
        None if is_quantity || first.is_empty() => {
            Material::of_modulus(Stress(MODULUS.read_cell("modulus", first, None)?))
        }
        None => return Err(Problem::NotAMaterial),
    };
    let mut next = || parts.next().filter(|part| !part.is_empty());
    if let Some(pressure) = next() {
        material.pressure = Some(Stress(PRESSURE.read_cell("limiting pressure", pressure, None)?));
    }
    if let Some(expansion) = next() {
        material.expansion = Some(Expansion(EXPANSION.read_cell("expansion", expansion, None)?));
    }
    if parts.next().is_some() { Err(Problem::NotAMaterial) } else { Ok(material) }
}

fn parse_layer(text: &str) -> Result<Layer, Problem> {
    let (thickness, material) =
        text.split_once(':').ok_or(Problem::Shape("needs a thickness and a material, as in 20mm:S355"))?;
    Ok(Layer {
        thickness: Length(THICKNESS.read_cell("thickness", thickness, None)?),
        material: parse_material(material)?,
    })
}

pub fn parse_layers(text: &str) -> Result<Vec<Layer>, Problem> {
    let layers = split_layers(text);
    if layers.len() > MOST_LAYERS {
        return Err(Problem::TooMany { most: MOST_LAYERS, of: "layers" });
    }
    let numbered = |(index, layer): (usize, &str)| {
        parse_layer(layer).map_err(|problem| Problem::InRow(index + 1, Box::new(problem)))
    };
    layers.into_iter().enumerate().map(numbered).collect()
}

/// None if a thickness does not read.
pub fn total_thickness(text: &str) -> Option<Length> {
    let thickness = |layer: &str| THICKNESS.read(layer.split(':').next()?, None).ok().map(Length);
    split_layers(text).into_iter().map(thickness).sum()
}
