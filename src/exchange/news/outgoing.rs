//! A picture on its way out, and the envelope that it goes in.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use jiff::Timestamp;
use jiff::tz::{Offset, TimeZone};
use sha2::{Digest, Sha256};

use super::identity::{Identity, hex};
use super::problem::NewsWarning;
use super::{Charset, NewsErrorKind, Sender, Status};
use crate::container::FileKind;
use crate::metadata::date::Date;
use crate::metadata::{Metadata, Value};
use crate::photo::{self, Facts, Photo};
use crate::standard::{Prop, Schema, property};

pub const JPEG: &str = "image/jpeg";
pub const TIFF: &str = "image/tiff";

/// Bytes at an offset, with the media type and the extension that they mean.
const SIGNATURES: [(usize, &[u8], &str, &str); 11] = [
    (0, b"\xFF\xD8", JPEG, "jpg"),
    (0, b"II*\0", TIFF, "tif"),
    (0, b"MM\0*", TIFF, "tif"),
    (0, b"\x89PNG", "image/png", "png"),
    (0, b"GIF8", "image/gif", "gif"),
    (0, b"8BPS", "image/vnd.adobe.photoshop", "psd"),
    (8, b"WEBP", "image/webp", "webp"),
    (4, b"ftypavif", "image/avif", "avif"),
    (4, b"ftyphei", "image/heic", "heic"),
    (4, b"JXL ", "image/jxl", "jxl"),
    (0, b"\xFF\x0A", "image/jxl", "jxl"),
];

/// The media type and the extension of a picture that starts so.
pub fn picture_type(start: &[u8]) -> Option<(&'static str, &'static str)> {
    let found = SIGNATURES.iter().find(|(at, magic, ..)| start.get(*at..).is_some_and(|rest| rest.starts_with(magic)));
    found.map(|(_, _, media_type, extension)| (*media_type, *extension))
}

#[derive(Clone)]
pub struct Outgoing {
    pub path: PathBuf,
    /// What is wrong with it or lost of it, once it is in a plan.
    pub notes: Vec<NewsWarning>,
    /// Without the marks, which stay at the desk.
    pub(super) metadata: Metadata,
    pub(super) facts: Facts,
    pub(super) bytes: u64,
    pub(super) sha256: String,
    pub(super) media_type: &'static str,
    modified: Option<SystemTime>,
    /// What it is known by in the record of sent pictures, and what it is called on the way.
    pub(super) key: String,
    pub(super) name: String,
    pub(super) identity: Identity,
    /// The properties that the format's own elements do not hold exactly.
    pub(super) extras: Vec<Prop>,
}

#[derive(Clone)]
pub struct Envelope {
    pub sender: Sender,
    pub sent: Timestamp,
    pub status: Status,
    pub charset: Charset,
}

/// The instant at which a date begins. Without a zone, it is this computer's.
pub fn instant(text: &str) -> Option<jiff::ZonedDateTime> {
    let Date { year, month, day, time } = Date::parse(text).ok()?;
    let day = jiff::civil::Date::new(year as i16, month.unwrap_or(1) as i8, day.unwrap_or(1) as i8).ok()?;
    let [hour, minute, second] = time.as_ref().map_or([0; 3], |at| [at.hour, at.minute, at.second.unwrap_or(0)]);
    let zone = match time.and_then(|time| time.zone) {
        Some(zone) => TimeZone::fixed(Offset::from_seconds(i32::from(zone.minutes()) * 60).ok()?),
        None => TimeZone::system(),
    };
    day.at(hour as i8, minute as i8, second as i8, 0).to_zoned_datetime(zone).ok()
}

pub fn place_key(path: &Path) -> String {
    dunce::canonicalize(path).unwrap_or_else(|_| path.to_owned()).to_string_lossy().into_owned()
}

