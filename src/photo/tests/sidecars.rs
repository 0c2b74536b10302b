//! Pictures that are saved through a sidecar, and sidecars beside those that are not.

use std::path::{Path, PathBuf};

use serde_json::{Value as Json, json};

use super::files::strip_tiff;
use super::mirrors::{bag, element};
use super::undoing::History;
use super::{Photo, SaveOptions, update};
use crate::metadata::testing::patch;
use crate::photo::testing::{jpeg, packet, read, write, xmp};
use crate::photo::{SidecarName, folder};

fn raw() -> Vec<u8> {
    let own = packet("<photoshop:Headline>In the raw</photoshop:Headline><dc:subject>own</dc:subject>");
    strip_tiff(b"sensor", false, false, &[(315, 2, b"Tomas Reke\0"), (700, 1, own.as_bytes())])
}

fn set(path: &Path, values: Json) -> PathBuf {
    update(path, &patch(values), SaveOptions::default()).unwrap().photo.facts.sidecar.unwrap()
}

#[test]
fn what_is_cleared_in_a_sidecar_stays_cleared_and_the_raw_is_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = write(folder.path(), "a.NEF", &raw());
    assert_eq!(
        set(&path, json!({"headline": null, "keywords": null, "creatorNames": null})),
        folder.path().join("a.xmp")
    );
    set(&path, json!({"jobid": "7"}));
    assert_eq!((read(&path), std::fs::read(&path).unwrap()), (json!({"jobid": "7"}), raw()));
    set(&path, json!({"keywords": ["back"]}));
    assert_eq!(read(&path)["keywords"], json!(["back"]));
}

#[test]
fn an_existing_sidecar_is_used_under_any_of_its_names() {
    for name in ["a.xmp", "a.XMP", "a.NEF.xmp", "a.NEF.XMP"] {
        let folder = tempfile::tempdir().unwrap();
        let path = write(folder.path(), "a.NEF", &raw());
        write(folder.path(), name, packet("<photoshop:Headline>Beside</photoshop:Headline>").as_bytes());
        set(&path, json!({"jobid": "7"}));
        assert_eq!((&read(&path)["headline"], folder.path().read_dir().unwrap().count()), (&json!("Beside"), 2));
        assert_eq!(folder::list(folder.path()).unwrap().0, [path]);
    }
}

#[test]
fn a_new_sidecar_gets_the_preferred_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = write(folder.path(), "a.NEF", &raw());
    let options = SaveOptions { sidecar_name: SidecarName::Full, ..Default::default() };
    update(&path, &patch(json!({"jobid": "7"})), options).unwrap();
    assert_eq!(Photo::open(&path).unwrap().facts.sidecar, Some(folder.path().join("a.NEF.xmp")));
}

#[test]
fn pictures_of_one_name_never_share_a_sidecar() {
    let folder = tempfile::tempdir().unwrap();
    let first = write(folder.path(), "a.NEF", &raw());
    set(&first, json!({"headline": "first"}));
    let later = ["a.ARW", "a.pef"].map(|name| write(folder.path(), name, &raw()));
    assert_eq!(read(&later[0])["headline"], "In the raw");
    set(&later[0], json!({"headline": "second"}));
    set(&later[1], json!({"headline": "third"}));
    assert_eq!([&first, &later[0], &later[1]].map(|path| read(path)["headline"].clone()), ["first", "second", "third"]);
}

#[test]
fn rival_saves_that_make_the_sidecar_lose_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = &write(folder.path(), "a.NEF", &raw());
    std::thread::scope(|scope| {
        for number in 0..6 {
            let edit = crate::Edit::new().append("keywords", &format!("word {number}")).unwrap();
            scope.spawn(move || update(path, &edit, SaveOptions::default()).unwrap().changed);
        }
    });
    assert_eq!((read(path)["keywords"].as_array().unwrap().len(), folder.path().read_dir().unwrap().count()), (7, 2));
}

#[test]
fn a_raw_pairs_with_the_jpeg_of_its_name_and_folder() {
    let paths = ["a.dng", "a.JPG", "a.NEF", "a.heic", "b.jpg", "b.png", "other/b.cr3"].map(PathBuf::from);
    assert_eq!(folder::pairs(&paths), [(paths[1].clone(), paths[2].clone())]);
}

