//! Says which commands can run now, and runs them.

use std::path::Path;

use eframe::egui::{Context, ViewportCommand};

use super::App;
use crate::demo;
use crate::i18n::tr;
use crate::library::order::Pick;
use crate::library::sort_and_filter::SortAndFilter;
use crate::metadata::FieldPath;
use crate::settings::View;
use crate::standard::property;
use crate::ui::features::drafting::undo;
use crate::ui::features::editing::actions::{self as editing, Focus};
use crate::ui::features::editing::{deferred_edits, template_files};
use crate::ui::features::{DialogCommand, saving, vocab};
use crate::ui::model::action::{Action, FilePurpose, FileRequest};
use crate::ui::model::command::Command;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::history::HistoryDirection;
use crate::ui::model::region_command::RegionCommand;
use crate::ui::model::tab::Tab;

impl App {
    fn focus_for_commands(&self) -> Focus {
        let is_shown = self.model.subject().is_some() && (self.shows_forms() || self.sheet.table.is_editing);
        let is_editable = |field: &&FieldPath| field.property().editing.is_none() && field.root.editing.is_none();
        let is_table = self.model.settings.sheet.view == View::Table;
        Focus {
            field: self.inspector.form.last_focused().filter(|field| is_shown && is_editable(field)).cloned(),
            column: self.sheet.table.property(&self.model.settings).filter(|_| is_table),
        }
    }

    fn has_picker(&self, field: &FieldPath) -> bool {
        self.model.vocabularies.loaded.has_picker(field.property(), &self.model.settings.picking)
    }

    pub fn can(&self, command: Command) -> bool {
        let index = self.model.library.index();
        let count = self.model.library.count();
        let view = self.model.settings.sheet.view;
        let subject = self.model.subject();
        match command {
            Command::Reload | Command::CloseFolder | Command::ToggleFolders | Command::ToggleSubfolders => {
                self.model.library.listing.is_some()
            }
            Command::ShowView(_) | Command::Filter => !self.model.library.pictures().is_empty(),
            Command::Import => self.model.library.listing.is_some(),
            Command::Check => count > 0,
            Command::NextProblem => self.model.checking.profile().is_some() && self.model.current.is_some(),
            Command::ClearFilter => self.model.library.sort_and_filter().filter.is_on(),
            Command::Activate => count > 0 && view != View::Picture,
            Command::Move(_) | Command::Extend(_) | Command::SelectAll => count > 0,
            // Letters that miss a template's field must not mark the pictures behind it.
            Command::Mark(_) => count > 0 && self.model.drafts.template().is_none(),
            Command::SelectOne => self.model.library.order.selected_count() > 1,
            Command::Editing(command) => {
                editing::can(&self.model, &self.inspector.form, &self.focus_for_commands(), command)
            }
            Command::SaveAll => !self.model.drafts.unsaved().is_empty() || template_files::can_save(&self.model),
            Command::Undo => undo::can_step(&self.model, HistoryDirection::Undo),
            Command::Redo => undo::can_step(&self.model, HistoryDirection::Redo),
            Command::DiscardDraft => subject.is_some_and(|shown| shown.bulk.is_none() && !shown.edited.is_empty()),
            Command::Next => count > 0,
            Command::Last => index + 1 < count,
            Command::Previous | Command::First => index > 0,
            Command::ChooseLanguage => subject.is_some() && self.inspector.form.can_choose_language(),
            Command::Pick => {
                subject.is_some()
                    && self.inspector.form.last_focused().is_some_and(|field| {
                        self.has_picker(field) || crate::vocab::picking::takes_keywords(field.property())
                    })
            }
            Command::ConvertSubjectCodes => !vocab::actions::topics_for_subject_codes(&self.model).is_empty(),
            Command::Region(command) => {
                let is_open = self.inspector.tab == Tab::Regions;
                subject.is_some_and(|current| self.inspector.regions.can(command, current, is_open))
            }
            Command::ShowTab(Tab::Regions | Tab::File) => count > 0 && self.model.bulk_editor.subject.is_none(),
            Command::SaveAndNext | Command::EditCaption | Command::FindField | Command::ShowTab(_) => {
                count > 0 || subject.is_some()
            }
            Command::ToggleActualSize => count > 0 && view == View::Picture,
            Command::ZoomIn | Command::ZoomOut => count > 0 && view != View::Table,
            Command::OpenFolder | Command::OpenSamples | Command::Quit => true,
            _ => DialogCommand::of(command).is_some_and(|dialog| (dialog.can_open)(&self.model)),
        }
    }

