//! What the pointer does on the picture. A drag changes only a preview, and becomes one edit when it ends.

use eframe::egui::{CursorIcon, Key, PointerButton, Pos2, Response, Ui, Vec2, vec2};

use super::{Naming, RegionEditor, View, edit};
use crate::region::{Bounds, Frame, Handle, Point, Shape};
use crate::ui::model::action::Action;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::region_command::Tool;

/// How near, in points, the pointer must be to a handle or an outline.
pub const REACH: f32 = 7.0;
/// A polygon's own corners are its vertices, so the handles that scale it stand this far outside.
const STAND_OFF: f32 = 12.0;
/// A smaller drag is a slip of the hand, not a region.
const SMALLEST_DRAG: f32 = 4.0;

pub enum Gesture {
    Draw {
        from: Point,
        shape: Option<Shape>,
    },
    /// A polygon that is being clicked out.
    Vertices(Vec<Point>),
    Reshape {
        grip: Grip,
        from: Point,
        original: Shape,
        shape: Shape,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grip {
    Body,
    Handle(Handle),
    Vertex(usize),
    /// The middle of the edge that starts at this vertex. Pulling it makes a new vertex.
    Edge(usize),
}

impl Gesture {
    pub fn reshaped(&self) -> Option<&Shape> {
        if let Self::Reshape { shape, .. } = self { Some(shape) } else { None }
    }
}

impl Grip {
    fn cursor(self) -> CursorIcon {
        match self {
            Self::Body => CursorIcon::Move,
            Self::Handle(Handle(0, _)) => CursorIcon::ResizeVertical,
            Self::Handle(Handle(_, 0)) => CursorIcon::ResizeHorizontal,
            Self::Handle(Handle(x, y)) if x == y => CursorIcon::ResizeNwSe,
            Self::Handle(_) => CursorIcon::ResizeNeSw,
            Self::Vertex(_) => CursorIcon::PointingHand,
            Self::Edge(_) => CursorIcon::Copy,
        }
    }
}

/// The grips of a selected shape. Those that would crowd a small one are left out.
pub fn grips(shape: &Shape, view: View) -> Vec<(Grip, Pos2)> {
    let bounds = shape.bounds();
    let handles = |handles: [Handle; 4], stand_off: f32| {
        handles.map(|handle| {
            (
                Grip::Handle(handle),
                view.to_screen(handle.on(bounds)) + vec2(handle.0.into(), handle.1.into()) * stand_off,
            )
        })
    };
    let Shape::Polygon(vertices) = shape else {
        let corners = handles(Handle::CORNERS, 0.0);
        let sides = handles(Handle::SIDES, 0.0);
        return match shape {
            Shape::Circle { .. } => sides.to_vec(),
            _ if view.rect_of(bounds).size().min_elem() < 5.0 * REACH => corners.to_vec(),
            _ => [corners, sides].concat(),
        };
    };
    let places: Vec<Pos2> = vertices.iter().map(|vertex| view.to_screen(*vertex)).collect();
    let edges = places.iter().zip(places.iter().cycle().skip(1)).enumerate().take(if places.len() > 2 {
        places.len()
    } else {
        1
    });
    let middles = edges
        .filter(|(_, (a, b))| a.distance(**b) > 4.0 * REACH)
        .map(|(index, (a, b))| (Grip::Edge(index), a.lerp(*b, 0.5)));
    let corners = handles(Handle::CORNERS, STAND_OFF).into_iter().filter(|_| places.len() > 2);
    places.iter().enumerate().map(|(index, at)| (Grip::Vertex(index), *at)).chain(middles).chain(corners).collect()
}

/// The regions at a place, the smallest first, so that one inside another can be reached.
fn regions_at(current: &FormModel, view: View, at: Pos2) -> Vec<usize> {
    let point = view.to_picture(at);
    let scan_options = f64::from(REACH) * view.pixels_per_point();
    let shapes = current.regions.iter().enumerate().filter_map(|(index, region)| Some((index, region.shape.as_ref()?)));
    let area = |shape: &Shape| if matches!(shape.vertices().len(), 1 | 2) { 0.0 } else { shape.bounds().area() };
    let mut hit: Vec<(usize, f64)> = shapes
        .filter(|(_, shape)| shape.is_hit(point, scan_options))
        .map(|(index, shape)| (index, area(shape)))
        .collect();
    hit.sort_by(|a, b| a.1.total_cmp(&b.1));
    hit.into_iter().map(|(index, _)| index).collect()
}

/// The point on the nearest line from `from` that runs level, upright or diagonally.
fn straightened(from: Point, to: Point) -> Point {
    let eighth = std::f64::consts::FRAC_PI_4;
    let angle = ((to.y - from.y).atan2(to.x - from.x) / eighth).round() * eighth;
    from + Point::new(angle.cos(), angle.sin()) * from.distance(to)
}

impl RegionEditor {
    fn grip_at(&self, current: &FormModel, view: View, at: Pos2) -> Option<Grip> {
        let shape = self.selected_shape(current)?;
        let near = grips(shape, view).into_iter().filter(|(_, place)| place.distance(at) <= REACH + 1.0);
        let nearest = near.min_by(|a, b| a.1.distance(at).total_cmp(&b.1.distance(at))).map(|(grip, _)| grip);
        nearest.or_else(|| {
            shape.is_hit(view.to_picture(at), f64::from(REACH) * view.pixels_per_point()).then_some(Grip::Body)
        })
    }

    /// Outside the Regions tab a region cannot be changed by accident: a click only opens it there.
    pub fn browse(&mut self, response: &Response, view: View, current: &FormModel, actions: &mut Vec<Action>) -> bool {
        self.gesture = None;
        self.naming = None;
        self.hovered_in_list = None;
        let under = response.hover_pos().map(|at| regions_at(current, view, at)).unwrap_or_default();
        self.hovered_on_picture = under.into_iter().find(|index| !current.regions[*index].is_crop);
        let clicked = self.hovered_on_picture.filter(|_| response.clicked());
        actions.extend(clicked.map(|index| Action::Focus(crate::region::path(index))));
        clicked.is_some()
    }

    /// Returns whether the pointer is the editor's, so that the picture must not pan or zoom with it.
    pub fn interact(
        &mut self,
        ui: &Ui,
        response: &Response,
        view: View,
        current: &FormModel,
        actions: &mut Vec<Action>,
    ) -> bool {
        let (press, shift, pans) =
            ui.input(|input| (input.pointer.press_origin(), input.modifiers.shift, input.key_down(Key::Space)));
        let pans = (pans && !ui.ctx().text_edit_focused()) || response.dragged_by(PointerButton::Middle);
        let before = self.hovered_on_picture.take();
        let Some(at) = response.interact_pointer_pos().or(response.hover_pos()).filter(|_| !pans) else { return false };
        if let Some(press) = press.filter(|_| response.drag_started_by(PointerButton::Primary)) {
            self.begin_drag(current, view, press);
        }
        self.drag(current, view, at, shift);
        let is_used = if response.drag_stopped() {
            actions.extend(self.end_drag(current, view, at));
            true
        } else {
            (response.clicked() || response.secondary_clicked()) && self.click(ui, response, view, at, current, actions)
        };
        let cursor = match &self.gesture {
            Some(Gesture::Reshape { grip, .. }) => Some(grip.cursor()),
            Some(_) => Some(CursorIcon::Crosshair),
            None => {
                self.hovered_on_picture =
                    regions_at(current, view, at).first().copied().filter(|_| !response.dragged());
                let idle = if self.tool == Tool::Select {
                    self.hovered_on_picture.map(|_| CursorIcon::Move)
                } else {
                    Some(CursorIcon::Crosshair)
                };
                self.grip_at(current, view, at).map(Grip::cursor).or(idle).filter(|_| !response.dragged())
            }
        };
        if before != self.hovered_on_picture {
            ui.ctx().request_repaint();
        }
        if let Some(cursor) = cursor {
            ui.set_cursor_icon(cursor);
        }
        is_used || cursor.is_some() || self.tool != Tool::Select
    }

    fn begin_drag(&mut self, current: &FormModel, view: View, press: Pos2) {
        if self.gesture.is_some() {
            return;
        }
        let from = view.to_picture(press);
        let mut grip = self.grip_at(current, view, press);
        if grip.is_none() && self.tool == Tool::Select {
            let Some(under) = regions_at(current, view, press).first().copied() else { return };
            self.select(Some(under));
            grip = Some(Grip::Body);
        }
        self.gesture = match grip.zip(self.selected_shape(current).cloned()) {
            Some((mut grip, mut original)) => {
                if let (Grip::Edge(index), Shape::Polygon(vertices)) = (grip, &mut original) {
                    vertices.insert(index + 1, (vertices[index] + vertices[(index + 1) % vertices.len()]) * 0.5);
                    grip = Grip::Vertex(index + 1);
                }
                self.vertex = if let Grip::Vertex(index) = grip { Some(index) } else { None };
                Some(Gesture::Reshape { grip, from, shape: original.clone(), original })
            }
            None => {
                self.select(None);
                let from = from.inside(view.frame.size());
                Some(if self.tool == Tool::Polygon {
                    Gesture::Vertices(vec![from])
                } else {
                    Gesture::Draw { from, shape: None }
                })
            }
        };
    }

    fn drag(&mut self, current: &FormModel, view: View, at: Pos2, shift: bool) {
        let to = view.to_picture(at);
        let picture = view.frame.size();
        let crop = self.selected.and_then(|index| current.regions.get(index)?.crop);
        match &mut self.gesture {
            Some(Gesture::Draw { from, shape }) => {
                let boxed = |square: bool| {
                    Bounds::between(*from, *from).dragged(Handle(1, 1), to, square.then_some(1.0), picture)
                };
                *shape = Some(match self.tool {
                    Tool::Circle => Shape::circle_in(boxed(true)),
                    Tool::Line => {
                        Shape::Polygon(vec![*from, if shift { straightened(*from, to) } else { to }.inside(picture)])
                    }
                    Tool::Point => Shape::Polygon(vec![to.inside(picture)]),
                    _ => Shape::Rectangle(boxed(shift)),
                });
            }
            Some(Gesture::Reshape { grip, from, original, shape }) => {
                let by = to - *from;
                *shape = match (*grip, crop) {
                    (Grip::Handle(handle), Some(crop)) => Shape::Rectangle(original.bounds().dragged(
                        handle,
                        handle.on(original.bounds()) + by,
                        Some(crop.ratio()),
                        picture,
                    )),
                    (Grip::Handle(handle), None) => {
                        original.resized(handle, handle.on(original.bounds()) + by, shift, picture)
                    }
                    (Grip::Vertex(index), _) => original.with_vertex(index, original.vertices()[index] + by, picture),
                    _ => original.moved(if shift { straightened(*from, to) - *from } else { by }, picture),
                };
            }
            Some(Gesture::Vertices(_)) | None => {}
        }
    }

    fn end_drag(&mut self, current: &FormModel, view: View, at: Pos2) -> Option<Action> {
        match self.gesture.take()? {
            Gesture::Reshape { shape, .. } => self.reshape(current, &shape, view.frame).map(edit),
            Gesture::Draw { shape, .. } => {
                let shape = shape?;
                let size = view.rect_of(shape.bounds()).size();
                let extent = if self.tool == Tool::Line { size.length() } else { size.min_elem() };
                (self.tool == Tool::Point || extent >= SMALLEST_DRAG)
                    .then(|| self.add_shape(current, &shape, view.frame))
            }
            // A click that slid a little still places its vertex.
            polygon @ Gesture::Vertices(_) => {
                self.gesture = Some(polygon);
                self.place_vertex(current, view, at)
            }
        }
    }

    /// A click on the first vertex, or a second on the last, closes the polygon.
    fn place_vertex(&mut self, current: &FormModel, view: View, at: Pos2) -> Option<Action> {
        let Gesture::Vertices(vertices) = self.gesture.get_or_insert(Gesture::Vertices(Vec::new())) else {
            return None;
        };
        let point = view.to_picture(at).inside(view.frame.size());
        let is_on = |vertex: Option<&Point>| {
            vertex.is_some_and(|vertex| view.to_screen(*vertex).distance(view.to_screen(point)) <= REACH)
        };
        match is_on(vertices.first()) || is_on(vertices.last()) {
            true if vertices.len() > 1 => return self.finish_polygon(current, view.frame),
            true => {}
            false => vertices.push(point),
        }
        None
    }

    pub(super) fn finish_polygon(&mut self, current: &FormModel, frame: Frame) -> Option<Action> {
        let Gesture::Vertices(vertices) = self.gesture.take()? else { return None };
        (!vertices.is_empty()).then(|| self.add_shape(current, &Shape::Polygon(vertices), frame))
    }

    /// Returns whether the click did something.
    fn click(
        &mut self,
        ui: &Ui,
        response: &Response,
        view: View,
        at: Pos2,
        current: &FormModel,
        actions: &mut Vec<Action>,
    ) -> bool {
        let grip = self.grip_at(current, view, at);
        let under = regions_at(current, view, at);
        let removes = response.secondary_clicked() || ui.input(|input| input.modifiers.alt);
        match (grip, self.tool) {
            _ if self.gesture.is_some() => actions.extend(self.place_vertex(current, view, at)),
            (Some(Grip::Vertex(index)), _) => {
                self.vertex = Some(index);
                actions.extend(removes.then(|| self.delete(current, view.frame)).flatten().map(edit));
            }
            _ if removes => return false,
            (Some(Grip::Edge(_)), _) => {
                self.begin_drag(current, view, at);
                actions.extend(self.end_drag(current, view, at));
            }
            (Some(Grip::Handle(_)), _) => {}
            (_, Tool::Polygon) => {
                self.select(None);
                self.place_vertex(current, view, at);
            }
            (_, Tool::Point) if view.rect.expand2(Vec2::splat(REACH)).contains(at) => {
                actions.push(self.add_shape(
                    current,
                    &Shape::Polygon(vec![view.to_picture(at).inside(view.frame.size())]),
                    view.frame,
                ));
            }
            _ if response.double_clicked() && under.len() == 1 => self.naming = Some(Naming::new(under[0])),
            // Clicking again goes on to the next region beneath.
            _ => {
                let next = under
                    .iter()
                    .position(|index| Some(*index) == self.selected)
                    .map_or(0, |place| (place + 1) % under.len());
                self.select(under.get(next).copied());
                return !under.is_empty();
            }
        }
        true
    }
}
