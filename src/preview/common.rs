//! The formats whose decoders have the `image` crate's interface.

use std::io::{BufRead, Read, Seek};

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
use jxl_oxide::integration::JxlDecoder;

use super::colour::{Model, Raster};
use super::decoded::inverse_turn;
use super::{MAX_MEGAPIXELS, PreviewError, check_size};

impl From<ImageError> for PreviewError {
    fn from(_: ImageError) -> Self {
        Self::Undecodable
    }
}

/// Room for the most pixels, in four channels of 16 bits.
fn limits() -> Limits {
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(MAX_MEGAPIXELS * 8_000_000);
    limits
}

fn raster(mut decoder: impl ImageDecoder, turn: Orientation) -> Result<Raster, PreviewError> {
    check_size(decoder.dimensions().into())?;
    let profile = decoder.icc_profile().ok().flatten();
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(turn);
    let size = [picture.width(), picture.height()];
    let has_alpha = picture.color().has_alpha();
    let (model, samples) = match (picture.color().has_color(), has_alpha) {
        (true, true) => (Model::Rgb, picture.into_rgba8().into_raw()),
        (true, false) => (Model::Rgb, picture.into_rgb8().into_raw()),
        (false, true) => (Model::Grey, picture.into_luma_alpha8().into_raw()),
        (false, false) => (Model::Grey, picture.into_luma8().into_raw()),
    };
    Ok(Raster { size, model, has_alpha, samples, profile })
}

pub fn decode(input: impl BufRead + Seek, format: ImageFormat) -> Result<Raster, PreviewError> {
    let mut reader = ImageReader::with_format(input, format);
    reader.limits(limits());
    raster(reader.into_decoder()?, Orientation::NoTransforms)
}

/// This decoder turns the picture upright, so it is turned back.
pub fn decode_jxl(input: impl Read, orientation: u8) -> Result<Raster, PreviewError> {
    let mut decoder = JxlDecoder::new(input)?;
    decoder.set_limits(limits())?;
    raster(decoder, inverse_turn(orientation))
}
