//! A new file described as the old one with some ranges replaced. All other bytes are copied.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;

#[derive(Debug, Default)]
pub struct Splices(Vec<(Range<u64>, Vec<u8>)>);

impl Splices {
    /// Insertions at one place keep the order in which they are added.
    pub fn replace(&mut self, range: Range<u64>, bytes: Vec<u8>) {
        let at = self.0.partition_point(|(other, _)| (other.start, other.end) <= (range.start, range.end));
        self.0.insert(at, (range, bytes));
    }

    /// Overwrites a field of fixed size, such as an offset.
    pub fn patch(&mut self, at: u64, bytes: &[u8]) {
        self.replace(at..at + bytes.len() as u64, bytes.to_vec());
    }

    /// Overwrites a range with zeros, so that the text in it is gone.
    pub fn erase(&mut self, range: Range<u64>) {
        self.patch(range.start, &vec![0; (range.end - range.start) as usize]);
    }

    /// Gives a range that was replaced other bytes of the same length, or replaces it now.
    pub fn revise(&mut self, range: Range<u64>, bytes: Vec<u8>) {
        match self.0.iter_mut().find(|(other, _)| *other == range) {
            Some((_, earlier)) => *earlier = bytes,
            None => self.replace(range, bytes),
        }
    }

    /// Where the byte at an offset of the old file is in the new one.
    pub fn moved(&self, offset: u64) -> u64 {
        let before = self.0.iter().take_while(|(range, _)| range.end <= offset);
        before.fold(offset, |moved, (range, bytes)| {
            moved.saturating_add(bytes.len() as u64).saturating_sub(range.end - range.start)
        })
    }

    /// The new file, from an old one in memory.
    pub fn applied(&self, old: &[u8]) -> io::Result<Vec<u8>> {
        let mut new = Vec::with_capacity(old.len());
        let mut copied_to = 0;
        let end = old.len() as u64;
        for (range, bytes) in self.0.iter().chain([&(end..end, Vec::new())]) {
            new.extend(old.get(copied_to..range.start as usize).ok_or(io::ErrorKind::InvalidData)?);
            new.extend(bytes);
            copied_to = range.end as usize;
        }
        Ok(new)
    }

    pub fn write(&self, mut old: &File, mut new: &File) -> io::Result<()> {
        let mut copied_to = 0;
        let end = old.metadata()?.len();
        for (range, bytes) in self.0.iter().chain([&(end..end, Vec::new())]) {
            let count = range.start.checked_sub(copied_to).ok_or(io::ErrorKind::InvalidData)?;
            old.seek(SeekFrom::Start(copied_to))?;
            // Between two files, the standard library lets the kernel do the copying.
            if io::copy(&mut old.take(count), &mut new)? != count {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            new.write_all(bytes)?;
            copied_to = range.end;
        }
        Ok(())
    }
}
