//! PSD and PSB: all metadata is in the image resources, and nothing in the file holds an absolute offset.

use std::ops::Range;

use super::{Blocks, Container, ContainerError, Contents, Pixels, Source, Splices, big_endian, narrow};
use crate::codec::photoshop::{EXIF, Resources, XMP};

const HEADER: u64 = 26;

pub struct Psd {
    contents: Contents,
    resources: Range<u64>,
}

/// The header's facts, and where the sections after it are.
pub struct Layout {
    /// PSB, whose layer section and row lengths have wider fields.
    pub is_large: bool,
    pub channels: usize,
    pub size: [u32; 2],
    pub depth: usize,
    pub mode: u16,
    pub palette: Range<u64>,
    pub resources: Range<u64>,
}

impl Layout {
    pub fn read(source: &mut Source) -> Result<Self, ContainerError> {
        let header = source.read(0..HEADER)?;
        let field = |range: Range<usize>| big_endian(&header[range]);
        let mut section = |at: u64| source.read(at..at + 4).map(|length| at + 4..at + 4 + big_endian(&length));
        let palette = section(HEADER)?;
        Ok(Self {
            is_large: field(4..6) == 2,
            channels: field(12..14) as usize,
            size: [field(18..22) as u32, field(14..18) as u32],
            depth: field(22..24) as usize,
            mode: field(24..26) as u16,
            resources: section(palette.end)?,
            palette,
        })
    }

    /// Where the merged picture starts, after the layers.
    pub fn merged_at(&self, source: &mut Source) -> Result<u64, ContainerError> {
        let layers = self.resources.end + if self.is_large { 8 } else { 4 };
        Ok(layers.saturating_add(big_endian(&source.read(self.resources.end..layers)?)))
    }
}

impl Psd {
    pub fn open(source: &mut Source) -> Result<Self, ContainerError> {
        let layout = Layout::read(source)?;
        let mut contents = Contents::new(if layout.is_large { "PSB" } else { "PSD" }, Pixels::Psd);
        contents.set_size(layout.size);
        contents.wants_iim = true;
        let section = source.block(layout.resources.clone())?;
        for resource in Resources::parse(&section).entries {
            if resource.is(XMP) {
                contents.blocks.push_xmp(resource.data);
            } else if resource.is(EXIF) {
                contents.blocks.exif.push(resource.data);
            }
        }
        contents.blocks.resources.push(section);
        Ok(Self { contents, resources: layout.resources })
    }
}

impl Container for Psd {
    fn contents(&self) -> &Contents {
        &self.contents
    }

    fn picture_parts(&self, source: &mut Source) -> Result<Vec<Range<u64>>, ContainerError> {
        let layout = Layout::read(source)?;
        Ok(vec![0..layout.palette.end, layout.merged_at(source)?..source.length()])
    }

    fn replace(&self, _: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        let mut resources = Resources::parse(&new.resources.concat());
        resources.set_each(XMP, new.xmp.iter().map(|stored| stored.packet.clone()));
        resources.set_each(EXIF, new.exif.iter().cloned());
        let section = resources.to_bytes();
        let mut splices = Splices::default();
        splices.patch(self.resources.start - 4, &narrow(section.len() as u64)?.to_be_bytes());
        splices.replace(self.resources.clone(), section);
        Ok(splices)
    }
}
