//! Finding a word or a phrase in a text.

/// A regular expression for the phrase as whole words, however they are spaced.
pub fn pattern(phrase: &str) -> String {
    // The scripts from Thai on are mostly written without spaces, and so have no boundaries to ask for.
    let edge = |c: Option<char>| if c.is_some_and(|c| c.is_alphanumeric() && c < '\u{e00}') { r"\b" } else { "" };
    let words: Vec<String> = phrase.split_whitespace().map(regex::escape).collect();
    [edge(phrase.chars().next()), &words.join(r"\s+"), edge(phrase.chars().next_back())].concat()
}
