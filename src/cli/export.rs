//! `cutline export`.

use std::path::PathBuf;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::args::Files;
use super::batch::Batch;
use super::{Exit, check, copies, news, report, table};
use crate::exchange::table::Layout;
use crate::i18n::tr;
use crate::photo::Photo;

#[derive(clap::Args)]
pub struct Export {
    #[arg(long, ignore_case = true, help = tr!("help-export-format"))]
    format: Format,
    #[command(flatten)]
    destination: Destination,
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
pub struct Destination {
    #[arg(long, value_name = "PATH", help = tr!("help-export-out"))]
    pub out: PathBuf,
    #[arg(long, help = tr!("help-export-overwrite"))]
    pub overwrite: bool,
    #[arg(long, help = tr!("help-export-dry-run"))]
    pub dry_run: bool,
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
        let (table, copies, is_pictures) = (&self.table, &self.copies, self.format == Format::Pictures);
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
}

pub fn run(options: &Export) -> Exit {
    try_run(options).map_err(report).unwrap_or(Exit::WrongCall)
}

fn try_run(options: &Export) -> Result<Exit, String> {
    if let Some(flag) = options.misplaced_flag() {
        return Err(tr!("export-misplaced-flag", flag = flag));
    }
    let layout = if let Format::Agency(layout) = options.format { Some(layout) } else { None };
    let profile = options.profile.clone().or_else(|| layout.map(|layout| layout.name().into()));
    let profile = profile.map(|name| check::load(&name)).transpose().map_err(|error| error.to_string())?;
    let (batch, destination) = (Batch::gather(&options.files).without_repeats(), &options.destination);
    match options.format {
        Format::Csv | Format::Agency(_) => table::export(layout, batch, destination, &options.table, profile.as_ref()),
        Format::Pictures => copies::export(batch, destination, &options.copies, profile.as_ref()),
        Format::News(format) => {
            // The export itself reports the pictures that do not open.
            for (profile, path) in profile.iter().flat_map(|one| batch.pictures().iter().map(move |path| (one, path))) {
                let problems = Photo::open(path).map(|photo| profile.check(&photo.metadata, &check::file_name(path)));
                check::warn(profile, &problems.unwrap_or_default(), path);
            }
            Ok(news::export(format, batch, destination, &options.news))
        }
    }
}
