//! Decodes a JPEG at an eighth, a quarter or half of its size, from the lowest coefficients of each block.

use std::f32::consts::{FRAC_1_SQRT_2, PI};

use super::header::{Component, Header};
use super::huffman::{Bits, COEFFICIENTS, Scan, Table, ends_block};
use crate::preview::colour::{Model, Raster, rgb_of};

/// For each place in a block's order, its row of frequencies times eight plus its column.
const ZIGZAG: [usize; COEFFICIENTS] = [
    0, 1, 8, 16, 9, 2, 3, 10, 17, 24, 32, 25, 18, 11, 4, 5, 12, 19, 26, 33, 40, 48, 41, 34, 27, 20, 13, 6, 7, 14, 21,
    28, 35, 42, 49, 56, 57, 50, 43, 36, 29, 22, 15, 23, 30, 37, 44, 51, 58, 59, 52, 45, 38, 31, 39, 46, 53, 60, 61, 54,
    47, 55, 62, 63,
];

type ReadUnit<'a> = fn(&mut Plane<'a>, &mut Bits, usize) -> Option<()>;

/// Decodes the blocks of one component, one after another.
pub struct BlockReader<'a> {
    dc: &'a Table,
    /// The first scan of a progressive picture has no such table.
    ac: Option<&'a Table>,
    /// For each coefficient up to the last that is used, what one step of it adds to a block's samples.
    patterns: Vec<f32>,
    level: i32,
}

/// One component. Those that are stored coarser keep more coefficients, so all come out at the same size.
struct Plane<'a> {
    blocks: [usize; 2],
    reader: BlockReader<'a>,
    /// One row of the scan's units.
    samples: Vec<u8>,
    stride: usize,
    read_unit: ReadUnit<'a>,
}

fn patterns([width, height]: [usize; 2], steps: &[u16; COEFFICIENTS], withheld_bits: u8) -> Vec<f32> {
    let wave = |frequency: usize, at: usize, of: usize| match frequency {
        0 => FRAC_1_SQRT_2 / 2.0,
        _ if frequency < of => (((2 * at + 1) * frequency) as f32 * PI / (2 * of) as f32).cos() / 2.0,
        _ => 0.0,
    };
    let used = ZIGZAG.iter().rposition(|at| at % 8 < width && at / 8 < height).map_or(0, |last| last + 1);
    let pattern = |(frequencies, step): (&usize, &u16)| {
        let across = frequencies % 8;
        let down = frequencies / 8;
        let step = f32::from(*step) * f32::from(1_u8 << withheld_bits);
        (0..width * height).map(move |at| step * wave(across, at % width, width) * wave(down, at / width, height))
    };
    ZIGZAG[..used].iter().zip(steps).flat_map(pattern).collect()
}

/// Adding 2²³ leaves the rounded number in the lowest bits. Unlike a cast, this compiles to vector instructions.
#[inline(always)]
pub fn to_byte(sample: f32) -> u8 {
    (sample.clamp(0.0, 255.0) + 8_388_608.0).to_bits() as u8
}

impl<'a> Plane<'a> {
    /// `unit` is the size in samples of what the scan codes at a time.
    fn new(header: &'a Header, component: &Component, unit: [usize; 2], units_across: usize) -> Option<Self> {
        let block = [0, 1].map(|axis| unit[axis] / component.blocks[axis]);
        let read_unit: ReadUnit = match block {
            [1, 1] => Self::read::<1, 1>,
            [2, 1] => Self::read::<2, 2>,
            [1, 2] => Self::read::<1, 2>,
            [2, 2] => Self::read::<2, 4>,
            [4, 2] => Self::read::<4, 8>,
            [2, 4] => Self::read::<2, 8>,
            [4, 4] => Self::read::<4, 16>,
            [8, 4] => Self::read::<8, 32>,
            [4, 8] => Self::read::<4, 32>,
            [8, 8] => Self::read::<8, 64>,
            _ => return None,
        };
        Some(Self {
            blocks: component.blocks,
            reader: BlockReader::new(header, component, block)?,
            samples: vec![0; unit[0] * units_across * unit[1]],
            stride: unit[0] * units_across,
            read_unit,
        })
    }

    fn read<const WIDTH: usize, const AREA: usize>(&mut self, shared: &mut Bits, unit: usize) -> Option<()> {
        // A copy stays in registers.
        let mut bits = *shared;
        for down in 0..self.blocks[1] {
            for across in 0..self.blocks[0] {
                let block = self.reader.block::<AREA>(&mut bits)?.map(to_byte);
                let corner = down * (AREA / WIDTH) * self.stride + (unit * self.blocks[0] + across) * WIDTH;
                for (row, samples) in block.as_chunks::<WIDTH>().0.iter().enumerate() {
                    self.samples[corner + row * self.stride..][..WIDTH].copy_from_slice(samples);
                }
            }
        }
        *shared = bits;
        Some(())
    }
}

