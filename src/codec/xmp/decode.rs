//! From RDF to the values that the tables describe.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::LazyLock;

use super::rdf::Field;
use super::xml::Name;
use crate::metadata::date::Date;
use crate::metadata::validate::unify_line_ends;
use crate::metadata::{DEFAULT_LANGUAGE, Fields, Languages, Value, number};
use crate::standard::{self, Kind, Prop, Structure};

/// IPTC's reference images of 2023 and 2024 put `GPSAltitudeRef` in IPTC's namespace instead of Exif's.
fn is_misplaced(name: &Name, member: Prop) -> bool {
    member.xmp.strip_prefix("exif:") == Some(&name.local)
        && name.is((standard::expand("Iptc4xmpExt:GPSAltitudeRef").0, &name.local))
}

/// The row for an XMP name inside a structure, or at the top level.
pub fn row_named(name: &Name, within: Option<&'static Structure>) -> Option<Prop> {
    static TOP_LEVEL: LazyLock<HashMap<&str, Prop>> =
        LazyLock::new(|| standard::properties().iter().map(|property| (property.xmp_name().1, property)).collect());
    match within {
        Some(structure) => structure.allowed().find(|member| name.is(member.xmp_name()) || is_misplaced(name, member)),
        None => TOP_LEVEL.get(name.local.as_str()).copied().filter(|property| name.is(property.xmp_name())),
    }
}

pub fn fields<'a>(found: impl IntoIterator<Item = Field<'a>>, within: Option<&'static Structure>) -> Fields {
    let mut by_row: BTreeMap<Prop, Vec<Field>> = BTreeMap::new();
    for field in found {
        if let Some(row) = row_named(field.name(), within) {
            by_row.entry(row).or_default().push(field);
        }
    }
    by_row.into_iter().filter_map(|(row, copies)| Some((row, value(row, &copies)?))).collect()
}

/// The value of a property that is written once or, against the rules, several times.
pub fn value(property: Prop, copies: &[Field]) -> Option<Value> {
    if property.list.is_none() {
        return copies.iter().find_map(|copy| single(property, *copy));
    }
    let mut items = Vec::new();
    let mut earlier = HashSet::<Value>::new();
    let mut counted = 0;
    for copy in copies {
        earlier.extend(items[counted..].iter().cloned());
        counted = items.len();
        let found = copy.items().into_iter().filter_map(|found| item(property, found));
        let new: Vec<Value> = found.filter(|found| !earlier.contains(found)).collect();
        items.extend(new);
    }
    (!items.is_empty()).then_some(Value::List(items))
}

fn single(property: Prop, field: Field) -> Option<Value> {
    let items = field.items();
    if property.kind.has_languages() {
        let mut texts: Vec<(&str, String)> = Vec::new();
        for found in items.into_iter().filter(|found| !found.text().trim().is_empty()) {
            let language = found.language().unwrap_or(DEFAULT_LANGUAGE);
            let text = unify_line_ends(found.text());
            match texts.iter_mut().find(|(known, _)| known.eq_ignore_ascii_case(language)) {
                Some((_, first)) if *first != text => first.extend([", ", &text]),
                Some(_) => {}
                None => texts.push((language, text)),
            }
        }
        let mut languages = Languages::default();
        for (language, text) in texts {
            languages.insert(language, text);
        }
        return Value::Languages(languages).pruned();
    }
    let mut values = items.iter().filter_map(|found| item(property, *found));
    let is_translated = items.iter().any(|found| found.language().is_some());
    // Words in a list that should not be one are all shown, so that an edit cannot drop them unseen.
    if items.len() > 1 && matches!(property.kind, Kind::Text | Kind::LongText) && !is_translated {
        return Value::Text(values.map(|value| value.text().to_owned()).collect::<Vec<_>>().join(", ")).pruned();
    }
    values.next()
}

pub fn item(property: Prop, field: Field) -> Option<Value> {
    if let Some(structure) = property.structure() {
        let members = fields(field.members(), Some(structure));
        return (!members.is_empty()).then_some(Value::Structure(members));
    }
    let text = Some(field.text()).filter(|text| !text.trim().is_empty() && !property.is_unset(text))?;
    let canonical = match (property.kind, property.choices()) {
        (Kind::Date, _) => Date::parse(text).ok().map(|date| date.to_string()),
        (kind, _) if kind.is_numeric() => number::canonical(kind, text),
        (_, Some(choices)) if !text.contains('/') => choices.code_of(text).map(|code| choices.value(code)),
        _ => None,
    };
    Some(Value::Text(canonical.unwrap_or_else(|| unify_line_ends(text))))
}
