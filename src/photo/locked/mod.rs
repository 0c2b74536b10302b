//! Holding a file against other Cutline processes, and replacing it in one step.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use same_file::Handle;
use system::{LockToken, is_in_use, is_refusal};

use super::Cause;

const PATIENCE: Duration = Duration::from_secs(15);
/// How long another program, such as a virus scanner, may hold a file before the save is refused.
const MOMENT: Duration = Duration::from_secs(3);
const POLL: Duration = Duration::from_millis(5);

pub struct LockedFile {
    handle: Handle,
    /// With symbolic links resolved, so that a link stays a link.
    path: PathBuf,
    seen: fs::Metadata,
    _token: LockToken,
}

/// The new content, in a file beside the old one. Dropping it leaves no trace.
pub struct Replacement {
    /// The name that it is to have, if it is a new sidecar of the original.
    creates: Option<PathBuf>,
    file: File,
    temporary: Temporary,
}

/// Removed in the end, unless it was renamed: the name may be the next saver's by then.
struct Temporary {
    path: PathBuf,
    is_renamed: bool,
}

/// The points at which a test can make a save fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Lock,
    Create,
    Write,
    ReadBack,
    Sync,
    Rename,
}

#[cfg(not(test))]
pub fn reach(_: Step) -> io::Result<()> {
    Ok(())
}

#[cfg(test)]
pub use super::tests::faults::reach;

impl LockedFile {
    pub fn open(path: &Path) -> Result<Self, Cause> {
        Self::lock(path, true)
    }

    /// Locks a picture whose sidecar is to be written.
    pub fn open_unwritten(path: &Path) -> Result<Self, Cause> {
        Self::lock(path, false)
    }

    fn lock(path: &Path, writes: bool) -> Result<Self, Cause> {
        let (path, deadline) = (fs::canonicalize(path)?, Instant::now() + PATIENCE);
        while Instant::now() < deadline {
            let found = path.metadata()?;
            if !found.is_file() {
                return Err(Cause::NotAFile);
            }
            if writes && found.permissions().readonly() {
                return Err(Cause::ReadOnly);
            }
            let Some(token) = LockToken::take(&companion(&path, &path, "lock"))? else {
                std::thread::sleep(POLL);
                continue;
            };
            // Network drives lock only files that are open for writing, and this also tests our right to write.
            let file = retry(|| File::options().read(true).write(writes).open(&path), is_in_use)
                .map_err(|error| if is_in_use(&error) { Cause::Busy } else { error.into() })?;
            // A drive that has no locks is still saved to; the check before the rename is the guard there.
            if matches!(system::try_lock(&file), Err(TryLockError::WouldBlock)) {
                std::thread::sleep(POLL);
                continue;
            }
            let locked =
                Self { seen: file.metadata()?, handle: Handle::from_file(file)?, path: path.clone(), _token: token };
            // The lock's last holder may have put a new file in this one's place.
            if locked.is_unchanged()? {
                locked.clear_leftover_beside(&path);
                return Ok(locked);
            }
        }
        Err(Cause::Busy)
    }

    pub fn file(&self) -> &File {
        self.handle.as_file()
    }

    fn is_unchanged(&self) -> io::Result<bool> {
        let is_same_file = retry(|| Handle::from_path(&self.path), is_in_use)? == self.handle;
        Ok(is_same_file && stamp(&self.file().metadata()?) == stamp(&self.seen))
    }

    fn temporary_beside(&self, target: &Path) -> PathBuf {
        companion(&self.path, target, system::TEMPORARY_EXTENSION)
    }

    /// Whatever is at the temporary name is what a crash left, since only the lock's holder writes there.
    pub fn clear_leftover_beside(&self, target: &Path) {
        fs::remove_file(self.temporary_beside(target)).ok();
    }

    /// Begins a sidecar, which gets the permissions of any new file.
    pub fn begin_creation(&self, target: &Path) -> io::Result<Replacement> {
        self.begin(File::options(), Some(target))
    }

    pub fn begin_replacement(&self) -> io::Result<Replacement> {
        #[cfg_attr(windows, expect(unused_mut))]
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        self.begin(options, None)
    }

