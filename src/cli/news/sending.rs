//! `cutline export` in a news format.

use super::Format;
use crate::cli::error::ValueError;
use crate::exchange::news::{self, Charset, Options, Sender, Status};
use crate::i18n::tr;
use crate::jobs::export::{Destination, ExportNews};
use crate::store::{AppDirs, Persistent, StoreError};

#[derive(clap::Args)]
#[group(id = "news-flags")]
#[command(next_help_heading = tr!("help-news-heading"))]
pub struct ExportFlags {
    #[arg(long, value_name = "TITLE", help = tr!("help-news-package"))]
    package: Option<String>,
    #[arg(long, help = tr!("help-news-message"))]
    message: bool,
    #[arg(long, help = tr!("help-news-with-pictures"))]
    with_pictures: bool,
    #[arg(long, value_name = "TIME", help = tr!("help-news-embargo"))]
    embargo: Option<String>,
    #[arg(long, value_parser = status, help = tr!("help-news-status"))]
    status: Option<Status>,
    #[arg(long, value_name = "NAME", value_parser = charset, help = tr!("help-news-charset"))]
    charset: Option<Charset>,
    #[arg(long, value_name = "DOMAIN", help = tr!("help-news-provider"))]
    provider: Option<String>,
    #[arg(long, value_name = "NAME", help = tr!("help-news-service"))]
    service: Option<String>,
    #[arg(long, value_name = "LETTERS", help = tr!("help-news-source-code"))]
    source_code: Option<String>,
    #[arg(long, help = tr!("help-news-remember"))]
    remember: bool,
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..100_000_000), help = tr!("help-news-number"))]
    message_number: Option<u32>,
}

fn status(word: &str) -> Result<Status, ValueError> {
    Status::named(word).ok_or(ValueError::Status)
}

fn charset(name: &str) -> Result<Charset, ValueError> {
    Charset::named(name).ok_or(ValueError::NewsCharset)
}

impl ExportFlags {
    /// The first of those that were given.
    pub fn given(&self) -> Option<&'static str> {
        let flags = [
            ("--package", self.package.is_some()),
            ("--message", self.message),
            ("--with-pictures", self.with_pictures),
            ("--embargo", self.embargo.is_some()),
            ("--status", self.status.is_some()),
            ("--charset", self.charset.is_some()),
            ("--provider", self.provider.is_some()),
            ("--service", self.service.is_some()),
            ("--source-code", self.source_code.is_some()),
            ("--remember", self.remember),
            ("--message-number", self.message_number.is_some()),
        ];
        flags.into_iter().find_map(|(flag, is_given)| is_given.then_some(flag))
    }

    fn options(&self, format: Format) -> Options {
        let format = match format {
            Format::NewsmlG2 => news::Format::NewsmlG2,
            Format::Newsml1 => news::Format::Newsml1,
            Format::Iim => news::Format::Iim,
            Format::Iptc7901 => news::Format::Iptc7901,
        };
        Options {
            status: self.status.unwrap_or_default(),
            embargo: self.embargo.clone(),
            charset: self.charset.unwrap_or_default(),
            package: self.package.clone(),
            message: self.message,
            with_pictures: self.with_pictures,
            ..Options::new(format)
        }
    }

    pub fn operation(&self, format: Format, destination: Destination) -> Result<ExportNews, StoreError> {
        let stored = Sender::load(&AppDirs::locate())?;
        let given = |flag: &Option<String>, stored: &str| flag.as_deref().unwrap_or(stored).trim().to_owned();
        let sender = Sender {
            provider: given(&self.provider, &stored.provider),
            service: given(&self.service, &stored.service),
            source_code: given(&self.source_code, &stored.source_code),
            next_number: self.message_number.unwrap_or(stored.next_number),
        };
        Ok(ExportNews { destination, options: self.options(format), sender: Some(sender), hashed: Default::default() })
    }

    /// Stores a message number that was given, and the other details only on request.
    pub fn remember(&self, sender: &Sender, home: &AppDirs) -> Result<(), StoreError> {
        let stored = Sender::load(home)?;
        let details = if self.remember { sender.clone() } else { stored.clone() };
        let kept = Sender { next_number: self.message_number.unwrap_or(stored.next_number), ..details };
        if kept == stored { Ok(()) } else { kept.store(home) }
    }
}
