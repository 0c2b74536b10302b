//! XMP packets. A packet is kept as the XML that it came as, so whatever an edit does not touch is
//! written back in its own RDF form, known to Cutline or not.

mod decode;
mod encode;
mod extended;
pub mod faces;
mod packet;
mod rdf;
mod source;
#[cfg(test)]
mod tests;
mod xml;

use std::fmt;

pub use extended::{Extension, Stored, XmpDocument};
use packet::Packet;

use crate::i18n::tr;

/// Real packets nest about ten deep. The limit keeps every recursive walk within a thread's stack.
const MAX_DEPTH: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum XmpError {
    Malformed(String),
    TooDeep,
    /// XMP has no use for a DOCTYPE, and its entities can expand without bound.
    HasDoctype,
    NoRdf,
    /// Not even the frame of the packet fits the container's segment.
    TooLarge,
}

impl fmt::Display for XmpError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Malformed(reason) => reason.clone(),
            Self::TooDeep => tr!("xmp-too-deep", limit = MAX_DEPTH),
            Self::HasDoctype => tr!("xmp-doctype"),
            Self::NoRdf => tr!("xmp-no-rdf"),
            Self::TooLarge => tr!("xmp-too-large"),
        })
    }
}
