//! A row for each picture and a column for each chosen property. A cell is edited with the forms' own control.

use eframe::egui::{
    Area, CursorIcon, Frame, Id, Key, Modifiers, Order, Popup, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind,
    TextStyle, Ui, WidgetInfo, pos2, vec2,
};

use super::{Sheet, thumbnail};
use crate::i18n::tr;
use crate::library::order::Pick;
use crate::library::sort_and_filter::{SortAndFilter, SortKey};
use crate::metadata::summary;
use crate::settings::{Settings, SheetSettings};
use crate::standard::Prop;
use crate::ui::features::form::{Form, FormState};
use crate::ui::model::action::Action;
use crate::ui::model::command::{Command, Direction};
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

const ROW: f32 = 46.0;
const HEADER: f32 = 28.0;
const NAME_WIDTH: f32 = 230.0;
const PAD: f32 = 7.0;

#[derive(Default)]
pub struct Table {
    column: usize,
    pub is_editing: bool,
    /// Set until the column has been scrolled into view.
    follow: bool,
}

/// Where things are, for one frame.
struct Geometry {
    whole: Rect,
    /// The part of it that is in view. The header and the names stay there while the rest scrolls.
    view: Rect,
    columns: Vec<(Prop, eframe::egui::Rangef)>,
}

impl Geometry {
    fn row(&self, place: usize) -> Rect {
        let top = self.whole.top() + HEADER + ROW * place as f32;
        Rect::from_x_y_ranges(self.view.x_range(), top..=top + ROW)
    }

    fn cell(&self, place: usize, column: usize) -> Option<Rect> {
        Some(Rect::from_x_y_ranges(self.columns.get(column)?.1, self.row(place).y_range()))
    }

    fn body(&self) -> Rect {
        Rect::from_min_max(self.view.min + vec2(NAME_WIDTH, HEADER), self.view.max)
    }
}

fn header_id(property: Prop) -> Id {
    Id::unique(("column", property))
}

impl Table {
    pub fn property(&self, settings: &Settings) -> Option<Prop> {
        settings.columns().get(self.column).map(|(property, _)| *property)
    }

    pub fn step_column(&mut self, forward: bool, settings: &Settings) {
        let last = settings.columns().len().saturating_sub(1);
        self.column = self.column.saturating_add_signed(if forward { 1 } else { -1 }).min(last);
        self.follow = true;
    }

    pub fn edit(&mut self, column: usize) {
        self.column = column;
        self.is_editing = true;
        self.follow = true;
    }

