//! Moving and resizing, always within a picture of a given size.

use super::{Bounds, Point, Shape};

const SMALLEST: f64 = 1.0;

/// A corner or side of a bounding box: -1, 0 or 1 along each axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle(pub i8, pub i8);

impl Handle {
    pub const CORNERS: [Self; 4] = [Self(-1, -1), Self(1, -1), Self(1, 1), Self(-1, 1)];
    pub const SIDES: [Self; 4] = [Self(0, -1), Self(1, 0), Self(0, 1), Self(-1, 0)];

    pub fn direction(self) -> Point {
        Point::new(self.0.into(), self.1.into())
    }

    pub fn on(self, bounds: Bounds) -> Point {
        bounds.centre() + bounds.size().zip(self.direction(), |side, direction| side * direction / 2.0)
    }
}

impl Bounds {
    /// The box with one handle dragged to a point, keeping `ratio` (width over height) if there is one.
    pub fn dragged(self, handle: Handle, to: Point, ratio: Option<f64>, picture: Point) -> Self {
        let anchor = Handle(-handle.0, -handle.1).on(self).inside(picture);
        let to = to.inside(picture);
        // For one axis: which way the box runs from the anchor, how far it would, and how far it can.
        let axis = |grip: i8, anchor: f64, to: f64, old: f64, side: f64| match grip {
            0 => (0.0, old, 2.0 * anchor.min(side - anchor)),
            _ if to > anchor || anchor < SMALLEST => (1.0, to - anchor, side - anchor),
            _ => (-1.0, anchor - to, anchor),
        };
        let (across, width, widest) = axis(handle.0, anchor.x, to.x, self.size().x, picture.x);
        let (down, height, tallest) = axis(handle.1, anchor.y, to.y, self.size().y, picture.y);
        let size = match ratio {
            None => Point::new(width.min(widest).max(SMALLEST), height.min(tallest).max(SMALLEST)),
            Some(ratio) => {
                let wanted = [(handle.0, width), (handle.1, height * ratio)].into_iter().filter(|(grip, _)| *grip != 0);
                let width =
                    wanted.fold(0.0, |most, (_, width)| width.max(most)).min(widest).min(tallest * ratio).max(SMALLEST);
                Point::new(width, width / ratio)
            }
        };
        Self::around(anchor + Point::new(across * size.x, down * size.y) * 0.5, size)
    }
}

impl Shape {
    /// Moved as far as the picture's edges allow. One that is too large for the picture is reduced to fit.
    pub fn moved(&self, by: Point, picture: Point) -> Self {
        let bounds = self.bounds();
        let fit = picture.zip(bounds.size(), |room, side| room / side);
        let size = bounds.size() * fit.x.min(fit.y).min(1.0);
        let min = (bounds.min + by).inside((picture - size).zip(Point::default(), f64::max));
        self.fitted(Bounds { min, max: min + size })
    }

    /// Stretched to another bounding box. A circle stays round.
    pub fn fitted(&self, new: Bounds) -> Self {
        let old = self.bounds();
        match self {
            Self::Rectangle(_) => Self::Rectangle(new),
            Self::Circle { .. } => Self::circle_in(new),
            Self::Polygon(_) => {
                let scale = new.size().zip(old.size(), |new, old| if old > 0.0 { new / old } else { 0.0 });
                self.mapped(|vertex| new.min + (vertex - old.min).zip(scale, |offset, scale| offset * scale))
            }
        }
    }

    pub fn circle_in(bounds: Bounds) -> Self {
        Self::Circle { centre: bounds.centre(), radius: bounds.size().x.min(bounds.size().y) / 2.0 }
    }

    /// Resized by a handle of its bounding box. A circle always keeps its proportions.
    pub fn resized(&self, handle: Handle, to: Point, keep_proportions: bool, picture: Point) -> Self {
        let size = self.bounds().size();
        let ratio = (keep_proportions || matches!(self, Self::Circle { .. })) && size.x > 0.0 && size.y > 0.0;
        let bounds = self.bounds().dragged(handle, to, ratio.then(|| size.x / size.y), picture);
        self.fitted(bounds).moved(Point::default(), picture)
    }

    pub fn with_vertex(&self, index: usize, at: Point, picture: Point) -> Self {
        let moved = |(place, vertex): (usize, &Point)| if place == index { at.inside(picture) } else { *vertex };
        Self::Polygon(self.vertices().iter().enumerate().map(moved).collect())
    }

    /// Nothing if it was the only one.
    pub fn without_vertex(&self, index: usize) -> Option<Self> {
        let kept: Vec<Point> = self
            .vertices()
            .iter()
            .enumerate()
            .filter(|(place, _)| *place != index)
            .map(|(_, vertex)| *vertex)
            .collect();
        (!kept.is_empty()).then_some(Self::Polygon(kept))
    }
}
