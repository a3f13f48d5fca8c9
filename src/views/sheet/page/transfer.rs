//! Rows in from files and the clipboard, and out to files.

use crate::browser::{files, storage};
use crate::components::findings::FindingItem;
use crate::components::form::controls::TextArea;
use crate::components::section::Section;
use crate::components::sheets::{Sheets, Trouble};
use crate::components::state::{AppState, use_state};
use crate::report::block::{Finding, Level};
use crate::report::code::Code;
use crate::sheets::edit::Edit;
use crate::sheets::stored::{self, Unreadable};
use crate::sheets::{Book, LARGEST_BACKUP, Sheet};
use crate::views::sheet::input::{Contents, Refusal, check_size, import};
use crate::views::sheet::report::{export_csv, template_csv};
use crate::views::sheet::review::{counted, refusal, review};
use leptos::prelude::*;
use leptos::task::spawn_local;

/// A file's sheets are added beside those here, which stay as they are.
fn add_sheets(sheets: Sheets, book: Book) -> Finding {
    let (count, rows) = (book.sheets.len(), book.sheets.iter().map(|sheet| sheet.rows.len()).sum());
    let first = sheets.new_ids(count);
    let add = |(sheet, id): (Sheet, _)| Edit::AddSheet {
        at: usize::MAX,
        sheet: Sheet { id, name: sheet.name, rows: sheets.with_new_ids(sheet.rows) },
    };
    let mut edits: Vec<Edit> = book.sheets.into_iter().zip(first..).map(add).collect();
    if sheets.replica.read().book == Book::default() {
        edits.push(Edit::RemoveSheet(sheets.current_id()));
    }
    sheets.edit(Edit::All(edits));
    sheets.open(first);
    Finding::new(
        Code::Imported,
        Level::Note,
        format!("Added {} with {}.", counted(count, "sheet"), counted(rows, "row")),
    )
}

/// True if anything was added.
fn take_in(sheets: Sheets, bytes: &[u8]) -> bool {
    let outcome = import(bytes).and_then(|contents| match contents {
        Contents::Backup(book) => Ok(vec![add_sheets(sheets, book)]),
        Contents::Table(imported) => {
            let (rows, summary) = review(&imported);
            sheets.insert(usize::MAX, rows).then_some(summary).ok_or(Refusal::TooManyRows)
        }
    });
    let added = outcome.is_ok();
    sheets.summary.set(outcome.unwrap_or_else(|why| vec![refusal(why)]));
    added
}

fn take_file(state: AppState, sheets: Sheets, event: &web_sys::Event) {
    let Some(file) = files::file_of(event) else { return };
    let size = file.size() as usize;
    // The start of a file that is too large tells which limit it passes.
    let most = if size <= LARGEST_BACKUP { size } else { 1000 };
    spawn_local(async move {
        let Some(bytes) = files::read(&file, most).await else { return state.notify("That file could not be read.") };
        match check_size(&bytes, size) {
            Ok(()) => drop(untrack(|| take_in(sheets, &bytes))),
            Err(why) => sheets.summary.set(vec![refusal(why)]),
        }
    });
}

/// A drop or a paste anywhere on the page adds rows, while this view is open.
pub fn take_drops_and_pastes(state: AppState, sheets: Sheets) {
    let listeners = [
        window_event_listener_untyped("dragover", |event| event.prevent_default()),
        window_event_listener_untyped("drop", move |event| {
            if files::file_of(&event).is_some() {
                event.prevent_default();
                take_file(state, sheets, &event);
            }
        }),
        window_event_listener_untyped("paste", move |event| {
            files::pasted_on_page(&event).map(|text| take_in(sheets, text.as_bytes()));
        }),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
}

#[component]
fn ExportAll(sheets: Sheets) -> impl IntoView {
    let export = move |_| {
        files::download("snug-sheets.json", "application/json", &stored::write(&sheets.replica.read().book, &[]))
    };
    view! { <button type="button" on:click=export>"Export all (JSON)"</button> }
}

#[component]
pub fn FileButtons(sheets: Sheets) -> impl IntoView {
    let state = use_state();
    let picked = move |event: web_sys::Event| {
        take_file(state, sheets, &event);
        // So that the same file can be picked again.
        event_target::<web_sys::HtmlInputElement>(&event).set_value("");
    };
    let export = move |_| {
        sheets.with_current(|sheet| files::download(&format!("{}.csv", sheet.name), "text/csv", &export_csv(sheet)));
    };
    view! {
        <div class="actions">
            <label class="button primary">"Import a file"<input type="file" on:change=picked /></label>
            <button type="button" on:click=|_| files::download("snug-template.csv", "text/csv", &template_csv())>"Template"</button>
            <button type="button" on:click=export>"Export CSV"</button>
            <ExportAll sheets />
        </div>
    }
}

#[component]
pub fn PasteBox(sheets: Sheets) -> impl IntoView {
    let pasted = RwSignal::new(String::new());
    let add = move |_| {
        if take_in(sheets, pasted.get().as_bytes()) {
            pasted.set(String::new());
        }
    };
    view! {
        <Section title="Paste cells">
            <p class="remark">"Copy them with their header row."</p>
            <TextArea
                label="Cells to add, with their header row"
                rows="5"
                placeholder="name, size, grade, lube"
                text=pasted
                on_input=move |text| pasted.set(text)
            />
            <div class="actions"><button type="button" on:click=add>"Add these rows"</button></div>
        </Section>
    }
}

fn trouble_finding(trouble: Trouble) -> Finding {
    let cause = match trouble {
        Trouble::Blocked => "This browser blocks storage.",
        Trouble::Full => "This device's storage is full or blocked.",
        Trouble::Stored(Unreadable::Damaged) => {
            "The sheets stored on this device are damaged. They are left as they are, and can be downloaded."
        }
        Trouble::Stored(Unreadable::Newer) => {
            "The sheets stored on this device are from a newer Snug. They are left as they are: update the app."
        }
    };
    Finding::new(
        Code::Storage,
        Level::Error,
        format!("{cause} Changes are not being saved: export them before you leave."),
    )
}

/// Why the sheets are not being saved, and what to do about it.
#[component]
pub fn StorageTrouble(sheets: Sheets) -> impl IntoView {
    let downloaded = RwSignal::new(false);
    let download = move |_| {
        let stored = storage::read(storage::SHEETS).ok().flatten().unwrap_or_default();
        files::download("snug-stored-data.json", "application/json", &stored);
        downloaded.set(true);
    };
    let discard = move |_| {
        storage::remove(storage::SHEETS);
        sheets.sync();
    };
    move || {
        let trouble = sheets.trouble.get()?;
        Some(view! {
            <FindingItem finding=trouble_finding(trouble)>
                <div class="actions">
                    <ExportAll sheets />
                    <Show when=move || matches!(trouble, Trouble::Stored(_))>
                        <button type="button" on:click=download>"Download stored data"</button>
                    </Show>
                    <Show when=move || downloaded.get() && trouble == Trouble::Stored(Unreadable::Damaged)>
                        <button type="button" on:click=discard>"Discard it and save again"</button>
                    </Show>
                </div>
            </FindingItem>
        })
    }
}
