//! NewsML 1.2, which is also JIS X 7201. Versions 1.0 and 1.1 are read alike.

mod read;
mod topics;
mod write;

pub use read::read;
pub use write::message;

/// The `MetadataType` of the extras.
const EXTRAS: &str = "CutlineProperties";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Text,
    FormalName,
}

/// A property and its path below a `NewsComponent`, in the DTD's order. Where a property has two rows, both are
/// written and the first that has a value is read.
pub const ROWS: [(&str, &[&str], Shape); 15] = [
    ("headline", &["NewsLines", "HeadLine"], Shape::Text),
    ("creatorNames", &["NewsLines", "ByLine"], Shape::Text),
    ("jobtitle", &["NewsLines", "ByLineTitle"], Shape::Text),
    ("creditLine", &["NewsLines", "CreditLine"], Shape::Text),
    ("copyrightNotice", &["NewsLines", "CopyrightLine"], Shape::Text),
    ("usageTerms", &["NewsLines", "RightsLine"], Shape::Text),
    ("title", &["NewsLines", "SlugLine"], Shape::Text),
    ("keywords", &["NewsLines", "KeywordLine"], Shape::Text),
    ("creatorNames", &["AdministrativeMetadata", "Creator", "Party"], Shape::FormalName),
    ("source", &["AdministrativeMetadata", "Source", "Party"], Shape::FormalName),
    ("captionWriter", &["AdministrativeMetadata", "Contributor", "Party"], Shape::FormalName),
    ("usageTerms", &["RightsMetadata", "UsageRights", "Limitations"], Shape::Text),
    ("languageIdentifier", &["DescriptiveMetadata", "Language"], Shape::FormalName),
    ("intellectualGenre", &["DescriptiveMetadata", "Genre"], Shape::FormalName),
    ("dateCreated", &["DescriptiveMetadata", "DateLineDate"], Shape::Text),
];

/// The `Property` names in a `Location`, with the member that each holds. The first for a member is written.
pub const PLACE: [(&str, &str); 10] = [
    ("Country", "countryCode"),
    ("CountryName", "countryName"),
    ("CountryArea", "provinceState"),
    ("City", "city"),
    ("SubLocation", "sublocation"),
    ("WorldRegion", "worldRegion"),
    ("Latitude", "gpsLatitude"),
    ("Longitude", "gpsLongitude"),
    ("CountryCode", "countryCode"),
    ("Area", "provinceState"),
];

/// The `TopicType`s that have a property. The first for a property is written.
pub const TOPICS: [(&str, &str); 5] = [
    ("Person", "personInImageNames"),
    ("Organization", "organisationInImageNames"),
    ("Event", "eventName"),
    ("Company", "organisationInImageNames"),
    ("Organisation", "organisationInImageNames"),
];

/// The `NewsLineType`s that have a property. The first for a property is written.
pub const LINES: [(&str, &str); 4] = [
    ("AdvisoryLine", "instructions"),
    ("SpecialInstructions", "instructions"),
    ("Caption", "description"),
    ("CaptionLine", "description"),
];

/// The rows of a table that are the first for their property.
fn written<'a>(table: &'a [(&'static str, &'static str)]) -> impl Iterator<Item = (&'static str, &'static str)> + 'a {
    table.iter().copied().filter(|row| table.iter().find(|first| first.1 == row.1) == Some(row))
}

fn look_up(table: &[(&'static str, &'static str)], name: &str) -> Option<&'static str> {
    table.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, meaning)| *meaning)
}
