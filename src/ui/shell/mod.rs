//! What surrounds every view: header, footer, notices, and the frame of the printed sheet.

pub mod embed_dialog;

use super::form::segments;
use super::kit::dialog::dialog;
use super::kit::section::on_paper;
use super::kit::{Button, all, by_key, effect, group, link, live, nothing, paragraph, span, when};
use super::outside::set_printing;
use super::state::App;
use crate::browser::timing::{self, Paced};
use crate::browser::{address, page, update};
use crate::fields::choices::{SYSTEMS, VIEWS, View, id_of, label_of};
use crate::fields::field::Field;
use crate::report::guide::CAUTION;
use crate::ui::kit::node::{IntoNode, Node};
use leptos::prelude::*;

const VERSION: &str = concat!("Snug ", env!("CARGO_PKG_VERSION"));
const TOO_LONG: &str = "This calculation is longer than a link can hold (64 kB). It is kept on this device only.";

pub fn copy(app: App, text: &str, done: &'static str) {
    page::copy(text, move |copied| {
        app.notify(if copied { done } else { "This browser refused the clipboard. Copy it by hand." })
    });
}

fn share(app: App) {
    let Some(url) = app.url() else { return app.notify(TOO_LONG) };
    app.write_address();
    page::share(&url.clone(), move || copy(app, &url, "Link copied."));
}

fn print(app: App) {
    // The paper's own parts are built after this click, and must be there first.
    set_printing(app, true);
    timing::after(50, page::print);
}

fn view_button(app: App, view: View, class: &'static str) -> Node {
    live(move || {
        let button = Button { class, pressed: Some(app.view.get() == view), ..Button::new(label_of(VIEWS, view)) };
        button.on_click(move || {
            app.with_later(Box::new(move |later| (later.open)(app, app.fields().unwrap_or_default(), view)))
        })
    })
}

fn quiet(text: &str, clicked: impl Fn() + 'static) -> Node {
    Button { class: "quiet", ..Button::new(text) }.on_click(clicked)
}

fn header(app: App) -> Node {
    let tabs = [View::Torque, View::Joint, View::Pattern, View::Chart, View::Sheet]
        .into_iter()
        .filter(|view| !app.embedded || *view != View::Sheet);
    let tabs: Vec<Node> = tabs.map(|view| view_button(app, view, "tab")).collect();
    let units = by_key(
        move || id_of(SYSTEMS, app.units().system),
        move |chosen| {
            segments("units", "Units", Field::Units.picks(), chosen, move |id| app.set(Field::Units, Some(id)))
        },
    );
    let tools = match app.embedded {
        true => live(move || link("open", app.url().unwrap_or_else(address::home), true, "Open in full".node())),
        false => all(vec![
            quiet("Share", move || share(app)),
            quiet("Print", move || app.with_later(Box::new(move |_| print(app)))),
        ]),
    };
    view! {
        <header>
            <h1>"Snug"</h1>
            <nav aria-label="Views">{tabs}</nav>
            {group("tools", vec![units, tools])}
        </header>
    }
    .node()
}

fn embed_opener(app: App) -> Node {
    let open = RwSignal::new(false);
    let content = move || app.later.get().map_or_else(nothing, |later| (later.embed_dialog)(app));
    all(vec![
        quiet("Embed", move || app.with_later(Box::new(move |_| open.set(true)))),
        dialog("Embed Snug", open, content),
    ])
}

fn update_offer(app: App) -> Node {
    let reload = move || {
        app.write_address();
        update::reload_to_update();
    };
    when(
        move || app.update_ready.get(),
        move || {
            group("toast", vec![span("", "A new version is ready."), Button::new("Reload to update").on_click(reload)])
        },
    )
}

/// The answer in one sentence, once typing has paused.
fn announcement(app: App) -> Node {
    let spoken = RwSignal::new(String::new());
    let paced = Paced::new(600, move || {
        let sentence = untrack(|| app.report().announcement());
        if *spoken.read_untracked() != sentence {
            spoken.set(sentence);
        }
    });
    effect(move || {
        app.fields().inspect(|_| paced.when_quiet());
        app.swept.track();
    });
    live(move || span("unseen", &spoken.get()))
}

fn paper_head(app: App) -> Node {
    let title = match app.view.get() {
        View::Torque => "Bolt torque calculation",
        View::Joint => "Bolted joint check",
        View::Pattern => "Bolt pattern check",
        View::Chart => "Torque chart",
        view => label_of(VIEWS, view),
    };
    all(vec![span("title", title), span("", &format!("{VERSION} · {}", page::today()))])
}

pub fn frame(app: App, views: Vec<Node>) -> Node {
    let notice = live(move || {
        Some(app.notice.get()).filter(|text| !text.is_empty()).map_or_else(nothing, |text| paragraph("toast", &text))
    });
    let too_long =
        when(move || app.fields().is_some_and(|fields| fields.link().is_err()), || paragraph("too-long", TOO_LONG));
    let paper_link = on_paper(app, "paper-link", move || {
        match app.url().filter(|url| url.len() < 2000 && app.view.get() != View::Sheet) {
            Some(url) => link("", url.clone(), false, url.node()),
            None => nothing(),
        }
    });
    let (status, links) = match app.embedded {
        true => (vec![notice], nothing()),
        false => (
            vec![notice, update_offer(app)],
            group("actions", vec![view_button(app, View::Validation, "quiet"), embed_opener(app), span("", VERSION)]),
        ),
    };
    view! {
        {header(app)}
        <main>
            {vec![on_paper(app, "paper-head", move || paper_head(app)), too_long, all(views)]}
            <div role="status">{announcement(app)}</div>
            <div class="toasts" role="status">{status}</div>
        </main>
        <footer>{vec![paragraph("", CAUTION), links, paper_link]}</footer>
    }
    .node()
}
