//! A failure, and a crash, at every step of every way of writing a file.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::io::Write;
use std::rc::Rc;
use std::time::SystemTime;

use tempfile::TempDir;

use super::steps::{Step, with_hook};
use super::*;

const NAME: &str = "Tromsø 写真.jpg";

type Writer = fn(&Path) -> Result<(), FileError>;
const WRITERS: [Writer; 2] = [replace_locked, replace_unlocked];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Drive {
    Local,
    /// The drive is known to be unsafe, so files on it are swapped.
    Share,
    /// The drive is trusted, but a rename on it removes its target and then fails.
    Unlinking,
}

const DRIVES: [Drive; 3] = [Drive::Local, Drive::Share, Drive::Unlinking];

impl Drive {
    fn behave(self, step: Step, target: &Path) -> io::Result<()> {
        match (self, step) {
            (Self::Share, Step::ChooseRename) => Err(io::ErrorKind::Unsupported.into()),
            (Self::Share, Step::Rename) => panic!("a file on a share was renamed over"),
            (Self::Unlinking, Step::Rename) => fs::remove_file(target).and(Err(io::ErrorKind::NotFound.into())),
            _ => Ok(()),
        }
    }
}

fn replace_locked(path: &Path) -> Result<(), FileError> {
    let locked = LockedFile::open(path)?;
    let replacement = locked.begin_replacement()?;
    replacement.file().write_all(b"new")?;
    assert!(locked.commit(replacement, None)?);
    Ok(())
}

fn replace_unlocked(path: &Path) -> Result<(), FileError> {
    Ok(overwrite(path, Access::Default, |file| file.write_all(b"new"))?)
}

fn folder_with_old_file() -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(NAME);
    fs::write(&path, "old").unwrap();
    (folder, path)
}

fn contents(folder: &Path) -> BTreeMap<String, String> {
    let describe = |entry: fs::DirEntry| {
        (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap_or_default())
    };
    folder.read_dir().unwrap().map(Result::unwrap).map(describe).collect()
}

fn only(text: &str) -> BTreeMap<String, String> {
    BTreeMap::from([(NAME.to_owned(), text.to_owned())])
}

/// Copies a folder as a crash would leave it: with its files, without their locks, and some hours ago.
#[cfg(unix)]
fn snapshot(folder: &Path) -> TempDir {
    let copy = tempfile::tempdir().unwrap();
    for (name, text) in contents(folder) {
        let mut file = File::create(copy.path().join(name)).unwrap();
        file.write_all(text.as_bytes()).unwrap();
        file.set_modified(SystemTime::now() - Duration::from_secs(7200)).unwrap();
    }
    copy
}

/// What a crash before each step would leave.
#[cfg(unix)]
fn crashes(drive: Drive, write: Writer) -> Vec<(Step, TempDir)> {
    let (_folder, path) = folder_with_old_file();
    let snapshots = Rc::new(RefCell::new(Vec::new()));
    let taken = snapshots.clone();
    let target = path.clone();
    let hook = move |step| {
        taken.borrow_mut().push((step, snapshot(folder_of(&target))));
        drive.behave(step, &target)
    };
    with_hook(hook, || write(&path)).unwrap();
    snapshots.take()
}

#[test]
fn a_failure_at_any_step_leaves_one_whole_file() {
    for drive in DRIVES {
        for write in WRITERS {
            // Either one step fails, or that step and all after it, as when a drive is pulled.
            for (first, lasts) in (0..14).flat_map(|first| [(first, false), (first, true)]) {
                let (folder, path) = folder_with_old_file();
                let mut count = 0;
                let target = path.clone();
                let hook = move |step| {
                    drive.behave(step, &target)?;
                    count += 1;
                    let fails = count == first + 1 || (lasts && count > first);
                    if fails { Err(io::ErrorKind::StorageFull.into()) } else { Ok(()) }
                };
                let result = with_hook(hook, || write(&path));
                let case = format!("{drive:?}, step {first}, lasting: {lasts}, {result:?}");
                let is_new = match &result {
                    Err(FileError::Io(error)) => keeps_new_content(error),
                    other => other.is_ok(),
                };
                let wanted = if is_new { "new" } else { "old" };
                if drive == Drive::Unlinking && lasts && is_new {
                    // Not even a record may have been written, but the file is kept.
                    assert!(contents(folder.path()).values().any(|text| text == wanted), "{case}");
                    continue;
                }
                if !is_new && !lasts {
                    assert_eq!(contents(folder.path()), only("old"), "{case}");
                }
                assert!(repair_folder(folder.path()).is_empty(), "{case}");
                assert_eq!(contents(folder.path()), only(wanted), "{case}");
            }
        }
    }
}

