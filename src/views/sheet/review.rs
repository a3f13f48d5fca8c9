//! What an import came to: its rows, marked where they are bad, and a summary.

use super::input::columns::{Column, Meaning};
use super::input::torque_columns::Role;
use super::input::{Imported, ImportedRow, Refusal};
use super::report::evaluate;
use crate::fields::field::Field;
use crate::fields::number::parse_number;
use crate::fields::read::tightening::OWN_FRICTION_FIELDS;
use crate::fields::unit::DisplayUnits;
use crate::report::block::{Finding, Level, quoted};
use crate::report::code::Code;
use crate::sheets::Row;
use crate::sheets::stored::Unreadable;

/// Ends the origin of a row whose only fault is its quantity, which is mended in place.
pub const QUANTITY_MARK: &str = ", the quantity";

pub fn refusal(refusal: Refusal) -> Finding {
    let cause = match refusal {
        Refusal::TooLarge => "The file is larger than 5 MB. Split it.".to_owned(),
        Refusal::BackupTooLarge => {
            "This file of sheets is larger than 100 MB, which is more than Snug can open. Export its sheets one by one as CSV.".to_owned()
        }
        Refusal::TooManyRows => "A sheet holds 10,000 rows at most. Split the list over several sheets.".to_owned(),
        Refusal::Workbook => {
            "This is a workbook (xlsx, xls or ods). Save it as CSV, or copy its cells and paste them here.".to_owned()
        }
        Refusal::NotText => "This is not a text file. Save the list as CSV.".to_owned(),
        Refusal::NoHeader => "No header row with a “size” column was found. Add one, as in the template.".to_owned(),
        Refusal::NoRows => "There are no rows under the header.".to_owned(),
        Refusal::UnclosedQuote { line } => {
            format!("A quotation mark on line {line} is never closed. Close or remove it.")
        }
        Refusal::SecondHeader { line } => {
            format!("Line {line} starts a second table with other columns. Import each table by itself.")
        }
        Refusal::Backup(Unreadable::Damaged) => "This JSON file is damaged, or is not from Snug.".to_owned(),
        Refusal::Backup(Unreadable::Newer) => {
            "This file is from a newer Snug. Update the app, then open it again.".to_owned()
        }
    };
    Finding::new(Code::Invalid, Level::Error, format!("Nothing was added. {cause}"))
}

/// A, B, … Z, AA, as spreadsheets count.
fn column_letters(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.to_string() } else { format!("{}{letter}", column_letters(index / 26 - 1)) }
}

fn origin(imported: &Imported, read: &ImportedRow) -> Option<String> {
    let at = |meaning| {
        let torque_column = read.torque_from.first().copied().filter(|_| meaning == Meaning::Field(Field::Torque));
        let finish_column = || imported.column(Meaning::Finish).filter(|_| meaning == Meaning::Field(Field::Lube));
        match torque_column.or(imported.column(meaning)).or_else(finish_column) {
            Some(index) => {
                format!(
                    "Line {}, column {} {}",
                    read.line,
                    column_letters(index),
                    quoted(&imported.columns[index].title)
                )
            }
            None => format!("Line {}", read.line),
        }
    };
    if read.overflows {
        return Some(format!(
            "Line {} has more cells than the header, perhaps from a comma without quotes; its text is in the note",
            read.line
        ));
    }
    let field = evaluate(&read.row).findings.first().and_then(|finding| finding.field);
    field
        .filter(|field| *field != Field::Torque || !read.row.lacks_torque())
        .map(|field| at(Meaning::Field(field)))
        .or_else(|| (!read.row.has_valid_quantity()).then(|| at(Meaning::Quantity) + QUANTITY_MARK))
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn listed<'a>(titles: impl Iterator<Item = &'a str>) -> String {
    titles.take(30).map(quoted).collect::<Vec<String>>().join(", ")
}

fn assumed(rows: &[Row]) -> String {
    let friction = [OWN_FRICTION_FIELDS, &[Field::Lube]].concat();
    let preload = [Field::Torque.rivals(), &[Field::Target]].concat();
    let defaults: [(&[Field], &str); 4] = [
        (&[Field::Grade], "grade 8.8 (SAE 5 for inch sizes)"),
        (&friction, "lightly oiled"),
        (&preload, "75 % of proof load"),
        (&[Field::Head], "hex head"),
    ];
    let words = defaults.into_iter().filter_map(|(fields, default)| {
        let count = rows.iter().filter(|row| !row.fields.has_any(fields) && !row.lacks_torque()).count();
        (count > 0).then(|| format!("{default} in {}", counted(count, "row")))
    });
    words.collect::<Vec<String>>().join("; ")
}

