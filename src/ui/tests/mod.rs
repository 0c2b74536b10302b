//! The whole window without a display: find a field by its label, type, save, and look at the file.

mod access;
mod batches;
mod conflicts;
mod delivery;
mod drafts;
mod focus;
mod forms;
mod overlaps;
mod pairs;
mod regions;
mod selections;
mod shared_folders;
mod sheet;
mod speed;
mod typing;
mod vocabularies;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use eframe::egui::{Event, Key, Modifiers, PointerButton, Role, ViewportEvent, ViewportId, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};
use serde_json::Value as Json;

use crate::metadata::testing::patch;
use crate::photo::{self, SaveOptions, testing};
use crate::store::AppDirs;
use crate::ui::app::App;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::{Model, Startup};

struct Desk {
    window: Harness<'static, App>,
    pictures: Vec<PathBuf>,
    folder: tempfile::TempDir,
}

fn set(path: &std::path::Path, values: Json) {
    photo::update(path, &patch(values), SaveOptions::default()).unwrap();
}

impl Desk {
    /// A window on a folder with one picture for each of `values`.
    fn with(values: &[Json]) -> Self {
        Self::with_segments(&[], values)
    }

    fn with_segments(segments: &[Vec<u8>], values: &[Json]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let place = dunce::canonicalize(folder.path()).unwrap();
        let pictures: Vec<_> =
            (1..=values.len()).map(|n| testing::write(&place, &format!("{n}.jpg"), &testing::jpeg(segments))).collect();
        for (path, values) in pictures.iter().zip(values) {
            set(path, values.clone());
        }
        Self::open(folder, pictures[..1].to_vec(), pictures)
    }

    fn open(folder: tempfile::TempDir, arguments: Vec<PathBuf>, pictures: Vec<PathBuf>) -> Self {
        let home = AppDirs::within(&folder.path().join(".home"));
        Self::open_with_home(folder, home, arguments, pictures)
    }

    fn open_with_home(
        folder: tempfile::TempDir,
        home: AppDirs,
        arguments: Vec<PathBuf>,
        pictures: Vec<PathBuf>,
    ) -> Self {
        let startup = Startup::load(home);
        let builder = Harness::builder().with_size([1280.0, 900.0]).with_step_dt(0.05).allow_missing_glyphs();
        let mut desk = Self {
            window: builder.build_eframe(|creation| App::new(&creation.egui_ctx, startup, arguments)),
            pictures,
            folder,
        };
        desk.settle();
        desk
    }

    /// Closes the window without saving, and starts again with no arguments.
    fn restarted(self) -> Self {
        drop(self.window);
        Self::open(self.folder, Vec::new(), self.pictures)
    }

    fn wait_for(&mut self, is_done: impl Fn(&App) -> bool) {
        self.wait_until(|desk| is_done(desk.window.state()));
    }

    fn wait_to_see(&mut self, words: &str) {
        self.wait_until(|desk| desk.shows(words));
    }

    fn wait_until(&mut self, is_done: impl Fn(&Self) -> bool) {
        let deadline = Instant::now() + Duration::from_secs(60);
        while !is_done(self) {
            assert!(Instant::now() < deadline, "the window never got there; it shows {:?}", self.labels());
            std::thread::sleep(Duration::from_millis(2));
            self.window.step();
        }
    }

