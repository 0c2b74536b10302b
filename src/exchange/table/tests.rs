use std::path::{Path, PathBuf};

use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::*;
use crate::metadata::Metadata;
use crate::metadata::testing::{any_properties, as_json, metadata, seeded};
use crate::standard::property;

fn exported(form: Form, pictures: &[(&str, &Metadata)]) -> String {
    let mut export = Export::new(form);
    for (name, values) in pictures.iter() {
        _ = export.add(Path::new(name), values);
    }
    String::from_utf8(export.finish("table.csv").unwrap().bytes).unwrap()
}

fn everything() -> Form {
    Form::Properties { chosen: Vec::new(), separator: b',' }
}

fn plan(text: &[u8], names: &[&str], choices: Choices) -> Result<Plan, TableError> {
    Plan::new(&Table::parse(text, None)?, &names.iter().map(PathBuf::from).collect::<Vec<_>>(), choices)
}

fn imported_over(old: Json, text: impl AsRef<[u8]>, choices: Choices) -> Json {
    let plan = plan(text.as_ref(), &["a.jpg"], choices).unwrap();
    let mut values = metadata(old);
    assert_eq!(plan.skipped, []);
    plan.matched[0].1.edit(&values).apply(&mut values);
    as_json(&values)
}

fn imported(text: impl AsRef<[u8]>) -> Json {
    imported_over(json!({}), text, Choices::default())
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn any_properties_come_back(one in any_properties(), other in any_properties(), clear_empty: bool) {
        let pictures = [one, other].map(|fields| Metadata { fields });
        prop_assume!(pictures.iter().any(|picture| !picture.fields.is_empty()));
        let text = exported(everything(), &[("a.jpg", &pictures[0]), ("b.jpg", &pictures[1])]);
        let plan = plan(text.as_bytes(), &["a.jpg", "b.jpg"], Choices { clear_empty, dates: None }).unwrap();
        prop_assert_eq!(plan.matched.len(), 2);
        for ((_, changes), wanted) in plan.matched.iter().zip(&pictures) {
            let mut got = Metadata::default();
            changes.edit(&got).apply(&mut got);
            prop_assert_eq!(as_json(&got), as_json(wanted));
            prop_assert!(changes.edit(wanted).properties().is_empty());
        }
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn any_text_survives_a_cell_and_never_runs(text in "[='@ ;\n01a\",-]{0,7}", other in "[ a\",;]{1,4}") {
        let protected = cell::protect(&text);
        prop_assert!(!cell::is_formula(&protected) && !protected.contains(";="));
        prop_assert_eq!(&cell::restore(&protected), &text);
        let keywords = property!("keywords");
        let items = [format!("{text}x"), other];
        prop_assert_eq!(cell::split(keywords, &cell::join(keywords, items.iter().map(String::as_str))), items);
    }
}

#[test]
fn columns_are_readable_and_safe_from_excel() {
    let values = metadata(json!({
        "description": {"x-default": "Pier", "fr": "Quai"}, "headline": "3-1", "keywords": ["a, b", "c"],
        "sceneCodes": ["010100"], "locationsShown": [{"city": "Bergen", "gpsLongitude": -5.3}],
    }));
    let wanted = "\u{feff}File,description,description@fr,headline,keywords,sceneCodes,locationsShown[0].city,\
        locationsShown[0].gpsLongitude\r\na.jpg,Pier,Quai,'3-1,a, b, c,'010100,Bergen,-5.3\r\n";
    assert_eq!(exported(everything(), &[("a.jpg", &values)]).replace('"', ""), wanted);
}

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let wanted = json!({"description": {"x-default": "Fähre, früh"}, "keywords": ["pier", "dawn"]});
    for text in [
        "File;Caption;Keywords\ra.jpg;Fähre, früh;pier, dawn\r",
        "sep=;\r\nShoot, harbour, March\r\n\r\nFILE NAME ; description;Tags\r\n;;\r\nA.JPG ;Fähre, früh ;\"pier;dawn\"",
        "SourceFile\tIPTC:Caption-Abstract\tXMP-dc:Subject\nC:\\shoot\\a.jpg\tFähre, früh\tpier,dawn\n",
        "file, caption, keyword 1, keyword 2\na, \"Fähre, früh\", pier, dawn\n",
        "Bild|Description|Keywords|Notes\n../../a.jpg|Fähre, früh|pier, dawn|ask\n",
    ] {
        assert_eq!(imported(text), wanted, "{text}");
        assert_eq!(imported(encoding_rs::WINDOWS_1252.encode(text).0), wanted, "{text}");
    }
}

