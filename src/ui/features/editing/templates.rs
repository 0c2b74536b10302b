//! The list of templates, with what the chosen one does and its key.

use eframe::egui::{Align, AtomExt, Button, Label, Layout, RichText, ScrollArea, Sense, Ui, vec2};

use crate::editing::template::Mode;
use crate::editing::templates::Named;
use crate::i18n::tr;
use crate::metadata::summary;
use crate::settings::{Captioning, Settings};
use crate::standard::Prop;
use crate::ui::features::batch::{BatchDialog, Source};
use crate::ui::model::action::{Action, EditingAction, FilePurpose, FileRequest};
use crate::ui::model::bulk_editor::mode_label;
use crate::ui::model::command::Command;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::editing_command::{EditingCommand, TEMPLATE_KEYS};
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, DropDown};

const LIST_WIDTH: f32 = 240.0;

#[derive(Default)]
pub struct TemplateList {
    chosen: usize,
    /// The names as of the last frame.
    known: Vec<String>,
    /// The unconfirmed fields of stationery that the user has ticked.
    ticked: Vec<Prop>,
}

fn key_of(settings: &Captioning, name: &str) -> Option<u8> {
    settings
        .template_keys
        .iter()
        .find(|(_, bound)| bound.to_lowercase() == name.to_lowercase())
        .map(|(number, _)| *number)
}

fn key_text(ui: &Ui, number: u8) -> String {
    let command = Command::Editing(EditingCommand::Template(number));
    Some(command.shortcut_text(ui.ctx())).filter(|keys| !keys.is_empty()).unwrap_or_else(|| command.label())
}

fn key_menu(ui: &mut Ui, named: &Named, settings: &mut Captioning) {
    let before = key_of(settings, &named.name);
    let none = tr!("templates-no-key");
    let mut key = before;
    let combo = widgets::combo("key", before.map_or(none.clone(), |number| key_text(ui, number))).drop_down(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.selectable_value(&mut key, None, none);
        for number in TEMPLATE_KEYS {
            let holder = settings.template_keys.get(&number).map(|name| format!("  ({name})")).unwrap_or_default();
            ui.selectable_value(&mut key, Some(number), key_text(ui, number) + &holder);
        }
    });
    combo.response.accessible_name(tr!("templates-key"));
    if key != before {
        settings.template_keys.retain(|number, _| Some(*number) != before);
        settings.template_keys.extend(key.map(|number| (number, named.name.clone())));
    }
}

/// Stationery does not always say which of its fields are ticked, and a field that may not be is never applied unasked.
fn unconfirmed_fields(ui: &mut Ui, named: &Named, ticked: &mut Vec<Prop>, actions: &mut Vec<Action>) {
    let unconfirmed = &named.template.left_out.unconfirmed;
    ticked.retain(|property| unconfirmed.contains_key(property));
    let Some(file) = named.file.as_ref().filter(|_| !unconfirmed.is_empty()) else { return };
    widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("stationery-unconfirmed"));
    for (property, entry) in unconfirmed {
        let value = entry.value.as_ref().map(|value| summary(property, value)).unwrap_or_default();
        if ui.checkbox(&mut ticked.contains(property), format!("{}: {value}", property.label())).changed() {
            widgets::toggle(ticked, *property);
        }
    }
    if ui.add_enabled(!ticked.is_empty(), Button::new(tr!("stationery-confirm"))).clicked() {
        actions.push(Action::Editing(EditingAction::ConfirmStationery(file.clone(), std::mem::take(ticked))));
    }
    ui.separator();
}

fn contents(ui: &mut Ui, named: &Named) {
    if let Err(error) = named.template.check() {
        widgets::note(ui, Icon::Error, palette(ui).error, &error.to_string());
    }
    ui.spacing_mut().item_spacing.y = 1.0;
    for (property, entry) in named.template.active() {
        ui.label(
            RichText::new(format!("{}  ·  {}", property.label(), mode_label(property, entry.mode))).small().weak(),
        );
        let value = entry.value.iter().filter(|_| entry.mode != Mode::Clear);
        for value in value {
            ui.add(Label::new(summary(property, value)).wrap());
        }
        ui.add_space(6.0);
    }
}

