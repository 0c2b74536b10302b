//! Numbers and coordinates as people and programs spell them.

use crate::standard::Kind;

/// About a millimetre on the ground, and exactly expressible in decimal minutes.
const DEGREE_PLACES: usize = 8;
pub const ALTITUDE_PLACES: usize = 4;

/// A decimal with a point or a comma, or a fraction such as Exif's `1205/10`.
pub fn parse(text: &str) -> Option<f64> {
    let decimal = |text: &str| text.trim().replace(',', ".").replace('−', "-").parse::<f64>().ok();
    let number = match text.split_once('/') {
        Some((above, below)) => decimal(above)? / decimal(below)?,
        None => decimal(text)?,
    };
    // Adding zero turns -0 into 0.
    (number.abs() < 1e15).then_some(number + 0.0)
}

/// At most this many places, without trailing zeros.
pub fn rounded(number: f64, places: usize) -> String {
    (format!("{number:.places$}").parse().unwrap_or(number) + 0.0).to_string()
}

/// Signed degrees from decimal degrees, degrees and minutes (and seconds), or XMP's `48,16.5N`.
fn parse_coordinate(text: &str, positive: char, negative: char, limit: f64) -> Option<f64> {
    let text = text.trim().to_uppercase().replace('−', "-").replace("DEG", " ");
    let bare = text.trim_matches([positive, negative]).trim();
    let lettered = bare.len() != text.trim().len();
    let digits = bare.trim_start_matches(['-', '+']);
    let is_mark = |c: char| c.is_whitespace() || "°º′″'\"’”:".contains(c);
    // Before a compass letter a comma separates, as in XMP; elsewhere it is a decimal comma.
    let comma_separates = lettered && !digits.contains(is_mark);
    let parts = digits.split(|c| is_mark(c) || (comma_separates && c == ',')).filter(|part| !part.is_empty());
    let parts: Vec<f64> = parts.map(|part| parse(part).filter(|part| *part >= 0.0)).collect::<Option<_>>()?;
    let degrees = match parts[..] {
        [degrees] => degrees,
        [degrees, minutes] if minutes < 60.0 => degrees + minutes / 60.0,
        [degrees, minutes, seconds] if minutes < 60.0 && seconds <= 60.0 => degrees + minutes / 60.0 + seconds / 3600.0,
        _ => return None,
    };
    let is_negative = bare.starts_with('-') || text.contains(negative);
    (degrees <= limit).then_some(if is_negative { -degrees } else { degrees })
}

/// The compass letters of the positive and the negative direction.
fn compass(kind: Kind) -> (char, char) {
    if kind == Kind::Latitude { ('N', 'S') } else { ('E', 'W') }
}

/// Whole degrees, decimal minutes and the compass letter.
pub fn degrees_and_minutes(kind: Kind, degrees: f64) -> (f64, f64, char) {
    let (positive, negative) = compass(kind);
    (degrees.abs().trunc(), degrees.abs().fract() * 60.0, if degrees < 0.0 { negative } else { positive })
}

/// The one stored spelling of a value of a numeric kind, if it is such a value.
pub fn canonical(kind: Kind, text: &str) -> Option<String> {
    let (positive, negative) = compass(kind);
    Some(match kind {
        Kind::Latitude => rounded(parse_coordinate(text, positive, negative, 90.0)?, DEGREE_PLACES),
        Kind::Longitude => rounded(parse_coordinate(text, positive, negative, 180.0)?, DEGREE_PLACES),
        Kind::Altitude => rounded(parse(text.trim().trim_end_matches('m')).filter(|m| m.abs() < 1e9)?, ALTITUDE_PLACES),
        // "6,000" and "6.000" are six to some and six thousand to others.
        Kind::Integer if text.contains(',') || text.trim().ends_with(".000") => return None,
        Kind::Integer => parse(text).filter(|number| *number >= 0.0 && number.fract() == 0.0)?.to_string(),
        Kind::Rating => parse(text).filter(|stars| *stars == -1.0 || (0.0..=5.0).contains(stars))?.to_string(),
        _ => parse(text)?.to_string(),
    })
}

/// Latitude and longitude from one text, such as `60.39, 5.32` or `60°23′N 5°19′E`.
pub fn split_position(text: &str) -> Option<[String; 2]> {
    let at_letter = text.find(['N', 'S']).filter(|at| *at > 0).map(|at| text.split_at(at + 1));
    let (north, east) = at_letter.or_else(|| text.split_once(',').filter(|(north, _)| north.contains('.')))?;
    Some([canonical(Kind::Latitude, north)?, canonical(Kind::Longitude, east.trim_start_matches(','))?])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_get_one_spelling_or_none() {
        for (kind, typed, stored) in [
            (Kind::Latitude, "-33.5", Some("-33.5")),
            (Kind::Latitude, "60,25", Some("60.25")),
            (Kind::Latitude, "33° 30′ S", Some("-33.5")),
            (Kind::Latitude, "s 0 30", Some("-0.5")),
            (Kind::Latitude, "48,16.5N", Some("48.275")),
            (Kind::Latitude, "48,16,30N", Some("48.275")),
            (Kind::Longitude, "70 deg 30' 36\" W", Some("-70.51")),
            (Kind::Latitude, "91", None),
            (Kind::Latitude, "10 E", None),
            (Kind::Longitude, "10 75", None),
            (Kind::Altitude, "1205/10", Some("120.5")),
            (Kind::Altitude, "1/0", None),
            (Kind::Integer, "031", Some("31")),
            (Kind::Integer, "6,000", None),
            (Kind::Integer, "2.5", None),
            (Kind::Rating, "1.0", Some("1")),
            (Kind::Rating, "6", None),
            (Kind::Number, "NaN", None),
        ] {
            assert_eq!(canonical(kind, typed).as_deref(), stored, "{typed}");
        }
    }
}
