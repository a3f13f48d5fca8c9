//! The effects: all that connects the state to the world outside the page.

use super::kit::effect;
use super::state::App;
use crate::browser::timing::{self, Paced};
use crate::browser::{address, embed, on_window, page, storage};
use crate::calc::pattern::sweep::Sweep;
use crate::fields::link::Fields;
use crate::report::message::{apply_message, height_message, result_message};
use leptos::prelude::*;
use std::cell::Cell;
use std::rc::Rc;

/// Safari allows about a hundred history writes in thirty seconds.
const ADDRESS_INTERVAL: i32 = 320;

pub fn connect(app: App) {
    keep_address(app);
    page::on_printing(move |printing| set_printing(app, printing));
    let redraw = move || app.appearance.update(|count| *count += 1);
    page::on_media_change("(prefers-color-scheme: dark)", move |_| redraw());
    on_window("resize", move |_| redraw());
}

/// The flag gives the page its paper colours before canvases are drawn for it.
pub fn set_printing(app: App, printing: bool) {
    page::flag("data-printing", printing.then_some(""));
    if app.printing.get_untracked() != printing {
        app.printing.set(printing);
    }
}

fn keep_address(app: App) {
    let remember = move || {
        if let Some(fields) = untrack(|| app.fields()).filter(|_| !app.embedded) {
            storage::write(storage::LAST_CALCULATION, &fields.encode());
        }
    };
    let (address, memory) =
        (Paced::new(ADDRESS_INTERVAL, move || untrack(|| app.write_address())), Paced::new(150, remember));
    effect(move || {
        if app.painted.get() && app.fields().is_some() {
            address.soon();
            memory.when_quiet();
        }
    });
    // A reload must not lose the last keystrokes.
    for event in ["beforeunload", "pagehide"] {
        on_window(event, move |_| {
            untrack(|| app.write_address());
            remember();
        });
    }
    address::on_change(move |entry| match entry {
        address::Entry::Fragment(fragment) => app.load(Fields::from_link(&fragment)),
        address::Entry::Long(calculation) => app.load(Ok(Fields::decode(&calculation))),
    });
}

pub fn finish_sweeps(app: App) {
    let latest = Rc::new(Cell::new(0u32));
    effect(move || {
        latest.update(|run| run.wrapping_add(1));
        if app.progress.get_untracked().is_some() {
            app.progress.set(None);
        }
        if app.report().is_unfinished() {
            let (latest, run) = (latest.clone(), latest.get());
            continue_sweep(app, Sweep::default(), timing::now(), Box::new(move || latest.get() == run));
        }
    });
}

/// Works for a few milliseconds at a time, so that typing goes on.
fn continue_sweep(app: App, mut sweep: Sweep, started: f64, is_wanted: Box<dyn Fn() -> bool>) {
    timing::after(0, move || {
        let report = untrack(|| app.report());
        let Some(pattern) = report.pattern.as_ref().filter(|_| is_wanted()) else { return };
        let (slice_ends, mut finished) = (timing::now() + 12.0, false);
        while !finished && timing::now() < slice_ends {
            finished = pattern.advance(&mut sweep, 1000);
        }
        let (share, fields) = (sweep.share_done(&pattern.pattern), finished.then(|| report.fields.clone()));
        drop(report);
        if let Some(fields) = fields {
            return app.swept.set(Some((fields, sweep)));
        }
        if timing::now() - started > 300.0 {
            app.progress.set(Some(share));
        }
        continue_sweep(app, sweep, started, is_wanted);
    });
}

pub fn talk_to_parent(app: App) {
    embed::on_message(move |json| {
        if let Some(fields) = apply_message(&app.fields().unwrap_or_default(), json) {
            app.load(Ok(fields));
        }
    });
    effect(move || {
        let report = app.report();
        if !report.is_unfinished() {
            embed::post(&result_message(&report));
        }
    });
    let posted = Cell::new(0);
    page::on_resize(move || {
        let height = embed::height();
        if posted.replace(height) != height {
            embed::post(&height_message(height));
        }
    });
}
