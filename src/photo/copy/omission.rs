//! What a copy leaves out, and the other places in a file where the same can stand.

use regex::{Regex, RegexBuilder};

use crate::codec::exif::rebuild::GPS_DIRECTORY;
use crate::codec::words;
use crate::metadata::{FieldPath, Fields, InputError, Metadata, Value};
use crate::standard::{self, Prop};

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

/// A property, the tags of Exif that say the same, and the names that other programs give it in any XMP namespace.
const TWINS: [(&str, &[u16], &[&str]); 12] = [
    ("description", &[270, 0x9286, 0x9C9B, 0x9C9C, 0x9C9F], &["ImageDescription", "UserComment", "notes", "caption"]),
    ("title", &[269, 0x9C9B, 0xA436], &["ImageTitle", "caption"]),
    ("headline", &[0x9C9F], &[]),
    (
        "keywords",
        &[0x9C9E],
        &["hierarchicalSubject", "weightedFlatSubject", "TagsList", "LastKeywordXMP", "LastKeywordIPTC", "Keywords"],
    ),
    ("creatorNames", &[315, 0x9C9D, 0xA430, 0xA437], &["Artist", "Author", "author", "OwnerName", "CameraOwnerName"]),
    ("copyrightNotice", &[33432], &["Copyright"]),
    (
        "dateCreated",
        &[306, 0x9003, 0x9004, 0x9010, 0x9011, 0x9012, 0x9290, 0x9291, 0x9292],
        &["DateTimeOriginal", "DateTimeDigitized", "DateTime", "CreateDate", "ModifyDate", "DigitalCreationDate"],
    ),
    ("imageRating", &[18246, 18249], &["Rating", "rating", "RatingPercent", "Prefs"]),
    ("colourLabel", &[], &["ColorClass", "ColorLabel", "Prefs"]),
    ("tagged", &[], &["Prefs"]),
    ("personInImageNames", &[], &["Regions", "RegionInfo"]),
    ("imageRegion", &[], &["Regions", "RegionInfo"]),
];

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

fn is_position(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    name.starts_with("gps")
        || ["latitude", "longitude", "longtitude", "altitude"].iter().any(|word| name.contains(word))
        || ["lat", "lon", "long", "lng", "geolocation", "locationiso6709"].contains(&name.as_str())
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
        self.properties.contains(&property) || (self.gps && is_position(property.name))
    }

    fn kept_fields(&self, fields: &Fields, taken: &mut Vec<(Prop, String)>) -> Fields {
        let mut kept = Fields::new();
        for (property, value) in fields {
            if self.takes(property) {
                collect_prose(property, value, taken);
            } else {
                kept.extend(self.kept_value(value, taken).pruned().map(|value| (*property, value)));
            }
        }
        kept
    }

    fn kept_value(&self, value: &Value, taken: &mut Vec<(Prop, String)>) -> Value {
        match value {
            Value::List(items) => Value::List(items.iter().map(|item| self.kept_value(item, taken)).collect()),
            Value::Structure(fields) => Value::Structure(self.kept_fields(fields, taken)),
            other => other.clone(),
        }
    }

    /// The properties that a copy gets.
    pub fn apply(&self, metadata: &Metadata) -> Metadata {
        Metadata { fields: self.kept_fields(&metadata.fields, &mut Vec::new()) }
    }

    /// `versions` are the picture's values as each of its blocks has them.
    pub(super) fn withheld<'a>(&self, versions: impl Iterator<Item = &'a Fields>) -> OmittedValues<'_> {
        let mut texts = Vec::new();
        versions.for_each(|fields| drop(self.kept_fields(fields, &mut texts)));
        texts.sort();
        texts.dedup();
        let patterns: Vec<String> = texts.iter().map(|(_, text)| words::pattern(text)).collect();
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
    fn duplicates(&self) -> impl Iterator<Item = (&'static [u16], &'static [&'static str])> {
        let is_taken = |name: &str| standard::find(name).is_some_and(|property| self.omission.takes(property));
        TWINS.into_iter().filter(move |(name, ..)| is_taken(name)).map(|(_, tags, names)| (tags, names))
    }

    pub fn is_in(&self, text: &str) -> bool {
        match &self.any_text {
            Some(pattern) => pattern.is_match(text),
            // There are no texts, or too many for one pattern.
            None => self.texts.iter().any(|(_, withheld)| text.contains(withheld)),
        }
    }

    /// In UTF-8, in Latin-1, or in UTF-16 of either order.
    pub fn is_in_bytes(&self, bytes: &[u8]) -> bool {
        let wide = |unit: fn([u8; 2]) -> u16| {
            String::from_utf16_lossy(&bytes.as_chunks().0.iter().map(|pair| unit(*pair)).collect::<Vec<_>>())
        };
        !self.texts.is_empty()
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
            || self.duplicates().any(|(tags, _)| tags.contains(&tag))
            || (is_text && self.is_in_bytes(value)))
    }

    pub fn drops_xmp(&self, namespace: &str, name: &str) -> bool {
        let is_own = |property: &Prop| property.schema.is_some() && property.xmp_name() == (namespace, name);
        (self.omission.gps && (is_position(name) || namespace.contains("wgs84")))
            || self.omission.properties.iter().any(is_own)
            || self.duplicates().any(|(_, names)| names.contains(&name))
    }
}
