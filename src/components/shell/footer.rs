//! The footer's tools for the full app: the embed dialog, and the offline copy.

use super::embed_dialog::EmbedChoices;
use crate::browser::update::{self, Offline};
use crate::components::dialog::Dialog;
use crate::components::state::use_state;
use leptos::prelude::*;

#[component]
pub fn FooterTools() -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button type="button" class="quiet" on:click=move |_| open.set(true)>"Embed"</button>
        <Dialog title="Embed Snug" open><EmbedChoices /></Dialog>
        <OfflineStatus />
    }
}

/// It installs the offline copy, which so never competes with the first answer for the network.
#[component]
fn OfflineStatus() -> impl IntoView {
    let (update_ready, offline) = (use_state().update_ready, RwSignal::new(Offline::Saving));
    leptos::task::spawn_local(update::install(move |status| offline.set(status), move || update_ready.set(true)));
    let words = move || match offline.get() {
        Offline::Saving => "Saving for offline use…",
        Offline::Ready => "Ready for offline use",
        Offline::Unavailable => "Not saved for offline use",
    };
    view! { <span class="offline">{words}</span> }
}
