//! The Torque view.

pub mod extras;

use super::form::{self, bolt, option_box, option_group};
use super::kit::blocks::{from_report, output, reading, share_bar};
use super::kit::section::Section;
use super::kit::workspace::{Workspace, add_to_sheet, assumptions, range_and_turn, setting_line};
use super::kit::{all, figure, findings, group, heading, live, nothing, paragraph, picture, span, when};
use super::state::{App, Extra};
use crate::calc::structural::SteelCode;
use crate::fields::choices::{METHODS, View};
use crate::fields::field::Field;
use crate::figures::{bars, torque_section, torque_section::Drawing};
use crate::report::Report;
use crate::report::block::Cell;
use crate::report::examples;
use crate::report::output::Output;
use crate::report::tightening::given::TorqueVerdict;
use crate::report::torque::{self, sections};
use crate::ui::kit::node::{IntoNode, Node};
use leptos::prelude::*;
use std::rc::Rc;

fn headline(app: App) -> Node {
    live(move || {
        let report = app.report();
        let in_both = |output| report.in_both_systems(output);
        let estimate = if report.is_estimate() { " (estimate)" } else { "" };
        let if_grade = report.at_torque.filter(|_| report.fit.is_some()).map(|assumed| assumed.bolt.grade.name);
        let of_proof = if_grade.map_or("of proof".to_owned(), |grade| format!("of proof if {grade}"));
        let mut readings = vec![
            reading("reading", Output::Preload.label(), &in_both(Output::Preload)),
            group("reading", vec![output(&report.cell(Output::ProofUse)), span("name", &of_proof)]),
        ];
        if !report.fields.has(Field::Torque) {
            let lead = reading("headline", &format!("Tighten to{estimate}"), &in_both(Output::Torque));
            return all(vec![lead, group("readings", readings)]);
        }
        if report.at_torque.is_some() && report.tightening.is_none() {
            let preload = Cell { text: "not known".to_owned(), ..report.cell(Output::Preload) };
            readings = vec![reading("reading", "Preload after the turn", &preload)];
        }
        all(vec![given_headline(&report), range_and_turn(&report), group("readings", readings), verdict(&report)])
    })
}

/// A given torque leads as the wrench setting. Beside it stands the torque, in the other units unless the two differ.
fn given_headline(report: &Report) -> Node {
    let (setting, torque) = (report.in_both_systems(Output::WrenchSetting), report.in_both_systems(Output::Torque));
    let is_maximum = report.written_torque.as_ref().is_some_and(|written| written.is_maximum);
    let lead = if is_maximum { "Set the wrench to no more than" } else { "Set the wrench to" };
    let beside = match report.wrench {
        Some((wrench, _)) if !wrench.corrects() => vec![output(&Cell { text: torque.detail.clone(), ..torque })],
        _ => vec![span("", "for a torque of "), output(&torque)],
    };
    group("headline", vec![span("name", lead), output(&setting), group("detail", beside)])
}

fn verdict(report: &Report) -> Node {
    let Some(verdict) = report.torque_verdict() else { return nothing() };
    let remark = match (verdict, report.fit) {
        (TorqueVerdict::Light, Some(_)) => "as for a plug, a seal or soft parts",
        _ => "",
    };
    view! { <p class="torque-verdict" data-verdict=verdict.name()>{verdict.title()}{span("proviso", remark)}</p> }
        .node()
}

/// Both methods' figures; choosing one makes it the headline.
fn methods(app: App) -> Node {
    live(move || {
        let report = app.report();
        let (chosen, pick) =
            (form::chosen(&report, Field::Method), Rc::new(move |id| app.set(Field::Method, Some(id))));
        let option = |(id, label, method): &(&str, &str, _)| {
            let content = reading("reading", label, &torque::method_cell(&report, *method));
            option_box("radio", Field::Method.name(), (*id).to_owned(), *id == chosen, content, pick.clone())
        };
        option_group("segments methods", Field::Method.label(), METHODS.iter().map(option).collect())
    })
}

fn drawing(app: App) -> Node {
    live(move || {
        let Drawing { section, values, head } = torque_section::draw(&app.report());
        group(
            "torque-drawing",
            vec![picture("", section), picture("overlay", values), picture("overlay turning", head)],
        )
    })
}

fn structural(app: App) -> Node {
    let content = vec![
        form::fields_if(app, |report| report.torque.code == Some(SteelCode::Aisc), &[Field::Length, Field::Faces]),
        form::fields_if(app, |report| report.torque.code == Some(SteelCode::En1090), &[Field::Grip]),
        from_report(app, sections::structural),
    ];
    Section::new(app, "Structural bolts").holding(&[Field::Faces, Field::Grip]).with(content)
}

fn extra(app: App, which: Extra) -> Node {
    live(move || {
        app.later.get().map_or_else(
            || paragraph("remark", "Not downloaded yet."),
            |later| untrack(|| (later.torque_extra)(app, which)),
        )
    })
}

fn extra_section(app: App, section: Section, which: Extra) -> Node {
    section.with(vec![section.lazily(move || extra(app, which))])
}

fn printed(report: &Report) -> Vec<Field> {
    let service = [Field::Load, Field::C].into_iter().filter(|_| report.fields.has(Field::Load));
    bolt::printed(report).into_iter().chain(service).collect()
}

pub fn view(app: App) -> Node {
    let mut choices = bolt::choices(app, true);
    choices.push(bolt::at_the_wrench(app));
    Workspace {
        view: View::Torque,
        examples: examples::TORQUE,
        choices,
        action: add_to_sheet(app),
        more: vec![
            form::section(app, "Service load", &[Field::Load, Field::C], Some(from_report(app, sections::service))),
            bolt::friction_and_scatter(app),
            bolt::head_and_strength(app),
            form::section(
                app,
                "K from a measurement",
                &[Field::Measured],
                Some(from_report(app, sections::measurement)),
            ),
            bolt::range_from_limits(app),
            structural(app),
        ],
        answer: vec![headline(app), when(move || !app.report().fields.has(Field::Torque), move || setting_line(app))],
        notes: vec![findings::list(app), assumptions(app), methods(app)],
        drawing: drawing(app),
        lead: vec![
            group("panel gauge-panel", vec![heading("Preload and its scatter"), figure(app, "gauge", bars::gauge)]),
            group("panel", vec![heading("Where the torque goes"), share_bar(app, torque::share_cells)]),
            group("panel plot-panel", vec![heading("Preload against torque"), extra(app, Extra::Plot)]),
        ],
        details: vec![
            Section::new(app, "All results").printed().with(vec![from_report(app, torque::all_results)]),
            extra_section(app, Section::new(app, "With another lubricant"), Extra::Lubricants),
            extra_section(app, Section::new(app, "Working").printed(), Extra::Working),
            if app.embedded { nothing() } else { extra_section(app, Section::new(app, "A short guide"), Extra::Guide) },
        ],
        printed,
    }
    .render(app)
}
