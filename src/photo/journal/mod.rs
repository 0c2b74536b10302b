//! The record of every save, from which it can be undone.
//!
//! A batch is one file of JSON lines. A header comes first. Each save adds an entry, which reaches the disk before
//! the picture is replaced, and then a line that says whether the save succeeded.

mod entry;
mod folder;
mod history;
#[cfg(test)]
mod tests;
mod undo;

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub use entry::Entry;
pub use history::{Batch, history, remove_if_empty, saves};
use serde::{Deserialize, Serialize};
pub use undo::{Undo, overruled, undoing};

use super::{Cause, Photo};
use crate::files::{self, StoredPath};

/// Version 1 had only entries after its header, and they had no places.
const VERSION: u32 = 2;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Header {
    version: u32,
    /// The time is written as RFC 3339 says.
    pub time: String,
    /// What the user did, in words.
    pub what: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub undoes: Option<u64>,
}

/// A line that is not an entry.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Mark {
    /// The save that this picture's last entry announced was made.
    Saved(StoredPath),
    /// That save failed, so its entry does not count.
    Failed(StoredPath),
    /// The batch is an undo that has dealt with all its pictures.
    Finished(bool),
}

/// One batch that is being written. Its file is made with the first entry, so a batch that changes nothing leaves none.
pub struct Journal {
    folder: PathBuf,
    header: Header,
    file: Mutex<Option<BatchFile>>,
    /// These count the entries that have been written, and those that are known to be on the disk.
    appended: AtomicU64,
    synced: Mutex<u64>,
}

struct BatchFile {
    id: u64,
    file: File,
    /// A crash or a full disk may have cut the last line short, and the next must not be joined to it.
    may_end_mid_line: bool,
}

fn line(value: &impl Serialize) -> io::Result<Vec<u8>> {
    let mut bytes = serde_json::to_vec(value)?;
    bytes.push(b'\n');
    Ok(bytes)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl BatchFile {
    fn append(&mut self, line: &[u8]) -> io::Result<()> {
        if self.may_end_mid_line {
            self.file.write_all(b"\n")?;
        }
        let written = self.file.write_all(line);
        self.may_end_mid_line = written.is_err();
        written
    }
}

impl Journal {
    pub fn new(folder: &Path, what: String, undoes: Option<u64>) -> Self {
        let header = Header { version: VERSION, time: jiff::Timestamp::now().to_string(), what, undoes };
        Self::with(folder, header, None)
    }

    /// Opens an earlier batch for more entries, as when a job is resumed after a crash.
    pub fn reopen(folder: &Path, id: u64) -> Result<Self, Cause> {
        let open = || {
            let header = history::read(folder, id)?.header;
            let file = File::options().append(true).open(folder::path_of(folder, id))?;
            Ok(Self::with(folder, header, Some(BatchFile { id, file, may_end_mid_line: true })))
        };
        open().map_err(|error| Cause::Journal(folder.to_owned(), error))
    }

    fn with(folder: &Path, header: Header, file: Option<BatchFile>) -> Self {
        Self {
            folder: folder.to_owned(),
            header,
            file: Mutex::new(file),
            appended: AtomicU64::new(0),
            synced: Mutex::new(0),
        }
    }

    /// The batch's id. This makes its file, if no entry has yet; the history does not show a batch without saves.
    pub fn id(&self) -> Result<u64, Cause> {
        self.append_synced(&[])
    }

    /// The absolute paths of the pictures that this batch has really saved.
    ///
    /// Where a crash came between an entry and the line that confirms it, the picture itself is read.
    pub fn saved_pictures(&self) -> Result<BTreeSet<PathBuf>, Cause> {
        let Some(id) = lock(&self.file).as_ref().map(|open| open.id) else { return Ok(BTreeSet::new()) };
        let contents = history::read(&self.folder, id).map_err(|error| self.failure(error))?;
        let mut saved = BTreeSet::new();
        for (picture, saves) in contents.saves {
            let is_confirmed = saves.iter().any(|save| save.is_confirmed);
            if is_confirmed
                || Photo::open(&picture).is_ok_and(|photo| saves.iter().any(|save| save.entry.is_held_by(&photo)))
            {
                saved.insert(picture);
            }
        }
        Ok(saved)
    }

    /// Says that an undo has dealt with every picture. Until then, the next undo continues this one.
    pub fn finish_undo(&self) -> Result<(), Cause> {
        self.append_synced(&line(&Mark::Finished(true)).map_err(|error| self.failure(error))?)?;
        Ok(())
    }

    /// Announces a save. [`Self::conclude`] must follow.
    pub(super) fn record(&self, entry: &Entry) -> Result<(), Cause> {
        let appended = self.append_synced(&line(entry).map_err(|error| self.failure(error))?);
        if appended.is_err() {
            // The entry may have been written even though it could not be synced.
            self.conclude(entry, false);
        }
        appended.map(drop)
    }

    /// Says whether an announced save was made. The line needs no sync, since an undo checks each picture's values.
    pub(super) fn conclude(&self, entry: &Entry, is_saved: bool) {
        let picture = entry.picture.clone();
        let mark = if is_saved { Mark::Saved(picture) } else { Mark::Failed(picture) };
        if let Some(open) = lock(&self.file).as_mut() {
            line(&mark).and_then(|line| open.append(&line)).ok();
        }
    }

    fn failure(&self, error: io::Error) -> Cause {
        Cause::Journal(self.folder.clone(), error)
    }

    fn begin(&self) -> io::Result<BatchFile> {
        let (id, mut file) = folder::create_next(&self.folder)?;
        file.write_all(&line(&self.header)?)?;
        files::sync_folder(&self.folder);
        Ok(BatchFile { id, file, may_end_mid_line: false })
    }

    /// Returns the batch's id.
    fn append_synced(&self, line: &[u8]) -> Result<u64, Cause> {
        let append = || {
            let mut guard = lock(&self.file);
            let open = match guard.take() {
                Some(open) => open,
                None => self.begin()?,
            };
            let open = guard.insert(open);
            open.append(line)?;
            let id = open.id;
            let file = open.file.try_clone()?;
            let number = self.appended.fetch_add(1, Ordering::SeqCst) + 1;
            drop(guard);

            // The entries that were appended while one sync ran all share the next.
            let mut synced = lock(&self.synced);
            if *synced < number {
                let appended = self.appended.load(Ordering::SeqCst);
                files::sync(&file)?;
                *synced = appended;
            }
            Ok(id)
        };
        append().map_err(|error| self.failure(error))
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        if let Some(open) = lock(&self.file).as_ref()
            && let Ok(found) = open.file.metadata()
        {
            folder::note_batch_size(&self.folder, found.len());
        }
    }
}
