//! The JSON form, with the names and shapes of IPTC's technical reference.

use serde_json::{Map, Value as Json};

use super::path::resolve;
use super::{Edit, FieldPath, Fields, InputError, Metadata, Value};
use crate::standard::{self, Prop, Schema};

pub fn fields_to_json(fields: &Fields) -> Json {
    fields.iter().map(|(property, value)| (property.name, to_json(property, value))).collect()
}

pub fn to_json(property: Prop, value: &Value) -> Json {
    match value {
        // Any other spelling of a number stays text, so nothing is lost on the way back.
        Value::Text(text) if property.kind.is_numeric() => match text.parse::<serde_json::Number>() {
            Ok(number) if number_text(&number) == *text => number.into(),
            _ => text.as_str().into(),
        },
        Value::Text(text) => text.as_str().into(),
        Value::Languages(languages) => languages.iter().collect(),
        Value::List(items) => items.iter().map(|item| to_json(property, item)).collect(),
        Value::Structure(fields) => fields_to_json(fields),
    }
}

/// The value at `path`, as given. One item is taken where a list belongs.
pub fn from_json(path: &FieldPath, json: &Json) -> Result<Option<Value>, InputError> {
    Ok(Some(match json {
        Json::Null => return Ok(None),
        Json::Array(items) if path.is_list() => {
            let present = items.iter().enumerate().filter(|(_, item)| !item.is_null());
            Value::List(present.map(|(at, item)| item_from_json(&path.item(at), item)).collect::<Result<_, _>>()?)
        }
        Json::Array(items) if items.len() < 2 => return from_json(path, items.first().unwrap_or(&Json::Null)),
        single if path.is_list() => Value::List(vec![item_from_json(path, single)?]),
        single => item_from_json(path, single)?,
    }))
}

pub(super) fn item_from_json(path: &FieldPath, json: &Json) -> Result<Value, InputError> {
    let property = path.property();
    match (json, property.structure()) {
        (Json::Object(members), Some(structure)) => {
            let mut fields = Fields::new();
            for (name, json) in members {
                let member = resolve(name, structure.allowed())?;
                fields.extend(from_json(&path.member(member), json)?.map(|value| (member, value)));
            }
            Ok(Value::Structure(fields))
        }
        (Json::Object(texts), None) if property.kind.has_languages() => {
            let present = texts.iter().filter(|(_, text)| !text.is_null());
            let entries = present.map(|(language, text)| Ok((language, scalar(path, text)?)));
            Ok(Value::Languages(entries.collect::<Result<_, _>>()?))
        }
        (_, Some(_)) => Err(InputError::NeedsMember(path.clone())),
        (json, None) => Ok(Value::item(property, scalar(path, json)?)),
    }
}

fn scalar(path: &FieldPath, json: &Json) -> Result<String, InputError> {
    match json {
        Json::String(text) => Ok(text.clone()),
        Json::Number(number) => Ok(number_text(number)),
        _ => Err(InputError::NeedsText(path.clone())),
    }
}

/// Plain decimal digits, where JSON might use an exponent.
fn number_text(number: &serde_json::Number) -> String {
    number.as_f64().filter(|_| number.is_f64()).map_or_else(|| number.to_string(), |float| float.to_string())
}

/// Adds a patch to the edit. As in RFC 7396, `null` clears, objects merge and lists are replaced.
pub fn merge_patch(edit: &mut Edit, text: &str) -> Result<(), InputError> {
    let patch: Json = serde_json::from_str(text).map_err(|error| InputError::NotJson(error.to_string()))?;
    let members: &Map<_, _> = patch.as_object().ok_or(InputError::PatchIsNoObject)?;
    members.iter().try_for_each(|(name, json)| merge(edit, resolve(name, standard::properties().iter())?.into(), json))
}

fn merge(edit: &mut Edit, path: FieldPath, json: &Json) -> Result<(), InputError> {
    let property = path.property();
    match (json, property.structure()) {
        (Json::Object(members), Some(structure)) if !path.is_list() => {
            for (name, json) in members {
                merge(edit, path.member(resolve(name, structure.allowed())?), json)?;
            }
        }
        (Json::Object(texts), None) if property.kind.has_languages() => {
            // The default goes first, so that a language which the patch names does not follow it.
            let mut texts: Vec<_> = texts.iter().collect();
            texts.sort_by_key(|(language, _)| *language != super::DEFAULT_LANGUAGE);
            for (language, text) in texts {
                let text = (!text.is_null()).then(|| scalar(&path, text)).transpose()?;
                edit.put_language(path.clone(), language, text.as_deref());
            }
        }
        (Json::String(_) | Json::Number(_), None) if property.kind.has_languages() => {
            edit.put_language(path.clone(), super::DEFAULT_LANGUAGE, Some(&scalar(&path, json)?));
        }
        _ => edit.put(path.clone(), from_json(&path, json)?),
    }
    Ok(())
}

impl Metadata {
    /// The standard's properties as JSON text, with the names of IPTC's technical reference. Empty ones are left out.
    pub fn to_json(&self) -> String {
        self.json_of(|property| property.is_standard()).to_string()
    }

    fn json_of(&self, is_wanted: impl Fn(Prop) -> bool) -> Json {
        let wanted = self.fields.iter().filter(|(property, _)| is_wanted(property));
        wanted.map(|(property, value)| (property.name, to_json(property, value))).collect()
    }

    /// The standard's properties under `metadata`, and the others, if there are any, under `marks` and `wire`.
    pub(crate) fn json_groups(&self) -> Vec<(&'static str, Json)> {
        let others = [("marks", Schema::Marks), ("wire", Schema::Wire)]
            .map(|(key, schema)| (key, self.json_of(|property| property.schema == Some(schema))));
        let others = others.into_iter().filter(|(_, group)| group.as_object().is_some_and(|group| !group.is_empty()));
        [("metadata", self.json_of(|property| property.is_standard()))].into_iter().chain(others).collect()
    }
}
