//! The bare HTML controls.

use crate::browser::timing;
use crate::fields::choices::Pick;
use crate::ui::kit::node::{IntoNode, Node};
use leptos::prelude::*;
use std::rc::Rc;

/// How a control is named and described.
#[derive(Clone, Default)]
pub struct Control {
    pub id: Option<String>,
    pub name: Option<&'static str>,
    /// For one that has no `<label>`.
    pub label: Option<String>,
    pub described_by: Option<String>,
    pub invalid: bool,
    /// It shows what Snug assumed, and so looks like a placeholder.
    pub assumed: bool,
}

impl Control {
    pub fn labelled(label: String) -> Control {
        Control { label: Some(label), ..Control::default() }
    }
}

/// At each keystroke, browsers' autofill reads every control of the same form; small forms keep that cheap.
/// Outside a dialog, `method="dialog"` makes Enter do nothing.
pub fn own_form(class: &'static str, parts: Vec<Node>) -> Node {
    view! { <form class=class method="dialog" autocomplete="off">{parts}</form> }.node()
}

type Changed = Box<dyn Fn(String)>;

/// Always `type="text"`: a number input would swallow what is half typed.
#[derive(Default)]
pub struct TextBox {
    pub control: Control,
    pub text: String,
    pub placeholder: String,
    /// The phone's decimal keypad, which has no minus, slash or letters.
    pub keypad: bool,
}

impl TextBox {
    pub fn on_input(self, typed: impl Fn(String) + 'static) -> Node {
        self.render(Box::new(typed))
    }

    fn render(self, typed: Changed) -> Node {
        let TextBox { control, text, placeholder, keypad } = self;
        view! {
            <input
                type="text"
                data-assumed=control.assumed
                id=control.id
                name=control.name
                aria-label=control.label
                aria-describedby=control.described_by
                aria-invalid=control.invalid.then_some("true")
                placeholder=placeholder
                inputmode=keypad.then_some("decimal")
                autocomplete="off"
                spellcheck="false"
                prop:value=text
                on:input=move |event| typed(event_target_value(&event))
            />
        }
        .node()
    }
}

pub fn text_area(text_box: TextBox, rows: &'static str, typed: Changed) -> Node {
    let TextBox { control, text, placeholder, .. } = text_box;
    // Inserted text can come as one event a line; a thousand lines must not mean a thousand calculations.
    let (typed, waiting) = (Rc::new(typed), Rc::new(std::cell::Cell::new(false)));
    let soon = move |event: web_sys::Event| {
        let (typed, waiting, area) =
            (typed.clone(), waiting.clone(), event_target::<web_sys::HtmlTextAreaElement>(&event));
        if !waiting.replace(true) {
            timing::after(0, move || {
                waiting.set(false);
                typed(area.value());
            });
        }
    };
    view! {
        <textarea
            id=control.id
            name=control.name
            aria-label=control.label
            aria-describedby=control.described_by
            aria-invalid=control.invalid.then_some("true")
            placeholder=placeholder
            rows=rows
            spellcheck="false"
            prop:value=text
            on:input=soon
        ></textarea>
    }
    .node()
}

pub fn select(
    class: &'static str,
    control: Control,
    picks: &[Pick],
    chosen: &str,
    picked: impl Fn(String) + 'static,
) -> Node {
    select_boxed(class, control, picks, chosen, Box::new(picked))
}

fn select_boxed(class: &'static str, control: Control, picks: &[Pick], chosen: &str, picked: Changed) -> Node {
    let first_chosen = picks.iter().find(|pick| pick.id == chosen);
    let option = |pick: &Pick| {
        view! { <option value=pick.id.clone() prop:selected=Some(pick) == first_chosen>{pick.label.clone()}</option> }
            .node()
    };
    let group = |picks: &[Pick]| {
        let options: Vec<Node> = picks.iter().map(option).collect();
        match picks[0].group {
            "" => options.node(),
            label => view! { <optgroup label=label>{options}</optgroup> }.node(),
        }
    };
    let groups: Vec<Node> = picks.chunk_by(|a, b| a.group == b.group).map(group).collect();
    view! {
        <select
            class=class
            data-assumed=control.assumed
            id=control.id
            name=control.name
            aria-label=control.label
            aria-describedby=control.described_by
            aria-invalid=control.invalid.then_some("true")
            on:change=move |event| picked(event_target_value(&event))
        >
            {groups}
        </select>
    }
    .node()
}

/// A radio button or checkbox that fills its label.
pub fn option_box(
    kind: &'static str,
    name: &'static str,
    id: String,
    checked: bool,
    content: Node,
    picked: Rc<dyn Fn(String)>,
) -> Node {
    view! {
        <label>
            <input type=kind name=name value=id prop:checked=checked on:change=move |event| picked(event_target_value(&event)) />
            {content}
        </label>
    }
    .node()
}

pub fn option_group(class: &'static str, label: &'static str, options: Vec<Node>) -> Node {
    view! { <div class=class role="group" aria-label=label>{options}</div> }.node()
}

pub fn segments(
    name: &'static str,
    label: &'static str,
    picks: Vec<Pick>,
    chosen: &str,
    picked: impl Fn(String) + 'static,
) -> Node {
    segments_shared(name, label, picks, chosen, Rc::new(picked))
}

fn segments_shared(
    name: &'static str,
    label: &'static str,
    picks: Vec<Pick>,
    chosen: &str,
    picked: Rc<dyn Fn(String)>,
) -> Node {
    let option =
        |pick: Pick| option_box("radio", name, pick.id.clone(), pick.id == chosen, pick.label.node(), picked.clone());
    option_group("segments", label, picks.into_iter().map(option).collect())
}
