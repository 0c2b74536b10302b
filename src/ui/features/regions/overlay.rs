//! Paints the regions over the picture. Every line is light on dark, so it shows on any background.

use std::sync::Arc;

use eframe::egui::epaint::{Mesh, Tessellator};
use eframe::egui::text::{LayoutJob, TextWrapping};
use eframe::egui::{Color32, FontId, Galley, Painter, Pos2, Rect, Shape as Paint, Stroke, StrokeKind, Ui, Vec2, vec2};

use super::gesture::{Gesture, Grip, grips};
use super::{RegionEditor, View, labels};
use crate::region::Shape;
use crate::ui::model::form_model::FormModel;
use crate::ui::theme::palette;

const INK: Color32 = Color32::WHITE;
const SHADOW: Color32 = Color32::from_black_alpha(170);
const SELECTED: Color32 = Color32::from_rgb(0x7A, 0xB4, 0xFF);
const FOREIGN: Color32 = Color32::from_rgb(0xFF, 0xD4, 0x6B);
const LABEL_PADDING: Vec2 = vec2(5.0, 2.0);
const POINT_RADIUS: f32 = 5.0;

/// The regions that are at rest, as one mesh, so that a drag costs the same among many as among few.
#[derive(Default)]
pub struct Layer {
    drawn_for: Option<(u64, View, Rect, Option<usize>, f32)>,
    mesh: Arc<Mesh>,
    labels: Vec<(Pos2, String, Color32)>,
}

fn outline(shape: &Shape, view: View, colour: Color32, width: f32) -> [Paint; 2] {
    let rect = view.rect_of(shape.bounds());
    [Stroke::new(width + 2.0, SHADOW), Stroke::new(width, colour)].map(|stroke| match shape {
        Shape::Rectangle(_) => {
            Paint::closed_line(vec![rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom()], stroke)
        }
        Shape::Circle { .. } => Paint::circle_stroke(rect.center(), rect.width() / 2.0, stroke),
        Shape::Polygon(vertices) => match vertices[..] {
            [point] => Paint::circle_stroke(view.to_screen(point), POINT_RADIUS, stroke),
            [from, to] => Paint::line_segment([view.to_screen(from), view.to_screen(to)], stroke),
            _ => Paint::closed_line(vertices.iter().map(|vertex| view.to_screen(*vertex)).collect(), stroke),
        },
    })
}

/// Another program's region is dashed until it is imported.
fn dashed(shape: &Shape, view: View, area: Rect) -> Vec<Paint> {
    let [shadow, solid] = outline(shape, view, FOREIGN, 1.5);
    let rect = view.rect_of(shape.bounds()).intersect(area.expand(4.0));
    let corners = [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), rect.left_top()];
    let line = if matches!(shape, Shape::Rectangle(_)) && rect.is_positive() {
        Paint::dashed_line(&corners, Stroke::new(1.5, FOREIGN), 6.0, 4.0)
    } else {
        vec![solid]
    };
    [vec![shadow], line].concat()
}

fn label_text(painter: &Painter, text: &str) -> Arc<Galley> {
    let mut job = LayoutJob::simple_singleline(text.to_owned(), FontId::proportional(12.0), Color32::PLACEHOLDER);
    job.wrap = TextWrapping::truncate_at_width(180.0);
    painter.layout_job(job)
}

fn label_target(shape: &Shape, view: View) -> Rect {
    view.rect_of(shape.bounds()).expand(if shape.vertices().len() == 1 { POINT_RADIUS + 2.0 } else { 2.0 })
}

/// A label's backing, and a line to its region if it stands apart.
fn label_backing(place: Rect, target: Rect, fill: Color32) -> Vec<Paint> {
    let from = place.clamp(target.center());
    let to = target.clamp(place.center());
    let leader =
        [Stroke::new(3.0, SHADOW), Stroke::new(1.0, INK)].map(|stroke| Paint::line_segment([from, to], stroke));
    let is_apart = !place.expand(6.0).intersects(target);
    leader.into_iter().filter(|_| is_apart).chain([Paint::rect_filled(place, 3, fill)]).collect()
}

impl Layer {
    fn rebuild(&mut self, painter: &Painter, current: &FormModel, view: View, area: Rect, except: Option<usize>) {
        let own = current.regions.iter().enumerate().filter(|(index, _)| Some(*index) != except);
        let own = own.filter_map(|(_, region)| Some((region.shape.as_ref()?, &region.name, INK)));
        let foreign = current.importable.iter().map(|import| (&import.shape, &import.name, FOREIGN));
        let mut lines = Vec::new();
        let mut backings = Vec::new();
        let mut taken = Vec::new();
        self.labels.clear();
        // The selected region's label has first choice, and is painted with it.
        let selected = except.and_then(|index| current.regions.get(index)).filter(|region| !region.name.is_empty());
        taken.extend(selected.and_then(|region| {
            labels::place(
                label_text(painter, &region.name).size() + 2.0 * LABEL_PADDING,
                label_target(region.shape.as_ref()?, view),
                area,
                &[],
            )
        }));
        for (shape, name, colour) in own.chain(foreign).filter(|(shape, ..)| label_target(shape, view).intersects(area))
        {
            lines.extend(if colour == FOREIGN {
                dashed(shape, view, area)
            } else {
                outline(shape, view, colour, 1.5).to_vec()
            });
            let target = label_target(shape, view);
            let size = (!name.is_empty()).then(|| label_text(painter, name).size() + 2.0 * LABEL_PADDING);
            if let Some(place) = size.and_then(|size| labels::place(size, target, area, &taken)) {
                backings.extend(label_backing(place, target, Color32::from_black_alpha(200)));
                self.labels.push((place.min + LABEL_PADDING, name.clone(), colour));
                taken.push(place);
            }
        }
        let options = painter.ctx().tessellation_options(|options| *options);
        let mut tessellator = Tessellator::new(painter.pixels_per_point(), options, [1, 1], Vec::new());
        let mut mesh = Mesh::default();
        for paint in lines.into_iter().chain(backings) {
            tessellator.tessellate_shape(paint, &mut mesh);
        }
        self.mesh = Arc::new(mesh);
    }
}

