use std::fs;
use std::path::{Path, PathBuf};

use image::{Rgb, RgbImage};
use serde_json::json;

use super::*;
use crate::codec::exif::rebuild::has_position;
use crate::metadata::testing::patch;
use crate::photo::Photo;
use crate::photo::testing::{Digest, datasets, exif, find, iim, jpeg, packet, read, segment, write, xmp};
use crate::photo::tests::mirrors::{bag, element, utf16};
use crate::region::{Frame, Region};

fn omitting(names: &[&str]) -> Options {
    let mut options = Options::default();
    for name in names.iter() {
        options.omission.add(name).unwrap();
    }
    options
}

fn copy(source: &Path, options: &Options) -> Result<(PathBuf, Vec<CopyWarning>), CopyError> {
    let folder = source.with_file_name("out");
    let planned = Planner::new(options, &folder, &[source.to_owned()]).unwrap().add(&Photo::open(source).unwrap())?;
    planned.make(&Photo::open(source).unwrap(), options, true).map(|notes| (planned.target, notes))
}

/// Exif with an artist, and a GPS directory whose latitude is spelled `LATITUDE` three times.
fn exif_with_position() -> Vec<u8> {
    let entry = |tag: u16, kind: u16, count: u32, field: u32| {
        [&tag.to_be_bytes()[..], &kind.to_be_bytes(), &count.to_be_bytes(), &field.to_be_bytes()].concat()
    };
    let first = [&b"MM\0*\0\0\0\x08\0\x02"[..], &entry(315, 2, 10, 80), &entry(0x8825, 4, 1, 38), &[0; 4]].concat();
    [&first[..], &[0, 1], &entry(2, 5, 3, 56), &[0; 4], &b"LATITUDE".repeat(3), b"Ines Berg\0"].concat()
}

#[test]
fn a_position_is_gone_from_every_block_and_the_pixels_are_the_same() {
    let folder = tempfile::tempdir().unwrap();
    let position = segment(0xE1, &[b"Exif\0\0", &exif_with_position()]);
    let packet = xmp("<desk:GpsLatitude>61.77123</desk:GpsLatitude><desk:job>kept</desk:job>");
    let bytes = [jpeg(&[position.clone(), packet, segment(0xE6, &[b"GoPro 61.77123"])]), jpeg(&[position])].concat();
    let source = write(folder.path(), "a.jpg", &bytes);
    let place = json!({"locationCreated": [{"city": "Bergen", "gpsLatitude": 60.5}]});
    Photo::open(&source).unwrap().save(&patch(place)).unwrap();

    let (target, notes) = copy(&source, &omitting(&["GPS"])).unwrap();
    let made = fs::read(&target).unwrap();
    assert_eq!(["LATITUDE", "61.77123", "Latitude"].map(|text| find(&made, text)), [None; 3]);
    assert!(find(&made, "<desk:job>kept").is_some());
    assert_eq!(read(&target), json!({"creatorNames": ["Ines Berg"], "locationCreated": [{"city": "Bergen"}]}));
    assert_eq!(image::open(target).unwrap(), image::open(&source).unwrap());
    assert_eq!(notes, [CopyWarning::TrailerLost]);

    let resized = Options { resize: Some(Resize { long_edge: 30, quality: 90 }), ..Options::default() };
    let made = fs::read(copy(&source, &resized).unwrap().0).unwrap();
    assert!(has_position(&made[find(&made, "MM\0*").unwrap()..]) && find(&made, "ICC_PROFILE").is_some());
}

