//! Decodes a picture for the screen. Nothing here reads or writes metadata.

mod apart;
mod colour;
mod common;
mod encode;
mod heif;
mod jpeg;
pub mod psd;
#[cfg(test)]
mod tests;
mod tiff;

use std::fs::File;
use std::io::{self, BufReader, Read, Seek};
use std::path::Path;
use std::{fmt, panic};

pub use apart::serve_if_asked;
use colour::Raster;
pub use encode::srgb_jpeg;
use fast_image_resize::images::{Image, ImageRef};
use fast_image_resize::{FilterType, PixelType, ResizeAlg, ResizeOptions, Resizer};
use image::metadata::Orientation;
use image::{DynamicImage, ImageFormat, RgbImage};

use crate::codec::photoshop::{Resources, THUMBNAIL};
use crate::container::{self, Container, ContainerError, FileKind, Pixels, Source};
use crate::i18n::tr;
use crate::photo::{self, Cause};

/// Twice the largest medium-format sensor.
const MAX_MEGAPIXELS: u64 = 400;
/// What stands before the JPEG in Photoshop's thumbnail resource.
const THUMBNAIL_HEADER: usize = 28;

#[derive(Debug)]
pub enum PreviewError {
    File(Cause),
    TooManyPixels,
    Undecodable,
    NoPicture,
    NoPreview,
    NeedsLibheif,
    Libheif(String),
}

impl From<io::Error> for PreviewError {
    fn from(error: io::Error) -> Self {
        ContainerError::from(error).into()
    }
}

impl From<ContainerError> for PreviewError {
    fn from(error: ContainerError) -> Self {
        if matches!(error, ContainerError::Damaged) { Self::Undecodable } else { Self::File(error.into()) }
    }
}

/// The picture in sRGB, as it is stored: at its full size, or at that of the preview which stands in for it.
pub struct Decoded(RgbImage);

fn check_size([width, height]: [u32; 2]) -> Result<(), PreviewError> {
    match u64::from(width) * u64::from(height) {
        0 => Err(PreviewError::Undecodable),
        pixels if pixels > MAX_MEGAPIXELS * 1_000_000 => Err(PreviewError::TooManyPixels),
        _ => Ok(()),
    }
}

/// A fault in a decoder must not take the window and its drafts with it.
fn guarded<T>(decode: impl FnOnce() -> Result<T, PreviewError>) -> Result<T, PreviewError> {
    panic::catch_unwind(panic::AssertUnwindSafe(decode)).unwrap_or(Err(PreviewError::Undecodable))
}

pub fn decode(path: &Path) -> Result<Decoded, PreviewError> {
    let file = photo::open_file(path).map_err(PreviewError::File)?;
    guarded(|| {
        let container = container::open(&mut Source::new(&file)?, FileKind::of(path), &mut Vec::new())?;
        let raster =
            guarded(|| picture(&file, &*container)).or_else(|error| stand_in(&file, &*container)?.ok_or(error));
        raster?.into_srgb().map(Decoded).ok_or(PreviewError::Undecodable)
    })
}

fn whole(mut file: &File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn picture(mut file: &File, container: &dyn Container) -> Result<Raster, PreviewError> {
    let contents = container.contents();
    contents.size.filter(|_| contents.pixels != Pixels::Raw).map(check_size).transpose()?;
    file.rewind()?;
    match contents.pixels {
        Pixels::Jpeg => jpeg::decode(&whole(file)?),
        Pixels::Png => common::decode(BufReader::new(file), ImageFormat::Png),
        Pixels::WebP => common::decode(BufReader::new(file), ImageFormat::WebP),
        Pixels::Gif => common::decode(BufReader::new(file), ImageFormat::Gif),
        Pixels::JpegXl => common::decode_jxl(BufReader::new(file), contents.orientation.unwrap_or(1)),
        Pixels::Tiff => tiff::decode(file),
        Pixels::Psd => psd::decode(&mut Source::new(file)?),
        Pixels::Heif => apart::decode_heif(file),
        Pixels::Raw => Err(PreviewError::NoPreview),
        Pixels::Absent => Err(PreviewError::NoPicture),
    }
}

/// The largest embedded preview that decodes.
fn stand_in(file: &File, container: &dyn Container) -> Result<Option<Raster>, PreviewError> {
    let (contents, mut source) = (container.contents(), Source::new(file)?);
    for range in container::largest_first(container, &mut source)? {
        if let Ok(raster) = guarded(|| jpeg::decode(&source.read(range)?)) {
            return Ok(Some(raster));
        }
    }
    Ok(match contents.pixels {
        // The first directory of many raws is a plain thumbnail.
        Pixels::Raw => guarded(|| tiff::decode(file)).ok(),
        Pixels::Psd | Pixels::Tiff => contents
            .blocks
            .resources
            .iter()
            .find_map(|block| jpeg::decode(Resources::parse(block).get(THUMBNAIL)?.get(THUMBNAIL_HEADER..)?).ok()),
        _ => None,
    })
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
            Self::NoPicture => tr!("preview-no-picture"),
            Self::NoPreview => tr!("preview-no-preview"),
            Self::NeedsLibheif => tr!("preview-needs-libheif"),
            Self::Libheif(reason) => tr!("preview-libheif-failed", reason = reason.as_str()),
        })
    }
}
