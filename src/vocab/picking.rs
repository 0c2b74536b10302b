//! Which vocabularies a field offers, and what a pick fills in, from `assets/pickers.ron`.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};

use super::place::{self, Place, by_short_code};
use super::scheme::in_language;
use super::{ConceptKind, MEDIA_TOPICS, SUBJECT_CODES, Vocabularies, Vocabulary};
use crate::i18n::system_locale;
use crate::metadata::validate::is_language_tag;
use crate::metadata::{DEFAULT_LANGUAGE, Edit, FieldPath, Fields, Metadata, Value};
use crate::standard::{self, Editing, Kind, Prop, property};

/// How terms are picked from vocabularies.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Picking {
    /// Of the names that are shown and stored. Empty for the system's.
    pub language: String,
    pub topics_as_keywords: bool,
    pub keyword_parents: bool,
    pub keyword_synonyms: bool,
    /// From a scheme's URI to the properties that it feeds, where the user has chosen.
    pub bindings: BTreeMap<String, Vec<String>>,
}

impl Picking {
    pub fn language(&self) -> String {
        if self.language.is_empty() { system_locale().to_owned() } else { self.language.clone() }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Row {
    within: Option<&'static str>,
    at: Vec<&'static str>,
    scheme: Option<&'static str>,
    nature: Option<ConceptKind>,
    #[serde(default)]
    adds_keyword: bool,
    fills: Vec<(&'static str, Part<'static>)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
enum Part<'a> {
    Name,
    Code,
    Uri,
    /// A CV-Term structure: scheme, id and name.
    Term,
    /// A structure of name and identifiers.
    Entity,
    Location,
    /// One member of the concept's location.
    Of(&'a str),
    /// The name, with its parents and synonyms if the user wants them.
    Keywords,
}

static ROWS: LazyLock<Vec<Row>> =
    LazyLock::new(|| ron::from_str(include_str!("../../assets/pickers.ron")).expect("the built-in pickers parse"));

impl Row {
    fn field(&self, name: &str) -> Option<Prop> {
        match self.within {
            Some(within) => standard::structures().iter().find(|structure| structure.name == within)?.find(name),
            None => standard::find(name),
        }
    }

    fn of(field: Prop) -> Option<&'static Self> {
        ROWS.iter().find(|row| row.at.contains(&field.name) && row.field(field.name) == Some(field))
    }
}

fn own_part(field: Prop) -> Option<Part<'static>> {
    match field.kind {
        Kind::Uri | Kind::Choice => Some(Part::Uri),
        Kind::Digits(_) | Kind::CountryCode => Some(Part::Code),
        Kind::Text | Kind::LangText | Kind::LongText | Kind::LongLangText => Some(Part::Name),
        _ => None,
    }
}

/// The scheme that the standard or the table gives the field.
fn usual_scheme(field: Prop) -> Option<&'static str> {
    let is_plain_list = field.choices().is_some_and(|choices| choices.base.is_empty());
    Row::of(field).and_then(|row| row.scheme).or(field.vocabulary).filter(|_| !is_plain_list)
}

/// The fields that a scheme can be bound to; of several that one pick fills, the first.
pub fn bindable() -> Vec<Prop> {
    let fits = |field: &Prop| match Row::of(field) {
        Some(row) => row.at[0] == field.name,
        None => own_part(field).is_some() && field.kind != Kind::Choice && field.editing != Some(Editing::Confirmed),
    };
    standard::properties().iter().filter(fits).collect()
}

/// The fields that a scheme feeds: the user's choice, or else those that suit its nature.
pub fn bound_fields(vocabulary: &Vocabulary, picking: &Picking) -> Vec<Prop> {
    match picking.bindings.get(&vocabulary.scheme.uri) {
        Some(names) => names.iter().filter_map(|name| standard::find(name)).collect(),
        None => ROWS
            .iter()
            .filter(|row| row.nature == Some(vocabulary.nature))
            .filter_map(|row| row.field(row.at[0]))
            .collect(),
    }
}

/// Whether some field has this vocabulary without being bound to it.
pub fn is_usual(all: &Vocabularies, vocabulary: &Arc<Vocabulary>) -> bool {
    standard::all_rows().filter_map(|row| all.get(usual_scheme(row)?)).any(|usual| Arc::ptr_eq(usual, vocabulary))
}

pub fn takes_keywords(field: Prop) -> bool {
    Row::of(field).is_some_and(|row| row.nature == Some(ConceptKind::Keyword))
}

pub fn adds_keyword(field: Prop) -> bool {
    Row::of(field).is_some_and(|row| row.adds_keyword)
}

