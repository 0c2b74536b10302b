//! Runs libheif in a process of its own. It is C code fed with strangers' files, and neither its crash nor an endless
//! loop in it could be stopped in ours.
//!
//! The child is this program again. It reads the file from standard input, and answers with one byte and then
//! either its width, height and sRGB pixels, or libheif's complaint.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::{OnceLock, mpsc};
use std::thread;
use std::time::Duration;

use super::colour::{Model, Raster};
use super::{PreviewError, heif, whole};

/// Its value is the child's time limit in seconds.
const AS_CHILD: &str = "CUTLINE_DECODE_HEIF";
const PIXELS: u8 = 0;
const NO_LIBRARY: u8 = 1;
const TOO_LARGE: u8 = 2;
const COMPLAINT: u8 = 3;

/// A slow computer decodes some megapixels in a second, so only a decoder that hangs reaches the limit.
const BASE_SECONDS: u64 = 30;
const PIXELS_PER_FURTHER_SECOND: u64 = 2_000_000;

/// Known only where the program's entry point has promised to serve.
static PROGRAM: OnceLock<PathBuf> = OnceLock::new();

/// True if this process was started as a decoder, and has now done that.
pub fn serve_if_asked() -> bool {
    let Some(limit) = std::env::var_os(AS_CHILD) else {
        if let Ok(program) = std::env::current_exe() {
            PROGRAM.get_or_init(|| program);
        }
        return false;
    };
    let seconds = limit.to_str().and_then(|seconds| seconds.parse().ok()).unwrap_or(0).max(BASE_SECONDS);
    // A parent that has quit can no longer stop a decoder that hangs.
    thread::spawn(move || {
        thread::sleep(Duration::from_secs(seconds.saturating_mul(2)));
        std::process::exit(1);
    });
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

/// `size` is what the file declares, and sets the time limit.
pub fn decode_heif(file: &File, size: Option<[u32; 2]>) -> Result<Raster, PreviewError> {
    let pixels = size.map_or(0, |[width, height]| u64::from(width) * u64::from(height));
    let limit = Duration::from_secs(BASE_SECONDS + pixels / PIXELS_PER_FURTHER_SECOND);
    let start = |program| {
        let mut command = Command::new(program);
        command.env(AS_CHILD, limit.as_secs().to_string());
        command.stdin(file.try_clone()?).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()
    };
    match PROGRAM.get().map(start) {
        Some(Ok(mut child)) => parse_answer(&wait_for_answer(&mut child, limit)?),
        // No child can be started after an upgrade has removed the running program's file.
        Some(Err(_)) | None => heif::decode(&whole(file)?),
    }
}

/// Reads all that the child writes. Whatever happens, the child has ended and is reaped when this returns.
fn wait_for_answer(child: &mut Child, limit: Duration) -> Result<Vec<u8>, PreviewError> {
    let (sender, receiver) = mpsc::channel();
    if let Some(mut output) = child.stdout.take() {
        let read = move || {
            let mut answer = Vec::new();
            sender.send(output.read_to_end(&mut answer).map(|_| answer)).ok();
        };
        // If no thread can be started, the sender is dropped, and that is reported below.
        thread::Builder::new().spawn(read).ok();
    }
    let answer = receiver.recv_timeout(limit);
    child.kill().ok();
    child.wait().ok();
    match answer {
        Ok(answer) => Ok(answer?),
        Err(mpsc::RecvTimeoutError::Timeout) => Err(PreviewError::LibheifTimedOut(limit)),
        Err(mpsc::RecvTimeoutError::Disconnected) => Err(PreviewError::Undecodable),
    }
}

/// A child that crashed leaves no answer, or half of one.
fn parse_answer(answer: &[u8]) -> Result<Raster, PreviewError> {
    match *answer {
        [PIXELS, a, b, c, d, e, f, g, h, ref samples @ ..] => {
            let size = [[a, b, c, d], [e, f, g, h]].map(u32::from_le_bytes);
            if samples.len() as u128 != u128::from(size[0]) * u128::from(size[1]) * 3 {
                return Err(PreviewError::Undecodable);
            }
            Ok(Raster { size, model: Model::Rgb, has_alpha: false, samples: samples.to_vec(), profile: None })
        }
        [NO_LIBRARY] => Err(PreviewError::NeedsLibheif),
        [TOO_LARGE] => Err(PreviewError::TooManyPixels),
        [COMPLAINT, ref reason @ ..] => Err(PreviewError::Libheif(String::from_utf8_lossy(reason).into_owned())),
        _ => Err(PreviewError::Undecodable),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_that_a_crash_cut_short_is_an_error() {
        let answer = [PIXELS, 2, 0, 0, 0, 1, 0, 0, 0, 9, 9, 9, 7, 7, 7];
        assert_eq!(parse_answer(&answer).unwrap().samples, answer[9..]);
        for length in 0..answer.len() {
            assert!(matches!(parse_answer(&answer[..length]), Err(PreviewError::Undecodable)));
        }
    }

    #[cfg(unix)]
    #[test]
    fn a_decoder_that_hangs_is_stopped_and_one_that_answers_is_heard() {
        use std::os::unix::process::ExitStatusExt;

        let start = |script: &str| {
            Command::new("/bin/sh").args(["-c", script]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap()
        };
        // Its input stays open and empty, so this child never ends by itself.
        let mut hanging = start("printf half; read line");
        let error = wait_for_answer(&mut hanging, Duration::from_secs(1)).unwrap_err();
        assert_eq!(error.to_string(), "The libheif library did not finish decoding it within 1 s, and was stopped");
        assert_eq!(hanging.try_wait().unwrap().and_then(|status| status.signal()), Some(9));

        assert_eq!(wait_for_answer(&mut start("printf whole"), Duration::from_secs(600)).unwrap(), b"whole");
    }
}
