//! `cutline import`.

use std::path::PathBuf;

use super::args::Writing;
use super::{Exit, news};

#[derive(clap::Args)]
pub struct Import {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    news: news::ImportFlags,
}

#[derive(clap::Args)]
pub struct Source {
    pub file: PathBuf,
    #[arg(long)]
    pub to: PathBuf,
    #[arg(short, long)]
    pub recursive: bool,
    #[command(flatten)]
    pub writing: Writing,
}

pub fn run(options: &Import) -> Exit {
    news::import(&options.source, &options.news).unwrap_or(Exit::WrongCall)
}
