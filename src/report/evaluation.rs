//! The one way from fields to a report.

use super::block::{Action, Finding, Level};
use super::code::Code;
use super::{Report, invalid, readings};
use crate::fields::choices::SYSTEMS;
use crate::fields::field::Field;
use crate::fields::link::Fields;
use crate::fields::read::Reader;

/// A report, with the view's own typed outcome behind it.
#[derive(Clone, Debug)]
pub struct Evaluation<T> {
    pub report: Report,
    pub outcome: T,
}

/// A view's calculation: it reads its fields, adds to the report, and gives its outcome.
pub type Fill<'a, T> = &'a dyn Fn(&mut Report, &mut Reader) -> T;

impl<T> Evaluation<T> {
    /// Each action that it offers has been tried.
    pub fn new(fields: &Fields, fill: Fill<T>) -> Evaluation<T> {
        let mut evaluation = calculate(fields, fill);
        evaluation.report.keep_advice_that_works(&|fields| calculate(fields, fill).report);
        evaluation
    }
}

impl<T: Default> Evaluation<T> {
    /// Nothing is calculated from a link that is too long to read.
    pub fn link_too_long() -> Evaluation<T> {
        let text = "This link is longer than 64 kB, so none of it was read. Ask for a shorter one, or start afresh.";
        let afresh = Action { label: "Start afresh".to_owned(), changes: vec![(Field::Size, None)] };
        let mut report = Report::empty(&Fields::default());
        report.add_finding(Finding::new(Code::Invalid, Level::Error, text.to_owned()).with_action(afresh));
        Evaluation { report, outcome: T::default() }
    }
}

/// For a view that calculates nothing from the fields.
pub fn without_results(fields: &Fields) -> Evaluation<()> {
    Evaluation::new(fields, &|_, _| ())
}

/// What the action leads to; none if that adds an error, or cannot be told at once.
pub fn try_action<T>(report: &Report, action: &Action, fill: Fill<T>) -> Option<Report> {
    report.after_action(action, &|fields| calculate(fields, fill).report)
}

fn calculate<T>(fields: &Fields, fill: Fill<T>) -> Evaluation<T> {
    let (mut report, mut reader) = (Report::empty(fields), Reader::new(fields));
    reader.choice(Field::Units, SYSTEMS);
    let outcome = fill(&mut report, &mut reader);
    readings::check_ambiguous_numbers(&mut report, &reader.doubts);
    invalid::fill(&mut report, &reader.invalid);
    Evaluation { report, outcome }
}
