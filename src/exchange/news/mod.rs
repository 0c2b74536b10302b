//! The formats in which captions travel on the wires: NewsML-G2, NewsML 1.2, IIM files and IPTC 7901.
//!
//! Out: read each picture as an [`Outgoing`], make a [`Plan`], show it, and write its files.
//! In: [`NewsFile::open`], match its items to pictures, and save each item's edit.

mod charset;
mod export;
mod extras;
mod identity;
mod iim_file;
mod import;
mod iptc_7901;
mod item;
mod newsml_1;
mod newsml_g2;
mod outgoing;
mod problem;
mod read;
#[cfg(test)]
mod reference_page;
mod round_trip;
mod sender;
#[cfg(test)]
mod tests;
mod xml;

pub use charset::Charset;
pub use export::{Content, Options, Plan};
pub use import::{NewFile, Unmatched};
pub use item::{Item, Kind};
pub use outgoing::Outgoing;
pub use problem::{NewsError, NewsErrorKind, NewsWarning};
pub use read::NewsFile;
pub use sender::Sender;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Format {
    NewsmlG2,
    Newsml1,
    Iim,
    Iptc7901,
}

/// Whether receivers may publish an item.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Status {
    #[default]
    Usable,
    Withheld,
    Canceled,
}

impl Format {
    pub fn name(self) -> &'static str {
        match self {
            Self::NewsmlG2 => "NewsML-G2",
            Self::Newsml1 => "NewsML 1.2",
            Self::Iim => "IIM",
            Self::Iptc7901 => "IPTC 7901",
        }
    }

    fn extension(self) -> &'static str {
        match self {
            Self::NewsmlG2 | Self::Newsml1 => "xml",
            Self::Iim => "iim",
            Self::Iptc7901 => "txt",
        }
    }

    pub fn is_newsml(self) -> bool {
        matches!(self, Self::NewsmlG2 | Self::Newsml1)
    }

    pub fn can_say(self, status: Status) -> bool {
        self.is_newsml() || status == Status::Usable || (self, status) == (Self::Iim, Status::Canceled)
    }
}

impl Status {
    pub const ALL: [Self; 3] = [Self::Usable, Self::Withheld, Self::Canceled];

    /// NewsML-G2's word. NewsML 1 gives it a capital.
    pub fn code(self) -> &'static str {
        match self {
            Self::Usable => "usable",
            Self::Withheld => "withheld",
            Self::Canceled => "canceled",
        }
    }

    pub fn named(word: &str) -> Option<Self> {
        let word = word.trim().to_ascii_lowercase().replace("cancelled", "canceled");
        Self::ALL.into_iter().find(|status| status.code() == word)
    }
}
