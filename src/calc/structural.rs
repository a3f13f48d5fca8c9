//! Which steel construction code lists a bolt.

use super::bolt::Bolt;
use super::catalog::threads::Series;
use super::standards::{aisc360, en1090};
use super::units::Force;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SteelCode {
    /// AISC 360 with the RCSC turn-of-nut method.
    Aisc,
    /// EN 1090-2 with its combined method.
    En1090,
}

/// None for a bolt that neither code lists. Both list coarse threads only.
pub fn pretension(bolt: &Bolt) -> Option<(SteelCode, Force)> {
    let thread = Some(bolt.thread).filter(|thread| thread.series() == Some(Series::usual(thread.system)))?;
    let by_aisc = aisc360::pretension(bolt.grade, thread).map(|force| (SteelCode::Aisc, force));
    by_aisc.or_else(|| en1090::pretension(bolt.grade, thread).map(|force| (SteelCode::En1090, force)))
}
