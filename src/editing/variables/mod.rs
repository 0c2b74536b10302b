//! `{variables}` with Photo Mechanic's names, expanded for one picture.

mod dates;
mod sequence;
mod syntax;

use std::cell::OnceCell;
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;

use dates::{DATE_PARTS, date_part, date_part_named};
pub use sequence::Sequence;
use syntax::{Reference, substitute};

use super::EditingError;
use crate::i18n::{self, Language};
use crate::metadata::date::Date;
use crate::metadata::{FieldPath, Metadata, Value, display_text, summary};
use crate::photo::{self, Photo};
use crate::region::{Frame, people};
use crate::standard::property;

#[derive(Clone, Copy)]
enum Source {
    FileName,
    FileStem,
    Folder,
    Frame,
    Sequence,
    Property(&'static str),
    /// The value of an Exif tag, without its unit.
    Camera(&'static str),
    Captured,
    PixelWidth,
    PixelHeight,
    RegionNames,
    FromLeft,
}

/// A long name, then its short forms. Any property's own name is a variable too.
const NAMED: [(&[&str], Source); 32] = [
    (&["filename", "file"], Source::FileName),
    (&["filenamebase", "fbas"], Source::FileStem),
    (&["folder", "fldr"], Source::Folder),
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
    (&["colorclass", "colr"], Source::Property("colourLabel")),
    (&["make"], Source::Camera("Make")),
    (&["model", "modl"], Source::Camera("Model")),
    (&["serial"], Source::Camera("BodySerialNumber")),
    (&["aperture", "f"], Source::Camera("FNumber")),
    (&["lenstype", "lt"], Source::Camera("LensModel")),
    (&["lens"], Source::Camera("FocalLength")),
    (&["iso"], Source::Camera("PhotographicSensitivity")),
    (&["shutter"], Source::Camera("ExposureTime")),
    (&["captured"], Source::Captured),
    (&["width"], Source::PixelWidth),
    (&["height"], Source::PixelHeight),
    (&["regions"], Source::RegionNames),
    (&["fromleft"], Source::FromLeft),
];

fn source_of(lower_case_name: &str) -> Option<Source> {
    NAMED.iter().find(|(names, _)| names.contains(&lower_case_name)).map(|(_, source)| *source)
}

fn is_known(name: &str) -> bool {
    let lower = name.to_ascii_lowercase();
    source_of(&lower).is_some() || date_part_named(&lower).is_some() || FieldPath::parse(name).is_ok()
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
    let known = NAMED.iter().flat_map(|(names, _)| names.iter().copied()).chain(DATE_PARTS);
    let suggestion = known
        .filter(|known| known.len() > 2 && strsim::osa_distance(known, &name) <= 2)
        .min_by_key(|known| strsim::osa_distance(known, &name));
    Err(EditingError::UnknownVariable { name, suggestion })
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
    let dates = ["", "iptc"].into_iter().flat_map(|whose| DATE_PARTS.map(|part| format!("{whose}{part}")));
    let named = |long| NAMED.iter().flat_map(move |(names, _)| if long { &names[..1] } else { &names[1..] });
    let properties = crate::standard::properties().iter().map(|property| &property.name);
    let (start, mut seen) = (start.to_ascii_lowercase(), std::collections::HashSet::new());
    let all = named(true)
        .map(ToString::to_string)
        .chain(dates)
        .chain(named(false).chain(properties).map(ToString::to_string));
    all.filter(move |name| name.to_ascii_lowercase().starts_with(&start) && seen.insert(name.to_ascii_lowercase()))
}

/// Exif's tags by name.
pub type CameraTags = Arc<Vec<(String, String)>>;

pub fn camera_tags(picture: &Path) -> CameraTags {
    Arc::new(photo::inspect(picture).map(|found| found.exif).unwrap_or_default())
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
        let known = names_in(text).into_iter().filter(|name| is_known(name));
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

    fn value(&self, name: &str) -> Option<String> {
        let (lower, path, facts) = (name.to_ascii_lowercase(), &self.photo.path, &self.photo.facts);
        if let Some((part, is_iptc)) = date_part_named(&lower) {
            // Either date stands in for the other.
            let mut dates = [facts.captured.as_deref(), self.metadata.get(property!("dateCreated")).map(Value::text)];
            dates.rotate_left(usize::from(is_iptc));
            return date_part(&dates.into_iter().flatten().find_map(|text| Date::parse(text).ok())?, part);
        }
        let Some(source) = source_of(&lower) else {
            return self.at(&FieldPath::parse(name).ok()?);
        };
        let (stem, people) = (path.file_stem().unwrap_or_default().to_string_lossy(), || {
            Some(people::from_left(self.metadata, Frame::of(facts)?))
        });
        Some(match source {
            Source::FileName => path.file_name()?.to_string_lossy().into_owned(),
            Source::FileStem => stem.into_owned(),
            Source::Folder => {
                std::path::absolute(path).ok()?.parent().and_then(Path::file_name)?.to_string_lossy().into_owned()
            }
            Source::Frame => stem.rsplit(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())?.to_owned(),
            Source::Sequence => self.sequence.clone(),
            Source::Property(name) => self.at(&crate::standard::expect(name).into())?,
            Source::Camera(tag) => {
                let tags = self.camera.get_or_init(|| Some(camera_tags(path))).as_ref()?;
                let (_, value) = tags.iter().find(|(name, _)| name == tag)?;
                match tag {
                    "FNumber" | "FocalLength" | "ExposureTime" => {
                        value.trim_start_matches("f/").split(' ').next()?.to_owned()
                    }
                    _ => value.clone(),
                }
            }
            Source::Captured => facts.captured.clone()?,
            Source::PixelWidth => Frame::of(facts)?.size().x.to_string(),
            Source::PixelHeight => Frame::of(facts)?.size().y.to_string(),
            Source::RegionNames => people()?.join(", "),
            Source::FromLeft => people::caption_phrase(&people()?, false),
        })
    }
}
