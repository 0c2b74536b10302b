//! Colour that is declared by the code points of ITU-T H.273, as in HEIF's `nclx` box, brought to sRGB.

use moxcms::{CicpColorPrimaries, CicpProfile, ColorProfile, MatrixCoefficients, TransferCharacteristics};

use super::colour::{Matrix, SrgbEncoder, srgb_to_linear, transformed};

const BT_709: u8 = 1;
const GAMMA_2_2: u8 = 4;
const GAMMA_2_8: u8 = 5;
const LINEAR: u8 = 8;
const PQ: u8 = 16;
const CINEMA: u8 = 17;
const HLG: u8 = 18;

/// The brightness of a white surface in an HDR picture (ITU-R BT.2408), in cd/m².
const HDR_WHITE: f32 = 203.0;
const PQ_PEAK: f32 = 10_000.0;
/// HLG is relative to its display, and this is the display that BT.2100 describes.
const HLG_PEAK: f32 = 1000.0;
const HLG_SYSTEM_GAMMA: f32 = 1.2;
const BT_2020_LUMINANCE: [f32; 3] = [0.2627, 0.6780, 0.0593];
/// Up to this share of white, HDR keeps its brightness. What is brighter is pressed into the rest of sRGB's range.
const KNEE: f32 = 0.6;

#[derive(Clone, Copy, Debug)]
pub struct Nclx {
    pub primaries: u8,
    pub transfer: u8,
}

/// ITU-R BT.2100, table 4. The result is a share of the peak.
fn pq_to_linear(signal: f32) -> f32 {
    let power = signal.powf(1.0 / 78.843_75);
    ((power - 0.835_937_5).max(0.0) / (18.851_563 - 18.6875 * power)).powf(1.0 / 0.159_301_76)
}

/// ITU-R BT.2100, table 5. The result is the light in the scene, as a share of the peak.
fn hlg_to_linear(signal: f32) -> f32 {
    if signal <= 0.5 {
        signal * signal / 3.0
    } else {
        (((signal - 0.559_910_7) / 0.178_832_77).exp() + 0.284_668_92) / 12.0
    }
}

/// All three channels are scaled alike, so that a highlight keeps its hue.
fn tone_mapped(light: [f32; 3]) -> [f32; 3] {
    let brightest = light[0].max(light[1]).max(light[2]);
    if brightest <= KNEE {
        return light;
    }
    let excess = (brightest - KNEE) / (1.0 - KNEE);
    let scale = (KNEE + (1.0 - KNEE) * excess / (1.0 + excess)) / brightest;
    light.map(|channel| channel * scale)
}

impl Nclx {
    pub fn is_hdr(self) -> bool {
        matches!(self.transfer, PQ | HLG)
    }

    /// Whether the samples can be shown as they are.
    pub fn is_srgb(self) -> bool {
        self.matrix().is_none() && !matches!(self.transfer, GAMMA_2_2 | GAMMA_2_8 | LINEAR | PQ | CINEMA | HLG)
    }

    /// Leads from linear light in these primaries to sRGB's. `None` if they are sRGB's or unknown.
    fn matrix(self) -> Option<Matrix> {
        if !matches!(self.primaries, 4..=12 | 22) {
            return None;
        }
        let profile = |primaries: u8| {
            Some(ColorProfile::new_from_cicp(CicpProfile {
                color_primaries: CicpColorPrimaries::try_from(primaries).ok()?,
                transfer_characteristics: TransferCharacteristics::Srgb,
                matrix_coefficients: MatrixCoefficients::Identity,
                full_range: true,
            }))
        };
        let matrix = profile(self.primaries)?.transform_matrix(&profile(BT_709)?).v;
        Some(matrix.map(|row| row.map(|factor| factor as f32)))
            .filter(|rows| rows.as_flattened().iter().all(|factor| factor.is_finite()))
    }

    fn to_linear(self, signal: f32) -> f32 {
        match self.transfer {
            GAMMA_2_2 => signal.powf(2.2),
            GAMMA_2_8 => signal.powf(2.8),
            LINEAR => signal,
            PQ => pq_to_linear(signal) * PQ_PEAK / HDR_WHITE,
            CINEMA => signal.powf(2.6),
            HLG => hlg_to_linear(signal),
            // Viewers show the curves of ordinary video as sRGB's, and such pictures are made for that.
            _ => srgb_to_linear(signal),
        }
    }
}

/// Turns pixels of one depth and colour space into sRGB.
pub struct Converter {
    colour: Nclx,
    /// The light for each value of a sample.
    light: Vec<f32>,
    matrix: Option<Matrix>,
    encoder: SrgbEncoder,
}

impl Converter {
    pub fn new(colour: Nclx, bits: u32) -> Self {
        let largest = (1_u32 << bits.clamp(1, 16)) - 1;
        let light = (0..=largest).map(|sample| colour.to_linear(sample as f32 / largest as f32)).collect();
        Self { colour, light, matrix: colour.matrix(), encoder: SrgbEncoder::new() }
    }

    pub fn to_srgb(&self, pixel: [u16; 3]) -> [u8; 3] {
        let mut light = pixel.map(|sample| self.light[usize::from(sample).min(self.light.len() - 1)]);
        if self.colour.transfer == HLG {
            let luminance: f32 = light.iter().zip(BT_2020_LUMINANCE).map(|(channel, share)| channel * share).sum();
            let gain = luminance.powf(HLG_SYSTEM_GAMMA - 1.0) * HLG_PEAK / HDR_WHITE;
            light = light.map(|channel| channel * gain);
        }
        if let Some(matrix) = &self.matrix {
            light = transformed(matrix, light);
        }
        if self.colour.is_hdr() {
            light = tone_mapped(light);
        }
        self.encoder.encode(light)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_primaries_are_converted_and_those_of_srgb_are_left_alone() {
        // Display P3's name for sRGB's (200, 60, 40).
        let shown = Converter::new(Nclx { primaries: 12, transfer: 13 }, 8).to_srgb([185, 71, 51]);
        assert!(shown.iter().zip([200, 60, 40]).all(|(got, wanted)| got.abs_diff(wanted) <= 2), "{shown:?}");
        assert!([(1, 13), (2, 2), (1, 1)].iter().all(|&(primaries, transfer)| Nclx { primaries, transfer }.is_srgb()));
    }

    #[test]
    fn hdr_keeps_its_middle_grey_and_the_detail_in_its_highlights() {
        // BT.2408 gives the signals of an 18 % grey card and of white.
        for (transfer, grey, white) in [(PQ, 0.38, 0.58), (HLG, 0.38, 0.75)] {
            let converter = Converter::new(Nclx { primaries: 9, transfer }, 10);
            let level = |signal: f32| {
                let [red, green, blue] = converter.to_srgb([(signal * 1023.0) as u16; 3]);
                assert!(red.abs_diff(green) <= 1 && blue.abs_diff(green) <= 1);
                green
            };
            assert_eq!(level(0.0), 0);
            assert!((96..=106).contains(&level(grey)) && (226..=235).contains(&level(white)));
            assert!(level(white) + 8 < level(white + 0.1) && level(white + 0.1) < level(1.0));
        }
    }
}
