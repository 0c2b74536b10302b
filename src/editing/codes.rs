//! Code replacements: `=h9=` for a player's name, from files with a code and its texts on each line.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::EditingError;
use crate::codec::cells;
use crate::vocab::fold;

/// A replacement may hold further codes, so a loop among them has to end somewhere.
const MAX_ROUNDS: usize = 4;
const MAX_EXPANDED_BYTES: usize = 1 << 20;

/// Anything longer after a delimiter is ordinary text.
const MAX_SEARCH_BYTES: usize = 48;

#[derive(Clone, Serialize, Deserialize)]
#[serde(from = "StoredCodes", into = "StoredCodes")]
pub struct Codes {
    delimiter: char,
    /// In the order of the files, which is the order in which they are offered.
    entries: Vec<Code>,
    places: HashMap<String, usize>,
}

#[derive(Clone)]
pub struct Code {
    pub code: String,
    pub texts: Vec<String>,
    /// Whether it comes from a roster, so that its first text is a person's name.
    is_person: bool,
    /// The code and its texts, folded for searching.
    words: String,
}

/// A stored job holds its codes, so that it goes on with the same ones even if their files have changed.
#[derive(Serialize, Deserialize)]
struct StoredCodes {
    delimiter: char,
    entries: Vec<(String, Vec<String>)>,
}

impl From<Codes> for StoredCodes {
    fn from(codes: Codes) -> Self {
        let entries = codes.entries.into_iter().map(|entry| (entry.code, entry.texts)).collect();
        Self { delimiter: codes.delimiter, entries }
    }
}

impl From<StoredCodes> for Codes {
    fn from(stored: StoredCodes) -> Self {
        let mut codes = Self::new(stored.delimiter);
        for (code, texts) in stored.entries {
            codes.insert(code, texts, false);
        }
        codes
    }
}

/// The one that most lines have first, and of two that are level, the tab.
fn separator(text: &str) -> char {
    let first_in = |line: &str| {
        let line = line.trim();
        let after_code = line.strip_prefix('"').and_then(|rest| rest.split_once('"')).map_or(line, |(_, after)| after);
        after_code.chars().find(|c| ['\t', ';', ','].contains(c))
    };
    let firsts: Vec<char> = text.lines().filter(|line| !line.starts_with("//")).filter_map(first_in).collect();
    [',', ';', '\t'].into_iter().max_by_key(|mark| firsts.iter().filter(|first| *first == mark).count()).unwrap_or('\t')
}

/// `h9#2` is the code `h9` and its text number 1, counting from 0.
fn split_column(code: &str) -> Option<(&str, usize)> {
    let (code, column) = code.rsplit_once('#')?;
    Some((code, column.parse::<usize>().ok()?.checked_sub(1)?))
}

impl Code {
    pub fn person(&self) -> Option<&str> {
        self.texts.first().map(|name| name.trim()).filter(|name| self.is_person && !name.is_empty())
    }
}

impl Default for Codes {
    fn default() -> Self {
        Self::new('=')
    }
}

impl Codes {
    pub fn new(delimiter: char) -> Self {
        Self { delimiter, entries: Vec::new(), places: HashMap::new() }
    }

    /// Warnings come with the codes.
    pub fn load(files: &[PathBuf], delimiter: char) -> Result<(Self, Vec<String>), EditingError> {
        let mut codes = Self::new(delimiter);
        let warnings = files.iter().filter_map(|file| codes.add_file(file).transpose()).collect::<Result<_, _>>()?;
        Ok((codes, warnings))
    }

    pub fn delimiter(&self) -> char {
        self.delimiter
    }

    pub fn entries(&self) -> &[Code] {
        &self.entries
    }

    /// Where two files have one code, the later wins. Returns a warning if the encoding was guessed.
    pub fn add_file(&mut self, file: &Path) -> Result<Option<String>, EditingError> {
        self.read(file, false)
    }

    /// Like [`Self::add_file`], for a file whose first texts are people's names.
    pub fn add_roster(&mut self, file: &Path) -> Result<Option<String>, EditingError> {
        self.read(file, true)
    }

