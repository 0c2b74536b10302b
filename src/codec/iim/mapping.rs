//! Between datasets and the properties that the tables pair them with. The block must be in UTF-8.

use std::collections::{HashMap, HashSet};

use super::datasets::{APPLICATION, IimBlock};
use crate::codec::mirrors::{Change, MIRRORS, Mirrored, Place};
use crate::codec::printable;
use crate::metadata::accents::is_same_text;
use crate::metadata::date::{Date, Time};
use crate::metadata::{Fields, Value};
use crate::standard::{self, Iim, IimForm, ListKind, Prop};

/// Object attribute, by-line title and caption writer may be repeated in IIM, while XMP has one of each.
const REPEATABLE_IN_IIM_ONLY: [u8; 3] = [4, 85, 122];
const SUBJECT_REFERENCE: u8 = 12;
/// The bytes before an attribute's name: three digits and a colon.
const ATTRIBUTE_NUMBER: usize = 4;
const SUBJECT_PREFIX: &str = "IPTC:";
/// A location's code and name, and a reference's service, date and number, must follow each other.
const REPEATED_TOGETHER: [&[u8]; 2] = [&[26, 27], &[45, 47, 50]];

impl IimBlock {
    fn texts(&self, dataset: u8) -> impl Iterator<Item = String> {
        self.all(APPLICATION, dataset)
            .map(|data| printable(&String::from_utf8_lossy(data)))
            .filter(|text| !text.is_empty())
    }

    pub fn values(&self) -> Fields {
        standard::properties().iter().filter_map(|property| Some((property, self.value(property)?))).collect()
    }

    fn value(&self, property: Prop) -> Option<Value> {
        let iim = property.iim?;
        let read = |text: String| match iim.form {
            IimForm::Text => Some(text).filter(|text| !property.is_unset(text)),
            IimForm::Attribute => Some(without_attribute_number(&text).to_owned()),
            IimForm::Subject => Some(text.split(':').nth(1).unwrap_or(&text).to_owned()),
            IimForm::DateAndTime => self.date(iim, &text),
        };
        Value::from_texts(property, self.texts(iim.dataset).filter_map(read))
    }

    fn date(&self, iim: Iim, day: &str) -> Option<String> {
        let Ok(mut date) = Date::parse(day) else {
            // Zeros say "unknown"; any other text is someone's words.
            return day.contains(|c: char| c.is_alphanumeric() && c != '0').then(|| day.to_owned());
        };
        if date.day.is_some() && date.time.is_none() {
            date.time =
                iim.time.and_then(|dataset| self.texts(dataset).next()).and_then(|time| Time::parse(&time).ok());
        }
        Some(date.to_string())
    }

    /// Writes a property, cut between characters to its dataset's limit.
    pub fn set(&mut self, property: Prop, value: Option<&Value>) {
        let Some(iim) = property.iim else { return };
        let texts = value.into_iter().flat_map(Value::items).map(Value::text);
        let written: Vec<String> = match iim.form {
            IimForm::Text => texts.map(|text| cut(text, iim.bytes).to_owned()).collect(),
            IimForm::Attribute => texts.map(|text| format!("000:{}", cut(text, iim.bytes))).collect(),
            IimForm::Subject => self.subject_references(iim, texts),
            IimForm::DateAndTime => {
                let date = value.and_then(|value| Date::parse(value.text()).ok());
                let time = date.as_ref().and_then(|date| date.time.as_ref()).map(|time| {
                    // A zone that nobody gave is left out rather than made up.
                    let zone = time.zone.map(|zone| zone.offset_text("")).unwrap_or_default();
                    format!("{:02}{:02}{:02}{zone}", time.hour, time.minute, time.second.unwrap_or(0))
                });
                if let Some(dataset) = iim.time {
                    self.replace(APPLICATION, dataset, time.map(String::into_bytes));
                }
                let day =
                    |date: Date| format!("{:04}{:02}{:02}", date.year, date.month.unwrap_or(0), date.day.unwrap_or(0));
                date.map(day).into_iter().collect()
            }
        };
        self.replace(
            APPLICATION,
            iim.dataset,
            written.into_iter().filter(|text| !text.is_empty()).map(String::into_bytes),
        );
        self.regroup(iim.dataset);
    }

