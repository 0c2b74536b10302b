//! The question about unsaved edits when the window closes.

use eframe::egui::{Label, Ui};

use crate::i18n::tr;
use crate::library::file_name;
use crate::settings::Settings;
use crate::ui::model::action::{Action, Quitting};
use crate::ui::model::dialog::Dialog;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;

pub struct QuitDialog;

const NAMED_PICTURES: usize = 12;

impl Dialog for QuitDialog {
    fn title(&self, context: &ViewContext) -> Option<String> {
        Some(tr!("quit-title", count = context.drafts.unsaved().len()))
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, _: &mut Settings, actions: &mut Vec<Action>) {
        let failed = context.saving.failures.len();
        if failed > 0 {
            ui.colored_label(ui.visuals().error_fg_color, tr!("quit-failed", count = failed));
        }
        let arriving = context.saving.waiting_for_arrival();
        if arriving > 0 {
            ui.colored_label(ui.visuals().warn_fg_color, tr!("status-arriving", count = arriving));
        }
        let names: Vec<String> =
            context.drafts.unsaved().iter().take(NAMED_PICTURES).map(|picture| file_name(picture)).collect();
        ui.add(Label::new(names.join(", ")).truncate());
        ui.weak(tr!("quit-words"));
        ui.add_space(10.0);
        ui.horizontal(|ui| {
            let answers = [
                (widgets::default_button(ui, &tr!("quit-save")), Quitting::Save),
                (ui.button(tr!("quit-keep")), Quitting::KeepDrafts),
                (ui.button(tr!("quit-discard")), Quitting::Discard),
            ];
            if let Some((_, answer)) = answers.into_iter().find(|(button, _)| button.clicked()) {
                actions.push(Action::Quit(answer));
                ui.close();
            }
            if ui.button(tr!("cancel")).clicked() {
                ui.close();
            }
        });
    }
}
