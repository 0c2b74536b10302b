//! The record of what was sent, by which a picture keeps its GUID and gets a new version when it has changed.

use std::path::PathBuf;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::Sender;
use crate::store::{self, AppDirs, StoreError};

const VERSION: u32 = 1;
const ID_DIGITS: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Identity {
    pub id: String,
    pub provider: String,
    /// These two are seconds since 1970.
    first_sent: i64,
    revised: i64,
    pub revision: u32,
    /// Of everything that makes a new version.
    digest: String,
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn file(home: &AppDirs, id: &str) -> PathBuf {
    home.data.join("sent").join(format!("{id}.json"))
}

impl Identity {
    /// The identity that `content` has if it is sent now. `key` says which picture or package it is.
    pub fn next(home: &AppDirs, sender: &Sender, key: &str, content: &str, now: Timestamp) -> Result<Self, StoreError> {
        let provider = sender.provider_id();
        let id = hex(&Sha256::digest(format!("{provider}\n{key}")))[..ID_DIGITS].to_owned();
        let digest = hex(&Sha256::digest(content));
        let now = now.as_second();
        Ok(match store::read_json(&file(home, &id), VERSION, Ok::<Self, String>)? {
            Some(last) if last.digest == digest => Self { id, provider, ..last },
            Some(last) => {
                Self { id, provider, revision: last.revision.saturating_add(1), revised: now, digest, ..last }
            }
            None => Self { id, provider, first_sent: now, revised: now, revision: 1, digest },
        })
    }

    pub fn store(&self, home: &AppDirs) -> Result<(), StoreError> {
        store::write_json(&file(home, &self.id), VERSION, self)
    }

    pub fn first_sent(&self) -> Timestamp {
        Timestamp::from_second(self.first_sent).unwrap_or_default()
    }

    pub fn revised(&self) -> Timestamp {
        Timestamp::from_second(self.revised).unwrap_or_default()
    }

    pub fn day(&self) -> String {
        self.first_sent().strftime("%Y%m%d").to_string()
    }

    /// A URN of RFC 3085, less its revision.
    pub fn guid(&self) -> String {
        format!("urn:newsml:{}:{}:{}", self.provider, self.day(), self.id)
    }
}
