//! Windows, where an exclusive lock stops readers too, and an open file on a card or a share cannot be replaced.
//!
//! So the lock is a token file beside the locked one, which outlasts that file's handle and goes when its holder does.

use std::fs::{File, FileTimes, Metadata, OpenOptions, TryLockError};
use std::io;
use std::os::windows::fs::{FileTimesExt, OpenOptionsExt};
use std::path::Path;
use std::time::SystemTime;

const ERROR_INVALID_FUNCTION: i32 = 1;
const ERROR_ACCESS_DENIED: i32 = 5;
const ERROR_SHARING_VIOLATION: i32 = 32;
const ERROR_LOCK_VIOLATION: i32 = 33;
const ERROR_NOT_SUPPORTED: i32 = 50;
const ERROR_DELETE_PENDING: i32 = 303;
const FILE_ATTRIBUTE_HIDDEN: u32 = 0x2;
const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;

/// Other systems know nothing of the token, and would take a file of their own name for what a crash left.
pub const TEMPORARY_EXTENSION: &str = "new";

pub struct LockToken {
    _held: File,
}

impl LockToken {
    /// Returns `None` while another process has it.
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

/// The token is a lock that every drive supports.
pub fn has_locks(_: &File) -> bool {
    true
}

pub fn is_unsupported(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::Unsupported
        || matches!(error.raw_os_error(), Some(ERROR_INVALID_FUNCTION | ERROR_NOT_SUPPORTED))
}

/// Windows has only one kind of sync, and a drive that lacks it is still written to.
pub fn plain_sync(_: &File) -> io::Result<()> {
    Ok(())
}

/// A copy keeps its original's modification time, but has a creation time of its own.
pub fn changed_time(found: &Metadata) -> Option<SystemTime> {
    found.created().ok()
}

/// Windows refuses a rename over an open file without harming that file.
pub fn can_rename_over(_: &Path) -> bool {
    true
}

/// The standard library's rename always replaces.
pub fn rename_without_replacing(_: &Path, _: &Path) -> Option<io::Result<()>> {
    None
}

/// A new file takes its folder's ACL, and Cutline's own files lie in the user's profile.
pub fn restrict_to_owner(_: &mut OpenOptions) {}

/// Gives a new file the creation time, attributes and ACL of the one that it replaces, where the drive has them.
pub fn copy_attributes((old, old_path): (&File, &Path), (new, new_path): (&File, &Path)) -> io::Result<()> {
    let found = old.metadata()?;
    // Explorer shows and sorts by the time of creation.
    if let Ok(created) = found.created() {
        new.set_times(FileTimes::new().set_created(created)).ok();
    }
    // The permissions carry "hidden" and the other attributes.
    new.set_permissions(found.permissions()).ok();
    acl::copy(old_path, new_path);
    Ok(())
}

#[allow(unsafe_code, reason = "the standard library cannot set an ACL")]
mod acl {
    use std::ffi::c_void;
    use std::os::windows::ffi::OsStrExt;
    use std::path::Path;

    const DACL_SECURITY_INFORMATION: u32 = 4;
    /// An ACL has at most 64 KB, and the descriptor adds a short header.
    const MAX_DESCRIPTOR_BYTES: u32 = 68 << 10;

    #[link(name = "advapi32")]
    unsafe extern "system" {
        fn GetFileSecurityW(name: *const u16, parts: u32, buffer: *mut c_void, length: u32, needed: *mut u32) -> i32;
        fn SetFileSecurityW(name: *const u16, parts: u32, descriptor: *const c_void) -> i32;
    }

    /// The verbatim form of a path is the one that may be longer than 260 characters.
    fn wide(path: &Path) -> Vec<u16> {
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        path.as_os_str().encode_wide().chain([0]).collect()
    }

    pub fn copy(from: &Path, to: &Path) {
        let from = wide(from);
        let to = wide(to);
        let mut descriptor = vec![0_u32; MAX_DESCRIPTOR_BYTES as usize / size_of::<u32>()];
        let buffer = descriptor.as_mut_ptr().cast::<c_void>();
        let mut needed = 0;
        // SAFETY: Both names end with a zero. The buffer is aligned, has the length given, and is used only once filled.
        unsafe {
            if GetFileSecurityW(from.as_ptr(), DACL_SECURITY_INFORMATION, buffer, MAX_DESCRIPTOR_BYTES, &mut needed)
                != 0
            {
                SetFileSecurityW(to.as_ptr(), DACL_SECURITY_INFORMATION, buffer);
            }
        }
    }
}
