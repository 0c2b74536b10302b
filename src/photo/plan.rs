//! What an edit comes to in a picture as it is now: the new values, what has to be written, and the journal's entry.

use std::io;
use std::path::Path;

use super::document::Document;
use super::journal::Entry;
use super::snapshot::{Held, Snapshot};
use super::{Cause, Clash, Origin};
use crate::codec::Warning;
use crate::metadata::date::Date;
use crate::metadata::{Edit, InputError, Metadata, Problem, Severity, Value, validate};
use crate::standard::{self, Prop};

pub struct Plan {
    pub after: Metadata,
    /// The properties that have to be written.
    pub edited: Vec<Prop>,
    changes_capture_time: bool,
    /// The camera's new time. An undo has none, since it puts back the old tags themselves.
    pub capture_time: Option<Date>,
    pub restored: Vec<Held>,
    pub warnings: Vec<Problem>,
    pub file_warnings: Vec<Warning>,
}

impl Plan {
    pub fn new(document: &Document, edit: &Edit, prefer: Option<Origin>) -> Result<Self, Cause> {
        let conflicts = document.reconciled.conflicts.iter();
        let settled: Vec<_> =
            conflicts.filter_map(|conflict| Some((conflict.property, conflict.value_from(prefer?)?))).collect();
        let mut touched = edit.properties();
        touched.extend(settled.iter().map(|(property, _)| *property));
        let (mut after, warnings) = edited(&document.reconciled.metadata, settled, edit)?;
        let places = Snapshot::of(document, edit.restored_places.keys().copied());
        let restored = places.restored_by(edit);
        let is_restored =
            |property: Prop| restored.iter().any(|held| held.property == property && places.differs_from(held));
        let mut file_warnings = document.warnings.clone();

        let camera = standard::capture_time();
        touched.remove(camera);
        let wanted = after.fields.remove(camera).map(|time| Date::parse(time.text()).map_err(|_| Cause::NoCaptureTime));
        let mut capture_time = wanted.transpose()?.filter(|time| !document.has_capture_time(time));
        if edit.restored.contains(camera) {
            if capture_time.take().is_some() && !is_restored(camera) {
                file_warnings.push(Warning::CaptureTimeSpared);
            }
        } else if capture_time.as_ref().is_some_and(|date| date.time.is_none()) {
            return Err(Cause::NoCaptureTime);
        }
        let changes_capture_time = capture_time.is_some() || is_restored(camera);

        touched.retain(|property| is_restored(property) || document.needs_writing(property, &after));
        let edited = touched.into_iter().collect();
        Ok(Self { after, edited, changes_capture_time, capture_time, restored, warnings, file_warnings })
    }

    /// The properties whose places the save may change.
    pub fn written(&self) -> impl Iterator<Item = Prop> {
        self.edited.iter().copied().chain(self.changes_capture_time.then(standard::capture_time))
    }

    pub fn check(&self, written: &Document) -> Result<(), Cause> {
        let is_wrong = |property: &Prop| written.reconciled.metadata.get(property) != self.after.get(property);
        if let Some(property) = standard::properties().iter().find(is_wrong) {
            return Err(Cause::ReadBack(property));
        }
        match &self.capture_time {
            Some(time) if !written.has_capture_time(time) => Err(Cause::NoCaptureTime),
            _ => Ok(()),
        }
    }

    /// The journal's record of the save that turns the `old` document into the `new` one.
    pub fn entry(&self, path: &Path, old: &Before, new: &Document) -> io::Result<Entry> {
        let is_changed =
            |property: &Prop| self.edited.contains(property) || old.shown.get(property) != self.after.get(property);
        let mut changed: Vec<Prop> = standard::properties().iter().filter(is_changed).collect();
        let mut sides = [old.shown.clone(), self.after.clone()];
        if self.changes_capture_time {
            changed.push(standard::capture_time());
            for (side, time) in sides.iter_mut().zip([old.capture_time.clone(), new.capture_time()]) {
                side.put(standard::capture_time(), time.map(|time| Value::Text(time.to_string())));
            }
        }
        let places = old.places.changes(&Snapshot::of(new, self.written()));
        let guessed_iim: Vec<&[u8]> = old.guessed_iim.iter().map(Vec::as_slice).collect();
        Entry::new(path, &changed, sides.each_ref(), places, &guessed_iim)
    }
}

/// What the journal needs of the document as it was, since rewriting takes that apart.
pub struct Before {
    shown: Metadata,
    capture_time: Option<Date>,
    places: Snapshot,
    guessed_iim: Vec<Vec<u8>>,
}

impl Before {
    pub fn of(document: &Document, shown: Metadata, plan: &Plan) -> Self {
        Self {
            shown,
            capture_time: document.capture_time(),
            places: Snapshot::of(document, plan.written()),
            guessed_iim: document.guessed_iim().into_iter().map(<[u8]>::to_vec).collect(),
        }
    }
}

/// The metadata after the settled conflicts and the edit, in its stored spelling, with the warnings about it.
pub fn edited(before: &Metadata, settled: Vec<(Prop, Value)>, edit: &Edit) -> Result<(Metadata, Vec<Problem>), Cause> {
    let mut chosen = before.clone();
    for (property, value) in settled {
        chosen.put(property, Some(value));
    }
    let (checked, missing) = validate::check_edit(chosen, edit);
    if let Some(path) = missing {
        return Err(Cause::Input(InputError::NoSuchItem(path)));
    }
    let clashes: Vec<Clash> = edit
        .expected()
        .filter(|(property, seen)| ![*seen, checked.metadata.get(property)].contains(&before.get(property)))
        .map(|(property, _)| Clash {
            property,
            theirs: before.get(property).cloned(),
            ours: checked.metadata.get(property).cloned(),
        })
        .collect();
    if !clashes.is_empty() {
        return Err(Cause::Clashes(clashes));
    }
    let (errors, warnings): (Vec<_>, Vec<_>) =
        checked.problems.into_iter().partition(|problem| problem.severity == Severity::Error);
    if errors.is_empty() { Ok((checked.metadata, warnings)) } else { Err(Cause::Invalid(errors)) }
}

impl Document {
    /// Whether the camera's time is this one already, with its zone and fraction if it gives them.
    fn has_capture_time(&self, wanted: &Date) -> bool {
        self.capture_time().is_some_and(|held| held.includes(wanted))
    }

    /// Setting the value that is already shown still settles a conflict, or brings a value into the XMP.
    fn needs_writing(&self, property: Prop, after: &Metadata) -> bool {
        let value = after.get(property);
        value != self.reconciled.metadata.get(property)
            || self.reconciled.conflicts.iter().any(|conflict| conflict.property == property)
            || (value.is_some()
                && !property.is_iim_only()
                && !self.copies.xmp.iter().any(|packet| packet.contains_key(property)))
    }
}
