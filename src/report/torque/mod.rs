//! The Torque view.

pub mod sections;

use super::block::{Block, Cell, Level};
use super::output::Output;
use super::tightening::JointCompliance;
use super::working::Working;
use super::{Report, examples, tightening};
use crate::calc::measurement::Measured;
use crate::calc::service::Service;
use crate::calc::standards::aisc360::turn_of_nut;
use crate::calc::standards::en1090::further_rotation;
use crate::calc::standards::vdi2230::tightening::YIELD_USE;
use crate::calc::structural::{SteelCode, pretension};
use crate::calc::torque::{Method, Tightening};
use crate::calc::units::Force;
use crate::fields::choices::SLOPED_FACES;
use crate::fields::field::Field;
use crate::fields::number::shown;
use crate::fields::read::Reader;
use crate::fields::unit::percent;
use crate::report::block::Finding;
use crate::report::code::Code;

#[derive(Clone, Debug, Default)]
pub struct Outcome {
    pub service: Option<Service>,
    pub measured: Option<Measured>,
    /// The steel construction code that lists this bolt.
    pub code: Option<SteelCode>,
}

pub fn fill(report: &mut Report, reader: &mut Reader, compliance: JointCompliance) {
    tightening::fill(report, reader, compliance);
    let service = reader.whole(|reader| {
        let load = reader.number(Field::Load).unwrap_or_default();
        Some((load, reader.number(Field::C)?))
    });
    report.torque.measured = reader.measured(report.at_torque.as_ref());
    let Some(at_torque) = report.at_torque else { return };
    add_bolt(report, &at_torque);
    add_structural(report, reader, &at_torque);
    let Some(tightening) = report.tightening else { return tightening::check_tightness(report, &at_torque, None) };
    report.torque.service = service.map(|(load, share)| Service { preload: tightening.preload, load, share });

    add_results(report, &tightening);
    tightening::check_tightness(report, &tightening, report.torque.service);
    check_separation(report, &tightening);
    if let Some(service) = report.torque.service.filter(|service| service.load > Force::ZERO) {
        report.add_assumption(Field::C, format!("bolt's share of the load {}", report.units.show_plain(service.share)));
        examples::check_example_loads(report, &[Field::Load]);
    }
}

/// What does not depend on the preload.
fn add_bolt(report: &mut Report, tightening: &Tightening) {
    report.add_result(Output::StressArea, tightening.bolt.area);
    report.add_result(Output::ProofLoad, tightening.bolt.proof_load());
    report.add_result(Output::TargetPreload, tightening.target_preload());
    if let Some(measured) = report.torque.measured {
        report.add_result(Output::KMeasured, measured.nut_factor);
        report.add_result(Output::MuMeasured, measured.friction);
        if let Some(deviation) = measured.deviation {
            report.add_result(Output::KDeviation, deviation);
        }
    }
}

fn add_results(report: &mut Report, tightening: &Tightening) {
    let (bolt, preload) = (&tightening.bolt, tightening.preload - tightening.turn_gain);
    for (method, outputs) in [
        (Method::Vdi, [Output::TorqueVdi, Output::PreloadVdi]),
        (Method::NutFactor, [Output::TorqueK, Output::PreloadK]),
    ] {
        let (torque, preload) = tightening.by(method);
        report.add_result(outputs[0], torque);
        report.add_result(outputs[1], preload);
    }
    report.add_result(Output::TorquePitch, preload * tightening.arms.pitch);
    report.add_result(Output::TorqueThread, preload * tightening.arms.thread);
    report.add_result(Output::TorqueHead, preload * tightening.arms.head);
    report.add_result(Output::Stress, tightening.stress());
    report.add_result(Output::ProofUse, percent(tightening.proof_use()));
    report.add_result(Output::YieldMargin, tightening.yield_margin());
    report.add_result(Output::YieldUse, percent(tightening.yield_use()));
    if let Some(service) = report.torque.service {
        report.add_result(Output::BoltLoad, service.bolt_load());
        report.add_result(Output::ClampLeft, service.clamp_left());
        report.add_result(Output::SeparationLoad, service.separation_load());
        report.add_result(Output::SafetyProof, bolt.proof_load() / service.bolt_load());
    }
}

fn add_structural(report: &mut Report, reader: &mut Reader, tightening: &Tightening) {
    let Some((code, least)) = pretension(&tightening.bolt) else { return };
    let diameter = tightening.bolt.thread.diameter;
    report.torque.code = Some(code);
    report.add_result(Output::Pretension, least);
    let turn = reader.whole(|reader| match code {
        SteelCode::Aisc => {
            let faces = reader.choice(Field::Faces, SLOPED_FACES);
            turn_of_nut(reader.bolt_length()?, diameter, faces?)
        }
        SteelCode::En1090 => further_rotation(reader.number(Field::Grip)?, diameter),
    });
    if let Some(turn) = turn {
        report.add_result(Output::TurnOfNut, turn);
    }
}

