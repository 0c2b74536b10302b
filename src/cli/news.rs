//! The news formats' part of `export` and `import`.

mod receiving;
mod sending;

use std::path::Path;

pub use receiving::{ImportFlags, import};
pub use sending::{ExportFlags, export};

use super::report;
use crate::i18n::tr;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    NewsmlG2,
    #[value(name = "newsml-1")]
    Newsml1,
    Iim,
    #[value(name = "iptc-7901")]
    Iptc7901,
}

/// Says each warning once, with the first file that it concerns and the number of others.
fn warn<'a>(warnings: impl Iterator<Item = (&'a Path, String)>) {
    let (mut order, mut files) = (Vec::new(), std::collections::HashMap::new());
    for (path, warning) in warnings {
        let (first, others) = files.entry(warning.clone()).or_insert_with(|| {
            order.push(warning);
            (path, 0)
        });
        *others += usize::from(*first != path);
    }
    for warning in order {
        let (first, others) = files[&warning];
        let path = tr!("news-files", path = first.display().to_string(), others = others);
        report(tr!("cli-warning", warning = warning, path = path));
    }
}
