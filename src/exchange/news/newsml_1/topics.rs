//! What a formal name means, by the Catalogs and TopicSets in the same file.

use std::collections::HashMap;

use roxmltree::{Node, NodeId};

use crate::exchange::news::xml::{attribute, name};
use crate::vocab::xml::{children, text, text_at};

#[derive(Default)]
pub struct Topics<'a, 'i> {
    by_id: HashMap<&'a str, Node<'a, 'i>>,
    /// By the id of the set, and a formal name.
    by_name: HashMap<(&'a str, String), Node<'a, 'i>>,
    /// The vocabulary and the scheme that a Catalog makes the default, by the Catalog's parent and an element.
    defaults: HashMap<(NodeId, &'a str), (String, &'a str)>,
}

/// The element that a context such as `//Creator/Party/@FormalName` ends in.
fn context_element(context: &str) -> &str {
    let mut steps = context.trim().trim_end_matches("/@FormalName").rsplit('/');
    steps.next().and_then(|step| step.split('[').next()).unwrap_or_default()
}

/// The id that a reference such as `#topic1` points at in this file.
fn local(reference: &str) -> &str {
    reference.strip_prefix('#').unwrap_or(reference)
}

/// A topic's name for people: a description that is one, or else its formal name.
pub fn topic_name(topic: Node) -> String {
    let is_name = |description: &Node| {
        ["name", "fullname", ""].contains(&attribute(*description, "Variant").to_lowercase().as_str())
    };
    let names = children(topic, "Description").filter(is_name).chain(children(topic, "FormalName"));
    names.map(text).find(|name| !name.is_empty()).unwrap_or_default()
}

impl<'a, 'i> Topics<'a, 'i> {
    pub fn new(root: Node<'a, 'i>) -> Self {
        let mut topics = Self::default();
        for (node, parent) in root.descendants().filter_map(|node| Some((node, node.parent()?))) {
            match name(node) {
                "Topic" => {
                    topics.by_id.extend(node.attribute("Duid").map(|id| (id, node)));
                    let set = parent.attribute("Duid");
                    topics
                        .by_name
                        .extend(children(node, "FormalName").filter_map(|formal| Some(((set?, text(formal)), node))));
                }
                "Resource" => {
                    let inline = children(node, "Url").map(text).find(|url| url.starts_with('#'));
                    let others = || [text_at(node, &["Urn"]), text_at(node, &["Url"])].join(" ");
                    let vocabulary = inline.unwrap_or_else(others);
                    let scope = parent.parent().unwrap_or(parent).id();
                    for default in children(node, "DefaultVocabularyFor") {
                        for context in attribute(default, "Context").split('|') {
                            let value = (vocabulary.clone(), attribute(default, "Scheme"));
                            topics.defaults.insert((scope, context_element(context)), value);
                        }
                    }
                }
                _ => {}
            }
        }
        topics
    }

    /// The vocabulary and the scheme of an element's formal name: its own, or else the nearest Catalog's.
    fn vocabulary(&self, node: Node<'a, 'i>) -> (&str, &str) {
        let default = node.ancestors().find_map(|around| self.defaults.get(&(around.id(), name(node))));
        let (vocabulary, scheme) = match node.attribute("Vocabulary") {
            Some(own) => (own, ""),
            None => default.map_or(("", ""), |(vocabulary, scheme)| (vocabulary.as_str(), *scheme)),
        };
        (vocabulary, node.attribute("Scheme").unwrap_or(scheme))
    }

    pub fn of(&self, node: Node<'a, 'i>) -> Option<Node<'a, 'i>> {
        let by_name = || {
            let key = (local(self.vocabulary(node).0), attribute(node, "FormalName").to_owned());
            // Shortens the keys' lifetime to that of this one.
            let by_name: &HashMap<(&str, String), Node<'a, 'i>> = &self.by_name;
            by_name.get(&key).copied()
        };
        self.by_id.get(local(attribute(node, "Topic"))).copied().or_else(by_name)
    }

    /// An element's topic by name, or else its formal name.
    pub fn name(&self, node: Node<'a, 'i>) -> String {
        self.of(node).map_or_else(|| attribute(node, "FormalName").to_owned(), topic_name)
    }

    /// IPTC's subject code for an element, which may be another formal name of its topic.
    pub fn subject_code(&self, node: Node<'a, 'i>) -> Option<String> {
        let is_iptc = |text: &str| text.to_ascii_lowercase().contains("iptc");
        let (vocabulary, scheme) = self.vocabulary(node);
        let is_own = is_iptc(vocabulary) || is_iptc(scheme) || (vocabulary.is_empty() && scheme.is_empty());
        let others = self.of(node).into_iter().flat_map(|topic| children(topic, "FormalName"));
        let others = others.filter(|formal| is_iptc(attribute(*formal, "Scheme"))).map(text);
        let mut codes = is_own.then(|| attribute(node, "FormalName").to_owned()).into_iter().chain(others);
        codes.find(|code| code.len() == 8 && code.bytes().all(|byte| byte.is_ascii_digit()))
    }
}