    pub(super) fn run(&mut self, ctx: &Context, command: Command) {
        let index = self.model.library.index();
        match command {
            Command::OpenFolder => self
                .file_chooser
                .choose(FileRequest::Folder(self.model.library.listing.as_ref().map(|open| open.folder.clone()))),
            Command::OpenSamples => {
                let folder = demo::usual_folder(&self.model.home);
                self.model
                    .library
                    .open(None, self.model.scan_options(), move || demo::create(&folder).map(|_| vec![folder]));
            }
            Command::Reload => {
                self.open(self.model.library.listing.iter().flat_map(|open| open.roots.clone()).collect())
            }
            Command::CloseFolder => {
                self.model.library.close();
                self.model.settings.last_picture = None;
            }
            Command::SaveAll | Command::SaveAndNext if self.model.drafts.template().is_some() => {
                template_files::save(&mut self.model)
            }
            Command::SaveAndNext if self.model.bulk_editor.draft.is_none() => self.save_and_next(ctx),
            Command::SaveAll | Command::SaveAndNext => saving::save_all_or_preview(&mut self.model),
            Command::Import => self.file_chooser.choose(FileRequest::Files(FilePurpose::Import)),
            Command::Check => self.problems.is_open ^= true,
            Command::NextProblem => self.go_to_next_problem(),
            Command::Quit => ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo => undo::step(&mut self.model, HistoryDirection::Undo),
            Command::Redo => undo::step(&mut self.model, HistoryDirection::Redo),
            Command::DiscardDraft => {
                if let Some(photo) = self.model.library.current() {
                    self.model.drafts.revert(photo);
                }
            }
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
            Command::ClearFilter => self
                .arrange(SortAndFilter { filter: Default::default(), ..self.model.library.sort_and_filter().clone() }),
            Command::ToggleFolders => self.model.settings.layout.folders_shown ^= true,
            Command::ToggleSubfolders => {
                self.model.settings.sheet.with_subfolders ^= true;
                self.run(ctx, Command::Reload);
            }
            Command::ToggleActualSize => self.viewer.toggle_actual_size(ctx),
            Command::ZoomIn => self.zoom(1.0),
            Command::ZoomOut => self.zoom(-1.0),
            Command::Next if index + 1 == self.model.library.count() => self.model.notices.flash(tr!("last-picture")),
            Command::Next => self.move_on(index + 1, Pick::Only),
            Command::Previous => self.move_on(index.saturating_sub(1), Pick::Only),
            Command::First => self.move_on(0, Pick::Only),
            Command::Last => self.move_on(self.model.library.count().saturating_sub(1), Pick::Only),
            Command::Move(direction) => self.step(direction, Pick::Only),
            Command::Extend(direction) => self.step(direction, Pick::Extend),
            Command::SelectAll => self.model.library.order.select_where(|_| true),
            Command::SelectOne => self.move_on(index, Pick::Only),
            Command::Mark(mark) => deferred_edits::mark(&mut self.model, mark),
            Command::Editing(command) => {
                let focus = self.focus_for_commands();
                editing::run(&mut self.model, &mut self.inspector.form, focus, command);
            }
            Command::Region(command) => self.run_on_regions(command),
            Command::Pick => match self.inspector.form.last_focused().cloned() {
                Some(field) if self.has_picker(&field) => self.model.request(Action::OpenPicker(field)),
                _ => self.model.notices.flash(tr!("picker-no-keyword-list")),
            },
            Command::ConvertSubjectCodes => vocab::actions::convert_subject_codes(&mut self.model),
            _ => {
                if let Some(dialog) = DialogCommand::of(command) {
                    self.model.request(Action::OpenDialog((dialog.open)(&self.model)));
                }
            }
        }
    }

    fn save_and_next(&mut self, ctx: &Context) {
        saving::save_current(&mut self.model);
        let next = self.model.library.index() + 1;
        if let Some(problem) = self.model.current.as_ref().and_then(FormModel::first_error) {
            // A value that cannot be stored is best mended while its picture is still in view.
            self.focus(problem.path.clone());
        } else if next < self.model.library.count() {
            // A detour to another field must not put the next caption there.
            let field = self
                .first_typed_field
                .take()
                .filter(|_| self.inspector.form.has_focus() && self.inspector.tab != Tab::Regions);
            self.select(next);
            if let Some(field) = field {
                self.focus(field);
            }
        } else {
            // The next caption must not be added to this one. Outside the field it is kept as stray text.
            self.model.notices.end_of_list = self.model.library.current_path().map(Path::to_owned);
            ctx.memory_mut(|memory| memory.stop_text_input());
            self.inspector.form.lose_focus();
        }
    }

    fn go_to_next_problem(&mut self) {
        self.select(self.model.library.index());
        let here = self
            .model
            .current
            .as_ref()
            .map(|current| self.model.checking.problems(&current.photo, &self.model.drafts))
            .unwrap_or_default();
        match self.problems.next(&here, self.inspector.form.focused(), self.model.library.index()) {
            Some(actions) => self.model.requests.extend(actions),
            None => self.problems.is_open = true,
        }
    }

    fn run_on_regions(&mut self, command: RegionCommand) {
        let (Some(current), settings) = (&self.model.current, &mut *self.model.settings) else { return };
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
            RegionCommand::NamesToPersonShown => self.model.notices.flash(tr!("regions-names-added")),
            _ => {
                settings.regions_shown = true;
                self.show_tab(Tab::Regions);
            }
        }
        if let Some(action) =
            self.model.current.as_ref().and_then(|current| self.inspector.regions.run(command, current))
        {
            self.model.request(action);
        }
    }
}
