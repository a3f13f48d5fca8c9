//! Controls that pick from a list, or take plain text.

use super::Slot;
use super::controls::{Control, TextBox, option_box, option_group, select};
use crate::fields::choices::{Pick, SERIES};
use crate::fields::field::Field;
use crate::fields::link::Change;
use crate::fields::read::tightening::{OWN_FRICTION_FIELDS, STRENGTH_FIELDS};
use crate::fields::size::{parse_size, size_id, size_name};
use crate::report::block::quoted;
use crate::ui::kit::node::{IntoNode, Node};
use crate::ui::kit::{all, live, when};
use leptos::prelude::*;
use std::rc::Rc;

pub fn plain_text(slot: Slot) -> Node {
    live(move || {
        let shown = slot.shown.get();
        let text_box = TextBox {
            control: slot.control(),
            text: shown.text.unwrap_or_default(),
            placeholder: shown.default,
            keypad: false,
        };
        text_box.on_input(move |typed| slot.set(Some(typed).filter(|typed| !typed.is_empty())))
    })
}

/// Typed, or picked from the list that opens beside it.
pub fn size(slot: Slot) -> Node {
    let typed = live(move || {
        let text = slot.shown.read().text_or_default().to_owned();
        TextBox { control: slot.control(), text, ..TextBox::default() }.on_input(move |typed| slot.set(Some(typed)))
    });
    let picked = when(move || slot.app.painted.get(), move || size_picker(slot));
    all(vec![typed, picked])
}

fn size_picker(slot: Slot) -> Node {
    let mut picks = vec![Pick::new("", "Other: type it", "")];
    for (_, group, series) in SERIES {
        // 1-8 is both UNC and 8UN, and is listed once.
        let threads = series.threads().iter().filter(|thread| thread.series() == Some(*series));
        picks.extend(threads.map(|thread| Pick::new(&size_id(*thread), &size_name(*thread), group)));
    }
    live(move || {
        let chosen =
            parse_size(slot.shown.read().text_or_default()).map(|size| size_id(size.thread)).unwrap_or_default();
        let chosen = if picks.iter().any(|pick| pick.id == chosen) { &chosen } else { "" };
        select("picker", Control::labelled("Pick a standard size".to_owned()), &picks, chosen, move |id| {
            slot.set(Some(id))
        })
    })
}

pub fn choice(slot: Slot) -> Node {
    let field = slot.field;
    live(move || {
        let (shown, mut picks) = (slot.shown.get(), field.picks());
        let text = if field == Field::WrenchUnit {
            shown.text.as_deref().unwrap_or_default()
        } else {
            shown.text_or_default()
        };
        let chosen = field.pick_id(text).filter(|_| shown.problem.is_none()).unwrap_or(text.to_owned());
        // Picking what was assumed makes it given, and "Not known" takes that back.
        if [Field::Grade, Field::Lube].contains(&field) {
            let assumed = picks.iter().find(|pick| pick.id == chosen && shown.is_assumed);
            let assumed = assumed.map(|pick| Pick { group: "Assumed", ..pick.clone() });
            picks.splice(..0, assumed.or(shown.text.is_some().then(|| Pick::new("", "Not known", ""))));
        }
        if field == Field::WrenchUnit || chosen.is_empty() {
            picks.insert(0, Pick::new("", "Automatic", ""));
        }
        if picks.iter().all(|pick| pick.id != chosen) {
            picks.insert(0, Pick::new(text, &quoted(text), ""));
        }
        select("", slot.control(), &picks, &chosen, move |id| {
            // A choice would do nothing while the figures that replace it stand.
            let replaced: &[Field] = match field {
                Field::Lube => OWN_FRICTION_FIELDS,
                Field::Grade if id != "custom" => STRENGTH_FIELDS,
                Field::Tightening => Field::Scatter.rivals(),
                _ => &[],
            };
            let mut changes: Vec<Change> = replaced.iter().map(|field| (*field, None)).collect();
            changes.push((field, Some(id).filter(|id| !id.is_empty())));
            slot.app.apply(&changes);
        })
    })
}

pub fn several(slot: Slot) -> Node {
    let field = slot.field;
    live(move || {
        let chosen: Vec<String> =
            slot.shown.read().text_or_default().split(',').filter_map(|item| field.pick_id(item)).collect();
        let before = chosen.clone();
        let toggle: Rc<dyn Fn(String)> = Rc::new(move |toggled| {
            let ids =
                field.picks().into_iter().map(|pick| pick.id).filter(|id| before.contains(id) != (*id == toggled));
            slot.set(Some(ids.collect::<Vec<String>>().join(",")));
        });
        let option = |pick: Pick| {
            option_box(
                "checkbox",
                field.name(),
                pick.id.clone(),
                chosen.contains(&pick.id),
                pick.label.node(),
                toggle.clone(),
            )
        };
        option_group(
            "chips",
            field.label(),
            field.picks().into_iter().filter(|pick| pick.id != "custom").map(option).collect(),
        )
    })
}
