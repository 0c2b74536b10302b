//! Regions for a copy of the picture that was turned upright and scaled.

use super::{Frame, Point, Unit, boundary};
use crate::metadata::Value;

/// The region on the upright copy of this size, in its own unit. One whose boundary cannot be read stays as it is.
pub fn refitted(region: &Value, from: Frame, size: [u32; 2]) -> Value {
    let with = |outline: Value| {
        let mut fields = region.fields()?.clone();
        fields.insert(boundary::property(), outline);
        Some(Value::Structure(fields))
    };
    let refit = || {
        let (shape, unit) =
            boundary::read(region, from).filter(|(_, unit)| *unit == Unit::Pixel || from.orientation != 1)?;
        let relative = with(boundary::write(&shape, Unit::Relative, Frame { stored: from.size(), orientation: 1 }))?;
        let to = Frame { stored: Point::new(size[0].into(), size[1].into()), orientation: 1 };
        with(boundary::write(&boundary::read(&relative, to)?.0, unit, to))
    };
    refit().unwrap_or_else(|| region.clone())
}
