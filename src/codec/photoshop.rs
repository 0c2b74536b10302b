//! Photoshop image resources, the wrapper around IIM and its digest.

use md5::{Digest, Md5};

pub const IIM: u16 = 0x0404;
pub const THUMBNAIL: u16 = 0x040C;
pub const PROFILE: u16 = 0x040F;
pub const EXIF: u16 = 0x0422;
pub const XMP: u16 = 0x0424;
pub const IIM_DIGEST: u16 = 0x0425;

const SIGNATURE: &[u8; 4] = b"8BIM";
/// Other programs' resources share the layout but not the numbering.
const SIGNATURES: [&[u8; 4]; 5] = [SIGNATURE, b"PHUT", b"AgHg", b"DCSR", b"MeSa"];

#[derive(Clone, Debug, Default)]
pub struct Resources {
    pub entries: Vec<Resource>,
    /// Bytes after the last whole resource. They are written back as they came.
    tail: Vec<u8>,
}

#[derive(Clone, Debug)]
pub struct Resource {
    /// Signature, number and name, as stored.
    header: Vec<u8>,
    pub data: Vec<u8>,
}

pub fn digest(iim: &[u8]) -> Vec<u8> {
    Md5::digest(iim).to_vec()
}

pub fn starts_a_resource(bytes: &[u8]) -> bool {
    SIGNATURES.iter().any(|signature| bytes.starts_with(*signature))
}

/// The header and data of the first resource, and the bytes after it.
fn split_first(bytes: &[u8]) -> Option<(&[u8], &[u8], &[u8])> {
    let name_length = usize::from(*bytes.get(6).filter(|_| starts_a_resource(bytes))?);
    let (header, rest) = bytes.split_at_checked(6 + (name_length + 1).next_multiple_of(2))?;
    let (length, rest) = rest.split_first_chunk()?;
    let (data, rest) = rest.split_at_checked(u32::from_be_bytes(*length) as usize)?;
    // Some writers forget the byte that pads odd data.
    let padded = data.len() % 2 == 1 && !starts_a_resource(rest);
    Some((header, data, rest.get(usize::from(padded)..).unwrap_or_default()))
}

/// How many bytes at the start are whole resources.
pub fn whole_length(bytes: &[u8]) -> usize {
    let mut rest = bytes;
    while let Some((_, _, after)) = split_first(rest) {
        rest = after;
    }
    bytes.len() - rest.len()
}

impl Resource {
    fn new(number: u16, data: Vec<u8>) -> Self {
        Self { header: [SIGNATURE.as_slice(), &number.to_be_bytes(), &[0, 0]].concat(), data }
    }

    pub fn is(&self, number: u16) -> bool {
        self.header.starts_with(SIGNATURE) && self.header[4..6] == number.to_be_bytes()
    }
}

impl Resources {
    pub fn parse(mut bytes: &[u8]) -> Self {
        let mut entries = Vec::new();
        while let Some((header, data, rest)) = split_first(bytes) {
            entries.push(Resource { header: header.to_vec(), data: data.to_vec() });
            bytes = rest;
        }
        Self { entries, tail: bytes.to_vec() }
    }

    pub fn is_damaged(&self) -> bool {
        self.tail.iter().any(|byte| *byte != 0)
    }

    /// The data of an IIM resource that claims more bytes than there are.
    fn cut_iim(&self) -> Option<&[u8]> {
        self.tail.strip_prefix(b"8BIM\x04\x04\0\0")?.get(4..)
    }

    /// Gives a cut IIM resource its true length, so that it is read and rewritten like any other.
    pub fn recover_cut_iim(&mut self) {
        if let Some(data) = self.cut_iim() {
            self.entries.push(Resource::new(IIM, data.to_vec()));
            self.tail.clear();
        }
    }

    pub fn get(&self, number: u16) -> Option<&[u8]> {
        self.entries.iter().find(|entry| entry.is(number)).map(|entry| entry.data.as_slice())
    }

    /// Sets every resource with this number, or adds one.
    pub fn set(&mut self, number: u16, data: Vec<u8>) {
        if self.get(number).is_none() {
            self.entries.push(Resource::new(number, data));
        } else {
            self.entries.iter_mut().filter(|entry| entry.is(number)).for_each(|entry| entry.data.clone_from(&data));
        }
    }

    /// Gives each resource with this number the next block, and adds the blocks that are left over.
    pub fn set_each(&mut self, number: u16, mut blocks: impl Iterator<Item = Vec<u8>>) {
        let found = self.entries.iter_mut().filter(|entry| entry.is(number));
        for (entry, data) in found.zip(&mut blocks) {
            entry.data = data;
        }
        self.entries.extend(blocks.map(|data| Resource::new(number, data)));
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for Resource { header, data } in &self.entries {
            bytes.extend(header);
            bytes.extend((data.len() as u32).to_be_bytes());
            bytes.extend(data);
            bytes.resize(bytes.len() + data.len() % 2, 0);
        }
        bytes.extend(&self.tail);
        bytes
    }
}
