//! A rule, ready to be held against a picture.

use std::collections::HashSet;

use regex::Regex;

use super::problem::Measure;
use super::{ProfileProblem, Violation};
use crate::metadata::accents::composed;
use crate::metadata::{DEFAULT_LANGUAGE, FieldPath, Metadata, Severity, Step, Value, display_text};
use crate::standard::Prop;

#[derive(Clone, Debug)]
pub struct Rule {
    /// Nothing stands for the file's name. An index in the path stands for every item.
    pub field: Option<FieldPath>,
    /// What is checked in the field's place while that is empty.
    pub or: Vec<FieldPath>,
    pub required: bool,
    pub limits: Vec<(Measure, Option<usize>, Option<usize>)>,
    pub among: Option<Terms>,
    pub allowed: Option<Terms>,
    pub pattern: Option<Regex>,
    pub forbidden: Vec<Regex>,
    pub unique: bool,
    pub when: Option<Condition>,
    pub unless: Option<Condition>,
    pub severity: Severity,
    pub note: Option<String>,
}

/// Holds if any of the fields has a value, and one that passes the tests if there are any.
#[derive(Clone, Debug)]
pub struct Condition {
    pub fields: Vec<FieldPath>,
    pub is: Option<Terms>,
    pub pattern: Option<Regex>,
}

#[derive(Clone, Debug)]
pub struct Terms {
    /// For messages.
    pub names: Vec<String>,
    keys: HashSet<String>,
}

fn key(text: &str) -> String {
    composed(text).trim().to_lowercase().replacen("https://", "http://", 1)
}

impl Terms {
    pub fn new(names: Vec<String>, spellings: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { names, keys: spellings.into_iter().map(|text| key(text.as_ref())).collect() }
    }

    /// A choice goes by its address, its code or its name; a structure by any text in it.
    fn has(&self, property: Option<Prop>, item: &Value) -> bool {
        item.texts().into_iter().any(|text| {
            let choice =
                property.and_then(|property| property.choices()).and_then(|all| Some((all, all.resolve(text)?)));
            let others = choice.into_iter().flat_map(|(all, code)| [code.to_owned(), all.value(code), all.label(code)]);
            others.chain([text.to_owned()]).any(|spelling| self.keys.contains(&key(&spelling)))
        })
    }
}

/// Each place that the path stands for, with its value unless that is blank.
fn places<'a>(metadata: &'a Metadata, path: &FieldPath) -> Vec<(FieldPath, Option<&'a Value>)> {
    let mut found = vec![FieldPath::from(path.root)];
    for step in &path.steps {
        let below = |place: &FieldPath| -> Vec<FieldPath> {
            let count = metadata.at(place).map_or(0, |list| list.items().len());
            match step {
                Step::Item(_) => (0..count.max(1)).map(|index| place.item(index)).collect(),
                Step::Member(member) => vec![place.member(member)],
            }
        };
        found = found.iter().flat_map(below).collect();
    }
    found.into_iter().map(|place| (place.clone(), metadata.at(&place).filter(|value| !value.is_blank()))).collect()
}

fn is_filled(metadata: &Metadata, path: &FieldPath) -> bool {
    places(metadata, path).iter().any(|(_, value)| value.is_some())
}

impl Condition {
    fn holds(&self, metadata: &Metadata) -> bool {
        let passes = |property: Prop, item: &Value| {
            self.is.as_ref().is_none_or(|terms| terms.has(Some(property), item))
                && self
                    .pattern
                    .as_ref()
                    .is_none_or(|pattern| item.texts().iter().any(|text| pattern.is_match(&composed(text))))
        };
        let mut all = self.fields.iter().flat_map(|field| places(metadata, field));
        all.any(|(place, value)| value.into_iter().flat_map(Value::items).any(|item| passes(place.property(), item)))
    }
}

impl Rule {
    pub fn counted_in(&self, property: Prop) -> Option<&[String]> {
        self.among.as_ref().filter(|_| self.field == Some(property.into())).map(|terms| &terms.names[..])
    }

