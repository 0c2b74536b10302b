//! Locking, replacing, creating and moving files. Nothing here knows what a file holds.
//!
//! The rule of this module is that at no step, on no drive, is the only whole copy of a file removed, even while
//! another program has it open. New content goes to a hidden file beside the old one, and gets the real name last.

mod locked;
mod process_lock;
mod repair;
mod replace;
pub mod steps;
mod stored_path;
mod swap;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
mod temporary;
#[cfg(test)]
mod tests;
mod write;

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

pub use locked::{FileError, LockedFile, Replacement};
pub use process_lock::ProcessLock;
pub use repair::{RepairError, metadata, read, repair, repair_folder};
pub use replace::move_new;
pub use stored_path::StoredPath;
pub use swap::keeps_new_content;
pub use system::changed_time;
pub use temporary::Access;
pub use write::{create, overwrite};

/// How long another Cutline process may hold a file before we give up.
const LOCK_TIMEOUT: Duration = Duration::from_secs(15);
/// How long another program, such as a virus scanner, may hold a file before we give up.
const RETRY_TIMEOUT: Duration = Duration::from_secs(3);
const POLL: Duration = Duration::from_millis(5);

/// The one spelling of an existing path, with symbolic links resolved.
///
/// Virtual drives on Windows, such as rclone's, cannot resolve a path. There it is only made absolute.
pub fn canonical(path: &Path) -> io::Result<PathBuf> {
    match steps::reach(steps::Step::Resolve).and_then(|()| dunce::canonicalize(path)) {
        Err(_) if path.exists() => std::path::absolute(path),
        result => result,
    }
}

/// Brings a file's content to the disk, as surely as its drive can.
pub fn sync(file: &File) -> io::Result<()> {
    // On macOS this is a full sync, which most shares do not support.
    match steps::reach(steps::Step::FullSync).and_then(|()| file.sync_all()) {
        Err(error) if system::is_unsupported(&error) => system::plain_sync(file),
        result => result,
    }
}

/// Brings a folder's names to the disk. Some systems and drives cannot, and the files are whole either way.
pub fn sync_folder(folder: &Path) {
    if let Ok(folder) = File::open(folder) {
        sync(&folder).ok();
    }
}

/// Whether the error says that a drive was pulled or that a share has dropped.
pub fn is_drive_gone(error: &io::Error) -> bool {
    use io::ErrorKind::{
        HostUnreachable, NetworkDown, NetworkUnreachable, NotConnected, StaleNetworkFileHandle, TimedOut,
    };

    // These codes have no `ErrorKind`: on Windows "not ready" and the network errors, elsewhere EIO, ENXIO and ENODEV.
    let codes: &[i32] = if cfg!(windows) { &[21, 53, 55, 59, 64, 1167] } else { &[5, 6, 19] };
    let kinds = [StaleNetworkFileHandle, NotConnected, HostUnreachable, NetworkUnreachable, NetworkDown, TimedOut];
    kinds.contains(&error.kind()) || error.raw_os_error().is_some_and(|code| codes.contains(&code))
}

/// Whether trying again later may help: a file is in use, or its drive is full or gone.
pub fn is_transient(error: &io::Error) -> bool {
    use io::ErrorKind::{Interrupted, QuotaExceeded, ResourceBusy, StorageFull, WouldBlock};

    let kinds = [Interrupted, WouldBlock, ResourceBusy, StorageFull, QuotaExceeded];
    kinds.contains(&error.kind()) || system::is_in_use(error) || is_drive_gone(error) || swap::is_stranded(error)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whether anything has this name, even a broken link. A drive that does not answer is an error, never a "no".
fn is_taken(path: &Path) -> io::Result<bool> {
    match path.symlink_metadata() {
        Ok(_) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(false),
        Err(error) => Err(error),
    }
}

fn remove_if_present(path: &Path) -> io::Result<()> {
    match fs::remove_file(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        result => result,
    }
}

/// Tries again for a moment while the error is one that may pass.
fn retry<T>(mut attempt: impl FnMut() -> io::Result<T>, may_pass: impl Fn(&io::Error) -> bool) -> io::Result<T> {
    let deadline = Instant::now() + RETRY_TIMEOUT;
    loop {
        match attempt() {
            Err(error) if may_pass(&error) && Instant::now() < deadline => std::thread::sleep(POLL),
            result => return result,
        }
    }
}

/// Whether the error is what the system says of a file that another program holds open.
fn is_held(error: &io::Error) -> bool {
    system::is_in_use(error) || system::is_refusal(error)
}
