//! The manual and the About window.

mod manual;
mod markdown;

use eframe::egui::Ui;

use crate::i18n::tr;
use crate::settings::Settings;
use crate::ui::model::action::Action;
use crate::ui::model::dialog::Dialog;
use crate::ui::model::view_context::ViewContext;

pub use manual::Manual;

pub struct About;

impl Dialog for About {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(tr!("app-name"))
    }

    fn show(&mut self, ui: &mut Ui, _: &ViewContext, _: &mut Settings, _: &mut Vec<Action>) {
        ui.label(tr!("about-version", version = env!("CARGO_PKG_VERSION")));
        ui.weak(tr!("about-credits"));
    }
}
