//! Code replacements: `=h9=` for a player's name, from files with a code and its texts on each line.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::DeskError;
use crate::codec::cells;

/// A replacement may hold further codes, so a loop among them has to end somewhere.
const MAX_ROUNDS: usize = 4;
const MAX_EXPANDED_BYTES: usize = 1 << 20;

pub struct Codes {
    delimiter: char,
    replacements: HashMap<String, Vec<String>>,
}

/// Tabs if a line has them between two texts. A CSV's separator is the one that most lines have first.
fn separator(text: &str) -> char {
    let lines = || text.lines().filter(|line| !line.starts_with("//"));
    let comes_first = |mark: &char| {
        lines().filter(|line| line.find([';', ',']).is_some_and(|at| line[at..].starts_with(*mark))).count()
    };
    let has_tab = |line: &str| {
        line.split('"').next().is_some_and(|unquoted| unquoted.trim_start().contains('\t')) || line.contains("\"\t")
    };
    if lines().any(|line| has_tab(line.trim())) {
        '\t'
    } else {
        [',', ';'].into_iter().max_by_key(comes_first).unwrap_or(',')
    }
}

impl Codes {
    /// Where two files have one code, the later wins. Warnings come with the codes.
    pub fn load(files: &[PathBuf], delimiter: char) -> Result<(Self, Vec<String>), DeskError> {
        let mut codes = Self { delimiter, replacements: HashMap::new() };
        let warnings = files.iter().filter_map(|file| codes.add_file(file).transpose()).collect::<Result<_, _>>()?;
        Ok((codes, warnings))
    }

    fn add_file(&mut self, file: &Path) -> Result<Option<String>, DeskError> {
        let ((text, warning), mut found) = (super::decode(&super::read_bytes(file)?, file), false);
        if text.contains('\0') {
            return Err(DeskError::NoCodes(file.to_owned()));
        }
        for (_, mut cells) in cells::rows(&text, separator(&text)) {
            // A sheet may start in its second column. A title or a blank row has fewer than two texts.
            cells.drain(..cells.iter().take_while(|cell| cell.trim().is_empty()).count());
            cells.truncate(cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1));
            let Some((code, texts)) =
                cells.split_first().filter(|(code, texts)| !texts.is_empty() && !code.starts_with("//"))
            else {
                continue;
            };
            self.replacements.insert(code.trim().to_owned(), texts.iter().map(|text| text.trim().to_owned()).collect());
            found = true;
        }
        if found { Ok(warning) } else { Err(DeskError::NoCodes(file.to_owned())) }
    }

    /// `h9` is its first replacement and `h9#2` its second.
    fn replacement(&self, code: &str) -> Option<&str> {
        let numbered = || {
            code.rsplit_once('#').and_then(|(code, column)| Some((code, column.parse::<usize>().ok()?.checked_sub(1)?)))
        };
        let (code, column) = if self.replacements.contains_key(code) { (code, 0) } else { numbered()? };
        self.replacements.get(code)?.get(column).map(String::as_str)
    }

    /// Variables come first, since one may form a code; then the codes, whose texts may hold either.
    pub fn expand(&self, text: &str, variables: impl Fn(&str) -> String) -> String {
        self.replace_codes(&variables(text), &variables, MAX_ROUNDS)
    }

    fn replace_codes(&self, text: &str, variables: &impl Fn(&str) -> String, rounds: usize) -> String {
        let (mut out, mut rest) = (String::new(), text);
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
