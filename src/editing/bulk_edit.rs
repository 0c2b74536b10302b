//! A template as a form fills it in. Editing several pictures at once is the same thing, over what they share.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::seen_values::SeenValues;
use super::selection_summary::SelectionSummary;
use super::template::{Entry, Mode, Template, has_many};
use crate::metadata::{Edit, Metadata, Value};
use crate::standard::Prop;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct BulkEdit {
    #[serde(flatten)]
    pub template: Template,
    /// Whether braces are variables rather than text.
    #[serde(default)]
    pub expands: bool,
    /// Lists in the order in which the form last had them, which the template's additions and removals do not keep.
    #[serde(skip)]
    lists: BTreeMap<Prop, Value>,
    #[serde(default, skip_serializing_if = "SeenValues::is_empty")]
    pub seen: SeenValues,
}

/// A template that is being edited in the forms.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct OpenTemplate {
    pub name: String,
    /// Its name when it was opened, if it was not new.
    pub was: Option<String>,
    #[serde(rename = "pad")]
    pub edit: BulkEdit,
}

/// What typing does until the user says otherwise. Among several pictures it disturbs as little as it can.
fn usual_mode(property: Prop, summary: &SelectionSummary) -> Mode {
    let adds = match has_many(property) {
        true => summary.pictures > 0 || property.commas,
        false => property.structure().is_some() && summary.mixed.contains(property),
    };
    if adds { Mode::Append } else { Mode::Replace }
}

fn changes_items(property: Prop, mode: Mode) -> bool {
    has_many(property) && matches!(mode, Mode::Append | Mode::Prefix)
}

impl BulkEdit {
    pub fn of(template: Template) -> Self {
        Self { template, expands: true, lists: BTreeMap::new(), seen: SeenValues::default() }
    }

    /// The order of the lists means nothing once other pictures are selected.
    pub fn forget_order(&mut self) {
        self.lists.clear();
    }

    pub fn shown(&self, summary: &SelectionSummary) -> Metadata {
        let mut shown = summary.base.clone();
        for (property, entry) in &self.template.fields {
            let combined = || {
                let base = summary.base.items(property);
                let added = entry.value.iter().flat_map(Value::items).filter(|item| !item.is_among(base));
                let kept = base.iter().filter(|item| !item.is_among(&entry.remove));
                Some(kept.chain(added).cloned().collect::<Vec<_>>()).filter(|items| !items.is_empty()).map(Value::List)
            };
            let value = match entry.mode {
                Mode::Clear => None,
                mode if changes_items(property, mode) => self.lists.get(property).cloned().or_else(combined),
                _ => entry.value.clone(),
            };
            shown.put(property, value);
        }
        shown
    }

    /// Takes an edit of what is shown.
    pub fn take(&mut self, edit: &Edit, summary: &SelectionSummary) {
        let mut after = self.shown(summary);
        edit.apply(&mut after);
        for property in edit.properties() {
            let new = after.get(property).cloned();
            let base = summary.base.get(property);
            let usual = usual_mode(property, summary);
            let earlier = self.template.fields.remove(property);
            let mut entry = earlier.unwrap_or_else(|| Entry { mode: usual, ..Entry::default() });
            if entry.mode == Mode::Clear {
                entry.mode = Mode::Replace;
            }
            self.lists.remove(property);
            let is_shared = base.is_some() && !summary.mixed.contains(property);
            if changes_items(property, entry.mode) {
                let items = new.as_ref().map_or(&[][..], Value::items);
                let base = summary.base.items(property);
                let for_all = entry.value.take();
                let is_added =
                    |item: &&Value| !item.is_among(base) || for_all.iter().any(|list| item.is_among(list.items()));
                let added: Vec<Value> = items.iter().filter(is_added).cloned().collect();
                let also_gone: Vec<Value> = base.iter().filter(|item| !item.is_among(&entry.remove)).cloned().collect();
                entry.remove.extend(also_gone);
                entry.remove.retain(|item| !item.is_among(items));
                entry.value = (!added.is_empty()).then_some(Value::List(added));
                // Only a list that all share has an order to change.
                if is_shared && entry.value.is_none() && entry.remove.is_empty() && items != base {
                    entry.mode = Mode::Replace;
                    entry.value = new.clone();
                }
                self.lists.extend(new.map(|list| (property, list)));
            } else if entry.mode == Mode::Replace && is_shared && new.as_ref() == base {
                continue;
            } else if entry.mode == Mode::Replace && is_shared && new.as_ref().is_none_or(is_emptied) {
                entry = Entry { mode: Mode::Clear, ..Entry::default() };
            } else {
                entry.value = new.filter(|value| !is_emptied(value));
            }
            if entry != (Entry { mode: usual, ..Entry::default() }) {
                self.template.fields.insert(property, entry);
            }
        }
    }

