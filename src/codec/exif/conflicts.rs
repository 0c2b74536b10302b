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
    if matches(&unspaced(whole), &unspaced(copy)) {
        return true;
    }
    // Exif is meant to be ASCII, so writers drop other characters, strip their accents or garble them.
    let is_garbled = copy.chars().all(|c| c < '\u{300}' || ('\u{2000}'..'\u{2200}').contains(&c));
    let ascii = |text: &str| letters(text.replace("(c)", "").replace("(C)", "").chars().filter(char::is_ascii));
    let spellings = [ascii(whole), ascii(&whole.nfkd().collect::<String>())];
    !whole.is_ascii() && is_garbled && spellings.iter().any(|spelling| matches(spelling, &ascii(copy)))
}

/// Whether `copy` is what Exif's limits make of the value that is shown.
pub fn is_copy_of(shown: &Value, copy: &Value) -> bool {
    let (texts, copy) = (shown.items().iter().map(Value::text).collect::<Vec<_>>(), joined(copy));
    let first = texts.first().map(|first| (*first).to_owned());
    [" ", ", ", "; "].map(|glue| texts.join(glue)).into_iter().chain(first).any(|whole| is_text_copy(&whole, &copy))
}
