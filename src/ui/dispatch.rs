//! Carries out what the views and the keys ask for.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{Context, ViewportCommand};
use encoding_rs::Encoding;

use super::app::App;
use super::command::Command;
use super::regions::RegionCommand;
use super::state::current::Current;
use super::state::library::Pairing;
use super::state::vocabularies::Job;
use super::views;
use super::views::choosing::Choice;
use super::views::dialogs::Dialog;
use super::views::inspector::Tab;
use super::vocab::Term;
use super::vocab::picker::Picker;
use crate::demo;
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, Value};
use crate::photo::{Cause, SaveOptions};
use crate::region;
use crate::standard::{Prop, property};
use crate::store::StoredPath;

/// What a view asks for. Views change nothing but their own state.
pub enum Action {
    Run(Command),
    /// To the current picture. `typed` is the field, where the edit is a keystroke in one.
    Edit {
        edit: Edit,
        typed: Option<FieldPath>,
    },
    /// The chosen side of each of these conflicts in the current picture.
    Settle(Vec<(Prop, Value)>),
    /// Rewrites the current picture's legacy text as it reads in this character set.
    ConvertFrom(&'static Encoding),
    Open(Vec<PathBuf>),
    Select(usize),
    ShowPicture(PathBuf),
    Focus(FieldPath),
    Save(PathBuf, SaveOptions),
    RememberName(String),
    OpenPicker(FieldPath),
    Pick(FieldPath, Term),
    ToggleFavourite(String),
    Choose(Choice),
    Vocabulary(Job),
    CancelDownload,
    CancelSaving,
    /// Settles one of the clashes that stopped a picture's save.
    Resolve(PathBuf, Prop, Keep),
    DismissFailure(PathBuf),
    DiscardDraft(PathBuf),
    Quit(Quitting),
}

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
    pub fn can(&self, command: Command) -> bool {
        let (index, count) = (self.library.index(), self.library.pictures().len());
        match command {
            Command::Reload | Command::CloseFolder | Command::ToggleFolders => self.library.listing.is_some(),
            Command::SaveAll => !self.drafts.unsaved().is_empty(),
            Command::Undo | Command::Redo => self.drafts.next_in_history(command == Command::Redo).is_some(),
            Command::DiscardDraft => self.current.as_ref().is_some_and(|current| !current.edited.is_empty()),
            Command::Next | Command::Last => index + 1 < count,
            Command::Previous | Command::First => index > 0,
            Command::ChooseLanguage => self.current.is_some() && self.inspector.form.can_choose_language(),
            Command::Rate(_) => self.current.is_some(),
            Command::Pick => {
                self.current.is_some()
                    && self
                        .inspector
                        .form
                        .last_focused()
                        .is_some_and(|field| self.shelf.loaded.has_picker(field.property(), &self.settings.picking))
            }
            Command::ConvertSubjectCodes => !self.topics_for_subject_codes().is_empty(),
            Command::Region(command) => {
                let is_open = self.inspector.tab == Tab::Regions;
                self.current.as_ref().is_some_and(|current| self.inspector.regions.can(command, current, is_open))
            }
            Command::SaveAndNext | Command::EditCaption | Command::FindField | Command::ShowTab(_) => count > 0,
            Command::ToggleActualSize | Command::ZoomIn | Command::ZoomOut => count > 0,
            Command::OpenFolder | Command::OpenSamples | Command::Preferences | Command::Quit => true,
            Command::Vocabularies | Command::Palette | Command::Shortcuts | Command::About => true,
        }
    }

    pub fn act(&mut self, ctx: &Context, action: Action) {
        match action {
            Action::Run(command) if self.can(command) => self.run(ctx, command),
            Action::Run(_) => {}
            Action::Edit { edit, typed } => self.edit(edit, typed),
            Action::Settle(choices) => {
                if let Some(current) = &self.current {
                    self.drafts.choose_sides(&current.photo, choices);
                }
            }
            Action::ConvertFrom(charset) => {
                let options = SaveOptions { iim_charset: Some(charset), ..self.settings.save_options() };
                self.library
                    .current_path()
                    .into_iter()
                    .for_each(|path| self.saving.rewrite(path, &self.library, options));
            }
            Action::RememberName(name) => self.usage.remember_name(name),
            Action::OpenPicker(field) => {
                self.open_about_vocabularies(ctx, Dialog::Picker(Box::new(Picker::new(field))))
            }
            Action::Pick(field, term) => {
                self.usage.remember_term(term.uri());
                self.pick(&field, &term.vocabulary, &[term.at]);
            }
            Action::ToggleFavourite(uri) => self.usage.toggle_favourite(uri),
            Action::Choose(choice) => self.dialogs.choose(choice),
            Action::Vocabulary(job) => self.shelf.start(job),
            Action::CancelDownload => self.shelf.cancel(),
            Action::Open(paths) => self.open(paths),
            Action::Select(index) => self.move_on(index),
            Action::ShowPicture(path) => self.show_picture(&path),
            Action::Focus(field) => self.inspector.focus(field, &self.settings, self.current.as_ref()),
            Action::Save(picture, options) => self.save(&picture, options),
            Action::CancelSaving => self.saving.cancel(),
            Action::Resolve(picture, property, keep) => self.resolve(&picture, property, keep),
            Action::DismissFailure(picture) => drop(self.saving.failures.remove(&picture)),
            Action::DiscardDraft(picture) => self.drafts.discard(&picture),
            Action::Quit(how) => self.quit(how),
        }
        self.refresh_current();
    }

