//! What a copy leaves out, and the other places in a file where the same can stand.

use std::io::Cursor;

use regex::{Regex, RegexBuilder};

use crate::codec::exif::rebuild::GPS_DIRECTORY;
use crate::codec::mirrors::{MIRRORS, Place};
use crate::codec::position::{has_coordinates, is_position_name, is_position_namespace, may_be_position};
use crate::codec::words;
use crate::container::{self, Source};
use crate::metadata::accents::composed;
use crate::metadata::{FieldPath, Fields, InputError, Metadata, Value};
use crate::photo::document::Document;
use crate::standard::{self, Kind, Prop, property};

const MAKER_NOTES: [u16; 2] = [0x927C, 0xEA1C];
/// Shorter texts turn up everywhere by chance.
const MIN_TEXT_BYTES: usize = 3;
const PLACES: [&str; 9] = [
    "sublocationName",
    "cityName",
    "provinceState",
    "countryName",
    "countryCode",
    "locationsShown",
    "locationCreated",
    "contentLocationCodes",
    "contentLocationNames",
];

/// Fields that are no mirrors of a property, but often say the same.
struct Related {
    property: Prop,
    exif_tags: &'static [u16],
    /// Names in any XMP namespace.
    xmp_names: &'static [&'static str],
}

fn related() -> [Related; 11] {
    let row = |property, exif_tags, xmp_names| Related { property, exif_tags, xmp_names };
    let regions = &["Regions", "RegionInfo"];
    [
        row(property!("description"), &[0x9C9B], &["ImageDescription", "UserComment", "notes", "caption"]),
        row(property!("title"), &[269], &["ImageTitle", "caption"]),
        row(property!("headline"), &[0x9C9F], &[]),
        row(property!("keywords"), &[], &["Keywords"]),
        row(property!("creatorNames"), &[0xA430], &["Artist", "Author", "author", "OwnerName", "CameraOwnerName"]),
        row(property!("copyrightNotice"), &[], &["Copyright"]),
        row(
            property!("dateCreated"),
            &[306, 0x9003, 0x9004, 0x9010, 0x9011, 0x9012, 0x9290, 0x9291, 0x9292],
            &["DateTimeOriginal", "DateTimeDigitized", "DateTime", "CreateDate", "ModifyDate", "DigitalCreationDate"],
        ),
        row(property!("imageRating"), &[], &["Rating", "rating", "RatingPercent"]),
        row(property!("colourLabel"), &[], &["ColorLabel"]),
        row(property!("personInImageNames"), &[], regions),
        row(property!("imageRegion"), &[], regions),
    ]
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Omission {
    /// Coordinates, wherever they stand.
    pub gps: bool,
    /// Properties and members of structures, at any depth.
    pub properties: Vec<Prop>,
}

/// An omission together with the texts that it takes from one picture.
pub(super) struct OmittedValues<'a> {
    omission: &'a Omission,
    pub texts: Vec<(Prop, String)>,
    any_text: Option<Regex>,
}

impl Omission {
    /// `gps`, `location` for coordinates and place names, a property, or a member such as `creatorContactInfo.phonework`.
    pub fn add(&mut self, name: &str) -> Result<(), InputError> {
        match name.trim().to_ascii_lowercase().as_str() {
            "gps" => self.gps = true,
            "location" => {
                self.gps = true;
                self.properties.extend(PLACES.into_iter().filter_map(standard::find));
            }
            _ => self.properties.push(FieldPath::parse(name)?.property()),
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        !self.gps && self.properties.is_empty()
    }

    pub fn takes(&self, property: Prop) -> bool {
        self.properties.contains(&property) || (self.gps && property.xmp.starts_with("exif:GPS"))
    }

    fn kept_fields(&self, fields: &Fields, taken: &mut Vec<(Prop, String)>) -> Fields {
        let mut kept = Fields::new();
        for (property, value) in fields {
            if self.takes(property) {
                collect_prose(property, value, taken);
            } else {
                kept.extend(self.kept_value(property, value, taken).pruned().map(|value| (*property, value)));
            }
        }
        kept
    }

    fn kept_value(&self, property: Prop, value: &Value, taken: &mut Vec<(Prop, String)>) -> Value {
        // A geotagger's keyword or a `geo:` address is nothing but a position. A caption is not ours to cut.
        let is_tag = property.list.is_some() || property.kind == Kind::Uri;
        match value {
            Value::List(items) => {
                Value::List(items.iter().map(|item| self.kept_value(property, item, taken)).collect())
            }
            Value::Structure(fields) => Value::Structure(self.kept_fields(fields, taken)),
            Value::Text(text) if self.gps && is_tag && has_coordinates(text) => Value::Text(String::new()),
            other => other.clone(),
        }
    }

    /// The properties that a copy gets.
    pub fn apply(&self, metadata: &Metadata) -> Metadata {
        Metadata { fields: self.kept_fields(&metadata.fields, &mut Vec::new()) }
    }

    /// The names of the fields in a finished copy that may still give the position which was to be left out.
    pub fn doubtful_fields(&self, copy: &[u8]) -> Vec<String> {
        let read = || {
            let container = container::open(&mut Source::new(Cursor::new(copy)).ok()?, None, &mut Vec::new()).ok()?;
            Document::parse(container, None, Vec::new()).ok()
        };
        let Some(document) = self.gps.then(read).flatten() else { return Vec::new() };
        let mut names = Vec::new();
        for (property, value) in &document.reconciled.metadata.fields {
            if value.texts().into_iter().any(has_coordinates) {
                names.push(property.label());
            }
        }
        for (namespace, name, text) in document.xmp.iter().flatten().flat_map(|packet| packet.leaves()) {
            if may_be_position(namespace, name, text) && !names.iter().any(|known| known == name) {
                names.push(name.to_owned());
            }
        }
        names
    }

    /// `versions` are the picture's values as each of its blocks has them.
    pub(super) fn withheld<'a>(&self, versions: impl Iterator<Item = &'a Fields>) -> OmittedValues<'_> {
        let mut texts = Vec::new();
        for fields in versions {
            self.kept_fields(fields, &mut texts);
        }
        texts.sort();
        texts.dedup();
        let patterns: Vec<String> = texts.iter().map(|(_, text)| words::pattern(&composed(text))).collect();
        let build = || RegexBuilder::new(&patterns.join("|")).case_insensitive(true).build().ok();
        OmittedValues { omission: self, any_text: if texts.is_empty() { None } else { build() }, texts }
    }
}

