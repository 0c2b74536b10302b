use std::path::{Path, PathBuf};

use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::identity::Identity;
use super::problem::NewsWarning;
use super::*;
use crate::metadata::json::fields_to_json;
use crate::metadata::testing::{any_fields, as_json, patch, seeded};
use crate::metadata::{Metadata, validate};
use crate::photo::testing::{datasets, jpeg, write};
use crate::photo::{SaveOptions, update};
use crate::standard::{self, Schema, property};
use crate::store::{AppDirs, Persistent};

struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn home(&self) -> AppDirs {
        AppDirs::within(&self.0.path().join("home"))
    }

    fn picture(&self, name: &str, values: Json) -> PathBuf {
        let path = write(self.0.path(), name, &jpeg(&[]));
        update(&path, &patch(values), SaveOptions::default()).unwrap();
        path
    }

    fn plan(&self, picture: &Path, options: Options) -> Plan {
        let sender = Sender::load(&self.home()).unwrap();
        Plan::new(vec![Outgoing::read(picture).unwrap()], &self.0.path().join("out"), options, sender).unwrap()
    }

    fn write_all(&self, mut plan: Plan, overwrite: bool) -> Vec<Result<(), NewsError>> {
        let files = plan.files.clone();
        files.iter().map(|(path, content)| plan.write_file(&self.home(), path, *content, overwrite)).collect()
    }

    /// The first file that was written, as it reads.
    fn send(&self, plan: Plan) -> NewsFile {
        let path = plan.files[0].0.clone();
        for result in self.write_all(plan, true) {
            result.unwrap();
        }
        NewsFile::open(&path, None, &self.home()).unwrap().unwrap()
    }

    fn open(&self, bytes: impl AsRef<[u8]>) -> Result<Option<NewsFile>, NewsError> {
        NewsFile::open(&write(self.0.path(), "in.xml", bytes.as_ref()), None, &self.home())
    }
}

fn items(bytes: impl AsRef<[u8]>) -> Vec<Item> {
    Desk::new().open(bytes).unwrap().unwrap().items
}

fn g2(attributes: &str, body: &str) -> String {
    format!("<newsItem xmlns='http://iptc.org/std/nar/2006-10-01/' {attributes}>{body}</newsItem>")
}

fn g2_picture(guid: &str, version: u8, file: &str) -> String {
    g2(
        &format!("guid='{guid}' version='{version}'"),
        &format!("<contentSet><remoteContent href='{file}'/></contentSet>"),
    )
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn newsml_gives_back_every_value(fields in any_fields(standard::properties().iter().filter(|row| row.schema != Some(Schema::Marks)).collect())) {
        let desk = Desk::new();
        let given = Metadata { fields };
        let mut checked = validate::check(&Metadata::default(), &given, given.fields.keys().copied());
        let faulty = checked.problems.iter().filter(|problem| problem.severity == crate::metadata::Severity::Error);
        for problem in faulty {
            checked.metadata.put(problem.path.root, None);
        }
        let picture = desk.picture("a.jpg", fields_to_json(&checked.metadata.fields));
        for format in [Format::NewsmlG2, Format::Newsml1] {
            let options = Options { charset: Charset::named("Shift_JIS").unwrap(), ..Options::new(format) };
            let received = desk.send(desk.plan(&picture, options)).items.remove(0).metadata;
            for (row, value) in &checked.metadata.fields {
                prop_assert_eq!(received.get(row), Some(value), "{:?} in {:?}", row, format);
            }
        }
    }

    #[test]
    fn no_bytes_panic(bytes in prop::collection::vec(prop_oneof![0..10_u8, Just(0x1C), any::<u8>()], 0..200)) {
        let wire = [b"\x01ab123 4 i 5\r\n", &bytes[..]].concat();
        prop_assert!(read::parse(Format::Iptc7901, &wire, None, &[]).is_ok());
        prop_assert!(read::parse(Format::Iim, &[datasets(&[(2, 5, b"A")]), bytes].concat(), None, &[]).is_ok());
    }
}

