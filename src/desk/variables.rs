//! `{variables}` with Photo Mechanic's names, expanded for one picture.

use std::cell::OnceCell;
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;

use super::DeskError;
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

/// Each also comes with `iptc` before it, for Date Created rather than the camera's time.
const DATE_PARTS: [&str; 18] = [
    "year4",
    "yr4",
    "year2",
    "yr2",
    "month",
    "month0",
    "mn0",
    "monthname",
    "monthnameap",
    "mnap",
    "day",
    "day0",
    "dow",
    "datesort",
    "dats",
    "hour24",
    "minute",
    "second",
];

/// Captions are written in the agency's language, whatever the window's, and AP's style is English.
const AP_MONTHS: [&str; 12] =
    ["Jan.", "Feb.", "March", "April", "May", "June", "July", "Aug.", "Sept.", "Oct.", "Nov.", "Dec."];

/// A counter such as `GB-0417`: its last digits rise, and keep their width.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sequence {
    prefix: String,
    first: u64,
    width: usize,
}

impl Sequence {
    pub fn parse(text: &str) -> Result<Self, DeskError> {
        let (prefix, digits) = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let first = digits.parse().map_err(|_| DeskError::BadSequence(text.to_owned()))?;
        Ok(Self { prefix: prefix.to_owned(), first, width: digits.len() })
    }

    pub fn nth(&self, index: usize) -> String {
        format!("{}{:0width$}", self.prefix, self.first.saturating_add(index as u64), width = self.width)
    }
}

/// One `{name:start,count:conversion}`.
struct Reference<'a> {
    name: &'a str,
    start: isize,
    count: Option<isize>,
    conversion: &'a str,
}

impl<'a> Reference<'a> {
    /// Anything else in braces is ordinary text.
    fn parse(inside: &'a str) -> Option<Self> {
        let (name, options) = inside.split_once(':').map_or((inside, None), |(name, options)| (name, Some(options)));
        let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || ".[]".contains(c));
        let mut reference = is_name.then_some(Self { name, start: 0, count: None, conversion: "" })?;
        let Some(options) = options else { return Some(reference) };
        let (range, conversion) = match options.starts_with(|c: char| c.is_ascii_digit() || c == '-') {
            true => options.split_once(':').unwrap_or((options, "")),
            false => ("0", options),
        };
        let (start, count) = range.split_once(',').map_or((range, None), |(start, count)| (start, Some(count)));
        (reference.start, reference.count, reference.conversion) =
            (start.parse().ok()?, count.map(|count| count.trim().parse()).transpose().ok()?, conversion);
        let is_known = ["", "lc", "uc", "pc"].contains(&conversion.to_ascii_lowercase().as_str())
            || (conversion.starts_with("tr") && conversion.chars().count() == 4);
        is_known.then_some(reference)
    }

    fn shaped(&self, value: &str) -> String {
        let characters: Vec<char> = value.chars().collect();
        let from_end = |place: isize| characters.len().saturating_sub(place.unsigned_abs());
        let start = if self.start < 0 { from_end(self.start) } else { self.start.unsigned_abs() };
        let end = self.count.map_or(usize::MAX, |count| {
            if count < 0 { from_end(count) } else { start.saturating_add(count.unsigned_abs()) }
        });
        let part: String = characters.iter().take(end).skip(start).collect();
        let proper = |word: &str| {
            word.chars()
                .take(1)
                .flat_map(char::to_uppercase)
                .chain(word.chars().skip(1).flat_map(char::to_lowercase))
                .collect::<String>()
        };
        match (self.conversion.to_ascii_lowercase().as_str(), &self.conversion.chars().collect::<Vec<_>>()[..]) {
            ("lc", _) => part.to_lowercase(),
            ("uc", _) => part.to_uppercase(),
            ("pc", _) => part.split_inclusive([' ', '-']).map(proper).collect(),
            (_, [_, _, from, to]) => part.replace(*from, &to.to_string()),
            _ => part,
        }
    }
}

/// Replaces each variable by what `value` makes of it. Doubled braces around one keep it as text.
fn substitute(text: &str, mut value: impl FnMut(&Reference) -> Option<String>) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('{') {
        out += before;
        let found = after
            .find(['{', '}'])
            .filter(|end| after[*end..].starts_with('}'))
            .map(|end| (&after[..end], &after[end + 1..]));
        let replaced = found.and_then(|(inside, after)| {
            match (
                Reference::parse(inside)?,
                after.strip_prefix('}').filter(|_| before.is_empty() && out.ends_with('{')),
            ) {
                (_, Some(after)) => Some((format!("{inside}}}"), after)),
                (reference, None) => Some((value(&reference)?, after)),
            }
        });
        let (addition, after) = replaced.unwrap_or_else(|| ("{".to_owned(), after));
        (out, rest) = (out + &addition, after);
    }
    out + rest
}

fn date_part_named(name: &str) -> Option<(&'static str, bool)> {
    let (part, is_iptc) = name.strip_prefix("iptc").map_or((name, false), |part| (part, true));
    DATE_PARTS.into_iter().find(|known| *known == part).map(|part| (part, is_iptc))
}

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

pub fn check(text: &str) -> Result<(), DeskError> {
    let Some(name) = names_in(text).into_iter().find(|name| !is_known(name)) else { return Ok(()) };
    let known = NAMED.iter().flat_map(|(names, _)| names.iter().copied()).chain(DATE_PARTS);
    let suggestion = known
        .filter(|known| known.len() > 2 && strsim::osa_distance(known, &name) <= 2)
        .min_by_key(|known| strsim::osa_distance(known, &name));
    Err(DeskError::UnknownVariable { name, suggestion })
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

fn date_part(date: &Date, part: &str) -> Option<String> {
    let day = || jiff::civil::Date::new(date.year as i16, date.month? as i8, date.day.unwrap_or(1) as i8).ok();
    Some(match part {
        "year4" | "yr4" => format!("{:04}", date.year),
        "year2" | "yr2" => format!("{:02}", date.year % 100),
        "month" => date.month?.to_string(),
        "month0" | "mn0" => format!("{:02}", date.month?),
        "monthname" => day()?.strftime("%B").to_string(),
        "monthnameap" | "mnap" => (*AP_MONTHS.get(usize::from(date.month?) - 1)?).to_owned(),
        "day" => date.day?.to_string(),
        "day0" => format!("{:02}", date.day?),
        "dow" => date.day.and(day())?.strftime("%A").to_string(),
        "datesort" | "dats" => format!("{:04}{:02}{:02}", date.year, date.month?, date.day?),
        "hour24" => format!("{:02}", date.time.as_ref()?.hour),
        "minute" => format!("{:02}", date.time.as_ref()?.minute),
        _ => format!("{:02}", date.time.as_ref()?.second?),
    })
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

    /// The variables in `text` for which the picture has nothing.
    pub fn empty_in(&self, text: &str) -> Vec<String> {
        let is_empty = |name: &String| is_known(name) && self.expand(&format!("{{{name}}}")).is_empty();
        names_in(text).into_iter().filter(is_empty).collect()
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
            let mut dates = [facts.captured.as_deref(), self.metadata.get(property("dateCreated")).map(Value::text)];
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
            Source::Property(name) => self.at(&property(name).into())?,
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
