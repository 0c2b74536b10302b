use eframe::egui::{Event, Key, Modifiers};
use serde_json::json;

use super::{Desk, set};

fn two_piers() -> Desk {
    Desk::with(&[json!({"description": "Pier"}), json!({"description": "Quay"})])
}

fn caption(text: &str) -> serde_json::Value {
    json!({"description": {"x-default": text}})
}

fn pressed(key: Key, modifiers: Modifiers) -> Event {
    Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers }
}

#[test]
fn a_burst_of_typing_across_pictures_lands_on_the_right_ones() {
    let mut desk = two_piers();
    let text = |text: &str| Event::Text(text.to_owned());
    let burst = [
        pressed(Key::F2, Modifiers::NONE),
        pressed(Key::Num3, Modifiers::NONE),
        text(" 3"),
        pressed(Key::Enter, Modifiers::COMMAND),
        text(" at dusk"),
    ];
    desk.window.input_mut().events.extend(burst);
    desk.wait_for(|app| app.model.drafts.unsaved().iter().any(|path| path.ends_with("2.jpg")));
    desk.settle();
    assert_eq!((desk.file(0), desk.file(1)), (caption("Pier 3"), caption("Quay")));
    desk.saved();
    assert_eq!(desk.file(1), caption("Quay at dusk"));
}

#[test]
fn digits_rate_outside_a_field_and_alt_gr_is_never_a_shortcut() {
    let mut desk = two_piers();
    desk.key(Key::ArrowRight);
    desk.key(Key::Num4);
    desk.key(Key::F2);
    desk.press(Modifiers::COMMAND | Modifiers::CTRL | Modifiers::ALT, Key::S);
    assert_eq!(desk.file(1), caption("Quay"));
    desk.saved();
    assert_eq!(desk.file(1)["imageRating"], 4);
}

#[test]
fn undo_goes_back_to_the_picture_it_changes_and_works_past_a_save() {
    let mut desk = two_piers();
    desk.key(Key::F2);
    desk.type_text(" one");
    desk.press(Modifiers::COMMAND, Key::Enter);
    desk.press(Modifiers::COMMAND, Key::Z);
    assert_eq!((desk.window.state().model.library.index(), desk.saved()), (0, caption("Pier")));
    desk.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    assert_eq!(desk.saved(), caption("Pier one"));
}

#[test]
fn a_draft_reaches_the_disk_unasked_and_is_back_at_the_next_start() {
    let mut desk = two_piers();
    desk.key(Key::PageDown);
    desk.fill("Keywords", "half typ");
    desk.wait_until(|desk| desk.has_stored("half typ"));
    let mut desk = desk.restarted();
    assert_eq!(desk.window.state().model.library.index(), 1);
    desk.saved();
    assert_eq!(desk.file(1)["keywords"], json!(["half typ"]));
    assert!(desk.restarted().window.state().model.drafts.unsaved().is_empty());
}

#[test]
fn the_preference_saves_on_moving_on() {
    let mut desk = two_piers();
    desk.press(Modifiers::COMMAND, Key::Comma);
    desk.click("Save a picture when I move on from it");
    desk.key(Key::Escape);
    desk.key(Key::F2);
    desk.type_text("s");
    desk.key(Key::PageDown);
    assert_eq!(desk.file(0), caption("Piers"));
}

#[test]
fn a_failed_save_names_the_file_keeps_the_text_and_can_be_retried() {
    let mut desk = two_piers();
    desk.fill("Headline", "Kept");
    let away = desk.folder.path().join("away");
    std::fs::rename(&desk.pictures[0], &away).unwrap();
    desk.press(Modifiers::COMMAND, Key::S);
    assert!(desk.shows("1.jpg was not saved") && desk.shows("no such file"));
    std::fs::rename(&away, &desk.pictures[0]).unwrap();
    desk.click("Try again");
    assert_eq!(desk.file(0)["headline"], "Kept");
}

#[test]
fn a_colleague_s_change_to_the_same_field_shows_both_values() {
    for (answer, headline) in [("Keep mine", "Mine"), ("Keep theirs", "Other")] {
        let mut desk = two_piers();
        desk.fill("Headline", "Mine");
        desk.fill("City", "Oslo");
        set(&desk.pictures[0], json!({"headline": "Other"}));
        assert_eq!(desk.saved()["headline"], "Other");
        assert!(desk.shows("Theirs — Other") && desk.shows("Yours — Mine"));
        desk.click(answer);
        assert_eq!((&desk.file(0)["headline"], &desk.file(0)["cityName"]), (&json!(headline), &json!("Oslo")));
    }
}

#[test]
fn quitting_with_drafts_asks() {
    let mut desk = two_piers();
    desk.fill("Headline", "Last words");
    desk.ask_to_close();
    desk.click("Save and quit");
    assert_eq!(desk.file(0)["headline"], "Last words");
}

#[test]
fn the_palette_runs_commands_and_goes_to_fields() {
    let mut desk = two_piers();
    for query in ["5 stars", "job id"] {
        desk.press(Modifiers::COMMAND, Key::K);
        desk.type_text(query);
        desk.key(Key::Enter);
    }
    desk.type_text("A-17");
    assert_eq!(desk.saved(), json!({"description": {"x-default": "Pier"}, "jobid": "A-17", "imageRating": 5}));
}

#[test]
fn each_clash_has_its_own_answer_and_lists_can_keep_both() {
    let mut desk = Desk::with(&[json!({"keywords": ["old"]})]);
    desk.fill("Headline", "Mine");
    desk.fill("Keywords", "mine,");
    desk.click("Remove old");
    set(&desk.pictures[0], json!({"headline": "Other", "keywords": ["old", "theirs"]}));
    desk.saved();
    desk.click("Keep both");
    desk.click("Keep theirs");
    assert_eq!(desk.file(0), json!({"headline": "Other", "keywords": ["mine", "theirs"]}));
}

#[test]
fn a_picture_that_was_read_ahead_is_read_again_on_arrival() {
    let mut desk = two_piers();
    desk.wait_for(|app| app.model.library.read_so_far().count() == 2);
    set(&desk.pictures[1], json!({"keywords": ["from a colleague"]}));
    desk.key(Key::PageDown);
    desk.wait_to_see("from a colleague");
}

#[test]
fn a_save_ends_an_undo_step() {
    let mut desk = two_piers();
    desk.key(Key::F2);
    for word in [" one", " two"] {
        desk.type_text(word);
        desk.saved();
    }
    desk.press(Modifiers::COMMAND, Key::Z);
    assert!(desk.shows("Undid Description in 1.jpg"));
    assert_eq!(desk.saved(), caption("Pier one"));
}
