//! Every Exif tag by name, for reading only.

use ::exif::{In, Reader, Value};

/// Longer binary values are maker notes and the like, which say nothing as a row of digits.
const MAX_BINARY_SHOWN: usize = 64;

/// The tags of the main picture, as name and value.
pub fn listing(bytes: &[u8]) -> Vec<(String, String)> {
    let read = Reader::new().continue_on_error(true).read_raw(bytes.to_vec());
    let Ok(exif) = read.or_else(|error| error.distill_partial_result(|_| ())) else { return Vec::new() };
    let row = |field: &::exif::Field| {
        let value = match &field.value {
            Value::Undefined(data, _) | Value::Byte(data) if data.len() > MAX_BINARY_SHOWN => {
                crate::i18n::tr!("byte-count", count = data.len())
            }
            Value::Ascii(parts) => super::printable(&String::from_utf8_lossy(&parts.join(&b' '))),
            _ => field.display_value().with_unit(&exif).to_string(),
        };
        let name =
            field.tag.description().map_or_else(|| format!("0x{:04X}", field.tag.number()), |_| field.tag.to_string());
        (name, value)
    };
    exif.fields().filter(|field| field.ifd_num == In::PRIMARY).map(row).collect()
}
