use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::*;
use crate::codec::Warning;
use crate::metadata::json::fields_to_json;
use crate::metadata::testing::{any_properties, metadata, seeded};
use crate::photo::testing::packet;
use crate::standard;

fn parse(bytes: &[u8]) -> Result<XmpDocument, XmpError> {
    XmpDocument::parse(&Stored { packet: bytes.to_vec(), extension: None }, &mut Vec::new())
}

fn read(bytes: impl AsRef<[u8]>) -> Json {
    fields_to_json(&parse(bytes.as_ref()).unwrap().values())
}

fn edited(body: &str, values: Json) -> String {
    let mut document = parse(packet(body).as_bytes()).unwrap();
    for (property, value) in metadata(values).fields.iter() {
        document.set(property, Some(value));
    }
    String::from_utf8(document.into_stored(usize::MAX).unwrap().packet).unwrap()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_values_written_over_any_others_read_back(first in any_properties(), second in any_properties(), limit in 2000..20_000_usize) {
        let mut document = XmpDocument::default();
        for fields in [first, second] {
            for property in standard::properties().iter() {
                document.set(property, fields.get(property));
            }
            let stored = document.into_stored(limit).unwrap();
            let mut warnings = Vec::new();
            prop_assert!(stored.packet.len() <= limit);
            document = XmpDocument::parse(&stored, &mut warnings).unwrap();
            prop_assert_eq!((document.values(), warnings), (fields, vec![]));
        }
    }
}

#[test]
fn every_rdf_form_of_a_structure_reads_alike() {
    for item in [
        r#"<rdf:li rdf:parseType="Resource"><ext:City>Oslo</ext:City></rdf:li>"#,
        r#"<rdf:li ext:City="Oslo"/>"#,
        r#"<rdf:li><rdf:Description ext:City="Oslo"/></rdf:li>"#,
        r#"<rdf:li><desk:Place><ext:City><![CDATA[Os]]>lo</ext:City></desk:Place></rdf:li>"#,
        r#"<rdf:li><ext:City>Oslo</ext:City></rdf:li>"#,
        r#"<rdf:li rdf:parseType="Resource"><ext:City rdf:parseType="Resource"><rdf:value>Oslo</rdf:value><desk:By>x</desk:By></ext:City></rdf:li>"#,
    ] {
        let body = format!("<ext:LocationShown><rdf:Seq>{item}</rdf:Seq></ext:LocationShown>");
        assert_eq!(read(packet(&body)), json!({"locationsShown": [{"city": "Oslo"}]}), "{item}");
    }
    let by_reference = packet(
        r#"<ext:LocationShown rdf:nodeID="a"/></rdf:Description><rdf:Description rdf:nodeID="a" xmlns:e="http://iptc.org/std/Iptc4xmpExt/2008-02-29/" e:City="Oslo">"#,
    );
    assert_eq!(read(by_reference), json!({"locationsShown": [{"city": "Oslo"}]}));
}

#[test]
fn a_value_in_the_wrong_shape_is_still_read() {
    let body = r#"<dc:subject>fog</dc:subject><dc:title>Pier</dc:title><ext:DigitalSourceType rdf:resource="urn:x"/>
        <photoshop:City><rdf:Bag><rdf:li>Buda</rdf:li><rdf:li>Pest</rdf:li></rdf:Bag></photoshop:City><photoshop:State/>"#;
    let wanted = json!({"keywords": ["fog"], "cityName": "Buda, Pest", "title": {"x-default": "Pier"}, "digitalSourceType": "urn:x"});
    assert_eq!(read(packet(body)), wanted);
}

#[test]
fn other_encodings_padding_and_remains_make_no_difference() {
    let text = packet("<photoshop:City>Tromsø</photoshop:City>");
    let utf16 = |encode: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(encode).collect::<Vec<u8>>();
    let legacy = encoding_rs::WINDOWS_1252.encode(&text).0.into_owned();
    let declared = format!("\u{feff}<?xml version=\"1.0\"?>\n{text}\0\0");
    for bytes in [
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        legacy,
        declared.into(),
        format!("{text}ity></rdf:RDF>").into(),
    ] {
        assert_eq!(read(bytes), json!({"cityName": "Tromsø"}));
    }
}

#[test]
fn forbidden_characters_are_read_around_with_a_warning() {
    let packet = packet("<photoshop:Credit>R&D&#x1;\u{2}&amp; co</photoshop:Credit>").into();
    let mut warnings = Vec::new();
    let document = XmpDocument::parse(&Stored { packet, extension: None }, &mut warnings).unwrap();
    assert_eq!(
        (fields_to_json(&document.values()), warnings),
        (json!({"creditLine": "R&D  & co"}), vec![Warning::RepairedXmp])
    );
}

