//! A file that is one XMP packet and nothing else.

use super::{Blocks, Container, ContainerError, Contents, Pixels, Source, Splices};
use crate::codec::markup;

pub struct XmpFile(Contents);

pub fn is_xmp(start: &[u8]) -> bool {
    let text = markup::decode(start);
    let root = markup::markup(&text).trim_start();
    text.trim_start().starts_with('<')
        && ["<?xpacket", "<x:xmpmeta", "<x:xapmeta"].iter().any(|opening| root.starts_with(opening))
}

impl XmpFile {
    pub fn open(source: &mut Source) -> Result<Self, ContainerError> {
        let mut contents = Contents::new("XMP", Pixels::Absent);
        contents.blocks.push_xmp(source.block(0..source.length())?);
        Ok(Self(contents))
    }
}

impl Container for XmpFile {
    fn contents(&self) -> &Contents {
        &self.0
    }

    fn replace(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let mut splices = Splices::default();
        splices.replace(0..source.length(), new.xmp.iter().flat_map(|stored| &stored.packet).copied().collect());
        Ok(splices)
    }
}
