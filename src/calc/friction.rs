//! Friction, and the torque that each newton of preload costs.
//! To add a lubricant, add a line to `LUBRICANTS`.

use super::bolt::Bolt;
use super::fault::Fault;
use super::origin::Origin;
use super::units::Length;
use std::f64::consts::{FRAC_PI_6, TAU};

#[derive(Debug, PartialEq)]
pub struct Lubricant {
    /// As in links.
    pub id: &'static str,
    pub name: &'static str,
    pub nut_factor: f64,
    pub friction: f64,
    pub film: Film,
}

/// What lies between the faces that rub.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Film {
    Bare,
    /// A plating or conversion coat, with nothing on it.
    Coating,
    Oil,
    /// Grease, paste, wax or a solid lubricant.
    Paste,
}

impl Film {
    pub fn lubricates(self) -> bool {
        matches!(self, Film::Oil | Film::Paste)
    }

    /// Whether it brings stainless steel down to the friction of other steels.
    pub fn parts_stainless(self) -> bool {
        self == Film::Paste
    }
}

const fn preset(id: &'static str, name: &'static str, nut_factor: f64, friction: f64, film: Film) -> Lubricant {
    Lubricant { id, name, nut_factor, friction, film }
}

pub const DRY: Lubricant = preset("dry", "Dry, as received", 0.20, 0.16, Film::Bare);

#[rustfmt::skip]
pub static LUBRICANTS: &[Lubricant] = &[
    DRY,
    preset("oiled", "Lightly oiled", 0.15, 0.12, Film::Oil),
    preset("moly", "Moly grease", 0.10, 0.08, Film::Paste),
    preset("anti-seize", "Anti-seize", 0.12, 0.10, Film::Paste),
    preset("galvanized", "Hot-dip galvanized", 0.18, 0.14, Film::Coating),
    preset("galvanized-waxed", "Galvanized, waxed nut", 0.10, 0.08, Film::Paste),
    preset("cadmium", "Cadmium plated", 0.16, 0.13, Film::Coating),
    preset("zinc", "Zinc plated", 0.17, 0.13, Film::Coating),
    preset("black-oxide", "Black oxide or phosphate", 0.18, 0.14, Film::Coating),
    preset("ptfe", "PTFE", 0.09, 0.07, Film::Paste),
    preset("stainless-dry", "Stainless on stainless, dry", 0.30, 0.23, Film::Bare),
];

impl Lubricant {
    /// Of the preload from a torque wrench (NASA-STD-5020B, Table 3).
    pub fn scatter(&self) -> f64 {
        if self.film.lubricates() { 0.25 } else { 0.35 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FrictionSpec {
    pub origin: Origin,
    pub lubricant: &'static Lubricant,
    pub nut_factor: Option<f64>,
    pub thread: Option<f64>,
    pub head: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Friction {
    pub nut_factor: f64,
    pub thread: f64,
    pub head: f64,
    pub source: FrictionSource,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrictionSource {
    Preset,
    /// μ was solved from the given K.
    NutFactor,
    /// K follows from the given μ.
    Coefficients,
    Both,
}

/// Torque per unit of preload, by where it goes (VDI 2230-1).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arms {
    pub pitch: Length,
    pub thread: Length,
    pub head: Length,
}

impl Arms {
    /// P/2π, μt d2/(2 cos 30°) and μh Dkm/2.
    pub fn new(bolt: &Bolt, thread_friction: f64, head_friction: f64) -> Arms {
        Arms {
            pitch: bolt.thread.pitch / TAU,
            thread: bolt.thread.pitch_diameter() / (2.0 * FRAC_PI_6.cos()) * thread_friction,
            head: bolt.mean_diameter / 2.0 * head_friction,
        }
    }

    pub fn total(self) -> Length {
        self.pitch + self.thread + self.head
    }

    /// The factor on both friction arms that brings the whole to `total`.
    pub fn friction_scale_for(self, total: Length) -> f64 {
        (total - self.pitch) / (self.thread + self.head)
    }
}

/// K of a bolt without any friction.
pub fn least_nut_factor(bolt: &Bolt) -> f64 {
    Arms::new(bolt, 0.0, 0.0).total() / bolt.thread.diameter
}

/// The one μ, in thread and under head, that gives this K; none if pitch alone needs more.
pub fn matching_friction(bolt: &Bolt, nut_factor: f64) -> Option<f64> {
    let friction = Arms::new(bolt, 1.0, 1.0).friction_scale_for(bolt.thread.diameter * nut_factor);
    (friction > 0.0).then_some(friction)
}

impl FrictionSpec {
    pub fn preset(lubricant: &'static Lubricant) -> FrictionSpec {
        FrictionSpec { origin: Origin::Given, lubricant, nut_factor: None, thread: None, head: None }
    }
}

impl Friction {
    pub fn new(spec: &FrictionSpec, bolt: &Bolt) -> Result<Friction, Fault> {
        let preset = spec.lubricant;
        let (thread, head) = (spec.thread.unwrap_or(preset.friction), spec.head.unwrap_or(preset.friction));
        let (nut_factor, source) = match (spec.nut_factor, spec.thread.or(spec.head)) {
            (None, None) => (preset.nut_factor, FrictionSource::Preset),
            (None, Some(_)) => {
                (Arms::new(bolt, thread, head).total() / bolt.thread.diameter, FrictionSource::Coefficients)
            }
            (Some(given), None) => (given, FrictionSource::NutFactor),
            (Some(given), Some(_)) => (given, FrictionSource::Both),
        };
        let matching =
            matching_friction(bolt, nut_factor).ok_or(Fault::NutFactorBelowPitch { least: least_nut_factor(bolt) })?;
        let (thread, head) = if source == FrictionSource::NutFactor { (matching, matching) } else { (thread, head) };
        Ok(Friction { nut_factor, thread, head, source })
    }
}
