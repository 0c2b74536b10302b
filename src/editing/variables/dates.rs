//! The variables that are parts of a date.

use crate::metadata::date::Date;

#[derive(Clone, Copy)]
pub enum Part {
    ShortDate,
    SortableDate,
    Year,
    ShortYear,
    Month,
    PaddedMonth,
    MonthName,
    ShortMonthName,
    ApMonthName,
    Day,
    PaddedDay,
    Weekday,
    ShortWeekday,
    Time,
    Hour12,
    Hour24,
    AmPm,
    Minute,
    Second,
}

/// Each name also comes with `iptc` before it, for Date Created rather than the camera's time.
pub const DATE_PARTS: [(&str, Part); 28] = [
    ("date", Part::ShortDate),
    ("datesort", Part::SortableDate),
    ("dats", Part::SortableDate),
    ("year4", Part::Year),
    ("yr4", Part::Year),
    ("year2", Part::ShortYear),
    ("yr2", Part::ShortYear),
    ("month", Part::Month),
    ("month0", Part::PaddedMonth),
    ("mn0", Part::PaddedMonth),
    ("monthname", Part::MonthName),
    ("monthname3", Part::ShortMonthName),
    ("mnn3", Part::ShortMonthName),
    ("monthnameap", Part::ApMonthName),
    ("mnap", Part::ApMonthName),
    ("day", Part::Day),
    ("day0", Part::PaddedDay),
    ("dow", Part::Weekday),
    ("dow3", Part::ShortWeekday),
    ("time", Part::Time),
    ("hour", Part::Hour12),
    ("hour24", Part::Hour24),
    ("h24", Part::Hour24),
    ("ampm", Part::AmPm),
    ("minute", Part::Minute),
    ("min", Part::Minute),
    ("second", Part::Second),
    ("sec", Part::Second),
];

/// Photo Mechanic's short names for parts of Date Created.
pub const SHORT_IPTC_PARTS: [(&str, Part); 4] =
    [("iyr4", Part::Year), ("iyr2", Part::ShortYear), ("imn0", Part::PaddedMonth), ("idy0", Part::PaddedDay)];

/// Captions are written in the agency's language, whatever the window's, and AP's style is English.
const AP_MONTHS: [&str; 12] =
    ["Jan.", "Feb.", "March", "April", "May", "June", "July", "Aug.", "Sept.", "Oct.", "Nov.", "Dec."];

#[derive(Clone, Copy)]
pub struct DateVariable {
    pub part: Part,
    /// Whether Date Created is meant, rather than the camera's time.
    pub is_iptc: bool,
}

impl DateVariable {
    pub fn named(name: &str) -> Option<Self> {
        let find = |table: &[(&str, Part)], name| table.iter().find(|(known, _)| *known == name).map(|(_, part)| *part);
        if let Some(part) = find(&DATE_PARTS, name) {
            return Some(Self { part, is_iptc: false });
        }
        let part = find(&SHORT_IPTC_PARTS, name).or_else(|| find(&DATE_PARTS, name.strip_prefix("iptc")?))?;
        Some(Self { part, is_iptc: true })
    }
}

impl Part {
    /// `None` if the date is not precise enough to have this part.
    pub fn of(self, date: &Date) -> Option<String> {
        let spelled = |day: u8, format: &str| {
            let day = jiff::civil::Date::new(date.year as i16, date.month? as i8, day as i8).ok()?;
            Some(day.strftime(format).to_string())
        };
        let time = date.time.as_ref();
        Some(match self {
            Self::ShortDate => format!("{:02}/{:02}/{:02}", date.month?, date.day?, date.year % 100),
            Self::SortableDate => format!("{:04}{:02}{:02}", date.year, date.month?, date.day?),
            Self::Year => format!("{:04}", date.year),
            Self::ShortYear => format!("{:02}", date.year % 100),
            Self::Month => date.month?.to_string(),
            Self::PaddedMonth => format!("{:02}", date.month?),
            Self::MonthName => spelled(1, "%B")?,
            Self::ShortMonthName => spelled(1, "%b")?,
            Self::ApMonthName => (*AP_MONTHS.get(usize::from(date.month?).checked_sub(1)?)?).to_owned(),
            Self::Day => date.day?.to_string(),
            Self::PaddedDay => format!("{:02}", date.day?),
            Self::Weekday => spelled(date.day?, "%A")?,
            Self::ShortWeekday => spelled(date.day?, "%a")?,
            Self::Time => format!("{:02}:{:02}:{:02}", time?.hour, time?.minute, time?.second.unwrap_or(0)),
            Self::Hour12 => format!("{:02}", (time?.hour + 11) % 12 + 1),
            Self::Hour24 => format!("{:02}", time?.hour),
            Self::AmPm => if time?.hour < 12 { "AM" } else { "PM" }.to_owned(),
            Self::Minute => format!("{:02}", time?.minute),
            Self::Second => format!("{:02}", time?.second?),
        })
    }
}
