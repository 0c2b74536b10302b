//! The tools that make edits: templates, variables, codes, replacing and spelling.
//! Those that change pictures turn into `Edit`s; none knows a front end or writes a picture.

pub mod batch;
pub mod bulk_edit;
pub mod carets;
pub mod codes;
pub mod corrections;
mod error;
mod lightroom;
mod lua;
pub mod profile;
pub mod replace;
pub mod seen_values;
pub mod selection_summary;
pub mod spelling;
mod stationery;
pub mod template;
pub mod templates;
#[cfg(test)]
mod tests;
pub mod variables;

pub use error::EditingError;

use crate::codec::text;
use crate::photo;

/// Rosters and templates are far smaller.
const MAX_BYTES: u64 = 64 << 20;

fn read_bytes(path: &std::path::Path) -> Result<Vec<u8>, EditingError> {
    let failed = |cause: photo::Cause| EditingError::in_file(path, cause);
    let file = photo::open_file(path).map_err(failed)?;
    if file.metadata().is_ok_and(|found| found.len() > MAX_BYTES) {
        return Err(EditingError::TooLarge(path.to_owned()));
    }
    std::fs::read(path).map_err(|error| failed(error.into()))
}

/// The text, and a warning if its encoding had to be guessed.
fn decode(bytes: &[u8], path: &std::path::Path) -> (String, Option<String>) {
    let (text, guessed) = text::decode_file(bytes);
    let warning =
        guessed.map(|charset| format!("{} — {}", crate::codec::Warning::GuessedCharset(charset), path.display()));
    (text::plain_lines(&text), warning)
}
