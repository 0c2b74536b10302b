//! Shapes in pixels.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rectangle(Bounds),
    Circle {
        centre: Point,
        radius: f64,
    },
    /// Never empty. One vertex is a point, and two are a line.
    Polygon(Vec<Point>),
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn zip(self, other: Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        Self::new(combine(self.x, other.x), combine(self.y, other.y))
    }

    pub fn distance(self, other: Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }

    /// The nearest point of a picture of this size.
    pub fn inside(self, size: Self) -> Self {
        self.zip(size, |at, side| at.clamp(0.0, side))
    }

    fn distance_to_segment(self, from: Self, to: Self) -> f64 {
        let along = to - from;
        let offset = self - from;
        let share =
            (offset.x * along.x + offset.y * along.y) / (along.x.powi(2) + along.y.powi(2)).max(f64::MIN_POSITIVE);
        self.distance(from + along * share.clamp(0.0, 1.0))
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        self.zip(other, f64::add)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.zip(other, f64::sub)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Bounds {
    pub fn between(one: Point, other: Point) -> Self {
        Self { min: one.zip(other, f64::min), max: one.zip(other, f64::max) }
    }

    pub fn around(centre: Point, size: Point) -> Self {
        Self::between(centre - size * 0.5, centre + size * 0.5)
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub fn area(self) -> f64 {
        self.size().x * self.size().y
    }

    /// Clockwise from the top left.
    pub fn corners(self) -> [Point; 4] {
        [self.min, Point::new(self.max.x, self.min.y), self.max, Point::new(self.min.x, self.max.y)]
    }

    /// The shared area as a share of the combined one: 0 apart, 1 alike. Two points are alike within a pixel.
    pub fn likeness(self, other: Self) -> f64 {
        let shared = self.max.zip(other.max, f64::min) - self.min.zip(other.min, f64::max);
        let shared = shared.x.max(0.0) * shared.y.max(0.0);
        match self.area() + other.area() - shared {
            combined if combined > 0.0 => shared / combined,
            _ => f64::from(self.min.distance(other.min) + self.max.distance(other.max) < 2.0),
        }
    }
}

impl Shape {
    pub fn bounds(&self) -> Bounds {
        match self {
            Self::Rectangle(bounds) => *bounds,
            Self::Circle { centre, radius } => Bounds::around(*centre, Point::new(*radius, *radius) * 2.0),
            Self::Polygon(vertices) => {
                let extreme = |pick: fn(f64, f64) -> f64| {
                    vertices.iter().copied().reduce(|a, b| a.zip(b, pick)).unwrap_or_default()
                };
                Bounds { min: extreme(f64::min), max: extreme(f64::max) }
            }
        }
    }

    /// The shape moved, turned or mirrored. `place` must keep distances.
    pub fn mapped(&self, place: impl Fn(Point) -> Point) -> Self {
        match self {
            Self::Rectangle(bounds) => Self::Rectangle(Bounds::between(place(bounds.min), place(bounds.max))),
            Self::Circle { centre, radius } => Self::Circle { centre: place(*centre), radius: *radius },
            Self::Polygon(vertices) => Self::Polygon(vertices.iter().copied().map(place).collect()),
        }
    }

    pub fn vertices(&self) -> &[Point] {
        if let Self::Polygon(vertices) = self { vertices } else { &[] }
    }

    /// Whether the point is inside, or within `reach` of the outline.
    pub fn is_hit(&self, at: Point, reach: f64) -> bool {
        match self {
            Self::Rectangle(bounds) => at.distance(at.zip(bounds.min, f64::max).zip(bounds.max, f64::min)) <= reach,
            Self::Circle { centre, radius } => at.distance(*centre) <= radius + reach,
            Self::Polygon(vertices) => {
                let edges = || vertices.iter().zip(vertices.iter().cycle().skip(1));
                let crosses = |(a, b): &(&Point, &Point)| {
                    (a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x)
                };
                edges().filter(crosses).count() % 2 == 1
                    || edges().any(|(a, b)| at.distance_to_segment(*a, *b) <= reach)
            }
        }
    }
}