impl RegionEditor {
    pub fn paint(&mut self, ui: &Ui, current: &FormModel, view: View, area: Rect, is_open: bool) {
        let painter = ui.painter();
        let selected = self.selected.filter(|_| is_open);
        self.seen = Some((view, area));
        self.had_focus = ui.memory(|memory| memory.focused().is_some());
        let key = Some((current.stamp, view, area, selected, ui.pixels_per_point()));
        if self.layer.drawn_for != key {
            self.layer.rebuild(painter, current, view, area, selected);
            self.layer.drawn_for = key;
        }
        painter.add(Paint::mesh(Arc::clone(&self.layer.mesh)));
        for (at, text, colour) in &self.layer.labels {
            painter.galley(*at, label_text(painter, text), *colour);
        }
        if let Some(shape) = self
            .hovered()
            .filter(|index| Some(*index) != selected)
            .and_then(|index| current.regions.get(index)?.shape.as_ref())
        {
            painter.extend(outline(shape, view, INK, 3.0));
        }
        if let Some((region, shape)) =
            selected.and_then(|index| current.regions.get(index)).zip(self.selected_shape(current))
        {
            if region.is_crop {
                shade_outside(painter, view.rect_of(shape.bounds()), view.rect);
            }
            painter.extend(outline(shape, view, SELECTED, 2.0));
            let text = label_text(painter, &region.name);
            let target = label_target(shape, view);
            let place = labels::place(text.size() + 2.0 * LABEL_PADDING, target, area, &[]);
            if let Some(place) = place.filter(|_| !region.name.is_empty() && self.naming.is_none()) {
                painter.extend(label_backing(place, target, palette(ui).accent));
                painter.galley(place.min + LABEL_PADDING, text, INK);
            }
            for (grip, at) in grips(shape, view) {
                paint_grip(painter, grip, at, self.vertex);
            }
        }
        match &self.gesture {
            Some(Gesture::Draw { shape: Some(shape), .. }) => painter.extend(outline(shape, view, SELECTED, 2.0)),
            Some(Gesture::Vertices(vertices)) => {
                let mut places: Vec<Pos2> = vertices.iter().map(|vertex| view.to_screen(*vertex)).collect();
                places.extend(ui.ctx().pointer_hover_pos().map(|at| view.rect.clamp(at)));
                painter.extend(
                    [Stroke::new(4.0, SHADOW), Stroke::new(2.0, SELECTED)]
                        .map(|stroke| Paint::line(places.clone(), stroke)),
                );
                for (index, place) in places.iter().enumerate().take(vertices.len()) {
                    paint_grip(painter, Grip::Vertex(index), *place, Some(0));
                }
            }
            _ => {}
        }
    }
}

fn paint_grip(painter: &Painter, grip: Grip, at: Pos2, selected_vertex: Option<usize>) {
    let edge = Stroke::new(1.0, Color32::BLACK);
    match grip {
        Grip::Vertex(index) if Some(index) == selected_vertex => painter.circle(at, 5.5, SELECTED, edge),
        Grip::Vertex(_) => painter.circle(at, 4.0, INK, edge),
        Grip::Edge(_) => painter.circle(at, 3.0, SHADOW, Stroke::new(1.0, INK)),
        Grip::Handle(_) | Grip::Body => {
            painter.rect(Rect::from_center_size(at, Vec2::splat(7.0)), 1, INK, edge, StrokeKind::Outside)
        }
    };
}

/// Dims what a crop cuts away, and rules what it keeps in thirds.
fn shade_outside(painter: &Painter, kept: Rect, picture: Rect) {
    let kept = kept.intersect(picture);
    if !kept.is_positive() {
        return;
    }
    let level = Rect::from_x_y_ranges(picture.x_range(), kept.y_range());
    let mut shade = Mesh::default();
    for part in [
        picture.with_max_y(kept.top()),
        picture.with_min_y(kept.bottom()),
        level.with_max_x(kept.left()),
        level.with_min_x(kept.right()),
    ] {
        shade.add_colored_rect(part, SHADOW);
    }
    painter.add(shade);
    for third in [1.0 / 3.0, 2.0 / 3.0].map(|share| kept.lerp_inside(Vec2::splat(share))) {
        painter.vline(third.x, kept.y_range(), Stroke::new(1.0, Color32::from_white_alpha(70)));
        painter.hline(kept.x_range(), third.y, Stroke::new(1.0, Color32::from_white_alpha(70)));
    }
}
