//! The Pattern view.

pub mod passes;

use super::Report;
use super::block::{Action, Block, Cell, Level, Table, quoted};
use super::examples::{JOINT_LOADS, PATTERN_LOADS, check_example_loads};
use super::joint::verdict::{Verdict, governing, verdict, without_preload};
use super::joint::{self, checks};
use super::output::Output;
use super::working::Working;
use crate::calc::joint::Joint;
use crate::calc::joint::check::{Bounds, Check, CheckKind, Checks, Gap};
use crate::calc::origin::Origin;
use crate::calc::pattern::layout::Layout;
use crate::calc::pattern::sweep::{Place, Sweep};
use crate::calc::pattern::{BoltForce, Pattern};
use crate::calc::units::{Force, Length};
use crate::fields::field::Field;
use crate::fields::link::Fields;
use crate::fields::read::Reader;
use crate::fields::read::pattern::{Case, Loading};
use crate::report::block::Finding;
use crate::report::code::Code;

/// As many bolt loads as can be checked between two keystrokes.
const LOADS_AT_ONCE: usize = 2000;

#[derive(Clone, Debug)]
pub struct Outcome {
    pub layout: Layout,
    pub pattern: Pattern,
    pub passes: Option<Vec<f64>>,
    pub loading: Option<Loading>,
    pub joint: Option<Joint>,
    /// None while there are loads left to check.
    pub sweep: Option<Sweep>,
}

pub fn fill(report: &mut Report, reader: &mut Reader, finished: Option<&Sweep>) {
    let mut joint = joint::read_joint(report, reader);
    let geometry = reader.pattern();
    let (loading, passes) = (reader.loading(geometry.as_ref().map(|(_, pattern)| pattern)), reader.passes());
    let Some((layout, pattern)) = geometry else { return };
    let reverses = loading.as_ref().is_some_and(|loading| pattern.shear_reverses(&loading.distributions));
    if let Some(joint) = joint.as_mut().filter(|_| reverses && !reader.fields.has(Field::ShearKind)) {
        joint.spec.slip.alternating = true;
        report.defaults.push((Field::ShearKind, "alternating".to_owned()));
        report.add_finding(Finding::new(
            Code::AlternatingShear,
            Level::Note,
            "The shear reverses between cases, so slip wants a safety of 1.8.".to_owned(),
        ));
    }
    let mut outcome = Outcome { layout, pattern, passes, loading, joint, sweep: finished.cloned() };
    if outcome.is_unfinished() {
        let mut sweep = Sweep::default();
        outcome.sweep = outcome.advance(&mut sweep, LOADS_AT_ONCE).then_some(sweep);
    }
    if let Some(sweep) = &outcome.sweep {
        report.add_result(Output::ShearMax, sweep.most_sheared.load.shear);
        report.add_result(Output::AxialMax, sweep.most_pulled.load.axial);
        if let (Some(joint), Some(worst)) = (&outcome.joint, outcome.checks()) {
            report.add_default(Field::Embedding, joint.embedding(sweep.most_sheared.load));
            checks::add_results(report, &worst);
            checks::add_findings(report, &worst, &|kind| format!(" at {}", outcome.where_words(kind)));
            joint::check_outside_method(report, joint, sweep.most_pulled.load);
        }
    }
    if let Some((spacing, tightening)) = outcome
        .pattern
        .spacing
        .zip(report.at_torque)
        .filter(|(spacing, tightening)| *spacing < tightening.bolt.head.width)
    {
        let (spacing, head) = (report.units.show(spacing), report.units.show(tightening.bolt.head.width));
        report.add_finding(Finding::new(
            Code::Crowded,
            Level::Warning,
            format!("Two bolts are {spacing} apart, but a head is {head} wide. Space them out, or take smaller bolts."),
        ));
    }
    check_example_loads(report, PATTERN_LOADS);
    add_assumptions(report, &outcome);
    report.verdict = outcome.verdict(report).or_else(|| without_preload(report));
    report.pattern = Some(Box::new(outcome));
}

fn add_assumptions(report: &mut Report, outcome: &Outcome) {
    let units = report.units;
    match outcome.layout {
        Layout::Circle { count, diameter } => {
            report.add_assumption(Field::Count, format!("{count} bolts"));
            report.add_assumption(Field::Circle, format!("on a {} circle", units.show_plain(diameter)));
        }
        Layout::Grid { columns, rows, dx, dy } => {
            let spacing = format!("{} × {} apart", units.show_plain(dx), units.show_plain(dy));
            for (pair, words) in [
                ([Field::Columns, Field::Rows], format!("{columns} × {rows} bolts")),
                ([Field::Dx, Field::Dy], spacing),
            ] {
                if let Some(field) = pair.into_iter().find(|field| report.fields.origin(*field) == Origin::Assumed) {
                    report.add_assumption(field, words);
                }
            }
        }
        Layout::Points(_) => {}
    }
}

impl Outcome {
    pub fn is_unfinished(&self) -> bool {
        self.loading.is_some() && self.sweep.is_none()
    }

