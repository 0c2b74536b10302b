//! `cutline export --format pictures`.

use crate::exchange::copies::{MAX_EDGE, USUAL_QUALITY};
use crate::i18n::tr;
use crate::jobs::export::{Destination, ExportCopies};

#[derive(clap::Args)]
pub struct Flags {
    #[arg(long, value_name = "PIXELS", help = tr!("help-export-long-edge"))]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=i64::from(MAX_EDGE)))]
    pub long_edge: Option<u32>,
    #[arg(long, value_name = "1-100", requires = "long_edge", help = tr!("help-export-quality"))]
    #[arg(default_value_t = USUAL_QUALITY, value_parser = clap::value_parser!(u8).range(1..=100))]
    quality: u8,
    #[arg(long, value_name = "PATTERN", help = tr!("help-export-rename"))]
    pub rename: Option<String>,
    #[arg(long, value_name = "FIRST", requires = "rename", default_value = "0001", help = tr!("help-apply-sequence"))]
    sequence: String,
    #[arg(long, value_name = "P,P", value_delimiter = ',', help = tr!("help-export-omit"))]
    pub omit: Vec<String>,
}

impl Flags {
    pub fn operation(&self, destination: Destination) -> ExportCopies {
        ExportCopies {
            destination,
            long_edge: self.long_edge,
            quality: self.quality,
            rename: self.rename.clone(),
            sequence: self.sequence.clone(),
            omit: self.omit.clone(),
        }
    }
}
