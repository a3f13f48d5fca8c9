//! The Joint view.

pub mod checks;
pub mod find;
mod limits;
mod spring_working;
pub mod verdict;
pub mod window;
pub mod working;

use super::block::{Action, Block, Cell, Level, lowered};
use super::examples::{JOINT_LOADS, check_example_loads};
use super::output::Output;
use super::{Report, tightening};
use crate::calc::joint::angle::TorquePlusAngle;
use crate::calc::joint::check::{Bounds, Check, CheckKind, Checks};
use crate::calc::joint::loaded::Loaded;
use crate::calc::joint::spec::{BoltLoad, Model};
use crate::calc::joint::springs::Springs;
use crate::calc::joint::window::Window;
use crate::calc::joint::{Joint, losses};
use crate::calc::torque::Tightening;
use crate::calc::units::{Compliance, Force};
use crate::fields::choices::{CONES, id_of};
use crate::fields::field::Field;
use crate::fields::link::Fields;
use crate::fields::read::Reader;
use crate::fields::read::joint::layers_text;
use crate::report::block::Finding;
use crate::report::code::Code;
pub use limits::check_outside_method;

#[derive(Clone, Debug)]
pub struct Outcome {
    pub joint: Joint,
    pub load: BoltLoad,
    pub checks: Checks,
    pub window: Option<Window>,
    pub angle: Option<TorquePlusAngle>,
}

impl Outcome {
    pub fn loaded(&self) -> Loaded<'_> {
        self.joint.under(self.load)
    }
}

pub fn fill(report: &mut Report, reader: &mut Reader) {
    let joint = read_joint(report, reader);
    let load = reader.bolt_load();
    let snug = reader.whole(|reader| Some(reader.number(Field::Snug)));
    let Some(joint) = joint else {
        report.verdict = verdict::without_preload(report);
        return;
    };
    add_springs(report, &joint);
    let Some(load) = load else { return };

    // With a further turn, no torque alone stands for a preload.
    let by_torque = joint.tightening.further_angle().is_none();
    let angle = snug.filter(|_| by_torque).and_then(|snug| reader.accept(TorquePlusAngle::new(&joint, snug)));
    let window = by_torque.then(|| Window::new(&joint, load));
    let outcome = Outcome { checks: joint.under(load).checks(), window, joint, load, angle };
    add_results(report, &outcome);
    checks::add_results(report, &outcome.checks);
    checks::add_findings(report, &outcome.checks, &|kind| {
        let part = checks::crushed_part(&outcome.joint).filter(|_| kind == CheckKind::PressureInside);
        part.map(|part| format!(", {part}")).unwrap_or_default()
    });
    check_outside_method(report, &outcome.joint, load);
    check_example_loads(report, JOINT_LOADS);
    report.verdict = verdict::of_joint(report, &outcome, false);
    report.joint = Some(Box::new(outcome));
}

/// The joint, with its derived defaults laid open.
pub fn read_joint(report: &mut Report, reader: &mut Reader) -> Option<Joint> {
    tightening::fill(report, reader, compliance);
    report.defaults.push((Field::Layers, layers_text(reader.fields)));
    if !reader.fields.has(Field::Joint) && reader.fields.has_any(&[Field::Base, Field::BaseTensile, Field::Engagement])
    {
        let text = "A tapped part is described, but the joint is checked as a bolt with a nut.".to_owned();
        report.add_finding(Finding::new(Code::UnusedField, Level::Warning, text).with_action(Action::set(
            "Use a tapped hole".to_owned(),
            Field::Joint,
            "tapped".to_owned(),
        )));
    }
    let joint = reader.joint(report.tightening.as_ref())?;
    let (geometry, cone) = (&joint.geometry, joint.springs.cone);
    report.add_default(Field::Length, geometry.length);
    report.add_default(Field::Shank, geometry.shank);
    report.add_default(Field::Chamfer, geometry.chamfer);
    report.add_default(Field::WasherOuter, geometry.washer.outer);
    report.add_default(Field::WasherThickness, geometry.washer.thickness);
    report.add_default(Field::BoltModulus, joint.springs.bolt_modulus);
    report.add_default(Field::BoltExpansion, losses::bolt_expansion(&joint.spec, joint.bolt()));
    report.add_default(Field::Temperature, joint.spec.service_temperature);
    if let Some(engagement) = geometry.engagement() {
        report.add_default(Field::Engagement, engagement);
    }
    if let Some(tensile) = joint.spec.base.tensile {
        report.add_default(Field::BaseTensile, tensile);
    }
    if let Some(endurance) = joint.shigley_endurance() {
        report.add_default(Field::Endurance, endurance);
    }
    if joint.spec.model.takes_body() {
        report.add_default(Field::Outer, cone.outer);
        report.add_default(Field::Support, cone.support);
        report.add_default(Field::ConeStart, cone.start);
    }
    report.defaults.push((Field::Cone, id_of(CONES, cone.shape).to_owned()));
    add_assumptions(report, &joint);
    Some(joint)
}

