//! The page of the Job sheet view.

mod rows;
mod transfer;

use super::report::{needs_mending, printed};
use super::review::counted;
use crate::components::blocks::{Blocks, Reading};
use crate::components::findings::FindingItem;
use crate::components::form::controls::{Select, TextBox};
use crate::components::section::OnPaper;
use crate::components::sheets::{Listing, Sheets};
use crate::components::state::{use_report, use_state};
use crate::components::view::Page;
use crate::fields::choices::Pick;
use crate::report::block::Cell;
use crate::report::evaluation::without_results;
use crate::report::output::Output;
use crate::sheets::Sheet;
use crate::sheets::edit::Edit;
use leptos::prelude::*;
use rows::Rows;
use transfer::{FileButtons, PasteBox, StorageTrouble};

pub const PAGE: Page = Page { component: || SheetPage().into_any(), opening: |_| Vec::new() };

#[component]
fn SheetPage() -> impl IntoView {
    use_report(without_results);
    let state = use_state();
    if state.embedded {
        return view! { <p class="page">"Job sheets are kept in the full app, not in the widget."</p> }.into_any();
    }
    let sheets = Sheets::of(state);
    transfer::take_drops_and_pastes(state, sheets);
    view! {
        <div class="sheet-view">
            <div class="sheet-top">
                <SheetBar sheets />
                <FileButtons sheets />
            </div>
            <StorageTrouble sheets />
            <div role="status">
                {move || sheets.summary.get().into_iter().map(|finding| view! { <FindingItem finding /> }).collect_view()}
            </div>
            <RowCount sheets />
            <Show when=move || sheets.with_current(|sheet| sheet.rows.is_empty())>
                <p class="empty">
                    "This sheet is empty. Press “Add to sheet” in the Torque or Joint tab, import or drop a CSV file, or paste cells from a spreadsheet."
                </p>
            </Show>
            <Rows sheets />
            <PasteBox sheets />
            <p class="remark">
                "Sheets are saved on this device only, and a browser may erase them. An exported file is the lasting record."
            </p>
        </div>
        <OnPaper class="shop-sheet">
            <h2>{move || sheets.with_current(|sheet| sheet.name.clone())}</h2>
            <Blocks of=move || sheets.with_current(printed) />
        </OnPaper>
    }
    .into_any()
}

#[component]
fn SheetBar(sheets: Sheets) -> impl IntoView {
    let state = use_state();
    let picks = move || {
        let pick = |sheet: &Sheet| Pick::new(&sheet.id.to_string(), &sheet.name, "");
        sheets.replica.read().book.sheets.iter().map(pick).collect::<Vec<Pick>>()
    };
    let add_sheet = move |name: String| {
        let id = sheets.new_ids(1);
        (id, Edit::AddSheet { at: usize::MAX, sheet: Sheet { id, name, rows: Vec::new() } })
    };
    let create = move |_| {
        let (id, add) = add_sheet(format!("Sheet {}", picks().len() + 1));
        sheets.edit(add);
        sheets.open(id);
    };
    let remove = move |_| {
        let remove = Edit::RemoveSheet(sheets.current_id());
        sheets.edit(if picks().len() > 1 {
            remove
        } else {
            Edit::All(vec![add_sheet("My sheet".to_owned()).1, remove])
        });
        sheets.summary.set(Vec::new());
        state.notify("Sheet removed. Undo brings it back.");
    };
    view! {
        <div class="sheet-bar">
            <div class="control">
                <TextBox
                    label="Sheet name"
                    text=move || sheets.with_current(|sheet| sheet.name.clone())
                    on_input=move |name| sheets.edit(Edit::Rename(sheets.current_id(), name))
                />
                <Select
                    class="picker"
                    label="Open a sheet"
                    picks
                    chosen=move || sheets.current_id().to_string()
                    on_pick=move |id: String| sheets.open(id.parse().unwrap_or_default())
                />
            </div>
            <div class="actions">
                <button type="button" class="quiet" on:click=create>"New sheet"</button>
                <button type="button" class="quiet" on:click=remove>"Remove sheet"</button>
                <button type="button" class="quiet" disabled=move || !sheets.can_undo() on:click=move |_| sheets.undo()>"Undo"</button>
            </div>
        </div>
    }
}

#[component]
fn RowCount(sheets: Sheets) -> impl IntoView {
    let count = move || {
        let rows = sheets.with_current(|sheet| sheet.rows.len());
        Cell { output: Some(Output::RowCount), amount: Some(rows as f64), ..Cell::new(rows.to_string()) }
    };
    let bad =
        Memo::new(move |_| sheets.with_current(|sheet| sheet.rows.iter().filter(|row| needs_mending(row)).count()));
    let only_bad = move || sheets.listing.get().only_bad;
    view! {
        <div class="actions count">
            <Reading label=Output::RowCount.label() of=count />
            <Show when=move || bad.get() != 0>
                <button
                    type="button"
                    class="quiet"
                    aria-pressed=move || only_bad().to_string()
                    on:click=move |_| sheets.listing.set(Listing { page: 0, only_bad: !only_bad() })
                >
                    {move || format!("Show only the {} to mend", counted(bad.get(), "row"))}
                </button>
            </Show>
        </div>
    }
}
