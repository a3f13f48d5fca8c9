//! The Chart view: sizes down, grades or lubricants across.

use super::input::{ChartSpec, usual_grades};
use crate::calc::catalog::grades::Grade;
use crate::calc::catalog::threads::Thread;
use crate::calc::friction::FrictionSpec;
use crate::calc::torque::{Drive, Method, Tightening, USUAL_TARGET};
use crate::calc::units::{Force, System, Torque, reaches_one};
use crate::csv::Writer;
use crate::fields::choices::{METHODS, SERIES, id_of, label_of, lookup_grade, lookup_lubricant};
use crate::fields::field::{Field, Scope};
use crate::fields::link::Fields;
use crate::fields::number::plain;
use crate::fields::read::Reader;
use crate::fields::read::tightening::{BOLT_BOUND_FIELDS, LIMIT_FIELDS, OWN_FRICTION_FIELDS, STRENGTH_FIELDS};
use crate::fields::size::{size_id, size_name};
use crate::fields::unit::{DisplayUnits, Unit, percent};
use crate::report::Report;
use crate::report::block::Finding;
use crate::report::block::{Block, Cell, Level, Table, lowered};
use crate::report::code::Code;
use crate::report::evaluation::Evaluation;
use crate::report::tightening::friction_words;
use strum::VariantArray;

#[derive(Clone, Debug)]
pub struct Outcome {
    spec: ChartSpec,
    /// What all cells share.
    fields: Fields,
    system: System,
    unit: Option<&'static Unit>,
    /// A cell is none where the size cannot have the given K.
    rows: Vec<(Thread, Vec<Option<Tightening>>)>,
}

/// The fields of the calculation that hold for every size.
fn shared_fields(fields: &Fields, spec: &ChartSpec) -> Fields {
    let mut shared = fields.only(&[Scope::Tightening]);
    let is_custom = spec
        .columns
        .iter()
        .map(String::as_str)
        .chain(fields.get(Field::Grade).filter(|_| spec.across == Field::Lube))
        .any(|id| id == "custom");
    let bound = BOLT_BOUND_FIELDS.iter().filter(|field| !(is_custom && STRENGTH_FIELDS.contains(field)));
    for field in bound.chain(LIMIT_FIELDS).chain(OWN_FRICTION_FIELDS.iter().filter(|_| spec.across == Field::Lube)) {
        shared.set(*field, None);
    }
    for field in [Field::Units, Field::WrenchUnit] {
        shared.set(field, fields.get(field).map(str::to_owned));
    }
    shared.set(Field::Size, spec.series.threads().first().map(|thread| size_id(*thread)));
    shared.set(spec.across, spec.columns.first().cloned());
    shared
}

/// The present fields with a cell's bolt in place of theirs, so that wrench, joint and pattern stay.
pub fn with_cell(fields: &Fields, cell: &Fields) -> Fields {
    let is_kept = |scope: &Scope| ![Scope::Page, Scope::Tightening].contains(scope);
    let mut merged = fields.only(&Scope::VARIANTS.iter().copied().filter(is_kept).collect::<Vec<Scope>>());
    merged.set(Field::Example, fields.get(Field::Example).map(str::to_owned));
    cell.given().for_each(|(field, text)| merged.set(field, Some(text.to_owned())));
    merged
}

pub fn evaluate(fields: &Fields) -> Evaluation<Option<Outcome>> {
    Evaluation::new(fields, &fill)
}

