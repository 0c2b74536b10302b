use eframe::egui::accesskit::Action as Request;
use eframe::egui::{Event, ImeEvent, Key, Modifiers, PointerButton, Role};
use egui_kittest::kittest::{NodeT, Queryable};
use serde_json::json;

use super::Desk;
use crate::photo::testing;
use crate::settings::View;
use crate::ui::model::action::{Action, FilePurpose, PreferencesPage};
use crate::ui::model::command::Command;
use crate::ui::model::editing_command::EditingCommand;
use crate::ui::model::tab::Tab;

impl Desk {
    /// Those that can be pressed or can take the keyboard, and lack a name or a role.
    fn unnamed_controls(&self) -> Vec<String> {
        let controls = self.window.query_all_by(|node| {
            let is_control = [Request::Click, Request::Focus].iter().any(|one| node.data().supports_action(*one));
            let has_name = node
                .label()
                .or(node.value().filter(|_| node.role() == Role::Label))
                .is_some_and(|name| !name.trim().is_empty());
            is_control && (!has_name || matches!(node.role(), Role::Unknown | Role::GenericContainer))
        });
        controls.map(|node| format!("{:?} at {:?}", node.accesskit_node().role(), node.rect())).collect()
    }
}

#[test]
fn every_control_of_every_view_has_a_name_and_a_role() {
    let region = json!({"name": "Ann", "regionBoundary": {"rbShape": "circle", "rbUnit": "relative", "rbX": 0.5, "rbY": 0.5, "rbRx": 0.1}});
    let values = json!({"description": "Fog", "keywords": ["sea"], "locationsShown": [{"city": "Oslo"}], "imageRegion": [region]});
    let mut desk = Desk::with(&[values, json!({})]);
    desk.window.state_mut().model.settings.delivery.profile = "wire".to_owned();
    let table = testing::write(desk.folder.path(), "list.csv", b"File,Headline\n1.jpg,Fog\n");
    let commands = [Command::ToggleFolders, Command::Check, Command::Editing(EditingCommand::Copy), Command::Filter]
        .into_iter()
        .chain(Tab::ALL.map(Command::ShowTab))
        .chain([View::Table, View::Sheet].map(Command::ShowView))
        .chain([
            Command::SelectAll,
            Command::Palette,
            Command::Vocabularies,
            Command::Export,
            Command::Manual,
            Command::About,
            Command::Replace,
            Command::Editing(EditingCommand::PasteChosen),
            Command::History,
            Command::Templates,
        ]);
    let pages = [
        PreferencesPage::General,
        PreferencesPage::CaptionFields,
        PreferencesPage::Codes,
        PreferencesPage::Spelling,
        PreferencesPage::Sender,
        PreferencesPage::Shortcuts,
    ];
    let views = commands
        .map(|command| (format!("{command:?}"), Action::Run(command)))
        .chain(pages.map(|page| (format!("page {}", page as u8), Action::ShowPreferences(page))))
        .chain([
            ("import".to_owned(), Action::Chosen(FilePurpose::Import, vec![table])),
            ("picker".to_owned(), Action::OpenPicker(crate::standard::property!("aboutCvTerms").into())),
            ("template".to_owned(), Action::Run(Command::Editing(EditingCommand::NewTemplate))),
            ("start".to_owned(), Action::Run(Command::CloseFolder)),
        ]);
    let mut unnamed = Vec::new();
    for (view, action) in views {
        desk.act(action);
        // What a view shows may still be on its way from another thread.
        std::thread::sleep(std::time::Duration::from_millis(60));
        desk.settle();
        unnamed.extend(desk.unnamed_controls().into_iter().map(|control| format!("{view}: {control}")));
        desk.key(Key::Escape);
    }
    assert!(unnamed.is_empty(), "{unnamed:#?}");
}

#[test]
fn a_drop_down_list_is_worked_by_keyboard_and_the_language_changes_at_once() {
    let mut desk = Desk::with(&[json!({})]);
    desk.press(Modifiers::COMMAND, Key::Comma);
    desk.control("Language").focus();
    for key in [Key::Enter, Key::ArrowDown, Key::ArrowDown, Key::ArrowDown, Key::Enter] {
        desk.key(key);
    }
    assert!(desk.shows("Einstellungen") && !desk.shows("Preferences"));
    assert!(!eframe::egui::Popup::is_any_open(&desk.window.ctx));
}

#[test]
fn an_input_method_keeps_its_keys_while_a_completion_list_is_open() {
    let mut desk = Desk::with(&[json!({"keywords": ["にほん"]}), json!({})]);
    let preedit = |text: &str| Event::Ime(ImeEvent::Preedit { text: text.to_owned(), active_range_chars: None });
    desk.key(Key::PageDown);
    desk.fill("Keywords", "");
    desk.send(preedit("にほ"));
    assert!(desk.window.state().inspector.form.is_completing());
    for key in [Key::ArrowDown, Key::Enter] {
        desk.key(key);
    }
    desk.send(preedit("にほ、"));
    desk.send(Event::Ime(ImeEvent::Commit("二歩、".to_owned())));
    desk.saved();
    assert_eq!(desk.file(1)["keywords"], json!(["二歩"]));
}

#[test]
fn a_tap_within_one_frame_opens_a_list_over_its_dialog_every_time() {
    let mut desk = Desk::with(&[json!({})]);
    for _ in 0..2 {
        desk.press(Modifiers::COMMAND, Key::Comma);
        let pos = desk.control("Language").rect().center();
        let button =
            |pressed| Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE };
        desk.send(Event::PointerMoved(pos));
        desk.window.input_mut().events.extend([button(true), button(false)]);
        desk.settle();
        let item = desk.control("Deutsch").rect().center();
        let ctx = &desk.window.ctx;
        assert_ne!(ctx.layer_id_at(item), ctx.memory(|memory| memory.top_modal_layer()));
        for key in [Key::Escape, Key::Escape] {
            desk.key(key);
        }
    }
}
