//! The built program, run as a user or a script would run it.

use std::fs;
use std::process::{Command, Output};

use serde_json::{Value as Json, json};

struct Shell(tempfile::TempDir);

impl Shell {
    fn with_pictures(names: &[&str]) -> Self {
        let shell = Self(tempfile::tempdir().unwrap());
        for path in names.iter().map(|name| shell.0.path().join(name)) {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            image::RgbImage::new(60, 40).save(path).unwrap();
        }
        shell
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    /// Standard output and standard error of a call that must end with `code`.
    fn run(&self, code: i32, arguments: &[&str]) -> (String, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cutline"));
        command
            .env("LANGUAGE", "en")
            .args(arguments)
            .current_dir(self.0.path())
            .env("CUTLINE_HOME", self.0.path().join(".home"));
        let Output { status, stdout, stderr } =
            command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").output().unwrap();
        let (stdout, stderr) = (String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap());
        assert_eq!(status.code(), Some(code), "{stderr}");
        (stdout, stderr)
    }

    fn json(&self, code: i32, arguments: &[&str]) -> Json {
        serde_json::from_str(&self.run(code, &[arguments, &["--json"]].concat()).0).unwrap()
    }

    fn metadata(&self, name: &str) -> Json {
        self.json(0, &["show", name])[0]["metadata"].clone()
    }
}

#[test]
fn flags_apply_in_the_order_given() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    shell.run(0, &["set", "a.jpg", "--set", "keywords=old", "--set", "source=gone", "--set", "title@fr=Quai"]);
    let flags = [
        "--set=keywords=a, b",
        "--set=keywords=c",
        "--add=keywords=d",
        "--remove=keywords=c",
        "--clear=source",
        "--set=title=1=2",
    ];
    shell.run(0, &[&["set", "a.jpg"], &flags[..]].concat());
    let entry = json!({
        "file": "a.jpg", "conflicts": [], "warnings": [],
        "metadata": {"keywords": ["a, b", "d"], "title": {"x-default": "1=2", "fr": "Quai"}},
    });
    assert_eq!(shell.json(0, &["show", "a.jpg"]), json!([entry]));
}

#[test]
fn a_patch_is_read_as_editors_save_it() {
    let text = "{\r\n \"cityName\": \"Tromsø\" }";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf16, text.chars().map(|c| c as u8).collect()] {
        let shell = Shell::with_pictures(&["a.jpg"]);
        shell.write("patch.json", bytes);
        shell.run(0, &["set", "a.jpg", "--patch", "patch.json"]);
        assert_eq!(shell.metadata("a.jpg"), json!({"cityName": "Tromsø"}));
    }
}

#[test]
fn a_bad_file_is_named_and_the_others_are_still_done() {
    let shell = Shell::with_pictures(&["b.jpg", "deeper/c.jpg"]);
    shell.write("a.jpg", "not a picture");
    assert!(shell.run(1, &["set", ".", "--set", "headline=new"]).1.contains("a.jpg"));
    let entries = shell.json(1, &["show", ".", "--recursive"]);
    assert!(entries[0]["error"].as_str().unwrap().contains("a.jpg"));
    assert_eq!((&entries[1]["metadata"], &entries[2]["metadata"]), (&json!({"headline": "new"}), &json!({})));
}

#[test]
fn a_dry_run_prints_old_and_new_and_writes_nothing() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    shell.run(0, &["set", "a.jpg", "--set", "headline=Old"]);
    assert_eq!(
        shell.run(0, &["set", "a.jpg", "--set", "headline=New", "--dry-run"]).0,
        "a.jpg\n  headline\n    - Old\n    + New\n"
    );
    assert_eq!(shell.metadata("a.jpg"), json!({"headline": "Old"}));
}

#[test]
fn wrong_calls_end_with_2_and_say_what_was_meant() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    shell.write("broken.json", "{\n\"headline\": }");
    for (arguments, words) in [
        (&["set", "a.jpg", "--set", "headlin=x"][..], "Did you mean headline?"),
        (&["set", "a.jpg", "--add", "headline=x"], "not a list"),
        (&["set", "a.jpg", "--patch", "broken.json"], "line 2"),
        (&["set", "a.jpg"], "--patch"),
        (&["shwo", "a.jpg"], "Did you mean show?"),
    ] {
        assert!(shell.run(2, arguments).1.contains(words), "{arguments:?}");
    }
    assert_eq!(shell.metadata("a.jpg"), json!({}));
}

