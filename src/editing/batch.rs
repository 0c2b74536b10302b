//! What an edit would do to a picture, worked out in the same way for the preview and for the save.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::metadata::{Edit, Problem, Severity, Value, validate};
use crate::photo::{Conflict, Photo};
use crate::standard::Prop;

/// What a batch wants of one picture, and what it has to say about that.
#[derive(Default)]
pub struct PlannedEdit {
    pub edit: Edit,
    pub notes: Vec<String>,
}

pub struct Difference {
    pub property: Prop,
    pub old: Option<Value>,
    pub new: Option<Value>,
    /// The conflict that it resolves.
    pub resolves: Option<Conflict>,
}

/// What an edit would do to a picture.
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
            let resolves = photo.conflicts.iter().find(|conflict| conflict.property == property).cloned();
            // An undo may bring back a conflict's losing side, which changes no value that is shown.
            let is_restored = edit.restored_places.contains_key(property);
            (old != new || resolves.is_some() || is_restored).then_some(Difference { property, old, new, resolves })
        };
        let mut properties = edit.properties();
        properties.extend(edit.restored_places.keys());
        Self { differences: properties.into_iter().filter_map(difference).collect(), problems: checked.problems }
    }

    pub fn is_refused(&self) -> bool {
        self.problems.iter().any(|problem| problem.severity == Severity::Error)
    }

    /// Stands for what the user was shown, so that a save can tell whether it still does just that.
    pub fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        for one in self.differences.iter() {
            (one.property, &one.old, &one.new).hash(&mut hasher);
        }
        hasher.finish()
    }
}
