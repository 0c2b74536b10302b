//! Gives edited values their stored spelling, and finds what is wrong with them.
//!
//! A fault that the file already had is only ever a warning, and that value keeps its spelling, so
//! another program's mistake never stands in the way of a caption.

use std::collections::HashSet;

use super::date::Date;
use super::{Edit, FieldPath, Fields, Languages, Metadata, Problem, ProblemKind, Severity, Value, number};
use crate::standard::{self, Kind, Prop, Required, Rule, Structure};

/// The result of checking some properties of a picture.
pub struct Checked {
    pub metadata: Metadata,
    pub problems: Vec<Problem>,
}

/// As a save checks an edit, and so as its preview must. With the path of an item that it names and `stored` lacks.
pub fn check_edit(mut stored: Metadata, edit: &Edit) -> (Checked, Option<FieldPath>) {
    let mut typed = stored.clone();
    let missing = edit.apply(&mut typed);
    for property in edit.restored.iter() {
        stored.put(property, typed.get(property).cloned());
    }
    (check(&stored, &typed, edit.properties()), missing)
}

/// Checks `properties` of `edited`, which came from `stored`.
pub fn check(stored: &Metadata, edited: &Metadata, properties: impl IntoIterator<Item = Prop>) -> Checked {
    let mut checked = Checked { metadata: edited.clone(), problems: Vec::new() };
    for property in properties {
        let mut walk = Walk { problems: &mut checked.problems, inherited: HashSet::new(), lenient: false };
        if let Some(value) = stored.get(property) {
            walk.inherit(property, value);
        }
        let value =
            edited.get(property).and_then(|value| walk.value(&property.into(), value, stored.items(property).len()));
        if let Some(needed) = property.needs.map(standard::expect)
            && value.is_some()
            && edited.get(needed).is_none_or(Value::is_blank)
        {
            walk.warn(&property.into(), ProblemKind::Needs(needed));
        }
        checked.metadata.put(property, value);
    }
    checked
}

/// One item of a property in its stored spelling, whatever its problems.
pub fn tidied(property: Prop, item: &Value) -> Option<Value> {
    Walk { problems: &mut Vec::new(), inherited: HashSet::new(), lenient: false }.item(&property.into(), item)
}

pub fn is_language_tag(tag: &str) -> bool {
    let is_subtag = |part: &str| (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let primary = tag.split('-').next().unwrap_or_default();
    tag.split('-').all(is_subtag) && primary.len() <= 3 && primary.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// Whether XML 1.0 §2.2 has a place for the character.
pub fn is_storable(character: char) -> bool {
    !matches!(character, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}')
}

/// Word processors paste their line breaks as vertical tabs and form feeds.
pub fn unify_line_ends(text: &str) -> String {
    if memchr::memchr3(b'\r', 0x0b, 0x0c, text.as_bytes()).is_none() {
        return text.to_owned();
    }
    text.replace("\r\n", "\n").replace(['\r', '\x0b', '\x0c'], "\n")
}

/// The members that a boundary of this shape cannot do without.
pub fn boundary_members(shape: &str) -> &'static [&'static str] {
    match shape {
        "rectangle" => &["rbX", "rbY", "rbW", "rbH"],
        "circle" => &["rbX", "rbY", "rbRx"],
        "polygon" => &["rbVertices"],
        _ => &[],
    }
}

fn is_uri(text: &str) -> bool {
    text.split_once(':').is_some_and(|(scheme, rest)| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
            && !rest.is_empty()
            && !rest.contains(char::is_whitespace)
    })
}

struct Walk<'a> {
    problems: &'a mut Vec<Problem>,
    /// Every item, at any depth, of the value that the file has.
    inherited: HashSet<(Prop, &'a Value)>,
    /// Set while inside an inherited item.
    lenient: bool,
}

impl<'a> Walk<'a> {
    fn inherit(&mut self, property: Prop, value: &'a Value) {
        for item in value.items() {
            self.inherited.insert((property, item));
            for (member, value) in item.fields().into_iter().flatten() {
                self.inherit(member, value);
            }
        }
    }

    fn warn(&mut self, path: &FieldPath, kind: ProblemKind) {
        self.problems.push(Problem { path: path.clone(), severity: Severity::Warning, kind });
    }

