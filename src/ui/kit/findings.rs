//! Findings and verdicts.

use super::blocks::actions;
use super::{Button, all, group, live, nothing, paragraph, span};
use crate::browser::page;
use crate::report::block::{Finding, Level};
use crate::ui::kit::node::{IntoNode, Node};
use crate::ui::state::App;
use leptos::prelude::*;

const LIST_ID: &str = "findings";

fn level_word(level: Level) -> &'static str {
    match level {
        Level::Error => "Error: ",
        Level::Warning => "Warning: ",
        Level::Note => "Note: ",
    }
}

/// `offers` stands under its text.
pub fn finding(finding: &Finding, offers: Node) -> Node {
    let field = finding.field.map(|field| field.name());
    view! {
        <div class="finding" data-finding=finding.code.name() data-level=finding.level.name() data-field=field>
            {span("unseen", level_word(finding.level))}
            {finding.text.clone()}
            {offers}
        </div>
    }
    .node()
}

pub fn list(app: App) -> Node {
    let items = live(move || {
        all(app.report().findings.iter().map(|each| finding(each, actions(app, each.actions.clone()))).collect())
    });
    view! { <div id=LIST_ID tabindex="-1">{items}</div> }.node()
}

/// On a narrow screen the list is out of sight, so the answer carries its first line.
pub fn worst_line(app: App) -> Node {
    live(move || match app.report().findings.first().filter(|worst| worst.level != Level::Note) {
        Some(worst) => {
            let class = if worst.level == Level::Error { "worst-line error" } else { "worst-line warning" };
            // A failing verdict has said what fails already.
            let is_said = app.report().verdict.as_ref().is_some_and(|verdict| verdict.level == Level::Error);
            Button { class, ..Button::new(if is_said { "Why, and what mends it" } else { &worst.text }) }
                .on_click(|| page::focus(LIST_ID))
        }
        None => nothing(),
    })
}

/// The verdict's title, which stays in view, and its explanation.
pub fn verdict(app: App) -> (Node, Node) {
    let title = live(move || {
        let report = app.report();
        let Some(verdict) = &report.verdict else {
            return paragraph("verdict", if report.is_unfinished() { "Checking…" } else { "No verdict yet" });
        };
        let class = match verdict.level {
            Level::Error => "verdict error",
            Level::Warning => "verdict warning",
            Level::Note => "verdict holds",
        };
        view! { <p class=class data-verdict=verdict.name()>{verdict.title.clone()}" "{span("proviso", &verdict.proviso)}</p> }.node()
    });
    let explanation = live(move || match app.report().verdict.clone() {
        Some(verdict) => group("explanation", vec![paragraph("", &verdict.text), actions(app, verdict.actions)]),
        None => nothing(),
    });
    (title, explanation)
}