    fn read(&mut self, file: &Path, is_roster: bool) -> Result<Option<String>, EditingError> {
        let ((text, warning), mut found) = (super::decode(&super::read_bytes(file)?, file), false);
        if text.contains('\0') {
            return Err(EditingError::NoCodes(file.to_owned()));
        }
        let separator = separator(&text);
        for (_, mut cells) in cells::rows(&text, separator) {
            // A sheet may start in its second column. A title or a blank row has fewer than two texts.
            cells.drain(..cells.iter().take_while(|cell| cell.trim().is_empty()).count());
            cells.truncate(cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1));
            let Some((code, texts)) =
                cells.split_first().filter(|(code, texts)| !texts.is_empty() && !code.starts_with("//"))
            else {
                continue;
            };
            // A text may begin with a space on purpose, but not where the cells are simply padded.
            let keeps_space = separator == '\t' && code.trim() == code;
            let texts = texts.iter().map(|text| if keeps_space { text.trim_end() } else { text.trim() }.to_owned());
            self.insert(code.trim().to_owned(), texts.collect(), is_roster);
            found = true;
        }
        if found { Ok(warning) } else { Err(EditingError::NoCodes(file.to_owned())) }
    }

    fn insert(&mut self, code: String, texts: Vec<String>, is_person: bool) {
        let entry = Code { words: fold(&format!("{code} {}", texts.join(" "))), code, texts, is_person };
        match *self.places.entry(entry.code.clone()).or_insert(self.entries.len()) {
            new if new == self.entries.len() => self.entries.push(entry),
            earlier => self.entries[earlier] = entry,
        }
    }

    /// `h9` is its first replacement and `h9#2` its second.
    fn replacement(&self, code: &str) -> Option<&str> {
        self.entry_and_text(code).map(|(_, text)| text)
    }

    fn entry_and_text(&self, code: &str) -> Option<(&Code, &str)> {
        let (code, column) = if self.places.contains_key(code) { (code, 0) } else { split_column(code)? };
        let entry = &self.entries[*self.places.get(code)?];
        Some((entry, entry.texts.get(column)?))
    }

    /// The codes that a text holds between delimiters, each with the text that it stands for.
    pub fn used_in<'a>(&'a self, text: &'a str) -> impl Iterator<Item = (&'a Code, &'a str)> {
        let mut pieces = text.split(self.delimiter);
        pieces.next();
        pieces.next_back();
        pieces.filter_map(|code| self.entry_and_text(code))
    }

    /// The text with the codes replaced whose closing delimiter lies at or after `typed_from`, if there are any.
    pub fn expand_typed(&self, text: &str, typed_from: usize, variables: impl Fn(&str) -> String) -> Option<String> {
        let mut out = String::new();
        let mut done = 0;
        for (close, mark) in text.match_indices(self.delimiter).filter(|(at, _)| *at >= typed_from) {
            let Some((before, code)) = text[done..close].rsplit_once(self.delimiter) else { continue };
            if let Some(replacement) = self.replacement(&variables(code)) {
                out = out + before + &self.replace_codes(&variables(replacement), &variables, MAX_ROUNDS - 1);
                done = close + mark.len();
            }
        }
        (done > 0).then(|| out + &text[done..])
    }

    /// Where the code that is being typed at the end of `text` begins, and what it has so far.
    pub fn open_code<'a>(&self, text: &'a str) -> Option<(usize, &'a str)> {
        let (before, typed) = text.rsplit_once(self.delimiter)?;
        let is_code = !before.ends_with(|c: char| c.is_ascii_alphanumeric())
            && !typed.starts_with(' ')
            && !typed.contains(['\n', '{'])
            && typed.len() <= MAX_SEARCH_BYTES;
        is_code.then_some((before.len(), typed))
    }

    /// Entries by their code, their number or the starts of their words, the best first, each with the text asked for.
    pub fn search(&self, typed: &str, most: usize) -> Vec<(&Code, &str)> {
        let (typed, column) = split_column(typed).unwrap_or((typed.trim_end_matches('#'), 0));
        let starts: Vec<String> = fold(typed).split_whitespace().map(|word| format!(" {word}")).collect();
        let rank = |entry: &Code| {
            let number = entry.code.trim_start_matches(|c: char| !c.is_ascii_digit());
            let tests = [
                entry.code == typed,
                !typed.is_empty() && number == typed,
                entry.code.starts_with(typed) || number.starts_with(typed),
                !starts.is_empty() && starts.iter().all(|start| entry.words.contains(start)),
            ];
            tests.iter().position(|holds| *holds)
        };
        let found = self.entries.iter().filter_map(|entry| Some((rank(entry)?, entry, entry.texts.get(column)?)));
        let mut found: Vec<_> = found.collect();
        found.sort_by_key(|(rank, ..)| *rank);
        found.into_iter().take(most).map(|(_, entry, text)| (entry, text.as_str())).collect()
    }

    /// What looks like a code in a text whose codes have been replaced.
    pub fn leftovers<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> {
        let delimiter = self.delimiter;
        let words = text.split_whitespace().map(|word| word.trim_matches(['(', ')', ',', '.', ';', ':', '!', '?']));
        words.filter(move |word| {
            let code = word.strip_prefix(delimiter).and_then(|rest| rest.strip_suffix(delimiter));
            code.is_some_and(|code| code.contains(char::is_alphanumeric))
        })
    }

    /// Variables come first, since one may form a code; then the codes, whose texts may hold either.
    pub fn expand(&self, text: &str, variables: impl Fn(&str) -> String) -> String {
        self.replace_codes(&variables(text), &variables, MAX_ROUNDS)
    }

    fn replace_codes(&self, text: &str, variables: &impl Fn(&str) -> String, rounds: usize) -> String {
        let mut out = String::new();
        let mut rest = text;
        while let Some((before, after)) =
            rest.split_once(self.delimiter).filter(|_| rounds > 0 && out.len() < MAX_EXPANDED_BYTES)
        {
            out += before;
            match after.split_once(self.delimiter).and_then(|(code, after)| Some((self.replacement(code)?, after))) {
                Some((replacement, after)) => {
                    (out, rest) = (out + &self.replace_codes(&variables(replacement), variables, rounds - 1), after)
                }
                None => (out, rest) = (format!("{out}{}", self.delimiter), after),
            }
        }
        out + rest
    }
}
