//! From fields to an outcome in words: results, findings, tables and working. No browser.

pub mod advice;
pub mod block;
pub mod chart;
pub mod code;
pub mod examples;
pub mod guide;
mod invalid;
pub mod joint;
pub mod message;
pub mod output;
pub mod pattern;
pub mod premise;
mod readings;
pub mod sheet;
pub mod tightening;
pub mod torque;
pub mod validation;
pub mod working;

use crate::calc::fit::Fit;
use crate::calc::origin::Origin;
use crate::calc::pattern::sweep::Sweep;
use crate::calc::torque::Tightening;
use crate::calc::units::Value;
use crate::calc::wrench::Wrench;
use crate::fields::choices::{SYSTEMS, VIEWS, View};
use crate::fields::field::Field;
use crate::fields::link::Fields;
use crate::fields::read::Reader;
use crate::fields::torque::WrittenTorque;
use crate::fields::unit::{DisplayUnits, Unit};
use crate::report::code::Code;
use block::{Action, Block, Cell, Finding, Level};
use output::Output;
use premise::Premise;

/// All that one view shows for one set of fields. A part that cannot be given is absent.
#[derive(Clone, Debug)]
pub struct Report {
    pub fields: Fields,
    pub view: View,
    pub units: DisplayUnits,
    pub results: Vec<(Output, Value)>,
    /// Worst first.
    pub findings: Vec<Finding>,
    /// What the empty fields came to, as they would be written.
    pub defaults: Vec<(Field, String)>,
    pub premises: Vec<Premise>,
    /// The bolt as the wrench clicks, before any further turn.
    pub at_torque: Option<Tightening>,
    /// The bolt once it is tight; none where a further turn leaves its preload unknown.
    pub tightening: Option<Tightening>,
    pub written_torque: Option<WrittenTorque>,
    /// For a given torque with neither grade nor target to judge it by.
    pub fit: Option<Fit>,
    pub wrench: Option<(Wrench, Option<&'static Unit>)>,
    pub torque: torque::Outcome,
    pub joint: Option<Box<joint::Outcome>>,
    pub pattern: Option<Box<pattern::Outcome>>,
    pub chart: Option<chart::Outcome>,
    /// For the Joint and Pattern views, once there is a joint to judge.
    pub verdict: Option<joint::verdict::Verdict>,
}

impl Report {
    /// A pattern with many load cases comes back unfinished: see `with_sweep`.
    pub fn new(fields: &Fields) -> Report {
        Report::with_sweep(fields, None)
    }

    /// `sweep` is the finished sweep of these same fields.
    pub fn with_sweep(fields: &Fields, sweep: Option<&Sweep>) -> Report {
        let mut report = Report::calculate(fields, sweep).with_tried_advice(&Report::untried);
        joint::verdict::add_mend(&mut report);
        report
    }

    /// Quicker than `new`, for where no action is shown.
    pub fn untried(fields: &Fields) -> Report {
        Report::calculate(fields, None)
    }

    fn calculate(fields: &Fields, sweep: Option<&Sweep>) -> Report {
        Report::filled(fields, &|report, reader| match report.view {
            View::Torque => {
                torque::fill(report, reader, joint::compliance);
                joint::check_joint_for_torque(report);
            }
            View::Joint => joint::fill(report, reader),
            View::Pattern => pattern::fill(report, reader, sweep),
            View::Chart => chart::fill(report, reader),
            View::Sheet | View::Validation => {}
        })
    }

    /// The same as `new`, from the Torque view's code alone; none if these fields need more.
    pub fn torque_only(fields: &Fields) -> Option<Report> {
        let untried =
            |fields: &Fields| Report::filled(fields, &|report, reader| torque::fill(report, reader, |_, _| None));
        Report::is_torque_only(fields).then(|| untried(fields).with_tried_advice(&untried))
    }

    pub fn is_torque_only(fields: &Fields) -> bool {
        fields.view() == View::Torque && !fields.has_joint_input() && fields.origin(Field::Load) == Origin::Assumed
    }

    /// No results, for the moment before the rest of the app has arrived.
    pub fn pending(fields: &Fields) -> Report {
        Report::filled(fields, &|_, _| {})
    }

    fn filled(fields: &Fields, fill: &dyn Fn(&mut Report, &mut Reader)) -> Report {
        let mut reader = Reader::new(fields);
        let view = reader.choice(Field::View, VIEWS).unwrap_or(View::Torque);
        reader.choice(Field::Units, SYSTEMS);
        let mut report = Report {
            fields: fields.clone(),
            view,
            units: fields.units(),
            results: Vec::new(),
            findings: Vec::new(),
            defaults: Vec::new(),
            premises: Vec::new(),
            at_torque: None,
            tightening: None,
            written_torque: None,
            fit: None,
            wrench: None,
            torque: torque::Outcome::default(),
            joint: None,
            pattern: None,
            chart: None,
            verdict: None,
        };
        fill(&mut report, &mut reader);
        readings::check_ambiguous_numbers(&mut report, &reader.doubts);
        invalid::fill(&mut report, &reader.invalid);
        report
    }

