//! Which item belongs to which picture, and what an item makes: an edit, a template or a picture's file.

use std::collections::HashMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use serde_json::{Value as Json, json};

use super::outgoing::picture_type;
use super::{Format, Item, Kind, NewsError, NewsErrorKind, NewsFile};
use crate::codec::iim;
use crate::editing::variables;
use crate::exchange::output::{self, safe_name};
use crate::i18n::tr;
use crate::metadata::json::to_json;
use crate::metadata::{Edit, Metadata, Value};
use crate::standard::Prop;

/// Items are given by their place in the file.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Matches {
    /// No picture is here twice.
    pub pictures: Vec<(PathBuf, usize)>,
    pub unmatched: Vec<(usize, Unmatched)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmatched {
    NoPicture,
    /// Pictures in several folders have the name.
    Ambiguous,
    /// A later version of it, or an earlier item, has the picture.
    Superseded,
}

/// A file that an import would make.
pub struct NewFile<'a> {
    pub path: PathBuf,
    bytes: std::borrow::Cow<'a, [u8]>,
}

impl NewFile<'_> {
    /// Never over a file that is there.
    pub fn write(&self) -> Result<(), NewsError> {
        Ok(output::write(&self.path, false, |file| file.write_all(&self.bytes))?)
    }
}

impl Unmatched {
    pub fn explanation(self, item: &Item) -> String {
        let name = item.files.first().map_or(item.title(), String::as_str);
        match self {
            Self::NoPicture => tr!("news-unmatched", name = name),
            Self::Ambiguous => tr!("news-ambiguous", name = name),
            Self::Superseded => tr!("news-superseded", name = name),
        }
    }
}

/// macOS stores accents apart from their letters.
fn key(name: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(name).collect::<String>().to_lowercase()
}

fn stem(name: &str) -> &str {
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// An assignment adds to lists, and never replaces a caption.
fn assignment_mode(property: Prop) -> &'static str {
    match property.name {
        "description" | "headline" => "fill",
        _ if crate::editing::template::has_many(property) => "append",
        _ => "replace",
    }
}

impl Item {
    fn template(&self) -> String {
        let fields = self.metadata.fields.iter().map(|(property, value)| {
            let mode = assignment_mode(property);
            let value = value.map_texts(&variables::escape);
            (property.name, json!({"mode": mode, "value": to_json(property, &value)}))
        });
        format!("{:#}\n", json!({"version": 1, "fields": fields.collect::<Json>()}))
    }
}

impl NewsFile {
    /// Replaces the properties that the item has, and leaves the picture's others, and its other languages.
    /// A text that IIM only cut short does not replace the whole one that the picture holds `now`.
    pub fn edit(&self, at: usize, now: &Metadata) -> Edit {
        let mut edit = Edit::new();
        for (property, value) in &self.items[at].metadata.fields {
            if self.items[at].kind == Kind::Assignment {
                match assignment_mode(property) {
                    "fill" if now.get(property).is_some() => continue,
                    "append" => {
                        for item in value.items().iter() {
                            edit.add_item(*property, item.clone());
                        }
                        continue;
                    }
                    _ => {}
                }
            }
            match (now.get(property).filter(|_| self.format == Format::Iim), value) {
                (Some(whole), _) if iim::is_copy_of(property, whole, value) => {}
                (Some(whole), Value::List(_)) => {
                    edit.put(*property, Some(iim::restore_cut_items(property, whole, value)))
                }
                (_, Value::Languages(texts)) => {
                    for (language, text) in texts.iter() {
                        edit.put_language(*property, language, Some(text));
                    }
                }
                _ => edit.put(*property, Some(value.clone())),
            }
        }
        edit
    }

    /// The places of the items whose words can go on a picture.
    pub fn captions(&self) -> Vec<usize> {
        (0..self.items.len()).filter(|at| matches!(self.items[*at].kind, Kind::Picture | Kind::Story)).collect()
    }

