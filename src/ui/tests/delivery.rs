use eframe::egui::{Key, Modifiers};
use serde_json::json;

use super::{Desk, set};
use crate::photo::testing;
use crate::ui::model::action::{Action, FilePurpose};
use crate::ui::model::command::Command;

impl Desk {
    fn import(&mut self, file: std::path::PathBuf) {
        self.act(Action::Chosen(FilePurpose::Import, vec![file]));
    }

    fn export(&mut self, format: &str, button: &str) {
        self.window.state_mut().model.settings.delivery.format = format.to_owned();
        self.run(Command::SelectAll);
        self.run(Command::Export);
        self.start_job(button);
    }
}

#[test]
fn the_profile_marks_fields_while_typing_and_its_list_jumps_to_them() {
    let mut desk = Desk::with(&[json!({"headline": "Fog"}), json!({})]);
    let rules =
        br#"{"version": 1, "title": "Desk", "rules": [{"field": "headline", "required": true, "maxLength": 5}]}"#;
    let file = testing::write(desk.folder.path(), "desk.json", rules);
    desk.act(Action::Chosen(FilePurpose::Profile, vec![file]));
    desk.run(Command::Check);
    desk.wait_to_see("1 of 2 has problems");
    desk.click("2.jpg Headline: Required, but empty");
    desk.type_text("Too long");
    assert!(desk.shows("Desk: Has 8 characters; at most 5 allowed"));
    for _ in 0..5 {
        desk.key(Key::Backspace);
    }
    assert!(desk.shows("No problems in 2 checked"));
    desk.saved();
    assert_eq!(desk.all("headline"), json!(["Fog", "Too"]));
}

#[test]
fn a_folder_is_exported_and_imported_again_and_nothing_is_replaced_unasked() {
    for (format, button, files) in
        [("csv", "Write 1 file", &["captions.csv"][..]), ("newsml-g2", "Write 2 files", &["1.xml", "2.xml"])]
    {
        let mut desk = Desk::with(&[json!({"headline": "=Fog"}), json!({"headline": "Rain & <sun>"})]);
        desk.export(format, button);
        desk.run(Command::Export);
        desk.wait_to_see("is there already");
        assert!(!desk.shows(button));
        desk.key(Key::Escape);
        for picture in desk.pictures.iter() {
            set(picture, json!({"headline": null}));
        }
        for file in files {
            desk.import(desk.folder.path().join("Export").join(file));
            desk.save_batch(2 / files.len());
        }
        assert_eq!(desk.all("headline"), json!(["=Fog", "Rain & <sun>"]));
    }
}

#[test]
fn an_import_asks_about_dates_takes_a_corrected_column_and_names_unmatched_rows() {
    let mut desk = Desk::with(&[json!({})]);
    desk.import(testing::write(
        desk.folder.path(),
        "list.csv",
        b"File;Date;Zeile\n1.jpg;03/07/2026;Fog\nlost.jpg;;Rain\n",
    ));
    desk.wait_to_see("Month first");
    desk.click("Month first: Saturday 7 March 2026");
    desk.wait_to_see("“lost.jpg”, is not imported");
    desk.click("What the column Zeile holds");
    desk.type_text("description@de");
    desk.key(Key::Enter);
    desk.wait_to_see("Fog");
    desk.save_batch(1);
    assert_eq!(
        (&desk.file(0)["dateCreated"], &desk.file(0)["description"]["de"]),
        (&json!("2026-03-07"), &json!("Fog"))
    );
}

#[test]
fn the_senders_details_from_preferences_reach_a_message_and_copies_leave_fields_out() {
    let mut desk = Desk::with(&[json!({"description": "Fog", "instructions": "Not for print"})]);
    desk.press(Modifiers::COMMAND, Key::Comma);
    desk.click("Sender");
    desk.wait_to_see("Source code");
    desk.fill("Source code", "abc");
    desk.key(Key::Escape);
    desk.wait_until(|desk| desk.window.state().model.home.settings.join("sender.json").exists());
    desk.export("iptc-7901", "Write 1 file");
    assert!(std::fs::read(desk.folder.path().join("Export/1.txt")).unwrap().starts_with(b"\x01abc0001"));
    desk.window.state_mut().model.settings.delivery.omitted = vec!["instructions".to_owned()];
    desk.export("pictures", "Write 1 file");
    assert_eq!(testing::read(&desk.folder.path().join("Export/1.jpg")), json!({"description": {"x-default": "Fog"}}));
}

#[test]
fn an_embargo_survives_the_way_to_the_senders_details() {
    let mut desk = Desk::with(&[json!({})]);
    desk.window.state_mut().model.settings.delivery.format = "newsml-g2".to_owned();
    desk.run(Command::Export);
    desk.fill("Embargo until", "2027-02-02 10:00 +01:00");
    desk.click("Sender's details…");
    desk.click("Close");
    desk.start_job("Write 1 file");
    let item = desk.folder.path().join("Export/1.xml");
    desk.wait_until(|_| item.exists());
    assert!(std::fs::read_to_string(item).unwrap().contains("<embargoed>2027-02-02T10:00:00+01:00"));
}

#[test]
fn tab_passes_an_offer_by_and_a_key_takes_it() {
    let mut desk = Desk::with(&[json!({})]);
    desk.run(Command::ShowTab(crate::ui::model::tab::Tab::Wire));
    desk.fill("Category", "SPO");
    desk.key(Key::Tab);
    desk.type_text("Nature");
    desk.key(Key::Enter);
    desk.saved();
    assert_eq!(desk.file(0), json!({"category": "SPO", "supplementalCategories": ["Nature"]}));
    desk.fill("Category", "");
    desk.press(Modifiers::COMMAND, Key::Period);
    desk.saved();
    assert_eq!(desk.file(0)["subjectCodes"], json!(["15000000"]));
}

#[test]
fn the_list_of_fields_to_leave_out_is_no_wider_than_its_labels_need() {
    let mut desk = Desk::with(&[json!({})]);
    desk.run(Command::Export);
    desk.click("Leave out: nothing");
    assert!(desk.control("GPS position").rect().width() < 400.0);
}
