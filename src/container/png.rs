//! PNG: XMP in an `iTXt` chunk, Exif in `eXIf`, any block as a "raw profile" in hexadecimal text, and plain texts.

use std::io::Write;
use std::ops::Range;

use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;

use super::{
    Blocks, Container, ContainerError, Contents, Pixels, Source, Splices, big_endian, narrow, split_exif, without,
};
use crate::codec::png_text::TextChunk;
use crate::codec::{Block, Warning, photoshop};

pub const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
const XMP_KEYWORD: &str = "XML:com.adobe.xmp";
const PROFILE_KEYWORD: &str = "Raw profile type ";
/// The standard's keywords that describe the picture. Other texts can be large, and are not unpacked.
const TEXT_KEYWORDS: [&str; 5] = ["Title", "Author", "Description", "Copyright", "Comment"];
const XMP_IDENTIFIER: &[u8] = b"http://ns.adobe.com/xap/1.0/\0";

pub struct Png {
    contents: Contents,
    xmp: Vec<Place>,
    resources: Vec<Place>,
    iim: Vec<Place>,
    exif: Vec<Place>,
    texts: Vec<Place>,
    /// Where the first chunk of picture data starts.
    picture: Option<u64>,
    is_whole: bool,
}

struct Place {
    chunk: Range<u64>,
    /// The type that a raw profile names.
    profile: Option<String>,
    /// What stands before the block itself.
    prefix: Vec<u8>,
}

pub(super) fn chunk(name: &[u8], parts: &[&[u8]]) -> Result<Vec<u8>, ContainerError> {
    let body = [name, &parts.concat()].concat();
    Ok([&narrow(body.len() as u64 - 4)?.to_be_bytes()[..], &body, &crc32fast::hash(&body).to_be_bytes()].concat())
}

fn xmp_chunk(packet: &[u8]) -> Result<Vec<u8>, ContainerError> {
    chunk(b"iTXt", &[XMP_KEYWORD.as_bytes(), &[0; 5], packet])
}

/// No bytes for an empty text. `tEXt` is in Latin-1, but many readers take it for UTF-8, so only ASCII goes there.
fn text_chunk(TextChunk { keyword, language, text }: &TextChunk) -> Result<Vec<u8>, ContainerError> {
    if text.is_empty() {
        Ok(Vec::new())
    } else if text.is_ascii() && language.is_empty() {
        chunk(b"tEXt", &[keyword.as_bytes(), &[0], text.as_bytes()])
    } else {
        chunk(b"iTXt", &[keyword.as_bytes(), &[0; 3], language.as_bytes(), &[0; 2], text.as_bytes()])
    }
}

fn profile_chunk(profile: &str, bytes: &[u8]) -> Result<Vec<u8>, ContainerError> {
    let mut text = format!("\n{profile}\n{:8}\n", bytes.len()).into_bytes();
    for line in bytes.chunks(36) {
        line.iter().try_for_each(|byte| write!(text, "{byte:02x}"))?;
        text.push(b'\n');
    }
    let mut packed = ZlibEncoder::new(Vec::new(), Compression::default());
    packed.write_all(&text)?;
    chunk(b"zTXt", &[PROFILE_KEYWORD.as_bytes(), profile.as_bytes(), &[0, 0], &packed.finish()?])
}

/// A line with the type, a line with the length, and then the bytes.
fn from_profile(text: &[u8]) -> Option<Vec<u8>> {
    let hex = text.strip_prefix(b"\n").unwrap_or(text).splitn(3, |byte| *byte == b'\n').nth(2)?;
    let digits: Vec<u8> = hex.iter().filter_map(|byte| Some(char::from(*byte).to_digit(16)? as u8)).collect();
    Some(digits.chunks_exact(2).map(|pair| pair[0] << 4 | pair[1]).collect())
}

/// The text of a chunk, given what follows its keyword.
fn text(source: &mut Source, name: &[u8], rest: &[u8]) -> Result<Option<Vec<u8>>, ContainerError> {
    let (is_packed, stored) = match (name, rest) {
        (b"zTXt", [_, packed @ ..]) => (true, Some(packed)),
        // The language and the translated keyword come first.
        (b"iTXt", [flag, _, rest @ ..]) => (*flag != 0, rest.splitn(3, |byte| *byte == 0).nth(2)),
        _ => (false, Some(rest)),
    };
    match stored {
        Some(packed) if is_packed => source.unpack(ZlibDecoder::new(packed)),
        plain => Ok(plain.map(<[u8]>::to_vec)),
    }
}

