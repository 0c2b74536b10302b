//! Values for tests: from JSON, and generated from the tables.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value as Json;

use super::{DEFAULT_LANGUAGE, Edit, Fields, Metadata, Value, json, number};
use crate::standard::{self, Kind, Prop};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2025), failure_persistence: None, ..ProptestConfig::default() }
}

pub fn patch(patch: Json) -> Edit {
    Edit::new().patch(&patch.to_string()).unwrap()
}

pub fn metadata(values: Json) -> Metadata {
    let mut metadata = Metadata::default();
    patch(values).apply(&mut metadata);
    metadata
}

pub fn as_json(metadata: &Metadata) -> Json {
    json::fields_to_json(&metadata.fields)
}

/// Markup, quotes, line breaks and characters of every UTF-8 length.
pub fn any_text(longest: usize) -> impl Strategy<Value = String> {
    proptest::string::string_regex(&format!("[a-zé山][a-z <>&\"';,\\]\n\téЖ山😀]{{0,{longest}}}[a-z😀]")).unwrap()
}

fn any_date() -> impl Strategy<Value = String> {
    "(19|20)[0-9]{2}(-(0[1-9]|1[0-2])(-(0[1-9]|1[0-9]|2[0-8])(T[01][0-9]:[0-5][0-9](:[0-5][0-9](\\.[0-9]{1,3})?)?(Z|[+-]0[1-9]:[03]0)?)?)?)?"
}

fn any_scalar(property: Prop) -> BoxedStrategy<String> {
    let kind = property.kind;
    let within = |range: std::ops::Range<f64>| {
        range.prop_map(move |n: f64| number::canonical(kind, &n.to_string()).unwrap()).boxed()
    };
    match (kind, property.choices()) {
        (_, Some(choices)) => prop::sample::select(choices.codes.clone()).prop_map(|code| choices.value(code)).boxed(),
        (Kind::Date, _) => any_date().boxed(),
        (Kind::Integer, _) => (0..100_000_u32).prop_map(|n| n.to_string()).boxed(),
        (Kind::Rating, _) => (-1..=5_i8).prop_map(|n| n.to_string()).boxed(),
        (Kind::Latitude, _) => within(-90.0..90.0),
        (Kind::Longitude, _) => within(-180.0..180.0),
        (Kind::Altitude | Kind::Number, _) => within(0.001..9000.0),
        (Kind::Digits(_), _) => "[0-9]{8}".boxed(),
        (Kind::CountryCode, _) => "[A-Z]{2,3}".boxed(),
        _ => any_text(40).boxed(),
    }
}

fn any_item(property: Prop) -> BoxedStrategy<Value> {
    match property.structure() {
        Some(structure) => {
            let extras = ["personInImageNames", "locationsShown"].into_iter().filter_map(|name| structure.find(name));
            any_fields(structure.members.iter().chain(extras).collect()).prop_map(Value::Structure).boxed()
        }
        None if property.kind.has_languages() => {
            let texts = (any_text(40), prop::collection::btree_map("(fr|de|pt-BR)", any_text(9), 0..3));
            let languages = |(main, others): (String, std::collections::BTreeMap<_, _>)| {
                Value::Languages([(DEFAULT_LANGUAGE.to_owned(), main)].into_iter().chain(others).collect())
            };
            texts.prop_map(languages).boxed()
        }
        None => any_scalar(property).prop_map(Value::Text).boxed(),
    }
}

pub fn any_value(property: Prop) -> BoxedStrategy<Value> {
    match property.list {
        Some(_) => {
            prop::collection::vec(any_item(property), 1..=property.max.unwrap_or(3)).prop_map(Value::List).boxed()
        }
        None => any_item(property),
    }
}

/// At least one of the rows, each with a value in its stored spelling.
pub fn any_fields(rows: Vec<Prop>) -> BoxedStrategy<Fields> {
    let values = |rows: Vec<Prop>| {
        rows.into_iter().map(|row| any_value(row).prop_map(move |value| (row, value))).collect::<Vec<_>>()
    };
    let count = 1..=rows.len();
    prop::sample::subsequence(rows, count).prop_flat_map(values).prop_map(Fields::from_iter).boxed()
}

pub fn any_properties() -> BoxedStrategy<Fields> {
    any_fields(standard::properties().iter().collect())
}
