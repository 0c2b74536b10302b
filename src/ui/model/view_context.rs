//! What a view may read while it draws. A view owns only its own small state, and returns actions.

use std::ops::Deref;
use std::sync::Arc;

use eframe::egui::{Button, Ui};

use super::Model;
use super::action::Action;
use super::command::Command;
use super::editing_command::EditingCommand;
use super::form_model::FormModel;
use crate::editing::profile::ProfileProblem;
use crate::i18n::tr;
use crate::library::sort_and_filter::Marks;
use crate::photo::Photo;
use crate::standard::Prop;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;
use crate::vocab::Vocabulary;

pub struct ViewContext<'a> {
    pub model: &'a Model,
    pub current: Option<&'a FormModel>,
    /// What the forms show: the current picture, the selection or a template.
    pub subject: Option<&'a FormModel>,
    /// The commands that can be run now.
    pub available: &'a [Command],
}

/// Views read the model all the time, and can never change it.
impl Deref for ViewContext<'_> {
    type Target = Model;

    fn deref(&self) -> &Model {
        self.model
    }
}

impl<'a> ViewContext<'a> {
    pub fn new(model: &'a Model, available: &'a [Command]) -> Self {
        Self { model, current: model.current.as_ref(), subject: model.subject(), available }
    }

    pub fn vocabularies_for(&self, field: Prop) -> Vec<&'a Arc<Vocabulary>> {
        self.model.vocabularies.loaded.for_field(field, &self.model.settings.picking)
    }

    pub fn has_picker(&self, field: Prop) -> bool {
        self.vocabularies.loaded.has_picker(field, &self.settings.picking)
    }

    pub fn marks(&self, photo: &Photo) -> Marks {
        Marks::of(|property| self.drafts.shown_value(photo, property))
    }

    /// What the active profile finds.
    pub fn problems(&self, photo: &Arc<Photo>) -> std::rc::Rc<[ProfileProblem]> {
        self.checking.problems(photo, &self.drafts)
    }

    /// A template's key is known by its template.
    pub fn label_of(&self, command: Command) -> String {
        let bound = |number| self.settings.captioning.template_keys.get(&number);
        match command {
            Command::Editing(EditingCommand::Template(number)) if let Some(name) = bound(number) => {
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
        let button = ui.add_enabled(self.available.contains(&command), Button::new(command.label()));
        let hint = command.hint(ui.ctx());
        if button.on_hover_text(hint).clicked() {
            actions.push(Action::Run(command));
        }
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

/// What the user should know about a file before typing into it.
pub fn file_warnings(photo: &Photo) -> impl Iterator<Item = String> {
    let only_in_raw: Vec<String> = photo.facts.only_in_raw.iter().map(|property| property.label()).collect();
    let states = [
        photo.facts.is_arriving.then(|| tr!("caution-arriving")),
        (!only_in_raw.is_empty()).then(|| tr!("caution-only-in-raw", fields = only_in_raw.join(", "))),
        photo.facts.is_read_only.then(|| tr!("caution-read-only")),
        (photo.facts.is_signed && photo.facts.sidecar.is_none()).then(|| tr!("caution-signed")),
    ];
    states
        .into_iter()
        .flatten()
        .chain(photo.warnings.iter().filter(|warning| !warning.is_quiet()).map(ToString::to_string))
}