fn fill(report: &mut Report, reader: &mut Reader) -> Option<Outcome> {
    let series = Reader::new(reader.fields).series();
    report.defaults.push((Field::Series, id_of(SERIES, series).to_owned()));
    report.defaults.push((Field::Grades, usual_grades(series.system()).join(",")));
    report.defaults.push((Field::Grade, Grade::assumed(series.system()).to_owned()));
    let spec = reader.chart()?;
    let fields = shared_fields(reader.fields, &spec);
    report.units = fields.units();

    let mut shared = Reader::new(&fields);
    let read = shared.whole(|reader| {
        let unit = reader.wrench_unit();
        Some((reader.tightening_spec()?, unit))
    });
    reader.invalid.append(&mut shared.invalid);
    let (rule, unit) = read?;
    report.defaults.push((Field::Method, id_of(METHODS, rule.method).to_owned()));

    let cell = |thread: Thread, column: &String| match spec.across {
        Field::Grade => Tightening::new(&rule.for_bolt(thread, lookup_grade(column)?)).ok(),
        _ => {
            let mut rule = rule.for_bolt(thread, rule.bolt.grade);
            rule.friction = FrictionSpec::preset(lookup_lubricant(column)?);
            Tightening::new(&rule).ok()
        }
    };
    let rows = spec
        .series
        .threads()
        .iter()
        .copied()
        .map(|thread| (thread, spec.columns.iter().map(|column| cell(thread, column)).collect()))
        .collect();
    let chart = Outcome { rows, system: report.units.system, unit, fields, spec };
    if chart.cells().next().is_none() {
        reader.accept(Tightening::new(&rule));
    }
    if reader.fields.has_any(BOLT_BOUND_FIELDS) {
        let text = "A torque, preload, strength or diameter given for one bolt does not apply here: each size takes its standard's figures.";
        report.add_finding(Finding::new(Code::ChartIgnores, Level::Note, text.to_owned()));
    }
    Some(chart)
}

impl Outcome {
    fn cells(&self) -> impl Iterator<Item = &Tightening> {
        self.rows.iter().flat_map(|(_, cells)| cells.iter().flatten())
    }

    fn titles(&self) -> Vec<String> {
        let title = |id: &String| match self.spec.across {
            Field::Grade => lookup_grade(id).map(|grade| grade.name.to_owned()),
            _ => lookup_lubricant(id).map(|lubricant| lubricant.name.to_owned()),
        };
        self.spec.columns.iter().filter_map(title).collect()
    }