/// Which columns the torques come from, where the list has several or gives only a limit.
fn torque_sources(imported: &Imported) -> Vec<String> {
    let torque_columns =
        || imported.columns.iter().enumerate().filter(|(_, column)| matches!(column.meaning, Some(Meaning::Torque(_))));
    let words = |(at, column): (usize, &Column)| {
        let count = imported.rows.iter().filter(|read| read.torque_from.contains(&at)).count();
        let stands_alone = imported.rows.iter().any(|read| read.torque_from == [at]);
        let remark = match column.meaning {
            Some(Meaning::Torque(Role::Greatest)) if stands_alone => " It is a maximum: do not go over it.",
            Some(Meaning::Torque(Role::Least)) if stands_alone => " It is a minimum.",
            Some(Meaning::Torque(Role::Named)) if torque_columns().count() == 1 => return None,
            _ => "",
        };
        (count > 0).then(|| {
            format!("The torque of {} is from the column {}.{remark}", counted(count, "row"), quoted(&column.title))
        })
    };
    torque_columns().filter_map(words).collect()
}

/// The rows, and what to tell the user about them.
pub fn review(imported: &Imported) -> (Vec<Row>, Vec<Finding>) {
    let marked = |read: &ImportedRow| Row { origin: origin(imported, read).unwrap_or_default(), ..read.row.clone() };
    let rows: Vec<Row> = imported.rows.iter().map(marked).collect();
    let read = imported.columns.iter().filter(|column| column.meaning.is_some());
    let mut summary = vec![Finding::new(
        Code::Imported,
        Level::Note,
        format!(
            "Added {} from the columns {}.",
            counted(rows.len(), "row"),
            listed(read.clone().map(|column| column.title.as_str()))
        ),
    )];
    let mut say = |level, text: String| summary.push(Finding::new(Code::Imported, level, text));

    for line in torque_sources(imported) {
        say(Level::Note, line);
    }
    let blank = rows.iter().filter(|row| row.lacks_torque() && row.origin.is_empty()).count();
    if blank > 0 {
        let titles = imported.may_be_torques.iter().map(|at| imported.columns[*at].title.as_str());
        let cure = match imported.may_be_torques.is_empty() {
            true => "Snug works one out only for a row that gives a grade, a target or a preload.".to_owned(),
            false => {
                format!("If {} holds torques, undo, head it as in “Torque (Nm)”, and import again.", listed(titles))
            }
        };
        say(Level::Warning, format!("No torque was found for {}. {cure}", counted(blank, "row")));
    }
    let bad = rows.iter().filter(|row| !row.origin.is_empty()).count();
    if bad > 0 {
        say(
            Level::Warning,
            format!("{} could not be read in full: kept, and marked with line and column.", counted(bad, "row")),
        );
    }
    for column in read {
        let field = match column.meaning {
            Some(Meaning::Field(field)) => field,
            Some(Meaning::Torque(_)) if column.unit.is_none() => Field::Torque,
            _ => continue,
        };
        let Some(unit) = field
            .range()
            .map(|range| DisplayUnits::METRIC.unit(range.usual_value()).id)
            .filter(|unit| !unit.is_empty())
        else {
            continue;
        };
        if rows.iter().any(|row| row.fields.get(field).is_some_and(|text| parse_number(text).is_ok())) {
            let cure = format!("Undo, put it in the header as in “{} ({unit})”, and import again.", field.label());
            say(Level::Warning, format!("The column {} has numbers without a unit. {cure}", quoted(&column.title)));
        }
    }
    if imported.ignored().next().is_some() {
        say(Level::Warning, format!("Ignored: {}.", listed(imported.ignored())));
    }
    if let Some(defaults) = Some(assumed(&rows)).filter(|defaults| !defaults.is_empty()) {
        say(Level::Note, format!("Assumed: {defaults}."));
    }
    if imported.decimal_commas {
        say(
            Level::Note,
            "Commas in numbers were read as decimal marks, and points as in 1.200 as thousands.".to_owned(),
        );
    }
    if imported.assumed_windows {
        say(
            Level::Note,
            "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”."
                .to_owned(),
        );
    }
    (rows, summary)
}
