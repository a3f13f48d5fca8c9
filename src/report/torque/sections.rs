//! What the closed sections of the Torque view show.

use crate::calc::catalog::heads::{Basis, Shape};
use crate::calc::catalog::lubricants::{LUBRICANTS, Lubricant};
use crate::calc::friction::FrictionSpec;
use crate::calc::standards::nasa5020::suitable_full_scale;
use crate::calc::structural::SteelCode;
use crate::calc::torque::Tightening;
use crate::calc::units::{Length, Stress, System, Torque, reaches_one};
use crate::fields::field::Field;
use crate::fields::number::plain;
use crate::fields::read::tightening::OWN_FRICTION_FIELDS;
use crate::fields::size::inch_fraction;
use crate::fields::unit::percent;
use crate::report::Report;
use crate::report::block::{Action, Block, Cell, Level, Table, pair};
use crate::report::output::Output;

fn tool_size(tightening: &Tightening) -> Vec<Cell> {
    let (head, thread) = (tightening.bolt.head, tightening.bolt.thread);
    let size = |flats: Length| match thread.system {
        System::Metric => format!("{}\u{a0}mm", plain(flats.0, 4)),
        System::Us => format!("{}\u{a0}in", inch_fraction(flats.inches())),
    };
    let text = match head.din_flats(thread) {
        _ if head.basis == Basis::Proportion => "not listed".to_owned(),
        Some(older) => format!("{} (DIN {})", size(head.flats), size(older)),
        None => size(head.flats),
    };
    match head.style.shape {
        Shape::Socket => pair("Hex key", text),
        Shape::Hex | Shape::Flange => pair("Socket", text),
    }
}

/// From the torque to the setting, one line a correction.
pub fn wrench_chain(report: &Report) -> Vec<Block> {
    let unit = report.wrench_unit();
    let mut rows = Vec::new();
    let both = report.at_torque.zip(report.wrench);
    if let Some((tightening, (wrench, _))) = both {
        rows.push(pair("Torque", report.on_wrench(tightening.torque.0)));
        if wrench.spec.drag > Torque::ZERO {
            rows.push(pair("Locknut drag", format!("+ {}", unit.show(wrench.spec.drag.0, 3))));
        }
        if wrench.spec.adapter > Length::ZERO {
            rows.push(pair("Adapter", format!("× {}", report.units.show(wrench.lever_ratio))));
        }
    }
    // With a given torque, the result itself is the headline.
    let setting = match report.fields.has(Field::Torque) {
        true => Cell::new(report.text(Output::WrenchSetting)),
        false => report.cell(Output::WrenchSetting),
    };
    rows.push(vec![Cell::new(Output::WrenchSetting.label()), Cell { marked: true, ..setting }]);
    if let Some((tightening, (wrench, _))) = both {
        let (least, greatest) = suitable_full_scale(wrench.setting(tightening.torque));
        rows.push(tool_size(&tightening));
        rows.push(pair(
            "Suits a wrench of",
            format!("{} to {} full scale", plain(unit.number(least.0), 3), unit.show(greatest.0, 3)),
        ));
    }
    vec![Block::pairs(rows)]
}

/// A glance at what the load does; the results themselves stand under "All results".
pub fn service(report: &Report) -> Vec<Block> {
    let outputs = [Output::BoltLoad, Output::ClampLeft, Output::SeparationLoad, Output::SafetyProof];
    vec![Block::pairs(outputs.map(|output| pair(output.label(), report.text(output))).into())]
}

pub fn lubricants(report: &Report) -> Vec<Block> {
    let Some(tightening) = &report.tightening else { return Vec::new() };
    let units = report.units;
    let row = |lubricant: &'static Lubricant| {
        let preset = FrictionSpec::preset(lubricant);
        let (torque, preload) = tightening.with_friction(&preset).ok()?;
        let proof_use = preload / tightening.bolt.proof_load();
        let over = reaches_one(proof_use);
        let share = format!("{}{} of proof", if over { "past proof: " } else { "" }, units.show(percent(proof_use)));
        Some(vec![
            Cell {
                marked: preset == FrictionSpec { origin: preset.origin, ..tightening.spec.friction },
                ..Cell::new(lubricant.name)
            },
            Cell { amount: Some(torque.0), ..Cell::new(units.show(torque)) },
            Cell {
                amount: Some(preload.0),
                level: over.then_some(Level::Error),
                ..Cell::detailed(units.show(preload), share)
            },
        ])
    };
    let (torque, preload) = (
        format!("Torque for {}", units.show(tightening.preload)),
        format!("Preload from {}", units.show(tightening.torque)),
    );
    vec![Block::Table(Table::new(
        "figures",
        &["Friction", &torque, &preload],
        LUBRICANTS.iter().filter_map(row).collect(),
    ))]
}

pub fn measurement(report: &Report) -> Vec<Block> {
    let Some(measured) = report.torque.measured else { return Vec::new() };
    let mut rows = vec![report.row(Output::KMeasured)];
    if measured.deviation.is_some() {
        rows.push(report.row(Output::KDeviation));
        let spread = format!("{} to {}", report.units.show(measured.least), report.units.show(measured.greatest));
        rows.push(pair(&format!("Spread of {} pairs", measured.count), spread));
    }
    rows.push(report.row(Output::MuMeasured));
    let nut_factor = plain(measured.nut_factor, 4);
    let take = Action::set(format!("Use K = {nut_factor}"), Field::K, nut_factor).clearing(OWN_FRICTION_FIELDS);
    vec![Block::pairs(rows), Block::Actions(vec![take])]
}

pub fn structural(report: &Report) -> Vec<Block> {
    let (Some(code), Some(least)) = (report.torque.code, report.value(Output::Pretension)) else {
        return vec![Block::text(
            "For A325 and A490 bolts, and for 8.8 and 10.9 in the EN 1090 sizes from M12 to M36, with coarse threads.",
        )];
    };
    let judged = |output: Output| {
        let short = report.amount(output).is_some_and(|ours| ours < least.amount);
        vec![
            Cell::new(format!("{} here", output.label())),
            Cell::detailed(report.text(output), if short { "below it" } else { "reaches it" }),
        ]
    };
    let rows = vec![
        report.row(Output::Pretension),
        judged(Output::Preload),
        judged(Output::PreloadMin),
        report.row(Output::TurnOfNut),
    ];
    let text = match code {
        SteelCode::Aisc => {
            "AISC 360 and RCSC. The turn is from snug, for an all-steel grip; it needs the bolt length, and above 12 d it is found by test."
        }
        SteelCode::En1090 => {
            "EN 1090-2, for preloadable assemblies. The turn is the combined method's second step; it needs the clamped thickness, up to 10 d."
        }
    };
    vec![
        Block::pairs(rows),
        Block::text(text),
        Block::text("On site, the code's own procedure governs, not a calculated torque."),
    ]
}

/// The figures that many other calculators take, each in one click.
pub fn handbook_figures(report: &Report) -> Vec<Block> {
    let mut actions = Vec::new();
    if report
        .tightening
        .is_some_and(|tightening| tightening.bolt.grade.id == "8.8" && tightening.bolt.strength.proof == Stress(580.0))
    {
        actions.push(Action::set("Use 600 MPa, as many charts do".to_owned(), Field::Proof, "600MPa".to_owned()));
    }
    if !report.fields.has(Field::Dkm) {
        actions.push(Action::set("Use 1.4 d, as handbooks do".to_owned(), Field::Dkm, "1.4d".to_owned()));
    }
    vec![Block::Actions(actions)]
}
