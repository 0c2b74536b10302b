//! A Lua table read as data (Lua 5.1 reference manual, §2.1 and §2.5.7). Nothing is ever run.

use std::fmt;

use crate::i18n::tr;

/// A real preset nests four deep and has about a hundred values.
const MAX_DEPTH: usize = 32;
const MAX_VALUES: usize = 100_000;
/// Lightroom writes one of these names before a text that it may translate.
const TRANSLATORS: [&str; 2] = ["ZSTR", "LOC"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lua {
    Nil,
    Boolean(bool),
    /// A string, or a number as it is written.
    Text(String),
    /// Each entry has its key, unless it is an item of a list.
    Table(Vec<(Option<String>, Lua)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LuaError {
    Syntax { line: usize },
    TooComplex,
}

impl Lua {
    pub fn get(&self, key: &str) -> Option<&Self> {
        let Self::Table(entries) = self else { return None };
        // As in Lua, the last of two entries with one key counts.
        entries.iter().rev().find(|(name, _)| name.as_deref() == Some(key)).map(|(_, value)| value)
    }
}

/// Reads `name = { … }`, `return { … }` or a bare table.
pub fn parse(text: &str) -> Result<Lua, LuaError> {
    let mut parser = Parser { text, rest: text, values: 0 };
    if parser.name().is_some_and(|name| name != "return") {
        parser.expect("=")?;
    }
    let value = parser.value(0)?;
    parser.take(";");
    parser.skip_blanks();
    if parser.rest.is_empty() { Ok(value) } else { Err(parser.error()) }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    values: usize,
}

/// Splits a text that starts with `[[…]]` or `[=[…]=]` into what is inside and what follows.
fn long_string(text: &str) -> Option<(&str, &str)> {
    let after_bracket = text.strip_prefix('[')?;
    let after_signs = after_bracket.trim_start_matches('=');
    let inside = after_signs.strip_prefix('[')?;
    let signs = &after_bracket[..after_bracket.len() - after_signs.len()];
    // A string that never ends takes the rest of the file, which the caller then finds cut short.
    Some(inside.split_once(&format!("]{signs}]")).unwrap_or((inside, "")))
}

impl<'a> Parser<'a> {
    fn error(&self) -> LuaError {
        let read = &self.text[..self.text.len() - self.rest.len()];
        LuaError::Syntax { line: read.matches('\n').count() + 1 }
    }

    fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start();
        while let Some(comment) = self.rest.strip_prefix("--") {
            let (_, after) = long_string(comment).or_else(|| comment.split_once('\n')).unwrap_or_default();
            self.rest = after.trim_start();
        }
    }

    fn take(&mut self, token: &str) -> bool {
        self.skip_blanks();
        let Some(rest) = self.rest.strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn expect(&mut self, token: &str) -> Result<(), LuaError> {
        if self.take(token) { Ok(()) } else { Err(self.error()) }
    }

    fn take_while(&mut self, is_part: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !is_part(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn name(&mut self) -> Option<&'a str> {
        self.skip_blanks();
        if !self.rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') {
            return None;
        }
        Some(self.take_while(|c| c.is_ascii_alphanumeric() || c == '_'))
    }

    fn value(&mut self, depth: usize) -> Result<Lua, LuaError> {
        self.values += 1;
        if depth > MAX_DEPTH || self.values > MAX_VALUES {
            return Err(LuaError::TooComplex);
        }
        match self.name() {
            Some("nil") => return Ok(Lua::Nil),
            Some("true") => return Ok(Lua::Boolean(true)),
            Some("false") => return Ok(Lua::Boolean(false)),
            Some(name) if TRANSLATORS.contains(&name) => return self.string().map(Lua::Text),
            Some(_) => return Err(self.error()),
            None => {}
        }
        if self.take("{") {
            return self.table(depth);
        }
        if self.rest.starts_with(['"', '\'', '[']) {
            return self.string().map(Lua::Text);
        }
        let number = self.take_while(|c| c.is_ascii_digit() || "+-.eE".contains(c));
        if number.parse::<f64>().is_ok() { Ok(Lua::Text(number.to_owned())) } else { Err(self.error()) }
    }

    /// Reads what follows the opening brace.
    fn table(&mut self, depth: usize) -> Result<Lua, LuaError> {
        let mut entries = Vec::new();
        while !self.take("}") {
            let key = self.key(depth)?;
            entries.push((key, self.value(depth + 1)?));
            if !self.take(",") && !self.take(";") {
                self.expect("}")?;
                break;
            }
        }
        Ok(Lua::Table(entries))
    }

    /// Reads `name =` or `["name"] =`, if the entry starts with one of them.
    fn key(&mut self, depth: usize) -> Result<Option<String>, LuaError> {
        let start = self.rest;
        if let Some(name) = self.name()
            && self.take("=")
        {
            return Ok(Some(name.to_owned()));
        }
        self.rest = start;
        if long_string(self.rest).is_some() || !self.take("[") {
            return Ok(None);
        }
        let Lua::Text(key) = self.value(depth + 1)? else { return Err(self.error()) };
        self.expect("]")?;
        self.expect("=")?;
        Ok(Some(key))
    }

    fn string(&mut self) -> Result<String, LuaError> {
        self.skip_blanks();
        if let Some((inside, rest)) = long_string(self.rest) {
            self.rest = rest;
            return Ok(inside.strip_prefix('\n').unwrap_or(inside).to_owned());
        }
        let Some(quote) = self.next().filter(|c| matches!(c, '"' | '\'')) else { return Err(self.error()) };
        // An escape gives one byte, which may be only a part of a character.
        let mut bytes = Vec::new();
        loop {
            bytes.extend(self.take_while(|c| c != quote && c != '\\' && c != '\n').as_bytes());
            if self.rest.is_empty() || self.rest.starts_with('\n') {
                return Err(self.error());
            }
            if self.next() == Some(quote) {
                return String::from_utf8(bytes).map_err(|_| self.error());
            }
            self.escape(&mut bytes)?;
        }
    }

    fn next(&mut self) -> Option<char> {
        let first = self.rest.chars().next()?;
        self.rest = &self.rest[first.len_utf8()..];
        Some(first)
    }

    /// Reads what follows a backslash.
    fn escape(&mut self, bytes: &mut Vec<u8>) -> Result<(), LuaError> {
        let digits = self.rest.bytes().take(3).take_while(u8::is_ascii_digit).count();
        if digits > 0 {
            bytes.push(self.rest[..digits].parse().map_err(|_| self.error())?);
            self.rest = &self.rest[digits..];
            return Ok(());
        }
        let character = match self.next() {
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some(other) => other,
            None => return Err(self.error()),
        };
        bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes());
        Ok(())
    }
}

impl fmt::Display for LuaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Syntax { line } => tr!("preset-syntax", line = line),
            Self::TooComplex => tr!("preset-too-complex", depth = MAX_DEPTH, values = MAX_VALUES),
        })
    }
}

