//! Messages to and from the page that embeds the widget, and no one else.

use super::{page, property};
use js_sys::JSON;
use leptos::prelude::window_event_listener_untyped;
use wasm_bindgen::prelude::*;
use web_sys::Window;

/// `assets/boot.js` sets the flag from `?embed` before the first paint.
pub fn is_embedded() -> bool {
    page::root().is_some_and(|root| root.has_attribute("data-embed"))
}

fn parent() -> Option<Window> {
    let window = web_sys::window()?;
    window.parent().ok()?.filter(|parent| *parent != window)
}

/// The parent may be on any origin, and is sent only what is on its own page already.
pub fn post(json: &str) {
    let _ = parent().zip(JSON::parse(json).ok()).map(|(parent, message)| parent.post_message(&message, "*"));
}

/// Calls back with each message from the parent, as JSON.
pub fn on_message(callback: impl Fn(String) + 'static) {
    // JSON would write NaN as null, which clears a field; as `true` it spoils the message instead.
    let no_nan = |_: JsValue, value: JsValue| {
        if value.as_f64().is_some_and(|number| !number.is_finite()) { JsValue::TRUE } else { value }
    };
    let replacer = Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(no_nan).into_js_value();
    window_event_listener_untyped("message", move |event| {
        let from_parent = parent().is_some_and(|parent| property(&event, "source") == Some(parent.into()));
        let data = property(&event, "data").filter(|_| from_parent);
        if let Some(json) = data.and_then(|data| JSON::stringify_with_replacer(&data, &replacer).ok()?.as_string()) {
            callback(json);
        }
    });
}

/// In CSS pixels.
pub fn height() -> u32 {
    page::root().map_or(0, |root| root.get_bounding_client_rect().height().ceil() as u32)
}