impl Vocabularies {
    /// The field's usual vocabulary, then those bound to it.
    pub fn for_field(&self, field: Prop, picking: &Picking) -> Vec<&Arc<Vocabulary>> {
        let usual = usual_scheme(field).and_then(|name| self.get(name));
        let first = Row::of(field).and_then(|row| row.field(row.at[0])).unwrap_or(field);
        let is_other = |one: &&Arc<Vocabulary>| usual.is_none_or(|usual| !Arc::ptr_eq(usual, one));
        usual
            .into_iter()
            .chain(self.all.iter().filter(is_other).filter(|one| bound_fields(one, picking).contains(&first)))
            .collect()
    }

    /// A field with a usual vocabulary has its picker even before that is loaded.
    pub fn has_picker(&self, field: Prop, picking: &Picking) -> bool {
        usual_scheme(field).is_some() || !self.for_field(field, picking).is_empty()
    }

    /// The concept that a stored item of the field stands for, where the item holds a code or URI.
    pub fn concept_of(&self, field: Prop, item: &Value, picking: &Picking) -> Option<(&Arc<Vocabulary>, usize)> {
        let part = Row::of(field)
            .and_then(|row| row.fills.iter().find(|(name, _)| *name == field.name))
            .map(|(_, part)| *part);
        let id = match part.or(own_part(field))? {
            Part::Code | Part::Uri => item.text(),
            Part::Term | Part::Entity => identifier(item)?,
            _ => return None,
        };
        self.for_field(field, picking)
            .into_iter()
            .find_map(|vocabulary| Some((vocabulary, vocabulary.find(id).or_else(|| by_short_code(vocabulary, id))?)))
    }

    /// The ids that a pick put beside this field's name, where the name has since been changed or removed.
    pub fn leftovers(&self, field: Prop, metadata: &Metadata, picking: &Picking) -> Vec<(FieldPath, &str)> {
        let fills = Row::of(field).filter(|row| row.nature.is_some()).map_or(&[][..], |row| &row.fills);
        let Some((_, beside)) = fills.split_first().filter(|(first, _)| **first == (field.name, Part::Name)) else {
            return Vec::new();
        };
        let is_named = |name: &str| metadata.items(field).iter().any(|held| held.text() == name);
        let mut found = Vec::new();
        for other in beside.iter().filter_map(|(name, _)| standard::find(name)) {
            for (index, item) in metadata.items(other).iter().enumerate() {
                let concept = self.concept_of(other, item, picking).map(|(vocabulary, at)| vocabulary.concept(at));
                let lost = concept.filter(|concept| !concept.names.iter().any(|(_, name)| is_named(name)));
                found.extend(lost.map(|lost| (FieldPath::from(other).item(index), lost.name(&picking.language()))));
            }
        }
        found
    }

    /// The Media Topics for a picture's subject codes that it lacks. A code without a match takes its parent's.
    pub fn topics_for_subject_codes(&self, metadata: &Metadata) -> Vec<usize> {
        let Some(topics) = self.get(MEDIA_TOPICS) else { return Vec::new() };
        let topic = |code: &str| {
            [8, 5, 2].into_iter().find_map(|kept| topics.match_of(&format!("{SUBJECT_CODES}{:0<8}", code.get(..kept)?)))
        };
        let held: Vec<usize> = metadata
            .items(property!("aboutCvTerms"))
            .iter()
            .filter_map(|term| topics.find(identifier(term)?))
            .collect();
        let codes = metadata
            .items(property!("subjectCodes"))
            .iter()
            .map(|code| code.text().trim())
            .filter(|code| code.len() == 8);
        codes.filter_map(topic).fold(Vec::new(), |mut found, topic| {
            found.extend((!found.contains(&topic) && !held.contains(&topic)).then_some(topic));
            found
        })
    }

    /// Where each keyword stands in the keyword lists, from the root down.
    pub fn keyword_paths(&self, keywords: &[Value]) -> Vec<Vec<String>> {
        let lists = self.all.iter().filter(|list| list.nature == ConceptKind::Keyword);
        let paths = lists.flat_map(|list| {
            let named = list
                .scheme
                .concepts
                .iter()
                .enumerate()
                .filter(|(_, concept)| keywords.iter().any(|keyword| keyword.text() == concept.name("")));
            named.map(|(at, concept)| {
                list.path_names(at, "").into_iter().chain([concept.name("")]).map(str::to_owned).collect()
            })
        });
        paths.collect()
    }
}

fn identifier(item: &Value) -> Option<&str> {
    item.member("cvTermId").or(item.member("identifiers"))?.items().first().map(Value::text)
}

/// One concept, chosen for one field.
pub struct Pick<'a> {
    pub vocabularies: &'a Vocabularies,
    pub vocabulary: &'a Vocabulary,
    pub concept: usize,
    pub picking: &'a Picking,
}

