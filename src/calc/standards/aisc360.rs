//! Least pretension after AISC 360, and the turn of the nut after the RCSC specification.

use crate::calc::catalog::grades::Grade;
use crate::calc::catalog::threads::Thread;
use crate::calc::units::{Angle, Force, Length, NEWTONS_PER_LBF, System};

/// AISC 360, Table J3.1: inches; A325 and A490 in kip.
#[rustfmt::skip]
const AISC_INCH: &[[f64; 3]] = &[
    [0.5, 12., 15.], [0.625, 19., 24.], [0.75, 28., 35.], [0.875, 39., 49.], [1., 51., 64.],
    [1.125, 64., 80.], [1.25, 81., 102.], [1.375, 97., 121.], [1.5, 118., 148.],
];
/// AISC 360, metric: A325M and A490M in kN.
#[rustfmt::skip]
const AISC_METRIC: &[[f64; 3]] = &[
    [16., 91., 114.], [20., 142., 179.], [22., 176., 221.], [24., 205., 257.],
    [27., 267., 334.], [30., 326., 408.], [36., 475., 595.],
];

/// None for a bolt that the tables lack.
pub fn pretension(grade: &Grade, thread: Thread) -> Option<Force> {
    let column = 1 + ["A325", "A490"].iter().position(|id| *id == grade.id)?;
    let (table, newtons) = match thread.system {
        System::Metric => (AISC_METRIC, 1000.0),
        System::Us => (AISC_INCH, 1000.0 * NEWTONS_PER_LBF),
    };
    let row = table.iter().find(|row| thread.system.length(row[0]).matches(thread.diameter))?;
    Some(Force(row[column] * newtons))
}

/// RCSC: turn past snug, with 0, 1 or 2 outer faces sloped. Above 12 d it is found by test.
pub fn turn_of_nut(length: Length, diameter: Length, sloped_faces: u8) -> Option<Angle> {
    let band = [4.0, 8.0, 12.0].iter().position(|limit| length / diameter <= limit + 1e-9)?;
    Some(Angle(120.0 + 60.0 * (band as f64 + f64::from(sloped_faces))))
}
