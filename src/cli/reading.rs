//! Reads many pictures for a command that only prints: on every core, with results in the order given.

use rayon::prelude::*;

use super::pictures::Pictures;
use super::{Exit, progress_bar, report_photo_error};
use crate::library::Target;
use crate::photo::Error;

/// Results are held for this many files at a time, so memory does not grow with their number.
const CHUNK: usize = 256;

/// Failures are reported here, and `take` gets every result.
pub fn read_each<T: Send>(
    pictures: &Pictures,
    read: impl Fn(&Target) -> Result<T, Error> + Sync,
    mut take: impl FnMut(&Target, Result<T, Error>),
) -> Exit {
    let mut exit = pictures.exit;
    let targets = pictures.targets();
    let bar = progress_bar(targets.len());
    for chunk in targets.chunks(CHUNK) {
        let results: Vec<_> = chunk.par_iter().map(&read).inspect(|_| bar.inc(1)).collect();
        bar.suspend(|| {
            for (target, result) in chunk.iter().zip(results) {
                if let Err(error) = &result {
                    report_photo_error(error);
                    exit = Exit::Failed;
                }
                take(target, result);
            }
        });
    }
    bar.finish_and_clear();
    exit
}
