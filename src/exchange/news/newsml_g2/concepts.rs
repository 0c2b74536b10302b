//! Writing what a picture shows and is about as concepts, with the catalog that their QCodes need.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;

use super::OWN_SCHEME;
use crate::exchange::news::Outgoing;
use crate::exchange::news::xml::{Tag, translations};
use crate::metadata::{Value, number};
use crate::region::{Frame, Region};
use crate::vocab::Aliases;

/// The aliases that one item uses.
#[derive(Default)]
pub struct Codes(BTreeMap<String, String>);

/// The text, if a validator will take it for a URI.
pub fn uri(text: &str) -> Option<&str> {
    static URI: LazyLock<Regex> = LazyLock::new(|| {
        let part = r"(?:[\w.~!$&'()*+,;=:@/?-]|%[0-9A-Fa-f]{2})";
        let start = r"//[A-Za-z0-9._~-]+(?::[0-9]{1,5})?(?:[/?]PART*)?|[\w.~-]PART*".replace("PART", part);
        Regex::new(&format!(r"\A[A-Za-z][A-Za-z0-9+.-]*:(?:{start})(?:#{part}*)?\z")).expect("a valid pattern")
    });
    URI.is_match(text).then_some(text)
}

pub fn names(element: &'static str, value: Option<&Value>) -> Vec<Tag> {
    let tag = |(language, text)| Tag::new(element).with("xml:lang", language).line(text);
    value.into_iter().flat_map(translations).map(tag).collect()
}

