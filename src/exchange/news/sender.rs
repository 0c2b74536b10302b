//! Who is sending, and the number of the next message.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::problem::NewsWarning;
use super::{Format, NewsErrorKind};
use crate::store::{AppDirs, Persistent};

/// RFC 2606 keeps this domain from ever being anyone's.
const NO_PROVIDER: &str = "unknown.invalid";
const NO_SERVICE: &str = "PHOTO";
const NO_SOURCE_CODE: &str = "pic";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Sender {
    /// At best a domain name, which makes the identifiers of items unique in the world.
    pub provider: String,
    pub service: String,
    /// The letters before the number in an IPTC 7901 header.
    pub source_code: String,
    pub next_number: u32,
}

impl Default for Sender {
    fn default() -> Self {
        Self { provider: String::new(), service: String::new(), source_code: String::new(), next_number: 1 }
    }
}

impl Persistent for Sender {
    const VERSION: u32 = 1;

    fn file(home: &AppDirs) -> PathBuf {
        home.settings.join("sender.json")
    }
}

impl Sender {
    /// The limits of IIM 1:30 and of IPTC 7901 §4.2. Empty details are allowed.
    pub fn check(&self) -> Result<(), NewsErrorKind> {
        if self.service.len() > 10 || !self.service.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(NewsErrorKind::BadService);
        }
        if self.source_code.len() > 3 || !self.source_code.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return Err(NewsErrorKind::BadSourceCode);
        }
        Ok(())
    }

    /// Gives each detail that the format cannot do without a default.
    pub(super) fn complete_for(&mut self, format: Format) -> Vec<NewsWarning> {
        let details = [
            (format != Format::Iptc7901, &mut self.provider, NO_PROVIDER, NewsWarning::NoProvider(NO_PROVIDER)),
            (format == Format::Iim, &mut self.service, NO_SERVICE, NewsWarning::NoService(NO_SERVICE)),
            (
                format == Format::Iptc7901,
                &mut self.source_code,
                NO_SOURCE_CODE,
                NewsWarning::NoSourceCode(NO_SOURCE_CODE),
            ),
        ];
        let unset = details.into_iter().filter(|(is_needed, detail, ..)| *is_needed && detail.trim().is_empty());
        unset
            .map(|(_, detail, default, note)| {
                default.clone_into(detail);
                note
            })
            .collect()
    }

    /// The provider as it may stand in a URN, and in the 32 bytes that a UNO allows.
    pub(super) fn provider_id(&self) -> String {
        let label = |part: &str| {
            let folded = crate::vocab::fold(part);
            let words = folded.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
            words.collect::<Vec<_>>().join("-")
        };
        let labels: Vec<String> = self.provider.split('.').map(label).filter(|label| !label.is_empty()).collect();
        if labels.is_empty() { NO_PROVIDER.to_owned() } else { labels.join(".").chars().take(32).collect() }
    }
}
