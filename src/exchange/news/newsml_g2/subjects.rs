//! Reading concepts: subjects, genres, people, events, places and regions.

use std::collections::HashMap;

use roxmltree::Node;

use super::CREATED_ID;
use crate::exchange::news::Item;
use crate::exchange::news::item::{structure, structure_of};
use crate::exchange::news::xml::{self, attribute, own_language, prose, value_of};
use crate::metadata::{Value, number};
use crate::standard::{Prop, property};
use crate::vocab::xml::{child, children, text_at};
use crate::vocab::{Aliases, ConceptKind, NEWSCODES, entity};

/// The schemes whose codes have a property of their own.
const CODE_LISTS: [(&str, &str); 2] = [("subjectcode/", "subjectCodes"), ("scene/", "sceneCodes")];

/// What the concepts of one item are read with.
pub struct Scope<'a, 'i> {
    pub aliases: Aliases,
    /// The details that `assert` gives apart from a concept, by the concept's identifier.
    asserts: HashMap<&'a str, Node<'a, 'i>>,
}

/// The identifier as it is written.
pub fn written_id<'a>(node: Node<'a, '_>) -> &'a str {
    ["qcode", "uri", "literal"].into_iter().map(|name| attribute(node, name)).find(|id| !id.is_empty()).unwrap_or("")
}

/// The code of a QCode or a URI, in lower case, whatever its scheme.
pub fn code(id: &str) -> String {
    id.rsplit([':', '/']).next().unwrap_or_default().to_ascii_lowercase()
}

fn texts(node: Node, element: &'static str, of: Prop) -> Option<Value> {
    value_of(of, children(node, element).map(|part| (own_language(part), prose(part))).collect())
}

impl<'a, 'i> Scope<'a, 'i> {
    pub fn new(item: Node<'a, 'i>, aliases: Aliases) -> Self {
        let asserts = children(item, "assert").map(|node| (written_id(node), node)).filter(|(id, _)| !id.is_empty());
        Self { aliases, asserts: asserts.collect() }
    }

    /// The URI of a concept, and that of its scheme if a QCode gave it.
    pub fn resolve(&self, node: Node) -> Option<(String, &str)> {
        let qcode = attribute(node, "qcode");
        let by_qcode = self.aliases.split(qcode).map(|(scheme, code)| (format!("{scheme}{code}"), scheme));
        // Some agencies put the URN of an event where a QCode belongs.
        let urn = (qcode.starts_with("urn:") && entity::nature(node) != ConceptKind::Abstract).then_some(qcode);
        let uri = Some(attribute(node, "uri")).filter(|uri| !uri.is_empty()).or(urn);
        by_qcode.or(uri.map(|uri| (uri.to_owned(), "")))
    }

    fn ids(&self, node: Node) -> Vec<(String, &str)> {
        let own = child(node, &["conceptId"]).unwrap_or(node);
        [own].into_iter().chain(children(node, "sameAs")).filter_map(|id| self.resolve(id)).collect()
    }

    fn uris(&self, node: Node, of: Prop) -> Option<Value> {
        Value::from_texts(of, self.ids(node).into_iter().map(|(uri, _)| uri))
    }

    fn place(&self, node: Node) -> Option<Value> {
        let details = self.asserts.get(written_id(node)).copied().unwrap_or(node);
        let row = property!("locationsShown");
        let mut parts = entity::place(details, ConceptKind::Place, &self.aliases);
        parts.extend(entity::place(node, ConceptKind::Place, &self.aliases));
        // A literal that only links to an assert is no name.
        let literal = attribute(node, "literal");
        parts
            .retain(|member, text| member != "sublocation" && (text != literal || details == node || member == "city"));
        let address = child(details, &["POIDetails", "address"]).unwrap_or(details);
        parts.insert("sublocation".to_owned(), text_at(address, &["line"]));
        let country_ids = child(address, &["country"]).map(|country| self.ids(country)).unwrap_or_default();
        let country = country_ids.iter().rev().find(|(uri, _)| uri.contains("iso3166-1"));
        parts.extend(country.map(|(uri, _)| ("countryCode".to_owned(), code(uri).to_uppercase())));
        let members = row.structure()?.members.iter().map(|member| {
            let value = match member.name {
                "identifiers" => self.uris(node, member),
                "name" => texts(node, "name", member)
                    .or_else(|| texts(details, "name", member))
                    .or_else(|| Value::from_texts(member, (details == node).then_some(literal))),
                name => Value::from_texts(member, parts.get(name)),
            };
            (member.name, value)
        });
        structure(row, members)
    }

    /// Where the picture was made fills the city and country fields.
    pub fn located(&self, node: Node, item: &mut Item) -> bool {
        let Some(place) = self.place(node) else { return false };
        let is_created = attribute(node, "id").starts_with(CREATED_ID);
        if !is_created {
            item.offer_legacy_place(&place);
            let name = place.member_text("name");
            if !["city", "provinceState", "countryName"].iter().any(|member| place.member_text(member) == name) {
                let is_venue = place.member("city").is_some() || child(node, &["POIDetails"]).is_some();
                item.offer_text(if is_venue { "sublocationName" } else { "cityName" }, name);
            }
        }
        if (is_created || place.member("gpsLatitude").is_some()) && !item.has("locationCreated") {
            item.offer("locationCreated", Some(place));
        }
        true
    }

