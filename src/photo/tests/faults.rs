//! A failure at each step of a save, and pictures that are still arriving.

use std::fs::{self, File};
use std::io::{self, Write};
use std::time::{Duration, SystemTime};

use serde_json::json;

use super::files::strip_tiff;
use super::{Cause, Photo, Sample, SaveOptions, patch, testing, update};
use crate::files::steps::{Step, with_hook};
use crate::photo::journal::Journal;
use crate::photo::{arrival, pair};

fn raw() -> Vec<u8> {
    strip_tiff(b"sensor", false, false, &[(33_422, 1, &[0, 1, 1, 2])])
}

#[test]
fn a_failure_at_any_step_leaves_the_original_and_the_save_can_be_retried() {
    let failures = [(io::ErrorKind::StorageFull, "no room"), (io::ErrorKind::StaleNetworkFileHandle, "disconnected")];
    for step in [Step::Lock, Step::Create, Step::Write, Step::ReadBack, Step::Sync, Step::Rename] {
        for (original, (kind, words)) in [testing::jpeg(&[]), raw()].iter().zip(failures) {
            let sample = Sample::of(original);
            let fail = move |reached| if reached == step { Err(kind.into()) } else { Ok(()) };
            let cause = with_hook(fail, || sample.refusal(json!({"headline": "New"})));
            assert!(cause.to_string().contains(words) && cause.is_transient(), "{step:?}");
            sample.set(json!({"headline": "New"}));
            assert_eq!(sample.values(), json!({"headline": "New"}));
        }
    }
}

#[test]
fn a_sidecar_that_a_failure_left_aside_is_back_for_the_next_save() {
    let sample = Sample::of(&raw());
    sample.set(json!({"headline": "Kept"}));
    let fail = |step| match step {
        Step::ChooseRename | Step::MoveIntoPlace | Step::Restore => Err(io::ErrorKind::NotConnected.into()),
        _ => Ok(()),
    };
    let edit = patch(json!({"cityName": "Oslo"}));
    assert!(with_hook(fail, || update(&sample.path, &edit, SaveOptions::default())).is_err());
    assert!(!sample.path.with_extension("xmp").exists());
    sample.set(json!({"cityName": "Oslo"}));
    assert_eq!(sample.values(), json!({"headline": "Kept", "cityName": "Oslo"}));
    assert_eq!(sample.folder.path().read_dir().unwrap().count(), 2);
}

#[test]
fn a_picture_is_saved_only_once_it_has_arrived() {
    let whole = testing::jpeg(&[]);
    for length in [0, 100, whole.len() - 10] {
        let sample = Sample::of(&whole[..length]);
        let mut upload = File::options().append(true).open(&sample.path).unwrap();
        match Photo::open(&sample.path) {
            Ok(photo) => assert!(photo.facts.is_arriving),
            Err(error) => assert!(matches!(error.cause, Cause::Arriving)),
        }
        assert!(matches!(sample.refusal(json!({"headline": "Early"})), Cause::Arriving));
        upload.write_all(&whole[length..]).unwrap();
        drop(upload);
        assert!(!Photo::open(&sample.path).unwrap().facts.is_arriving);
        sample.set(json!({"headline": "Early"}));
        assert!(sample.bytes().ends_with(&whole[whole.len() - 100..]));
    }
}

#[test]
fn a_pair_waits_for_its_raw() {
    let sample = Sample::jpeg(&[]);
    let raw_path = testing::write(sample.folder.path(), "picture.nef", &raw()[..20]);
    let journal = Journal::new(&sample.folder.path().join("journal"), String::new(), None);
    let edit = patch(json!({"headline": "New"}));
    let save = || pair::update(&sample.path, Some(&raw_path), &edit, SaveOptions::default(), &journal);
    assert!(pair::open(&sample.path, Some(&raw_path)).unwrap().facts.is_arriving);
    assert!(matches!(save().unwrap_err().cause, Cause::Arriving));
    assert_eq!(sample.values(), json!({}));
    fs::write(&raw_path, raw()).unwrap();
    assert!(!save().unwrap().facts.is_arriving);
}

#[test]
fn an_old_picture_that_is_cut_short_can_be_saved() {
    let whole = testing::jpeg(&[]);
    let sample = Sample::of(&whole[..whole.len() - 10]);
    let yesterday = SystemTime::now() - Duration::from_secs(24 * 60 * 60);
    File::options().write(true).open(&sample.path).unwrap().set_modified(yesterday).unwrap();
    arrival::wait_for(&sample.path);
    sample.set(json!({"headline": "New"}));
    assert_eq!(sample.values(), json!({"headline": "New"}));
    // Our own save must not make it look like a new upload.
    assert!(sample.path.metadata().unwrap().modified().unwrap().elapsed().unwrap() > Duration::from_secs(100));
}
