//! WebP: RIFF chunks, with flags in `VP8X` that say which of them are there.

use std::ops::Range;

use super::{
    Blocks, Container, ContainerError, Contents, Pixels, Source, Splices, little_endian, narrow, split_exif, without,
};
use crate::codec::{Block, Warning};

const FIRST_CHUNK: u64 = 12;
const XMP_FLAG: u8 = 0x04;
const ALPHA_FLAG: u8 = 0x10;

pub struct WebP {
    contents: Contents,
    /// Whole chunks, with their padding.
    xmp: Vec<Range<u64>>,
    /// Each with what stands before its TIFF header.
    exif: Vec<(Range<u64>, Vec<u8>)>,
    /// Where the flags are, and what they are. A simple file has none.
    flags: Option<(u64, u8)>,
    has_alpha: bool,
    /// Where the last chunk ends, if all are whole. The padding of the last may be missing.
    end: Option<u64>,
}

pub(super) fn chunk(name: &[u8], data: &[u8]) -> Result<Vec<u8>, ContainerError> {
    Ok([name, &narrow(data.len() as u64)?.to_le_bytes(), data, &[0][..data.len() % 2]].concat())
}

impl WebP {
    pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Self, ContainerError> {
        let contents = Contents::new("WebP", Pixels::WebP);
        let mut webp = Self { contents, xmp: Vec::new(), exif: Vec::new(), flags: None, has_alpha: false, end: None };
        let declared = 8 + little_endian(&source.read(4..8)?);
        let end = declared.min(source.length());
        let mut at = FIRST_CHUNK;
        while at + 8 <= end {
            source.count_part()?;
            let header = source.read(at..at + 8)?;
            let data = at + 8..at + 8 + little_endian(&header[4..]);
            if data.end > source.length() {
                break;
            }
            let whole = at..data.end.next_multiple_of(2).min(source.length());
            at = whole.end;
            match &header[..4] {
                b"XMP " | b"XMP\0" => {
                    webp.contents.blocks.push_xmp(source.block(data)?);
                    webp.xmp.push(whole);
                }
                b"EXIF" => {
                    let bytes = source.block(data)?;
                    let (prefix, block) = split_exif(&bytes);
                    webp.contents.blocks.exif.push(block.to_vec());
                    webp.exif.push((whole, prefix.to_vec()));
                }
                b"C2PA" => webp.contents.is_signed = true,
                name if webp.contents.size.is_none() => {
                    webp.read_size(name, data.start, &source.read(data.start..data.end.min(data.start + 10))?);
                }
                _ => {}
            }
        }
        webp.end = (at >= end && at + 1 >= declared && webp.contents.size.is_some()).then_some(at);
        if webp.end.is_none() {
            warnings.push(Warning::Damaged(Block::File));
        }
        Ok(webp)
    }

    fn read_size(&mut self, name: &[u8], at: u64, start: &[u8]) {
        let field = |range: Range<usize>| little_endian(&start[range]) as u32;
        match (name, start.len()) {
            (b"VP8X", 10) => {
                self.flags = Some((at, start[0]));
                self.contents.set_size([field(4..7) + 1, field(7..10) + 1]);
            }
            (b"VP8 ", 10) => self.contents.set_size([field(6..8) & 0x3FFF, field(8..10) & 0x3FFF]),
            (b"VP8L", 5..) => {
                let bits = field(1..5);
                self.has_alpha = bits >> 28 & 1 == 1;
                self.contents.set_size([(bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1]);
            }
            _ => {}
        }
    }
}

impl Container for WebP {
    fn contents(&self) -> &Contents {
        &self.contents
    }

    fn picture_parts(&self, source: &mut Source) -> Result<Vec<Range<u64>>, ContainerError> {
        // `VP8X` has ten bytes of data, and a save may add it.
        let start = self.flags.map_or(FIRST_CHUNK, |(at, _)| at + 10);
        Ok(without(start..source.length(), self.xmp.iter().chain(self.exif.iter().map(|(place, _)| place))))
    }

    fn replace(&self, _: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let (end, size) = self.end.zip(self.contents.size).ok_or(ContainerError::Damaged)?;
        let mut splices = Splices::default();
        match self.flags {
            Some((at, flags)) => splices.patch(at, &[flags | XMP_FLAG]),
            None => {
                let flags = [XMP_FLAG | if self.has_alpha { ALPHA_FLAG } else { 0 }, 0, 0, 0];
                let [width, height] = size.map(|side| (side - 1).to_le_bytes());
                let canvas = [&flags, &width[..3], &height[..3]].concat();
                splices.replace(FIRST_CHUNK..FIRST_CHUNK, chunk(b"VP8X", &canvas)?);
            }
        }
        for (((place, prefix), was), block) in self.exif.iter().zip(&self.contents.blocks.exif).zip(&new.exif) {
            if was != block {
                splices.replace(place.clone(), chunk(b"EXIF", &[&prefix[..], block].concat())?);
            }
        }
        for (index, stored) in new.xmp.iter().enumerate() {
            let bytes = chunk(b"XMP ", &stored.packet)?;
            match self.xmp.get(index) {
                Some(place) => splices.replace(place.clone(), bytes),
                None => splices.replace(end..end, [&[0][..(splices.moved(end) % 2) as usize], &bytes].concat()),
            }
        }
        splices.patch(4, &narrow(splices.moved(end) - 8)?.to_le_bytes());
        Ok(splices)
    }
}
