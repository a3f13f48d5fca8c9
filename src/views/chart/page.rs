//! The page of the Chart view.

use super::report::{Outcome, evaluate, with_cell};
use crate::browser::files;
use crate::components::blocks::Blocks;
use crate::components::findings::Findings;
use crate::components::form::{CheckboxesInput, FieldInputs};
use crate::components::section::Section;
use crate::components::state::{AppState, use_report, use_state};
use crate::components::view::Page;
use crate::components::workspace::ResetButton;
use crate::fields::field::Field::*;
use crate::fields::link::Fields;
use leptos::prelude::*;

pub const PAGE: Page = Page { component: || ChartPage().into_any(), opening: |_| Vec::new() };

#[component]
fn ChartPage() -> impl IntoView {
    let (state, chart) = (use_state(), use_report(evaluate));
    let across_grades = move || chart.read().report.chosen(Across) != "lubes";
    let choices = move || vec![Series, Across, if across_grades() { Lube } else { Grade }, Target, Method, WrenchUnit];
    let more =
        move || if across_grades() { vec![Head, YieldUse, K, Mu, MuThread, MuHead] } else { vec![Head, YieldUse] };
    let export = move |separator: char, deliver: &dyn Fn(&str)| match &chart.read().outcome {
        Some(chart) => deliver(&chart.export(separator)),
        None => state.notify("There is no chart until the input is valid."),
    };
    let copy = move |_| export('\t', &|text| state.copy(text, "Chart copied. Paste it into a spreadsheet."));
    let download = move |_| export(',', &|text| files::download("torque-chart.csv", "text/csv", text));
    view! {
        <div class="workspace chart-view">
            <div class="form">
                <FieldInputs fields=choices />
                <Section title="Choose the columns" fields=&[Grades, Lubes]>
                    <Show when=across_grades fallback=|| view! { <CheckboxesInput field=Lubes /> }>
                        <CheckboxesInput field=Grades />
                    </Show>
                </Section>
                <Section title="Head, yield and own friction" fields=&[Head, YieldUse, K, Mu, MuThread, MuHead]>
                    <FieldInputs fields=more />
                </Section>
                <div class="actions">
                    <button type="button" on:click=copy>"Copy"</button>
                    <button type="button" on:click=download>"Download CSV"</button>
                    <ResetButton />
                </div>
            </div>
            <div class="results">
                <Findings />
                <p class="chart-title">{move || chart.read().outcome.as_ref().map(Outcome::assumptions)}</p>
                <div class="scrolls" on:click=move |click| open_cell(state, &click)>
                    <Blocks of=move || chart.read().outcome.as_ref().map(Outcome::blocks).unwrap_or_default() />
                </div>
            </div>
        </div>
    }
}

/// A cell's link holds its bolt alone, which suits a new tab; a plain click keeps the other inputs too.
fn open_cell(state: AppState, click: &web_sys::MouseEvent) {
    let link =
        event_target::<web_sys::Element>(click).closest("a").ok().flatten().and_then(|link| link.get_attribute("href"));
    let is_plain = !(click.ctrl_key() || click.meta_key() || click.shift_key());
    if let Some((fields, cell)) =
        state.fields().zip(link.and_then(|link| Fields::from_link(&link).ok())).filter(|_| is_plain)
    {
        click.prevent_default();
        state.go(with_cell(&fields, &cell));
    }
}
