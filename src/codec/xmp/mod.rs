//! XMP packets. A packet is kept as the XML that it came as, so whatever an edit does not touch is
//! written back in its own RDF form, known to Cutline or not.

mod blank_nodes;
mod bounds;
mod decode;
mod encode;
mod extended;
pub mod faces;
mod fragments;
mod mirrors;
mod packet;
pub mod property_filter;
mod rdf;
#[cfg(test)]
mod tests;
mod xml;

use std::fmt;

pub use extended::{Extension, Stored, XmpDocument};
use packet::Packet;

use super::markup::{LimitExceeded, MAX_DEPTH};
use crate::i18n::tr;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum XmpError {
    Malformed(String),
    TooDeep,
    /// XMP has no use for a DOCTYPE, and its entities can expand without bound.
    HasDoctype,
    TooMany(bounds::Counted),
    NoRdf,
    /// Not even the frame of the packet fits the container's segment.
    TooLarge,
}

impl std::error::Error for XmpError {}

impl From<LimitExceeded> for XmpError {
    fn from(error: LimitExceeded) -> Self {
        if error == LimitExceeded::Depth { Self::TooDeep } else { Self::HasDoctype }
    }
}

impl fmt::Display for XmpError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Malformed(reason) => reason.clone(),
            Self::TooDeep => tr!("xmp-too-deep", limit = MAX_DEPTH),
            Self::HasDoctype => tr!("xmp-doctype"),
            Self::TooMany(counted) => counted.refusal(),
            Self::NoRdf => tr!("xmp-no-rdf"),
            Self::TooLarge => tr!("xmp-too-large"),
        })
    }
}
