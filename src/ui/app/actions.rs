//! Hands each action to the feature that carries it out.

use std::path::PathBuf;

use eframe::egui::Context;

use super::App;
use crate::editing::spelling;
use crate::store::StoredPath;
use crate::ui::features::delivery::import::ImportDialog;
use crate::ui::features::editing::{self, deferred_edits, template_files};
use crate::ui::features::preferences::Preferences;
use crate::ui::features::vocab::picker::Picker;
use crate::ui::features::{drafting, saving, vocab};
use crate::ui::model::Model;
use crate::ui::model::action::{Action, FilePurpose};
use crate::ui::model::tab::Tab;
use crate::ui::model::templates_and_codes::FileChange;

impl App {
    pub fn act(&mut self, ctx: &Context, action: Action) {
        self.model.request(action);
        self.run_requests(ctx);
    }

    /// Carries out the actions that wait, with those that they lead to, and then the edits whose pictures are read.
    pub(super) fn run_requests(&mut self, ctx: &Context) {
        loop {
            if let Some(action) = self.model.requests.pop_front() {
                self.carry_out(ctx, action);
            } else if !deferred_edits::run_next(&mut self.model) {
                return;
            }
            self.refresh_forms();
            ctx.request_repaint();
        }
    }

    fn carry_out(&mut self, ctx: &Context, action: Action) {
        match action {
            Action::Run(command) if self.can(command) => self.run(ctx, command),
            Action::Run(_) => {}
            Action::Edit { edit, typed } => {
                if self.first_typed_field.is_none() {
                    self.first_typed_field.clone_from(&typed);
                }
                drafting::edit(&mut self.model, edit, typed);
            }
            Action::Mention(mention) => drafting::mention(&mut self.model, mention),
            Action::Draft(action) => drafting::act(&mut self.model, action),
            Action::Editing(action) => editing::actions::act(&mut self.model, action),
            Action::Job(action) => saving::act(&mut self.model, action),
            Action::OpenDialog(dialog) => {
                if dialog.shows_vocabulary_report() {
                    self.model.vocabularies.report = Default::default();
                }
                self.dialogs.open(ctx, dialog);
            }
            Action::ShowPreferences(page) => self.model.open_dialog(Preferences::new(&self.model, page)),
            Action::Flash(words) => self.model.notices.flash(words),
            Action::DismissEndOfList => self.model.notices.end_of_list = None,
            Action::DismissNotice(text) => self.model.notices.errors.retain(|error| *error != text),

            Action::Open(paths) => self.open(paths),
            Action::Select(place, how) => self.click_picture(place, how),
            Action::SelectDraft(id) => self.select_draft(id),
            Action::Arrange(sort_and_filter) => self.arrange(sort_and_filter),
            Action::ShowPicture(path) => self.show_picture(&path),
            Action::Focus(field) => self.focus(field),
            Action::ResetForm => self.inspector.form.reset_for_picture(),
            Action::HistoryMoved(field) => {
                self.inspector.regions.reset();
                if let Some(field) =
                    field.filter(|_| self.inspector.form.has_focus() && self.inspector.tab != Tab::File)
                {
                    self.focus(field);
                }
            }
            Action::TemplateOpened { is_new } => {
                self.inspector.show_tab(Tab::Caption);
                self.inspector.form.reset_for_picture();
                self.inspector.wants_template_name = is_new;
            }

            Action::Choose(request) => self.file_chooser.choose(request),
            Action::Chosen(purpose, paths) => {
                for path in paths {
                    use_file(&mut self.model, purpose, std::path::absolute(&path).unwrap_or(path));
                }
            }
            Action::RememberName(name) => self.model.recents.remember_name(name),
            Action::OpenPicker(field) => self.model.open_dialog(Picker::new(field)),
            Action::Pick(field, term) => {
                self.model.recents.remember_term(term.uri());
                vocab::actions::pick(&mut self.model, &field, &term.vocabulary, &[term.at]);
            }
            Action::ToggleFavourite(uri) => self.model.recents.toggle_favourite(uri),
            Action::Vocabulary(request) => self.model.vocabularies.start(request),
            Action::CancelDownload => self.model.vocabularies.cancel(),
            Action::Quit(how) => self.quit(how),
        }
    }
}

fn use_file(model: &mut Model, purpose: FilePurpose, path: PathBuf) {
    match purpose {
        FilePurpose::Templates => template_files::add(model, path),
        FilePurpose::TemplatesFolder => model.settings.captioning.templates_folder = Some(StoredPath(path)),
        FilePurpose::Import => model.open_dialog(ImportDialog::new(model, path)),
        FilePurpose::ExportFolder => model.settings.delivery.folder = path.display().to_string(),
        FilePurpose::Profile => model.settings.delivery.profile = path.display().to_string(),
        FilePurpose::Codes => {
            let files = &mut model.settings.captioning.code_files;
            files.retain(|file| file.0 != path);
            files.push(StoredPath(path));
        }
        FilePurpose::Dictionary => {
            let folder = model.home.dictionaries();
            model
                .templates_and_codes
                .write(move |_| spelling::add(&folder, &path).map(|()| FileChange::DictionaryAdded));
        }
    }
}
