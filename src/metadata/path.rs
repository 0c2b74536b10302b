//! Addresses in the value tree, written like `locationsShown[0].city`.

use std::fmt;

use super::InputError;
use crate::standard::{self, Prop};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldPath {
    pub root: Prop,
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    Item(usize),
    Member(Prop),
}

impl From<Prop> for FieldPath {
    fn from(root: Prop) -> Self {
        Self { root, steps: Vec::new() }
    }
}

impl FieldPath {
    /// A top-level property by name, where an item or a member will not do.
    pub fn parse_property(name: &str) -> Result<Prop, InputError> {
        let path = Self::parse(name)?;
        if path.steps.is_empty() { Ok(path.root) } else { Err(InputError::MalformedPath(name.to_owned())) }
    }

    /// A member of a list's item may leave out the index, which then is 0.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        // The name must be exact, so that no column of another program's table sets the camera's time by chance.
        if text == standard::capture_time().name {
            return Ok(standard::capture_time().into());
        }
        let malformed = || InputError::MalformedPath(text.to_owned());
        let mut path: Option<Self> = None;
        for part in text.trim().split('.') {
            let (name, index) = part.split_once('[').map_or((part, None), |(name, index)| (name, Some(index)));
            let mut next = match path {
                None => Self::from(resolve(name, standard::properties().iter())?),
                Some(parent) => {
                    let structure = parent.property().structure().ok_or_else(malformed)?;
                    let member = resolve(name, structure.allowed())?;
                    if parent.is_list() { parent.item(0) } else { parent }.member(member)
                }
            };
            if let Some(index) = index {
                let index = index.strip_suffix(']').and_then(|digits| digits.parse().ok());
                next = next.item(index.filter(|_| next.is_list()).ok_or_else(malformed)?);
            }
            path = Some(next);
        }
        path.ok_or_else(malformed)
    }

    pub fn item(&self, index: usize) -> Self {
        self.then(Step::Item(index))
    }

    pub fn member(&self, member: Prop) -> Self {
        self.then(Step::Member(member))
    }

    pub fn then(&self, step: Step) -> Self {
        Self { root: self.root, steps: self.steps.iter().copied().chain([step]).collect() }
    }

    pub fn parent(&self) -> Option<Self> {
        self.steps.split_last().map(|(_, steps)| Self { root: self.root, steps: steps.to_vec() })
    }

    /// The row that describes the value here.
    pub fn property(&self) -> Prop {
        let member = |step: &Step| if let Step::Member(member) = step { Some(*member) } else { None };
        self.steps.iter().rev().find_map(member).unwrap_or(self.root)
    }

    /// Whether this is a whole list rather than one of its items or a single value.
    pub fn is_list(&self) -> bool {
        self.property().list.is_some() && !matches!(self.steps.last(), Some(Step::Item(_)))
    }

    pub fn is_within(&self, outer: &Self) -> bool {
        self.root == outer.root && self.steps.starts_with(&outer.steps)
    }

    /// The path as the window words it: "Location shown 1 › City".
    pub fn label(&self) -> String {
        self.steps.iter().fold(self.root.label(), |label, step| match step {
            Step::Item(index) => format!("{label} {}", index + 1),
            Step::Member(member) => format!("{label} › {}", member.label()),
        })
    }
}

/// The row with this name, or an error that suggests the nearest by name, XMP name or label.
pub(super) fn resolve(name: &str, rows: impl Iterator<Item = Prop>) -> Result<Prop, InputError> {
    let rows: Vec<Prop> = rows.collect();
    rows.iter().copied().find(|row| row.is_named(name)).ok_or_else(|| {
        let typed = name.to_lowercase();
        let likeness = |row: Prop| {
            let label = row.label();
            let nicknames = row.nicknames();
            let spellings = [row.name, &label, row.xmp_name().1, row.xmp].into_iter().chain(nicknames.split(", "));
            spellings.map(|known| strsim::jaro_winkler(&typed, &known.to_lowercase())).fold(0.0, f64::max)
        };
        let nearest = rows.iter().rev().map(|row| (likeness(row), row.name)).max_by(|a, b| a.0.total_cmp(&b.0));
        let suggestion = nearest.filter(|(likeness, _)| *likeness > 0.75).map(|(_, name)| name);
        InputError::UnknownName { name: name.to_owned(), suggestion }
    })
}

impl fmt::Display for FieldPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.root.name)?;
        self.steps.iter().try_for_each(|step| match step {
            Step::Item(index) => write!(f, "[{index}]"),
            Step::Member(member) => write!(f, ".{}", member.name),
        })
    }
}
