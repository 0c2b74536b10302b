//! One row of the tables: a property, or a member of a structure.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use serde::Deserialize;

use super::Choices;
use crate::i18n::{self, tr};

/// Rows live as long as the program, so a reference is their identity.
pub type Prop = &'static Property;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Property {
    /// The JSON name from IPTC's technical reference.
    pub name: &'static str,
    /// Another spelling that input may use.
    pub alias: Option<&'static str>,
    pub schema: Option<Schema>,
    pub topic: Option<Topic>,
    /// The kind of the value, or of each item where there is a `list`.
    pub kind: Kind<'static>,
    pub list: Option<ListKind>,
    /// The most items that the list may have.
    pub max: Option<usize>,
    pub required: Option<Required>,
    /// A top-level property without which this one makes no sense.
    pub needs: Option<&'static str>,
    /// Whether a typed comma ends a list item. It does not in names, where "Doe, Jane" is one.
    #[serde(default)]
    pub commas: bool,
    /// The number of characters that the standard advises as the most.
    pub advised_length: Option<usize>,
    pub editing: Option<Editing>,
    /// The scheme that values come from. Those in `choices.ron` are offered by name.
    pub vocabulary: Option<&'static str>,
    pub xmp: &'static str,
    pub iim: Option<Iim>,
    /// The version of the standard that added the row; empty for a row outside it.
    #[serde(default)]
    pub since: &'static str,
    #[serde(skip)]
    place: Place,
}

#[derive(Default)]
struct Place {
    order: usize,
    owner: &'static str,
    xmp_name: (&'static str, &'static str),
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
pub enum Schema {
    Core,
    Extension,
    /// The colour label and the tag, as other programs store them.
    Marks,
    /// The datasets of IIM record 2 that the photo standard dropped.
    Wire,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
pub enum Topic {
    Content,
    People,
    Location,
    Things,
    Rights,
    Licensing,
    Administration,
    Regions,
    Marks,
    Routing,
    Timing,
    Updates,
    Production,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
pub enum Kind<'a> {
    Text,
    LongText,
    LangText,
    LongLangText,
    Date,
    /// A whole number that is not negative.
    Integer,
    Number,
    Rating,
    Latitude,
    Longitude,
    Altitude,
    Uri,
    /// A code of this many digits. It is text, because leading zeros count.
    Digits(usize),
    CountryCode,
    Choice,
    Structure(&'a str),
}

/// XMP's unordered and ordered arrays. Cutline keeps the order of both.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
pub enum ListKind {
    Bag,
    Seq,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
pub enum Required {
    /// The structure means nothing without it, so saving is refused.
    Always,
    /// The standard asks for it, but a name alone is still worth keeping, so saving only warns.
    Expected,
}

/// What the window does before it changes a value.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
pub enum Editing {
    ReadOnly,
    Confirmed,
}

/// The dataset of IIM record 2 that mirrors a property.
#[derive(Clone, Copy, Debug, Deserialize)]
pub struct Iim {
    pub dataset: u8,
    pub bytes: usize,
    #[serde(default)]
    pub form: IimForm,
    /// The dataset that holds a date's time.
    pub time: Option<u8>,
}

#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq, Eq)]
pub enum IimForm {
    #[default]
    Text,
    /// Three digits and a colon come first, and do not count towards the limit.
    Attribute,
    /// `IPTC:` comes first, and names may follow the code.
    Subject,
    /// The date, with its time in a dataset of its own.
    DateAndTime,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Structure {
    pub name: &'static str,
    /// The members that stand for a folded item.
    pub summary: Vec<&'static str>,
    #[serde(default)]
    pub holds_any_property: bool,
    pub rule: Option<Rule>,
    pub members: Vec<Property>,
}

/// Checks that span several members.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
pub enum Rule {
    Region,
    Boundary,
    Location,
}

impl Property {
    pub(super) fn place(&mut self, order: usize, owner: &'static str) {
        self.place = Place { order, owner, xmp_name: super::expand(self.xmp) };
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name) || self.alias.is_some_and(|alias| alias.eq_ignore_ascii_case(name))
    }

    /// Whether IPTC Photo Metadata has the row.
    pub fn is_standard(&self) -> bool {
        !matches!(self.schema, Some(Schema::Marks | Schema::Wire))
    }

