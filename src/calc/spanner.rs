//! Which bolts a spanner fits, since people often name a bolt by its spanner.

use super::catalog::dimensions as table;
use super::catalog::threads::Thread;
use super::units::{Length, System};

/// Heads below M4 are seldom hex.
const SMALLEST: f64 = 4.0;

/// The coarse threads whose usual hex heads are this wide, smallest first.
pub fn threads_for_spanner(system: System, flats: Length) -> Vec<Thread> {
    let heads: Vec<[f64; 2]> = match system {
        System::Metric => {
            let iso = table::HEX.iter().filter(|row| row[0] >= SMALLEST).map(|row| [row[0], row[1]]);
            table::HEX_DIN.iter().chain(table::HEX_JIS).copied().chain(iso).collect()
        }
        System::Us => table::HEX_INCH.iter().map(|row| [row[0], row[1]]).collect(),
    };
    let thread = |[diameter, _]: [f64; 2]| match system {
        System::Metric => Thread::coarse(Length(diameter)),
        System::Us => Thread::coarsest_unified(system.length(diameter)),
    };
    heads.into_iter().filter(|[_, listed]| system.length(*listed).matches(flats)).filter_map(thread).collect()
}
