//! The menus, the folder's name and the Save button.

use eframe::egui::{Align, Button, Label, Layout, MenuBar, RichText, Ui, vec2};

use super::Scene;
use crate::i18n::tr;
use crate::ui::command::{Command, menus};
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::look::widgets;

pub fn show(ui: &mut Ui, scene: &Scene, actions: &mut Vec<Action>) {
    let style = ui.style().clone();
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding = vec2(8.0, 2.0);
        for menu in menus() {
            ui.menu_button(menu.title, |ui| {
                ui.set_min_width(250.0);
                ui.spacing_mut().item_spacing.y = 1.0;
                ui.spacing_mut().button_padding.x = 8.0;
                for (index, group) in menu.groups.iter().enumerate() {
                    if index > 0 {
                        ui.separator();
                    }
                    for command in group {
                        let button = Button::new(command.label()).shortcut_text(command.shortcut_text(ui.ctx()));
                        if ui.add_enabled(scene.available.contains(command), button).clicked() {
                            actions.push(Action::Run(*command));
                            ui.close();
                        }
                    }
                }
            });
        }
        ui.set_style(style);
        ui.add_space(12.0);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            save_button(ui, scene, actions);
            scene.command_icon(ui, Icon::Search, Command::Palette, actions);
            let Some(listing) = &scene.library.listing else { return };
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                let hint = Command::ToggleFolders.hint(ui.ctx());
                if widgets::icon_toggle(ui, Icon::Sidebar, scene.settings.layout.folders_shown, &hint).clicked() {
                    actions.push(Action::Run(Command::ToggleFolders));
                }
                let name = Label::new(RichText::new(super::file_name(&listing.folder)).weak()).truncate();
                ui.add(name).on_hover_text(listing.folder.display().to_string());
            });
        });
    });
}

fn save_button(ui: &mut Ui, scene: &Scene, actions: &mut Vec<Action>) {
    match scene.drafts.unsaved().len() {
        0 if scene.library.listing.is_none() => {}
        0 => drop(ui.add_enabled(false, Button::new(tr!("save"))).on_disabled_hover_text(tr!("nothing-to-save"))),
        count => {
            let button = widgets::primary_button(ui, &tr!("save-count", count = count));
            if button.on_hover_text(Command::SaveAll.hint(ui.ctx())).clicked() {
                actions.push(Action::Run(Command::SaveAll));
            }
        }
    }
}
