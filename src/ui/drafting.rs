//! Editing, saving and undoing drafts, and quitting with them.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{Context, ViewportCommand};

use super::app::App;
use super::command::Command;
use super::desk::{Deferred, DeskCommand};
use super::state::form_model::FormModel;
use super::views;
use super::views::dialogs::Dialog;
use super::views::inspector::Tab;
use crate::editing::template::is_transferable;
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, Value};
use crate::photo::{Cause, SaveOptions};
use crate::region;
use crate::standard::{Prop, property};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    Mine,
    Theirs,
    /// Of a list: mine, with what they added.
    Both,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quitting {
    Save,
    KeepDrafts,
    Discard,
}

/// What waits for another thread.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pending {
    /// An undo or redo, for its picture to be read.
    Travel { redo: bool },
    /// Quitting, for the saves to finish.
    Quit,
    /// The user has answered, so the window may close.
    Close,
}

impl App {
    pub fn edit(&mut self, mut edit: Edit, typed: Option<FieldPath>) {
        if self.group.subject.is_some() {
            self.group.change(&self.library, typed, |pad, summary| pad.take(&edit, summary));
        } else if let Some(FormModel { photo, shown, frame, .. }) = &self.current {
            frame.iter().for_each(|frame| region::sync_edit(&mut edit, shown, *frame));
            self.drafts.apply(photo, &edit, typed);
            // The complaint was about values that have just changed; the form shows what is still wrong.
            self.saving.failures.retain(|path, error| *path != photo.path || !matches!(error.cause, Cause::Invalid(_)));
        }
    }

    pub fn save(&mut self, picture: &Path, options: SaveOptions) {
        let change = self.drafts.get(picture).and_then(|draft| draft.changes.get(property!("keywords")));
        let [was, now] = change
            .map(|change| [&change.was, &change.now].map(|side| side.as_ref().map_or(&[][..], Value::items)))
            .unwrap_or_default();
        now.iter()
            .filter(|keyword| !was.contains(keyword))
            .for_each(|keyword| self.recents.remember_keyword(keyword.text().to_owned()));
        for (property, change) in self.drafts.get(picture).into_iter().flat_map(|draft| &draft.changes) {
            let old: Vec<&str> = change.was.iter().flat_map(Value::texts).collect();
            let typed = change.now.iter().filter(|_| is_transferable(property));
            typed.for_each(|new| self.recents.remember_values(property, new, &old));
        }
        self.saving.vocabularies = Arc::clone(&self.vocabulary_store.loaded);
        self.saving.save(picture, &mut self.drafts, &self.library, options);
    }

    pub fn save_current(&mut self) {
        if let Some(path) = self.library.current_path().map(Path::to_owned) {
            self.save(&path, self.settings.save_options());
        }
    }

    pub fn save_all(&mut self) {
        for picture in self.drafts.unsaved().clone() {
            self.save(&picture, self.settings.save_options());
        }
    }

    pub fn save_and_next(&mut self) {
        self.save_current();
        // A value that cannot be stored is best mended while its picture is still in view.
        match self.current.as_ref().and_then(|current| current.first_error()) {
            Some(problem) => self.focus(problem.path.clone()),
            None if self.can(Command::Next) => self.select(self.library.index() + 1),
            None => self.notices.flash(tr!("last-picture")),
        }
    }

    pub fn can_travel(&self, redo: bool) -> bool {
        let has_step =
            self.drafts.next_in_history(redo).next().is_some() || (!redo && self.drafts.history.follows_batch);
        self.group.can_travel(redo, &self.drafts) || (self.group.pads.template.is_none() && has_step)
    }

    /// Undo goes to the picture that it changes, so that it is always seen.
    pub fn travel(&mut self, ctx: &Context, redo: bool) {
        if self.group.can_travel(redo, &self.drafts) {
            return self.group.travel(redo, &self.drafts);
        }
        if !redo && self.drafts.history.follows_batch {
            // The next Undo goes on to what came before the batch, if anything did.
            let is_oldest = self.drafts.next_in_history(false).next().is_none();
            self.drafts.history.follows_batch = is_oldest;
            return self.run_at_desk(ctx, DeskCommand::History);
        }
        match &self.drafts.next_in_history(redo).cloned().collect::<Vec<_>>()[..] {
            [] => {}
            [picture] => {
                self.show_picture(picture);
                self.pending = Some(Pending::Travel { redo });
                self.finish_travel(redo);
            }
            several => self.defer(several.to_vec(), Deferred::Travel { redo }),
        }
    }

