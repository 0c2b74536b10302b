//! Photo Mechanic's stationery and Bridge's metadata templates, both of which are XMP.

use super::template::{Entry, Mode, Template};
use crate::codec::xmp::{Stored, XmpDocument, XmpError};
use crate::metadata::{Metadata, Value};
use crate::standard::{self, IimForm, property};

const PHOTO_MECHANIC: &str = "http://ns.camerabits.com/photomechanic/1.0/";

pub fn parse(bytes: &[u8]) -> Result<Template, XmpError> {
    let document = XmpDocument::parse(&Stored { packet: bytes.to_vec(), extension: None }, &mut Vec::new())?;
    let mut template = Template::replacing(&Metadata { fields: document.values() }, standard::properties());
    let texts = |name| document.texts((PHOTO_MECHANIC, name));
    // Photo Mechanic lists the ticked fields by their IIM numbers: the record times 256, plus the dataset.
    let ids = |name| {
        texts(name)
            .iter()
            .filter_map(|id| u16::from_str_radix(id.trim().trim_start_matches("0x"), 16).ok())
            .collect::<Vec<_>>()
    };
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
            // An empty date may mean "the camera's", so it never clears one.
            (None, is_merged) => (!is_merged && iim.form != IimForm::DateAndTime)
                .then(|| Entry { mode: Mode::Clear, ..Entry::default() }),
        };
        template.fields.extend(entry.filter(|_| ticked.contains(&id)).map(|entry| (property, entry)));
    }
    if let Some(switch) = texts("RatingApply").first() {
        let stars = texts("RatingEval").first().and_then(|text| text.trim().parse::<u8>().ok());
        let mode = if stars == Some(0) { Mode::Clear } else { Mode::Replace };
        let entry = Entry { mode, value: stars.map(|stars| Value::Text(stars.to_string())), remove: Vec::new() };
        template.fields.remove(property("imageRating"));
        template.fields.extend(switch.eq_ignore_ascii_case("true").then(|| (property("imageRating"), entry)));
    }
    Ok(template)
}
