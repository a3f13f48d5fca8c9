//! The editor for layers, and for the tapped part's material.

use super::controls::{Control, select};
use super::number::NumberBox;
use super::{Shown, Slot};
use crate::fields::choices::{Pick, lookup_material, material_picks};
use crate::fields::entry::Draft;
use crate::fields::field::Range;
use crate::fields::layers::{MOST_LAYERS, split_layers};
use crate::fields::unit::DisplayUnits;
use crate::fields::vocabulary::{EXPANSION, MODULUS, PRESSURE, THICKNESS};
use crate::ui::kit::node::Node;
use crate::ui::kit::{Button, all, group, live, span};
use leptos::prelude::*;
use std::rc::Rc;

/// Thickness, material or modulus, limiting pressure, expansion.
type Parts = [String; 4];
type Change = dyn Fn(&mut Vec<Parts>);
const PARTS: [(&str, Range); 4] =
    [("Thickness", THICKNESS), ("Modulus", MODULUS), ("Limiting pressure", PRESSURE), ("Expansion", EXPANSION)];

fn split(layer: &str) -> Parts {
    let mut parts = layer.splitn(4, ':');
    [(); 4].map(|()| parts.next().unwrap_or_default().to_owned())
}

fn join([thickness, material @ ..]: &Parts) -> String {
    format!("{thickness}:{}", material.join(":").trim_end_matches(':'))
}

/// One layer, or the tapped part, being edited.
#[derive(Clone)]
struct Editor {
    title: String,
    parts: Parts,
    memories: [RwSignal<Option<Draft>>; 4],
    store: Rc<dyn Fn(Parts)>,
}

impl Editor {
    fn number(&self, shown: &Shown, index: usize, control: Control) -> Node {
        let is_optional = index > 1 && self.parts[index].is_empty();
        let invalid = !is_optional && PARTS[index].1.read(&self.parts[index], None).is_err();
        let (name, editor) = (format!("{}, {}", PARTS[index].0, self.title), self.clone());
        let (control, stored) =
            (Control { label: Some(name.clone()), invalid, ..control }, Some(self.parts[index].as_str()));
        let number = NumberBox {
            control,
            name: &name,
            range: PARTS[index].1,
            stored,
            default: "",
            required: true,
            takes_letters: false,
        };
        let store = move |typed: &Draft| {
            let mut parts = editor.parts.clone();
            // A mark that parts layers must not slip in; only a thickness may hold a comma.
            let marks: &[char] = if index == 0 { &[':', ';'] } else { &[':', ';', ','] };
            parts[index] = typed.stored.clone().unwrap_or_default().replace(marks, "_");
            (editor.store)(parts);
        };
        group("control", vec![number.render(shown, self.memories[index], Rc::new(store))])
    }

    fn material(&self, control: Control) -> Node {
        let (mut picks, editor) = (material_picks(), self.clone());
        picks.push(Pick::new("", "Custom…", ""));
        select("", control, &picks, lookup_material(&self.parts[1]).map_or("", |material| material.id), move |id| {
            let was = lookup_material(&editor.parts[1]).map(|material| DisplayUnits::METRIC.write(material.modulus, 6));
            let material = if id.is_empty() { was.unwrap_or_default() } else { id };
            (editor.store)([editor.parts[0].clone(), material, String::new(), String::new()]);
        })
    }

    /// The figures of a custom material, and any that replace a listed one's; up to this part.
    fn figures(&self, shown: &Shown, last: usize) -> Node {
        let is_custom = lookup_material(&self.parts[1]).is_none();
        let wanted = (1..=last).filter(|index| is_custom || (*index > 1 && !self.parts[*index].is_empty()));
        all(wanted
            .map(|index| {
                group("custom", vec![span("name", PARTS[index].0), self.number(shown, index, Control::default())])
            })
            .collect())
    }
}

pub fn layers(slot: Slot) -> Node {
    let memories = [(); MOST_LAYERS + 2].map(|()| [(); 4].map(|()| RwSignal::new(None)));
    live(move || {
        let shown = slot.shown.get();
        let layers: Rc<Vec<Parts>> = Rc::new(split_layers(shown.text_or_default()).into_iter().map(split).collect());
        let edited = |change: Box<Change>| {
            let layers = layers.clone();
            move || write(slot, &layers, &change)
        };
        let row = |(index, memories): (usize, &[RwSignal<Option<Draft>>; 4])| {
            let (title, all_layers) = (format!("layer {}", index + 1), layers.clone());
            let store = Rc::new(move |parts: Parts| write(slot, &all_layers, &|layers| layers[index] = parts.clone()));
            let editor = Editor { title: title.clone(), parts: layers[index].clone(), memories: *memories, store };
            let first = if index == 0 { Control { name: None, ..slot.control() } } else { Control::default() };
            let remove = Button {
                class: "quiet",
                label: Some(format!("Remove {title}")),
                disabled: layers.len() == 1,
                ..Button::new("✕")
            };
            group(
                "layer",
                vec![
                    editor.number(&shown, 0, first),
                    editor.material(Control::labelled(format!("Material, {title}"))),
                    remove.on_click(edited(Box::new(move |layers| drop(layers.remove(index))))),
                    editor.figures(&shown, 3),
                ],
            )
        };
        let add = Button { class: "quiet", disabled: layers.len() >= MOST_LAYERS, ..Button::new("+ Add a layer") };
        let rows = all(memories.iter().take(layers.len()).enumerate().map(row).collect());
        all(vec![rows, add.on_click(edited(Box::new(|layers| layers.extend(layers.last().cloned()))))])
    })
}

fn write(slot: Slot, layers: &[Parts], change: &dyn Fn(&mut Vec<Parts>)) {
    let mut layers = layers.to_vec();
    change(&mut layers);
    slot.set(Some(layers.iter().map(join).collect::<Vec<String>>().join(",")));
}

pub fn base(slot: Slot) -> Node {
    let memories = [(); 4].map(|()| RwSignal::new(None));
    live(move || {
        let shown = slot.shown.get();
        let store = Rc::new(move |parts: Parts| slot.set(Some(join(&parts)[1..].to_owned())));
        let editor = Editor {
            title: "tapped part".to_owned(),
            parts: split(&format!(":{}", shown.text_or_default())),
            memories,
            store,
        };
        group("material", vec![editor.material(slot.control()), editor.figures(&shown, 1)])
    })
}
