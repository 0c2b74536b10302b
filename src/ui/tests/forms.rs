use eframe::egui::{Event, Key, Modifiers};
use egui_kittest::kittest::Queryable;
use serde_json::json;

use super::Desk;
use crate::metadata::FieldPath;
use crate::photo::{self, Photo};
use crate::standard::{self, Editing};
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::tab::Tab;

fn extension_tab(values: serde_json::Value) -> Desk {
    let mut desk = Desk::with(&[values]);
    desk.click("IPTC Extension");
    desk
}

#[test]
fn every_property_and_member_can_be_given_the_keyboard() {
    fn leaves(path: FieldPath, found: &mut Vec<FieldPath>) {
        let Some(structure) = path.property().structure() else { return found.push(path) };
        let item = if path.is_list() { path.item(0) } else { path };
        for member in structure.members.iter() {
            leaves(item.member(member), found);
        }
    }
    let mut desk = Desk::with(&[json!({})]);
    let mut fields = Vec::new();
    let editable = standard::properties().iter().filter(|property| {
        property.schema != Some(standard::Schema::Marks) && property.editing != Some(Editing::ReadOnly)
    });
    for property in editable {
        leaves(property.into(), &mut fields);
    }
    for field in fields {
        let ctx = desk.window.ctx.clone();
        desk.window.state_mut().act(&ctx, Action::Focus(field.clone()));
        desk.window.run_steps(2);
        assert_eq!(desk.window.state().inspector.form.focused(), Some(&field));
    }
    assert!(desk.window.state().model.drafts.unsaved().is_empty());
}

#[test]
fn chips_are_typed_pasted_reordered_corrected_and_removed() {
    let mut desk = Desk::with(&[json!({})]);
    desk.fill("Keywords", "fog, \"Doe, Jane\", fog, pier");
    desk.key(Key::Enter);
    desk.send(Event::Paste("Paris, Texas\r\nboat\r\n".to_owned()));
    assert_eq!(desk.saved()["keywords"], json!(["fog", "Doe, Jane", "pier", "Paris, Texas", "boat"]));
    desk.key(Key::ArrowLeft);
    desk.press(Modifiers::ALT, Key::ArrowLeft);
    desk.key(Key::Enter);
    desk.type_text("s");
    desk.key(Key::Enter);
    desk.click("Remove fog");
    let from = desk.control("pier").rect().left_center();
    let to = desk.control("Doe, Jane").rect().left_center();
    let inside = eframe::egui::vec2(4.0, 0.0);
    desk.window.hover_at(from + inside);
    desk.window.drag_at(from + inside);
    desk.window.hover_at(to + inside);
    desk.settle();
    desk.window.drop_at(to + inside);
    assert_eq!(desk.saved()["keywords"], json!(["pier", "Doe, Jane", "boats", "Paris, Texas"]));
}

#[test]
fn a_comma_in_a_name_does_not_end_it() {
    let mut desk = Desk::with(&[json!({})]);
    desk.fill("Creator", "Doe, Jane; Bo");
    assert_eq!(desk.saved(), json!({"creatorNames": ["Doe, Jane", "Bo"]}));
}

#[test]
fn structures_are_added_filled_reordered_and_removed() {
    let mut desk = extension_tab(json!({"locationsShown": [{"city": "Oslo"}, {"city": "Rome"}]}));
    desk.click("Add to Location shown");
    desk.fill("City", "Santiago");
    desk.fill("Latitude", "33° 30′ S");
    desk.click("Move Location shown 3 up");
    desk.click("Remove Location shown 1");
    assert_eq!(desk.saved(), json!({"locationsShown": [{"city": "Santiago", "gpsLatitude": -33.5}, {"city": "Rome"}]}));
}

#[test]
fn a_full_list_offers_no_add_and_an_empty_row_is_no_draft() {
    let mut desk = extension_tab(json!({}));
    desk.click("Add to Location created");
    assert!(!desk.shows("Add to Location created") && !desk.shows("Add to Embedded"));
    assert!(desk.window.state().model.drafts.unsaved().is_empty());
}

#[test]
fn moving_on_keeps_the_focus_even_in_a_row_that_the_next_picture_lacks() {
    let mut desk = Desk::with(&[json!({}), json!({})]);
    desk.click("IPTC Extension");
    desk.click("Add to Location shown");
    desk.fill("City", "Oslo");
    desk.key(Key::PageDown);
    desk.type_text("Rome");
    desk.saved();
    assert_eq!(desk.file(1), json!({"locationsShown": [{"city": "Rome"}]}));
}

#[test]
fn a_second_language_is_typed_beside_the_default() {
    let mut desk = Desk::with(&[json!({"description": {"x-default": "Boat", "en": "Boat"}})]);
    desk.key(Key::F2);
    desk.type_text("s");
    desk.press(Modifiers::COMMAND, Key::L);
    desk.type_text("pt-BR");
    desk.key(Key::Enter);
    desk.type_text("Barcos");
    assert_eq!(desk.saved(), json!({"description": {"x-default": "Boats", "en": "Boats", "pt-BR": "Barcos"}}));
}

#[test]
fn a_field_is_found_by_name_and_a_choice_is_made_by_keyboard() {
    let mut desk = Desk::with(&[json!({})]);
    desk.press(Modifiers::COMMAND, Key::F);
    desk.type_text("data mining");
    assert!(!desk.shows("Headline"));
    for key in [Key::Enter, Key::Enter, Key::ArrowDown, Key::ArrowDown, Key::Enter] {
        desk.key(key);
    }
    assert_eq!(desk.saved(), json!({"dataMining": "http://ns.useplus.org/ldf/vocab/DMI-ALLOWED"}));
}

