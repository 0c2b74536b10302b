//! Recognising a position on the earth in the name or the text of a property that Cutline does not know.

use std::sync::LazyLock;

use regex::Regex;

/// Parts of the namespaces that drones and map programs use for little else than positions.
const POSITION_NAMESPACES: [&str; 8] = ["wgs84", "georss", "opengis", "drone", "dji.com", "parrot", "autel", "skydio"];
const POSITION_PARTS: [&str; 11] = [
    "latitude",
    "longitude",
    "longtitude",
    "altitude",
    "geolocation",
    "geoposition",
    "geohash",
    "iso6709",
    "latlon",
    "latlng",
    "pluscode",
];
const POSITION_WORDS: [&str; 10] = ["gps", "gnss", "rtk", "lat", "lon", "lng", "utm", "mgrs", "easting", "northing"];
/// Words that may name a position, but also a place in the picture or a job.
const DOUBTFUL_WORDS: [&str; 8] =
    ["position", "pos", "location", "geo", "coord", "coords", "coordinate", "coordinates"];
/// Parts of the namespaces whose properties are published, so that their names tell whether they give a position.
const KNOWN_NAMESPACES: [&str; 15] = [
    "ns.adobe.com",
    "adobe:ns",
    "iptc.org",
    "purl.org",
    "useplus.org",
    "cipa.jp",
    "w3.org",
    "urn:cutline",
    "metadataworkinggroup.com",
    "ns.microsoft.com",
    "camerabits.com",
    "digikam.org",
    "darktable.sf.net",
    "acdsee.com",
    "ns.google.com/photos",
];

fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("a valid pattern")
}

/// The words of a name such as `LRFTargetLat` or `home_lon`, in lower case.
fn words(name: &str) -> Vec<String> {
    let characters: Vec<char> = name.chars().collect();
    let mut words = vec![String::new()];
    for (at, character) in characters.iter().enumerate() {
        let follows_lower_case = at > 0 && characters[at - 1].is_lowercase();
        let starts_word = characters.get(at + 1).is_some_and(|next| next.is_lowercase());
        if !character.is_alphabetic() || (character.is_uppercase() && (follows_lower_case || starts_word)) {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| character.is_alphabetic()) {
            word.extend(character.to_lowercase());
        }
    }
    words
}

pub fn is_position_name(name: &str) -> bool {
    let lower_case = name.to_ascii_lowercase();
    lower_case.starts_with("gps")
        || lower_case == "long"
        || POSITION_PARTS.iter().any(|part| lower_case.contains(part))
        || words(name).iter().any(|word| POSITION_WORDS.contains(&word.as_str()))
}

pub fn is_position_namespace(namespace: &str) -> bool {
    let lower_case = namespace.to_ascii_lowercase();
    POSITION_NAMESPACES.iter().any(|part| lower_case.contains(part))
}

/// Whether the text gives coordinates: as a geotagger's `geo:lat=60.39`, as a `geo:` address, as a pair of decimal
/// degrees, in degrees and minutes, or as ISO 6709.
pub fn has_coordinates(text: &str) -> bool {
    static COORDINATES: LazyLock<Regex> = LazyLock::new(|| {
        pattern(
            r#"(?x)
            (?i: (?-u:\b) (?: gps\x20? )? (?: lat | latitude | lon | lng | longitude ) ["']? \s* [=:] \s* ["']? [-+]? [0-9]+ [.,] [0-9] )
            | (?i: (?-u:\b) geo: (?: (?: lat | lon | lng | alt | ele | hash | geohash ) [a-z]* \s* = | [-+]? [0-9] ) )
            | [0-9] \s* (?: ° | deg ) \s* [0-9]+ (?: [.,][0-9]+ )? \s* ['′’]
            | [0-9] [.,] [0-9]{2,} \s* °? \s* [NS] [,;\s]+ [0-9]+ [.,] [0-9]{2,} \s* °? \s* [EWO]
            | (?-u:\b) [0-9]{1,3} , [0-9]{1,2} [.,] [0-9]+ [NSEW] (?-u:\b)
            | [-+] [0-9]{2} \. [0-9]{3,} [-+] [0-9]{3} \. [0-9]{3,}"#,
        )
    });
    text.contains(|character: char| character.is_ascii_digit() || character == '=')
        && (COORDINATES.is_match(text) || has_decimal_pair(text))
}

/// Two precise numbers that stand alone. Longer rows and small numbers are curves, matrices or parts of the picture.
fn has_decimal_pair(text: &str) -> bool {
    static ROW: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"[-+]?[0-9]+\.[0-9]{3,}(?:(?:[,;/ ]|%2C)+[-+]?[0-9]+\.[0-9]{3,})+"));
    ROW.find_iter(text).any(|row| {
        let row = row.as_str().replace("%2C", ",");
        let numbers: Vec<f64> = row.split([',', ';', '/', ' ']).filter_map(|number| number.parse().ok()).collect();
        // A third number is an altitude.
        let ([first, second] | [first, second, _]) = numbers[..] else { return false };
        let smaller = first.abs().min(second.abs());
        let larger = first.abs().max(second.abs());
        smaller <= 90.0 && (2.0..=180.0).contains(&larger)
    })
}

/// Whether a property of an unknown maker could be a position, though neither its name nor its text proves it.
pub fn may_be_position(namespace: &str, name: &str, text: &str) -> bool {
    static PRECISE: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?-u:\b)[1-9][0-9]{0,2}\.[0-9]{4,}"));
    let has_doubtful_name = || words(name).iter().any(|word| DOUBTFUL_WORDS.contains(&word.as_str()));
    !KNOWN_NAMESPACES.iter().any(|part| namespace.contains(part))
        && text.contains(|character: char| character.is_ascii_digit())
        && (has_doubtful_name() || PRECISE.is_match(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_are_known_by_their_names() {
        for name in ["GpsLongtitude", "LRFTargetLat", "home_lon", "RtkStdHgt", "AbsoluteAltitude", "GPSXYAccuracy"] {
            assert!(is_position_name(name), "{name}");
        }
        for name in ["AuthorsPosition", "Template", "LongDescription", "Location", "Salon", "Flat"] {
            assert!(!is_position_name(name), "{name}");
        }
    }

    #[test]
    fn coordinates_are_found_in_their_usual_spellings() {
        for text in [
            "geo:lat=60.3943",
            "Places|geo:lon=-5",
            "geo:60.39,5.32",
            "{\"lat\": 60.39}",
            "https://example.org/?q=60.3943%2C5.3259",
            "Found at 60.3943, 5.3259 in May",
            "60°23'39\"N",
            "60.39° N, 5.32° E",
            "60,23.658N",
            "+60.3943+005.3259/",
        ] {
            assert!(has_coordinates(text), "{text}");
        }
        for text in
            ["geotagged", "geo:city=Bergen", "0.3125, 0.2250, 0.1000, 0.1500", "0.3127 0.3290", "Won 2.5, 3.5", "30°C"]
        {
            assert!(!has_coordinates(text), "{text}");
        }
    }
}
