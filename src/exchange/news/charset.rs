//! The character set of an export.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::codec::text;

/// The web treats ASCII and Latin-1 as Windows-1252, whose extra characters would be control codes on a wire.
const STRICT: [(&str, &[&str], char); 2] =
    [("US-ASCII", &["ascii", "usascii", "iso646"], '\x7f'), ("ISO-8859-1", &["latin1", "l1", "iso88591"], '\u{ff}')];

/// What IPTC 7901 §5 and custom write for a character that the set lacks.
const STAND_INS: [(&str, &str); 14] = [
    ("‘’‚", "'"),
    ("“”„«»", "\""),
    ("–‑−", "-"),
    ("—", "--"),
    ("…", "..."),
    ("©", "(c)"),
    ("€", "EUR"),
    ("ß", "ss"),
    ("æ", "ae"),
    ("Æ", "AE"),
    ("ø", "o"),
    ("Ø", "O"),
    ("ł", "l"),
    ("Ł", "L"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Charset {
    pub name: &'static str,
    pub(super) encoding: &'static Encoding,
    highest: char,
}

impl Default for Charset {
    fn default() -> Self {
        Self { name: UTF_8.name(), encoding: UTF_8, highest: char::MAX }
    }
}

impl Serialize for Charset {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name)
    }
}

impl<'de> Deserialize<'de> for Charset {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        Self::named(&name).ok_or_else(|| de::Error::invalid_value(de::Unexpected::Str(&name), &"a character set"))
    }
}

impl Charset {
    pub fn named(name: &str) -> Option<Self> {
        let bare = name.replace([' ', '-', '_'], "").to_lowercase();
        let strict = STRICT.into_iter().find(|(_, spellings, _)| spellings.contains(&bare.as_str()));
        strict.map(|(name, _, highest)| Self { name, encoding: WINDOWS_1252, highest }).or_else(|| {
            text::charset_named(name).map(|encoding| Self { name: encoding.name(), encoding, highest: char::MAX })
        })
    }

    /// Some encoders put a look-alike in a character's place, so it must also come back.
    fn has(self, character: char) -> bool {
        let comes_back = |text: &str| text::decoded(self.encoding, &self.encoding.encode(text).0) == text;
        character.is_ascii()
            || self.encoding == UTF_8
            || (character <= self.highest && comes_back(character.encode_utf8(&mut [0; 4])))
    }

    fn encode(self, text: &str, stand_in: impl Fn(char) -> String) -> Vec<u8> {
        let mut held = String::with_capacity(text.len());
        for c in text.chars() {
            if self.has(c) {
                held.push(c)
            } else {
                held += &stand_in(c)
            };
        }
        self.encoding.encode(&held).0.into_owned()
    }

    /// XML can name any character by its number.
    pub(super) fn encode_xml(self, markup: &str) -> Vec<u8> {
        self.encode(markup, |character| format!("&#{};", u32::from(character)))
    }

    pub(super) fn encode_plain(self, text: &str) -> Vec<u8> {
        self.encode(&text.nfc().collect::<String>(), |character| {
            let bare: String = [character].into_iter().nfkd().filter(|part| !is_combining_mark(*part)).collect();
            match STAND_INS.iter().find(|(characters, _)| characters.contains(character)) {
                Some((_, stand_in)) => (*stand_in).to_owned(),
                None if bare.chars().all(|part| self.has(part)) => bare,
                None => "?".to_owned(),
            }
        })
    }
}
