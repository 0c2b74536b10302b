//! Carries out what the views and the keys ask for.

use std::path::PathBuf;

use eframe::egui::{Context, ViewportCommand};
use encoding_rs::Encoding;

use super::app::App;
use super::command::Command;
use super::delivery::export::ExportDialog;
use super::desk::DeskAction;
pub use super::drafting::{Keep, Quitting};
use super::regions::RegionCommand;
use super::state::order::Pick;
use super::state::vocabularies::Job;
use super::views::choosing::{Choice, FilePurpose};
use super::views::dialogs::Dialog;
use super::views::inspector::Tab;
use super::views::preferences::Page;
use super::vocab::Term;
use super::vocab::picker::Picker;
use crate::demo;
use crate::editing::sort_and_filter::SortAndFilter;
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath, Value};
use crate::photo::SaveOptions;
use crate::standard::{Prop, property};
use crate::store::settings::View;

/// What a view asks for. Views change nothing but their own state.
pub enum Action {
    Run(Command),
    /// To what the forms show. `typed` is the field, where the edit is a keystroke in one.
    Edit {
        edit: Edit,
        typed: Option<FieldPath>,
    },
    /// The chosen side of each of these conflicts in the current picture.
    Settle(Vec<(Prop, Value)>),
    /// Rewrites the current picture's legacy text as it reads in this character set.
    ConvertFrom(&'static Encoding),
    Open(Vec<PathBuf>),
    Select(usize, Pick),
    Arrange(SortAndFilter),
    Desk(DeskAction),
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

impl App {
    fn has_picker(&self, field: &FieldPath) -> bool {
        self.vocabulary_store.loaded.has_picker(field.property(), &self.settings.picking)
    }

    pub fn can(&self, command: Command) -> bool {
        let (index, count) = (self.library.index(), self.library.count());
        let (view, subject) = (self.settings.sheet.view, self.subject());
        match command {
            Command::Reload | Command::CloseFolder | Command::ToggleFolders | Command::ToggleSubfolders => {
                self.library.listing.is_some()
            }
            Command::ShowView(_) | Command::Filter => !self.library.pictures().is_empty(),
            Command::Import => self.library.listing.is_some(),
            Command::Export | Command::Check => count > 0,
            Command::NextProblem => self.checking.profile().is_some() && self.current.is_some(),
            Command::ClearFilter => self.library.sort_and_filter().filter.is_on(),
            Command::Activate => count > 0 && view != View::Picture,
            Command::Move(_) | Command::Extend(_) | Command::SelectAll => count > 0,
            // Letters that miss a template's field must not mark the pictures behind it.
            Command::Mark(_) => count > 0 && self.group.pads.template.is_none(),
            Command::SelectOne => self.library.order.selected_count() > 1,
            Command::Desk(command) => self.can_at_desk(command),
            Command::SaveAll => !self.drafts.unsaved().is_empty() || self.has_pad_to_save(),
            Command::Undo | Command::Redo => self.can_travel(command == Command::Redo),
            Command::DiscardDraft => subject.is_some_and(|shown| shown.pad.is_none() && !shown.edited.is_empty()),
            Command::Next | Command::Last => index + 1 < count,
            Command::Previous | Command::First => index > 0,
            Command::ChooseLanguage => subject.is_some() && self.inspector.form.can_choose_language(),
            Command::Pick => {
                subject.is_some()
                    && self.inspector.form.last_focused().is_some_and(|field| {
                        self.has_picker(field) || crate::vocab::picking::takes_keywords(field.property())
                    })
            }
            Command::ConvertSubjectCodes => !self.topics_for_subject_codes().is_empty(),
            Command::Region(command) => {
                let is_open = self.inspector.tab == Tab::Regions;
                subject.is_some_and(|current| self.inspector.regions.can(command, current, is_open))
            }
            Command::ShowTab(Tab::Regions | Tab::File) => count > 0 && self.group.subject.is_none(),
            Command::SaveAndNext | Command::EditCaption | Command::FindField | Command::ShowTab(_) => {
                count > 0 || subject.is_some()
            }
            Command::ToggleActualSize => count > 0 && view == View::Picture,
            Command::ZoomIn | Command::ZoomOut => count > 0 && view != View::Table,
            Command::OpenFolder | Command::OpenSamples | Command::Preferences | Command::Quit => true,
            Command::Vocabularies | Command::Palette | Command::Shortcuts | Command::Manual | Command::About => true,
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
            Action::RememberName(name) => self.recents.remember_name(name),
            Action::OpenPicker(field) => {
                self.open_about_vocabularies(ctx, Dialog::Picker(Box::new(Picker::new(field))))
            }
            Action::Pick(field, term) => {
                self.recents.remember_term(term.uri());
                self.pick(&field, &term.vocabulary, &[term.at]);
            }
            Action::ToggleFavourite(uri) => self.recents.toggle_favourite(uri),
            Action::Choose(choice) => self.dialogs.choose(choice),
            Action::Vocabulary(job) => self.vocabulary_store.start(job),
            Action::CancelDownload => self.vocabulary_store.cancel(),
            Action::Open(paths) => self.open(paths),
            Action::Select(place, how) => self.move_on(place, how),
            Action::Arrange(sort_and_filter) => self.arrange(sort_and_filter),
            Action::Desk(action) => self.act_at_desk(ctx, action),
            Action::ShowPicture(path) => self.show_picture(&path),
            Action::Focus(field) => self.focus(field),
            Action::Save(picture, options) => self.save(&picture, options),
            Action::CancelSaving => self.saving.cancel(),
            Action::Resolve(picture, property, keep) => self.resolve(&picture, property, keep),
            Action::DismissFailure(picture) => drop(self.saving.failures.remove(&picture)),
            Action::DiscardDraft(picture) => self.drafts.discard(&picture),
            Action::Quit(how) => self.quit(how),
        }
        self.refresh_current();
        self.run_deferred_edits(ctx);
    }

    fn run(&mut self, ctx: &Context, command: Command) {
        let index = self.library.index();
        match command {
            Command::OpenFolder => {
                self.dialogs.choose(Choice::Folder(self.library.listing.as_ref().map(|open| open.folder.clone())))
            }
            Command::OpenSamples => {
                let folder = demo::usual_folder(&self.home);
                self.library.open(None, self.scan_options(), move || demo::create(&folder).map(|_| vec![folder]));
            }
            Command::Reload => self.open(self.library.listing.iter().flat_map(|open| open.roots.clone()).collect()),
            Command::CloseFolder => {
                self.library.close();
                self.settings.last_picture = None;
            }
            Command::SaveAll | Command::SaveAndNext if self.has_pad_to_save() => self.save_pad(ctx),
            Command::SaveAll => self.save_all(),
            Command::SaveAndNext => self.save_and_next(),
            Command::Import => self.dialogs.choose(Choice::Files(FilePurpose::Import)),
            Command::Export => {
                let dialog = ExportDialog::new(
                    self.library.order.selected_count() == 1 && self.settings.sheet.view != View::Picture,
                );
                self.dialogs.open(ctx, Dialog::Export(Box::new(dialog)));
            }
            Command::Check => self.problems.is_open ^= true,
            Command::NextProblem => self.go_to_next_problem(ctx),
            Command::Quit => ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo | Command::Redo => self.travel(ctx, command == Command::Redo),
            Command::DiscardDraft => self.library.current().into_iter().for_each(|photo| self.drafts.revert(photo)),
            Command::EditCaption => self.focus(property!("description").into()),
            Command::FindField => {
                self.show_forms();
                self.inspector.focus_search(ctx);
            }
            Command::ChooseLanguage => self.inspector.form.choose_language(),
            Command::ShowTab(tab) => self.show_tab(tab),
            Command::ShowView(view) => self.show_view(view),
            Command::Activate => self.activate(),
            Command::Filter => self.sheet.focus_filter(),
            Command::ClearFilter => {
                self.arrange(SortAndFilter { filter: Default::default(), ..self.library.sort_and_filter().clone() })
            }
            Command::ToggleFolders => self.settings.layout.folders_shown ^= true,
            Command::ToggleSubfolders => {
                self.settings.sheet.with_subfolders ^= true;
                self.run(ctx, Command::Reload);
            }
            Command::ToggleActualSize => self.viewer.toggle_actual_size(ctx),
            Command::ZoomIn => self.zoom(1.0),
            Command::ZoomOut => self.zoom(-1.0),
            Command::Next => self.move_on(index + 1, Pick::Only),
            Command::Previous => self.move_on(index.saturating_sub(1), Pick::Only),
            Command::First => self.move_on(0, Pick::Only),
            Command::Last => self.move_on(self.library.count().saturating_sub(1), Pick::Only),
            Command::Move(direction) => self.step(direction, Pick::Only),
            Command::Extend(direction) => self.step(direction, Pick::Extend),
            Command::SelectAll => self.library.order.select_where(|_| true),
            Command::SelectOne => self.move_on(index, Pick::Only),
            Command::Mark(mark) => self.mark(ctx, mark),
            Command::Desk(command) => self.run_at_desk(ctx, command),
            Command::Region(command) => self.run_on_regions(ctx, command),
            Command::Pick => match self.inspector.form.last_focused().cloned() {
                Some(field) if self.has_picker(&field) => self.act(ctx, Action::OpenPicker(field)),
                _ => self.notices.flash(tr!("picker-no-keyword-list")),
            },
            Command::Vocabularies => self.open_about_vocabularies(ctx, Dialog::Vocabularies(Default::default())),
            Command::ConvertSubjectCodes => self.convert_subject_codes(),
            Command::Preferences => self.dialogs.open(ctx, Dialog::Preferences(Page::General)),
            Command::Palette => self.dialogs.open(ctx, Dialog::Palette(Default::default())),
            Command::Shortcuts => self.dialogs.open(ctx, Dialog::Preferences(Page::Shortcuts)),
            Command::Manual => self.dialogs.open(ctx, Dialog::Manual(Default::default())),
            Command::About => self.dialogs.open(ctx, Dialog::About),
        }
    }

    fn go_to_next_problem(&mut self, ctx: &Context) {
        self.select(self.library.index());
        let here = self
            .current
            .as_ref()
            .map(|current| self.checking.problems(&current.photo, &self.drafts))
            .unwrap_or_default();
        match self.problems.next(&here, self.inspector.form.focused(), self.library.index()) {
            Some(actions) => actions.into_iter().for_each(|action| self.act(ctx, action)),
            None => self.problems.is_open = true,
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
                    &property!("description").into(),
                    current.people.clone(),
                    self.inspector.tab != Tab::Regions,
                );
                self.focus(property!("description").into());
            }
            RegionCommand::NamesToPersonShown => self.notices.flash(tr!("regions-names-added")),
            _ => {
                settings.regions_shown = true;
                self.show_tab(Tab::Regions);
            }
        }
        if let Some(action) = self.current.as_ref().and_then(|current| self.inspector.regions.run(command, current)) {
            self.act(ctx, action);
        }
    }
}
