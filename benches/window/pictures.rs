//! Showing camera pictures.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::{Duration, Instant, SystemTime};

use eframe::egui::Key;

use super::{Window, given, median, megabytes, press};
use crate::photo::folder;
use crate::preview;
use crate::settings::View;
use crate::ui::app::App;
use crate::ui::model::command::Command;

const SCREENFUL: usize = 36;

fn photos() -> Vec<PathBuf> {
    folder::list(&given("BENCH_PHOTOS")).unwrap().0
}

/// The sources in turn, as files that were taken an hour ago.
fn shoot(sources: &[PathBuf], count: usize) -> (tempfile::TempDir, Vec<PathBuf>) {
    let folder = tempfile::tempdir_in(given("BENCH_WORK")).unwrap();
    let name = |number: usize| folder.path().canonicalize().unwrap().join(format!("{number:04}.jpg"));
    for number in 0..count {
        let Some(source) = sources.get(number) else {
            fs::hard_link(name(number % sources.len()), name(number)).unwrap();
            continue;
        };
        fs::write(name(number), fs::read(source).unwrap()).unwrap();
        File::open(name(number)).unwrap().set_modified(SystemTime::now() - Duration::from_secs(3600)).unwrap();
    }
    let paths = (0..count).map(name).collect();
    (folder, paths)
}

/// It takes one file at a time, so each core gets a process and a share of the files.
fn vipsthumbnail(paths: &[PathBuf]) -> Duration {
    let out = tempfile::tempdir().unwrap();
    let began = Instant::now();
    let start = |share: &[PathBuf]| {
        let mut command = std::process::Command::new("vipsthumbnail");
        command.args(["--size", "320", "-o"]).arg(out.path().join("%s.jpg")).args(share).stderr(Stdio::null());
        command.spawn().expect("vipsthumbnail is installed")
    };
    let shares = paths.chunks(paths.len().div_ceil(std::thread::available_parallelism().unwrap().get()));
    for child in shares.map(start).collect::<Vec<_>>().iter_mut() {
        assert!(child.wait().unwrap().success());
    }
    began.elapsed()
}

/// From opening the folder: until every picture shows, and until every one is sharp.
fn fill_sheet(home: tempfile::TempDir, folder: &Path, paths: &[PathBuf]) -> (tempfile::TempDir, [Duration; 2]) {
    let mut window = Window::start(home, Vec::new());
    window.app.model.settings.reopen_last_folder = false;
    window.app.model.settings.sheet.view = View::Sheet;
    for _ in 0..5 {
        _ = window.paced(None);
    }
    window.app.open(vec![folder.to_owned()]);
    let shown = window.wait_for(|app| paths.iter().all(|path| app.model.images.thumbnail(path).is_some()));
    let sharp = shown
        + if window.app.model.images.is_sharp() {
            Duration::ZERO
        } else {
            window.wait_for(|app| app.model.images.is_sharp())
        };
    let is_full_size = |path: &PathBuf| window.app.model.images.thumbnail(path).unwrap().texture.size().contains(&320);
    assert!(paths.iter().all(is_full_size));
    window.wait_for(|app| !app.model.vocabularies.loaded.all.is_empty());
    (window.folder, [shown, sharp])
}

#[test]
#[ignore = "a benchmark"]
fn thumbnails_beside_vips() {
    let (folder, paths) = shoot(&photos(), SCREENFUL);
    let round = |_| {
        let (home, [embedded, sharp]) = fill_sheet(tempfile::tempdir().unwrap(), folder.path(), &paths);
        [vipsthumbnail(&paths), sharp, embedded, fill_sheet(home, folder.path(), &paths).1[1]]
    };
    let rounds: Vec<_> = (0..5).map(round).collect();
    let [vips, own @ ..] = [0, 1, 2, 3].map(|column| median(rounds.iter().map(|round| round[column]).collect()));
    for (work, time) in
        ["sharp, with an empty cache", "from embedded previews", "sharp, from the cache"].iter().zip(own)
    {
        println!(
            "{SCREENFUL} thumbnails {work}: {time:.0?}; vipsthumbnail {vips:.2?} ({:.1}×)",
            vips.div_duration_f64(time)
        );
    }
}

fn is_ready(app: &App) -> bool {
    app.model.current.is_some() && app.model.library.current_path().is_some_and(|path| app.model.images.is_large(path))
}

#[test]
#[ignore = "a benchmark"]
fn turning_pages() {
    let (_folder, paths) = shoot(&photos(), 100);
    for (rate, presses) in [(1, 9), (5, 27), (10, 45), (20, 90)] {
        let mut window = Window::open(tempfile::tempdir().unwrap(), paths[0].clone());
        for _ in 0..60 {
            _ = window.paced(None);
        }
        let is_at_once = |place: &usize| {
            window.paced(press(Key::PageDown));
            let is_shown = window.app.model.library.index() == *place && is_ready(&window.app);
            (1..60 / rate).for_each(|_| _ = window.paced(None));
            is_shown
        };
        let count = (1..=presses).filter(is_at_once).count();
        println!("PageDown {rate} a second: sharp and with its form in the key's own frame {count} of {presses} times");
    }
}

#[test]
#[ignore = "a benchmark"]
fn memory_while_stepping() {
    let small = tempfile::tempdir().unwrap();
    let reduce = |(number, path): (usize, &PathBuf)| {
        let jpeg = preview::srgb_jpeg(&preview::decode(path).unwrap().upright(1, 1280), 80).unwrap();
        crate::photo::testing::write(small.path(), &format!("{number}.jpg"), &jpeg)
    };
    let (_folder, paths) = shoot(&photos().iter().enumerate().map(reduce).collect::<Vec<_>>(), 2001);
    let mut window = Window::open(tempfile::tempdir().unwrap(), paths[0].clone());
    let mut readings = Vec::new();
    for step in 1..=2000 {
        window.run(Command::Next);
        window.wait_for(is_ready);
        let textures = || window.ctx.tex_manager().read().allocated().map(|(_, meta)| meta.bytes_used()).sum::<usize>();
        readings.extend((step % 500 == 0).then(|| format!("{} + {}", megabytes("VmRSS"), textures() >> 20)));
    }
    println!("MB of memory + textures after 500, 1,000, 1,500 and 2,000 pictures: {}", readings.join(", "));
}
