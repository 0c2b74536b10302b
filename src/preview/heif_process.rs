//! Runs libheif in a process of its own. It is C code fed with strangers' files, and its crash cannot be caught.
//!
//! The child is this program again. It reads the file from standard input, and answers with one byte and then
//! either its width, height and sRGB pixels, or libheif's complaint.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use super::colour::{Model, Raster};
use super::{PreviewError, heif, whole};

const AS_CHILD: &str = "CUTLINE_DECODE_HEIF";
const PIXELS: u8 = 0;
const NO_LIBRARY: u8 = 1;
const TOO_LARGE: u8 = 2;
const COMPLAINT: u8 = 3;

/// Known only where the program's entry point has promised to serve.
static PROGRAM: OnceLock<PathBuf> = OnceLock::new();

/// True if this process was started as a decoder, and has now done that.
pub fn serve_if_asked() -> bool {
    if std::env::var_os(AS_CHILD).is_none() {
        std::env::current_exe().into_iter().for_each(|program| drop(PROGRAM.set(program)));
        return false;
    }
    let mut bytes = Vec::new();
    let raster = io::stdin().read_to_end(&mut bytes).map_err(PreviewError::from).and_then(|_| heif::decode(&bytes));
    let answer = match raster.map(Raster::into_srgb) {
        Ok(Some(image)) => {
            [&[PIXELS][..], &image.width().to_le_bytes(), &image.height().to_le_bytes(), &image].concat()
        }
        Err(PreviewError::NeedsLibheif) => vec![NO_LIBRARY],
        Err(PreviewError::TooManyPixels) => vec![TOO_LARGE],
        Err(PreviewError::Libheif(reason)) => [&[COMPLAINT], reason.as_bytes()].concat(),
        Ok(None) | Err(_) => Vec::new(),
    };
    let mut out = io::stdout();
    out.write_all(&answer).and_then(|()| out.flush()).ok();
    true
}

/// Decodes here where no child can be started, as after an upgrade has removed the running program's file.
pub fn decode_heif(file: &File) -> Result<Raster, PreviewError> {
    let ask =
        |program| Command::new(program).env(AS_CHILD, "1").stdin(file.try_clone()?).stderr(Stdio::null()).output();
    match PROGRAM.get().map(ask) {
        Some(Ok(output)) => understood(&output.stdout),
        Some(Err(_)) | None => heif::decode(&whole(file)?),
    }
}

/// A child that crashed leaves no answer, or half of one.
fn understood(answer: &[u8]) -> Result<Raster, PreviewError> {
    match *answer {
        [PIXELS, a, b, c, d, e, f, g, h, ref samples @ ..] => {
            let size = [[a, b, c, d], [e, f, g, h]].map(u32::from_le_bytes);
            let is_whole = samples.len() as u128 == u128::from(size[0]) * u128::from(size[1]) * 3;
            let raster =
                || Raster { size, model: Model::Rgb, has_alpha: false, samples: samples.to_vec(), profile: None };
            is_whole.then(raster).ok_or(PreviewError::Undecodable)
        }
        [NO_LIBRARY] => Err(PreviewError::NeedsLibheif),
        [TOO_LARGE] => Err(PreviewError::TooManyPixels),
        [COMPLAINT, ref reason @ ..] => Err(PreviewError::Libheif(String::from_utf8_lossy(reason).into_owned())),
        _ => Err(PreviewError::Undecodable),
    }
}

#[cfg(test)]
#[test]
fn an_answer_that_a_crash_cut_short_is_an_error() {
    let answer = [PIXELS, 2, 0, 0, 0, 1, 0, 0, 0, 9, 9, 9, 7, 7, 7];
    assert_eq!(understood(&answer).unwrap().samples, answer[9..]);
    assert!((0..answer.len()).all(|length| matches!(understood(&answer[..length]), Err(PreviewError::Undecodable))));
}
