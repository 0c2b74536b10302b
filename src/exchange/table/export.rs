//! Pictures to rows.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::path::{Path, PathBuf};

use super::column::{Column, FILE_HEADER};
use super::{Layout, MAX_COLUMNS, TableError, cell, matching};
use crate::i18n::tr;
use crate::metadata::date::Date;
use crate::metadata::{FieldPath, Metadata, Value, json, number};
use crate::standard::{Kind, Prop};

/// A longer list of structures goes into one cell as JSON, as do a polygon's corners.
const MAX_SPREAD_ITEMS: usize = 40;
const EXCEL_CELL_CHARACTERS: usize = 32_767;
const ADOBE_ROWS: usize = 5000;
const ADOBE_BYTES: usize = 1_000_000;

#[derive(Clone)]
pub enum Form {
    /// With no properties named, all that the pictures have.
    Properties { chosen: Vec<Prop>, separator: u8 },
    /// The categories are for pictures without their own; marks such as `Editorial` are for all.
    Agency { layout: Layout, categories: Vec<&'static str> },
}

pub struct Export {
    form: Form,
    pictures: Vec<(PathBuf, Metadata)>,
}

pub struct Finished {
    pub bytes: Vec<u8>,
    /// The cells as they are written, with the header first.
    pub rows: Vec<Vec<String>>,
    pub notes: Vec<TableWarning>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum TableWarning {
    /// The agency will see the apostrophe that keeps a cell from running as a formula.
    Disarmed {
        picture: PathBuf,
        header: String,
    },
    TooLongForExcel {
        picture: PathBuf,
        header: String,
    },
    /// An agency knows a picture by its name alone.
    SameName(PathBuf),
    /// Adobe Stock limits rows and bytes, and takes no space in the table's name.
    OverAdobesLimits,
}

impl Form {
    pub fn agency(layout: Layout, categories: &[String]) -> Result<Self, TableError> {
        let categories = categories.iter().map(|name| layout.resolve(name)).collect::<Result<_, _>>()?;
        Ok(Self::Agency { layout, categories })
    }
}

/// Numbers and whole dates are left for the spreadsheet to calculate with.
fn scalar_cell(property: Prop, text: &str) -> String {
    let is_plain = match property.kind {
        Kind::Date => Date::parse(text).is_ok_and(|date| date.day.is_some() && date.to_string() == text),
        kind => kind.is_numeric() && number::canonical(kind, text).is_some_and(|stored| stored == text),
    };
    if is_plain { text.to_owned() } else { cell::protect(text) }
}

fn spread(path: FieldPath, value: &Value, cells: &mut Vec<(Column, String)>) {
    let property = path.property();
    let text = match value {
        Value::Text(text) => scalar_cell(property, text),
        Value::Languages(texts) => {
            return cells.extend(texts.iter().map(|(tag, text)| (Column::new(path.clone(), tag), cell::protect(text))));
        }
        Value::Structure(fields) => {
            return fields.iter().for_each(|(row, value)| spread(path.member(row), value, cells));
        }
        Value::List(items) if items.iter().all(|item| matches!(item, Value::Text(_))) => {
            cell::protect(&cell::join(property, items.iter().map(Value::text)))
        }
        Value::List(items) if items.len() > MAX_SPREAD_ITEMS || property.name == "rbVertices" => {
            cell::protect(&json::to_json(property, value).to_string())
        }
        Value::List(items) => {
            return items.iter().enumerate().for_each(|(at, item)| spread(path.item(at), item, cells));
        }
    };
    cells.push((Column { path, language: None }, text));
}

impl Export {
    pub fn new(form: Form) -> Self {
        Self { form, pictures: Vec::new() }
    }

    /// Gives back the values as they go out, for a profile to check.
    pub fn add(&mut self, path: &Path, metadata: &Metadata) -> &Metadata {
        let delivered = match &self.form {
            Form::Agency { layout, categories } => layout.as_delivered(metadata, categories),
            Form::Properties { .. } => metadata.clone(),
        };
        self.pictures.push((path.to_owned(), delivered));
        &self.pictures[self.pictures.len() - 1].1
    }

    pub fn count(&self) -> usize {
        self.pictures.len()
    }

    /// The header and then a row for each picture, as a preview shows them.
    pub fn rows(&self) -> Vec<Vec<String>> {
        let layout = match &self.form {
            Form::Properties { chosen, .. } => return self.property_rows(chosen),
            Form::Agency { layout, .. } => *layout,
        };
        let rows = self
            .pictures
            .iter()
            .map(|(path, metadata)| layout.row(metadata, &path.file_name().unwrap_or_default().to_string_lossy()));
        std::iter::once(layout.headers().map(str::to_owned).collect()).chain(rows).collect()
    }