    /// The only result of a link that is too long to read.
    pub fn refused() -> Report {
        let text = "This link is longer than 64 kB, so none of it was read. Ask for a shorter one, or start afresh.";
        let afresh = Action { label: "Start afresh".to_owned(), changes: vec![(Field::Size, None)] };
        let refusal = Finding { actions: vec![afresh], ..Finding::new(Code::Invalid, Level::Error, text.to_owned()) };
        Report { findings: vec![refusal], ..Report::pending(&Fields::default()) }
    }

    fn add_result(&mut self, output: Output, value: impl Into<Value>) {
        self.results.push((output, value.into()));
    }

    /// What an empty field came to.
    fn add_default(&mut self, field: Field, value: impl Into<Value>) {
        self.defaults.push((field, self.units.write(value, 6)));
    }

    fn add_finding(&mut self, finding: Finding) {
        if !self.findings.contains(&finding) {
            let is_invalid = |finding: &Finding| finding.code == Code::Invalid;
            let rank = |finding: &Finding| (finding.level, !is_invalid(finding));
            let at = self.findings.partition_point(|other| rank(other) <= rank(&finding));
            self.findings.insert(at, finding);
        }
    }

    /// Whether a pattern still has loads to check.
    pub fn is_unfinished(&self) -> bool {
        self.pattern.as_ref().is_some_and(|pattern| pattern.is_unfinished())
    }

    pub fn value(&self, output: Output) -> Option<Value> {
        self.results.iter().find(|(given, _)| *given == output).map(|(_, value)| *value)
    }

    pub fn amount(&self, output: Output) -> Option<f64> {
        self.value(output).map(|value| value.amount)
    }

    /// The result as text; a dash if it cannot be given.
    pub fn text(&self, output: Output) -> String {
        match self.value(output) {
            Some(value) if output == Output::WrenchSetting => self.on_wrench(value.amount),
            Some(value) if output == Output::FurtherAngle => self.units.show_plain(value),
            Some(value) if matches!(output, Output::TorqueMin | Output::TorqueMax) => self.on_wrench(value.amount),
            Some(value) if output == Output::Torque && self.written_torque.is_some() => self.on_wrench(value.amount),
            Some(value) => self.units.show(value),
            None => "—".to_owned(),
        }
    }

    /// With the result in the other system of units as its detail.
    pub fn in_both_systems(&self, output: Output) -> Cell {
        let on_wrench = output == Output::WrenchSetting || (output == Output::Torque && self.written_torque.is_some());
        let other =
            if on_wrench && self.wrench_unit().system() != self.units.system { self.units } else { self.units.other() };
        Cell { detail: self.value(output).map(|value| other.show(value)).unwrap_or_default(), ..self.cell(output) }
    }

    /// The one place in a view where this result stands.
    pub fn cell(&self, output: Output) -> Cell {
        let origin = self.torque_origin().filter(|_| output == Output::WrenchSetting && self.value(output).is_some());
        Cell { output: Some(output), amount: self.amount(output), origin, ..Cell::new(self.text(output)) }
    }

    pub fn row(&self, output: Output) -> Vec<Cell> {
        vec![Cell::new(output.label()), self.cell(output)]
    }

    pub fn rows(&self, outputs: &[Output]) -> Block {
        Block::pairs(outputs.iter().map(|output| self.row(*output)).collect())
    }

    /// What an empty field stands for.
    pub fn default_of(&self, field: Field) -> &str {
        self.defaults.iter().find(|(derived, _)| *derived == field).map_or(field.spec().default, |(_, text)| text)
    }

    pub fn has_finding(&self, code: Code) -> bool {
        self.findings.iter().any(|finding| finding.code == code)
    }

    pub fn problem_at(&self, field: Field) -> Option<&Finding> {
        self.findings.iter().find(|finding| finding.field == Some(field))
    }

    /// One sentence for a screen reader.
    pub fn announcement(&self) -> String {
        let answer = match (&self.verdict, self.at_torque) {
            (Some(verdict), _) => format!("{} {}. {}", verdict.title, verdict.proviso, verdict.text),
            (None, Some(_)) if self.written_torque.is_some() => format!(
                "Set the wrench to {}. {} Preload {}. {}",
                self.text(Output::WrenchSetting),
                self.given_torque_line(),
                self.text(Output::Preload),
                self.torque_verdict().map_or("", |verdict| verdict.title())
            ),
            (None, Some(_)) => format!(
                "Torque {}, preload {}. {}",
                self.text(Output::Torque),
                self.text(Output::Preload),
                self.setting_line()
            ),
            (None, None) => String::new(),
        };
        match self.findings.first().filter(|finding| finding.level != Level::Note) {
            Some(worst) => format!("{answer} {}: {}", worst.level.name(), worst.text),
            None => answer,
        }
    }
}