    /// With no mode, the field is left as each picture has it.
    pub fn set_mode(&mut self, property: Prop, mode: Option<Mode>, summary: &SelectionSummary) {
        let shown = self.shown(summary).get(property).cloned();
        let earlier = self.template.fields.remove(property).unwrap_or_default();
        self.lists.remove(property);
        let entry = mode.map(|mode| match mode {
            // The value stays, so that a look at Clear loses nothing that was typed.
            Mode::Replace if has_many(property) && earlier.mode != Mode::Clear => {
                Entry { mode, value: shown, remove: Vec::new() }
            }
            Mode::Replace => {
                Entry { mode, value: earlier.value.or(summary.base.get(property).cloned()), remove: Vec::new() }
            }
            _ => {
                let typed = earlier.value.filter(|value| Some(value) != summary.base.get(property));
                Entry {
                    mode,
                    value: typed,
                    remove: if changes_items(property, mode) { earlier.remove } else { Vec::new() },
                }
            }
        });
        self.template.fields.extend(entry.map(|entry| (property, entry)));
    }

    /// Notes what the pictures now hold in the fields that the edit has come to replace.
    pub fn note_seen_values(&mut self, summary: &SelectionSummary) {
        let replacing = self.template.active().filter(|(_, entry)| matches!(entry.mode, Mode::Replace | Mode::Clear));
        let properties: Vec<Prop> = replacing.map(|(property, _)| property).collect();
        self.seen.guard(&properties, &summary.seen);
    }

    /// Whether the edit takes away values that the form cannot show, because the pictures differ in them.
    pub fn replaces_unseen(&self, summary: &SelectionSummary) -> bool {
        let replaces = |entry: &Entry| matches!(entry.mode, Mode::Replace | Mode::Clear);
        self.template.active().any(|(property, entry)| replaces(entry) && summary.mixed.contains(property))
    }

    /// Goes round the field's modes.
    pub fn next_mode(&mut self, property: Prop, summary: &SelectionSummary) {
        let now = self.template.fields.get(property).map_or(usual_mode(property, summary), |entry| entry.mode);
        let mut modes = Mode::ROUND.iter().cycle().skip_while(|mode| **mode != now).skip(1);
        self.set_mode(property, modes.find(|mode| Mode::all_for(property).contains(mode)).copied(), summary);
    }

    /// Gives every picture an item that only some have.
    pub fn add_to_all(&mut self, property: Prop, item: Value) {
        let entry = self.template.fields.entry(property).or_insert(Entry { mode: Mode::Append, ..Entry::default() });
        let mut items = entry.value.take().map(|list| list.items().to_vec()).unwrap_or_default();
        if !item.is_among(&items) {
            items.push(item);
        }
        entry.value = Some(Value::List(items));
    }

    /// How many pictures will have this item, if not all.
    pub fn share(&self, property: Prop, item: &Value, summary: &SelectionSummary) -> Option<usize> {
        let given = self.template.fields.get(property).and_then(|entry| entry.value.as_ref());
        summary.share(property, item).filter(|_| given.is_none_or(|list| !item.is_among(list.items())))
    }
}

/// Unlike a blank value, this has not even a space or a row that is waiting to be filled.
fn is_emptied(value: &Value) -> bool {
    !matches!(value, Value::List(_)) && value.texts().iter().all(|text| text.is_empty())
}