    /// Takes back, or makes again, one edit of several pictures, all of which have been read.
    pub fn travel_together(&mut self, pictures: &[PathBuf], redo: bool) {
        if !self.drafts.next_in_history(redo).eq(pictures) {
            return;
        }
        for picture in pictures {
            match self.library.photo(picture) {
                Some(photo) => drop(self.drafts.travel(photo, redo)),
                None => self.drafts.skip_step(redo),
            }
        }
        let count = pictures.len();
        self.notices.flash(if redo { tr!("redone-many", count = count) } else { tr!("undone-many", count = count) });
    }

    fn finish_travel(&mut self, redo: bool) {
        if self.library.is_opening() || self.library.is_loading() {
            return;
        }
        self.pending = None;
        let Some(photo) =
            self.library.current().filter(|photo| self.drafts.next_in_history(redo).next() == Some(&photo.path))
        else {
            return self.drafts.skip_step(redo);
        };
        let Some(step) = self.drafts.travel(photo, redo) else { return };
        let changed = step.values.iter().map(|(property, _)| *property);
        let touched: BTreeSet<Prop> = changed.chain(step.settles.iter().map(|(property, _)| *property)).collect();
        let fields = touched.iter().map(|property| property.label()).collect::<Vec<_>>().join(", ");
        let name = views::file_name(&step.picture);
        self.notices.flash(if redo {
            tr!("redone", fields = fields, name = name)
        } else {
            tr!("undone", fields = fields, name = name)
        });
        self.inspector.regions.reset();
        if let Some(field) = step.field.filter(|_| self.inspector.form.has_focus() && self.inspector.tab != Tab::File) {
            self.focus(field);
        }
    }

    /// The save is tried again once every clash has its answer.
    pub fn resolve(&mut self, picture: &Path, property: Prop, keep: Keep) {
        let Some(Cause::Clashes(clashes)) = self.saving.failures.get_mut(picture).map(|error| &mut error.cause) else {
            return;
        };
        let Some((clash, Ok(photo))) =
            clashes.extract_if(.., |clash| clash.property == property).next().zip(self.library.opened(picture))
        else {
            return;
        };
        let was = self.drafts.get(picture).and_then(|draft| draft.changes.get(property)?.was.clone());
        let mut edit = Edit::new();
        match keep {
            Keep::Mine => {}
            Keep::Theirs => edit.put(property, clash.theirs.clone()),
            Keep::Both => {
                let added = clash
                    .theirs
                    .iter()
                    .flat_map(Value::items)
                    .filter(|item| was.as_ref().is_none_or(|was| !was.items().contains(item)));
                added.for_each(|item| edit.add_item(property, item.clone()));
            }
        }
        self.drafts.apply(photo, &edit, None);
        self.drafts.overrule(photo, property, clash.theirs);
        if clashes.is_empty() {
            self.saving.failures.remove(picture);
            self.save(picture, self.settings.save_options());
        }
    }

    fn is_writing(&self) -> bool {
        self.saving.remaining() > 0 || self.batches.is_busy()
    }

    pub fn has_unsaved_work(&self) -> bool {
        !self.drafts.unsaved().is_empty() || self.is_writing()
    }

    /// Asks, or waits for the saves under way, if the window cannot simply close.
    pub fn may_close(&mut self) -> bool {
        if self.pending == Some(Pending::Close) || !self.has_unsaved_work() {
            return true;
        }
        self.pending = Some(Pending::Quit);
        false
    }

    pub fn quit(&mut self, how: Quitting) {
        self.pending = Some(if how == Quitting::Save { Pending::Quit } else { Pending::Close });
        match how {
            Quitting::Save => self.save_all(),
            Quitting::Discard => self.drafts.unsaved().clone().iter().for_each(|picture| self.drafts.discard(picture)),
            Quitting::KeepDrafts => {}
        }
    }

    pub fn resume_pending(&mut self, ctx: &Context) {
        match self.pending {
            Some(Pending::Travel { redo }) => self.finish_travel(redo),
            Some(Pending::Quit) if self.is_writing() => {}
            Some(Pending::Quit) if !self.drafts.unsaved().is_empty() => {
                self.pending = None;
                self.dialogs.open(ctx, Dialog::Quit);
            }
            Some(Pending::Quit | Pending::Close) => ctx.send_viewport_cmd(ViewportCommand::Close),
            None => {}
        }
    }
}
