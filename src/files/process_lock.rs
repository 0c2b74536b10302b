//! A lock that has a file of its own, and that ends with its process.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::Path;
use std::time::{Duration, Instant};

use same_file::Handle;

use super::POLL;

/// Is held until it is dropped or its process dies. Two in one process exclude each other too.
///
/// The lock file stays when the lock ends. Only its holder may remove it.
#[derive(Debug)]
pub struct ProcessLock {
    handle: Handle,
}

impl ProcessLock {
    /// Returns `None` while another holds the lock. The file and its folder are created if they are missing.
    pub fn try_acquire(lock_file: &Path) -> io::Result<Option<Self>> {
        if let Some(folder) = lock_file.parent() {
            fs::create_dir_all(folder)?;
        }
        let file = File::options().read(true).write(true).create(true).truncate(false).open(lock_file)?;
        match file.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => return Ok(None),
            Err(TryLockError::Error(error)) => return Err(error),
        }
        let lock = Self { handle: Handle::from_file(file)? };
        // The last holder may have removed the file after we opened it, and a lock on that file would exclude nobody.
        match Handle::from_path(lock_file) {
            Ok(named) if named == lock.handle => Ok(Some(lock)),
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
            _ => Ok(None),
        }
    }

    /// Waits for the lock, and fails with [`io::ErrorKind::TimedOut`] if another still holds it after `limit`.
    pub fn acquire(lock_file: &Path, limit: Duration) -> io::Result<Self> {
        let start = Instant::now();
        loop {
            if let Some(lock) = Self::try_acquire(lock_file)? {
                return Ok(lock);
            }
            if start.elapsed() >= limit {
                return Err(io::ErrorKind::TimedOut.into());
            }
            std::thread::sleep(POLL);
        }
    }
}

impl Drop for ProcessLock {
    fn drop(&mut self) {
        // Closing is not enough: a child process that is just being started shares the open file for a moment.
        self.handle.as_file().unlock().ok();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lock_excludes_others_until_it_is_dropped() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("new folder/window.lock");
        let first = ProcessLock::try_acquire(&path).unwrap().unwrap();
        assert!(ProcessLock::try_acquire(&path).unwrap().is_none());
        assert_eq!(ProcessLock::acquire(&path, POLL).unwrap_err().kind(), io::ErrorKind::TimedOut);
        drop(first);
        assert!(ProcessLock::try_acquire(&path).unwrap().is_some());
    }
}
