//! Text as it is compared in a search.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Lower case without accents, and with a space before each word.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return words(text.bytes().map(|byte| byte.to_ascii_lowercase().into()), text.len());
    }
    words(text.nfkd().filter(|character| !is_combining_mark(*character)).flat_map(char::to_lowercase), text.len())
}

fn words(lower_case: impl Iterator<Item = char>, length: usize) -> String {
    let mut folded = String::with_capacity(length + 1);
    let mut starts_word = true;
    for character in lower_case {
        if !character.is_alphanumeric() {
            starts_word |= !matches!(character, '\'' | '’');
            continue;
        }
        if std::mem::take(&mut starts_word) {
            folded.push(' ');
        }
        // These letters have no decomposition, but people type them so.
        match character {
            'ø' => folded.push('o'),
            'ł' => folded.push('l'),
            'đ' | 'ð' => folded.push('d'),
            'ı' => folded.push('i'),
            'ς' => folded.push('σ'),
            'ß' => folded.push_str("ss"),
            'æ' => folded.push_str("ae"),
            'œ' => folded.push_str("oe"),
            'þ' => folded.push_str("th"),
            other => folded.push(other),
        }
    }
    folded
}