impl Png {
    pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Self, ContainerError> {
        let [xmp, resources, iim, exif, texts] = Default::default();
        let contents = Contents::new("PNG", Pixels::Png);
        let mut png = Self { contents, xmp, resources, iim, exif, texts, picture: None, is_whole: false };
        let mut at = SIGNATURE.len() as u64;
        while at + 12 <= source.length() && !png.is_whole {
            let header = source.read(at..at + 8)?;
            let data = at + 8..at + 8 + big_endian(&header[..4]);
            let name = &header[4..];
            let chunk = at..data.end + 4;
            if chunk.end > source.length() {
                break;
            }
            at = chunk.end;
            // A large picture comes in any number of small chunks.
            if !matches!(name, b"IDAT" | b"fdAT") || data.is_empty() {
                source.count_part()?;
            }
            match name {
                b"IHDR" if data.end - data.start >= 8 => {
                    let sides = source.read(data.start..data.start + 8)?;
                    png.contents.set_size([&sides[..4], &sides[4..]].map(|side| big_endian(side) as u32));
                }
                b"IDAT" => png.picture = png.picture.or(Some(chunk.start)),
                b"IEND" => png.is_whole = true,
                b"caBX" => png.contents.is_signed = true,
                b"eXIf" | b"exIf" => png.add_exif(chunk, None, &source.block(data)?),
                b"tEXt" | b"zTXt" | b"iTXt" => png.read_text(source, name, chunk, warnings)?,
                _ => {}
            }
        }
        // A file that lacks only its end marker has lost nothing.
        png.is_whole = png.picture.is_some() && (png.is_whole || at == source.length());
        if !png.is_whole {
            warnings.push(Warning::Damaged(Block::File));
        }
        Ok(png)
    }

    fn add_exif(&mut self, chunk: Range<u64>, profile: Option<String>, bytes: &[u8]) {
        let (prefix, block) = split_exif(bytes);
        self.contents.blocks.exif.push(block.to_vec());
        self.exif.push(Place { chunk, profile, prefix: prefix.to_vec() });
    }

    fn read_text(
        &mut self,
        source: &mut Source,
        name: &[u8],
        chunk: Range<u64>,
        warnings: &mut Vec<Warning>,
    ) -> Result<(), ContainerError> {
        let data = chunk.start + 8..chunk.end - 4;
        let start = source.read(data.start..data.end.min(data.start + 80))?;
        let Some(length) = memchr::memchr(0, &start) else { return Ok(()) };
        let keyword = String::from_utf8_lossy(&start[..length]);
        if TEXT_KEYWORDS.iter().any(|known| keyword.eq_ignore_ascii_case(known)) {
            let rest = source.block(data.start + length as u64 + 1..data.end)?;
            return self.add_text(source, name, chunk, &keyword, &rest);
        }
        let profile = keyword.strip_prefix(PROFILE_KEYWORD).map(str::to_owned);
        let kind = match profile.as_ref().map(|profile| profile.to_ascii_lowercase()).as_deref() {
            None if keyword == XMP_KEYWORD => None,
            Some("xmp") => None,
            Some("exif" | "app1") => Some(Block::Exif),
            Some("iptc" | "8bim") => Some(Block::Iim),
            _ => return Ok(()),
        };
        let rest = source.block(data.start + length as u64 + 1..data.end)?;
        let found = text(source, name, &rest)?;
        let found = if profile.is_some() { found.and_then(|text| from_profile(&text)) } else { found };
        let place = |prefix: &[u8]| Place { chunk: chunk.clone(), profile: profile.clone(), prefix: prefix.to_vec() };
        match (kind, found) {
            (Some(kind), None) => warnings.push(Warning::Damaged(kind)),
            // XMP that does not unpack is passed on as it is, so that it counts as unreadable and is not written over.
            (None, found) => self.add_xmp(place(&[]), found.unwrap_or(rest)),
            (Some(Block::Exif), Some(bytes)) => match bytes.strip_prefix(XMP_IDENTIFIER) {
                Some(packet) => self.add_xmp(place(XMP_IDENTIFIER), packet.to_vec()),
                None => self.add_exif(chunk, profile, &bytes),
            },
            (Some(_), Some(bytes)) => {
                let wrapper = b"Photoshop 3.0\0";
                let (prefix, block) = bytes.split_at(if bytes.starts_with(wrapper) { wrapper.len() } else { 0 });
                let (blocks, places) = match photoshop::starts_a_resource(block) {
                    true => (&mut self.contents.blocks.resources, &mut self.resources),
                    false => (&mut self.contents.blocks.iim, &mut self.iim),
                };
                blocks.push(block.to_vec());
                places.push(place(prefix));
            }
        }
        Ok(())
    }

