//! The widget's messages to and from its parent page.

use crate::browser::{embed, page};
use crate::components::lazy::Lazy;
use crate::components::state::use_state;
use crate::components::view::lazy;
use crate::report::message::{apply_message, height_message, result_message};
use leptos::prelude::*;
use std::cell::Cell;

/// Messages that have come, as JSON.
#[derive(Clone, Copy)]
struct Inbox(RwSignal<Vec<String>>);

/// It listens from the moment that the widget shows, and answers once the code for that has come.
#[component]
pub fn Widget() -> impl IntoView {
    let inbox = RwSignal::new(Vec::new());
    provide_context(Inbox(inbox));
    embed::on_message(move |json| inbox.write().push(json));
    view! { <Lazy load=lazy!(widget, Messages) /> }
}

#[component]
fn Messages() -> impl IntoView {
    let (state, Inbox(inbox)) = (use_state(), expect_context());
    Effect::new(move || {
        inbox.track();
        let messages = std::mem::take(&mut *inbox.write_untracked());
        for json in messages {
            if let Some(fields) = apply_message(&untrack(|| state.fields()).unwrap_or_default(), &json) {
                state.set_input(Ok(fields));
            }
        }
    });
    Effect::new(move || {
        let message = state.with_report(|report| (!report.is_unfinished).then(|| result_message(report)));
        message.flatten().inspect(|message| embed::post(message));
    });
    let posted = Cell::new(0);
    page::on_resize(move || {
        let height = embed::height();
        if posted.replace(height) != height {
            embed::post(&height_message(height));
        }
    });
}