    /// Each copy of a dataset of record 2, exactly as it is.
    pub fn stored_texts(&self, dataset: u8) -> Vec<String> {
        self.all(APPLICATION, dataset).map(|data| String::from_utf8_lossy(data).into_owned()).collect()
    }

    /// Puts back what [`Self::stored_texts`] gave.
    pub fn restore(&mut self, dataset: u8, texts: &[String]) {
        self.replace(APPLICATION, dataset, texts.iter().map(|text| text.clone().into_bytes()));
        self.regroup(dataset);
    }

    fn regroup(&mut self, dataset: u8) {
        if let Some(group) = REPEATED_TOGETHER.iter().find(|group| group.contains(&dataset)) {
            self.interleave(group);
        }
    }

    /// The values of the block's mirrors.
    pub fn mirrored(&self) -> Vec<Mirrored> {
        let read = MIRRORS.iter().filter_map(|mirror| match mirror.place {
            Place::Iim(dataset) => mirror.read(&[self.texts(dataset).next()?]),
            _ => None,
        });
        read.collect()
    }

    /// Brings the block's mirrors of the edited properties in step with them.
    pub fn follow(&mut self, change: &Change) {
        for mirror in change.mirrors() {
            let Place::Iim(dataset) = mirror.place else { continue };
            let old: Vec<String> = self.texts(dataset).collect();
            if let Some(new) = mirror.follow(&old, change).filter(|_| !old.is_empty()) {
                self.replace(APPLICATION, dataset, new.into_iter().map(String::into_bytes));
            }
        }
    }

    /// The datasets that can say more than their property does: repeats, and the providers and names of codes.
    pub fn details(&self) -> Self {
        let mut details = Self::default();
        for dataset in REPEATABLE_IN_IIM_ONLY.into_iter().chain([SUBJECT_REFERENCE]) {
            details.replace(APPLICATION, dataset, self.texts(dataset).map(|text| text.replace('\n', " ").into_bytes()));
        }
        details
    }

    /// A new block of these values. Where `original` says the same in more detail, the details are kept.
    pub fn of_values(values: &Fields, original: &Self) -> Self {
        let mut block = Self::default();
        for (property, value) in values {
            let Some(iim) = property.iim else { continue };
            let says_the_same = || original.value(property).is_some_and(|old| is_copy_of(property, value, &old));
            let keeps_repeats = REPEATABLE_IN_IIM_ONLY.contains(&iim.dataset) && says_the_same();
            if keeps_repeats || iim.dataset == SUBJECT_REFERENCE {
                let within_limit = |text: String| match iim.form {
                    IimForm::Attribute if without_attribute_number(&text) == text => {
                        format!("000:{}", cut(&text, iim.bytes))
                    }
                    IimForm::Attribute => cut(&text, ATTRIBUTE_NUMBER + iim.bytes).to_owned(),
                    _ => cut(&text, iim.bytes).to_owned(),
                };
                block.replace(
                    APPLICATION,
                    iim.dataset,
                    original.texts(iim.dataset).map(within_limit).map(String::into_bytes),
                );
            }
            if !keeps_repeats {
                block.set(property, Some(value));
            }
        }
        block
    }

    /// A code that stays keeps the provider and names that it had.
    fn subject_references<'a>(&self, iim: Iim, codes: impl Iterator<Item = &'a str>) -> Vec<String> {
        let mut had: HashMap<String, Vec<String>> = HashMap::new();
        for reference in self.texts(iim.dataset) {
            if let Some(code) = reference.split(':').nth(1) {
                had.entry(code.to_owned()).or_default().push(reference);
            }
        }
        // Two providers may use one number, so each reference is given out once.
        let reference = |code: &str| match had.get_mut(code).filter(|references| !references.is_empty()) {
            Some(references) => references.remove(0),
            None if code.contains(':') => cut(code, iim.bytes).to_owned(),
            None => cut(&format!("{SUBJECT_PREFIX}{code}"), iim.bytes).to_owned(),
        };
        codes.map(reference).collect()
    }
}

