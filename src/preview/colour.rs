//! From a decoder's samples to opaque sRGB.

use image::{DynamicImage, RgbImage};
use moxcms::{ColorProfile, DataColorSpace, Layout, TransformOptions};

use super::decoded::inverse_turn;

/// What shows through a transparent pixel, as on a page.
const PAPER: u32 = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    Grey,
    Rgb,
    /// As amounts of ink, where 0 is none.
    Cmyk,
    /// CIE Lab. Lightness fills the byte, and a and b count from 128.
    Lab(White),
}

/// The white to which Lab is relative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum White {
    /// Photoshop and ICC profiles use this one.
    D50,
    D65,
}

/// Interleaved samples of eight bits.
pub struct Raster {
    pub size: [u32; 2],
    pub model: Model,
    /// Whether each pixel's colour is followed by its opacity.
    pub has_alpha: bool,
    pub samples: Vec<u8>,
    pub profile: Option<Vec<u8>>,
}

impl Model {
    pub fn channels(self) -> usize {
        match self {
            Self::Grey => 1,
            Self::Rgb | Self::Lab(_) => 3,
            Self::Cmyk => 4,
        }
    }
}

/// As JFIF defines it, in 65,536ths.
#[inline(always)]
pub fn rgb_of([luma, blue, red]: [u8; 3]) -> [u8; 3] {
    let [luma, blue, red] = [(i32::from(luma) << 16) + (1 << 15), i32::from(blue) - 128, i32::from(red) - 128];
    let byte = |value: i32| (value >> 16).clamp(0, 255) as u8;
    [byte(luma + 91_881 * red), byte(luma - 22_553 * blue - 46_802 * red), byte(luma + 116_130 * blue)]
}

pub fn ycc_to_rgb(pixel: &mut [u8]) {
    let rgb = rgb_of([pixel[0], pixel[1], pixel[2]]);
    pixel[..3].copy_from_slice(&rgb);
}

pub type Matrix = [[f32; 3]; 3];

pub fn transformed(matrix: &Matrix, [a, b, c]: [f32; 3]) -> [f32; 3] {
    matrix.map(|row| row[0] * a + row[1] * b + row[2] * c)
}

/// IEC 61966-2-1's curve, from a signal to light. Both run from 0 to 1.
pub fn srgb_to_linear(signal: f32) -> f32 {
    if signal <= 0.04045 { signal / 12.92 } else { ((signal + 0.055) / 1.055).powf(2.4) }
}

/// Leads from light to sRGB's bytes by a table, since a power for each sample would be slow.
pub struct SrgbEncoder(Vec<u8>);

impl SrgbEncoder {
    /// With this many steps, every byte is reached even in the shadows.
    const STEPS: usize = 16_383;

    pub fn new() -> Self {
        let byte = |step: usize| {
            let light = step as f32 / Self::STEPS as f32;
            let signal = if light <= 0.003_130_8 { light * 12.92 } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 };
            (signal * 255.0).round() as u8
        };
        Self((0..=Self::STEPS).map(byte).collect())
    }

    /// What lies outside sRGB is clipped.
    pub fn encode(&self, light: [f32; 3]) -> [u8; 3] {
        light.map(|channel| self.0[((channel * Self::STEPS as f32 + 0.5) as usize).min(Self::STEPS)])
    }
}

impl White {
    fn xyz(self) -> [f32; 3] {
        match self {
            Self::D50 => [0.9642, 1.0, 0.8249],
            Self::D65 => [0.9505, 1.0, 1.0888],
        }
    }

    /// Leads from XYZ under this white to sRGB's light. D50 is adapted by Bradford's method.
    fn matrix(self) -> Matrix {
        match self {
            Self::D50 => [[3.1339, -1.6169, -0.4906], [-0.9788, 1.9161, 0.0335], [0.0719, -0.2290, 1.4052]],
            Self::D65 => [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]],
        }
    }
}