impl std::error::Error for LuaError {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_write_a_text_is_read() {
        let source = "-- A comment\ns = { a = 'it\\'s', ['b'] = \"Troms\\195\\184\\r\\\nNorge\"; --[[ more\n]] c = [==[\nx]]y]==],
            d = ZSTR \"$$$/A=B\", e = -1.5, { true, nil }, }";
        let table = parse(source).unwrap();
        let texts = [("a", "it's"), ("b", "Tromsø\r\nNorge"), ("c", "x]]y"), ("d", "$$$/A=B"), ("e", "-1.5")];
        for (key, text) in texts {
            assert_eq!(table.get(key), Some(&Lua::Text(text.to_owned())));
        }
        for (end, _) in source.char_indices() {
            assert!(parse(&source[..end]).is_err(), "{}", &source[..end]);
        }
    }

    #[test]
    fn code_and_endless_tables_are_refused() {
        assert_eq!(parse("s = {\n a = os.time() }"), Err(LuaError::Syntax { line: 2 }));
        assert_eq!(parse("s = {}\n\nprint('x')"), Err(LuaError::Syntax { line: 3 }));
        assert_eq!(parse(&"{".repeat(100_000)), Err(LuaError::TooComplex));
        assert_eq!(parse(&format!("{{{}}}", "1,".repeat(200_000))), Err(LuaError::TooComplex));
    }
}
