//! Photo Mechanic's stationery and Bridge's metadata templates, both of which are XMP.

use super::template::{Entry, Mode, Template};
use crate::codec::xmp::{Stored, XmpDocument, XmpError};
use crate::metadata::{Metadata, Value};
use crate::standard::{self, IimForm, Label, property};

const PHOTO_MECHANIC: &str = "http://ns.camerabits.com/photomechanic/1.0/";

type ReadMark = fn(u8) -> Option<String>;

/// Each mark with its switch, the property that holds its number, and what a number above 0 means.
const MARKS: [(&str, &str, &str, ReadMark); 3] = [
    ("imageRating", "RatingApply", "RatingEval", |stars| Some(stars.to_string())),
    ("colourLabel", "ColorClassApply", "ColorClassEval", |class| {
        Label::class_name(&class.to_string()).map(str::to_owned)
    }),
    ("tagged", "TagApply", "TagEval", |_| Some("True".to_owned())),
];

pub fn parse(bytes: &[u8]) -> Result<Template, XmpError> {
    let document = XmpDocument::parse(&Stored { packet: bytes.to_vec(), extension: None }, &mut Vec::new())?;
    let mut template = Template::replacing(&Metadata { fields: document.values() }, standard::properties());
    let texts = |name| document.texts((PHOTO_MECHANIC, name));
    // Photo Mechanic lists the ticked fields by their IIM numbers: the record times 256, plus the dataset.
    let ids = |name| {
        texts(name)
            .iter()
            .filter_map(|id| u16::from_str_radix(id.trim().trim_start_matches("0x"), 16).ok())
            // The three boxes for supplemental categories are told apart by the highest digit.
            .map(|id| if id < 0x8000 { id & 0xFFF } else { id })
            .collect::<Vec<_>>()
    };
    let status = Value::from_texts(property!("editStatus"), texts("EditStatus"));
    template
        .fields
        .extend(status.map(|value| (property!("editStatus"), Entry { value: Some(value), ..Entry::default() })));
    let (ticked, merged) = (ids("FieldsToApply"), ids("FieldsToMerge"));
    for (property, iim) in standard::properties()
        .iter()
        .filter(|_| !ticked.is_empty())
        .filter_map(|property| Some((property, property.iim?)))
    {
        let (id, entry) = (0x200 | u16::from(iim.dataset), template.fields.remove(property));
        let entry = match (entry, merged.contains(&id)) {
            (Some(entry), true) => Some(Entry { mode: Mode::Append, ..entry }),
            (Some(entry), false) => Some(entry),
            // An empty date may mean "the camera's", and XMP has no name for most wire fields, so neither clears.
            (None, is_merged) => (!is_merged && !property.is_iim_only() && iim.form != IimForm::DateAndTime)
                .then(|| Entry { mode: Mode::Clear, ..Entry::default() }),
        };
        template.fields.extend(entry.filter(|_| ticked.contains(&id)).map(|entry| (property, entry)));
    }
    for (name, switch, value, read) in MARKS {
        let Some(is_on) = texts(switch).first().map(|switch| switch.trim().eq_ignore_ascii_case("true")) else {
            continue;
        };
        let entry = texts(value).first().and_then(|text| text.trim().parse().ok()).map(|number| match number {
            0 => Entry { mode: Mode::Clear, ..Entry::default() },
            number => Entry { value: read(number).map(Value::Text), ..Entry::default() },
        });
        template.fields.remove(crate::standard::expect(name));
        template.fields.extend(entry.filter(|_| is_on).map(|entry| (crate::standard::expect(name), entry)));
    }
    Ok(template)
}
