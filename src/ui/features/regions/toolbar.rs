//! The tools above the picture.

use eframe::egui::{Align, Label, Layout, Popup, RichText, Ui};

use super::RegionEditor;
use super::gesture::Gesture;
use crate::i18n::tr;
use crate::region::Crop;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::region_command::{RegionCommand, Tool};
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

impl RegionEditor {
    pub fn toolbar(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let mut toggle = |ui: &mut Ui, icon, is_on, command| {
            if widgets::icon_toggle(ui, icon, is_on, &Command::Region(command).hint(ui.ctx())).clicked() {
                actions.push(Action::Run(Command::Region(command)));
            }
        };
        let crop = ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            for tool in Tool::ALL {
                toggle(ui, tool.icon(), tool == self.tool, RegionCommand::Use(tool));
            }
            ui.separator();
            let crop = widgets::flat_button(ui, Icon::Crop, tr!("toolbar-crop"), palette(ui).text, widgets::Flat::Snug);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                toggle(ui, Icon::Eye, context.settings.regions_shown, RegionCommand::ToggleOverlay);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add_space(8.0);
                    ui.add(Label::new(RichText::new(self.hint(context)).small().weak()).truncate());
                });
            });
            crop
        });
        Popup::menu(&crop.inner).show(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for command in Crop::ALL.map(|crop| Command::Region(RegionCommand::AddCrop(crop))) {
                if ui.button(command.label()).clicked() {
                    actions.push(Action::Run(command));
                    ui.close();
                }
            }
        });
    }

    /// What can be done next.
    fn hint(&self, context: &ViewContext) -> String {
        let shape = context.current.and_then(|current| self.selected_shape(current));
        match (&self.gesture, shape, self.tool) {
            _ if !context.settings.regions_shown => tr!("hint-hidden"),
            _ if self.naming.is_some() => tr!("hint-naming"),
            (Some(Gesture::Vertices(_)), ..) => tr!("hint-polygon-open"),
            (Some(_), ..) => tr!("hint-dragging"),
            (None, Some(shape), _) if shape.vertices().len() > 1 => tr!("hint-vertices"),
            (None, Some(_), _) => tr!("hint-selected"),
            (None, None, Tool::Select) => tr!("hint-select"),
            (None, None, Tool::Polygon) => tr!("hint-polygon"),
            (None, None, Tool::Point) => tr!("hint-point"),
            (None, None, _) => tr!("hint-draw"),
        }
    }
}
