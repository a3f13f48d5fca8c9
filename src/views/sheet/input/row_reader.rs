//! From one record of a table to a row.

use super::columns::{Column, Meaning, narrowed, position};
use super::friction_columns::friction_text;
use super::torque_columns::{NOT_GIVEN, Role, TorqueCell, choose, is_blank, is_turn, mentions_torque, with_angle};
use crate::calc::catalog::threads::Thread;
use crate::csv::Record;
use crate::fields::choices::bare_name;
use crate::fields::digit_groups::{DecimalMark, settled};
use crate::fields::field::Field;
use crate::fields::number::parse_number;
use crate::fields::read::tightening::STRENGTH_FIELDS;
use crate::fields::size::{parse_size, size_id};
use crate::fields::tidy::tidy;
use crate::fields::torque::WrittenTorque;
use crate::fields::unit::Unit;
use crate::sheets::Row;

#[derive(Clone, Debug, PartialEq)]
pub struct ImportedRow {
    pub line: usize,
    /// It has more cells than the header, so none can be trusted; its text is kept as its note.
    pub overflows: bool,
    /// The columns that its torque comes from.
    pub torque_from: Vec<usize>,
    pub row: Row,
}

/// What the table as a whole says about each row.
pub struct RowReader<'a> {
    pub columns: &'a [Column],
    pub decimal_commas: bool,
    /// Some column holds torques, or may.
    pub lists_torques: bool,
    pub is_own_export: bool,
}

impl RowReader<'_> {
    pub fn read(&self, record: &Record) -> ImportedRow {
        let overflows = record.overflows(self.columns.len());
        let cell = |meaning| self.cell(record, meaning);
        let mut row = Row { name: cell(Meaning::Name).to_owned(), ..Row::default() };
        // An empty size is an error, where most other empty cells take their default.
        row.fields.set(Field::Size, Some(String::new()));
        if overflows {
            row.note = record.raw.trim().to_owned();
            return ImportedRow { line: record.line, overflows, torque_from: Vec::new(), row };
        }
        (row.quantity, row.note) = (narrowed(cell(Meaning::Quantity)), cell(Meaning::Note).to_owned());
        for (text, column) in record.cells.iter().zip(self.columns).filter(|(text, _)| !text.is_empty()) {
            let Some(Meaning::Field(field)) = column.meaning else { continue };
            let text = match field {
                Field::Size => size_text(column, &narrowed(text), cell(Meaning::Pitch)),
                _ if field.range().is_some() => self.figure(text),
                _ => narrowed(text),
            };
            row.fields.set(field, Some(tidy(field, &text, column.unit)));
        }
        if !cell(Meaning::Finish).is_empty() {
            let friction =
                friction_text(&narrowed(cell(Meaning::Finish)), &narrowed(cell(Meaning::Field(Field::Lube))));
            row.fields.set(Field::Lube, Some(tidy(Field::Lube, &friction, None)));
        }
        let torque_from = self.read_torque(record, &mut row);
        ImportedRow { line: record.line, overflows, torque_from, row }
    }

    fn cell<'r>(&self, record: &'r Record, meaning: Meaning) -> &'r str {
        position(self.columns, meaning).and_then(|at| record.cells.get(at)).map_or("", String::as_str)
    }

    fn figure(&self, cell: &str) -> String {
        if self.decimal_commas { settled(&narrowed(cell), DecimalMark::Comma) } else { narrowed(cell) }
    }

    /// Gives the columns that the torque comes from. Torques that are not taken go to the note.
    fn read_torque(&self, record: &Record, row: &mut Row) -> Vec<usize> {
        let row_unit = Unit::spelt(self.cell(record, Meaning::Unit));
        let cells = record.cells.iter().zip(self.columns).enumerate().filter(|(_, (cell, _))| !is_blank(cell));
        let torques: Vec<TorqueCell> = cells
            .filter_map(|(at, (cell, column))| match column.meaning {
                Some(Meaning::Torque(role)) => {
                    Some(TorqueCell::new(at, role, &column.title, row_unit.or(column.unit), &self.figure(cell)))
                }
                _ => None,
            })
            .collect();
        let is_angle = |(cell, column): &(&String, &Column)| match column.meaning {
            Some(Meaning::Angle) => !is_blank(cell) && *cell != "0",
            meaning => meaning == Some(Meaning::Note) && !self.is_own_export && is_turn(cell),
        };
        let angles: Vec<&String> =
            record.cells.iter().zip(self.columns).filter(is_angle).map(|(cell, _)| cell).collect();
        let Some(chosen) = choose(&torques) else {
            angles.iter().for_each(|angle| add_to_note(row, &format!("Angle: {angle}")));
            if !self.may_calculate(record, row, !angles.is_empty()) {
                row.fields.set(Field::Torque, Some(String::new()));
            }
            return Vec::new();
        };
        if let [only] = chosen.from[..] {
            match self.columns[only].meaning {
                Some(Meaning::Torque(Role::Greatest)) => add_to_note(row, "This torque is a maximum"),
                Some(Meaning::Torque(Role::Least)) => add_to_note(row, "This torque is a minimum"),
                _ => {}
            }
        }
        for at in torques.iter().map(|cell| cell.column).filter(|at| !chosen.used.contains(at)) {
            add_to_note(row, &format!("{}: {}", self.columns[at].title, record.cells[at]));
        }
        let text = match chosen.text.as_str() {
            NOT_GIVEN => String::new(),
            // A note may only repeat the turn that the torque has.
            text if angles.iter().all(|angle| **angle == row.note)
                && WrittenTorque::parse(text, None).is_ok_and(|torque| !torque.turns.is_empty()) =>
            {
                text.to_owned()
            }
            text => angles.iter().fold(text.to_owned(), |text, angle| with_angle(&text, &narrowed(angle))),
        };
        row.fields.set(Field::Torque, Some(text));
        chosen.from
    }

    /// For a row without a torque.
    fn may_calculate(&self, record: &Record, row: &Row, has_angle: bool) -> bool {
        if self.is_own_export || row.fields.has_any(Field::Torque.rivals()) {
            return true;
        }
        let is_remark = |column: &Column| matches!(column.meaning, None | Some(Meaning::Note | Meaning::Name));
        let mut remarks = record.cells.iter().zip(self.columns).filter(|(_, column)| is_remark(column));
        let has_basis = row.fields.has_any(&[Field::Grade, Field::Target]) || row.fields.has_any(STRENGTH_FIELDS);
        (has_basis || !self.lists_torques) && !has_angle && !remarks.any(|(cell, _)| mentions_torque(cell))
    }
}