    fn refuse(&mut self, path: &FieldPath, kind: ProblemKind) {
        let severity = if self.lenient { Severity::Warning } else { Severity::Error };
        self.problems.push(Problem { path: path.clone(), severity, kind });
    }

    fn is_inherited(&self, property: Prop, item: &Value) -> bool {
        self.inherited.contains(&(property, item))
    }

    /// `had` is how many items the file has here: a surplus may stay, but not grow.
    fn value(&mut self, path: &FieldPath, value: &Value, had: usize) -> Option<Value> {
        let Value::List(given) = value else { return self.item(path, value) };
        let property = path.property();
        let items: Vec<Value> =
            given.iter().enumerate().filter_map(|(at, item)| self.item(&path.item(at), item)).collect();
        match property.max {
            Some(max) if items.len() > max.max(had) => self.refuse(path, ProblemKind::TooManyItems { max }),
            Some(max) if items.len() > max => self.warn(path, ProblemKind::TooManyItems { max }),
            _ => {}
        }
        if property.structure().is_some_and(|structure| structure.rule == Some(Rule::Region)) {
            self.unique_region_ids(path, given);
        }
        (!items.is_empty()).then_some(Value::List(items))
    }

    fn item(&mut self, path: &FieldPath, item: &Value) -> Option<Value> {
        if item.is_blank() {
            return None;
        }
        let outer = self.lenient;
        let inherited = self.is_inherited(path.property(), item);
        self.lenient |= inherited;
        let tidy = match (item, path.property().structure()) {
            (Value::Structure(fields), Some(structure)) => Value::Structure(self.structure(path, structure, fields)),
            (Value::Languages(languages), _) => Value::Languages(self.languages(path, languages)),
            (other, _) => Value::Text(self.scalar(path, other.text())),
        };
        self.lenient = outer;
        if inherited { Some(item.clone()) } else { tidy.pruned() }
    }

    fn languages(&mut self, path: &FieldPath, languages: &Languages) -> Languages {
        let mut tidy = Languages::default();
        for (language, text) in languages.iter().filter(|(_, text)| !text.trim().is_empty()) {
            let has_it =
                |(_, item): &(Prop, &Value)| matches!(item, Value::Languages(old) if old.get(language).is_some());
            if !is_language_tag(language) && !self.inherited.iter().any(has_it) {
                self.refuse(path, ProblemKind::NotALanguage(language.to_owned()));
            }
            tidy.insert(language, self.prose(path, text));
        }
        self.iim_limit(path, tidy.main());
        tidy
    }

    fn prose(&mut self, path: &FieldPath, text: &str) -> String {
        let text = unify_line_ends(text);
        if let Some(character) = text.chars().find(|character| !is_storable(*character)) {
            self.refuse(path, ProblemKind::ControlCharacter(character));
        }
        if let Some(limit) = path.property().advised_length.filter(|limit| text.chars().count() > *limit) {
            self.warn(path, ProblemKind::OverAdvisedLength { limit });
        }
        text
    }

    fn iim_limit(&mut self, path: &FieldPath, text: &str) {
        // A property inside a region has no IIM copy.
        if let Some(iim) = path.root.iim.filter(|iim| text.len() > iim.bytes) {
            self.warn(path, ProblemKind::OverIimLimit { bytes: text.len(), limit: iim.bytes });
        }
    }

