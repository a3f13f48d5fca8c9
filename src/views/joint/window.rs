//! The torque window as a table, and the actions that aim at its ends.

use super::outcome::Outcome;
use super::results::fill;
use crate::calc::joint::check::Bounds;
use crate::calc::joint::window::End;
use crate::calc::torque::Drive;
use crate::calc::units::Torque;
use crate::fields::field::Field;
use crate::fields::number::{plain, round_with};
use crate::report::Report;
use crate::report::block::{Action, Block, Cell, Level, Table, lowered};
use crate::report::code::Code;
use crate::report::evaluation::{Evaluation, try_action};
use crate::report::examples::BOLT_LOADS;
use crate::report::joint::checks;
use crate::report::joint::verdict::{has_no_load, is_of_assumed_grade};
use crate::report::output::Output;

type Rounding = fn(f64) -> f64;

/// An end of the window, with the rounding that keeps a figure inside it.
fn end_of(outcome: &Outcome, bounds: Bounds) -> Option<(End, Rounding)> {
    match bounds {
        Bounds::Least => Some((outcome.window?.least?, f64::ceil)),
        Bounds::Greatest => Some((outcome.window?.greatest?, f64::floor)),
        Bounds::Neither => None,
    }
}

fn rounded_torque(report: &Report, outcome: &Outcome, bounds: Bounds) -> Option<(Torque, String)> {
    let (end, inwards) = end_of(outcome, bounds)?;
    let torque = outcome.joint.tightening.torque_for(end.preload);
    let unit = report.units.unit(torque.into());
    let rounded = unit.amount(round_with(unit.number(torque.0), 3, inwards));
    Some((Torque(rounded), unit.show(rounded, 3)))
}

/// Without a load, the least torque means nothing; and a maker's torque does not give way to Snug's assumptions.
fn rests_on_given(report: &Report, end: End) -> bool {
    match end.set_by.bounds() {
        Bounds::Least if has_no_load(report, BOLT_LOADS) => false,
        _ if report.written_torque.is_none() => true,
        Bounds::Least | Bounds::Neither => !report.has_finding(Code::ExampleLoad),
        Bounds::Greatest if end.set_by.is_of_bolt_strength() => !is_of_assumed_grade(report, end.set_by),
        Bounds::Greatest => report.fit.is_none() || report.fields.describes_joint(),
    }
}

/// Aims at one end, through whatever sets the preload now: a torque of Snug's must not pass for a given one.
/// None unless the joint then passes.
pub fn use_end(report: &Report, outcome: &Outcome, bounds: Bounds) -> Option<Action> {
    outcome.window.filter(|window| window.is_open)?;
    let (tightening, (end, inwards)) = (&outcome.joint.tightening, end_of(outcome, bounds)?);
    if !rests_on_given(report, end) {
        return None;
    }
    let (torque, words) = rounded_torque(report, outcome, bounds)?;
    let (label, preload) = (format!("Use {words}"), torque / tightening.arms.total());
    let action = match tightening.spec.drive {
        Drive::YieldUse(share) => {
            let percent = plain(round_with(100.0 * share * (end.preload / tightening.preload), 3, inwards), 3);
            Action::set(format!("Use {percent}\u{a0}% of yield"), Field::YieldUse, percent)
        }
        Drive::Target => {
            let percent = round_with(100.0 * (preload / tightening.bolt.proof_load()), 5, inwards);
            Action::set(label, Field::Target, plain(percent, 5))
        }
        Drive::Preload(_) => Action::set(label, Field::Preload, report.units.write(preload, 6)),
        Drive::Torque(_) => Action::set(label, Field::Torque, report.units.write(torque, 3)),
    };
    let after = try_action(report, &action, &fill)?;
    (!after.is_too_tight() && after.verdict.is_some_and(|verdict| verdict.level != Level::Error)).then_some(action)
}

pub fn table(Evaluation { report, outcome }: &Evaluation<Option<Outcome>>) -> Vec<Block> {
    let outcome = outcome.as_ref();
    if outcome.is_some_and(|outcome| outcome.window.is_none()) {
        return Vec::new();
    }
    let row = |output: Output, bounds: Bounds| {
        let found = outcome.filter(|_| report.value(output).is_some()).and_then(|outcome| {
            Some((outcome, end_of(outcome, bounds)?.0, rounded_torque(report, outcome, bounds)?.1))
        });
        let Some((outcome, end, text)) = found else {
            return vec![Cell::new(output.label()), report.cell(output), Cell::default()];
        };
        vec![
            Cell::detailed(output.label(), lowered(checks::words(end.set_by).name)),
            Cell { text, ..report.cell(output) },
            Cell::of_action(use_end(report, outcome, bounds)),
        ]
    };
    let rows = vec![row(Output::TorqueNeeded, Bounds::Least), row(Output::TorqueLimit, Bounds::Greatest)];
    let remark = match outcome {
        Some(outcome) if outcome.window.is_some_and(|window| !window.is_open) => {
            "No torque passes every check: change the bolt, the parts or the load."
        }
        Some(outcome) if outcome.checks.iter().any(|check| check.state.gap().is_some()) => {
            "The torque window, with scatter allowed for, but without the checks that lack data."
        }
        _ => "The torque window, with scatter allowed for.",
    };
    vec![Block::Table(Table::new("window", &[], rows)), Block::text(remark)]
}
