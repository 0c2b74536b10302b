//! Photo Mechanic's `tagged:class:rating:frame`, which it keeps in both XMP and IIM.

use crate::metadata::{Metadata, Value, number};
use crate::standard::{Label, Prop, property};

const UNKNOWN_FRAME: &str = "-00001";

pub struct Prefs([String; 4]);

/// The properties that the first three parts repeat.
fn parts() -> [Prop; 3] {
    [property!("tagged"), property!("colourLabel"), property!("imageRating")]
}

impl Prefs {
    pub fn parse(text: &str) -> Option<Self> {
        let parts: Vec<String> = text.splitn(4, ':').map(|part| part.trim().to_owned()).collect();
        parts.try_into().ok().map(Self)
    }

    pub fn of(metadata: &Metadata) -> Self {
        let [tagged, label, rating] = parts().map(|property| metadata.get(property).map_or("", Value::text));
        let stars = number::parse(rating).unwrap_or(0.0).clamp(0.0, 5.0).round() as usize;
        let numbers = [usize::from(!tagged.is_empty()), Label::class_of(label), stars];
        let [tagged, class, stars] = numbers.map(|number| number.to_string());
        Self([tagged, class, stars, UNKNOWN_FRAME.to_owned()])
    }

    /// The text of one of the three properties, if its part says that it has one.
    pub fn value(&self, property: Prop) -> Option<String> {
        let [tagged, class, stars, _] = &self.0;
        if property == property!("tagged") {
            (tagged == "1").then(|| "True".to_owned())
        } else if property == property!("colourLabel") {
            Label::class_name(class).map(str::to_owned)
        } else {
            matches!(stars.parse::<u8>(), Ok(1..=5)).then(|| stars.clone())
        }
    }

    /// With one property as it now is, and the other parts as they were.
    pub fn following(mut self, metadata: &Metadata, edited: Prop) -> Self {
        if let Some(index) = parts().iter().position(|property| *property == edited) {
            self.0[index].clone_from(&Self::of(metadata).0[index]);
        }
        self
    }

    pub fn text(&self) -> String {
        self.0.join(":")
    }
}
