//! One answer to "will it hold?".

use super::Outcome;
use super::checks::{governing_words, words};
use super::window::use_end;
use crate::calc::fit::Fit;
use crate::calc::joint::check::{Bounds, Check, CheckKind, Rating, weakest};
use crate::fields::choices::View;
use crate::fields::field::Field;
use crate::fields::read::pattern::LOAD_FIELDS;
use crate::report::Report;
use crate::report::block::{Action, Level};
use crate::report::code::Code;
use crate::report::examples::JOINT_LOADS;
use crate::report::output::Output;

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// `Note` if it holds.
    pub level: Level,
    pub title: String,
    /// Stays beside the title, where that rests on a load or a grade that nobody gave.
    pub proviso: String,
    pub text: String,
    pub actions: Vec<Action>,
}

impl Verdict {
    /// In `data-verdict` and in messages. Never renamed.
    pub fn name(&self) -> &'static str {
        match self.level {
            Level::Error => "fails",
            Level::Warning => "not-checked",
            Level::Note => "holds",
        }
    }
}

/// For a further turn whose preload is not known.
pub fn without_preload(report: &Report) -> Option<Verdict> {
    let (title, text) = ("Not checked".to_owned(), "No check can be made without the preload.".to_owned());
    (report.at_torque.is_some() && report.tightening.is_none()).then_some(Verdict {
        level: Level::Warning,
        title,
        proviso: String::new(),
        text,
        actions: Vec::new(),
    })
}

/// The weakest check; but an open joint is the cause of whatever else fails with it.
pub fn governing(checks: &[Check]) -> Option<(CheckKind, Rating)> {
    let opens = checks.iter().position(|check| check.kind == CheckKind::Separation && check.state.fails());
    weakest(opens.map_or(checks, |at| &checks[at..=at]))
}

/// Whether a maker's torque is being held against the strength of a grade that nobody gave.
pub fn is_of_assumed_grade(report: &Report, kind: CheckKind) -> bool {
    report.fit.is_some_and(|fit| fit != Fit::BeyondAll) && kind.is_of_bolt_strength()
}

impl Report {
    pub fn has_no_load(&self) -> bool {
        let loads = if self.view == View::Pattern {
            [&LOAD_FIELDS[..], &[Field::Cases]].concat()
        } else {
            JOINT_LOADS.to_vec()
        };
        !self.fields.has_any(&loads) && !self.fields.has(Field::ClampNeeded)
    }
}

/// `mend` replaces the governing check's usual advice.
pub fn verdict(report: &Report, checks: &[Check], mend: Option<String>) -> Option<Verdict> {
    let (kind, rating) = governing(checks)?;
    let weakest = format!("Weakest check: {}.", governing_words(kind, &rating, report.units));
    let unchecked = checks.iter().filter(|check| check.state.gap().is_some()).count();
    let (level, title, text) = if !rating.passes() && is_of_assumed_grade(report, kind) {
        (
            Level::Error,
            words(kind).failure,
            format!("{weakest} The grade is only assumed: give it before you doubt the torque."),
        )
    } else if !rating.passes() {
        (Level::Error, words(kind).failure, format!("{weakest} {}", mend.as_deref().unwrap_or(words(kind).mend)))
    } else if unchecked > 0 {
        (Level::Warning, "Not fully checked", format!("No check fails, but {unchecked} could not be made. {weakest}"))
    } else if report.has_finding(Code::Hot) || report.has_finding(Code::Cold) {
        (
            Level::Warning,
            "Not fully checked",
            format!("The checks pass, but with the strengths of room temperature. {weakest}"),
        )
    } else if report.has_finding(Code::OutsideMethod) {
        (
            Level::Warning,
            "Not fully checked",
            format!("The checks pass, but they are not made for such a joint. {weakest}"),
        )
    } else {
        (Level::Note, "The joint holds", weakest)
    };
    let assumed_grade = report.at_torque.filter(|_| !rating.passes() && is_of_assumed_grade(report, kind));
    let provisos = [
        assumed_grade.map(|tightening| format!("if it is grade {}", tightening.bolt.grade.name)),
        report.has_finding(Code::ExampleLoad).then(|| "on an example load".to_owned()),
        (rating.passes() && report.has_no_load()).then(|| "with no load given".to_owned()),
    ];
    let proviso = provisos.into_iter().flatten().collect::<Vec<String>>().join(", ");
    Some(Verdict { level, title: title.to_owned(), proviso, text, actions: Vec::new() })
}

pub fn of_joint(report: &Report, outcome: &Outcome, torque_mends: bool) -> Option<Verdict> {
    let (kind, _) = governing(&outcome.checks)?;
    let deeper = report
        .value(Output::EngagementNeeded)
        .filter(|_| kind == CheckKind::Strip)
        .map(|depth| report.units.show(depth));
    let mend = match (torque_mends, deeper) {
        (true, Some(depth)) => Some(format!("Tighten less, or screw in to a depth over {depth}.")),
        (false, Some(depth)) => Some(format!("Screw in to a depth over {depth}, or fit an insert.")),
        (true, None) if kind.bounds() == Bounds::Least => Some("Tightening more mends it.".to_owned()),
        (true, None) => Some("Tightening less mends it.".to_owned()),
        (false, None) => None,
    };
    verdict(report, &outcome.checks, mend)
}

/// Offers the torque that mends a failing joint, if one does.
pub fn add_mend(report: &mut Report) {
    let mended = report.joint.as_deref().and_then(|outcome| {
        let (kind, _) = governing(&outcome.checks).filter(|(_, rating)| !rating.passes())?;
        let action = use_end(report, outcome, kind.bounds())?;
        Some(Verdict { actions: vec![action], ..of_joint(report, outcome, true)? })
    });
    report.verdict = mended.or(report.verdict.take());
}
