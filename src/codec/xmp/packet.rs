//! One packet: its descriptions, and reading and replacing their properties.

use std::collections::HashMap;

use super::rdf::{self, Field, RDF};
use super::xml::{Element, Interner, Name};
use super::{XmpError, blank_nodes, bounds, encode};
use crate::codec::Warning;
use crate::codec::markup;
use crate::metadata::Value;
use crate::standard::{self, Prop};

/// How far below `x:xmpmeta` the descriptions are.
const DESCRIPTION_LEVEL: usize = 2;

#[derive(Clone, Debug, Default)]
pub struct Packet {
    descriptions: Vec<Element>,
}

impl Packet {
    pub fn parse(bytes: &[u8], warnings: &mut Vec<Warning>) -> Result<Self, XmpError> {
        let text = markup::decode(bytes);
        let markup = markup::markup(&text);
        if markup.is_empty() && text.contains(char::is_alphanumeric) {
            return Err(XmpError::NoRdf);
        }
        Self::parse_markup(markup).or_else(|error| {
            let first = markup::first_packet(markup).filter(|_| matches!(error, XmpError::Malformed(_)));
            let first = first.ok_or_else(|| error.clone())?;
            Self::parse_markup(first).or_else(|_| {
                let packet = Self::parse_markup(&markup::repaired(first)).map_err(|_| error)?;
                warnings.push(Warning::RepairedXmp);
                Ok(packet)
            })
        })
    }

    fn parse_markup(markup: &str) -> Result<Self, XmpError> {
        markup::check_bounds(markup)?;
        bounds::check(markup).map_err(XmpError::TooMany)?;
        // One root around everything lets a block hold several packets.
        let wrapped = format!("<block>{markup}</block>");
        let document = roxmltree::Document::parse(&wrapped).map_err(|error| XmpError::Malformed(error.to_string()))?;
        let is_root = |node: &roxmltree::Node| node.has_tag_name((RDF, "RDF"));
        let roots: Vec<_> = document
            .descendants()
            .filter(|node| is_root(node) && !node.ancestors().skip(1).any(|n| is_root(&n)))
            .collect();
        let is_wrapper = |node: roxmltree::Node| ["block", "xmpmeta", "xapmeta"].contains(&node.tag_name().name());
        if roots.is_empty() && !document.descendants().filter(roxmltree::Node::is_element).all(is_wrapper) {
            return Err(XmpError::NoRdf);
        }
        let mut interner = Interner::default();
        let nodes = roots.iter().flat_map(roxmltree::Node::children).filter(roxmltree::Node::is_element);
        Ok(Self { descriptions: blank_nodes::inlined(nodes.map(|node| interner.element(node)).collect()) })
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        self.descriptions.iter().filter(|node| is_about_picture(node)).flat_map(rdf::fields)
    }

    pub(super) fn copies(&self, name: (&str, &str)) -> Vec<Field<'_>> {
        self.fields().filter(|field| field.name().is(name)).collect()
    }

    pub fn set(&mut self, property: Prop, value: Option<&Value>) {
        let element = value.map(|value| encode::property(property, value, &self.copies(property.xmp_name())));
        self.replace(property.xmp_name(), element);
    }

    /// Sets a plain property that is not in the tables, as an attribute where the packet has it as one.
    pub(super) fn set_text(&mut self, name: &'static str, text: &str) {
        let expanded = standard::expand(name);
        let old = self.copies(expanded);
        let is_repeated = old.len() > 1;
        let own_name = old.first().map_or_else(|| Name::known(name), |first| first.name().clone());
        let descriptions = self.descriptions.iter_mut().filter(|node| is_about_picture(node));
        let mut attributes = descriptions.flat_map(|description| &mut description.attributes);
        match attributes.find(|attribute| attribute.name.is(expanded)) {
            Some(attribute) if !is_repeated => text.clone_into(&mut attribute.value),
            _ => self.replace(expanded, Some(Element::with_text(own_name, text))),
        }
    }

    /// Puts `new` where the property first stood, and removes its other copies.
    pub(super) fn replace(&mut self, name: (&str, &str), mut new: Option<Element>) {
        for description in self.descriptions.iter_mut().filter(|node| is_about_picture(node)) {
            let first = description.children.iter().position(|child| child.name.is(name));
            description.attributes.retain(|attribute| !attribute.name.is(name));
            description.children.retain(|child| !child.name.is(name));
            if let Some(at) = first {
                description.children.splice(at..at, new.take());
            }
        }
        if let Some(element) = new {
            self.push(element);
        }
    }

    /// Adds a property, beside others of its namespace where a writer keeps a description for each.
    pub(super) fn push(&mut self, element: Element) {
        let at = self.parent_of(&element.name.namespace.uri);
        self.descriptions[at].children.push(element);
    }

    fn parent_of(&mut self, namespace: &str) -> usize {
        let is_kin = |field: Field| field.name().namespace.uri == namespace;
        let kin = self.descriptions.iter().position(|node| is_about_picture(node) && rdf::fields(node).any(is_kin));
        kin.or_else(|| self.descriptions.iter().position(is_about_picture)).unwrap_or_else(|| {
            self.descriptions.push(Element::new(Name::known("rdf:Description")).and_attribute("rdf:about", ""));
            self.descriptions.len() - 1
        })
    }

    pub(super) fn move_to(&mut self, other: &mut Self, is_moved: impl Fn(&Name) -> bool) {
        let moved = self.fields().filter(|field| is_moved(field.name()));
        let mut homes = HashMap::new();
        for field in moved {
            let namespace = field.name().namespace.uri.as_str();
            let at = *homes.entry(namespace).or_insert_with(|| other.parent_of(namespace));
            other.descriptions[at].children.push(field.to_element().into_owned());
        }
        for description in self.descriptions.iter_mut().filter(|node| is_about_picture(node)) {
            description.attributes.retain(|attribute| !is_moved(&attribute.name));
            description.children.retain(|child| !is_moved(&child.name));
        }
    }

    /// The `x:xmpmeta` element as text.
    pub fn to_xml(&self) -> String {
        let rdf = Element::with_children(Name::known("rdf:RDF"), self.descriptions.clone());
        let toolkit = concat!("Cutline ", env!("CARGO_PKG_VERSION"));
        Element::with_children(Name::known("x:xmpmeta"), vec![rdf])
            .and_attribute("x:xmptk", toolkit)
            .to_xml(DESCRIPTION_LEVEL)
    }

    /// The packet in the wrapper of XMP part 1 §7.3.2.
    pub fn to_bytes(&self) -> Vec<u8> {
        let header = "<?xpacket begin=\"\u{feff}\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>";
        format!("{header}\n{}\n<?xpacket end=\"w\"?>", self.to_xml()).into_bytes()
    }
}

fn is_about_picture(description: &Element) -> bool {
    rdf::syntax_attribute(description, "nodeID").is_none()
}
