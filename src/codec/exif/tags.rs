//! The tags of the first directory and of the Exif directory, and their values as text.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::exif_directory;
use super::tiff::{Entry, Tiff};
use crate::codec::printable;
use crate::codec::text::decoded;

const SHORT: u16 = 3;
const USER_COMMENT: u16 = 0x9286;
/// The bytes at the start of a user comment that name its character set.
const COMMENT_HEADER: usize = 8;

/// How a tag spells its text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spelling {
    /// ASCII by the standard, UTF-8 in practice and in Exif 3.
    Plain,
    /// Windows' tags are in little-endian UTF-16, whatever the block's byte order.
    Windows,
    Comment,
    Number,
}

pub struct Tags<'a> {
    pub(super) tiff: Tiff<'a>,
    /// Those of the first directory come first. No tag's number means one thing there and another in the Exif directory.
    pub(super) entries: Vec<Entry>,
    is_big_endian: bool,
}

impl Spelling {
    pub(super) fn of(entry: &Entry) -> Option<Self> {
        match entry.tag {
            _ if entry.kind == SHORT && entry.count == 1 => Some(Self::Number),
            _ if !entry.is_text() => None,
            0x9C9B..=0x9C9F => Some(Self::Windows),
            USER_COMMENT => Some(Self::Comment),
            _ => Some(Self::Plain),
        }
    }

    /// The value in at most `room` bytes, cut between characters.
    pub(super) fn cut(self, value: &[u8], room: usize) -> Vec<u8> {
        if value.len() <= room {
            return value.to_vec();
        }
        if self == Self::Windows {
            let mut end = (room - 2) / 2 * 2;
            let is_first_of_pair = end >= 2 && (0xD8..=0xDB).contains(&value[end - 1]);
            if is_first_of_pair {
                end -= 2;
            }
            return [&value[..end], &[0, 0]].concat();
        }
        let is_continuation = |byte: u8| byte & 0xC0 == 0x80;
        let end = (0..room).rev().find(|at| !is_continuation(value[*at])).unwrap_or(0);
        [&value[..end], &[0]].concat()
    }
}

fn plain_text(bytes: &[u8]) -> String {
    // Copyright may hold the photographer's and the editor's notice, and the first is " " if there is only the second.
    let part = bytes.split(|byte| *byte == 0).take(2).find(|part| *part != b" ").unwrap_or_default();
    str::from_utf8(part).map_or_else(|_| decoded(WINDOWS_1252, part), str::to_owned)
}

impl<'a> Tags<'a> {
    pub fn open(bytes: &'a [u8]) -> Option<Self> {
        let (tiff, mut entries) = Tiff::open(bytes)?;
        entries.extend(exif_directory(&tiff, &entries));
        Some(Self { tiff, entries, is_big_endian: bytes.starts_with(b"MM") })
    }

    pub(super) fn entry(&self, tag: u16) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.tag == tag)
    }

    /// The value as it is stored.
    pub fn bytes(&self, tag: u16) -> Option<&'a [u8]> {
        self.tiff.value(self.entry(tag)?)
    }

    pub fn text(&self, tag: u16) -> Option<String> {
        let entry = self.entry(tag)?;
        let bytes = self.tiff.value(entry)?;
        let text = match Spelling::of(entry)? {
            Spelling::Number => self.tiff.number(entry)?.to_string(),
            Spelling::Plain => plain_text(bytes),
            Spelling::Windows => decoded(UTF_16LE, bytes),
            Spelling::Comment => match bytes.split_at_checked(COMMENT_HEADER)? {
                (b"UNICODE\0", text) => decoded(if self.is_big_endian { UTF_16BE } else { UTF_16LE }, text),
                (_, text) => plain_text(text),
            },
        };
        let text = text.split('\0').next().unwrap_or_default();
        Some(printable(text.trim_start_matches(['\u{feff}', '\u{fffd}']).trim_end_matches('\u{fffd}')))
    }

    /// The bytes that store a text in a tag. A tag that the block lacks is taken to be plain text.
    pub(super) fn encode(&self, tag: u16, text: &str) -> Vec<u8> {
        match self.entry(tag).and_then(Spelling::of).unwrap_or(Spelling::Plain) {
            Spelling::Number => self.short(text.parse().unwrap_or(0)).to_vec(),
            Spelling::Plain => [text.as_bytes(), &[0]].concat(),
            Spelling::Windows => text.encode_utf16().chain([0]).flat_map(u16::to_le_bytes).collect(),
            Spelling::Comment => [b"ASCII\0\0\0", text.as_bytes()].concat(),
        }
    }

    pub(super) fn short(&self, number: u16) -> [u8; 2] {
        if self.is_big_endian { number.to_be_bytes() } else { number.to_le_bytes() }
    }
}
