//! What a form remembers between frames. The values themselves are in the drafts.

use std::collections::HashMap;

use super::chip_list::ChipInput;
use super::completion::Completion;
use crate::metadata::{FieldPath, Metadata, Step};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InsertAt {
    Caret,
    End,
}

/// A list that a command opens under a field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FieldPopup {
    RecentValues,
    Spelling,
}

#[derive(Default)]
pub struct FormState {
    focused: Option<FieldPath>,
    /// The field that last had the focus, for commands that are chosen with the mouse.
    last_focused: Option<FieldPath>,
    request: Option<FieldPath>,
    /// Whether the field that is asked for keeps its caret where it was, and the list that it is to open.
    pub(super) keeps_caret: bool,
    pub(super) popup: Option<FieldPopup>,
    /// What the first link under the focused field does.
    pub offered: Option<crate::ui::model::action::Action>,
    /// A place that is shown although it has no value yet. It becomes real when something is typed there.
    pub(super) blank: Option<FieldPath>,
    pub(super) unfolded: HashMap<FieldPath, bool>,
    /// Kept from picture to picture, so that a translator stays in their language.
    pub(super) languages: HashMap<FieldPath, String>,
    pub(super) language_menu: Option<FieldPath>,
    pub(super) typed_language: String,
    /// Names to put into the field that is about to get the focus.
    pub(super) names_to_insert: Option<(Vec<String>, InsertAt)>,
    pub(super) completion: Option<Completion>,
    pub(super) chip: Option<ChipInput>,
    /// The identifier whose change is being asked about, and the one for which it was granted.
    pub(super) confirming: Option<FieldPath>,
    pub(super) unlocked: Option<FieldPath>,
    /// The start of a choice's name, and when it was last added to.
    typed_ahead: (String, f64),
    /// Set while a request is new, so that one made in mid-frame lasts until its field is drawn.
    request_is_new: bool,
}

impl FormState {
    pub fn focused(&self) -> Option<&FieldPath> {
        self.focused.as_ref()
    }

    pub fn last_focused(&self) -> Option<&FieldPath> {
        self.last_focused.as_ref()
    }

    pub fn has_focus(&self) -> bool {
        self.focused.is_some() || self.request.is_some()
    }

    /// Asks for the caret at the end of this field, or of the first field inside it.
    pub fn focus(&mut self, field: FieldPath) {
        self.request = Some(field);
        self.request_is_new = true;
        self.keeps_caret = false;
        self.popup = None;
    }

    pub(super) fn focus_in_place(&mut self, field: FieldPath) {
        self.focus(field);
        self.keeps_caret = true;
    }

    pub fn ask(&mut self, field: FieldPath, popup: FieldPopup) {
        self.focus_in_place(field);
        self.popup = Some(popup);
    }

    /// The names go in at the caret if the user was typing in this field, or else at its end.
    pub fn insert_names(&mut self, field: &FieldPath, names: Vec<String>, was_typing: bool) {
        let at = if was_typing && self.last_focused.as_ref() == Some(field) { InsertAt::Caret } else { InsertAt::End };
        self.names_to_insert = Some((names, at));
    }

    /// For a view that shows no form.
    pub fn lose_focus(&mut self) {
        self.focused = None;
    }

    /// Keeps the focus in its field when another picture takes this one's place.
    pub fn reset_for_picture(&mut self) {
        self.request = self.request.take().or(self.focused.clone());
        self.completion = None;
        self.keeps_caret = false;
        self.popup = None;
        self.offered = None;
        self.blank = None;
        self.chip = None;
        self.confirming = None;
        self.unlocked = None;
    }

    pub fn can_choose_language(&self) -> bool {
        self.last_focused.as_ref().is_some_and(|field| field.property().kind.has_languages())
    }

    pub fn choose_language(&mut self) {
        self.language_menu = self.last_focused.clone();
    }

    /// Returns the field that had the focus.
    pub(super) fn begin_frame(
        &mut self,
        shown: &Metadata,
        has_picker: impl Fn(&FieldPath) -> bool,
    ) -> Option<FieldPath> {
        self.offered = None;
        self.request_is_new = false;
        if let Some(request) = &mut self.request {
            if request.is_list()
                && request.property().structure().is_some()
                && shown.at(request).is_some()
                && !has_picker(request)
            {
                *request = request.item(0);
            }
            // The third location of the last picture may be only the first of this one.
            let mut place = FieldPath::from(request.root);
            for step in &request.steps {
                let count = shown.at(&place).map_or(0, |list| list.items().len());
                place = place.then(if let Step::Item(index) = step { Step::Item(count.min(*index)) } else { *step });
                self.unfolded.extend(place.parent().map(|parent| (parent, true)));
            }
            self.unfolded.insert(place.clone(), true);
            self.blank = Some(place.clone());
            *request = place;
        }
        self.focused.take()
    }

    /// Returns the field that has the focus.
    pub(super) fn end_frame(&mut self) -> Option<&FieldPath> {
        if !self.request_is_new {
            self.request = None;
            self.names_to_insert = None;
        }
        self.focused.as_ref().or(self.request.as_ref())
    }

    pub(super) fn is_requested(&self, field: &FieldPath) -> bool {
        self.request.as_ref() == Some(field)
    }

    pub(super) fn take_request(&mut self, field: &FieldPath) -> bool {
        self.request.take_if(|request| !self.request_is_new && field.is_within(request)).is_some()
    }

    pub(super) fn note_focus(&mut self, field: &FieldPath) {
        self.focused = Some(field.clone());
        self.last_focused = Some(field.clone());
    }

    /// The letters typed in quick succession, if there is a new one.
    pub(super) fn type_ahead(&mut self, typed: &str, now: f64) -> Option<String> {
        const PAUSE: f64 = 1.0;
        let earlier = if now - self.typed_ahead.1 < PAUSE { self.typed_ahead.0.as_str() } else { "" };
        let start = Some(earlier.to_owned() + &typed.to_lowercase())
            .filter(|start| !typed.is_empty() && !start.trim().is_empty())?;
        self.typed_ahead = (start.clone(), now);
        Some(start)
    }

    /// Forgets places in a list whose items have moved.
    pub(super) fn forget_within(&mut self, list: &FieldPath) {
        self.unfolded.retain(|place, _| !place.is_within(list));
        self.blank = None;
        self.chip = None;
        self.confirming = None;
        self.unlocked = None;
    }
}
