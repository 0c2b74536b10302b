//! From values to RDF, reusing the elements that a packet has, so that their spelling and the
//! members that other programs added come through an edit.

use std::collections::{HashMap, VecDeque};

use super::decode;
use super::rdf::Field;
use super::xml::{Element, Name};
use crate::metadata::{Fields, Value, number};
use crate::standard::{Kind, ListKind, Prop, Structure};

/// Matching edited items to old ones compares each with each, so it is kept to what a person could edit.
const MAX_COMPARISONS: usize = 250_000;

/// The element for a property; `old` are the places where the packet has it now.
pub fn property(property: Prop, value: &Value, old: &[Field]) -> Element {
    let name = Name::known(property.xmp);
    if let [same] = old
        && decode::value(property, old).as_ref() == Some(value)
    {
        return same.to_element().into_owned();
    }
    let old_items: Vec<Field> = old.iter().flat_map(|copy| copy.items()).collect();
    let array =
        |kind, items| Element::with_children(name.clone(), vec![Element::with_children(Name::known(kind), items)]);
    match value {
        Value::List(items) => {
            let kind = if property.list == Some(ListKind::Seq) { "rdf:Seq" } else { "rdf:Bag" };
            array(kind, list(property, items, &old_items))
        }
        Value::Languages(languages) => {
            let entry =
                |(language, text)| Element::with_text(Name::known("rdf:li"), text).and_attribute("xml:lang", language);
            array("rdf:Alt", languages.iter().map(entry).collect())
        }
        single => item(property, name, single, old_items.first().copied()),
    }
}

fn list(property: Prop, items: &[Value], old: &[Field]) -> Vec<Element> {
    let li = Name::known("rdf:li");
    let old_values: Vec<Option<Value>> = old.iter().map(|found| decode::item(property, *found)).collect();
    let readable: Vec<(Field, &Value)> =
        old.iter().zip(&old_values).filter_map(|(f, v)| Some((*f, v.as_ref()?))).collect();
    let origins = origins(items, &readable.iter().map(|(_, value)| *value).collect::<Vec<_>>());
    let encoded = items.iter().zip(origins).map(|(new, origin)| match origin.map(|at| readable[at]) {
        Some((field, value)) if value == new => field.to_element().renamed(li.clone()),
        origin => item(property, li.clone(), new, origin.map(|(field, _)| field)),
    });
    // An item that the form could not show was not the user's to remove.
    let unseen = old.iter().zip(&old_values).filter(|(field, value)| value.is_none() && field.has_content());
    encoded.chain(unseen.map(|(field, _)| field.to_element().renamed(li.clone()))).collect()
}

/// For each new item, the old one that it is or was made from.
fn origins(new: &[Value], old: &[&Value]) -> Vec<Option<usize>> {
    let mut unchanged: HashMap<&Value, VecDeque<usize>> = HashMap::new();
    for (at, value) in old.iter().enumerate() {
        unchanged.entry(value).or_default().push_back(at);
    }
    let mut origins: Vec<Option<usize>> = new.iter().map(|item| unchanged.get_mut(item)?.pop_front()).collect();
    let mut free: Vec<usize> = unchanged.into_values().flatten().collect();
    let changed: Vec<usize> =
        (0..new.len()).filter(|at| origins[*at].is_none() && new[*at].fields().is_some()).collect();
    if changed.len() * free.len() > MAX_COMPARISONS {
        return origins;
    }
    let likeness = |at: usize, from: usize| {
        let shared = new[at]
            .fields()
            .into_iter()
            .flatten()
            .filter(|(member, value)| old[from].member(member.name) == Some(value));
        2 * shared.count() + usize::from(at == from && new.len() == old.len())
    };
    let mut pairs: Vec<_> =
        changed.iter().flat_map(|at| free.iter().map(|from| (likeness(*at, *from), *at, *from))).collect();
    pairs.sort_by_key(|(likeness, at, from)| (std::cmp::Reverse(*likeness), *at, *from));
    for (_, at, from) in pairs.into_iter().filter(|(likeness, ..)| *likeness > 0) {
        if origins[at].is_none() && free.contains(&from) {
            origins[at] = Some(from);
            free.retain(|other| *other != from);
        }
    }
    origins
}

fn item(property: Prop, name: Name, value: &Value, old: Option<Field>) -> Element {
    match value.fields().zip(property.structure()) {
        Some((fields, structure)) => {
            let members = members(structure, fields, &old.map(Field::members).unwrap_or_default());
            Element::with_children(name, members).and_attribute("rdf:parseType", "Resource")
        }
        None => Element::with_text(name, scalar(property.kind, value.text())),
    }
}

fn members(structure: &'static Structure, fields: &Fields, old: &[Field]) -> Vec<Element> {
    let row = |field: &Field| decode::row_named(field.name(), Some(structure));
    let known = fields.iter().map(|(member, value)| {
        let copies: Vec<Field> = old.iter().filter(|field| row(field) == Some(member)).copied().collect();
        property(member, value, &copies)
    });
    known.chain(old.iter().filter(|field| row(field).is_none()).map(|field| field.to_element().into_owned())).collect()
}

/// Exif's properties have their own spellings in XMP (CIPA DC-010, annex A).
fn scalar(kind: Kind, text: &str) -> String {
    match (kind, number::canonical(kind, text).filter(|stored| stored == text).and_then(|_| number::parse(text))) {
        (Kind::Latitude | Kind::Longitude, Some(degrees)) => {
            let (degrees, minutes, letter) = number::degrees_and_minutes(kind, degrees);
            let minutes = number::rounded(minutes, 7);
            format!("{degrees},{minutes}{}{letter}", if minutes.contains('.') { "" } else { ".0" })
        }
        (Kind::Altitude, Some(metres)) => {
            let scale = 10_f64.powi(text.split_once('.').map_or(0, |(_, places)| places.len() as i32));
            format!("{}/{scale}", (metres * scale).round())
        }
        _ => text.to_owned(),
    }
}