#[test]
fn the_usual_fields_need_no_extras_in_newsml() {
    let desk = Desk::new();
    let values = json!({"description": {"x-default": "A <b>boat</b> ]]> & fog\nLine 2", "fr": "Un bateau"}, "headline": "Fog",
        "keywords": ["pier", "dawn"], "creatorNames": ["Ann", "Bo"], "jobtitle": "Staff", "creditLine": "NL", "urgency": 3,
        "copyrightNotice": "© NL", "cityName": "Tromsø", "countryCode": "NOR", "subjectCodes": ["15000000"], "source": "NL",
        "locationsShown": [{"sublocation": "Pier 4", "city": "Oslo"}], "personInImageNames": ["Cy"], "dateCreated": "2026-03-07T14:05:09+01:00", "releaseDate": "2026-03-08T06:00:00+01:00"});
    let picture = desk.picture("a.jpg", values);
    for format in [Format::NewsmlG2, Format::Newsml1] {
        let plan = desk.plan(&picture, Options::new(format));
        assert_eq!((&plan.pictures[0].extras[..], &plan.pictures[0].notes[..]), (&[][..], &[][..]), "{format:?}");
    }
}

#[test]
fn the_guid_stays_and_the_version_rises_only_with_a_change() {
    let desk = Desk::new();
    let picture = desk.picture("a.jpg", json!({"headline": "One"}));
    let send = |status| {
        let item = desk.send(desk.plan(&picture, Options { status, ..Options::new(Format::NewsmlG2) })).items.remove(0);
        (item.id, item.version.unwrap(), item.status)
    };
    let (guid, ..) = send(Status::Usable);
    assert_eq!(send(Status::Usable), (guid.clone(), 1, Status::Usable));
    update(&picture, &patch(json!({"headline": "Two"})), SaveOptions::default()).unwrap();
    assert_eq!(send(Status::Usable), (guid.clone(), 2, Status::Usable));
    assert_eq!(send(Status::Canceled), (guid, 3, Status::Canceled));
}

#[test]
fn a_picture_that_changed_after_the_plan_is_not_sent() {
    let desk = Desk::new();
    let picture = desk.picture("a.jpg", json!({}));
    let plan = desk.plan(&picture, Options::new(Format::Iim));
    update(&picture, &patch(json!({"headline": "Later"})), SaveOptions::default()).unwrap();
    let results = desk.write_all(plan, false);
    assert!(matches!(results[..], [Err(NewsError::File(_, NewsErrorKind::ChangedSincePlan))]));
    assert_eq!(Sender::load(&desk.home()).unwrap().next_number, 1);
}

#[test]
fn version_1_of_the_stored_files_is_read() {
    let desk = Desk::new();
    crate::store::write_atomically(&Sender::file(&desk.home()), include_bytes!("../../../tests/stored/sender-1.json"))
        .unwrap();
    let picture = desk.picture("a.jpg", json!({}));
    let numbers = [(); 2].map(|()| desk.send(desk.plan(&picture, Options::new(Format::Iptc7901))).items.remove(0).id);
    assert_eq!(numbers, ["nlp9999", "nlp0001"]);
    let sent: Identity = crate::store::parse_versioned(include_str!("../../../tests/stored/sent-1.json"), 1).unwrap();
    assert_eq!(
        (sent.guid().as_str(), sent.revision),
        ("urn:newsml:northlight.example:20260307:0123456789abcdef0123", 2)
    );
}

#[test]
fn a_wire_message_has_its_frame_and_says_what_it_lost() {
    let desk = Desk::new();
    let values = json!({"title": "Łódź\nferry", "description": "“Fog” at the café\n山", "headline": "H", "urgency": 1, "category": "pol"});
    let options = Options {
        charset: Charset::named("latin1").unwrap(),
        embargo: Some("2026-03-07 18:00 +01:00".to_owned()),
        ..Options::new(Format::Iptc7901)
    };
    let plan = desk.plan(&desk.picture("a.jpg", values), options);
    let altered = NewsWarning::Altered(vec![property!("description"), property!("title")]);
    assert_eq!(plan.pictures[0].notes, [NewsWarning::LeftOut(vec![property!("headline")]), altered]);
    let bytes = std::fs::read(desk.send(plan).path).unwrap();
    let start = b"\x01pic0001 1 pol 4 EMBARGO 2026-03-07T18:00:00+01:00\r\nL\xf3dz ferry\r\n\x02\"Fog\" at the caf\xe9\r\n\n?\r\n\x03";
    assert!(bytes.starts_with(start) && bytes.ends_with(b"\r\n\x04"), "{}", bytes.escape_ascii());
}

