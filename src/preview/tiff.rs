//! The first page of a TIFF.

use std::fs::File;
use std::io::{BufReader, Cursor, Read, Seek};

use ::tiff::decoder::{Decoder, DecodingResult, Limits};
use ::tiff::tags::Tag;
use ::tiff::{ColorType, TiffError};
use image::ImageFormat;

use super::colour::{Model, Raster, ycc_to_rgb};
use super::{MAX_MEGAPIXELS, PreviewError, check_size, common};

const INDEXED: u32 = 3;
const YCC: u32 = 6;
/// In `ExtraSamples`. Any other extra channel is a saved selection or a spot colour.
const ALPHA: [u16; 2] = [1, 2];

impl From<TiffError> for PreviewError {
    fn from(_: TiffError) -> Self {
        Self::Undecodable
    }
}

fn open<R: Read + Seek>(input: R) -> Result<Decoder<R>, PreviewError> {
    let mut limits = Limits::default();
    limits.decoding_buffer_size = (MAX_MEGAPIXELS * 8_000_000) as usize;
    limits.intermediate_buffer_size = limits.decoding_buffer_size;
    Ok(Decoder::new(input)?.with_limits(limits))
}

/// The decoder refuses a palette, so it is given a copy that calls the indices grey.
fn decode_indexed(mut file: &File, directory: u64, palette: &[u16]) -> Result<Raster, PreviewError> {
    file.rewind()?;
    let mut bytes = super::whole(file)?;
    let entries: [&[u8]; 2] = [b"\x06\x01\x03\0\x01\0\0\0\x03\0", b"\x01\x06\0\x03\0\0\0\x01\0\x03"];
    let rest = bytes.get_mut(directory as usize..).unwrap_or_default();
    let at = rest.windows(10).position(|entry| entries.contains(&entry)).ok_or(PreviewError::Undecodable)?;
    rest[at + 8..at + 10].iter_mut().for_each(|byte| *byte = (*byte).min(1));
    let mut decoder = open(Cursor::new(bytes))?;
    let size = <[u32; 2]>::from(decoder.dimensions()?);
    check_size(size)?;
    let (ColorType::Gray(bits @ (1 | 2 | 4 | 8)), DecodingResult::U8(packed)) =
        (decoder.colortype()?, decoder.read_image()?)
    else {
        return Err(PreviewError::Undecodable);
    };
    let (bits, width) = (usize::from(bits), size[0] as usize);
    let colour = |row: &[u8], x: usize| {
        let index = usize::from(row[x * bits / 8] << (x * bits % 8) >> (8 - bits));
        [0, 1, 2].map(|plane| palette.get((plane << bits) + index).map_or(0, |level| (level >> 8) as u8))
    };
    let rows = packed.chunks_exact((width * bits).div_ceil(8));
    let samples = rows.flat_map(|row| (0..width).flat_map(move |x| colour(row, x))).collect();
    Ok(Raster {
        size,
        model: Model::Rgb,
        has_alpha: false,
        samples,
        profile: decoder.get_tag_u8_vec(Tag::IccProfile).ok(),
    })
}

pub fn decode(mut file: &File) -> Result<Raster, PreviewError> {
    file.rewind()?;
    let mut decoder = open(BufReader::new(file))?;
    let photometric = decoder.get_tag_u32(Tag::PhotometricInterpretation).unwrap_or(0);
    if let Some(directory) = decoder.ifd_pointer().filter(|_| photometric == INDEXED) {
        return decode_indexed(file, directory.0, &decoder.get_tag_u16_vec(Tag::ColorMap)?);
    }
    let (size, colour) = (<[u32; 2]>::from(decoder.dimensions()?), decoder.colortype()?);
    check_size(size)?;
    // Makers' private ways of storing sensor data must not pass for a grey picture.
    if photometric > YCC {
        return Err(PreviewError::Undecodable);
    }
    let (model, channels) = match colour {
        ColorType::Gray(8 | 16) => (Model::Grey, 1),
        ColorType::GrayA(8 | 16) => (Model::Grey, 2),
        ColorType::Multiband { bit_depth: 8 | 16, num_samples } => (Model::Grey, usize::from(num_samples)),
        ColorType::RGB(8 | 16) | ColorType::YCbCr(8) => (Model::Rgb, 3),
        ColorType::RGBA(8 | 16) => (Model::Rgb, 4),
        ColorType::CMYK(8 | 16) => (Model::Cmyk, 4),
        ColorType::CMYKA(8 | 16) => (Model::Cmyk, 5),
        _ => {
            file.rewind()?;
            return common::decode(BufReader::new(file), ImageFormat::Tiff);
        }
    };
    let profile = decoder.get_tag_u8_vec(Tag::IccProfile).ok();
    let extra = decoder.get_tag_u16_vec(Tag::ExtraSamples).unwrap_or_default();
    let has_alpha = channels > model.channels() && extra.first().is_some_and(|kind| ALPHA.contains(kind));
    let mut read = DecodingResult::U8(Vec::new());
    let is_planar = decoder.read_image_to_buffer(&mut read)?.planes > 1;
    let mut samples = match read {
        DecodingResult::U8(samples) => samples,
        DecodingResult::U16(samples) => samples.into_iter().map(|sample| (sample >> 8) as u8).collect(),
        _ => return Err(PreviewError::Undecodable),
    };
    let (pixels, kept) = (size[0] as usize * size[1] as usize, model.channels() + usize::from(has_alpha));
    if is_planar || kept < channels {
        let place = |pixel, channel| if is_planar { channel * pixels + pixel } else { pixel * channels + channel };
        let picked = (0..pixels * kept).map(|at| samples.get(place(at / kept, at % kept)).copied());
        samples = picked.collect::<Option<_>>().ok_or(PreviewError::Undecodable)?;
    }
    if matches!(colour, ColorType::YCbCr(_)) {
        samples.chunks_exact_mut(3).for_each(ycc_to_rgb);
    }
    Ok(Raster { size, model, has_alpha, samples, profile })
}
