//! The address bar.

use super::property;
use leptos::prelude::window_event_listener_untyped;
use wasm_bindgen::JsValue;

fn address() -> String {
    web_sys::window().and_then(|window| window.location().href().ok()).unwrap_or_default()
}

fn fragment_of(address: &str) -> &str {
    address.split_once('#').map_or("", |(_, fragment)| fragment)
}

/// Without the `#`.
pub fn fragment() -> String {
    fragment_of(&address()).to_owned()
}

/// The app's own address, without query or fragment.
pub fn home() -> String {
    address().split(['?', '#']).next().unwrap_or_default().to_owned()
}

/// What one step of the history holds.
pub enum Entry {
    Fragment(String),
    /// A calculation too long for an address.
    Long(String),
}

pub fn long_calculation() -> Option<String> {
    web_sys::window()?.history().ok()?.state().ok()?.as_string()
}

pub fn replace(entry: &Entry) {
    write(entry, false);
}

/// Adds a step that Back returns from.
pub fn push(entry: &Entry) {
    write(entry, true);
}

fn write(entry: &Entry, as_new_step: bool) {
    let address = address();
    let (fragment, long) = match entry {
        Entry::Fragment(fragment) => (fragment.as_str(), None),
        Entry::Long(calculation) => ("", Some(calculation)),
    };
    let is_new = fragment_of(&address) != fragment || long_calculation().as_ref() != long;
    let Some(history) = web_sys::window().and_then(|window| window.history().ok()).filter(|_| is_new) else { return };
    let address = format!("{}#{fragment}", address.split('#').next().unwrap_or_default());
    let state = long.map_or(JsValue::NULL, JsValue::from);
    // Safari refuses after many writes; the next one catches up.
    let _ = match as_new_step {
        true => history.push_state_with_url(&state, "", Some(&address)),
        false => history.replace_state_with_url(&state, "", Some(&address)),
    };
}

pub fn on_change(callback: impl Fn(Entry) + Copy + 'static) {
    // From the event, because a write of ours may have come between.
    window_event_listener_untyped("hashchange", move |event| {
        let url = property(&event, "newURL").and_then(|url| url.as_string()).unwrap_or_else(address);
        if !fragment_of(&url).is_empty() || long_calculation().is_none() {
            callback(Entry::Fragment(fragment_of(&url).to_owned()));
        }
    });
    window_event_listener_untyped("popstate", move |_| {
        long_calculation().into_iter().for_each(|long| callback(Entry::Long(long)))
    });
}
