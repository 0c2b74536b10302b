//! Imports from spreadsheets and news files.

mod extract;
mod news;
mod table;

use std::collections::HashMap;
use std::path::PathBuf;

pub use extract::Extract;
pub use news::{ImportNews, NewsSource};
pub use table::ImportTable;

use super::Target;
use crate::editing::batch::PlannedEdit;
use crate::i18n::tr;
use crate::library::listing::Files;
use crate::metadata::Edit;

/// Returns the names that an import may use: those of the pictures, and of the raws that are paired with them.
pub fn named_files(files: &Files) -> Vec<PathBuf> {
    files.pictures.iter().chain(files.raws.values()).cloned().collect()
}

/// Gathers what was matched by picture. Either file of a pair stands for both. A target's place is its index.
fn by_picture<T>(files: &Files, matched: Vec<(PathBuf, T)>) -> (Vec<Target>, Vec<Vec<T>>) {
    let developed: HashMap<&PathBuf, &PathBuf> = files.raws.iter().map(|(picture, raw)| (raw, picture)).collect();
    let mut places = HashMap::new();
    let mut targets = Vec::new();
    let mut values: Vec<Vec<T>> = Vec::new();
    for (path, value) in matched {
        let path = developed.get(&path).copied().unwrap_or(&path).clone();
        let place = *places.entry(path.clone()).or_insert(targets.len());
        if place == targets.len() {
            targets.push(Target { raw: files.raws.get(&path).cloned(), ..Target::new(path, place) });
            values.push(Vec::new());
        }
        values[place].push(value);
    }
    (targets, values)
}

/// The two files of a pair may each have a row or an item. The first that changes something is used.
fn first_edit(edits: impl Iterator<Item = Edit>) -> PlannedEdit {
    let mut edits = edits.filter(|edit| !edit.properties().is_empty());
    let first = edits.next().unwrap_or_default();
    let notes = edits.filter(|other| *other != first).map(|_| tr!("import-pair-differs")).collect();
    PlannedEdit { edit: first, notes }
}