    fn settle(&mut self) {
        self.window.run_steps(2);
        self.wait_for(|app| {
            !app.model.library.is_opening()
                && !app.model.library.is_loading()
                && app.model.saving.remaining() == 0
                && !app.model.holds_up_typing()
                && !app.model.jobs.is_busy()
                && app.model.library.unarranged().is_none()
        });
        self.window.run_steps(4);
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn key(&mut self, key: Key) {
        self.press(Modifiers::NONE, key);
    }

    fn send(&mut self, event: Event) {
        self.window.event(event);
        self.settle();
    }

    fn type_text(&mut self, text: &str) {
        self.send(Event::Text(text.to_owned()));
    }

    fn control<'a>(&'a self, label: &'a str) -> Node<'a> {
        let mut controls = self
            .window
            .query_all_by_label(label)
            .filter(|node| !matches!(node.accesskit_node().role(), Role::Label | Role::TextRun));
        controls.next_back().unwrap_or_else(|| panic!("no control is labelled {label}"))
    }

    fn click(&mut self, label: &str) {
        self.control(label).click_accesskit();
        self.settle();
    }

    /// Types into the last field with this label.
    fn fill(&mut self, label: &str, text: &str) {
        self.control(label).focus();
        self.settle();
        self.type_text(text);
    }

    fn labels(&self) -> Vec<String> {
        let nodes = self.window.query_all_by(|node| node.role() != Role::TextRun).map(|node| node.accesskit_node());
        nodes.filter_map(|node| node.label().or(node.value())).collect()
    }

    fn model(&self) -> &Model {
        &self.window.state().model
    }

    /// Presses a key for each character, as a keyboard does.
    fn press_keys(&mut self, text: &str) {
        for character in text.chars() {
            let name = if character == ' ' { "Space".to_owned() } else { character.to_uppercase().to_string() };
            let key = Key::from_name(&name).unwrap();
            let event =
                |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers: Modifiers::NONE };
            self.window.input_mut().events.extend([event(true), Event::Text(character.to_string()), event(false)]);
            self.window.run_steps(2);
        }
        self.settle();
    }

    /// Returns the events of a click with the mouse on a control.
    fn mouse_click_on(&self, label: &str) -> [Event; 3] {
        let rect = self.control(label).rect();
        let pos = rect.left_center() + vec2(12.0, 0.0);
        let button =
            |pressed| Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE };
        [Event::PointerMoved(pos), button(true), button(false)]
    }

    /// Gives the window all these events at once, as after a slow frame.
    fn send_together(&mut self, events: impl IntoIterator<Item = Event>) {
        self.window.input_mut().events.extend(events);
        self.window.run_steps(8);
        self.settle();
    }

    fn shows(&self, words: &str) -> bool {
        self.window.query_all_by_label_contains(words).next().is_some()
    }

    fn ask_to_close(&mut self) {
        self.window.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(ViewportEvent::Close);
        self.settle();
    }

    /// Whether any of Cutline's own files holds these words.
    fn has_stored(&self, words: &str) -> bool {
        fn holds(path: &Path, words: &str) -> bool {
            match path.read_dir() {
                Ok(entries) => entries.flatten().any(|entry| holds(&entry.path(), words)),
                Err(_) => {
                    path.extension() == Some("json".as_ref())
                        && std::fs::read_to_string(path).is_ok_and(|text| text.contains(words))
                }
            }
        }
        holds(&self.folder.path().join(".home"), words)
    }

    fn run(&mut self, command: Command) {
        self.act(Action::Run(command));
    }

    fn act(&mut self, action: Action) {
        let ctx = self.window.ctx.clone();
        self.window.state_mut().act(&ctx, action);
        self.settle();
    }

    /// Waits for a batch's preview, and starts it.
    fn save_batch(&mut self, count: usize) {
        self.start_job(&crate::i18n::tr!("batch-start", count = count));
    }

    /// A click does nothing at the moment when a preview is made again, so it may take more than one.
    fn start_job(&mut self, button: &str) {
        self.wait_to_see(button);
        while self.window.state().dialogs.is_open() {
            self.wait_to_see(button);
            self.click(button);
        }
    }

    /// The names of the pictures on show, without their extensions.
    fn order(&self) -> String {
        let library = &self.window.state().model.library;
        library.range(0..library.count()).map(|path| path.file_stem().unwrap().to_str().unwrap()).collect()
    }

    fn all(&self, property: &str) -> Json {
        (0..self.pictures.len()).map(|index| self.file(index)[property].clone()).collect()
    }

    fn file(&self, index: usize) -> Json {
        testing::read(&self.pictures[index])
    }

    /// Saves all drafts, and returns what the first picture's file then holds.
    fn saved(&mut self) -> Json {
        self.press(Modifiers::COMMAND, Key::S);
        self.file(0)
    }
}
