//! Tables, results and one-click actions.

use super::{all, button, group, link, live, nothing, paragraph, picture, span};
use crate::fields::number::exact;
use crate::figures::bars;
use crate::report::Report;
use crate::report::block::{Action, Block, Cell, Level, Table};
use crate::report::premise::source_name;
use crate::ui::kit::node::{IntoNode, Node};
use crate::ui::state::App;
use leptos::prelude::*;

pub fn action(app: App, action: Action) -> Node {
    button(&action.label, move || app.apply(&action.changes))
}

pub fn actions(app: App, actions: Vec<Action>) -> Node {
    group("actions", actions.into_iter().map(|each| action(app, each)).collect())
}

/// A cell's text as a result. One summary is announced for the whole page, so each is silent.
pub fn output(cell: &Cell) -> Node {
    let name = cell.output.map(|output| output.name());
    view! { <output name=name data-value=cell.amount.map(exact) data-source=cell.origin.map(source_name) aria-live="off">{cell.text.clone()}</output> }.node()
}

/// A result with its quieter second part.
pub fn reading(class: &'static str, label: &str, cell: &Cell) -> Node {
    group(class, vec![span("name", label), output(cell), span("detail", &cell.detail)])
}

fn content(app: App, cell: Cell) -> Node {
    if let Some(offered) = cell.action {
        return action(app, offered);
    }
    let mut parts = vec![if cell.output.is_some() { output(&cell) } else { cell.text.node() }];
    if let Some(share) = cell.bar {
        let width = format!("{}%", (share.min(1.0) * 100.0) as u32);
        parts.push(view! { <span class="bar"><span style:width=width></span></span> }.node());
    }
    if !cell.detail.is_empty() {
        parts.push(span("detail", &cell.detail));
    }
    let parts = if parts.len() == 1 { parts.pop().unwrap_or_else(nothing) } else { all(parts) };
    match cell.link {
        Some(fragment) => link("", format!("#{fragment}"), false, parts),
        None => parts,
    }
}

fn row(app: App, cells: Vec<Cell>) -> Node {
    let cell = |(column, cell): (usize, Cell)| {
        let class = cell.level.map(Level::name).or(cell.marked.then_some("marked"));
        let amount = cell.amount.filter(|_| cell.output.is_none()).map(exact);
        match column {
            0 => view! { <th scope="row" class=class>{content(app, cell)}</th> }.node(),
            _ => view! { <td class=class data-value=amount>{content(app, cell)}</td> }.node(),
        }
    };
    view! { <tr>{cells.into_iter().enumerate().map(cell).collect::<Vec<Node>>()}</tr> }.node()
}

fn table(app: App, table: Table) -> Node {
    let titles: Vec<Node> = table.head.into_iter().map(|title| view! { <th scope="col">{title}</th> }.node()).collect();
    let head = if titles.is_empty() { nothing() } else { view! { <thead><tr>{titles}</tr></thead> }.node() };
    let rows: Vec<Node> = table.rows.into_iter().map(|cells| row(app, cells)).collect();
    view! { <table class=table.kind>{head}<tbody>{rows}</tbody></table> }.node()
}

pub fn blocks(app: App, blocks: Vec<Block>) -> Node {
    let block = |block| match block {
        Block::Text(text) => paragraph("remark", &text),
        Block::Table(rows) => table(app, rows),
        Block::Actions(offered) => actions(app, offered),
    };
    all(blocks.into_iter().map(block).collect())
}

/// Blocks that follow the calculation.
pub fn from_report(app: App, make: fn(&Report) -> Vec<Block>) -> Node {
    live(move || blocks(app, make(&app.report())))
}

/// A bar divided into shares, over its legend.
pub fn share_bar(app: App, parts: fn(&Report) -> Vec<(&'static str, Cell)>) -> Node {
    live(move || {
        let parts = parts(&app.report());
        let entry = |(name, cell): &(&str, Cell)| {
            let figure = if cell.output.is_some() { output(cell) } else { span("figure", &cell.text) };
            group("entry", vec![span("name", name), span("detail", &cell.detail), figure])
        };
        all(vec![picture("shares", bars::shares(&parts)), group("legend", parts.iter().map(entry).collect())])
    })
}