#[test]
fn a_field_is_gone_from_every_format_and_a_repeat_in_another_field_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let pixels = RgbImage::from_fn(60, 40, |x, y| Rgb([x as u8, y as u8, 9]));
    for name in ["a.jpg", "a.png", "a.tif", "a.webp"] {
        let source = folder.path().join(name);
        pixels.save(&source).unwrap();
        let values = json!({"instructions": "Call 555 0199", "cityName": "Bergen", "headline": "Fog in Bergen"});
        Photo::open(&source).unwrap().save(&patch(values)).unwrap();
        let (target, notes) = copy(&source, &omitting(&["instructions", "location"])).unwrap();
        assert_eq!(read(&target), json!({"headline": "Fog in Bergen"}), "{name}");
        assert_eq!(find(&fs::read(&target).unwrap(), "555 0199"), None, "{name}");
        assert_eq!(image::open(target).unwrap(), image::open(source).unwrap(), "{name}");
        assert_eq!(notes[0].to_string(), "City is left out, but its text is also in Headline");
    }
}

#[test]
fn a_name_goes_from_exif_and_from_other_programs_properties() {
    let folder = tempfile::tempdir().unwrap();
    let packet = xmp("<dc:creator>Ines Berg</dc:creator><desk:log>sent by INES BERG</desk:log>");
    let tags = exif(&[(271, 2, b"Maker\0"), (305, 2, b"Ines Berg's app\0"), (315, 2, b"I. Berg\0")]);
    let source = write(folder.path(), "a.jpg", &jpeg(&[tags, packet, segment(0xFE, &[b"Ines Berg"])]));
    let made = fs::read(copy(&source, &omitting(&["creatorNames"])).unwrap().0).unwrap();
    assert_eq!(["Berg", "BERG", "Maker"].map(|text| find(&made, text).is_some()), [false, false, true]);
}

#[test]
fn regions_fit_a_resized_copy_in_every_orientation() {
    let folder = tempfile::tempdir().unwrap();
    let options = Options { resize: Some(Resize { long_edge: 30, quality: 90 }), ..Options::default() };
    let shapes = |path: &Path| {
        let photo = Photo::open(path).unwrap();
        let regions = Region::read_all(&photo.metadata, Frame::of(&photo.facts).unwrap());
        regions.into_iter().map(|region| region.shape.unwrap().bounds()).collect::<Vec<_>>()
    };
    for orientation in 1..=8 {
        let source = write(folder.path(), "a.jpg", &jpeg(&[exif(&[(274, 3, &[0, orientation])])]));
        let regions = json!({"imageRegion": [
            {"regionBoundary": {"rbShape": "rectangle", "rbUnit": "pixel", "rbX": 10, "rbY": 4, "rbW": 20, "rbH": 8}},
            {"regionBoundary": {"rbShape": "circle", "rbUnit": "relative", "rbX": 0.2, "rbY": 0.7, "rbRx": 0.1}},
        ]});
        Photo::open(&source).unwrap().save(&patch(regions)).unwrap();
        let (target, _) = copy(&source, &options).unwrap();
        let facts = Photo::open(&target).unwrap().facts;
        assert_eq!((facts.size, facts.orientation), (Some(if orientation < 5 { [30, 20] } else { [20, 30] }), Some(1)));
        assert_eq!(read(&target)["imageRegion"][0]["regionBoundary"]["rbUnit"], "pixel");
        for (old, new) in shapes(&source).into_iter().zip(shapes(&target)) {
            let gaps = [old.min - new.min - new.min, old.max - new.max - new.max];
            assert!(gaps.iter().all(|gap| gap.x.abs() + gap.y.abs() < 0.01), "{orientation}: {old:?} {new:?}");
        }
    }
}

#[test]
fn a_sidecar_follows_its_renamed_picture_and_nothing_is_left_out_of_such_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("a.gif");
    RgbImage::new(8, 8).save(&source).unwrap();
    Photo::open(&source).unwrap().save(&patch(json!({"headline": "../Fog"}))).unwrap();
    let rename = Rename { pattern: "{headline} {seqn}".to_owned(), sequence: Sequence::parse("07").unwrap() };
    let (target, _) = copy(&source, &Options { rename: Some(rename), ..Options::default() }).unwrap();
    assert_eq!(target, folder.path().join("out/_Fog 07.gif"));
    assert_eq!(read(&target), json!({"headline": "../Fog"}));
    assert!(matches!(copy(&source, &omitting(&["gps"])), Err(CopyError::Unwritten(_))));
}

