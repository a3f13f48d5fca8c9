//! The order and the passes; and one bolt at a time in large figures, for a phone at the flange.

use crate::components::blocks::Blocks;
use crate::components::dialog::Dialog;
use crate::components::form::FieldInput;
use crate::components::picture::Picture;
use crate::components::section::OnPaper;
use crate::fields::field::Field;
use crate::report::block::Level;
use crate::report::evaluation::Evaluation;
use crate::views::pattern::figure;
use crate::views::pattern::passes::{self, Pass};
use crate::views::pattern::report::Outcome;
use leptos::prelude::*;

#[component]
pub fn TighteningOrder(pattern: Memo<Evaluation<Option<Outcome>>>) -> impl IntoView {
    let passes = Memo::new(move |_| passes::passes(&pattern.read()));
    // The step is kept when the dialog closes, so that a slip of the thumb loses nothing.
    let (open, step) = (RwSignal::new(false), RwSignal::new(0));
    // Another pattern or setting is another job, and must not take over an open one.
    Effect::new(move || {
        passes.with(|_| ());
        open.set(false);
        step.set(0);
    });
    let plan = move || {
        let order = passes.read().first().map(|pass| pass.order.clone()).unwrap_or_default();
        figure::order(pattern.read().outcome.as_ref(), &order, None)
    };
    view! {
        <div class="columns">
            <Picture class="order-plan" of=plan />
            <div>
                <FieldInput field=Field::Passes />
                <Blocks of=move || passes::summary(&passes.read()) />
                <div class="actions">
                    <button type="button" class="primary" on:click=move |_| open.set(true)>"Step through"</button>
                </div>
                <Dialog title="Step through" open>
                    <Show
                        when=move || !passes.read().is_empty()
                        fallback=|| view! { <p>"There is no order until the input is valid."</p> }
                    >
                        <StepThrough pattern passes step />
                    </Show>
                </Dialog>
            </div>
        </div>
        <OnPaper><Blocks of=move || passes::tick_sheet(&passes.read()) /></OnPaper>
    }
}

/// The pass that a step is in, and its place there; past the last step, the end of the last pass.
fn pass_at(passes: &[Pass], step: usize) -> Option<(Pass, usize)> {
    let bolts = passes.first()?.order.len();
    let end = || Some((passes.last()?.clone(), bolts));
    passes.get(step / bolts).map(|pass| (pass.clone(), step % bolts)).or_else(end)
}

#[component]
fn StepThrough(
    pattern: Memo<Evaluation<Option<Outcome>>>,
    passes: Memo<Vec<Pass>>,
    step: RwSignal<usize>,
) -> impl IntoView {
    let now = Memo::new(move |_| pass_at(&passes.read(), step.get()));
    let is_done = move || now.get().is_none_or(|(pass, place)| place == pass.order.len());
    let status = move || {
        let (pass, place) = now.get()?;
        let [progress, bolt, setting] = match pass.order.get(place) {
            Some(bolt) => [
                format!("{}, {}: step {} of {}", pass.name, pass.share, place + 1, pass.order.len()),
                format!("Bolt {}", bolt + 1),
                pass.setting,
            ],
            None => ["All passes are done.", "Finished", "\u{a0}"].map(str::to_owned),
        };
        Some(view! { <p>{progress}</p><p class="large">{bolt}</p><p class="large accent">{setting}</p> })
    };
    let failure = move || {
        let verdict = pattern.read().report.verdict.clone().filter(|verdict| verdict.level == Level::Error)?;
        Some(view! { <p class="verdict error">{verdict.title}</p> })
    };
    let plan = move || {
        let drawn =
            now.get().map(|(pass, place)| figure::order(pattern.read().outcome.as_ref(), &pass.order, Some(place)));
        drawn.unwrap_or_default()
    };
    view! {
        <div class="step-through">
            {failure}
            <div role="status">{status}</div>
            <Picture of=plan />
            <div class="actions">
                <button type="button" disabled=move || step.get() == 0 on:click=move |_| step.set(step.get().saturating_sub(1))>
                    "Back"
                </button>
                <button type="button" class="primary" on:click=move |_| step.set(if is_done() { 0 } else { step.get() + 1 })>
                    {move || if is_done() { "Start again" } else { "Next" }}
                </button>
            </div>
        </div>
    }
}
