//! `{variables}` with Photo Mechanic's names, expanded for one picture.

mod dates;
mod sequence;
mod syntax;

use std::cell::OnceCell;
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;

use dates::{DATE_PARTS, DateVariable, SHORT_IPTC_PARTS};
pub use sequence::Sequence;
use syntax::{Reference, substitute};

use super::EditingError;
use crate::i18n::{self, Language};
use crate::metadata::date::Date;
use crate::metadata::{FieldPath, Metadata, Value, display_text, summary};
use crate::photo::{self, Photo};
use crate::region::{Frame, people};
use crate::standard::{self, Label, property};

#[derive(Clone, Copy)]
enum Source {
    FileName,
    FileStem,
    Folder,
    FolderPath,
    Frame,
    Sequence,
    Property(&'static str),
    /// The value of an Exif tag, without its unit.
    Camera(&'static str),
    ColourClassNumber,
    LocationTaken,
    Captured,
    PixelWidth,
    PixelHeight,
    RegionNames,
    FromLeft,
    /// This adds no text. It says where typing begins.
    Caret,
}

/// The file's size is kept with the camera's tags, since the window's drawing thread must not ask the disk for it.
const FILE_SIZE: &str = "FileSize";

/// A long name, then its short forms. Any property's own name is a variable too.
const NAMED: [(&[&str], Source); 40] = [
    (&["filename", "file"], Source::FileName),
    (&["filenamebase", "fbas"], Source::FileStem),
    (&["folder", "fldr"], Source::Folder),
    (&["folderpath", "fpth"], Source::FolderPath),
    (&["filesize", "size"], Source::Camera(FILE_SIZE)),
    (&["frame", "fnum"], Source::Frame),
    (&["sequence", "seqn"], Source::Sequence),
    (&["caption", "capt"], Source::Property("description")),
    (&["headline", "head"], Source::Property("headline")),
    (&["captionwriter", "cwrt"], Source::Property("captionWriter")),
    (&["byline", "photog", "creator"], Source::Property("creatorNames")),
    (&["credit"], Source::Property("creditLine")),
    (&["event"], Source::Property("eventName")),
    (&["location"], Source::Property("sublocationName")),
    (&["city"], Source::Property("cityName")),
    (&["state"], Source::Property("provinceState")),
    (&["country"], Source::Property("countryName")),
    (&["copyright"], Source::Property("copyrightNotice")),
    (&["persons"], Source::Property("personInImageNames")),
    (&["rating"], Source::Property("imageRating")),
    (&["colorclass", "color", "colr"], Source::Property("colourLabel")),
    (&["colorclassval", "colorval", "clrv"], Source::ColourClassNumber),
    (&["locationtaken"], Source::LocationTaken),
    (&["artist"], Source::Camera("Artist")),
    (&["comment", "cmnt"], Source::Camera("UserComment")),
    (&["flash", "flsh"], Source::Camera("Flash")),
    (&["make"], Source::Camera("Make")),
    (&["model", "modl"], Source::Camera("Model")),
    (&["serial"], Source::Camera("BodySerialNumber")),
    (&["aperture", "f"], Source::Camera("FNumber")),
    (&["lenstype", "lt"], Source::Camera("LensModel")),
    (&["lens", "focallength"], Source::Camera("FocalLength")),
    (&["iso"], Source::Camera("PhotographicSensitivity")),
    (&["shutter"], Source::Camera("ExposureTime")),
    (&["captured"], Source::Captured),
    (&["width"], Source::PixelWidth),
    (&["height"], Source::PixelHeight),
    (&["regions"], Source::RegionNames),
    (&["fromleft"], Source::FromLeft),
    (&["caret"], Source::Caret),
];

fn source_of(lower_case_name: &str) -> Option<Source> {
    NAMED.iter().find(|(names, _)| names.contains(&lower_case_name)).map(|(_, source)| *source)
}

fn is_known(name: &str) -> bool {
    let lower = name.to_ascii_lowercase();
    source_of(&lower).is_some() || DateVariable::named(&lower).is_some() || FieldPath::parse(name).is_ok()
}

/// The variables in a text, in lower case.
pub fn names_in(text: &str) -> Vec<String> {
    let mut names = Vec::new();
    substitute(text, |reference| {
        names.push(reference.name.to_ascii_lowercase());
        None
    });
    names
}

pub fn check(text: &str) -> Result<(), EditingError> {
    let Some(name) = names_in(text).into_iter().find(|name| !is_known(name)) else { return Ok(()) };
    let known = NAMED.iter().flat_map(|(names, _)| names.iter().copied()).chain(DATE_PARTS.map(|(name, _)| name));
    let suggestion = known
        .filter(|known| known.len() > 2 && strsim::osa_distance(known, &name) <= 2)
        .min_by_key(|known| strsim::osa_distance(known, &name));
    Err(EditingError::UnknownVariable { name, suggestion })
}

pub fn is_caret(name: &str) -> bool {
    name.eq_ignore_ascii_case("caret")
}

/// The known variables that a text still holds, with their braces.
pub fn leftovers(text: &str) -> impl Iterator<Item = String> {
    names_in(text).into_iter().filter(|name| is_known(name)).map(|name| format!("{{{name}}}"))
}

pub fn has_sequence(text: &str) -> bool {
    names_in(text).iter().any(|name| matches!(source_of(name), Some(Source::Sequence)))
}

/// The text as a template must hold it for its braces to stay as they are.
pub fn escape(text: &str) -> String {
    let mut pieces = text.split('{');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |out, piece| {
        match piece.split_once('}').filter(|(inside, _)| Reference::parse(inside).is_some()) {
            Some((inside, after)) => format!("{out}{{{{{inside}}}}}{after}"),
            None => format!("{out}{{{piece}"),
        }
    })
}

/// The names that begin so, the long forms first.
pub fn starting_with(start: &str) -> impl Iterator<Item = String> {
    let dates = ["", "iptc"].into_iter().flat_map(|whose| DATE_PARTS.map(|(part, _)| format!("{whose}{part}")));
    let dates = dates.chain(SHORT_IPTC_PARTS.map(|(name, _)| name.to_owned()));
    let named = |long| NAMED.iter().flat_map(move |(names, _)| if long { &names[..1] } else { &names[1..] });
    let properties = standard::properties().iter().map(|property| &property.name);
    let start = start.to_ascii_lowercase();
    let mut seen = std::collections::HashSet::new();
    let all = named(true)
        .map(ToString::to_string)
        .chain(dates)
        .chain(named(false).chain(properties).map(ToString::to_string));
    all.filter(move |name| name.to_ascii_lowercase().starts_with(&start) && seen.insert(name.to_ascii_lowercase()))
}

/// Exif's tags by name.
pub type CameraTags = Arc<Vec<(String, String)>>;

pub fn camera_tags(picture: &Path) -> CameraTags {
    let Ok(mut found) = photo::inspect(picture) else { return CameraTags::default() };
    found.exif.push((FILE_SIZE.to_owned(), indicatif::DecimalBytes(found.bytes).to_string()));
    Arc::new(found.exif)
}

/// The variables of one picture.
pub struct Variables<'a> {
    photo: &'a Photo,
    metadata: &'a Metadata,
    sequence: String,
    /// Read from the file only if a variable asks for it.
    camera: Rc<OnceCell<Option<CameraTags>>>,
}

