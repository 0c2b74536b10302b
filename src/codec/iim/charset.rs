//! Finding out how a block's text is encoded, and converting it to UTF-8.

use encoding_rs::{self as encodings, Encoding, ISO_2022_JP, MACINTOSH, SHIFT_JIS, UTF_8, WINDOWS_1251, WINDOWS_1252};

use super::datasets::{APPLICATION, Dataset, IimBlock};
use crate::codec::printable;
use crate::codec::text::{self, decoded};
use crate::metadata::{Fields, Value};
use crate::standard;

const ESCAPE: u8 = 0x1B;
const UTF8_MARK: &[u8] = b"\x1b%G";
/// Record version, rasterized caption and the preview datasets.
const BINARY: [u8; 5] = [0, 125, 200, 201, 202];

const COMPARED_BYTES: usize = 16 << 10;
const SAMPLE_LENGTH: usize = 120;

/// What can be tried against the XMP's copy of a text, the most common first.
const CANDIDATES: [&Encoding; 17] = [
    WINDOWS_1252,
    MACINTOSH,
    WINDOWS_1251,
    SHIFT_JIS,
    encodings::WINDOWS_1250,
    encodings::ISO_8859_2,
    encodings::ISO_8859_15,
    encodings::WINDOWS_1253,
    encodings::WINDOWS_1254,
    encodings::WINDOWS_1255,
    encodings::WINDOWS_1256,
    encodings::WINDOWS_1257,
    encodings::KOI8_U,
    encodings::X_MAC_CYRILLIC,
    encodings::GBK,
    encodings::BIG5,
    encodings::EUC_KR,
];

/// The encoding that the ISO 2022 designations in 1:90 name (IIM 4.2 appendix C).
pub fn declared(mark: &[u8]) -> Option<&'static Encoding> {
    mark.split(|byte| *byte == ESCAPE).find_map(|sequence| match sequence {
        [b'%', b'G', ..] | [b'%', b'/', b'G'..=b'I', ..] => Some(UTF_8),
        [b'$', b'@' | b'B', ..] | [b'$', b'(', b'B', ..] => Some(ISO_2022_JP),
        [b'$', b')', b'B', ..] => Some(encodings::EUC_JP),
        [b'$', b')', b'A', ..] => Some(encodings::GBK),
        [b'$', b')', b'C', ..] => Some(encodings::EUC_KR),
        [b'-' | b'.' | b'/', last, ..] => match last {
            b'A' => Some(WINDOWS_1252),
            b'B' => Some(encodings::ISO_8859_2),
            b'C' => Some(encodings::ISO_8859_3),
            b'D' => Some(encodings::ISO_8859_4),
            b'F' => Some(encodings::ISO_8859_7),
            b'G' => Some(encodings::ISO_8859_6),
            b'H' => Some(encodings::ISO_8859_8),
            b'L' => Some(encodings::ISO_8859_5),
            b'M' => Some(encodings::WINDOWS_1254),
            b'b' => Some(encodings::ISO_8859_15),
            _ => None,
        },
        _ => None,
    })
}

fn limit_of(dataset: &Dataset) -> Option<usize> {
    standard::properties()
        .iter()
        .filter(|row| row.is_standard())
        .filter_map(|row| row.iim)
        .find(|iim| iim.dataset == dataset.number)
        .map(|iim| iim.bytes)
}

/// A dataset that Cutline does not know counts as text unless it has control codes.
fn is_text(dataset: &Dataset) -> bool {
    let unpadded = dataset.data.strip_suffix(&[0]).unwrap_or(&dataset.data);
    let is_plain = || unpadded.iter().all(|byte| *byte >= b' ' || byte.is_ascii_whitespace() || *byte == ESCAPE);
    dataset.record == APPLICATION && !BINARY.contains(&dataset.number) && (is_plain() || limit_of(dataset).is_some())
}

/// The text if it is UTF-8, forgiving a last character that a careless writer cut through.
fn as_utf8(dataset: &Dataset, is_declared: bool) -> Option<&str> {
    match str::from_utf8(&dataset.data) {
        Ok(text) => Some(text),
        Err(error) => {
            let whole = str::from_utf8(&dataset.data[..error.valid_up_to()]).ok()?;
            let at_limit = is_declared && limit_of(dataset) == Some(dataset.data.len());
            (error.error_len().is_none() && (at_limit || !whole.is_ascii())).then_some(whole)
        }
    }
}

