//! `cutline export` in a news format.

use std::io::Write;
use std::ops::ControlFlow;

use indicatif::ProgressBar;

use super::{Format, warn};
use crate::cli::batch::Batch;
use crate::cli::export::Destination;
use crate::cli::listing::escape_controls;
use crate::cli::{Exit, report};
use crate::exchange::news::{self, Charset, NewsError, Options, Outgoing, Plan, Sender, Status};
use crate::exchange::output::OutputError;
use crate::i18n::tr;
use crate::store::{AppDirs, Persistent};

#[derive(clap::Args)]
#[group(id = "news-flags")]
#[command(next_help_heading = tr!("help-news-heading"))]
pub struct ExportFlags {
    #[arg(long, value_name = "TITLE", help = tr!("help-news-package"))]
    package: Option<String>,
    #[arg(long, help = tr!("help-news-message"))]
    message: bool,
    #[arg(long, help = tr!("help-news-with-pictures"))]
    with_pictures: bool,
    #[arg(long, value_name = "TIME", help = tr!("help-news-embargo"))]
    embargo: Option<String>,
    #[arg(long, value_parser = status, help = tr!("help-news-status"))]
    status: Option<Status>,
    #[arg(long, value_name = "NAME", value_parser = charset, help = tr!("help-news-charset"))]
    charset: Option<Charset>,
    #[arg(long, value_name = "DOMAIN", help = tr!("help-news-provider"))]
    provider: Option<String>,
    #[arg(long, value_name = "NAME", help = tr!("help-news-service"))]
    service: Option<String>,
    #[arg(long, value_name = "LETTERS", help = tr!("help-news-source-code"))]
    source_code: Option<String>,
    #[arg(long, help = tr!("help-news-remember"))]
    remember: bool,
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..100_000_000), help = tr!("help-news-number"))]
    message_number: Option<u32>,
}

fn status(word: &str) -> Result<Status, String> {
    Status::named(word).ok_or_else(|| Status::ALL.map(Status::code).join(", "))
}

fn charset(name: &str) -> Result<Charset, String> {
    Charset::named(name).ok_or_else(|| tr!("news-unknown-charset"))
}

impl ExportFlags {
    /// The first of those that were given.
    pub fn given(&self) -> Option<&'static str> {
        let flags = [
            ("--package", self.package.is_some()),
            ("--message", self.message),
            ("--with-pictures", self.with_pictures),
            ("--embargo", self.embargo.is_some()),
            ("--status", self.status.is_some()),
            ("--charset", self.charset.is_some()),
            ("--provider", self.provider.is_some()),
            ("--service", self.service.is_some()),
            ("--source-code", self.source_code.is_some()),
            ("--remember", self.remember),
            ("--message-number", self.message_number.is_some()),
        ];
        flags.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }

    fn options(&self, format: Format) -> Options {
        let format = match format {
            Format::NewsmlG2 => news::Format::NewsmlG2,
            Format::Newsml1 => news::Format::Newsml1,
            Format::Iim => news::Format::Iim,
            Format::Iptc7901 => news::Format::Iptc7901,
        };
        Options {
            status: self.status.unwrap_or_default(),
            embargo: self.embargo.clone(),
            charset: self.charset.unwrap_or_default(),
            package: self.package.clone(),
            message: self.message,
            with_pictures: self.with_pictures,
            ..Options::new(format)
        }
    }

    /// The details for this export. Those that are to last are stored.
    fn sender(&self, home: &AppDirs, dry_run: bool) -> Result<Sender, NewsError> {
        let stored = Sender::load(home)?;
        let given = |flag: &Option<String>, stored: &str| flag.as_deref().unwrap_or(stored).trim().to_owned();
        let sender = Sender {
            provider: given(&self.provider, &stored.provider),
            service: given(&self.service, &stored.service),
            source_code: given(&self.source_code, &stored.source_code),
            next_number: self.message_number.unwrap_or(stored.next_number),
        };
        sender.check().map_err(NewsError::Call)?;
        let kept =
            if self.remember { sender.clone() } else { Sender { next_number: sender.next_number, ..stored.clone() } };
        if kept != stored && !dry_run {
            kept.store(home)?;
        }
        Ok(sender)
    }
}

fn send(format: Format, mut batch: Batch, destination: &Destination, flags: &ExportFlags) -> Result<Exit, NewsError> {
    let (home, options, mut pictures) = (AppDirs::locate(), flags.options(format), Vec::new());
    options.check().map_err(NewsError::Call)?;
    let sender = flags.sender(&home, destination.dry_run)?;
    batch.each(Outgoing::read, |_, picture| pictures.extend(picture));
    let plan = Plan::new(pictures, &destination.out, options, sender)?;
    plan.notes.iter().for_each(|note| report(tr!("cli-file-warning", warning = note.to_string())));
    warn(
        plan.pictures
            .iter()
            .flat_map(|picture| picture.notes.iter().map(|note| (picture.path.as_path(), note.to_string()))),
    );
    plan.refused.iter().for_each(report);

    let (mut exit, mut count) = (if plan.refused.is_empty() { batch.exit } else { Exit::Failed }, 0);
    let bar = if plan.files.len() > 1 { ProgressBar::new(plan.files.len() as u64) } else { ProgressBar::hidden() };
    let mut tell = |path: &std::path::Path, result: Result<(), NewsError>| {
        bar.suspend(|| match result {
            Ok(()) => {
                count += 1;
                writeln!(std::io::stdout(), "{}", escape_controls(&path.to_string_lossy())).ok();
            }
            Err(error) => {
                exit = Exit::Failed;
                report(error);
            }
        });
        bar.inc(1);
        ControlFlow::Continue(())
    };
    if destination.dry_run {
        for (path, _) in &plan.files {
            let is_free = destination.overwrite || path.symlink_metadata().is_err();
            _ = tell(path, if is_free { Ok(()) } else { Err(OutputError::Exists(path.clone()).into()) });
        }
    } else {
        plan.carry_out(&home, destination.overwrite, tell)?;
    }
    bar.finish_and_clear();
    report(if destination.dry_run { tr!("news-would-write", count = count) } else { tr!("news-wrote", count = count) });
    Ok(exit)
}

pub fn export(format: Format, batch: Batch, destination: &Destination, flags: &ExportFlags) -> Exit {
    send(format, batch, destination, flags).unwrap_or_else(|error| {
        report(&error);
        if matches!(error, NewsError::Call(_)) { Exit::WrongCall } else { Exit::Failed }
    })
}
