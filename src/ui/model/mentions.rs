//! Keeps Person shown in step with the names that roster codes have put in a caption, until the picture is saved.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use crate::editing::codes::Code;
use crate::metadata::{Edit, Metadata, Value};
use crate::standard::property;

#[derive(Clone)]
pub struct Mention {
    /// What the code put in the caption.
    text: String,
    person: String,
}

#[derive(Default)]
pub struct Mentions {
    by_picture: HashMap<PathBuf, Vec<Mention>>,
}

impl Mention {
    /// Returns `None` for a code that is not from a roster.
    pub fn of(code: &Code, text: &str) -> Option<Self> {
        Some(Self { text: text.trim().to_owned(), person: code.person()?.to_owned() })
    }
}

fn caption(metadata: &Metadata) -> String {
    metadata.get(property!("description")).map(|value| value.texts().join("\n")).unwrap_or_default()
}

impl Mentions {
    /// A person whom the picture listed already is left alone, whatever happens to the caption.
    pub fn add(&mut self, picture: &Path, mention: Mention, shown: &Metadata) {
        let mentions = self.by_picture.entry(picture.to_owned()).or_default();
        let is_listed = Value::Text(mention.person.clone()).is_among(shown.items(property!("personInImageNames")));
        if !is_listed || mentions.iter().any(|earlier| earlier.person == mention.person) {
            mentions.push(mention);
        }
    }

    pub fn forget(&mut self, picture: &Path) {
        self.by_picture.remove(picture);
    }

    /// Adds to an edit of the caption what follows from it for Person shown.
    pub fn sync_edit(&self, picture: &Path, edit: &mut Edit, shown: &Metadata) {
        let people = property!("personInImageNames");
        let Some(mentions) = self.by_picture.get(picture) else { return };
        let mut after = shown.clone();
        edit.apply(&mut after);
        let old_caption = caption(shown);
        let new_caption = caption(&after);
        let places = |caption: &str, person: &str| -> Vec<usize> {
            let own = mentions.iter().filter(|mention| mention.person == person);
            own.flat_map(|mention| caption.match_indices(&mention.text).map(|(at, _)| at).collect::<Vec<_>>()).collect()
        };
        let first_place = |name: &Value| places(&new_caption, name.text()).into_iter().min();
        let mut names = after.items(people).to_vec();
        for Mention { person, .. } in mentions {
            let name = Value::Text(person.clone());
            let old_count = places(&old_caption, person).len();
            let new_count = places(&new_caption, person).len();
            if new_count == 0 && old_count > 0 {
                names.retain(|listed| !listed.is_same(&name));
            } else if new_count > old_count && !name.is_among(&names) {
                let later = names.iter().position(|listed| first_place(listed) > first_place(&name));
                names.insert(later.unwrap_or(names.len()), name);
            }
        }
        if names != after.items(people) {
            edit.put(people, Value::List(names).pruned());
        }
    }
}
