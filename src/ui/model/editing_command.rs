//! The commands for marks, templates, batches and the focused field.

use std::ops::RangeInclusive;

use crate::i18n::tr;
use crate::library::sort_and_filter::Marks;
use crate::metadata::Value;
use crate::standard::{Label, Prop, property};

pub const TEMPLATE_KEYS: RangeInclusive<u8> = 1..=9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// -1 for rejected.
    Stars(i8),
    Label(Label),
    Tag,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditingCommand {
    Copy,
    Paste,
    PasteChosen,
    FillDown,
    SameAsPrevious,
    RecentValues,
    ExpandVariables,
    Spelling,
    NextMode,
    TakeOffer,
    NewTemplate,
    TemplateFromPicture,
    Template(u8),
    Codes,
}

impl Mark {
    pub fn label(self) -> String {
        match self {
            Self::Stars(..0) => tr!("stars-reject"),
            Self::Stars(stars) => tr!("command-rate", stars = stars),
            Self::Label(label) => tr!("command-label", colour = label.label()),
            Self::Tag => tr!("command-tag"),
        }
    }

    /// The digits are Lightroom's and Bridge's, which have no key for purple.
    pub fn row(self) -> (String, String) {
        match self {
            Self::Stars(..0) => ("reject".to_owned(), "X".to_owned()),
            Self::Stars(stars) => (format!("stars-{stars}"), stars.to_string()),
            Self::Label(label) => {
                (format!("label-{}", label as u8 + 1), ["6", "7", "8", "9", "U"][label as usize].to_owned())
            }
            Self::Tag => ("tag".to_owned(), "T".to_owned()),
        }
    }

    pub fn is_on(self, marks: Marks) -> bool {
        match self {
            Self::Stars(stars) => marks.stars == stars,
            Self::Label(label) => marks.label == Some(label),
            Self::Tag => marks.is_tagged,
        }
    }

    /// Where every picture has the mark already, its key takes it off. Stars have 0 for that.
    pub fn value(self, all_have_it: bool) -> (Prop, Option<Value>) {
        let (property, text) = match self {
            Self::Stars(stars) => {
                (property!("imageRating"), (stars > 0 || (stars < 0 && !all_have_it)).then(|| stars.to_string()))
            }
            Self::Label(label) => (property!("colourLabel"), (!all_have_it).then(|| label.stored().to_owned())),
            Self::Tag => (property!("tagged"), (!all_have_it).then(|| "True".to_owned())),
        };
        (property, text.map(Value::Text))
    }
}

impl EditingCommand {
    pub fn label(self) -> String {
        match self {
            Self::Copy => tr!("command-copy"),
            Self::Paste => tr!("command-paste"),
            Self::PasteChosen => tr!("command-paste-chosen"),
            Self::FillDown => tr!("command-fill-down"),
            Self::SameAsPrevious => tr!("command-same-as-previous"),
            Self::RecentValues => tr!("command-recent-values"),
            Self::ExpandVariables => tr!("command-expand-variables"),
            Self::Spelling => tr!("command-spelling"),
            Self::NextMode => tr!("command-next-mode"),
            Self::TakeOffer => tr!("command-take-offer"),
            Self::NewTemplate => tr!("command-new-template"),
            Self::TemplateFromPicture => tr!("command-template-from-picture"),
            Self::Template(number) => tr!("command-template-key", number = number),
            Self::Codes => tr!("command-codes"),
        }
    }

    pub fn row(self) -> (String, String) {
        let (id, keys) = match self {
            Self::Copy => ("copy-metadata", "Ctrl+Shift+C"),
            Self::Paste => ("paste-metadata", "Ctrl+Shift+V"),
            Self::PasteChosen => ("paste-chosen", "F8"),
            Self::FillDown => ("fill-down", "Ctrl+D"),
            Self::SameAsPrevious => ("same-as-previous", "F3"),
            Self::RecentValues => ("recent-values", "Ctrl+R"),
            Self::ExpandVariables => ("expand-variables", "F9"),
            Self::Spelling => ("spelling", "F7"),
            Self::NextMode => ("next-mode", "F6"),
            Self::TakeOffer => ("take-offer", "Ctrl+Period"),
            Self::NewTemplate => ("new-template", ""),
            Self::TemplateFromPicture => ("template-from-picture", ""),
            Self::Template(number) => return (format!("template-{number}"), format!("Shift+F{number}")),
            Self::Codes => ("codes", ""),
        };
        (id.to_owned(), keys.to_owned())
    }
}