#[test]
fn the_focused_field_shows_its_help_and_its_problem_and_holds_back_the_save() {
    let mut desk = Desk::with(&[json!({}), json!({})]);
    desk.fill("Date created", "31 Feb 2026");
    assert!(desk.shows("When the picture was taken") && desk.shows("does not exist"));
    desk.press(Modifiers::COMMAND, Key::Enter);
    assert_eq!((desk.window.state().model.library.index(), desk.file(0)), (0, json!({})));
    desk.press(Modifiers::COMMAND, Key::A);
    desk.type_text("28 Feb 2026 9:30 +1");
    assert_eq!(desk.saved(), json!({"dateCreated": "2026-02-28T09:30+01:00"}));
}

#[test]
fn an_offer_is_one_click() {
    let mut desk = extension_tab(json!({"creatorNames": ["Ada"]}));
    desk.click("Copy from Creator: Ada");
    assert_eq!(desk.saved()["imageCreators"], json!([{"imageCreatorName": "Ada"}]));
}

#[test]
fn an_identifier_that_is_set_changes_only_after_a_confirmation() {
    let entry = json!([{"registryIdentifier": "r", "assetIdentifier": "1"}]);
    let mut desk = extension_tab(json!({"digitalImageGuid": "abc", "registryEntries": entry}));
    desk.fill("Image GUID", "x");
    desk.click("Remove Registry entry 1");
    assert!(desk.window.state().model.drafts.unsaved().is_empty());
    desk.click("Remove it");
    desk.click("Change…");
    desk.click("Change it");
    desk.type_text("d");
    assert_eq!(desk.saved(), json!({"digitalImageGuid": "abcd"}));
}

#[test]
fn the_file_tab_shows_and_searches_the_raw_blocks() {
    let mut desk = Desk::with(&[json!({"headline": "Fog", "cityName": "Oslo"})]);
    desk.window.get_by_role_and_label(eframe::egui::Role::Tab, "File").click();

    desk.wait_to_see("2:90 City");
    desk.fill("Find in the file's data", "fog");
    assert!(desk.shows("<photoshop:Headline>Fog") && !desk.shows("Oslo"));
}

#[test]
fn keys_in_a_choice_pick_by_name_and_are_no_shortcuts() {
    let mut desk = extension_tab(json!({}));
    desk.fill("Youngest model's age", "1");
    desk.key(Key::Num4);
    desk.type_text("4");
    assert_eq!(desk.saved(), json!({"minorModelAgeDisclosure": "http://ns.useplus.org/ldf/vocab/AG-U14"}));
}

#[test]
fn the_palette_reaches_into_a_folded_list_and_a_pasted_position_fills_both_coordinates() {
    let mut desk = Desk::with(&[json!({"locationsShown": [{"city": "Oslo"}]})]);
    desk.press(Modifiers::COMMAND, Key::K);
    desk.type_text("location shown");
    desk.key(Key::Enter);
    desk.type_text("Pier");
    desk.control("Latitude").focus();
    desk.settle();
    desk.send(Event::Paste("60.39, -5.32".to_owned()));
    let place = json!({"name": {"x-default": "Pier"}, "city": "Oslo", "gpsLatitude": 60.39, "gpsLongitude": -5.32});
    assert_eq!(desk.saved(), json!({"locationsShown": [place]}));
}

#[test]
fn the_wrong_code_for_the_youngest_age_is_corrected_on_request() {
    let age = |code: &str| format!("http://ns.useplus.org/ldf/vocab/{code}");
    let tag = "plus:MinorModelAgeDisclosure";
    let stored = format!("<{tag} xmlns:plus='http://ns.useplus.org/ldf/xmp/1.0/'>{}</{tag}>", age("AG-A14"));
    let mut desk = Desk::with_segments(&[crate::photo::testing::xmp(&stored)], &[json!({})]);
    desk.run(Command::ShowTab(Tab::Extension));
    desk.click(&crate::i18n::tr!("offer-right-code", wrong = "AG-A14", right = "AG-U14"));
    assert_eq!(desk.saved()["minorModelAgeDisclosure"], age("AG-U14"));
}

#[test]
fn the_cameras_time_can_be_set_from_a_date_created_that_differs() {
    let folder = tempfile::tempdir().unwrap();
    let picture = photo::testing::camera_jpeg(&[(0x9003, "2019:01:01 08:00:00")]);
    let pictures = vec![photo::testing::write(folder.path(), "1.jpg", &picture)];
    super::set(&pictures[0], json!({"dateCreated": "2026-03-07T12:00:00"}));
    let mut desk = Desk::open(folder, pictures.clone(), pictures);
    desk.run(Command::ShowTab(Tab::Core));
    let offers = &desk.model().current.as_ref().unwrap().offers;
    let offer = offers.iter().find(|offer| offer.edit.properties().contains(standard::capture_time())).unwrap();
    desk.click(&offer.label.clone());
    desk.saved();
    assert_eq!(Photo::open(&desk.pictures[0]).unwrap().facts.captured.as_deref(), Some("2026-03-07T12:00:00"));
    assert!(desk.model().drafts.unsaved().is_empty());
}
