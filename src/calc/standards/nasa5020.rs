//! NASA-STD-5020B.

use crate::calc::catalog::lubricants::Film;
use crate::calc::units::{Force, Torque, reaches_one};

pub const SCATTER: &str = "NASA-STD-5020B, Table 3";
/// Of the preload from a torque wrench.
pub fn scatter(film: Film) -> f64 {
    if film.lubricates() { 0.25 } else { 0.35 }
}

/// The tool's and the locknut's limits add to the scatter.
pub const PRELOAD_LIMITS: &str = "NASA-STD-5020B, Eqs. 3 and 4";

/// 4.7.4 wants the bolt to break first, since a thread that strips gives no sign.
pub fn strips_first(strip_load: Force, breaking_load: Force) -> bool {
    !reaches_one(strip_load / breaking_load)
}

/// Full scales on which the setting is 90 to 20 %.
pub fn suitable_full_scale(setting: Torque) -> (Torque, Torque) {
    (setting / 0.9, setting / 0.2)
}
