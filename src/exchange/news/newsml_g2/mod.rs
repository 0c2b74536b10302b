//! NewsML-G2: written as 2.23, and read in any 2.x version.

mod concepts;
mod read;
mod subjects;
mod write;

pub use read::read;
pub use write::{item, message, package};

const NAMESPACE: &str = "http://iptc.org/std/nar/2006-10-01/";
/// The scheme of the few codes that Cutline needs and IPTC does not define.
const OWN_SCHEME: &str = "urn:cutline:newsml:1.0/";
const EXTRA: &str = "cutline:property";
/// How the `id` starts that tells Location Created from the `located` that holds the city and country fields.
const CREATED_ID: &str = "location-created";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Rights,
    Item,
    /// The two groups of `contentMeta`, which the schema keeps in this order.
    Administrative,
    Descriptive,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Line,
    Block,
    /// A person or an organisation, with a `name`.
    Party,
    /// The value is in this attribute.
    Attribute(&'static str),
    /// A code, as a QCode or a URI. Only versions after 2.23 have these elements, so they are only read.
    Code,
}

/// A property that is one element, or one for each item or language.
pub struct Row {
    pub property: &'static str,
    pub section: Section,
    pub element: &'static str,
    pub shape: Shape,
    /// The attribute that says which kind of the element it is, and the QCode that is written there.
    pub role: (&'static str, &'static str),
    /// The codes that are read there, the best first. Empty means no role, and `*` any.
    pub roles_read: &'static [&'static str],
}

const fn row(property: &'static str, section: Section, element: &'static str, shape: Shape) -> Row {
    Row { property, section, element, shape, role: ("role", ""), roles_read: &["*"] }
}

impl Row {
    const fn role(self, attribute: &'static str, written: &'static str, read: &'static [&'static str]) -> Self {
        Self { role: (attribute, written), roles_read: read, ..self }
    }
}

impl Section {
    pub fn element(self) -> &'static str {
        match self {
            Self::Rights => "rightsInfo",
            Self::Item => "itemMeta",
            Self::Administrative | Self::Descriptive => "contentMeta",
        }
    }
}

/// In the schema's order. Where a property has two rows, both are written and the first that has a value is read.
pub const ROWS: [Row; 20] = {
    use Section::{Administrative, Descriptive, Item, Rights};
    use Shape::{Attribute, Block, Code, Line, Party};
    [
        row("copyrightNotice", Rights, "copyrightNotice", Block),
        row("usageTerms", Rights, "usageTerms", Block),
        row("webstatementRights", Rights, "link", Attribute("href")).role(
            "rel",
            "irel:rightspolicy",
            &["rightspolicy"],
        ),
        row("dataMining", Rights, "dataMining", Code),
        row("title", Item, "title", Line),
        row("instructions", Item, "edNote", Block),
        row("urgency", Administrative, "urgency", Line),
        row("dateCreated", Administrative, "contentCreated", Line),
        row("digitalSourceType", Administrative, "digitalSourceType", Code),
        row("source", Administrative, "infoSource", Party).role(
            "role",
            "isrol:contentSource",
            &["contentsource", "source", "origprov", "originfo", "provider", "supplier", ""],
        ),
        row("creatorNames", Administrative, "creator", Party),
        row("captionWriter", Administrative, "contributor", Party).role(
            "role",
            "ctrol:descrWriter",
            &["descrwriter", "capwriter", "captionwriter", ""],
        ),
        row("jobid", Administrative, "altId", Line).role(
            "type",
            "cutline:jobid",
            &["jobid", "otr", "orgtransref", "systemref"],
        ),
        row("languageIdentifier", Descriptive, "language", Attribute("tag")),
        row("keywords", Descriptive, "keyword", Line),
        row("title", Descriptive, "slugline", Line),
        row("headline", Descriptive, "headline", Line).role("role", "", &["", "main", "*"]),
        row("creatorNames", Descriptive, "by", Line),
        row("creditLine", Descriptive, "creditline", Line),
        row("description", Descriptive, "description", Block).role(
            "role",
            "drol:caption",
            &["caption", "", "summary", "*"],
        ),
    ]
};

/// The members of the creator's contact details, each with its path below `contactInfo`, in the schema's order.
pub const CONTACT: [(&str, &[&str]); 8] = [
    ("emailwork", &["email"]),
    ("phonework", &["phone"]),
    ("weburlwork", &["web"]),
    ("address", &["address", "line"]),
    ("city", &["address", "locality", "name"]),
    ("region", &["address", "area", "name"]),
    ("country", &["address", "country", "name"]),
    ("postalCode", &["address", "postalCode"]),
];
