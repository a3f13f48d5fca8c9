//! The parts of the Torque view that the first answer can do without.

use crate::calc::structural::SteelCode;
use crate::components::blocks::Blocks;
use crate::components::form::{FieldInputs, TableInput};
use crate::components::plot::PlotCanvas;
use crate::components::state::view_report;
use crate::fields::field::Field;
use crate::report::evaluation::Evaluation;
use crate::views::torque::guide::GUIDE;
use crate::views::torque::report::Outcome;
use crate::views::torque::{figure, sections};
use leptos::prelude::*;

fn use_evaluation() -> Memo<Evaluation<Outcome>> {
    expect_context()
}

#[component]
pub fn Service() -> impl IntoView {
    let report = view_report();
    view! { <Blocks of=move || sections::service(&report.read()) /> }
}

#[component]
pub fn AllResults() -> impl IntoView {
    let report = view_report();
    view! { <Blocks of=move || sections::all_results(&report.read()) /> }
}

#[component]
pub fn Measurement() -> impl IntoView {
    let evaluation = use_evaluation();
    view! {
        <TableInput field=Field::Measured />
        <Blocks of=move || sections::measurement(&evaluation.read()) />
    }
}

#[component]
pub fn Structural() -> impl IntoView {
    let evaluation = use_evaluation();
    let fields = move || match evaluation.read().outcome.code {
        Some(SteelCode::Aisc) => vec![Field::Length, Field::Faces],
        Some(SteelCode::En1090) => vec![Field::Grip],
        None => Vec::new(),
    };
    view! {
        <FieldInputs fields />
        <Blocks of=move || sections::structural(&evaluation.read()) />
    }
}

#[component]
pub fn PreloadPlot() -> impl IntoView {
    let report = view_report();
    view! { <PlotCanvas of=move || figure::preload_against_torque(&report.read()) /> }
}

#[component]
pub fn Lubricants() -> impl IntoView {
    let report = view_report();
    view! { <Blocks of=move || sections::lubricants(&report.read()) /> }
}

#[component]
pub fn Working() -> impl IntoView {
    let evaluation = use_evaluation();
    view! { <Blocks of=move || evaluation.with(|it| sections::working(it).blocks(it.report.units)) /> }
}

#[component]
pub fn Guide() -> impl IntoView {
    view! { <div class="guide">{GUIDE.iter().map(|&(title, text)| view! { <h2>{title}</h2><p>{text}</p> }).collect_view()}</div> }
}
