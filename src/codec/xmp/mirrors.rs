//! The mirrors that are XMP properties.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::rdf::{Field, Shape};
use super::xml::{Element, Name};
use super::{XmpDocument, decode, encode};
use crate::codec::mirrors::{Change, Form, MIRRORS, Mirror, Mirrored, Place, Role};
use crate::metadata::DEFAULT_LANGUAGE;
use crate::metadata::validate::unify_line_ends;
use crate::standard::{self, Prop, Schema, property};

/// The mirrors that a property of a packet is. One property can mirror several of ours.
fn mirrors_named(name: &Name) -> impl Iterator<Item = &'static Mirror> {
    type Rows = Vec<(&'static str, &'static Mirror)>;
    static BY_LOCAL_NAME: LazyLock<HashMap<&str, Rows>> = LazyLock::new(|| {
        let mut rows: HashMap<&str, Rows> = HashMap::new();
        for mirror in MIRRORS {
            if let Place::Xmp(name) = mirror.place {
                let (namespace, local) = standard::expand(name);
                rows.entry(local).or_default().push((namespace, mirror));
            }
        }
        rows
    });
    let rows = BY_LOCAL_NAME.get(name.local.as_str()).into_iter().flatten();
    rows.filter(|(namespace, _)| name.is((namespace, &name.local))).map(|(_, mirror)| *mirror)
}

/// The texts in a property, with that in the default language first.
fn texts(copies: &[Field]) -> Vec<String> {
    let mut items: Vec<Field> = copies.iter().flat_map(|copy| copy.items()).collect();
    items.sort_by_key(|item| item.language() != Some(DEFAULT_LANGUAGE));
    items.iter().map(|item| unify_line_ends(item.text())).filter(|text| !text.trim().is_empty()).collect()
}

/// The name of the array that a property is written as, if it is one.
fn array_name(field: Field) -> Option<Name> {
    match (field, field.shape()) {
        (Field::Element(element), Shape::Array(_)) => {
            element.children.first().filter(|array| super::rdf::is_array(array)).map(|array| array.name.clone())
        }
        _ => None,
    }
}

impl XmpDocument {
    /// The values of the packet's mirrors.
    pub fn mirrored(&self) -> Vec<Mirrored> {
        let mut found = Vec::new();
        for field in self.fields() {
            for mirror in mirrors_named(field.name()).filter(|mirror| mirror.is_read()) {
                if mirror.form == Form::Text {
                    // An alias can hold several languages, as the property itself does.
                    found.extend(decode::value(mirror.property(), &[field]).map(|value| Mirrored { mirror, value }));
                } else {
                    found.extend(mirror.read(&texts(&[field])));
                }
            }
        }
        found
    }

    /// Whether the packet has a mark as an empty one. A program that knows nothing of its mirrors has cleared it.
    pub fn has_cleared(&self, property: Prop) -> bool {
        property.schema == Some(Schema::Marks)
            && !self.copies(property.xmp_name()).is_empty()
            && self.own_value(property).is_none()
    }

    /// Whether Photo Mechanic's own properties speak of a mark, if only to say that there is none.
    pub(super) fn implies(&self, property: Prop) -> bool {
        let mut mirrors = self.fields().flat_map(|field| mirrors_named(field.name()));
        mirrors.any(|mirror| mirror.role == Role::Always && mirror.property() == property)
    }

    /// Brings the mirrors of the edited properties in step with them, and adds those that are always written.
    pub fn follow(&mut self, change: &Change) {
        self.follow_mirrors(change, true);
        let tagged = property!("tagged");
        if change.edited.contains(&tagged) && change.after.get(tagged).is_none() {
            self.set_text(tagged.xmp, "False");
        }
    }

    /// As [`Self::follow`], but adds nothing to the packet.
    pub fn follow_existing(&mut self, change: &Change) {
        self.follow_mirrors(change, false);
    }

    fn follow_mirrors(&mut self, change: &Change, may_add: bool) {
        for mirror in change.mirrors() {
            let Place::Xmp(qualified) = mirror.place else { continue };
            let name = standard::expand(qualified);
            let old = self.copies(name);
            if old.is_empty() && !(may_add && mirror.role == Role::Always) {
                continue;
            }
            let array = old.first().and_then(|first| array_name(*first));
            let own_name = old.first().map_or_else(|| Name::known(qualified), |first| first.name().clone());
            if let Some(value) = change.after.get(mirror.property())
                && mirror.form == Form::Text
                && mirror.role == Role::Fallback
                && array.is_some()
            {
                let alias = encode::property(mirror.property(), value, &[]).renamed(own_name);
                self.replace(name, Some(alias));
                continue;
            }
            let Some(new) = mirror.follow(&texts(&old), change) else { continue };
            match (&new[..], array) {
                ([], _) => self.replace(name, None),
                ([text], None) if !mirror.form.is_array() => self.set_text(qualified, text),
                (items, array) => {
                    let items = items.iter().map(|text| Element::with_text(Name::known("rdf:li"), text)).collect();
                    let array = Element::with_children(array.unwrap_or_else(|| Name::known("rdf:Bag")), items);
                    self.replace(name, Some(Element::with_children(own_name, vec![array])));
                }
            }
        }
    }
}
