//! The variables that are parts of a date.

use crate::metadata::date::Date;

/// Each also comes with `iptc` before it, for Date Created rather than the camera's time.
pub const DATE_PARTS: [&str; 18] = [
    "year4",
    "yr4",
    "year2",
    "yr2",
    "month",
    "month0",
    "mn0",
    "monthname",
    "monthnameap",
    "mnap",
    "day",
    "day0",
    "dow",
    "datesort",
    "dats",
    "hour24",
    "minute",
    "second",
];

/// Captions are written in the agency's language, whatever the window's, and AP's style is English.
const AP_MONTHS: [&str; 12] =
    ["Jan.", "Feb.", "March", "April", "May", "June", "July", "Aug.", "Sept.", "Oct.", "Nov.", "Dec."];

pub fn date_part_named(name: &str) -> Option<(&'static str, bool)> {
    let (part, is_iptc) = name.strip_prefix("iptc").map_or((name, false), |part| (part, true));
    DATE_PARTS.into_iter().find(|known| *known == part).map(|part| (part, is_iptc))
}

pub fn date_part(date: &Date, part: &str) -> Option<String> {
    let day = || jiff::civil::Date::new(date.year as i16, date.month? as i8, date.day.unwrap_or(1) as i8).ok();
    Some(match part {
        "year4" | "yr4" => format!("{:04}", date.year),
        "year2" | "yr2" => format!("{:02}", date.year % 100),
        "month" => date.month?.to_string(),
        "month0" | "mn0" => format!("{:02}", date.month?),
        "monthname" => day()?.strftime("%B").to_string(),
        "monthnameap" | "mnap" => (*AP_MONTHS.get(usize::from(date.month?) - 1)?).to_owned(),
        "day" => date.day?.to_string(),
        "day0" => format!("{:02}", date.day?),
        "dow" => date.day.and(day())?.strftime("%A").to_string(),
        "datesort" | "dats" => format!("{:04}{:02}{:02}", date.year, date.month?, date.day?),
        "hour24" => format!("{:02}", date.time.as_ref()?.hour),
        "minute" => format!("{:02}", date.time.as_ref()?.minute),
        _ => format!("{:02}", date.time.as_ref()?.second?),
    })
}
