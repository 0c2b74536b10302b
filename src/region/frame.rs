//! Between the stored pixels and the upright picture.

use super::Point;
use crate::photo::Facts;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub stored: Point,
    /// Exif's number, from 1 to 8.
    pub orientation: u8,
}

impl Frame {
    pub fn of(facts: &Facts) -> Option<Self> {
        let [width, height] = facts.size?.map(f64::from);
        Some(Self { stored: Point::new(width, height), orientation: facts.orientation.unwrap_or(1) })
    }

    fn transposed(self, point: Point) -> Point {
        if self.orientation >= 5 { Point::new(point.y, point.x) } else { point }
    }

    /// Every orientation is a mirroring of the stored axes, which 5 to 8 then exchange.
    fn mirrored(self, point: Point) -> Point {
        let x = if matches!(self.orientation, 2 | 3 | 7 | 8) { self.stored.x - point.x } else { point.x };
        let y = if matches!(self.orientation, 3 | 4 | 6 | 7) { self.stored.y - point.y } else { point.y };
        Point::new(x, y)
    }

    /// The size of the upright picture.
    pub fn size(self) -> Point {
        self.transposed(self.stored)
    }

    pub fn to_upright(self, stored: Point) -> Point {
        self.transposed(self.mirrored(stored))
    }

    pub fn to_stored(self, upright: Point) -> Point {
        self.mirrored(self.transposed(upright))
    }
}
