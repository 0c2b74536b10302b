//! One property as XML that stands by itself, so that it can be put back exactly as it was.

use super::XmpDocument;
use super::rdf::{Field, Shape};
use super::xml::Interner;
use crate::codec::markup;
use crate::standard;

/// Each text in a field, after the names and the language that lead to it.
fn collect_texts(field: Field, path: &str, texts: &mut Vec<String>) {
    match field.shape() {
        Shape::Text(text) => texts.push(format!("{path}@{}={text}", field.language().unwrap_or_default())),
        Shape::Array(_) => field.items().into_iter().for_each(|item| collect_texts(item, path, texts)),
        Shape::Structure(members) => {
            for member in members {
                collect_texts(member, &format!("{path}/{}", member.name().local), texts);
            }
        }
    }
}

impl XmpDocument {
    /// The XML of each place where the packet has the property `prefix:Name`.
    pub fn fragments(&self, name: &'static str) -> Vec<String> {
        let elements = self.copies(standard::expand(name)).into_iter().map(|field| field.to_element().to_xml(0));
        elements.collect()
    }

    /// What the property says, in a form that stays the same when another program writes the packet in its own style.
    pub fn meaning(&self, name: &'static str) -> Vec<String> {
        let mut texts = Vec::new();
        for field in self.copies(standard::expand(name)) {
            collect_texts(field, "", &mut texts);
        }
        texts.sort_unstable();
        texts
    }

    /// Puts back what [`Self::fragments`] gave. If any of it is damaged, nothing changes.
    pub fn restore(&mut self, name: &'static str, fragments: &[String]) {
        let name = standard::expand(name);
        let mut elements = Vec::new();
        for fragment in fragments {
            if markup::check_bounds(fragment).is_err() {
                return;
            }
            let Ok(parsed) = roxmltree::Document::parse(fragment) else { return };
            elements.push(Interner::default().element(parsed.root_element()));
        }
        let mut elements = elements.into_iter().filter(|element| element.name.is(name));
        self.replace(name, elements.next());
        for repeated in elements {
            self.push(repeated);
        }
    }

    /// Each property and member that holds text, as its namespace, its name and that text.
    pub fn leaves(&self) -> Vec<(&str, &str, &str)> {
        let mut leaves = Vec::new();
        let mut waiting: Vec<_> = self.fields().map(|field| (field.name(), field)).collect();
        while let Some((name, field)) = waiting.pop() {
            match field.shape() {
                Shape::Text(text) => leaves.push((name.namespace.uri.as_str(), name.local.as_str(), text)),
                Shape::Array(_) => waiting.extend(field.items().into_iter().map(|item| (name, item))),
                Shape::Structure(members) => waiting.extend(members.into_iter().map(|member| (member.name(), member))),
            }
        }
        leaves
    }
}
