//! The layout that the Torque, Joint and Pattern views share.

use super::blocks::{blocks, output, reading};
use super::section::{folded_in_widget, on_paper};
use super::{Button, all, button, findings, group, heading, live, nothing, paragraph, span};
use crate::browser::page;
use crate::calc::origin::Origin;
use crate::fields::choices::View;
use crate::fields::field::Field;
use crate::fields::link::Fields;
use crate::report::Report;
use crate::report::block::Cell;
use crate::report::examples::Examples;
use crate::report::output::Output;
use crate::report::premise::Premise;
use crate::ui::kit::node::Node;
use crate::ui::state::{App, Later};
use leptos::prelude::Get;

pub struct Workspace {
    pub view: View,
    /// Always open.
    pub choices: Vec<Node>,
    pub examples: Examples,
    /// Beside Reset.
    pub action: Node,
    /// The form's closed sections.
    pub more: Vec<Node>,
    /// Stays in view on a narrow screen.
    pub answer: Vec<Node>,
    pub notes: Vec<Node>,
    pub drawing: Node,
    /// The first details, which a narrow screen shows before the closed inputs.
    pub lead: Vec<Node>,
    pub details: Vec<Node>,
    /// The inputs to list on paper.
    pub printed: fn(&Report) -> Vec<Field>,
}

/// Goes to the view as it first opens.
pub fn reset_button(app: App, view: View) -> Node {
    let reset = move |later: &Later| (later.open)(app, Fields::default(), view);
    let button = Button { class: "quiet", ..Button::new("Reset") };
    button.on_click(
        move || if view == View::Torque { app.go(Fields::default()) } else { app.with_later(Box::new(reset)) },
    )
}

/// With "Save to row" beside it while a row is reopened.
pub fn add_to_sheet(app: App) -> Node {
    if app.embedded {
        return nothing();
    }
    let save = live(move || app.later.get().map_or_else(nothing, |later| (later.save_to_row)()));
    all(vec![save, button("Add to sheet", move || app.with_later(Box::new(|later| (later.add_to_sheet)())))])
}

fn example_buttons(app: App, examples: Examples) -> Node {
    if app.embedded {
        return nothing();
    }
    let example = |(title, link): &(&str, &'static str)| {
        let link = *link;
        Button { class: "quiet", ..Button::new(title) }.on_click(move || app.go(Fields::decode(link)))
    };
    group("examples", vec![heading("Examples"), group("actions", examples.iter().map(example).collect())])
}

/// Torque and preload, under a verdict.
pub fn torque_readings(app: App) -> Node {
    live(move || {
        let report = app.report();
        let readings = vec![
            reading("reading", "Torque", &report.in_both_systems(Output::Torque)),
            reading("reading", "Preload", &report.cell(Output::Preload)),
        ];
        all(vec![group("readings", readings), range_and_turn(&report)])
    })
}

pub fn setting_line(app: App) -> Node {
    live(move || paragraph("setting", &app.report().setting_line()))
}

/// What a given torque asks for beside its one figure.
pub fn range_and_turn(report: &Report) -> Node {
    let turn = report.value(Output::FurtherAngle).map(|_| {
        let angle = Cell { text: report.turn_words(), ..report.cell(Output::FurtherAngle) };
        group("setting", vec![span("", "Then turn by "), output(&angle)])
    });
    let range = report.value(Output::TorqueMin).map(|_| {
        let [least, greatest] = [Output::TorqueMin, Output::TorqueMax].map(|end| output(&report.cell(end)));
        group("reading", vec![span("name", "The middle of"), least, span("name", "to"), greatest])
    });
    all([range, turn].into_iter().flatten().collect())
}

/// What was given, then what Snug assumed, each a tap from its field.
pub fn assumptions(app: App) -> Node {
    live(move || {
        let report = app.report();
        let change = |premise: &Premise| {
            let field = premise.field;
            Button { class: "quiet", ..Button::new(&premise.words) }
                .on_click(move || page::reveal(&format!("field-{}", field.name())))
        };
        let mut assumed: Vec<Node> = report.premises(Origin::Assumed).map(change).collect();
        if !assumed.is_empty() {
            assumed.insert(0, span("name", "Assumed"));
        }
        let given = Some(report.premise_words(Origin::Given)).filter(|words| !words.is_empty());
        let given = given.map(|words| vec![span("name", "Given"), span("", &words)]).unwrap_or_default();
        group("assumptions", vec![group("given", given), group("assumed", assumed)])
    })
}

impl Workspace {
    pub fn render(self, app: App) -> Node {
        let Workspace { view, examples, choices, action, more, mut answer, notes, drawing, lead, details, printed } =
            self;
        answer.push(findings::worst_line(app));
        let more = vec![
            group("actions", vec![action, reset_button(app, view)]),
            folded_in_widget(app, "More inputs", more),
            example_buttons(app, examples),
        ];
        let inputs = on_paper(app, "inputs", move || {
            let report = app.report();
            all(vec![heading("Inputs (bold where given)"), blocks(app, report.inputs(&printed(&report)))])
        });
        let (drawing, lead) = (group("drawing", vec![drawing]), group("lead", lead));
        // The widget is compact: it keeps its figures with the details, in one closed section.
        let (beside, body) = match app.embedded {
            true => (nothing(), folded_in_widget(app, "Details", vec![drawing, lead, all(details)])),
            false => (drawing, all(vec![lead, group("rest", details)])),
        };
        let top = group("top", vec![group("summary", vec![group("answer", answer), group("notes", notes)]), beside]);
        let results = group("results", vec![top, group("details", vec![inputs, body])]);
        group("workspace", vec![group("form", vec![group("choices", choices), group("more", more)]), results])
    }
}
