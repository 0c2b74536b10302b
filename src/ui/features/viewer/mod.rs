//! The current picture: fitted, zoomed and panned.

use eframe::egui::{
    Align, Button, Context, CursorIcon, Id, Image, Label, Layout, Pos2, Rect, RichText, Sense, Ui, Vec2, vec2,
};

use crate::i18n::tr;
use crate::library::file_name;
use crate::ui::features::regions::{RegionEditor, View};
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::editing_command::Mark;
use crate::ui::model::images::WantedSizes;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

const MARGIN: f32 = 14.0;
/// Zooms are screen pixels for each pixel of the picture.
const MAX_ZOOM: f32 = 16.0;
/// A small picture is enlarged only this much to fit.
const MAX_FIT: f32 = 3.0;

#[derive(Default)]
pub struct Viewer {
    /// Nothing while the picture is fitted.
    zoom: Option<f32>,
    /// From the viewer's centre to the picture's, in points.
    pan: Vec2,
    fit: f32,
    area: Option<Rect>,
}

impl Viewer {
    pub fn fit(&mut self) {
        self.zoom = None;
        self.pan = Vec2::ZERO;
    }

    fn zoom(&self) -> f32 {
        self.zoom.unwrap_or(self.fit)
    }

    /// The spot of the picture at `anchor`, or at the centre, stays where it is.
    fn zoom_to(&mut self, zoom: f32, anchor: Option<Pos2>) {
        let Some(area) = self.area else { return };
        let zoom = zoom.min(MAX_ZOOM).max(self.fit.min(1.0));
        let anchor = anchor.filter(|at| area.contains(*at)).map_or(Vec2::ZERO, |at| at - area.center());
        self.pan = anchor + (self.pan - anchor) * zoom / self.zoom();
        self.zoom = (zoom != self.fit).then_some(zoom);
    }

    pub fn step_zoom(&mut self, factor: f32) {
        self.zoom_to(self.zoom() * factor, None);
    }

    pub fn toggle_actual_size(&mut self, ctx: &Context) {
        if self.zoom.is_some() { self.fit() } else { self.zoom_to(1.0, ctx.pointer_hover_pos()) }
    }

    /// `is_editing` is whether the Regions tab is open.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        context: &ViewContext,
        regions: &mut RegionEditor,
        is_editing: bool,
        actions: &mut Vec<Action>,
    ) -> WantedSizes {
        let area = ui.available_rect_before_wrap();
        let pixels_per_point = ui.pixels_per_point();
        let mut wanted_sizes =
            WantedSizes { edge: area.size().max_elem() * pixels_per_point, ..WantedSizes::default() };
        let Some(path) = context.library.current_path() else { return wanted_sizes };
        let Some(picture) = context.images.best(path) else {
            let words = context.images.error(path).map(|error| tr!("viewer-cannot-show", reason = error.to_string()));
            widgets::empty_state(ui, area, &words.unwrap_or_else(|| tr!("viewer-loading")));
            return wanted_sizes;
        };
        let room = (area.size() - Vec2::splat(2.0 * MARGIN)).max(Vec2::splat(1.0));
        self.area = Some(area);
        self.fit = (room * pixels_per_point / picture.size).min_elem().min(MAX_FIT);

        let response = ui.interact(area, Id::unique("viewer"), Sense::CLICK | Sense::DRAG);
        if response.hovered() {
            let factor = ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 200.0).exp());
            if factor != 1.0 {
                self.zoom_to(self.zoom() * factor, response.hover_pos());
            }
        }
        let size = picture.size * self.zoom() / pixels_per_point;
        let slack = ((size - room) / 2.0).max(Vec2::ZERO);
        let place = |pan: Vec2| Rect::from_center_size(area.center() + pan.clamp(-slack, slack), size);
        let overlay = context
            .subject
            .and_then(|current| Some((current, current.frame?)))
            .filter(|_| context.settings.regions_shown);
        let is_taken = overlay.is_some_and(|(current, frame)| {
            let view = View { rect: place(self.pan), frame };
            if is_editing {
                regions.interact(ui, &response, view, current, actions)
            } else {
                regions.browse(&response, view, current, actions)
            }
        });
        if !is_taken {
            self.pan += response.drag_delta();
            if response.double_clicked() {
                actions.push(Action::Run(Command::ToggleActualSize));
            }
            if slack != Vec2::ZERO && response.hovered() {
                ui.set_cursor_icon(if response.dragged() { CursorIcon::Grabbing } else { CursorIcon::Grab });
            }
        }
        self.pan = self.pan.clamp(-slack, slack);
        ui.set_clip_rect(area);
        Image::new(&picture.texture).paint_at(ui, place(self.pan));
        if let Some((current, frame)) = overlay {
            let view = View { rect: place(self.pan), frame };
            regions.paint(ui, current, view, area, is_editing);
            regions.name_box(ui, context, current, view, area, actions);
        }
        wanted_sizes.full_size = size.max_elem() * pixels_per_point > wanted_sizes.edge;
        wanted_sizes
    }

    /// The row under the picture.
    pub fn bar(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let Some(path) = context.library.current_path() else { return };
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            context.command_icon(ui, Icon::Left, Command::Previous, actions);
            context.command_icon(ui, Icon::Right, Command::Next, actions);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                context.command_icon(ui, Icon::Plus, Command::ZoomIn, actions);
                let words =
                    self.zoom.map_or_else(|| tr!("viewer-fit"), |zoom| tr!("percent", number = (zoom * 100.0).round()));
                let button = Button::new(words).frame_when_inactive(false).min_size(vec2(58.0, 0.0));
                if ui
                    .add_sized(vec2(58.0, 24.0), button)
                    .on_hover_text(Command::ToggleActualSize.hint(ui.ctx()))
                    .clicked()
                {
                    actions.push(Action::Run(Command::ToggleActualSize));
                }
                context.command_icon(ui, Icon::Minus, Command::ZoomOut, actions);
                ui.add_space(10.0);
                if let Some(current) = context.current.filter(|_| ui.available_width() > 140.0)
                    && let (_, Some(stars)) = widgets::stars(
                        ui,
                        Id::unique("picture stars"),
                        f64::from(context.marks(&current.photo).stars),
                        &tr!("stars-name"),
                    )
                {
                    actions.push(Action::Run(Command::Mark(Mark::Stars(stars as i8))));
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add_space(6.0);
                    let raw = context.library.raw_of(path).and_then(|raw| raw.extension());
                    let raw = raw.map(|extension| format!(" + {}", extension.display())).unwrap_or_default();
                    ui.add(Label::new(file_name(path) + &raw).truncate());
                    if let Some(picture) = context.images.best(path).filter(|_| ui.available_width() > 100.0) {
                        ui.add_space(8.0);
                        ui.label(RichText::new(format!("{} × {}", picture.size.x, picture.size.y)).weak());
                    }
                });
            });
        });
    }
}
