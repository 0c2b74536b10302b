//! Tells one photograph from another that has taken its name.

use std::ops::Range;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::container::{self, FileKind, Pixels, Source};
use crate::photo::{self, Photo};

const SAMPLE_BYTES: u64 = 4 << 10;
/// Samples are counted from the end, because programs add their own segments at the start. There are several,
/// because two frames with a plain background can end in the same bytes.
const DISTANCES_FROM_END: [u64; 5] = [0, 16 << 10, 64 << 10, 256 << 10, 1 << 20];

/// A checksum of samples of the pixels. It stays the same when only metadata changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identity(u32);

impl Identity {
    /// Returns `None` for a file that has no pixels or cannot be read.
    pub fn of(picture: &Path) -> Option<Self> {
        let file = photo::open_file(picture).ok()?;
        let mut source = Source::new(&file).ok()?;
        let container = container::open(&mut source, FileKind::of(picture), &mut Vec::new()).ok()?;
        if container.contents().pixels == Pixels::Absent {
            return None;
        }
        let parts = container.picture_parts(&mut source).ok()?;
        let mut checksum = crc32fast::Hasher::new();
        for distance in DISTANCES_FROM_END {
            for range in sample(&parts, distance) {
                checksum.update(&source.read(range).ok()?);
            }
        }
        Some(Self(checksum.finalize()))
    }

    /// Returns `None` also for a file that is still arriving, since its end is not yet what it will be.
    pub fn of_whole(picture: &Path) -> Option<Self> {
        let identity = Self::of(picture)?;
        Photo::open(picture).is_ok_and(|photo| !photo.facts.is_arriving).then_some(identity)
    }

    /// An unknown identity differs from none, so that a passing read error does not take a draft away.
    pub fn differ(one: Option<Self>, other: Option<Self>) -> bool {
        matches!((one, other), (Some(one), Some(other)) if one != other)
    }
}

/// Returns the ranges of the file that hold one sample, as if the parts stood side by side.
fn sample(parts: &[Range<u64>], mut distance: u64) -> Vec<Range<u64>> {
    let mut missing = SAMPLE_BYTES;
    let mut ranges = Vec::new();
    for part in parts.iter().rev() {
        let length = part.end.saturating_sub(part.start);
        let skipped = distance.min(length);
        let taken = missing.min(length - skipped);
        if taken > 0 {
            ranges.push(part.end - skipped - taken..part.end - skipped);
        }
        distance -= skipped;
        missing -= taken;
    }
    ranges.reverse();
    ranges
}

#[cfg(test)]
mod tests {
    use image::{ImageFormat, RgbImage};

    use super::*;
    use crate::metadata::testing::patch;

    #[test]
    fn a_caption_keeps_the_identity_and_other_pixels_change_it() {
        let folder = tempfile::tempdir().unwrap();
        for format in [ImageFormat::Jpeg, ImageFormat::Png, ImageFormat::Tiff, ImageFormat::WebP] {
            let path = folder.path().join("a").with_extension(format.extensions_str()[0]);
            RgbImage::from_pixel(32, 32, [10, 20, 30].into()).save(&path).unwrap();
            let first = Identity::of(&path);
            photo::update(&path, &patch(serde_json::json!({"headline": "Fog"})), Default::default()).unwrap();
            assert!(first.is_some() && Identity::of(&path) == first, "{format:?}");
            RgbImage::from_pixel(32, 32, [200, 20, 30].into()).save(&path).unwrap();
            assert!(Identity::differ(Identity::of(&path), first), "{format:?}");
        }
    }
}
