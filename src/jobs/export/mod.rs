//! Exports. Each picture is read once, and that one value is checked against the profile, previewed and delivered.

mod copies;
mod news;
mod table;

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use copies::ExportCopies;
pub use news::ExportNews;
use rayon::prelude::*;
use serde::{Deserialize, Serialize, Serializer};
pub use table::{ExportTable, TableForm};

use super::{ItemPreview, JobError, Line, Outcome, Preparing, Running, Target};
use crate::editing::profile::{self, Profile};
use crate::exchange::output::OutputError;
use crate::metadata::{Metadata, Severity};
use crate::photo::Photo;

/// Pictures are read this many at a time, so that only what the export keeps of them stays in memory.
const CHUNK: usize = 256;

/// What every export is told.
#[derive(Serialize, Deserialize)]
pub struct Destination {
    /// A folder, or the file of a spreadsheet.
    #[serde(with = "crate::store::absolute")]
    pub path: PathBuf,
    /// The name or the file of the profile that the pictures are checked against. It never stops an export.
    #[serde(serialize_with = "name_or_absolute_path")]
    pub profile: Option<PathBuf>,
}

/// A job may be resumed from another folder.
fn name_or_absolute_path<S: Serializer>(profile: &Option<PathBuf>, serializer: S) -> Result<S::Ok, S::Error> {
    let file = profile.as_ref().filter(|path| path.is_file()).and_then(|file| std::path::absolute(file).ok());
    file.as_ref().or(profile.as_ref()).serialize(serializer)
}

/// What an export has planned for one picture.
struct Item<T> {
    /// This stands for the values that were checked.
    fingerprint: u64,
    files: Vec<PathBuf>,
    problems: Vec<(Severity, String)>,
    format_warnings: Vec<String>,
    plan: T,
}

/// The items by their pictures' paths.
struct Items<T>(HashMap<PathBuf, Result<Item<T>, Arc<JobError>>>);

fn fingerprint(photo: &Photo) -> u64 {
    let mut hasher = DefaultHasher::new();
    photo.metadata.fields.hash(&mut hasher);
    hasher.finish()
}

impl Destination {
    fn profile(&self, preparing: &Preparing) -> Result<Option<Profile>, JobError> {
        let Some(name) = &self.profile else { return Ok(None) };
        let environment = preparing.environment;
        Ok(Some(profile::find(&environment.home, name, environment.vocabularies())?))
    }
}

impl<T> Item<T> {
    fn new(photo: &Photo, plan: T) -> Self {
        Self {
            fingerprint: fingerprint(photo),
            files: Vec::new(),
            problems: Vec::new(),
            format_warnings: Vec::new(),
            plan,
        }
    }

    fn warn(&mut self, warning: impl ToString) {
        self.problems.push((Severity::Warning, warning.to_string()));
    }

    fn check(&mut self, profile: Option<&Profile>, delivered: &Metadata, name: &str) {
        let Some(profile) = profile else { return };
        for problem in profile.check(delivered, name) {
            self.problems.push((problem.severity, format!("{}: {problem}", profile.title)));
        }
    }
}

impl<T> Items<T> {
    /// `read` runs on every core, and `plan` gets its results in the order of the targets.
    fn plan<R: Send>(
        preparing: &Preparing,
        read: impl Fn(&Photo) -> Result<R, JobError> + Sync,
        mut plan: impl FnMut(&Photo, R) -> Result<Item<T>, JobError>,
    ) -> Self {
        let open = |target: &Target| {
            preparing.progress.step();
            let photo = target.open()?;
            Ok((read(&photo)?, photo))
        };
        let mut items = HashMap::new();
        for chunk in preparing.targets.chunks(CHUNK).take_while(|_| !preparing.progress.is_cancelled()) {
            let opened: Vec<Result<_, JobError>> = chunk.par_iter().map(open).collect();
            for (target, opened) in chunk.iter().zip(opened) {
                let item = opened.and_then(|(read, photo)| plan(&photo, read));
                items.insert(target.path.clone(), item.map_err(Arc::new));
            }
        }
        Self(items)
    }

    fn get(&self, target: &Target) -> Result<&Item<T>, JobError> {
        match self.0.get(&target.path) {
            Some(Ok(item)) => Ok(item),
            Some(Err(error)) => Err(Arc::clone(error).into()),
            None => Err(JobError::Stale(target.path.clone())),
        }
    }

    fn preview(&self, target: &Target) -> ItemPreview {
        let item = match self.get(target) {
            Ok(item) => item,
            Err(error) => return ItemPreview::refused(error.cause()),
        };
        let mut preview = ItemPreview { fingerprint: Some(item.fingerprint), ..ItemPreview::default() };
        for file in &item.files {
            preview.will_write(file);
        }
        for (severity, words) in &item.problems {
            preview.breaks_profile |= *severity == Severity::Error;
            preview.lines.push(Line::Problem(*severity, words.clone()));
        }
        for warning in &item.format_warnings {
            preview.warn(warning);
        }
        preview
    }

    /// Begins to run an item. Its problems are reported now, unless a preview has shown them.
    fn begin(&self, target: &Target, previewed: Option<u64>) -> Result<(&Item<T>, Outcome), JobError> {
        let item = self.get(target)?;
        let mut outcome = Outcome::default();
        if previewed.is_none() {
            outcome.warnings.extend(item.problems.iter().map(|(_, words)| words.clone()));
            outcome.format_warnings.clone_from(&item.format_warnings);
        }
        Ok((item, outcome))
    }
}

/// Reads a picture again, and fails if it no longer holds what was checked.
fn reopen<T>(target: &Target, item: &Item<T>) -> Result<Photo, JobError> {
    let photo = target.open()?;
    if fingerprint(&photo) == item.fingerprint { Ok(photo) } else { Err(JobError::Stale(target.path.clone())) }
}

fn check_is_free(file: &Path, running: &Running) -> Result<(), OutputError> {
    if running.permissions.overwrite || file.symlink_metadata().is_err() {
        Ok(())
    } else {
        Err(OutputError::Exists(file.to_owned()))
    }
}

fn cores() -> usize {
    std::thread::available_parallelism().map_or(2, usize::from)
}
