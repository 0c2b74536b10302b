use serde_json::json;

use super::Sample;
use crate::photo::testing::{Digest, datasets, exif, iim, xmp};

const HEADLINE: &str = "<photoshop:Headline>from xmp</photoshop:Headline>";

#[test]
fn the_digest_decides_and_an_open_conflict_survives_other_edits() {
    for (digest, shown) in [(Digest::Absent, "from xmp"), (Digest::Current, "from xmp"), (Digest::Stale, "from iim")] {
        let sample = Sample::jpeg(&[xmp(HEADLINE), iim(&[(2, 105, b"from iim")], digest)]);
        sample.set(json!({"cityName": "Oslo"}));
        assert_eq!(
            (sample.values(), sample.conflicts()),
            (json!({"headline": shown, "cityName": "Oslo"}), vec!["headline"])
        );
        sample.set(json!({"headline": shown}));
        assert_eq!((sample.count(shown), sample.count("from "), sample.conflicts()), (2, 2, vec![]), "{digest:?}");
    }
}

#[test]
fn what_iim_cannot_hold_is_no_conflict() {
    let credit = "A picture agency with a very long name indeed";
    let body = format!(
        "<photoshop:Credit>{credit}</photoshop:Credit><photoshop:DateCreated>2026-03-07T14:05:09.5Z</photoshop:DateCreated>
        <dc:creator><rdf:Seq><rdf:li>Ada</rdf:li><rdf:li>Bo</rdf:li></rdf:Seq></dc:creator><dc:description>a\nb</dc:description>
        <dc:subject><rdf:Bag><rdf:li>y</rdf:li><rdf:li>x</rdf:li></rdf:Bag></dc:subject>"
    );
    let rows: [(u8, u8, &[u8]); 6] = [
        (2, 25, b"x"),
        (2, 25, b"y"),
        (2, 55, b"20260307"),
        (2, 80, b"Ada"),
        (2, 110, &credit.as_bytes()[..32]),
        (2, 120, b"a\r\nb"),
    ];
    let sample = Sample::jpeg(&[xmp(&body), iim(&rows, Digest::Stale)]);
    assert_eq!((sample.values(), sample.conflicts()), (Sample::jpeg(&[xmp(&body)]).values(), vec![]));
}

#[test]
fn xmp_and_iim_fill_each_other_s_gaps_without_cutting_or_taking_from_exif() {
    let long_city = "c".repeat(40);
    let long_state = "s".repeat(40);
    let body = format!("{HEADLINE}<photoshop:State>{long_state}</photoshop:State>");
    let sample = Sample::jpeg(&[
        exif(&[(315, 2, b"Camera owner\0")]),
        xmp(&body),
        iim(&[(2, 90, long_city.as_bytes())], Digest::Absent),
    ]);
    sample.set(json!({"source": "Archive"}));
    assert_eq!(
        [
            sample.count("from xmp"),
            sample.count(&long_city),
            sample.count(&long_state[..32]),
            sample.count("Camera owner")
        ],
        [2, 2, 1, 1]
    );
    assert_eq!(sample.values()["creatorNames"], json!(["Camera owner"]));
}

#[test]
fn repeated_blocks_are_merged_and_all_follow_an_edit() {
    let keywords = |word: &str| format!("<dc:subject><rdf:Bag><rdf:li>{word}</rdf:li></rdf:Bag></dc:subject>");
    let second = format!(
        "{}<photoshop:Headline>second</photoshop:Headline><photoshop:City>Oslo</photoshop:City>",
        keywords("b")
    );
    let blocks = [
        xmp(&(keywords("a") + HEADLINE)),
        xmp(&second),
        iim(&[(2, 115, b"one")], Digest::Absent),
        iim(&[(2, 115, b"two")], Digest::Absent),
    ];
    let sample = Sample::jpeg(&blocks);
    assert_eq!(
        sample.values(),
        json!({"headline": "from xmp", "keywords": ["a", "b"], "cityName": "Oslo", "source": "one"})
    );
    sample.set(json!({"headline": "Everywhere"}));
    assert_eq!((sample.count("Everywhere"), sample.count("second"), sample.conflicts()), (4, 0, vec!["source"]));
}

#[test]
fn legacy_text_is_converted_whole_when_its_block_is_written() {
    let sample = Sample::jpeg(&[iim(&[(2, 90, b"Z\xfcrich"), (2, 118, b"Bj\xf6rn")], Digest::Absent)]);
    sample.set(json!({"headline": "山"}));
    assert_eq!(
        [sample.count(datasets(&[(1, 90, b"\x1b%G")])), sample.count("Björn"), sample.count("Zürich")],
        [1, 1, 2]
    );
}

#[test]
fn exif_s_fields_follow_an_edit_and_cleared_text_leaves_the_file() {
    let camera = exif(&[(270, 2, b"Old words\0"), (271, 2, b"A camera maker\0"), (315, 2, b"     \0")]);
    let sample = Sample::jpeg(&[
        camera,
        xmp("<dc:description>Old words</dc:description>"),
        iim(&[(2, 120, b"Old words")], Digest::Current),
    ]);
    assert_eq!(sample.values(), json!({"description": {"x-default": "Old words"}}));
    sample.set(json!({"description": null, "creatorNames": ["Ada Lovelace", "Bo"], "copyrightNotice": "© Ada"}));
    assert_eq!(
        [
            sample.count("Old words"),
            sample.count("Ada Lovelace; Bo\0"),
            sample.count("A camera maker\0"),
            sample.count("© Ada")
        ],
        [0, 1, 1, 2]
    );
}

#[test]
fn lightroom_s_hierarchy_follows_the_keywords_only_where_there_is_one() {
    let bag = |items: &[&str]| format!("<rdf:Bag><rdf:li>{}</rdf:li></rdf:Bag>", items.join("</rdf:li><rdf:li>"));
    let hierarchy = format!(
        "<l:hierarchicalSubject xmlns:l='http://ns.adobe.com/lightroom/1.0/'>{}</l:hierarchicalSubject>",
        bag(&["NATURE|bird|gull", "pier"])
    );
    let flat = format!("<dc:subject>{}</dc:subject>", bag(&["bird", "gull", "pier"]));
    let mut edit = super::patch(json!({"keywords": ["bird", "fish", "cod", "fog"]}));
    edit.keyword_paths = [vec!["food", "cod"], vec!["NATURE", "fish", "cod"]]
        .map(|path| path.into_iter().map(str::to_owned).collect())
        .to_vec();
    for (body, paths) in [(flat.clone() + &hierarchy, [1, 1, 2, 0]), (flat, [0, 0, 1, 0])] {
        let sample = Sample::jpeg(&[xmp(&body)]);
        super::update(&sample.path, &edit, Default::default()).unwrap();
        assert_eq!([">NATURE|bird<", ">NATURE|fish|cod<", ">fog<", "pier"].map(|text| sample.count(text)), paths);
    }
}