    fn cells(&mut self, ui: &Ui, context: &ViewContext, geometry: &Geometry, place: usize, actions: &mut Vec<Action>) {
        let (Some(path), palette) = (context.library.at(place), palette(ui)) else { return };
        let photo = context.library.photo(path);
        let painter = ui.painter().with_clip_rect(geometry.body());
        let problems = photo.map(|photo| context.problems(photo)).unwrap_or_default();
        for (column, (property, _)) in geometry.columns.iter().enumerate() {
            let Some(cell) = geometry.cell(place, column).filter(|cell| cell.intersects(geometry.body())) else {
                continue;
            };
            let value = photo.and_then(|photo| context.drafts.shown_value(photo, property));
            let text = value.as_ref().map(|value| summary(property, value)).unwrap_or_default();
            let response =
                ui.interact(cell.intersect(geometry.body()), Id::unique(("cell", path, column)), Sense::CLICK);
            response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, format!("{}: {text}", property.label())));
            let galley = widgets::clipped_text(ui, &text, TextStyle::Body, palette.text, cell.width() - 2.0 * PAD, 2);
            painter.galley(pos2(cell.left() + PAD, cell.center().y - galley.size().y / 2.0), galley, palette.text);
            if context
                .drafts
                .get(path)
                .and_then(|draft| draft.changes.get(property))
                .is_some_and(|change| change.is_real())
            {
                painter.circle_filled(cell.right_top() + vec2(-6.0, 6.0), 2.5, palette.focus);
            }
            let here = problems.iter().filter(|one| one.path.as_ref().is_some_and(|field| field.root == *property));
            if let Some((icon, colour)) =
                here.map(|one| one.severity).max().map(|worst| widgets::severity_mark(ui, worst))
            {
                icon.paint(&painter, cell.right_bottom() - vec2(11.0, 11.0), colour);
            }
            let is_cursor = (place, column) == (context.library.index(), self.column);
            if is_cursor {
                painter.rect_stroke(cell, 2, Stroke::new(2.0, palette.focus), StrokeKind::Inside);
            }
            if response.clicked() {
                self.column = column;
                self.is_editing = false;
                actions.push(Action::Select(place, thumbnail::pick(ui)));
                if is_cursor && thumbnail::pick(ui) == Pick::Only {
                    actions.push(Action::Run(Command::Activate));
                }
            }
        }
    }

    /// Enter and the arrows change the row and Tab goes along, as in a spreadsheet, where the control has no use for them itself.
    fn take_keys(
        &mut self,
        ui: &Ui,
        context: &ViewContext,
        form: &mut FormState,
        property: Prop,
        actions: &mut Vec<Action>,
    ) {
        if form.is_completing()
            || Popup::is_any_open(ui.ctx())
            || ui.memory(|memory| memory.top_modal_layer().is_some())
        {
            return;
        }
        let pressed = |modifiers, key| ui.input_mut(|input| input.consume_key(modifiers, key));
        let is_simple = property.structure().is_none();
        let takes_enter = property.kind.is_long() || property.list.is_some() || property.choices().is_some();
        let is_one_line = is_simple && !takes_enter;
        let is_back = is_simple && pressed(Modifiers::SHIFT, Key::Tab);
        if is_back || (is_simple && pressed(Modifiers::NONE, Key::Tab)) {
            ui.memory_mut(|memory| memory.move_focus(eframe::egui::FocusDirection::None));
            self.step_column(!is_back, &context.settings);
            actions.push(Action::Run(Command::Activate));
        } else if is_one_line && pressed(Modifiers::SHIFT, Key::ArrowDown) {
            self.is_editing = false;
            actions.push(Action::Run(Command::Extend(Direction::Down)));
        } else if is_one_line && [Key::Enter, Key::ArrowDown].into_iter().any(|key| pressed(Modifiers::NONE, key)) {
            actions.push(Action::Run(Command::Next));
        } else if is_one_line && pressed(Modifiers::NONE, Key::ArrowUp) {
            actions.push(Action::Run(Command::Previous));
        } else if pressed(Modifiers::NONE, Key::Escape) {
            self.is_editing = false;
        }
    }

    fn editor(
        &mut self,
        ui: &Ui,
        context: &ViewContext,
        geometry: &Geometry,
        form: &mut FormState,
        actions: &mut Vec<Action>,
    ) {
        self.is_editing &= context.bulk_editor.subject.is_none();
        let cell = geometry.cell(context.library.index(), self.column).filter(|_| self.is_editing);
        let Some((cell, current)) = cell.zip(context.current) else {
            return if context.drafts.template().is_none() && !self.is_editing {
                form.lose_focus()
            };
        };
        let property = geometry.columns[self.column].0;
        self.take_keys(ui, context, form, property, actions);
        let width = cell.width().max(if property.structure().is_some() { 420.0 } else { 160.0 });
        let area = Area::new(Id::unique("cell editor")).order(Order::Middle).fixed_pos(cell.min).fade_in(false);
        area.constrain_to(geometry.view).show(ui.ctx(), |ui| {
            Frame::popup(ui.style()).inner_margin(2).show(ui, |ui| {
                ui.set_width(width - 6.0);
                ui.set_min_height(ROW - 6.0);
                ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
                ScrollArea::vertical().max_height(420.0).min_scrolled_height(420.0).show(ui, |ui| {
                    Form::show(ui, context, current, form, "", actions, |form, ui| {
                        form.cell(ui, &property.into(), header_id(property))
                    });
                });
            });
        });
    }
}

fn name_cell(ui: &Ui, context: &ViewContext, geometry: &Geometry, place: usize, actions: &mut Vec<Action>) {
    let (Some(path), palette, row) = (context.library.at(place), palette(ui), geometry.row(place)) else { return };
    let cell = row.with_max_x(row.left() + NAME_WIDTH);
    thumbnail::picture(ui, context, path, cell.with_max_x(cell.left() + 68.0).shrink2(vec2(6.0, 4.0)));
    let name = thumbnail::fitted_name(ui, path, NAME_WIDTH - 98.0, palette.text);
    ui.painter().galley(cell.min + vec2(70.0, 6.0), name, palette.text);
    let marks = context.library.photo(path).map(|photo| context.marks(photo)).unwrap_or_default();
    thumbnail::marks(ui, cell.left_bottom() + vec2(70.0, -6.0), marks);
    thumbnail::badge(ui, context, path, cell.right_center() - vec2(15.0, 0.0));
    thumbnail::respond(ui, context, place, ui.interact(cell, Id::unique(("row", path)), Sense::CLICK), actions);
}

