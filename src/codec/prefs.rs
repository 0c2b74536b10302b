//! Photo Mechanic's `tagged:class:rating:frame`, which it keeps in both XMP and IIM.

use crate::metadata::{Metadata, Value, number};
use crate::standard::{Label, Prop};

/// The properties that the first three parts repeat.
pub const PARTS: [&str; 3] = ["tagged", "colourLabel", "imageRating"];
const UNKNOWN_FRAME: &str = "-00001";

pub struct Prefs([String; 4]);

impl Prefs {
    pub fn parse(text: &str) -> Option<Self> {
        let parts: Vec<String> = text.splitn(4, ':').map(|part| part.trim().to_owned()).collect();
        parts.try_into().ok().map(Self)
    }

    pub fn of(metadata: &Metadata) -> Self {
        let [tagged, label, rating] =
            PARTS.map(|name| metadata.get(crate::standard::expect(name)).map_or("", Value::text));
        let stars = number::parse(rating).unwrap_or(0.0).clamp(0.0, 5.0).round() as usize;
        let [tagged, class, stars] =
            [usize::from(!tagged.is_empty()), Label::class_of(label), stars].map(|n| n.to_string());
        Self([tagged, class, stars, UNKNOWN_FRAME.to_owned()])
    }

    pub fn part(&self, property: Prop) -> Option<&str> {
        PARTS.iter().position(|name| *name == property.name).map(|at| self.0[at].as_str())
    }

    /// With the edited marks as they now are, and the other parts as they were.
    pub fn following(mut self, metadata: &Metadata, edited: &[Prop]) -> Self {
        for ((name, old), new) in PARTS.into_iter().zip(&mut self.0).zip(Self::of(metadata).0) {
            if edited.contains(&crate::standard::expect(name)) {
                *old = new;
            }
        }
        self
    }

    pub fn text(&self) -> String {
        self.0.join(":")
    }
}
