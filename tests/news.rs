//! The news formats on the command line.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value as Json, json};

/// Standard output and standard error of a call that must end with `code`. Arguments are separated by spaces.
fn cutline(folder: &Path, code: i32, call: &str) -> [String; 2] {
    let program = env!("CARGO_BIN_EXE_cutline");
    let done = Command::new(program)
        .env("LANGUAGE", "en")
        .args(call.split(' '))
        .current_dir(folder)
        .env("CUTLINE_HOME", "home")
        .output()
        .unwrap();
    let streams = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(done.status.code(), Some(code), "{call}: {}", streams[1]);
    streams
}

fn shown(folder: &Path, path: &str) -> Json {
    serde_json::from_str(&cutline(folder, 0, &format!("show --json {path}"))[0]).unwrap()
}

/// Two captioned pictures in `from`, and bare ones of the same names in `to`.
fn desk() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (side, name) in [("from", "a"), ("from", "b"), ("to", "a"), ("to", "b")] {
        fs::create_dir_all(folder.path().join(side)).unwrap();
        image::RgbImage::new(60, 40).save(folder.path().join(format!("{side}/{name}.jpg"))).unwrap();
    }
    cutline(folder.path(), 0, "set from/a.jpg --set description=Fähre --set urgency=3 --set colourLabel=red");
    cutline(folder.path(), 0, "set from/b.jpg --set description=Fog");
    folder
}

#[test]
fn marks_and_wire_fields_have_keys_of_their_own() {
    let entries = shown(desk().path(), "from");
    let wanted = [json!({"description": {"x-default": "Fähre"}}), json!({"colourLabel": "Red"}), json!({"urgency": 3})];
    assert_eq!(["metadata", "marks", "wire"].map(|key| entries[0][key].clone()), wanted);
    assert_eq!(["marks", "wire"].map(|key| entries[1].get(key)), [None; 2]);
}

#[test]
fn every_format_goes_out_and_comes_back_onto_its_picture() {
    for (format, extension) in [("newsml-g2", "xml"), ("newsml-1", "xml"), ("iim", "iim"), ("iptc-7901", "txt")] {
        let (desk, export) = (desk(), format!("export --format {format} --out out from"));
        cutline(desk.path(), 0, &format!("{export} --dry-run"));
        assert!(!desk.path().join("out").exists());
        assert!(cutline(desk.path(), 0, &export)[1].contains("stands in"));
        cutline(desk.path(), 1, &export);
        cutline(desk.path(), 0, &format!("import out/a.{extension} --to to"));
        let entries = shown(desk.path(), "to");
        assert_eq!(entries[0]["metadata"]["description"]["x-default"], "Fähre");
        assert_eq!(
            (&entries[0]["wire"]["urgency"], entries[0].get("marks"), &entries[1]["metadata"]),
            (&json!(3), None, &json!({}))
        );
        cutline(desk.path(), 0, "undo");
        assert_eq!(shown(desk.path(), "to")[0]["metadata"], json!({}));
    }
}

#[test]
fn a_package_and_a_message_bring_all_their_pictures() {
    for flags in ["newsml-g2 --package Match", "newsml-g2 --package Match --message", "newsml-1 --message"] {
        let desk = desk();
        let [written, _] = cutline(desk.path(), 0, &format!("export --out out from --format {flags}"));
        let last = written.lines().last().unwrap();
        cutline(desk.path(), 0, &format!("import {last} --to to"));
        assert_eq!(shown(desk.path(), "to")[1]["metadata"]["description"]["x-default"], "Fog");

        fs::rename(desk.path().join("to/b.jpg"), desk.path().join("to/c.jpg")).unwrap();
        assert!(cutline(desk.path(), 1, &format!("import {last} --to to"))[1].contains("b.jpg"));
        cutline(desk.path(), 2, &format!("import {last} --to to/c.jpg"));
        let first = shown(desk.path(), last).as_array().unwrap().len() - 1;
        cutline(desk.path(), 0, &format!("import {last} --to to/c.jpg --item {first}"));
        assert_eq!(shown(desk.path(), "to/c.jpg")[0]["metadata"]["description"]["x-default"], "Fähre");
    }
}

#[test]
fn the_senders_details_last_only_on_request() {
    let (desk, export) = (desk(), "export --format iptc-7901 --overwrite --out out from/a.jpg");
    let sent = |flags: &str| {
        cutline(desk.path(), 0, &format!("{export}{flags}"));
        shown(desk.path(), "out/a.txt")[0]["item"]["id"].clone()
    };
    let calls = [" --source-code nl --message-number 41 --remember", " --source-code xx", ""];
    assert_eq!(calls.map(sent), ["nl0041", "xx0042", "nl0043"]);
    for wrong in ["--source-code n1", "--status withheld", "--message", "--embargo soon"] {
        cutline(desk.path(), 2, &format!("{export} {wrong}"));
    }
}

#[test]
fn an_iim_files_picture_is_extracted_but_never_over_another() {
    let desk = desk();
    cutline(desk.path(), 0, &format!("set from/a.jpg --set creditLine={}", "long".repeat(20)));
    assert!(
        cutline(desk.path(), 0, "export --format iim --out out from/a.jpg")[1]
            .contains("Cut or changed to fit the format: Credit")
    );
    cutline(desk.path(), 1, "import out/a.iim --extract --to to");
    cutline(desk.path(), 0, "import out/a.iim --extract --to new");
    let [sent, extracted] = ["from/a.jpg", "new/a.jpg"].map(|name| fs::read(desk.path().join(name)).unwrap());
    assert_eq!(sent, extracted);
}

#[test]
fn an_event_becomes_a_template_whose_words_stay_words() {
    let desk = desk();
    let event = "<conceptItem><concept><name>../{city}</name><eventDetails><location><POIDetails><address>
        <locality><name>Oslo</name></locality></address></POIDetails></location></eventDetails></concept></conceptItem>";
    fs::write(desk.path().join("event.xml"), event).unwrap();
    let [written, _] = cutline(desk.path(), 0, "import event.xml --to templates");
    assert_eq!(Path::new(written.trim()), Path::new("templates/_{city}.json"));
    cutline(desk.path(), 0, &format!("apply {} to/a.jpg", written.trim()));
    assert_eq!(
        shown(desk.path(), "to")[0]["metadata"],
        json!({"cityName": "Oslo", "eventName": {"x-default": "../{city}"}})
    );
}
