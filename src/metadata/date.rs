//! Dates at any precision, from a year alone to a fraction of a second with its zone.

use std::fmt;

use crate::i18n::tr;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Date {
    pub year: u16,
    pub month: Option<u8>,
    pub day: Option<u8>,
    pub time: Option<Time>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Time {
    pub hour: u8,
    pub minute: u8,
    pub second: Option<u8>,
    /// The digits after the seconds' point.
    pub fraction: String,
    pub zone: Option<Zone>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    Utc,
    /// Minutes east of Greenwich.
    Offset(i16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateError {
    Unreadable,
    /// Such as 31 February or 25:00.
    Impossible,
    /// Such as 03/07/2026, which is in March or in July.
    Ambiguous,
}

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

fn number<T: std::str::FromStr>(digits: &str) -> Result<T, DateError> {
    let plain = digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| plain).ok_or(DateError::Unreadable)
}

fn month_named(word: &str) -> Option<u8> {
    let word = word.to_ascii_lowercase();
    (1..).zip(MONTHS).find(|(_, name)| word.len() >= 3 && name.starts_with(&word)).map(|(month, _)| month)
}

/// Splits at a `T` between digits, or before the first word after the day that has a colon.
fn split_time(text: &str) -> (&str, Option<&str>) {
    let bytes = text.as_bytes();
    let is_joint =
        |three: &[u8]| three[0].is_ascii_digit() && three[1].eq_ignore_ascii_case(&b'T') && three[2].is_ascii_digit();
    let starts_time = |at: &usize| text[at + 1..].split(' ').next().is_some_and(|word| word.contains(':'));
    let joint = bytes.windows(3).position(is_joint).map(|at| at + 1);
    match joint.or_else(|| text.match_indices(' ').map(|(at, _)| at).find(starts_time)) {
        Some(at) => (&text[..at], Some(&text[at + 1..])),
        None => (text, None),
    }
}

/// Year, month and day, with 0 for a part that is not given.
fn parse_day(text: &str) -> Result<(u16, u8, u8), DateError> {
    let mut parts: Vec<&str> = text.split(['-', '/', '.', ':', ',', ' ']).filter(|part| !part.is_empty()).collect();
    if let Some((at, month)) = parts.iter().enumerate().find_map(|(at, part)| Some((at, month_named(part)?))) {
        parts.remove(at);
        for part in parts.iter_mut() {
            *part = part.trim_end_matches(['s', 't', 'n', 'd', 'r', 'h']);
        }
        return match parts[..] {
            [year] if year.len() == 4 => Ok((number(year)?, month, 0)),
            [day, year] | [year, day] if year.len() == 4 => Ok((number(year)?, month, number(day)?)),
            _ => Err(DateError::Unreadable),
        };
    }
    match parts[..] {
        [year] if year.len() == 4 => Ok((number(year)?, 0, 0)),
        [all] if all.len() == 8 && all.is_ascii() => Ok((number(&all[..4])?, number(&all[4..6])?, number(&all[6..])?)),
        [year, month] | [month, year] if year.len() == 4 => Ok((number(year)?, number(month)?, 0)),
        [year, month, day] if year.len() == 4 => Ok((number(year)?, number(month)?, number(day)?)),
        [first, second, year] if year.len() == 4 => match (number(first)?, number(second)?) {
            // Wherever dots are the custom, the day comes first.
            (day, month) if day > 12 || day == month || text.contains('.') => Ok((number(year)?, month, day)),
            (month, day) if day > 12 => Ok((number(year)?, month, day)),
            _ => Err(DateError::Ambiguous),
        },
        _ => Err(DateError::Unreadable),
    }
}

/// Numbers with colons between them, or run together two digits each.
fn clock_parts(text: &str) -> Result<Vec<u8>, DateError> {
    if text.contains(':') || text.len() == 1 {
        return text.split(':').map(number::<u8>).collect();
    }
    text.as_bytes().chunks(2).map(|pair| number::<u8>(str::from_utf8(pair).unwrap_or_default())).collect()
}

impl Zone {
    fn parse(text: &str) -> Result<Self, DateError> {
        let offset = ["UTC", "GMT", "Z"].iter().find_map(|name| text.strip_prefix(name)).unwrap_or(text);
        let (sign, digits) = match offset.split_at_checked(1) {
            None if offset.is_empty() => return Ok(Self::Utc),
            Some(("+", digits)) => (1, digits),
            Some(("-", digits)) => (-1, digits),
            _ => return Err(DateError::Unreadable),
        };
        match clock_parts(digits)?[..] {
            [hours @ 0..24] => Ok(Self::Offset(sign * i16::from(hours) * 60)),
            [hours @ 0..24, minutes @ 0..60] => Ok(Self::Offset(sign * (i16::from(hours) * 60 + i16::from(minutes)))),
            _ => Err(DateError::Impossible),
        }
    }

    pub fn minutes(self) -> i16 {
        if let Self::Offset(minutes) = self { minutes } else { 0 }
    }

    /// Sign, hours and minutes, with `separator` between the last two.
    pub fn offset_text(self, separator: &str) -> String {
        let sign = if self.minutes() < 0 { '-' } else { '+' };
        let minutes = self.minutes().abs();
        format!("{sign}{:02}{separator}{:02}", minutes / 60, minutes % 60)
    }
}

impl Time {
    pub fn parse(text: &str) -> Result<Self, DateError> {
        let text = text.replace(' ', "").replace('−', "-").to_ascii_uppercase();
        let is_clock = |c: char| c.is_ascii_digit() || c == ':' || c == '.';
        let (clock, rest) = text.split_at(text.find(|c| !is_clock(c)).unwrap_or(text.len()));
        let (clock, fraction) = clock.split_once('.').unwrap_or((clock, ""));
        let (hour, minute, second) = match clock_parts(clock)?[..] {
            [hour, minute] if fraction.is_empty() => (hour, minute, None),
            [hour, minute, second] if fraction.bytes().all(|byte| byte.is_ascii_digit()) => {
                (hour, minute, Some(second))
            }
            _ => return Err(DateError::Unreadable),
        };
        let (hour, zone) = match rest.split_at_checked(2) {
            Some(("AM", zone)) if hour <= 12 => (hour % 12, zone),
            Some(("PM", zone)) if hour <= 12 => (hour % 12 + 12, zone),
            _ => (hour, rest),
        };
        if hour > 23 || minute > 59 || second.is_some_and(|second| second > 59) {
            return Err(DateError::Impossible);
        }
        let zone = (!zone.is_empty()).then(|| Zone::parse(zone)).transpose()?;
        Ok(Self { hour, minute, second, fraction: fraction.to_owned(), zone })
    }

    fn agrees_with(&self, other: &Self) -> bool {
        (self.hour, self.minute) == (other.hour, other.minute)
            && same_where_known(self.second, other.second)
            && same_where_known(self.zone.map(Zone::minutes), other.zone.map(Zone::minutes))
    }
}

fn same_where_known<T: PartialEq>(one: Option<T>, other: Option<T>) -> bool {
    one.zip(other).is_none_or(|(one, other)| one == other)
}

impl Date {
    /// Takes ISO 8601, the spellings of Exif and IIM, and the usual ways of typing a date.
    pub fn parse(text: &str) -> Result<Self, DateError> {
        let (day, time) = split_time(text.trim());
        let (year, month, day) = parse_day(day)?;
        let time = time.map(Time::parse).transpose()?;
        let date = Self { year, month: (month > 0).then_some(month), day: (day > 0).then_some(day), time };
        let has_gap = (month == 0 && day > 0) || (day == 0 && date.time.is_some());
        if year == 0 || has_gap || date.first_day().is_none() {
            return Err(DateError::Impossible);
        }
        Ok(date)
    }

    pub(super) fn first_day(&self) -> Option<jiff::civil::Date> {
        let part = |part: Option<u8>| i8::try_from(part.unwrap_or(1)).ok();
        jiff::civil::Date::new(i16::try_from(self.year).ok()?, part(self.month)?, part(self.day)?).ok()
    }

    pub fn without_fraction(&self) -> Self {
        let time = self.time.clone().map(|time| Time { fraction: String::new(), ..time });
        Self { time, ..self.clone() }
    }

    /// Whether the two differ in precision at most.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.year == other.year
            && same_where_known(self.month, other.month)
            && same_where_known(self.day, other.day)
            && self.time.as_ref().zip(other.time.as_ref()).is_none_or(|(one, other)| one.agrees_with(other))
    }

    /// The date spelled out, so that a user can see how their typing was understood.
    pub fn in_words(&self) -> String {
        let year = self.year.to_string();
        let Some(month) = self.month else { return tr!("date-year", year = year) };
        let month = tr!("date-month-name", month = month);
        let Some((day, civil)) = self.day.zip(self.first_day()) else {
            return tr!("date-month", month = month, year = year);
        };
        let weekday = tr!("date-weekday-name", weekday = civil.weekday().to_monday_one_offset());
        let day = tr!("date-day", weekday = weekday, day = day, month = month, year = year);
        let Some(time) = &self.time else { return day };
        let clock = Time { zone: None, ..time.clone() }.to_string();
        match time.zone {
            Some(zone) => tr!("date-time-zone", day = day, time = clock, offset = zone.offset_text(":")),
            None => tr!("date-time", day = day, time = clock),
        }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)?;
        self.second.iter().try_for_each(|second| write!(f, ":{second:02}"))?;
        if !self.fraction.is_empty() {
            write!(f, ".{}", self.fraction)?;
        }
        match self.zone {
            None => Ok(()),
            Some(Zone::Utc) => f.write_str("Z"),
            Some(zone) => f.write_str(&zone.offset_text(":")),
        }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        self.month.iter().chain(&self.day).try_for_each(|part| write!(f, "-{part:02}"))?;
        self.time.iter().try_for_each(|time| write!(f, "T{time}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usual_spellings_become_iso_8601_at_their_own_precision() {
        for (typed, stored) in [
            ("1945", "1945"),
            ("19450500", "1945-05"),
            ("May 1945", "1945-05"),
            ("2026-3-7", "2026-03-07"),
            ("7.3.2026", "2026-03-07"),
            ("25/03/2026", "2026-03-25"),
            ("03/25/2026 2:05 pm", "2026-03-25T14:05"),
            ("Sept. 21st, 2026", "2026-09-21"),
            ("7 March 2026 14:05 UTC+1", "2026-03-07T14:05+01:00"),
            ("2026:03:07 14:05:09", "2026-03-07T14:05:09"),
            ("2024-02-29T00:00:00.250Z", "2024-02-29T00:00:00.250Z"),
            ("20260307T140509-0330", "2026-03-07T14:05:09-03:30"),
        ] {
            assert_eq!(Date::parse(typed).map(|date| date.to_string()).as_deref(), Ok(stored), "{typed}");
        }
    }

    #[test]
    fn what_is_no_date_is_refused_with_its_reason() {
        for (typed, error) in [
            ("2026-02-31", DateError::Impossible),
            ("2026-03-07T25:00", DateError::Impossible),
            ("0000:00:00 00:00:00", DateError::Impossible),
            ("03/07/2026", DateError::Ambiguous),
            ("soon", DateError::Unreadable),
            ("日本語ab", DateError::Unreadable),
        ] {
            assert_eq!(Date::parse(typed), Err(error), "{typed}");
        }
    }
}
