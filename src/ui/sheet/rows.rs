//! The rows of the open sheet, a page at a time, so that a long one costs no more than a short one.

use super::store::Sheets;
use crate::browser::{page, timing};
use crate::calc::origin::Origin;
use crate::fields::field::Field;
use crate::report::block::{Action, Finding};
use crate::report::sheet::{RowReport, answers, needs_mending};
use crate::sheets::edit::{Edit, Part};
use crate::sheets::{Row, Sheet};
use crate::ui::form::{Control, TextBox, own_form};
use crate::ui::kit::blocks::reading;
use crate::ui::kit::findings::finding;
use crate::ui::kit::node::{IntoNode, Node};
use crate::ui::kit::{Button, all, button, group, live, nothing, paragraph, span};
use leptos::prelude::*;

const PAGE: usize = 100;

/// The places in the sheet of the rows that pass the filter.
fn listed(sheet: &Sheet, only_bad: bool) -> Vec<usize> {
    let bad: Vec<usize> =
        (0..sheet.rows.len()).filter(|place| only_bad && needs_mending(&sheet.rows[*place])).collect();
    if bad.is_empty() { (0..sheet.rows.len()).collect() } else { bad }
}

fn text_box(
    sheets: Sheets,
    row: &Row,
    number: usize,
    name: &'static str,
    text: &str,
    part: fn(String) -> Part,
) -> Node {
    let is_quantity = name == "Quantity";
    let control = Control {
        invalid: is_quantity && !row.has_valid_quantity(),
        ..Control::labelled(format!("{name}, row {number}"))
    };
    let (text_box, row) = (
        TextBox {
            control,
            text: text.to_owned(),
            placeholder: if is_quantity { "Qty" } else { name }.to_owned(),
            keypad: is_quantity,
        },
        row.id,
    );
    text_box.on_input(move |text| sheets.edit(Edit::Update { sheet: sheets.current_id(), row, part: part(text) }))
}

fn tools(sheets: Sheets, place: usize, row: &Row) -> Node {
    let tool = |text: &str, action: &str| Button {
        class: "quiet",
        label: Some(format!("{action} row {}", place + 1)),
        ..Button::new(text)
    };
    let (id, calculation, copy) = (row.id, row.calculation(), row.clone());
    let mover = |text: &str, action: &'static str, to: Option<usize>| {
        Button { id: Some(format!("{text}{id}")), disabled: to.is_none(), ..tool(text, action) }.on_click({
            let button = format!("{text}{id}");
            move || {
                sheets.edit(Edit::Move { sheet: sheets.current_id(), row: id, to: to.unwrap_or_default() });
                let button = button.clone();
                timing::after(0, move || page::focus(&button));
            }
        })
    };
    group(
        "row-tools",
        vec![
            tool("Open", "Open").on_click(move || {
                sheets.change(&|desk| desk.reopened = Some(id));
                sheets.app.go(calculation.clone());
            }),
            tool("Copy", "Copy").on_click(move || {
                if !sheets.insert(place + 1, vec![copy.clone()]) {
                    sheets.app.notify(super::FULL);
                }
            }),
            mover("↑", "Move up", place.checked_sub(1)),
            mover("↓", "Move down", Some(place + 1)),
            tool("✕", "Remove").on_click(move || {
                sheets.edit(Edit::Remove { sheet: sheets.current_id(), rows: id..=id });
                sheets.app.notify("Row removed. Undo brings it back.");
            }),
        ],
    )
}

fn answer_buttons(sheets: Sheets, row: &Row, question: &Finding) -> Node {
    let answer = |action: Action| {
        let (id, mut fields) = (row.id, row.fields.clone());
        fields.apply(&action.changes);
        button(&action.label, move || {
            let part = Part::Inputs(fields.clone(), String::new());
            sheets.edit(Edit::Update { sheet: sheets.current_id(), row: id, part });
        })
    };
    group("actions", answers(row, question).into_iter().map(answer).collect())
}

fn row_view(sheets: Sheets, place: usize, row: &Row) -> Node {
    // The page's choice of units leads, unless the row names its wrench's.
    let mut shown = row.clone();
    if let Some(units) = sheets.app.report().fields.get(Field::Units) {
        shown.fields.set(Field::Units, Some(units.to_owned()));
    }
    let (report, number) = (RowReport::new(&shown), place + 1);
    let parts = vec![
        span("number", &number.to_string()),
        own_form(
            "texts",
            vec![
                text_box(sheets, row, number, "Name", &row.name, Part::Name),
                text_box(sheets, row, number, "Quantity", &row.quantity, Part::Quantity),
                text_box(sheets, row, number, "Note", &row.note, Part::Note),
            ],
        ),
        group(
            "figures",
            vec![
                reading("reading set-to", "Set wrench to", &report.setting),
                paragraph("beside-setting", &report.beside_setting),
                paragraph(
                    if report.origin == Some(Origin::Given) { "source" } else { "source calculated" },
                    report.source_words(),
                ),
                group(
                    "readings",
                    vec![reading("reading", "Torque", &report.torque), reading("reading", "Preload", &report.preload)],
                ),
            ],
        ),
        tools(sheets, place, row),
        group(
            "about-row",
            vec![
                paragraph("assumptions", &report.premises()),
                report.worst.as_ref().map_or_else(nothing, |worst| finding(worst, answer_buttons(sheets, row, worst))),
            ],
        ),
    ];
    view! { <li class="row">{parts}</li> }.node()
}

fn pager(sheets: Sheets, page: usize, listed: usize) -> Node {
    if listed <= PAGE {
        return nothing();
    }
    let last = (listed - 1) / PAGE;
    let turn = |text: &str, to: usize| {
        Button { class: "quiet", disabled: to == page, ..Button::new(text) }
            .on_click(move || sheets.change(&|desk| desk.page = to))
    };
    let range = format!("{} to {} of {listed}", page * PAGE + 1, ((page + 1) * PAGE).min(listed));
    group(
        "actions pager",
        vec![
            turn("First", 0),
            turn("Back", page.saturating_sub(1)),
            span("", &range),
            turn("Next", (page + 1).min(last)),
            turn("Last", last),
        ],
    )
}

pub fn rows(sheets: Sheets) -> Node {
    // The page, the length of the list, and the places of the page's rows.
    let shown = Memo::new(move |_| {
        let (wanted, only_bad) = sheets.desk.with(|desk| (desk.page, desk.only_bad));
        let listed = sheets.with_current(|sheet| listed(sheet, only_bad));
        let page = wanted.min(listed.len().saturating_sub(1) / PAGE);
        (page, listed.len(), listed.into_iter().skip(page * PAGE).take(PAGE).collect::<Vec<usize>>())
    });
    let slot = |slot: usize| {
        let row = Memo::new(move |_| {
            let place = *shown.read().2.get(slot)?;
            sheets.with_current(|sheet| Some((place, sheet.rows.get(place)?.clone())))
        });
        live(move || row.get().map_or_else(nothing, |(place, row)| row_view(sheets, place, &row)))
    };
    let turner = || live(move || shown.with(|(page, listed, _)| pager(sheets, *page, *listed)));
    all(vec![turner(), view! { <ol class="rows">{(0..PAGE).map(slot).collect::<Vec<Node>>()}</ol> }.node(), turner()])
}
