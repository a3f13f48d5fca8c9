//! A control for each field, chosen by the field's declaration.

pub mod bolt;
mod controls;
pub mod joint;
mod layers;
mod lists;
mod number;

use super::kit::section::Section;
use super::kit::{Button, all, group, live, nothing, when};
use super::state::App;
use crate::calc::origin::Origin;
use crate::fields::entry::{LOAD_BOXES, UnitRule, load_unit};
use crate::fields::field::{Field, Input};
use crate::fields::unit::DisplayUnits;
use crate::report::Report;
use crate::ui::kit::node::{IntoNode, Node};
pub use controls::{Control, TextBox, option_box, option_group, own_form, segments, select, text_area};
use leptos::prelude::*;

/// What a control shows of its field. Controls follow this alone, so an edit elsewhere leaves them be.
#[derive(Clone, Debug, PartialEq)]
struct Shown {
    text: Option<String>,
    default: String,
    problem: Option<String>,
    units: DisplayUnits,
    unit_rule: UnitRule,
    /// Whether an empty field stands for an assumption that the answer names.
    is_assumed: bool,
}

impl Shown {
    fn of(app: App, field: Field) -> Shown {
        let report = app.report();
        let unit_rule = if LOAD_BOXES.contains(&field) || field == Field::Cases {
            let chosen = app.load_unit.get().filter(|(_, system)| *system == report.units.system);
            UnitRule::Shared(chosen.map_or_else(|| load_unit(&report.fields, report.units), |(unit, _)| unit))
        } else if report.fields.has(Field::Units) {
            UnitRule::OwnInSystem
        } else {
            UnitRule::Own
        };
        Shown {
            text: report.fields.get(field).map(str::to_owned),
            default: report.default_of(field).to_owned(),
            problem: report.problem_at(field).map(|finding| finding.text.clone()),
            units: report.units,
            unit_rule,
            is_assumed: report.premises(Origin::Assumed).any(|premise| premise.field == field)
                && (field != Field::Size || !report.fields.has(field))
                || (field == Field::Target && !report.fields.has(field)),
        }
    }

    fn text_or_default(&self) -> &str {
        self.text.as_deref().unwrap_or(&self.default)
    }
}

/// One field, as its control sees it.
#[derive(Clone, Copy)]
struct Slot {
    app: App,
    field: Field,
    shown: Memo<Shown>,
}

impl Slot {
    fn new(app: App, field: Field) -> Slot {
        Slot { app, field, shown: Memo::new(move |_| Shown::of(app, field)) }
    }

    fn set(self, text: Option<String>) {
        self.app.set(self.field, text);
    }

    fn control(self) -> Control {
        let name = self.field.name();
        Control {
            id: Some(format!("field-{name}")),
            name: Some(name),
            described_by: Some(format!("about-{name}")),
            invalid: self.shown.read().problem.is_some(),
            assumed: self.shown.read().is_assumed,
            label: None,
        }
    }

    /// Label, control, a button for its help, and what is wrong with it.
    fn row(self, class: &'static str, control: Node) -> Node {
        let (spec, helping) = (self.field.spec(), RwSignal::new(false));
        let about = live(move || {
            let label = Some(format!("Help for {}", spec.label));
            let help = Button { class: "help-button", label, pressed: Some(helping.get()), ..Button::new("?") };
            let problem = self.shown.read().problem.clone().unwrap_or_default();
            view! {
                {help.on_click(move || helping.set(!helping.get_untracked()))}
                <div class="about" id=format!("about-{}", spec.name)>
                    <p class="problem">{problem}</p>
                    <p class="help" hidden=!helping.get()>{spec.help}</p>
                </div>
            }
            .node()
        });
        let label = view! { <label for=format!("field-{}", spec.name)>{spec.label}</label> }.node();
        own_form(class, vec![label, group("control", vec![control]), about])
    }
}

pub fn field(app: App, field: Field) -> Node {
    let slot = Slot::new(app, field);
    match field.spec().input {
        Input::Size => slot.row("field", lists::size(slot)),
        Input::Number(range) | Input::NumberOr(range, _) => slot.row("field", number::of_field(slot, range)),
        Input::Count(_) => slot.row("field", lists::plain_text(slot)),
        Input::Choice(_) => slot.row("field", lists::choice(slot)),
        Input::Choices(_) if field == Field::Passes => slot.row("field", lists::plain_text(slot)),
        Input::Choices(_) => slot.row("field wide", lists::several(slot)),
        Input::Table(columns) => slot.row("field wide", number::table(slot, columns)),
        Input::Layers => slot.row("field wide", layers::layers(slot)),
        Input::Material => slot.row("field", layers::base(slot)),
        Input::Names => nothing(),
    }
}

pub fn fields(app: App, list: &[Field]) -> Node {
    all(list.iter().map(|each| field(app, *each)).collect())
}

/// Fields that only apply in some cases.
pub fn fields_if(app: App, applies: fn(&Report) -> bool, list: &'static [Field]) -> Node {
    when(move || applies(&app.report()), move || fields(app, list))
}

/// Fields of a closed section, which need not delay the first answer.
pub fn unseen_fields(app: App, list: &'static [Field]) -> Node {
    when(move || app.painted.get(), move || fields(app, list))
}

/// A closed section of fields, with what they come to.
pub fn section(app: App, title: &'static str, list: &'static [Field], outcome: Option<Node>) -> Node {
    Section::new(app, title).holding(list).with(vec![unseen_fields(app, list), outcome.unwrap_or_else(nothing)])
}

/// The id of what a choice field is set to, or else defaults to.
pub fn chosen(report: &Report, field: Field) -> String {
    field.pick_id(report.fields.get(field).unwrap_or(report.default_of(field))).unwrap_or_default()
}

/// A choice of few, as buttons side by side.
pub fn switch(app: App, field: Field) -> Node {
    let slot = Slot::new(app, field);
    live(move || {
        let chosen = field.pick_id(slot.shown.read().text_or_default()).unwrap_or_default();
        segments(field.name(), field.label(), field.picks(), &chosen, move |id| slot.set(Some(id)))
    })
}
