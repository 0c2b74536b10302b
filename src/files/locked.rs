//! Holding a file against other Cutline processes while it is read and replaced.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Instant, SystemTime};

use same_file::Handle;

use super::steps::{Step, reach};
use super::system::{self, LockToken, is_in_use};
use super::temporary::{Access, Temporary, companion};
use super::{LOCK_TIMEOUT, POLL, folder_of, is_held, replace, retry};
use crate::i18n::tr;

pub struct LockedFile {
    handle: Handle,
    /// Symbolic links are resolved in this path, so that a link stays a link.
    path: PathBuf,
    seen: fs::Metadata,
    _token: LockToken,
}

/// The new content, in a file beside the old one. Dropping it leaves no trace.
pub struct Replacement {
    /// The name that it is to have, if it is a new file beside the locked one.
    creates: Option<PathBuf>,
    file: File,
    temporary: Temporary,
}

/// Why a file could not be locked or replaced.
#[derive(Debug)]
pub enum FileError {
    Io(io::Error),
    NotAFile,
    ReadOnly,
    /// Another program holds the file.
    Busy,
}

impl std::fmt::Display for FileError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&match self {
            Self::Io(error) => error.to_string(),
            Self::NotAFile => tr!("cause-not-a-file"),
            Self::ReadOnly => tr!("cause-read-only"),
            Self::Busy => tr!("cause-busy"),
        })
    }
}

impl std::error::Error for FileError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Io(error) = self { Some(error) } else { None }
    }
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        if is_in_use(&error) { Self::Busy } else { Self::Io(error) }
    }
}

impl LockedFile {
    /// Locks a file that is to be replaced.
    pub fn open(path: &Path) -> Result<Self, FileError> {
        Self::lock(path, true)
    }

    /// Locks a file that is only read, so that another can be created beside it.
    pub fn open_unwritten(path: &Path) -> Result<Self, FileError> {
        Self::lock(path, false)
    }

    fn lock(path: &Path, writes: bool) -> Result<Self, FileError> {
        let deadline = Instant::now() + LOCK_TIMEOUT;
        while Instant::now() < deadline {
            super::metadata(path)?;
            match super::canonical(path).map_err(FileError::from).and_then(|path| Self::try_lock(path, writes)) {
                Ok(Some(locked)) => {
                    super::repair(&locked.path)?;
                    locked.clear_leftover_beside(&locked.path);
                    return Ok(locked);
                }
                Ok(None) => {}
                // The lock's holder may just have moved the file aside. The next round finds out.
                Err(FileError::Io(error)) if error.kind() == io::ErrorKind::NotFound => {}
                Err(error) => return Err(error),
            }
            std::thread::sleep(POLL);
        }
        Err(FileError::Busy)
    }

    fn try_lock(path: PathBuf, writes: bool) -> Result<Option<Self>, FileError> {
        let found = path.metadata()?;
        if !found.is_file() {
            return Err(FileError::NotAFile);
        }
        if writes && found.permissions().readonly() {
            return Err(FileError::ReadOnly);
        }
        let Some(token) = LockToken::take(&companion(&path, &path, "lock"))? else { return Ok(None) };
        // Network drives lock only files that are open for writing, and this also tests our right to write.
        let file = retry(|| File::options().read(true).write(writes).open(&path), is_in_use)?;
        // A drive that has no locks is still saved to; the check before the rename is the guard there.
        if matches!(system::try_lock(&file), Err(TryLockError::WouldBlock)) {
            return Ok(None);
        }
        let locked = Self { seen: file.metadata()?, handle: Handle::from_file(file)?, path, _token: token };
        // The lock's last holder may have put a new file in this one's place.
        Ok(if locked.has_its_name()? { Some(locked) } else { None })
    }

    /// Removes the temporary file that a crash left for `path`, unless someone holds its lock.
    pub(super) fn clear_leftover_if_idle(path: &Path) {
        // Without locks, a save that is under way cannot be told from one that crashed.
        if let Ok(Some(locked)) = Self::try_lock(path.to_owned(), false)
            && system::has_locks(locked.file())
        {
            locked.clear_leftover_beside(path);
        }
    }

    pub fn file(&self) -> &File {
        self.handle.as_file()
    }

    fn has_its_name(&self) -> io::Result<bool> {
        Ok(retry(|| Handle::from_path(&self.path), is_in_use)? == self.handle)
    }

    fn temporary_beside(&self, target: &Path) -> PathBuf {
        companion(&self.path, target, system::TEMPORARY_EXTENSION)
    }

    /// Whatever is at the temporary name is what a crash left, since only the lock's holder writes there.
    pub fn clear_leftover_beside(&self, target: &Path) {
        fs::remove_file(self.temporary_beside(target)).ok();
    }

    /// Begins a new file beside this one, which gets the permissions of any new file.
    pub fn begin_creation(&self, target: &Path) -> io::Result<Replacement> {
        let (temporary, file) = Temporary::create(self.temporary_beside(target), Access::Default)?;
        Ok(Replacement { creates: Some(target.to_owned()), file, temporary })
    }

    pub fn begin_replacement(&self) -> io::Result<Replacement> {
        let (temporary, file) = Temporary::create(self.temporary_beside(&self.path), Access::OwnerOnly)?;
        Ok(Replacement { creates: None, file, temporary })
    }

    /// Gives the new file its name, and `modified` as its modification time if there is one.
    ///
    /// Returns false, with nothing changed, if another program has written to the old file or taken the new name.
    pub fn commit(self, replacement: Replacement, modified: Option<SystemTime>) -> Result<bool, FileError> {
        let Replacement { creates, mut temporary, file } = replacement;
        if creates.is_none() {
            system::copy_attributes((self.file(), &self.path), (&file, temporary.path()))?;
        }
        if let Some(time) = modified {
            // Some shares let only a file's owner set its times, which is no reason to lose the edit.
            file.set_modified(time).ok();
        }
        reach(Step::Sync)?;
        super::sync(&file)?;
        drop(file);
        if !self.has_its_name()? || stamp(&self.file().metadata()?) != stamp(&self.seen) {
            return Ok(false);
        }
        #[cfg(windows)]
        drop(self.handle);
        let rename = || match &creates {
            Some(target) => match replace::name_new(&mut temporary, target) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(false),
                result => result.map(|()| true),
            },
            // Whoever we have been waiting for may have written.
            None if stamp(&self.path.metadata()?) != stamp(&self.seen) => Ok(false),
            None => replace::replace(&mut temporary, &self.path).map(|()| true),
        };
        let is_done = match retry(rename, is_held) {
            Err(error) if is_held(&error) => return Err(FileError::Busy),
            result => result?,
        };
        super::sync_folder(folder_of(temporary.path()));
        Ok(is_done)
    }
}

impl Replacement {
    pub fn file(&self) -> &File {
        &self.file
    }
}

fn stamp(found: &fs::Metadata) -> (u64, Option<SystemTime>) {
    (found.len(), found.modified().ok())
}
