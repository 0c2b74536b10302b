use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::{Draft, Restored, Session};
use crate::metadata::{Metadata, Value};
use crate::standard::property;
use crate::store::AppDirs;

fn start(home: &AppDirs) -> (Session, Restored) {
    let mut errors = Vec::new();
    let started = Session::start(home, &mut errors);
    assert!(errors.is_empty(), "{errors:?}");
    started
}

/// Makes a home that holds these samples of `tests/stored`.
fn home_with(samples: &[(&str, &str)]) -> (tempfile::TempDir, AppDirs) {
    let folder = tempfile::tempdir().unwrap();
    let home = AppDirs::within(folder.path());
    for (sample, place) in samples {
        let file = home.data.join(place);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::copy(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored").join(sample), file).unwrap();
    }
    (folder, home)
}

fn typed(draft: &Draft) -> serde_json::Value {
    crate::metadata::json::fields_to_json(&draft.over(&Metadata::default()).fields)
}

#[test]
fn a_running_window_keeps_its_drafts_and_those_of_one_that_ended_come_back_once() {
    let (_folder, home) = home_with(&[("draft-1.json", "drafts/0a.json")]);
    let (first, restored) = start(&home);
    let [(picture, draft)] = &restored.drafts[..] else { panic!("one draft is expected") };
    assert_eq!(picture, Path::new("/pictures/match/0417.jpg"));
    assert_eq!(typed(draft)["description"], json!({"x-default": "Pier at dawn ", "fr": "Quai"}));
    assert_eq!(typed(draft)["locationsShown"], json!([{"gpsLatitude": "60° 2", "gpsLongitude": 5.3}, {}]));
    assert_eq!(draft.changes[property!("headline")].was, Some(Value::Text("Old".into())));
    first.store_draft(draft.id, picture, Some(draft)).unwrap();

    assert!(start(&home).1.drafts.is_empty());
    drop(first);
    let (second, again) = start(&home);
    assert_eq!(again.drafts, restored.drafts);
    assert!(start(&home).1.drafts.is_empty());

    second.store_draft(draft.id, picture, None).unwrap();
    drop(second);
    assert_eq!(home.data.join("windows").read_dir().unwrap().count(), 0);
}

#[test]
fn the_first_release_s_pads_become_a_selection_s_draft_and_an_open_template() {
    let (_folder, home) = home_with(&[("pads-1.json", "pads.json")]);
    // The second start reads the files that the first has written.
    for _ in 0..2 {
        let (_, Restored { selections, template, .. }) = start(&home);
        let pictures: Vec<_> = selections.iter().flat_map(|one| one.targets()).map(|one| one.path.clone()).collect();
        assert_eq!(pictures, ["/match/1.jpg", "/match/2.jpg"].map(PathBuf::from));
        assert_eq!(
            serde_json::to_value(&selections[0].edit).unwrap()["fields"],
            json!({"keywords": {"mode": "append", "value": ["ferry"], "remove": ["sea"]}, "headline": {"mode": "clear"}})
        );
        let (_, template) = template.unwrap();
        assert!(template.name == "Match day" && template.edit.expands && !template.edit.template.does_nothing());
    }
}

#[test]
fn a_window_s_stored_files_open() {
    let (_folder, home) = home_with(&[
        ("draft-1-identity.json", "windows/1-1/draft-1.json"),
        ("selection-1.json", "windows/1-1/selection-2.json"),
        ("open-template-1.json", "windows/1-1/template-3.json"),
    ]);
    let (_, restored) = start(&home);
    assert!(restored.drafts[0].1.identity.is_some());
    assert_eq!(typed(&restored.drafts[0].1), json!({"headline": "Fog"}));
    let target = restored.selections[0].target(Path::new("/match/2.jpg")).unwrap();
    assert_eq!((target.place, target.raw.as_deref()), (3, Some(Path::new("/match/2.nef"))));
    assert_eq!(restored.template.unwrap().1.name, "Match day");
}
