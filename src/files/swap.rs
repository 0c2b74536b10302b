//! Replacing a file on a drive where a rename over it is not safe.
//!
//! An SMB server refuses to rename over a file that is open, and Linux then deletes that file and fails. So the old
//! file is moved aside, the new one is moved into place, and only then is the old one removed. A record beside them
//! names all three. Its writer holds a lock on it, so a record that can be locked is one that a crash left.

use std::ffi::OsStr;
use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{error, fmt};

use same_file::Handle;
use serde::{Deserialize, Serialize};

use super::replace::rename_if_free;
use super::steps::{Step, reach};
use super::temporary::{PREFIX, Temporary, companion_name, unique_id};
use super::{LOCK_TIMEOUT, POLL, StoredPath, folder_of, is_held, is_taken, remove_if_present, retry};
use crate::i18n::tr;

pub const RECORD_EXTENSION: &str = "swap";
const VERSION: u32 = 1;
const MAX_RECORD_BYTES: u64 = 16 << 10;
/// On a drive without locks, a record of this age is taken for one that a crash left.
const ABANDONED_AFTER: Duration = Duration::from_secs(10);

/// The names of the files of one swap, all in the record's own folder.
#[derive(Serialize, Deserialize)]
struct Record {
    version: u32,
    target: StoredPath,
    new: String,
    /// Is `None` if the drive has removed the old file, which makes the new one the only copy.
    old: Option<String>,
}

/// A record's file, which is locked until this is dropped.
struct RecordFile {
    path: PathBuf,
    handle: Handle,
}

/// The failure that leaves a file whole, but under a hidden name until the next repair.
#[derive(Debug)]
struct Stranded {
    kept_at: PathBuf,
    is_new_content: bool,
    cause: io::Error,
}

fn as_stranded(error: &io::Error) -> Option<&Stranded> {
    error.get_ref()?.downcast_ref()
}

pub fn is_stranded(error: &io::Error) -> bool {
    as_stranded(error).is_some()
}

/// Whether a replacement that failed with this error will still take effect when its folder is repaired.
pub fn keeps_new_content(error: &io::Error) -> bool {
    as_stranded(error).is_some_and(|stranded| stranded.is_new_content)
}

/// Where the record of a swap of `target` lies. Case is ignored, as most shares ignore it.
pub fn record_path(target: &Path) -> PathBuf {
    let name = target.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    target.with_file_name(companion_name(name.as_bytes(), RECORD_EXTENSION))
}

pub fn swap(new: &mut Temporary, target: &Path) -> io::Result<()> {
    // The name is unique because a share keeps a removed file's name for as long as someone has the file open.
    let old_name = format!("{PREFIX}{}.old", unique_id());
    let old = target.with_file_name(&old_name);
    let record = Record::new(target, new, Some(old_name));
    let file = RecordFile::create(target, &record)?;

    let move_aside = || {
        reach(Step::MoveAside)?;
        if is_taken(target)? { rename_if_free(target, &old) } else { Ok(()) }
    };
    let moved = move_aside().and_then(|()| move_into_place(new, target));
    let Err(error) = moved else {
        new.release();
        // If the old file cannot be removed yet, the record stays and a later repair removes both.
        if reach(Step::RemoveOld).and_then(|()| remove_if_present(&old)).is_ok() {
            file.remove().ok();
        }
        return Ok(());
    };
    if restore(&old, target).is_ok() {
        file.remove().ok();
        return Err(error);
    }
    // The new file stays, because it tells a repair that the swap was not completed.
    new.release();
    if is_taken(&old).unwrap_or(false) { Err(Stranded::error(&old, false, error)) } else { Err(error) }
}

/// Completes a rename that removed its target and then failed with `error`.
pub fn rescue(new: &mut Temporary, target: &Path, error: io::Error) -> io::Result<()> {
    new.release();
    // Even without a record the file stays, and the error says where.
    let file = RecordFile::create(target, &Record::new(target, new, None));
    if move_into_place(new, target).is_ok() {
        file.and_then(RecordFile::remove).ok();
        return Ok(());
    }
    if is_taken(new.path()).unwrap_or(false) { Err(Stranded::error(new.path(), true, error)) } else { Err(error) }
}

fn move_into_place(new: &Temporary, target: &Path) -> io::Result<()> {
    retry(|| reach(Step::MoveIntoPlace).and_then(|()| rename_if_free(new.path(), target)), is_held)
}

/// Ends the swap that a crash left a record of. Returns false, and does nothing, while the record's writer lives.
pub fn try_repair(path: &Path) -> io::Result<bool> {
    let opened = match path.symlink_metadata() {
        Ok(found) if found.is_file() => File::options().read(true).write(true).open(path),
        Ok(_) => Err(io::ErrorKind::InvalidData.into()),
        Err(error) => Err(error),
    };
    let file = match opened {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(true),
        opened => opened?,
    };
    let is_abandoned = match file.try_lock() {
        Ok(()) => true,
        Err(TryLockError::WouldBlock) => false,
        Err(TryLockError::Error(_)) => super::repair::age(&file.metadata()?) > ABANDONED_AFTER,
    };
    if !is_abandoned {
        return Ok(false);
    }
    let Some(file) = RecordFile::if_still_named(path, file)? else { return Ok(false) };
    if let Some(record) = file.read()? {
        record.resolve(folder_of(path))?;
    }
    file.remove()?;
    Ok(true)
}

