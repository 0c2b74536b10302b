//! `cutline export`.

use std::path::PathBuf;

use super::args::Files;
use super::batch::Batch;
use super::{Exit, news};

#[derive(clap::Args)]
pub struct Export {
    #[arg(long)]
    format: news::Format,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    news: news::ExportFlags,
}

#[derive(clap::Args)]
pub struct Destination {
    #[arg(long)]
    pub out: PathBuf,
    #[arg(long)]
    pub overwrite: bool,
    #[arg(long)]
    pub dry_run: bool,
}

pub fn run(options: &Export) -> Exit {
    news::export(options.format, Batch::gather(&options.files), &options.destination, &options.news)
}
