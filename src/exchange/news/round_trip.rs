//! Finding out what a format keeps of a picture, by writing it in memory and reading it again.

use super::export::render;
use super::outgoing::{Envelope, instant};
use super::problem::NewsWarning;
use super::{Format, Options, Outgoing, Status, iptc_7901, read};
use crate::metadata::date::Date;
use crate::metadata::{Metadata, Value};
use crate::standard::{Kind, Prop, property};

/// IIM 2:42's "object kill".
const KILL: &str = "01";

fn read_back(format: Format, picture: &Outgoing, envelope: &Envelope) -> Metadata {
    let items = read::parse(format, &render(format, picture, envelope), Some(envelope.charset.encoding), &[]);
    items.ok().and_then(|items| items.into_iter().next()).unwrap_or_default().metadata
}

/// Spacing, a date's spelling and a language that only repeats the default are no loss.
fn says_the_same(property: Prop, sent: &Value, received: &Value) -> bool {
    fn words(value: &Value) -> Vec<Vec<&str>> {
        let mut texts: Vec<Vec<&str>> =
            value.texts().into_iter().map(|text| text.split_whitespace().collect()).collect();
        texts.dedup();
        texts
    }
    let dates = Date::parse(sent.text()).ok().zip(Date::parse(received.text()).ok());
    match dates.filter(|_| property.kind == Kind::Date) {
        Some((sent, received)) => sent.agrees_with(&received),
        None => words(sent) == words(received),
    }
}

/// Applies the options to the picture, chooses its extras, and notes what is missing or lost.
pub fn round_trip(picture: &mut Outgoing, options: &Options, envelope: &Envelope) {
    let format = options.format;
    if let Some(embargo) = options.embargo.as_deref().and_then(instant) {
        picture.set("releaseDate", &embargo.strftime("%Y-%m-%dT%H:%M:%S%:z").to_string());
    }
    if (format, options.status) == (Format::Iim, Status::Canceled) {
        picture.set("actionAdvised", KILL);
    }
    if picture.text("description").is_empty() {
        picture.notes.push(NewsWarning::Missing(property!("description")));
    }
    if format == Format::Iptc7901 {
        picture.notes.extend(iptc_7901::defaults(picture));
    }
    let mut received = read_back(format, picture, envelope);
    if format.is_newsml() {
        let inexact = picture.metadata.fields.iter().filter(|(property, value)| received.get(property) != Some(value));
        picture.extras = inexact.map(|(property, _)| *property).collect();
        if !picture.extras.is_empty() {
            received = read_back(format, picture, envelope);
        }
    }
    let mut left_out = Vec::new();
    let mut altered = Vec::new();
    for (property, sent) in &picture.metadata.fields {
        match received.get(property) {
            None => left_out.push(*property),
            Some(received) if !says_the_same(property, sent, received) => altered.push(*property),
            Some(_) => {}
        }
    }
    picture.notes.extend((!left_out.is_empty()).then_some(NewsWarning::LeftOut(left_out)));
    picture.notes.extend((!altered.is_empty()).then_some(NewsWarning::Altered(altered)));
}