    fn begin(&self, mut options: fs::OpenOptions, creates: Option<&Path>) -> io::Result<Replacement> {
        reach(Step::Create)?;
        let temporary = self.temporary_beside(creates.unwrap_or(&self.path));
        options.read(true).write(true).create_new(true);
        let file = retry(|| options.open(&temporary), is_refusal)?;
        Ok(Replacement {
            creates: creates.map(Path::to_owned),
            file,
            temporary: Temporary { path: temporary, is_renamed: false },
        })
    }

    /// Puts the new file in the old one's place. False, with nothing changed, if the old one was written to meanwhile.
    pub fn commit(self, replacement: Replacement) -> Result<bool, Cause> {
        let Replacement { creates, mut temporary, file } = replacement;
        if creates.is_none() {
            // Each is kept where the drive and the user's rights allow: a memory card has no owners, for one.
            system::copy_attributes(self.file(), &self.seen, &file);
            file.set_permissions(self.seen.permissions()).ok();
        }
        reach(Step::Sync)?;
        file.sync_all()?;
        drop(file);
        reach(Step::Rename)?;
        if !self.is_unchanged()? {
            return Ok(false);
        }
        #[cfg(windows)]
        drop(self.handle);
        let rename = || match &creates {
            // Unlike a rename, a link never replaces a sidecar that someone else has just made.
            Some(target) if fs::hard_link(&temporary.path, target).is_ok() => Ok(true),
            Some(target) if target.symlink_metadata().is_ok() => Ok(false),
            // Memory cards and some shares have no links.
            Some(target) => temporary.rename(target).map(|()| true),
            // Whoever we have been waiting for may have written.
            None if stamp(&self.path.metadata()?) != stamp(&self.seen) => Ok(false),
            None => temporary.rename(&self.path).map(|()| true),
        };
        let is_held = |error: &io::Error| is_in_use(error) || is_refusal(error);
        let done = retry(rename, is_held).map_err(|error| if is_held(&error) { Cause::Busy } else { error.into() })?;
        // Some systems and drives cannot sync a folder. The picture is whole either way.
        File::open(temporary.path.with_file_name(".")).and_then(|folder| folder.sync_all()).ok();
        Ok(done)
    }
}

impl Replacement {
    pub fn file(&self) -> &File {
        &self.file
    }
}

impl Temporary {
    fn rename(&mut self, target: &Path) -> io::Result<()> {
        fs::rename(&self.path, target).inspect(|()| self.is_renamed = true)
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        if !self.is_renamed {
            retry(|| fs::remove_file(&self.path), is_in_use).ok();
        }
    }
}

/// A name of the picture's beside `target`. Hidden, and of a fixed length, so that it is legal beside any picture's.
fn companion(picture: &Path, target: &Path, extension: &str) -> PathBuf {
    let hash = crate::codec::md5_hex(picture.file_name().unwrap_or_default().as_encoded_bytes());
    target.with_file_name(format!(".cutline-{hash}.{extension}"))
}

fn stamp(found: &fs::Metadata) -> (u64, Option<SystemTime>) {
    (found.len(), found.modified().ok())
}

/// Tries again for a moment while the error is one that may pass.
fn retry<T>(mut attempt: impl FnMut() -> io::Result<T>, may_pass: impl Fn(&io::Error) -> bool) -> io::Result<T> {
    let deadline = Instant::now() + MOMENT;
    loop {
        match attempt() {
            Err(error) if may_pass(&error) && Instant::now() < deadline => std::thread::sleep(POLL),
            result => return result,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    fn replace(path: &Path, text: &str) -> Result<bool, Cause> {
        let locked = LockedFile::open(path)?;
        let replacement = locked.begin_replacement()?;
        replacement.file().write_all(text.as_bytes())?;
        locked.commit(replacement)
    }

    #[test]
    fn a_locked_file_can_be_read_and_a_reader_only_delays_its_replacement() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("Tromsø 写真.jpg");
        fs::write(&path, "old").unwrap();
        let locked = LockedFile::open(&path).unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        drop(locked);

        let mut options = File::options();
        // As a virus scanner opens it: others may read, but neither write nor replace.
        #[cfg(windows)]
        std::os::windows::fs::OpenOptionsExt::share_mode(&mut options, 1);
        let reader = options.read(true).open(&path).unwrap();
        std::thread::spawn(move || (std::thread::sleep(Duration::from_millis(200)), drop(reader)));
        assert!(replace(&path, "new").unwrap());
        assert_eq!(fs::read_to_string(&path).unwrap(), "new");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
