//! The ways in which a mirror spells its property's value.

use super::{Change, categories, hierarchy};
use crate::codec::prefs::Prefs;
use crate::metadata::{Value, number};
use crate::standard::{Label, Prop, property};

const REJECTED: &str = "-1";
/// What Windows writes for none to five stars.
const PERCENT: [u8; 6] = [0, 1, 25, 50, 75, 99];
/// digiKam numbers its labels from 1. It calls the sixth magenta, and writes it to `xmp:Label` as purple.
const DIGIKAM_COLOURS: [&str; 9] = ["Red", "Orange", "Yellow", "Green", "Blue", "Purple", "Gray", "Black", "White"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Text,
    /// A list in one text, with this between its items.
    Joined(&'static str),
    /// A list as an array.
    Items,
    /// An array of keywords, each after its parents, with this between the levels.
    Paths(char),
    /// ACDSee's tree of keywords, as XML in one text.
    Categories,
    Stars,
    Percent,
    /// A pick flag. Of its states, only "rejected" is a rating. A flag with no neutral state is removed instead.
    Flag {
        rejected: &'static str,
        neutral: Option<&'static str>,
    },
    /// Photo Mechanic's number of a colour class.
    Class,
    /// Photo Mechanic's `tagged:class:rating:frame`.
    Prefs,
    /// The label's colour in lower-case English.
    ColourName,
    DigiKamColour,
    /// An array of numbers from 0, in the order of [`Label::ALL`].
    DarktableColours,
}

fn stars(rating: &str) -> usize {
    number::parse(rating).unwrap_or(0.0).clamp(0.0, 5.0).round() as usize
}

/// No stars are no value, since cameras and Windows write 0 into every picture.
fn rating(stars: usize) -> Option<String> {
    (stars > 0).then(|| stars.to_string())
}

fn stars_of_percent(percent: f64) -> usize {
    [1.0, 13.0, 38.0, 63.0, 88.0].iter().filter(|least| percent >= **least).count()
}

/// The label under its English name, if it has one.
fn english_label(text: &str) -> &str {
    Label::of(text).map_or(text.trim(), |label| label.stored())
}

impl Form {
    /// Whether a camera may have put its own words here.
    pub(super) fn may_hold_filler(self, property: Prop) -> bool {
        matches!(self, Self::Text | Self::Joined(_)) && property != property!("keywords")
    }

    pub fn is_array(self) -> bool {
        matches!(self, Self::Items | Self::Paths(_) | Self::DarktableColours)
    }

    pub(super) fn read(self, property: Prop, texts: &[String]) -> Option<Value> {
        let first = texts.first()?.trim();
        let text = match self {
            Self::Joined(separator) => {
                let items = texts.iter().flat_map(|text| text.split(separator.trim()));
                return Value::from_texts(property, items.map(str::trim));
            }
            Self::Items => return Value::from_texts(property, texts.iter().map(|text| text.trim())),
            Self::Paths(separator) => {
                return hierarchy::leaves(texts.iter().map(|text| hierarchy::split(text, separator, &[])).collect());
            }
            Self::Categories => return hierarchy::leaves(categories::parse(first)?),
            Self::Text => first.to_owned(),
            Self::Stars if number::parse(first) == Some(-1.0) => REJECTED.to_owned(),
            Self::Stars => rating(stars(first))?,
            Self::Percent => rating(stars_of_percent(number::parse(first)?))?,
            Self::Flag { rejected, .. } if first.eq_ignore_ascii_case(rejected) => REJECTED.to_owned(),
            Self::Flag { .. } => return None,
            Self::Class => Label::class_name(first)?.to_owned(),
            Self::Prefs => Prefs::parse(first)?.value(property)?,
            Self::ColourName => Label::of(first)?.stored().to_owned(),
            Self::DigiKamColour => (*DIGIKAM_COLOURS.get(first.parse::<usize>().ok()?.checked_sub(1)?)?).to_owned(),
            Self::DarktableColours => Label::ALL.get(first.parse::<usize>().ok()?)?.stored().to_owned(),
        };
        Value::from_texts(property, [text])
    }

    pub(super) fn write(self, property: Prop, old: &[String], change: &Change) -> Vec<String> {
        let items: Vec<&str> = change.after.items(property).iter().map(Value::text).collect();
        let text = items.first().copied().unwrap_or_default();
        let old_text = old.first().map_or("", |text| text.trim());
        let new = match self {
            Self::Items => return items.into_iter().map(str::to_owned).collect(),
            Self::Paths(separator) => return hierarchy::follow_texts(old, separator, change),
            Self::Categories => match categories::parse(old_text) {
                Some(paths) => categories::write(&hierarchy::follow(paths, change)),
                None if items.is_empty() => String::new(),
                None => return old.to_vec(),
            },
            Self::Text => text.to_owned(),
            Self::Joined(separator) => items.join(separator),
            Self::Stars => stars(text).to_string(),
            Self::Percent => PERCENT[stars(text)].to_string(),
            Self::Flag { rejected, .. } if text == REJECTED => rejected.to_owned(),
            Self::Flag { rejected, neutral } if old_text.eq_ignore_ascii_case(rejected) => {
                neutral.unwrap_or_default().to_owned()
            }
            Self::Flag { .. } => return old.to_vec(),
            Self::Class => Label::class_of(text).to_string(),
            Self::Prefs => match Prefs::parse(old_text) {
                Some(prefs) => prefs.following(change.after, property).text(),
                None => Prefs::of(change.after).text(),
            },
            Self::ColourName => Label::of(text).map(|label| label.stored().to_lowercase()).unwrap_or_default(),
            Self::DigiKamColour => {
                let index = DIGIKAM_COLOURS.iter().position(|name| name.eq_ignore_ascii_case(english_label(text)));
                index.map_or(0, |index| index + 1).to_string()
            }
            Self::DarktableColours => Label::of(text).map(|label| (label as usize).to_string()).unwrap_or_default(),
        };
        if new.is_empty() { Vec::new() } else { vec![new] }
    }
}
