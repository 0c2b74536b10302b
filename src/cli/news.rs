//! The news formats' part of `export` and `import`.

mod receiving;
mod sending;

pub use receiving::{ImportFlags, import};
pub use sending::ExportFlags;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    NewsmlG2,
    #[value(name = "newsml-1")]
    Newsml1,
    Iim,
    #[value(name = "iptc-7901")]
    Iptc7901,
}
