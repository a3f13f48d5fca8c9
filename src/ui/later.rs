//! All that the first answer does not need. A release build moves whatever only `start` leads to
//! into a second file, so nothing outside this module may call into the other views directly.

use super::kit::node::Node;
use super::kit::{all, when};
use super::state::{App, Later};
use super::{chart, joint, outside, pattern, sheet, shell, torque, validation};
use crate::browser::update;
use crate::fields::choices::View;
use crate::fields::link::Fields;
use crate::report::Report;
use crate::report::examples::opening;
use leptos::prelude::{Get, Set};

/// The second file could not be downloaded.
pub struct Unreachable;

#[cfg(feature = "split")]
impl From<leptos::wasm_split::SplitLoaderError> for Unreachable {
    fn from(_: leptos::wasm_split::SplitLoaderError) -> Unreachable {
        Unreachable
    }
}

#[cfg(feature = "split")]
#[leptos::wasm_split::wasm_split(later, fallible, wasm_split_path = leptos::wasm_split)]
pub fn fetch() -> Result<fn(App) -> Later, Unreachable> {
    Ok(start)
}

#[cfg(not(feature = "split"))]
pub async fn fetch() -> Result<fn(App) -> Later, Unreachable> {
    Ok(start)
}

fn start(app: App) -> Later {
    outside::finish_sweeps(app);
    if app.embedded {
        outside::talk_to_parent(app);
    } else {
        // Only now, so that the offline copy does not compete with the first answer for the network.
        update::register(move || app.update_ready.set(true));
    }
    let sheets = (!app.embedded).then(|| sheet::start(app));
    Later {
        report: Report::with_sweep,
        open,
        views: Box::new(move || views(app, sheets)),
        torque_extra: torque::extras::extra,
        add_to_sheet: Box::new(move || sheets.into_iter().for_each(sheet::add)),
        save_to_row: Box::new(move || sheet::save_button(sheets)),
        embed_dialog: shell::embed_dialog::content,
    }
}

fn open(app: App, mut fields: Fields, view: View) {
    fields.apply(&opening(&fields, view));
    app.go(fields);
}

fn views(app: App, sheets: Option<sheet::Sheets>) -> Node {
    let only_in = |view: View, content: fn(App, Option<sheet::Sheets>) -> Node| {
        when(move || app.view.get() == view, move || content(app, sheets))
    };
    all(vec![
        only_in(View::Joint, |app, _| joint::view(app)),
        only_in(View::Pattern, |app, _| pattern::view(app)),
        only_in(View::Chart, |app, _| chart::view(app)),
        only_in(View::Sheet, |_, sheets| sheet::view(sheets)),
        only_in(View::Validation, |app, _| validation::view(app)),
    ])
}
