//! Pictures for the window, with thumbnails that are kept on disk.
//!
//! A kept thumbnail is shown at once if the file's stamp is as it was. Otherwise the picture's bytes are compared by
//! their fingerprint, so a new caption from any program costs one reading of the file and no decoding.

use std::fs::Metadata;
use std::path::Path;
use std::time::{Duration, UNIX_EPOCH};

use super::cache::{Cache, Entry};
use super::{PictureFile, PreviewError, Shown};
use crate::container::FileKind;
use crate::photo;

const MAX_CACHE_BYTES: u64 = 1 << 30;
/// FAT keeps times in steps of two seconds, so a file that is younger could change again unnoticed.
const SETTLED: Duration = Duration::from_secs(3);

#[derive(Clone)]
pub struct Thumbnails(pub(super) Cache);

fn stamp(found: &Metadata) -> Option<String> {
    let modified = found.modified().ok()?;
    let stamp = format!("{} {}", found.len(), modified.duration_since(UNIX_EPOCH).ok()?.as_nanos());
    // Programs can put the time of change back, but not these.
    #[cfg(unix)]
    let stamp = {
        use std::os::unix::fs::MetadataExt;
        format!("{stamp} {} {} {}", found.ino(), found.ctime(), found.ctime_nsec())
    };
    Some(stamp)
}

/// A camera whose clock is ahead makes files from the future, and those count as settled.
fn stable_stamp(found: &Metadata) -> Option<String> {
    let age = found.modified().ok()?.elapsed().unwrap_or_else(|ahead| ahead.duration());
    stamp(found).filter(|_| age > SETTLED)
}

/// The stamp of a picture, followed by those of the sidecars that may turn it. Only raws and their like have any.
fn with_sidecars(path: &Path, own: &Metadata, stamp: fn(&Metadata) -> Option<String>) -> Option<String> {
    let mut stamps = vec![stamp(own)?];
    if FileKind::of(path).is_some_and(FileKind::takes_sidecar) {
        for sidecar in photo::possible_sidecars(path) {
            stamps.push(stamp(&sidecar.metadata().ok()?)?);
        }
    }
    Some(stamps.join(" "))
}

impl Thumbnails {
    pub fn in_cache(cache: &Path) -> Self {
        Self(Cache { folder: cache.join("thumbnails"), max_bytes: MAX_CACHE_BYTES })
    }

    /// What can be had without decoding the picture: its kept thumbnail, or else a preview from inside it.
    pub fn cached_or_embedded(&self, path: &Path, edge: u32) -> Option<Shown> {
        self.kept(path).and_then(|entry| entry.shown()).map(|kept| kept.within(edge)).or_else(|| {
            let picture = PictureFile::open(path).ok()?;
            Some(Shown { edge: 0, ..picture.glimpse(edge)?.shown(picture.orientation, edge) })
        })
    }

    fn kept(&self, path: &Path) -> Option<Entry> {
        let mut entry = self.0.read(path)?;
        if entry.label.stamp.is_some() && entry.label.stamp == with_sidecars(path, &path.metadata().ok()?, stamp) {
            return Some(entry);
        }
        let picture = PictureFile::open(path).ok()?;
        let now = with_sidecars(path, &picture.file.metadata().ok()?, stable_stamp);
        if picture.fingerprint()? != entry.label.fingerprint? {
            return None;
        }
        if std::mem::replace(&mut entry.label.stamp, now) != entry.label.stamp {
            self.0.write(path, &entry);
        }
        Some(entry)
    }

    /// Decodes for a long side of `edge` pixels. The thumbnail, which comes second, is kept.
    pub fn render(&self, path: &Path, edge: u32, thumbnail_edge: u32) -> Result<[Shown; 2], PreviewError> {
        let picture = PictureFile::open(path)?;
        let edge = edge.max(thumbnail_edge);
        let before = picture.file.metadata()?;
        let settled = with_sidecars(path, &before, stable_stamp);
        let shown = picture.decode(edge)?.shown(picture.orientation, edge);
        let thumbnail = shown.within(thumbnail_edge);
        let is_kept =
            |entry: Entry| entry.label.edge >= thumbnail_edge && settled.is_some() && entry.label.stamp == settled;
        if !self.0.read(path).is_some_and(is_kept) {
            let fingerprint = picture.fingerprint();
            // A file that is still being copied has just given half a picture.
            let is_unchanged = picture.file.metadata().is_ok_and(|after| stamp(&after) == stamp(&before));
            if is_unchanged && let Some(entry) = Entry::new(&thumbnail, settled, fingerprint) {
                self.0.write(path, &entry);
            }
        }
        Ok([shown, thumbnail])
    }
}

#[cfg(test)]
mod tests;