    fn run(&mut self, ctx: &Context, command: Command) {
        let index = self.library.index();
        match command {
            Command::OpenFolder => {
                self.dialogs.choose(Choice::Folder(self.library.listing.as_ref().map(|open| open.folder.clone())))
            }
            Command::OpenSamples => {
                let folder = demo::usual_folder(&self.home);
                self.library.open(None, self.pairing(), move || demo::create(&folder).map(|_| vec![folder]));
            }
            Command::Reload => self.open(self.library.listing.iter().map(|open| open.folder.clone()).collect()),
            Command::CloseFolder => {
                self.library.close();
                self.settings.last_picture = None;
            }
            Command::SaveAll => self.save_all(),
            Command::SaveAndNext => self.save_and_next(),
            Command::Quit => ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo | Command::Redo => self.travel(command == Command::Redo),
            Command::DiscardDraft => self.library.current().into_iter().for_each(|photo| self.drafts.revert(photo)),
            Command::EditCaption => self.inspector.focus_caption(&self.settings),
            Command::FindField => self.inspector.focus_search(ctx),
            Command::ChooseLanguage => self.inspector.form.choose_language(),
            Command::ShowTab(tab) => self.inspector.show_tab(tab),
            Command::ToggleFolders => self.settings.layout.folders_shown ^= true,
            Command::ToggleActualSize => self.viewer.toggle_actual_size(ctx),
            Command::ZoomIn => self.viewer.step_zoom(1.5),
            Command::ZoomOut => self.viewer.step_zoom(1.0 / 1.5),
            Command::Next => self.move_on(index + 1),
            Command::Previous => self.move_on(index.saturating_sub(1)),
            Command::First => self.move_on(0),
            Command::Last => self.move_on(self.library.pictures().len().saturating_sub(1)),
            Command::Rate(stars) => {
                let mut edit = Edit::new();
                edit.put(property("imageRating"), (stars != 0).then(|| Value::Text(stars.to_string())));
                self.edit(edit, None);
            }
            Command::Region(command) => self.run_on_regions(ctx, command),
            Command::Pick => self
                .inspector
                .form
                .last_focused()
                .cloned()
                .into_iter()
                .for_each(|field| self.act(ctx, Action::OpenPicker(field))),
            Command::Vocabularies => self.open_about_vocabularies(ctx, Dialog::Vocabularies(Default::default())),
            Command::ConvertSubjectCodes => self.convert_subject_codes(),
            Command::Preferences => self.dialogs.open(ctx, Dialog::Preferences),
            Command::Palette => self.dialogs.open(ctx, Dialog::Palette(Default::default())),
            Command::Shortcuts => self.dialogs.open(ctx, Dialog::Shortcuts),
            Command::About => self.dialogs.open(ctx, Dialog::About),
        }
    }

    fn run_on_regions(&mut self, ctx: &Context, command: RegionCommand) {
        let (Some(current), settings) = (&self.current, &mut *self.settings) else { return };
        match command {
            RegionCommand::ToggleOverlay => {
                settings.regions_shown ^= true;
                self.inspector.regions.reset();
            }
            RegionCommand::NamesToCaption => {
                self.inspector.form.insert_names(
                    &property("description").into(),
                    current.people.clone(),
                    self.inspector.tab != Tab::Regions,
                );
                self.inspector.focus_caption(settings);
            }
            RegionCommand::NamesToPersonShown => self.notices.flash(tr!("regions-names-added")),
            _ => {
                settings.regions_shown = true;
                self.inspector.show_tab(Tab::Regions);
            }
        }
        if let Some(action) = self.inspector.regions.run(command, current) {
            self.act(ctx, action);
        }
    }

    pub(super) fn edit(&mut self, mut edit: Edit, typed: Option<FieldPath>) {
        if let Some(Current { photo, shown, frame, .. }) = &self.current {
            frame.iter().for_each(|frame| region::follow_through(&mut edit, shown, *frame));
            self.drafts.apply(photo, &edit, typed);
            // The complaint was about values that have just changed; the form shows what is still wrong.
            self.saving.failures.retain(|path, error| *path != photo.path || !matches!(error.cause, Cause::Invalid(_)));
        }
    }

