use std::fs;

use serde_json::json;

use super::{Desk, set};
use crate::standard::property;

#[test]
fn what_others_add_change_and_remove_shows_without_touching_a_draft() {
    let mut desk = Desk::with(&[json!({}), json!({})]);
    desk.fill("Headline", "Mine");
    fs::copy(&desk.pictures[1], desk.pictures[0].with_file_name("0.jpg")).unwrap();
    desk.wait_for(|app| app.model.library.pictures().len() == 3);
    assert_eq!(desk.window.state().model.library.current_path(), Some(desk.pictures[0].as_path()));

    set(&desk.pictures[0], json!({"creditLine": "Theirs"}));
    desk.wait_for(|app| app.model.current.as_ref().is_some_and(|now| now.shown.get(property!("creditLine")).is_some()));
    fs::remove_file(&desk.pictures[1]).unwrap();
    desk.wait_for(|app| app.model.library.pictures().len() == 2);
    desk.type_text(" still");
    assert_eq!(desk.saved(), json!({"headline": "Mine still", "creditLine": "Theirs"}));
}

#[test]
fn a_picture_that_goes_keeps_its_draft_and_can_be_saved_when_it_is_back() {
    let mut desk = Desk::with(&[json!({}), json!({})]);
    desk.fill("Headline", "Mine");
    let away = desk.pictures[0].with_extension("away");
    fs::rename(&desk.pictures[0], &away).unwrap();
    fs::remove_file(&desk.pictures[1]).unwrap();
    desk.wait_for(|app| app.model.library.pictures().len() == 1);
    assert_eq!(desk.window.state().model.library.pictures(), &desk.pictures[..1]);
    desk.click("Save (1)");
    desk.wait_to_see("1.jpg was not saved");
    fs::rename(&away, &desk.pictures[0]).unwrap();
    desk.click("Try again");
    assert_eq!(desk.file(0), json!({"headline": "Mine"}));
}

#[cfg(unix)]
#[test]
fn a_folder_that_is_away_is_reported_until_it_is_back() {
    let mut desk = Desk::with(&[json!({})]);
    let place = desk.folder.path().join("shared");
    let elsewhere = desk.folder.path().join("away");
    fs::create_dir(&place).unwrap();
    desk.window.state_mut().open(vec![place.clone()]);
    desk.settle();
    fs::rename(&place, &elsewhere).unwrap();
    desk.wait_to_see("when it is back");
    fs::rename(&elsewhere, &place).unwrap();
    desk.wait_until(|desk| !desk.shows("when it is back"));
}
