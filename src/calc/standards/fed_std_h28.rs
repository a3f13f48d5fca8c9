//! The shear areas of threads, after FED-STD-H28.

use crate::calc::catalog::threads::Thread;
use crate::calc::equation::{Equation, equation};
use crate::calc::units::{Area, Length, System};
use std::f64::consts::{FRAC_PI_6, PI};

/// The loosest threads that classes 6g/6H or 2A/2B allow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ThreadLimits {
    pub pitch: Length,
    /// dmin
    pub bolt_major: Length,
    /// d2min
    pub bolt_pitch: Length,
    /// D1max
    pub hole_minor: Length,
    /// D2max
    pub hole_pitch: Length,
}

/// es, Td, Td2, TD2 and TD1 of ISO 965, 6g/6H.
fn metric_tolerances(d: f64, p: f64) -> [Length; 5] {
    let bolt_pitch = 90.0 * p.powf(0.4) * d.powf(0.1);
    let hole_minor = if p <= 0.8 { 433.0 * p - 190.0 * p.powf(1.22) } else { 230.0 * p.powf(0.7) };
    let major = 180.0 * p.powf(2.0 / 3.0) - 3.15 / p.sqrt();
    [15.0 + 11.0 * p, major, bolt_pitch, 1.32 * bolt_pitch, hole_minor].map(|microns| Length(microns / 1000.0))
}

/// The same five of ASME B1.1, 2A/2B, from inches.
fn unified_tolerances(d: f64, p: f64) -> [Length; 5] {
    let p23 = p.powf(2.0 / 3.0);
    let bolt_pitch = 0.0015 * d.powf(1.0 / 3.0) + 0.0015 * d.sqrt() + 0.015 * p23;
    let large = 0.25 * p - 0.4 * p * p;
    let hole_minor =
        if d < 0.25 - 1e-9 { (0.05 * p23 + 0.03 * p / d - 0.002).max(large).min(0.394 * p) } else { large };
    [0.3 * bolt_pitch, 0.06 * p23, bolt_pitch, 1.3 * bolt_pitch, hole_minor].map(|inches| System::Us.length(inches))
}

impl ThreadLimits {
    pub fn new(thread: Thread) -> ThreadLimits {
        let Thread { diameter, pitch, .. } = thread;
        let [allowance, major, bolt_pitch, hole_pitch, hole_minor] = match thread.system {
            System::Metric => metric_tolerances(diameter.0, pitch.0),
            System::Us => unified_tolerances(diameter.inches(), pitch.inches()),
        };
        ThreadLimits {
            pitch,
            bolt_major: diameter - allowance - major,
            bolt_pitch: thread.pitch_diameter() - allowance - bolt_pitch,
            hole_minor: thread.nut_minor_diameter() + hole_minor,
            hole_pitch: thread.pitch_diameter() + hole_pitch,
        }
    }

    /// π (Le/P) D [P/2 + overlap · tan 30°]
    fn shear_area(&self, length: Length, diameter: Length, overlap: Length) -> Area {
        diameter * (self.pitch / 2.0 + overlap * FRAC_PI_6.tan()).max(Length::ZERO) * PI * (length / self.pitch)
    }

    pub const BOLT_SHEAR_AREA: Equation = equation(
        "Shear area of the bolt's thread",
        "ASGS",
        "π · {Le}/{P} · {D1max} · max({P}/2 + ({d2min} − {D1max}) · tan(30°); 0)",
        "FED-STD-H28",
    );
    pub fn bolt_shear_area(&self, length: Length) -> Area {
        self.shear_area(length, self.hole_minor, self.bolt_pitch - self.hole_minor)
    }

    pub const HOLE_SHEAR_AREA: Equation = equation(
        "Shear area of the tapped thread",
        "ASGM",
        "π · {Le}/{P} · {dmin} · max({P}/2 + ({dmin} − {D2max}) · tan(30°); 0)",
        "FED-STD-H28",
    );
    pub fn hole_shear_area(&self, length: Length) -> Area {
        self.shear_area(length, self.bolt_major, self.bolt_major - self.hole_pitch)
    }
}
