use std::fs;

use serde_json::json;

use super::{Cause, Photo, Sample, SaveOptions, patch, update};
use crate::container::ContainerError;
use crate::metadata::Edit;
use crate::photo::testing::{exif, segment, xmp};

#[test]
fn another_program_s_change_is_kept_unless_it_is_to_the_same_property() {
    let sample = Sample::jpeg(&[]);
    let mut photo = Photo::open(&sample.path).unwrap();
    sample.set(json!({"cityName": "Oslo"}));
    photo.save(&patch(json!({"headline": "Mine"}))).unwrap();
    assert_eq!(sample.values(), json!({"headline": "Mine", "cityName": "Oslo"}));

    sample.set(json!({"headline": "Theirs"}));
    let message = photo.save(&patch(json!({"headline": "Mine again"}))).unwrap_err().to_string();
    assert!(message.contains("Theirs") && message.contains("Mine again"), "{message}");
    assert_eq!(sample.values()["headline"], "Theirs");
}

#[test]
fn rival_savers_each_get_their_turn() {
    let sample = Sample::jpeg(&[]);
    std::thread::scope(|scope| {
        for word in ["a", "b", "c", "d", "e", "f"] {
            let path = &sample.path;
            scope.spawn(move || {
                update(path, &Edit::new().append("keywords", word).unwrap(), SaveOptions::default()).unwrap().changed
            });
        }
    });
    assert_eq!(sample.values()["keywords"].as_array().unwrap().len(), 6);
}

#[test]
fn refusals_name_their_cause_and_change_nothing() {
    let edit = || json!({"headline": "new"});
    assert!(matches!(Sample::of(b"not a picture").refusal(edit()), Cause::Container(ContainerError::UnknownFormat)));
    let without_picture = Sample::of(&[&b"\xFF\xD8"[..], &xmp(""), b"\xFF\xD9"].concat());
    assert!(matches!(without_picture.refusal(edit()), Cause::Container(ContainerError::Damaged)));
    assert!(matches!(Sample::jpeg(&[]).refusal(json!({"imageRating": "good"})), Cause::Invalid(_)));

    let read_only = Sample::jpeg(&[]);
    let mut permissions = read_only.path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&read_only.path, permissions).unwrap();
    assert!(matches!(read_only.refusal(edit()), Cause::ReadOnly));
}

#[test]
fn a_signature_or_unreadable_xmp_is_given_up_only_when_asked() {
    let sample =
        Sample::jpeg(&[segment(0xEB, &[b"JP\0\x01\0\0\0\x01\0\0\0\x20jumb\0\0\0\x18jumdc2pa"]), xmp("<dc:title>")]);
    assert!(matches!(sample.refusal(json!({"headline": "new"})), Cause::Signed));
    let save = |replace_damaged_xmp| {
        update(
            &sample.path,
            &patch(json!({"headline": "new"})),
            SaveOptions { allow_signed: true, replace_damaged_xmp, ..Default::default() },
        )
    };
    assert!(matches!(save(false).err().unwrap().cause, Cause::UnreadableXmp(_)));
    assert!(save(true).unwrap().changed);
    assert_eq!(sample.values(), json!({"headline": "new"}));
}

#[test]
fn saving_again_and_again_does_not_grow_the_file() {
    let sample = Sample::jpeg(&[exif(&[(270, 2, b"First\0"), (315, 2, b"Ada L\0"), (305, 2, b"Software\0")])]);
    let sizes: Vec<usize> = (0..4)
        .map(|_| {
            sample.set(json!({"description": "short", "creatorNames": ["A much longer name"]}));
            sample.set(json!({"description": "A much longer caption"}));
            sample.set(json!({"creatorNames": ["Bo Li"]}));
            sample.bytes().len()
        })
        .collect();
    assert_eq!(sizes[1..], [sizes[1]; 3]);
}

#[test]
fn an_edit_that_changes_nothing_writes_nothing() {
    let sample = Sample::jpeg(&[xmp("<photoshop:Headline>Same</photoshop:Headline>")]);
    let before = sample.bytes();
    sample.set(json!({"headline": "Same", "cityName": null}));
    assert_eq!(sample.bytes(), before);
}

#[test]
fn what_a_crash_left_is_cleared_by_the_next_save() {
    let sample = Sample::jpeg(&[]);
    std::mem::forget(crate::files::LockedFile::open(&sample.path).unwrap().begin_replacement().unwrap());
    assert_eq!(sample.folder.path().read_dir().unwrap().count(), 2);
    sample.set(json!({"headline": "new"}));
    assert_eq!(sample.folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn the_modification_time_is_kept_only_on_request() {
    let sample = Sample::jpeg(&[]);
    let modified = || sample.path.metadata().unwrap().modified().unwrap();
    let long_ago = std::time::UNIX_EPOCH + std::time::Duration::from_secs(1_600_000_000);
    fs::File::options().write(true).open(&sample.path).unwrap().set_modified(long_ago).unwrap();
    let options = SaveOptions { keep_modified_time: true, ..SaveOptions::default() };
    assert!(update(&sample.path, &patch(json!({"headline": "One"})), options).unwrap().changed);
    assert_eq!(modified(), long_ago);
    sample.set(json!({"headline": "Two"}));
    assert!(modified() > long_ago);
}

#[test]
fn the_library_removes_and_clears_and_shows_conflicts() {
    use crate::photo::testing::{Digest, iim};
    let sample = Sample::jpeg(&[
        xmp("<photoshop:City>Oslo</photoshop:City>"),
        iim(&[(2, 25, b"fog"), (2, 25, b"draft"), (2, 90, b"Troms\xF8")], Digest::Absent),
    ]);
    let mut photo = Photo::open(&sample.path).unwrap();
    let conflict = &photo.conflicts()[0];
    assert_eq!(conflict.property(), "cityName");
    assert!(conflict.to_string().ends_with("(XMP: Oslo; IIM: Tromsø)"));
    assert!(photo.warnings()[0].to_string().contains("1252"));
    photo.save(&Edit::new().remove("keywords", "draft").unwrap().clear("cityName").unwrap()).unwrap();
    assert_eq!(sample.values(), json!({"keywords": ["fog"]}));
    assert!(photo.conflicts().is_empty());
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_the_mode_is_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let sample = Sample::jpeg(&[]);
    let link = sample.folder.path().join("link.jpg");
    symlink(&sample.path, &link).unwrap();
    fs::set_permissions(&sample.path, fs::Permissions::from_mode(0o640)).unwrap();
    update(&link, &patch(json!({"headline": "new"})), SaveOptions::default()).unwrap();
    assert_eq!((link.is_symlink(), sample.path.metadata().unwrap().permissions().mode() & 0o777), (true, 0o640));
    assert_eq!(sample.values(), json!({"headline": "new"}));
}

#[test]
fn a_folder_is_listed_in_natural_order_without_hidden_or_other_files() {
    let folder = tempfile::tempdir().unwrap();
    ["b10.JPG", "B9.jpeg", "a.jpg", "._a.jpg", "notes.txt"]
        .iter()
        .for_each(|name| fs::write(folder.path().join(name), "").unwrap());
    assert_eq!(
        crate::photo::folder::list(folder.path()).unwrap().0,
        ["a.jpg", "B9.jpeg", "b10.JPG"].map(|name| folder.path().join(name))
    );
}
