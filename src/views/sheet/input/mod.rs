//! From a CSV or TSV file, or pasted cells, to rows.

pub mod columns;
mod decode;
mod friction_columns;
mod refusal;
mod row_reader;
pub mod torque_columns;

use crate::csv::{Record, Records};
use crate::fields::choices::bare_name;
use crate::fields::digit_groups::shows_decimal_comma;
use crate::fields::field::Field;
use crate::fields::number::parse_number;
use crate::fields::problem::Problem;
use crate::fields::size::parse_size;
use crate::fields::unit::Unit;
use crate::sheets::stored::{self};
use crate::sheets::{Book, LARGEST_BACKUP, LARGEST_TABLE, MOST_ROWS, Sheet};
use columns::{Column, Meaning, RESULT_MARK, heading, narrowed, position};
use decode::decode;
pub use refusal::Refusal;
pub use row_reader::ImportedRow;
use row_reader::RowReader;
use torque_columns::{Role, Unnamed, is_blank as is_blank_cell, is_figure, judge_unnamed, role_of};

#[derive(Clone, Debug, PartialEq)]
pub enum Contents {
    Table(Imported),
    Backup(Book),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Imported {
    pub columns: Vec<Column>,
    pub rows: Vec<ImportedRow>,
    /// Columns of unknown figures, in a table without torques.
    pub may_be_torques: Vec<usize>,
    pub assumed_windows: bool,
    pub decimal_commas: bool,
}

/// How far down a header is looked for, below titles and empty rows.
const HEADER_SEARCH: usize = 50;
const MOST_COLUMNS: usize = 500;

/// Of columns that mean the same, the first counts; but every torque and angle does, and sizes are settled later.
fn columns_of(titles: &[String]) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    for title in titles.iter().take(MOST_COLUMNS) {
        let is_new = |meaning: Meaning| {
            matches!(meaning, Meaning::Torque(_) | Meaning::Angle | Meaning::Field(Field::Size))
                || position(&columns, meaning).is_none()
        };
        let found = heading(&narrowed(title)).filter(|(meaning, _)| is_new(*meaning));
        columns.push(Column {
            title: title.clone(),
            meaning: found.map(|found| found.0),
            unit: found.and_then(|found| found.1),
        });
    }
    columns
}

struct Header {
    separator: char,
    line: usize,
    columns: Vec<Column>,
}

/// The separator and line at which most headings are known, a size among them.
fn find_header(text: &str) -> Option<Header> {
    let first = text.lines().next()?.trim_matches('"').to_ascii_lowercase();
    let declared = first.strip_prefix("sep=").and_then(|rest| rest.chars().next());
    let (mut best, mut most_known) = (None, 0);
    for separator in declared.into_iter().chain([',', ';', '\t', '|']) {
        let filled =
            Records::new(text, separator).take(20 * HEADER_SEARCH).flatten().filter(|record| !is_blank(record));
        for record in filled.take(HEADER_SEARCH) {
            let columns = columns_of(&record.cells);
            let known = columns.iter().filter(|column| column.meaning.is_some()).count();
            if position(&columns, Meaning::Field(Field::Size)).is_some() && known > most_known {
                (best, most_known) = (Some(Header { separator, line: record.line, columns }), known);
            }
        }
    }
    best
}

fn is_blank(record: &Record) -> bool {
    record.cells.iter().all(String::is_empty)
}

fn filled_cells<'a>(records: &[&'a Record], column: usize) -> Vec<&'a str> {
    records
        .iter()
        .filter_map(|record| record.cells.get(column))
        .filter(|cell| !cell.is_empty())
        .map(String::as_str)
        .collect()
}

/// A row of units under the header belongs to it.
fn take_row_of_units(columns: &mut Vec<Column>, records: &mut Vec<Record>) {
    let is_unit = |cell: &String| Unit::spelt(cell.trim_matches(['(', ')', '[', ']'])).is_some();
    let is_row_of_units =
        |cells: &[String]| cells.iter().any(is_unit) && cells.iter().all(|cell| is_unit(cell) || is_blank_cell(cell));
    if records.first().is_some_and(|first| is_row_of_units(&first.cells)) {
        let mut units = records.remove(0).cells;
        units.iter_mut().filter(|cell| !is_unit(cell)).for_each(String::clear);
        let title = |at: usize| {
            let title = columns.get(at).map_or("", |column| &column.title);
            format!("{title} {}", units.get(at).map_or("", String::as_str)).trim().to_owned()
        };
        *columns = columns_of(&(0..columns.len().max(units.len())).map(title).collect::<Vec<String>>());
    }
}