    /// Whether other programs know it only in IIM. Its XMP name is Cutline's own, for what IIM cannot hold.
    pub fn is_iim_only(&self) -> bool {
        self.xmp.starts_with("cutline:")
    }

    /// Whether the text is a way of storing "no value".
    pub fn is_unset(&self, text: &str) -> bool {
        self.choices().is_some_and(|choices| choices.unset.iter().any(|word| word.eq_ignore_ascii_case(text.trim())))
    }

    fn message_id(&self) -> String {
        format!("{}-{}", self.place.owner, self.name)
    }

    pub fn label(&self) -> String {
        i18n::message(&self.message_id(), None)
    }

    pub fn help(&self) -> String {
        i18n::attribute(&self.message_id(), "help").unwrap_or_default()
    }

    /// What other programs and older versions of the standard call it, with commas between.
    pub fn nicknames(&self) -> String {
        i18n::attribute(&self.message_id(), "also").unwrap_or_default()
    }

    /// The namespace URI and local name.
    pub fn xmp_name(&self) -> (&'static str, &'static str) {
        self.place.xmp_name
    }

    pub fn structure(&self) -> Option<&'static Structure> {
        let Kind::Structure(name) = self.kind else { return None };
        super::structures().iter().find(|structure| structure.name == name)
    }

    /// A member that the code itself names.
    pub fn member(&self, name: &'static str) -> Prop {
        let member = self.structure().and_then(|structure| structure.find(name));
        member.unwrap_or_else(|| panic!("{} has no member {name}", self.name))
    }

    pub fn choices(&self) -> Option<&'static Choices> {
        let name = self.vocabulary?;
        super::CHOICES.iter().find(|choices| choices.name == name)
    }
}

impl Iim {
    pub fn has_dataset(self, number: u8) -> bool {
        number == self.dataset || Some(number) == self.time
    }
}

impl Structure {
    /// Its own members, then the standard's top-level properties if it may hold them.
    pub fn allowed(&'static self) -> impl Iterator<Item = Prop> {
        let others = if self.holds_any_property { super::properties() } else { &[] };
        self.members.iter().chain(others.iter().filter(|property| property.is_standard()))
    }

    pub fn find(&'static self, name: &str) -> Option<Prop> {
        self.allowed().find(|member| member.is_named(name))
    }
}

impl Kind<'_> {
    pub fn has_languages(self) -> bool {
        matches!(self, Self::LangText | Self::LongLangText)
    }

    pub fn is_prose(self) -> bool {
        self == Self::Text || self.is_long() || self.has_languages()
    }

    pub fn is_long(self) -> bool {
        matches!(self, Self::LongText | Self::LongLangText)
    }

    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Integer | Self::Number | Self::Rating | Self::Latitude | Self::Longitude | Self::Altitude)
    }
}

impl Schema {
    pub fn label(self) -> String {
        match self {
            Self::Core => tr!("schema-core"),
            Self::Extension => tr!("schema-extension"),
            Self::Marks => tr!("schema-marks"),
            Self::Wire => tr!("schema-wire"),
        }
    }
}

impl Topic {
    pub fn label(self) -> String {
        match self {
            Self::Content => tr!("topic-content"),
            Self::People => tr!("topic-people"),
            Self::Location => tr!("topic-location"),
            Self::Things => tr!("topic-things"),
            Self::Rights => tr!("topic-rights"),
            Self::Licensing => tr!("topic-licensing"),
            Self::Administration => tr!("topic-administration"),
            Self::Regions => tr!("topic-regions"),
            Self::Marks => tr!("schema-marks"),
            Self::Routing => tr!("topic-routing"),
            Self::Timing => tr!("topic-timing"),
            Self::Updates => tr!("topic-updates"),
            Self::Production => tr!("topic-production"),
        }
    }
}

impl PartialEq for Property {
    fn eq(&self, other: &Self) -> bool {
        self.place.order == other.place.order
    }
}

impl Eq for Property {}

impl PartialOrd for Property {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Property {
    fn cmp(&self, other: &Self) -> Ordering {
        self.place.order.cmp(&other.place.order)
    }
}

impl Hash for Property {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.place.order.hash(state);
    }
}

impl fmt::Debug for Property {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
