//! The Regions tab: the list, and the form of the selected region.

use eframe::egui::{
    Align, Button, Color32, Frame, Image, Label, Layout, Margin, Rect, RichText, Role, ScrollArea, Sense, Ui,
    UiBuilder, Vec2, WidgetInfo, pos2, vec2,
};

use super::RegionEditor;
use crate::i18n::tr;
use crate::region::{self, BoundaryError, Bounds, Point, Region, Shape};
use crate::ui::features::form::{Form, FormState};
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::region_command::RegionCommand;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{PADDING, RADIUS, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

const ROW: f32 = 44.0;
const PREVIEW_HEIGHT: f32 = 150.0;

/// Paints the part of the picture within a shape's bounds, fitted into `place`.
fn paint_cutting(ui: &Ui, context: &ViewContext, current: &FormModel, shape: &Shape, place: Rect) {
    let Some((picture, frame)) = context.images.best(&current.photo.path).zip(current.frame) else { return };
    // A point or a line is shown with its surroundings.
    let least = if matches!(shape.vertices().len(), 1 | 2) { frame.size().x.min(frame.size().y) * 0.1 } else { 0.0 };
    let wanted = Bounds::around(shape.bounds().centre(), shape.bounds().size().zip(Point::new(least, least), f64::max));
    let [min, max] =
        [wanted.min, wanted.max].map(|corner| corner.inside(frame.size()).zip(frame.size(), |at, side| at / side));
    let part = Rect::from_min_max(pos2(min.x as f32, min.y as f32), pos2(max.x as f32, max.y as f32));
    if part.is_positive() {
        let size = part.size() * picture.size;
        let fitted = Rect::from_center_size(place.center(), size * (place.size() / size).min_elem());
        let radius = if matches!(shape, Shape::Circle { .. }) { u8::MAX } else { 2 };
        Image::new(&picture.texture).uv(part).corner_radius(radius).paint_at(ui, fitted);
    }
}

fn command_button(
    ui: &mut Ui,
    context: &ViewContext,
    label: String,
    command: RegionCommand,
    actions: &mut Vec<Action>,
) {
    let command = Command::Region(command);
    let button = ui.add_enabled(context.available.contains(&command), Button::new(label));
    if button.on_hover_text(command.hint(ui.ctx())).on_disabled_hover_text(tr!("regions-name-first")).clicked() {
        actions.push(Action::Run(command));
    }
}

impl RegionEditor {
    pub fn tab(
        &mut self,
        ui: &mut Ui,
        context: &ViewContext,
        current: &FormModel,
        form: &mut FormState,
        actions: &mut Vec<Action>,
    ) {
        let sides = Frame::new().inner_margin(Margin::symmetric(PADDING, 2));
        if current.frame.is_none() {
            form.lose_focus();
            return widgets::empty_state(ui, ui.available_rect_before_wrap(), &tr!("regions-no-size"));
        }
        self.selected.take_if(|index| *index >= current.regions.len());
        ui.ctx().allow_widget_id_changes_in(ui.max_rect());
        sides.show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                command_button(ui, context, tr!("regions-add"), RegionCommand::Add, actions);
                command_button(ui, context, tr!("regions-to-caption"), RegionCommand::NamesToCaption, actions);
                command_button(ui, context, tr!("regions-to-person-shown"), RegionCommand::NamesToPersonShown, actions);
            });
            importable(ui, context, current, actions);
            self.list(ui, context, current, actions);
        });
        let Some(index) = self.selected else {
            form.lose_focus();
            if current.regions.is_empty() {
                widgets::empty_state(ui, ui.available_rect_before_wrap(), &tr!("regions-empty"));
            }
            return;
        };
        ui.separator();
        ScrollArea::vertical().id_salt("region form").auto_shrink(false).show(ui, |ui| {
            sides.show(ui, |ui| self.details(ui, context, current, index, form, actions));
            ui.add_space(f32::from(PADDING));
        });
    }

    fn list(&mut self, ui: &mut Ui, context: &ViewContext, current: &FormModel, actions: &mut Vec<Action>) {
        let height =
            if self.selected.is_some() { (ui.available_height() * 0.36).max(ROW * 2.0) } else { ui.available_height() };
        let before = self.hovered_in_list.take();
        ui.spacing_mut().item_spacing.y = 0.0;
        ScrollArea::vertical().id_salt("regions").max_height(height).auto_shrink([false, true]).show_rows(
            ui,
            ROW,
            current.regions.len(),
            |ui, rows| {
                if let Some(index) = self.selected.filter(|_| std::mem::take(&mut self.scroll_to_selected)) {
                    let top = ui.cursor().top() + (index as f32 - rows.start as f32) * ROW;
                    ui.scroll_to_rect(Rect::from_min_size(pos2(ui.cursor().left(), top), Vec2::splat(ROW)), None);
                }
                for index in rows {
                    self.row(ui, context, current, index, actions);
                }
            },
        );
        if before != self.hovered_in_list {
            ui.ctx().request_repaint();
        }
    }

    fn row(
        &mut self,
        ui: &mut Ui,
        context: &ViewContext,
        current: &FormModel,
        index: usize,
        actions: &mut Vec<Action>,
    ) {
        let region = &current.regions[index];
        let palette = palette(ui);
        let is_selected = self.selected == Some(index);
        let name = if region.name.is_empty() { tr!("region-unnamed", number = index + 1) } else { region.name.clone() };
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW), Sense::hover());
        let response = ui.interact(rect, eframe::egui::Id::unique(("region row", index)), Sense::click());
        response.widget_info(|| WidgetInfo::selected(Role::ListBoxOption, true, is_selected, &name));
        if response.contains_pointer() || response.has_focus() {
            self.hovered_in_list = Some(index);
        }
        let is_hovered = [self.hovered_in_list, self.hovered_on_picture].contains(&Some(index));
        let fill = if is_selected {
            palette.selection
        } else if is_hovered {
            palette.hover
        } else {
            Color32::TRANSPARENT
        };
        ui.painter().rect_filled(rect.shrink2(vec2(0.0, 1.0)), RADIUS, fill);
        if response.has_focus() {
            widgets::focus_ring(ui, rect);
        }
        if response.gained_focus() {
            ui.scroll_to_rect(rect.expand(ROW), None);
        }
        if response.clicked() {
            // With the keyboard given back, the arrows nudge.
            response.surrender_focus();
            self.select(Some(index));
            ui.ctx().request_repaint();
        }
        let thumbnail = Rect::from_min_size(rect.min + vec2(4.0, 4.0), vec2(48.0, ROW - 8.0));
        match if is_selected { self.selected_shape(current) } else { region.shape.as_ref() }
            .filter(|_| region.fault != Some(BoundaryError::Outside))
        {
            Some(shape) => paint_cutting(ui, context, current, shape, thumbnail),
            None => Icon::Warning.paint(ui.painter(), thumbnail.center(), palette.warning),
        }
        let mut ui = ui.new_child(
            UiBuilder::new()
                .id_salt(index)
                .max_rect(rect.with_min_x(thumbnail.right() + 8.0).shrink(4.0))
                .layout(Layout::right_to_left(Align::Center)),
        );
        if is_selected {
            ui.spacing_mut().item_spacing.x = 0.0;
            context.command_icon(&mut ui, Icon::Close, Command::Region(RegionCommand::Delete), actions);
            context.command_icon(&mut ui, Icon::Duplicate, Command::Region(RegionCommand::Duplicate), actions);
        }
        ui.with_layout(Layout::top_down(Align::Min), |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.add_space(1.0);
            ui.add(Label::new(RichText::new(name).color(palette.strong)).truncate().show_tooltip_when_elided(false));
            let (words, colour) = match problem(current, index) {
                Some(problem) => (format!("⚠ {problem}"), if is_selected { palette.text } else { palette.warning }),
                None => (kind(region), if is_selected { palette.text } else { palette.subdued }),
            };
            ui.add(Label::new(RichText::new(words).small().color(colour)).truncate().show_tooltip_when_elided(false));
        });
    }

    fn details(
        &self,
        ui: &mut Ui,
        context: &ViewContext,
        current: &FormModel,
        index: usize,
        form: &mut FormState,
        actions: &mut Vec<Action>,
    ) {
        let region = &current.regions[index];
        if let Some(shape) = self.selected_shape(current).filter(|_| region.is_crop) {
            let (place, _) = ui.allocate_exact_size(vec2(ui.available_width(), PREVIEW_HEIGHT), Sense::hover());
            paint_cutting(ui, context, current, shape, place);
            let size = shape.bounds().size();
            ui.vertical_centered(|ui| {
                ui.label(
                    RichText::new(tr!("crop-size", width = size.x.round(), height = size.y.round())).small().weak(),
                )
            });
        }
        Form::show(ui, context, current, form, "", actions, |form, ui| {
            let boundary = region::member_path(index, "regionBoundary");
            form.members(ui, &region::path(index), &[boundary.property()]);
            widgets::section(ui, &boundary.property().label());
            region
                .fault
                .into_iter()
                .for_each(|fault| widgets::note(ui, Icon::Warning, palette(ui).warning, &fault.to_string()));
            if current.frame.is_some_and(|frame| frame.orientation != 1) {
                ui.label(RichText::new(tr!("regions-turned")).small().weak());
            }
            form.members(ui, &boundary, &[]);
        });
    }
}

