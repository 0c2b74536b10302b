//! Values as people read them.

use super::Value;
use crate::standard::Prop;

/// A stored text by its name where it is one of the property's choices.
pub fn display_text(property: Prop, text: &str) -> String {
    let named = property.choices().and_then(|choices| Some(choices.label(choices.code_of(text)?)));
    named.unwrap_or_else(|| text.to_owned())
}

/// A value on one line, as a folded item or a message shows it.
pub fn summary(property: Prop, value: &Value) -> String {
    let joined = |parts: Vec<String>, separator| {
        let mut parts: Vec<String> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        parts.dedup();
        parts.join(separator)
    };
    match value {
        Value::Text(_) | Value::Languages(_) => {
            display_text(property, value.text()).split_whitespace().collect::<Vec<_>>().join(" ")
        }
        Value::List(items) => joined(items.iter().map(|item| summary(property, item)).collect(), "; "),
        Value::Structure(fields) => {
            let Some(structure) = property.structure() else { return String::new() };
            let member = |name: &&str| fields.get_key_value(structure.find(name)?);
            let line = |(member, value): (&Prop, &Value)| summary(member, value);
            let telling = joined(structure.summary.iter().filter_map(member).map(line).collect(), ", ");
            if telling.is_empty() { joined(fields.iter().map(line).collect(), ", ") } else { telling }
        }
    }
}
