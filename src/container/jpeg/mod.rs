//! JPEG: metadata in application segments before the picture, and sometimes in trailers after it.

mod pointers;
mod segments;
pub(super) mod trailers;
mod write;

use std::collections::BTreeMap;
use std::ops::Range;

pub(super) use segments::build as segment;
use segments::{Kind, MAX_PAYLOAD, Segment};

use super::{Blocks, Container, ContainerError, Contents, Pixels, Source, Splices, without};
use crate::codec::xmp::{Extension, Stored};
use crate::codec::{Block, Warning, photoshop};

pub struct Jpeg {
    contents: Contents,
    layout: Layout,
    trailers: Vec<trailers::Trailer>,
}

/// Where each block of the contents lies, as whole segments.
#[derive(Default)]
struct Layout {
    xmp: Vec<Range<u64>>,
    /// One list for each packet.
    extensions: Vec<Vec<Range<u64>>>,
    resources: Vec<Vec<Range<u64>>>,
    exif: Vec<Range<u64>>,
    mpf: Vec<Segment>,
    /// Where new segments go: after JFIF and Exif, which readers expect first.
    insert_at: u64,
    /// Where the picture data starts, if the segments lead there.
    scan: Option<u64>,
}

impl Jpeg {
    pub fn open(source: &mut Source, warnings: &mut Vec<Warning>) -> Result<Self, ContainerError> {
        let header = segments::read(source)?;
        let mut layout = Layout { insert_at: 2, scan: header.scan, ..Layout::default() };
        let (mut blocks, mut chunks, mut is_signed) = (Blocks::default(), Vec::new(), false);
        // How much of the last resource block is known to be whole resources.
        let mut whole = 0;
        for segment in header.segments {
            if segment.range.start == layout.insert_at && matches!(segment.kind, Kind::Jfif | Kind::Exif) {
                layout.insert_at = segment.range.end;
            }
            match segment.kind {
                Kind::Exif => {
                    layout.exif.push(segment.range);
                    blocks.exif.push(segment.data);
                }
                Kind::Xmp => {
                    layout.xmp.push(segment.range);
                    blocks.xmp.push(Stored { packet: segment.data, extension: None });
                }
                Kind::Resources => match blocks.resources.last_mut().zip(layout.resources.last_mut()) {
                    Some((block, places)) if continues(block, &mut whole, &segment.data) => {
                        block.extend(segment.data);
                        places.push(segment.range);
                    }
                    _ => {
                        whole = 0;
                        layout.resources.push(vec![segment.range]);
                        blocks.resources.push(segment.data);
                    }
                },
                Kind::Extension => chunks.push(segment),
                Kind::Mpf => layout.mpf.push(segment),
                Kind::Manifest => is_signed = true,
                Kind::Jfif => {}
            }
        }
        layout.extensions = link_extensions(&mut blocks.xmp, chunks, warnings);
        let trailers = match layout.scan {
            Some(scan) => trailers::find(source, scan, &mut blocks.iim)?,
            None => {
                warnings.push(Warning::Damaged(Block::File));
                Vec::new()
            }
        };
        let contents = Contents {
            blocks,
            size: header.size,
            is_signed,
            max_packet_bytes: MAX_PAYLOAD - segments::XMP.len(),
            max_exif_bytes: MAX_PAYLOAD - segments::EXIF.len(),
            wants_iim: true,
            ..Contents::new("JPEG", Pixels::Jpeg)
        };
        Ok(Self { contents, layout, trailers })
    }
}

/// Whether a segment carries on a resource block that was split, rather than starting another.
fn continues(block: &[u8], whole: &mut usize, next: &[u8]) -> bool {
    *whole += photoshop::whole_length(&block[*whole..]);
    !photoshop::starts_a_resource(next) || block[*whole..].iter().any(|byte| *byte != 0)
}

/// Gives each packet the extension that it names. Those that no packet names stay in the file untouched.
fn link_extensions(packets: &mut [Stored], chunks: Vec<Segment>, warnings: &mut Vec<Warning>) -> Vec<Vec<Range<u64>>> {
    let mut by_id: BTreeMap<[u8; 32], Vec<Segment>> = BTreeMap::new();
    for chunk in chunks {
        if let Some(id) = chunk.data.first_chunk() {
            by_id.entry(*id).or_default().push(chunk);
        }
    }
    let link = |stored: &mut Stored| {
        let at = memchr::memmem::find(&stored.packet, b"HasExtendedXMP")?;
        let id = stored.packet[at..].array_windows().take(256).find(|id| by_id.contains_key(*id)).copied();
        let found =
            id.and_then(|id| by_id.remove_entry(&id)).and_then(|(id, chunks)| Some((id, assemble(&chunks)?, chunks)));
        let Some((id, bytes, chunks)) = found else {
            warnings.push(Warning::Damaged(Block::ExtendedXmp));
            return None;
        };
        stored.extension = Some(Extension { id, bytes });
        Some(chunks.into_iter().map(|chunk| chunk.range).collect())
    };
    packets.iter_mut().map(link).map(Option::unwrap_or_default).collect()
}

/// Each chunk holds the id, the whole length, its own offset and its bytes; they may come in any order.
fn assemble(chunks: &[Segment]) -> Option<Vec<u8>> {
    let mut parts = BTreeMap::new();
    let mut total = 0;
    for chunk in chunks {
        let (length, rest) = chunk.data.get(32..)?.split_first_chunk()?;
        let (offset, bytes) = rest.split_first_chunk()?;
        total = u32::from_be_bytes(*length) as usize;
        parts.insert(u32::from_be_bytes(*offset) as usize, bytes);
    }
    let mut whole = Vec::new();
    for (offset, bytes) in parts {
        (offset == whole.len()).then(|| whole.extend(bytes))?;
    }
    (whole.len() == total).then_some(whole)
}

impl Container for Jpeg {
    fn contents(&self) -> &Contents {
        &self.contents
    }

    fn picture_parts(&self, source: &mut Source) -> Result<Vec<Range<u64>>, ContainerError> {
        let Layout { xmp, extensions, resources, exif, mpf, scan, .. } = &self.layout;
        let end = scan.map(|scan| trailers::chain(source, scan)).transpose()?.map_or(source.length(), |(_, end)| end);
        let split = extensions.iter().chain(resources).flatten();
        Ok(without(0..end, xmp.iter().chain(exif).chain(split).chain(mpf.iter().map(|index| &index.range))))
    }

    fn replace(&self, source: &mut Source, new: &Blocks) -> Result<Splices, ContainerError> {
        self.splices(source, new)
    }
}
