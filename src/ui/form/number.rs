//! Numbers with their units: one in a box, or rows of them.

use super::controls::{Control, TextBox, select, text_area};
use super::{Shown, Slot};
use crate::calc::units::{Kind, System};
use crate::fields::choices::Pick;
use crate::fields::entry::{Draft, Entry, LOAD_BOXES, UnitRule};
use crate::fields::field::{Column, Field, Input, Range};
use crate::fields::table::{as_lines, with_units};
use crate::fields::unit::Unit;
use crate::ui::kit::node::Node;
use crate::ui::kit::{all, group, live, span};
use leptos::prelude::*;
use std::rc::Rc;

fn unit_select(label: String, unit: &'static Unit, picked: impl Fn(&'static Unit) + 'static) -> Node {
    if Unit::bare(unit.kind).is_some() {
        return span("unit", unit.symbol);
    }
    let picks: Vec<Pick> = Unit::all_of(unit.kind).map(|unit| Pick::new(unit.id, unit.symbol, "")).collect();
    select("unit", Control::labelled(label), &picks, unit.id, move |id| picked(Unit::spelt(&id).unwrap_or(unit)))
}

/// One number of a field: the whole of it, or a part such as a layer's thickness.
pub struct NumberBox<'a> {
    pub control: Control,
    pub name: &'a str,
    pub range: Range,
    pub stored: Option<&'a str>,
    pub default: &'a str,
    pub required: bool,
    pub takes_letters: bool,
}

impl NumberBox<'_> {
    pub(super) fn render(self, shown: &Shown, memory: RwSignal<Option<Draft>>, store: Rc<dyn Fn(&Draft)>) -> Node {
        let NumberBox { control, name, range, stored, default, required, takes_letters } = self;
        let entry = Entry::new(range, stored, default, shown.units, shown.unit_rule, memory.read().as_ref());
        let remember = Rc::new(move |next: Draft| {
            store(&next);
            memory.set(Some(next));
        });
        let fractions = range.kind == Kind::Length && entry.unit.system() == System::Us;
        let keypad = range.least >= 0.0 && !fractions && !takes_letters;
        let text_box = TextBox { control, text: entry.text.clone(), placeholder: entry.placeholder.clone(), keypad };
        let (typing, remember_typing) = (entry.clone(), remember.clone());
        all(vec![
            text_box.on_input(move |typed| remember_typing(typing.after_typing(typed, required))),
            unit_select(format!("Unit of {name}"), entry.unit, move |unit| remember(entry.after_choosing(unit))),
        ])
    }
}

pub fn of_field(slot: Slot, range: Range) -> Node {
    let (field, memory) = (slot.field, RwSignal::new(None));
    // What sets the preload has no default to fall back on unseen.
    let required = field == Field::Target || Field::Torque.rivals().contains(&field);
    live(move || {
        let shown = slot.shown.get();
        let stored = if required { Some(shown.text_or_default()) } else { shown.text.as_deref() };
        let (default, takes_letters) = (
            if required { "" } else { &shown.default },
            field == Field::Torque || matches!(field.spec().input, Input::NumberOr(..)),
        );
        let number =
            NumberBox { control: slot.control(), name: field.label(), range, stored, default, required, takes_letters };
        let system = shown.units.system;
        let store = move |typed: &Draft| {
            if LOAD_BOXES.contains(&field) {
                slot.app.load_unit.set(Some((typed.unit, system)));
            }
            slot.set(typed.stored.clone());
        };
        number.render(&shown, memory, Rc::new(store))
    })
}

/// What was typed into a table, and the units that its bare numbers take.
#[derive(Clone)]
struct Typed {
    text: String,
    stored: Option<String>,
    units: Vec<&'static Unit>,
}

pub fn table(slot: Slot, columns: &'static [Column]) -> Node {
    let memory = RwSignal::new(None::<Typed>);
    live(move || {
        let shown = slot.shown.get();
        let typed = memory.get().filter(|typed| typed.stored == shown.text).unwrap_or_else(|| {
            let unit = |column: &Column| match shown.unit_rule {
                UnitRule::Shared(unit) if unit.kind == column.range.kind => unit,
                _ => shown.units.unit(column.range.usual_value()),
            };
            let mut units: Vec<&Unit> = columns.iter().map(unit).collect();
            units.dedup();
            Typed { text: as_lines(shown.text.as_deref().unwrap_or_default()), stored: shown.text.clone(), units }
        });
        let store = move |text: String, units: Vec<&'static Unit>| {
            let stored = (!text.trim().is_empty()).then(|| with_units(&text, columns, &units));
            slot.set(stored.clone());
            memory.set(Some(Typed { text, stored, units }));
        };
        let unit_choice = |(index, unit): (usize, &&'static Unit)| {
            let typed = typed.clone();
            unit_select(format!("Unit {} of {}", index + 1, slot.field.label()), unit, move |unit| {
                // Numbers that are there already keep their units, which are now written out.
                let mut units = typed.units.clone();
                units[index] = unit;
                memory.set(Some(Typed {
                    text: as_lines(typed.stored.as_deref().unwrap_or_default()),
                    stored: typed.stored.clone(),
                    units,
                }));
            })
        };
        let units = [span("name", "Bare numbers are in")]
            .into_iter()
            .chain(typed.units.iter().enumerate().map(unit_choice))
            .collect();
        let names: Vec<&str> = columns.iter().map(|column| column.name).collect();
        let text_box =
            TextBox { control: slot.control(), text: typed.text, placeholder: names.join(", "), keypad: false };
        let rows = if slot.field == Field::At { "1" } else { "4" };
        all(vec![
            text_area(text_box, rows, Box::new(move |text| store(text, typed.units.clone()))),
            group("table-units", units),
        ])
    })
}