#[test]
fn no_copy_replaces_another_or_an_original() {
    let folder = tempfile::tempdir().unwrap();
    let sources = ["a.jpg", "b.jpg"].map(|name| write(folder.path(), name, &jpeg(&[])));
    let photos = sources.clone().map(|path| Photo::open(path).unwrap());
    let rename = Rename { pattern: "b".to_owned(), sequence: Sequence::parse("1").unwrap() };
    let options = Options { rename: Some(rename), ..Options::default() };
    let out = folder.path().join("out");
    let mut planner = Planner::new(&options, &out, &sources).unwrap();
    assert_eq!(
        photos.each_ref().map(|photo| planner.add(photo).unwrap().target),
        [out.join("b.jpg"), out.join("b-2.jpg")]
    );
    let in_place = Planner::new(&options, folder.path(), &sources).unwrap().add(&photos[0]);
    assert!(matches!(in_place, Err(CopyError::OverOriginal(_))));
}

#[test]
fn no_position_stays_in_a_keyword_list_or_a_makers_property_and_a_doubt_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let body = [
        bag("dc:subject", &["orchid", "geo:lat=60.3943"]),
        bag("lr:hierarchicalSubject", &["Plants|orchid", "geo:lat=60.3943"]),
        element("photoshop:Headline", "Found at 61.1111, 6.2222"),
        "<d:LRFTargetLon xmlns:d='http://www.dji.com/drone-dji/1.0/'>5.3259</d:LRFTargetLon>".to_owned(),
        "<desk:HomeLat>60.3943</desk:HomeLat><desk:Map>geo:60.3943,5.3259</desk:Map><desk:P1>59.9999</desk:P1>"
            .to_owned(),
    ];
    let windows = exif(&[(0x9C9E, 1, &utf16("orchid;geo:lat=60.3943"))]);
    let source = write(folder.path(), "a.jpg", &jpeg(&[windows, xmp(&body.concat())]));
    let (target, notes) = copy(&source, &omitting(&["gps"])).unwrap();
    let made = fs::read(&target).unwrap();
    assert_eq!(["60.3943", "5.3259", "Plants|orchid"].map(|text| find(&made, text).is_some()), [false, false, true]);
    assert_eq!((find(&made, utf16("60.3943")), &read(&target)["keywords"]), (None, &json!(["orchid"])));
    assert_eq!(notes, [CopyWarning::PositionDoubtful(vec!["Headline".to_owned(), "P1".to_owned()])]);
}

#[test]
fn a_copy_keeps_repeated_datasets_and_a_providers_codes_but_no_filler() {
    let folder = tempfile::tempdir().unwrap();
    let rows: [(u8, u8, &[u8]); 4] =
        [(2, 4, b"001:Current"), (2, 12, b"AP:15000000:Sport::"), (2, 122, b"Ada"), (2, 122, b"Bo")];
    let source = write(folder.path(), "a.jpg", &jpeg(&[exif(&[(270, 2, b"SONY DSC\0")]), iim(&rows, Digest::Absent)]));
    let made = fs::read(copy(&source, &omitting(&["gps"])).unwrap().0).unwrap();
    assert_eq!((find(&made, datasets(&rows)).is_some(), find(&made, "SONY")), (true, None));
}

#[test]
fn a_jpegs_sidecar_goes_along_with_a_plain_copy_and_into_an_altered_one() {
    let folder = tempfile::tempdir().unwrap();
    let source = write(folder.path(), "a.jpg", &jpeg(&[]));
    write(folder.path(), "a.jpg.xmp", packet(&element("photoshop:Headline", "Beside")).as_bytes());
    for (options, has_sidecar) in [(omitting(&["gps"]), false), (Options::default(), true)] {
        let (target, _) = copy(&source, &options).unwrap();
        assert_eq!(
            (read(&target), target.with_added_extension("xmp").exists()),
            (json!({"headline": "Beside"}), has_sidecar)
        );
    }
}