    /// Takes `sweep` about `budget` loads further; true once it is finished.
    pub fn advance(&self, sweep: &mut Sweep, budget: usize) -> bool {
        self.loading
            .as_ref()
            .is_none_or(|loading| sweep.advance(&self.pattern, &loading.distributions, self.joint.as_ref(), budget))
    }

    /// Each check at its worst.
    pub fn checks(&self) -> Option<Checks> {
        self.joint.as_ref().and(self.sweep.as_ref()).map(|sweep| sweep.worst.map(|(check, _)| check))
    }

    fn place_of(&self, kind: CheckKind) -> Option<Place> {
        self.sweep.as_ref()?.worst.iter().find(|(check, _)| check.kind == kind).map(|(_, place)| *place)
    }

    /// The bolt and case where the load does most harm: the weakest check that it fails,
    /// else one that could not be made, else the least clamp to spare.
    pub fn worst(&self) -> Option<Place> {
        let sweep = self.sweep.as_ref()?;
        let checks = self.checks().map(Vec::from).unwrap_or_default();
        let among = |wanted: fn(&Check) -> bool| checks.iter().copied().filter(wanted).collect::<Vec<Check>>();
        let clamping = among(|check| check.kind.bounds() == Bounds::Least);
        let failing =
            governing(&among(|check| check.kind.depends_on_load() && check.state.fails())).map(|(kind, _)| kind);
        let unchecked = clamping.iter().any(|check| check.state.gap() == Some(Gap::SlipFriction));
        let kind = failing.or(governing(&clamping).map(|(kind, _)| kind).filter(|_| !unchecked));
        let most_loaded =
            if sweep.most_sheared.load.shear > Force::ZERO { sweep.most_sheared } else { sweep.most_pulled };
        kind.and_then(|kind| self.place_of(kind)).or(Some(most_loaded))
    }

    /// The forces on every bolt in the governing case.
    pub fn forces(&self) -> Option<Vec<BoltForce>> {
        let distribution = &self.loading.as_ref()?.distributions[self.worst()?.case];
        Some((0..self.pattern.bolts.len()).map(|bolt| self.pattern.force(distribution, bolt)).collect())
    }

    /// Empty when there is only one case.
    pub fn case_words(&self, case: usize) -> String {
        let Some(case) =
            self.loading.as_ref().filter(|loading| loading.cases.len() > 1).map(|loading| &loading.cases[case])
        else {
            return String::new();
        };
        match (&case.name, case.number) {
            (Some(name), number) => format!("case {number} {}", quoted(name)),
            (None, 0) => "the main load".to_owned(),
            (None, number) => format!("case {number}"),
        }
    }

    /// `bolt 3 in case 2 “braking”`
    pub fn place_words(&self, place: Place) -> String {
        let case = self.case_words(place.case);
        format!("bolt {}{}{case}", place.bolt + 1, if case.is_empty() { "" } else { " in " })
    }

    /// Where a check is at its worst.
    fn where_words(&self, kind: CheckKind) -> String {
        self.place_of(kind)
            .filter(|_| kind.depends_on_load())
            .map_or("every bolt".to_owned(), |place| self.place_words(place))
    }

    fn verdict(&self, report: &Report) -> Option<Verdict> {
        let (checks, worst) = (self.checks()?, self.worst()?);
        let mut verdict = verdict(report, &checks, None)?;
        verdict.text = format!("{} The load is worst at {}.", verdict.text, self.place_words(worst));
        let force = |force: Force| (force != Force::ZERO).then(|| report.units.write(force, 6));
        let mut changes = vec![
            (Field::View, Some("joint".to_owned())),
            (Field::Load, force(worst.load.axial)),
            (Field::LoadMin, force(worst.load.axial_min)),
            (Field::Shear, force(worst.load.shear)),
            (Field::ShearKind, self.joint.as_ref()?.spec.slip.alternating.then(|| "alternating".to_owned())),
        ];
        // A bolt's share of an example load is an example still.
        let mut examples = report.fields.examples();
        examples.retain(|field| !JOINT_LOADS.contains(field));
        examples.extend(JOINT_LOADS.iter().filter(|_| report.has_finding(Code::ExampleLoad)));
        changes.push(Fields::marking_examples(&examples));
        verdict.actions = vec![Action { label: format!("Open bolt {} in the Joint tab", worst.bolt + 1), changes }];
        Some(verdict)
    }
}

/// The greatest pull or shear, with where it is.
pub fn greatest(report: &Report, output: Output) -> Cell {
    let place = report.pattern.as_ref().and_then(|outcome| {
        let sweep = outcome.sweep.as_ref().filter(|_| report.amount(output) > Some(0.0))?;
        Some(outcome.place_words(if output == Output::ShearMax { sweep.most_sheared } else { sweep.most_pulled }))
    });
    Cell { detail: place.unwrap_or_default(), ..report.cell(output) }
}

pub fn checks_table(report: &Report) -> Vec<Block> {
    let outcome = report.pattern.as_deref();
    let place = |kind| Some(outcome?.where_words(kind));
    checks::table(report, outcome.and_then(Outcome::checks).as_ref().map(|checks| &checks[..]), &place)
}