/// Default layers are no ground for a preload.
pub fn compliance(fields: &Fields, tightening: &Tightening) -> Option<Compliance> {
    Some(fields.get(Field::Layers).and_then(|_| Reader::new(fields).joint(Some(tightening)))?.springs.both())
}

fn add_assumptions(report: &mut Report, joint: &Joint) {
    let (spec, units) = (&joint.spec, report.units);
    let layers: Vec<String> = spec.layers.iter().map(|layer| units.show_plain(layer.thickness)).collect();
    report.add_assumption(Field::Layers, format!("{} of {} steel", layers.join(" + "), spec.layers[0].material.id));
    if let Some(engagement) = joint.geometry.engagement() {
        if !report.fields.has(Field::BaseTensile) {
            report.add_assumption(Field::Base, format!("tapped {} steel", spec.base.id));
        }
        if Reader::new(&report.fields).bolt_length().is_none() {
            report.add_assumption(Field::Engagement, format!("screwed in {}", units.show_plain(engagement)));
        }
    }
    if report.fields.has(Field::Washers) {
        report.add_assumption(Field::Washers, "washers".to_owned());
    }
    if let Some(friction) = spec.slip.friction {
        report.add_assumption(Field::MuSlip, format!("interface μ\u{a0}{}", units.show_plain(friction)));
    }
    if spec.model.takes_body() {
        report.add_assumption(Field::N, format!("load introduction {}", units.show_plain(spec.load_introduction)));
    }
    report.add_assumption(Field::Temperature, units.show_plain(spec.service_temperature));
}

fn add_springs(report: &mut Report, joint: &Joint) {
    let springs = &joint.springs;
    report.add_result(Output::BoltCompliance, springs.bolt);
    report.add_result(Output::PlateCompliance, springs.plates);
    report.add_result(Output::BoltStiffness, springs.bolt.stiffness());
    report.add_result(Output::PlateStiffness, springs.plates.stiffness());
    report.add_result(Output::LoadFactor, springs.load_factor);
    for (model, output) in [(Model::Vdi, Output::LoadFactorVdi), (Model::Shigley, Output::LoadFactorShigley)] {
        if let Ok(springs) = Springs::new(model, &joint.spec, joint.bolt(), &joint.geometry) {
            report.add_result(output, springs.load_factor);
        }
    }
    if let Some(loss) = joint.thermal_loss {
        report.add_result(Output::ThermalLoss, loss);
    }
    if let Some(stripping) = joint.stripping {
        report.add_result(Output::StripLoad, stripping.load);
        if joint.tightening.further_angle().is_none() {
            report.add_result(Output::StripTorque, joint.tightening.torque_for(stripping.load));
        }
    }
}

