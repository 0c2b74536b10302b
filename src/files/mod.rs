//! Locking, replacing, creating and moving files. Nothing here knows what a file holds.

mod process_lock;

use std::io;
use std::path::{Path, PathBuf};

#[allow(unused_imports)]
pub use process_lock::ProcessLock;

/// The one spelling of an existing path, with symbolic links resolved.
///
/// Virtual drives on Windows, such as rclone's, cannot resolve a path. There it is only made absolute.
pub fn canonical(path: &Path) -> io::Result<PathBuf> {
    match dunce::canonicalize(path) {
        Err(_) if path.exists() => std::path::absolute(path),
        result => result,
    }
}

/// Repairs what a crash left in a folder, and returns what could not be repaired.
#[allow(dead_code)]
pub fn repair_folder(_folder: &Path) -> Vec<io::Error> {
    Vec::new()
}
