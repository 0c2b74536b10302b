//! Taking properties out of a packet, whatever their namespace and depth.

use super::rdf::RDF;
use super::xml::{Element, Interner, Name};
use super::{Stored, XmpDocument, XmpError, decode};

pub struct PropertyFilter<'a> {
    /// Asked with the namespace and the name of each property and member.
    pub drops_name: &'a dyn Fn(&str, &str) -> bool,
    /// A property that is not in the tables goes whole if this says so of any text in it.
    pub drops_text: &'a dyn Fn(&str) -> bool,
}

impl PropertyFilter<'_> {
    fn drops(&self, name: &Name) -> bool {
        name.namespace.uri != RDF && (self.drops_name)(&name.namespace.uri, &name.local)
    }

    fn finds_text(&self, element: &Element) -> bool {
        (self.drops_text)(&element.text)
            || element.attributes.iter().any(|attribute| (self.drops_text)(&attribute.value))
            || element.children.iter().any(|child| self.finds_text(child))
    }

    fn pass_members(&self, element: &mut Element) {
        element.attributes.retain(|attribute| !self.drops(&attribute.name));
        element.children.retain(|child| !self.drops(&child.name));
        for child in element.children.iter_mut() {
            self.pass_members(child);
        }
    }

    fn pass(&self, description: &mut Element) {
        let is_foreign = |name: &Name| name.namespace.uri != RDF && decode::row_named(name, None).is_none();
        self.pass_members(description);
        description.attributes.retain(|found| !(is_foreign(&found.name) && (self.drops_text)(&found.value)));
        description.children.retain(|child| !(is_foreign(&child.name) && self.finds_text(child)));
    }
}

impl XmpDocument {
    /// What passes the sieve, with the extension's properties back in the main packet.
    pub fn filtered(&self, sieve: &PropertyFilter) -> Result<Self, XmpError> {
        let xml = format!("<block>{}</block>", self.to_xml());
        let parsed = roxmltree::Document::parse(&xml).map_err(|error| XmpError::Malformed(error.to_string()))?;
        let mut interner = Interner::default();
        let mut packet = String::new();
        for node in parsed.root_element().children().filter(roxmltree::Node::is_element) {
            let mut root = interner.element(node);
            root.children.iter_mut().flat_map(|rdf| &mut rdf.children).for_each(|description| sieve.pass(description));
            packet += &root.to_xml(0);
        }
        Self::parse(&Stored { packet: packet.into_bytes(), extension: None }, &mut Vec::new())
    }
}
