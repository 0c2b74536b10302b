//! Decodes a picture for the screen. Nothing here reads or writes metadata.

use std::io::BufReader;
use std::path::Path;
use std::{fmt, panic};

use fast_image_resize::images::{Image, ImageRef};
use fast_image_resize::{FilterType, PixelType, ResizeAlg, ResizeOptions, Resizer};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageReader, RgbImage};

use crate::i18n::tr;
use crate::photo::{self, Cause};

/// Twice the largest medium-format sensor.
const MAX_MEGAPIXELS: u64 = 400;

#[derive(Debug)]
pub enum PreviewError {
    File(Cause),
    TooManyPixels,
    Undecodable,
}

/// The picture at its full size, as it is stored.
pub struct Decoded(RgbImage);

pub fn decode(path: &Path) -> Result<Decoded, PreviewError> {
    let file = photo::open_file(path).map_err(PreviewError::File)?;
    let undecodable = |_: image::ImageError| PreviewError::Undecodable;
    let decoding = || {
        let reader = ImageReader::new(BufReader::new(&file)).with_guessed_format();
        let mut reader = reader.map_err(|error| PreviewError::File(error.into()))?;
        reader.no_limits();
        let decoder = reader.into_decoder().map_err(undecodable)?;
        let (width, height) = decoder.dimensions();
        if u64::from(width) * u64::from(height) > MAX_MEGAPIXELS * 1_000_000 {
            return Err(PreviewError::TooManyPixels);
        }
        Ok(Decoded(DynamicImage::from_decoder(decoder).map_err(undecodable)?.into_rgb8()))
    };
    // A fault in a decoder must not take the window and its drafts with it.
    panic::catch_unwind(decoding).unwrap_or(Err(PreviewError::Undecodable))
}

impl Decoded {
    pub fn size(&self) -> [u32; 2] {
        self.0.dimensions().into()
    }

    /// Turned as Exif's `orientation` says, and reduced until neither side is over `edge`.
    pub fn upright(&self, orientation: u8, edge: u32) -> RgbImage {
        let mut picture = DynamicImage::ImageRgb8(self.reduced(edge).unwrap_or_else(|| self.0.clone()));
        picture.apply_orientation(Orientation::from_exif(orientation).unwrap_or(Orientation::NoTransforms));
        picture.into_rgb8()
    }

    fn reduced(&self, edge: u32) -> Option<RgbImage> {
        let [width, height] = self.size();
        let scale = Some(f64::from(edge) / f64::from(width.max(height))).filter(|scale| *scale < 1.0)?;
        let [new_width, new_height] = self.size().map(|side| ((f64::from(side) * scale).round() as u32).max(1));
        let source = ImageRef::new(width, height, &self.0, PixelType::U8x3).ok()?;
        let mut target = Image::new(new_width, new_height, PixelType::U8x3);
        let options = ResizeOptions::new().resize_alg(ResizeAlg::Convolution(FilterType::CatmullRom));
        Resizer::new().resize(&source, &mut target, &options).ok()?;
        RgbImage::from_raw(new_width, new_height, target.into_vec())
    }
}

impl fmt::Display for PreviewError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::File(cause) => cause.to_string(),
            Self::TooManyPixels => tr!("preview-too-many-pixels", megapixels = MAX_MEGAPIXELS),
            Self::Undecodable => tr!("preview-undecodable"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_top_left_corner_lands_where_each_orientation_says() {
        let stored = Decoded(RgbImage::from_fn(40, 20, |x, y| image::Rgb([if x < 10 && y < 10 { 255 } else { 0 }; 3])));
        let corners = [(0, 0), (19, 0), (19, 9), (0, 9), (0, 0), (9, 0), (9, 19), (0, 19)];
        for (orientation, (x, y)) in (1..).zip(corners) {
            let upright = stored.upright(orientation, 20);
            assert_eq!(upright.dimensions(), if orientation < 5 { (20, 10) } else { (10, 20) });
            assert_eq!(upright.get_pixel(x, y).0, [255; 3], "orientation {orientation}");
        }
    }
}