/// Waits until the swap with this record is over, and repairs it if its writer has crashed.
pub fn wait_and_repair(path: &Path) -> io::Result<()> {
    let deadline = Instant::now() + LOCK_TIMEOUT;
    while !try_repair(path)? {
        if Instant::now() > deadline {
            return Err(io::ErrorKind::ResourceBusy.into());
        }
        std::thread::sleep(POLL);
    }
    Ok(())
}

impl Record {
    fn new(target: &Path, new: &Temporary, old: Option<String>) -> Self {
        Self {
            version: VERSION,
            target: StoredPath(target.file_name().unwrap_or_default().into()),
            new: new.path().file_name().unwrap_or_default().to_string_lossy().into_owned(),
            old,
        }
    }

    /// Anyone can put a record in a shared folder, so it may name only our own files, and only in that folder.
    fn is_valid(&self) -> bool {
        let is_plain_name = |name: &OsStr| Path::new(name).file_name() == Some(name);
        let is_ours = |name: &String| name.starts_with(PREFIX) && is_plain_name(name.as_ref());
        is_plain_name(self.target.0.as_os_str()) && is_ours(&self.new) && self.old.iter().all(is_ours)
    }

    /// Brings the files to the state before the swap or after it, from whatever step it has reached.
    fn resolve(&self, folder: &Path) -> io::Result<()> {
        let target = folder.join(&self.target.0);
        let new = folder.join(&self.new);
        let Some(old) = self.old.as_ref().map(|name| folder.join(name)) else { return restore(&new, &target) };
        let is_complete = !is_taken(&new)? && is_taken(&target)?;
        if is_complete {
            return remove_if_present(&old);
        }
        restore(&old, &target)?;
        remove_if_present(&new)
    }
}

/// Gives a hidden file its name back. If another file has taken that name, it gets a visible one beside it.
fn restore(hidden: &Path, target: &Path) -> io::Result<()> {
    if !is_taken(hidden)? {
        return Ok(());
    }
    reach(Step::Restore)?;
    let mut name = target.to_owned();
    for number in 1.. {
        match rename_if_free(hidden, &name) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => name = recovered_name(target, number),
            result => {
                result?;
                break;
            }
        }
    }
    super::sync_folder(folder_of(target));
    Ok(())
}

fn recovered_name(target: &Path, number: u32) -> PathBuf {
    let stem = target.file_stem().unwrap_or_default().to_string_lossy();
    // The stem is cut so that the whole name stays within the 255 bytes that drives allow.
    let name = format!("{}-recovered-{number}", &stem[..stem.floor_char_boundary(220)]);
    target.with_file_name(name).with_added_extension(target.extension().unwrap_or_default())
}

impl RecordFile {
    /// Waits for any other swap of `target`. The record is on the disk when this returns.
    fn create(target: &Path, record: &Record) -> io::Result<Self> {
        let path = record_path(target);
        let deadline = Instant::now() + LOCK_TIMEOUT;
        let created = loop {
            if let Some(created) = Self::try_create(&path)? {
                break created;
            }
            if Instant::now() > deadline {
                return Err(io::ErrorKind::ResourceBusy.into());
            }
            wait_and_repair(&path)?;
            std::thread::sleep(POLL);
        };
        let write = || {
            reach(Step::WriteRecord)?;
            created.handle.as_file().write_all(&serde_json::to_vec(record)?)?;
            super::sync(created.handle.as_file())
        };
        if let Err(error) = write() {
            created.remove().ok();
            return Err(error);
        }
        Ok(created)
    }

    fn try_create(path: &Path) -> io::Result<Option<Self>> {
        let file = match File::options().read(true).write(true).create_new(true).open(path) {
            Ok(file) => file,
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => return Ok(None),
            // A share says this while the last record is removed but still open somewhere.
            Err(error) if error.kind() == io::ErrorKind::NotFound && folder_of(path).is_dir() => return Ok(None),
            Err(error) => return Err(error),
        };
        // A repair may have found the empty file before we could lock it.
        if matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Ok(None);
        }
        Self::if_still_named(path, file)
    }

    /// Returns `None` if the file's last holder removed it after we had opened it.
    fn if_still_named(path: &Path, file: File) -> io::Result<Option<Self>> {
        let handle = Handle::from_file(file)?;
        match Handle::from_path(path) {
            Ok(named) if named == handle => Ok(Some(Self { path: path.to_owned(), handle })),
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
            _ => Ok(None),
        }
    }

    /// Returns `None` for a record that was never completed. No file had been moved then.
    fn read(&self) -> io::Result<Option<Record>> {
        let mut bytes = Vec::new();
        self.handle.as_file().take(MAX_RECORD_BYTES).read_to_end(&mut bytes)?;
        let Ok(json) = serde_json::from_slice::<serde_json::Value>(&bytes) else { return Ok(None) };
        match serde_json::from_value::<Record>(json) {
            Ok(record) if record.version <= VERSION && record.is_valid() => Ok(Some(record)),
            _ => Err(io::Error::new(io::ErrorKind::InvalidData, tr!("files-unknown-record"))),
        }
    }

    fn remove(self) -> io::Result<()> {
        reach(Step::RemoveRecord)?;
        fs::remove_file(&self.path)
    }
}

impl Stranded {
    fn error(kept_at: &Path, is_new_content: bool, cause: io::Error) -> io::Error {
        io::Error::other(Self { kept_at: kept_at.to_owned(), is_new_content, cause })
    }
}

impl fmt::Display for Stranded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.kept_at.file_name().unwrap_or_default().display().to_string();
        f.write_str(&tr!("files-stranded", cause = self.cause.to_string(), name = name))
    }
}

impl error::Error for Stranded {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        Some(&self.cause)
    }
}