fn add_to_note(row: &mut Row, remark: &str) {
    if !row.note.is_empty() {
        row.note.push_str("; ");
    }
    row.note.push_str(remark);
}

fn size_text(column: &Column, cell: &str, pitch: &str) -> String {
    let in_millimetres = column.unit.is_some_and(|unit| unit.id == "mm") && parse_number(cell).is_ok();
    let size = match (in_millimetres, pitch.is_empty()) {
        (true, true) => format!("{cell}mm"),
        (true, false) => with_pitch(&format!("M{cell}"), pitch),
        (false, _) => with_pitch(cell, pitch),
    };
    // Under “Thread”, `14mm` is not the spanner. An inch size keeps its open pitch.
    let names_thread = bare_name(&column.title).contains("thread") && size.ends_with("mm");
    let thread = parse_size(&size).ok().filter(|read| names_thread && read.length.is_none());
    thread.map_or(size, |read| size_id(read.thread))
}

fn with_pitch(size: &str, pitch: &str) -> String {
    let joined = format!("{size}{}{pitch}", if size.starts_with(['M', 'm']) { "x" } else { "-" });
    let is_same = |thread: Thread| {
        parse_number(pitch)
            .is_ok_and(|pitch| (pitch - thread.pitch.0).abs() < 1e-6 || (pitch - thread.per_inch()).abs() < 1e-6)
    };
    match parse_size(size) {
        _ if pitch.is_empty() => size.to_owned(),
        Ok(read) if is_same(read.thread) => read.write(),
        // The size has a pitch of its own, and another one here: neither may win silently.
        _ if parse_size(&joined).is_ok_and(|read| read.length.is_some()) => format!("{size} pitch {pitch}"),
        _ => joined,
    }
}
