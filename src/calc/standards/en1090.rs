//! Preload and the combined method after EN 1090-2.

use crate::calc::catalog::grades::Grade;
use crate::calc::catalog::threads::Thread;
use crate::calc::units::{Angle, Force, Length};

/// Diameter, then 8.8 and 10.9 in kN.
#[rustfmt::skip]
const EN_1090: &[[f64; 3]] = &[
    [12., 47., 59.], [16., 88., 110.], [20., 137., 172.], [22., 170., 212.],
    [24., 198., 247.], [27., 257., 321.], [30., 314., 393.], [36., 458., 572.],
];

/// None for a bolt that the table lacks.
pub fn pretension(grade: &Grade, thread: Thread) -> Option<Force> {
    let column = 1 + ["8.8", "10.9"].iter().position(|id| *id == grade.id)?;
    Some(Force(thread.row(EN_1090, &[])?[column].0 * 1000.0))
}

/// EN 1090-2: the second step of the combined method. None is given above 10 d.
pub fn further_rotation(thickness: Length, diameter: Length) -> Option<Angle> {
    match thickness / diameter {
        ratio if ratio < 2.0 => Some(Angle(60.0)),
        ratio if ratio < 6.0 => Some(Angle(90.0)),
        ratio if ratio <= 10.0 => Some(Angle(120.0)),
        _ => None,
    }
}