    pub fn check(&self, metadata: &Metadata, file_name: &str, found: &mut Vec<ProfileProblem>) {
        let holds = |condition: &Condition| condition.holds(metadata);
        if !self.when.as_ref().is_none_or(holds) || self.unless.as_ref().is_some_and(holds) {
            return;
        }
        let mut report_in = |language: Option<&str>, path: Option<FieldPath>, violation| {
            let language = language.filter(|tag| *tag != DEFAULT_LANGUAGE).map(str::to_owned);
            found.push(ProfileProblem { path, language, severity: self.severity, violation, note: self.note.clone() });
        };
        let Some(field) = &self.field else {
            return self.violations(None, &Value::Text(file_name.to_owned()), &mut |_, violation| {
                report_in(None, None, violation)
            });
        };
        let filled = || std::iter::once(field).chain(&self.or).find(|path| is_filled(metadata, path));
        for (place, value) in places(metadata, filled().unwrap_or(field)) {
            match value {
                // A member of an item that is not there cannot be shown, so the finding goes to the property.
                None if self.required && metadata.get(place.root).is_none() && !place.steps.is_empty() => {
                    report_in(
                        None,
                        Some(place.root.into()),
                        Violation::Standard(crate::metadata::ProblemKind::Needs(place.property())),
                    );
                }
                None if self.required => report_in(None, Some(place), Violation::Missing),
                None => {}
                Some(Value::Languages(texts)) => {
                    // A text that only repeats the default is not reported twice.
                    let mut seen = HashSet::new();
                    for (language, text) in
                        texts.iter().filter(|(_, text)| !text.trim().is_empty() && seen.insert(*text))
                    {
                        self.violations(Some(place.property()), &Value::Text(text.to_owned()), &mut |_, violation| {
                            report_in(Some(language), Some(place.clone()), violation)
                        });
                    }
                }
                Some(value) => self.violations(Some(place.property()), value, &mut |index, violation| {
                    let item = index.filter(|_| place.is_list()).map(|index| place.item(index));
                    report_in(None, Some(item.unwrap_or_else(|| place.clone())), violation);
                }),
            }
        }
    }

    /// Reports each fault with the index of its item, or with none where it is the whole list's.
    fn violations(&self, property: Option<Prop>, value: &Value, report: &mut dyn FnMut(Option<usize>, Violation)) {
        let value = &value.composed();
        let counts = |item: &Value| !item.is_blank() && self.among.as_ref().is_none_or(|list| list.has(property, item));
        let items: Vec<(usize, &Value)> = value.items().iter().enumerate().filter(|(_, item)| counts(item)).collect();
        if items.is_empty() && self.required {
            return report(None, Violation::TooFew { measure: Measure::Listed, count: 0, limit: 1 });
        }
        let texts = || {
            let all = items.iter().flat_map(|(index, item)| item.texts().into_iter().map(|text| (Some(*index), text)));
            all.filter(|(_, text)| !text.trim().is_empty())
        };
        for &(measure, least, most) in &self.limits {
            let measured: Vec<(Option<usize>, usize)> = match measure {
                Measure::Characters => texts().map(|(index, text)| (index, text.chars().count())).collect(),
                Measure::Words => texts().map(|(index, text)| (index, text.split_whitespace().count())).collect(),
                Measure::Items | Measure::Listed => vec![(None, items.len())],
            };
            for (index, count) in measured {
                if let Some(limit) = least.filter(|limit| count < *limit) {
                    report(index, Violation::TooFew { measure, count, limit });
                } else if let Some(limit) = most.filter(|limit| count > *limit) {
                    report(index, Violation::TooMany { measure, count, limit });
                }
            }
        }
        for (index, text) in texts() {
            if self.pattern.as_ref().is_some_and(|pattern| !pattern.is_match(text)) {
                report(index, Violation::WrongForm);
            }
            let mut seen = HashSet::new();
            let matches = self.forbidden.iter().flat_map(|pattern| pattern.find_iter(text));
            for word in matches.map(|found| found.as_str()).filter(|word| seen.insert(word.to_lowercase())) {
                report(index, Violation::Forbidden(word.to_owned()));
            }
        }
        let mut seen = HashSet::new();
        for (index, item) in items {
            let text = || item.texts().first().map_or_else(String::new, |text| shown(property, text));
            if let Some(terms) = self.allowed.as_ref().filter(|terms| !terms.has(property, item)) {
                let names: Vec<String> = terms.names.iter().map(|name| shown(property, name)).collect();
                report(Some(index), Violation::NotAllowed { text: text(), allowed: names.join("; ") });
            }
            if self.unique && !seen.insert(item.map_texts(&key)) {
                report(Some(index), Violation::Repeated(text()));
            }
        }
    }
}

fn shown(property: Option<Prop>, text: &str) -> String {
    property.map_or_else(|| text.to_owned(), |property| display_text(property, text))
}
