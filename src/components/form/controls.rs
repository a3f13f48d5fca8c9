//! The bare HTML controls. Each gives its value as an attribute too, for the page that is rendered at build time.

use crate::fields::choices::Pick;
use leptos::prelude::*;
use std::time::Duration;

/// Ties a control to its field's label and problem.
#[derive(Clone, Default)]
pub struct Naming {
    pub id: Option<String>,
    pub name: Option<&'static str>,
    pub described_by: Option<String>,
}

/// At each keystroke, browsers' autofill reads every control of the same form; small forms keep that cheap.
/// Outside a dialog, `method="dialog"` makes Enter do nothing.
#[component]
pub fn OwnForm(class: &'static str, children: Children) -> impl IntoView {
    view! { <form class=class method="dialog" autocomplete="off">{children()}</form> }
}

/// Always `type="text"`: a number input would swallow what is half typed.
#[component]
pub fn TextBox(
    #[prop(optional)] naming: Naming,
    /// For one that has no `<label>`.
    #[prop(optional, into)]
    label: MaybeProp<String>,
    #[prop(into)] text: Signal<String>,
    #[prop(optional, into)] placeholder: Signal<String>,
    #[prop(optional, into)] invalid: Signal<bool>,
    /// It shows what Snug assumed, and so looks like a placeholder.
    #[prop(optional, into)]
    assumed: Signal<bool>,
    /// The phone's decimal keypad, which has no minus, slash or letters.
    #[prop(optional, into)]
    keypad: Signal<bool>,
    #[prop(into)] on_input: Callback<(String,)>,
) -> impl IntoView {
    view! {
        <input
            type="text"
            id=naming.id
            name=naming.name
            aria-describedby=naming.described_by
            aria-label=move || label.get()
            aria-invalid=move || invalid.get().then_some("true")
            data-assumed=assumed
            placeholder=placeholder
            inputmode=move || keypad.get().then_some("decimal")
            autocomplete="off"
            spellcheck="false"
            value=text.get_untracked()
            prop:value=text
            on:input=move |event| on_input.run((event_target_value(&event),))
        />
    }
}

#[component]
pub fn TextArea(
    #[prop(optional)] naming: Naming,
    #[prop(optional)] label: Option<&'static str>,
    rows: &'static str,
    #[prop(into)] text: Signal<String>,
    #[prop(optional, into)] placeholder: String,
    #[prop(optional, into)] invalid: Signal<bool>,
    #[prop(into)] on_input: Callback<(String,)>,
) -> impl IntoView {
    // Inserted text can come as one event a line; a thousand lines must not mean a thousand calculations.
    let typed = debounce(Duration::ZERO, move |event: web_sys::Event| {
        on_input.try_run((event_target_value(&event),));
    });
    view! {
        <textarea
            id=naming.id
            name=naming.name
            aria-describedby=naming.described_by
            aria-label=label
            aria-invalid=move || invalid.get().then_some("true")
            placeholder=placeholder
            rows=rows
            spellcheck="false"
            prop:value=text
            on:input=typed
        ></textarea>
    }
}

#[component]
pub fn Select(
    #[prop(optional)] class: &'static str,
    #[prop(optional)] naming: Naming,
    #[prop(optional, into)] label: MaybeProp<String>,
    #[prop(into)] picks: Signal<Vec<Pick>>,
    #[prop(into)] chosen: Signal<String>,
    #[prop(optional, into)] invalid: Signal<bool>,
    #[prop(optional, into)] assumed: Signal<bool>,
    #[prop(into)] on_pick: Callback<(String,)>,
) -> impl IntoView {
    let picks = Memo::new(move |_| picks.get());
    // Only a change of the list touches the options; `prop:value` follows the choice.
    let groups = move || {
        let (picks, chosen) = (picks.read(), chosen.get_untracked());
        let selected = picks.iter().find(|pick| pick.id == chosen);
        let option = |pick: &Pick| {
            let is_selected = Some(pick) == selected;
            view! { <option value=pick.id.clone() selected=is_selected prop:selected=is_selected>{pick.label.clone()}</option> }
        };
        let group = |picks: &[Pick]| {
            let options = picks.iter().map(option).collect_view();
            match picks[0].group {
                "" => options.into_any(),
                label => view! { <optgroup label=label>{options}</optgroup> }.into_any(),
            }
        };
        picks.chunk_by(|a, b| a.group == b.group).map(group).collect_view()
    };
    view! {
        <select
            class=class
            id=naming.id
            name=naming.name
            aria-describedby=naming.described_by
            aria-label=move || label.get()
            aria-invalid=move || invalid.get().then_some("true")
            data-assumed=assumed
            prop:value=chosen
            on:change=move |event| on_pick.run((event_target_value(&event),))
        >
            {groups}
        </select>
    }
}

/// A radio button or checkbox that fills its label.
#[component]
pub fn OptionBox(
    #[prop(default = "radio")] kind: &'static str,
    name: &'static str,
    #[prop(into)] value: String,
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_pick: Callback<(String,)>,
    children: Children,
) -> impl IntoView {
    view! {
        <label>
            <input
                type=kind
                name=name
                value=value
                autocomplete="off"
                checked=checked.get_untracked()
                prop:checked=checked
                on:change=move |event| on_pick.run((event_target_value(&event),))
            />
            {children()}
        </label>
    }
}

/// A choice of few, as buttons side by side.
#[component]
pub fn Segments(
    name: &'static str,
    label: &'static str,
    picks: Vec<Pick>,
    #[prop(into)] chosen: Signal<String>,
    #[prop(into)] on_pick: Callback<(String,)>,
) -> impl IntoView {
    let chosen = Memo::new(move |_| chosen.get());
    let option = |Pick { id, label, .. }: Pick| {
        let value = id.clone();
        view! { <OptionBox name value checked=move || *chosen.read() == id on_pick>{label}</OptionBox> }
    };
    view! { <div class="segments" role="group" aria-label=label>{picks.into_iter().map(option).collect_view()}</div> }
}
