//! One block of bytes to values and back. Codecs see bytes, never containers or paths.

pub mod cells;
pub mod exif;
pub mod filler;
pub mod iim;
pub mod markup;
pub mod mirrors;
pub mod photoshop;
pub mod png_text;
pub mod position;
mod prefs;
pub mod text;
mod warning;
pub mod words;
pub mod xmp;

pub use warning::{Block, Warning};

use crate::metadata::validate::{is_storable, unify_line_ends};

/// Legacy text without the padding and control codes that XML cannot hold.
fn printable(text: &str) -> String {
    let mut text = unify_line_ends(text);
    text.retain(is_storable);
    text.trim().to_owned()
}

pub fn md5_hex(bytes: &[u8]) -> String {
    to_hex(&photoshop::digest(bytes))
}

pub fn to_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

pub fn from_hex(text: &str) -> Option<Vec<u8>> {
    (0..text.len()).step_by(2).map(|at| u8::from_str_radix(text.get(at..at + 2)?, 16).ok()).collect()
}
