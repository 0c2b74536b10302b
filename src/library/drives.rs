//! Which folders are on a drive that only this machine can change.

use std::path::{Component, Path, PathBuf, Prefix};

/// Linux's file systems for disks and memory. Any other may be another machine's.
const LOCAL_KINDS: [&str; 17] = [
    "bcachefs", "btrfs", "exfat", "ext2", "ext3", "ext4", "f2fs", "fuseblk", "hfsplus", "jfs", "ntfs", "ntfs3",
    "overlay", "tmpfs", "vfat", "xfs", "zfs",
];

/// Each mount point, and whether its drive is local. A later one covers an earlier.
type Mounts = Vec<(PathBuf, bool)>;

/// From `/proc/self/mounts`.
fn linux_mounts(table: &str) -> Mounts {
    let mount = |line: &str| {
        let mut fields = line.split(' ').skip(1);
        let place = fields.next()?.replace("\\040", " ").replace("\\011", "\t").replace("\\134", "\\");
        Some((place.into(), LOCAL_KINDS.contains(&fields.next()?)))
    };
    table.lines().filter_map(mount).collect()
}

/// From what `mount` prints on macOS.
fn bsd_mounts(table: &str) -> Mounts {
    let mount = |line: &str| {
        let (place, options) = line[line.find(" on /")? + 4..].rsplit_once(" (")?;
        Some((place.into(), options.split([',', ' ', ')']).any(|option| option == "local")))
    };
    table.lines().filter_map(mount).collect()
}

fn is_local(folder: &Path, mounts: &Mounts) -> bool {
    // Windows resolves a mapped drive's letter to its server's name.
    if let Some(Component::Prefix(drive)) = folder.components().next() {
        return matches!(drive.kind(), Prefix::VerbatimDisk(_));
    }
    let around = mounts.iter().filter(|(place, _)| folder.starts_with(place));
    around.max_by_key(|(place, _)| place.as_os_str().len()).is_some_and(|(_, is_local)| *is_local)
}

/// False where that is not known.
pub fn are_local(folders: &[PathBuf]) -> bool {
    let mounts = if cfg!(target_os = "macos") {
        let printed = std::process::Command::new("/sbin/mount").output().map(|output| output.stdout);
        bsd_mounts(&String::from_utf8_lossy(&printed.unwrap_or_default()))
    } else {
        linux_mounts(&String::from_utf8_lossy(&std::fs::read("/proc/self/mounts").unwrap_or_default()))
    };
    folders.iter().all(|folder| folder.canonicalize().is_ok_and(|folder| is_local(&folder, &mounts)))
}

#[cfg(test)]
#[test]
fn a_folder_is_local_only_if_the_innermost_drive_around_it_is() {
    let linux = "/dev/sda1 / ext4 rw 0 0\n//nas/desk /mnt/the\\040desk cifs rw 0 0\n/dev/sdb1 /mnt/card vfat rw 0 0";
    let mac = "/dev/disk3s1 on / (apfs, sealed, local)\n//me@nas/desk on /mnt/the desk (smbfs, nodev)\n\
        /dev/disk4s1 on /mnt/card (msdos, local, nodev)";
    for mounts in [linux_mounts(linux), bsd_mounts(mac)] {
        let folders = ["/home/me", "/mnt/the desk/today", "/mnt/the desks", "/mnt/card/DCIM"];
        assert_eq!(folders.map(|folder| is_local(Path::new(folder), &mounts)), [true, false, true, true]);
    }
    assert!(!is_local(Path::new("/home/me"), &Mounts::new()));
}
