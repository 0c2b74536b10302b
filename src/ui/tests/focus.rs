//! Only the user changes the current picture, the order or the focus, and no typed word is lost or run as commands.

use std::fs;

use eframe::egui::{Event, Key, Modifiers};
use serde_json::json;

use super::{Desk, set};
use crate::library::sort_and_filter::{Filter, SortAndFilter, SortKey};
use crate::standard::property;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::tab::Tab;

fn three_pictures() -> Desk {
    Desk::with(&[json!({}), json!({}), json!({})])
}

#[test]
fn keys_in_the_same_frame_as_a_click_reach_their_field() {
    let mut desk = three_pictures();
    desk.fill("Headline", "score 3-");
    let click = desk.mouse_click_on("City");
    desk.send_together([Event::Text("1".into())].into_iter().chain(click).chain([Event::Text("Oslo".into())]));
    assert_eq!(desk.saved(), json!({"headline": "score 3-1", "cityName": "Oslo"}));
}

#[test]
fn a_click_on_a_thumbnail_leaves_the_caret_in_its_field() {
    let mut desk = three_pictures();
    desk.fill("Headline", "First");
    desk.send_together(desk.mouse_click_on("3.jpg"));
    desk.press_keys("text");
    desk.saved();
    assert_eq!(desk.all("headline"), json!(["First", null, "text"]));
}

#[test]
fn reloading_under_a_filter_keeps_the_picture_that_is_being_typed_in() {
    let mut desk = three_pictures();
    let filter = Filter { empty: Some(property!("headline")), ..Filter::default() };
    desk.act(Action::Arrange(SortAndFilter { filter, ..Default::default() }));
    desk.fill("Headline", "Fog");
    desk.key(Key::F5);
    desk.type_text(" lifts");
    desk.saved();
    assert_eq!(desk.all("headline"), json!(["Fog lifts", null, null]));
}

#[test]
fn a_file_that_arrives_moves_no_other() {
    let mut desk = Desk::with(&[json!({"headline": "B"}), json!({"headline": "C"}), json!({"headline": "D"})]);
    desk.act(Action::Arrange(SortAndFilter { key: SortKey::Field(property!("headline")), ..Default::default() }));
    set(&desk.pictures[1], json!({"headline": "Z"}));
    fs::copy(&desk.pictures[2], desk.pictures[0].with_file_name("4.jpg")).unwrap();
    desk.wait_for(|app| app.model.library.count() == 4);
    desk.settle();
    assert_eq!(desk.order().replace('4', ""), "123");
}

#[test]
fn a_picture_that_is_renamed_from_outside_keeps_its_draft_and_the_caret() {
    let mut desk = three_pictures();
    desk.fill("Headline", "Before");
    let renamed = desk.pictures[0].with_file_name("9.jpg");
    fs::rename(&desk.pictures[0], &renamed).unwrap();
    desk.wait_for(|app| app.model.library.current_path() == Some(&renamed));
    desk.pictures[0] = renamed;
    desk.press_keys(" text");
    assert_eq!(desk.saved(), json!({"headline": "Before text"}));
}

#[test]
fn the_end_of_the_list_is_announced_and_the_next_caption_is_not_appended() {
    let mut desk = Desk::with(&[json!({})]);
    desk.fill("Headline", "Last");
    desk.press(Modifiers::COMMAND, Key::Enter);
    assert!(desk.shows("That was the last picture"));
    desk.press_keys("next words");
    assert!(desk.shows("next words"));
    assert_eq!(desk.saved(), json!({"headline": "Last"}));
}

#[test]
fn prose_outside_a_field_marks_nothing_and_is_offered_to_the_caption() {
    for tab in [Tab::Caption, Tab::Regions] {
        let mut desk = three_pictures();
        desk.run(Command::ShowTab(tab));
        desk.press_keys("3 extra tries");
        assert!(desk.model().drafts.unsaved().is_empty());
        desk.press(Modifiers::COMMAND, Key::Period);
        desk.press_keys(" today");
        assert_eq!(desk.saved(), json!({"description": {"x-default": "3 extra tries today"}}));
    }
}

#[test]
fn single_keys_still_mark_and_region_keys_work_only_on_their_tab() {
    let mut desk = three_pictures();
    desk.press_keys("ez3t");
    desk.key(Key::PageDown);
    desk.press_keys("r");
    assert_eq!(desk.window.state().inspector.tab, Tab::Caption);
    assert_eq!(desk.saved()["imageRating"], 3);
    assert!(desk.model().stray_text.offers.is_empty());
}

#[test]
fn a_double_click_on_a_keyword_edits_it() {
    let mut desk = Desk::with(&[json!({"keywords": ["harbou", "fog"]})]);
    let click = desk.mouse_click_on("harbou");
    desk.send_together([click.clone(), click].concat());
    desk.press_keys("r");
    assert_eq!(desk.saved(), json!({"keywords": ["harbour", "fog"]}));
}
