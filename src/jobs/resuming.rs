//! What a job that is run again must know, so that it changes no picture twice.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::{JobError, Running, Target};
use crate::files;
use crate::photo::journal::{self, Journal};
use crate::photo::{self, Cause, Photo};

/// The files that the job's batch had saved before this run.
#[derive(Default)]
pub struct AlreadySaved(BTreeSet<PathBuf>);

impl AlreadySaved {
    pub fn of(journal: &Journal) -> Result<Self, Cause> {
        journal.saved_pictures().map(Self)
    }

    /// Returns the journal's spelling of the path, if the file was saved.
    fn find(&self, path: &Path) -> Option<&PathBuf> {
        if self.0.is_empty() {
            return None;
        }
        self.0.get(&std::path::absolute(path).ok()?).or_else(|| self.0.get(&files::canonical(path).ok()?))
    }

    pub fn contains(&self, path: &Path) -> bool {
        self.find(path).is_some()
    }

    /// A pair's raw is saved first. If its partner's save never followed, the raw is put back as it was,
    /// so that the edit is worked out from the same values again.
    pub fn take_back_raw(&self, target: &Target, running: &Running) -> Result<(), JobError> {
        let Some(raw) = target.raw.as_deref().and_then(|raw| self.find(raw)) else { return Ok(()) };
        let batch = running.journal.id().map_err(JobError::Journal)?;
        let saves = journal::saves(&running.environment.home.journal(), batch).remove(raw).unwrap_or_default();
        let (edit, _) = journal::undoing(&saves, &Photo::open(raw)?.metadata);
        photo::update_recorded(raw, &edit, running.save_options(), Some(running.journal))?;
        Ok(())
    }
}