#[test]
fn a_listing_has_no_sidecar_of_another_file_and_no_folder_of_a_nas() {
    let folder = tempfile::tempdir().unwrap();
    let listed = ["a.jpg", "b.heic", "c.NEF", "c_02.NEF", "lone.xmp"];
    let others = ["a.jpg.xmp", "b.XMP", "c_01.NEF.xmp", "c_02.NEF.xmp", "clip.MOV", "clip.xmp", "film.mp4.xmp"];
    for name in listed.iter().chain(&others) {
        write(folder.path(), name, b"");
    }
    for name in ["@eaDir", "#recycle", "$Recycle.Bin", "Recycler"] {
        std::fs::create_dir(folder.path().join(name)).unwrap();
    }
    let wanted = (listed.map(|name| folder.path().join(name)).to_vec(), vec![folder.path().join("Recycler")]);
    assert_eq!(folder::list(folder.path()).unwrap(), wanted);
}

#[test]
fn a_sidecar_beside_a_jpeg_fills_gaps_conflicts_and_follows_a_save() {
    for name in ["a.jpg.xmp", "a.XMP"] {
        let folder = tempfile::tempdir().unwrap();
        let own =
            element("photoshop:Headline", "Own") + &bag("dc:subject", &["fog", "pier"]) + &element("xmp:Rating", "0");
        let path = write(folder.path(), "a.jpg", &jpeg(&[xmp(&own)]));
        let beside = [
            element("photoshop:Headline", "Beside"),
            element("photoshop:City", "Oslo"),
            element("xmp:Rating", "4"),
            bag("digiKam:TagsList", &["Things/pier", "fog"]),
            "<desk:History>steps</desk:History>".to_owned(),
        ];
        let sidecar = write(folder.path(), name, packet(&beside.concat()).as_bytes());
        let before = Photo::open(&path).unwrap();
        assert_eq!(
            read(&path),
            json!({"headline": "Own", "keywords": ["fog", "pier"], "cityName": "Oslo", "imageRating": 4})
        );
        assert_eq!((before.conflicts.len(), &before.facts.sidecar, before.facts.sidecars.len()), (1, &None, 1));

        let history = History::new();
        history.set(&path, &[json!({"headline": "New", "cityName": null, "keywords": ["fog", "jetty"]})]);
        assert_eq!(read(&sidecar), json!({"headline": "New", "keywords": ["fog", "jetty"], "imageRating": 4}));
        assert_eq!((read(&path), Photo::open(&path).unwrap().conflicts), (read(&sidecar), vec![]));
        let text = std::fs::read_to_string(&sidecar).unwrap();
        assert!(text.contains("Things/jetty") && text.contains("steps"));

        let undone = history.undo(&path, 1).photo;
        assert_eq!((undone.metadata, undone.conflicts), (before.metadata, before.conflicts));
        assert_eq!(folder.path().read_dir().unwrap().count(), 2);
    }
}

#[test]
fn a_short_named_sidecar_is_the_raws_unless_it_says_otherwise() {
    let folder = tempfile::tempdir().unwrap();
    write(folder.path(), "a.NEF", &raw());
    let path = write(folder.path(), "a.jpg", &jpeg(&[]));
    for (owner, wanted) in [("", json!({})), ("JPG", json!({"headline": "Beside"}))] {
        let body = element("photoshop:Headline", "Beside") + &element("photoshop:SidecarForExtension", owner);
        write(folder.path(), "a.xmp", packet(&body).as_bytes());
        assert_eq!(read(&path), wanted);
    }
}

#[test]
fn a_damaged_sidecar_beside_a_jpeg_is_named_and_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = write(folder.path(), "a.jpg", &jpeg(&[]));
    let sidecar = write(folder.path(), "a.jpg.xmp", b"<x:xmpmeta><broken");
    let saved = update(&path, &patch(json!({"headline": "New"})), SaveOptions::default()).unwrap();
    assert!(saved.photo.warnings[0].to_string().contains("a.jpg.xmp"));
    assert_eq!(std::fs::read(sidecar).unwrap(), b"<x:xmpmeta><broken");
}
