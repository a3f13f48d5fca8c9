//! The Pattern view.

mod step_through;

use super::form::{self, bolt};
use super::kit::blocks::{blocks, from_report, reading};
use super::kit::section::{Section, on_paper};
use super::kit::workspace::{Workspace, assumptions, setting_line, torque_readings};
use super::kit::{all, figure, findings, group, heading, live, nothing, paragraph};
use super::state::App;
use crate::fields::choices::View;
use crate::fields::field::Field::{self, *};
use crate::fields::read::pattern::LOAD_FIELDS;
use crate::figures::{Figure, plan};
use crate::report::Report;
use crate::report::examples;
use crate::report::guide::PATTERN_LIMITS;
use crate::report::output::Output;
use crate::report::pattern::{self, passes};
use crate::ui::kit::node::{IntoNode, Node};
use leptos::prelude::*;

const CIRCLE: &[Field] = &[Count, Circle];
const GRID: &[Field] = &[Columns, Rows, Dx, Dy];

fn layout_fields(report: &Report) -> &'static [Field] {
    match form::chosen(report, Pattern).as_str() {
        "grid" => GRID,
        "points" => &[Points],
        _ => CIRCLE,
    }
}

fn greatest(app: App) -> Node {
    live(move || {
        let report = app.report();
        group(
            "readings greatest",
            [Output::AxialMax, Output::ShearMax]
                .map(|output| reading("reading", output.label(), &pattern::greatest(&report, output)))
                .into(),
        )
    })
}

fn progress(app: App) -> Node {
    live(move || {
        match app.progress.get() {
        Some(share) => view! { <progress aria-label="Checking every bolt in every case" max="100" value=((share * 100.0) as u32).to_string()></progress> }.node(),
        None => nothing(),
    }
    })
}

fn order_plan(report: &Report) -> Figure {
    passes::passes(report).first().map(|pass| plan::order(report, &pass.order, None)).unwrap_or_default()
}

fn tightening(app: App) -> Node {
    let section = Section::new(app, "Tightening order").holding(&[Passes]).printed().opened();
    let beside = vec![form::field(app, Passes), from_report(app, passes::summary), step_through::opener(app)];
    section.with(vec![
        group("columns", vec![section.lazily(move || figure(app, "order-plan", order_plan)), group("", beside)]),
        on_paper(app, "", move || blocks(app, passes::tick_sheet(&app.report()))),
    ])
}

fn printed(report: &Report) -> Vec<Field> {
    // The positions are in the table of forces, and the governing case is in the working.
    let layout = layout_fields(report).iter().filter(|field| **field != Points);
    form::joint::printed(report)
        .into_iter()
        .chain([Pattern])
        .chain(layout.copied())
        .chain(LOAD_FIELDS.into_iter().filter(|field| report.fields.has(*field)))
        .chain([At])
        .collect()
}

pub fn view(app: App) -> Node {
    let (verdict, explanation) = findings::verdict(app);
    let choices = vec![
        form::switch(app, Pattern),
        form::fields_if(app, |report| layout_fields(report) == CIRCLE, CIRCLE),
        form::fields_if(app, |report| layout_fields(report) == GRID, GRID),
        form::fields_if(app, |report| layout_fields(report) == [Points], &[Points]),
        heading("Load on the part"),
        form::fields(app, &[Fx, Fy, Fz, At]),
        form::section(app, "Moments", &[Mx, My, Mz], None),
        form::section(app, "Several load cases", &[Cases], None),
        heading("Bolts"),
        all(bolt::choices(app, false)),
        form::field(app, MuSlip),
    ];
    let parts =
        Section::new(app, "Clamped parts").holding(&[Joint, Layers, Washers, Base, Engagement, BaseTensile, Model]);
    Workspace {
        view: View::Pattern,
        examples: examples::PATTERN,
        choices,
        action: nothing(),
        more: vec![parts.with(vec![form::joint::parts(app), form::field(app, Model)]), form::joint::more(app)],
        answer: vec![verdict, progress(app), torque_readings(app), setting_line(app)],
        notes: vec![explanation, greatest(app), findings::list(app), assumptions(app)],
        drawing: all(vec![
            figure(app, "", plan::forces),
            paragraph("remark", "Arrows: shear. Shade and figure: pull. Ring: the worst bolt. Cross: the centroid."),
        ]),
        lead: vec![
            on_paper(app, "panel", move || blocks(app, pattern::cases_table(&app.report()))),
            group("panel", vec![from_report(app, pattern::checks_table), paragraph("remark", PATTERN_LIMITS)]),
            Section::new(app, "Find a bolt").showing(pattern::find_a_bolt),
        ],
        details: vec![
            Section::new(app, "Force on each bolt").printed().showing(pattern::forces_table),
            tightening(app),
            Section::new(app, "Working").printed().showing(pattern::working_blocks),
        ],
        printed,
    }
    .render(app)
}
