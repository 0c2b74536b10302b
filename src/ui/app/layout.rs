//! Lays out the window's panels.

use eframe::egui::{CentralPanel, Frame, Margin, Panel, Ui};

use super::App;
use crate::settings::View;
use crate::ui::features::banners;
use crate::ui::features::bars::{status_bar, top_bar};
use crate::ui::features::folders::start;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::images::WantedSizes;
use crate::ui::model::tab::Tab;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{PADDING, palette};

impl App {
    pub fn draw(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) -> WantedSizes {
        let available: Vec<Command> = Command::all().filter(|command| self.can(*command)).collect();
        let shows_forms = self.shows_forms();
        let context = ViewContext::new(&self.model, &available);
        // Views change this copy, which takes the settings' place once they are all drawn.
        let mut settings = self.model.settings.clone();
        let palette = palette(ui);
        let mut wanted_sizes = WantedSizes::default();
        let view = settings.sheet.view;
        let bar = Frame::new().fill(palette.bar).inner_margin(Margin::symmetric(PADDING / 2, 4));
        let plain = Frame::new().fill(palette.panel);
        let tools = bar.fill(palette.panel);
        Panel::top("menu").frame(bar).show(ui, |ui| top_bar::show(ui, &context, actions));
        let help = self.inspector.help().filter(|_| context.subject.is_some());
        Panel::bottom("status")
            .frame(bar.inner_margin(Margin::symmetric(PADDING, 1)))
            .show(ui, |ui| status_bar::show(ui, &context, help, actions));

        let width = ui.available_width();
        let layout = &mut settings.layout;
        let has_pictures = !self.model.library.pictures().is_empty();
        if self.model.library.listing.is_some() && layout.folders_shown {
            let panel = Panel::left("folders").default_size(layout.folders_width).frame(plain.inner_margin(10));
            let panel = panel.size_range(140.0..=(width / 4.0).max(140.0));
            layout.folders_width = panel.show(ui, |ui| self.folders.show(ui, &context, actions)).response.rect.width();
        }
        if shows_forms {
            let panel = Panel::right("inspector").default_size(layout.form_width).frame(plain);
            let panel = panel.size_range(420.0..=(width * 0.6).max(420.0));
            layout.form_width = panel.show(ui, |ui| self.inspector.show(ui, &context, actions)).response.rect.width();
        }
        if has_pictures && self.problems.is_open {
            let panel = Panel::bottom("problem list").resizable(true).default_size(190.0).frame(tools);
            let panel = panel.size_range(90.0..=(ui.available_height() * 0.5).max(90.0));
            panel.show(ui, |ui| self.problems.show(ui, &context, &mut settings.delivery.profile, actions));
        }
        if has_pictures && view == View::Picture {
            // In a very low window, the picture needs the room more.
            if ui.available_height() > 300.0 {
                let panel = Panel::bottom("filmstrip").resizable(true).default_size(layout.filmstrip_height);
                let panel = panel.size_range(80.0..=220.0).frame(plain);
                layout.filmstrip_height =
                    panel.show(ui, |ui| self.sheet.filmstrip(ui, &context, actions)).response.rect.height();
            }
            Panel::bottom("picture bar").frame(tools).show(ui, |ui| self.viewer.bar(ui, &context, actions));
        }
        if has_pictures && self.sheet.shows_toolbar(&context) {
            Panel::top("sheet tools")
                .frame(tools)
                .show(ui, |ui| self.sheet.toolbar(ui, &context, &mut settings.sheet, actions));
        }
        let is_editing_regions = self.inspector.tab == Tab::Regions && context.current.is_some();
        if is_editing_regions {
            Panel::top("region tools")
                .frame(tools)
                .show(ui, |ui| self.inspector.regions.toolbar(ui, &context, actions));
        }
        banners::show(ui, &context, actions);
        let fill = if has_pictures && view == View::Picture { palette.surround } else { palette.panel };
        CentralPanel::default().frame(plain.fill(fill)).show(ui, |ui| match view {
            _ if !has_pictures => start::show(ui, &context, actions),
            _ if self.model.library.count() == 0 => self.sheet.nothing_found(ui, &context),
            View::Sheet => wanted_sizes.thumbnail = self.sheet.grid(ui, &context, &mut settings.sheet, actions),
            View::Table => self.sheet.table(ui, &context, &mut settings.sheet, &mut self.inspector.form, actions),
            View::Picture => {
                wanted_sizes = self.viewer.show(ui, &context, &mut self.inspector.regions, is_editing_regions, actions)
            }
        });
        start::drop_target(ui, &context, actions);
        self.dialogs.show(ui.ctx(), &context, &mut settings, actions);
        if settings.pair_raws != self.model.settings.pair_raws {
            actions.push(Action::Run(Command::Reload));
        }
        *self.model.settings = settings;
        wanted_sizes
    }
}