    /// Finds the pictures for the `chosen` items: by a name that the item gives, then by that name without its
    /// extension, and for a lone item by the name of the news file itself.
    pub fn match_to(&self, chosen: &[usize], pictures: &[PathBuf]) -> Matches {
        let (mut by_name, mut by_stem) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for picture in pictures {
            let name = key(&name_of(picture));
            by_stem.entry(stem(&name).to_owned()).or_default().push(picture);
            by_name.entry(name).or_default().push(picture);
        }
        // The story that pictures illustrate is not meant for any of them.
        let has_pictures = chosen.iter().any(|at| self.items[*at].kind == Kind::Picture);
        let mut wanted = chosen.to_vec();
        wanted.retain(|at| !has_pictures || self.items[*at].kind == Kind::Picture);
        let own_name = (wanted.len() == 1).then(|| key(stem(&name_of(&self.path))));
        let (mut matches, mut owners) = (Matches::default(), HashMap::<&PathBuf, usize>::new());
        for at in wanted {
            let item = &self.items[at];
            let names: Vec<String> = item.files.iter().map(|name| key(name)).collect();
            let attempts: [Vec<&Vec<&PathBuf>>; 3] = [
                names.iter().filter_map(|name| by_name.get(name)).collect(),
                names.iter().filter_map(|name| by_stem.get(name).or(by_stem.get(stem(name)))).collect(),
                own_name.iter().filter_map(|name| by_name.get(name).or(by_stem.get(name))).collect(),
            ];
            let found = attempts.into_iter().find(|found| !found.is_empty()).unwrap_or_default();
            if found.is_empty() {
                matches.unmatched.push((at, Unmatched::NoPicture));
            } else if found.iter().any(|same| same.iter().any(|picture| picture.parent() != same[0].parent())) {
                matches.unmatched.push((at, Unmatched::Ambiguous));
            } else {
                for picture in found.into_iter().flatten() {
                    let owner = owners.entry(picture).or_insert(at);
                    let held = &self.items[*owner];
                    let is_newer = held.id == item.id && held.version < item.version;
                    let loser = if is_newer { std::mem::replace(owner, at) } else { at };
                    matches.unmatched.extend((loser != *owner).then_some((loser, Unmatched::Superseded)));
                }
            }
        }
        matches.unmatched.dedup();
        matches.pictures = pictures.iter().filter_map(|path| Some((path.clone(), *owners.get(path)?))).collect();
        matches
    }

    /// The picture inside an IIM file's item, named after the file.
    pub fn picture_in(&self, at: usize, folder: &Path) -> Result<NewFile<'_>, NewsError> {
        let object = &self.items[at].object;
        let (_, extension) = picture_type(object).ok_or_else(|| NewsErrorKind::NoPicture.at(&self.path))?;
        let number = if self.items.len() > 1 { format!("-{}", at + 1) } else { String::new() };
        let name = format!("{}{number}.{extension}", stem(&name_of(&self.path)));
        Ok(NewFile { path: folder.join(safe_name(&name)), bytes: object.into() })
    }

    /// A template for each assignment, named after it, with the assignment's place in the file.
    pub fn templates_in(&self, folder: &Path) -> Vec<(usize, NewFile<'_>)> {
        let mut counts = HashMap::<String, usize>::new();
        let template = |(at, item): (usize, &Item)| {
            let title = safe_name(&item.title().chars().take(60).collect::<String>());
            let count = counts.entry(key(&title)).and_modify(|count| *count += 1).or_insert(1);
            let name = if *count > 1 { format!("{title} ({count}).json") } else { format!("{title}.json") };
            (at, NewFile { path: folder.join(safe_name(&name)), bytes: item.template().into_bytes().into() })
        };
        self.items.iter().enumerate().filter(|(_, item)| item.kind == Kind::Assignment).map(template).collect()
    }
}
