//! The datasets of a block, as bytes.

use crate::codec::{Block, Warning};

const TAG_MARKER: u8 = 0x1C;
pub const APPLICATION: u8 = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dataset {
    pub record: u8,
    pub number: u8,
    pub data: Vec<u8>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct IimBlock {
    pub(super) datasets: Vec<Dataset>,
    /// Bytes after a fault. They are written back as they came.
    tail: Vec<u8>,
}

fn split_first(bytes: &[u8]) -> Option<(Dataset, &[u8])> {
    let (&[TAG_MARKER, record, number, high, low], mut rest) = bytes.split_first_chunk()? else { return None };
    let mut length = usize::from(u16::from_be_bytes([high, low]));
    // IIM 4.2 chapter 3 §1.5: with the top bit set, this is the length of the length.
    if length >= 0x8000 {
        let digits;
        (digits, rest) = rest.split_at_checked(length - 0x8000)?;
        length = digits.iter().try_fold(0_usize, |sum, byte| sum.checked_mul(256)?.checked_add(usize::from(*byte)))?;
    }
    let (data, rest) = rest.split_at_checked(length)?;
    Some((Dataset { record, number, data: data.to_vec() }, rest))
}

fn without_padding(bytes: &[u8]) -> &[u8] {
    &bytes[bytes.iter().take_while(|byte| **byte == 0).count()..]
}

impl IimBlock {
    pub fn parse(mut bytes: &[u8], warnings: &mut Vec<Warning>) -> Self {
        let mut datasets = Vec::new();
        while let Some((dataset, rest)) = split_first(without_padding(bytes)) {
            datasets.push(dataset);
            bytes = rest;
        }
        let tail = without_padding(bytes).to_vec();
        if !tail.is_empty() {
            warnings.push(Warning::Damaged(Block::Iim));
        }
        Self { datasets, tail }
    }

    pub fn all(&self, record: u8, number: u8) -> impl Iterator<Item = &[u8]> {
        self.datasets.iter().filter(move |set| (set.record, set.number) == (record, number)).map(|set| &set.data[..])
    }

    /// Replaces every copy of a dataset where the first stood, or else in the order of the numbers.
    pub fn replace(&mut self, record: u8, number: u8, values: impl IntoIterator<Item = Vec<u8>>) {
        let key = |set: &Dataset| (set.record, set.number);
        let first = self.datasets.iter().position(|set| key(set) == (record, number));
        let at = first.or_else(|| self.datasets.iter().position(|set| key(set) > (record, number)));
        let at = at.unwrap_or(self.datasets.len());
        self.datasets.retain(|set| key(set) != (record, number));
        self.datasets.splice(at..at, values.into_iter().map(|data| Dataset { record, number, data }));
    }

    /// Puts the first of each of these datasets of record 2 together, then the second of each, and so on.
    pub(super) fn interleave(&mut self, numbers: &[u8]) {
        let is_member = |set: &Dataset| set.record == APPLICATION && numbers.contains(&set.number);
        let Some(at) = self.datasets.iter().position(is_member) else { return };
        let mut counts = [0_usize; 256];
        let numbered = |set: Dataset| {
            counts[usize::from(set.number)] += 1;
            (counts[usize::from(set.number)], set)
        };
        let mut members: Vec<_> = self.datasets.extract_if(.., |set| is_member(set)).map(numbered).collect();
        members.sort_by_key(|(nth, set)| (*nth, set.number));
        self.datasets.splice(at..at, members.into_iter().map(|(_, set)| set));
    }

    /// Each dataset as `record:number` with its text, or its bytes in hexadecimal.
    pub fn listing(&self) -> Vec<(u8, u8, String)> {
        let shown = |data: &[u8]| match str::from_utf8(data) {
            Ok(text) if !text.contains(|c: char| c.is_control() && !c.is_whitespace()) => text.to_owned(),
            _ => data.iter().take(64).map(|byte| format!("{byte:02X} ")).collect(),
        };
        self.datasets.iter().map(|set| (set.record, set.number, shown(&set.data))).collect()
    }

    /// The record and number of each dataset.
    pub fn numbers(&self) -> impl Iterator<Item = (u8, u8)> {
        self.datasets.iter().map(|set| (set.record, set.number))
    }

    /// Removes every copy of a dataset, and gives their bytes joined.
    pub fn take(&mut self, record: u8, number: u8) -> Vec<u8> {
        let parts = self.datasets.extract_if(.., |set| (set.record, set.number) == (record, number));
        let joined = parts.map(|set| set.data).reduce(|mut whole, part| {
            whole.extend(part);
            whole
        });
        joined.unwrap_or_default()
    }

    /// A file may hold one object after another, each from its envelope to its records 7 to 9.
    pub fn into_objects(self) -> Vec<Self> {
        let mut objects = Vec::<Self>::new();
        let mut last_record = u8::MAX;
        for set in self.datasets {
            if objects.is_empty() || (last_record >= 7 && set.record <= APPLICATION) {
                objects.push(Self::default());
            }
            last_record = set.record;
            if let Some(object) = objects.last_mut() {
                object.datasets.push(set);
            }
        }
        objects
    }

    /// What comes before a dataset's bytes.
    pub fn header(record: u8, number: u8, length: usize) -> Vec<u8> {
        let tag = [TAG_MARKER, record, number];
        match u16::try_from(length) {
            Ok(short @ ..0x8000) => [&tag[..], &short.to_be_bytes()].concat(),
            _ => [&tag[..], &[0x80, 4], &(length as u32).to_be_bytes()].concat(),
        }
    }

    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for Dataset { record, number, data } in &self.datasets {
            bytes.extend(Self::header(*record, *number, data.len()));
            bytes.extend(data);
        }
        bytes.extend(&self.tail);
        bytes
    }
}
