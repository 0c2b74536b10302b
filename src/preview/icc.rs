//! ICC profiles of the two colour spaces that cameras use (ICC.1:2001-04, version 2.4, which every program reads).

use super::colour::srgb_to_linear;

const HEADER_BYTES: usize = 128;
const TAG_ROW_BYTES: usize = 12;
/// The one illuminant that a header may name, in 65,536ths.
const D50: [u32; 3] = [0xF6D6, 0x1_0000, 0xD32D];
/// The XYZ of red, green and blue, adapted to D50 and rounded so that the three add up to it.
const SRGB_COLOURS: [[u32; 3]; 3] = [[0x6FA0, 0x38F5, 0x0390], [0x6297, 0xB787, 0x18D9], [0x249F, 0x0F84, 0xB6C4]];
const ADOBE_COLOURS: [[u32; 3]; 3] = [[0x9C18, 0x4FA5, 0x04FC], [0x348D, 0xA02C, 0x0F95], [0x2631, 0x102F, 0xBE9C]];
/// A curve of one point is a gamma, in 256ths.
const ADOBE_GAMMA: u16 = 563;
const SRGB_CURVE_POINTS: u16 = 1024;
/// The year, month and day of the profile. A fixed date lets two copies of one picture be the same.
const CREATED: [u16; 3] = [2026, 1, 1];

pub fn srgb() -> Vec<u8> {
    let point = |at: u16| (srgb_to_linear(f32::from(at) / f32::from(SRGB_CURVE_POINTS - 1)) * 65535.0).round() as u16;
    display_profile("sRGB IEC61966-2.1", SRGB_COLOURS, &(0..SRGB_CURVE_POINTS).map(point).collect::<Vec<_>>())
}

pub fn adobe_rgb() -> Vec<u8> {
    display_profile("Compatible with Adobe RGB (1998)", ADOBE_COLOURS, &[ADOBE_GAMMA])
}

fn length(count: usize) -> [u8; 4] {
    (count as u32).to_be_bytes()
}

fn xyz(colour: [u32; 3]) -> Vec<u8> {
    [&b"XYZ \0\0\0\0"[..], colour.map(u32::to_be_bytes).as_flattened()].concat()
}

fn header(profile_bytes: usize) -> Vec<u8> {
    let mut header = vec![0; HEADER_BYTES];
    let mut put = |at: usize, bytes: &[u8]| header[at..at + bytes.len()].copy_from_slice(bytes);
    put(0, &length(profile_bytes));
    put(8, b"\x02\x40\0\0mntrRGB XYZ ");
    put(24, CREATED.map(u16::to_be_bytes).as_flattened());
    put(36, b"acsp");
    put(68, D50.map(u32::to_be_bytes).as_flattened());
    header
}

fn display_profile(name: &str, [red, green, blue]: [[u32; 3]; 3], curve: &[u16]) -> Vec<u8> {
    // The zeros end the name, and stand for its empty Unicode and Macintosh forms.
    let description = [&b"desc\0\0\0\0"[..], &length(name.len() + 1), name.as_bytes(), &[0; 79]].concat();
    let points: Vec<u8> = curve.iter().flat_map(|point| point.to_be_bytes()).collect();
    let elements: [(&[&[u8; 4]], Vec<u8>); 7] = [
        (&[b"desc"], description),
        (&[b"cprt"], b"text\0\0\0\0No copyright is claimed\0".to_vec()),
        (&[b"wtpt"], xyz(D50)),
        (&[b"rXYZ"], xyz(red)),
        (&[b"gXYZ"], xyz(green)),
        (&[b"bXYZ"], xyz(blue)),
        (&[b"rTRC", b"gTRC", b"bTRC"], [&b"curv\0\0\0\0"[..], &length(curve.len()), &points].concat()),
    ];
    let tag_count: usize = elements.iter().map(|(tags, _)| tags.len()).sum();
    let data_start = HEADER_BYTES + 4 + tag_count * TAG_ROW_BYTES;
    let mut table = length(tag_count).to_vec();
    let mut data = Vec::new();
    for (tags, element) in elements {
        for tag in tags {
            table.extend([**tag, length(data_start + data.len()), length(element.len())].as_flattened());
        }
        data.extend(element);
        // Every element starts on a multiple of four bytes.
        data.resize(data.len().next_multiple_of(4), 0);
    }
    [header(data_start + data.len()), table, data].concat()
}

#[cfg(test)]
mod tests {
    use moxcms::{ColorProfile, Layout, TransformOptions};

    use super::*;

    #[test]
    fn the_profiles_are_well_formed_and_describe_their_colour_spaces() {
        for (ours, reference) in [(srgb(), ColorProfile::new_srgb()), (adobe_rgb(), ColorProfile::new_adobe_rgb())] {
            let number = |at: usize| u32::from_be_bytes(ours[at..at + 4].try_into().unwrap()) as usize;
            assert_eq!((number(0), ours.len() % 4), (ours.len(), 0));
            assert_eq!([68, 72, 76].map(number), [0xF6D6, 0x1_0000, 0xD32D]);
            for row in (0..number(128)).map(|tag| 132 + 12 * tag) {
                assert!(number(row + 4) % 4 == 0 && number(row + 4) + number(row + 8) <= ours.len());
            }
            let profile = ColorProfile::new_from_slice(&ours).unwrap();
            let transform =
                profile.create_transform_8bit(Layout::Rgb, &reference, Layout::Rgb, TransformOptions::default());
            let colours = [200, 40, 40, 40, 200, 40, 40, 40, 200, 128, 128, 128, 255, 255, 255];
            let mut converted = [0; 15];
            transform.unwrap().transform(&colours, &mut converted).unwrap();
            assert!(colours.iter().zip(converted).all(|(put, got)| put.abs_diff(got) <= 1), "{converted:?}");
        }
    }
}
