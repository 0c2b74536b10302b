//! Finding a table's header below whatever stands above it, and what its columns mean.

use std::path::Path;

use super::column::{Target, key};
use super::{Layout, Row};
use crate::container::FileKind;

/// How many filled rows may stand above the header.
const SEARCHED_ROWS: usize = 50;

fn names_a_picture(cell: &str) -> bool {
    FileKind::of(Path::new(cell.trim())).is_some()
}

fn filled(cells: &[String]) -> usize {
    cells.iter().filter(|cell| !cell.trim().is_empty()).count()
}

/// How like a header a row is: its known headers where there are several, and then its filled cells.
pub type HeaderMatch = (usize, usize);

/// The index of the header among rows that are not blank. Nothing if the data starts at once.
pub fn find(rows: &[Row]) -> (Option<usize>, HeaderMatch) {
    let rows = &rows[..rows.len().min(SEARCHED_ROWS)];
    let is_data = |(_, cells): &Row| filled(cells) > 1 && cells.iter().any(|cell| names_a_picture(cell));
    let first_data = rows.iter().position(is_data);
    let likeness = |index: usize| {
        let cells = &rows[index].1;
        let known = cells.iter().take(200).filter(|cell| cell.len() < 200 && Target::named(cell).is_ok()).count();
        let is_known = known > 1 && !is_data(&rows[index]);
        let is_possible = is_known || first_data.is_none_or(|data| index < data);
        is_possible.then(|| (if is_known { known } else { 0 }, filled(cells)))
    };
    let best = (0..rows.len()).rev().filter_map(|index| Some((index, likeness(index)?))).max_by_key(|(_, fit)| *fit);
    match (best, first_data) {
        (Some((index, fit)), _) if fit.1 > 1 || first_data.is_none() => (Some(index), fit),
        (_, data) => (None, (0, data.map_or(0, |data| filled(&rows[data].1)))),
    }
}

/// The first guess at what each column is. Exactly one names the pictures, if any does.
pub fn mapping(headers: &[String], rows: &[Row]) -> Vec<Target> {
    let layout = Layout::of(headers);
    let target = |header: &String| match layout {
        Some(layout) => layout.target(header),
        None if key(header).is_empty() => Target::Ignored,
        None => Target::named(header).unwrap_or(Target::Ignored),
    };
    let mut targets: Vec<Target> = headers.iter().map(target).collect();
    let has_names = |column: usize| {
        rows.iter().take(SEARCHED_ROWS).any(|(_, cells)| cells.get(column).is_some_and(|cell| names_a_picture(cell)))
    };
    let fit = |column: usize| match targets[column] {
        Target::File => Some((has_names(column), true)),
        Target::Ignored => has_names(column).then_some((true, false)),
        _ => None,
    };
    let file = (0..targets.len()).rev().filter(|column| fit(*column).is_some()).max_by_key(|column| fit(*column));
    targets.iter_mut().filter(|target| **target == Target::File).for_each(|target| *target = Target::Ignored);
    if let Some(column) = file {
        targets[column] = Target::File;
    }
    targets
}
