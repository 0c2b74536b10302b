//! A CSV, TSV or xlsx file as people save it, told apart by content.

use std::io::Read;
use std::path::Path;

use super::column::key;
use super::{MAX_BYTES, MAX_CELLS, MAX_COLUMNS, Row, TableError, Target, header, workbook};
use crate::codec::{Warning, cells, text};
use crate::photo;

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
/// How much of a file is tried with each separator.
const SAMPLE_BYTES: usize = 1 << 20;

#[derive(Clone, Debug)]
pub struct Table {
    /// One for each column; empty where the file gives none.
    pub headers: Vec<String>,
    /// Those below the header that are not blank.
    pub rows: Vec<Row>,
    /// The first guess at what each column is.
    pub mapping: Vec<Target>,
    /// The corrections of that guess, in the order in which they were made.
    pub chosen_columns: Vec<(usize, Target)>,
    /// A workbook's sheets that hold anything, the one that was read first.
    pub sheets: Vec<String>,
    pub warning: Option<Warning>,
    /// In delimited text, a row with more cells than this has a separator that should have been quoted.
    pub(super) width: usize,
}

fn without_blank(mut rows: Vec<Row>) -> Vec<Row> {
    rows.retain(|(_, cells)| cells.iter().any(|cell| !cell.trim().is_empty()));
    rows
}

fn delimited(text: &str) -> Result<Vec<Row>, TableError> {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let likeness = |separator: &char| header::find(&without_blank(cells::rows(sample, *separator))).1;
    let separator = SEPARATORS.into_iter().rev().max_by_key(likeness).unwrap_or(',');
    if text.matches([separator, '\n']).count() > MAX_CELLS {
        return Err(TableError::TooLarge);
    }
    let mut rows = cells::rows(text, separator);
    // People who type a table put a space after the separator, which hides the quotation marks.
    if rows.iter().flat_map(|(_, cells)| cells).any(|cell| cell.starts_with(" \"")) {
        let doubled = format!("{separator} \"\"");
        let parts =
            text.split(&doubled).map(|part| part.replace(&format!("{separator} \""), &format!("{separator}\"")));
        rows = cells::rows(&parts.collect::<Vec<_>>().join(&doubled), separator);
    }
    // A spreadsheet counts a row once, however many lines its cells have.
    Ok(rows.into_iter().zip(1..).map(|((_, cells), number)| (number, cells)).collect())
}

/// `A`, `B` and on to `AA`, as a spreadsheet heads its columns.
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    format!("{}{last}", (column / 26).checked_sub(1).map(letters).unwrap_or_default())
}

impl Table {
    /// With no `sheet` named, a workbook gives its first that has pictures' names and something to import.
    pub fn open(path: &Path, sheet: Option<&str>) -> Result<Self, TableError> {
        let mut file = photo::open_file(path).map_err(TableError::File)?;
        let mut bytes = Vec::new();
        if file.metadata().is_ok_and(|found| found.len() > MAX_BYTES) {
            return Err(TableError::TooLarge);
        }
        file.read_to_end(&mut bytes).map_err(|error| TableError::File(error.into()))?;
        Self::parse(&bytes, sheet)
    }

    pub(super) fn parse(bytes: &[u8], sheet: Option<&str>) -> Result<Self, TableError> {
        if bytes.starts_with(b"PK\x03\x04") {
            return Self::of_workbook(workbook::sheets(bytes)?, sheet);
        }
        let start = text::decode_file(&bytes[..bytes.len().min(4096)]).0;
        if text::plain_lines(&start).contains('\0') {
            return Err(TableError::NotATable);
        }
        if let Some(name) = sheet {
            return Err(TableError::NoSuchSheet { name: name.to_owned(), known: Vec::new() });
        }
        let (text, guessed) = text::decode_file(bytes);
        let table = Self::of_rows(delimited(&text::plain_lines(text.trim_start_matches('\u{feff}')))?)?;
        Ok(Self { warning: guessed.map(Warning::GuessedCharset), ..table })
    }

