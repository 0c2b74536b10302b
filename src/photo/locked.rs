//! Holding a file against other Cutline processes, and replacing it in one step.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use same_file::Handle;

use super::Cause;

const PATIENCE: Duration = Duration::from_secs(15);
const POLL: Duration = Duration::from_millis(5);

pub struct LockedFile {
    handle: Handle,
    /// With symbolic links resolved, so that a link stays a link.
    path: PathBuf,
    seen: fs::Metadata,
}

/// The new content, in a file beside the old one. Dropping it leaves no trace.
pub struct Replacement<'a> {
    original: &'a LockedFile,
    /// The name that it is to have, if it is a new sidecar of the original.
    creates: Option<PathBuf>,
    temporary: PathBuf,
    file: File,
    committed: bool,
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
            // Network drives lock only files that are open for writing, and this also tests our right to write.
            let file = File::options().read(true).write(writes).open(&path)?;
            // A drive that has no locks is still saved to; the check before the rename is the guard there.
            if matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
                std::thread::sleep(POLL);
                continue;
            }
            let locked = Self { seen: file.metadata()?, handle: Handle::from_file(file)?, path: path.clone() };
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
        let now = self.file().metadata()?;
        let same_content = (now.len(), now.modified().ok()) == (self.seen.len(), self.seen.modified().ok());
        Ok(same_content && Handle::from_path(&self.path)? == self.handle)
    }

    /// Hidden, and of a fixed length, so that it is a legal name beside any picture's.
    fn temporary_beside(&self, target: &Path) -> PathBuf {
        let name = self.path.file_name().unwrap_or_default().as_encoded_bytes();
        let hash = crate::codec::md5_hex(name);
        target.with_file_name(format!(".cutline-{hash}.tmp"))
    }

    /// Whatever is at the temporary name is what a crash left, since only the lock's holder writes there.
    pub fn clear_leftover_beside(&self, target: &Path) {
        fs::remove_file(self.temporary_beside(target)).ok();
    }

    /// Begins a sidecar, which gets the permissions of any new file.
    pub fn begin_creation(&self, target: &Path) -> io::Result<Replacement<'_>> {
        self.begin(File::options(), Some(target))
    }

    pub fn begin_replacement(&self) -> io::Result<Replacement<'_>> {
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        self.begin(options, None)
    }

    fn begin(&self, mut options: fs::OpenOptions, creates: Option<&Path>) -> io::Result<Replacement<'_>> {
        reach(Step::Create)?;
        let temporary = self.temporary_beside(creates.unwrap_or(&self.path));
        let file = options.read(true).write(true).create_new(true).open(&temporary)?;
        Ok(Replacement { original: self, creates: creates.map(Path::to_owned), temporary, file, committed: false })
    }
}

impl Replacement<'_> {
    pub fn file(&self) -> &File {
        &self.file
    }

    /// Puts the new file in the old one's place. False, with nothing changed, if the old one was written to meanwhile.
    pub fn commit(mut self) -> io::Result<bool> {
        let original = self.original;
        if self.creates.is_none() {
            copy_attributes(original, &self.file);
        }
        reach(Step::Sync)?;
        self.file.sync_all()?;
        reach(Step::Rename)?;
        if !original.is_unchanged()? {
            return Ok(false);
        }
        match &self.creates {
            // Unlike a rename, a link never replaces a sidecar that someone else has just made.
            Some(target) if fs::hard_link(&self.temporary, target).is_ok() => drop(fs::remove_file(&self.temporary)),
            Some(target) if target.symlink_metadata().is_ok() => return Ok(false),
            // Memory cards and some shares have no links.
            Some(target) => fs::rename(&self.temporary, target)?,
            None => fs::rename(&self.temporary, &original.path)?,
        }
        self.committed = true;
        // Some systems and drives cannot sync a folder. The picture is whole either way.
        File::open(self.temporary.with_file_name(".")).and_then(|folder| folder.sync_all()).ok();
        Ok(true)
    }
}

impl Drop for Replacement<'_> {
    fn drop(&mut self) {
        if !self.committed {
            fs::remove_file(&self.temporary).ok();
        }
    }
}

/// Each is kept where the drive and the user's rights allow: a memory card has no owners, for one.
fn copy_attributes(from: &LockedFile, to: &File) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};

        use xattr::FileExt;

        let (owner, group) = (Some(from.seen.uid()), Some(from.seen.gid()));
        fchown(to, owner, group).or_else(|_| fchown(to, None, group)).ok();
        for name in from.file().list_xattr().into_iter().flatten() {
            if let Ok(Some(value)) = from.file().get_xattr(&name) {
                to.set_xattr(&name, &value).ok();
            }
        }
    }
    to.set_permissions(from.seen.permissions()).ok();
}
