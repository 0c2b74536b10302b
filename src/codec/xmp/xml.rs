//! An owned XML tree that can be edited and written out again.

use std::collections::HashMap;
use std::rc::Rc;

use crate::standard;

#[derive(Debug)]
pub struct Namespace {
    pub uri: String,
    /// Empty only for names that are in no namespace.
    pub prefix: String,
}

#[derive(Clone, Debug)]
pub struct Name {
    pub namespace: Rc<Namespace>,
    pub local: String,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: Name,
    pub value: String,
}

#[derive(Clone, Debug)]
pub struct Element {
    pub name: Name,
    pub attributes: Vec<Attribute>,
    /// The text before the first child.
    pub text: String,
    pub children: Vec<Element>,
    /// The text after the element's end, which only mixed content has.
    tail: String,
}

impl Name {
    /// From a `prefix:Name` of the tables or the code.
    pub fn known(qualified: &'static str) -> Self {
        let (uri, local) = standard::expand(qualified);
        let prefix = qualified[..qualified.len() - local.len() - 1].to_owned();
        Self { namespace: Rc::new(Namespace { uri: uri.to_owned(), prefix }), local: local.to_owned() }
    }

    /// Some writers drop the slash that ends a namespace URI.
    pub fn is(&self, (uri, local): (&str, &str)) -> bool {
        self.local == local && self.namespace.uri.trim_end_matches('/') == uri.trim_end_matches('/')
    }

    fn write(&self, out: &mut String) {
        if !self.namespace.prefix.is_empty() {
            out.extend([&self.namespace.prefix, ":"]);
        }
        out.push_str(&self.local);
    }
}

/// Gives each namespace of a document one prefix, and each prefix one namespace.
#[derive(Default)]
pub struct Interner<'a> {
    by_uri: HashMap<&'a str, Rc<Namespace>>,
    uses: HashMap<String, usize>,
}

impl<'a> Interner<'a> {
    fn name(&mut self, node: roxmltree::Node<'a, '_>, uri: Option<&'a str>, local: &str) -> Name {
        let uri = uri.unwrap_or_default();
        let namespace = self.by_uri.entry(uri).or_insert_with(|| {
            let declared = node.namespaces().filter(|namespace| namespace.uri() == uri).find_map(|found| found.name());
            let mut prefix = match uri {
                "" => "",
                roxmltree::NS_XML_URI => "xml",
                _ => declared.unwrap_or("ns"),
            }
            .to_owned();
            while let Some(uses) = self.uses.get_mut(&prefix) {
                *uses += 1;
                prefix = format!("{prefix}{uses}");
            }
            self.uses.insert(prefix.clone(), 1);
            Rc::new(Namespace { uri: uri.to_owned(), prefix })
        });
        Name { namespace: Rc::clone(namespace), local: local.to_owned() }
    }

    fn attributes(&mut self, node: roxmltree::Node<'a, '_>) -> Vec<Attribute> {
        let own = |found: roxmltree::Attribute<'a, '_>| Attribute {
            name: self.name(node, found.namespace(), found.name()),
            value: found.value().to_owned(),
        };
        node.attributes().map(own).collect()
    }

    pub fn element(&mut self, node: roxmltree::Node<'a, '_>) -> Element {
        let mut element = Element::new(self.name(node, node.tag_name().namespace(), node.tag_name().name()));
        element.attributes = self.attributes(node);
        let is_text = |child: roxmltree::Node| child.is_text() && child.text().is_some_and(|t| !t.trim().is_empty());
        let only_indented = node.children().any(|child| child.is_element()) && !node.children().any(is_text);
        for child in node.children() {
            if child.is_element() {
                element.children.push(self.element(child));
            } else if child.is_text() && !only_indented {
                let text = element.children.last_mut().map_or(&mut element.text, |last| &mut last.tail);
                text.push_str(child.text().unwrap_or_default());
            }
        }
        element
    }
}

impl Element {
    pub fn new(name: Name) -> Self {
        Self { name, attributes: Vec::new(), text: String::new(), children: Vec::new(), tail: String::new() }
    }

