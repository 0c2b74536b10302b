//! Sample pictures, drawn by this code, with captions and regions to try things on.

mod canvas;
mod coast;
mod harbour;
mod line_up;

use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use canvas::Canvas;
use exif::{Field, In, Tag};
use image::ImageEncoder;
use image::codecs::jpeg::JpegEncoder;
use rayon::prelude::*;
use serde::Deserialize;

use crate::metadata::Edit;
use crate::photo::{self, Error, SaveOptions};
use crate::store::AppDirs;

/// Exif's number for a camera that was held upright, its top to the right.
const TURNED: u16 = 6;

#[derive(Deserialize)]
struct Sample {
    file: String,
    scene: Scene,
    captured: String,
    metadata: serde_json::Value,
}

#[derive(Clone, Copy, Deserialize)]
enum Scene {
    Harbour,
    LineUp,
    Lighthouse,
    Regatta,
}

pub fn usual_folder(home: &AppDirs) -> PathBuf {
    home.data.join("Samples")
}

/// Makes the samples that the folder lacks. A file that is there stays as it is, with whatever was typed into it.
pub fn create(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let samples: Vec<Sample> =
        serde_json::from_str(include_str!("../../assets/samples.json")).expect("the samples parse");
    std::fs::create_dir_all(folder).map_err(|error| Error::saving(folder, error.into()))?;
    let make = |sample: &Sample| {
        let path = folder.join(&sample.file);
        if !path.exists() {
            write_new(&path, sample).map_err(|error| Error::saving(&path, error.into()))?;
            photo::update(&path, &Edit::new().patch(&sample.metadata.to_string())?, SaveOptions::default())?;
        }
        Ok(path)
    };
    samples.par_iter().map(make).collect()
}

fn write_new(path: &Path, sample: &Sample) -> io::Result<()> {
    let upright = match sample.scene {
        Scene::Harbour => harbour::draw(),
        Scene::LineUp => line_up::draw(),
        Scene::Lighthouse => coast::lighthouse(),
        Scene::Regatta => coast::regatta(),
    }
    .into_image();
    // A portrait is stored on its side, as a camera would store it.
    let is_portrait = upright.height() > upright.width();
    let stored = if is_portrait { image::imageops::rotate270(&upright) } else { upright };
    let mut jpeg = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut jpeg, 90);
    encoder.set_exif_metadata(camera_data(sample, if is_portrait { TURNED } else { 1 })?).map_err(io::Error::other)?;
    encoder.encode_image(&stored).map_err(io::Error::other)?;
    crate::files::create(path, |file| file.write_all(&jpeg))
}

fn camera_data(sample: &Sample, orientation: u16) -> io::Result<Vec<u8>> {
    let text = |text: &str| exif::Value::Ascii(vec![text.into()]);
    let fields = [
        (Tag::Software, text("Cutline")),
        (Tag::Orientation, exif::Value::Short(vec![orientation])),
        (Tag::DateTimeOriginal, text(&sample.captured)),
        (Tag::OffsetTimeOriginal, text("+02:00")),
    ]
    .map(|(tag, value)| Field { tag, ifd_num: In::PRIMARY, value });
    let mut writer = exif::experimental::Writer::new();
    let mut block = Cursor::new(Vec::new());
    for field in fields.iter() {
        writer.push_field(field);
    }
    writer.write(&mut block, false).map_err(io::Error::other)?;
    Ok(block.into_inner())
}