fn collect_prose(property: Prop, value: &Value, texts: &mut Vec<(Prop, String)>) {
    for item in value.items() {
        match item.fields() {
            Some(fields) => fields.iter().for_each(|(member, value)| collect_prose(member, value, texts)),
            None if property.kind.is_prose() => {
                let telling = item.texts().into_iter().map(str::trim).filter(|text| text.len() >= MIN_TEXT_BYTES);
                texts.extend(telling.map(|text| (property, text.to_owned())));
            }
            None => {}
        }
    }
}

impl OmittedValues<'_> {
    /// Where other programs keep copies of the properties that are left out.
    fn mirror_places(&self) -> impl Iterator<Item = Place> {
        MIRRORS.iter().filter(|mirror| self.omission.takes(mirror.property())).map(|mirror| mirror.place)
    }

    fn related(&self) -> impl Iterator<Item = Related> {
        related().into_iter().filter(|row| self.omission.takes(row.property))
    }

    /// Whether the text repeats something that is left out.
    pub fn is_in(&self, text: &str) -> bool {
        if self.omission.gps && has_coordinates(text) {
            return true;
        }
        match &self.any_text {
            Some(pattern) => pattern.is_match(&composed(text)),
            // There are no texts, or too many for one pattern.
            None => self.texts.iter().any(|(_, withheld)| text.contains(withheld)),
        }
    }

    /// In UTF-8, in Latin-1, or in UTF-16 of either order.
    pub fn is_in_bytes(&self, bytes: &[u8]) -> bool {
        let wide = |unit: fn([u8; 2]) -> u16| {
            String::from_utf16_lossy(&bytes.as_chunks().0.iter().map(|pair| unit(*pair)).collect::<Vec<_>>())
        };
        (self.omission.gps || !self.texts.is_empty())
            && (self.is_in(&String::from_utf8_lossy(bytes))
                || self.is_in(&bytes.iter().copied().map(char::from).collect::<String>())
                || self.is_in(&wide(u16::from_le_bytes))
                || self.is_in(&wide(u16::from_be_bytes)))
    }

    /// A maker note never stays: it can hold positions, places and names in forms that only its maker knows.
    pub fn keeps_tag(&self, tag: u16, kind: u16, value: &[u8]) -> bool {
        let is_text = matches!(kind, 2 | 129) || matches!(tag, 0x9286 | 0x9C9B..=0x9C9F);
        !(MAKER_NOTES.contains(&tag)
            || (self.omission.gps && tag == GPS_DIRECTORY)
            || self.mirror_places().any(|place| matches!(place, Place::Exif(mirror, _) if mirror == tag))
            || self.related().any(|row| row.exif_tags.contains(&tag))
            || (is_text && self.is_in_bytes(value)))
    }

    pub fn drops_xmp(&self, namespace: &str, name: &str) -> bool {
        let is_own = |property: &Prop| property.schema.is_some() && property.xmp_name() == (namespace, name);
        let is_mirror = |place| match place {
            Place::Xmp(mirror) => {
                let (mirror_namespace, mirror_name) = standard::expand(mirror);
                mirror_name == name && mirror_namespace.trim_end_matches('/') == namespace.trim_end_matches('/')
            }
            _ => false,
        };
        (self.omission.gps && (is_position_name(name) || is_position_namespace(namespace)))
            || self.omission.properties.iter().any(is_own)
            || self.mirror_places().any(is_mirror)
            || self.related().any(|row| row.xmp_names.contains(&name))
    }
}
