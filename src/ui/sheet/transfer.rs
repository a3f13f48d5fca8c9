//! Rows in from files and the clipboard, and out to files.

use super::store::{Sheets, Trouble};
use crate::browser::{files, on_window, storage};
use crate::fields::choices::View;
use crate::report::block::{Finding, Level};
use crate::report::code::Code;
use crate::report::sheet::import::{counted, refusal, review};
use crate::report::sheet::{export_csv, template_csv};
use crate::sheets::edit::Edit;
use crate::sheets::import::{Contents, Refusal, check_size, import};
use crate::sheets::stored::{self, Unreadable};
use crate::sheets::{Book, LARGEST_BACKUP, Sheet};
use crate::ui::form::{Control, TextBox, text_area};
use crate::ui::kit::findings::finding;
use crate::ui::kit::node::{IntoNode, Node};
use crate::ui::kit::section::Section;
use crate::ui::kit::{button, group, live, nothing, paragraph};
use leptos::prelude::*;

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
    sheets.desk.write().summary = outcome.unwrap_or_else(|why| vec![refusal(why)]);
    added
}

fn take_file(sheets: Sheets, event: &web_sys::Event) {
    let Some(file) = files::file_of(event) else { return };
    let size = file.size() as usize;
    // The start of a file that is too large tells which limit it passes.
    let most = if size <= LARGEST_BACKUP { size } else { 1000 };
    files::read(&file, most, move |bytes| match bytes {
        Some(bytes) => match check_size(&bytes, size) {
            Ok(()) => drop(take_in(sheets, &bytes)),
            Err(why) => sheets.desk.write().summary = vec![refusal(why)],
        },
        None => sheets.app.notify("That file could not be read."),
    });
}

/// A drop or a paste anywhere on the Job sheet view adds rows.
pub fn listen(sheets: Sheets) {
    let here = move || sheets.app.view.get_untracked() == View::Sheet;
    on_window("dragover", move |event| {
        if here() {
            event.prevent_default();
        }
    });
    on_window("drop", move |event| {
        if here() && files::file_of(&event).is_some() {
            event.prevent_default();
            take_file(sheets, &event);
        }
    });
    on_window("paste", move |event| {
        files::pasted_on_page(&event).filter(|_| here()).map(|text| take_in(sheets, text.as_bytes()));
    });
}

fn export_all(sheets: Sheets) -> Node {
    button("Export all (JSON)", move || {
        files::download("snug-sheets.json", "application/json", &stored::write(&sheets.replica.read().book, &[]))
    })
}

pub fn buttons(sheets: Sheets) -> Node {
    let picked = move |event: web_sys::Event| {
        take_file(sheets, &event);
        // So that the same file can be picked again.
        event_target::<web_sys::HtmlInputElement>(&event).set_value("");
    };
    let export = move || {
        sheets.with_current(|sheet| files::download(&format!("{}.csv", sheet.name), "text/csv", &export_csv(sheet)))
    };
    group(
        "actions",
        vec![
            view! { <label class="button primary">"Import a file"<input type="file" on:change=picked /></label> }
                .node(),
            button("Template", || files::download("snug-template.csv", "text/csv", &template_csv())),
            button("Export CSV", export),
            export_all(sheets),
        ],
    )
}

pub fn paste_box(sheets: Sheets) -> Node {
    let pasted = RwSignal::new(String::new());
    let cells = live(move || {
        let control = Control::labelled("Cells to add, with their header row".to_owned());
        text_area(
            TextBox { control, text: pasted.get(), placeholder: "name, size, grade, lube".to_owned(), keypad: false },
            "5",
            Box::new(move |text| pasted.set(text)),
        )
    });
    let add = button("Add these rows", move || {
        if take_in(sheets, pasted.get().as_bytes()) {
            pasted.set(String::new());
        }
    });
    Section::new(sheets.app, "Paste cells").with(vec![
        paragraph("remark", "Copy them with their header row."),
        cells,
        group("actions", vec![add]),
    ])
}

/// Why the sheets are not being saved, and what to do about it.
pub fn trouble(sheets: Sheets) -> Node {
    let downloaded = RwSignal::new(false);
    live(move || {
        let Some(trouble) = sheets.desk.read().trouble else { return nothing() };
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
        let mut offers = vec![export_all(sheets)];
        if let Trouble::Stored(_) = trouble {
            offers.push(button("Download stored data", move || {
                files::download(
                    "snug-stored-data.json",
                    "application/json",
                    &storage::read(storage::SHEETS).ok().flatten().unwrap_or_default(),
                );
                downloaded.set(true);
            }));
        }
        if downloaded.get() && trouble == Trouble::Stored(Unreadable::Damaged) {
            offers.push(button("Discard it and save again", move || {
                storage::remove(storage::SHEETS);
                sheets.sync();
            }));
        }
        let text = format!("{cause} Changes are not being saved: export them before you leave.");
        finding(&Finding::new(Code::Storage, Level::Error, text), group("actions", offers))
    })
}
