//! The sheets of an xlsx workbook as rows of text. Formulas give their stored results, and are never run.

use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx, XlsxError};

use super::{MAX_BYTES, MAX_CELLS, MAX_COLUMNS, Row, TableError};
use crate::metadata::validate::unify_line_ends;

impl From<XlsxError> for TableError {
    fn from(error: XlsxError) -> Self {
        Self::DamagedWorkbook(error.to_string())
    }
}

/// The size that the entries of the archive's directory declare.
fn unpacked_size(bytes: &[u8]) -> u64 {
    let size = |at: usize| {
        let is_part =
            [&b"xl/"[..], b"/xl/"].iter().any(|name| bytes.get(at + 46..).is_some_and(|rest| rest.starts_with(name)));
        Some(u64::from(u32::from_le_bytes(*bytes.get(at + 24..)?.first_chunk()?))).filter(|_| is_part)
    };
    memchr::memmem::find_iter(bytes, b"PK\x01\x02").filter_map(size).sum()
}

fn text(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        // Excel shows 15 digits; the rest is the noise of binary fractions.
        DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => unify_line_ends(text),
        DataRef::SharedString(text) => unify_line_ends(text),
        DataRef::Bool(is_true) => if *is_true { "True" } else { "False" }.to_owned(),
        DataRef::DateTime(date) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let day = format!("{year:04}-{month:02}-{day:02}");
            let time = format!("{hour:02}:{minute:02}:{second:02}");
            match date.as_f64() {
                serial if serial < 1.0 => time,
                serial if serial.fract() == 0.0 => day,
                _ => format!("{day}T{time}"),
            }
        }
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}

/// Cell by cell, since one stray cell in a far corner would make a whole grid enormous.
fn read_sheets(bytes: &[u8]) -> Result<Vec<(String, Vec<Row>)>, TableError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let mut sheets = Vec::new();
    let mut cell_count = 0;
    let mut byte_count = 0;
    for name in workbook.sheet_names() {
        let mut reader = match workbook.worksheet_cells_reader(&name) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            reader => reader?,
        };
        let mut rows: Vec<Row> = Vec::new();
        while let Some(cell) = reader.next_cell()? {
            let ((row, column), text) = (cell.get_position(), text(cell.get_value()));
            let number = row as usize + 1;
            let column = column as usize;
            if text.is_empty() {
                continue;
            }
            let mut cells = rows.pop_if(|(last, _)| *last == number).map(|(_, cells)| cells).unwrap_or_default();
            cell_count += (column + 1).saturating_sub(cells.len());
            byte_count += text.len() as u64;
            if column >= MAX_COLUMNS || cell_count > MAX_CELLS || byte_count > MAX_BYTES {
                return Err(TableError::TooLarge);
            }
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = text;
            rows.push((number, cells));
        }
        sheets.push((name, rows));
    }
    Ok(sheets)
}

pub fn sheets(bytes: &[u8]) -> Result<Vec<(String, Vec<Row>)>, TableError> {
    if memchr::memmem::find(bytes, b"xl/").is_none() {
        return Err(TableError::NotATable);
    }
    if unpacked_size(bytes) > 4 * MAX_BYTES {
        return Err(TableError::TooLarge);
    }
    std::panic::catch_unwind(|| read_sheets(bytes)).unwrap_or(Err(TableError::NotATable))
}
