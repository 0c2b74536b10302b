//! Finding and replacing the metadata blocks of a file. A container never knows what a block means.

mod jpeg;
mod source;
mod splice;

use std::io;

pub use source::Source;
pub use splice::Splices;

use crate::codec::{Warning, xmp};

/// The most metadata that is read from one file.
pub const MAX_METADATA_BYTES: u64 = 128 << 20;
/// The most segments, chunks, boxes or directories that are walked in one file.
pub const MAX_PARTS: usize = 100_000;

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
}

/// What a file holds, and what it has room for.
pub struct Contents {
    pub format: &'static str,
    pub blocks: Blocks,
    /// The stored width and height in pixels.
    pub size: Option<[u32; 2]>,
    pub is_signed: bool,
    pub max_packet_bytes: usize,
    pub max_exif_bytes: usize,
}

pub trait Container {
    fn contents(&self) -> &Contents;

    /// The changes to the file that store `new`: the blocks of `contents` in their order, and any added after them.
    fn replace(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError>;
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
}

impl From<io::Error> for ContainerError {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::UnexpectedEof { Self::Damaged } else { Self::Io(error) }
    }
}

/// The extensions by which pictures are found in a folder. A file itself is known by its content.
pub const EXTENSIONS: [&str; 4] = ["jpg", "jpeg", "jpe", "jfif"];

pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Box<dyn Container>, ContainerError> {
    match source.read_up_to(0, 16)?[..] {
        [] => Err(ContainerError::Empty),
        [0xFF, 0xD8, ..] => Ok(Box::new(jpeg::Jpeg::open(source, warnings)?)),
        _ => Err(ContainerError::UnknownFormat),
    }
}
