//! Advice is tried before it is offered.

use super::Report;
use super::block::{Action, Finding, Level};
use crate::fields::link::Fields;
use crate::report::code::Code;

/// The findings that say that the bolt is too tight.
pub const TIGHTNESS: [Code; 5] =
    [Code::OverProof, Code::ScatterOverProof, Code::Yields, Code::NearYield, Code::OverTarget];

/// From fields to a report whose own advice has not been tried.
type Evaluate<'a> = &'a dyn Fn(&Fields) -> Report;

impl Report {
    /// What the action leads to; none if that adds an error, or cannot be told at once.
    pub(super) fn after_action(&self, action: &Action, evaluate: Evaluate) -> Option<Report> {
        let mut fields = self.fields.clone();
        fields.apply(&action.changes);
        let after = evaluate(&fields);
        let is_error = |finding: &&Finding| finding.level == Level::Error;
        let was_there = |new: &Finding| self.findings.iter().filter(is_error).any(|old| old.code == new.code);
        (after.findings.iter().filter(is_error).all(was_there) && !after.is_unfinished).then_some(after)
    }

    /// Whether any warning or error says that the bolt is too tight.
    pub fn is_too_tight(&self) -> bool {
        self.findings.iter().any(|finding| finding.level != Level::Note && TIGHTNESS.contains(&finding.code))
    }

    /// Keeps the actions that remove their finding and add no error.
    pub(super) fn keep_advice_that_works(&mut self, evaluate: Evaluate) {
        for index in 0..self.findings.len() {
            let finding = &self.findings[index];
            // Bad input has no results yet, which its cure could make worse.
            if finding.code == Code::Invalid {
                continue;
            }
            let count = |report: &Report| report.findings.iter().filter(|other| other.code == finding.code).count();
            let mends =
                |action: &&Action| self.after_action(action, evaluate).is_some_and(|after| count(&after) < count(self));
            let mut kept: Vec<Action> = finding.actions.iter().filter(mends).cloned().collect();
            // Offering only the harmless reading would lead to it.
            if finding.is_question && kept.len() < finding.actions.len() {
                kept.clear();
            }
            self.findings[index].actions = kept;
        }
    }
}