#[cfg(unix)]
#[test]
fn a_crash_at_any_step_is_repaired_when_the_folder_is_opened() {
    for drive in DRIVES {
        for write in WRITERS {
            for (step, folder) in crashes(drive, write) {
                let left = contents(folder.path());
                assert!(left.values().any(|text| text == "old" || text == "new"), "{drive:?} {step:?}");
                // Between the drive's fault and our record, nothing can say which name the file had.
                if drive == Drive::Unlinking && step == Step::WriteRecord {
                    repair_folder(folder.path());
                    assert!(contents(folder.path()).values().any(|text| text == "new"));
                    continue;
                }
                assert!(repair_folder(folder.path()).is_empty());
                let found = contents(folder.path());
                assert!(found == only("old") || found == only("new"), "{drive:?} {step:?}: {found:?}");
            }
        }
    }
}

#[cfg(unix)]
#[test]
fn a_crash_is_also_repaired_by_the_next_read_or_write_of_the_file() {
    for (step, folder) in crashes(Drive::Share, replace_locked) {
        assert_eq!(metadata(&folder.path().join(NAME)).unwrap().len(), 3, "{step:?}");
    }
    for (step, folder) in crashes(Drive::Share, replace_locked) {
        replace_locked(&folder.path().join(NAME)).unwrap();
        assert_eq!(contents(folder.path()), only("new"), "{step:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_repair_never_disturbs_a_live_writer() {
    for drive in [Drive::Local, Drive::Share] {
        for write in WRITERS {
            let (folder, path) = folder_with_old_file();
            let target = path.clone();
            let hook = move |step| {
                let before = contents(folder_of(&target));
                assert!(repair_folder(folder_of(&target)).is_empty());
                assert_eq!(contents(folder_of(&target)), before, "{step:?}");
                drive.behave(step, &target)
            };
            with_hook(hook, || write(&path)).unwrap();
            assert_eq!(contents(folder.path()), only("new"));
        }
    }
}

#[cfg(unix)]
#[test]
fn a_file_whose_name_was_taken_after_a_crash_comes_back_under_another() {
    let crashes = crashes(Drive::Share, replace_locked);
    let (_, folder) = crashes.iter().find(|(step, _)| *step == Step::MoveIntoPlace).unwrap();
    fs::write(folder.path().join(NAME), "another").unwrap();
    assert!(repair_folder(folder.path()).is_empty());
    let mut wanted = only("another");
    wanted.insert("Tromsø 写真-recovered-1.jpg".to_owned(), "old".to_owned());
    assert_eq!(contents(folder.path()), wanted);
}

#[test]
fn rival_writers_on_a_share_each_get_their_turn() {
    let (folder, path) = folder_with_old_file();
    let append = || {
        let locked = LockedFile::open(&path).unwrap();
        let replacement = locked.begin_replacement().unwrap();
        write!(replacement.file(), "{}+", io::read_to_string(locked.file()).unwrap()).unwrap();
        assert!(locked.commit(replacement, None).unwrap());
    };
    std::thread::scope(|scope| {
        for _ in 0..8 {
            scope.spawn(|| with_hook(|step| Drive::Share.behave(step, Path::new("")), append));
        }
    });
    assert_eq!(contents(folder.path()), only("old++++++++"));
}

#[test]
fn a_record_of_format_1_is_followed_and_one_that_names_other_files_is_not() {
    let sample = include_str!("../../tests/stored/swap-1.json");
    let old = ".cutline-5e1f0a9b8c7d3c2b.old";
    let others = [sample.replace("pier", "../pier"), sample.replace(old, "quay.jpg"), sample.replace(":1,", ":2,")];
    let folder = tempfile::tempdir().unwrap();
    let record = swap::record_path(&folder.path().join("pier.jpg"));
    fs::write(folder.path().join(old), "old").unwrap();
    for other in others {
        fs::write(&record, other).unwrap();
        assert_eq!(repair_folder(folder.path()).len(), 1);
        assert_eq!(contents(folder.path()).len(), 2);
    }
    fs::write(&record, sample).unwrap();
    assert!(repair_folder(folder.path()).is_empty());
    assert_eq!(contents(folder.path()), BTreeMap::from([("pier.jpg".to_owned(), "old".to_owned())]));
}

#[test]
fn a_drive_without_a_full_sync_or_canonical_paths_is_written_to() {
    let (folder, path) = folder_with_old_file();
    let refusals = Rc::new(Cell::new(0));
    let counted = refusals.clone();
    let hook = move |step| {
        if !matches!(step, Step::FullSync | Step::Resolve) {
            return Ok(());
        }
        counted.set(counted.get() + 1);
        Err(io::ErrorKind::Unsupported.into())
    };
    with_hook(hook, || replace_locked(&path)).unwrap();
    assert!(refusals.get() >= 2);
    assert_eq!(contents(folder.path()), only("new"));
}

#[test]
fn creating_and_moving_never_replace_a_file() {
    let (folder, path) = folder_with_old_file();
    assert_eq!(create(&path, |file| file.write_all(b"new")).unwrap_err().kind(), io::ErrorKind::AlreadyExists);
    assert_eq!(contents(folder.path()), only("old"));
    let other = folder.path().join("other");
    create(&other, |file| file.write_all(b"other")).unwrap();
    assert_eq!(move_new(&other, &path).unwrap_err().kind(), io::ErrorKind::AlreadyExists);
    fs::remove_file(&path).unwrap();
    move_new(&other, &path).unwrap();
    assert_eq!(contents(folder.path()), only("other"));
}

#[test]
fn a_locked_file_can_be_read_and_a_reader_only_delays_its_replacement() {
    let (folder, path) = folder_with_old_file();
    let locked = LockedFile::open(&path).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    drop(locked);

    let mut options = File::options();
    // A virus scanner opens a file so that others may read it, but neither write nor replace it.
    #[cfg(windows)]
    std::os::windows::fs::OpenOptionsExt::share_mode(&mut options, 1);
    let reader = options.read(true).open(&path).unwrap();
    std::thread::spawn(move || {
        std::thread::sleep(Duration::from_millis(200));
        drop(reader);
    });
    replace_locked(&path).unwrap();
    assert_eq!(contents(folder.path()), only("new"));
}

#[cfg(target_os = "linux")]
#[test]
fn nobody_gains_access_by_the_folder_s_default_acl() {
    use std::os::unix::fs::PermissionsExt;

    // The entries are the owner, the user 4242, the group, the mask and all others.
    let entries: [(u16, u16, u32); 5] = [(1, 6, !0), (2, 6, 4242), (4, 4, !0), (0x10, 6, !0), (0x20, 0, !0)];
    let mut acl = 2_u32.to_le_bytes().to_vec();
    for (tag, rights, id) in entries {
        acl.extend([&tag.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat());
    }
    for write in WRITERS {
        let (folder, path) = folder_with_old_file();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
        if xattr::set(folder.path(), "system.posix_acl_default", &acl).is_err() {
            eprintln!("The drive of the temporary folder has no ACLs");
            return;
        }
        write(&path).unwrap();
        assert_eq!(xattr::get(&path, "system.posix_acl_access").unwrap(), None);
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o640);

        xattr::set(&path, "system.posix_acl_access", &acl).unwrap();
        write(&path).unwrap();
        assert_eq!(xattr::get(&path, "system.posix_acl_access").unwrap().as_ref(), Some(&acl));
    }
}
