//! JPEG XL, for reading: a bare codestream, or boxes around one (ISO 18181).

use brotli_decompressor::Decompressor;

use super::{ContainerError, Contents, Pixels, Source, Unwritten, boxes, split_exif};
use crate::codec::{Block, Warning};

/// The proportions that the size header can name instead of giving a width.
const RATIOS: [(u64, u64); 7] = [(1, 1), (12, 10), (4, 3), (3, 2), (16, 9), (5, 4), (2, 1)];

struct Bits(u128);

impl Bits {
    fn take(&mut self, count: u32) -> u64 {
        let taken = self.0 & ((1 << count) - 1);
        self.0 >>= count;
        taken as u64
    }

    fn side(&mut self, is_small: bool) -> u64 {
        if is_small {
            return (self.take(5) + 1) * 8;
        }
        let width = [9, 13, 18, 30][self.take(2) as usize];
        self.take(width) + 1
    }
}

fn read_header(start: &[u8], contents: &mut Contents) {
    let Some(header) = start.strip_prefix(b"\xFF\x0A") else { return };
    let mut bits = Bits(header.iter().take(16).rfold(0, |bits, byte| bits << 8 | u128::from(*byte)));
    let is_small = bits.take(1) == 1;
    let height = bits.side(is_small);
    let width = match bits.take(3).checked_sub(1).map(|index| RATIOS[index as usize]) {
        Some((across, down)) => height * across / down,
        None => bits.side(is_small),
    };
    contents.set_size([width as u32, height as u32]);
    let has_orientation = bits.take(1) == 0 && bits.take(1) == 1;
    contents.orientation = Some(if has_orientation { bits.take(3) as u8 + 1 } else { 1 });
}

pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Unwritten, ContainerError> {
    let mut contents = Contents::new("JPEG XL", Pixels::JpegXl);
    read_header(&source.read_up_to(0, 18)?, &mut contents);
    let found = if contents.size.is_some() { Vec::new() } else { boxes::list(source, 0..source.length())? };
    let mut codestream = Vec::new();
    for part in found {
        let start = source.read(part.data.start..part.data.end.min(part.data.start + 64))?;
        let (name, bytes) = match &part.name {
            b"jxlc" | b"jxlp" if codestream.len() < 18 => {
                codestream.extend(start.iter().skip(if part.name == *b"jxlp" { 4 } else { 0 }));
                continue;
            }
            b"jumb" => {
                contents.is_signed |= memchr::memmem::find(&start, b"c2pa").is_some();
                continue;
            }
            b"Exif" | b"xml " => (&part.name[..], Some(source.block(part.data)?)),
            b"brob" if start.starts_with(b"Exif") || start.starts_with(b"xml ") => {
                let packed = source.block(part.data)?;
                (&start[..4], source.unpack(Decompressor::new(&packed[4..], 4096))?)
            }
            _ => continue,
        };
        match (name, bytes) {
            (b"Exif", Some(bytes)) => contents.blocks.exif.push(split_exif(&bytes).1.to_vec()),
            (_, Some(packet)) => contents.blocks.push_xmp(packet),
            (_, None) => warnings.push(Warning::Damaged(Block::File)),
        }
    }
    read_header(&codestream, &mut contents);
    Ok(Unwritten::new(contents, Vec::new()))
}
