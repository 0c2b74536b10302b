//! A decoded picture as a JPEG for other people's screens.

use image::codecs::jpeg::JpegEncoder;
use image::{ImageEncoder, RgbImage};

use super::{PreviewError, icc};

/// The JPEG holds the sRGB profile, since programs differ on what a picture without one means.
pub fn srgb_jpeg(picture: &RgbImage, quality: u8) -> Result<Vec<u8>, PreviewError> {
    let mut bytes = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut bytes, quality);
    encoder.set_icc_profile(icc::srgb()).map_err(|_| PreviewError::Undecodable)?;
    encoder.encode_image(picture)?;
    Ok(bytes)
}
