//! Lists of numbers in one field: `75mm,60mm;75mm,-60mm` in a link, lines of cells when pasted.

use super::choices::bare_name;
use super::digit_groups::{DecimalMark, is_doubtful, settled, shows_decimal_comma};
use super::field::Column;
use super::number::split_number;
use super::problem::Problem;
use super::unit::{Unit, Written, with_unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// Counted from 1, the header included.
    pub line: usize,
    pub name: Option<String>,
    /// One for each column; none for an empty or missing cell.
    pub amounts: Vec<Option<f64>>,
    /// The cells whose point may be a thousands mark, each with its column.
    pub doubtful: Vec<(usize, Written)>,
}

/// What a cell of each row holds: a column, with the unit that its header gives; or else the row's name.
type Heading = Option<(usize, Option<&'static Unit>)>;

/// Tabs and semicolons leave commas free to be decimal marks. A line that could be cut
/// in more than one way, such as `7,5, 60` or `Case 1 0 400`, stays whole and so fails to read.
fn split_cells(line: &str) -> Vec<String> {
    let at = |separator: char| line.split(separator).map(|cell| cell.trim().to_owned()).collect();
    if let Some(separator) = ['\t', ';'].into_iter().find(|separator| line.contains(*separator)) {
        return at(separator);
    }
    let is_digit = |symbol: char| symbol.is_ascii_digit();
    if line.contains(',') {
        let within_number = line
            .match_indices(',')
            .any(|(at, _)| line[..at].ends_with(is_digit) && line[at + 1..].starts_with(is_digit));
        return if within_number && line.trim().contains(", ") { vec![line.trim().to_owned()] } else { at(',') };
    }
    if line.trim_start().starts_with(is_letter) && line.contains(is_digit) {
        return vec![line.trim().to_owned()];
    }
    let mut cells: Vec<String> = Vec::new();
    for word in line.split_whitespace() {
        match cells.last_mut() {
            Some(cell) if Unit::spelt(word).is_some() => cell.push_str(word),
            _ => cells.push(word.to_owned()),
        }
    }
    cells
}

fn split_lines(text: &str) -> Vec<Vec<String>> {
    let separator = if text.contains(['\n', '\r', '\t']) { '\n' } else { ';' };
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut lines: Vec<Vec<String>> = text.split(separator).map(split_cells).collect();
    if lines.iter().flatten().any(|cell| !is_name(cell) && shows_decimal_comma(cell)) {
        for cell in lines.iter_mut().flatten().filter(|cell| !is_name(cell)) {
            *cell = settled(cell, DecimalMark::Comma);
        }
    }
    lines
}

fn is_blank(cells: &[String]) -> bool {
    cells.iter().all(String::is_empty)
}

/// A heading's name and its unit: `Preload (kN)`, `Torque [ft-lb]`, `fx kN`, `torque_Nm`.
pub fn split_heading(heading: &str) -> (&str, Option<&'static Unit>) {
    let bare = heading.trim().trim_end_matches([')', ']']);
    let mut cuts = bare.char_indices().filter(|(at, symbol)| *at > 0 && "([ _,/".contains(*symbol));
    let with_unit = cuts.find_map(|(at, _)| {
        Some((bare[..at].trim_end(), Some(Unit::spelt(bare[at + 1..].trim_start_matches(['(', '[', ' ']))?)))
    });
    with_unit.unwrap_or((heading.trim(), None))
}

/// None unless the cells are a header: each a column's name, after a heading for the rows' names if there is one.
fn headings(cells: &[String], columns: &[Column]) -> Option<Vec<Heading>> {
    const OVER_NAMES: &str = " name case loadcase lc label description id no nr bolt point test";
    let filled = cells.iter().rposition(|cell| !cell.is_empty())? + 1;
    let mut headings: Vec<Heading> = Vec::new();
    for cell in &cells[..filled] {
        let (name, unit) = split_heading(cell);
        match columns.iter().position(|column| column.name == bare_name(name)) {
            Some(column) if headings.iter().flatten().all(|(taken, _)| *taken != column) => {
                headings.push(Some((column, unit)))
            }
            None if headings.is_empty() && filled > 1 && OVER_NAMES.split(' ').any(|word| word == bare_name(cell)) => {
                headings.push(None)
            }
            _ => return None,
        }
    }
    Some(headings)
}

/// A plain letter, or one past the Latin-1 signs that is no dash or mathematical sign.
fn is_letter(symbol: char) -> bool {
    symbol.is_ascii_alphabetic() || (symbol >= 'À' && !('\u{2000}'..'\u{3000}').contains(&symbol))
}

fn is_name(cell: &str) -> bool {
    cell.starts_with(is_letter) && !cell.eq_ignore_ascii_case("nan")
}

/// Takes a filled line's number, headings and cells; the header itself comes with no headings.
type Visit<'a> = &'a mut dyn FnMut(usize, Option<&[Heading]>, &[String]);

fn walk(text: &str, columns: &[Column], each: Visit) {
    let lines = split_lines(text);
    let first = lines.iter().position(|cells| !is_blank(cells));
    let header = first.and_then(|first| headings(&lines[first], columns));
    // Without a header the columns stand in their own order, after names if any row has one.
    let named = lines.iter().any(|cells| cells.first().is_some_and(|cell| is_name(cell))).then_some(None);
    let implied: Vec<Heading> =
        named.into_iter().chain((0..columns.len()).map(|column| Some((column, None)))).collect();
    for (index, cells) in lines.iter().enumerate().filter(|(_, cells)| !is_blank(cells)) {
        match &header {
            Some(_) if Some(index) == first => each(index + 1, None, cells),
            Some(header) => each(index + 1, Some(header), cells),
            // A figure where the others have their name would shift its row by a column.
            None if named.is_some() && !cells[0].is_empty() && !is_name(&cells[0]) => each(index + 1, Some(&[]), cells),
            None => each(index + 1, Some(&implied), cells),
        }
    }
}

fn read_row(line: usize, headings: &[Heading], cells: &[String], columns: &[Column]) -> Result<Row, Problem> {
    if headings.is_empty() {
        return Err(Problem::Shape("starts with a figure where other rows have a name"));
    }
    let mut row = Row { line, name: None, amounts: vec![None; columns.len()], doubtful: Vec::new() };
    for (at, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
        match headings.get(at).ok_or(Problem::Shape("has more cells than there are columns"))? {
            Some((index, unit)) => {
                let Column { name, range } = columns[*index];
                row.amounts[*index] = Some(range.read_cell(name, cell, *unit)?);
                if is_doubtful(split_number(cell).0) {
                    row.doubtful.push((*index, Written::parse(cell, range.kind, *unit)?));
                }
            }
            None => row.name = Some(cell.clone()),
        }
    }
    if row.amounts.iter().all(Option::is_none) {
        Err(Problem::Shape("has no figures that can be told apart: put commas or tabs between them"))
    } else {
        Ok(row)
    }
}

/// At least one row, and at most `most`.
pub fn read_table(text: &str, columns: &[Column], most: usize, of: &'static str) -> Result<Vec<Row>, Problem> {
    let mut rows = Ok(Vec::new());
    walk(text, columns, &mut |line, headings, cells| {
        let (Ok(read), Some(headings)) = (&mut rows, headings) else { return };
        match read_row(line, headings, cells, columns) {
            _ if read.len() == most => rows = Err(Problem::TooMany { most, of }),
            Ok(row) => read.push(row),
            Err(problem) => rows = Err(Problem::InRow(line, Box::new(problem))),
        }
    });
    rows.and_then(|rows| if rows.is_empty() { Err(Problem::Empty) } else { Ok(rows) })
}

impl Row {
    /// The first `N` amounts, all of which must be there.
    pub fn filled<const N: usize>(&self, shape: &'static str) -> Result<[f64; N], Problem> {
        if self.amounts[..N].contains(&None) {
            return Err(Problem::InRow(self.line, Box::new(Problem::Shape(shape))));
        }
        Ok(std::array::from_fn(|column| self.amounts[column].unwrap_or_default()))
    }
}

/// Typed or pasted lines as the field holds them. Bare numbers take the unit of their kind from `units`.
pub fn with_units(typed: &str, columns: &[Column], units: &[&'static Unit]) -> String {
    let mut lines: Vec<Vec<String>> = Vec::new();
    // A line end keeps a lone pasted line with semicolons in one piece; a link's form has commas too.
    let as_in_link = typed.contains(';')
        && typed
            .split(';')
            .all(|row| row.split(',').count() > 1 && row.contains(|symbol: char| symbol.is_ascii_alphabetic()));
    walk(&format!("{typed}{}", if as_in_link { "" } else { "\n" }), columns, &mut |line, headings, cells| {
        let tidy = |(at, cell): (usize, &String)| {
            let Some(&Some((column, given))) = headings.and_then(|headings| headings.get(at)) else {
                return cell.clone();
            };
            let kind = columns[column].range.kind;
            match (given, units.iter().find(|unit| unit.kind == kind)) {
                (Some(unit), _) => Written::parse(cell, kind, given)
                    .ok()
                    .filter(|written| written.unit == unit)
                    .map_or(cell.clone(), |written| unit.tidied(split_number(cell).0, written.number)),
                (None, Some(unit)) => with_unit(cell, unit),
                (None, None) => cell.clone(),
            }
        };
        lines.resize(line - 1, Vec::new());
        lines.push(cells.iter().enumerate().map(tidy).collect());
    });
    let fits_link = lines.iter().flatten().all(|cell| !cell.contains([',', ';']));
    let join = |cells: &str, rows: &str| lines.iter().map(|line| line.join(cells)).collect::<Vec<String>>().join(rows);
    if fits_link { join(",", ";") } else { join("\t", "\n") + "\t" }
}

/// The field's text as lines, for editing.
pub fn as_lines(text: &str) -> String {
    if text.contains(['\n', '\t']) { text.to_owned() } else { text.replace(',', ", ").replace(';', "\n") }
}
