//! What an import would do: which row goes to which picture, and which rows go nowhere. It writes nothing.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::changes::Changes;
use super::matching::Pictures;
use super::{DateOrder, Table, TableError, Target, cell};
use crate::i18n::tr;

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Choices {
    pub dates: Option<DateOrder>,
    /// Whether an empty cell clears its field rather than leaving it.
    pub clear_empty: bool,
}

pub struct Plan {
    /// In the order of the pictures.
    pub matched: Vec<(PathBuf, Changes)>,
    pub skipped: Vec<Skipped>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Skipped {
    pub row: usize,
    /// As the row gives it.
    pub name: String,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    NoName,
    NoPicture,
    SeveralPictures(Vec<PathBuf>),
    /// This other row says something else about the same picture.
    Contradicted(usize),
    TooManyCells,
    /// The cause is in words.
    BadCell {
        column: String,
        cause: String,
    },
    AmbiguousDate(String),
}

impl Plan {
    /// Fails with [`TableError::AmbiguousDate`] until the choices answer it.
    pub fn new(table: &Table, pictures: &[PathBuf], choices: Choices) -> Result<Self, TableError> {
        let names = table.mapping.iter().position(|target| *target == Target::File).ok_or(TableError::NoFileColumn)?;
        if table.mapping.iter().all(|target| matches!(target, Target::File | Target::Ignored)) {
            return Err(TableError::NothingMapped { known: table.column_names() });
        }
        let index = Pictures::new(pictures);
        let mut skipped = Vec::new();
        let mut claims: BTreeMap<usize, Vec<(usize, String, Changes)>> = BTreeMap::new();
        for (row, cells) in &table.rows {
            let name = cells.get(names).map(|name| cell::restore(name)).unwrap_or_default();
            let found = match index.find(&name) {
                _ if cells.iter().skip(table.width).any(|cell| !cell.trim().is_empty()) => Err(Reason::TooManyCells),
                Ok(found) => Changes::read(table, cells, choices).map(|changes| (found, changes)),
                Err(_) if name.is_empty() => Err(Reason::NoName),
                Err(rivals) if rivals.is_empty() => Err(Reason::NoPicture),
                Err(rivals) => Err(Reason::SeveralPictures(rivals.iter().map(|at| pictures[*at].clone()).collect())),
            };
            match found {
                Ok((found, changes)) => {
                    found
                        .iter()
                        .for_each(|at| claims.entry(*at).or_default().push((*row, name.clone(), changes.clone())));
                }
                Err(Reason::AmbiguousDate(text)) => return Err(TableError::AmbiguousDate { row: *row, text }),
                Err(reason) => skipped.push(Skipped { row: *row, name, reason }),
            }
        }
        let mut matched = Vec::new();
        for (picture, mut rows) in claims {
            let Some(dissent) = rows.iter().position(|(_, _, changes)| *changes != rows[0].2) else {
                matched.push((pictures[picture].clone(), rows.swap_remove(0).2));
                continue;
            };
            for (row, name, changes) in &rows {
                let other = rows[if *changes == rows[0].2 { dissent } else { 0 }].0;
                skipped.push(Skipped { row: *row, name: name.clone(), reason: Reason::Contradicted(other) });
            }
        }
        skipped.sort_by_key(|skipped| skipped.row);
        skipped.dedup();
        Ok(Self { matched, skipped })
    }
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match &self.reason {
            Reason::NoName => return f.write_str(&tr!("table-row-unnamed", row = self.row)),
            Reason::NoPicture => tr!("table-no-picture"),
            Reason::SeveralPictures(paths) => {
                let paths: Vec<String> = paths.iter().take(5).map(|path| path.display().to_string()).collect();
                tr!("table-several-pictures", paths = paths.join(", "))
            }
            Reason::Contradicted(other) => tr!("table-contradicted", row = other),
            Reason::TooManyCells => tr!("table-too-many-cells"),
            Reason::BadCell { column, cause } => format!("{column}: {cause}"),
            Reason::AmbiguousDate(text) => tr!("table-ambiguous-date", row = self.row, text = text),
        };
        f.write_str(&tr!("table-row-skipped", row = self.row, name = &self.name, reason = reason))
    }
}
