//! Exif's part in conflicts, settling them for one side, and overruling a guessed character set.

use encoding_rs::WINDOWS_1254;
use serde_json::json;

use super::{Photo, Sample, SaveOptions, update};
use crate::metadata::Edit;
use crate::photo::testing::{Digest, exif, iim, xmp};
use crate::photo::{Origin, Reason};

fn with_exif(caption: &str, in_exif: &str) -> Sample {
    let description = format!("<dc:description>{caption}</dc:description>");
    Sample::jpeg(&[exif(&[(270, 2, format!("{in_exif}\0").as_bytes())]), xmp(&description)])
}

#[test]
fn fillers_and_poor_copies_in_exif_are_no_conflict() {
    let caption = "Fähre legt an in Tromsø, nach neun Stunden";
    let marked = caption.replace(['ä', 'ø'], "?");
    let stripped = caption.replace('ä', "a").replace('ø', "");
    for in_exif in ["   ", "ACME DIGITAL CAMERA", "SONY DSC", &caption[..33], &marked, &stripped] {
        assert_eq!(with_exif(caption, in_exif).conflicts(), [""; 0], "{in_exif}");
    }
}

#[test]
fn exif_that_disagrees_is_listed_but_does_not_keep_iim_empty() {
    let sample = with_exif("Harbour at dawn", "Harbour at dusk");
    sample.set(json!({"headline": "Other"}));
    assert_eq!(Photo::open(&sample.path).unwrap().conflicts[0].reason, Reason::ExifIsLast);
    assert_eq!((sample.count("at dawn"), sample.count("at dusk")), (2, 1));
}

#[test]
fn a_preference_settles_for_its_side() {
    for (origin, wanted) in [(Origin::Xmp, "from xmp"), (Origin::Iim, "from iim"), (Origin::Exif, "from exif")] {
        let sample = Sample::jpeg(&[
            exif(&[(270, 2, b"from exif\0")]),
            xmp("<dc:description>from xmp</dc:description>"),
            iim(&[(2, 120, b"from iim")], Digest::Stale),
        ]);
        update(&sample.path, &Edit::new(), SaveOptions { prefer: Some(origin), ..Default::default() }).unwrap();
        assert_eq!(sample.values(), json!({"description": {"x-default": wanted}}));
        assert_eq!((sample.conflicts().len(), sample.count(wanted)), (0, 3));
    }
}

#[test]
fn a_guessed_character_set_can_be_overruled_for_good() {
    let text = "Başbakan Erdoğan İstanbul’da konuşuyor";
    let sample = Sample::jpeg(&[iim(&[(2, 105, &WINDOWS_1254.encode(text).0)], Digest::Absent)]);
    let guessed = Photo::open(&sample.path).unwrap().facts.charset_alternatives;
    assert_eq!(guessed[0].1, sample.values()["headline"]);
    assert!(guessed.contains(&(WINDOWS_1254, text.to_owned())));
    assert!(Photo::open_as(&sample.path, Some(WINDOWS_1254)).unwrap().warnings.is_empty());

    let options = SaveOptions { iim_charset: Some(WINDOWS_1254), ..Default::default() };
    assert!(update(&sample.path, &Edit::new(), options).unwrap().changed);
    assert_eq!((sample.values(), sample.count(text), sample.count("\x1b%G")), (json!({"headline": text}), 2, 1));
    assert!(!update(&sample.path, &Edit::new(), options).unwrap().changed);
}

#[test]
fn a_character_set_that_would_lose_letters_is_refused_and_a_dry_run_shows_both_readings() {
    use crate::photo::testing::{Digest, iim, jpeg, write};
    let folder = tempfile::tempdir().unwrap();
    let bytes = jpeg(&[iim(&[(2, 90, b"Troms\xf8")], Digest::Absent)]);
    let path = write(folder.path(), "a.jpg", &bytes);
    let save = |charset, dry_run| {
        let options = SaveOptions { iim_charset: Some(charset), dry_run, ..SaveOptions::default() };
        update(&path, &crate::Edit::new(), options)
    };
    assert!(save(encoding_rs::UTF_8, false).is_err_and(|error| error.to_string().contains("not valid UTF-8")));
    let rehearsed = save(encoding_rs::WINDOWS_1251, true).unwrap();
    let city = |side: &crate::Metadata| side.items(crate::standard::property!("cityName"))[0].text().to_owned();
    assert_eq!([city(&rehearsed.before), city(&rehearsed.photo.metadata)], ["Tromsø", "Tromsш"]);
    assert_eq!(std::fs::read(&path).unwrap(), bytes);
}
