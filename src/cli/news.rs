//! The news formats' part of `export` and `import`.

use super::Exit;
use super::batch::Batch;
use super::export::Destination;
use super::import::Source;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    NewsmlG2,
    #[value(name = "newsml-1")]
    Newsml1,
    Iim,
    #[value(name = "iptc-7901")]
    Iptc7901,
}

#[derive(clap::Args)]
pub struct ExportFlags {}

#[derive(clap::Args)]
pub struct ImportFlags {}

pub fn export(_: Format, _: Batch, _: &Destination, _: &ExportFlags) -> Exit {
    Exit::WrongCall
}

/// Nothing if the file is in no news format.
pub fn import(_: &Source, _: &ImportFlags) -> Option<Exit> {
    None
}
