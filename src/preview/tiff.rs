//! The first page of a TIFF.

use std::fs::File;
use std::io::{BufRead, BufReader, Cursor, Read, Seek};

use ::tiff::decoder::ifd::Value;
use ::tiff::decoder::{Decoder, DecodingResult, Limits};
use ::tiff::tags::Tag;
use ::tiff::{ColorType, TiffError};
use image::ImageFormat;

use super::colour::{Model, Raster, White, ycc_to_rgb};
use super::{MAX_MEGAPIXELS, PreviewError, check_size, common};
use crate::codec::exif::tiff::{Form, type_size};

const PHOTOMETRIC_TAG: u16 = 262;
const WHITE_POINT_TAG: u16 = 318;
const GREY: u32 = 1;
const RGB: u32 = 2;
const INDEXED: u32 = 3;
const YCC: u32 = 6;
/// Its a and b have a sign.
const CIE_LAB: u32 = 8;
/// Its a and b count from 128.
const ICC_LAB: u32 = 9;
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

fn set_photometric(bytes: &mut [u8], photometric: u32) -> Option<()> {
    let (form, first) = Form::of_header(bytes, 0)?;
    let entry =
        form.entries(bytes, usize::try_from(first).ok()?)?.into_iter().find(|entry| entry.tag == PHOTOMETRIC_TAG)?;
    let width = type_size(entry.kind).filter(|width| *width <= form.width)?;
    bytes[form.field_at(&entry)..][..width].copy_from_slice(&form.encode(photometric.into(), width));
    Some(())
}

/// The decoder refuses a palette and Lab, so it is given a copy that calls the same samples grey or RGB.
fn relabelled(mut file: &File, photometric: u32) -> Result<Cursor<Vec<u8>>, PreviewError> {
    file.rewind()?;
    let mut bytes = super::whole(file)?;
    set_photometric(&mut bytes, photometric).ok_or(PreviewError::Undecodable)?;
    Ok(Cursor::new(bytes))
}

pub fn decode(mut file: &File) -> Result<Raster, PreviewError> {
    file.rewind()?;
    let mut decoder = open(BufReader::new(file))?;
    check_size(decoder.dimensions()?.into())?;
    match decoder.get_tag_u32(Tag::PhotometricInterpretation).unwrap_or(0) {
        INDEXED => decode_indexed(file, &decoder.get_tag_u16_vec(Tag::ColorMap)?),
        photometric @ (CIE_LAB | ICC_LAB) => decode_lab(file, photometric == CIE_LAB),
        // Makers' private ways of storing sensor data must not pass for a grey picture.
        photometric if photometric > YCC => Err(PreviewError::Undecodable),
        _ => decode_samples(decoder),
    }
}

fn white_point(decoder: &mut Decoder<impl Read + Seek>) -> White {
    // The white point's x is 0.313 for D65 and 0.346 for D50. Photoshop, which uses D50, states none.
    let Ok(Value::List(point)) = decoder.get_tag(Tag::from_u16_exhaustive(WHITE_POINT_TAG)) else { return White::D50 };
    match point[..] {
        [Value::Rational(numerator, denominator), ..] if f64::from(numerator) / f64::from(denominator) < 0.33 => {
            White::D65
        }
        _ => White::D50,
    }
}

fn decode_lab(file: &File, is_signed: bool) -> Result<Raster, PreviewError> {
    let mut decoder = open(relabelled(file, RGB)?)?;
    let white = white_point(&mut decoder);
    let mut raster = Raster { model: Model::Lab(white), profile: None, ..decode_samples(decoder)? };
    if is_signed {
        for pixel in raster.samples.chunks_exact_mut(3 + usize::from(raster.has_alpha)) {
            pixel[1] = pixel[1].wrapping_add(128);
            pixel[2] = pixel[2].wrapping_add(128);
        }
    }
    Ok(raster)
}

fn decode_indexed(file: &File, palette: &[u16]) -> Result<Raster, PreviewError> {
    let mut decoder = open(relabelled(file, GREY)?)?;
    let size = <[u32; 2]>::from(decoder.dimensions()?);
    let (ColorType::Gray(bits @ (1 | 2 | 4 | 8)), DecodingResult::U8(packed)) =
        (decoder.colortype()?, decoder.read_image()?)
    else {
        return Err(PreviewError::Undecodable);
    };
    let bits = usize::from(bits);
    let width = size[0] as usize;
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

fn decode_samples(mut decoder: Decoder<impl BufRead + Seek>) -> Result<Raster, PreviewError> {
    let size = <[u32; 2]>::from(decoder.dimensions()?);
    let colour = decoder.colortype()?;
    let (model, channels) = match colour {
        ColorType::Gray(8 | 16) => (Model::Grey, 1),
        ColorType::GrayA(8 | 16) => (Model::Grey, 2),
        ColorType::Multiband { bit_depth: 8 | 16, num_samples } => (Model::Grey, usize::from(num_samples)),
        ColorType::RGB(8 | 16) | ColorType::YCbCr(8) => (Model::Rgb, 3),
        ColorType::RGBA(8 | 16) => (Model::Rgb, 4),
        ColorType::CMYK(8 | 16) => (Model::Cmyk, 4),
        ColorType::CMYKA(8 | 16) => (Model::Cmyk, 5),
        _ => {
            let input = decoder.inner();
            input.rewind()?;
            return common::decode(input, ImageFormat::Tiff);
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
    let pixels = size[0] as usize * size[1] as usize;
    let kept = model.channels() + usize::from(has_alpha);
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
