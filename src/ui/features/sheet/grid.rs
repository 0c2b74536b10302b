//! Thumbnails in rows, and in one row under the picture.

use eframe::egui::{Rect, ScrollArea, Ui, vec2};

use super::thumbnail::{self, CAPTION_HEIGHT, NAME_HEIGHT};
use super::{Sheet, THUMBNAIL_WIDTHS};
use crate::settings::SheetSettings;
use crate::ui::model::action::Action;
use crate::ui::model::view_context::ViewContext;

const MARGIN: f32 = 6.0;

impl Sheet {
    /// Returns the long side of a thumbnail in pixels.
    pub fn grid(
        &mut self,
        ui: &mut Ui,
        context: &ViewContext,
        settings: &mut SheetSettings,
        actions: &mut Vec<Action>,
    ) -> f32 {
        let zoom = if ui.ui_contains_pointer() { ui.input(|input| input.zoom_delta()) } else { 1.0 };
        settings.thumbnail_width =
            (settings.thumbnail_width * zoom).clamp(*THUMBNAIL_WIDTHS.start(), *THUMBNAIL_WIDTHS.end());
        let room = ui.available_width() - 2.0 * MARGIN;
        let count = context.library.count();
        let per_row = ((room / settings.thumbnail_width).round() as usize).max(1);
        self.follow |= std::mem::replace(&mut self.per_row, per_row) != per_row;
        let width = (room / per_row as f32).floor();
        let step = vec2(width, (width * 0.7 + NAME_HEIGHT + CAPTION_HEIGHT).round());
        ScrollArea::vertical().id_salt("sheet").auto_shrink(false).show_viewport(ui, |ui, view| {
            let origin = ui.max_rect().min + vec2(MARGIN, MARGIN);
            ui.set_min_height(step.y * count.div_ceil(per_row) as f32 + 2.0 * MARGIN);
            ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
            let cell = |place: usize| {
                Rect::from_min_size(origin + step * vec2((place % per_row) as f32, (place / per_row) as f32), step)
            };
            self.scroll_to_current(ui, cell(context.library.index()));
            let first_of_row = |y: f32| ((y / step.y).max(0.0) as usize * per_row).min(count);
            self.visible = first_of_row(view.top() - MARGIN)..first_of_row(view.bottom() + 2.0 * step.y);
            for place in self.visible().filter(|place| ui.is_rect_visible(cell(*place))) {
                thumbnail::show(ui, context, place, cell(place).shrink(3.0), true, actions);
            }
        });
        (width - 16.0) * ui.pixels_per_point()
    }

    pub fn filmstrip(&mut self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let count = context.library.count();
        let height = ui.available_height();
        let step = (height - NAME_HEIGHT) * 1.3;
        ui.style_mut().always_scroll_the_only_direction = true;
        ScrollArea::horizontal().auto_shrink(false).show_viewport(ui, |ui, view| {
            let origin = ui.max_rect().min;
            ui.set_min_size(vec2(step * count as f32 + 8.0, height));
            ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
            let cell = |place: usize| {
                Rect::from_min_size(origin + vec2(4.0 + step * place as f32, 0.0), vec2(step, height))
                    .shrink2(vec2(2.0, 6.0))
            };
            self.scroll_to_current(ui, cell(context.library.index()).expand2(vec2(step, 0.0)));
            let place_at = |x: f32| ((x / step).max(0.0) as usize).min(count);
            self.visible = place_at(view.left() - step)..place_at(view.right() + 2.0 * step);
            for place in self.visible() {
                thumbnail::show(ui, context, place, cell(place), false, actions);
            }
        });
    }
}