fn chosen_buttons(
    ui: &mut Ui,
    context: &ViewContext,
    named: &Named,
    is_asked: bool,
    settings: &mut Captioning,
    actions: &mut Vec<Action>,
) {
    let has_pictures = context.library.count() > 0;
    let apply = ui.add_enabled_ui(has_pictures, |ui| widgets::default_button(ui, &tr!("templates-apply"))).inner;
    if has_pictures && (apply.clicked() || is_asked) {
        let dialog = BatchDialog::new(Source::Template { named: named.clone(), appends: false });
        actions.push(Action::open(dialog));
    }
    if ui.button(tr!("templates-edit")).clicked() {
        actions.push(Action::Editing(EditingAction::EditTemplate(named.name.clone())));
        ui.close();
    }
    key_menu(ui, named, settings);
    if let Some(file) = &named.file {
        let remove = ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.button(tr!("templates-remove")));
        if remove.inner.clicked() {
            actions.push(Action::Editing(EditingAction::RemoveTemplate(file.clone())));
        }
    }
}

impl Dialog for TemplateList {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(tr!("templates-title"))
    }

    fn placement(&self) -> Placement {
        Placement::LIST
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        let settings = &mut settings.captioning;
        let all = &context.templates_and_codes.templates.all;
        let mut is_asked = false;
        let added = all.iter().position(|named| !self.known.is_empty() && !self.known.contains(&named.name));
        self.chosen = added.unwrap_or(self.chosen);
        self.known = all.iter().map(|named| named.name.clone()).collect();
        let has_moved = widgets::step_through(ui, &mut self.chosen, all.len()) || added.is_some();
        let height = (ui.ctx().content_rect().height() - 280.0).clamp(100.0, 320.0);
        let scrolled = |salt| {
            ScrollArea::vertical().id_salt(salt).max_height(height).min_scrolled_height(height).auto_shrink(false)
        };
        ui.horizontal_top(|ui| {
            ui.allocate_ui_with_layout(vec2(LIST_WIDTH, height), Layout::top_down(Align::Min), |ui| {
                scrolled("list").show(ui, |ui| {
                    ui.spacing_mut().item_spacing.y = 0.0;
                    for (index, named) in all.iter().enumerate() {
                        let key = key_of(settings, &named.name).map(|number| key_text(ui, number)).unwrap_or_default();
                        let row = Button::selectable(index == self.chosen, named.name.as_str().atom_shrink(true))
                            .right_text(RichText::new(key).weak());
                        let row = ui
                            .add(row.truncate().sense(Sense::CLICK).min_size(vec2(LIST_WIDTH - 8.0, 26.0)))
                            .accessible_name(&named.name);
                        if has_moved && index == self.chosen {
                            row.scroll_to_me(None);
                        }
                        self.chosen = if row.clicked() { index } else { self.chosen };
                        is_asked |= row.double_clicked();
                    }
                });
            });
            ui.vertical(|ui| {
                scrolled("contents").show(ui, |ui| {
                    if let Some(named) = all.get(self.chosen) {
                        unconfirmed_fields(ui, named, &mut self.ticked, actions);
                        contents(ui, named);
                    }
                })
            });
        });
        let errors = context.templates_and_codes.templates.errors.iter().take(3);
        for error in errors {
            widgets::note(ui, Icon::Warning, palette(ui).warning, &error.to_string());
        }
        if let Some(named) = all.get(self.chosen) {
            ui.horizontal(|ui| chosen_buttons(ui, context, named, is_asked, settings, actions));
        }
        ui.separator();
        ui.horizontal_wrapped(|ui| {
            for command in [EditingCommand::NewTemplate, EditingCommand::TemplateFromPicture].map(Command::Editing) {
                if ui.add_enabled(context.available.contains(&command), Button::new(command.label())).clicked() {
                    actions.push(Action::Run(command));
                    ui.close();
                }
            }
            let add = ui.button(tr!("templates-add")).on_hover_text(tr!("templates-add-title"));
            if add.clicked() {
                actions.push(Action::Choose(FileRequest::Files(FilePurpose::Templates)));
            }
        });
        ui.horizontal(|ui| {
            if ui.link(tr!("templates-folder")).clicked() {
                actions.push(Action::Choose(FileRequest::Files(FilePurpose::TemplatesFolder)));
            }
            if settings.templates_folder.is_some() && ui.link(tr!("templates-own-folder")).clicked() {
                settings.templates_folder = None;
            }
            ui.add(
                Label::new(
                    RichText::new(context.templates_and_codes.templates_folder.display().to_string()).small().weak(),
                )
                .truncate(),
            );
        });
    }
}
