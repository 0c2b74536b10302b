//! One row's cells as values, and as an edit of their picture.

use std::collections::BTreeSet;

use super::column::Column;
use super::layout::categories_field;
use super::{Choices, Layout, Reason, Table, Target, cell, dates};
use crate::i18n::tr;
use crate::metadata::date::DateError;
use crate::metadata::{
    DEFAULT_LANGUAGE, Edit, FieldPath, InputError, Languages, Metadata, ProblemKind, Step, Value, json,
};
use crate::standard::{Kind, Prop, property};

/// What a spreadsheet leaves where it took text for a formula, or a formula failed.
const SPREADSHEET_ERRORS: [&str; 7] = ["#NAME?", "#REF!", "#VALUE!", "#DIV/0!", "#N/A", "#NUM!", "#NULL!"];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Changes {
    /// A blank value clears.
    fields: Vec<(Column, Value)>,
    /// The agency whose categories give way to those among the `words`.
    recategorised: Option<Layout>,
    /// Supplemental categories to have, or not to have.
    words: Vec<(&'static str, bool)>,
}

/// A spreadsheet takes a code that stands alone in its cell for a number, and drops its leading zeros.
fn text_of(target: &Target, raw: &str) -> String {
    let (Target::Field(Column { path, .. }), digits) = (target, raw.trim()) else { return cell::restore(raw) };
    match path.property().kind {
        Kind::Digits(count) if digits.len() + 2 >= count && digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            format!("{digits:0>count$}")
        }
        _ => cell::restore(raw),
    }
}

/// A column for a whole structure holds JSON, or else the structure's name.
fn structured(path: &FieldPath, text: &str) -> Result<Value, InputError> {
    let property = path.property();
    if text.starts_with(['[', '{']) {
        let parsed = serde_json::from_str(text).map_err(|error| InputError::NotJson(error.to_string()))?;
        return Ok(json::from_json(path, &parsed)?.unwrap_or(Value::List(Vec::new())));
    }
    let first = property.structure().and_then(|structure| structure.members.first());
    let name = first.filter(|member| member.name.to_lowercase().ends_with("name"));
    let name = name.ok_or_else(|| InputError::NeedsMember(path.clone()))?;
    let item = |text: String| Value::Structure([(name, Value::item(name, text))].into());
    Ok(if path.is_list() {
        Value::List(cell::split(property, text).into_iter().map(item).collect())
    } else {
        item(text.into())
    })
}

fn is_yes(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "ja" | "wahr" | "oui" | "vrai" | "sí" | "si" | "verdadero" | "はい" => {
            Some(true)
        }
        "no" | "n" | "false" | "0" | "" | "nein" | "falsch" | "non" | "faux" | "falso" | "いいえ" => Some(false),
        _ => None,
    }
}

impl Changes {
    pub(super) fn read(table: &Table, cells: &[String], choices: Choices) -> Result<Self, Reason> {
        let mut changes = Self::default();
        for (index, (target, raw)) in
            table.mapping.iter().zip(cells.iter().map(String::as_str).chain(std::iter::repeat(""))).enumerate()
        {
            if matches!(target, Target::Ignored | Target::File) || (raw.trim().is_empty() && !choices.clear_empty) {
                continue;
            }
            let text = text_of(target, raw);
            let bad = |cause| Reason::BadCell { column: table.column_name(index), cause };
            match target {
                _ if SPREADSHEET_ERRORS.contains(&raw.trim()) => return Err(bad(tr!("table-error-cell", text = text))),
                Target::Field(column) => {
                    let path = &column.path;
                    let row = column.path.property();
                    let value = match row.kind {
                        _ if text.is_empty() => Value::Text(text),
                        Kind::Structure(_) => structured(path, &text).map_err(|error| bad(error.to_string()))?,
                        _ if path.is_list() => {
                            Value::List(cell::split(row, &text).into_iter().map(Value::Text).collect())
                        }
                        Kind::Date => Value::Text(match dates::read(&text, choices.dates) {
                            Ok(date) => date,
                            Err(DateError::Ambiguous) => return Err(Reason::AmbiguousDate(text)),
                            Err(error @ DateError::Impossible) if choices.dates.is_some() => {
                                return Err(bad(ProblemKind::NotADate { error, text }.to_string()));
                            }
                            // The save refuses it, unless it is what the picture already holds.
                            Err(_) => text,
                        }),
                        _ => Value::Text(text),
                    };
                    changes.add(column, value).ok_or_else(|| bad(tr!("table-two-values")))?;
                }
                Target::Categories(layout) => {
                    changes.recategorised = Some(*layout);
                    for name in cell::split(property!("keywords"), &text) {
                        changes.words.push((layout.resolve(&name).map_err(|error| bad(error.to_string()))?, true));
                    }
                }
                Target::Mark(word) => {
                    changes.words.push((word, is_yes(&text).ok_or_else(|| bad(tr!("table-yes-or-no", text = &text)))?));
                }
                Target::Ignored | Target::File => {}
            }
        }
        // A column for a whole list goes before those for its items, and the default language before the others.
        changes.fields.sort_by_cached_key(|(column, _)| column.order());
        // The empty columns for items must not clear what a cell for the whole list gives.
        let filled = changes.fields.iter().filter(|(_, value)| matches!(value, Value::List(_) | Value::Structure(_)));
        let wholes: Vec<FieldPath> = filled.map(|(column, _)| column.path.clone()).collect();
        changes.fields.retain(|(column, value)| {
            !value.is_blank() || !wholes.iter().any(|whole| column.path != *whole && column.path.is_within(whole))
        });
        Ok(changes)
    }

