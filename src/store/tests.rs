use std::fs;

use serde_json::Value as Json;

use super::*;
use crate::settings::Settings;

const SETTINGS_1: &str = include_str!("../../tests/stored/settings-1.json");

fn home_with(file: &str, content: &str) -> (tempfile::TempDir, AppDirs) {
    let folder = tempfile::tempdir().unwrap();
    write_atomically(&folder.path().join(file), content.as_bytes()).unwrap();
    let home = AppDirs::within(folder.path());
    (folder, home)
}

pub fn opens_whole<T: Persistent>(file: &str, sample: &str) {
    let (folder, home) = home_with(file, sample);
    T::load(&home).unwrap().store(&home).unwrap();
    let written: Json = serde_json::from_slice(&fs::read(folder.path().join(file)).unwrap()).unwrap();
    for (name, value) in serde_json::from_str::<Json>(sample).unwrap().as_object().unwrap() {
        assert_eq!(&written[name], value, "{name}");
    }
}

#[test]
fn a_damaged_or_newer_file_is_set_aside() {
    for content in ["{\"version\": 1, \"theme\"", "{\"version\": 99}"] {
        let (_folder, home) = home_with("settings.json", content);
        let Err(StoreError::SetAside { now_at, .. }) = Settings::load(&home) else { panic!("{content} was accepted") };
        Settings::default().store(&home).unwrap();
        assert_eq!(fs::read_to_string(now_at).unwrap(), content);
    }
}

#[test]
fn a_passing_read_error_leaves_a_good_file_in_its_place() {
    let (folder, home) = home_with("settings.json", SETTINGS_1);
    let failed = files::steps::with_hook(|_| Err(io::ErrorKind::TimedOut.into()), || Settings::load(&home));
    let Err(error) = failed else { panic!("the file was read") };
    assert!(matches!(error, StoreError::Reading(..)) && error.is_transient());
    assert_eq!(fs::read_to_string(folder.path().join("settings.json")).unwrap(), SETTINGS_1);
    assert!(Settings::load(&home).is_ok());
}

#[cfg(unix)]
#[test]
fn a_path_that_is_not_unicode_is_stored_exactly() {
    let path = StoredPath(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(b"/old/Z\xfcrich.jpg").into());
    assert_eq!(serde_json::from_str::<StoredPath>(&serde_json::to_string(&path).unwrap()).unwrap(), path);
}
