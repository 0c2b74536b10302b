//! A term of a vocabulary as an entity structure: its name, and its address among the identifiers.

use super::Value;
use crate::standard::{Choices, Prop};

pub fn term(property: Prop, choices: &Choices, code: &str) -> Value {
    let members = [("name", choices.label(code)), ("identifiers", choices.value(code))]
        .map(|(name, text)| (property.member(name), text));
    Value::Structure(
        members.into_iter().filter_map(|(member, text)| Some((member, Value::from_texts(member, [text])?))).collect(),
    )
}

pub fn has_term(entity: &Value, choices: &Choices, code: &str) -> bool {
    entity
        .member("identifiers")
        .is_some_and(|ids| ids.items().iter().any(|id| choices.code_of(id.text()) == Some(code)))
}
