//! Carries what the user did on the prerendered page over to the app that replaces it.
//! assets/boot.js numbers each control that was used, in `data-used`.

use super::{page, property};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement, HtmlInputElement};

const CONTROLS: &str = "input, select, button, summary";

pub struct Handover {
    page: Option<HtmlElement>,
    /// In the order of use.
    used: Vec<HtmlElement>,
}

fn all(within: &Element, selector: &str) -> Vec<HtmlElement> {
    let Ok(found) = within.query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

fn is_clicked(control: &Element) -> bool {
    control.matches("button, summary, [type=radio]").unwrap_or(false)
}

/// What tells a control from the others, on both pages.
fn key(control: &Element) -> Option<String> {
    let attribute = |name| control.get_attribute(name);
    let option = || Some(format!("{}={}", attribute("name")?, attribute("value")?));
    attribute("id")
        .or_else(|| attribute("aria-label"))
        .or_else(option)
        .or_else(|| control.first_child()?.text_content())
}

fn counterpart(control: &Element, app: &Element) -> Option<HtmlElement> {
    let wanted = key(control)?;
    all(app, CONTROLS).into_iter().find(|other| key(other).as_ref() == Some(&wanted))
}

fn repeat(old: &HtmlElement, new: &HtmlElement) -> Result<(), JsValue> {
    if is_clicked(old) {
        // A radio button that is on already would ignore the click.
        Reflect::set(new, &"checked".into(), &JsValue::FALSE)?;
        new.click();
        return Ok(());
    }
    Reflect::set(new, &"value".into(), &property(old, "value").unwrap_or("".into()))?;
    new.dispatch_event(&Event::new(if old.tag_name() == "SELECT" { "change" } else { "input" })?).map(drop)
}

fn move_focus(old: &Element, app: &Element) -> Option<()> {
    let new = counterpart(old, app)?;
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    new.focus_with_options(&options).ok()?;
    let (old, new) = (old.dyn_ref::<HtmlInputElement>()?, new.dyn_ref::<HtmlInputElement>()?);
    new.set_selection_range(old.selection_start().ok()??, old.selection_end().ok()??).ok()
}

impl Handover {
    pub fn read() -> Handover {
        let page = page::element("prerendered");
        let mut used = page.as_ref().map(|page| all(page, "[data-used], details[open] > summary")).unwrap_or_default();
        used.sort_by_key(|control| control.get_attribute("data-used").and_then(|number| number.parse::<u32>().ok()));
        Handover { page, used }
    }

    /// The old page goes last, so that a phone's keyboard stays up.
    pub fn replay(self, app: &Element) {
        let Some(page) = self.page else { return };
        for old in &self.used {
            counterpart(old, app).map(|new| repeat(old, &new));
        }
        let focused = page.owner_document().and_then(|document| document.active_element());
        focused.filter(|focused| page.contains(Some(focused))).map(|focused| move_focus(&focused, app));
        page.remove();
    }
}
