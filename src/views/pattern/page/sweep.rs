//! Checks many load cases a few milliseconds at a time, so that typing goes on.

use crate::calc::pattern::sweep::Sweep;
use crate::report::evaluation::Evaluation;
use crate::views::pattern::report::{Outcome, Swept};
use js_sys::Date;
use leptos::prelude::*;
use std::time::Duration;

const SLICE_MILLISECONDS: f64 = 12.0;
/// A shorter sweep shows no progress.
const PATIENCE_MILLISECONDS: f64 = 300.0;

#[derive(Clone, Copy)]
struct Sweeper {
    pattern: Memo<Evaluation<Option<Outcome>>>,
    swept: RwSignal<Option<Swept>>,
    progress: RwSignal<Option<f64>>,
    next_slice: StoredValue<Option<TimeoutHandle>>,
}

impl Sweeper {
    fn schedule(self, sweep: Sweep, started: f64) {
        self.next_slice.set_value(set_timeout_with_handle(move || self.work(sweep, started), Duration::ZERO).ok());
    }

    fn cancel(self) {
        self.next_slice.try_get_value().flatten().inspect(|slice| slice.clear());
    }

    fn work(self, mut sweep: Sweep, started: f64) {
        let Some(evaluation) = self.pattern.try_read_untracked() else { return };
        let Some(outcome) = &evaluation.outcome else { return };
        let (slice_ends, mut finished) = (Date::now() + SLICE_MILLISECONDS, false);
        while !finished && Date::now() < slice_ends {
            finished = outcome.advance(&mut sweep, 1000);
        }
        if finished {
            return self.swept.set(Some((evaluation.report.fields.clone(), sweep)));
        }
        if Date::now() - started > PATIENCE_MILLISECONDS {
            self.progress.set(Some(sweep.share_done(&outcome.pattern)));
        }
        self.schedule(sweep, started);
    }
}

/// Sweeps whenever the report is unfinished, and puts the result in `swept`.
#[component]
pub fn SweepProgress(pattern: Memo<Evaluation<Option<Outcome>>>, swept: RwSignal<Option<Swept>>) -> impl IntoView {
    let progress = RwSignal::new(None);
    let sweeper = Sweeper { pattern, swept, progress, next_slice: StoredValue::new(None) };
    Effect::new(move || {
        sweeper.cancel();
        progress.set(None);
        if pattern.read().report.is_unfinished {
            sweeper.schedule(Sweep::default(), Date::now());
        }
    });
    move || {
        let percent = (progress.get()? * 100.0) as u32;
        Some(
            view! { <progress aria-label="Checking every bolt in every case" max="100" value=percent.to_string()></progress> },
        )
    }
}
