//! Lightroom Classic's metadata presets (`.lrtemplate`). A preset holds only the fields that were ticked.

use std::fmt;

use super::lua::{self, Lua, LuaError};
use super::template::{Entry, Mode, Template};
use crate::codec::text::plain_lines;
use crate::i18n::tr;
use crate::metadata::{Fields, Value};
use crate::standard::{self, Prop, property};

const PREFIX: &str = "com.adobe.";

/// Lightroom's name for each field, and ours.
const FIELDS: [(&str, &str); 43] = [
    ("title", "title"),
    ("caption", "description"),
    ("headline", "headline"),
    ("keywords", "keywords"),
    ("altTextAccessibility", "altTextAccessibility"),
    ("extDescrAccessibility", "extDescrAccessibility"),
    ("copyright", "copyrightNotice"),
    ("rightsUsageTerms", "usageTerms"),
    ("copyrightInfoURL", "webstatementRights"),
    ("creator", "creatorNames"),
    ("creatorJobTitle", "jobtitle"),
    ("descriptionWriter", "captionWriter"),
    ("iptcSubjectCode", "subjectCodes"),
    ("intellectualGenre", "intellectualGenre"),
    ("scene", "sceneCodes"),
    ("category", "category"),
    ("supplementalCategories", "supplementalCategories"),
    ("dateCreated", "dateCreated"),
    ("location", "sublocationName"),
    ("city", "cityName"),
    ("state", "provinceState"),
    ("country", "countryName"),
    ("isoCountryCode", "countryCode"),
    ("jobIdentifier", "jobid"),
    ("instructions", "instructions"),
    ("provider", "creditLine"),
    ("source", "source"),
    ("rating", "imageRating"),
    ("colorLabels", "colourLabel"),
    ("event", "eventName"),
    ("personInImage", "personInImageNames"),
    ("organisationInImageName", "organisationInImageNames"),
    ("organisationInImageCode", "organisationInImageCodes"),
    ("additionalModelInfo", "additionalModelInfo"),
    ("modelAge", "modelAges"),
    ("minorModelAgeDisclosure", "minorModelAgeDisclosure"),
    ("modelReleaseStatus", "modelReleaseStatus"),
    ("modelReleaseID", "modelReleaseDocuments"),
    ("propertyReleaseStatus", "propertyReleaseStatus"),
    ("propertyReleaseID", "propertyReleaseDocuments"),
    ("imageSupplierImageId", "imageSupplierImageId"),
    ("digitalSourceType", "digitalSourceType"),
    ("iptcPersonShown", "personInImageNames"),
];

/// The same for the members of the creator's contact information.
const CONTACT: [(&str, &str); 8] = [
    ("creatorAddress", "address"),
    ("creatorCity", "city"),
    ("creatorState", "region"),
    ("creatorZip", "postalCode"),
    ("creatorCountry", "country"),
    ("creatorWorkPhone", "phonework"),
    ("creatorWorkEmail", "emailwork"),
    ("creatorWorkWebsite", "weburlwork"),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PresetError {
    Lua(LuaError),
    /// Develop settings, export settings and the like have the same kind of file.
    NotMetadata,
}

fn our_name(table: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    table.iter().find(|(theirs, _)| theirs.eq_ignore_ascii_case(name)).map(|(_, ours)| *ours)
}

/// The texts of a value that is one text or a list of them.
fn texts_of(value: &Lua) -> Option<Vec<String>> {
    let text_of = |item: &Lua| if let Lua::Text(text) = item { Some(plain_lines(text)) } else { None };
    match value {
        Lua::Table(items) => items.iter().map(|(_, item)| text_of(item)).collect(),
        single => Some(vec![text_of(single)?]),
    }
}

/// Lightroom writes a keyword with its parents as `child < parent`, `parent > child` or `parent|child`.
fn without_parents(keyword: &str) -> &str {
    let child = keyword.split('<').next().unwrap_or(keyword);
    child.rsplit(['>', '|']).next().unwrap_or(child)
}

fn entry_for(property: Prop, texts: &[String]) -> Entry {
    let is_keywords = property == property!("keywords");
    let separators: &[char] = match property.list {
        None => &[],
        Some(_) if property.commas => &[',', ';'],
        Some(_) => &[';'],
    };
    let items = texts.iter().flat_map(|text| text.split(separators));
    let items = items.map(|item| if is_keywords { without_parents(item) } else { item }).map(str::trim);
    let is_no_stars = |item: &str| property == property!("imageRating") && item == "0";
    let value = Value::from_texts(property, items.filter(|item| !is_no_stars(item)));
    let mode = match value {
        None => Mode::Clear,
        // Lightroom adds a preset's keywords to the picture's own.
        Some(_) if is_keywords => Mode::Append,
        Some(_) => Mode::Replace,
    };
    Entry { mode, value, remove: Vec::new() }
}

/// The members that the preset lacks stay as the picture has them.
fn contact_entry(members: Fields) -> Entry {
    let is_whole = members.len() == CONTACT.len();
    let value = Value::Structure(members).pruned();
    let mode = match value {
        None if is_whole => Mode::Clear,
        Some(_) if is_whole => Mode::Replace,
        _ => Mode::Append,
    };
    Entry { mode, value, remove: Vec::new() }
}

pub fn parse(text: &str) -> Result<Template, PresetError> {
    let preset = lua::parse(text).map_err(PresetError::Lua)?;
    let is_metadata = matches!(preset.get("type"), Some(Lua::Text(kind)) if kind.eq_ignore_ascii_case("Metadata"));
    let (true, Some(Lua::Table(values))) = (is_metadata, preset.get("value")) else {
        return Err(PresetError::NotMetadata);
    };
    let mut template = Template::default();
    let mut members = Fields::new();
    let contact = property!("creatorContactInfo");
    for (key, value) in values {
        // The preset's own id stands among its fields.
        let Some(key) = key.as_deref().filter(|key| *key != "uuid" && *value != Lua::Nil) else { continue };
        let name = key.strip_prefix(PREFIX).unwrap_or(key);
        match (texts_of(value), our_name(&FIELDS, name), our_name(&CONTACT, name)) {
            (Some(texts), Some(ours), _) => {
                let property = standard::expect(ours);
                template.fields.insert(property, entry_for(property, &texts));
            }
            (Some(texts), _, Some(ours)) => {
                members.insert(contact.member(ours), Value::Text(texts.join("\n")));
            }
            _ => template.left_out.unknown.push(name.to_owned()),
        }
    }
    if !members.is_empty() {
        template.fields.insert(contact, contact_entry(members));
    }
    // Lightroom has no variables, so its braces are text.
    Ok(template.escaped())
}

impl fmt::Display for PresetError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lua(error) => error.fmt(f),
            Self::NotMetadata => f.write_str(&tr!("preset-not-metadata")),
        }
    }
}

impl std::error::Error for PresetError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Lua(error) => Some(error),
            Self::NotMetadata => None,
        }
    }
}

#[cfg(test)]
#[test]
fn every_field_of_a_preset_reaches_a_property() {
    let names = FIELDS.iter().chain(&CONTACT).map(|(name, _)| format!("[\"{PREFIX}{name}\"] = \"1\","));
    let template = parse(&format!("s = {{ type = 'Metadata', value = {{ {} }} }}", names.collect::<String>())).unwrap();
    assert_eq!(template.left_out.unknown, [""; 0]);
    assert!(template.fields.values().all(|entry| entry.value.is_some()));
}
