//! `cutline export`.

use std::path::PathBuf;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::args::Files;
use super::error::CommandError;
use super::pictures::Pictures;
use super::{Exit, copies, news, report, running, table};
use crate::exchange::output::OutputError;
use crate::exchange::table::Layout;
use crate::i18n::tr;
use crate::jobs::export::Destination;
use crate::jobs::{Job, Operation};
use crate::library::file_name;
use crate::settings::Settings;

#[derive(clap::Args)]
pub struct Export {
    #[arg(long, ignore_case = true, help = tr!("help-export-format"))]
    format: Format,
    #[command(flatten)]
    output: Output,
    #[arg(long, value_name = "NAME", help = tr!("help-export-profile"))]
    profile: Option<PathBuf>,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    news: news::ExportFlags,
    #[command(flatten)]
    table: table::ExportFlags,
    #[command(flatten)]
    copies: copies::Flags,
}

#[derive(clap::Args)]
struct Output {
    #[arg(long, value_name = "PATH", help = tr!("help-export-out"))]
    out: PathBuf,
    #[arg(long, help = tr!("help-export-overwrite"))]
    overwrite: bool,
    #[arg(long, help = tr!("help-export-dry-run"))]
    dry_run: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Csv,
    Agency(Layout),
    Pictures,
    News(news::Format),
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: std::sync::LazyLock<Vec<Format>> = std::sync::LazyLock::new(|| {
            let own = [Format::Csv].into_iter().chain(Layout::ALL.map(Format::Agency)).chain([Format::Pictures]);
            own.chain(news::Format::value_variants().iter().copied().map(Format::News)).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Csv => Some("csv".into()),
            Self::Agency(layout) => Some(layout.name().into()),
            Self::Pictures => Some("pictures".into()),
            Self::News(format) => format.to_possible_value(),
        }
    }
}

impl Export {
    /// A flag that the format would ignore. With `--omit`, that could give away what was to be kept back.
    fn misplaced_flag(&self) -> Option<&'static str> {
        let table = &self.table;
        let copies = &self.copies;
        let is_pictures = self.format == Format::Pictures;
        let flags = [
            ("--fields", !table.fields.is_empty(), self.format == Format::Csv),
            ("--separator", table.separator.is_some(), self.format == Format::Csv),
            ("--category", !table.category.is_empty(), matches!(self.format, Format::Agency(_))),
            ("--long-edge", copies.long_edge.is_some(), is_pictures),
            ("--rename", copies.rename.is_some(), is_pictures),
            ("--omit", !copies.omit.is_empty(), is_pictures),
        ];
        let of_news = self.news.given().filter(|_| !matches!(self.format, Format::News(_)));
        flags.into_iter().find(|(_, is_given, fits)| *is_given && !fits).map(|(flag, ..)| flag).or(of_news)
    }

    /// An agency's table is checked against that agency's profile, unless another is named.
    fn profile(&self) -> Option<PathBuf> {
        match (&self.profile, self.format) {
            (None, Format::Agency(layout)) => Some(layout.name().into()),
            (name, _) => name.clone(),
        }
    }

    fn operation(&self) -> Result<Operation, CommandError> {
        let destination = Destination { path: self.output.out.clone(), profile: self.profile() };
        Ok(match self.format {
            Format::Csv => self.table.operation(None, destination)?.into(),
            Format::Agency(layout) => self.table.operation(Some(layout), destination)?.into(),
            Format::Pictures => self.copies.operation(destination).into(),
            Format::News(format) => self.news.operation(format, destination)?.into(),
        })
    }
}

pub fn run(options: &Export) -> Result<Exit, CommandError> {
    if let Some(flag) = options.misplaced_flag() {
        return Err(CommandError::MisplacedFlag(flag));
    }
    let Output { out, overwrite, dry_run } = &options.output;
    // An export saves no picture, so it needs none of the settings.
    let environment = running::environment(&Settings::default());
    let mut job = Job::new(tr!("cli-job-export", name = file_name(out)), options.operation()?, Vec::new());
    job.permissions.overwrite = *overwrite;
    // A plan of no pictures finds what is wrong with the call, before anything is read or remembered.
    running::prepare(&job, &environment)?;
    if matches!(*job.operation, Operation::ExportTable(_)) && !overwrite && out.symlink_metadata().is_ok() {
        report(OutputError::Exists(out.clone()));
        report(tr!("export-hint-overwrite"));
        return Ok(Exit::Failed);
    }
    if let Operation::ExportNews(export) = &*job.operation
        && let Some(sender) = export.sender.as_ref().filter(|_| !dry_run)
    {
        options.news.remember(sender, &environment.home)?;
    }
    let pictures = Pictures::gather(&options.files);
    job.targets = pictures.targets_for_export().into();
    Ok(running::run(&job, &environment, *dry_run)?.max(pictures.exit))
}
