//! Metadata laid out for a person at a terminal.

use std::io::IsTerminal;
use std::path::Path;

use crate::exchange::news::{Item, NewsFile};
use crate::i18n::tr;
use crate::metadata::{DEFAULT_LANGUAGE, Metadata, Value, display_text, json, summary};
use crate::photo::{Photo, Saved};
use crate::standard::{self, Prop};

const LABEL_WIDTH: usize = 32;

#[derive(Clone, Copy)]
pub struct Style {
    pub is_terminal: bool,
    colour: bool,
    /// Lines are left whole for other programs.
    width: usize,
}

impl Style {
    pub fn of_stdout() -> Self {
        let is_terminal = std::io::stdout().is_terminal();
        let width = if is_terminal { textwrap::termwidth().clamp(60, 120) } else { usize::MAX };
        Self { is_terminal, colour: is_terminal && std::env::var_os("NO_COLOR").is_none(), width }
    }

    fn paint(self, code: u8, text: &str) -> String {
        if self.colour { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_owned() }
    }
}

const BOLD: u8 = 1;
const DIM: u8 = 2;
const YELLOW: u8 = 33;

/// Text from a file must not be able to steer the terminal.
pub fn escape_controls(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}")
}

struct Listing {
    style: Style,
    out: String,
}

impl Listing {
    fn heading(&mut self, code: u8, text: &str) {
        self.out += &format!("{}\n", self.style.paint(code, &escape_controls(text)));
    }

    fn row(&mut self, depth: usize, label: &str, text: &str) {
        let mut label = escape_controls(&format!("{}{label}", "  ".repeat(depth)));
        if text.is_empty() {
            return self.heading(DIM, &label);
        }
        for line in textwrap::wrap(&escape_controls(text), self.style.width - LABEL_WIDTH - 1) {
            let padded = format!("{:LABEL_WIDTH$}", std::mem::take(&mut label));
            self.out += &format!("{} {line}\n", self.style.paint(DIM, &padded));
        }
    }

    fn metadata(&mut self, metadata: &Metadata) {
        if metadata.fields.is_empty() {
            self.heading(DIM, &format!("  {}", tr!("cli-no-metadata")));
        }
        let mut fields: Vec<_> = metadata.fields.iter().collect();
        fields.sort_by_key(|(property, _)| property.topic.map(|topic| topic as usize));
        for group in fields.chunk_by(|a, b| a.0.topic == b.0.topic) {
            self.heading(BOLD, &format!("  {}", group[0].0.topic.map(|topic| topic.label()).unwrap_or_default()));
            for (property, value) in group.iter() {
                self.value(2, &property.label(), property, value);
            }
        }
    }

    fn value(&mut self, depth: usize, label: &str, property: Prop, value: &Value) {
        match value {
            Value::Text(text) => self.row(depth, label, &display_text(property, text)),
            Value::Languages(languages) => {
                for (language, text) in languages.iter() {
                    let label =
                        if language == DEFAULT_LANGUAGE { label.to_owned() } else { format!("{label} ({language})") };
                    self.row(depth, &label, text);
                }
            }
            Value::List(_) if property.structure().is_none() => self.row(depth, label, &summary(property, value)),
            Value::List(items) => {
                for (number, item) in (1..).zip(items) {
                    let label = if items.len() > 1 { format!("{label} {number}") } else { label.to_owned() };
                    self.value(depth, &label, property, item);
                }
            }
            Value::Structure(fields) => {
                self.row(depth, label, "");
                for (member, value) in fields.iter() {
                    self.value(depth + 1, &member.label(), member, value);
                }
            }
        }
    }
}

pub fn photo(photo: &Photo, style: Style) -> String {
    let mut listing = Listing { style, out: String::new() };
    listing.heading(BOLD, &photo.path.display().to_string());
    listing.metadata(&photo.metadata);
    for conflict in &photo.conflicts {
        let words = tr!("cli-conflict", property = conflict.property.label(), reason = conflict.explanation());
        listing.heading(YELLOW, &format!("  {words}"));
        for (origin, value) in conflict.values.iter() {
            listing.value(2, origin.name(), conflict.property, value);
        }
    }
    for warning in &photo.warnings {
        listing.heading(YELLOW, &format!("  {}", tr!("cli-file-warning", warning = warning.to_string())));
    }
    listing.out
}

/// `number` counts the file's items from 1.
pub fn news_item(file: &NewsFile, number: usize, item: &Item, style: Style) -> String {
    let mut listing = Listing { style, out: String::new() };
    listing.heading(BOLD, &file.path.display().to_string());
    let place = tr!(
        "news-item",
        number = number,
        count = file.items.len(),
        format = file.format.name(),
        kind = item.kind.label()
    );
    listing.heading(BOLD, &format!("  {place}"));
    let facts = [
        (tr!("news-item-id"), item.id.clone()),
        (tr!("news-item-version"), item.version.map(|version| version.to_string()).unwrap_or_default()),
        (tr!("news-item-files"), item.files.join("; ")),
    ];
    facts.iter().filter(|(_, text)| !text.is_empty()).for_each(|(label, text)| listing.row(2, label, text));
    listing.metadata(&item.metadata);
    for note in &item.notes {
        listing.heading(YELLOW, &format!("  {}", tr!("cli-file-warning", warning = note.to_string())));
    }
    listing.out
}

/// Returns the old and new value of each property that a save changes. A picture that needs no edit has no save.
pub fn changes(path: &Path, saved: Option<&Saved>) -> String {
    let mut out = format!("{}\n", path.display());
    let Some(saved) = saved else { return format!("{out}  {}\n", tr!("cli-no-change")) };
    for property in standard::properties() {
        let old = saved.before.get(property);
        let new = saved.photo.metadata.get(property);
        let shown = |value: Option<&Value>| match value {
            None => tr!("cli-empty"),
            Some(Value::Text(text)) => text.clone(),
            Some(Value::Languages(texts)) if texts.iter().map(|(language, _)| language).eq([DEFAULT_LANGUAGE]) => {
                texts.main().to_owned()
            }
            Some(value) => json::to_json(property, value).to_string(),
        };
        if old != new {
            out += &format!("  {}\n    - {}\n    + {}\n", property.name, shown(old), shown(new));
        }
    }
    if saved.before == saved.photo.metadata {
        out += &format!("  {}\n", if saved.changed { tr!("cli-same-values") } else { tr!("cli-no-change") });
    }
    out
}
