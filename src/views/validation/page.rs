//! The Validation page.

use super::report::{Comparison, REPRINTS, SOURCES, Source, UNCONFIRMED, table};
use crate::components::blocks::Blocks;
use crate::components::state::use_report;
use crate::components::view::Page;
use crate::report::evaluation::without_results;
use leptos::prelude::*;

pub const PAGE: Page = Page { component: || ValidationPage().into_any(), opening: |_| Vec::new() };

#[component]
fn ValidationPage() -> impl IntoView {
    use_report(without_results);
    let compared: Vec<Vec<Comparison>> = SOURCES.iter().map(Source::compare).collect();
    let figures = compared.iter().flatten().count();
    let agreeing = compared.iter().flatten().filter(|comparison| comparison.agrees).count();
    let panels = SOURCES.iter().zip(compared).map(|(source, comparisons)| {
        view! {
            <div class="panel">
                <h2>{source.title}</h2>
                <p class="remark">{source.via}</p>
                <Blocks of=table(&comparisons) />
            </div>
        }
    });
    view! {
        <div class="page">
            <p class=if agreeing == figures { "verdict holds" } else { "verdict error" }>
                {format!("{agreeing} of {figures} published figures agree")}
            </p>
            <p>"Each was calculated just now, on this device, by the same code as your own results. Open one to see its working."</p>
            <p>{REPRINTS}</p>
            {panels.collect_view()}
            <div class="panel">
                <h2>"What no published figure confirms"</h2>
                {UNCONFIRMED.iter().map(|line| view! { <p class="item">{*line}</p> }).collect_view()}
            </div>
        </div>
    }
}
