//! A profile's file, and how it becomes rules. A misspelt key is an error: the rule would otherwise pass everything.

use regex::{Regex, RegexBuilder};
use serde::Deserialize;

use super::Profile;
use super::definition_error::DefinitionError;
use super::problem::Measure;
use super::rule::{Condition, Rule, Terms};
use crate::codec::words;
use crate::metadata::{FieldPath, Severity};
use crate::store;
use crate::vocab::Vocabularies;

const VERSION: u32 = 1;
const FILE_NAME: &str = "file";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredProfile {
    #[serde(rename = "version")]
    _version: u32,
    title: Option<String>,
    #[serde(default)]
    standard: bool,
    #[serde(default)]
    rules: Vec<StoredRule>,
}

/// One text may stand for a list of one.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a text or a list of texts")]
enum Texts {
    One(String),
    Many(Vec<String>),
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct StoredRule {
    field: Option<Texts>,
    or: Option<Texts>,
    required: bool,
    min_length: Option<usize>,
    max_length: Option<usize>,
    min_words: Option<usize>,
    max_words: Option<usize>,
    min_count: Option<usize>,
    max_count: Option<usize>,
    among: Option<Texts>,
    one_of: Option<Texts>,
    vocabulary: Option<String>,
    pattern: Option<String>,
    forbidden_pattern: Option<String>,
    forbidden_words: Option<Texts>,
    unique: bool,
    when: Option<StoredCondition>,
    unless: Option<StoredCondition>,
    severity: Option<StoredSeverity>,
    note: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredCondition {
    field: Texts,
    is: Option<Texts>,
    pattern: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum StoredSeverity {
    Error,
    Warning,
}

impl Texts {
    fn list(self) -> Vec<String> {
        match self {
            Self::One(text) => vec![text],
            Self::Many(texts) => texts,
        }
    }

    fn terms(self) -> Terms {
        let names = self.list();
        Terms::new(names.clone(), names)
    }

    fn paths(self) -> Result<Vec<FieldPath>, DefinitionError> {
        self.list().iter().map(|name| path(name)).collect()
    }
}

fn path(name: &str) -> Result<FieldPath, DefinitionError> {
    FieldPath::parse(name).map_err(DefinitionError::Field)
}

fn pattern(text: Option<String>) -> Result<Option<Regex>, DefinitionError> {
    text.map(|text| Regex::new(&text).map_err(DefinitionError::Pattern)).transpose()
}

/// Whole words or phrases, in any case. The longest is tried first, so that it is the one reported.
fn any_word(mut list: Vec<String>) -> Result<Option<Regex>, DefinitionError> {
    list.retain(|word| !word.trim().is_empty());
    list.sort_by_key(|word| std::cmp::Reverse(word.len()));
    let all: Vec<String> = list.iter().map(|word| words::pattern(word.trim())).collect();
    if all.is_empty() {
        return Ok(None);
    }
    RegexBuilder::new(&all.join("|")).case_insensitive(true).build().map(Some).map_err(DefinitionError::Pattern)
}

fn vocabulary(name: &str, vocabularies: &Vocabularies) -> Result<Terms, DefinitionError> {
    let scheme = &vocabularies.get(name).ok_or_else(|| DefinitionError::NoVocabulary(name.to_owned()))?.scheme;
    let spellings = scheme.concepts.iter().filter(|concept| !concept.retired).flat_map(|concept| {
        let names = concept.names.iter().map(|(_, name)| name).chain(&concept.synonyms).chain([&concept.code]);
        names.cloned().chain([scheme.uri_of(concept).into_owned()])
    });
    Ok(Terms::new(vec![scheme.name("en").to_owned()], spellings))
}

impl StoredCondition {
    fn read(self) -> Result<Condition, DefinitionError> {
        Ok(Condition { fields: self.field.paths()?, is: self.is.map(Texts::terms), pattern: pattern(self.pattern)? })
    }
}

impl StoredRule {
    /// One rule for each field that it names.
    fn read(self, vocabularies: &Vocabularies) -> Result<Vec<Rule>, DefinitionError> {
        let counted = if self.among.is_some() { Measure::Listed } else { Measure::Items };
        let mut limits = vec![
            (Measure::Characters, self.min_length, self.max_length),
            (Measure::Words, self.min_words, self.max_words),
            (counted, self.min_count, self.max_count),
        ];
        limits.retain(|(_, least, most)| least.or(*most).is_some());
        let forbidden = [pattern(self.forbidden_pattern)?, any_word(self.forbidden_words.map_or(vec![], Texts::list))?];
        let rule = Rule {
            field: None,
            or: self.or.map(Texts::paths).transpose()?.unwrap_or_default(),
            required: self.required,
            limits,
            among: self.among.map(Texts::terms),
            allowed: match (self.one_of, self.vocabulary) {
                (Some(_), Some(_)) => return Err(DefinitionError::TwoLists),
                (None, Some(name)) => Some(vocabulary(&name, vocabularies)?),
                (list, None) => list.map(Texts::terms),
            },
            pattern: pattern(self.pattern)?,
            forbidden: forbidden.into_iter().flatten().collect(),
            unique: self.unique,
            when: self.when.map(StoredCondition::read).transpose()?,
            unless: self.unless.map(StoredCondition::read).transpose()?,
            severity: if let Some(StoredSeverity::Warning) = self.severity {
                Severity::Warning
            } else {
                Severity::Error
            },
            note: self.note,
        };
        let tests_text = rule.allowed.is_some() || rule.pattern.is_some() || !rule.forbidden.is_empty();
        let names = self.field.map_or(vec![], Texts::list);
        if names.is_empty() || !(rule.required || rule.unique || tests_text || !rule.limits.is_empty()) {
            return Err(DefinitionError::IdleRule);
        }
        let field = |name: &str| (!name.eq_ignore_ascii_case(FILE_NAME)).then(|| path(name)).transpose();
        names.iter().map(|name| Ok(Rule { field: field(name)?, ..rule.clone() })).collect()
    }
}

pub fn parse(name: &str, text: &str, vocabularies: &Vocabularies) -> Result<Profile, DefinitionError> {
    let stored: StoredProfile = store::parse_versioned(text, VERSION).map_err(DefinitionError::Content)?;
    let mut rules = Vec::new();
    for (number, rule) in (1_usize..).zip(stored.rules) {
        rules.extend(rule.read(vocabularies).map_err(|cause| DefinitionError::InRule(number, Box::new(cause)))?);
    }
    if rules.is_empty() && !stored.standard {
        return Err(DefinitionError::Empty);
    }
    let title = stored.title.unwrap_or_else(|| name.to_owned());
    Ok(Profile { title, standard: stored.standard, rules })
}
