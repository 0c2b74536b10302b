use std::fs;

use eframe::egui::{Key, Modifiers};
use serde_json::{Value as Json, json};

use super::{Desk, set};
use crate::photo::testing::{jpeg, tiff, write};

/// Opened by the raw's name.
fn pair(in_jpeg: Json, in_raw: Json) -> Desk {
    let folder = tempfile::tempdir().unwrap();
    let place = dunce::canonicalize(folder.path()).unwrap();
    let files = vec![write(&place, "a.jpg", &jpeg(&[])), write(&place, "a.NEF", &tiff(&[(271, 2, b"Maker\0")]))];
    set(&files[0], in_jpeg);
    set(&files[1], in_raw);
    Desk::open(folder, files[1..].to_vec(), files)
}

#[test]
fn a_pair_is_one_picture_and_a_save_loses_nothing_of_either_file() {
    let mut desk = pair(json!({"headline": "Developed"}), json!({"headline": "Raw", "keywords": ["fog"]}));
    assert_eq!(desk.window.state().model.library.pictures(), &desk.pictures[..1]);
    desk.fill("Credit line", "Coast");
    assert_eq!(desk.saved(), json!({"headline": "Developed", "keywords": ["fog"], "creditLine": "Coast"}));
    assert_eq!(desk.file(1), json!({"headline": "Raw", "keywords": ["fog"], "creditLine": "Coast"}));
    desk.click("Use JPEG for Headline");
    assert_eq!(desk.saved(), desk.file(1));
}

#[test]
fn a_refusal_of_one_file_leaves_both_and_the_draft() {
    let mut desk = pair(json!({}), json!({}));
    fs::write(desk.pictures[1].with_extension("xmp"), "<x:xmpmeta><broken</x:xmpmeta>").unwrap();
    desk.fill("Headline", "Mine");
    assert_eq!(desk.saved(), json!({}));
    assert!(desk.shows("a.NEF was not saved") && desk.window.state().model.drafts.unsaved().len() == 1);
}

#[test]
fn with_pairing_off_each_file_is_its_own_picture() {
    let mut desk = pair(json!({}), json!({}));
    desk.press(Modifiers::COMMAND, Key::Comma);
    desk.click("Show a raw and its JPEG as one picture, and caption both");
    desk.key(Key::Escape);
    desk.fill("Headline", "Mine");
    assert_eq!((desk.saved(), desk.file(1)), (json!({"headline": "Mine"}), json!({})));
    assert_eq!(desk.window.state().model.library.pictures().len(), 2);
}

#[test]
fn a_colleague_s_change_to_the_raw_alone_is_a_clash() {
    for (answer, kept) in [("Keep mine", "Old mine"), ("Keep theirs", "Theirs")] {
        let mut desk = pair(json!({"headline": "Old"}), json!({"headline": "Old"}));
        desk.fill("Headline", " mine");
        set(&desk.pictures[1], json!({"headline": "Theirs"}));
        assert_eq!((desk.saved(), desk.file(1)), (json!({"headline": "Old"}), json!({"headline": "Theirs"})));
        desk.click(answer);
        assert_eq!([desk.file(0), desk.file(1)], [json!({"headline": kept}), json!({"headline": kept})]);
    }
}
