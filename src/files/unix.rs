//! Linux and macOS, where locks are advisory and a local file can be replaced whoever has it open.

use std::fs::{File, Metadata, OpenOptions, Permissions, TryLockError};
use std::io;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt, fchown};
use std::path::Path;
use std::time::{Duration, SystemTime};

use rustix::io::Errno;
use xattr::FileExt;

pub const TEMPORARY_EXTENSION: &str = "tmp";
const POSIX_ACL: &str = "system.posix_acl_access";

/// The lock on the file itself is enough here, so this one is always free.
pub struct LockToken;

impl LockToken {
    pub fn take(_: &Path) -> io::Result<Option<Self>> {
        Ok(Some(Self))
    }
}

pub fn try_lock(file: &File) -> Result<(), TryLockError> {
    file.try_lock()
}

/// Whether the lock on a file that we have locked really holds. Locking it again changes nothing.
pub fn has_locks(file: &File) -> bool {
    file.try_lock().is_ok()
}

/// A Windows share says this of a file that someone there has open.
pub fn is_in_use(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::ResourceBusy
}

/// A refusal here is final.
pub fn is_refusal(_: &io::Error) -> bool {
    false
}

pub fn is_unsupported(error: &io::Error) -> bool {
    let codes = [Errno::NOTSUP, Errno::OPNOTSUPP, Errno::NOSYS, Errno::INVAL, Errno::NOTTY];
    error.kind() == io::ErrorKind::Unsupported || Errno::from_io_error(error).is_some_and(|code| codes.contains(&code))
}

/// A drive that cannot sync at all is still written to.
pub fn plain_sync(file: &File) -> io::Result<()> {
    match rustix::fs::fsync(file).map_err(io::Error::from) {
        Err(error) if is_unsupported(&error) => Ok(()),
        result => result,
    }
}

/// When a file last changed in any way. Unlike the modification time, no program can set this.
pub fn changed_time(found: &Metadata) -> Option<SystemTime> {
    let since_epoch = Duration::new(found.ctime().try_into().ok()?, found.ctime_nsec().try_into().ok()?);
    SystemTime::UNIX_EPOCH.checked_add(since_epoch)
}

/// Only the drives that are known to be safe are trusted. SMB is not safe, and FUSE can hide any drive.
#[cfg(target_os = "linux")]
pub fn can_rename_over(folder: &Path) -> bool {
    const SAFE: [u32; 13] = [
        0x0000_EF53, // ext2, ext3 and ext4
        0x5846_5342, // XFS
        0x9123_683E, // Btrfs
        0x2FC1_2FC1, // ZFS
        0xF2F5_2010, // F2FS
        0xCA45_1A4E, // bcachefs
        0x0102_1994, // tmpfs
        0x794C_7630, // overlayfs
        0x0000_F15F, // eCryptfs
        0x0000_4D44, // FAT
        0x2011_BAB0, // exFAT
        0x7366_746E, // ntfs3
        0x0000_6969, // NFS
    ];
    rustix::fs::statfs(folder).is_ok_and(|drive| SAFE.contains(&(drive.f_type as u32)))
}

/// Only the drives that are known to be safe are trusted.
#[cfg(not(target_os = "linux"))]
pub fn can_rename_over(folder: &Path) -> bool {
    let Ok(drive) = rustix::fs::statfs(folder) else { return false };
    let name: Vec<u8> = drive.f_fstypename.iter().map(|byte| *byte as u8).take_while(|byte| *byte != 0).collect();
    matches!(name.as_slice(), b"apfs" | b"hfs" | b"msdos" | b"exfat" | b"nfs" | b"ufs" | b"zfs")
}

/// Returns `None` where the system or the drive has no such rename.
#[cfg(any(target_os = "linux", target_os = "macos"))]
pub fn rename_without_replacing(from: &Path, to: &Path) -> Option<io::Result<()>> {
    use rustix::fs::{CWD, RenameFlags, renameat_with};

    match renameat_with(CWD, from, CWD, to, RenameFlags::NOREPLACE).map_err(io::Error::from) {
        Err(error) if is_unsupported(&error) => None,
        result => Some(result),
    }
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
pub fn rename_without_replacing(_: &Path, _: &Path) -> Option<io::Result<()>> {
    None
}

pub fn restrict_to_owner(options: &mut OpenOptions) {
    options.mode(0o600);
}

/// Gives a new file the owner, permissions and attributes of the one that it replaces.
///
/// Each is kept where the drive and the user's rights allow: a memory card has no owners, for one.
pub fn copy_attributes((old, _): (&File, &Path), (new, _): (&File, &Path)) -> io::Result<()> {
    let found = old.metadata()?;
    if fchown(new, Some(found.uid()), Some(found.gid())).is_err() {
        fchown(new, None, Some(found.gid())).ok();
    }
    // The new file has taken its folder's default ACL, which may let in someone whom the old file kept out.
    if matches!(new.get_xattr(POSIX_ACL), Ok(Some(_))) {
        new.remove_xattr(POSIX_ACL).ok();
    }
    for name in old.list_xattr().into_iter().flatten() {
        if let Ok(Some(value)) = old.get_xattr(&name) {
            new.set_xattr(&name, &value).ok();
        }
    }
    #[cfg(target_os = "macos")]
    macos::copy_acl_and_creation_date(old, &found, new);

    let acl = |file: &File| file.get_xattr(POSIX_ACL).ok().flatten();
    let mut mode = found.mode() & 0o7777;
    if new.metadata()?.gid() != found.gid() || acl(new) != acl(old) {
        // The group's bits would now apply to other people, so they get no more than everyone had.
        mode &= !0o070 | ((mode & 0o007) << 3);
    }
    new.set_permissions(Permissions::from_mode(mode)).ok();
    Ok(())
}

#[cfg(target_os = "macos")]
#[allow(unsafe_code, reason = "neither the standard library nor rustix can set an ACL")]
mod macos {
    use std::ffi::{c_int, c_void};
    use std::fs::{File, FileTimes, Metadata};
    use std::os::fd::AsRawFd;
    use std::os::macos::fs::FileTimesExt;

    const ACL_TYPE_EXTENDED: c_int = 0x100;

    unsafe extern "C" {
        fn acl_init(count: c_int) -> *mut c_void;
        fn acl_get_fd_np(file: c_int, kind: c_int) -> *mut c_void;
        fn acl_set_fd_np(file: c_int, acl: *mut c_void, kind: c_int) -> c_int;
        fn acl_free(acl: *mut c_void) -> c_int;
    }

    pub fn copy_acl_and_creation_date(old: &File, found: &Metadata, new: &File) {
        if let Ok(created) = found.created() {
            new.set_times(FileTimes::new().set_created(created)).ok();
        }
        // SAFETY: Both descriptors are open. Each ACL comes from the system, is checked for null, and is freed once.
        unsafe {
            let inherited = acl_get_fd_np(new.as_raw_fd(), ACL_TYPE_EXTENDED);
            let mut wanted = acl_get_fd_np(old.as_raw_fd(), ACL_TYPE_EXTENDED);
            if !inherited.is_null() {
                acl_free(inherited);
                if wanted.is_null() {
                    // An empty list takes away what the new file has inherited from its folder.
                    wanted = acl_init(0);
                }
            }
            if !wanted.is_null() {
                acl_set_fd_np(new.as_raw_fd(), wanted, ACL_TYPE_EXTENDED);
                acl_free(wanted);
            }
        }
    }
}