    fn property_rows(&self, chosen: &[Prop]) -> Vec<Vec<String>> {
        let cells_of = |(_, metadata): &(PathBuf, Metadata)| {
            let mut cells = Vec::new();
            let fields = metadata.fields.iter();
            let wanted = fields.filter(|(property, _)| chosen.is_empty() || chosen.contains(property));
            for (property, value) in wanted {
                spread((*property).into(), value, &mut cells);
            }
            cells
        };
        let cells: Vec<Vec<(Column, String)>> = self.pictures.iter().map(cells_of).collect();
        let mut seen = HashSet::new();
        let mut columns: Vec<Column> =
            cells.iter().flatten().map(|(column, _)| column).filter(|column| seen.insert(*column)).cloned().collect();
        // A chosen property that no picture has yet gets empty columns to fill in.
        for property in chosen.iter().copied() {
            if !columns.iter().any(|column| column.path.root == property) {
                columns.extend(blank_paths(property).into_iter().map(|path| Column { path, language: None }));
            }
        }
        columns.sort_by_cached_key(|column| (chosen.iter().position(|row| *row == column.path.root), column.order()));
        let names = matching::relative_names(&self.pictures.iter().map(|(path, _)| path.clone()).collect::<Vec<_>>());
        let rows = names.iter().zip(cells).map(|(name, cells)| {
            let mut cells: HashMap<Column, String> = cells.into_iter().collect();
            let texts = columns.iter().map(|column| cells.remove(column).unwrap_or_default());
            std::iter::once(cell::protect(&name.join("/"))).chain(texts).collect()
        });
        let header = std::iter::once(FILE_HEADER.to_owned()).chain(columns.iter().map(ToString::to_string));
        std::iter::once(header.collect()).chain(rows).collect()
    }

    /// The bytes for a file called `name`.
    pub fn finish(&self, name: &str) -> Result<Finished, TableError> {
        let mut rows = self.rows();
        let mut notes = Vec::new();
        let mut names = HashSet::new();
        let headers = rows[0].clone();
        let is_for_agency = matches!(self.form, Form::Agency { .. });
        if headers.len() > MAX_COLUMNS {
            return Err(TableError::TooLarge);
        }
        for (row, (picture, _)) in rows[1..].iter_mut().zip(&self.pictures) {
            notes.extend((!names.insert(row[0].clone())).then(|| TableWarning::SameName(picture.clone())));
            for (text, header) in row.iter_mut().zip(&headers) {
                if is_for_agency && cell::is_formula(text) {
                    text.insert(0, '\'');
                    notes.push(TableWarning::Disarmed { picture: picture.clone(), header: header.clone() });
                }
                if text.chars().nth(EXCEL_CELL_CHARACTERS).is_some() {
                    notes.push(TableWarning::TooLongForExcel { picture: picture.clone(), header: header.clone() });
                }
            }
        }
        // Excel needs the byte-order mark to see UTF-8; an agency's reader may take it for part of the first header.
        let (start, separator, quoting) = match self.form {
            Form::Properties { separator, .. } => ("\u{feff}", separator, csv::QuoteStyle::Always),
            Form::Agency { .. } => ("", b',', csv::QuoteStyle::Necessary),
        };
        let mut format = csv::WriterBuilder::new();
        let format = format.delimiter(separator).quote_style(quoting).terminator(csv::Terminator::CRLF);
        let mut writer = format.from_writer(start.as_bytes().to_vec());
        let failed = |error: std::io::Error| TableError::File(error.into());
        rows.iter().try_for_each(|row| writer.write_record(row)).map_err(|error| failed(error.into()))?;
        let bytes = writer.into_inner().map_err(|error| failed(error.into_error()))?;
        if matches!(self.form, Form::Agency { layout: Layout::AdobeStock, .. })
            && (self.count() > ADOBE_ROWS || bytes.len() > ADOBE_BYTES || name.contains(' '))
        {
            notes.push(TableWarning::OverAdobesLimits);
        }
        Ok(Finished { bytes, rows, notes })
    }
}

fn blank_paths(property: Prop) -> Vec<FieldPath> {
    let path = FieldPath::from(property);
    let Some(structure) = property.structure() else { return vec![path] };
    let item = if path.is_list() { path.item(0) } else { path };
    structure.members.iter().filter(|member| member.structure().is_none()).map(|member| item.member(member)).collect()
}

impl fmt::Display for TableWarning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (warning, path) = match self {
            Self::Disarmed { picture, header } => (tr!("table-disarmed", header = header), picture),
            Self::TooLongForExcel { picture, header } => {
                (tr!("table-long-cell", header = header, limit = EXCEL_CELL_CHARACTERS), picture)
            }
            Self::SameName(picture) => (tr!("table-same-name"), picture),
            Self::OverAdobesLimits => return f.write_str(&tr!("table-adobe-limits", rows = ADOBE_ROWS)),
        };
        f.write_str(&tr!("cli-warning", warning = warning, path = path.display().to_string()))
    }
}