#[test]
fn an_unusual_value_is_saved_with_a_warning_and_an_impossible_one_is_not() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    assert!(shell.run(0, &["set", "a.jpg", "--set", "countryCode=Norway"]).1.contains("Warning: countryCode"));
    assert!(shell.run(1, &["set", "a.jpg", "--set", "headline=x", "--set", "modelAges=old"]).1.contains("modelAges"));
    assert!(shell.run(1, &["set", "a.jpg", "--set", "locationsShown[3].city=x"]).1.contains("locationsShown[3]"));
    assert_eq!(shell.metadata("a.jpg"), json!({"countryCode": "Norway"}));
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_display_the_demo_is_printed_and_keeps_earlier_edits() {
    let shell = Shell::with_pictures(&[]);
    assert!(shell.run(2, &[]).1.contains(if cfg!(feature = "gui") { "cutline show" } else { "has no window" }));
    let printed = shell.run(0, &["demo", "samples"]).0;
    assert!(printed.contains("Headline") && printed.contains("First boat home") && printed.contains("Image region 5"));
    shell.run(0, &["set", "samples/01-harbour.jpg", "--set", "headline=My own"]);
    assert!(shell.run(0, &["demo", "samples"]).0.contains("My own"));
}

#[test]
fn the_library_opens_edits_and_saves() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    let mut photo = cutline::Photo::open(shell.0.path().join("a.jpg")).unwrap();
    let edit = cutline::Edit::new()
        .set("headline", "Fog")
        .and_then(|edit| edit.append("keywords", "pier")?.patch(r#"{"imageRating": 3}"#));
    photo.save(&edit.unwrap()).unwrap();
    assert_eq!(photo.metadata().to_json(), r#"{"headline":"Fog","keywords":["pier"],"imageRating":3}"#);
}

#[test]
fn a_keyword_list_is_imported_listed_searched_exported_and_removed() {
    let shell = Shell::with_pictures(&[]);
    shell.write("birds.txt", "bird\n\tgull\n");
    shell.run(0, &["vocab", "import", "birds.txt", "--dry-run"]);
    shell.run(2, &["vocab", "search", "birds", "gul"]);
    shell.run(0, &["vocab", "import", "birds.txt"]);
    let own = shell.json(0, &["vocab", "list"]).as_array().unwrap().last().unwrap().clone();
    assert_eq!((&own["name"], &own["concepts"], &own["builtIn"]), (&json!("birds"), &json!(2), &json!(false)));
    assert_eq!(shell.json(0, &["vocab", "search", "birds", "gul"])[0]["path"], json!(["bird"]));
    assert_eq!(shell.run(0, &["vocab", "export", "birds"]).0, "bird\n\tgull\n");
    assert!(shell.run(1, &["vocab", "export", "scene", "birds.txt"]).1.contains("birds.txt"));
    shell.run(0, &["vocab", "remove", "birds"]);
    shell.run(2, &["vocab", "export", "birds"]);
}

#[test]
fn undo_goes_back_batch_by_batch_and_spares_what_was_changed_since() {
    let shell = Shell::with_pictures(&["a.jpg", "b.png"]);
    shell.run(0, &["set", ".", "--set", "headline=Old pier", "--set", "creditLine=Old agency"]);
    shell.run(0, &["replace", "Old", "New", "."]);
    shell.run(0, &["set", "a.jpg", "--set", "headline=By hand"]);
    assert!(shell.run(0, &["undo", "2"]).1.contains("headline has been changed since"));
    assert_eq!(shell.metadata("a.jpg"), json!({"headline": "By hand", "creditLine": "Old agency"}));
    assert_eq!(shell.metadata("b.png")["headline"], "Old pier");
    assert_eq!(shell.json(0, &["history"])[2]["undone"], true);
    shell.run(0, &["undo"]);
    shell.run(0, &["undo"]);
    assert_eq!((shell.metadata("a.jpg"), shell.metadata("b.png")), (json!({"headline": "New pier"}), json!({})));
    shell.run(1, &["undo"]);
}

#[test]
fn a_version_1_journal_is_undone() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    shell.run(0, &["set", "a.jpg", "--set", "headline=After", "--set", "keywords=fog"]);
    shell.write(".home/data/journal/1.jsonl", include_str!("stored/journal-1.jsonl").replace("PICTURE", "a.jpg"));
    shell.run(0, &["undo"]);
    assert_eq!(shell.metadata("a.jpg"), json!({"headline": "Before"}));
}

#[test]
fn a_picture_is_not_saved_without_its_journal_or_with_an_unknown_variable() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    shell.write("t.json", r#"{"version": 1, "fields": {"headline": {"value": "{ctiy}"}}}"#);
    assert!(shell.run(2, &["apply", "t.json", "a.jpg"]).1.contains("ctiy"));
    shell.write(".home", "a file in the folder's place");
    assert!(shell.run(1, &["set", "a.jpg", "--set", "headline=New"]).1.contains("journal"));
    assert_eq!(shell.metadata("a.jpg"), json!({}));
}

#[test]
fn a_second_undo_finishes_one_that_partly_failed() {
    let shell = Shell::with_pictures(&["a.jpg", "b.jpg"]);
    let rename = |from, to| fs::rename(shell.0.path().join(from), shell.0.path().join(to)).unwrap();
    shell.run(0, &["set", ".", "--set", "creditLine=Good"]);
    shell.run(0, &["set", ".", "--set", "headline=Wrong"]);
    rename("b.jpg", "away.jpg");
    assert!(shell.run(1, &["undo"]).1.contains("not complete"));
    rename("away.jpg", "b.jpg");
    shell.run(0, &["undo"]);
    for name in ["a.jpg", "b.jpg"] {
        assert_eq!(shell.metadata(name), json!({"creditLine": "Good"}));
    }
}

#[test]
fn an_upload_is_named_and_left_alone_and_a_modification_time_is_kept_on_request() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    let path = shell.0.path().join("a.jpg");
    let whole = fs::read(&path).unwrap();
    let part = &whole[..whole.len() - 10];
    shell.write("upload.jpg", part);
    let modified = path.metadata().unwrap().modified().unwrap();
    let (_, messages) = shell.run(1, &["set", ".", "--set", "headline=New", "--keep-modified-time"]);
    assert!(messages.contains("uploaded") && messages.contains("upload.jpg"));
    assert_eq!(fs::read(shell.0.path().join("upload.jpg")).unwrap(), part);
    assert_eq!(shell.metadata("a.jpg"), json!({"headline": "New"}));
    assert_eq!(path.metadata().unwrap().modified().unwrap(), modified);
}

