//! Checking, spreadsheets and copies, through the built program.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value as Json, json};

fn shoot() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("in")).unwrap();
    for name in ["in/a.jpg", "in/b.jpg"] {
        image::RgbImage::new(60, 40).save(folder.path().join(name)).unwrap();
    }
    folder
}

/// Standard output and standard error of a call that must end with `code`. Arguments hold no spaces.
fn call(folder: &Path, code: i32, line: &str) -> [String; 2] {
    let mut program = Command::new(env!("CARGO_BIN_EXE_cutline"));
    let done = program
        .env("LANGUAGE", "en")
        .args(line.split(' '))
        .current_dir(folder)
        .env("CUTLINE_HOME", folder)
        .output()
        .unwrap();
    let streams = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(done.status.code(), Some(code), "{streams:?}");
    streams
}

fn values(folder: &Path, name: &str) -> Json {
    serde_json::from_str::<Json>(&call(folder, 0, &format!("show --json {name}"))[0]).unwrap()[0]["metadata"].take()
}

#[test]
fn check_fails_on_errors_and_an_export_only_warns() {
    let shoot = shoot();
    let at = shoot.path();
    call(at, 0, "set in/a.jpg --set title=Pier --set keywords=fog");
    let report: Json = serde_json::from_str(&call(at, 1, "check --profile adobe-stock in --json")[0]).unwrap();
    assert_eq!(report[0]["problems"], json!([]));
    let problem = json!({"property": "title", "path": "title", "severity": "error", "message": "Required, but empty"});
    assert_eq!(report[1]["problems"][1], problem);
    assert!(call(at, 2, "check --profile adobe in")[1].contains("adobe-stock"));
    assert!(call(at, 0, "export --format adobe-stock --out t.csv in")[1].contains("Title: Required"));
    assert!(call(at, 1, "export --format csv --out t.csv in")[1].contains("--overwrite"));
    assert!(fs::read_to_string(at.join("t.csv")).unwrap().starts_with("Filename,Title"));
}

#[test]
fn an_import_is_mapped_asked_about_previewed_and_undone() {
    let shoot = shoot();
    let at = shoot.path();
    fs::write(at.join("t.csv"), "Bild;Text;Date\na.jpg;Nebel;03/07/2026\nc.jpg;Fort;\n").unwrap();
    assert!(call(at, 2, "import t.csv --to in")[1].contains("“03/07/2026” in row 2"));
    let line = "import t.csv --to in --dates day-first --map text=headline";
    let [preview, messages] = call(at, 1, &format!("{line} --dry-run"));
    assert!(preview.contains("+ Nebel") && messages.contains("Row 3, “c.jpg”"), "{preview}{messages}");
    assert_eq!(values(at, "in/a.jpg"), json!({}));
    call(at, 1, line);
    assert_eq!(values(at, "in/a.jpg"), json!({"headline": "Nebel", "dateCreated": "2026-07-03"}));
    call(at, 0, "undo");
    assert_eq!(values(at, "in/a.jpg"), json!({}));
}

#[test]
fn copies_are_renamed_resized_and_never_written_unasked() {
    let shoot = shoot();
    let at = shoot.path();
    call(at, 0, "set in --set cityName=Bergen --set instructions=Private");
    let line = "export --format pictures --out out --rename {city}-{seqn} --long-edge 30 --omit instructions in";
    assert!(call(at, 0, &format!("{line} --dry-run"))[0].contains("Bergen-0002.jpg") && !at.join("out").exists());
    call(at, 0, line);
    assert_eq!(values(at, "out/Bergen-0002.jpg"), json!({"cityName": "Bergen"}));
    assert_eq!(image::image_dimensions(at.join("out/Bergen-0001.jpg")).unwrap(), (30, 20));
    call(at, 1, line);
    call(at, 1, "export --format pictures --out in --overwrite --omit cityName in");
    assert_eq!(values(at, "in/a.jpg")["cityName"], "Bergen");
    assert!(
        call(at, 0, "export --format pictures --out new --rename {event}{seqn} --dry-run in")[1].contains("{event}")
    );
    assert!(call(at, 2, "export --format csv --out t.csv --omit gps in")[1].contains("--omit"));
    assert!(call(at, 2, "export --format pictures --out new --embargo 2026-03-07 in")[1].contains("--embargo"));
    std::fs::write(at.join("t.csv"), "File,City\na.jpg,Oslo\n").unwrap();
    assert!(call(at, 2, "import t.csv --to in --item 2")[1].contains("--item"));
}