/// A click sorts by the column, and a second one turns the order round.
fn heading(ui: &Ui, context: &ViewContext, rect: Rect, clip: Rect, key: SortKey, actions: &mut Vec<Action>) {
    let now = context.library.sort_and_filter();
    let palette = palette(ui);
    let painter = ui.painter().with_clip_rect(clip);
    let (id, label) = match key {
        SortKey::Field(property) => (header_id(property), property.label()),
        _ => (Id::unique("name column"), tr!("file-name")),
    };
    let response = ui.interact(rect.intersect(clip), id, Sense::CLICK);
    response.widget_info(|| WidgetInfo::labeled(Role::ColumnHeader, true, &label));
    let colour = if response.hovered() { palette.strong } else { palette.subdued };
    let galley = widgets::clipped_text(ui, &label, TextStyle::Body, colour, rect.width() - 30.0, 1);
    if now.key == key {
        let arrow = if now.descending { Icon::MoveDown } else { Icon::MoveUp };
        arrow.paint(&painter, pos2(rect.left() + PAD + galley.size().x + 12.0, rect.center().y), colour);
    }
    painter.galley(pos2(rect.left() + PAD, rect.center().y - galley.size().y / 2.0), galley, colour);
    if response.clicked() {
        actions.push(Action::Arrange(SortAndFilter {
            key,
            descending: now.key == key && !now.descending,
            ..now.clone()
        }));
    }
}

fn header(
    ui: &Ui,
    context: &ViewContext,
    geometry: &Geometry,
    settings: &mut SheetSettings,
    actions: &mut Vec<Action>,
) {
    let bar = geometry.view.with_max_y(geometry.view.top() + HEADER);
    let line = Stroke::new(1.0, palette(ui).line);
    let (names, rest) = bar.split_left_right_at_x(bar.left() + NAME_WIDTH);
    ui.painter().rect_filled(bar, 0, palette(ui).bar);
    ui.painter().hline(bar.x_range(), bar.bottom(), line);
    ui.painter().vline(names.right(), geometry.view.y_range(), line);
    heading(ui, context, names, names, SortKey::Name, actions);
    for (property, across) in &geometry.columns {
        heading(ui, context, Rect::from_x_y_ranges(*across, bar.y_range()), rest, SortKey::Field(property), actions);
    }
    for (property, across) in geometry.columns.iter().filter(|(_, across)| across.max > names.right()) {
        ui.painter().vline(across.max, geometry.view.y_range(), line);
        let grip = Rect::from_x_y_ranges(across.max - 4.0..=across.max + 4.0, bar.y_range());
        let grip =
            ui.interact(grip, header_id(property).with("width"), Sense::DRAG).on_hover_cursor(CursorIcon::ResizeColumn);
        grip.widget_info(|| WidgetInfo::labeled(Role::Splitter, true, tr!("table-width-of", field = property.label())));
        for (_, width) in settings.columns.iter_mut().filter(|(name, _)| property.is_named(name)) {
            *width = (*width + grip.drag_delta().x).clamp(70.0, 1200.0);
        }
    }
}

impl Sheet {
    pub fn table(
        &mut self,
        ui: &mut Ui,
        context: &ViewContext,
        settings: &mut SheetSettings,
        form: &mut FormState,
        actions: &mut Vec<Action>,
    ) {
        let columns = context.settings.columns();
        let count = context.library.count();
        let palette = palette(ui);
        self.table.column = self.table.column.min(columns.len().saturating_sub(1));
        ScrollArea::both().id_salt("table").auto_shrink(false).show_viewport(ui, |ui, view| {
            let size = vec2(
                NAME_WIDTH + columns.iter().map(|(_, width)| width).sum::<f32>() + 12.0,
                HEADER + ROW * count as f32,
            );
            let whole = Rect::from_min_size(ui.max_rect().min, size);
            ui.set_min_size(size);
            ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
            let spans = columns.iter().scan(whole.left() + NAME_WIDTH, |left, (property, width)| {
                *left += width;
                Some((*property, (*left - width..=*left).into()))
            });
            let geometry = Geometry { whole, view: view.translate(whole.min.to_vec2()), columns: spans.collect() };
            let cursor = geometry
                .cell(context.library.index(), self.table.column)
                .unwrap_or(geometry.row(context.library.index()));
            self.follow |= std::mem::take(&mut self.table.follow);
            self.scroll_to_current(ui, Rect::from_min_max(cursor.min - vec2(NAME_WIDTH, HEADER), cursor.max));

            let place_at = |y: f32| ((y / ROW).max(0.0) as usize).min(count);
            self.visible = place_at(view.top())..place_at(view.bottom() + ROW);
            for place in self.visible() {
                let row = geometry.row(place);
                let is_selected = context.library.order.is_selected(place);
                let fill = if context.library.order.selected_count() > 1 { palette.selection } else { palette.input };
                ui.painter().rect_filled(row, 0, if is_selected { fill } else { palette.panel });
                ui.painter().hline(row.x_range(), row.top(), Stroke::new(1.0, palette.line));
                self.table.cells(ui, context, &geometry, place, actions);
                name_cell(ui, context, &geometry, place, actions);
            }
            header(ui, context, &geometry, settings, actions);
            self.table.editor(ui, context, &geometry, form, actions);
        });
    }
}
