//! Taking turns where locks are advisory, and a file can be replaced whoever has it open.

use std::fs::{File, Metadata, TryLockError};
use std::io;
use std::os::unix::fs::{MetadataExt, fchown};
use std::path::Path;

use xattr::FileExt;

pub const TEMPORARY_EXTENSION: &str = "tmp";

/// The lock on the picture itself is the turn, so this one is always free.
pub struct LockToken;

impl LockToken {
    pub fn take(_: &Path) -> io::Result<Option<Self>> {
        Ok(Some(Self))
    }
}

pub fn try_lock(file: &File) -> Result<(), TryLockError> {
    file.try_lock()
}

/// A Windows share says this of a file that someone there has open.
pub fn is_in_use(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::ResourceBusy
}

/// A refusal here is final.
pub fn is_refusal(_: &io::Error) -> bool {
    false
}

pub fn copy_attributes(from: &File, seen: &Metadata, to: &File) {
    let (owner, group) = (Some(seen.uid()), Some(seen.gid()));
    fchown(to, owner, group).or_else(|_| fchown(to, None, group)).ok();
    for name in from.list_xattr().into_iter().flatten() {
        if let Ok(Some(value)) = from.get_xattr(&name) {
            to.set_xattr(&name, &value).ok();
        }
    }
}
