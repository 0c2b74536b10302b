//! `cutline import`.

use std::path::PathBuf;

use super::args::Writing;
use super::{Exit, news, report, table};
use crate::i18n::tr;

#[derive(clap::Args)]
pub struct Import {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    news: news::ImportFlags,
    #[command(flatten)]
    table: table::ImportFlags,
}

#[derive(clap::Args)]
pub struct Source {
    #[arg(help = tr!("help-import-file"))]
    pub file: PathBuf,
    #[arg(long, value_name = "PATH", help = tr!("help-import-to"))]
    pub to: PathBuf,
    #[arg(short, long, help = tr!("help-recursive"))]
    pub recursive: bool,
    #[command(flatten)]
    pub writing: Writing,
}

pub fn run(options: &Import) -> Exit {
    let as_news = (!options.table.is_used()).then(|| news::import(&options.source, &options.news));
    as_news.flatten().unwrap_or_else(|| {
        if let Some(flag) = options.news.given() {
            report(tr!("export-misplaced-flag", flag = flag));
            return Exit::WrongCall;
        }
        if !options.source.to.exists() {
            report(tr!("cli-no-such-path", path = options.source.to.display().to_string()));
            return Exit::WrongCall;
        }
        table::import(&options.source, &options.table)
    })
}