    fn torque_unit(&self, thread: Thread) -> &'static Unit {
        self.unit.unwrap_or(DisplayUnits::new(self.system, Some(thread)).unit(Torque::ZERO.into()))
    }

    /// The link that opens a cell's calculation.
    pub fn link(&self, thread: Thread, column: usize) -> String {
        let mut fields = self.fields.clone();
        fields.set(Field::Size, Some(size_id(thread)));
        fields.set(self.spec.across, Some(self.spec.columns[column].clone()));
        if fields.get(Field::Grade) != Some("custom") {
            STRENGTH_FIELDS.iter().for_each(|field| fields.set(*field, None));
        }
        fields.encode()
    }

    pub fn assumptions(&self) -> String {
        let Some(any) = self.cells().next() else { return String::new() };
        let (spec, units) = (&any.spec, DisplayUnits::METRIC);
        let rule = match spec.drive {
            Drive::YieldUse(share) => format!("{} of yield with torsion", units.show_plain(percent(share))),
            _ => format!(
                "{} of proof load (of yield where a grade has none)",
                units.show_plain(percent(spec.target.unwrap_or(USUAL_TARGET)))
            ),
        };
        let fixed = if self.spec.across == Field::Grade {
            friction_words(any)
        } else {
            format!("grade {}", spec.bolt.grade.name)
        };
        let (series, head) = (label_of(SERIES, self.spec.series), lowered(spec.bolt.head.name));
        format!("{series} · {fixed} · {rule} · {} · {head} head", label_of(METHODS, spec.method))
    }

    /// What to know about a cell, as a sign and in words.
    fn remark(tightening: &Tightening) -> Option<(&'static str, &'static str)> {
        match tightening.bolt {
            _ if reaches_one(tightening.yield_use().max(tightening.proof_use())) => {
                Some(("!", "reaches proof load or yield"))
            }
            bolt if !bolt.grade.covers(bolt.thread) => Some(("†", "size outside the grade's standard")),
            _ if Outcome::is_lowered(tightening) => Some(("‡", "target lowered to spare the bolt")),
            _ => None,
        }
    }

    fn is_lowered(tightening: &Tightening) -> bool {
        tightening.target_limit.is_some() && tightening.spec.drive == Drive::Target
    }

    fn is_estimate(tightening: &Tightening) -> bool {
        tightening.spec.method == Method::Vdi && tightening.bolt.mean_diameter_basis.is_estimate()
    }

    pub fn blocks(&self) -> Vec<Block> {
        let cell = |column: usize, cell: &Option<Tightening>| {
            let Some(tightening) = cell else { return Cell::new("—") };
            let (thread, sign) = (tightening.bolt.thread, Outcome::remark(tightening).map(|(sign, _)| sign));
            let torque = self.torque_unit(thread).show(tightening.torque.0, 3);
            let outside = !tightening.bolt.grade.covers(thread);
            let marks = [(sign == Some("!"), "!"), (outside, "†"), (Outcome::is_lowered(tightening), "‡")];
            let signs: String = marks.into_iter().filter_map(|(applies, mark)| applies.then_some(mark)).collect();
            Cell {
                amount: Some(tightening.torque.0),
                level: sign
                    .filter(|sign| *sign != "‡")
                    .map(|sign| if sign == "!" { Level::Error } else { Level::Note }),
                link: Some(self.link(thread, column)),
                ..Cell::detailed(
                    format!("{signs}{}{torque}", if signs.is_empty() { "" } else { "\u{a0}" }),
                    DisplayUnits::new(self.system, None).show(tightening.preload),
                )
            }
        };
        let row = |(thread, cells): &(Thread, Vec<Option<Tightening>>)| {
            let estimate = if cells.iter().flatten().any(Outcome::is_estimate) { "*" } else { "" };
            [Cell::new(size_name(*thread) + estimate)]
                .into_iter()
                .chain(cells.iter().enumerate().map(|(column, found)| cell(column, found)))
                .collect()
        };
        let head = ["Size".to_owned()].into_iter().chain(self.titles()).collect();
        let key = "Torque, then preload. † Size outside the grade's standard. ‡ Target lowered to spare the bolt. ! Reaches proof load or yield. * Estimate: the bearing face is unconfirmed.";
        vec![Block::Table(Table { kind: "chart", head, rows: self.rows.iter().map(row).collect() }), Block::text(key)]
    }

    /// For a spreadsheet: plain numbers, one unit a column.
    pub fn export(&self, separator: char) -> String {
        let units = DisplayUnits::new(self.system, None);
        let (torque_unit, force_unit) =
            (self.unit.unwrap_or(units.unit(Torque::ZERO.into())), units.unit(Force(1e4).into()));
        let mut writer = Writer::new(separator);
        writer.cell("Size");
        for title in self.titles() {
            writer.cell(&format!("{title} torque ({})", torque_unit.symbol));
            writer.cell(&format!("{title} preload ({})", force_unit.symbol));
        }
        writer.row(&["Remarks"]);
        for (thread, cells) in &self.rows {
            writer.cell(&size_name(*thread));
            let mut remarks =
                Vec::from_iter(cells.iter().flatten().any(Outcome::is_estimate).then(|| "estimate".to_owned()));
            for (cell, title) in cells.iter().zip(self.titles()) {
                writer.cell(&cell.map(|cell| plain(torque_unit.number(cell.torque.0), 3)).unwrap_or_default());
                writer.cell(&cell.map(|cell| plain(force_unit.number(cell.preload.0), 3)).unwrap_or_default());
                remarks.extend(cell.as_ref().and_then(Outcome::remark).map(|(_, remark)| format!("{title}: {remark}")));
            }
            writer.row(&[&remarks.join("; ")]);
        }
        writer.row(&[&self.assumptions()]);
        writer.finish()
    }
}
