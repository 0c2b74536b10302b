//! What NewsML-G2 says of people, organisations, places and events beyond their names.

use std::collections::BTreeMap;

use roxmltree::Node;

use super::newsml_g2::identifier;
use super::xml::{self, child, children};
use crate::vocab::ConceptKind;
use crate::vocab::aliases::Aliases;

/// The last word of an element's `type`, given as a child or as an attribute.
fn type_words<'a>(node: Node<'a, '_>) -> impl Iterator<Item = String> + 'a {
    let types =
        children(node, "type").filter_map(|kind| kind.attribute("qcode").or(kind.attribute("uri"))).collect::<Vec<_>>();
    types
        .into_iter()
        .chain(node.attribute("type"))
        .filter_map(|kind| kind.rsplit([':', '/']).next())
        .map(str::to_ascii_lowercase)
}

pub fn nature(concept: Node) -> ConceptKind {
    let details = concept
        .children()
        .filter_map(|part| part.tag_name().name().strip_suffix("Details"))
        .map(str::to_ascii_lowercase);
    let of = |word: String| match word.as_str() {
        "person" => Some(ConceptKind::Person),
        "organisation" => Some(ConceptKind::Organisation),
        "poi" | "geoarea" => Some(ConceptKind::Place),
        "event" => Some(ConceptKind::Event),
        other => level(other).map(|_| ConceptKind::Place),
    };
    type_words(concept).chain(details).find_map(of).unwrap_or_default()
}

/// The Location member for one of IPTC's location types.
fn level(location_type: &str) -> Option<&'static str> {
    Some(match location_type {
        "sublocation" | "poi" => "sublocation",
        "city" => "city",
        "countryarea" => "provinceState",
        "country" => "countryName",
        "worldarea" | "worldregion" => "worldRegion",
        _ => return None,
    })
}

/// The members of a Location: for a place its own, and for an event those of where it takes place.
pub fn place(concept: Node, nature: ConceptKind, aliases: &Aliases) -> BTreeMap<String, String> {
    let (node, id) = match (nature, child(concept, &["eventDetails", "location"])) {
        (ConceptKind::Place, _) => (concept, child(concept, &["conceptId"]).unwrap_or(concept)),
        (ConceptKind::Event, Some(location)) => (location, location),
        _ => return BTreeMap::new(),
    };
    let mut place = BTreeMap::new();
    let mut put = |member: &str, text: String| {
        if !text.is_empty() {
            place.entry(member.to_owned()).or_insert(text);
        }
    };
    let details = child(node, &["POIDetails"]).or(child(node, &["geoAreaDetails"])).unwrap_or(node);
    put("name", xml::text_at(node, &["name"]));
    put("identifiers", identifier(id, aliases).unwrap_or_default());
    for (attribute, member) in [("latitude", "gpsLatitude"), ("longitude", "gpsLongitude"), ("altitude", "gpsAltitude")]
    {
        put(
            member,
            child(details, &["position"])
                .and_then(|position| position.attribute(attribute))
                .unwrap_or_default()
                .trim()
                .to_owned(),
        );
    }
    let address = child(details, &["address"]).or(child(details, &["contactInfo", "address"]));
    let in_address =
        [("locality", "city"), ("area", "provinceState"), ("country", "countryName"), ("worldRegion", "worldRegion")];
    let in_address = in_address.into_iter().filter_map(|(name, member)| {
        let part = child(address?, &[name])?;
        Some((part, part, Some(member)))
    });
    let own_level =
        type_words(node).find_map(|word| level(&word)).or(child(node, &["POIDetails"]).map(|_| "sublocation"));
    let above = children(node, "broader").map(|area| (area, area, type_words(area).find_map(|word| level(&word))));
    for (area, id, member) in in_address.chain([(node, id, own_level)]).chain(above) {
        let uri = identifier(id, aliases).unwrap_or_default();
        let country = uri.rsplit_once('/').filter(|(scheme, _)| scheme.contains("iso3166-1")).map(|(_, code)| code);
        let member =
            member.or(country.map(|_| "countryName")).or(uri.contains("/worldregion/").then_some("worldRegion"));
        put("countryCode", country.unwrap_or_default().to_owned());
        if let Some(member) = member {
            put(
                member,
                child(area, &["name"])
                    .map_or_else(|| area.attribute("literal").unwrap_or_default().to_owned(), xml::text),
            )
        }
    }
    place
}
