//! What a column stands for, and the headers by which it is known.

use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

use super::Layout;
use crate::i18n::{self, Language, tr};
use crate::metadata::validate::is_language_tag;
use crate::metadata::{DEFAULT_LANGUAGE, FieldPath, InputError, Step};
use crate::standard::{self, Prop};
use crate::vocab::fold;

pub const FILE_HEADER: &str = "File";
const FILE_HEADERS: [&str; 10] =
    ["file", "filename", "sourcefile", "filepath", "path", "image", "imagename", "imagefile", "picture", "photo"];
/// Headers in use that are no property's name, label or nickname.
const OTHER_HEADERS: [(&str, &str); 8] = [
    ("copyright", "copyrightNotice"),
    ("date", "dateCreated"),
    ("created date", "dateCreated"),
    ("date taken", "dateCreated"),
    ("caption abstract", "description"),
    ("province", "provinceState"),
    ("persons", "personInImageNames"),
    ("alt", "altTextAccessibility"),
];
/// Names of properties in another language that an English table would mean otherwise.
const FALSE_FRIENDS: [&str; 5] = ["note", "site", "signature", "theme", "color"];
const CATEGORIES_PREFIX: &str = "categories:";
const MARK_PREFIX: &str = "mark:";
/// A header must not be able to ask for any number of items.
const MAX_INDEX: usize = 999;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Column {
    pub path: FieldPath,
    /// Nothing for the default language.
    pub language: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Ignored,
    /// The name of the row's picture.
    File,
    Field(Column),
    /// An agency's categories, by name or number.
    Categories(Layout),
    /// Whether the picture has this word among its supplemental categories.
    Mark(&'static str),
}

/// A header without its case, spaces, punctuation and plural.
pub fn key(header: &str) -> String {
    let mut key = fold(header).replace(' ', "");
    key.truncate(key.strip_suffix('s').map_or(key.len(), str::len));
    key
}

/// Where two properties share a header, a name wins over a label, and that over a nickname or a name in XMP.
static BY_HEADER: LazyLock<HashMap<String, Prop>> = LazyLock::new(|| {
    let spellings: [fn(Prop) -> String; 4] =
        [|row| row.xmp_name().1.to_owned(), |row| row.nicknames(), |row| row.label(), |row| row.name.to_owned()];
    let mut known = HashMap::new();
    let usual = OTHER_HEADERS.map(|(header, name)| (key(header), crate::standard::expect(name)));
    // A colleague's table may be in any of the window's languages. Where they collide, English wins.
    let others = Language::ALL[1..].iter().flat_map(|language| [(*language, 1), (*language, 2)]);
    for (language, rank) in others.chain((0..4).map(|rank| (Language::English, rank))) {
        known.extend(usual.iter().filter(|_| rank == 0).cloned());
        for property in standard::properties().iter().rev() {
            let spelled = i18n::speaking(language, || spellings[rank](property));
            let all = spelled.split(|c| c == ',' && rank == 1).filter(|header| !header.is_empty());
            let keys = all.map(key).filter(|key| language == Language::English || !FALSE_FRIENDS.contains(&&**key));
            known.extend(keys.map(|key| (key, property)));
        }
    }
    known
});

/// `description@fr` or `Caption (fr)`.
fn split_language(header: &str) -> Option<(&str, &str)> {
    let (name, tag) = header.split_once('@').or_else(|| header.strip_suffix(')')?.rsplit_once('('))?;
    Some((name.trim(), tag.trim())).filter(|(_, tag)| header.contains('@') || is_language_tag(tag))
}

/// A path whose parts are in words: `Location shown 2 › City` as the window has it, or `Locations Shown[1].City`.
fn member_in_words(header: &str) -> Option<FieldPath> {
    let mut path: Option<FieldPath> = None;
    for part in header.split(['.', '›', '>']).map(str::trim) {
        let member = |name: &str| match &path {
            None => BY_HEADER.get(&key(name)).copied().map(FieldPath::from),
            Some(parent) => {
                let mut members = parent.property().structure()?.allowed();
                let member = members.find(|row| {
                    key(row.name) == key(name)
                        || Language::ALL.iter().any(|one| key(&i18n::speaking(*one, || row.label())) == key(name))
                })?;
                Some(if parent.is_list() { parent.item(0) } else { parent.clone() }.member(member))
            }
        };
        let item = || {
            let (name, index) = match part.strip_suffix(']') {
                Some(open) => open.split_once('[').and_then(|(name, index)| Some((name, index.parse().ok()?)))?,
                None => part
                    .rsplit_once(' ')
                    .and_then(|(name, n)| Some((name, n.parse::<usize>().ok()?.checked_sub(1)?)))?,
            };
            Some(member(name).filter(FieldPath::is_list)?.item(index))
        };
        path = Some(member(part).or_else(item)?);
    }
    path
}

fn path_named(header: &str) -> Result<FieldPath, InputError> {
    let known = |header: &str| BY_HEADER.get(&key(header)).copied();
    // As in `XMP-dc:Subject` and `Keyword 2`.
    let unprefixed = || known(header.rsplit_once(':')?.1).or_else(|| known(header.strip_prefix("IPTC")?));
    let numbered = || known(header.trim_end_matches(|c: char| c.is_ascii_digit())).filter(|row| row.list.is_some());
    let by_words = || known(header).or_else(unprefixed).or_else(numbered).filter(|_| !header.contains('['));
    let in_words = || by_words().map(FieldPath::from).or_else(|| member_in_words(header));
    let path = FieldPath::parse(header).or_else(|error| in_words().ok_or(error))?;
    let is_far = path.steps.iter().any(|step| matches!(step, Step::Item(index) if *index > MAX_INDEX));
    if is_far { Err(InputError::NoSuchItem(path)) } else { Ok(path) }
}

impl Target {
    /// Returns the name that [`Self::chosen`] reads, in any language.
    pub fn name(&self) -> String {
        match self {
            Self::Ignored => String::new(),
            Self::File => FILE_HEADER.to_owned(),
            Self::Field(column) => column.to_string(),
            Self::Categories(layout) => format!("{CATEGORIES_PREFIX}{}", layout.name()),
            Self::Mark(word) => format!("{MARK_PREFIX}{word}"),
        }
    }

    /// Reads the user's choice for a column. An empty name means that the column is ignored.
    pub fn chosen(name: &str) -> Result<Self, InputError> {
        if name.trim().is_empty() {
            return Ok(Self::Ignored);
        }
        for layout in Layout::ALL {
            if name.strip_prefix(CATEGORIES_PREFIX) == Some(layout.name()) {
                return Ok(Self::Categories(layout));
            }
            if let Some(word) = layout.marks().find(|word| name.strip_prefix(MARK_PREFIX) == Some(word)) {
                return Ok(Self::Mark(word));
            }
        }
        Self::named(name)
    }

    /// From a header, or from what the user says that a column is.
    pub fn named(header: &str) -> Result<Self, InputError> {
        let header = header.trim();
        if FILE_HEADERS.contains(&key(header).as_str()) {
            return Ok(Self::File);
        }
        let (name, language) = split_language(header).map_or((header, None), |(name, tag)| (name, Some(tag)));
        let path = path_named(name)?;
        if language.is_some() && !path.property().kind.has_languages() {
            return Err(InputError::NoLanguages(path));
        }
        Ok(Self::Field(Column::new(path, language.unwrap_or(DEFAULT_LANGUAGE))))
    }
}

impl Column {
    pub fn new(path: FieldPath, language: &str) -> Self {
        Self { path, language: (!language.eq_ignore_ascii_case(DEFAULT_LANGUAGE)).then(|| language.to_owned()) }
    }

    /// Puts columns in the order of the forms, and the default language first.
    pub fn order(&self) -> impl Ord + use<> {
        let step = |step: &Step| match step {
            Step::Item(index) => (*index, None),
            Step::Member(member) => (0, Some(*member)),
        };
        (self.path.root, self.path.steps.iter().map(step).collect::<Vec<_>>(), self.language.is_some())
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path.fmt(f)?;
        self.language.iter().try_for_each(|language| write!(f, "@{language}"))
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Ignored => tr!("table-target-ignored"),
            Self::File => tr!("profile-file-name"),
            Self::Field(Column { path, language: None }) => path.label(),
            Self::Field(Column { path, language: Some(language) }) => format!("{} ({language})", path.label()),
            Self::Categories(_) | Self::Mark(_) => super::layout::categories_field().label(),
        })
    }
}
