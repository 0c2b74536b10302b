//! Repairing what a crash left, without ever disturbing a process that is still at work.

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{error, fmt, fs, io};

use super::steps::{Step, reach};
use super::temporary::{PREFIX, UNLOCKED_EXTENSION, companion_name};
use super::{LockedFile, swap, system};
use crate::i18n::tr;

/// A temporary file that no lock guards is taken for litter when nobody has written to it for this long.
const LITTER_AGE: Duration = Duration::from_secs(60 * 60);

/// A write that a crash interrupted, and that could not be repaired. Its files are left as they are.
#[derive(Debug)]
pub struct RepairError {
    record: PathBuf,
    cause: io::Error,
}

/// Waits for a replacement of this file that is under way, and repairs one that a crash interrupted.
pub fn repair(path: &Path) -> io::Result<()> {
    swap::wait_and_repair(&swap::record_path(path))
}

/// Like [`fs::metadata`], but also finds a file that has been moved aside for its replacement.
pub fn metadata(path: &Path) -> io::Result<fs::Metadata> {
    match path.metadata() {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            repair(path)?;
            path.metadata()
        }
        result => result,
    }
}

/// Like [`fs::read`], but also finds a file that has been moved aside for its replacement.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let attempt = || reach(Step::Read).and_then(|()| fs::read(path));
    match super::retry(attempt, system::is_in_use) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            repair(path)?;
            attempt()
        }
        result => result,
    }
}

/// Gives files that a crash left aside their names back, and removes half-written ones. Call it before a listing.
///
/// A folder that cannot be read gives no error here, since the listing will report it.
pub fn repair_folder(folder: &Path) -> Vec<RepairError> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let (ours, others): (Vec<OsString>, Vec<OsString>) =
        entries.map(|entry| entry.file_name()).partition(|name| name.as_encoded_bytes().starts_with(PREFIX.as_bytes()));
    let is_record = |path: &PathBuf| path.extension().is_some_and(|extension| extension == swap::RECORD_EXTENSION);

    let mut errors = Vec::new();
    let mut has_open_swaps = false;
    for record in ours.iter().map(|name| folder.join(name)).filter(is_record) {
        match swap::try_repair(&record) {
            Ok(is_over) => has_open_swaps |= !is_over,
            Err(cause) => errors.push(RepairError { record, cause }),
        }
    }
    // A temporary file may be the only copy of something while a record names it.
    if !ours.is_empty() && !has_open_swaps && errors.is_empty() {
        clear_litter(folder, &ours, &others);
    }
    errors
}

/// Removes the temporary files that nobody is writing. One whose real file is missing stays: it may be the only copy.
fn clear_litter(folder: &Path, ours: &[OsString], others: &[OsString]) {
    let owners: HashMap<String, &OsString> =
        others.iter().map(|name| (companion_name(name.as_encoded_bytes(), ""), name)).collect();
    for name in ours.iter().filter_map(|name| name.to_str()) {
        let Some(dot) = name[PREFIX.len()..].find('.') else { continue };
        let (start, extension) = name.split_at(PREFIX.len() + dot + 1);
        let Some(owner) = owners.get(start) else { continue };
        let path = folder.join(name);
        if extension == system::TEMPORARY_EXTENSION {
            LockedFile::clear_leftover_if_idle(&folder.join(owner));
        } else if extension.ends_with(UNLOCKED_EXTENSION) && path.metadata().is_ok_and(|found| age(&found) > LITTER_AGE)
        {
            fs::remove_file(path).ok();
        }
    }
}

/// How long ago a file was modified. A time in the future counts as now.
pub fn age(found: &fs::Metadata) -> Duration {
    found.modified().ok().and_then(|time| time.elapsed().ok()).unwrap_or_default()
}

impl fmt::Display for RepairError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path = self.record.display().to_string();
        f.write_str(&tr!("files-not-repaired", cause = self.cause.to_string(), path = path))
    }
}

impl error::Error for RepairError {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        Some(&self.cause)
    }
}
