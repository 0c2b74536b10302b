use serde_json::json;

use crate::metadata::testing::patch;
use crate::photo::Photo;
use crate::photo::testing::{find, read, write};
use crate::photo::tests::files::{heif, iso_box};

const PIXELS: &[u8] = b"The coded picture";

#[test]
fn a_file_whose_last_box_has_no_length_grows_and_shrinks() {
    let folder = tempfile::tempdir().unwrap();
    let usual = heif(PIXELS, b"Old\0", &[]);
    let media_at = find(&usual, "mdat").unwrap() - 4;
    let mut open_media = usual.clone();
    open_media[media_at..][..4].fill(0);
    // Here `meta` is last. Its Exif item is renamed, since there is no media data to hold it.
    let mut open_meta = usual[..media_at].to_vec();
    open_meta[find(&usual, "meta").unwrap() - 4..][..4].fill(0);
    open_meta[find(&usual, "Exif").unwrap()] = b'X';

    for original in [open_media, open_meta] {
        let path = write(folder.path(), "a.avif", &original);
        for caption in ["A long caption. ".repeat(20).trim(), "Short"] {
            Photo::open(&path).unwrap().save(&patch(json!({"description": caption}))).unwrap();
            assert_eq!(read(&path), json!({"description": {"x-default": caption}}));
        }
        assert_eq!(std::fs::read(&path).unwrap().ends_with(PIXELS), original.ends_with(PIXELS));
    }
}

#[test]
fn the_size_is_that_of_the_crop_on_the_stored_picture() {
    let folder = tempfile::tempdir().unwrap();
    let size_with = |properties: &[Vec<u8>]| {
        Photo::open(write(folder.path(), "a.heic", &heif(PIXELS, b"Old\0", properties))).unwrap().facts.size
    };
    let crop = |width: u32, height: u32| {
        iso_box(b"clap", &[[width * 2, 2, height, 1, 0, 1, 0, 1].map(u32::to_be_bytes).as_flattened()])
    };
    let turn = iso_box(b"irot", &[&[1]]);
    assert_eq!(size_with(&[crop(50, 30), turn.clone()]), Some([50, 30]));
    assert_eq!(size_with(&[turn, crop(30, 50)]), Some([50, 30]));
    assert_eq!(size_with(&[crop(61, 30)]), Some([60, 40]));
    assert_eq!(size_with(&[crop(0, 30)]), Some([60, 40]));
}
