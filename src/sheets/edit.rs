//! Changes to the sheets. They name rows by id, so that they can be replayed on what
//! another tab has saved, and each gives back the change that undoes it.

use super::{Book, Id, MOST_ROWS, Row, Sheet};
use crate::fields::link::Fields;
use std::mem::replace;
use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddSheet {
        at: usize,
        sheet: Sheet,
    },
    RemoveSheet(Id),
    Rename(Id, String),
    /// The rows have consecutive ids. A place past the end appends.
    Insert {
        sheet: Id,
        at: usize,
        rows: Vec<Row>,
    },
    Remove {
        sheet: Id,
        rows: RangeInclusive<Id>,
    },
    Move {
        sheet: Id,
        row: Id,
        to: usize,
    },
    Update {
        sheet: Id,
        row: Id,
        part: Part,
    },
    All(Vec<Edit>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Name(String),
    Quantity(String),
    Note(String),
    /// With the origin of a bad row.
    Inputs(Fields, String),
}

impl Edit {
    /// Whether both are keystrokes in the same text, which one undo takes back.
    pub fn continues(&self, earlier: &Edit) -> bool {
        use std::mem::discriminant;
        match (self, earlier) {
            (Edit::Rename(sheet, _), Edit::Rename(same, _)) => sheet == same,
            (Edit::Update { row, part, .. }, Edit::Update { row: same, part: before, .. }) => {
                row == same && discriminant(part) == discriminant(before) && !matches!(part, Part::Inputs(..))
            }
            _ => false,
        }
    }
}

impl Sheet {
    pub fn has_room_for(&self, rows: usize) -> bool {
        self.rows.len() + rows <= MOST_ROWS
    }

    pub fn position(&self, row: Id) -> Option<usize> {
        self.rows.iter().position(|other| other.id == row)
    }
}

impl Book {
    fn sheet_mut(&mut self, id: Id) -> Option<&mut Sheet> {
        self.sheets.iter_mut().find(|sheet| sheet.id == id)
    }

    /// The edit that undoes this one; none if what it names is gone.
    pub fn apply(&mut self, edit: Edit) -> Option<Edit> {
        match edit {
            Edit::AddSheet { at, sheet } => {
                let id = Some(sheet.id).filter(|id| self.sheets.iter().all(|other| other.id != *id))?;
                self.sheets.insert(at.min(self.sheets.len()), sheet);
                Some(Edit::RemoveSheet(id))
            }
            Edit::RemoveSheet(id) => {
                let at = self.sheets.iter().position(|sheet| sheet.id == id).filter(|_| self.sheets.len() > 1)?;
                Some(Edit::AddSheet { at, sheet: self.sheets.remove(at) })
            }
            Edit::Rename(id, name) => Some(Edit::Rename(id, replace(&mut self.sheet_mut(id)?.name, name))),
            Edit::Insert { sheet, at, rows } => {
                let ids = rows.first()?.id..=rows.last()?.id;
                if self.sheet_mut(sheet).is_none() {
                    // Another tab removed the sheet; the new rows must not go with it.
                    self.sheets.push(Sheet { id: sheet, name: "Recovered rows".to_owned(), rows: Vec::new() });
                }
                let all = &mut self.sheet_mut(sheet)?.rows;
                if all.iter().any(|row| ids.contains(&row.id) && rows.iter().any(|new| new.id == row.id)) {
                    return None;
                }
                let after = all.split_off(at.min(all.len()));
                all.extend(rows.into_iter().chain(after));
                Some(Edit::Remove { sheet, rows: ids })
            }
            Edit::Remove { sheet, rows } => {
                let all = &mut self.sheet_mut(sheet)?.rows;
                let at = all.iter().position(|row| rows.contains(&row.id))?;
                Some(Edit::Insert { sheet, at, rows: all.extract_if(.., |row| rows.contains(&row.id)).collect() })
            }
            Edit::Move { sheet, row, to } => {
                let found = self.sheet_mut(sheet)?;
                let from = found.position(row)?;
                let moved = found.rows.remove(from);
                found.rows.insert(to.min(found.rows.len()), moved);
                Some(Edit::Move { sheet, row, to: from })
            }
            Edit::Update { sheet, row, part } => {
                let found = self.sheet_mut(sheet)?.rows.iter_mut().find(|other| other.id == row)?;
                let part = match part {
                    Part::Name(text) => Part::Name(replace(&mut found.name, text)),
                    Part::Quantity(text) => Part::Quantity(replace(&mut found.quantity, text)),
                    Part::Note(text) => Part::Note(replace(&mut found.note, text)),
                    Part::Inputs(fields, origin) => {
                        Part::Inputs(replace(&mut found.fields, fields), replace(&mut found.origin, origin))
                    }
                };
                Some(Edit::Update { sheet, row, part })
            }
            Edit::All(edits) => {
                let mut undo: Vec<Edit> = edits.into_iter().filter_map(|edit| self.apply(edit)).collect();
                undo.reverse();
                Some(Edit::All(undo))
            }
        }
    }
}