impl<'a> BlockReader<'a> {
    /// `block` is the width and height at which each block comes out.
    pub fn new(header: &'a Header, component: &Component, block: [usize; 2]) -> Option<Self> {
        let table = |class: usize| header.tables[class].get(component.tables[class])?.as_ref();
        Some(Self {
            dc: table(0)?,
            ac: if header.withheld_bits.is_some() { None } else { Some(table(1)?) },
            patterns: patterns(block, header.steps.get(component.steps)?.as_ref()?, header.withheld_bits.unwrap_or(0)),
            level: 0,
        })
    }

    pub fn restart(&mut self) {
        self.level = 0;
    }

    #[inline(always)]
    pub fn block<const AREA: usize>(&mut self, bits: &mut Bits) -> Option<[f32; AREA]> {
        let (patterns, _) = self.patterns.as_chunks::<AREA>();
        bits.refill();
        let size = self.dc.symbol(bits)? & 15;
        self.level = self.level.wrapping_add(bits.number(size));
        let mut block = [128.0 + self.level as f32 * patterns[0][0]; AREA];
        let (Some(ac), mut place) = (self.ac, 1) else { return Some(block) };
        while AREA > 1 && place < patterns.len() {
            bits.refill();
            let symbol = ac.symbol(bits)?;
            if ends_block(symbol) {
                return Some(block);
            }
            place += usize::from(symbol >> 4);
            let amount = bits.number(symbol & 15) as f32;
            if let Some(pattern) = patterns.get(place) {
                for (sample, share) in block.iter_mut().zip(pattern) {
                    *sample += amount * share;
                }
            }
            place += 1;
        }
        ac.skip(bits, place).map(|()| block)
    }
}

/// The smallest such picture whose long side is at least `edge`, without its profile. `None` for an unusual or
/// damaged JPEG, which is left to the full decoder.
pub fn decode(bytes: &[u8], edge: u32) -> Option<Raster> {
    let header = Header::read_if_scalable(bytes)?;
    let scales: &[usize] = if header.withheld_bits.is_some() { &[1] } else { &[1, 2, 4] };
    let eighths = *scales.iter().find(|eighths| header.size[0].max(header.size[1]) * **eighths / 8 >= edge as usize)?;
    let [width, height] = header.size.map(|side| (side * eighths).div_ceil(8));
    let unit = header.most_blocks().map(|blocks| eighths * blocks);
    let units_across = width.div_ceil(unit[0]);
    let planes = header.components.iter().map(|component| Plane::new(&header, component, unit, units_across));
    let mut planes = planes.collect::<Option<Vec<_>>>()?;
    let scan = Scan::of(header.scan);

    let interval = Some(header.restart_interval).filter(|units| *units > 0).unwrap_or(usize::MAX);
    let mut bits = scan.interval(0)?;
    let mut restarts = 0;
    let mut units_left = interval;
    let mut samples = Vec::with_capacity(width * height * planes.len());
    for top in (0..height).step_by(unit[1]) {
        for unit in 0..units_across {
            if units_left == 0 {
                restarts += 1;
                units_left = interval;
                bits = scan.interval(restarts).filter(|_| !bits.has_overrun())?;
                for plane in planes.iter_mut() {
                    plane.reader.restart();
                }
            }
            units_left -= 1;
            planes.iter_mut().try_for_each(|plane| (plane.read_unit)(plane, &mut bits, unit))?;
        }
        if bits.has_overrun() {
            return None;
        }
        for row in 0..unit[1].min(height - top) {
            push_row(&planes, row, width, &mut samples);
        }
    }
    let model = if planes.len() == 1 { Model::Grey } else { Model::Rgb };
    Some(Raster { size: [width as u32, height as u32], model, has_alpha: false, samples, profile: None })
}

fn push_row(planes: &[Plane], row: usize, width: usize, samples: &mut Vec<u8>) {
    let of = |plane: usize| &planes[plane].samples[row * planes[plane].stride..][..width];
    if planes.len() == 1 {
        return samples.extend_from_slice(of(0));
    }
    let start = samples.len();
    samples.resize(start + 3 * width, 0);
    let stored = of(0).iter().zip(of(1)).zip(of(2));
    for (pixel, ((luma, blue), red)) in samples[start..].as_chunks_mut().0.iter_mut().zip(stored) {
        *pixel = rgb_of([*luma, *blue, *red]);
    }
}