    /// `rest` is what follows the keyword. A chunk that does not unpack is left alone.
    fn add_text(
        &mut self,
        source: &mut Source,
        name: &[u8],
        chunk: Range<u64>,
        keyword: &str,
        rest: &[u8],
    ) -> Result<(), ContainerError> {
        let Some(bytes) = text(source, name, rest)? else { return Ok(()) };
        let language = match (name, rest) {
            (b"iTXt", [_, _, rest @ ..]) => rest.split(|byte| *byte == 0).next().unwrap_or_default(),
            _ => &[],
        };
        self.contents.blocks.texts.push(TextChunk {
            keyword: keyword.to_owned(),
            language: String::from_utf8_lossy(language).into_owned(),
            text: String::from_utf8(bytes)
                .unwrap_or_else(|error| encoding_rs::mem::decode_latin1(error.as_bytes()).into_owned()),
        });
        self.texts.push(Place { chunk, profile: None, prefix: Vec::new() });
        Ok(())
    }

    /// A packet in the standard chunk goes before those in raw profiles.
    fn add_xmp(&mut self, place: Place, packet: Vec<u8>) {
        let is_first = place.profile.is_none() && self.xmp.first().is_some_and(|first| first.profile.is_some());
        self.contents.blocks.push_xmp(packet);
        self.xmp.push(place);
        self.xmp.rotate_right(usize::from(is_first));
        self.contents.blocks.xmp.rotate_right(usize::from(is_first));
    }
}

impl Container for Png {
    fn contents(&self) -> &Contents {
        &self.contents
    }

    fn picture_parts(&self, source: &mut Source) -> Result<Vec<Range<u64>>, ContainerError> {
        let blocks = [&self.xmp, &self.resources, &self.iim, &self.exif, &self.texts].into_iter().flatten();
        Ok(without(0..source.length(), blocks.map(|place| &place.chunk)))
    }

    fn replace(&self, _: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let picture = self.picture.filter(|_| self.is_whole).ok_or(ContainerError::Damaged)?;
        let (old, mut splices) = (&self.contents.blocks, Splices::default());
        for (index, stored) in new.xmp.iter().enumerate() {
            match self.xmp.get(index) {
                Some(Place { chunk, profile: Some(profile), prefix }) if index > 0 => {
                    splices.replace(chunk.clone(), profile_chunk(profile, &[&prefix[..], &stored.packet].concat())?);
                }
                Some(place) if index > 0 || place.chunk.start < picture => {
                    splices.replace(place.chunk.clone(), xmp_chunk(&stored.packet)?);
                }
                // Some readers stop looking at the picture data.
                late => {
                    if let Some(place) = late {
                        splices.replace(place.chunk.clone(), Vec::new());
                    }
                    splices.replace(picture..picture, xmp_chunk(&stored.packet)?);
                }
            }
        }
        for (index, text) in new.texts.iter().enumerate().filter(|(index, text)| old.texts.get(*index) != Some(text)) {
            let place = self.texts.get(index).map_or(picture..picture, |place| place.chunk.clone());
            splices.replace(place, text_chunk(text)?);
        }
        let others = [
            (&self.resources, &old.resources, &new.resources),
            (&self.iim, &old.iim, &new.iim),
            (&self.exif, &old.exif, &new.exif),
        ];
        for (places, old, new) in others {
            for (place, (_, block)) in places.iter().zip(old.iter().zip(new)).filter(|(_, (old, new))| old != new) {
                let bytes = [&place.prefix[..], block].concat();
                let rebuilt = match &place.profile {
                    Some(profile) => profile_chunk(profile, &bytes)?,
                    None => chunk(b"eXIf", &[&bytes])?,
                };
                splices.replace(place.chunk.clone(), rebuilt);
            }
        }
        Ok(splices)
    }
}
