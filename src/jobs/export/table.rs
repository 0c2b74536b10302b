//! Exports one spreadsheet with a row for each picture.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::{Deserialize, Serialize};

use super::{Destination, Item, Items, check_is_free, reopen};
use crate::exchange::output;
use crate::exchange::table::{Export, Form, Layout};
use crate::i18n::tr;
use crate::jobs::{ItemPreview, JobError, Line, Outcome, Plan, Prepare, Preparing, Running, Target};
use crate::library::{Overlay, file_name};
use crate::standard::Prop;

/// A preview's line has no room for more cells than this.
const PREVIEWED_CELLS: usize = 12;

#[derive(Serialize, Deserialize)]
pub struct ExportTable {
    pub destination: Destination,
    pub form: TableForm,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum TableForm {
    /// With no fields, the table has all that the pictures have.
    Properties {
        fields: Vec<Prop>,
        separator: u8,
    },
    Agency {
        layout: Layout,
        categories: Vec<String>,
    },
}

struct TablePlan {
    file: PathBuf,
    bytes: Vec<u8>,
    /// The header comes first. Each item holds the index of its row.
    rows: Vec<Vec<String>>,
    warnings: Vec<String>,
    items: Items<usize>,
    /// This is set when a picture has changed since its row was made.
    is_stale: AtomicBool,
}

impl Prepare for ExportTable {
    fn prepare(&self, preparing: &Preparing) -> Result<Arc<dyn Plan>, JobError> {
        let mut export = Export::new(match &self.form {
            TableForm::Properties { fields, separator } => {
                Form::Properties { chosen: fields.clone(), separator: *separator }
            }
            TableForm::Agency { layout, categories } => Form::agency(*layout, categories)?,
        });
        let profile = self.destination.profile(preparing)?;
        let items = Items::plan(
            preparing,
            |_| Ok(()),
            |photo, ()| {
                let mut item = Item::new(photo, export.count() + 1);
                for warning in photo.warnings.iter().filter(|warning| !warning.is_quiet()) {
                    item.warn(warning);
                }
                item.check(profile.as_ref(), export.add(&photo.path, &photo.metadata), &file_name(&photo.path));
                Ok(item)
            },
        );
        let file = self.destination.path.clone();
        let finished = export.finish(&file_name(&file))?;
        let warnings = finished.notes.iter().map(ToString::to_string).collect();
        let bytes = finished.bytes;
        let rows = finished.rows;
        Ok(Arc::new(TablePlan { file, bytes, rows, warnings, items, is_stale: AtomicBool::default() }))
    }

    fn edits_pictures(&self) -> bool {
        false
    }
}

impl TablePlan {
    fn row_count(&self) -> usize {
        self.rows.len() - 1
    }
}

impl Plan for TablePlan {
    fn preview(&self, target: &Target, _: &dyn Overlay) -> ItemPreview {
        let mut preview = self.items.preview(target);
        if let Ok(item) = self.items.get(target) {
            let cells = self.rows[0].iter().zip(&self.rows[item.plan]).skip(1).filter(|(_, cell)| !cell.is_empty());
            let cells: Vec<String> =
                cells.take(PREVIEWED_CELLS).map(|(header, cell)| format!("{header}: {cell}")).collect();
            preview.lines.insert(0, Line::Output(cells.join("  ·  ").replace('\n', " ")));
        }
        preview
    }

    fn preview_whole(&self) -> ItemPreview {
        let mut preview = ItemPreview::default();
        if self.row_count() > 0 {
            preview.will_write(&self.file);
        }
        for warning in &self.warnings {
            preview.warn(warning);
        }
        preview
    }

    fn warnings(&self) -> &[String] {
        &self.warnings
    }

    fn run(&self, target: &Target, previewed: Option<u64>, _: &Running) -> Result<Outcome, JobError> {
        let (item, outcome) = self.items.begin(target, previewed)?;
        // Without a preview, the row was made a moment ago.
        if previewed.is_some() {
            reopen(target, item).inspect_err(|_| self.is_stale.store(true, Ordering::Relaxed))?;
        }
        Ok(outcome)
    }

    fn finish(&self, running: &Running) -> Result<Outcome, JobError> {
        let mut outcome = Outcome::default();
        if self.row_count() == 0 {
            return Ok(outcome);
        }
        // A table with some old rows and some new ones would look right, and so is worse than none.
        if self.is_stale.load(Ordering::Relaxed) {
            return Err(JobError::Stale(self.file.clone()));
        }
        check_is_free(&self.file, running)?;
        if running.is_dry_run {
            outcome.contents = Some(String::from_utf8_lossy(&self.bytes).into_owned());
        } else {
            output::write(&self.file, running.permissions.overwrite, |file| file.write_all(&self.bytes))?;
        }
        outcome.written.push((None, self.file.clone()));
        Ok(outcome)
    }

    fn summary(&self, _changed: usize, written: usize) -> String {
        if written == 0 {
            return tr!("news-wrote", count = 0);
        }
        tr!("table-written", count = self.row_count(), path = self.file.display().to_string())
    }
}
