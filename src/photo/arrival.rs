//! Files that are still being uploaded or copied. Replacing one would send the rest of it to a file without a name.

use std::fs::{File, Metadata};
use std::io;
use std::path::Path;
use std::time::{Duration, Instant, SystemTime};

use super::Cause;
use crate::container::{self, Ending, FileKind, Source};
use crate::files;

/// An upload may stall for this long. A file that lacks its end after that is one that was cut short.
const STALL: Duration = Duration::from_secs(120);
/// A file with an old modification time is either an upload that keeps its original's time, or an old file that was
/// just moved here. Only the first goes on changing.
const SHORT_STALL: Duration = Duration::from_secs(5);
/// Where a file's content or times leave doubt, a save watches it for this long.
const WATCH: Duration = Duration::from_millis(400);
/// A command waits this long for a file that does not change, and at most `LONGEST_WAIT` for one that does.
const IDLE_WAIT: Duration = Duration::from_secs(1);
const LONGEST_WAIT: Duration = Duration::from_secs(10);
const POLL: Duration = Duration::from_millis(100);

/// How long ago a file was last touched, by each of its two clocks.
#[derive(Clone, Copy, PartialEq)]
struct Ages {
    modified: Duration,
    changed: Duration,
}

impl Ages {
    fn of(found: &Metadata) -> Self {
        // A server's clock may be a little ahead of ours, and a camera's may be years ahead.
        let age = |time: Option<SystemTime>| {
            time.map_or(Duration::MAX, |time| time.elapsed().unwrap_or_else(|ahead| ahead.duration()))
        };
        Self { modified: age(found.modified().ok()), changed: age(files::changed_time(found)) }
    }

    fn least(self) -> Duration {
        self.modified.min(self.changed)
    }

    /// For how much longer a file with this ending counts as arriving, if nothing more is written to it.
    fn time_left(self, ending: Ending) -> Duration {
        match ending {
            Ending::Present | Ending::Unknown => Duration::ZERO,
            Ending::Missing => STALL.saturating_sub(self.modified).max(SHORT_STALL.saturating_sub(self.changed)),
            Ending::Unfilled => STALL.saturating_sub(self.least()),
        }
    }
}

fn ending(file: &File, path: &Path) -> io::Result<Ending> {
    container::ending(&mut Source::new(file)?, FileKind::of(path))
}

/// The content of a file that nobody has touched lately is not read.
fn time_left(path: &Path) -> io::Result<Duration> {
    let found = path.metadata()?;
    let ages = Ages::of(&found);
    if !found.is_file() || ages.least() >= STALL {
        return Ok(Duration::ZERO);
    }
    Ok(ages.time_left(ending(&File::open(path)?, path)?))
}

/// Whether the file is recent and lacks its format's end.
pub fn is_arriving(path: &Path) -> bool {
    time_left(path).is_ok_and(|left| !left.is_zero())
}

/// Waits briefly for a file that is arriving, and longer while it is seen to grow.
pub fn wait_for(path: &Path) {
    let start = Instant::now();
    let mut last_change = start;
    let mut seen = path.metadata().ok().map(|found| stamp(&found));
    while start.elapsed() < LONGEST_WAIT {
        let left = time_left(path).unwrap_or_default();
        if left.is_zero() || (left > SHORT_STALL && last_change.elapsed() >= IDLE_WAIT) {
            return;
        }
        std::thread::sleep(POLL);
        let now = path.metadata().ok().map(|found| stamp(&found));
        if now != seen {
            seen = now;
            last_change = Instant::now();
        }
    }
}

fn stamp(found: &Metadata) -> (u64, Option<SystemTime>, Option<SystemTime>) {
    (found.len(), found.modified().ok(), files::changed_time(found))
}

/// Refuses a file that is arriving. Returns whether it is an old one that was cut short.
pub(super) fn check(file: &File, path: &Path) -> Result<bool, Cause> {
    let before = file.metadata()?;
    let ending = ending(file, path)?;
    let ages = Ages::of(&before);
    let watch = match ending {
        Ending::Present => return Ok(false),
        _ if !ages.time_left(ending).is_zero() => return Err(Cause::Arriving),
        Ending::Unknown => WATCH.saturating_sub(ages.least()),
        // The file may only seem old because its server's clock is wrong.
        Ending::Missing | Ending::Unfilled => WATCH,
    };
    std::thread::sleep(watch);
    if stamp(&file.metadata()?) != stamp(&before) {
        return Err(Cause::Arriving);
    }
    Ok(ending != Ending::Unknown)
}

/// The modification time for a saved file that is cut short, so that our own save does not make it look like an upload.
pub(super) fn settled_time() -> SystemTime {
    SystemTime::now() - STALL
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_without_its_end_is_arriving_only_while_one_of_its_times_is_recent() {
        let left = |modified, changed, ending| {
            let ages = Ages { modified: Duration::from_secs(modified), changed: Duration::from_secs(changed) };
            ages.time_left(ending).as_secs()
        };
        assert_eq!(left(0, 0, Ending::Present), 0);
        assert_eq!(left(20, 20, Ending::Missing), 100);
        assert_eq!(left(9000, 1, Ending::Missing), 4);
        assert_eq!(left(9000, 20, Ending::Missing), 0);
        assert_eq!(left(9000, 20, Ending::Unfilled), 100);
        assert_eq!(left(9000, 9000, Ending::Unfilled), 0);
    }
}
