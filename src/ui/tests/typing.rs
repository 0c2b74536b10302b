use eframe::egui::{Key, Modifiers};
use serde_json::json;

use super::Desk;
use crate::photo::testing;
use crate::ui::model::action::{Action, EditingAction, FilePurpose};
use crate::ui::model::command::Command;
use crate::ui::model::speller::Lookup;

fn with_roster() -> Desk {
    let mut desk = Desk::with(&[json!({"cityName": "Oslo"}), json!({})]);
    let roster = testing::write(
        desk.folder.path(),
        "roster.txt",
        "h9\tInes Varga\tstriker\nh4\tTomas Reke\nat\t in {city}\n".as_bytes(),
    );
    desk.act(Action::Chosen(FilePurpose::Codes, vec![roster]));
    desk.wait_for(|app| app.model.templates_and_codes.rosters.codes.entries().len() == 3);
    desk
}

#[test]
fn codes_expand_as_they_are_closed_and_are_found_by_number_or_name() {
    let mut desk = with_roster();
    desk.key(Key::F2);
    desk.type_text("1=1 {city} =h9=, =h9#2=, beats =4");
    desk.key(Key::Enter);
    desk.type_text("=at=");
    desk.fill("Person shown", "=varg");
    desk.key(Key::Enter);
    desk.type_text("=h4=");
    let saved = desk.saved();
    assert_eq!(saved["description"]["x-default"], "1=1 {city} Ines Varga, striker, beats Tomas Reke in Oslo");
    assert_eq!(saved["personInImageNames"], json!(["Ines Varga", "Tomas Reke"]));

    testing::write(desk.folder.path(), "roster.txt", b"h9\tA substitute\n");
    desk.wait_for(|app| app.model.templates_and_codes.rosters.codes.entries().len() == 1);
    desk.fill("Headline", "=h9= in {city}");
    desk.key(Key::F9);
    assert_eq!(desk.saved()["headline"], "A substitute in Oslo");
}

#[test]
fn a_field_takes_the_previous_pictures_value_or_a_recent_one() {
    let mut desk = with_roster();
    desk.fill("Headline", "Fog");
    desk.press(Modifiers::COMMAND, Key::Enter);
    desk.press(Modifiers::COMMAND, Key::R);
    desk.key(Key::Enter);
    desk.fill("City", "");
    desk.key(Key::F3);
    desk.saved();
    assert_eq!(desk.file(1), json!({"headline": "Fog", "cityName": "Oslo"}));
}

#[test]
fn spelling_knows_the_dictionary_the_roster_and_my_words() {
    let mut desk = with_roster();
    desk.window.state_mut().model.settings.captioning.spelling_language = "zz-ZZ".to_owned();
    desk.wait_to_see("No spelling dictionary for “zz-ZZ”");
    testing::write(desk.folder.path(), "zz.aff", b"SET ISO8859-1\nTRY aglo\n");
    let words = testing::write(desk.folder.path(), "zz.dic", b"2\ngoal\ncaf\xe9\n");
    desk.act(Action::Chosen(FilePurpose::Dictionary, vec![words]));
    desk.wait_for(|app| matches!(app.model.speller.lookup("zz"), Lookup::Ready(_)));
    desk.key(Key::F2);
    desk.type_text("Brann gaol café Varga's 9th");
    for offer in ["“gaol”", "“Brann”"] {
        desk.key(Key::F7);
        desk.wait_to_see(offer);
        desk.key(Key::Enter);
    }
    desk.key(Key::F7);
    assert!(desk.shows("No word in this field is misspelled"));
    assert_eq!(desk.saved()["description"]["x-default"], "Brann goal café Varga's 9th");
}

fn with_people() -> Desk {
    let mut desk = with_roster();
    let captioning = &mut desk.window.state_mut().model.settings.captioning;
    captioning.rosters = captioning.code_files.clone();
    desk.wait_for(|app| app.model.templates_and_codes.rosters.codes.entries()[0].person().is_some());
    desk.key(Key::F2);
    desk
}

#[test]
fn a_rosters_codes_fill_person_shown_in_order_and_once() {
    let mut desk = with_people();
    desk.type_text("=h4= and =h4=");
    desk.key(Key::Home);
    desk.type_text("=varg");
    desk.key(Key::Enter);
    desk.type_text(" beats ");
    assert_eq!(desk.saved()["personInImageNames"], json!(["Ines Varga", "Tomas Reke"]));
}

#[test]
fn deleting_a_name_from_the_caption_takes_it_out_of_person_shown_until_the_save() {
    let mut desk = with_people();
    desk.type_text("=h9#2= =h4=");
    desk.key(Key::Backspace);
    assert_eq!(desk.saved()["personInImageNames"], json!(["Ines Varga"]));
    desk.press(Modifiers::COMMAND, Key::A);
    desk.type_text("Goal");
    assert_eq!(desk.saved()["personInImageNames"], json!(["Ines Varga"]));
}

#[test]
fn a_code_or_a_variable_that_was_not_expanded_is_marked() {
    let mut desk = with_roster();
    desk.fill("Headline", "=h77= in {city} {free text}");
    assert!(desk.shows("Not expanded: =h77=, {city}"));
}

#[test]
fn typing_begins_at_a_templates_caret_and_in_the_field_where_it_began_before() {
    let mut desk = Desk::with(&[json!({"cityName": "Oslo"}), json!({"cityName": "Bodø"})]);
    let template = br#"{"version": 1, "fields": {"description": {"mode": "append", "value": "{caret} in {city}."}}}"#;
    desk.act(Action::Chosen(FilePurpose::Templates, vec![testing::write(desk.folder.path(), "match.json", template)]));
    desk.wait_for(|app| app.model.templates_and_codes.templates.named("match").is_some());
    desk.run(Command::SelectAll);
    desk.act(Action::Editing(EditingAction::ApplyTemplate("match".to_owned())));
    desk.save_batch(2);
    let mut desk = desk.restarted();
    desk.wait_for(|app| !app.model.carets.known.is_empty());
    desk.key(Key::F2);
    desk.type_text("Kick-off");
    desk.fill("Person shown", "Ines Varga");
    desk.press(Modifiers::COMMAND, Key::Enter);
    desk.type_text("Goal");
    desk.key(Key::Escape);
    desk.key(Key::F2);
    desk.type_text(" More");
    desk.saved();
    assert_eq!(
        desk.all("description"),
        json!([{"x-default": "Kick-off in Oslo."}, {"x-default": "Goal in Bodø. More"}])
    );
}
