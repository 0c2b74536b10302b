//! The running number of a batch.

use crate::editing::EditingError;

/// A counter such as `GB-0417`: its last digits rise, and keep their width.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sequence {
    prefix: String,
    first: u64,
    width: usize,
}

impl Sequence {
    pub fn parse(text: &str) -> Result<Self, EditingError> {
        let (prefix, digits) = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let first = digits.parse().map_err(|_| EditingError::BadSequence(text.to_owned()))?;
        Ok(Self { prefix: prefix.to_owned(), first, width: digits.len() })
    }

    pub fn nth(&self, index: usize) -> String {
        format!("{}{:0width$}", self.prefix, self.first.saturating_add(index as u64), width = self.width)
    }
}
