//! A concept's location, completed from the areas above it and from the list of countries.

use std::collections::BTreeMap;

use super::{Concept, ConceptKind, Vocabularies, Vocabulary};
use crate::metadata::number;
use crate::standard::{Kind, property};

/// The members of a Location, by name.
pub type Place = BTreeMap<String, String>;

const AREAS: [&str; 5] = ["sublocation", "city", "provinceState", "countryName", "worldRegion"];

/// Countries are listed by three letters, and pictures often have two.
pub fn by_short_code(vocabulary: &Vocabulary, code: &str) -> Option<usize> {
    let is_short = code.len() == 2 && vocabulary.scheme.uri.contains("iso3166");
    let has_it = |concept: &Concept| concept.synonyms.iter().any(|synonym| synonym == code);
    is_short.then(|| vocabulary.scheme.concepts.iter().position(has_it)).flatten()
}

pub fn of(all: &Vocabularies, vocabulary: &Vocabulary, at: usize, language: &str) -> Place {
    let concept = vocabulary.concept(at);
    let mut place = concept.place.clone();
    if concept.nature == ConceptKind::Event {
        let mut places = all.all.iter().filter(|one| one.nature == ConceptKind::Place);
        let venue = place.get("identifiers").and_then(|id| places.find_map(|one| Some((one, one.find(id)?))));
        let venue = venue.filter(|(one, at)| one.concept(*at).nature != ConceptKind::Event);
        place = venue.into_iter().flat_map(|(one, at)| of(all, one, at, language)).chain(place.clone()).collect();
    } else {
        place.insert("name".to_owned(), concept.name(language).to_owned());
        place.insert("identifiers".to_owned(), vocabulary.uri(at));
        add_areas(&mut place, all, vocabulary, at, language);
    }
    let countries = all.get("country").zip(place.get("countryCode"));
    if let Some(country) =
        countries.and_then(|(list, code)| Some(list.concept(list.find(code).or_else(|| by_short_code(list, code))?)))
    {
        place.insert("countryCode".to_owned(), country.code.clone());
        place.entry("countryName".to_owned()).or_insert_with(|| country.name(language).to_owned());
    }
    // A coordinate that is none would stop the save, for a fault that is not the user's.
    let kind = |member: &str| property!("locationsShown").structure()?.find(member).map(|row| row.kind);
    place.retain(|member, text| {
        !member.starts_with("gps") || number::canonical(kind(member).unwrap_or(Kind::Number), text).is_some()
    });
    place
}

/// An area that does not say what it is counts as a country if it has a country's name, or else as the next
/// larger of city and state.
fn add_areas(place: &mut Place, all: &Vocabularies, vocabulary: &Vocabulary, at: usize, language: &str) {
    let upwards = [at].into_iter().chain(vocabulary.ancestors(at).into_iter().rev());
    let upwards: Vec<&Concept> = upwards.map(|at| vocabulary.concept(at)).collect();
    for (member, text) in upwards.iter().flat_map(|area| &area.place).filter(|(member, _)| !member.starts_with("gps")) {
        place.entry(member.clone()).or_insert_with(|| text.clone());
    }
    let countries = all.get("country").map_or(&[][..], |list| &list.scheme.concepts);
    for (height, area) in upwards.into_iter().enumerate() {
        let is_called = |name: &String| area.names.iter().any(|(_, own)| own == name);
        let is_placed = |member: &&str| place.get(*member).is_some_and(is_called);
        let country = countries.iter().find(|country| country.names.iter().any(|(_, name)| is_called(name)));
        let member = match (AREAS.into_iter().find(is_placed), country) {
            (Some("countryName" | "worldRegion"), _) => break,
            (Some(_), _) => continue,
            (None, Some(country)) if !place.contains_key("countryName") && !place.contains_key("countryCode") => {
                place.insert("countryCode".to_owned(), country.code.clone());
                "countryName"
            }
            (None, Some(_)) if height > 0 => break,
            _ if !place.contains_key("city") => "city",
            _ if height == 0 => "sublocation",
            _ => "provinceState",
        };
        place.entry(member.to_owned()).or_insert_with(|| area.name(language).to_owned());
        if member == "countryName" {
            break;
        }
    }
}