impl Codes {
    /// Declares the alias of a QCode that the code itself names.
    pub fn known<'a>(&mut self, qcode: &'a str) -> &'a str {
        if let Some((alias, _)) = qcode.split_once(':') {
            self.0.insert(alias.to_owned(), Aliases::common().scheme(alias).unwrap_or(OWN_SCHEME).to_owned());
        }
        qcode
    }

    /// A QCode where the scheme is a common one or is given, and otherwise the URI.
    pub fn identified(&mut self, tag: Tag, id: &str, scheme: &str) -> Tag {
        let Some(id) = uri(id) else { return tag };
        if let Some(qcode) = Aliases::common().to_qcode(id) {
            return tag.with("qcode", self.known(&qcode));
        }
        let Some(code) = uri(scheme).and_then(|scheme| id.strip_prefix(scheme)).filter(|code| !code.is_empty()) else {
            return tag.with("uri", id);
        };
        let declared = self.0.iter().find(|(_, known)| *known == scheme).map(|(alias, _)| alias.clone());
        let alias = declared.unwrap_or_else(|| format!("cv{}", self.0.len()));
        self.0.insert(alias.clone(), scheme.to_owned());
        tag.with("qcode", format!("{alias}:{code}"))
    }

    pub fn catalog(self) -> Tag {
        Tag::new("catalog")
            .and(self.0.into_iter().map(|(alias, uri)| Tag::new("scheme").with("alias", alias).with("uri", uri)))
    }

    fn entity(
        &mut self,
        tag: Tag,
        nature: &str,
        name: Option<&Value>,
        definition: Option<&Value>,
        ids: &[Value],
    ) -> Tag {
        let mut ids = ids.iter().filter_map(|id| uri(id.text()));
        let tag = self.identified(tag, ids.next().unwrap_or_default(), "").with("type", self.known(nature));
        let others: Vec<Tag> = ids.map(|id| self.identified(Tag::new("sameAs"), id, "")).collect();
        tag.and(names("name", name)).and(names("definition", definition)).and(others)
    }

    fn term(&mut self, element: &'static str, term: &Value) -> Tag {
        let tag = self.identified(Tag::new(element), term.member_text("cvTermId"), term.member_text("cvId"));
        tag.with("type", self.known("cpnat:abstract")).and(names("name", term.member("cvTermName")))
    }

    /// The concept, and its details apart.
    pub fn place(&mut self, tag: Tag, place: &Value) -> (Tag, Option<Tag>) {
        let degrees = |name| number::parse(place.member_text(name)).map(|degrees| number::rounded(degrees, 9));
        let sign = if place.member_text("gpsAltitudeRef") == "1" { -1.0 } else { 1.0 };
        let altitude =
            number::parse(place.member_text("gpsAltitude")).map(|metres| ((metres * sign).round() as i64).to_string());
        let position = degrees("gpsLatitude").zip(degrees("gpsLongitude")).map(|(latitude, longitude)| {
            Tag::new("position")
                .with("latitude", latitude)
                .with("longitude", longitude)
                .with("altitude", altitude.unwrap_or_default())
        });
        let named = |element, member| Tag::new(element).and(names("name", place.member(member)));
        let code = place.member_text("countryCode");
        let country = match code.len() {
            length @ (2 | 3) if code.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
                Some(named("country", "countryName").with("qcode", self.known(&format!("iso3166-1a{length}:{code}"))))
            }
            _ => named("country", "countryName").unless_empty(),
        };
        let address = Tag::new("address")
            .and(names("line", place.member("sublocation")))
            .and(named("locality", "city").unless_empty())
            .and(named("area", "provinceState").unless_empty())
            .and(country)
            .and(named("worldRegion", "worldRegion").unless_empty());
        let ids = place.member("identifiers").map_or(&[][..], Value::items);
        let details = Tag::new("POIDetails").and(position).and(address.unless_empty());
        (self.entity(tag, "cpnat:poi", place.member("name"), None, ids), details.unless_empty())
    }

    pub fn located(&mut self, tag: Tag, place: &Value) -> Tag {
        let (tag, details) = self.place(tag, place);
        tag.and(details)
    }

    /// A `subject` may not hold a place's details, so an `assert` with the same identifier gives them.
    pub fn places_shown(&mut self, picture: &Outgoing) -> (Vec<Tag>, Vec<Tag>) {
        let mut subjects = Vec::new();
        let mut asserts = Vec::new();
        for (number, place) in (1..).zip(picture.items("locationsShown")) {
            let (subject, details) = self.place(Tag::new("subject"), place);
            let id = place.member("identifiers").and_then(|ids| ids.items().iter().find_map(|id| uri(id.text())));
            let literal = if id.is_none() && details.is_some() { format!("place-{number}") } else { String::new() };
            let assert = self.identified(Tag::new("assert"), id.unwrap_or_default(), "").with("literal", &literal);
            asserts.extend(assert.and(details).unless_empty());
            subjects.push(subject.with("literal", literal));
        }
        (subjects, asserts)
    }

    /// The `genre` and `subject` elements, apart from places.
    pub fn subjects(&mut self, picture: &Outgoing) -> Vec<Tag> {
        let mut tags = Vec::new();
        let subject = || Tag::new("subject");
        tags.extend(Tag::new("genre").and(names("name", picture.items("intellectualGenre").first())).unless_empty());
        for (name, element, alias) in [("sceneCodes", "genre", "scn"), ("subjectCodes", "subject", "subj")] {
            let codes = picture.items(name).iter().filter(|code| code.text().bytes().all(|byte| byte.is_ascii_digit()));
            tags.extend(
                codes.map(|code| Tag::new(element).with("qcode", self.known(&format!("{alias}:{}", code.text())))),
            );
        }
        for (name, element) in [("genres", "genre"), ("aboutCvTerms", "subject")] {
            tags.extend(picture.items(name).iter().map(|term| self.term(element, term)));
        }
        for (name, nature) in
            [("personInImageNames", "cpnat:person"), ("organisationInImageNames", "cpnat:organisation")]
        {
            tags.extend(picture.items(name).iter().map(|name| self.entity(subject(), nature, Some(name), None, &[])));
        }
        for person in picture.items("personsShown") {
            let ids = person.member("identifiers").map_or(&[][..], Value::items);
            tags.push(self.entity(subject(), "cpnat:person", person.member("name"), person.member("description"), ids));
        }
        let event = picture.items("eventName").first();
        let ids = picture.items("eventId");
        if event.is_some() || !ids.is_empty() {
            tags.push(self.entity(subject(), "cpnat:event", event, None, ids));
        }

        tags
    }

    /// NewsML-G2 knows only rectangles, so other shapes go as the one around them, on the stored pixels.
    pub fn regions(&mut self, picture: &Outgoing, content_id: &str) -> Vec<Tag> {
        let Some(frame) = Frame::of(&picture.facts).map(|frame| Frame { orientation: 1, ..frame }) else {
            return Vec::new();
        };
        let part = |region: &Value| {
            let bounds = Region::read(region, frame).shape?.bounds();
            let [x, y, width, height] =
                [bounds.min.x, bounds.min.y, bounds.size().x, bounds.size().y].map(|at| at.round() as i64);
            let place = Tag::new("regionDelim")
                .with("x", x)
                .with("y", y)
                .with("width", width.max(1))
                .with("height", height.max(1));
            let items = |name| region.member(name).map_or(&[][..], Value::items).iter();
            let role = items("rRole").find_map(|role| uri(role.member("identifiers")?.items().first()?.text()));
            let role = role.map(|id| self.identified(Tag::new("role"), id, ""));
            let people = items("personInImageNames")
                .map(|name| self.entity(Tag::new("subject"), "cpnat:person", Some(name), None, &[]));
            let part = Tag::new("partMeta").with("contentrefs", content_id).child(place).and(role);
            Some(part.and(names("headline", region.member("name"))).and(people))
        };
        picture.items("imageRegion").iter().filter_map(part).collect()
    }
}