fn check_separation(report: &mut Report, tightening: &Tightening) {
    let (units, range) = (report.units, tightening.range());
    let Some(service) = report.torque.service else { return };
    let loosest = Service { preload: range.least, ..service };
    if service.separates() {
        let opens_at = units.show(service.separation_load());
        report.add_finding(Finding::new(
            Code::Separates,
            Level::Error,
            format!(
                "The joint opens at {opens_at}, so the bolt carries the whole load. Use more preload or more bolts."
            ),
        ));
    } else if loosest.separates() {
        let opens_at = units.show(loosest.separation_load());
        report.add_finding(Finding::new(
            Code::ScatterSeparates,
            Level::Warning,
            format!("At the bottom of the scatter the joint opens at {opens_at}. Use more preload or more bolts."),
        ));
    }
}

/// The leading result by VDI 2230 and by K, and then the two that are the same by both.
fn by_method(report: &Report) -> [[Output; 2]; 2] {
    let (torques, preloads) = ([Output::TorqueVdi, Output::TorqueK], [Output::PreloadVdi, Output::PreloadK]);
    if report.fields.has(Field::Torque) { [preloads, torques] } else { [torques, preloads] }
}

/// One method's figure; the one that does not lead has its difference from the other.
pub fn method_cell(report: &Report, method: Method) -> Cell {
    let [vdi, by_k] = by_method(report)[0];
    let (own, other) = if method == Method::Vdi { (vdi, by_k) } else { (by_k, vdi) };
    let follows = report.tightening.is_some_and(|tightening| tightening.spec.method != method);
    let detail = match report.amount(own).zip(report.amount(other)).filter(|_| follows) {
        Some((own, other)) => match ((own / other - 1.0) * 100.0).round() {
            0.0 => "the same".to_owned(),
            excess => format!(
                "{}{}\u{a0}%",
                if excess > 0.0 { "+" } else { "" },
                shown(excess, if excess.abs() < 10.0 { 1 } else { 2 })
            ),
        },
        None => String::new(),
    };
    Cell { detail, ..report.cell(own) }
}

/// Pitch, thread and head, each with its share of the torque.
pub fn share_cells(report: &Report) -> Vec<(&'static str, Cell)> {
    let cell = |output: Output| {
        let share = report.amount(output).zip(report.amount(Output::Torque)).map(|(part, whole)| part / whole);
        let detail = share.map(|share| format!("{}\u{a0}%", (share * 100.0).round())).unwrap_or_default();
        (output.label(), Cell { detail, bar: share, ..report.cell(output) })
    };
    [Output::TorquePitch, Output::TorqueThread, Output::TorqueHead].map(cell).into()
}

pub fn all_results(report: &Report) -> Vec<Block> {
    use Output::*;
    let [vdi, by_k] = by_method(report)[1];
    vec![report.rows(&[
        StressArea,
        ProofLoad,
        TargetPreload,
        PreloadMin,
        PreloadMax,
        Stress,
        YieldMargin,
        YieldUse,
        BoltLoad,
        ClampLeft,
        SeparationLoad,
        SafetyProof,
        vdi,
        by_k,
    ])]
}

pub fn working(report: &Report) -> Working {
    let mut working = Working::default();
    let Some(tightening) = &report.tightening else { return working };
    tightening::working::write(&mut working, tightening, report.wrench.map(|(wrench, _)| wrench));
    working.step(&Tightening::STRESS, tightening.stress());
    working.step(&Tightening::YIELD_MARGIN, tightening.yield_margin());
    let (friction, drag) = (tightening.friction.thread, tightening.spread.tool.drag);
    tightening::working::tightening_stress(&mut working, &tightening.bolt, tightening.preload, friction, drag);
    working.step(&YIELD_USE, percent(tightening.yield_use()));
    if let Some(service) = report.torque.service.filter(|_| report.fields.has(Field::Load)) {
        working.given("Pe", service.load);
        working.given("C", service.share);
        working.step(&Service::SEPARATION_LOAD, service.separation_load());
        working.step(&Service::BOLT_LOAD, service.bolt_load());
        working.step(&Service::CLAMP_LEFT, service.clamp_left());
        working.step(&Service::PROOF_SAFETY, tightening.bolt.proof_load() / service.bolt_load());
    }
    working
}

/// What a target is usually chosen for.
pub fn target_band(target: f64) -> &'static str {
    match target {
        ..0.5 => "Below 50 %: light duty; it may work loose.",
        ..0.6 => "50–60 %: gaskets and non-critical joints.",
        ..0.7 => "60–70 %: general use.",
        ..=0.8 => "70–80 %: the usual target.",
        ..=0.9 => "80–90 %: only with angle or stretch control.",
        _ => "Above 90 %: single-use bolts.",
    }
}
