//! The parts of the window. A view owns only its own small state, reads the [`Scene`] and returns actions.

pub mod choosing;
pub mod dialogs;
mod file_notes;
mod file_tab;
pub mod filmstrip;
pub mod folders;
pub mod inspector;
mod palette;
mod preferences;
pub mod problems;
pub mod start;
pub mod status_bar;
pub mod top_bar;
pub mod viewer;

use std::path::Path;
use std::sync::Arc;

use eframe::egui::Ui;

use super::command::Command;
use super::dispatch::Action;
use super::look::icons::Icon;
use super::look::widgets;
use super::state::current::Current;
use super::state::drafts::Drafts;
use super::state::images::Images;
use super::state::library::Library;
use super::state::saving::Saving;
use super::state::vocabularies::VocabularyShelf;
use crate::i18n::tr;
use crate::metadata::number;
use crate::photo::Photo;
use crate::standard::{Prop, property};
use crate::store::settings::Settings;
use crate::store::usage::Usage;
use crate::vocab::Vocabulary;

pub struct Scene<'a> {
    pub library: &'a Library,
    pub drafts: &'a Drafts,
    pub saving: &'a Saving,
    pub images: &'a Images,
    pub current: Option<&'a Current>,
    pub settings: &'a Settings,
    pub usage: &'a Usage,
    pub shelf: &'a VocabularyShelf,
    /// The commands that can be run now.
    pub available: &'a [Command],
}

impl<'a> Scene<'a> {
    pub fn vocabularies_for(&self, field: Prop) -> Vec<&'a Arc<Vocabulary>> {
        self.shelf.loaded.for_field(field, &self.settings.picking)
    }

    pub fn has_picker(&self, field: Prop) -> bool {
        self.shelf.loaded.has_picker(field, &self.settings.picking)
    }

    fn rating(&self, photo: &Photo) -> f64 {
        self.drafts
            .shown_value(photo, property("imageRating"))
            .and_then(|value| number::parse(value.text()))
            .unwrap_or(0.0)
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
fn cautions(photo: &Photo) -> impl Iterator<Item = String> {
    let only_in_raw: Vec<String> = photo.facts.only_in_raw.iter().map(|property| property.label()).collect();
    let states = [
        (!only_in_raw.is_empty()).then(|| tr!("caution-only-in-raw", fields = only_in_raw.join(", "))),
        photo.facts.is_read_only.then(|| tr!("caution-read-only")),
        (photo.facts.is_signed && photo.facts.sidecar.is_none()).then(|| tr!("caution-signed")),
    ];
    states.into_iter().flatten().chain(photo.warnings.iter().map(ToString::to_string))
}
