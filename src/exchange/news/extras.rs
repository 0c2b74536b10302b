//! What NewsML has no element for travels as pairs of a path and a text, as `cutline set` takes them.

use super::Outgoing;
use super::item::Item;
use crate::metadata::{Edit, FieldPath, Metadata, Value};

fn flatten(path: FieldPath, value: &Value, pairs: &mut Vec<(String, String)>) {
    match value {
        Value::Text(text) => pairs.push((path.to_string(), text.clone())),
        Value::Languages(texts) => {
            pairs.extend(texts.iter().map(|(language, text)| (format!("{path}@{language}"), text.to_owned())));
        }
        Value::List(items) => items.iter().enumerate().for_each(|(at, item)| flatten(path.item(at), item, pairs)),
        Value::Structure(fields) => {
            fields.iter().for_each(|(member, value)| flatten(path.member(member), value, pairs))
        }
    }
}

pub fn pairs(picture: &Outgoing) -> Vec<(String, String)> {
    let mut pairs = Vec::new();
    let wanted = picture.metadata.fields.iter().filter(|(property, _)| picture.extras.contains(property));
    for (property, value) in wanted {
        flatten((*property).into(), value, &mut pairs);
    }
    pairs
}

/// A property that comes this way is whole, so it stands over what the format's own elements said of it.
pub fn take<'a>(item: &mut Item, pairs: impl Iterator<Item = (&'a str, &'a str)>) {
    let mut edit = Edit::new();
    let mut whole = Metadata::default();
    for (path, text) in pairs {
        if edit.set_text(path, text).is_err() {
            item.pass_over(path);
        }
    }
    edit.apply(&mut whole);
    item.metadata.fields.extend(whole.fields);
}
