//! Two things at once: an export during a batch, a crash during a job, two windows, and a save during an upload.

use std::fs;
use std::io::Write;
use std::path::Path;

use eframe::egui::{Key, Modifiers};
use serde_json::json;

use super::{Desk, set};
use crate::photo::slow_disk::SlowDisk;
use crate::photo::testing;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;

/// Types a headline for all pictures and starts to save it, while the last picture's disk does not answer.
fn with_stalled_batch() -> (Desk, SlowDisk) {
    let mut desk = Desk::with(&[json!({}), json!({}), json!({})]);
    desk.run(Command::SelectAll);
    desk.fill("Headline", "New words");
    let disk = SlowDisk::stalled(&desk.pictures[2..]);
    desk.window.key_press_modifiers(Modifiers::COMMAND, Key::S);
    desk.wait_until(|desk| desk.file(0)["headline"] == "New words");
    (desk, disk)
}

#[test]
fn an_export_that_is_opened_during_a_batch_delivers_the_new_value_in_every_row() {
    let (mut desk, disk) = with_stalled_batch();
    desk.window.state_mut().model.settings.delivery.format = "csv".to_owned();
    desk.window.state_mut().model.request(Action::Run(Command::Export));
    desk.wait_to_see("as soon as these pictures have been saved");
    disk.resume();
    desk.start_job("Write 1 file");
    let table = fs::read_to_string(desk.folder.path().join("Export/captions.csv")).unwrap();
    assert_eq!(table.matches("New words").count(), 3);
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for path in from.read_dir().unwrap().flatten().map(|entry| entry.path()) {
        let copy = to.join(path.file_name().unwrap());
        if path.is_dir() {
            copy_folder(&path, &copy);
        } else {
            // A temporary file may be gone by now, and a lock may be closed to us.
            fs::copy(&path, copy).ok();
        }
    }
}

#[test]
fn a_batch_that_a_crash_cut_short_is_offered_again_with_its_text() {
    let (mut desk, disk) = with_stalled_batch();
    desk.wait_until(|desk| desk.file(1)["headline"] == "New words");
    // The stored files as they are at this moment are all that a crash would leave.
    let after_crash = tempfile::tempdir().unwrap();
    copy_folder(&desk.folder.path().join(".home/data/jobs"), &after_crash.path().join(".home/data/jobs"));
    copy_folder(&desk.model().home.journal(), &after_crash.path().join(".home/data/journal"));
    disk.resume();
    desk.settle();
    set(&desk.pictures[2], json!({"headline": null}));

    let mut next = Desk::open(after_crash, desk.pictures[..1].to_vec(), desk.pictures.clone());
    next.wait_to_see("not done yet");
    next.click("Go on with the rest…");
    next.save_batch(1);
    assert_eq!(next.all("headline"), json!(["New words", "New words", "New words"]));
    assert!(!next.restarted().shows("not done yet"));
}

#[test]
fn a_pair_is_exported_with_the_values_that_were_checked() {
    let folder = tempfile::tempdir().unwrap();
    let place = dunce::canonicalize(folder.path()).unwrap();
    let jpeg = testing::write(&place, "a.jpg", &testing::jpeg(&[]));
    let raw = testing::write(&place, "a.NEF", &testing::tiff(&[(271, 2, b"Maker\0")]));
    let values = json!({"creatorNames": ["Coast Desk"], "creditLine": "Coast"});
    set(&raw, values.clone());
    let mut desk = Desk::open(folder, vec![jpeg], Vec::new());
    desk.run(Command::Export);
    desk.start_job("Write 1 file");
    assert_eq!(testing::read(&place.join("Export/a.jpg")), values);
}