fn add_results(report: &mut Report, outcome: &Outcome) {
    let (joint, loaded) = (&outcome.joint, outcome.loaded());
    report.add_default(Field::Embedding, joint.embedding(outcome.load));
    report.add_result(Output::EmbeddingLoss, loaded.embedding_loss());
    if loaded.gap_in_preload_needed().is_none() {
        report.add_result(Output::PreloadNeeded, loaded.preload_needed());
    }
    if joint.thermal_loss.is_some() {
        report.add_result(Output::BoltLoad, loaded.greatest_bolt_load());
        report.add_result(Output::ClampLeft, loaded.clamp_left());
    }
    if let Some(stripping) = joint.stripping.filter(|stripping| stripping.load > Force::ZERO) {
        report.add_result(Output::EngagementNeeded, stripping.engagement_for(loaded.greatest_bolt_load()));
        report.add_result(Output::EngagementFull, stripping.engagement_for(stripping.bolt_breaks_at));
    }
    if let Some(least) =
        outcome.window.and_then(|window| window.least).filter(|_| loaded.gap_in_preload_needed().is_none())
    {
        report.add_result(Output::TorqueNeeded, joint.tightening.torque_for(least.preload));
    }
    if let Some(greatest) = outcome.window.and_then(|window| window.greatest) {
        report.add_result(Output::TorqueLimit, joint.tightening.torque_for(greatest.preload));
    }
    if let Some(angle) = outcome.angle {
        report.add_default(Field::Snug, angle.snug);
        report.add_result(Output::SnugTorque, angle.snug);
        // Past yield the bolt no longer stretches in proportion.
        if joint.tightening.yield_use() < 1.0 {
            report.add_result(Output::TurnAngle, angle.turn);
            report.add_result(Output::BoltStretch, angle.stretch);
        }
    }
}

/// For the Torque view, which must not be silent where the Joint view would fail the same inputs.
pub fn check_joint_for_torque(report: &mut Report) {
    let fields = report.fields.clone();
    let mut reader = Reader::new(&fields);
    let Some(joint) = (!Report::is_torque_only(&fields)).then(|| reader.joint(report.tightening.as_ref())).flatten()
    else {
        return;
    };
    let checks = joint.under(reader.bolt_load().unwrap_or_default()).checks();
    // Yield in tightening is the Torque view's own matter.
    let (of_parts, others): (Vec<Check>, Vec<Check>) = checks
        .into_iter()
        .filter(|check| check.state.fails() && check.kind != CheckKind::Tightening)
        .partition(|check| fields.describes_joint() && (check.kind == CheckKind::Strip || check.kind.is_pressure()));
    checks::add_findings(report, &of_parts, &|_| " for the parts in the Joint tab".to_owned());
    let unsaid: Vec<Check> =
        others.into_iter().filter(|check| !report.has_finding(checks::words(check.kind).code)).collect();
    if let Some((kind, _)) = verdict::governing(&unsaid) {
        let rests_on_given = fields.describes_joint() && (report.fit.is_none() || kind.bounds() == Bounds::Least);
        let (level, basis) = if rests_on_given { (Level::Warning, "") } else { (Level::Note, ", on what it assumes") };
        let text = format!("The Joint tab fails this{basis}: {}.", lowered(checks::words(kind).failure));
        report.add_finding(Finding::new(Code::JointFails, level, text));
    }
}

/// Where the greatest preload goes, each part with its share of it.
pub fn budget_cells(report: &Report) -> Vec<(&'static str, Cell)> {
    let Some(loaded) = report.joint.as_ref().map(|outcome| outcome.loaded()) else { return Vec::new() };
    let names = ["Left to clamp", "Load", "Temperature", "Embedding", "Scatter"];
    let cell = |part: Force| Cell { bar: Some(part / loaded.range.greatest), ..Cell::new(report.units.show(part)) };
    names.into_iter().zip(loaded.budget().map(cell)).collect()
}

pub fn torque_plus_angle(report: &Report) -> Vec<Block> {
    let remark = "Within the elastic range, from the computed compliances. No published example confirms the turn: try it on a real joint.";
    vec![report.rows(&[Output::SnugTorque, Output::TurnAngle, Output::BoltStretch]), Block::text(remark)]
}

pub fn load_factors(report: &Report) -> Vec<Block> {
    vec![report.rows(&[Output::LoadFactorVdi, Output::LoadFactorShigley])]
}

pub fn all_results(report: &Report) -> Vec<Block> {
    use Output::*;
    vec![report.rows(&[
        PreloadMin,
        PreloadMax,
        PreloadNeeded,
        EmbeddingLoss,
        ThermalLoss,
        BoltLoad,
        ClampLeft,
        BoltCompliance,
        PlateCompliance,
        BoltStiffness,
        PlateStiffness,
        LoadFactor,
        SafetyPressure,
        StripLoad,
        StripTorque,
        EngagementNeeded,
        EngagementFull,
    ])]
}
