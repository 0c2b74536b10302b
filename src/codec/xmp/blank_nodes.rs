//! Values that stand apart from their property, which refers to them by `rdf:nodeID` (RDF/XML §2.10).
//!
//! Each property gets its own copy of such a value, so that editing one property leaves the others whole.

use std::collections::{BTreeMap, HashSet};

use super::rdf::{self, RDF};
use super::xml::{Element, Name};
use crate::codec::markup::MAX_DEPTH;

/// Nodes that refer to each other many times could otherwise multiply without bound.
const MAX_COPIED_BYTES: usize = 16 << 20;

struct Inliner {
    nodes: BTreeMap<String, Element>,
    /// The ids that a node in the result already has.
    placed: HashSet<String>,
    /// The ids of the nodes around the current element.
    enclosing: Vec<String>,
    copied_bytes: usize,
}

fn id_of(element: &Element) -> Option<&str> {
    rdf::syntax_attribute(element, "nodeID")
}

fn remove_id(element: &mut Element) {
    element.attributes.retain(|attribute| attribute.name.local != "nodeID");
}

/// Whether the element is a node with content, and not a property that refers to one.
fn is_definition(element: &Element) -> bool {
    rdf::is_array(element) || element.name.is((RDF, "Description"))
}

/// About how much memory a copy takes.
fn size(element: &Element) -> usize {
    let attributes: usize = element.attributes.iter().map(|one| one.name.local.len() + one.value.len() + 64).sum();
    let children: usize = element.children.iter().map(size).sum();
    size_of::<Element>() + element.name.local.len() + element.text.len() + attributes + children
}

/// The number of `rdf:_1`, `rdf:_2` and so on. `rdf:li` counts as 0, and so keeps its order.
fn item_number(element: &Element) -> Option<usize> {
    match element.name.local.strip_prefix('_') {
        _ if element.name.namespace.uri != RDF => None,
        Some(digits) => digits.parse().ok(),
        None => (element.name.local == "li").then_some(0),
    }
}

/// One node from all the parts that have its id.
fn merged(parts: &[Element]) -> Element {
    let mut members: Vec<Element> =
        parts.iter().flat_map(rdf::fields).map(|field| field.to_element().into_owned()).collect();
    let stated_type = members.iter().filter(|member| member.name.is((RDF, "type"))).find_map(|member| {
        let local = rdf::syntax_attribute(member, "resource")?.strip_prefix(RDF)?;
        ["rdf:Bag", "rdf:Seq", "rdf:Alt"].into_iter().find(|name| name["rdf:".len()..] == *local).map(Name::known)
    });
    let array = parts.iter().find(|part| rdf::is_array(part)).map(|part| part.name.clone()).or(stated_type);
    let Some(array) = array else {
        return Element::with_children(Name::known("rdf:Description"), members);
    };
    members.retain(|member| item_number(member).is_some());
    members.sort_by_key(item_number);
    Element::with_children(array, members.iter().map(|item| item.renamed(Name::known("rdf:li"))).collect())
}

impl Inliner {
    /// Notes the nodes that are written inside one property, since another may refer to them.
    fn collect_nested(&mut self, element: &Element) {
        for child in &element.children {
            if let Some(id) = id_of(child).filter(|id| is_definition(child) && !self.nodes.contains_key(*id)) {
                self.nodes.insert(id.to_owned(), merged(std::slice::from_ref(child)));
                self.placed.insert(id.to_owned());
            }
            self.collect_nested(child);
        }
    }

    fn inline(&mut self, element: &mut Element, depth: usize) {
        let outer = self.enclosing.len();
        if let Some(id) = id_of(element).map(str::to_owned) {
            let is_reference = !is_definition(element) && element.children.is_empty();
            let is_within_limits = depth < MAX_DEPTH / 4 && self.copied_bytes < MAX_COPIED_BYTES;
            if let Some(node) = self.nodes.get(&id)
                && is_reference
                && is_within_limits
                && !self.enclosing.contains(&id)
            {
                let mut node = node.clone();
                self.copied_bytes += size(&node);
                // The first copy of a structure keeps the id, for references that cannot be resolved here.
                if self.placed.insert(id.clone()) && !rdf::is_array(&node) {
                    node = node.and_attribute("rdf:nodeID", &id);
                }
                remove_id(element);
                element.children.push(node);
            }
            self.enclosing.push(id);
        }
        for child in &mut element.children {
            self.inline(child, depth + 1);
        }
        self.enclosing.truncate(outer);
    }
}

/// The descriptions with each referenced node inside its property. Nodes that nothing refers to come last.
pub fn inlined(descriptions: Vec<Element>) -> Vec<Element> {
    let mut named = Vec::new();
    let mut parts: BTreeMap<String, Vec<Element>> = BTreeMap::new();
    for description in descriptions {
        match id_of(&description) {
            Some(id) => parts.entry(id.to_owned()).or_default().push(description),
            None => named.push(description),
        }
    }
    let nodes = parts.iter().map(|(id, parts)| (id.clone(), merged(parts))).collect();
    let mut inliner = Inliner { nodes, placed: HashSet::new(), enclosing: Vec::new(), copied_bytes: 0 };
    for description in &named {
        inliner.collect_nested(description);
    }
    for description in &mut named {
        inliner.inline(description, 0);
    }
    parts.retain(|id, _| !inliner.placed.contains(id));
    named.extend(parts.into_values().flatten());
    named
}
