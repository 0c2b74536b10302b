//! JPEG, in the colour model that its profile describes.

mod header;
mod huffman;
mod scaled;
mod separate_scans;
#[cfg(test)]
mod tests;

use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::colour::{Model, Raster, ycc_to_rgb};
use super::{PreviewError, check_size};

pub fn decode(bytes: &[u8]) -> Result<Raster, PreviewError> {
    decode_for(bytes, u32::MAX).map(|(raster, _)| raster)
}

/// May leave out detail that a long side of `edge` pixels has no room for. The full size comes with it.
pub fn decode_for(bytes: &[u8], edge: u32) -> Result<(Raster, [u32; 2]), PreviewError> {
    let options = DecoderOptions::default().set_strict_mode(false).set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut header = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    header.decode_headers().map_err(|_| PreviewError::Undecodable)?;
    let (info, stored) = header.info().zip(header.input_colorspace()).ok_or(PreviewError::Undecodable)?;
    let size = [info.width, info.height].map(u32::from);
    check_size(size)?;
    if edge <= size[0].max(size[1]) / 2
        && let Some(raster) = scaled::decode(bytes, edge)
    {
        return Ok((Raster { profile: header.icc_profile(), ..raster }, size));
    }
    let (model, wanted) = match stored {
        ColorSpace::CMYK | ColorSpace::YCCK if info.components == 4 => (Model::Cmyk, stored),
        ColorSpace::Luma => (Model::Grey, stored),
        _ => (Model::Rgb, ColorSpace::RGB),
    };
    let separate = if separate_scans::has_separate_scans(bytes) { separate_scans::decode(bytes) } else { None };
    let mut samples = match separate {
        Some(mut samples) => {
            if stored == ColorSpace::YCbCr {
                samples.chunks_exact_mut(3).for_each(ycc_to_rgb);
            }
            samples
        }
        None => {
            let mut decoder =
                JpegDecoder::new_with_options(ZCursor::new(bytes), options.jpeg_set_out_colorspace(wanted));
            decoder.decode().map_err(|_| PreviewError::Undecodable)?
        }
    };
    // Adobe stores inks inverted, and YCCK inverts the first three again.
    match wanted {
        ColorSpace::CMYK => samples.iter_mut().for_each(|ink| *ink = !*ink),
        ColorSpace::YCCK => samples.chunks_exact_mut(4).for_each(|pixel| {
            ycc_to_rgb(pixel);
            pixel[3] = !pixel[3];
        }),
        _ => {}
    }
    Ok((Raster { size, model, has_alpha: false, samples, profile: header.icc_profile() }, size))
}