/// A ditto mark stands for the cell above it.
fn fill_ditto_marks(records: &mut [Record]) {
    for below in 1..records.len() {
        let (above, rest) = records.split_at_mut(below);
        for (cell, repeated) in rest[0].cells.iter_mut().zip(&above[below - 1].cells) {
            if ["\"", "''", "〃", "”", "„", "″"].contains(&cell.as_str()) && (1..=500).contains(&repeated.len())
            {
                cell.clone_from(repeated);
            }
        }
    }
}

/// Everyday headings that are also the name of a field mean what their cells show them to.
fn settle_meanings(columns: &mut [Column], records: &[&Record]) {
    let all_cells = |column: usize, test: &dyn Fn(&str) -> bool| filled_cells(records, column).into_iter().all(test);
    if let Some(at) = position(columns, Meaning::Field(Field::Joint))
        .filter(|at| all_cells(*at, &|cell| Field::Joint.pick_id(cell).is_none()))
    {
        columns[at].meaning = position(columns, Meaning::Name).is_none().then_some(Meaning::Name);
    }
    let friction =
        position(columns, Meaning::Field(Field::Lube)).filter(|at| columns[*at].title.eq_ignore_ascii_case("friction"));
    if let Some(at) = friction.filter(|at| all_cells(*at, &|cell| parse_number(cell).is_ok())) {
        columns[at].meaning =
            position(columns, Meaning::Field(Field::Mu)).is_none().then_some(Meaning::Field(Field::Mu));
    }
    settle_size(columns, records);
    // “Part to be tightened” is no torque, in a list that has one.
    let is_torque = |column: &Column| matches!(column.meaning, Some(Meaning::Torque(_)));
    for at in 0..columns.len() {
        let is_words = columns[at].unit.is_none() && !filled_cells(records, at).into_iter().any(is_figure);
        if is_words
            && columns[at].meaning == Some(Meaning::Torque(Role::Other))
            && columns.iter().filter(|column| is_torque(column)).count() > 1
        {
            columns[at].meaning = position(columns, Meaning::Name).is_none().then_some(Meaning::Name);
        }
    }
    let tightening = position(columns, Meaning::Field(Field::Tightening));
    if let Some(at) = tightening.filter(|at| filled_cells(records, *at).into_iter().any(is_figure)) {
        columns[at].meaning = Some(Meaning::Torque(role_of(&columns[at].title)));
    }
    let names_torque_unit = |at: usize| filled_cells(records, at).iter().any(|cell| is_figure(&format!("1 {cell}")));
    if let Some(at) = position(columns, Meaning::Field(Field::Units)).filter(|at| names_torque_unit(*at)) {
        columns[at].meaning = Some(Meaning::Unit);
    }
    if let Some(at) = position(columns, Meaning::Unit).filter(|at| !names_torque_unit(*at)) {
        columns[at].meaning = None;
    }
}

/// Of several columns that may be the size, one that holds sizes. A bare “Size” beside “Bolt size” is the pipe's.
fn settle_size(columns: &mut [Column], records: &[&Record]) {
    let sizes: Vec<usize> =
        (0..columns.len()).filter(|at| columns[*at].meaning == Some(Meaning::Field(Field::Size))).collect();
    let holds_sizes = |at: usize| {
        let cells = filled_cells(records, at);
        let is_size = |cell: &&&str| matches!(parse_size(&narrowed(cell)), Ok(_) | Err(Problem::WhichSize(_)));
        2 * cells.iter().take(50).filter(is_size).count() > cells.len().min(50)
    };
    let rank = |at: &&usize| {
        let title = bare_name(&columns[**at].title);
        (!holds_sizes(**at), !title.contains("thread"), title.starts_with("size"))
    };
    let Some(chosen) = sizes.iter().min_by_key(rank).copied() else { return };
    for at in sizes.into_iter().filter(|at| *at != chosen) {
        let is_name = !holds_sizes(at) && position(columns, Meaning::Name).is_none();
        columns[at].meaning = is_name.then_some(Meaning::Name);
    }
}

/// Takes unnamed columns of torques for what they are. Gives those that may be such.
fn mark_unnamed_torques(columns: &mut [Column], records: &[&Record]) -> Vec<usize> {
    let (has_unit_column, mut doubtful) = (position(columns, Meaning::Unit).is_some(), Vec::new());
    let has_torques = columns.iter().any(|column| matches!(column.meaning, Some(Meaning::Torque(_))));
    for (at, column) in columns.iter_mut().enumerate() {
        if column.meaning.is_none() && !column.title.starts_with(RESULT_MARK) {
            match judge_unnamed(&column.title, &filled_cells(records, at)) {
                Unnamed::MayBeTorque if has_torques || !has_unit_column => doubtful.push(at),
                Unnamed::Torque | Unnamed::MayBeTorque => {
                    column.meaning = Some(Meaning::Torque(role_of(&column.title)))
                }
                Unnamed::Angle => column.meaning = Some(Meaning::Angle),
                Unnamed::NoTorque => {}
            }
        }
    }
    doubtful
}

