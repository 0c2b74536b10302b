use eframe::egui::{Key, Modifiers};
use serde_json::json;

use super::Desk;
use crate::library::order::Pick;
use crate::library::sort_and_filter::{Filter, SortAndFilter, SortKey, Stars};
use crate::photo::testing;
use crate::standard::{Label, property};
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;

fn shoot() -> Desk {
    Desk::with(&[
        json!({"cityName": "Tromsø", "imageRating": 3, "dateCreated": "2026-03-09"}),
        json!({"cityName": "bergen", "keywords": ["Ferry"], "colourLabel": "Rot", "dateCreated": "2026-03-07"}),
        json!({"imageRating": -1, "locationsShown": [{"city": "Tromsø"}]}),
        json!({"cityName": "Oslo", "imageRating": 5, "tagged": "True", "dateCreated": "2026-03-08"}),
    ])
}

#[test]
fn the_sheet_sorts_and_filters_by_any_field_and_sees_drafts() {
    let mut desk = shoot();
    desk.fill("Headline", "Unsaved words");
    desk.key(Key::Escape);
    let sorted = |key, descending| SortAndFilter { key, descending, ..Default::default() };
    let filtered = |filter| SortAndFilter { filter, ..Default::default() };
    let text = |text: &str| filtered(Filter { text: text.to_owned(), ..Filter::default() });
    for (sort_and_filter, order) in [
        (sorted(SortKey::Name, true), "4321"),
        (sorted(SortKey::Captured, false), "2413"),
        (sorted(SortKey::Field(property!("cityName")), false), "2413"),
        (sorted(SortKey::Field(property!("cityName")), true), "1423"),
        (sorted(SortKey::Field(property!("imageRating")), false), "3214"),
        (text("TROMSO"), "13"),
        (text("ferr berg"), "2"),
        (text("unsaved"), "1"),
        (text("nowhere"), ""),
        (filtered(Filter { stars: Stars::AtLeast(3), ..Filter::default() }), "14"),
        (filtered(Filter { stars: Stars::Rejected, ..Filter::default() }), "3"),
        (filtered(Filter { labels: vec![Some(Label::Red)], ..Filter::default() }), "2"),
        (filtered(Filter { empty: Some(property!("cityName")), ..Filter::default() }), "3"),
        (filtered(Filter { tagged: true, ..Filter::default() }), "4"),
        (filtered(Filter { drafts: true, ..Filter::default() }), "1"),
        (filtered(Filter { conflicts: true, ..Filter::default() }), ""),
    ] {
        desk.act(Action::Arrange(sort_and_filter.clone()));
        assert_eq!(desk.order(), order, "{sort_and_filter:?}");
    }
}

#[test]
fn a_picture_stays_in_a_filtered_sheet_while_it_is_captioned() {
    let mut desk = shoot();
    let filter = Filter { empty: Some(property!("description")), ..Filter::default() };
    desk.act(Action::Arrange(SortAndFilter { filter, ..Default::default() }));
    desk.key(Key::F2);
    desk.type_text("Pier");
    desk.press(Modifiers::COMMAND, Key::Enter);
    assert_eq!(
        (desk.window.state().model.library.current_path(), desk.file(0)["description"].clone()),
        (Some(&*desk.pictures[1]), json!({"x-default": "Pier"}))
    );
}

#[test]
fn marks_reach_the_selection_as_drafts_and_one_undo_takes_them_back() {
    let mut desk = shoot();
    desk.key(Key::G);
    desk.press(Modifiers::SHIFT, Key::ArrowRight);
    desk.act(Action::Select(3, Pick::Toggle));
    for key in [Key::Num2, Key::T, Key::Num8] {
        desk.key(key);
    }
    desk.press(Modifiers::COMMAND, Key::Z);
    desk.saved();
    assert_eq!(desk.all("imageRating"), json!([2, 2, -1, 2]));
    assert_eq!(desk.all("tagged"), json!(["True", "True", null, "True"]));
    assert_eq!(desk.all("colourLabel"), json!([null, "Rot", null, null]));
    desk.key(Key::T);
    desk.saved();
    assert_eq!(desk.all("tagged"), json!([null, null, null, null]));
}

#[test]
fn the_table_edits_cells_in_place_and_fills_down() {
    let mut desk = shoot();
    desk.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::G);
    desk.key(Key::ArrowRight);
    desk.type_text("One");
    desk.key(Key::Enter);
    desk.type_text("Two");
    desk.key(Key::Escape);
    desk.press(Modifiers::SHIFT, Key::End);
    desk.press(Modifiers::COMMAND, Key::D);
    desk.save_batch(2);
    desk.saved();
    assert_eq!(desk.all("headline"), json!(["One", "Two", "Two", "Two"]));
}

#[test]
fn subfolders_are_included_on_request() {
    let mut desk = shoot();
    let deep = desk.folder.path().join("day/late");
    std::fs::create_dir_all(&deep).unwrap();
    testing::write(&deep, "5.jpg", &testing::jpeg(&[]));
    for order in ["12345", "1234"] {
        desk.run(Command::ToggleSubfolders);
        assert_eq!(desk.order(), order);
    }
}

#[test]
fn a_shortcut_can_be_changed_and_stays_changed() {
    let mut desk = shoot();
    desk.key(Key::F1);
    desk.type_text("Next picture");
    desk.click("Change the keys of Next picture");
    for key in [Key::F12, Key::Escape, Key::Escape] {
        desk.key(key);
    }
    let mut desk = desk.restarted();
    for key in [Key::F12, Key::PageDown] {
        desk.key(key);
    }
    assert_eq!(desk.window.state().model.library.index(), 1);
}

#[test]
fn the_arrows_change_the_row_while_a_short_cell_is_edited() {
    let mut desk = Desk::with(&[json!({}), json!({})]);
    desk.run(Command::ShowView(crate::settings::View::Table));
    desk.key(Key::ArrowRight);
    desk.type_text("One");
    desk.key(Key::ArrowDown);
    desk.type_text("Two");
    desk.key(Key::ArrowUp);
    desk.type_text("!");
    desk.saved();
    assert_eq!(desk.all("headline"), json!(["One!", "Two"]));
}

#[test]
fn sorting_by_time_uses_the_zone_and_fractions_of_a_second() {
    let times = ["2026-03-07T12:00:00.5Z", "2026-03-07T13:30:00+02:00", "2026-03-07T12:00:00.25Z"];
    let mut desk = Desk::with(&times.map(|time| json!({"dateCreated": time})));
    desk.act(Action::Arrange(SortAndFilter { key: SortKey::Captured, ..Default::default() }));
    assert_eq!(desk.order(), "231");
}