#[test]
fn a_code_gets_its_zeros_back_unless_it_is_marked_as_text() {
    let got = imported("File,subjectCodes,productsShown.gtin\na.jpg,4000000,'123456789012");
    assert_eq!(got, json!({"subjectCodes": ["04000000"], "productsShown": [{"gtin": "123456789012"}]}));
}

#[test]
fn a_member_is_known_by_its_labels() {
    let got = imported("File,Location shown 2 › City,Locations Shown[0].Country Name\na.jpg,Bergen,Norway");
    assert_eq!(got, json!({"locationsShown": [{"countryName": "Norway"}, {"city": "Bergen"}]}));
}

#[test]
fn every_label_finds_its_own_property() {
    for row in crate::standard::properties() {
        let Ok(Target::Field(column)) = Target::named(&row.label().to_uppercase()) else { panic!("{row:?}") };
        assert_eq!(column.path.root, row);
    }
}

#[test]
fn an_ambiguous_date_is_a_question() {
    let table = |date: &str| format!("File;Date\na.jpg;{date}");
    for date in ["03/07/2026", "25/3/26", "07-Mar-26"] {
        let asked = plan(table(date).as_bytes(), &["a.jpg"], Choices::default());
        assert!(matches!(asked, Err(TableError::AmbiguousDate { row: 2, .. })), "{date}");
    }
    for (date, dates, stored) in [
        ("03/07/2026", Some(DateOrder::DayFirst), "2026-07-03"),
        ("3/7/24 2:05 PM", Some(DateOrder::MonthFirst), "2024-03-07T14:05"),
        ("07-Mar-99", Some(DateOrder::DayFirst), "1999-03-07"),
        ("2026-03-07", Some(DateOrder::DayFirst), "2026-03-07"),
        ("Saturday, March 7, 2026", None, "2026-03-07"),
        ("7.3.2026", None, "2026-03-07"),
    ] {
        let got = imported_over(json!({}), table(date), Choices { dates, clear_empty: false });
        assert_eq!(got["dateCreated"], stored);
    }
}

#[test]
fn an_empty_cell_clears_only_on_request() {
    let old = json!({"headline": "Old", "source": "Desk", "locationsShown": [{"city": "A"}, {"city": "B"}]});
    let text = "File,headline,locationsShown[0].city,locationsShown[1].city\na.jpg,,,C";
    let kept = json!({"headline": "Old", "source": "Desk", "locationsShown": [{"city": "A"}, {"city": "C"}]});
    assert_eq!(imported_over(old.clone(), text, Choices::default()), kept);
    let cleared = imported_over(old, text, Choices { clear_empty: true, dates: None });
    assert_eq!(cleared, json!({"source": "Desk", "locationsShown": [{"city": "C"}]}));
}

#[test]
fn rows_that_go_nowhere_are_listed_and_the_others_still_go() {
    let text = "File,Headline\nx/a.jpg,1\na.jpg,2\nb,3\nc.jpg,4\nc.jpg,5\nd.jpg,6\n,7\ne.jpg,8,9\ne.jpg,#NAME?";
    let names = ["x/a.jpg", "y/a.jpg", "b.jpg", "b.nef", "c.jpg", "e.jpg"];
    let plan = plan(text.as_bytes(), &names, Choices::default()).unwrap();
    assert_eq!(
        plan.matched.iter().map(|(path, _)| path.to_str().unwrap()).collect::<Vec<_>>(),
        ["x/a.jpg", "b.jpg", "b.nef"]
    );
    let reasons: Vec<_> = plan.skipped.into_iter().map(|skipped| (skipped.row, skipped.reason)).collect();
    let wanted = [
        (3, Reason::SeveralPictures(vec!["x/a.jpg".into(), "y/a.jpg".into()])),
        (5, Reason::Contradicted(6)),
        (6, Reason::Contradicted(5)),
        (7, Reason::NoPicture),
        (8, Reason::NoName),
        (9, Reason::TooManyCells),
    ];
    assert_eq!(reasons[..6], wanted);
    assert!(matches!(reasons[6..], [(10, Reason::BadCell { .. })]));
}

