//! The copies of the label, the tag and the rating that Photo Mechanic and Adobe's programs keep.

use super::Packet;
use crate::codec::prefs::{self, Prefs};
use crate::metadata::{Fields, Metadata, Value};
use crate::standard::{self, Label, Prop, property};

const CLASS: &str = "photomechanic:ColorClass";
const PREFS: &str = "photomechanic:Prefs";
const COLOUR: &str = "photoshop:LabelColor";
const PICK: &str = "xmpDM:pick";
const GOOD: &str = "xmpDM:good";
pub const COPIES: [&str; 5] = [CLASS, PREFS, COLOUR, PICK, GOOD];

fn text<'a>(packet: &'a Packet, name: &'static str) -> Option<&'a str> {
    packet.copies(standard::expand(name)).first().map(|field| field.text().trim())
}

pub fn is_mark(property: Prop) -> bool {
    prefs::PARTS.contains(&property.name)
}

/// What Photo Mechanic's own properties say of a mark that the packet lacks. It may be that there is none.
pub fn implied(packet: &Packet, property: Prop) -> Option<Option<&'static str>> {
    let part = || Some(Prefs::parse(text(packet, PREFS)?)?.part(property)?.to_owned());
    match property.name {
        "colourLabel" => text(packet, CLASS).map(str::to_owned).or_else(part).map(|class| Label::class_name(&class)),
        "tagged" => part().map(|tagged| (tagged == "1").then_some("True")),
        _ => None,
    }
}

pub fn fill_in(packet: &Packet, fields: &mut Fields) {
    for mark in ["colourLabel", "tagged"].map(crate::standard::expect) {
        // An empty label is one that a program which knows no classes has cleared.
        if let Some(value) = implied(packet, mark).flatten().filter(|_| text(packet, mark.xmp).is_none()) {
            fields.entry(mark).or_insert_with(|| Value::item(mark, value));
        }
    }
}

pub fn keep_in_step(packet: &mut Packet, metadata: &Metadata, edited: &[Prop]) {
    let new = |name| {
        edited
            .contains(&crate::standard::expect(name))
            .then(|| metadata.get(crate::standard::expect(name)).map_or("", Value::text))
    };
    if let Some(label) = new("colourLabel") {
        packet.set_text(CLASS, &Label::class_of(label).to_string());
        match Label::of(label) {
            Some(colour) => packet.set_text(COLOUR, &colour.stored().to_lowercase()),
            None => packet.replace(standard::expand(COLOUR), None),
        }
    }
    if new("tagged") == Some("") {
        packet.set_text(property!("tagged").xmp, "False");
    }
    match (new("imageRating").map(|rating| rating == "-1"), text(packet, PICK)) {
        (Some(true), Some(_)) => {
            packet.set_text(PICK, "-1");
            if text(packet, GOOD).is_some() {
                packet.set_text(GOOD, "False");
            }
        }
        (Some(false), Some("-1")) => {
            packet.set_text(PICK, "0");
            packet.replace(standard::expand(GOOD), None);
        }
        _ => {}
    }
    let prefs = match text(packet, PREFS).and_then(Prefs::parse) {
        Some(old) => old.following(metadata, edited),
        None if new("colourLabel").or(new("tagged")).is_some() => Prefs::of(metadata),
        None => return,
    };
    packet.set_text(PREFS, &prefs.text());
}