    pub fn open(&mut self, paths: Vec<PathBuf>) {
        let resume = self.settings.last_picture.as_ref().map(|picture| picture.0.clone());
        self.library.open(resume, self.pairing(), || Ok(paths));
    }

    fn pairing(&self) -> Pairing {
        Pairing { is_on: self.settings.pair_raws, except: self.drafts.unsaved().clone() }
    }

    pub fn folder_opened(&mut self) {
        self.images.clear();
        self.library.listing.iter().for_each(|open| self.settings.remember_folder(&open.folder));
        self.picture_changed();
    }

    pub fn picture_changed(&mut self) {
        self.settings.last_picture = self.library.current_path().map(|path| StoredPath(path.to_owned()));
        self.library.read_current_again();
        self.inspector.carry_over();
        self.viewer.fit();
        self.filmstrip.follow_current();
    }

    fn select(&mut self, index: usize) {
        if let Some(open) =
            self.library.listing.as_mut().filter(|open| index < open.pictures.len() && index != open.current)
        {
            open.current = index;
            self.picture_changed();
        }
    }

    fn move_on(&mut self, index: usize) {
        if self.settings.save_on_moving_on && index != self.library.index() {
            self.save_current();
        }
        self.select(index);
    }

    fn show_picture(&mut self, path: &Path) {
        match self.library.pictures().iter().position(|picture| picture == path) {
            Some(index) => self.select(index),
            None => self.open(vec![path.to_owned()]),
        }
    }

    fn save(&mut self, picture: &Path, options: SaveOptions) {
        let change = self.drafts.get(picture).and_then(|draft| draft.changes.get(property("keywords")));
        let [was, now] = change
            .map(|change| [&change.was, &change.now].map(|side| side.as_ref().map_or(&[][..], Value::items)))
            .unwrap_or_default();
        now.iter()
            .filter(|keyword| !was.contains(keyword))
            .for_each(|keyword| self.usage.remember_keyword(keyword.text().to_owned()));
        self.saving.vocabularies = Arc::clone(&self.shelf.loaded);
        self.saving.save(picture, &mut self.drafts, &self.library, options);
    }

    fn save_current(&mut self) {
        if let Some(path) = self.library.current_path().map(Path::to_owned) {
            self.save(&path, self.settings.save_options());
        }
    }

    fn save_all(&mut self) {
        for picture in self.drafts.unsaved().clone() {
            self.save(&picture, self.settings.save_options());
        }
    }

    fn save_and_next(&mut self) {
        self.save_current();
        // A value that cannot be stored is best mended while its picture is still in view.
        match self.current.as_ref().and_then(|current| current.first_error()) {
            Some(problem) => self.inspector.focus(problem.path.clone(), &self.settings, self.current.as_ref()),
            None if self.can(Command::Next) => self.select(self.library.index() + 1),
            None => self.notices.flash(tr!("last-picture")),
        }
    }

    /// Undo goes to the picture that it changes, so that it is always seen.
    fn travel(&mut self, redo: bool) {
        if let Some(picture) = self.drafts.next_in_history(redo).map(Path::to_owned) {
            self.show_picture(&picture);
            self.pending = Some(Pending::Travel { redo });
            self.finish_travel(redo);
        }
    }

    fn finish_travel(&mut self, redo: bool) {
        if self.library.is_opening() || self.library.is_loading() {
            return;
        }
        self.pending = None;
        let Some(photo) = self.library.current().filter(|photo| self.drafts.next_in_history(redo) == Some(&photo.path))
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
            self.inspector.focus(field, &self.settings, self.current.as_ref());
        }
    }

    /// The save is tried again once every clash has its answer.
    fn resolve(&mut self, picture: &Path, property: Prop, keep: Keep) {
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

    /// Asks, or waits for the saves under way, if the window cannot simply close.
    pub fn may_close(&mut self) -> bool {
        if self.pending == Some(Pending::Close) || (self.drafts.unsaved().is_empty() && self.saving.remaining() == 0) {
            return true;
        }
        self.pending = Some(Pending::Quit);
        false
    }

    fn quit(&mut self, how: Quitting) {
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
            Some(Pending::Quit) if self.saving.remaining() > 0 => {}
            Some(Pending::Quit) if !self.drafts.unsaved().is_empty() => {
                self.pending = None;
                self.dialogs.open(ctx, Dialog::Quit);
            }
            Some(Pending::Quit | Pending::Close) => ctx.send_viewport_cmd(ViewportCommand::Close),
            None => {}
        }
    }
}
