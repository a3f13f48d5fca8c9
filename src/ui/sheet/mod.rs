//! The Job sheet view, and "Add to sheet" in the others.

mod rows;
mod store;
mod transfer;

use super::form::{Control, TextBox, select};
use super::kit::blocks::{blocks, reading};
use super::kit::findings::finding;
use super::kit::section::on_paper;
use super::kit::{Button, all, group, heading, live, nothing, paragraph, when};
use super::state::App;
use crate::fields::choices::Pick;
use crate::fields::field::Field;
use crate::fields::link::Fields;
use crate::report::block::{Cell, quoted};
use crate::report::code::Code;
use crate::report::output::Output;
use crate::report::sheet::import::counted;
use crate::report::sheet::{needs_mending, printed};
use crate::sheets::edit::{Edit, Part};
use crate::sheets::{Row, Sheet, row_fields};
use crate::ui::kit::node::{IntoNode, Node};
use leptos::prelude::*;
pub use store::Sheets;

const FULL: &str = "This sheet is full at 10,000 rows. Start another.";
const EMPTY: &str = "This sheet is empty. Press “Add to sheet” in the Torque or Joint tab, import or drop a CSV file, or paste cells from a spreadsheet.";

pub fn start(app: App) -> Sheets {
    let sheets = store::Store::start(app);
    transfer::listen(sheets);
    sheets
}

/// None, with a word to the user, while a field is bad.
fn present_inputs(app: App) -> Option<Fields> {
    let report = app.report();
    if report.findings.iter().any(|finding| finding.code == Code::Invalid) {
        app.notify("Mend the marked field first.");
        return None;
    }
    Some(row_fields(&report.fields))
}

pub fn add(sheets: Sheets) {
    let Some(fields) = present_inputs(sheets.app) else { return };
    sheets.load();
    if !sheets.insert(usize::MAX, vec![Row { fields, ..Row::default() }]) {
        return sheets.app.notify(FULL);
    }
    let saved = if sheets.desk.read().trouble.is_none() {
        ""
    } else {
        " It could not be saved on this device: export it from the Job sheet tab."
    };
    sheets.change(&|desk| (desk.page, desk.only_bad, desk.reopened) = (usize::MAX, false, None));
    sheets.app.notify(
        &sheets.with_current(|sheet| format!("Added as row {} of {}.{saved}", sheet.rows.len(), quoted(&sheet.name))),
    );
}

pub fn save_button(sheets: Option<Sheets>) -> Node {
    let Some(sheets) = sheets else { return nothing() };
    live(move || {
        let reopened = sheets.desk.read().reopened;
        let Some((row, place)) =
            reopened.and_then(|row| Some((row, sheets.with_current(|sheet| sheet.position(row))?)))
        else {
            return nothing();
        };
        let name = sheets.with_current(|sheet| {
            Some(&sheet.rows[place].name).filter(|name| !name.is_empty()).map(|name| format!(" {}", quoted(name)))
        });
        let name = name.unwrap_or_default();
        Button { class: "primary", ..Button::new(&format!("Save to row {}{name}", place + 1)) }.on_click(move || {
            let Some(fields) = present_inputs(sheets.app) else { return };
            sheets.edit(Edit::Update { sheet: sheets.current_id(), row, part: Part::Inputs(fields, String::new()) });
            sheets.change(&|desk| desk.reopened = None);
            sheets.app.set(Field::View, Some("sheet".to_owned()));
        })
    })
}

fn sheet_bar(sheets: Sheets) -> Node {
    let (id, name) = sheets.with_current(|sheet| (sheet.id, sheet.name.clone()));
    let picks: Vec<Pick> = sheets
        .replica
        .read()
        .book
        .sheets
        .iter()
        .map(|sheet| Pick::new(&sheet.id.to_string(), &sheet.name, ""))
        .collect();
    let count = picks.len();
    let name = TextBox { control: Control::labelled("Sheet name".to_owned()), text: name, ..TextBox::default() };
    let create = move || {
        let sheet = Sheet { id: sheets.new_ids(1), name: format!("Sheet {}", count + 1), rows: Vec::new() };
        let id = sheet.id;
        sheets.edit(Edit::AddSheet { at: usize::MAX, sheet });
        sheets.open(id);
    };
    let remove = move || {
        let successor = (count == 1).then(|| Edit::AddSheet {
            at: 1,
            sheet: Sheet { id: sheets.new_ids(1), name: "My sheet".to_owned(), rows: Vec::new() },
        });
        sheets.edit(successor.map_or(Edit::RemoveSheet(id), |add| Edit::All(vec![add, Edit::RemoveSheet(id)])));
        sheets.change(&|desk| desk.summary.clear());
        sheets.app.notify("Sheet removed. Undo brings it back.");
    };
    let quiet = |text: &str| Button { class: "quiet", ..Button::new(text) };
    group(
        "sheet-bar",
        vec![
            group(
                "control",
                vec![
                    name.on_input(move |text| sheets.edit(Edit::Rename(id, text))),
                    select(
                        "picker",
                        Control::labelled("Open a sheet".to_owned()),
                        &picks,
                        &id.to_string(),
                        move |id| sheets.open(id.parse().unwrap_or_default()),
                    ),
                ],
            ),
            group(
                "actions",
                vec![
                    quiet("New sheet").on_click(create),
                    quiet("Remove sheet").on_click(remove),
                    Button { disabled: sheets.desk.read().undo.is_empty(), ..quiet("Undo") }
                        .on_click(move || sheets.undo()),
                ],
            ),
        ],
    )
}

fn count_line(sheets: Sheets) -> Node {
    let (rows, bad) =
        sheets.with_current(|sheet| (sheet.rows.len(), sheet.rows.iter().filter(|row| needs_mending(row)).count()));
    let count = Cell { output: Some(Output::RowCount), amount: Some(rows as f64), ..Cell::new(rows.to_string()) };
    let only_bad = sheets.desk.read().only_bad;
    let filter = match bad {
        0 => nothing(),
        _ => Button {
            class: "quiet",
            pressed: Some(only_bad),
            ..Button::new(&format!("Show only the {} to mend", counted(bad, "row")))
        }
        .on_click(move || sheets.change(&|desk| (desk.only_bad, desk.page) = (!only_bad, 0))),
    };
    group("actions count", vec![reading("reading", Output::RowCount.label(), &count), filter])
}

pub fn view(sheets: Option<Sheets>) -> Node {
    let Some(sheets) = sheets else {
        return paragraph("page", "Job sheets are kept in the full app, not in the widget.");
    };
    sheets.load();
    let summary = live(move || all(sheets.desk.read().summary.iter().map(|line| finding(line, nothing())).collect()));
    let on_screen = vec![
        group("sheet-top", vec![live(move || sheet_bar(sheets)), transfer::buttons(sheets)]),
        transfer::trouble(sheets),
        view! { <div role="status">{summary}</div> }.node(),
        live(move || count_line(sheets)),
        when(move || sheets.with_current(|sheet| sheet.rows.is_empty()), || paragraph("empty", EMPTY)),
        rows::rows(sheets),
        transfer::paste_box(sheets),
        paragraph(
            "remark",
            "Sheets are saved on this device only, and a browser may erase them. An exported file is the lasting record.",
        ),
    ];
    let paper = on_paper(sheets.app, "shop-sheet", move || {
        sheets.with_current(|sheet| all(vec![heading(&sheet.name), blocks(sheets.app, printed(sheet))]))
    });
    all(vec![group("sheet-view", on_screen), paper])
}
