//! Building XML in which text stays text, and reading an element's text as its writer meant it.

use roxmltree::Node;

use super::Charset;
use crate::metadata::validate::{is_language_tag, is_storable};
use crate::metadata::{DEFAULT_LANGUAGE, Languages, Value};
use crate::standard::Prop;

#[derive(Clone, Default)]
pub struct Tag {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    /// Already escaped.
    content: String,
    pub children: Vec<Tag>,
}

fn escaped(text: &str, in_attribute: bool) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text.chars().filter(|character| is_storable(*character)) {
        match character {
            '&' | '<' | '>' => out += ["&amp;", "&lt;", "&gt;"]["&<>".find(character).unwrap_or(0)],
            '"' | '\n' | '\r' | '\t' if in_attribute => out += &format!("&#{};", u32::from(character)),
            other => out.push(other),
        }
    }
    out
}

pub fn one_line(text: &str) -> String {
    text.replace(|c: char| c.is_control(), " ").trim().to_owned()
}

impl Tag {
    pub fn new(name: &'static str) -> Self {
        Self { name, ..Self::default() }
    }

    /// An empty value leaves the attribute out.
    pub fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.extend(Some((name, value.to_string())).filter(|(_, value)| !value.is_empty()));
        self
    }

    pub fn text(self, text: &str) -> Self {
        Self { content: escaped(text, false), ..self }
    }

    pub fn line(self, text: impl ToString) -> Self {
        self.text(&one_line(&text.to_string()))
    }

    /// With a `br` for each line break.
    pub fn block(self, text: &str) -> Self {
        Self { content: escaped(text, false).replace('\n', "<br/>"), ..self }
    }

    pub fn child(self, child: Self) -> Self {
        self.and([child])
    }

    pub fn and(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    /// The element at the end of a path of names, made where it is missing.
    pub fn at(&mut self, path: &[&'static str]) -> &mut Self {
        path.iter().fold(self, |parent, name| {
            let at = parent.children.iter().position(|child| child.name == *name).unwrap_or_else(|| {
                parent.children.push(Self::new(name));
                parent.children.len() - 1
            });
            &mut parent.children[at]
        })
    }

    pub fn unless_empty(self) -> Option<Self> {
        (!self.children.is_empty()).then_some(self)
    }

    fn write(&self, out: &mut String, depth: usize) {
        let indent = "  ".repeat(depth);
        *out += &format!("{indent}<{}", self.name);
        for (name, value) in self.attributes.iter() {
            *out += &format!(" {name}=\"{}\"", escaped(value, true));
        }
        match (self.children.is_empty(), self.content.is_empty()) {
            (true, true) => *out += "/>\n",
            (true, false) => *out += &format!(">{}</{}>\n", self.content, self.name),
            (false, _) => {
                *out += ">\n";
                for child in self.children.iter() {
                    child.write(out, depth + 1);
                }
                *out += &format!("{indent}</{}>\n", self.name);
            }
        }
    }

    pub fn document(&self, charset: Charset) -> Vec<u8> {
        let mut out = format!("<?xml version=\"1.0\" encoding=\"{}\"?>\n", charset.name);
        self.write(&mut out, 0);
        charset.encode_xml(&out)
    }
}

/// Each text of a value with its `xml:lang`, which is empty for the default.
pub fn translations(value: &Value) -> Vec<(&str, &str)> {
    match value {
        Value::Languages(texts) => texts
            .iter()
            .filter(|(language, _)| is_language_tag(language))
            .map(|(language, text)| (if language == DEFAULT_LANGUAGE { "" } else { language }, text))
            .collect(),
        other => other.items().iter().map(|item| ("", item.text())).collect(),
    }
}

pub fn name<'a>(node: Node<'a, '_>) -> &'a str {
    node.tag_name().name()
}

pub fn attribute<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    node.attribute(name).unwrap_or_default().trim()
}

pub fn own_language<'a>(node: Node<'a, '_>) -> &'a str {
    node.attribute((roxmltree::NS_XML_URI, "lang")).map(str::trim).filter(|tag| is_language_tag(tag)).unwrap_or("")
}

/// Paragraphs and `br` end a line; the line breaks and indents of the source do not.
pub fn prose(node: Node) -> String {
    let mut text = String::new();
    for part in node.descendants() {
        match name(part) {
            "br" => text.push('\n'),
            "p" if !text.trim_end_matches(' ').ends_with('\n') => text.push('\n'),
            _ if part.is_text() => {
                for (index, line) in part.text().unwrap_or_default().split('\n').enumerate() {
                    if index > 0 {
                        text.truncate(text.trim_end_matches([' ', '\t']).len());
                        text.push(' ');
                    }
                    text += if index > 0 { line.trim_start() } else { line };
                }
            }
            _ => {}
        }
    }
    trimmed_lines(&text)
}

pub fn trimmed_lines(text: &str) -> String {
    text.trim().lines().map(str::trim).collect::<Vec<_>>().join("\n")
}

/// A property's value from texts with their languages. Unless one has none, the first is also the default.
pub fn value_of(property: Prop, mut texts: Vec<(&str, String)>) -> Option<Value> {
    texts.retain(|(_, text)| !text.is_empty());
    if property.list.is_some() {
        return Value::from_texts(property, texts.into_iter().map(|(_, text)| text));
    }
    let main = texts.iter().find(|(language, _)| language.is_empty()).or(texts.first())?.0;
    // Several notes or terms in one language are all kept.
    let most = if property.kind.is_long() { usize::MAX } else { 1 };
    let mut by_language = std::collections::BTreeMap::<&str, Vec<&str>>::new();
    for (language, text) in texts.iter() {
        by_language.entry(language).or_default().push(text);
    }
    let joined = |language: &str| by_language[language].iter().take(most).copied().collect::<Vec<_>>().join("\n");
    if !property.kind.has_languages() || by_language.len() == 1 {
        return Some(Value::item(property, joined(main)));
    }
    let mut seen = std::collections::HashSet::new();
    let named = texts.iter().map(|(language, _)| *language).filter(|tag| !tag.is_empty() && seen.insert(*tag));
    let all = [(DEFAULT_LANGUAGE, joined(main))].into_iter().chain(named.map(|language| (language, joined(language))));
    Some(Value::Languages(all.collect::<Languages>()))
}
