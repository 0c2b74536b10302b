//! Sorting and filtering pictures by a small card of each, so that a hundred thousand fit in memory.

use std::cmp::Ordering;
use std::path::Path;

use crate::metadata::{Metadata, Value, display_text, number};
use crate::photo::Photo;
use crate::photo::folder::natural_text_order;
use crate::standard::{Kind, Label, Prop, property};
use crate::vocab::fold;

/// A picture's words, folded for searching.
#[derive(Clone, Default)]
pub struct IndexEntry {
    text: Box<str>,
    /// Where each field's part of the text ends.
    ends: Box<[(Prop, u32)]>,
    captured: Option<Box<str>>,
    marks: Marks,
    has_conflicts: bool,
    has_draft: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// -1 for rejected.
    pub stars: i8,
    pub label: Option<Label>,
    pub is_tagged: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stars {
    #[default]
    Any,
    AtLeast(i8),
    Unrated,
    Rejected,
    NotRejected,
}

/// A picture must meet all of it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Filter {
    /// Each word must be in the file's name or in some field.
    pub text: String,
    pub stars: Stars,
    /// Any of these, where nothing stands for no label.
    pub labels: Vec<Option<Label>>,
    pub empty: Option<Prop>,
    pub tagged: bool,
    pub conflicts: bool,
    pub drafts: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SortKey {
    #[default]
    Name,
    Captured,
    Field(Prop),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SortAndFilter {
    pub filter: Filter,
    pub key: SortKey,
    pub descending: bool,
}

impl Marks {
    pub fn of<'a>(value: impl Fn(Prop) -> Option<&'a Value>) -> Self {
        let text = |name| value(crate::standard::expect(name)).map(Value::text);
        Self {
            stars: text("imageRating").and_then(number::parse).map_or(0, |stars| stars.round().clamp(-1.0, 5.0) as i8),
            label: text("colourLabel").and_then(Label::of),
            is_tagged: text("tagged").is_some_and(|text| text.eq_ignore_ascii_case("true")),
        }
    }
}

/// Numbers keep their signs and points, which folding would drop. A choice is known by its name.
fn searchable(property: Prop, value: &Value, out: &mut String) {
    match value {
        Value::List(items) => items.iter().for_each(|item| searchable(property, item, out)),
        Value::Structure(members) => members.iter().for_each(|(member, value)| searchable(member, value, out)),
        Value::Text(text) if property.kind.is_numeric() => out.extend([" ", text]),
        Value::Text(text) if property.kind == Kind::Choice => *out += &fold(&display_text(property, text)),
        words => words.texts().into_iter().for_each(|text| *out += &fold(text)),
    }
}

impl IndexEntry {
    /// `draft` is what the user sees of a picture that has unsaved changes.
    pub fn of(photo: &Photo, draft: Option<&Metadata>) -> Self {
        let (metadata, mut text) = (draft.unwrap_or(&photo.metadata), String::new());
        let fields = metadata.fields.iter().filter(|(_, value)| !value.is_blank());
        let ends = fields.map(|(property, value)| {
            searchable(property, value, &mut text);
            (*property, text.len() as u32)
        });
        Self {
            ends: ends.collect(),
            text: text.into(),
            captured: photo.facts.captured.as_deref().map(Box::from),
            marks: Marks::of(|property| metadata.get(property)),
            has_conflicts: !photo.conflicts.is_empty(),
            has_draft: draft.is_some(),
        }
    }

    fn field(&self, property: Prop) -> Option<&str> {
        let at = self.ends.iter().position(|(held, _)| *held == property)?;
        let start = at.checked_sub(1).map_or(0, |before| self.ends[before].1);
        self.text.get(start as usize..self.ends[at].1 as usize)
    }
}

impl Filter {
    pub fn is_on(&self) -> bool {
        *self != Self { text: self.text.clone(), ..Self::default() } || !self.text.trim().is_empty()
    }

    fn passes(&self, words: &[&str], path: &Path, card: &IndexEntry) -> bool {
        let has_stars = match self.stars {
            Stars::Any => true,
            Stars::AtLeast(least) => card.marks.stars >= least,
            Stars::Unrated => card.marks.stars == 0,
            Stars::Rejected => card.marks.stars < 0,
            Stars::NotRejected => card.marks.stars >= 0,
        };
        let name = std::cell::LazyCell::new(|| fold(&path.file_name().unwrap_or_default().to_string_lossy()));
        has_stars
            && (self.labels.is_empty() || self.labels.contains(&card.marks.label))
            && self.empty.is_none_or(|property| card.field(property).is_none())
            && (card.marks.is_tagged || !self.tagged)
            && (card.has_conflicts || !self.conflicts)
            && (card.has_draft || !self.drafts)
            && words.iter().all(|word| card.text.contains(word) || name.contains(word))
    }
}

impl SortAndFilter {
    /// Whether the pictures' names alone are not enough.
    pub fn needs_index(&self) -> bool {
        self.filter.is_on() || self.key != SortKey::Name
    }

    /// The places in `paths`, which are in name order, of the pictures to show.
    /// Pictures that lack the value to sort by come last in either direction.
    pub fn order<'a>(&self, paths: &[impl AsRef<Path>], card: impl Fn(usize) -> Option<&'a IndexEntry>) -> Vec<u32> {
        let (text, is_on, date) = (fold(&self.filter.text), self.filter.is_on(), property!("dateCreated"));
        let words: Vec<&str> = text.split_whitespace().collect();
        let passes =
            |at: &usize| !is_on || card(*at).is_some_and(|card| self.filter.passes(&words, paths[*at].as_ref(), card));
        let key = |at: usize| match self.key {
            SortKey::Name => Some(std::borrow::Cow::Borrowed("")),
            // Scans and screenshots have no camera's time.
            SortKey::Captured => card(at)?
                .captured
                .as_deref()
                .map(|time| fold(time).into())
                .or_else(|| Some(card(at)?.field(date)?.into())),
            SortKey::Field(field) if field.kind == Kind::Rating => Some(card(at)?.field(field).unwrap_or("0").into()),
            SortKey::Field(field) => card(at)?.field(field).map(Into::into),
        };
        let is_numeric = matches!(self.key, SortKey::Field(field) if field.kind.is_numeric());
        let number = |text: &str| text.split_whitespace().next().and_then(number::parse).unwrap_or(0.0);
        let keyed = |at| (key(at).map(|text| (if is_numeric { number(&text) } else { 0.0 }, text)), at as u32);
        let mut keyed: Vec<_> = (0..paths.len()).filter(passes).map(keyed).collect();
        keyed.sort_by(|(one, one_at), (other, other_at)| match (one, other) {
            (Some(one), Some(other)) => {
                let order =
                    one.0.total_cmp(&other.0).then_with(|| natural_text_order(one.1.as_bytes(), other.1.as_bytes()));
                let order = order.then(one_at.cmp(other_at));
                if self.descending { order.reverse() } else { order }
            }
            (None, None) => Ordering::Equal,
            _ => other.is_some().cmp(&one.is_some()),
        });
        keyed.into_iter().map(|(_, at)| at).collect()
    }
}
