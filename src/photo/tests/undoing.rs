//! Undo puts back what each block and each mirror held.

use std::path::Path;

use serde_json::{Value as Json, json};

use super::mirrors::{bag, element, utf16, with_hierarchies};
use super::{Photo, Sample, SaveOptions};
use crate::codec::Warning;
use crate::metadata::testing::patch;
use crate::photo::journal::{self, Journal};
use crate::photo::testing::{Digest, exif, iim, xmp};
use crate::photo::{Saved, update_recorded};

/// A journal in a folder of its own.
pub struct History(tempfile::TempDir);

impl History {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Saves each patch, all in one batch.
    pub fn set(&self, path: &Path, patches: &[Json]) {
        let record = Journal::new(self.0.path(), String::new(), None);
        for values in patches {
            update_recorded(path, &patch(values.clone()), SaveOptions::default(), Some(&record)).unwrap();
        }
    }

    pub fn save(&self, path: &Path, edit: &crate::Edit) {
        let record = Journal::new(self.0.path(), String::new(), None);
        update_recorded(path, edit, SaveOptions::default(), Some(&record)).unwrap();
    }

    pub fn undo(&self, path: &Path, id: u64) -> Saved {
        let saves: Vec<_> = journal::saves(self.0.path(), id).into_values().flatten().collect();
        let (edit, _) = journal::undoing(&saves, &Photo::open(path).unwrap().metadata);
        let record = Journal::new(self.0.path(), String::new(), Some(id));
        update_recorded(path, &edit, SaveOptions::default(), Some(&record)).unwrap()
    }
}

#[test]
fn keyword_paths_come_back_although_other_fields_were_edited_since() {
    let clear = json!({"keywords": null});
    for patches in [vec![clear.clone()], vec![json!({"keywords": ["Norwey"]}), json!({"keywords": ["fog"]}), clear]] {
        let sample = with_hierarchies();
        let history = History::new();
        history.set(&sample.path, &patches);
        sample.set(json!({"headline": "Later"}));
        history.undo(&sample.path, 1);
        assert_eq!(sample.values(), json!({"headline": "Later", "keywords": ["Norwey", "Bergn", "AC/DC"]}));
        let paths = [">Places|Norwey|Bergn<", ">Bands/AC/DC<", "Places&lt;Category", "<rdf:Seq>"];
        assert_eq!((paths.map(|path| sample.count(path)), sample.count("fog")), ([1; 4], 0));
    }
}

#[test]
fn a_hierarchy_that_someone_has_rearranged_since_is_kept() {
    let sample = with_hierarchies();
    let history = History::new();
    history.set(&sample.path, &[json!({"keywords": ["Norwey", "AC/DC"]})]);
    let mut bytes = sample.bytes();
    let at = crate::photo::testing::find(&bytes, "Bands|").unwrap();
    bytes[at..at + 5].copy_from_slice(b"Music");
    std::fs::write(&sample.path, bytes).unwrap();
    history.undo(&sample.path, 1);
    assert_eq!([">Music|AC/DC<", ">Places/Norwey/Bergn<"].map(|path| sample.count(path)), [1, 1]);
}

#[test]
fn a_resolved_conflict_is_open_again_with_the_same_side_shown() {
    for digest in [Digest::Current, Digest::Stale] {
        for chosen in ["from xmp", "from iim", "new"] {
            let sample = Sample::jpeg(&[
                exif(&[(270, 2, b"from exif\0"), (0x9C9F, 1, &utf16("from Windows"))]),
                xmp(&element("dc:description", "from xmp")),
                iim(&[(2, 120, b"from iim")], digest),
            ]);
            let history = History::new();
            let before = Photo::open(&sample.path).unwrap();
            history.set(&sample.path, &[json!({"description": chosen})]);
            sample.set(json!({"headline": "Later"}));
            assert_eq!(history.undo(&sample.path, 1).photo.conflicts, before.conflicts, "{digest:?} {chosen}");
            assert_eq!(sample.count(utf16("from Windows")), 1);

            let redone = history.undo(&sample.path, 2).photo;
            assert_eq!((redone.conflicts, &sample.values()["description"]["x-default"]), (vec![], &json!(chosen)));
        }
    }
}

#[test]
fn the_values_come_back_even_if_a_stale_digest_would_change_another_field() {
    let blocks = |city: &[u8], headline: &str, digest| {
        let body = element("photoshop:Headline", headline) + &element("photoshop:City", "Oslo");
        let in_iim = if headline == "new" { "new" } else { "from iim" };
        crate::photo::testing::jpeg(&[xmp(&body), iim(&[(2, 90, city), (2, 105, in_iim.as_bytes())], digest)])
    };
    let (sample, history) = (Sample::of(&blocks(b"Oslo", "from xmp", Digest::Stale)), History::new());
    history.set(&sample.path, &[json!({"headline": "new"})]);
    std::fs::write(&sample.path, blocks(b"Bergen", "new", Digest::Current)).unwrap();
    assert_eq!(history.undo(&sample.path, 1).file_warnings, [Warning::PartlyUndone]);
    assert_eq!(sample.values(), json!({"headline": "from iim", "cityName": "Oslo"}));
}

#[test]
fn what_the_form_does_not_show_comes_back_too() {
    let place = "<rdf:Bag><rdf:li ext:City='Oslo' desk:Note='kept'/></rdf:Bag>";
    let rows: [(u8, u8, &[u8]); 3] = [(2, 12, b"AP:15000000:Sport::"), (2, 122, b"Ada"), (2, 122, b"Bo Lind")];
    let body = format!("<ext:LocationShown>{place}</ext:LocationShown>") + &bag("darktable:colorlabels", &["1", "3"]);
    let sample = Sample::jpeg(&[xmp(&body), iim(&rows, Digest::Absent)]);
    let history = History::new();
    let before = sample.values();
    history.set(
        &sample.path,
        &[json!({"locationsShown": null, "subjectCodes": null, "captionWriter": "Cy", "colourLabel": "Red"})],
    );
    history.undo(&sample.path, 1);
    assert_eq!(sample.values(), before);
    assert_eq!(
        ["kept", "AP:15000000:Sport", "Bo Lind", "li>3<", "photomechanic"].map(|text| sample.count(text)),
        [1, 1, 1, 1, 0]
    );
}

#[test]
fn the_stored_journals_give_back_or_quote_the_side_that_lost() {
    let history = History::new();
    let released = r#"{"version":1,"time":"2026-12-21T12:00:00Z","what":"Set"}
        {"picture":"/a.jpg","changes":{"headline":["Old","New"]},"overruled":{"headline":[["IIM","from iim"]]}}"#;
    std::fs::write(history.0.path().join("1.jsonl"), released).unwrap();
    let quoted = journal::overruled(&journal::saves(history.0.path(), 1)[Path::new("/a.jpg")]);
    assert_eq!(quoted, ["Headline had another value in IIM, which Undo does not put back: from iim"]);

    std::fs::write(history.0.path().join("2.jsonl"), include_str!("../../../tests/stored/journal-2.jsonl")).unwrap();
    let sample = Sample::jpeg(&[]);
    sample.set(json!({"headline": "After"}));
    history.undo(&sample.path, 2);
    assert_eq!((sample.values(), sample.count("Other")), (json!({"headline": "Before"}), 1));
}
