//! The journal's folder: how batches are numbered, and when old ones are removed.
//!
//! A save must cost the same however many batches there are, so it does not list the folder. Two small files
//! remember the last id and the last clean-up. Both are only hints, and one that is lost costs one listing.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

const EXTENSION: &str = "jsonl";
const LAST_ID: &str = "last-id";
/// The modification time of this empty file is that of the last clean-up.
const PRUNED: &str = "pruned";

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
const MAX_AGE: Duration = DAY.saturating_mul(90);
const MAX_BYTES: u64 = 200 << 20;
/// After a batch of this size, the next clean-up does not wait for a day to pass.
const LARGE_BATCH_BYTES: u64 = 1 << 20;

pub fn path_of(folder: &Path, id: u64) -> PathBuf {
    folder.join(format!("{id}.{EXTENSION}"))
}

/// The oldest comes first.
pub fn ids(folder: &Path) -> Vec<u64> {
    let files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let mut ids: Vec<u64> = files
        .filter(|file| file.extension().is_some_and(|found| found == EXTENSION))
        .filter_map(|file| file.file_stem()?.to_str()?.parse().ok())
        .collect();
    ids.sort_unstable();
    ids
}

/// Creates the empty file of a new batch.
pub fn create_next(folder: &Path) -> io::Result<(u64, File)> {
    fs::create_dir_all(folder)?;
    prune_if_due(folder);
    let mut id = last_id(folder);
    loop {
        id = id.checked_add(1).ok_or(io::ErrorKind::InvalidData)?;
        match File::options().append(true).create_new(true).open(path_of(folder, id)) {
            // Another process has taken this number.
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            Err(error) => return Err(error),
            Ok(file) => {
                write_last_id(folder, id).ok();
                return Ok((id, file));
            }
        }
    }
}

fn last_id(folder: &Path) -> u64 {
    let hint = fs::read_to_string(folder.join(LAST_ID)).ok().and_then(|text| text.parse().ok());
    match hint {
        Some(id) if path_of(folder, id).exists() => id,
        _ => ids(folder).last().copied().unwrap_or(0),
    }
}

/// The number has a fixed width and is written in place, because emptying a file makes some drives flush it.
fn write_last_id(folder: &Path, id: u64) -> io::Result<()> {
    let mut file = File::options().write(true).create(true).truncate(false).open(folder.join(LAST_ID))?;
    io::Write::write_all(&mut file, format!("{id:020}").as_bytes())
}

pub fn note_batch_size(folder: &Path, bytes: u64) {
    if bytes >= LARGE_BATCH_BYTES {
        fs::remove_file(folder.join(PRUNED)).ok();
    }
}

fn age(found: &fs::Metadata) -> Option<Duration> {
    found.modified().ok()?.elapsed().ok()
}

fn prune_if_due(folder: &Path) {
    let marker = folder.join(PRUNED);
    if marker.metadata().ok().and_then(|found| age(&found)).is_some_and(|age| age < DAY) {
        return;
    }
    fs::remove_file(&marker).ok();
    File::create(&marker).ok();
    prune(folder, MAX_BYTES);
}

/// Removes the oldest batches while they are too old or take too much room. The newest stays, so no id is used twice.
pub fn prune(folder: &Path, max_bytes: u64) {
    let ids = ids(folder);
    let batches: Vec<(PathBuf, fs::Metadata)> = ids
        .iter()
        .map(|id| path_of(folder, *id))
        .filter_map(|path| Some((path.clone(), path.metadata().ok()?)))
        .collect();
    let mut bytes: u64 = batches.iter().map(|(_, found)| found.len()).sum();
    let Some((_newest, older)) = batches.split_last() else { return };
    for (path, found) in older {
        if bytes <= max_bytes && age(found).is_none_or(|age| age <= MAX_AGE) {
            break;
        }
        fs::remove_file(path).ok();
        bytes -= found.len();
    }
}
