//! Puts a spreadsheet's rows on the pictures that they name.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{by_picture, first_edit, named_files};
use crate::editing::batch::PlannedEdit;
use crate::exchange::table::{self, Changes, Choices, Skipped, Table, TableError};
use crate::i18n::tr;
use crate::jobs::{EditPlan, Editor, Job, JobError, Plan, Prepare, Preparing, Target};
use crate::library::file_name;
use crate::library::listing::Files;
use crate::photo::Photo;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ImportTable {
    #[serde(with = "crate::store::absolute")]
    file: PathBuf,
    sheet: Option<String>,
    /// The columns whose meaning the user has chosen, in the order of the choices. An empty name means none.
    columns: Vec<(usize, String)>,
    choices: Choices,
    /// A name in the table must choose among the same pictures again when the job goes on after a crash.
    candidates: Vec<Target>,
    #[serde(skip)]
    matched: Option<Rows>,
}

/// The rows of each picture.
#[derive(Clone)]
struct Rows(Arc<HashMap<PathBuf, Vec<Changes>>>);

fn match_rows(table: &Table, files: &Files, choices: Choices) -> Result<(Vec<Target>, Rows, Vec<Skipped>), TableError> {
    let table::Plan { matched, skipped } = table::Plan::new(table, &named_files(files), choices)?;
    let (targets, rows) = by_picture(files, matched);
    let rows = targets.iter().map(|target| target.path.clone()).zip(rows).collect();
    Ok((targets, Rows(Arc::new(rows)), skipped))
}

impl ImportTable {
    /// Returns the job, and the rows that reach no picture.
    pub fn job(
        file: PathBuf,
        table: &Table,
        choices: Choices,
        files: &Files,
    ) -> Result<(Job, Vec<Skipped>), TableError> {
        let (targets, rows, skipped) = match_rows(table, files, choices)?;
        let title = tr!("table-journal", name = file_name(&file));
        let ids: Vec<u32> = (0..files.pictures.len() as u32).collect();
        let import = Self {
            file,
            sheet: table.sheets.first().cloned(),
            columns: table.chosen_columns.iter().map(|(column, target)| (*column, target.name())).collect(),
            choices,
            candidates: Target::all(files, &ids),
            matched: Some(rows),
        };
        Ok((Job::new(title, import, targets), skipped))
    }

    fn read_again(&self) -> Result<Rows, TableError> {
        let mut table = Table::open(&self.file, self.sheet.as_deref())?;
        for (column, name) in &self.columns {
            table.map(*column, table::Target::chosen(name).map_err(TableError::BadTarget)?);
        }
        let mut files = Files::default();
        for Target { path, raw, .. } in &self.candidates {
            files.pictures.push(path.clone());
            files.raws.extend(raw.clone().map(|raw| (path.clone(), raw)));
        }
        Ok(match_rows(&table, &files, self.choices)?.1)
    }
}

impl Prepare for ImportTable {
    fn prepare(&self, _: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        let rows = self.matched.clone().map_or_else(|| self.read_again(), Ok);
        Ok(EditPlan::of(rows.map_err(|error| JobError::Import(self.file.clone(), error))?))
    }
}

impl Editor for Rows {
    fn edit(&self, photo: &Photo, target: &Target) -> PlannedEdit {
        first_edit(self.0.get(&target.path).into_iter().flatten().map(|changes| changes.edit(&photo.metadata)))
    }
}
