//! Decodes a sequential JPEG whose components come in several scans (ITU T.81, §A.2), as some scanners and
//! `jpegtran -scans` write it. The general decoder gets those wrong where the colour is subsampled.

use super::header::{self, Header};
use super::huffman::{COEFFICIENTS, Scan};
use super::scaled::{BlockReader, to_byte};

const SIDE: usize = 8;
/// The level of a sample that the file breaks off before: grey, or no colour.
const NEUTRAL: u8 = 128;

/// The samples of one component, at the size at which they are stored.
struct Plane {
    /// Its blocks across and down in each unit of a scan that has several components.
    blocks: [usize; 2],
    size: [usize; 2],
    stride: usize,
    samples: Vec<u8>,
}

/// Whether the frame is sequential and its first scan lacks a component. Only the segments' headers are read.
pub fn has_separate_scans(bytes: &[u8]) -> bool {
    let mut rest = bytes.get(2..).unwrap_or_default();
    let mut components = None;
    while let Some((marker, payload)) = header::next_segment(&mut rest) {
        match marker {
            header::BASELINE | header::EXTENDED => components = payload.get(5),
            header::START_OF_SCAN => return payload.first() < components,
            _ => {}
        }
    }
    false
}

/// The interleaved samples at full size, in the colour model in which they are stored.
pub fn decode(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut header = Header::default();
    let mut members = header.read_up_to_scan(bytes.get(2..)?)?;
    let (size, most_blocks) = (header.size, header.most_blocks());
    let units = [0, 1].map(|axis| size[axis].div_ceil(SIDE * most_blocks[axis]));
    let mut planes = Vec::new();
    for &header::Component { blocks, .. } in &header.components {
        let [stride, rows] = [0, 1].map(|axis| units[axis] * blocks[axis] * SIDE);
        let size = [0, 1].map(|axis| (size[axis] * blocks[axis]).div_ceil(most_blocks[axis]));
        planes.push(Plane { blocks, size, stride, samples: vec![NEUTRAL; stride * rows] });
    }
    // Each component is in one scan, so there are no more scans than components.
    for _ in 0..planes.len() {
        let (stored, rest) = header.scan.split_at(scan_length(header.scan));
        // What is read before damage is still worth showing.
        read_scan(&header, &members, &Scan::of(stored), units, &mut planes);
        let Some(next) = header.read_up_to_scan(rest) else { break };
        members = next;
    }
    let mut samples = vec![0; size[0] * size[1] * planes.len()];
    for (channel, plane) in planes.iter().enumerate() {
        plane.spread(size, most_blocks, samples[channel..].iter_mut().step_by(planes.len()));
    }
    Some(samples)
}

/// A scan ends at the first marker that is not a restart.
fn scan_length(bytes: &[u8]) -> usize {
    let is_end = |at: &usize| !matches!(bytes.get(at + 1), Some(0 | 0xD0..=0xD7 | 0xFF));
    memchr::memchr_iter(0xFF, bytes).find(is_end).unwrap_or(bytes.len())
}

/// `members` are the indices of the scan's components. Returns `None` where the data is damaged.
fn read_scan(header: &Header, members: &[usize], scan: &Scan, units: [usize; 2], planes: &mut [Plane]) -> Option<()> {
    let reader_for = |member: &usize| BlockReader::new(header, &header.components[*member], [SIDE, SIDE]);
    let mut readers = members.iter().map(reader_for).collect::<Option<Vec<_>>>()?;
    // A component that is alone in its scan has units of one block, and only as many as cover it.
    let is_alone = members.len() == 1;
    let [across, down] = if is_alone { planes[members[0]].size.map(|side| side.div_ceil(SIDE)) } else { units };
    let mut bits = scan.interval(0)?;
    for unit in 0..across * down {
        if bits.has_overrun() {
            return None;
        }
        if unit > 0 && unit.checked_rem(header.restart_interval) == Some(0) {
            bits = scan.interval(unit / header.restart_interval)?;
            readers.iter_mut().for_each(BlockReader::restart);
        }
        for (reader, member) in readers.iter_mut().zip(members) {
            let plane = &mut planes[*member];
            let [wide, high] = if is_alone { [1, 1] } else { plane.blocks };
            for block in 0..wide * high {
                let place = [unit % across * wide + block % wide, unit / across * high + block / wide];
                plane.put(place, reader.block::<COEFFICIENTS>(&mut bits)?.map(to_byte));
            }
        }
    }
    Some(())
}

/// The two stored samples between which a pixel lies, and its share of the second.
#[derive(Clone, Copy)]
struct Between {
    first: usize,
    second: usize,
    share: f32,
}

impl Plane {
    fn put(&mut self, [across, down]: [usize; 2], block: [u8; COEFFICIENTS]) {
        for (row, samples) in block.as_chunks::<SIDE>().0.iter().enumerate() {
            self.samples[(down * SIDE + row) * self.stride + across * SIDE..][..SIDE].copy_from_slice(samples);
        }
    }

    /// Gives each pixel of the picture its sample, interpolated where the component is stored coarser.
    fn spread<'a>(&self, size: [usize; 2], most_blocks: [usize; 2], mut targets: impl Iterator<Item = &'a mut u8>) {
        let [columns, rows] = [0, 1].map(|axis| {
            let (scale, last) = (self.blocks[axis] as f32 / most_blocks[axis] as f32, self.size[axis] - 1);
            let between = |pixel: usize| {
                let place = ((pixel as f32 + 0.5) * scale - 0.5).clamp(0.0, last as f32);
                Between { first: place as usize, second: (place as usize + 1).min(last), share: place.fract() }
            };
            (0..size[axis]).map(between).collect::<Vec<_>>()
        });
        let mixed = |first: f32, second: f32, share: f32| first + (second - first) * share;
        for row in rows {
            for (column, target) in columns.iter().zip(&mut targets) {
                let [upper, lower] = [row.first, row.second].map(|y| {
                    let line = &self.samples[y * self.stride..];
                    mixed(line[column.first].into(), line[column.second].into(), column.share)
                });
                *target = to_byte(mixed(upper, lower, row.share));
            }
        }
    }
}
