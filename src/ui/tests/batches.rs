use eframe::egui::{Key, Modifiers};
use serde_json::json;

use super::{Desk, set};
use crate::photo::testing;
use crate::ui::model::command::Command;
use crate::ui::model::editing_command::EditingCommand;

fn selected() -> Desk {
    let mut desk = Desk::with(&[
        json!({"headline": "One", "cityName": "Oslo", "creditLine": "A", "keywords": ["sea", "pier"]}),
        json!({"headline": "Two", "cityName": "Oslo", "creditLine": "B", "keywords": ["fog", "sea"]}),
        json!({"cityName": "Oslo", "creditLine": "C"}),
    ]);
    desk.press(Modifiers::COMMAND, Key::A);
    desk
}

fn set_read_only(path: &std::path::Path, is_on: bool) {
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(is_on);
    std::fs::set_permissions(path, permissions).unwrap();
}

#[test]
fn several_pictures_get_only_what_was_edited_and_that_survives_a_restart() {
    let mut desk = selected();
    desk.fill("Headline", "{at} dawn");
    desk.key(Key::F6);
    desk.click("Remove sea");
    desk.click("Add fog to all (1/3)");
    desk.fill("Keywords", "ferry,");
    let mut desk = desk.restarted();
    assert!(desk.shows("3 unsaved") && desk.file(0)["headline"] == "One");
    desk.press(Modifiers::COMMAND, Key::A);
    desk.click("Preview and save…");
    desk.wait_to_see("One {at} dawn");
    desk.save_batch(3);
    assert_eq!(desk.all("headline"), json!(["One {at} dawn", "Two {at} dawn", "{at} dawn"]));
    assert_eq!(desk.all("keywords"), json!([["pier", "fog", "ferry"], ["fog", "ferry"], ["fog", "ferry"]]));
    assert_eq!(
        (desk.all("creditLine"), desk.all("cityName")),
        (json!(["A", "B", "C"]), json!(["Oslo", "Oslo", "Oslo"]))
    );
}

#[test]
fn a_template_is_made_stamped_and_undone_after_a_restart_sparing_later_work() {
    let mut desk = selected();
    desk.run(Command::Editing(EditingCommand::NewTemplate));
    desk.type_text("Match");
    desk.fill("Headline", "{city:uc} {seqn}");
    desk.fill("Credit line", "Desk");
    desk.press(Modifiers::COMMAND, Key::S);
    desk.wait_for(|app| {
        app.model.templates_and_codes.templates.named("match").is_some() && app.model.drafts.template().is_none()
    });
    desk.press(Modifiers::COMMAND, Key::T);
    desk.key(Key::Enter);
    desk.save_batch(3);
    assert_eq!(desk.all("headline"), json!(["OSLO 0001", "OSLO 0002", "OSLO 0003"]));
    assert_eq!(desk.window.state().model.settings.captioning.sequence, "0004");

    set(&desk.pictures[1], json!({"headline": "A colleague's"}));
    let mut desk = desk.restarted();
    desk.run(Command::History);
    desk.wait_to_see("Apply the template Match");
    desk.key(Key::Enter);
    desk.start_job("Undo in 3 pictures");
    assert_eq!(
        (desk.all("headline"), desk.all("creditLine")),
        (json!(["One", "A colleague's", null]), json!(["A", "B", "C"]))
    );
    assert!(desk.shows("Headline has been changed since"));
}

#[test]
fn an_unknown_variable_stops_a_template_on_its_key() {
    let mut desk = Desk::with(&[json!({"cityName": "Oslo"})]);
    let folder = desk.window.state().model.home.templates();
    std::fs::create_dir_all(&folder).unwrap();
    for (name, text) in [("bad", "{ctiy}"), ("good", "{city}")] {
        testing::write(
            &folder,
            &format!("{name}.XMP"),
            testing::packet(&format!("<photoshop:Headline>{text}</photoshop:Headline>")).as_bytes(),
        );
    }
    desk.wait_for(|app| app.model.templates_and_codes.templates.all.len() == 4);
    desk.window.state_mut().model.settings.captioning.template_keys = [(1, "bad".into()), (2, "good".into())].into();
    desk.press(Modifiers::SHIFT, Key::F1);
    assert!(desk.shows("Did you mean “city”") && desk.window.state().model.drafts.unsaved().is_empty());
    desk.press(Modifiers::SHIFT, Key::F2);
    assert_eq!(desk.saved()["headline"], "Oslo");
}

#[test]
fn a_stale_preview_is_made_again_and_failures_are_named_and_tried_again() {
    let mut desk = selected();
    set_read_only(&desk.pictures[1], true);
    desk.run(Command::Replace);
    desk.type_text("Oslo");
    desk.fill("Replace with", "Bergen");
    desk.wait_to_see("Save 2 pictures");
    set(&desk.pictures[0], json!({"cityName": "Oslo fjord"}));
    desk.wait_to_see("Bergen fjord");
    desk.save_batch(2);
    assert_eq!(desk.all("cityName"), json!(["Bergen fjord", "Oslo", "Bergen"]));
    assert!(desk.shows("read-only"));
    set_read_only(&desk.pictures[1], false);
    desk.click("Try these again…");
    desk.save_batch(1);
    assert_eq!(desk.all("cityName"), json!(["Bergen fjord", "Bergen", "Bergen"]));
    assert!(desk.window.state().model.jobs.reports.is_empty());
}

#[test]
fn pasting_takes_all_fields_or_chosen_ones_and_builds_on_drafts() {
    let mut desk = selected();
    let both = Modifiers::COMMAND | Modifiers::SHIFT;
    desk.press(both, Key::C);
    desk.key(Key::End);
    desk.press(both, Key::V);
    desk.fill("Headline", " more");
    desk.key(Key::Escape);
    desk.press(Modifiers::COMMAND, Key::A);
    desk.key(Key::F8);
    desk.click("Credit line");
    desk.save_batch(1);
    assert_eq!(
        (desk.all("creditLine"), desk.all("headline")),
        (json!(["A", "A", "A"]), json!(["One", "Two", "One more"]))
    );
}

#[test]
fn undo_after_a_batch_offers_the_batch_and_not_older_typing() {
    let mut desk = Desk::with(&[json!({}), json!({})]);
    desk.fill("Headline", "Typed");
    desk.run(Command::SelectAll);
    desk.fill("City", "Oslo");
    desk.saved();
    desk.press(Modifiers::COMMAND, Key::Z);
    desk.wait_to_see("Edit City");
    assert!(desk.window.state().model.drafts.unsaved().is_empty());
}