    pub fn with_text(name: Name, text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::new(name) }
    }

    pub fn with_children(name: Name, children: Vec<Element>) -> Self {
        Self { children, ..Self::new(name) }
    }

    pub fn and_attribute(mut self, name: &'static str, value: &str) -> Self {
        self.attributes.push(Attribute { name: Name::known(name), value: value.to_owned() });
        self
    }

    pub fn renamed(&self, name: Name) -> Self {
        Self { name, ..self.clone() }
    }

    fn collect_namespaces<'a>(&'a self, deep: bool, found: &mut Vec<&'a Namespace>) {
        for name in [&self.name].into_iter().chain(self.attributes.iter().map(|attribute| &attribute.name)) {
            if !found.iter().any(|seen| seen.prefix == name.namespace.prefix) {
                found.push(&name.namespace);
            }
        }
        self.children.iter().filter(|_| deep).for_each(|child| child.collect_namespaces(true, found));
    }

    /// The element as XML. Elements `declaring_level` below it declare all the namespaces that they contain.
    pub fn to_xml(&self, declaring_level: usize) -> String {
        let mut writer = Writer { out: String::new(), scope: Vec::new(), declaring_level };
        writer.element(self, 0, true);
        writer.out
    }
}

struct Writer<'a> {
    out: String,
    scope: Vec<&'a Namespace>,
    declaring_level: usize,
}

impl<'a> Writer<'a> {
    fn escaped(&mut self, text: &str, in_attribute: bool) {
        for character in text.chars() {
            match character {
                '&' => self.out.push_str("&amp;"),
                '<' => self.out.push_str("&lt;"),
                '>' => self.out.push_str("&gt;"),
                // XML 1.0 §2.11 and §3.3.3: a parser would turn these into line feeds and spaces.
                '\r' => self.out.push_str("&#xD;"),
                '\n' if in_attribute => self.out.push_str("&#xA;"),
                '\t' if in_attribute => self.out.push_str("&#x9;"),
                '"' if in_attribute => self.out.push_str("&quot;"),
                other => self.out.push(other),
            }
        }
    }

    fn quoted(&mut self, value: &str) {
        self.out.push_str("=\"");
        self.escaped(value, true);
        self.out.push('"');
    }

    fn new_line(&mut self, level: usize) {
        self.out.push('\n');
        self.out.extend(std::iter::repeat_n(' ', level));
    }

    fn start_tag(&mut self, element: &'a Element, level: usize) {
        let declares_all = level == self.declaring_level;
        let separate = |writer: &mut Self| if declares_all { writer.new_line(level + 2) } else { writer.out.push(' ') };
        self.out.push('<');
        element.name.write(&mut self.out);
        let mut needed = Vec::new();
        element.collect_namespaces(declares_all, &mut needed);
        for namespace in needed.into_iter().filter(|namespace| !["", "xml"].contains(&namespace.prefix.as_str())) {
            let bound = self.scope.iter().rfind(|bound| bound.prefix == namespace.prefix);
            if bound.is_none_or(|bound| bound.uri != namespace.uri) {
                separate(self);
                self.out.extend(["xmlns:", &namespace.prefix]);
                self.quoted(&namespace.uri);
                self.scope.push(namespace);
            }
        }
        for attribute in &element.attributes {
            separate(self);
            attribute.name.write(&mut self.out);
            self.quoted(&attribute.value);
        }
    }

    fn element(&mut self, element: &'a Element, level: usize, may_indent: bool) {
        let outer_scope = self.scope.len();
        self.start_tag(element, level);
        if element.text.is_empty() && element.children.is_empty() {
            self.out.push_str("/>");
        } else {
            self.out.push('>');
            let indent = may_indent && element.text.is_empty() && element.children.iter().all(|c| c.tail.is_empty());
            self.escaped(&element.text, false);
            for child in &element.children {
                if indent {
                    self.new_line(level + 1);
                }
                self.element(child, level + 1, indent);
                self.escaped(&child.tail, false);
            }
            if indent {
                self.new_line(level);
            }
            self.out.push_str("</");
            element.name.write(&mut self.out);
            self.out.push('>');
        }
        self.scope.truncate(outer_scope);
    }
}