    /// Columns for the same list add up. Nothing, if two for a single value disagree.
    fn add(&mut self, column: &Column, value: Value) -> Option<()> {
        match (self.fields.iter_mut().find(|(other, _)| other == column).map(|(_, held)| held), value) {
            (None, value) => self.fields.push((column.clone(), value)),
            (Some(held), value) if held.is_blank() => *held = value,
            (Some(Value::List(held)), Value::List(mut more)) => {
                more.retain(|item| !item.is_among(held));
                held.extend(more);
            }
            (Some(held), value) => return (held.is_same(&value) || value.is_blank()).then_some(()),
        }
        Some(())
    }

    /// Touches only the properties that the row changes.
    pub fn edit(&self, old: &Metadata) -> Edit {
        let (mut new, mut edit) = (old.clone(), Edit::new());
        for (Column { path, language }, value) in &self.fields {
            make_room(&mut new, path);
            let value = if path.property().kind.has_languages() {
                let mut texts =
                    if let Some(Value::Languages(held)) = new.at(path) { held.clone() } else { Languages::default() };
                match language {
                    None if !value.is_blank() => texts.set(DEFAULT_LANGUAGE, value.text()),
                    language => texts.insert(language.as_deref().unwrap_or(DEFAULT_LANGUAGE), value.text()),
                }
                Value::Languages(texts)
            } else {
                value.clone()
            };
            new.put_at(path, Some(value));
        }
        let mut touched: BTreeSet<Prop> = self.fields.iter().map(|(column, _)| column.path.root).collect();
        if self.recategorised.is_some() || !self.words.is_empty() {
            new.put(categories_field(), self.categories(&new));
            touched.insert(categories_field());
        }
        for property in touched {
            let value = new.get(property).cloned().and_then(Value::pruned);
            let held = old.get(property).cloned().and_then(Value::pruned);
            if value.as_ref().map(Value::composed) != held.as_ref().map(Value::composed) {
                edit.put(property, value);
            }
        }
        edit
    }

    fn categories(&self, metadata: &Metadata) -> Option<Value> {
        let mut held: Vec<&str> = metadata.items(categories_field()).iter().map(Value::text).collect();
        held.retain(|text| match self.words.iter().find(|(word, _)| word.eq_ignore_ascii_case(text)) {
            Some((_, is_wanted)) => *is_wanted,
            None => self.recategorised.is_none_or(|layout| layout.category_named(text).is_none()),
        });
        for (word, _) in self.words.iter().filter(|(_, is_wanted)| *is_wanted) {
            if !held.iter().any(|text| text.eq_ignore_ascii_case(word)) {
                held.push(word);
            }
        }
        Value::from_texts(categories_field(), held)
    }
}

/// Fills lists with blank items up to those that the path names, so that every cell of an item finds the same one.
fn make_room(metadata: &mut Metadata, path: &FieldPath) {
    let mut place = FieldPath::from(path.root);
    for step in &path.steps {
        if let Step::Item(index) = step {
            let held = if let Some(Value::List(items)) = metadata.at(&place) { items.len() } else { 0 };
            for at in held..*index {
                metadata.put_at(&place.item(at), Some(Value::Text(String::new())));
            }
        }
        place = place.then(*step);
    }
}
