use std::io::Cursor;

use ::tiff::encoder::{TiffEncoder, colortype};
use image::{ImageEncoder, RgbImage};

use super::*;
use crate::photo::testing;
use crate::photo::tests::files::strip_tiff;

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

fn assert_near(got: &[u8], wanted: &[u8]) {
    assert!(
        got.len() == wanted.len() && got.iter().zip(wanted).all(|(got, wanted)| got.abs_diff(*wanted) <= 3),
        "{got:?}"
    );
}

#[test]
fn adobe_rgb_that_only_exif_declares_is_converted() {
    use ::exif::{Field, In, Tag, Value};

    let colour_of = |space: u16, index: &[u8], profile: Option<Vec<u8>>| {
        let tags = [
            (Tag::ColorSpace, Value::Short(vec![space])),
            (Tag::InteroperabilityIndex, Value::Ascii(vec![index.to_vec()])),
        ];
        let fields = tags.map(|(tag, value)| Field { tag, ifd_num: In::PRIMARY, value });
        let mut writer = ::exif::experimental::Writer::new();
        let mut block = Cursor::new(Vec::new());
        for field in &fields {
            writer.push_field(field);
        }
        writer.write(&mut block, true).unwrap();
        let mut jpeg = Vec::new();
        let mut encoder = image::codecs::jpeg::JpegEncoder::new_with_quality(&mut jpeg, 100);
        encoder.set_exif_metadata(block.into_inner()).unwrap();
        if let Some(profile) = profile {
            encoder.set_icc_profile(profile).unwrap();
        }
        encoder.encode_image(&RgbImage::from_pixel(8, 8, image::Rgb([120, 170, 90]))).unwrap();
        shown("a.jpg", &jpeg).unwrap()[(0, 0)].0
    };
    assert_near(&colour_of(0xFFFF, b"R03", None), &[90, 172, 84]);
    assert_near(&colour_of(2, b"R98", None), &[90, 172, 84]);
    assert_near(&colour_of(0xFFFF, b"R98", None), &[120, 170, 90]);
    assert_near(&colour_of(1, b"R03", None), &[120, 170, 90]);
    assert_near(&colour_of(0xFFFF, b"R03", Some(icc::srgb())), &[120, 170, 90]);
}

#[test]
fn lab_shows_as_its_colours_in_both_of_tiffs_encodings() {
    // White, and sRGB's (200, 60, 40), whose Lab is (47.6, 55.1, 44.3).
    for (photometric, samples) in [(8, [255, 0, 0, 121, 55, 44]), (9, [255, 128, 128, 121, 183, 172])] {
        let tags: [(u16, u16, &[u8]); 3] = [(256, 1, &[2]), (262, 1, &[photometric]), (277, 1, &[3])];
        assert_near(&shown("a.tif", &strip_tiff(&samples, false, true, &tags)).unwrap(), &[255, 255, 255, 200, 60, 40]);
    }
}

#[test]
fn a_palette_is_applied_in_tiff_and_bigtiff() {
    let palette: Vec<u16> = (0..768).map(|at| [at << 8, 0x2000, 0xFF00][usize::from(at / 256)]).collect();
    fn indexed<K: ::tiff::encoder::TiffKind>(mut encoder: TiffEncoder<&mut Cursor<Vec<u8>>, K>, palette: &[u16]) {
        let mut image = encoder.new_image::<colortype::Gray8>(2, 1).unwrap();
        image.encoder().write_tag(::tiff::tags::Tag::PhotometricInterpretation, 3_u16).unwrap();
        image.encoder().write_tag(::tiff::tags::Tag::ColorMap, palette).unwrap();
        image.write_data(&[7, 200]).unwrap();
    }
    let mut classic = Cursor::new(Vec::new());
    let mut big = Cursor::new(Vec::new());
    indexed(TiffEncoder::new(&mut classic).unwrap(), &palette);
    indexed(TiffEncoder::new_big(&mut big).unwrap(), &palette);
    for file in [classic, big] {
        assert_eq!(shown("a.tif", file.get_ref()).unwrap().into_raw(), [7, 32, 255, 200, 32, 255]);
    }
}

#[test]
fn lab_is_relative_to_d50_unless_a_tiff_states_d65() {
    // These are sRGB's (80, 130, 200) under each white.
    let header = b"8BPS\0\x01\0\0\0\0\0\0\0\x03\0\0\0\x01\0\0\0\x01\0\x08\0\x09";
    let psd = [&header[..], &[0; 14], &[135, 127, 86]].concat();
    assert_near(&shown("a.psd", &psd).unwrap(), &[80, 130, 200]);

    use ::tiff::encoder::Rational;
    let mut tiff = Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new(&mut tiff).unwrap();
    let mut image = encoder.new_image::<colortype::RGB8>(1, 1).unwrap();
    let white = [Rational { n: 3127, d: 10_000 }, Rational { n: 329, d: 1000 }];
    image.encoder().write_tag(::tiff::tags::Tag::PhotometricInterpretation, 9_u16).unwrap();
    image.encoder().write_tag(::tiff::tags::Tag::Unknown(318), &white[..]).unwrap();
    image.write_data(&[137, 133, 87]).unwrap();
    assert_near(&shown("a.tif", tiff.get_ref()).unwrap(), &[80, 130, 200]);
}
