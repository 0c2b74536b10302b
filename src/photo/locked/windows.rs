//! Taking turns under Windows' rules.
//!
//! An exclusive lock there stops readers too, and on cards and shares an open file cannot be replaced. So the turn is
//! a file of its own beside the picture, which outlasts the picture's handle and goes when its holder does.

use std::fs::{File, TryLockError};
use std::io;
use std::os::windows::fs::{FileTimesExt, OpenOptionsExt};
use std::path::Path;

const ERROR_ACCESS_DENIED: i32 = 5;
const ERROR_SHARING_VIOLATION: i32 = 32;
const ERROR_LOCK_VIOLATION: i32 = 33;
const ERROR_DELETE_PENDING: i32 = 303;
const FILE_ATTRIBUTE_HIDDEN: u32 = 0x2;
const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;

/// Other systems know nothing of the turn, and would take a file of their own name for what a crash left.
pub const TEMPORARY_EXTENSION: &str = "new";

pub struct LockToken {
    _held: File,
}

impl LockToken {
    /// Nothing while another process has it.
    pub fn take(name: &Path) -> io::Result<Option<Self>> {
        let mut options = File::options();
        options.write(true).create(true).share_mode(0);
        options.attributes(FILE_ATTRIBUTE_HIDDEN).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
        match super::retry(|| options.open(name), is_refusal) {
            Err(error) if is_in_use(&error) => Ok(None),
            opened => opened.map(|file| Some(Self { _held: file })),
        }
    }
}

/// A shared lock lets readers in, and keeps out writers and the exclusive lock of a Cutline on another system.
pub fn try_lock(file: &File) -> Result<(), TryLockError> {
    file.try_lock_shared()
}

pub fn is_in_use(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(ERROR_SHARING_VIOLATION | ERROR_LOCK_VIOLATION))
}

/// What Windows also says of a file that is being deleted, or that someone has open when it is to be replaced.
pub fn is_refusal(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(ERROR_ACCESS_DENIED | ERROR_DELETE_PENDING))
}

/// Explorer shows and sorts by the time of creation. The permissions carry "hidden" and the other attributes.
pub fn copy_attributes(_: &File, seen: &std::fs::Metadata, to: &File) {
    seen.created().and_then(|time| to.set_times(std::fs::FileTimes::new().set_created(time))).ok();
}
