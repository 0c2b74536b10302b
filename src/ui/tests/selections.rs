//! What is typed for several pictures is an unsaved edit like any other.

use eframe::egui::{Key, Modifiers};
use serde_json::json;

use super::Desk;
use crate::library::order::Pick;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;

fn four_pictures() -> Desk {
    Desk::with(&[json!({"headline": "One"}), json!({"headline": "Two"}), json!({}), json!({})])
}

impl Desk {
    fn select(&mut self, first: usize, last: usize) {
        self.act(Action::Select(first, Pick::Only));
        self.act(Action::Select(last, Pick::Extend));
    }
}

#[test]
fn two_series_are_pending_at_once_with_their_count_and_one_key_saves_both() {
    let mut desk = four_pictures();
    desk.select(0, 1);
    desk.fill("Keywords", "harbour");
    desk.select(2, 3);
    desk.fill("Keywords", "market");
    desk.select(1, 1);
    assert!(desk.shows("4 unsaved") && desk.shows("Remove harbour"));
    desk.select(2, 3);
    assert!(desk.shows("Remove market"));
    desk.select(0, 0);
    desk.saved();
    assert_eq!(desk.all("keywords"), json!([["harbour"], ["harbour"], ["market"], ["market"]]));
    assert!(desk.restarted().model().drafts.unsaved().is_empty());
}

#[test]
fn overlapping_edits_are_saved_in_the_order_in_which_they_were_typed() {
    let mut desk = four_pictures();
    desk.fill("Keywords", "first");
    desk.select(0, 2);
    desk.fill("Keywords", "second");
    desk.select(2, 3);
    desk.fill("Keywords", "third");
    desk.select(1, 1);
    desk.fill("Keywords", "own");
    desk.saved();
    assert_eq!(desk.all("keywords"), json!([["first", "second"], ["second", "own"], ["second", "third"], ["third"]]));
}

#[test]
fn an_export_warns_of_a_selection_s_edit_and_delivers_it_once_it_is_saved() {
    let mut desk = four_pictures();
    desk.select(0, 3);
    desk.fill("Keywords", "harbour");
    desk.select(0, 1);
    desk.window.state_mut().model.settings.delivery.format = "csv".to_owned();
    desk.run(Command::Export);
    desk.wait_to_see("Save now");
    desk.click("Save now");
    desk.wait_to_see("harbour");
    desk.start_job("Write 1 file");
    let table = std::fs::read_to_string(desk.folder.path().join("Export/captions.csv")).unwrap();
    assert_eq!(table.matches("harbour").count(), 2);
}

#[test]
fn quitting_asks_about_a_selection_s_edit() {
    let mut desk = four_pictures();
    desk.select(2, 3);
    desk.fill("City", "Oslo");
    desk.select(0, 0);
    desk.ask_to_close();
    desk.click("Save and quit");
    assert_eq!(desk.all("cityName"), json!([null, null, "Oslo", "Oslo"]));
}

#[test]
fn discarding_can_be_undone_and_replacing_values_that_differ_has_a_preview() {
    let mut desk = four_pictures();
    desk.select(0, 2);
    desk.fill("Headline", "For three");
    desk.click("Discard");
    assert!(desk.model().drafts.unsaved().is_empty());
    desk.select(3, 3);
    desk.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(desk.saved()["headline"], "One");
    desk.save_batch(3);
    assert_eq!(desk.all("headline"), json!(["For three", "For three", "For three", null]));
}

#[test]
fn a_keyword_is_one_keyword_however_its_accent_is_spelled() {
    let mut desk = Desk::with(&[json!({"keywords": ["caf\u{e9}", "a"]}), json!({"keywords": ["cafe\u{301}", "b"]})]);
    desk.select(0, 1);
    desk.click("Remove caf\u{e9}");
    desk.saved();
    assert_eq!(desk.all("keywords"), json!([["a"], ["b"]]));
}
