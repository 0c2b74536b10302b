//! The time at which the camera took a picture, and how it compares with Date created.

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::{Offset, TimeZone};

use super::date::{Date, Time};

const MINUTE: i64 = 60;
const HOUR: i64 = 60 * MINUTE;
/// No zone is further from UTC than this.
const WIDEST_ZONE: i64 = 14 * HOUR;
/// All zones differ by a multiple of this.
const ZONE_STEP: i64 = 15 * MINUTE;

impl Date {
    /// The start of the date on a clock, with no regard to its zone.
    fn on_the_clock(&self) -> Option<DateTime> {
        let day = self.first_day()?;
        let Some(time) = &self.time else { return Some(day.at(0, 0, 0, 0)) };
        let nanoseconds = format!("{:0<9.9}", time.fraction).parse().ok()?;
        Some(day.at(time.hour as i8, time.minute as i8, time.second.unwrap_or(0) as i8, nanoseconds))
    }

    fn zone(&self) -> Option<super::date::Zone> {
        self.time.as_ref()?.zone
    }

    /// The moment at which the date starts, for sorting. A time without a zone is taken to be in this computer's.
    pub fn instant(&self) -> Option<Timestamp> {
        let zone = match self.zone() {
            Some(zone) => TimeZone::fixed(Offset::from_seconds(i32::from(zone.minutes()) * 60).ok()?),
            None => TimeZone::system(),
        };
        Some(self.on_the_clock()?.to_zoned_datetime(zone).ok()?.timestamp())
    }

    /// Whether this is the same moment on the clock as `other`, and lacks nothing that `other` gives.
    pub fn includes(&self, other: &Self) -> bool {
        let (Some(own), Some(theirs)) = (&self.time, &other.time) else { return false };
        self.agrees_with(other)
            && own.second.unwrap_or(0) == theirs.second.unwrap_or(0)
            && (theirs.zone.is_none() || own.zone.is_some())
            && (theirs.fraction.is_empty() || own.fraction == theirs.fraction)
    }

    /// This date, with the zone of the other if it has none. If both give the same second, the fraction is taken too.
    pub fn completed_by(mut self, other: &Self) -> Self {
        let agrees = self.agrees_with(other);
        if let (Some(time), Some(other)) = (&mut self.time, &other.time) {
            time.zone = time.zone.or(other.zone);
            if agrees && time.fraction.is_empty() && time.second.is_some() {
                time.fraction.clone_from(&other.fraction);
            }
        }
        self
    }
}

/// Whether Date created and the camera's time differ by more than a wrong or missing time zone explains.
pub fn disagrees(created: &Date, captured: &Date) -> bool {
    let (Some(start), Some(camera)) = (created.on_the_clock(), captured.on_the_clock()) else { return false };
    if created.time.is_none() || captured.time.is_none() {
        let is_that_day = |shift: i64| {
            let Ok(time) = camera.checked_add(jiff::SignedDuration::from_secs(shift)) else { return false };
            let month = Some(time.month() as u8);
            let day = Some(time.day() as u8);
            created.agrees_with(&Date { year: time.year() as u16, month, day, time: None })
        };
        return ![-WIDEST_ZONE, 0, WIDEST_ZONE].into_iter().any(is_that_day);
    }
    let clocks_apart = start.duration_since(camera).as_secs();
    let is_same_moment = match (created.zone(), captured.zone()) {
        (Some(one), Some(other)) => (clocks_apart - i64::from(one.minutes() - other.minutes()) * MINUTE).abs() < MINUTE,
        _ => false,
    };
    // A date that was typed often lacks its seconds.
    let remainder = clocks_apart.rem_euclid(ZONE_STEP);
    let is_zone = clocks_apart.abs() < WIDEST_ZONE + MINUTE && remainder.min(ZONE_STEP - remainder) < MINUTE;
    !is_same_moment && !is_zone
}

/// What the camera's time becomes if it is set from Date created. If that gives only a day, the clock stays.
pub fn from_date_created(created: &Date, captured: &Date) -> Option<Date> {
    created.day?;
    let time = created.time.as_ref().or(captured.time.as_ref())?;
    Some(Date { time: Some(Time { second: time.second.or(Some(0)), ..time.clone() }), ..created.clone() })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn date(text: &str) -> Date {
        Date::parse(text).unwrap()
    }

    #[test]
    fn instants_sort_by_zone_and_fraction() {
        let in_order = ["2026-03-07T18:00:00+09:00", "2026-03-07T10:00:00.09Z", "2026-03-07T11:00:00.1+01:00"];
        assert!(in_order.map(|text| date(text).instant().unwrap()).is_sorted_by(|one, other| one < other));
    }

    #[test]
    fn only_a_difference_that_no_zone_explains_counts() {
        let captured = date("2026-03-07T23:05:09+13:00");
        for created in ["2026", "2026-03-08", "2026-03-07T23:05", "2026-03-07T17:20:09", "2026-03-07T00:05:09-10:00"] {
            assert!(!disagrees(&date(created), &captured), "{created}");
        }
        for created in ["1945", "2026-03-09", "2026-03-08T23:05:09", "2026-03-07T23:12:00"] {
            assert!(disagrees(&date(created), &captured), "{created}");
        }
    }
}