/// Texts in order, so that those which a copy was made from are found without comparing each with each.
struct Originals<'a>(Iim, Vec<(&'a str, &'a str)>);

impl<'a> Originals<'a> {
    fn new(iim: Iim, wholes: impl Iterator<Item = &'a str>) -> Self {
        let keys = |whole: &'a str| {
            let code = whole.trim().split(':').nth(1).filter(|_| matches!(iim.form, IimForm::Subject));
            [whole.trim()].into_iter().chain(code).map(move |key| (key, whole))
        };
        let mut keyed: Vec<_> = wholes.flat_map(keys).collect();
        keyed.sort_unstable();
        keyed.dedup();
        Self(iim, keyed)
    }

    fn of(&self, copy: &str) -> impl Iterator<Item = &'a str> {
        let from = self.1.partition_point(|(key, _)| *key < copy);
        let candidates = self.1[from..].iter().take_while(move |(key, _)| key.starts_with(copy));
        candidates.map(|(_, whole)| *whole).filter(move |whole| is_text_copy(self.0, whole, copy))
    }
}

fn cut(text: &str, limit: usize) -> &str {
    &text[..text.floor_char_boundary(limit)]
}

fn without_attribute_number(text: &str) -> &str {
    let numbered = text.split_once(':').filter(|(number, _)| number.len() == 3 && number.parse::<u16>().is_ok());
    numbered.map_or(text, |(_, name)| name)
}

/// Whether IIM can hold the value whole.
pub fn fits(property: Prop, value: &Value) -> bool {
    property.iim.is_some_and(|iim| {
        value.items().iter().map(Value::text).all(|text| match iim.form {
            IimForm::DateAndTime => Date::parse(text).is_ok(),
            IimForm::Subject => SUBJECT_PREFIX.len() + text.len() <= iim.bytes,
            IimForm::Text | IimForm::Attribute => text.len() <= iim.bytes,
        })
    })
}

/// Whether the value comes back from IIM exactly as it is.
fn keeps_exactly(property: Prop, value: &Value) -> bool {
    let mut block = IimBlock::default();
    block.set(property, Some(value));
    block.value(property).as_ref() == Some(value)
}

/// The value for XMP: none where IIM alone is its place, and holds it whole.
pub fn left_for_xmp(property: Prop, value: Option<&Value>, has_iim: bool) -> Option<&Value> {
    value.filter(|value| !(has_iim && property.is_iim_only() && keeps_exactly(property, value)))
}

/// Whether `copy` is what IIM's limits make of `whole`.
fn is_text_copy(iim: Iim, whole: &str, copy: &str) -> bool {
    let trimmed = whole.trim();
    // It was cut if the next character would not have fitted, even with line ends of two bytes.
    let was_cut = |rest: &str| {
        let next = rest.find(|c: char| !c.is_whitespace()).map_or(0, |at| rest.ceil_char_boundary(at + 1));
        let line_ends = copy.matches('\n').count();
        (whole.len() - whole.trim_start().len()) + copy.len() + line_ends + next > iim.bytes
    };
    match iim.form {
        _ if is_same_text(trimmed, copy) => true,
        IimForm::DateAndTime => {
            Date::parse(whole).is_ok_and(|one| Date::parse(copy).is_ok_and(|other| one.agrees_with(&other)))
        }
        IimForm::Subject => trimmed.split(':').nth(1) == Some(copy) || (copy.len() > 200 && trimmed.contains(copy)),
        IimForm::Attribute if without_attribute_number(trimmed) == copy => true,
        IimForm::Text | IimForm::Attribute => trimmed.strip_prefix(copy).is_some_and(was_cut),
    }
}

