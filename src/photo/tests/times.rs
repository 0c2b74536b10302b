//! The camera's time: reading it, comparing it with Date created, and changing it.

use serde_json::json;

use super::mirrors::element;
use super::undoing::History;
use super::{Cause, Photo, Sample, SaveOptions, update};
use crate::metadata::offers::offers;
use crate::photo::testing::{POINTER, camera_jpeg, jpeg, packet, tiff, with_camera, write};

const TAKEN: (u16, &str) = (0x9003, "2000:01:01 00:05:00");

fn camera_tiff(texts: &[(u16, &str)]) -> Vec<u8> {
    with_camera(tiff(&[POINTER]), texts)
}

#[test]
fn the_capture_instant_has_the_zone_and_the_fraction() {
    let sample = Sample::of(&camera_jpeg(&[TAKEN, (0x9011, "+09:00"), (0x9291, "2500")]));
    let facts = Photo::open(&sample.path).unwrap().facts;
    assert_eq!(facts.captured.unwrap(), "2000-01-01T00:05:00+09:00");
    assert_eq!(facts.captured_at.unwrap().to_string(), "1999-12-31T15:05:00.25Z");
}

#[test]
fn times_that_differ_are_noted_and_the_cameras_changes_only_when_asked() {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in
        [("a.jpg", camera_jpeg(&[TAKEN])), ("b.tif", camera_tiff(&[TAKEN])), ("c.NEF", camera_tiff(&[TAKEN]))]
    {
        let path = write(folder.path(), name, &bytes);
        let history = History::new();
        history.set(&path, &[json!({"dateCreated": "2025-07-04T14:30+02:00"})]);
        let photo = Photo::open(&path).unwrap();
        assert!(matches!(&photo.warnings[..], [only] if only.is_quiet()), "{name}");
        let offered = offers(&photo.metadata, photo.facts.captured.as_deref());
        let labels: Vec<&str> = offered.iter().map(|offer| offer.label.as_str()).collect();
        assert_eq!(
            labels,
            ["Use the camera's time: 2000-01-01 00:05:00", "Change the camera's time to 2025-07-04 14:30:00+02:00"]
        );

        history.save(&path, &offered[1].edit);
        let changed = Photo::open(&path).unwrap();
        assert_eq!(changed.facts.captured.as_deref(), Some("2025-07-04T14:30:00+02:00"), "{name}");
        assert_eq!((changed.metadata, changed.warnings), (photo.metadata, vec![]));
        assert!(!update(&path, &offered[1].edit, SaveOptions::default()).unwrap().changed);
        assert_eq!(std::fs::read(&path).unwrap() == bytes, name == "c.NEF");

        history.undo(&path, 2);
        assert_eq!(Photo::open(&path).unwrap().facts.captured.as_deref(), Some("2000-01-01T00:05:00"), "{name}");
    }
}

#[test]
fn a_cameras_time_that_cannot_be_stored_is_refused() {
    for (bytes, time) in [(camera_jpeg(&[TAKEN]), "2025-07"), (jpeg(&[]), "2025-07-04T14:30")] {
        let sample = Sample::of(&bytes);
        let edit = crate::Edit::new().set("cameraCaptureTime", time).unwrap();
        let error = update(&sample.path, &edit, SaveOptions::default()).err().unwrap();
        assert!(matches!(error.cause, Cause::NoCaptureTime) && sample.bytes() == bytes);
    }
}

#[test]
fn a_raws_sidecar_overrides_its_time_and_its_orientation() {
    let folder = tempfile::tempdir().unwrap();
    let path = write(folder.path(), "a.NEF", &camera_tiff(&[TAKEN, (0x9011, "+09:00")]));
    let body = element("exif:DateTimeOriginal", "2025-07-04T14:30:00") + &element("tiff:Orientation", "6");
    write(folder.path(), "a.xmp", packet(&body).as_bytes());
    let facts = Photo::open(&path).unwrap().facts;
    assert_eq!((facts.captured.as_deref(), facts.orientation), (Some("2025-07-04T14:30:00+09:00"), Some(6)));
    assert_eq!(crate::photo::sidecar_orientation(&path), Some(6));
}

#[test]
fn exif_3s_tags_in_a_tiffs_exif_directory_follow_an_edit() {
    let sample = Sample::of(&camera_tiff(&[TAKEN, (0xA436, "Old title"), (0xA437, "Old name")]));
    assert_eq!(sample.values(), json!({"creatorNames": ["Old name"], "title": {"x-default": "Old title"}}));
    sample.set(json!({"title": "A much longer title", "creatorNames": null}));
    assert_eq!((sample.count("Old "), sample.count("longer title")), (0, 3));
    let length = sample.bytes().len();
    sample.set(json!({"title": "A much larger title"}));
    assert_eq!(sample.bytes().len(), length);
}
