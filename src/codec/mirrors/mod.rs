//! Mirrors: the copies of a property that other programs keep in places of their own.
//!
//! A mirror is read where XMP and IIM lack the property, and follows an edit of it. Each codec hands over the texts
//! that it finds in a mirror's place, so nothing here knows how a block is encoded.

mod categories;
mod form;
mod hierarchy;
#[cfg(test)]
mod reference_page;
mod table;

pub use form::Form;
pub use table::MIRRORS;

use super::filler::is_filler;
use crate::metadata::accents::is_same_text;
use crate::metadata::{Fields, Metadata, Rename, Value};
use crate::standard::{self, Prop, property};

pub struct Mirror {
    property_index: usize,
    pub place: Place,
    pub form: Form,
    pub role: Role,
    /// Who writes or reads it.
    #[cfg_attr(not(test), expect(dead_code, reason = "only the manual's table shows it"))]
    program: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A top-level property, as `prefix:Name`.
    Xmp(&'static str),
    /// A tag of the first or the Exif directory, and its name.
    Exif(u16, &'static str),
    /// A dataset of record 2.
    Iim(u8),
    /// The keyword of a text chunk.
    Png(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It is read where the property is missing, and follows every edit.
    Fallback,
    /// A fallback that is also listed in a conflict if it differs from the property.
    Compared,
    /// A fallback that is written even if the file lacks it, because its program reads the property nowhere else.
    Always,
    /// A field of its own, which follows an edit only if it held the same text as the property.
    Repeat,
    /// A field of its own, which is cleared with the property if it held the same text.
    Comment,
}

/// An edit as the mirrors see it.
#[derive(Clone, Copy)]
pub struct Change<'a> {
    pub before: &'a Metadata,
    pub after: &'a Metadata,
    pub edited: &'a [Prop],
    pub renames: &'a [Rename],
    /// Paths from the user's keyword lists, each from its root to a keyword.
    pub known_paths: &'a [Vec<String>],
}

/// The value that one mirror in a file holds.
#[derive(Clone)]
pub struct Mirrored {
    pub mirror: &'static Mirror,
    pub value: Value,
}

impl<'a> Change<'a> {
    /// A change that renames no keyword.
    pub fn new(before: &'a Metadata, after: &'a Metadata, edited: &'a [Prop]) -> Self {
        Self { before, after, edited, renames: &[], known_paths: &[] }
    }

    /// The mirrors of the edited properties.
    pub fn mirrors(&self) -> impl Iterator<Item = &'static Mirror> {
        MIRRORS.iter().filter(|mirror| self.edited.contains(&mirror.property()))
    }
}

impl Mirror {
    pub fn property(&self) -> Prop {
        &standard::properties()[self.property_index]
    }

    pub fn is_read(&self) -> bool {
        !matches!(self.role, Role::Repeat | Role::Comment)
    }

    /// `texts` is what stands in the mirror's place: the items of an array, or one text.
    pub fn read(&'static self, texts: &[String]) -> Option<Mirrored> {
        if !self.is_read() {
            return None;
        }
        Some(Mirrored { mirror: self, value: self.form.read(self.property(), texts)? })
    }

    /// The texts that take the place of `old`, or `None` if the mirror stays as it is. No texts mean that it is empty.
    pub fn follow(&self, old: &[String], change: &Change) -> Option<Vec<String>> {
        let property = self.property();
        let held_the_same = || match (old.first(), change.before.get(property)) {
            (Some(text), Some(value)) => is_same_text(text.trim(), value.text().trim()),
            _ => false,
        };
        let follows = match self.role {
            Role::Fallback | Role::Compared | Role::Always => true,
            Role::Repeat => held_the_same(),
            Role::Comment => change.after.get(property).is_none() && held_the_same(),
        };
        if !follows {
            return None;
        }
        Some(self.form.write(property, old, change)).filter(|new| new != old)
    }
}

/// One value for each property. The keywords of all lists are united. `camera` is Exif's make and model.
pub fn values(mut found: Vec<Mirrored>, camera: &[String]) -> Fields {
    found.retain(|one| !one.mirror.form.may_hold_filler(one.mirror.property()) || !is_filler(&one.value, camera));
    found.sort_by_key(|one| MIRRORS.iter().position(|row| std::ptr::eq(row, one.mirror)));
    let mut fields = Fields::new();
    for Mirrored { mirror, value } in found {
        match fields.get_mut(mirror.property()) {
            None => {
                fields.insert(mirror.property(), value);
            }
            Some(keywords) if mirror.property() == property!("keywords") => keywords.unite(&value),
            Some(_) => {}
        }
    }
    fields
}