#[test]
fn a_running_window_keeps_its_drafts_to_itself_and_settings_merge() {
    let mut first = Desk::with(&[json!({})]);
    first.fill("Headline", "Half typ");
    first.wait_until(|desk| desk.has_stored("Half typ"));
    let home = first.model().home.clone();
    let mut second = Desk::open_with_home(
        tempfile::tempdir().unwrap(),
        home.clone(),
        first.pictures.clone(),
        first.pictures.clone(),
    );
    assert!(second.model().drafts.unsaved().is_empty());
    second.fill("City", "Oslo");
    assert_eq!(second.saved(), json!({"cityName": "Oslo"}));
    first.window.state_mut().model.settings.save_on_moving_on = true;
    second.window.state_mut().model.settings.write_mwg_faces = true;
    drop(second);

    let mut first = first.restarted();
    assert!(first.model().settings.save_on_moving_on && first.model().settings.write_mwg_faces);
    let third = Desk::open_with_home(tempfile::tempdir().unwrap(), home, Vec::new(), Vec::new());
    assert!(third.model().drafts.unsaved().is_empty());
    assert_eq!(first.saved(), json!({"headline": "Half typ", "cityName": "Oslo"}));
}

#[test]
fn the_save_of_an_arriving_picture_waits_and_then_happens_by_itself() {
    let mut desk = Desk::with(&[json!({})]);
    let whole = testing::jpeg(&[]);
    let (start, rest) = whole.split_at(whole.len() - 6);
    let path = desk.pictures[0].with_file_name("2.jpg");
    let mut upload = fs::File::create(&path).unwrap();
    upload.write_all(start).unwrap();
    desk.pictures.push(path);
    desk.wait_for(|app| app.model.library.count() == 2);
    desk.key(Key::PageDown);
    desk.fill("Headline", "Early");
    desk.saved();
    desk.wait_to_see("Waiting for uploads to end: 1");
    assert_eq!(fs::read(&desk.pictures[1]).unwrap(), start);

    upload.write_all(rest).unwrap();
    desk.wait_for(|app| app.model.drafts.unsaved().is_empty());
    assert_eq!(desk.file(1)["headline"], "Early");
    assert!(fs::read(&desk.pictures[1]).unwrap().ends_with(rest));
}

#[test]
fn another_photograph_under_the_same_name_does_not_get_the_draft() {
    let mut desk = Desk::with(&[json!({})]);
    desk.fill("Headline", "For the first");
    let mut other = testing::jpeg(&[]);
    let last_pixels = other.len() - 8;
    other[last_pixels] ^= 0x10;
    fs::write(&desk.pictures[0], other).unwrap();
    assert_eq!(desk.saved(), json!({}));
    desk.wait_to_see("Another photograph now has the name 1.jpg");
    assert!(desk.shows("For the first"));
    let mut desk = desk.restarted();
    desk.wait_to_see("Use it for 1.jpg");
    desk.click("Use it for 1.jpg");
    assert_eq!(desk.saved()["headline"], "For the first");
}

#[test]
fn a_selections_edit_does_not_replace_a_newer_value_unasked() {
    let mut desk = Desk::with(&[json!({"headline": "Old"}), json!({"headline": "Old"}), json!({"headline": "Old"})]);
    desk.run(Command::SelectAll);
    desk.fill("Headline", " desk");
    desk.run(Command::SelectOne);
    set(&desk.pictures[2], json!({"headline": "Newer"}));
    let mut desk = desk.restarted();
    desk.saved();
    assert_eq!(desk.all("headline"), json!(["Old desk", "Old desk", "Newer"]));
    desk.click("Try these again…");
    desk.wait_to_see("Also replace newer values (1)");
    desk.wait_to_see("Newer");
    assert!(!desk.shows("Save 1 picture"));
    desk.click("Also replace newer values (1)");
    desk.save_batch(1);
    assert_eq!(desk.file(2)["headline"], "Old desk");
}

#[test]
fn a_running_batch_does_not_replace_what_is_saved_before_it_gets_there() {
    let (mut desk, disk) = with_stalled_batch();
    // This thread may not open the stalled picture, so the save is made beside it.
    let beside = desk.folder.path().join(".home/3.jpg");
    fs::copy(&desk.pictures[2], &beside).unwrap();
    set(&beside, json!({"headline": "Later"}));
    fs::rename(&beside, &desk.pictures[2]).unwrap();
    disk.resume();
    desk.settle();
    assert_eq!(desk.all("headline"), json!(["New words", "New words", "Later"]));
    assert!(desk.shows("has been changed since you typed"));
}
