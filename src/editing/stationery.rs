//! Photo Mechanic's stationery and Bridge's metadata templates, both of which are XMP.
//!
//! Stationery keeps the text of fields that are not ticked, such as last week's players. It lists the ticked fields by
//! id: the IIM record times 256 plus the dataset, or a number from 0x8000 on for a field that IIM lacks. No key to
//! those numbers is published, so such a field is applied only after the user has confirmed it.

use std::fmt;

use super::template::{Entry, Mode, Template};
use crate::codec::xmp::{Stored, XmpDocument, XmpError};
use crate::metadata::{Metadata, Value};
use crate::standard::{self, IimForm, Label, Prop, property};

const PHOTO_MECHANIC: &str = "http://ns.camerabits.com/photomechanic/1.0/";
const FIRST_XMP_ID: u16 = 0x8000;
const APPLICATION_RECORD: u16 = 0x200;
/// Each supplemental category has a box with a tick of its own.
const CATEGORY_BOXES: [u16; 3] = [0x1214, 0x2214, 0x3214];

/// A mark has a switch in place of an id.
struct Mark {
    property: &'static str,
    switch: &'static str,
    number: &'static str,
    /// What a number above 0 means.
    text_of: fn(u8) -> Option<String>,
}

const MARKS: [Mark; 3] = [
    Mark {
        property: "imageRating",
        switch: "RatingApply",
        number: "RatingEval",
        text_of: |stars| Some(stars.to_string()),
    },
    Mark {
        property: "colourLabel",
        switch: "ColorClassApply",
        number: "ColorClassEval",
        text_of: |class| Label::class_name(&class.to_string()).map(str::to_owned),
    },
    Mark { property: "tagged", switch: "TagApply", number: "TagEval", text_of: |_| Some("True".to_owned()) },
];

/// The ids in one of the stationery's lists.
struct Ids(Vec<u16>);

impl Ids {
    fn read(document: &XmpDocument, list: &str) -> Self {
        let id_of = |text: &str| u16::from_str_radix(text.trim().to_lowercase().trim_start_matches("0x"), 16).ok();
        Self(document.texts((PHOTO_MECHANIC, list)).into_iter().filter_map(id_of).collect())
    }

    fn has(&self, property: Prop) -> bool {
        let Some(iim) = property.iim else { return false };
        // The highest digit only numbers the boxes of one field.
        self.0.iter().any(|id| *id < FIRST_XMP_ID && id & 0xFFF == APPLICATION_RECORD | u16::from(iim.dataset))
    }

    fn has_xmp_fields(&self) -> bool {
        self.0.iter().any(|id| *id >= FIRST_XMP_ID)
    }
}

/// The file is not XMP that can be read.
#[derive(Debug)]
pub struct StationeryError(XmpError);

impl fmt::Display for StationeryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for StationeryError {}

pub fn parse(bytes: &[u8]) -> Result<Template, StationeryError> {
    let document = XmpDocument::parse(&Stored { packet: bytes.to_vec(), extension: None }, &mut Vec::new())
        .map_err(StationeryError)?;
    let mut template = Template::replacing(&Metadata { fields: document.values() }, standard::properties());
    if let Some(status) = Value::from_texts(property!("editStatus"), document.texts((PHOTO_MECHANIC, "EditStatus"))) {
        template.fields.insert(property!("editStatus"), Entry { value: Some(status), ..Entry::default() });
    }
    // An empty list of ticks has no texts, but it still says that nothing is ticked.
    if document.to_xml().contains(":FieldsToApply") {
        follow_ticks(&document, &mut template);
    }
    follow_switches(&document, &mut template);
    Ok(template)
}

/// The genre and the subject codes have datasets, but no stationery has been seen to tick them by those.
fn may_have_xmp_id(property: Prop) -> bool {
    property.iim.is_none() || property == property!("intellectualGenre") || property == property!("subjectCodes")
}

fn follow_ticks(document: &XmpDocument, template: &mut Template) {
    let ticked = Ids::read(document, "FieldsToApply");
    let merged = Ids::read(document, "FieldsToMerge");
    for property in standard::properties() {
        let mut entry = template.fields.remove(property);
        if !ticked.has(property) {
            if let Some(entry) = entry.filter(|_| ticked.has_xmp_fields() && may_have_xmp_id(property)) {
                template.left_out.unconfirmed.insert(property, entry);
            }
            continue;
        }
        if property == property!("supplementalCategories") && CATEGORY_BOXES.iter().any(|id| ticked.0.contains(id)) {
            let boxes = document.texts(property.xmp_name()).into_iter().zip(CATEGORY_BOXES);
            let texts = boxes.filter(|(_, id)| ticked.0.contains(id)).map(|(text, _)| text);
            entry = Value::from_texts(property, texts).map(|value| Entry { value: Some(value), ..Entry::default() });
        }
        // An empty date may mean "the camera's", and XMP has no name for most wire fields, so neither clears.
        let may_clear = !property.is_iim_only() && property.iim.is_some_and(|iim| iim.form != IimForm::DateAndTime);
        let entry = match entry {
            Some(entry) if merged.has(property) => Entry { mode: Mode::Append, ..entry },
            Some(entry) => entry,
            None if may_clear && !merged.has(property) => Entry { mode: Mode::Clear, ..Entry::default() },
            None => continue,
        };
        template.fields.insert(property, entry);
    }
}

fn follow_switches(document: &XmpDocument, template: &mut Template) {
    let text_of = |name| document.texts((PHOTO_MECHANIC, name)).first().map(|text| text.trim());
    for mark in MARKS {
        let Some(switch) = text_of(mark.switch) else { continue };
        let property = standard::expect(mark.property);
        template.fields.remove(property);
        template.left_out.unconfirmed.remove(property);
        if !switch.eq_ignore_ascii_case("true") {
            continue;
        }
        let entry = match text_of(mark.number).and_then(|text| text.parse().ok()) {
            Some(0) => Entry { mode: Mode::Clear, ..Entry::default() },
            Some(number) => Entry { value: (mark.text_of)(number).map(Value::Text), ..Entry::default() },
            None => continue,
        };
        template.fields.insert(property, entry);
    }
}