/// The encoding in which the text reads as the XMP does. Failing that, the one in which it reads best.
fn guess(texts: &[&[u8]], xmp: &Fields) -> &'static Encoding {
    let known: Vec<&str> =
        xmp.values().flat_map(Value::items).map(Value::text).filter(|text| !text.is_ascii()).collect();
    let matches_xmp = |encoding: &&'static Encoding| {
        let read = texts.iter().take(64).map(|bytes| printable(decoded(encoding, bytes).trim_end_matches('\u{fffd}')));
        read.filter(|text| !text.is_ascii()).any(|text| known.iter().any(|whole| whole.starts_with(&text)))
    };
    CANDIDATES
        .into_iter()
        .filter(|_| !known.is_empty())
        .find(matches_xmp)
        .unwrap_or_else(|| text::guess(&texts.join(&b' ')))
}

/// An encoding, and a sample of a text as it reads in it.
pub type Reading = (&'static Encoding, String);

/// The distinct readings of a text, that in `first` first. Each sample starts near what sets it apart.
fn readings(bytes: &[u8], first: &'static Encoding) -> Vec<Reading> {
    let read =
        |encoding| printable(decoded(encoding, &bytes[..bytes.len().min(COMPARED_BYTES)]).trim_end_matches('\u{fffd}'));
    let mut found = vec![(first, read(first))];
    for (encoding, text) in CANDIDATES.map(|encoding| (encoding, read(encoding))) {
        if !text.contains(char::REPLACEMENT_CHARACTER) && found.iter().all(|(_, earlier)| *earlier != text) {
            found.push((encoding, text));
        }
    }
    let sample = |(encoding, text): &Reading| {
        let differs = text.chars().zip(found[0].1.chars()).position(|(one, other)| one != other);
        let at = differs.or_else(|| text.chars().position(|c| !c.is_ascii())).unwrap_or(0);
        (*encoding, text.chars().skip(at.saturating_sub(SAMPLE_LENGTH / 2)).take(SAMPLE_LENGTH).collect())
    };
    found.iter().map(sample).collect()
}

impl IimBlock {
    pub fn is_marked_utf8(&self) -> bool {
        self.all(1, 90).next().and_then(declared) == Some(UTF_8)
    }

    /// Converts the text of record 2 to UTF-8, with `chosen` in the place of a guess, which `xmp` helps to make.
    /// Where one was needed, gives the possible readings, the one that was used first.
    pub fn convert_from(&mut self, chosen: Option<&'static Encoding>, xmp: &Fields) -> Vec<Reading> {
        let declared = self.all(1, 90).next().and_then(declared);
        let is_marked = declared == Some(UTF_8);
        let mut possible = Vec::new();
        let legacy = declared.filter(|_| !is_marked).or_else(|| {
            // A block may be mixed, where one program added to another's.
            let unreadable = self.datasets.iter().filter(|set| is_text(set) && as_utf8(set, is_marked).is_none());
            let unreadable: Vec<&[u8]> = unreadable.map(|set| set.data.as_slice()).collect();
            let used = (!unreadable.is_empty()).then(|| chosen.unwrap_or_else(|| guess(&unreadable, xmp)))?;
            possible = readings(&unreadable.join(&b' '), used);
            Some(used)
        });
        for dataset in self.datasets.iter_mut().filter(|set| is_text(set)) {
            let shifts_to_kanji = dataset.data.windows(3).any(|three| matches!(three, b"\x1b$B" | b"\x1b$@"));
            let text = match (as_utf8(dataset, is_marked), legacy) {
                _ if shifts_to_kanji => decoded(ISO_2022_JP, &dataset.data),
                (Some(text), _) if is_marked || declared.is_none() => text.to_owned(),
                (_, legacy) => decoded(legacy.unwrap_or(WINDOWS_1252), &dataset.data),
            };
            dataset.data = text.into_bytes();
        }
        possible
    }

    /// The bytes of a converted block, marked as UTF-8.
    pub fn into_marked_bytes(mut self) -> Vec<u8> {
        self.replace(1, 90, [UTF8_MARK.to_vec()]);
        // Each record starts with its version.
        for record in [1, APPLICATION] {
            if self.all(record, 0).next().is_none() {
                self.replace(record, 0, [vec![0, 4]]);
            }
        }
        self.to_bytes()
    }
}
