//! The standard as data: the tables in `assets/`, parsed once. Nothing here knows about files.

mod boundary;
mod choices;
mod label;
mod names;
mod property;
#[cfg(test)]
mod reference_page;
#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::sync::LazyLock;

pub use boundary::is_of_another_shape;
pub use choices::Choices;
pub use label::Label;
pub use names::index_of;
pub(crate) use names::property;
pub use property::{Editing, Iim, IimForm, Kind, ListKind, Prop, Property, Required, Rule, Schema, Structure, Topic};
use serde::Deserialize;

/// Which properties the generated panels show, and which belong together.
#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Panels {
    pub caption: Vec<&'static str>,
    pub legacy_location: Vec<(&'static str, &'static str)>,
    pub category_subjects: Vec<(&'static str, &'static str)>,
    pub languages: Vec<&'static str>,
}

struct Tables {
    properties: Vec<Property>,
    structures: Vec<Structure>,
    capture_time: Property,
}

const CAPTURE_TIME: &str = r#"(name: "cameraCaptureTime", kind: Date, xmp: "exif:DateTimeOriginal")"#;

fn parse<T: Deserialize<'static>>(table: &'static str) -> T {
    ron::from_str(table).expect("the built-in tables parse")
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let mut structures: Vec<Structure> = parse(include_str!("../../assets/structures.ron"));
    let mut properties: Vec<Property> = parse(include_str!("../../assets/properties.ron"));
    let mut capture_time: Property = parse(CAPTURE_TIME);
    // Members are numbered first, so that a region's own members sort before the properties it holds.
    let members = structures.iter_mut().flat_map(|s| s.members.iter_mut().map(|member| (s.name, member)));
    let top_level = properties.iter_mut().chain([&mut capture_time]).map(|row| ("property", row));
    for (order, (owner, row)) in members.chain(top_level).enumerate() {
        row.place(order, owner);
    }
    Tables { properties, structures, capture_time }
});
static NAMESPACES: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| parse(include_str!("../../assets/namespaces.ron")));
static CHOICES: LazyLock<Vec<Choices>> = LazyLock::new(|| parse(include_str!("../../assets/choices.ron")));
static PANELS: LazyLock<Panels> = LazyLock::new(|| parse(include_str!("../../assets/panels.ron")));

/// The top-level properties, in the order of the forms: the standard's, then the marks and the wire fields.
pub fn properties() -> &'static [Property] {
    &TABLES.properties
}

/// The time at which the camera took the picture. An edit can set it like a property, so that a draft can hold it.
/// It is not one of [`properties`], and the metadata of an opened picture never has it.
pub fn capture_time() -> Prop {
    &TABLES.capture_time
}

pub fn structures() -> &'static [Structure] {
    &TABLES.structures
}

/// The properties, and the members of every structure.
pub fn all_rows() -> impl Iterator<Item = Prop> {
    properties().iter().chain(structures().iter().flat_map(|structure| &structure.members))
}

pub fn panels() -> &'static Panels {
    &PANELS
}

pub fn find(name: &str) -> Option<Prop> {
    properties().iter().find(|property| property.is_named(name))
}

/// A property that one of the built-in tables names. Names from outside go through [`find`].
pub fn expect(name: &'static str) -> Prop {
    find(name).unwrap_or_else(|| panic!("the tables have no property {name}"))
}

/// The namespace URI and local name of a `prefix:Name` from the tables or the code.
pub fn expand(qualified: &'static str) -> (&'static str, &'static str) {
    let (prefix, local) = qualified.split_once(':').expect("a built-in XMP name has a prefix");
    (NAMESPACES.get(prefix).unwrap_or_else(|| panic!("the tables have no namespace {prefix}")), local)
}
