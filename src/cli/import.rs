//! `cutline import`.

use std::path::PathBuf;

use super::args::{Files, Writing};
use super::error::CommandError;
use super::pictures::Pictures;
use super::{Exit, news, table};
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
    recursive: bool,
    #[arg(long, help = tr!("help-pairs"))]
    pairs: bool,
    #[command(flatten)]
    pub writing: Writing,
}

impl Source {
    pub fn pictures(&self) -> Pictures {
        Pictures::gather(&Files { paths: vec![self.to.clone()], recursive: self.recursive, pairs: self.pairs })
    }
}

pub fn run(options: &Import) -> Result<Exit, CommandError> {
    let source = &options.source;
    if !options.table.is_used()
        && let Some(file) = options.news.open(source)?
    {
        return news::import(file, source, &options.news);
    }
    if let Some(flag) = options.news.given() {
        return Err(CommandError::MisplacedFlag(flag));
    }
    if !source.to.exists() {
        return Err(CommandError::NoSuchPath(source.to.clone()));
    }
    table::import(source, &options.table)
}
