use eframe::egui::{Key, Modifiers};
use serde_json::{Value as Json, json};

use super::Desk;
use crate::photo::testing::{find, write, xmp};
use crate::ui::model::vocabularies::VocabularyRequest;
use crate::vocab::MEDIA_TOPICS;
use crate::vocab::tests::server::{Server, reply};
use crate::vocab::tests::{concept, knowledge_item, media_topics};

impl Desk {
    fn loaded(mut self) -> Self {
        self.wait_for(|app| !app.model.vocabularies.loaded.all.is_empty() && !app.model.vocabularies.is_busy());
        self.settle();
        self
    }

    fn importing(mut self, name: &str, content: &str) -> Self {
        let file = write(self.folder.path(), name, content.as_bytes());
        self.window.state_mut().model.vocabularies.start(VocabularyRequest::Import(vec![file]));
        self.loaded()
    }

    fn run_named(&mut self, command_or_field: &str) {
        self.press(Modifiers::COMMAND, Key::K);
        self.type_text(command_or_field);
        self.key(Key::Enter);
    }

    fn saved_topics(&mut self) -> Vec<String> {
        let id = |term: &Json| term["cvTermId"].as_str().unwrap().replace(MEDIA_TOPICS, "");
        self.saved()["aboutCvTerms"].as_array().unwrap().iter().map(id).collect()
    }
}

#[test]
fn the_topics_are_downloaded_in_one_click_and_picked_by_typing_or_in_the_tree() {
    let mut desk = Desk::with(&[json!({})]).loaded();
    let server = Server::giving(vec![reply(200, "", &media_topics())]);
    desk.window.state_mut().model.vocabularies.client = Some(server.client.clone());
    desk.run_named("topics");
    desk.key(Key::Enter);
    desk.click("Download all Media Topics");
    let mut desk = desk.loaded();
    for key in [Key::ArrowRight, Key::ArrowDown] {
        desk.key(key);
    }
    assert!(desk.shows("sport › rowing") && desk.shows("Racing with oars"));
    desk.press(Modifiers::SHIFT, Key::Enter);
    desk.type_text("sprot");
    desk.key(Key::Enter);
    assert_eq!(desk.saved_topics(), ["20000001", "15000000"]);
}

#[test]
fn favourite_and_recent_terms_come_first_even_after_a_restart() {
    let mut desk = Desk::with(&[json!({})]).loaded();
    for (name, is_favourite) in [("Norway", true), ("Peru", false)] {
        desk.run_named("country");
        desk.key(Key::F4);
        desk.type_text(name);
        is_favourite.then(|| desk.press(Modifiers::COMMAND, Key::D));
        desk.key(Key::Enter);
    }
    let mut desk = desk.restarted().loaded();
    for (steps, country) in [(0, "NOR"), (1, "PER")] {
        desk.click("Pick Country");
        for _ in 0..steps {
            desk.key(Key::ArrowDown);
        }
        desk.key(Key::Enter);
        assert_eq!(desk.saved()["countryCode"], country);
    }
}

#[test]
fn codes_are_shown_and_typed_by_name_and_an_unknown_one_is_kept() {
    let mut desk = Desk::with(&[json!({"sceneCodes": ["011900", "999999"]})]).loaded();
    desk.run_named("scene codes");
    assert!(desk.shows("Remove action") && desk.shows("Remove 999999"));
    desk.type_text("aerial");
    desk.key(Key::Enter);
    assert_eq!(desk.saved()["sceneCodes"], json!(["011900", "999999", "011200"]));
}

#[test]
fn a_retired_term_is_flagged_and_subject_codes_convert_in_one_click() {
    let values =
        json!({"aboutCvTerms": [{"cvTermId": format!("{MEDIA_TOPICS}20000002")}], "subjectCodes": ["15047000"]});
    let mut desk = Desk::with(&[values]).importing("topics.xml", &media_topics());
    desk.click("IPTC Extension");
    assert!(desk.shows("“row” is retired"));
    desk.click("IPTC Core");
    desk.click("Add as Media Topics: rowing");
    assert_eq!(desk.saved_topics(), ["20000002", "20000001"]);
}

#[test]
fn keywords_complete_from_lists_and_from_use_and_the_hierarchy_follows() {
    let hierarchy = xmp(
        "<l:hierarchicalSubject xmlns:l='http://ns.adobe.com/lightroom/1.0/'><rdf:Bag><rdf:li>old</rdf:li></rdf:Bag></l:hierarchicalSubject>",
    );
    let mut desk =
        Desk::with_segments(&[hierarchy], &[json!({}), json!({})]).importing("list.txt", "bird\n\tgull\n\t\t{seagull}");
    desk.fill("Keywords", "seag");
    for key in [Key::ArrowDown, Key::Enter] {
        desk.key(key);
    }
    desk.type_text("gu");
    desk.key(Key::Enter);
    desk.type_text("Saltvik pier");
    desk.press(Modifiers::COMMAND, Key::Enter);
    assert_eq!(desk.file(0)["keywords"], json!(["old", "gull", "gu", "Saltvik pier"]));
    assert!(find(&std::fs::read(&desk.pictures[0]).unwrap(), ">bird|gull<").is_some());
    desk.type_text("pi");
    for key in [Key::ArrowDown, Key::Enter] {
        desk.key(key);
    }
    desk.saved();
    assert_eq!(desk.file(1)["keywords"], json!(["old", "Saltvik pier"]));
}

#[test]
fn the_window_binds_a_scheme_to_a_field_and_removes_it() {
    let mut desk =
        Desk::with(&[json!({})]).importing("staff.xml", &knowledge_item("g", &concept("ex:7", "Mara Lindqvist", "")));
    desk.run_named("vocabularies");
    assert!(desk.shows("1 term  ·  imported  ·  2026-03-07  ·  version 7  ·  en") && desk.shows("Feeds no field yet"));
    desk.click("Fields cv");
    desk.click("Description writer");
    for key in [Key::Escape, Key::Escape] {
        desk.key(key);
    }
    desk.run_named("description writer");
    for key in [Key::F4, Key::Enter] {
        desk.key(key);
    }
    assert_eq!(desk.saved(), json!({"captionWriter": "Mara Lindqvist"}));
    desk.run_named("vocabularies");
    desk.click("Remove cv");
    desk.click("Remove it");
    assert!(desk.loaded().window.state().model.vocabularies.loaded.get("ex").is_none());
}

#[test]
fn typing_goes_on_in_the_field_after_its_picker_or_the_palette_closes() {
    let mut desk = Desk::with(&[json!({})]);
    desk.fill("Country", "No");
    for (modifiers, key, text) in [(Modifiers::NONE, Key::F4, "r"), (Modifiers::COMMAND, Key::K, "way")] {
        desk.press(modifiers, key);
        desk.key(Key::Escape);
        desk.type_text(text);
    }
    assert_eq!(desk.saved(), json!({"countryName": "Norway"}));
}
