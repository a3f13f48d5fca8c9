//! A component whose code comes after the first answer.

use super::state::use_state;
use super::view::Loader;
use leptos::prelude::*;

#[component]
pub fn Lazy(
    load: Loader<fn() -> AnyView>,
    /// The class of a paragraph that holds its place meanwhile.
    #[prop(optional)]
    placeholder: Option<&'static str>,
) -> impl IntoView {
    let state = use_state();
    let loaded = RwSignal::new(None::<fn() -> AnyView>);
    Effect::new(move || {
        // After a failure it tries again once another download has worked.
        if state.painted.get() && !state.download_failed.get() && loaded.read_untracked().is_none() {
            state.load(load, move |component| {
                loaded.try_set(Some(component));
            });
        }
    });
    move || match loaded.get() {
        Some(component) => untrack(component),
        None => placeholder.map(|class| view! { <Loading class /> }).into_any(),
    }
}

#[component]
pub fn Loading(#[prop(default = "loading")] class: &'static str) -> impl IntoView {
    let failed = use_state().download_failed;
    view! { <p class=class>{move || if failed.get() { "This part could not be downloaded." } else { "Loading…" }}</p> }
}
