//! The log of jobs, failures and panics. It names files, but never holds a caption or a secret.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use log::{Level, LevelFilter, Log, Metadata, Record};

use crate::store::AppDirs;

/// At this size the file is renamed and a new one is begun, so the log takes about twice as much at most.
const MAX_FILE_BYTES: u64 = 512 << 10;
const MAX_LINE_BYTES: usize = 2 << 10;

struct Logger {
    file: PathBuf,
    is_verbose: bool,
}

/// With `is_verbose`, every line also goes to standard error, as do details that are too many for the file.
pub fn start(home: &AppDirs, is_verbose: bool) {
    if log::set_boxed_logger(Box::new(Logger { file: home.data.join("cutline.log"), is_verbose })).is_ok() {
        log::set_max_level(if is_verbose { LevelFilter::Debug } else { LevelFilter::Info });
    }
}

impl Log for Logger {
    /// Other crates log what they like, such as an address with its password.
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.target().split("::").next() == Some(env!("CARGO_CRATE_NAME"))
    }

    fn log(&self, record: &Record) {
        if !self.enabled(record.metadata()) {
            return;
        }
        // A file's name must not be able to start a line of its own, or to steer the terminal.
        let message = record.args().to_string().replace(char::is_control, "\u{fffd}");
        let message = &message[..message.floor_char_boundary(MAX_LINE_BYTES)];
        let line = format!("{:.3} [{}] {} {message}\n", jiff::Timestamp::now(), std::process::id(), record.level());
        // A log that cannot be written is no reason to stop the work that it is about.
        if self.is_verbose {
            io::stderr().write_all(line.as_bytes()).ok();
        }
        if record.level() <= Level::Info {
            append(&self.file, &line).ok();
        }
    }

    fn flush(&self) {}
}

/// The file is opened for each line, because several processes share it and any of them may rename it.
fn append(path: &Path, line: &str) -> io::Result<()> {
    match path.metadata() {
        Ok(found) if found.len() >= MAX_FILE_BYTES => fs::rename(path, path.with_extension("old.log"))?,
        Ok(_) => {}
        Err(_) => fs::create_dir_all(path.parent().unwrap_or(path))?,
    }
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.append(true).create(true).open(path)?.write_all(line.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn log(logger: &Logger, target: &str, message: &str) {
        logger.log(&Record::builder().level(Level::Warn).target(target).args(format_args!("{message}")).build());
    }

    #[test]
    fn the_log_is_bounded_and_takes_only_whole_lines_of_our_own() {
        let folder = tempfile::tempdir().unwrap();
        let logger = Logger { file: folder.path().join("cutline.log"), is_verbose: false };
        for _ in 0..1000 {
            log(&logger, "cutline::jobs", &"写".repeat(1000));
        }
        log(&logger, "cutline::jobs", "one\nline");
        log(&logger, "ureq::run", "password");
        let sizes = folder.path().read_dir().unwrap().map(|entry| entry.unwrap().metadata().unwrap().len());
        assert!(sizes.sum::<u64>() < 2 * MAX_FILE_BYTES + (8 << 10));
        assert!(fs::read_to_string(&logger.file).unwrap().ends_with("WARN one\u{fffd}line\n"));
    }
}