impl<'a> Variables<'a> {
    /// `metadata` may be ahead of the photo's own, with a template's plain fields in it.
    pub fn new(photo: &'a Photo, metadata: &'a Metadata, sequence: String) -> Self {
        Self { photo, metadata, sequence, camera: Rc::default() }
    }

    /// The file is then never read. With no tags, the camera's variables stay as typed.
    pub fn with_camera(self, tags: Option<CameraTags>) -> Self {
        Self { camera: Rc::new(tags.into()), ..self }
    }

    pub fn metadata(&self) -> &'a Metadata {
        self.metadata
    }

    pub fn over<'b>(&'b self, metadata: &'b Metadata) -> Variables<'b> {
        Variables { photo: self.photo, metadata, sequence: self.sequence.clone(), camera: Rc::clone(&self.camera) }
    }

    /// A variable that the picture has no value for becomes nothing; an unknown one stays as typed.
    pub fn expand(&self, text: &str) -> String {
        // What goes into a caption must not depend on the language of the window.
        let value = |name: &str| i18n::speaking(Language::English, || self.value(name));
        substitute(text, |reference| {
            let is_camera = matches!(source_of(&reference.name.to_ascii_lowercase()), Some(Source::Camera(_)));
            (is_known(reference.name) && !(is_camera && self.camera.get() == Some(&None)))
                .then(|| reference.shaped(&value(reference.name).unwrap_or_default()))
        })
    }

    /// The variables in `text` for which the picture has nothing, with their braces.
    pub fn empty_in(&self, text: &str) -> Vec<String> {
        let known = names_in(text).into_iter().filter(|name| is_known(name) && !is_caret(name));
        known.map(|name| format!("{{{name}}}")).filter(|variable| self.expand(variable).is_empty()).collect()
    }

    fn at(&self, path: &FieldPath) -> Option<String> {
        let text = |item: &Value| {
            if item.fields().is_some() {
                summary(path.property(), item)
            } else {
                display_text(path.property(), item.text())
            }
        };
        Some(self.metadata.at(path)?.items().iter().map(text).collect::<Vec<_>>().join(", "))
    }

    /// Where one of the two dates is missing, the other stands in for it.
    fn date(&self, variable: DateVariable) -> Option<String> {
        let captured = self.photo.facts.captured.as_deref();
        let created = self.metadata.get(property!("dateCreated")).map(Value::text);
        let dates = if variable.is_iptc { [created, captured] } else { [captured, created] };
        variable.part.of(&dates.into_iter().flatten().find_map(|text| Date::parse(text).ok())?)
    }

    fn camera_value(&self, tag: &str) -> Option<String> {
        let tags = self.camera.get_or_init(|| Some(camera_tags(&self.photo.path))).as_ref()?;
        let (_, value) = tags.iter().find(|(name, _)| name == tag)?;
        let value = match tag {
            "FNumber" | "FocalLength" | "ExposureTime" => value.trim_start_matches("f/").split(' ').next()?,
            "Flash" if value.starts_with("fired") => "On",
            "Flash" => "Off",
            _ => value,
        };
        Some(value.to_owned())
    }

    /// The most exact name of the place where the picture was taken.
    fn location_taken(&self) -> Option<String> {
        let place = self.metadata.items(property!("locationCreated")).first()?;
        let names = ["sublocation", "name", "city", "provinceState", "countryName"];
        names.into_iter().map(|member| place.member_text(member)).find(|name| !name.is_empty()).map(str::to_owned)
    }

    fn value(&self, name: &str) -> Option<String> {
        let lower = name.to_ascii_lowercase();
        if let Some(variable) = DateVariable::named(&lower) {
            return self.date(variable);
        }
        let Some(source) = source_of(&lower) else {
            return self.at(&FieldPath::parse(name).ok()?);
        };
        let Photo { path, facts, .. } = self.photo;
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let folder = || Some(std::path::absolute(path).ok()?.parent()?.to_owned());
        let people = || Some(people::from_left(self.metadata, Frame::of(facts)?));
        Some(match source {
            Source::FileName => path.file_name()?.to_string_lossy().into_owned(),
            Source::FileStem => stem.into_owned(),
            Source::Folder => folder()?.file_name()?.to_string_lossy().into_owned(),
            Source::FolderPath => folder()?.display().to_string(),
            Source::Frame => stem.rsplit(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())?.to_owned(),
            Source::Sequence => self.sequence.clone(),
            Source::Property(name) => self.at(&standard::expect(name).into())?,
            Source::Camera(tag) => self.camera_value(tag)?,
            Source::ColourClassNumber => {
                Label::class_of(self.metadata.get(property!("colourLabel")).map_or("", Value::text)).to_string()
            }
            Source::LocationTaken => self.location_taken()?,
            Source::Captured => facts.captured.clone()?,
            Source::PixelWidth => Frame::of(facts)?.size().x.to_string(),
            Source::PixelHeight => Frame::of(facts)?.size().y.to_string(),
            Source::RegionNames => people()?.join(", "),
            Source::Caret => String::new(),
            Source::FromLeft => people::caption_phrase(&people()?, false),
        })
    }
}
