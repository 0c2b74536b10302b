//! Whether an Exif text says something of its own, or is only a poor copy.

use unicode_normalization::UnicodeNormalization;

use crate::metadata::Value;
use crate::metadata::accents::composed;

/// A shorter text that only starts the same is taken for an earlier wording. Cameras' fields hold 31 bytes or more.
const SHORTEST_CUT: usize = 31;

fn joined(value: &Value) -> String {
    value.items().iter().map(Value::text).collect::<Vec<_>>().join(" ")
}

fn letters(text: impl Iterator<Item = char>) -> String {
    text.filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn is_text_copy(whole: &str, copy: &str) -> bool {
    let matches = |whole: &str, part: &str| whole == part || (copy.len() >= SHORTEST_CUT && whole.starts_with(part));
    let unspaced = |text: &str| composed(text).split_whitespace().collect::<String>();
    if matches(whole, copy) || matches(&unspaced(whole), &unspaced(copy)) {
        return true;
    }
    // Exif is meant to be ASCII, so writers drop other characters, strip their accents or garble them.
    let may_be_garbled = |c: char| c < '\u{300}' || ('\u{2000}'..'\u{2200}').contains(&c);
    if whole.is_ascii() || !copy.chars().all(may_be_garbled) {
        return false;
    }
    let ascii = |text: &str| letters(text.replace("(c)", "").replace("(C)", "").chars().filter(char::is_ascii));
    let copy = ascii(copy);
    matches(&ascii(whole), &copy) || matches(&ascii(&whole.nfkd().collect::<String>()), &copy)
}

/// Whether `copy` is what Exif's limits make of the value that is shown.
pub fn is_copy_of(shown: &Value, copy: &Value) -> bool {
    let texts: Vec<&str> = shown.items().iter().map(Value::text).collect();
    let copy = joined(copy);
    let is_joined = || [" ", ", ", "; "].iter().any(|glue| is_text_copy(&texts.join(glue), &copy));
    texts.first().is_some_and(|first| is_text_copy(first, &copy)) || (texts.len() > 1 && is_joined())
}
