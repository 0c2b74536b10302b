//! What an XML element means in RDF, whichever of the equivalent forms of XMP part 1 §7.9 it takes.

use std::borrow::Cow;

use super::xml::{Attribute, Element, Name};

pub const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

/// A property, which may be written as an attribute or as an element.
#[derive(Clone, Copy)]
pub enum Field<'a> {
    Attribute(&'a Attribute),
    Element(&'a Element),
}

pub enum Shape<'a> {
    Text(&'a str),
    Array(&'a [Element]),
    Structure(Vec<Field<'a>>),
}

/// Early writers left the prefix off `about`, `resource` and `parseType`.
fn is_syntax(name: &Name) -> bool {
    [RDF, roxmltree::NS_XML_URI, ""].contains(&name.namespace.uri.as_str()) && name.local != "value"
}

pub fn syntax_attribute<'a>(element: &'a Element, local: &str) -> Option<&'a str> {
    let found = element.attributes.iter().find(|attribute| attribute.name.local == local && is_syntax(&attribute.name));
    found.map(|attribute| attribute.value.as_str())
}

pub fn is_array(element: &Element) -> bool {
    ["Bag", "Seq", "Alt"].iter().any(|local| element.name.is((RDF, local)))
}

/// The properties that a description or structure holds.
pub fn fields(node: &Element) -> impl Iterator<Item = Field<'_>> {
    let attributes = node.attributes.iter().filter(|attribute| !is_syntax(&attribute.name));
    attributes.map(Field::Attribute).chain(node.children.iter().map(Field::Element))
}

/// An `rdf:Description`, or a typed node that stands for one.
fn is_node(element: &Element) -> bool {
    element.name.is((RDF, "Description"))
        || (syntax_attribute(element, "parseType").is_none()
            && element.text.trim().is_empty()
            && fields(element).next().is_some()
            && !element.children.iter().any(|child| is_array(child) || child.name.is((RDF, "Description"))))
}

impl<'a> Field<'a> {
    pub fn name(self) -> &'a Name {
        match self {
            Self::Attribute(attribute) => &attribute.name,
            Self::Element(element) => &element.name,
        }
    }

    pub fn to_element(self) -> Cow<'a, Element> {
        match self {
            Self::Attribute(attribute) => Cow::Owned(Element::with_text(attribute.name.clone(), &attribute.value)),
            Self::Element(element) => Cow::Borrowed(element),
        }
    }

    pub fn shape(self) -> Shape<'a> {
        let element = match self {
            Self::Attribute(attribute) => return Shape::Text(&attribute.value),
            Self::Element(element) => element,
        };
        if let Some(uri) = syntax_attribute(element, "resource") {
            return Shape::Text(uri);
        }
        let members: Vec<Field> = match element.children.as_slice() {
            [array, ..] if is_array(array) => return Shape::Array(&array.children),
            [] if !element.text.trim().is_empty() => return Shape::Text(&element.text),
            [node] if syntax_attribute(element, "parseType").is_none() && is_node(node) => fields(node).collect(),
            _ => fields(element).collect(),
        };
        // Beside rdf:value, the other members only qualify it.
        match members.iter().find(|member| member.name().is((RDF, "value"))) {
            Some(value) => value.shape(),
            None => Shape::Structure(members),
        }
    }

    /// An array's items, or the value itself where a writer left out the array.
    pub fn items(self) -> Vec<Field<'a>> {
        match self.shape() {
            Shape::Array(items) => items.iter().map(Field::Element).collect(),
            _ => vec![self],
        }
    }

    pub fn text(self) -> &'a str {
        if let Shape::Text(text) = self.shape() { text } else { "" }
    }

    pub fn members(self) -> Vec<Field<'a>> {
        if let Shape::Structure(members) = self.shape() { members } else { Vec::new() }
    }

    pub fn language(self) -> Option<&'a str> {
        let Self::Element(element) = self else { return None };
        syntax_attribute(element, "lang").filter(|language| !language.is_empty())
    }

    pub fn has_content(self) -> bool {
        match self.shape() {
            Shape::Text(text) => !text.trim().is_empty(),
            Shape::Array(items) => items.iter().any(|item| Field::Element(item).has_content()),
            Shape::Structure(members) => members.into_iter().any(Field::has_content),
        }
    }
}
