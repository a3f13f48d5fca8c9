//! The page as a whole: flags on its root, printing, theme, focus, sharing.

use super::{lasting, listen, navigator_property, on_window, property};
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::{Clipboard, Element, HtmlElement, MediaQueryList, ShareData};

pub fn root() -> Option<Element> {
    web_sys::window()?.document()?.document_element()
}

pub fn element(id: &str) -> Option<HtmlElement> {
    web_sys::window()?.document()?.get_element_by_id(id).map(JsCast::unchecked_into)
}

/// Sets or removes an attribute of `<html>`, for the style sheets.
pub fn flag(name: &str, value: Option<&str>) {
    let _ =
        root().map(|root| value.map_or_else(|| root.remove_attribute(name), |value| root.set_attribute(name, value)));
}

/// A panic hides the figures, which would no longer follow the input, and says so.
pub fn explain_panics() {
    std::panic::set_hook(Box::new(|panic| {
        flag("data-failure", Some("panic"));
        console_error_panic_hook::hook(panic);
    }));
}

fn media(query: &str) -> Option<MediaQueryList> {
    web_sys::window()?.match_media(query).ok()?
}

pub fn matches(query: &str) -> bool {
    media(query).is_some_and(|list| list.matches())
}

pub fn on_media_change(query: &str, callback: impl Fn(bool) + 'static) {
    if let Some(list) = media(query) {
        // The listener holds the list, which would otherwise be collected.
        let held = list.clone();
        listen(&list, "change", Box::new(move |_| callback(held.matches())));
    }
}

pub fn on_printing(callback: impl Fn(bool) + Copy + 'static) {
    on_window("beforeprint", move |_| callback(true));
    on_window("afterprint", move |_| callback(false));
    on_media_change("print", callback);
}

pub fn print() {
    let _ = web_sys::window().map(|window| window.print());
}

/// Whenever the page's size changes.
pub fn on_resize(callback: impl Fn() + 'static) {
    let observer = web_sys::ResizeObserver::new(&lasting(Box::new(move |_| callback())));
    observer.ok().zip(root()).inspect(|(observer, root)| observer.observe(root));
}

pub fn focus(id: &str) {
    let _ = element(id).map(|element| element.focus());
}

/// Opens the sections around a control, and goes to it.
pub fn reveal(id: &str) {
    let Some(control) = element(id) else { return };
    while let Ok(Some(section)) = control.closest("details:not([open])") {
        if section.set_attribute("open", "").is_err() {
            break;
        }
    }
    let _ = control.focus();
}

pub fn scroll_to_top() {
    web_sys::window().inspect(|window| window.scroll_to_with_x_and_y(0.0, 0.0));
}

/// `2026-12-20`, in the user's time zone.
pub fn today() -> String {
    let now = js_sys::Date::new_0();
    format!("{}-{:02}-{:02}", now.get_full_year(), now.get_month() + 1, now.get_date())
}

/// Calls back with what the promise gives, or with why it failed.
pub(super) fn settle(promise: Promise, callback: Box<dyn FnOnce(Result<JsValue, JsValue>)>) {
    wasm_bindgen_futures::spawn_local(async move { callback(wasm_bindgen_futures::JsFuture::from(promise).await) });
}

/// Calls back with whether it worked.
pub fn copy(text: &str, done: impl FnOnce(bool) + 'static) {
    match navigator_property("clipboard") {
        Some(clipboard) => {
            settle(clipboard.unchecked_into::<Clipboard>().write_text(text), Box::new(|result| done(result.is_ok())))
        }
        None => done(false),
    }
}

/// Opens the system's share sheet on a phone or tablet; elsewhere, or if that fails, calls `otherwise`.
pub fn share(url: &str, otherwise: impl FnOnce() + 'static) {
    let Some(window) =
        web_sys::window().filter(|_| navigator_property("share").is_some() && matches("(pointer: coarse)"))
    else {
        return otherwise();
    };
    let data = ShareData::new();
    data.set_url(url);
    let is_cancelled = |error: &JsValue| property(error, "name").is_some_and(|name| name == "AbortError");
    let done = move |result: Result<JsValue, JsValue>| {
        if result.is_err_and(|error| !is_cancelled(&error)) {
            otherwise();
        }
    };
    settle(window.navigator().share_with_data(&data), Box::new(done));
}
