//! What a cell holds: text that a spreadsheet must leave alone, and lists.
//!
//! Each disguise is also put on text that only looks disguised, so taking it off always gives the text back.

use std::sync::LazyLock;

use regex::Regex;

use crate::standard::Prop;

const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Where lists are separated by semicolons, Excel starts a new cell at these even inside our quotation marks.
static INNER_FORMULA: LazyLock<[Regex; 2]> = LazyLock::new(|| [regex("([;\n])('*=)"), regex("([;\n])'('*=)")]);
/// What Excel reads as a number, a date or a truth value, and so spells anew. A short whole number survives that.
static RESPELLED: LazyLock<Regex> = LazyLock::new(|| {
    regex(
        r"(?ix)^( 0[0-9]+ | [0-9]{12,} | [0-9]+([-/:.,][0-9]+)+%? | [0-9.]+e[-+]?[0-9]+ | true | false
        | ([0-9]+[-\ ])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[-\ ][0-9]+ | \#[A-Z/0]+[!?]? )$",
    )
});

fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).expect("a built-in pattern")
}

pub fn is_formula(text: &str) -> bool {
    text.trim_start().starts_with(FORMULA_STARTS)
}

fn is_at_risk(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    is_formula(bare) || RESPELLED.is_match(bare)
}

fn unwrapped(text: &str) -> Option<&str> {
    text.strip_prefix('\'')?.strip_suffix('\'')
}

fn is_padded(text: &str) -> bool {
    std::iter::successors(Some(text), |text| unwrapped(text)).any(|text| text != text.trim())
}

/// An apostrophe goes before what a spreadsheet would run or respell, and a pair around spaces that must stay.
pub fn protect(text: &str) -> String {
    let text = INNER_FORMULA[0].replace_all(text, "$1'$2");
    let text = if is_at_risk(&text) { format!("'{text}") } else { text.into_owned() };
    if is_padded(&text) { format!("'{text}'") } else { text }
}

/// The text that a cell stands for.
pub fn restore(cell: &str) -> String {
    let cell = cell.trim();
    let text = unwrapped(cell).filter(|inner| is_padded(inner)).unwrap_or(cell);
    let text = text.strip_prefix('\'').filter(|rest| is_at_risk(rest)).unwrap_or(text);
    INNER_FORMULA[1].replace_all(text, "$1$2").into_owned()
}

/// A comma does not part names, where "Doe, Jane" is one.
fn separators(property: Prop) -> &'static [char] {
    if property.commas { &[',', ';', '\n'] } else { &[';', '\n'] }
}

pub fn join<'a>(property: Prop, items: impl Iterator<Item = &'a str>) -> String {
    let separators = separators(property);
    let written = items.map(|item| match item.contains(separators) || item.starts_with('"') || item != item.trim() {
        true => format!("\"{}\"", item.replace('"', "\"\"")),
        false => item.to_owned(),
    });
    written.collect::<Vec<_>>().join(&format!("{} ", separators[0]))
}

pub fn split(property: Prop, mut text: &str) -> Vec<String> {
    static QUOTED: LazyLock<Regex> = LazyLock::new(|| regex(r#"^"((?:[^"]|"")*)" *"#));
    let separators = separators(property);
    let mut items = Vec::new();
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || separators.contains(&c));
        if text.is_empty() {
            return items;
        }
        let quoted = QUOTED.captures(text).map(|found| (found[1].replace("\"\"", "\""), &text[found[0].len()..]));
        let (item, rest) =
            quoted.filter(|(_, rest)| rest.is_empty() || rest.starts_with(separators)).unwrap_or_else(|| {
                let (item, rest) = text.split_at(text.find(separators).unwrap_or(text.len()));
                (item.trim_end().to_owned(), rest)
            });
        items.push(item);
        text = rest;
    }
}
