//! Reads parts of a file, so that a picture's pixels need never be in memory.

use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;

use super::{ContainerError, MAX_METADATA_BYTES, MAX_PARTS};

trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

/// Also keeps count of what has been taken from the file, so that the limits hold for every format alike.
pub struct Source<'a> {
    reader: BufReader<Box<dyn Input + 'a>>,
    position: u64,
    length: u64,
    metadata_left: u64,
    parts_left: usize,
}

impl<'a> Source<'a> {
    pub fn new(mut input: impl Read + Seek + 'a) -> io::Result<Self> {
        let length = input.seek(SeekFrom::End(0))?;
        let reader = BufReader::new(Box::new(input) as Box<dyn Input>);
        Ok(Self { reader, position: length, length, metadata_left: MAX_METADATA_BYTES, parts_left: MAX_PARTS })
    }

    /// Counts one chunk, box or directory against the limit.
    pub fn count_part(&mut self) -> Result<(), ContainerError> {
        self.parts_left = self.parts_left.checked_sub(1).ok_or(ContainerError::TooManyParts)?;
        Ok(())
    }

    fn count_metadata(&mut self, bytes: u64) -> Result<(), ContainerError> {
        self.metadata_left = self.metadata_left.checked_sub(bytes).ok_or(ContainerError::TooMuchMetadata)?;
        Ok(())
    }

    /// Reads bytes that count as metadata.
    pub fn block(&mut self, range: Range<u64>) -> Result<Vec<u8>, ContainerError> {
        if range.end > self.length {
            return Err(ContainerError::Damaged);
        }
        self.count_metadata(range.end.saturating_sub(range.start))?;
        Ok(self.read(range)?)
    }

    /// Runs a decompressor no further than the limit on metadata. Nothing, if its data is damaged.
    pub fn unpack(&mut self, decoder: impl Read) -> Result<Option<Vec<u8>>, ContainerError> {
        let mut bytes = Vec::new();
        let outcome = decoder.take(self.metadata_left + 1).read_to_end(&mut bytes);
        self.count_metadata(bytes.len() as u64)?;
        Ok(outcome.ok().map(|_| bytes))
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    /// The range is checked against the file's length before any memory is taken for it.
    pub fn read(&mut self, range: Range<u64>) -> io::Result<Vec<u8>> {
        if range.end > self.length || range.start > range.end {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let mut bytes = vec![0; usize::try_from(range.end - range.start).map_err(io::Error::other)?];
        self.reader.seek_relative(range.start as i64 - self.position as i64)?;
        self.reader.read_exact(&mut bytes)?;
        self.position = range.end;
        Ok(bytes)
    }

    /// Fewer bytes come back where the file ends.
    pub fn read_up_to(&mut self, start: u64, count: u64) -> io::Result<Vec<u8>> {
        self.read(start.min(self.length)..start.saturating_add(count).min(self.length))
    }
}
