//! Between a Region Boundary structure and a shape on the upright picture.

use std::fmt;

use super::{Bounds, Frame, Point, Shape, list};
use crate::i18n::tr;
use crate::metadata::{Fields, Value, number};
use crate::standard::Prop;

/// A millionth of the width is well under a pixel on any picture.
const RELATIVE_PLACES: usize = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    #[default]
    Relative,
    Pixel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoundaryError {
    Unreadable,
    PartlyOutside,
    Outside,
}

pub fn property() -> Prop {
    list().member("regionBoundary")
}

/// The code of the boundary's shape or unit, in whatever case it was written.
pub fn choice(region: &Value, name: &'static str) -> Option<&'static str> {
    property().member(name).choices()?.code_of(region.member("regionBoundary")?.member_text(name))
}

impl Unit {
    pub fn of(region: &Value) -> Option<Self> {
        choice(region, "rbUnit").map(|code| if code == "pixel" { Self::Pixel } else { Self::Relative })
    }

    fn in_pixels(self, frame: Frame) -> Point {
        if self == Self::Relative { frame.stored } else { Point::new(1.0, 1.0) }
    }
}

pub fn read(region: &Value, frame: Frame) -> Option<(Shape, Unit)> {
    let boundary = region.member("regionBoundary")?;
    let unit = Unit::of(region)?;
    let scale = unit.in_pixels(frame);
    let pair = |value: &Value, [x, y]: [&str; 2]| {
        Some(Point::new(number::parse(value.member_text(x))? * scale.x, number::parse(value.member_text(y))? * scale.y))
    };
    let place = |value: &Value| pair(value, ["rbX", "rbY"]);
    let extent = |names| pair(boundary, names).filter(|size| size.x > 0.0 && size.y > 0.0);
    let stored = match choice(region, "rbShape")? {
        "rectangle" => Shape::Rectangle(Bounds::between(place(boundary)?, place(boundary)? + extent(["rbW", "rbH"])?)),
        // The standard measures the radius along x.
        "circle" => Shape::Circle { centre: place(boundary)?, radius: extent(["rbRx", "rbRx"])?.x },
        _ => {
            let vertices = boundary.member("rbVertices")?.items().iter().filter(|vertex| !vertex.is_blank());
            Shape::Polygon(vertices.map(place).collect::<Option<Vec<_>>>().filter(|vertices| !vertices.is_empty())?)
        }
    };
    Some((stored.mapped(|point| frame.to_upright(point)), unit))
}

pub fn write(shape: &Shape, unit: Unit, frame: Frame) -> Value {
    let scale = unit.in_pixels(frame);
    let places = if unit == Unit::Relative { RELATIVE_PLACES } else { 0 };
    let step = 0.1_f64.powi(places as i32);
    // Edges are rounded rather than sizes, so that a shape on the picture's edge does not poke out.
    let measured = |point: Point| point.zip(scale, |at, side| (at / side / step).round() * step);
    let numbers = |owner: Prop, pairs: &[(&'static str, f64)]| -> Fields {
        pairs.iter().map(|(name, value)| (owner.member(name), Value::Text(number::rounded(*value, places)))).collect()
    };
    let (code, mut fields) = match shape.mapped(|point| frame.to_stored(point)) {
        Shape::Rectangle(bounds) => {
            let corner = measured(bounds.min);
            let size = measured(bounds.max) - measured(bounds.min);
            (
                "rectangle",
                numbers(
                    property(),
                    &[("rbX", corner.x), ("rbY", corner.y), ("rbW", size.x.max(step)), ("rbH", size.y.max(step))],
                ),
            )
        }
        Shape::Circle { centre, radius } => {
            let centre = measured(centre);
            let radius = measured(Point::new(radius, 0.0)).x.max(step);
            ("circle", numbers(property(), &[("rbX", centre.x), ("rbY", centre.y), ("rbRx", radius)]))
        }
        Shape::Polygon(vertices) => {
            let member = property().member("rbVertices");
            let vertex = |at: Point| Value::Structure(numbers(member, &[("rbX", at.x), ("rbY", at.y)]));
            ("polygon", [(member, Value::List(vertices.into_iter().map(measured).map(vertex).collect()))].into())
        }
    };
    let unit = if unit == Unit::Relative { "relative" } else { "pixel" };
    fields.extend(
        [("rbShape", code), ("rbUnit", unit)]
            .map(|(name, code)| (property().member(name), Value::Text(code.to_owned()))),
    );
    Value::Structure(fields)
}

/// A pixel of rounding is forgiven.
pub fn placement_error(shape: &Shape, frame: Frame) -> Option<BoundaryError> {
    let (Bounds { min, max }, size) = (shape.bounds(), frame.size());
    let overshoot = |low: Point, high: Point| (-low.x).max(-low.y).max(high.x - size.x).max(high.y - size.y);
    match () {
        () if overshoot(max, min) > 1.0 => Some(BoundaryError::Outside),
        () if overshoot(min, max) > 1.0 => Some(BoundaryError::PartlyOutside),
        () => None,
    }
}

impl fmt::Display for BoundaryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Unreadable => tr!("region-unreadable"),
            Self::PartlyOutside => tr!("region-partly-outside"),
            Self::Outside => tr!("region-outside"),
        })
    }
}

impl std::error::Error for BoundaryError {}
