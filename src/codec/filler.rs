//! The words that cameras, phones and programs put into a text field by themselves. They are no caption.

use crate::metadata::Value;

/// Longer texts are someone's words, whatever they mention.
const LONGEST_FILLER: usize = 64;
/// Whole texts as [`letters`] gives them, once the names of the camera and its maker are taken out.
const FILLERS: &[&str] = &[
    "",
    "default",
    "unknown",
    "untitled",
    "none",
    "picture",
    "image",
    "photo",
    "copyright",
    "jpeg",
    "exifjpeg",
    "exifjpegpicture",
    "camera",
    "camerapictures",
    "digitalcamera",
    "digitalstillcamera",
    "digitalimage",
    "dsc",
    "csc",
    "dcim",
    "createdwithgimp",
    "createdwiththegimp",
];
/// Huawei's phones write the code of the shooting mode.
const MODE_CODES: &[&str] =
    &["hdr", "sdr", "dav", "cof", "mde", "rbt", "ptr", "edf", "fbt", "bty", "btf", "rhdr", "oznor", "ozedf"];
/// Starts of texts that go on with a model or a folder on the card.
const FILLER_STARTS: &[&str] = &["<digimax", "<samsung", "<kenox", "<vluu", "dcim\\", "dcim/"];
/// A slogan is still a filler in a file that has lost Exif's make.
const MAKERS: &[&str] =
    &["olympus", "sony", "konica", "minolta", "samsung", "sanyo", "kodak", "casio", "pentax", "ricoh", "fujifilm"];

fn letters(text: &str) -> String {
    text.chars().filter(|character| character.is_alphabetic()).flat_map(char::to_lowercase).collect()
}

/// A maker's slogan in capitals, such as "OLYMPUS DIGITAL CAMERA", which no person would write.
pub fn is_slogan(text: &str) -> bool {
    let text = text.trim();
    let Some(maker) = [" DIGITAL CAMERA", " DSC", " CSC"].iter().find_map(|end| text.strip_suffix(end)) else {
        return false;
    };
    let is_maker = |word: &str| MAKERS.iter().any(|known| word.eq_ignore_ascii_case(known));
    maker.split(' ').all(is_maker) || (!maker.contains(' ') && !maker.contains(char::is_lowercase) && maker.len() > 1)
}

/// `camera` is Exif's make and model.
pub fn is_filler(value: &Value, camera: &[String]) -> bool {
    let text = value.items().iter().map(Value::text).collect::<Vec<_>>().join(" ");
    if text.len() > LONGEST_FILLER {
        return false;
    }
    if !text.contains(char::is_alphabetic) {
        // A number is someone's reference, unless it is all zeros.
        return !text.contains(|character: char| character.is_numeric() && character != '0');
    }
    let lower_case = text.trim().to_lowercase();
    let camera_words: Vec<String> = camera.iter().flat_map(|name| name.split_whitespace()).map(letters).collect();
    let is_name = |word: &String| camera_words.contains(word) || MAKERS.contains(&word.as_str());
    let other_words: String = lower_case.split_whitespace().map(letters).filter(|word| !is_name(word)).collect();
    is_slogan(&text)
        || FILLERS.contains(&other_words.as_str())
        || MODE_CODES.contains(&lower_case.as_str())
        || FILLER_STARTS.iter().any(|start| lower_case.starts_with(start))
}

#[cfg(test)]
#[test]
fn a_cameras_own_words_are_fillers_and_a_caption_about_a_camera_is_not() {
    let camera = ["NIKON CORPORATION".to_owned(), "NIKON D70".to_owned()];
    let check = |text: &str| is_filler(&Value::Text(text.to_owned()), &camera);
    for filler in [
        "OLYMPUS DIGITAL CAMERA   ",
        "KONICA MINOLTA DIGITAL CAMERA",
        "ACME DIGITAL CAMERA",
        "SONY DSC",
        "Nikon D70",
        "<Digimax S500 / Kenox S500>",
        "DCIM\\100GOPRO\\GOPR0412.JPG",
        "Exif_JPEG_PICTURE",
        "default",
        "oznor",
        "0000",
    ] {
        assert!(check(filler), "{filler}");
    }
    for caption in ["Woman with a digital camera", "MAN WITH DIGITAL CAMERA", "Sony stand at the fair", "1945", "港"] {
        assert!(!check(caption), "{caption}");
    }
}
