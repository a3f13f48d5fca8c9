//! Drawings.

use super::blocks::ResultOutput;
use crate::drawing::{Figure, bars};
use crate::report::block::Cell;
use leptos::prelude::*;

/// The markup comes from `drawing::svg`, which escapes all text.
#[component]
pub fn Picture(#[prop(into)] of: Signal<Figure>, #[prop(optional)] class: &'static str) -> impl IntoView {
    let figure = Memo::new(move |_| of.get());
    let description = move || Some(figure.read().description.clone()).filter(|text| !text.is_empty());
    view! {
        <div
            class=class
            role=move || description().map(|_| "img")
            aria-label=description
            inner_html=move || figure.read().markup.clone()
        ></div>
    }
}

/// A bar divided into named shares, over its legend.
#[component]
pub fn ShareBar(#[prop(into)] of: Signal<Vec<(&'static str, Cell)>>) -> impl IntoView {
    let parts = Memo::new(move |_| of.get());
    let entry = |(name, cell): (&'static str, Cell)| {
        view! {
            <div class="entry">
                <span class="name">{name}</span>
                <span class="detail">{cell.detail.clone()}</span>
                {match cell.output {
                    Some(_) => view! { <ResultOutput cell /> }.into_any(),
                    None => view! { <span class="figure">{cell.text}</span> }.into_any(),
                }}
            </div>
        }
    };
    view! {
        <Picture class="shares" of=move || bars::shares(&parts.read()) />
        <div class="legend">{move || parts.get().into_iter().map(entry).collect_view()}</div>
    }
}