fn hash_and_media_type(file: &mut File, path: &Path) -> io::Result<(String, &'static str)> {
    let mut hash = Sha256::new();
    let mut buffer = vec![0; 1 << 16];
    let mut length = file.read(&mut buffer)?;
    // Most raws begin as a TIFF does.
    let media_type = match picture_type(&buffer[..length]) {
        Some((media_type, _)) if FileKind::of(path) != Some(FileKind::Raw) => media_type,
        _ => "application/octet-stream",
    };
    while length > 0 {
        hash.update(&buffer[..length]);
        length = file.read(&mut buffer)?;
    }
    Ok((hex(&hash.finalize()), media_type))
}

impl Outgoing {
    pub fn read(path: &Path) -> Result<Self, photo::Error> {
        Self::of(&Photo::open(path)?, None)
    }

    /// Reads the whole file for its hash, unless it is still the file that `earlier` was made of.
    pub fn of(photo: &Photo, earlier: Option<&Self>) -> Result<Self, photo::Error> {
        let path = &photo.path;
        let mut metadata = photo.metadata.clone();
        metadata.fields.retain(|row, _| row.schema != Some(Schema::Marks));
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        // A camera's frame is the same picture in whatever folder it lies.
        let key = photo.facts.captured.as_ref().map_or_else(|| place_key(path), |time| format!("{name}\n{time}"));
        let measure = || {
            let mut file = File::open(path)?;
            let found = file.metadata()?;
            let (sha256, media_type) = match earlier.filter(|earlier| earlier.is_same_file(&found)) {
                Some(earlier) => (earlier.sha256.clone(), earlier.media_type),
                None => hash_and_media_type(&mut file, path)?,
            };
            io::Result::Ok(Self {
                path: path.clone(),
                notes: photo
                    .warnings
                    .iter()
                    .filter(|warning| !warning.is_quiet())
                    .cloned()
                    .map(NewsWarning::File)
                    .collect(),
                metadata,
                facts: photo.facts.clone(),
                bytes: found.len(),
                sha256,
                media_type,
                modified: found.modified().ok(),
                key,
                name,
                identity: Identity::default(),
                extras: Vec::new(),
            })
        };
        measure().map_err(|error| photo::Error::opening(path, error.into()))
    }

    fn is_same_file(&self, found: &std::fs::Metadata) -> bool {
        found.len() == self.bytes && found.modified().ok() == self.modified
    }

    /// The file, if it is still the one that was measured.
    pub(super) fn reopen(&self) -> Result<File, NewsErrorKind> {
        let file = File::open(&self.path)?;
        if self.is_same_file(&file.metadata()?) { Ok(file) } else { Err(NewsErrorKind::ChangedSincePlan) }
    }

    pub(super) fn items(&self, name: &'static str) -> &[Value] {
        self.metadata.items(crate::standard::expect(name))
    }

    pub(super) fn text(&self, name: &'static str) -> &str {
        self.metadata.get(crate::standard::expect(name)).map_or("", Value::text)
    }

    pub(super) fn set(&mut self, name: &'static str, text: &str) {
        self.metadata.put(crate::standard::expect(name), Value::from_texts(crate::standard::expect(name), [text]));
    }

    /// City, country and the like as the members of one Location.
    pub(super) fn legacy_place(&self) -> Option<Value> {
        let pairs = crate::standard::panels().legacy_location.iter();
        let member = |(old, new): &(&'static str, &'static str)| {
            Some((property!("locationCreated").member(new), self.metadata.get(crate::standard::expect(old))?.clone()))
        };
        Value::Structure(pairs.filter_map(member).collect()).pruned()
    }

    /// The caption's language, if it is one that `xml:lang` may name.
    pub(super) fn language(&self) -> &str {
        Some(self.text("languageIdentifier"))
            .filter(|tag| crate::metadata::validate::is_language_tag(tag))
            .unwrap_or("")
    }

    /// The urgency, if it is on the scale.
    pub(super) fn urgency(&self) -> Option<usize> {
        self.text("urgency").parse().ok().filter(|urgency| (1..=8).contains(urgency))
    }
}