#[test]
fn bombs_and_broken_markup_are_refused() {
    let deep = packet(&format!("{}{}", "<desk:a b='/>'>".repeat(50_000), "</desk:a>".repeat(50_000)));
    assert_eq!(parse(deep.as_bytes()).err(), Some(XmpError::TooDeep));
    assert_eq!(parse(b"<!DOCTYPE x [<!ENTITY a 'b'>]><x>&a;</x>").err(), Some(XmpError::HasDoctype));
    assert_eq!(parse(b"<html/>").err(), Some(XmpError::NoRdf));
    assert!(matches!(parse(packet("<dc:title>").as_bytes()), Err(XmpError::Malformed(_))));
}

#[test]
fn foreign_members_follow_their_item_through_reordering_and_editing() {
    let place =
        |city: &str| format!(r#"<rdf:li ext:City="{city}" ext:Sublocation="In {city}" desk:Note="of {city}"/>"#);
    let body =
        format!("<ext:LocationShown><rdf:Bag>{}{}{}</rdf:Bag></ext:LocationShown>", place("A"), place("B"), place("C"));
    let xml = edited(
        &body,
        json!({"locationsShown": [{"city": "Changed", "sublocation": "In C"}, {"city": "A", "sublocation": "In A"}]}),
    );
    let at = |text: &str| xml.find(text).unwrap();
    assert!(at("Changed") < at("<desk:Note>of C<") && at("<desk:Note>of C<") < at(&place("A")), "{xml}");
    assert!(!xml.contains("of B"));
}

#[test]
fn unknown_properties_keep_their_form() {
    let foreign = r#"<desk:Html rdf:parseType="Literal">one <desk:b>two</desk:b> three</desk:Html>"#;
    assert!(edited(foreign, json!({"headline": "new"})).contains(foreign));
}

#[test]
fn coordinates_take_exif_s_spelling_and_plus_brings_its_version() {
    let place = json!({"gpsLatitude": -33.5, "gpsLongitude": 70, "gpsAltitude": 12.5});
    let xml = edited("", json!({"locationCreated": [place], "imageSupplierImageId": "7"}));
    assert!([">33,30.0S<", ">70,0.0E<", ">125/10<", "<plus:Version>"].iter().all(|text| xml.contains(text)), "{xml}");
    assert!(!edited("", json!({"headline": "x"})).contains("plus:Version"));
}

#[test]
fn a_list_behind_a_node_id_is_read_and_an_edit_leaves_it_to_the_other_properties() {
    let items = "<rdf:li>pier</rdf:li><rdf:li>dawn</rdf:li>";
    let typed = "<rdf:type rdf:resource='http://www.w3.org/1999/02/22-rdf-syntax-ns#Bag'/><rdf:_2>dawn</rdf:_2><rdf:_1>pier</rdf:_1>";
    let references = "<dc:subject rdf:nodeID='n'/><ext:PersonInImage rdf:nodeID='n'/>";
    let beside = |node: String| packet(references).replace("</rdf:RDF>", &format!("{node}</rdf:RDF>"));
    for xml in [
        beside(format!("<rdf:Bag rdf:nodeID='n'>{items}</rdf:Bag>")),
        beside(format!("<rdf:Description rdf:nodeID='n'>{typed}</rdf:Description>")),
        packet(&format!(
            "<dc:subject><rdf:Seq rdf:nodeID='n'>{items}</rdf:Seq></dc:subject><ext:PersonInImage rdf:nodeID='n'/>"
        )),
    ] {
        assert_eq!(read(&xml), json!({"keywords": ["pier", "dawn"], "personInImageNames": ["pier", "dawn"]}));
        let mut document = parse(xml.as_bytes()).unwrap();
        document.set(standard::property!("keywords"), None);
        assert_eq!(
            read(document.into_stored(usize::MAX).unwrap().packet),
            json!({"personInImageNames": ["pier", "dawn"]})
        );
    }
}

#[test]
fn nodes_that_refer_to_each_other_do_not_multiply_without_bound() {
    let node = |n: usize| {
        let items = format!("<rdf:li rdf:nodeID='n{}'/>", (n + 1) % 12).repeat(20);
        format!("<rdf:Bag rdf:nodeID='n{n}'>{items}</rdf:Bag>")
    };
    let nodes: String = (0..12).map(node).collect();
    let xml =
        packet("<desk:a rdf:nodeID='n0'/><dc:subject>fog</dc:subject>").replace("</rdf:RDF>", &(nodes + "</rdf:RDF>"));
    assert_eq!(read(xml), json!({"keywords": ["fog"]}));
}

#[test]
fn the_side_of_sea_level_is_read_in_iptcs_namespace_too() {
    let body = "<ext:LocationShown><rdf:Bag><rdf:li ext:GPSAltitudeRef='1'/></rdf:Bag></ext:LocationShown>";
    assert_eq!(read(packet(body)), json!({"locationsShown": [{"gpsAltitudeRef": 1}]}));
    let xml = edited(body, json!({"locationsShown": [{"gpsAltitudeRef": 0}]}));
    assert_eq!((xml.matches("<exif:GPSAltitudeRef>0<").count(), xml.matches("ext:GPS").count()), (1, 0));
}