    fn scalar(&mut self, path: &FieldPath, given: &str) -> String {
        let property = path.property();
        let is_prose = matches!(property.kind, Kind::Text | Kind::LongText) && property.list.is_none();
        let mut text = self.prose(path, if is_prose { given } else { given.trim() });
        if let Some(choices) = property.choices() {
            match choices.resolve(&text) {
                Some(code) if choices.retired.contains(&code) => {
                    self.warn(path, ProblemKind::RetiredTerm);
                    return choices.value(code);
                }
                Some(code) => return choices.value(code),
                None if property.is_unset(&text) => return String::new(),
                // A label may be any text.
                None if !choices.closed && !property.is_standard() => {}
                None if choices.closed => {
                    self.refuse(
                        path,
                        ProblemKind::NotAChoice { text: text.clone(), choices: choices.codes.join(", ") },
                    );
                }
                None => {
                    let names: Vec<String> = choices.offered().map(|code| choices.label(code)).collect();
                    self.warn(path, ProblemKind::UnknownTerm { text: text.clone(), choices: names.join("; ") });
                }
            }
            return text;
        }
        match property.kind {
            Kind::Date => match Date::parse(&text) {
                Ok(date) => return date.to_string(),
                Err(error) => {
                    self.refuse(path, ProblemKind::NotADate { error, text: text.clone() });
                    return text;
                }
            },
            kind if kind.is_numeric() => match number::canonical(kind, &text) {
                Some(number) => text = number,
                None => self.refuse(path, ProblemKind::NotANumber { kind, text: text.clone() }),
            },
            Kind::Uri if !is_uri(&text) => self.warn(path, ProblemKind::NotAUri(text.clone())),
            Kind::Digits(count) if text.len() != count || !text.bytes().all(|byte| byte.is_ascii_digit()) => {
                self.warn(path, ProblemKind::NotDigits { count, text: text.clone() });
            }
            Kind::CountryCode if (2..=3).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_alphabetic()) => {
                text.make_ascii_uppercase();
            }
            Kind::CountryCode => self.warn(path, ProblemKind::NotACountryCode(text.clone())),
            _ => {}
        }
        self.iim_limit(path, &text);
        text
    }

    fn structure(&mut self, path: &FieldPath, structure: &'static Structure, given: &Fields) -> Fields {
        let mut fields = Fields::new();
        for (member, value) in given {
            let had =
                value.items().iter().filter(|item| member.max.is_some() && self.is_inherited(member, item)).count();
            fields.extend(self.value(&path.member(member), value, had).map(|value| (*member, value)));
        }
        for member in structure.members.iter().filter(|member| !fields.contains_key(member)) {
            match member.required {
                Some(Required::Always) => self.refuse(&path.member(member), ProblemKind::Missing),
                Some(Required::Expected) => self.warn(&path.member(member), ProblemKind::Missing),
                None => {}
            }
        }
        match structure.rule {
            Some(Rule::Boundary) => self.boundary(path, &fields),
            Some(Rule::Location) => move_altitude_sign(path.property(), &mut fields),
            Some(Rule::Region) | None => {}
        }
        fields
    }

    fn boundary(&mut self, path: &FieldPath, fields: &Fields) {
        let shape = fields.get(path.property().member("rbShape")).map_or("", Value::text);
        let own = boundary_members(shape);
        for member in fields.keys().filter(|member| standard::is_of_another_shape(member, own)) {
            let kind = ProblemKind::NotAChoice { text: member.name.to_owned(), choices: own.join(", ") };
            self.warn(&path.member(member), kind);
        }
        for name in own {
            let member = path.property().member(name);
            let is_size = matches!(*name, "rbW" | "rbH" | "rbRx");
            match fields.get(member).map(|value| number::parse(value.text())) {
                None => self.refuse(&path.member(member), ProblemKind::Missing),
                Some(Some(size)) if is_size && size <= 0.0 => {
                    self.refuse(&path.member(member), ProblemKind::NotPositive)
                }
                Some(_) => {}
            }
        }
    }

    fn unique_region_ids(&mut self, path: &FieldPath, regions: &[Value]) {
        let property = path.property();
        let count =
            |id: &str, among: &mut dyn Iterator<Item = &Value>| among.filter(|r| r.member_text("rId") == id).count();
        let mut seen = HashSet::new();
        for (at, id) in regions.iter().map(|region| region.member_text("rId")).enumerate() {
            if !id.is_empty() && !seen.insert(id) {
                let before = count(id, &mut self.inherited.iter().map(|(_, item)| *item));
                let untouched = regions.iter().all(|r| r.member_text("rId") != id || self.is_inherited(property, r));
                let path = path.item(at).member(property.member("rId"));
                let kind = ProblemKind::RepeatedId(id.to_owned());
                if untouched || count(id, &mut regions.iter()) <= before {
                    self.warn(&path, kind);
                } else {
                    self.refuse(&path, kind);
                }
            }
        }
    }
}

/// Exif's altitude has no sign: a second member says "below sea level".
fn move_altitude_sign(location: Prop, fields: &mut Fields) {
    if let Some(Value::Text(altitude)) = fields.get_mut(location.member("gpsAltitude"))
        && let Some(depth) = altitude.strip_prefix('-')
    {
        *altitude = depth.to_owned();
        fields.insert(location.member("gpsAltitudeRef"), Value::Text("1".to_owned()));
    }
}
