//! The names of properties in the code, which the compiler checks against `assets/properties.ron`, and in stored files.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Prop, Property};

const TABLE: &[u8] = include_bytes!("../../assets/properties.ron");
const ROW_START: &[u8] = b"(name: \"";
const MAX_ROWS: usize = 256;

/// Where the name of each row begins in the table. The places after the last row hold 0.
const NAME_OFFSETS: [usize; MAX_ROWS] = {
    let mut offsets = [0; MAX_ROWS];
    let mut row = 0;
    let mut at = 0;
    while at < TABLE.len() {
        if TABLE[at] == b'(' && stands_at(at, ROW_START) {
            offsets[row] = at + ROW_START.len();
            row += 1;
        }
        at += 1;
    }
    offsets
};

const fn stands_at(offset: usize, text: &[u8]) -> bool {
    let mut at = 0;
    while at < text.len() {
        if offset + at >= TABLE.len() || TABLE[offset + at] != text[at] {
            return false;
        }
        at += 1;
    }
    true
}

/// The row of a top-level property. In a constant, an unknown name stops the build.
pub const fn index_of(name: &str) -> usize {
    let mut row = 0;
    while NAME_OFFSETS[row] != 0 {
        let offset = NAME_OFFSETS[row];
        if stands_at(offset, name.as_bytes()) && TABLE[offset + name.len()] == b'"' {
            return row;
        }
        row += 1;
    }
    panic!("assets/properties.ron has no property of this name");
}

/// The top-level property with this name, such as `property!("keywords")`. A wrong name does not compile.
macro_rules! checked_property {
    ($name:literal) => {{
        const ROW: usize = $crate::standard::index_of($name);
        &$crate::standard::properties()[ROW]
    }};
}
pub(crate) use checked_property as property;

/// A stored file names a top-level property.
impl Serialize for Property {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name)
    }
}

impl<'de> Deserialize<'de> for Prop {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        super::find(&name).ok_or_else(|| D::Error::unknown_field(&name, &[]))
    }
}

#[cfg(test)]
#[test]
fn each_name_leads_to_its_own_row() {
    for (row, property) in super::properties().iter().enumerate() {
        assert_eq!(index_of(property.name), row);
    }
}