pub fn forces_table(report: &Report) -> Vec<Block> {
    let Some((outcome, forces, worst)) =
        report.pattern.as_ref().and_then(|outcome| Some((outcome, outcome.forces()?, outcome.worst()?)))
    else {
        return Vec::new();
    };
    let units = report.units;
    // One unit down each column, and no figures that are only rounding.
    let largest = forces.iter().map(|force| force.shear().max(force.axial.abs())).fold(Force::ZERO, Force::max);
    let (force_unit, length_unit) = (units.unit(largest.into()), units.unit(Length(10.0).into()));
    let force = |force: Force| Cell {
        amount: Some(force.0),
        ..Cell::new(force_unit.show(if force.abs() < largest * 1e-9 { 0.0 } else { force.0 }, 3))
    };
    let length = |length: Length| Cell::new(length_unit.show(length.0, 3));
    let row = |(bolt, on): (usize, &BoltForce)| {
        let (at, marked) = (outcome.pattern.bolts[bolt], bolt == worst.bolt);
        let name = Cell { marked, ..Cell::detailed((bolt + 1).to_string(), if marked { "worst" } else { "" }) };
        vec![name, length(at.x), length(at.y), force(on.axial), force(on.shear())]
    };
    let table =
        Table::new("figures", &["Bolt", "x", "y", "Axial", "Shear"], forces.iter().enumerate().map(row).collect());
    let case = Some(outcome.case_words(worst.case))
        .filter(|case| !case.is_empty())
        .map(|case| Block::Text(format!("In {case}, which governs.")));
    case.into_iter().chain([Block::Table(table)]).collect()
}

/// For paper, where the form is not; empty for a single load, which the inputs list.
pub fn cases_table(report: &Report) -> Vec<Block> {
    let Some(outcome) = report.pattern.as_ref().filter(|_| report.fields.has(Field::Cases)) else { return Vec::new() };
    let row = |(index, case): (usize, &Case)| {
        let forces = case.load.force.map(|force| Cell::new(report.units.show_plain(force)));
        let moments = case.load.moment.map(|moment| Cell::new(report.units.show_plain(moment)));
        [&[Cell::new(outcome.case_words(index))][..], &forces, &moments].concat()
    };
    let rows = outcome.loading.iter().flat_map(|loading| &loading.cases).enumerate().map(row).collect();
    vec![Block::Table(Table::new("figures", &["Load case", "Fx", "Fy", "Fz", "Mx", "My", "Mz"], rows))]
}

pub fn working_blocks(report: &Report) -> Vec<Block> {
    let place = report.pattern.as_ref().and_then(|outcome| Some(outcome.place_words(outcome.worst()?)));
    let scope = place.map(|place| {
        Block::Text(format!("For {place}. A check that is worst elsewhere takes the same steps with that bolt's load."))
    });
    scope.into_iter().chain(working(report).blocks(report.units)).collect()
}

pub fn find_a_bolt(report: &Report) -> Vec<Block> {
    let ready = report.pattern.as_ref().and_then(|outcome| outcome.joint.as_ref().zip(outcome.sweep.as_ref()));
    ready.map(|(joint, sweep)| joint::find::table(report, joint, &sweep.deciding_loads())).unwrap_or_default()
}

/// From the governing case to the worst bolt's load, then that bolt's joint check.
pub fn working(report: &Report) -> Working {
    let mut working = Working::default();
    let Some((outcome, loading, worst)) =
        report.pattern.as_ref().and_then(|outcome| Some((outcome, outcome.loading.as_ref()?, outcome.worst()?)))
    else {
        return working;
    };
    let (pattern, distribution) = (&outcome.pattern, &loading.distributions[worst.case]);
    let (given, offset) = (loading.cases[worst.case].load, pattern.bolts[worst.bolt].from(pattern.centroid));
    let arm = pattern.arm(loading.at);
    for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
        working.given(&format!("F{name}"), given.force[axis]);
        working.given(&format!("M{name}"), given.moment[axis]);
        working.given(&format!("e{name}"), arm[axis]);
    }
    working.given("N", pattern.bolts.len() as f64);
    working.given("x", offset.x);
    working.given("y", offset.y);
    working.given("Σx²", pattern.xx);
    working.given("Σy²", pattern.yy);
    working.given("Σxy", pattern.xy);
    for (equation, moment) in Pattern::MOMENTS.iter().zip(distribution.load.moment) {
        working.step(equation, moment);
    }
    if pattern.bolts.len() > 1 {
        let force = pattern.force(distribution, worst.bolt);
        working.step(if pattern.is_line() { &Pattern::AXIAL_IN_LINE } else { &Pattern::AXIAL }, force.axial);
        working.step(&Pattern::MOMENT_SHEAR, pattern.moment_force(distribution, worst.bolt).shear());
        for (equation, shear) in Pattern::SHEAR.iter().zip([force.x, force.y, force.shear()]) {
            working.step(equation, shear);
        }
    }
    if let Some(joint) = &outcome.joint {
        joint::working::write(&mut working, report, &joint.under(worst.load));
    }
    working
}