#[test]
fn wire_messages_read_alike_however_they_were_kept() {
    let long = "The first ferry of the year left the harbour in thick fog";
    let framed = format!(
        "\x01ab012 3 s 20\r\n\nFähre/\r\n\x02{long}\r\non Monday.\r\n\n   It came back.\r\n\x03071045 GMT jan 91\r\n\x7f\x04"
    );
    let bare = framed.replace(['\x01', '\x02', '\x03', '\x04', '\r'], "") + "\n";
    let latin = |text: &str| encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
    let utf16 = format!("\u{feff}{bare}{bare}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let wanted = json!({"description": {"x-default": format!("{long} on Monday.\nIt came back.")}, "title": {"x-default": "Fähre/"}, "urgency": 3, "category": "s"});
    for bytes in [
        framed.repeat(2).into_bytes(),
        latin(&format!("\x16\x16{framed}\r\n{framed}")),
        bare.repeat(2).into_bytes(),
        format!("{framed}\r\n{bare}").into_bytes(),
        format!("{bare}{framed}").into_bytes(),
        utf16,
    ] {
        assert_eq!(
            items(bytes).iter().map(|item| as_json(&item.metadata)).collect::<Vec<_>>(),
            [wanted.clone(), wanted.clone()]
        );
    }
}

#[test]
fn an_iim_file_gives_back_its_picture_only_if_it_is_whole() {
    let desk = Desk::new();
    let picture = desk.picture("a.jpg", json!({"headline": "Fähre", "aIPromptInformation": "long ".repeat(9000)}));
    let sent = desk.send(desk.plan(&picture, Options::new(Format::Iim)));
    assert_eq!((&sent.items[0].object, sent.items[0].title()), (&std::fs::read(picture).unwrap(), "Fähre"));
    let bytes = std::fs::read(&sent.path).unwrap();
    assert_eq!(items(bytes.repeat(2)).len(), 2);
    let cut = desk.open(&bytes[..bytes.len() - 100]).unwrap().unwrap();
    assert!(cut.items[0].notes.contains(&NewsWarning::CutShort) && cut.picture_in(0, Path::new(".")).is_err());
    let in_parts = items(datasets(&[(2, 5, b"A"), (8, 10, b"ab"), (8, 10, b"c"), (9, 10, &[3])]));
    assert_eq!(in_parts[0].object, b"abc");
}

#[test]
fn an_invalid_item_gives_what_can_be_understood_and_lists_the_rest() {
    let body = "<contentSet><remoteContent id='a' href='../../x%20y.jpg?s=1' width='200' height='100'/></contentSet>
        <contentMeta><headline>Fish &amp; chips & more</headline><urgency>9</urgency><contentCreated>2026-03-07+01:00</contentCreated>
        <subject qcode='own:1'><name>Fog</name></subject><subject qcode='own:2'><sameAs qcode='subj:17000000'/></subject>
        <located literal='p'/><audience literal='all'/></contentMeta>
        <partMeta contentrefs='a'><regionDelim x='50' y='0' width='100' height='50'/></partMeta>
        <assert literal='p'><POIDetails><address><locality><name>Oslo</name></locality></address></POIDetails></assert>";
    let item = items(g2("", body)).remove(0);
    let boundary = json!({"rbShape": "rectangle", "rbUnit": "relative", "rbX": 0.25, "rbY": 0, "rbW": 0.5, "rbH": 0.5});
    let wanted = json!({"headline": "Fish & chips & more", "keywords": ["Fog"], "subjectCodes": ["17000000"], "cityName": "Oslo",
        "dateCreated": "2026-03-07", "imageRegion": [{"regionBoundary": boundary}]});
    assert_eq!((as_json(&item.metadata), &item.files[..]), (wanted, &["x y.jpg".to_owned()][..]));
    let unknown = NewsWarning::NotUnderstood(vec!["audience all".to_owned(), "subject own:1".to_owned()]);
    assert!(
        matches!(&item.notes[..], [NewsWarning::RepairedXml, NewsWarning::Refused(_), last] if *last == unknown),
        "{:?}",
        item.notes
    );
}

#[test]
fn newsml_1_names_are_resolved_through_its_catalog_in_its_own_encoding() {
    let body = "<!DOCTYPE NewsML SYSTEM 'absent.dtd' [<!ENTITY % n SYSTEM 'n.dtd'> %n;]><NewsML><Catalog><Resource><Url>#own</Url>
        <DefaultVocabularyFor Context='Party|Subject/@FormalName'/></Resource></Catalog><TopicSet Duid='own'>
        <Topic><FormalName>P7</FormalName><Description Variant='Name'>山田太郎</Description></Topic>
        <Topic><FormalName>99000000</FormalName><FormalName Scheme='IptcSubjectCodes'>15000000</FormalName></Topic>
        <Topic Duid='t'><TopicType FormalName='Person'/><Description>鈴木</Description></Topic></TopicSet>
        <NewsItem><NewsComponent><AdministrativeMetadata><Creator><Party FormalName='P7'/></Creator></AdministrativeMetadata>
        <DescriptiveMetadata><SubjectCode><Subject FormalName='99000000'/></SubjectCode><TopicOccurrence Topic='#t'/>
        </DescriptiveMetadata><ContentItem Href='a.jpg'/></NewsComponent></NewsItem></NewsML>";
    for encoding in [encoding_rs::SHIFT_JIS, encoding_rs::EUC_JP, encoding_rs::ISO_2022_JP] {
        let text = format!("<?xml version='1.0' encoding='{}'?>{body}", encoding.name());
        let wanted =
            json!({"subjectCodes": ["15000000"], "creatorNames": ["山田太郎"], "personInImageNames": ["鈴木"]});
        assert_eq!(as_json(&items(encoding.encode(&text).0)[0].metadata), wanted);
    }
}

#[test]
fn other_files_are_told_apart() {
    let desk = Desk::new();
    assert!(desk.open("File,Headline\na.jpg,<newsItem >").unwrap().is_none());
    let laughs = "<!DOCTYPE NewsML [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]><NewsML>&b;</NewsML>";
    let faults =
        [laughs, "<knowledgeItem/>", "\x01a0123\x1ftext", "<newsItem><a></newsItem>"].map(|text| desk.open(text).err());
    let [
        Some(NewsError::File(_, NewsErrorKind::Xml(_))),
        Some(NewsError::File(_, NewsErrorKind::Vocabulary)),
        Some(NewsError::File(_, NewsErrorKind::Anpa1312)),
        Some(NewsError::File(_, NewsErrorKind::Xml(_))),
    ] = faults
    else {
        panic!("{faults:?}");
    };
}

#[test]
fn items_find_their_pictures_by_name_and_the_latest_version_wins() {
    let members = [("a", 1, "A.JPG"), ("a", 2, "a.jpg"), ("b", 1, "b.jpeg"), ("c", 1, "c.jpg"), ("d", 1, "d.jpg")];
    let members = members.map(|(guid, version, file)| g2_picture(guid, version, file)).concat();
    let file = Desk::new().open(format!("<newsMessage><itemSet>{members}</itemSet></newsMessage>")).unwrap().unwrap();
    let pictures = ["x/a.jpg", "x/b.jpg", "x/b.nef", "x/c.jpg", "y/c.jpg"].map(PathBuf::from);
    let matches = file.match_to(&file.captions(), &pictures);
    assert_eq!(matches.pictures, pictures.into_iter().zip([1, 2, 2]).collect::<Vec<_>>());
    assert_eq!(matches.unmatched, [(0, Unmatched::Superseded), (3, Unmatched::Ambiguous), (4, Unmatched::NoPicture)]);
}

#[test]
fn a_packages_members_are_found_beside_it_by_guid() {
    let desk = Desk::new();
    write(desk.0.path(), "any name.xml", g2_picture("a", 1, "a.jpg").as_bytes());
    let references = "<itemRef residref='a'/><itemRef residref='b' href='../b.xml'/>";
    let file = desk.open(format!("<packageItem><groupSet><group>{references}</group></groupSet></packageItem>"));
    let items = file.unwrap().unwrap().items;
    assert_eq!(items[0].notes, [NewsWarning::MissingMember("b.xml".to_owned())]);
    assert_eq!(items[1].files, ["a.jpg"]);
}

#[test]
fn a_planned_picture_is_an_assignment_with_the_occasions_words() {
    let plan = |class| {
        format!(
            "<newsCoverage id='{class}-1'><planning><itemClass qcode='ninat:{class}'/><headline>Go early</headline></planning></newsCoverage>"
        )
    };
    let content = "<contentMeta><contentCreated>2026</contentCreated><headline>Regatta</headline></contentMeta>";
    let found = items(format!(
        "<planningItem>{content}<newsCoverageSet>{}{}</newsCoverageSet></planningItem>",
        plan("text"),
        plan("picture")
    ));
    let wanted = json!({"headline": "Regatta", "instructions": "Go early", "jobid": "picture-1", "eventName": {"x-default": "Regatta"}});
    assert_eq!(
        found.iter().map(|item| (item.kind, as_json(&item.metadata))).collect::<Vec<_>>(),
        [(Kind::Assignment, wanted)]
    );
}

#[test]
fn a_provider_becomes_a_name_that_a_urn_can_hold() {
    let id = |provider: &str| Sender { provider: provider.to_owned(), ..Sender::default() }.provider_id();
    let wanted = ["north-light.example", "agence-ete-ltd", "unknown.invalid"];
    assert_eq!(["North-Light.example", "Agence: Été/Ltd.", " "].map(id), wanted);
}

#[test]
fn an_item_is_never_written_beside_another_picture_of_the_same_name() {
    let desk = Desk::new();
    let options = || Options { with_pictures: true, ..Options::new(Format::NewsmlG2) };
    let picture = desk.picture("a.jpg", json!({"headline": "One"}));
    let item = desk.0.path().join("out/a.xml");
    let send = || {
        let plan = desk.plan(&picture, options());
        desk.write_all(plan, false);
        std::fs::remove_file(&item).is_ok()
    };
    assert!(send() && send());
    desk.picture("a.jpg", json!({"headline": "Two"}));
    assert!(!send());
}

#[test]
fn a_package_is_embargoed_with_its_pictures() {
    let desk = Desk::new();
    let options = Options {
        package: Some("Cup".to_owned()),
        embargo: Some("2026-03-07 18:00 +01:00".to_owned()),
        ..Options::new(Format::NewsmlG2)
    };
    desk.send(desk.plan(&desk.picture("a.jpg", json!({})), options));
    let package = std::fs::read_to_string(desk.0.path().join("out/package-Cup.xml")).unwrap();
    assert!(package.contains("<embargoed>2026-03-07T18:00:00+01:00</embargoed>"), "{package}");
}

#[test]
fn an_assignment_never_replaces_a_caption_or_keywords() {
    let content = "<contentMeta><headline>Regatta</headline><keyword>sail</keyword></contentMeta>";
    let file = Desk::new().open(format!("<planningItem>{content}</planningItem>")).unwrap().unwrap();
    let mut picture = crate::metadata::testing::metadata(json!({"headline": "Own", "keywords": ["fog"]}));
    file.edit(0, &picture).apply(&mut picture);
    assert_eq!(as_json(&picture), json!({"headline": "Own", "keywords": ["fog", "sail"]}));
}
