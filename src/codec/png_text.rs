//! The mirrors that are text chunks of a PNG.

use super::mirrors::{Change, MIRRORS, Mirrored, Place};
use super::printable;
use crate::metadata::DEFAULT_LANGUAGE;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextChunk {
    pub keyword: String,
    /// Empty unless the chunk names its language.
    pub language: String,
    /// A chunk whose text becomes empty is removed from the file.
    pub text: String,
}

impl TextChunk {
    /// Keywords are meant to differ by case, but ImageMagick writes the standard ones in lower case.
    pub fn is(&self, keyword: &str) -> bool {
        self.keyword.eq_ignore_ascii_case(keyword)
    }

    fn is_translation(&self) -> bool {
        !self.language.is_empty() && !self.language.eq_ignore_ascii_case(DEFAULT_LANGUAGE)
    }
}

/// The index of the chunk that counts among those with this keyword.
fn main_chunk(chunks: &[TextChunk], keyword: &str) -> Option<usize> {
    (0..chunks.len()).filter(|index| chunks[*index].is(keyword)).min_by_key(|index| chunks[*index].is_translation())
}

pub fn mirrored(chunks: &[TextChunk]) -> Vec<Mirrored> {
    let read = MIRRORS.iter().filter_map(|mirror| match mirror.place {
        Place::Png(keyword) => mirror.read(&[printable(&chunks[main_chunk(chunks, keyword)?].text)]),
        _ => None,
    });
    read.collect()
}

/// Brings the chunks that mirror an edited property in step with it. Translations stay unless it is cleared.
pub fn follow(chunks: &mut [TextChunk], change: &Change) {
    for mirror in change.mirrors() {
        let Place::Png(keyword) = mirror.place else { continue };
        let Some(main) = main_chunk(chunks, keyword) else { continue };
        let is_cleared = change.after.get(mirror.property()).is_none();
        for (index, chunk) in chunks.iter_mut().enumerate().filter(|(_, chunk)| chunk.is(keyword)) {
            if (index == main || is_cleared || !chunk.is_translation())
                && let Some(new) = mirror.follow(&[printable(&chunk.text)], change)
            {
                chunk.text = new.into_iter().next().unwrap_or_default();
            }
        }
    }
}
