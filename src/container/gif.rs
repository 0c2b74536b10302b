//! GIF, for reading: XMP is an application extension (XMP part 3 §1.1.2).

use super::{ContainerError, Contents, Pixels, Source, Unwritten, little_endian};
use crate::codec::{Block, Warning};

/// The run of bytes after a packet, which leads a reader of sub-blocks to its end.
const XMP_TRAILER: u64 = 258;

fn palette_length(flags: u8) -> u64 {
    if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) }
}

fn after_sub_blocks(source: &mut Source, mut at: u64) -> Result<u64, ContainerError> {
    loop {
        match source.read(at..at + 1)?[0] {
            0 => return Ok(at + 1),
            length => at += 1 + u64::from(length),
        }
    }
}

fn walk(source: &mut Source, mut at: u64, contents: &mut Contents) -> Result<(), ContainerError> {
    loop {
        source.count_part()?;
        let start = source.read_up_to(at, 14)?;
        at = match start[..] {
            [b';', ..] => return Ok(()),
            [b',', _, _, _, _, _, _, _, _, flags, ..] => after_sub_blocks(source, at + 11 + palette_length(flags))?,
            [b'!', _, ref rest @ ..] => {
                let end = after_sub_blocks(source, at + 2)?;
                contents.is_signed |= rest.starts_with(b"\x0bC2PA_GIF");
                if rest == b"\x0bXMP DataXMP" {
                    contents.blocks.push_xmp(source.block(at + 14..end.saturating_sub(XMP_TRAILER))?);
                }
                end
            }
            _ => return Err(ContainerError::Damaged),
        };
    }
}

pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Unwritten, ContainerError> {
    let header = source.read(0..13)?;
    let mut contents = Contents::new("GIF", Pixels::Gif);
    contents.set_size([&header[6..8], &header[8..10]].map(|side| little_endian(side) as u32));
    match walk(source, 13 + palette_length(header[10]), &mut contents) {
        Err(ContainerError::Damaged) => warnings.push(Warning::Damaged(Block::File)),
        other => other?,
    }
    Ok(Unwritten::new(contents, Vec::new()))
}
