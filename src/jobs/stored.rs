//! Keeps a job on disk until it is done, so that it can be offered again after a crash.

use std::collections::HashSet;
use std::convert::Infallible;
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use super::Job;
use super::resuming::AlreadySaved;
use crate::files::{self, ProcessLock};
use crate::photo::journal::Journal;
use crate::store::{self, AppDirs, StoreError};

const VERSION: u32 = 1;

/// The file of one job, with the lock that says which process the job belongs to. Dropping it leaves the file.
pub struct StoredJob {
    pub id: u64,
    file: PathBuf,
    _lock: ProcessLock,
}

fn folder(home: &AppDirs) -> PathBuf {
    home.data.join("jobs")
}

impl StoredJob {
    /// Returns `None` if a running process has the job of this id.
    fn lock(home: &AppDirs, id: u64) -> Result<Option<Self>, StoreError> {
        let file = folder(home).join(format!("{id}.json"));
        match ProcessLock::try_acquire(&file.with_extension("lock")) {
            Ok(lock) => Ok(lock.map(|lock| Self { id, file, _lock: lock })),
            Err(error) => Err(StoreError::Writing(file, error)),
        }
    }

    /// Takes a name for a new job. Its file appears with the first [`Self::write`].
    pub fn reserve(home: &AppDirs) -> Result<Self, StoreError> {
        loop {
            if let Some(stored) = Self::lock(home, store::new_id())? {
                return Ok(stored);
            }
        }
    }

    pub fn write(&self, job: &Job) -> Result<(), StoreError> {
        store::write_json(&self.file, VERSION, job)
    }

    pub fn remove(self) -> Result<(), StoreError> {
        store::remove(&self.file)?;
        store::remove(&self.done_file())
    }

    /// An export saves no picture, so the journal cannot tell how far it came. This file lists the places that are done.
    fn done_file(&self) -> PathBuf {
        self.file.with_extension("done")
    }

    /// If this is lost, the item is run again and finds its file there, so the line needs no sync.
    pub(super) fn note_done(&self, place: usize) {
        let file = fs::File::options().append(true).create(true).open(self.done_file());
        // The brackets tell a whole number from one that a crash cut short.
        file.and_then(|mut file| file.write_all(format!("[{place}]\n").as_bytes())).ok();
    }

    pub(super) fn done_places(&self) -> HashSet<usize> {
        let text = fs::read_to_string(self.done_file()).unwrap_or_default();
        text.lines().filter_map(|line| line.strip_prefix('[')?.strip_suffix(']')?.parse().ok()).collect()
    }

    /// Returns how many of the job's items are still to do.
    pub fn items_left(&self, job: &Job) -> usize {
        let done = self.done_places();
        job.targets.iter().filter(|target| !done.contains(&target.place)).count()
    }

    /// Returns when the job was first stored.
    pub fn time(&self) -> jiff::Timestamp {
        jiff::Timestamp::from_microsecond(i64::try_from(self.id).unwrap_or_default()).unwrap_or_default()
    }

    /// Takes over the jobs that no running process has, the oldest first. Each has only its pictures that are left.
    pub fn unfinished(home: &AppDirs, errors: &mut Vec<StoreError>) -> Vec<(Self, Job)> {
        files::repair_folder(&folder(home));
        let names = folder(home).read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        let mut ids: Vec<u64> = names.filter_map(|path| path.file_stem()?.to_str()?.parse().ok()).collect();
        ids.sort_unstable();
        ids.dedup();
        let mut jobs = Vec::new();
        for id in ids {
            match Self::take_over(home, id) {
                Ok(job) => jobs.extend(job),
                Err(error) => errors.push(error),
            }
        }
        jobs
    }

    /// Returns `None` if there is no such job, if a running process has it, or if nothing is left of it.
    pub fn take_over(home: &AppDirs, id: u64) -> Result<Option<(Self, Job)>, StoreError> {
        let Some(stored) = Self::lock(home, id)? else { return Ok(None) };
        let Some(mut job) = store::read_json(&stored.file, VERSION, Ok::<Job, Infallible>)? else { return Ok(None) };
        // If the journal cannot be read, the job is offered whole, and running it says what is wrong.
        if let Some(batch) = job.batch
            && let Ok(done) = Journal::reopen(&home.journal(), batch).and_then(|journal| AlreadySaved::of(&journal))
        {
            Arc::make_mut(&mut job.targets).retain(|target| !done.contains(&target.path));
        }
        if job.targets.is_empty() {
            return stored.remove().map(|()| None);
        }
        Ok(Some((stored, job)))
    }
}

impl Drop for StoredJob {
    fn drop(&mut self) {
        // The lock is still held here, and only its holder may remove its file.
        fs::remove_file(self.file.with_extension("lock")).ok();
    }
}
