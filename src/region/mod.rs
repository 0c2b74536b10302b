//! IPTC image regions: their geometry, the people in them, crops, and other programs' faces.
//!
//! A file measures on the stored pixels. Everything outside `boundary` and `foreign` works in the
//! pixels of the upright picture, where a circle is round and left is left.

mod boundary;
mod crop;
mod editing;
pub mod foreign;
mod frame;
pub mod people;
mod refit;
mod reshape;
mod shape;
#[cfg(test)]
mod tests;

pub use boundary::{BoundaryError, Unit};
pub use crop::Crop;
pub use editing::{add, duplicate, new_region, set_shape, sync_edit};
pub use frame::Frame;
pub use refit::refitted;
pub use reshape::Handle;
pub use shape::{Bounds, Point, Shape};

use crate::metadata::{FieldPath, Metadata, Value, summary};
use crate::standard::{Prop, property};

/// One region as the window shows it.
#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    pub name: String,
    /// Its content types and roles, in words.
    pub kind: String,
    /// Nothing if the boundary cannot be read.
    pub shape: Option<Shape>,
    pub fault: Option<BoundaryError>,
    /// The preset whose ratio it keeps.
    pub crop: Option<Crop>,
    pub is_crop: bool,
}

pub fn list() -> Prop {
    property!("imageRegion")
}

pub fn path(index: usize) -> FieldPath {
    FieldPath::from(list()).item(index)
}

pub fn member_path(index: usize, name: &'static str) -> FieldPath {
    path(index).member(list().member(name))
}

fn words(region: &Value, name: &'static str) -> Vec<String> {
    let items = region.member(name).into_iter().flat_map(Value::items);
    let word = |item: &Value| {
        item.member("name").map_or_else(|| summary(list().member(name), item), |own| own.text().to_owned())
    };
    items.map(word).filter(|word| !word.trim().is_empty()).collect()
}

impl Region {
    pub fn read(region: &Value, frame: Frame) -> Self {
        let shape = boundary::read(region, frame).map(|(shape, _)| shape);
        let is_crop = crop::has_cropping_role(region);
        let own_name = words(region, "name").pop();
        Self {
            name: own_name.unwrap_or_else(|| people::named_in(region).join(", ")),
            kind: [words(region, "rCtype"), words(region, "rRole")].concat().join(", "),
            fault: shape
                .as_ref()
                .map_or(Some(BoundaryError::Unreadable), |shape| boundary::placement_error(shape, frame)),
            crop: shape.as_ref().filter(|_| is_crop).and_then(Crop::matching),
            is_crop,
            shape,
        }
    }

    pub fn read_all(metadata: &Metadata, frame: Frame) -> Vec<Self> {
        metadata.items(list()).iter().map(|region| Self::read(region, frame)).collect()
    }
}
