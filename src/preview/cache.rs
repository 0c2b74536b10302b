//! The files of the thumbnail cache. Each is a line of JSON and then a JPEG, and is named after its picture's path.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use image::codecs::jpeg::JpegEncoder;
use serde::{Deserialize, Serialize};

use super::{Shown, guarded, jpeg};
use crate::codec::md5_hex;

/// Version 1 has the same form, but its colours and crops may be wrong.
const VERSION: u32 = 2;
const QUALITY: u8 = 88;
/// Each folder is bounded by itself, so that a write never has to look at the whole cache.
const FOLDERS: u64 = 256;
/// How exactly a file's time says when it was last used.
const DAY: Duration = Duration::from_secs(24 * 60 * 60);

#[derive(Clone)]
pub struct Cache {
    pub folder: PathBuf,
    pub max_bytes: u64,
}

#[derive(Serialize, Deserialize)]
pub struct Label {
    version: u32,
    /// What the file system said of the picture's file.
    pub stamp: Option<String>,
    pub fingerprint: Option<u64>,
    size: [u32; 2],
    pub edge: u32,
    /// The CRC of the JPEG, since these files are not synced.
    check: u32,
}

pub struct Entry {
    pub label: Label,
    jpeg: Vec<u8>,
}

impl Entry {
    pub fn new(shown: &Shown, stamp: Option<String>, fingerprint: Option<u64>) -> Option<Self> {
        let mut jpeg = Vec::new();
        JpegEncoder::new_with_quality(&mut jpeg, QUALITY).encode_image(&shown.pixels).ok()?;
        let size = shown.size;
        let edge = shown.edge;
        let check = crc32fast::hash(&jpeg);
        Some(Self { label: Label { version: VERSION, stamp, fingerprint, size, edge, check }, jpeg })
    }

    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let (line, jpeg) = bytes.split_at(memchr::memchr(b'\n', bytes)? + 1);
        let label: Label = serde_json::from_slice(line).ok()?;
        let is_sound = label.version <= VERSION && label.check == crc32fast::hash(jpeg) && !label.size.contains(&0);
        is_sound.then(|| Self { label, jpeg: jpeg.to_vec() })
    }

    pub fn shown(&self) -> Option<Shown> {
        let pixels = guarded(|| jpeg::decode(&self.jpeg)).ok()?.into_srgb()?;
        Some(Shown { pixels, size: self.label.size, edge: self.label.edge })
    }
}

impl Cache {
    pub fn file_for(&self, picture: &Path) -> PathBuf {
        let name = md5_hex(picture.as_os_str().as_encoded_bytes());
        self.folder.join(&name[..2]).join(&name[2..])
    }

    pub fn read(&self, picture: &Path) -> Option<Entry> {
        let path = self.file_for(picture);
        let entry = Entry::parse(&fs::read(&path).ok()?).filter(|entry| entry.label.version == VERSION)?;
        if path.metadata().ok()?.modified().ok()?.elapsed().is_ok_and(|age| age > DAY) {
            File::options().write(true).open(path).and_then(|file| file.set_modified(SystemTime::now())).ok();
        }
        Some(entry)
    }

    /// A cache that cannot be written costs only time, so nobody is told.
    pub fn write(&self, picture: &Path, entry: &Entry) {
        let path = self.file_for(picture);
        let write = || {
            let folder = path.parent().ok_or(io::ErrorKind::InvalidInput)?;
            fs::create_dir_all(folder)?;
            let mut file = tempfile::NamedTempFile::new_in(folder)?;
            file.write_all(&[&serde_json::to_vec(&entry.label)?[..], b"\n", &entry.jpeg].concat())?;
            file.persist(&path)?;
            prune(folder, self.max_bytes / FOLDERS)
        };
        write().ok();
    }
}

/// Those that were used longest ago go first.
fn prune(folder: &Path, max_bytes: u64) -> io::Result<()> {
    let describe = |entry: fs::DirEntry| {
        let found = entry.metadata().ok()?;
        Some((found.modified().ok()?, found.len(), entry))
    };
    let (mut files, mut bytes): (Vec<_>, _) = (folder.read_dir()?.flatten().filter_map(describe).collect(), 0);
    files.sort_by_key(|(used, ..)| std::cmp::Reverse(*used));
    for (_, length, entry) in files {
        bytes += length;
        if bytes > max_bytes {
            fs::remove_file(entry.path()).ok();
        }
    }
    Ok(())
}
