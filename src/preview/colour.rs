//! From a decoder's samples to opaque sRGB.

use image::RgbImage;
use moxcms::{ColorProfile, DataColorSpace, Layout, TransformOptions};

/// What shows through a transparent pixel, as on a page.
const PAPER: u32 = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    Grey,
    Rgb,
    /// As amounts of ink, where 0 is none.
    Cmyk,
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
            Self::Rgb => 3,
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

/// Nothing, if the profile is unusable or would change nothing.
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
    pub fn into_srgb(self) -> Option<RgbImage> {
        let (channels, mut samples, mut alpha) = (self.model.channels(), self.samples, Vec::new());
        if self.has_alpha {
            let pixels = samples.chunks_exact(channels + 1);
            alpha = pixels.clone().map(|pixel| pixel[channels]).collect();
            samples = pixels.flat_map(|pixel| &pixel[..channels]).copied().collect();
        }
        let managed = self.profile.and_then(|profile| through_profile(&profile, self.model, &samples));
        let mut rgb = managed.unwrap_or_else(|| match self.model {
            Model::Rgb => samples,
            Model::Grey => samples.iter().flat_map(|grey| [*grey; 3]).collect(),
            Model::Cmyk => {
                let light = |ink: u8, black: u8| (u32::from(!ink) * u32::from(!black) / 255) as u8;
                samples.chunks_exact(4).flat_map(|inks| [0, 1, 2].map(|at| light(inks[at], inks[3]))).collect()
            }
        });
        for (pixel, alpha) in rgb.chunks_exact_mut(3).zip(alpha).filter(|(_, alpha)| *alpha < 255) {
            let blend = |value: u8| (u32::from(value) * u32::from(alpha) + PAPER * u32::from(!alpha) + 127) / 255;
            pixel.iter_mut().for_each(|value| *value = blend(*value) as u8);
        }
        RgbImage::from_raw(self.size[0], self.size[1], rgb)
    }
}
