use std::io::Cursor;

use ::tiff::encoder::{TiffEncoder, colortype};
use image::{ImageEncoder, RgbImage};

use super::*;
use crate::photo::testing;

fn shown(name: &str, bytes: &[u8]) -> Result<RgbImage, PreviewError> {
    let folder = tempfile::tempdir().unwrap();
    decode(&testing::write(folder.path(), name, bytes)).map(|decoded| decoded.pixels)
}

#[test]
fn a_profile_is_applied_and_transparency_shows_paper() {
    let mut png = Vec::new();
    let mut encoder = image::codecs::png::PngEncoder::new(&mut png);
    encoder.set_icc_profile(moxcms::ColorProfile::new_display_p3().encode().unwrap()).unwrap();
    encoder.write_image(&[200, 100, 100, 255, 0, 0, 0, 0], 2, 1, image::ExtendedColorType::Rgba8).unwrap();
    let pixels = shown("a.png", &png).unwrap().into_raw();
    assert!(pixels[0] > 208 && pixels[1] < 97, "{pixels:?}");
    assert_eq!(pixels[3..], [255; 3]);
}

#[test]
fn inks_of_sixteen_bits_show_as_their_colours() {
    let mut tiff = Cursor::new(Vec::new());
    let inks = [u16::MAX, 0, 0, 0, 0, 0, 0, u16::MAX];
    TiffEncoder::new(&mut tiff).unwrap().write_image::<colortype::CMYK16>(2, 1, &inks).unwrap();
    assert_eq!(shown("a.tif", tiff.get_ref()).unwrap().into_raw(), [0, 255, 255, 0, 0, 0]);
}

#[test]
fn a_psd_shows_its_packed_merged_picture() {
    let header = b"8BPS\0\x01\0\0\0\0\0\0\0\x01\0\0\0\x01\0\0\0\x03\0\x08\0\x01";
    let psd = [&header[..], &[0; 12], &[0, 1, 0, 4], &[255, 9, 0, 70]].concat();
    assert_eq!(shown("a.psd", &psd).unwrap().into_raw(), [9, 9, 9, 9, 9, 9, 70, 70, 70]);
}

#[test]
fn a_raw_shows_the_preview_in_its_maker_note_or_says_that_it_has_none() {
    let with_preview = testing::tiff(&[(0x927C, 7, &testing::jpeg(&[]))]);
    assert_eq!(shown("a.nef", &with_preview).unwrap().dimensions(), (60, 40));
    assert!(matches!(shown("a.nef", &testing::tiff(&[(271, 2, b"Maker\0")])), Err(PreviewError::NoPreview)));
}

#[test]
fn the_stored_top_left_corner_lands_where_each_orientation_says() {
    let pixels = RgbImage::from_fn(40, 20, |x, y| image::Rgb([if x < 10 && y < 10 { 255 } else { 0 }; 3]));
    let stored = Decoded { pixels, size: [40, 20] };
    let corners = [(0, 0), (19, 0), (19, 9), (0, 9), (0, 0), (9, 0), (9, 19), (0, 19)];
    for (orientation, (x, y)) in (1..).zip(corners) {
        let upright = stored.upright(orientation, 20);
        assert_eq!(upright.dimensions(), if orientation < 5 { (20, 10) } else { (10, 20) });
        assert_eq!(upright.get_pixel(x, y).0, [255; 3], "orientation {orientation}");
    }
}