/// The first thing that validation finds in its boundary, else its place, else anything that would stop a save.
fn problem(current: &FormModel, index: usize) -> Option<String> {
    let path = region::path(index);
    let boundary = region::member_path(index, "regionBoundary");
    let worded = |found: &crate::metadata::Problem| format!("{} — {}", found.path.property().label(), found.kind);
    let mut within = current.problems.iter().filter(|found| found.path.is_within(&path));
    let in_boundary = within.clone().find(|found| found.path.is_within(&boundary)).map(worded);
    let is_grave = |found: &&crate::metadata::Problem| {
        found.severity == crate::metadata::Severity::Error || found.path.property().name == "rId"
    };
    in_boundary
        .or(current.regions[index].fault.map(|fault| fault.to_string()))
        .or_else(|| within.find(is_grave).map(worded))
}

fn kind(region: &Region) -> String {
    let shape = match &region.shape {
        Some(Shape::Rectangle(_)) => tr!("shape-is-rectangle"),
        Some(Shape::Circle { .. }) => tr!("shape-is-circle"),
        Some(Shape::Polygon(vertices)) => tr!("shape-is-polygon", vertices = vertices.len()),
        None => String::new(),
    };
    if region.kind.is_empty() { shape } else { format!("{shape}  ·  {}", region.kind) }
}

fn importable(ui: &mut Ui, context: &ViewContext, current: &FormModel, actions: &mut Vec<Action>) {
    if current.importable.is_empty() {
        return;
    }
    let mut schemas: Vec<&str> = current.importable.iter().map(|import| import.schema.name()).collect();
    schemas.dedup();
    widgets::input_frame(ui).fill(palette(ui).card).inner_margin(8).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                command_button(ui, context, tr!("regions-import"), RegionCommand::Import, actions);
                let words = tr!("regions-foreign", count = current.importable.len(), schemas = schemas.join(", "));
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(Label::new(words).truncate()));
            });
        });
        if current.importable.iter().any(|import| import.may_be_misplaced) {
            widgets::note(ui, Icon::Warning, palette(ui).warning, &tr!("regions-misplaced"));
        }
    });
}