fn lab_to_srgb(samples: &[u8], white: White) -> Vec<u8> {
    let matrix = white.matrix();
    let white = white.xyz();
    let cubed = |root: f32| if root > 6.0 / 29.0 { root * root * root } else { (root - 4.0 / 29.0) * 108.0 / 841.0 };
    let encoder = SrgbEncoder::new();
    let convert = |pixel: &[u8; 3]| {
        let [lightness, a, b] = pixel.map(f32::from);
        let y = (lightness / 2.55 + 16.0) / 116.0;
        let roots = [y + (a - 128.0) / 500.0, y, y - (b - 128.0) / 200.0];
        encoder.encode(transformed(&matrix, [0, 1, 2].map(|axis| cubed(roots[axis]) * white[axis])))
    };
    samples.as_chunks().0.iter().flat_map(convert).collect()
}

/// `None` if the profile is unusable or would change nothing.
fn through_profile(profile: &[u8], model: Model, samples: &[u8]) -> Option<Vec<u8>> {
    let profile = ColorProfile::new_from_slice(profile).ok()?;
    let layout = match (model, profile.color_space) {
        (Model::Grey, DataColorSpace::Gray) => Layout::Gray,
        (Model::Rgb, DataColorSpace::Rgb) => Layout::Rgb,
        (Model::Cmyk, DataColorSpace::Cmyk) => Layout::Rgba,
        _ => return None,
    };
    let transform =
        profile.create_transform_8bit(layout, &ColorProfile::new_srgb(), Layout::Rgb, TransformOptions::default());
    let transform = transform.ok()?;
    let convert = |samples: &[u8]| {
        let mut rgb = vec![0; samples.len() / model.channels() * 3];
        transform.transform(samples, &mut rgb).ok().map(|()| rgb)
    };
    // Most pictures carry some copy of sRGB itself, and a pass over their pixels would only cost time.
    let probe: Vec<u8> = (0..216).flat_map(|at| [at / 36, at / 6 % 6, at % 6].map(|level: u8| level * 51)).collect();
    let is_srgb = model == Model::Rgb && convert(&probe)?.iter().zip(&probe).all(|(got, put)| got.abs_diff(*put) <= 2);
    if is_srgb { None } else { convert(samples) }
}

impl Raster {
    /// Undoes the turn that a decoder has made. `orientation` is in Exif's numbers.
    pub fn turned_back(self, orientation: u8) -> Option<Self> {
        let mut picture = DynamicImage::ImageRgb8(self.into_srgb()?);
        picture.apply_orientation(inverse_turn(orientation));
        let size = [picture.width(), picture.height()];
        Some(Self { size, model: Model::Rgb, has_alpha: false, samples: picture.into_bytes(), profile: None })
    }

    pub fn into_srgb(self) -> Option<RgbImage> {
        let channels = self.model.channels();
        let mut samples = self.samples;
        let mut alpha = Vec::new();
        if self.has_alpha {
            let pixels = samples.chunks_exact(channels + 1);
            alpha = pixels.clone().map(|pixel| pixel[channels]).collect();
            samples = pixels.flat_map(|pixel| &pixel[..channels]).copied().collect();
        }
        let managed = self.profile.and_then(|profile| through_profile(&profile, self.model, &samples));
        let mut rgb = managed.unwrap_or_else(|| match self.model {
            Model::Rgb => samples,
            Model::Lab(white) => lab_to_srgb(&samples, white),
            Model::Grey => samples.iter().flat_map(|grey| [*grey; 3]).collect(),
            Model::Cmyk => {
                let light = |ink: u8, black: u8| (u32::from(!ink) * u32::from(!black) / 255) as u8;
                samples.chunks_exact(4).flat_map(|inks| [0, 1, 2].map(|at| light(inks[at], inks[3]))).collect()
            }
        });
        for (pixel, alpha) in rgb.chunks_exact_mut(3).zip(alpha).filter(|(_, alpha)| *alpha < 255) {
            let blend = |value: u8| (u32::from(value) * u32::from(alpha) + PAPER * u32::from(!alpha) + 127) / 255;
            for value in pixel.iter_mut() {
                *value = blend(*value) as u8;
            }
        }
        RgbImage::from_raw(self.size[0], self.size[1], rgb)
    }
}
