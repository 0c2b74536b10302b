//! The dates of a spreadsheet, whose order only their author may know.

use std::sync::LazyLock;

use regex::Regex;
use serde::{Deserialize, Serialize};

use crate::metadata::date::{Date, DateError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

static WEEKDAY: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +").expect("a built-in pattern"));
/// Two parts and a year, which may be short, and then perhaps a time.
static YEAR_LAST: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"^([0-9]{1,2})[-/. ]([0-9]{1,2}|[A-Za-z]{3,9})[-/. ]([0-9]{4}|[0-9]{2})([ T].*)?$";
    Regex::new(pattern).expect("a built-in pattern")
});

/// The latest year with these last digits that is not after next year.
fn full_year(digits: &str) -> String {
    let next = jiff::tz::TimeZone::UTC.to_datetime(jiff::Timestamp::now()).year() + 1;
    let short = digits.parse::<i16>().ok().filter(|_| digits.len() == 2);
    short.map_or_else(|| digits.to_owned(), |short| (next - (next - short) % 100).to_string())
}

/// A date in ISO 8601. Where a year is short, even its place is open, so that too needs the `order`.
pub fn read(text: &str, order: Option<DateOrder>) -> Result<String, DateError> {
    let text = WEEKDAY.replace(text.trim(), "");
    let Some(parts) = YEAR_LAST.captures(&text) else { return Date::parse(&text).map(|date| date.to_string()) };
    let year = full_year(&parts[3]);
    let time = parts.get(4).map_or("", |time| time.as_str());
    let date = match order {
        _ if parts[3].len() == 4 && parts[2].len() > 2 => Date::parse(&text),
        None if parts[3].len() == 2 => Err(DateError::Ambiguous),
        None => Date::parse(&text),
        Some(_) if parts[2].len() > 2 => Date::parse(&format!("{} {} {year}{time}", &parts[1], &parts[2])),
        Some(DateOrder::DayFirst) => Date::parse(&format!("{year}-{}-{}{time}", &parts[2], &parts[1])),
        Some(DateOrder::MonthFirst) => Date::parse(&format!("{year}-{}-{}{time}", &parts[1], &parts[2])),
    };
    date.map(|date| date.to_string())
}

impl DateOrder {
    /// What this order makes of a date, in words.
    pub fn reading(self, text: &str) -> String {
        let date = read(text, Some(self)).and_then(|date| Date::parse(&date));
        date.map_or_else(|_| "—".to_owned(), |date| date.in_words())
    }
}