impl Pick<'_> {
    /// Adds what the pick fills to `edit`. Lists gain an item unless they have the concept; single values are replaced.
    pub fn fill(&self, field: &FieldPath, metadata: &Metadata, edit: &mut Edit) {
        let row = Row::of(field.property());
        let beside = |other: Prop| field.parent().map_or(other.into(), |parent| parent.member(other));
        let mut fills: Vec<(Prop, Part)> = match row {
            Some(row) => row.fills.iter().filter_map(|(name, part)| Some((row.field(name)?, *part))).collect(),
            None => own_part(field.property()).map(|part| (field.property(), part)).into_iter().collect(),
        };
        fills.extend(
            (adds_keyword(field.property()) && self.picking.topics_as_keywords)
                .then_some((property!("keywords"), Part::Name)),
        );
        for (target, part) in fills {
            let path = beside(target);
            let items = self.items(target, part);
            let held = metadata.at(&path).map_or(&[][..], Value::items);
            match (target.list, target.max) {
                // What the concept says nothing about stays as the user typed it.
                (None, _) if items.is_empty() => {}
                (None, _) => edit.put(path, items.into_iter().next()),
                (Some(_), Some(1)) => edit.put(path, Some(Value::List(items))),
                (Some(_), _) => {
                    let is_new = |item: &Value| {
                        identifier(item).is_none_or(|id| !held.iter().any(|old| identifier(old) == Some(id)))
                    };
                    for item in items.into_iter().filter(is_new) {
                        edit.add_item(path.clone(), item);
                    }
                }
            }
        }
    }

    /// A name in the user's language, which is also marked as that language where the field can say so.
    fn name(&self, target: Prop) -> Value {
        let concept = self.vocabulary.concept(self.concept);
        let language = self.picking.language();
        let tagged = in_language(&concept.names, &language).filter(|(tag, _)| {
            target.kind.has_languages() && concept.nature == ConceptKind::Abstract && is_language_tag(tag)
        });
        match tagged {
            Some((tag, name)) => Value::Languages([(DEFAULT_LANGUAGE, name), (tag, name)].into_iter().collect()),
            None => Value::item(target, concept.name(&language)),
        }
    }

    fn items(&self, target: Prop, part: Part) -> Vec<Value> {
        let concept = self.vocabulary.concept(self.concept);
        let uri = self.vocabulary.uri(self.concept);
        let structure = |texts: Vec<(&str, String)>, name: Option<&'static str>| {
            let member = |(name, text): (&str, String)| {
                target.structure()?.find(name).and_then(|member| Some((member, Value::from_texts(member, [text])?)))
            };
            let named = name.map(|name| (target.member(name), self.name(target.member(name))));
            Value::Structure(texts.into_iter().filter_map(member).chain(named).collect::<Fields>())
                .pruned()
                .into_iter()
                .collect()
        };
        match part {
            Part::Name => vec![self.name(target)],
            Part::Code => vec![Value::Text(concept.code.clone())],
            Part::Uri => vec![Value::Text(uri)],
            Part::Term => {
                structure(vec![("cvId", self.vocabulary.scheme.uri.clone()), ("cvTermId", uri)], Some("cvTermName"))
            }
            Part::Entity => structure(vec![("identifiers", uri)], Some("name")),
            Part::Location => {
                structure(self.place().iter().map(|(member, text)| (member.as_str(), text.clone())).collect(), None)
            }
            Part::Of(member) => self.place().remove(member).map(Value::Text).into_iter().collect(),
            Part::Keywords => self.keywords().into_iter().map(Value::Text).collect(),
        }
    }

    fn place(&self) -> Place {
        place::of(self.vocabularies, self.vocabulary, self.concept, &self.picking.language())
    }

    /// The term first, since agencies weigh the first keywords most; then its parents, nearest first.
    fn keywords(&self) -> Vec<String> {
        let parents =
            self.vocabulary.ancestors(self.concept).into_iter().rev().filter(|_| self.picking.keyword_parents);
        let terms = [self.concept]
            .into_iter()
            .chain(parents)
            .map(|at| self.vocabulary.concept(at))
            .filter(|term| term.nature != ConceptKind::Category);
        let language = self.picking.language();
        let words = terms.flat_map(|term| {
            [term.name(&language)]
                .into_iter()
                .chain(term.synonyms.iter().filter(|_| self.picking.keyword_synonyms).map(String::as_str))
        });
        words.map(str::to_owned).collect()
    }
}

#[cfg(test)]
#[test]
fn every_field_that_the_table_names_exists() {
    for row in ROWS.iter() {
        assert!(
            row.at.iter().chain(row.fills.iter().map(|(name, _)| name)).all(|name| row.field(name).is_some()),
            "{:?}",
            row.at
        );
    }
}
