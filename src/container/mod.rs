//! Finding and replacing the metadata blocks of a file. A container never knows what a block means.

pub mod bare;
mod boxes;
mod cr3;
mod embedded;
mod ending;
mod gif;
mod heif;
mod jpeg;
mod jxl;
mod kinds;
mod png;
pub mod psd;
mod raf;
mod source;
mod splice;
mod tiff;
mod webp;
mod xmp_file;

use std::ops::Range;
use std::{fmt, io};

pub use embedded::largest_first;
pub use ending::{Ending, ending};
pub use kinds::{FileKind, extensions_by_claim, sidecar_extensions};
pub use source::Source;
pub use splice::Splices;
pub use xmp_file::XmpFile;

use crate::codec::png_text::TextChunk;
use crate::codec::{Warning, xmp};
use crate::i18n::tr;

/// The most metadata that is read from one file.
pub const MAX_METADATA_BYTES: u64 = 128 << 20;
/// The most segments, chunks, boxes or directories that are walked in one file.
pub const MAX_PARTS: usize = 100_000;
/// The most copies of XMP, IIM and Exif in one file. Each is compared with the others.
pub const MAX_BLOCKS: usize = 1000;

/// The blocks of a file, each kind in the order found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Blocks {
    pub xmp: Vec<xmp::Stored>,
    /// Photoshop image resources, which hold IIM.
    pub resources: Vec<Vec<u8>>,
    /// IIM outside any resource.
    pub iim: Vec<Vec<u8>>,
    /// Each starts at its TIFF header.
    pub exif: Vec<Vec<u8>>,
    /// A PNG's title, author and the like.
    pub texts: Vec<TextChunk>,
}

/// What a file holds, and what it has room for.
#[derive(Clone)]
pub struct Contents {
    pub format: &'static str,
    pub blocks: Blocks,
    /// The stored width and height in pixels.
    pub size: Option<[u32; 2]>,
    /// In Exif's numbers, where the container's own word overrules Exif's.
    pub orientation: Option<u8>,
    pub pixels: Pixels,
    pub is_signed: bool,
    /// The file is never rewritten.
    pub takes_sidecar: bool,
    /// Whether IIM is added to a file that has none.
    pub wants_iim: bool,
    /// Whether the main IIM block lies outside the Photoshop resources, as in TIFF.
    pub iim_is_bare: bool,
    pub max_packet_bytes: usize,
    pub max_exif_bytes: usize,
}

/// Which decoder shows the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pixels {
    Jpeg,
    Png,
    WebP,
    Gif,
    Tiff,
    Psd,
    Heif,
    JpegXl,
    /// Sensor data, for which an embedded preview stands in.
    Raw,
    Absent,
}

impl Contents {
    fn new(format: &'static str, pixels: Pixels) -> Self {
        Self {
            format,
            blocks: Blocks::default(),
            size: None,
            orientation: None,
            pixels,
            is_signed: false,
            takes_sidecar: false,
            wants_iim: false,
            iim_is_bare: false,
            max_packet_bytes: MAX_METADATA_BYTES as usize,
            max_exif_bytes: MAX_METADATA_BYTES as usize,
        }
    }

    fn set_size(&mut self, size: [u32; 2]) {
        self.size = (!size.contains(&0)).then_some(size);
    }
}

impl Blocks {
    fn push_xmp(&mut self, packet: Vec<u8>) {
        self.xmp.push(xmp::Stored { packet, extension: None });
    }
}

pub trait Container {
    fn contents(&self) -> &Contents;

    /// The changes to the file that store `new`: the blocks of `contents` in their order, and any added after them.
    fn replace(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError>;

    /// Where the file says that it has JPEG previews.
    fn previews(&self) -> &[Range<u64>] {
        &[]
    }

    /// The bytes that make the picture, in order. A save may move them but changes none.
    fn picture_parts(&self, source: &mut Source) -> Result<Vec<Range<u64>>, ContainerError> {
        Ok(without(0..source.length(), []))
    }
}

/// A file of a kind that Cutline reads but never writes.
struct Unwritten {
    contents: Contents,
    previews: Vec<Range<u64>>,
}

impl Unwritten {
    fn new(contents: Contents, previews: Vec<Range<u64>>) -> Self {
        Self { contents: Contents { takes_sidecar: true, ..contents }, previews }
    }
}

impl Container for Unwritten {
    fn contents(&self) -> &Contents {
        &self.contents
    }

    fn replace(&self, _: &mut Source, _: &Blocks) -> Result<Splices, ContainerError> {
        Err(ContainerError::Io(io::ErrorKind::Unsupported.into()))
    }

    fn previews(&self) -> &[Range<u64>] {
        &self.previews
    }
}

#[derive(Debug)]
pub enum ContainerError {
    Io(io::Error),
    Empty,
    UnknownFormat,
    /// The file's structure breaks off before its picture, so there is no safe place to write.
    Damaged,
    TooMuchMetadata,
    TooManyParts,
    TooManyBlocks,
    /// The new file would be longer than its format's offsets can count.
    TooLong,
}

impl From<io::Error> for ContainerError {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::UnexpectedEof { Self::Damaged } else { Self::Io(error) }
    }
}

