//! The parts of the window. A view owns only its own small state, reads the [`ViewContext`] and returns actions.

pub mod choosing;
pub mod dialogs;
mod file_notes;
mod file_tab;
pub mod folders;
pub mod inspector;
pub mod manual;
mod markdown;
mod palette;
pub mod preferences;
pub mod problems;
mod shortcuts;
pub mod start;
pub mod status_bar;
pub mod top_bar;
pub mod viewer;

use std::path::Path;
use std::sync::Arc;

use eframe::egui::{Button, Ui};

use super::command::Command;
use super::desk::DeskCommand;
use super::dispatch::Action;
use super::look::icons::Icon;
use super::look::widgets;
use super::state::batches::Batches;
use super::state::bulk_editor::BulkEditor;
use super::state::checking::Checking;
use super::state::drafts::Drafts;
use super::state::form_model::FormModel;
use super::state::images::Images;
use super::state::library::Library;
use super::state::saving::Saving;
use super::state::speller::Speller;
use super::state::templates_and_codes::TemplatesAndCodes;
use super::state::vocabularies::LoadedVocabularies;
use crate::editing::profile::ProfileProblem;
use crate::editing::sort_and_filter::Marks;
use crate::i18n::tr;
use crate::photo::Photo;
use crate::standard::Prop;
use crate::store::AppDirs;
use crate::store::recents::Recents;
use crate::store::settings::Settings;
use crate::vocab::Vocabulary;

pub struct ViewContext<'a> {
    pub library: &'a Library,
    pub drafts: &'a Drafts,
    pub saving: &'a Saving,
    pub images: &'a Images,
    pub batches: &'a Batches,
    pub group: &'a BulkEditor,
    pub templates_and_codes: &'a TemplatesAndCodes,
    pub speller: &'a Speller,
    pub checking: &'a Checking,
    pub home: &'a AppDirs,
    pub current: Option<&'a FormModel>,
    /// What the forms show: the current picture, the selection or a template.
    pub subject: Option<&'a FormModel>,
    pub settings: &'a Settings,
    pub recents: &'a Recents,
    pub vocabulary_store: &'a LoadedVocabularies,
    /// The commands that can be run now.
    pub available: &'a [Command],
}

impl<'a> ViewContext<'a> {
    pub fn vocabularies_for(&self, field: Prop) -> Vec<&'a Arc<Vocabulary>> {
        self.vocabulary_store.loaded.for_field(field, &self.settings.picking)
    }

    pub fn has_picker(&self, field: Prop) -> bool {
        self.vocabulary_store.loaded.has_picker(field, &self.settings.picking)
    }

    pub fn marks(&self, photo: &Photo) -> Marks {
        Marks::of(|property| self.drafts.shown_value(photo, property))
    }

    /// What the active profile finds.
    pub fn problems(&self, photo: &Arc<Photo>) -> std::rc::Rc<[ProfileProblem]> {
        self.checking.problems(photo, self.drafts)
    }

    /// A template's key is known by its template.
    pub fn label_of(&self, command: Command) -> String {
        let bound = |number| self.settings.captioning.template_keys.get(&number);
        match command {
            Command::Desk(DeskCommand::Template(number)) if let Some(name) = bound(number) => {
                tr!("journal-apply", name = name)
            }
            _ => command.label(),
        }
    }

    /// A line is drawn between groups.
    pub fn menu(&self, ui: &mut Ui, groups: &[Vec<Command>], actions: &mut Vec<Action>) {
        ui.set_min_width(250.0);
        ui.spacing_mut().item_spacing.y = 1.0;
        ui.spacing_mut().button_padding.x = 8.0;
        let height = ui.ctx().content_rect().height() - 60.0;
        eframe::egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
            for (index, group) in groups.iter().enumerate() {
                if index > 0 {
                    ui.separator();
                }
                for command in group {
                    let button = Button::new(command.label()).shortcut_text(command.shortcut_text(ui.ctx()));
                    if ui.add_enabled(self.available.contains(command), button).clicked() {
                        actions.push(Action::Run(*command));
                        ui.close();
                    }
                }
            }
            widgets::scroll_to_focus(ui);
        });
    }

    pub fn command_button(&self, ui: &mut Ui, command: Command, actions: &mut Vec<Action>) {
        let (button, hint) =
            (ui.add_enabled(self.available.contains(&command), Button::new(command.label())), command.hint(ui.ctx()));
        actions.extend(button.on_hover_text(hint).clicked().then_some(Action::Run(command)));
    }

    pub fn command_icon(&self, ui: &mut Ui, icon: Icon, command: Command, actions: &mut Vec<Action>) {
        let hint = command.hint(ui.ctx());
        if ui
            .add_enabled_ui(self.available.contains(&command), |ui| widgets::icon_button(ui, icon, &hint))
            .inner
            .clicked()
        {
            actions.push(Action::Run(command));
        }
    }
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// What the user should know about a file before typing into it.
pub fn cautions(photo: &Photo) -> impl Iterator<Item = String> {
    let only_in_raw: Vec<String> = photo.facts.only_in_raw.iter().map(|property| property.label()).collect();
    let states = [
        (!only_in_raw.is_empty()).then(|| tr!("caution-only-in-raw", fields = only_in_raw.join(", "))),
        photo.facts.is_read_only.then(|| tr!("caution-read-only")),
        (photo.facts.is_signed && photo.facts.sidecar.is_none()).then(|| tr!("caution-signed")),
    ];
    states.into_iter().flatten().chain(photo.warnings.iter().map(ToString::to_string))
}
