//! Crop presets.

use super::{Bounds, Frame, Point, Shape, editing, list};
use crate::metadata::{Value, has_term};

/// Width to height on the upright picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crop(u8, u8);

pub fn has_cropping_role(region: &Value) -> bool {
    let (Some(choices), Some(roles)) = (list().member("rRole").choices(), region.member("rRole")) else { return false };
    let mut cropping = choices.codes.iter().filter(|code| code.ends_with("ropping"));
    cropping.any(|code| roles.items().iter().any(|role| has_term(role, choices, code)))
}

impl Crop {
    pub const ALL: [Self; 5] = [Self(1, 1), Self(4, 5), Self(3, 2), Self(16, 9), Self(9, 16)];

    pub fn name(self) -> String {
        format!("{}:{}", self.0, self.1)
    }

    pub fn ratio(self) -> f64 {
        f64::from(self.0) / f64::from(self.1)
    }

    /// The standard has no field for a ratio, so a crop is known by its shape.
    pub(super) fn matching(shape: &Shape) -> Option<Self> {
        let Shape::Rectangle(bounds) = shape else { return None };
        Self::ALL.into_iter().find(|crop| (bounds.size().x / bounds.size().y / crop.ratio() - 1.0).abs() < 0.01)
    }

    /// The largest crop of this ratio, as near to `centre` as it fits.
    pub fn region(self, centre: Point, frame: Frame) -> Value {
        let width = frame.size().x.min(frame.size().y * self.ratio());
        let shape = Shape::Rectangle(Bounds::around(centre, Point::new(width, width / self.ratio())));
        let role = match self.0.cmp(&self.1) {
            std::cmp::Ordering::Less => "portraitCropping",
            std::cmp::Ordering::Equal => "squareCropping",
            std::cmp::Ordering::Greater => "landscapeCropping",
        };
        let mut region = editing::new_region(&shape.moved(Point::default(), frame.size()), frame);
        editing::set_text(&mut region, "name", &self.name());
        editing::add_term(&mut region, "rRole", role);
        region
    }
}