/// A file is known by its content. What its name says, `named`, only marks a raw or a sidecar.
pub fn open(
    source: &mut Source,
    named: Option<FileKind>,
    warnings: &mut Vec<Warning>,
) -> Result<Box<dyn Container>, ContainerError> {
    let start = source.read_up_to(0, 512)?;
    let is_raw = named == Some(FileKind::Raw);
    let has = |at: usize, magic: &[u8]| start.get(at..).is_some_and(|rest| rest.starts_with(magic));
    let container: Box<dyn Container> = match start[..] {
        [] => return Err(ContainerError::Empty),
        [0xFF, 0xD8, ..] => Box::new(jpeg::Jpeg::open(source, warnings)?),
        _ if tiff::is_tiff(&start) => Box::new(tiff::Tiff::open(source, is_raw, warnings)?),
        _ if has(0, png::SIGNATURE) => Box::new(png::Png::open(source, warnings)?),
        _ if has(0, b"RIFF") && has(8, b"WEBP") => Box::new(webp::WebP::open(source, warnings)?),
        _ if has(0, b"8BPS") => Box::new(psd::Psd::open(source)?),
        _ if has(4, b"ftypcrx ") => Box::new(cr3::open(source, warnings)?),
        _ if heif::is_heif(&start) => Box::new(heif::Heif::open(source, warnings)?),
        _ if has(0, b"\xFF\x0A") || has(4, b"JXL \r\n\x87\n") => Box::new(jxl::open(source, warnings)?),
        _ if has(0, b"GIF87a") || has(0, b"GIF89a") => Box::new(gif::open(source, warnings)?),
        _ if has(0, b"FUJIFILM") => Box::new(raf::open(source, warnings)?),
        // Canon's CRW, Minolta's MRW and Sigma's X3F can be captioned, though their own metadata is not read.
        _ if has(6, b"HEAPCCDR") || has(0, b"\0MRM") || has(0, b"FOVb") => {
            Box::new(Unwritten::new(Contents::new("Raw", Pixels::Raw), Vec::new()))
        }
        _ if named == Some(FileKind::Sidecar) || xmp_file::is_xmp(&start) => Box::new(XmpFile::open(source)?),
        _ => return Err(ContainerError::UnknownFormat),
    };
    let contents = container.contents();
    let Blocks { xmp, resources, iim, exif, texts } = &contents.blocks;
    if xmp.len() + resources.len() + iim.len() + exif.len() + texts.len() > MAX_BLOCKS {
        return Err(ContainerError::TooManyBlocks);
    }
    if is_raw && !contents.takes_sidecar {
        return Ok(Box::new(Unwritten::new(contents.clone(), container.previews().to_vec())));
    }
    Ok(container)
}

/// Whether the file is never rewritten. A JPEG's first bytes are enough to tell.
pub fn takes_sidecar(source: &mut Source, named: Option<FileKind>) -> Result<bool, ContainerError> {
    if source.read_up_to(0, 2)? == [0xFF, 0xD8] {
        return Ok(named == Some(FileKind::Raw));
    }
    Ok(open(source, named, &mut Vec::new())?.contents().takes_sidecar)
}

/// The number that up to eight bytes spell, most significant first.
fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, byte| number << 8 | u64::from(*byte))
}

fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rfold(0, |number, byte| number << 8 | u64::from(*byte))
}

fn overlap(one: &Range<u64>, other: &Range<u64>) -> bool {
    one.start < other.end && other.start < one.end
}

/// What is left of a range around these others.
fn without<'a>(whole: Range<u64>, others: impl IntoIterator<Item = &'a Range<u64>>) -> Vec<Range<u64>> {
    let mut others: Vec<_> = others.into_iter().cloned().collect();
    others.push(whole.end..whole.end);
    others.sort_by_key(|other| other.start);
    let mut gaps = Vec::new();
    let mut from = whole.start;
    for other in others {
        let gap = from..other.start.min(whole.end);
        if !gap.is_empty() {
            gaps.push(gap);
        }
        from = from.max(other.end);
    }
    gaps
}

/// A length or an offset for a field of four bytes.
fn narrow(number: u64) -> Result<u32, ContainerError> {
    u32::try_from(number).map_err(|_| ContainerError::TooLong)
}

/// Splits what some writers put before Exif's TIFF header from the block itself.
fn split_exif(bytes: &[u8]) -> (&[u8], &[u8]) {
    let header = bytes.windows(4).take(64).position(|four| matches!(four, b"II*\0" | b"MM\0*"));
    bytes.split_at(header.unwrap_or(0))
}

impl fmt::Display for ContainerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Io(error) => error.to_string(),
            Self::Empty => tr!("cause-empty"),
            Self::UnknownFormat => tr!("cause-unknown-format"),
            Self::Damaged => tr!("cause-damaged"),
            Self::TooMuchMetadata => tr!("cause-too-much", megabytes = MAX_METADATA_BYTES >> 20),
            Self::TooManyParts => tr!("cause-too-many-parts", limit = MAX_PARTS),
            Self::TooManyBlocks => tr!("cause-too-many-blocks", limit = MAX_BLOCKS),
            Self::TooLong => tr!("cause-too-long"),
        })
    }
}

impl std::error::Error for ContainerError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let Self::Io(error) = self { Some(error) } else { None }
    }
}