fn words<'a>(texts: &[&'a str]) -> HashSet<&'a str> {
    texts.iter().flat_map(|text| text.split([',', ';', ' '])).filter(|word| !word.is_empty()).collect()
}

/// Whether the IIM value `copy` says the same as `whole`, as far as IIM can.
pub fn is_copy_of(property: Prop, whole: &Value, copy: &Value) -> bool {
    // A copy that was cut counts the bytes of its own spelling, so that spelling is tried first.
    is_copy_as_spelled(property, whole, copy) || is_copy_as_spelled(property, &whole.composed(), &copy.composed())
}

/// Some programs join all keywords into one dataset. This is that list, if `whole` shows the dataset to be one.
pub fn split_joined(property: Prop, whole: &Value, copy: &Value) -> Option<Value> {
    let (iim, [joined]) = (property.iim?, copy.items()) else { return None };
    if !property.commas || joined.is_among(whole.items()) {
        return None;
    }
    let text = joined.text();
    let separator = [';', ','].into_iter().find(|separator| text.contains(*separator))?;
    let keywords: Vec<&str> = whole.items().iter().map(Value::text).collect();
    let is_cut_from = |glue: &&str| is_text_copy(iim, &keywords.join(glue), text);
    if [",", ", ", ";", "; "].iter().any(is_cut_from) {
        return Some(whole.clone());
    }
    let parts = Value::from_texts(property, text.split(separator).map(str::trim))?;
    let known = parts.items().iter().filter(|part| part.is_among(whole.items())).count();
    // One known part proves little: "Bergen, Norway" may be a keyword beside "Bergen".
    (known >= 2).then_some(parts)
}

fn is_copy_as_spelled(property: Prop, whole: &Value, copy: &Value) -> bool {
    let Some(iim) = property.iim else { return false };
    let wholes: Vec<&str> = whole.items().iter().map(Value::text).collect();
    let copies: Vec<&str> = copy.items().iter().map(Value::text).collect();
    let same = |whole: &str, copy: &str| is_text_copy(iim, whole, copy);
    if wholes.len() == copies.len() && wholes.iter().zip(&copies).all(|(whole, copy)| same(whole, copy)) {
        return true;
    }
    match (property.list, &copies[..]) {
        // Programs with one By-line field hold the first creator, or all of them in a row.
        (Some(ListKind::Seq), [only]) => {
            wholes.first().is_some_and(|first| same(first, only))
                || ["; ", ", "].iter().any(|glue| same(&wholes.join(glue), only))
        }
        // Programs with one box for supplemental categories put them all in one item, on either side, and IIM cuts it.
        (Some(ListKind::Bag), _) if !property.is_standard() && words(&wholes) == words(&copies) => true,
        (Some(ListKind::Bag), [first])
            if !property.is_standard() && wholes.len() == 1 && wholes[0].split(", ").next() == Some(first) =>
        {
            true
        }
        (Some(ListKind::Bag), _) => {
            let originals = Originals::new(iim, wholes.iter().copied());
            let mut missing: HashSet<&str> = wholes.iter().copied().collect();
            let all_have_one = copies.iter().collect::<HashSet<_>>().into_iter().all(|copy| {
                originals.of(copy).fold(false, |_, whole| {
                    missing.remove(whole);
                    true
                })
            });
            all_have_one && missing.is_empty()
        }
        _ => false,
    }
}

/// The IIM list `copy`, with each item that is a cut form of one in `whole` at its full length.
pub fn restore_cut_items(property: Prop, whole: &Value, copy: &Value) -> Value {
    let (Some(iim), Value::List(items)) = (property.iim, copy) else { return copy.clone() };
    let long = Originals::new(iim, whole.items().iter().map(Value::text).filter(|text| text.len() > iim.bytes));
    let mut known = HashMap::new();
    let restored = |item: &Value| {
        let full = known.entry(item.text().to_owned()).or_insert_with(|| long.of(item.text()).next());
        full.map_or_else(|| item.clone(), |full| Value::item(property, full))
    };
    Value::List(items.iter().map(restored).collect())
}