/// Whether some figure can only be read with a decimal comma.
fn shows_decimal_commas(columns: &[Column], records: &[Record]) -> bool {
    let is_figure = |column: &Column| match column.meaning {
        Some(Meaning::Field(field)) => field.range().is_some() || matches!(field, Field::Size | Field::Grade),
        meaning => matches!(meaning, Some(Meaning::Torque(_) | Meaning::Pitch)),
    };
    let mut cells = records.iter().flat_map(|record| record.cells.iter().zip(columns));
    cells.any(|(cell, column)| is_figure(column) && shows_decimal_comma(cell))
}

fn is_backup(bytes: &[u8]) -> bool {
    bytes.iter().take(100).find(|byte| byte.is_ascii_graphic()) == Some(&b'{')
}

/// For a file of this size that starts with these bytes.
pub fn check_size(start: &[u8], size: usize) -> Result<(), Refusal> {
    match is_backup(start) {
        true if size > LARGEST_BACKUP => Err(Refusal::BackupTooLarge),
        false if size > LARGEST_TABLE => Err(Refusal::TooLarge),
        _ => Ok(()),
    }
}

pub fn import(bytes: &[u8]) -> Result<Contents, Refusal> {
    check_size(bytes, bytes.len())?;
    let decoded = decode(bytes)?;
    if is_backup(bytes) {
        let (book, _) = stored::read(&decoded.text).map_err(Refusal::Backup)?;
        return Ok(Contents::Backup(Book { sheets: book.sheets.into_iter().flat_map(Sheet::within_limit).collect() }));
    }
    let Header { separator, line: header_line, mut columns } = find_header(&decoded.text).ok_or(Refusal::NoHeader)?;
    let mut records = Vec::new();
    for record in Records::new(&decoded.text, separator) {
        let record = record.map_err(|quote| Refusal::UnclosedQuote { line: quote.line })?;
        let repeats_header = record.cells.iter().eq(columns.iter().map(|column| &column.title));
        if record.line > header_line && !is_blank(&record) && !repeats_header {
            let under_size = position(&columns, Meaning::Field(Field::Size)).and_then(|at| record.cells.get(at));
            if under_size.is_some_and(|cell| {
                cell.eq_ignore_ascii_case("size")
                    || columns.iter().any(|column| column.title == *cell && !cell.is_empty())
            }) {
                return Err(Refusal::SecondHeader { line: record.line });
            }
            records.push(record);
        }
        if records.len() > MOST_ROWS {
            return Err(Refusal::TooManyRows);
        }
    }
    take_row_of_units(&mut columns, &mut records);
    if records.is_empty() {
        return Err(Refusal::NoRows);
    }
    let is_own_export = columns.iter().any(|column| column.title.starts_with(RESULT_MARK));
    if !is_own_export {
        fill_ditto_marks(&mut records);
    }
    // The cells of a row that overflows are under the wrong headings.
    let aligned: Vec<&Record> = records.iter().filter(|record| !record.overflows(columns.len())).collect();
    settle_meanings(&mut columns, &aligned);
    let may_be_torques = mark_unnamed_torques(&mut columns, &aligned);
    let decimal_commas = (separator != ',' || !is_own_export) && shows_decimal_commas(&columns, &records);
    let has_torques = columns.iter().any(|column| matches!(column.meaning, Some(Meaning::Torque(_))));
    let lists_torques = has_torques || !may_be_torques.is_empty();
    let reader = RowReader { columns: &columns, decimal_commas, lists_torques, is_own_export };
    let rows = records.iter().map(|record| reader.read(record)).collect();
    let may_be_torques = if has_torques { Vec::new() } else { may_be_torques };
    let assumed_windows = decoded.assumed_windows;
    Ok(Contents::Table(Imported { columns, rows, may_be_torques, decimal_commas, assumed_windows }))
}

impl Imported {
    /// The titles of columns that were not read, other than exported results.
    pub fn ignored(&self) -> impl Iterator<Item = &str> {
        let unread = self.columns.iter().filter(|column| column.meaning.is_none()).map(|column| column.title.as_str());
        unread.filter(|title| !title.is_empty() && !title.starts_with(RESULT_MARK))
    }

    /// The column's place, from 0.
    pub fn column(&self, meaning: Meaning) -> Option<usize> {
        position(&self.columns, meaning)
    }
}
