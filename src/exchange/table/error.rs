//! Why a spreadsheet cannot be read or made.

use std::fmt;

use crate::i18n::tr;
use crate::metadata::InputError;
use crate::photo::Cause;

#[derive(Debug)]
pub enum TableError {
    File(Cause),
    TooLarge,
    /// Not text, and no workbook of the kind that is read.
    NotATable,
    DamagedWorkbook(String),
    NoSuchSheet {
        name: String,
        known: Vec<String>,
    },
    NoRows,
    NoSuchColumn {
        name: String,
        known: Vec<String>,
    },
    BadTarget(InputError),
    NoFileColumn,
    NothingMapped {
        known: Vec<String>,
    },
    /// The question to put to the user: this date's order, which then holds for the whole table.
    AmbiguousDate {
        row: usize,
        text: String,
    },
    UnknownCategory {
        name: String,
        known: Vec<String>,
    },
}

impl TableError {
    /// Whether trying again later may help.
    pub fn is_transient(&self) -> bool {
        matches!(self, Self::File(cause) if cause.is_transient())
    }
}

impl std::error::Error for TableError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::File(cause) => Some(cause),
            Self::BadTarget(error) => Some(error),
            _ => None,
        }
    }
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = |names: &[String]| names[..names.len().min(40)].join(", ");
        f.write_str(&match self {
            Self::File(cause) => cause.to_string(),
            Self::TooLarge => tr!(
                "table-too-large",
                megabytes = super::MAX_BYTES >> 20,
                cells = super::MAX_CELLS / 1_000_000,
                columns = super::MAX_COLUMNS
            ),
            Self::NotATable => tr!("table-not-a-table"),
            Self::DamagedWorkbook(reason) => tr!("table-damaged", reason = reason),
            Self::NoSuchSheet { name, known } => tr!("table-no-such-sheet", name = name, known = list(known)),
            Self::NoRows => tr!("table-no-rows"),
            Self::NoSuchColumn { name, known } => tr!("table-no-such-column", name = name, known = list(known)),
            Self::BadTarget(error) => error.to_string(),
            Self::NoFileColumn => tr!("table-no-file-column"),
            Self::NothingMapped { known } => tr!("table-nothing-mapped", known = list(known)),
            Self::AmbiguousDate { row, text } => tr!("table-ambiguous-date", row = row, text = text),
            Self::UnknownCategory { name, known } => tr!("table-unknown-category", name = name, known = list(known)),
        })
    }
}
