use eframe::egui::{Key, Modifiers};
use serde_json::json;

use super::Desk;
use crate::photo::Photo;
use crate::photo::testing::{Digest, iim, xmp};

fn in_dispute() -> Desk {
    let in_xmp = xmp("<photoshop:Headline>Ferry leaves</photoshop:Headline><photoshop:Credit>Coast</photoshop:Credit>");
    let in_iim = iim(&[(2, 105, b"Ferry arrives"), (2, 110, b"Harbour")], Digest::Absent);
    Desk::with_segments(&[in_xmp, in_iim], &[json!({})])
}

fn disputed(desk: &Desk) -> Vec<&'static str> {
    Photo::open(&desk.pictures[0]).unwrap().conflicts.iter().map(|conflict| conflict.property.name).collect()
}

#[test]
fn one_click_settles_one_field_and_leaves_the_other() {
    let mut desk = in_dispute();
    assert!(desk.shows("2 fields have values that disagree") && desk.shows("Ferry arrives"));
    desk.click("Use IIM for Headline");
    assert_eq!(desk.saved()["headline"], "Ferry arrives");
    assert_eq!(disputed(&desk), ["creditLine"]);
}

#[test]
fn keeping_what_is_shown_is_a_draft_that_can_be_undone_and_outlives_a_restart() {
    let mut desk = in_dispute();
    desk.click("Keep as shown");
    assert!(!desk.shows("disagree"));
    desk.press(Modifiers::COMMAND, Key::Z);
    assert!(desk.shows("disagree") && desk.window.state().model.drafts.unsaved().is_empty());
    desk.press(Modifiers::COMMAND, Key::Y);
    let mut desk = desk.restarted();
    assert_eq!(disputed(&desk).len(), 2);
    assert_eq!(desk.saved(), json!({"headline": "Ferry leaves", "creditLine": "Coast"}));
    assert!(disputed(&desk).is_empty() && desk.window.state().model.drafts.unsaved().is_empty());
}

#[test]
fn another_reading_of_legacy_text_is_shown_and_saved() {
    let mut desk = Desk::with_segments(&[iim(&[(2, 90, b"Troms\xf8")], Digest::Absent)], &[json!({})]);
    desk.click("If the text looks wrong, choose another reading");
    desk.wait_to_see("Tromsш");
    desk.click("windows-1251: Tromsш");
    desk.click("Save the file with this reading");
    assert_eq!(desk.file(0), json!({"cityName": "Tromsш"}));
    assert!(!desk.shows("another reading"));
}
