//! Every Exif tag by name, for reading only.

use ::exif::{Exif, Field, In, Rational, Reader, Tag, Value};
use encoding_rs::{UTF_16BE, UTF_16LE};

use crate::codec::printable;
use crate::metadata::number::rounded;

/// Longer binary values are maker notes and the like, which say nothing as a row of digits.
const MAX_BINARY_SHOWN: usize = 64;
/// Cameras show a longer exposure than this as a decimal number of seconds.
const LONGEST_FRACTION: f64 = 0.29;
/// The name of the row that joins latitude and longitude. Exif has no such tag.
const POSITION: &str = "GPSPosition";

/// The tags of the main picture, as name and value.
pub fn listing(bytes: &[u8]) -> Vec<(String, String)> {
    let read = Reader::new().continue_on_error(true).read_raw(bytes.to_vec());
    let Ok(exif) = read.or_else(|error| error.distill_partial_result(|_| ())) else { return Vec::new() };
    let mut rows = Vec::new();
    for field in exif.fields().filter(|field| field.ifd_num == In::PRIMARY) {
        let name = match field.tag.description() {
            Some(_) => field.tag.to_string(),
            None => format!("0x{:04X}", field.tag.number()),
        };
        rows.push((name, shown(&exif, field)));
    }
    if let Some(position) = position(&exif) {
        rows.push((POSITION.to_owned(), position));
    }
    rows
}

fn shown(exif: &Exif, field: &Field) -> String {
    let number = match &field.value {
        Value::Rational(numbers) => numbers.first().map(Rational::to_f64).filter(|number| number.is_normal()),
        _ => None,
    };
    match (field.tag, &field.value, number) {
        (Tag::ExposureTime, _, Some(seconds)) if seconds <= LONGEST_FRACTION => format!("1/{:.0} s", 1.0 / seconds),
        (Tag::ExposureTime, _, Some(seconds)) => format!("{} s", rounded(seconds, 1)),
        (Tag::FNumber, _, Some(number)) => format!("f/{}", rounded(number, 2)),
        (Tag::FocalLength, _, Some(length)) => format!("{} mm", rounded(length, 2)),
        (Tag::UserComment, Value::Undefined(data, _), _) => comment(data, exif.little_endian()),
        (_, Value::Undefined(data, _) | Value::Byte(data), _) if data.len() > MAX_BINARY_SHOWN => {
            crate::i18n::tr!("byte-count", count = data.len())
        }
        (_, Value::Ascii(parts), _) => printable(&String::from_utf8_lossy(&parts.join(&b' '))),
        _ => field.display_value().with_unit(exif).to_string(),
    }
}

/// The first eight bytes of a comment name its character set (Exif 2.32 §4.6.5).
fn comment(data: &[u8], is_little_endian: bool) -> String {
    let Some((charset, text)) = data.split_first_chunk::<8>() else { return String::new() };
    if charset == b"UNICODE\0" {
        return printable(&if is_little_endian { UTF_16LE } else { UTF_16BE }.decode(text).0);
    }
    // Some cameras leave private data after the end of the text.
    printable(&String::from_utf8_lossy(text.split(|byte| *byte == 0).next().unwrap_or_default()))
}

/// Latitude and longitude in signed degrees, as a map's search field takes them.
fn position(exif: &Exif) -> Option<String> {
    let degrees = |tag, side_tag, negative_side: &[u8]| {
        let Value::Rational(parts) = &exif.get_field(tag, In::PRIMARY)?.value else { return None };
        // A receiver without a fix writes 0/0, and so do some cameras for seconds that they do not use.
        parts.first().filter(|degrees| degrees.denom != 0)?;
        let known = parts.iter().zip([1.0, 60.0, 3600.0]).filter(|(part, _)| part.denom != 0);
        let degrees: f64 = known.map(|(part, per_degree)| part.to_f64() / per_degree).sum();
        let side = exif.get_field(side_tag, In::PRIMARY).map(|field| &field.value);
        let is_negative = matches!(side, Some(Value::Ascii(texts)) if texts.concat() == negative_side);
        Some(rounded(if is_negative { -degrees } else { degrees }, 6))
    };
    let latitude = degrees(Tag::GPSLatitude, Tag::GPSLatitudeRef, b"S")?;
    let longitude = degrees(Tag::GPSLongitude, Tag::GPSLongitudeRef, b"W")?;
    Some(format!("{latitude}, {longitude}"))
}