/// This raw holds only the name of its maker.
const RAW: &[u8] = b"II*\0\x08\0\0\0\x01\0\x0f\x01\x02\0\x02\0\0\0C\0\0\0\0\0\0\0";

#[test]
fn a_pair_shares_its_number_and_its_export_and_is_one_picture_on_request() {
    let shell = Shell::with_pictures(&["a.jpg", "b.jpg"]);
    shell.write("a.nef", RAW);
    shell.write("t.json", r#"{"version": 1, "fields": {"headline": {"value": "{seqn}"}}}"#);
    shell.run(0, &["apply", "t.json", "."]);
    assert_eq!(
        ["a.jpg", "a.nef", "b.jpg"].map(|name| shell.metadata(name)["headline"].take()),
        ["0001", "0001", "0002"]
    );

    shell.run(0, &["set", "a.nef", "--set", "creditLine=Tidewater"]);
    assert_eq!(shell.run(0, &["export", "--format", "pictures", "--out", "both", "."]).0.lines().count(), 4);
    shell.run(0, &["export", "--format", "pictures", "--out", "alone", "a.jpg"]);
    assert_eq!(
        shell.run(0, &["export", "--format", "pictures", "--out", "one", "a.nef", "--pairs"]).0.lines().count(),
        1
    );
    let credits =
        ["both/a.jpg", "one/a.jpg", "alone/a.jpg", "a.jpg"].map(|name| shell.metadata(name)["creditLine"].take());
    assert_eq!(json!(credits), json!(["Tidewater", "Tidewater", null, null]));

    shell.run(0, &["set", "a.jpg", "--pairs", "--set", "cityName=Oslo"]);
    assert_eq!(shell.metadata("a.nef")["cityName"], "Oslo");
    assert_eq!(shell.json(0, &["show", ".", "--pairs"]).as_array().unwrap().len(), 2);
}

#[test]
fn a_keyword_from_a_list_gets_its_path() {
    let shell = Shell::with_pictures(&[]);
    shell.write("birds.txt", "bird\n\tgull\n");
    shell.run(0, &["vocab", "import", "birds.txt"]);
    let stationery = r#"<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description xmlns:lr="http://ns.adobe.com/lightroom/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <dc:subject><rdf:Bag><rdf:li>fog</rdf:li></rdf:Bag></dc:subject>
        <lr:hierarchicalSubject><rdf:Bag><rdf:li>weather|fog</rdf:li></rdf:Bag></lr:hierarchicalSubject>
        </rdf:Description></rdf:RDF></x:xmpmeta>"#;
    shell.write("b.xmp", stationery);
    shell.run(0, &["set", "b.xmp", "--add", "keywords=gull"]);
    assert!(fs::read_to_string(shell.0.path().join("b.xmp")).unwrap().contains("bird|gull"));
}

#[test]
fn an_interrupted_job_is_listed_kept_while_it_fails_and_resumed_or_discarded() {
    let shell = Shell::with_pictures(&["a.jpg"]);
    let interrupt = |id: u32, text: &str| {
        let target = |place: usize, name| json!({"path": shell.0.path().join(name), "place": place});
        let changes = [json!({"add": {"target": "keywords", "text": text}})];
        let job = json!({
            "version": 1, "title": text, "operation": {"set": {"changes": changes}}, "permissions": {},
            "targets": [target(0, "a.jpg"), target(1, "b.jpg")],
        });
        fs::create_dir_all(shell.0.path().join(".home/data/jobs")).unwrap();
        shell.write(&format!(".home/data/jobs/{id}.json"), job.to_string());
    };
    interrupt(1, "fog");
    interrupt(2, "sun");
    assert!(shell.run(0, &["jobs"]).0.contains("2 pictures  fog"));
    shell.run(0, &["jobs", "discard", "2"]);
    shell.run(2, &["jobs", "resume", "2"]);
    assert!(shell.run(1, &["jobs", "resume"]).1.contains("jobs discard 1"));
    let left = json!([{"id": 1, "time": "1970-01-01T00:00:00.000001Z", "what": "fog", "pictures": 1}]);
    assert_eq!(shell.json(0, &["jobs"]), left);
    image::RgbImage::new(60, 40).save(shell.0.path().join("b.jpg")).unwrap();
    shell.run(0, &["jobs", "resume", "1"]);
    assert_eq!(shell.metadata("b.jpg"), json!({"keywords": ["fog"]}));
    assert_eq!(shell.json(0, &["history"])[0]["pictures"], 2);

    interrupt(3, "rain");
    shell.run(0, &["set", ".", "--add", "keywords=fog"]);
    assert_eq!(shell.json(0, &["jobs"])[0]["id"], 3);
    shell.run(0, &["set", ".", "--add", "keywords=rain"]);
    assert_eq!(shell.json(0, &["jobs"]), json!([]));
    assert_eq!(shell.json(0, &["history"])[0]["id"], 2, "a job that changes nothing takes no number");
}

#[test]
fn the_log_names_jobs_and_failures_and_holds_no_caption() {
    let shell = Shell::with_pictures(&["a.jpg", "b.jpg"]);
    assert!(!shell.run(1, &["set", ".", "--set", "dateCreated=Secret"]).1.contains("WARN"));
    assert!(shell.run(0, &["--verbose", "replace", "Secret", "Private", "."]).1.contains("INFO Replace begins"));
    assert!(
        shell.run(0, &["-psn_0_1", "set", ".", "--set", "headline=Secret", "--verbose"]).1.contains("INFO Set ends")
    );
    let log = fs::read_to_string(shell.0.path().join(".home/data/cutline.log")).unwrap();
    assert!(log.contains("b.jpg: picture: InvalidInput") && log.contains("Set ends: 2 saved"), "{log}");
    assert!(!log.contains("Secret") && !log.contains("Private"), "{log}");
}
