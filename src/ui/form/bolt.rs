//! The part of the form that describes the bolt, which all views share.

use super::{field, fields, fields_if, section, segments, unseen_fields};
use crate::fields::choices::{Pick, lookup_grade};
use crate::fields::field::Field::{self, *};
use crate::fields::number::plain;
use crate::fields::read::tightening::{LIMIT_FIELDS, OWN_FRICTION_FIELDS, STRENGTH_FIELDS};
use crate::figures::wrench;
use crate::report::Report;
use crate::report::examples::drive_by;
use crate::report::torque::{sections, target_band};
use crate::ui::kit::blocks::from_report;
use crate::ui::kit::node::{IntoNode, Node};
use crate::ui::kit::section::Section;
use crate::ui::kit::{all, by_key, figure, live, paragraph, when};
use crate::ui::state::App;
use leptos::prelude::*;

const FRICTION_AND_SCATTER: &[Field] = &[K, Mu, MuThread, MuHead, FrictionIs, Tightening, Scatter, Alpha];
const HEAD_AND_AREA: &[Field] = &[Head, Bearing, Hole, Dkm, Area];
const WRENCH: &[Field] = &[WrenchUnit, Drag, Wrench, Adapter, AdapterAngle];
const DRIVES: [(Field, &str); 4] =
    [(Target, "% proof"), (Torque, "Torque"), (Preload, "Preload"), (YieldUse, "% yield")];

fn is_custom(report: &Report) -> bool {
    report.fields.get(Grade).and_then(lookup_grade).is_some_and(|grade| grade.is_custom())
}

fn drive(report: &Report) -> Field {
    Torque.rivals().iter().copied().find(|rival| report.fields.has(*rival)).unwrap_or(Target)
}

fn target_slider(app: App) -> Node {
    live(move || {
        let report = app.report();
        let text = report.fields.get(Target).unwrap_or(report.default_of(Target));
        let target = Target.range().and_then(|range| range.read(text, None).ok());
        let slider = view! {
            <input
                type="range"
                class="slider"
                aria-label="Target slider, % of proof load"
                min="40"
                max="100"
                prop:value=plain(target.unwrap_or(0.75) * 100.0, 4)
                on:input=move |event| app.set(Target, Some(event_target_value(&event)))
            />
        };
        all(vec![slider.node(), paragraph("band", target.map_or("", target_band))])
    })
}

/// Size, grade, friction, and what sets the preload.
pub fn choices(app: App, with_slider: bool) -> Vec<Node> {
    let driven_by = by_key(
        move || drive(&app.report()).name(),
        move |chosen| {
            let picks = DRIVES.iter().map(|(field, label)| Pick::new(field.name(), label, "")).collect();
            segments("drive", "What sets the preload", picks, chosen, move |name| {
                let changes = drive_by(&app.report(), Field::named(&name).unwrap_or(Target));
                app.apply(&changes);
            })
        },
    );
    let given = Torque
        .rivals()
        .iter()
        .map(|rival| when(move || app.report().fields.has(*rival), move || field(app, *rival)))
        .collect();
    let slider = when(move || with_slider && drive(&app.report()) == Target, move || target_slider(app));
    vec![
        fields(app, &[Size, Grade]),
        fields_if(app, is_custom, STRENGTH_FIELDS),
        field(app, Lube),
        all(given),
        field(app, Target),
        slider,
        driven_by,
    ]
}

pub fn at_the_wrench(app: App) -> Node {
    let outcome = all(vec![figure(app, "", wrench::draw), from_report(app, sections::wrench_chain)]);
    section(app, "At the wrench: crowfoot, locknut", WRENCH, Some(outcome))
}

pub fn friction_and_scatter(app: App) -> Node {
    section(app, "Own friction, tightening, scatter", FRICTION_AND_SCATTER, None)
}

pub fn range_from_limits(app: App) -> Node {
    let remark = paragraph(
        "remark",
        "Limits of μ replace the scatter; one that is left empty gives about as much. Drag and tolerance add to it.",
    );
    section(app, "Range from limits", LIMIT_FIELDS, Some(remark))
}

pub fn head_and_strength(app: App) -> Node {
    let content = vec![
        unseen_fields(app, HEAD_AND_AREA),
        when(move || app.painted.get() && !is_custom(&app.report()), move || fields(app, STRENGTH_FIELDS)),
        from_report(app, sections::handbook_figures),
    ];
    Section::new(app, "Head, hole and strength")
        .holding(&[Head, Bearing, Hole, Dkm, Area, Proof, Yield, Tensile])
        .with(content)
}

/// The bolt's inputs for paper: those that always count, and any other that was given.
pub fn printed(report: &Report) -> Vec<Field> {
    let has_own_friction = report.fields.has_any(OWN_FRICTION_FIELDS);
    let always = [Size, Grade, Head, Lube, Method, Target, K, MuThread, MuHead, Scatter, Proof, Yield, Bearing, Hole];
    let given = [Torque.rivals(), &[FrictionIs, Tightening, Alpha, Tensile, Area, Dkm], LIMIT_FIELDS, WRENCH].concat();
    let always = always.into_iter().filter(|field| *field != Lube || !has_own_friction);
    always.chain(given.into_iter().filter(|field| report.fields.has(*field))).collect()
}
