//! One answer to "will it hold?".

use super::Outcome;
use super::checks::{governing_words, words};
use super::window::use_end;
use crate::calc::joint::check::{Bounds, Check, CheckKind, Rating, weakest};
use crate::report::Report;
use crate::report::block::{Action, Level};
use crate::report::output::Output;

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// `Note` if it holds.
    pub level: Level,
    pub title: String,
    /// Stays beside the title; empty unless the load is an example.
    pub proviso: &'static str,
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
        proviso: "",
        text,
        actions: Vec::new(),
    })
}

/// The weakest check; but an open joint is the cause of whatever else fails with it.
pub fn governing(checks: &[Check]) -> Option<(CheckKind, Rating)> {
    let opens = checks.iter().position(|check| check.kind == CheckKind::Separation && check.state.fails());
    weakest(opens.map_or(checks, |at| &checks[at..=at]))
}

/// `mend` replaces the governing check's usual advice.
pub fn verdict(report: &Report, checks: &[Check], mend: Option<String>) -> Option<Verdict> {
    let (kind, rating) = governing(checks)?;
    let weakest = format!("Weakest check: {}.", governing_words(kind, &rating, report.style));
    let unchecked = checks.iter().filter(|check| check.state.gap().is_some()).count();
    let (level, title, text) = if !rating.passes() {
        (Level::Error, words(kind).failure, format!("{weakest} {}", mend.as_deref().unwrap_or(words(kind).mend)))
    } else if unchecked > 0 {
        (Level::Warning, "Not fully checked", format!("No check fails, but {unchecked} could not be made. {weakest}"))
    } else if report.has_finding("hot") || report.has_finding("cold") {
        (
            Level::Warning,
            "Not fully checked",
            format!("The checks pass, but with the strengths of room temperature. {weakest}"),
        )
    } else if report.has_finding("outside-method") {
        (
            Level::Warning,
            "Not fully checked",
            format!("The checks pass, but they are not made for such a joint. {weakest}"),
        )
    } else {
        (Level::Note, "The joint holds", weakest)
    };
    let proviso = if report.has_finding("example-load") { "on an example load" } else { "" };
    Some(Verdict { level, title: title.to_owned(), proviso, text, actions: Vec::new() })
}

pub fn of_joint(report: &Report, outcome: &Outcome, torque_mends: bool) -> Option<Verdict> {
    let (kind, _) = governing(&outcome.checks)?;
    let deeper = report
        .value(Output::EngagementNeeded)
        .filter(|_| kind == CheckKind::Strip)
        .map(|depth| report.style.show(depth));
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
