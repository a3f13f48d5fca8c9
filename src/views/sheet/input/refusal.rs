//! Why nothing of a file was taken.

use crate::sheets::stored::Unreadable;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    TooLarge,
    BackupTooLarge,
    TooManyRows,
    Workbook,
    NotText,
    NoHeader,
    NoRows,
    UnclosedQuote {
        line: usize,
    },
    /// A header with other columns or units than the first.
    SecondHeader {
        line: usize,
    },
    Backup(Unreadable),
}
