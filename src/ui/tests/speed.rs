//! What keeps the window quick, as far as that can be shown without a clock.

use std::path::PathBuf;

use eframe::egui::{Event, Key, Modifiers};
use serde_json::json;

use super::Desk;
use crate::library::sort_and_filter::{SortAndFilter, SortKey};
use crate::photo::slow_disk::SlowDisk;
use crate::photo::testing;
use crate::settings::View;
use crate::standard::property;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;

fn pictures(count: usize, bytes: &[u8]) -> (tempfile::TempDir, Vec<PathBuf>) {
    let folder = tempfile::tempdir().unwrap();
    let place = dunce::canonicalize(folder.path()).unwrap();
    (folder, (1..=count).map(|number| testing::write(&place, &format!("{number}.jpg"), bytes)).collect())
}

fn plain(size: [u32; 2], level: u8) -> Vec<u8> {
    let mut bytes = Vec::new();
    let pixels = image::GrayImage::from_pixel(size[0], size[1], [level].into());
    image::codecs::jpeg::JpegEncoder::new(&mut bytes).encode_image(&pixels).unwrap();
    bytes
}

impl Desk {
    /// Unlike the other ways of sending input, this waits for nothing.
    fn hurry(&mut self, text: &str, key: Option<(Modifiers, Key)>) {
        self.window.event(Event::Text(text.to_owned()));
        if let Some((modifiers, key)) = key {
            self.window.key_press_modifiers(modifiers, key);
        }
        self.window.run_steps(4);
    }

    fn headline(&self) -> Option<&str> {
        Some(self.window.state().model.current.as_ref()?.shown.get(property!("headline"))?.text())
    }
}

#[test]
fn the_first_picture_is_captioned_and_saved_while_the_index_waits_for_the_others() {
    let (folder, pictures) = pictures(400, &testing::jpeg(&[]));
    let disk = SlowDisk::stalled(&pictures[100..]);
    let mut desk = Desk::open(folder, pictures[..1].to_vec(), pictures);
    desk.wait_until(|_| !disk.asked_for().is_empty());
    desk.fill("Headline", "First");
    assert_eq!(desk.saved(), json!({"headline": "First"}));
    disk.resume();
    desk.act(Action::Arrange(SortAndFilter { key: SortKey::Field(property!("headline")), ..Default::default() }));
    assert_eq!(desk.window.state().model.library.count(), 400);
}

#[test]
fn a_stalled_disk_holds_up_the_save_but_never_the_typing() {
    let mut desk = Desk::with(&[json!({}), json!({})]);
    desk.fill("Headline", "Fog");
    let disk = SlowDisk::stalled(&desk.pictures);
    desk.hurry(" delays", Some((Modifiers::COMMAND, Key::S)));
    desk.hurry(" ferries", Some((Modifiers::NONE, Key::PageDown)));
    desk.hurry("Second", None);
    assert_eq!(desk.headline(), Some("Second"));
    assert_eq!(desk.window.state().model.saving.remaining(), 1);
    disk.resume();
    desk.settle();
    desk.saved();
    assert_eq!(desk.all("headline"), json!(["Fog delays ferries", "Second"]));
}

#[test]
fn pictures_that_page_down_has_passed_are_never_opened() {
    let (folder, pictures) = pictures(200, &testing::jpeg(&[]));
    let mut desk = Desk::open(folder, pictures[..1].to_vec(), pictures);
    // Once the index is whole, it opens nothing more.
    desk.act(Action::Arrange(SortAndFilter { key: SortKey::Captured, ..Default::default() }));
    let disk = SlowDisk::stalled(&desk.pictures);
    for _ in 0..150 {
        desk.window.key_press(Key::PageDown);
        desk.window.run_steps(2);
    }
    assert_eq!(desk.window.state().model.library.index(), 150);
    let begun = disk.asked_for();
    disk.resume();
    desk.wait_for(|app| app.model.images.is_sharp() && !app.model.library.is_loading());
    let passed = &desk.pictures[..130];
    assert_eq!(disk.asked_for().iter().find(|path| passed.contains(path) && !begun.contains(path)), None);
}

#[test]
fn textures_stay_bounded_however_many_pictures_are_seen() {
    let (folder, pictures) = pictures(500, &plain([320, 320], 90));
    let mut desk = Desk::open(folder, pictures[..1].to_vec(), pictures);
    desk.run(Command::ShowView(View::Sheet));
    for place in (0..500).step_by(20) {
        desk.window.state_mut().select(place);
        desk.settle();
        desk.wait_for(|app| app.model.images.is_sharp());
    }
    let images = &desk.window.state().model.images;
    let held = desk.pictures.iter().filter(|path| images.thumbnail(path).is_some()).count();
    assert!((100..200).contains(&held), "{held}");
    assert!(!desk.pictures.iter().any(|path| images.is_large(path)));
}

#[test]
fn thumbnails_grow_with_the_sheet_and_follow_a_changed_picture() {
    let (folder, pictures) = pictures(1, &plain([1400, 700], 90));
    let mut desk = Desk::open(folder, pictures.clone(), pictures.clone());
    let size = |desk: &Desk| desk.window.state().model.images.thumbnail(&pictures[0]).map(|held| held.texture.size());
    desk.wait_until(|desk| size(desk) == Some([320, 160]));
    desk.run(Command::ShowView(View::Sheet));
    desk.window.state_mut().model.settings.sheet.thumbnail_width = 480.0;
    desk.wait_until(|desk| size(desk).is_some_and(|[width, _]| width >= 480));
    std::fs::write(&pictures[0], plain([700, 1400], 90)).unwrap();
    desk.wait_until(|desk| size(desk).is_some_and(|[width, height]| height == 2 * width));
}
