//! The crash log.
//!
//! A panic hook cannot know whether the panic will be caught, as a decoder's is. So the hook only remembers it,
//! and it is logged when it reaches a [`PanicLogGuard`] at the top of its thread.

use std::backtrace::Backtrace;
use std::io::Write;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{env, fs, io, panic, thread};

use crate::i18n::tr;
use crate::store::{self, AppDirs, StoreError};

const MAX_ENTRY_BYTES: usize = 32 << 10;
const MAX_LOG_BYTES: usize = 256 << 10;
const HEADING: &str = "== Cutline ";
/// How the standard library begins the message of a panic that ends the process without unwinding.
const FATAL: [&str; 2] = ["panic in a function that cannot unwind", "panic in a destructor during cleanup"];

/// The backtrace gets its names, which is slow, only when it is logged.
static LAST_PANIC: Mutex<Option<(String, Backtrace)>> = Mutex::new(None);

/// Logs the panic that unwinds through it. Every thread that does work holds one from its first line.
pub struct PanicLogGuard;

impl Drop for PanicLogGuard {
    fn drop(&mut self) {
        if thread::panicking() {
            log_last_panic();
        }
    }
}

/// Begins to remember panics, and gives the main thread's witness.
pub fn watch() -> PanicLogGuard {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        print(panic);
        // The panic's message may quote a caption, so only its place is logged.
        log::error!("A panic at {}", panic.location().map(ToString::to_string).unwrap_or_default());
        let is_fatal = panic.payload_as_str().is_some_and(|message| FATAL.contains(&message));
        // A fatal panic follows the one that says what went wrong.
        if !is_fatal || last_panic().is_none() {
            let what = format!("Thread {} {panic}", thread::current().name().unwrap_or("without a name"));
            *last_panic() = Some((what, Backtrace::force_capture()));
        }
        if is_fatal {
            log_last_panic();
        }
    }));
    PanicLogGuard
}

/// Says where the log is, once after each crash.
pub fn take_notice(home: &AppDirs) -> Option<String> {
    fs::remove_file(unseen_mark(home)).ok()?;
    Some(tr!("crash-last-time", path = log_file(home).display().to_string()))
}

fn last_panic() -> MutexGuard<'static, Option<(String, Backtrace)>> {
    LAST_PANIC.lock().unwrap_or_else(PoisonError::into_inner)
}

fn log_file(home: &AppDirs) -> PathBuf {
    home.data.join("crash.log")
}

fn unseen_mark(home: &AppDirs) -> PathBuf {
    home.data.join("crash.unseen")
}

fn log_last_panic() {
    let Some((what, backtrace)) = last_panic().take() else { return };
    let home = AppDirs::locate();
    let message = match append(&home, &format!("{what}\n{backtrace}")) {
        Ok(()) => tr!("crash-logged", path = log_file(&home).display().to_string()),
        Err(error) => tr!("crash-not-logged", reason = error.to_string()),
    };
    writeln!(io::stderr(), "cutline: {message}").ok();
    super::alert(&message);
}

/// The oldest entries make room for the new one.
fn append(home: &AppDirs, details: &str) -> Result<(), StoreError> {
    let version = env!("CARGO_PKG_VERSION");
    let time = jiff::Timestamp::now();
    let details = &details[..details.floor_char_boundary(MAX_ENTRY_BYTES)];
    let entry = format!("{HEADING}{version} on {} {}, {time}\n{details}\n", env::consts::OS, env::consts::ARCH);
    let log = String::from_utf8_lossy(&fs::read(log_file(home)).unwrap_or_default()).into_owned() + &entry;
    let start = log.match_indices(HEADING).map(|(at, _)| at).find(|at| log.len() - at <= MAX_LOG_BYTES);
    store::write_atomically(&log_file(home), &log.as_bytes()[start.unwrap_or_default()..])?;
    store::write_atomically(&unseen_mark(home), &[])
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::*;

    #[test]
    fn the_log_is_bounded_and_keeps_its_newest_entries_whole() {
        let folder = tempfile::tempdir().unwrap();
        let home = AppDirs::within(folder.path());
        (1..=12).for_each(|number| append(&home, &format!("fault {number}: {}", "写".repeat(99_999))).unwrap());
        let log = fs::read_to_string(log_file(&home)).unwrap();
        assert!(log.len() <= MAX_LOG_BYTES && log.starts_with(HEADING));
        assert!(log.contains("fault 11:") && log.contains("fault 12:") && !log.contains("fault 1:"));
    }

    fn panic_in_this_way(way: &str) {
        extern "C" fn called_from_c() {
            panic!("the cause");
        }
        let _guard = watch();
        assert!(panic::catch_unwind(|| panic!("a decoder gave up")).is_err());
        match way {
            "main" => panic!("the cause"),
            "abort" => called_from_c(),
            "worker" => {
                let work = || {
                    let _guard = PanicLogGuard;
                    panic!("the cause");
                };
                assert!(thread::spawn(work).join().is_err());
            }
            _ => {}
        }
    }

    /// The hook belongs to the whole process, so the test starts itself again for each way.
    #[test]
    fn only_a_panic_that_nobody_catches_is_logged_and_named() {
        const WAY: &str = "CUTLINE_TEST_PANIC";
        if let Ok(way) = env::var(WAY) {
            return panic_in_this_way(&way);
        }
        for (way, is_crash) in [("caught", false), ("main", true), ("worker", true), ("abort", true)] {
            let folder = tempfile::tempdir().unwrap();
            let home = AppDirs::within(folder.path());
            let mut again = Command::new(env::current_exe().unwrap());
            again.args(["only_a_panic_that_nobody_catches", "--nocapture"]).current_dir(folder.path());
            let stderr = again.env(WAY, way).env("CUTLINE_HOME", folder.path()).output().unwrap().stderr;
            let stderr = String::from_utf8_lossy(&stderr);
            let path = log_file(&home).display().to_string();
            let log = fs::read_to_string(&path).unwrap_or_default();
            assert!(stderr.contains("a decoder gave up") && !log.contains("a decoder gave up"), "{way}");
            assert_eq!([log.contains("the cause"), stderr.contains(&path)], [is_crash; 2], "{way}");
            assert_eq!(take_notice(&home).map(|notice| notice.contains(&path)), is_crash.then_some(true), "{way}");
            assert_eq!(take_notice(&home), None);
        }
    }
}
