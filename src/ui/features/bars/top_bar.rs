//! The menus, the views, the folder's name and the main buttons.

use eframe::egui::{Align, Button, Label, Layout, MenuBar, RichText, Ui, vec2};

use crate::i18n::tr;
use crate::library::file_name;
use crate::settings::View;
use crate::ui::model::action::{Action, DraftAction};
use crate::ui::model::command::{Command, menus};
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub fn show(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let style = ui.style().clone();
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding = vec2(8.0, 2.0);
        for menu in menus() {
            ui.menu_button(menu.title, |ui| context.menu(ui, &menu.groups, actions));
        }
        ui.set_style(style);
        ui.add_space(12.0);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            save_button(ui, context, actions);
            context.command_icon(ui, Icon::Search, Command::Palette, actions);
            let Some(listing) = &context.library.listing else { return };
            for command in [Command::Export, Command::Check, Command::Templates] {
                // They are in the menus too, so a narrow window does without them.
                if ui.available_width() > 220.0 + widgets::text_width(ui, &command.label()) {
                    context.command_button(ui, command, actions);
                }
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                for (view, icon) in
                    [(View::Sheet, Icon::Grid), (View::Table, Icon::Table), (View::Picture, Icon::Picture)]
                {
                    let command = Command::ShowView(view);
                    let is_on = context.settings.sheet.view == view;
                    let toggle = widgets::icon_toggle(ui, icon, is_on, &command.hint(ui.ctx()));
                    if toggle.clicked() {
                        actions.push(Action::Run(command));
                    }
                }
                ui.add_space(12.0);
                let hint = Command::ToggleFolders.hint(ui.ctx());
                if widgets::icon_toggle(ui, Icon::Sidebar, context.settings.layout.folders_shown, &hint).clicked() {
                    actions.push(Action::Run(Command::ToggleFolders));
                }
                let name = Label::new(RichText::new(file_name(&listing.folder)).weak()).truncate();
                ui.add(name).on_hover_text(listing.folder.display().to_string());
            });
        });
    });
}

fn save_button(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    match context.drafts.unsaved().len() {
        0 if context.library.listing.is_none() => {}
        0 => drop(ui.add_enabled(false, Button::new(tr!("save"))).on_disabled_hover_text(tr!("nothing-to-save"))),
        count => {
            let button = widgets::primary_button(ui, &tr!("save-count", count = count));
            if button.on_hover_text(Command::SaveAll.hint(ui.ctx())).clicked() {
                let pictures = context.drafts.unsaved().iter().cloned().collect();
                // While a template is open, the command saves that and not the pictures.
                let has_template = context.drafts.template().is_some();
                actions.push(if has_template {
                    Action::Draft(DraftAction::SavePictures(pictures))
                } else {
                    Action::Run(Command::SaveAll)
                });
            }
        }
    }
}