#[test]
fn agencies_get_their_own_columns_and_categories() {
    let own = metadata(json!({
        "title": "Pier", "description": "Pier\nat dawn", "keywords": ["pier", "dawn"], "countryName": "Norway",
        "dateCreated": "2026-03-07T06:10", "supplementalCategories": ["landscapes", "Nature", "The Arts", "Editorial"],
    }));
    let plain = metadata(json!({"headline": "=Ferry"}));
    let table = |layout, batch: &[String]| {
        exported(Form::agency(layout, batch).unwrap(), &[("a.jpg", &own), ("b.jpg", &plain)])
    };
    let adobe = table(Layout::AdobeStock, &["transport".into()]);
    assert_eq!(
        adobe,
        "Filename,Title,Keywords,Category,Releases\r\na.jpg,Pier,\"pier,dawn\",11,\r\nb.jpg,'=Ferry,,20,\r\n"
    );
    let shutterstock = table(Layout::Shutterstock, &["Objects".into(), "illustration".into()]);
    let rows = "a.jpg,Pier at dawn,\"pier,dawn\",\"Nature,Arts\",Yes,No,Yes\r\nb.jpg,'=Ferry,,Objects,Yes,No,No\r\n";
    assert!(shutterstock.ends_with(rows), "{shutterstock}");
    assert!(table(Layout::Getty, &[]).contains("\na.jpg,2026-03-07,Pier at dawn,Norway,,Pier,\"pier,dawn\"\r"));
    assert!(Form::agency(Layout::AdobeStock, &["Nature".into()]).is_err());

    let first_row = |text: &str| text.lines().take(2).collect::<Vec<_>>().join("\n");
    let back =
        imported_over(json!({"supplementalCategories": ["Food", "Desk"]}), first_row(&adobe), Choices::default());
    assert_eq!(back["supplementalCategories"], json!(["Desk", "Landscapes"]));
    let in_german = first_row(&shutterstock).replace("Yes,No,Yes", "FALSCH,Nein,Ja");
    let back = imported_over(json!({}), in_german, Choices::default());
    assert_eq!(back["supplementalCategories"], json!(["Nature", "Arts", "Editorial"]));
    let back = imported(first_row(&shutterstock));
    assert_eq!(back["supplementalCategories"], json!(["Nature", "Arts", "Illustration", "Editorial"]));
}

/// An archive whose entries are stored as they are.
fn zip(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut directory = Vec::new();
    let words =
        |numbers: &[usize]| numbers.iter().flat_map(|number| (*number as u32).to_le_bytes()).collect::<Vec<_>>();
    for (name, text) in entries {
        let facts = words(&[crc32fast::hash(text.as_bytes()) as usize, text.len(), text.len(), name.len()]);
        directory
            .extend([b"PK\x01\x02", &[0; 12][..], &facts, &[0; 10], &words(&[bytes.len()]), name.as_bytes()].concat());
        bytes.extend([b"PK\x03\x04", &[0; 10][..], &facts, name.as_bytes(), text.as_bytes()].concat());
    }
    let end = words(&[0, entries.len() * 0x10001, directory.len(), bytes.len()]);
    [&bytes[..], &directory, b"PK\x05\x06", &end, &[0; 2]].concat()
}

#[test]
fn a_workbook_gives_its_dates_numbers_and_the_sheet_that_has_pictures() {
    let text = |at: &str, text: &str| format!(r#"<c r="{at}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let sheet = |rows: String| format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
    let header = [text("B3", "File"), text("C3", "Date created"), text("D3", "Scene codes")].concat();
    let row = text("B4", "a.jpg") + r#"<c r="C4" s="1"><v>46088</v></c><c r="D4"><v>10100</v></c>"#;
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |id, role, to| format!(r#"<Relationship Id="{id}" Type="{kind}/{role}" Target="{to}"/>"#);
    let links = |all: &[String]| format!("<Relationships>{}</Relationships>", all.concat());
    let sheets = r#"<sheet name="Notes" sheetId="1" r:id="a"/><sheet name="Shoot" sheetId="2" r:id="b"/>"#;
    let workbook = zip(&[
        ("_rels/.rels", &links(&[link("w", "officeDocument", "xl/workbook.xml")])),
        ("xl/workbook.xml", &format!(r#"<workbook xmlns:r="{kind}"><sheets>{sheets}</sheets></workbook>"#)),
        (
            "xl/_rels/workbook.xml.rels",
            &links(&[link("a", "worksheet", "worksheets/1.xml"), link("b", "worksheet", "worksheets/2.xml")]),
        ),
        ("xl/styles.xml", r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"#),
        ("xl/worksheets/1.xml", &sheet(format!("<row>{}</row><row>{}</row>", text("A1", "To do"), text("A2", "Ring")))),
        ("xl/worksheets/2.xml", &sheet(format!(r#"<row r="3">{header}</row><row r="4">{row}</row>"#))),
    ]);
    assert_eq!(imported(&workbook), json!({"dateCreated": "2026-03-07", "sceneCodes": ["010100"]}));
    assert_eq!(Table::parse(&workbook, Some("notes")).unwrap().sheets, ["Notes", "Shoot"]);
    assert!(Table::parse(&workbook[..workbook.len() / 2], None).is_err());
}
