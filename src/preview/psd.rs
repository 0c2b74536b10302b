//! The merged picture that ends a PSD or PSB: one plane for each channel, plain or in PackBits rows.

use super::colour::{Model, Raster, White};
use super::{PreviewError, check_size};
use crate::codec::photoshop::{PROFILE, Resources};
use crate::container::Source;
use crate::container::psd::Layout;

/// Its fifth byte is 0 if the file was saved without a merged picture, and has a blank one in its place.
const VERSION_INFO: u16 = 0x0421;
const INDEXED: u16 = 2;
/// The most that two bytes of PackBits unpack to.
const LONGEST_RUN: u64 = 128;

fn unpack(mut packed: &[u8], length: usize) -> Option<Vec<u8>> {
    let mut row = Vec::with_capacity(length);
    while row.len() < length {
        match *packed.split_off_first()? {
            count @ 0..128 => row.extend(packed.split_off(..=usize::from(count))?),
            128 => {}
            count => row.extend(std::iter::repeat_n(*packed.split_off_first()?, 257 - usize::from(count))),
        }
    }
    Some(row)
}

/// One sample of a row, in eight bits.
fn sample(row: &[u8], x: usize, depth: usize) -> u8 {
    match depth {
        1 => u8::from(row[x / 8] & (0x80 >> (x % 8)) == 0) * 255,
        32 => (f32::from_be_bytes([0, 1, 2, 3].map(|at| row[4 * x + at])).powf(1.0 / 2.2) * 255.0) as u8,
        _ => row[x * depth / 8],
    }
}

pub fn decode(source: &mut Source) -> Result<Raster, PreviewError> {
    let layout = Layout::read(source)?;
    check_size(layout.size)?;
    let resources = Resources::parse(&source.block(layout.resources.clone())?);
    let model = match layout.mode {
        // Bitmap, greyscale, indexed and duotone.
        0..=2 | 8 => Model::Grey,
        3 => Model::Rgb,
        4 => Model::Cmyk,
        9 => Model::Lab(White::D50),
        _ => return Err(PreviewError::Undecodable),
    };
    let is_blank = resources.get(VERSION_INFO).is_some_and(|info| info.get(4) == Some(&0));
    let ([width, height], channels) = (layout.size.map(|side| side as usize), model.channels());
    let row_length = (width * layout.depth).div_ceil(8);
    let start = layout.merged_at(source)?;
    let fits_file = (row_length * height * channels) as u64 / LONGEST_RUN < source.length().saturating_sub(start);
    if is_blank || layout.channels < channels || ![1, 8, 16, 32].contains(&layout.depth) || !fits_file {
        return Err(PreviewError::Undecodable);
    }
    let length_width = match source.read(start..start + 2)?[..] {
        [0, 0] => 0,
        [0, 1] if layout.is_large => 4,
        [0, 1] => 2,
        _ => return Err(PreviewError::Undecodable),
    };
    let lengths = source.read(start + 2..start + 2 + (length_width * height * channels) as u64)?;
    let mut at = start + 2 + (length_width * height * layout.channels) as u64;
    let mut samples = vec![0; width * height * channels];
    for index in 0..height * channels {
        let packed =
            lengths[index * length_width..][..length_width].iter().fold(0, |sum, byte| sum << 8 | u64::from(*byte));
        let stored = source.read(at..at + if length_width == 0 { row_length as u64 } else { packed })?;
        at += stored.len() as u64;
        let row =
            if length_width == 0 { stored } else { unpack(&stored, row_length).ok_or(PreviewError::Undecodable)? };
        let targets = samples[index % height * width * channels + index / height..].iter_mut().step_by(channels);
        for (x, target) in targets.take(width).enumerate() {
            *target = sample(&row, x, layout.depth);
        }
    }
    // The profile of a 32-bit picture describes its linear values.
    let profile = resources.get(PROFILE).filter(|_| layout.depth < 32).map(<[u8]>::to_vec);
    let mut raster = Raster { size: layout.size, model, has_alpha: false, samples, profile };
    if model == Model::Cmyk {
        for ink in raster.samples.iter_mut() {
            *ink = !*ink;
        }
    } else if layout.mode == INDEXED {
        let palette = source.read(layout.palette.start..layout.palette.start + 768)?;
        let colour = |index: &u8| [0, 256, 512].map(|plane| palette[plane + usize::from(*index)]);
        (raster.model, raster.samples) = (Model::Rgb, raster.samples.iter().flat_map(colour).collect());
    }
    Ok(raster)
}
