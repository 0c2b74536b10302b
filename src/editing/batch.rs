//! One change to many pictures: what it would do to each, worked out in the same way for the preview and the save.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::sync::Arc;

use super::codes::Codes;
use super::replace::Replacer;
use super::template::Template;
use super::variables::{Sequence, Variables};
use crate::i18n::tr;
use crate::metadata::{Edit, Problem, Severity, Value, validate};
use crate::photo::journal::{self, Entry};
use crate::photo::{Conflict, Origin, Photo};
use crate::standard::Prop;

/// What a batch wants of one picture, and what it has to say about that.
#[derive(Default)]
pub struct PlannedEdit {
    pub edit: Edit,
    pub notes: Vec<String>,
}

/// Gets a picture and its place in the batch.
pub type Work = Arc<dyn Fn(&Photo, usize) -> PlannedEdit + Send + Sync>;

pub struct Difference {
    pub property: Prop,
    pub old: Option<Value>,
    pub new: Option<Value>,
    /// The conflict that it settles.
    pub settles: Option<Conflict>,
}

/// What an intent would do to a picture.
pub struct MetadataDiff {
    pub differences: Vec<Difference>,
    pub problems: Vec<Problem>,
}

impl From<Edit> for PlannedEdit {
    fn from(edit: Edit) -> Self {
        Self { edit, notes: Vec::new() }
    }
}

impl MetadataDiff {
    pub fn of(photo: &Photo, edit: &Edit) -> Self {
        let (checked, _) = validate::check_edit(photo.metadata.clone(), edit);
        let difference = |property: Prop| {
            let [old, new] = [&photo.metadata, &checked.metadata].map(|side| side.get(property).cloned());
            let settles = photo.conflicts.iter().find(|conflict| conflict.property == property).cloned();
            (old != new || settles.is_some()).then_some(Difference { property, old, new, settles })
        };
        Self { differences: edit.properties().into_iter().filter_map(difference).collect(), problems: checked.problems }
    }

    pub fn is_refused(&self) -> bool {
        self.problems.iter().any(|problem| problem.severity == Severity::Error)
    }

    /// Stands for what the user was shown, so that a save can tell whether it still does just that.
    pub fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.differences.iter().for_each(|one| (one.property, &one.old, &one.new).hash(&mut hasher));
        hasher.finish()
    }
}

pub fn stamping(template: Template, codes: Arc<Codes>, sequence: Sequence) -> Work {
    Arc::new(move |photo, place| template.intent(&Variables::new(photo, &photo.metadata, sequence.nth(place)), &codes))
}

pub fn setting(template: Template) -> Work {
    Arc::new(move |photo, _| template.literal_edit(&photo.metadata).into())
}

pub fn editing(edit: Edit) -> Work {
    Arc::new(move |_, _| edit.clone().into())
}

pub fn replacing(replacer: Replacer) -> Work {
    Arc::new(move |photo, _| replacer.edit(&photo.metadata).into())
}

/// With no side, each conflict is settled for the value that is shown.
pub fn settling(side: Option<Origin>) -> Work {
    Arc::new(move |photo, _| {
        let mut edit = Edit::new();
        for conflict in &photo.conflicts {
            let value = conflict.value_from(side.unwrap_or(conflict.values[0].0));
            value.into_iter().for_each(|value| edit.put(conflict.property, Some(value)));
        }
        edit.into()
    })
}

pub fn undoing(saves: std::collections::BTreeMap<PathBuf, Vec<Entry>>) -> Work {
    Arc::new(move |photo, _| {
        let own = saves.get(&photo.path).map_or(&[][..], Vec::as_slice);
        let (edit, spared) = journal::undoing(own, &photo.metadata);
        let spared = spared.iter().map(|property| tr!("journal-spared", property = property.label()));
        PlannedEdit { edit, notes: spared.chain(journal::overruled(own)).collect() }
    })
}
