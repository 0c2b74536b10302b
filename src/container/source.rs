//! Reads parts of a file, so that a picture's pixels need never be in memory.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;

pub struct Source<'a> {
    reader: BufReader<&'a File>,
    position: u64,
    length: u64,
}

impl<'a> Source<'a> {
    pub fn new(mut file: &'a File) -> io::Result<Self> {
        let length = file.seek(SeekFrom::End(0))?;
        Ok(Self { reader: BufReader::new(file), position: length, length })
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