    pub fn event(&self, node: Node, item: &mut Item) {
        item.offer("eventName", texts(node, "name", property!("eventName")));
        item.offer("eventId", self.uris(node, property!("eventId")));
    }

    /// A `subject` or a `genre`. False if nothing could be made of it.
    pub fn subject(&self, node: Node, item: &mut Item) -> bool {
        let details = self.asserts.get(written_id(node)).copied().unwrap_or(node);
        let ids = self.ids(node);
        let is_genre = xml::name(node) == "genre";
        let name = [node, details].into_iter().map(|node| text_at(node, &["name"])).find(|name| !name.is_empty());
        let name = name.unwrap_or_default();
        let is_place = children(node, "facet").any(|facet| attribute(facet, "qcode").starts_with("geoProp:"));
        let natures = [
            entity::nature(node),
            entity::nature(details),
            if is_place { ConceptKind::Place } else { ConceptKind::Abstract },
        ];
        match natures.into_iter().find(|nature| *nature != ConceptKind::Abstract).filter(|_| !is_genre) {
            Some(ConceptKind::Place) => {
                return self.place(node).map(|place| item.offer("locationsShown", Some(place))).is_some();
            }
            Some(ConceptKind::Person) if !ids.is_empty() || child(node, &["definition"]).is_some() => {
                let row = property!("personsShown");
                let members = [
                    ("name", texts(node, "name", row.member("name"))),
                    ("description", texts(node, "definition", row.member("description"))),
                    ("identifiers", self.uris(node, row.member("identifiers"))),
                ];
                item.offer(row.name, structure(row, members));
                return true;
            }
            Some(ConceptKind::Person) => item.offer_text("personInImageNames", &name),
            Some(ConceptKind::Organisation) => item.offer_text("organisationInImageNames", &name),
            Some(ConceptKind::Event) => self.event(node, item),
            _ if ids.is_empty() && !(written_id(node).is_empty() && code(attribute(node, "type")) == "abstract") => {
                // Of a code from a scheme that is unknown here, the name is still worth having.
                let is_taken = !(name.is_empty() || (is_genre && item.has("intellectualGenre")));
                item.offer_text(if is_genre { "intellectualGenre" } else { "keywords" }, &name);
                return is_taken && written_id(node).is_empty();
            }
            _ => {
                self.term(node, &ids, if is_genre { "genres" } else { "aboutCvTerms" }, item);
                return true;
            }
        }
        !name.is_empty()
    }

    fn term(&self, node: Node, ids: &[(String, &str)], list: &'static str, item: &mut Item) {
        let mut others = Vec::new();
        for (uri, scheme) in ids {
            let path = uri.replacen("https://", "http://", 1);
            let listed = |(name, list)| Some((list, path.strip_prefix(NEWSCODES)?.strip_prefix(name)?));
            match CODE_LISTS.into_iter().find_map(listed) {
                Some((list, code)) => item.offer_text(list, code),
                None => others.push((uri.as_str(), *scheme)),
            }
        }
        if let Some((uri, scheme)) = others.first().copied().or(ids.is_empty().then_some(("", ""))) {
            let row = crate::standard::expect(list);
            let name = texts(node, "name", row.member("cvTermName"));
            let text = |text: &str| Some(Value::Text(text.to_owned()));
            item.offer(list, structure(row, [("cvTermName", name), ("cvTermId", text(uri)), ("cvId", text(scheme))]));
        }
    }

    /// A `partMeta`. With the size that it was measured on, it fits the picture at any size.
    pub fn region(&self, part: Node, size: Option<[f64; 2]>) -> Option<Value> {
        let row = property!("imageRegion");
        let place = child(part, &["regionDelim"])?;
        let [across, down] = size.unwrap_or([1.0; 2]);
        let measure = |name, side: f64| number::parse(attribute(place, name)).map(|pixels| pixels / side);
        let extent = |name, side| measure(name, side).filter(|extent| *extent > 0.0);
        let corner = |name, side| measure(name, side).unwrap_or(0.0);
        let [x, y, width, height] =
            [corner("x", across), corner("y", down), extent("width", across)?, extent("height", down)?]
                .map(|number| number::rounded(number, 6));
        let unit = if size.is_some() { "relative" } else { "pixel" };
        let boundary =
            [("rbShape", "rectangle"), ("rbUnit", unit), ("rbX", &x), ("rbY", &y), ("rbW", &width), ("rbH", &height)];
        let role = child(part, &["role"]).and_then(|role| {
            let member = row.member("rRole");
            let word = code(written_id(role));
            let choices = member.choices()?;
            let alike = [("crop", "cropping"), ("interest", "areaOfInterest")]
                .into_iter()
                .find(|(part, _)| word.contains(part));
            let known = choices.code_of(&word).or(alike.map(|(_, code)| code))?;
            Some(Value::List(vec![crate::metadata::term(member, choices, known)]))
        });
        let people = children(part, "subject").filter(|subject| entity::nature(*subject) == ConceptKind::Person);
        let people =
            Value::from_texts(property!("personInImageNames"), people.map(|person| text_at(person, &["name"])));
        let members = [
            ("name", texts(part, "headline", row.member("name"))),
            ("regionBoundary", structure_of(row.member("regionBoundary"), boundary)),
            ("rRole", role),
            ("personInImageNames", people),
        ];
        structure(row, members)
    }
}
