//! Unicode can spell "ü" as one character or as "u" and an accent. Both spellings are the same text.
//!
//! Texts are compared in their composed form, but stored as they were typed or read.

use std::borrow::Cow;
use std::collections::HashSet;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::Value;

/// The text in Unicode's normalization form C.
pub fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfc().collect())
    }
}

pub fn is_same_text(one: &str, other: &str) -> bool {
    one == other || composed(one) == composed(other)
}

impl Value {
    pub fn composed(&self) -> Self {
        self.map_texts(&|text| composed(text).into_owned())
    }

    /// Whether the two are equal, however their accents are spelled.
    pub fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Text(one), Self::Text(other)) => is_same_text(one, other),
            _ => self == other || self.composed() == other.composed(),
        }
    }

    /// Appends those items of another list that this list lacks.
    pub fn unite(&mut self, other: &Self) {
        if let Self::List(items) = self {
            let mut held: HashSet<Self> = items.iter().map(Self::composed).collect();
            items.extend(other.items().iter().filter(|item| held.insert(item.composed())).cloned());
        }
    }

    pub fn is_among(&self, items: &[Self]) -> bool {
        items.iter().any(|item| item.is_same(self))
    }
}