    fn of_workbook(sheets: Vec<(String, Vec<Row>)>, chosen: Option<&str>) -> Result<Self, TableError> {
        let read = |(name, rows)| Some((name, Self::of_rows(rows).ok()?));
        let (mut names, mut tables): (Vec<String>, Vec<Self>) = sheets.into_iter().filter_map(read).unzip();
        let is_usable = |table: &Self| {
            table.mapping.contains(&Target::File) && table.mapping.iter().any(|to| matches!(to, Target::Field(_)))
        };
        let index = match chosen {
            _ if tables.is_empty() => return Err(TableError::NoRows),
            None => tables.iter().position(is_usable).unwrap_or(0),
            Some(name) => (names.iter().position(|own| own.to_lowercase() == name.to_lowercase()))
                .ok_or_else(|| TableError::NoSuchSheet { name: name.to_owned(), known: names.clone() })?,
        };
        names[..=index].rotate_right(1);
        Ok(Self { sheets: names, width: usize::MAX, ..tables.swap_remove(index) })
    }

    fn of_rows(rows: Vec<Row>) -> Result<Self, TableError> {
        let mut rows = without_blank(rows);
        let above = header::find(&rows).0.and_then(|index| rows.drain(..=index).next_back());
        let width = above.as_ref().map_or(usize::MAX, |(_, cells)| cells.len());
        let mut headers: Vec<String> = above.into_iter().flat_map(|(_, cells)| cells).collect();
        // Tables that were joined repeat their header.
        rows.retain(|(_, cells)| *cells != headers);
        let widest = rows.iter().map(|(_, cells)| cells.len()).max().ok_or(TableError::NoRows)?.max(headers.len());
        if widest > MAX_COLUMNS {
            return Err(TableError::TooLarge);
        }
        headers.resize(widest, String::new());
        for header in headers.iter_mut() {
            *header = header.trim().to_owned();
        }
        let mapping = header::mapping(&headers, &rows);
        Ok(Self { headers, rows, mapping, chosen_columns: Vec::new(), sheets: Vec::new(), warning: None, width })
    }

    /// A column's header, or else its letter.
    pub fn column_name(&self, column: usize) -> String {
        self.headers.get(column).filter(|header| !header.is_empty()).cloned().unwrap_or_else(|| letters(column))
    }

    pub(super) fn column_names(&self) -> Vec<String> {
        (0..self.headers.len()).map(|column| self.column_name(column)).collect()
    }

    /// The column with this header, or else with this letter or number.
    pub fn column(&self, name: &str) -> Result<usize, TableError> {
        let name = name.trim();
        let columns = || 0..self.headers.len();
        let is_at = |column: &usize| letters(*column).eq_ignore_ascii_case(name) || (column + 1).to_string() == name;
        (columns().find(|column| self.headers[*column] == name))
            .or_else(|| columns().find(|column| !key(name).is_empty() && key(&self.headers[*column]) == key(name)))
            .or_else(|| columns().find(is_at))
            .ok_or_else(|| TableError::NoSuchColumn { name: name.to_owned(), known: self.column_names() })
    }

    /// Corrects the mapping. Only one column can name the pictures, so a new one relieves the old.
    pub fn map(&mut self, column: usize, target: Target) {
        if column >= self.mapping.len() {
            return;
        }
        for old in &mut self.mapping {
            if *old == Target::File && target == Target::File {
                *old = Target::Ignored;
            }
        }
        self.mapping[column] = target.clone();
        self.chosen_columns.push((column, target));
    }

    /// The columns that hold something which the import will not use.
    pub fn unused(&self) -> Vec<String> {
        let is_filled = |column: usize| {
            let mut cells = self.rows.iter().filter_map(|(_, cells)| cells.get(column));
            column < self.width && cells.any(|cell| !cell.trim().is_empty())
        };
        let ignored = (0..self.headers.len()).filter(|column| self.mapping[*column] == Target::Ignored);
        ignored.filter(|column| is_filled(*column)).map(|column| self.column_name(column)).collect()
    }
}
