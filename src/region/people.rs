//! The people in regions, for the caption and for Person Shown.

use super::{Frame, boundary, crop, editing, list, path};
use crate::i18n::{Language, tr};
use crate::metadata::{DEFAULT_LANGUAGE, Edit, Metadata, Value, has_term};
use crate::standard::property;

fn texts<'a>(values: impl IntoIterator<Item = &'a Value>) -> impl Iterator<Item = &'a str> {
    values.into_iter().map(|value| value.text().trim()).filter(|text| !text.is_empty())
}

fn is_typed_human(region: &Value) -> bool {
    let choices = list().member("rCtype").choices();
    region
        .member("rCtype")
        .zip(choices)
        .is_some_and(|(types, choices)| types.items().iter().any(|one| has_term(one, choices, "human")))
}

/// Its persons shown, or else its own name if it is typed as human.
pub fn named_in(region: &Value) -> Vec<&str> {
    let items = |name| region.member(name).into_iter().flat_map(Value::items);
    let mut names: Vec<&str> = texts(items("personInImageNames")).collect();
    if names.is_empty() {
        names.extend(texts(items("personsShown").filter_map(|person| person.member("name"))));
    }
    if names.is_empty() && is_typed_human(region) {
        names.extend(texts(region.member("name")));
    }
    names
}

/// Whether a name typed for the region is a person's, where the region itself says so.
pub fn is_person(region: &Value) -> Option<bool> {
    let is_human = is_typed_human(region) || !named_in(region).is_empty();
    (is_human
        || region.member("rCtype").is_some()
        || region.member("name").is_some()
        || crop::has_cropping_role(region))
    .then_some(is_human)
}

/// Each name once, as they are seen on the upright picture.
pub fn from_left(metadata: &Metadata, frame: Frame) -> Vec<String> {
    let placed = metadata
        .items(list())
        .iter()
        .filter_map(|region| Some((boundary::read(region, frame)?.0.bounds().centre(), region)));
    let mut placed: Vec<_> = placed.collect();
    placed.sort_by(|(a, _), (b, _)| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut seen = std::collections::HashSet::new();
    placed
        .into_iter()
        .flat_map(|(_, region)| named_in(region))
        .filter(|name| seen.insert(*name))
        .map(str::to_owned)
        .collect()
}

/// "from left: A, B and C". One name stands alone.
pub fn caption_phrase(names: &[String], starts_sentence: bool) -> String {
    match names {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => {
            let place = if starts_sentence { "start" } else { "within" };
            let phrase = tr!("from-left", place = place, others = others.join(&tr!("name-separator")), last = last);
            // Spanish turns "y" into "e" before the sound of i, which a message cannot test for.
            let begins = |starts: &[&str]| starts.iter().any(|start| last.starts_with(start));
            let takes_e = Language::current() == Language::Spanish
                && begins(&["I", "Í", "Hi"])
                && !begins(&["Ia", "Io", "Hia", "Hie"]);
            if takes_e { phrase.replace(&format!(" y {last}"), &format!(" e {last}")) } else { phrase }
        }
    }
}

pub fn add_to_person_shown(names: &[String]) -> Edit {
    let mut edit = Edit::new();
    for name in names.iter() {
        edit.add_item(property!("personInImageNames"), Value::Text(name.clone()));
    }
    edit
}

/// Every person's name in a picture, to complete others from.
pub fn all_names(metadata: &Metadata) -> impl Iterator<Item = &str> {
    texts(metadata.items(property!("personInImageNames"))).chain(metadata.items(list()).iter().flat_map(named_in))
}

/// Names a region. A person's name also makes it a human region with that Person Shown.
pub fn name(region: &Value, index: usize, text: &str, is_person: bool) -> Edit {
    let mut named = region.clone();
    let text = text.trim();
    let mut names =
        if let Some(Value::Languages(old)) = region.member("name") { old.clone() } else { Default::default() };
    names.set(DEFAULT_LANGUAGE, text);
    editing::set_member(&mut named, "name", Value::Languages(names).pruned());
    // The people of a group, or a person under a name like "Goalkeeper", are more than a name can replace.
    let persons = named_in(region);
    let is_just_the_name = persons.is_empty()
        || persons == [region.member_text("name").trim()]
        || (persons.len() == 1 && region.member("name").is_none());
    if is_just_the_name {
        editing::set_text(&mut named, "personInImageNames", if is_person { text } else { "" });
    }
    if is_person && !text.is_empty() {
        editing::add_term(&mut named, "rCtype", "human");
    } else if !is_person && is_just_the_name && is_typed_human(region) {
        editing::set_member(&mut named, "rCtype", None);
    }
    let mut edit = Edit::new();
    edit.put(path(index), Some(named));
    edit
}

/// The region's new Person Shown, where that was the same as a name which has been changed.
pub(super) fn renamed(old: &Value, new: &Value) -> Option<Value> {
    let [person] = old.member("personInImageNames")?.items() else { return None };
    let was = old.member_text("name");
    let now = new.member_text("name");
    let is_twin =
        person.text().trim() == was.trim() && old.member("personInImageNames") == new.member("personInImageNames");
    (is_twin && was != now).then(|| Value::List(vec![Value::Text(now.to_owned())]))
}
