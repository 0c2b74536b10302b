//! Why a vocabulary could not be read, fetched or kept.

use std::fmt;

use super::MAX_BYTES;
use crate::codec::markup::MAX_DEPTH;
use crate::i18n::tr;
use crate::store::SharedError;

#[derive(Debug)]
pub struct VocabError {
    pub reason: Reason,
    /// The file or address.
    pub source: String,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Reason {
    /// The cause comes from the disk or the store.
    File(SharedError),
    TooLarge,
    TooDeep,
    Entities,
    Malformed {
        line: usize,
        detail: String,
    },
    NoConceptId {
        line: usize,
    },
    StraySynonym {
        line: usize,
    },
    AliasCollision {
        alias: String,
        schemes: [String; 2],
    },
    WebPage,
    UnknownForm,
    Empty,
    OtherScheme,
    NoSuchScheme,
    NoAddress,
    IsBuiltIn,
    Status(u16),
    /// The server has asked to be left alone for this many seconds.
    Wait(u64),
    TimedOut,
    Network(String),
    /// This variable or setting of the system does not hold a proxy's address.
    BadProxy(&'static str),
    ThroughProxy {
        /// The proxy's host and port, without its password.
        proxy: String,
        reason: Box<Reason>,
    },
    Cancelled,
}

impl Reason {
    pub fn at(self, source: impl ToString) -> VocabError {
        VocabError { reason: self, source: source.to_string() }
    }
}

impl From<std::io::Error> for Reason {
    fn from(error: std::io::Error) -> Self {
        Self::File(SharedError::new(crate::photo::Cause::from(error)))
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::File(cause) => cause.get().to_string(),
            Self::TooLarge => tr!("vocab-too-large", megabytes = MAX_BYTES >> 20),
            Self::TooDeep => tr!("vocab-too-deep", limit = MAX_DEPTH),
            Self::Entities => tr!("vocab-entities"),
            Self::Malformed { line, detail } => tr!("vocab-malformed", line = line, detail = detail),
            Self::NoConceptId { line } => tr!("vocab-no-concept-id", line = line),
            Self::StraySynonym { line } => tr!("vocab-stray-synonym", line = line),
            Self::AliasCollision { alias, schemes: [one, other] } => {
                tr!("vocab-alias-collision", alias = alias, one = one, other = other)
            }
            Self::WebPage => tr!("vocab-web-page"),
            Self::UnknownForm => tr!("vocab-unknown-form"),
            Self::Empty => tr!("vocab-empty"),
            Self::OtherScheme => tr!("vocab-other-scheme"),
            Self::NoSuchScheme => tr!("vocab-no-such-scheme"),
            Self::NoAddress => tr!("vocab-no-address"),
            Self::IsBuiltIn => tr!("vocab-is-built-in"),
            Self::Status(status) => tr!("vocab-status", status = status),
            Self::Wait(seconds) => tr!("vocab-wait", minutes = seconds.div_ceil(60)),
            Self::TimedOut => tr!("vocab-timed-out"),
            Self::Network(detail) => tr!("vocab-network", detail = detail),
            Self::BadProxy(setting) => tr!("vocab-bad-proxy", setting = *setting),
            Self::ThroughProxy { proxy, reason } => {
                tr!("vocab-through-proxy", proxy = proxy, reason = reason.to_string())
            }
            Self::Cancelled => tr!("vocab-cancelled"),
        })
    }
}

impl fmt::Display for VocabError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&tr!("vocab-error", reason = self.reason.to_string(), source = &self.source))
    }
}

impl std::error::Error for Reason {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::File(cause) => Some(cause.get()),
            Self::ThroughProxy { reason, .. } => Some(&**reason),
            _ => None,
        }
    }
}

impl std::error::Error for VocabError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&self.reason)
    }
}
