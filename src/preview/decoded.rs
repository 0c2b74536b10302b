//! Reducing and turning a decoded picture.

use fast_image_resize::images::{Image, ImageRef};
use fast_image_resize::{FilterType, PixelType, ResizeAlg, ResizeOptions, Resizer};
use image::metadata::Orientation;
use image::{DynamicImage, RgbImage};

/// A picture in sRGB, turned as it is stored.
pub struct Decoded {
    pub(super) pixels: RgbImage,
    /// Of the picture, or of the preview that stands in for it. The pixels may be fewer.
    pub(super) size: [u32; 2],
}

/// An upright picture for the screen.
pub struct Shown {
    pub pixels: RgbImage,
    /// That of the whole picture.
    pub size: [u32; 2],
    /// The long side up to which it is sharp; 0 for an embedded preview, which is only for the meantime.
    pub edge: u32,
}

/// `None` if neither side is over `edge`. The shape is that of `size`, which `pixels` may have rounded.
fn reduced(pixels: &RgbImage, size: [u32; 2], edge: u32) -> Option<RgbImage> {
    if pixels.width().max(pixels.height()) <= edge {
        return None;
    }
    let scale = f64::from(edge) / f64::from(size[0].max(size[1]));
    let [width, height] = size.map(|side| ((f64::from(side) * scale).round() as u32).max(1));
    let source = ImageRef::new(pixels.width(), pixels.height(), pixels, PixelType::U8x3).ok()?;
    let mut target = Image::new(width, height, PixelType::U8x3);
    let options = ResizeOptions::new().resize_alg(ResizeAlg::Convolution(FilterType::CatmullRom));
    Resizer::new().resize(&source, &mut target, &options).ok()?;
    RgbImage::from_raw(width, height, target.into_vec())
}

/// The turn that undoes one of Exif's orientations. All but the quarter turns undo themselves.
pub fn inverse_turn(orientation: u8) -> Orientation {
    let inverse = match orientation {
        6 => 8,
        8 => 6,
        other => other,
    };
    Orientation::from_exif(inverse).unwrap_or(Orientation::NoTransforms)
}

fn turned(pixels: RgbImage, orientation: u8) -> RgbImage {
    let mut picture = DynamicImage::ImageRgb8(pixels);
    picture.apply_orientation(Orientation::from_exif(orientation).unwrap_or(Orientation::NoTransforms));
    picture.into_rgb8()
}

impl Decoded {
    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    /// Turned as Exif's `orientation` says, and reduced until neither side is over `edge`.
    pub fn upright(&self, orientation: u8, edge: u32) -> RgbImage {
        turned(reduced(&self.pixels, self.size, edge).unwrap_or_else(|| self.pixels.clone()), orientation)
    }

    pub(super) fn shown(self, orientation: u8, edge: u32) -> Shown {
        let ([width, height], pixels) = (self.size, reduced(&self.pixels, self.size, edge).unwrap_or(self.pixels));
        Shown {
            pixels: turned(pixels, orientation),
            size: if orientation < 5 { self.size } else { [height, width] },
            edge,
        }
    }
}

impl Shown {
    pub(super) fn within(&self, edge: u32) -> Self {
        let pixels = reduced(&self.pixels, self.size, edge).unwrap_or_else(|| self.pixels.clone());
        Self { pixels, size: self.size, edge: edge.min(self.edge) }
    }
}
