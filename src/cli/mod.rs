//! The command line: it turns arguments into jobs, and results into text. It never sees a file's bytes.

mod apply;
mod args;
mod check;
mod copies;
mod error;
mod export;
mod generated;
mod history;
mod import;
mod jobs;
mod listing;
mod news;
mod pictures;
mod printer;
mod reading;
mod regions;
mod running;
mod set;
mod show;
mod table;
mod vocab;
mod wording;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use args::{Arguments, Command};
use clap::{CommandFactory, FromArgMatches};
use indicatif::ProgressBar;

use crate::i18n::tr;
use crate::photo::{self, Cause};
use crate::store::AppDirs;
use crate::{demo, system};

/// Of two results, the greater is the one to exit with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Done = 0,
    /// Some file failed; the others were still done.
    Failed = 1,
    WrongCall = 2,
}

/// Runs the program with the process's arguments: a command, or else the window.
pub fn run() -> ExitCode {
    if crate::preview::serve_if_asked() {
        return ExitCode::SUCCESS;
    }
    let _guard = system::crash::watch();
    wording::choose_language();
    let (words, starts_verbose) = without_leading_flags(std::env::args_os().collect());
    let matches = match wording::in_the_users_language(Arguments::command()).try_get_matches_from(words) {
        Ok(matches) => matches,
        Err(error) => {
            report(wording::complaint(&error).unwrap_or_else(|| error.exit()));
            return ExitCode::from(Exit::WrongCall as u8);
        }
    };
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    system::log_file::start(&AppDirs::locate(), arguments.verbose || starts_verbose);
    let result = match (arguments.command, matches.subcommand()) {
        (Some(Command::Show(options)), _) => Ok(show::run(&options)),
        (Some(Command::Set(options)), Some((_, matches))) => set::run(&options, matches),
        (Some(Command::Regions(args::Regions::Import { files, writing })), _) => regions::import(&files, &writing),
        (Some(Command::Apply(options)), _) => apply::apply(&options),
        (Some(Command::Replace(options)), _) => apply::replace(&options),
        (Some(Command::History { json }), _) => Ok(history::list(json)),
        (Some(Command::Undo { id, writing }), _) => history::undo(id, &writing),
        (Some(Command::Jobs(options)), _) => jobs::run(&options),
        (Some(Command::Check(options)), _) => check::run(&options),
        (Some(Command::Export(options)), _) => export::run(&options),
        (Some(Command::Import(options)), _) => import::run(&options),
        (Some(Command::Vocab(command)), _) => Ok(vocab::run(&command)),
        (Some(Command::Demo { folder }), _) => Ok(run_demo(folder)),
        (Some(Command::Completions { shell }), _) => Ok(generated::completions(shell)),
        (Some(Command::ManPages { folder }), _) => Ok(generated::man_pages(&folder)),
        _ => Ok(run_window(arguments.paths)),
    };
    let exit = result.unwrap_or_else(|error| {
        report(&error);
        error.exit()
    });
    ExitCode::from(exit as u8)
}

/// Takes out what may stand before the command, and returns whether `--verbose` was among it.
///
/// After any flag, clap would take a command's name for a path. macOS adds `-psn_…` when a program first starts.
fn without_leading_flags(mut words: Vec<OsString>) -> (Vec<OsString>, bool) {
    let mut is_verbose = false;
    while let Some(word) = words.get(1).and_then(|word| word.to_str()) {
        if word == "--verbose" {
            is_verbose = true;
        } else if !word.starts_with("-psn_") {
            break;
        }
        words.remove(1);
    }
    (words, is_verbose)
}

fn progress_bar(files: usize) -> ProgressBar {
    if files > 1 { ProgressBar::new(files as u64) } else { ProgressBar::hidden() }
}

/// Reports the error, and the flag that would get past it.
fn report_photo_error(error: &photo::Error) {
    report(error);
    match error.cause {
        Cause::Signed => report(tr!("cli-hint-signed")),
        Cause::UnreadableXmp(_) => report(tr!("cli-hint-damaged-xmp")),
        _ => {}
    }
}

/// A message on standard error. A closed stream is no reason to stop half-way through a batch.
fn report(message: impl std::fmt::Display) {
    use std::io::Write;
    writeln!(std::io::stderr(), "cutline: {}", listing::escape_controls(&message.to_string())).ok();
}

/// Reports a failure to print. A reader that has stopped listening is none.
fn output_failed(written: std::io::Result<()>) -> bool {
    let error = written.err().filter(|error| error.kind() != std::io::ErrorKind::BrokenPipe);
    error.inspect(|error| report(tr!("cli-output-failed", reason = error.to_string()))).is_some()
}

fn warn(warning: impl std::fmt::Display, path: &std::path::Path) {
    report(tr!("cli-warning", warning = warning.to_string(), path = path.display().to_string()));
}

fn has_display() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(any(windows, target_os = "macos")) || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY")
}

fn report_no_window(reason: &str) {
    report(reason);
    system::alert(reason);
}

fn run_window(paths: Vec<PathBuf>) -> Exit {
    if let Some(missing) = paths.iter().find(|path| !path.exists()) {
        let name = missing.display().to_string();
        let commands = Arguments::command();
        let meant = commands
            .get_subcommands()
            .map(clap::Command::get_name)
            .find(|known| strsim::osa_distance(known, &name) <= 1);
        report_no_window(&match meant {
            Some(command) => tr!("cli-no-such-command", name = name, suggestion = command),
            None => tr!("cli-no-such-path", path = name),
        });
        return Exit::WrongCall;
    }
    open_window(paths)
}

#[cfg(not(feature = "gui"))]
fn open_window(_paths: Vec<PathBuf>) -> Exit {
    report(tr!("cli-built-without-window"));
    Exit::WrongCall
}

#[cfg(feature = "gui")]
fn open_window(paths: Vec<PathBuf>) -> Exit {
    if !has_display() {
        report(tr!("cli-no-display"));
        return Exit::WrongCall;
    }
    match crate::ui::run(AppDirs::locate(), paths) {
        Ok(()) => Exit::Done,
        Err(error) => {
            report_no_window(&tr!("cli-no-window", reason = error.to_string()));
            Exit::Failed
        }
    }
}

fn run_demo(folder: Option<PathBuf>) -> Exit {
    let folder = folder.unwrap_or_else(|| demo::usual_folder(&AppDirs::locate()));
    match demo::create(&folder) {
        Ok(_) if cfg!(feature = "gui") && has_display() => run_window(vec![folder]),
        Ok(pictures) => show::run(&args::Show {
            files: args::Files { paths: pictures, recursive: false, pairs: false },
            legacy: Default::default(),
            json: false,
        }),
        Err(error) => {
            report(error);
            Exit::Failed
        }
    }
}
