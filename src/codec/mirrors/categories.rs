//! ACDSee's tree of categories: `<Categories><Category Assigned="0">Places<Category Assigned="1">Bergen…`.

use std::collections::{HashMap, HashSet};

use super::hierarchy::Path;
use crate::codec::markup;

/// The path to each assigned category, or `None` if the text is no such tree.
pub fn parse(text: &str) -> Option<Vec<Path>> {
    if text.is_empty() {
        return Some(Vec::new());
    }
    markup::check_bounds(text).ok()?;
    // digiKam does not escape an ampersand in a name.
    let repaired = markup::repaired(text);
    let tree = roxmltree::Document::parse(&repaired).ok()?;
    let is_category = |node: &roxmltree::Node| node.has_tag_name("Category");
    let assigned = tree.descendants().filter(is_category).filter(|node| node.attribute("Assigned") == Some("1"));
    let path_to = |leaf: roxmltree::Node| {
        let names = leaf.ancestors().filter(is_category).map(|node| node.text().unwrap_or_default().trim().to_owned());
        let mut path: Path = names.collect();
        path.reverse();
        path
    };
    Some(assigned.map(path_to).collect())
}

/// The tree of these paths, or an empty text if there are none.
pub fn write(paths: &[Path]) -> String {
    if paths.is_empty() {
        return String::new();
    }
    let mut xml = "<Categories>".to_owned();
    let paths: Vec<&[String]> = paths.iter().map(|path| &path[path.len().saturating_sub(MAX_LEVELS)..]).collect();
    write_level(&paths, &mut xml);
    xml + "</Categories>"
}

/// A deeper tree could not be read again.
const MAX_LEVELS: usize = markup::MAX_DEPTH - 2;

fn write_level(paths: &[&[String]], xml: &mut String) {
    let mut below: HashMap<&String, Vec<&[String]>> = HashMap::new();
    for (name, rest) in paths.iter().filter_map(|path| path.split_first()) {
        below.entry(name).or_default().push(rest);
    }
    let mut written = HashSet::new();
    for name in paths.iter().filter_map(|path| path.first()).filter(|name| written.insert(*name)) {
        let is_assigned = below[name].iter().any(|rest| rest.is_empty());
        let escaped = name.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        *xml += &format!("<Category Assigned=\"{}\">{escaped}", u8::from(is_assigned));
        write_level(&below[name], xml);
        *xml += "</Category>";
    }
}
