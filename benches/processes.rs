//! Times whole processes beside their peers. `benches/run` starts this, on Linux with `exiv2` and `Xvfb`.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use eframe::egui;

/// Set when this program is started again as the window that Cutline's start is compared with.
const AS_WINDOW: &str = "BENCH_EMPTY_WINDOW";
const SCREEN: [u64; 2] = [1440, 900];
/// A spot of the screen where both windows show the picture's middle.
const SPOT: [u64; 2] = [420, 290];

struct Bench {
    photos: Vec<PathBuf>,
    work: PathBuf,
}

/// Ends the process when it is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        Command::new("kill").arg(self.0.id().to_string()).status().ok();
        self.0.wait().ok();
    }
}

/// The medians of two kinds of run that take turns.
fn in_parallel(mut run: impl FnMut(usize, usize) -> Duration) -> [Duration; 2] {
    let rounds: Vec<_> = (0..9).map(|round| [0, 1].map(|side| run(side, round))).collect();
    [0, 1].map(|side| {
        let mut times: Vec<_> = rounds.iter().map(|round| round[side]).collect();
        times.sort();
        times[times.len() / 2]
    })
}

fn timed(command: &mut Command) -> Duration {
    let began = Instant::now();
    assert!(command.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().code().is_some());
    began.elapsed()
}

fn sync() -> Duration {
    timed(&mut Command::new("sync"))
}

impl Bench {
    fn cutline(&self, home: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cutline"));
        command.env("CUTLINE_HOME", self.work.join(home));
        command
    }

    fn copies(&self, name: &str, count: usize) -> Vec<PathBuf> {
        fs::create_dir(self.work.join(name)).unwrap();
        let copy = |(number, source)| {
            let path = self.work.join(format!("{name}/{number:04}.jpg"));
            fs::write(&path, fs::read(source).unwrap()).unwrap();
            path
        };
        let paths = self.photos.iter().cycle().take(count).enumerate().map(copy).collect();
        sync();
        paths
    }

    fn reading(&self) {
        let files: Vec<_> = self.copies("read", 60).into_iter().cycle().take(600).collect();
        assert!(self.cutline("home").arg("show").args(&files).output().unwrap().status.success());
        let [own, peer] = in_parallel(|side, _| match side {
            0 => timed(self.cutline("home").args(["show", "--json"]).args(&files)),
            _ => timed(Command::new("exiv2").args(["-q", "-PIXkv"]).args(&files)),
        });
        println!("reading 600 JPEGs: {own:.0?}; Exiv2 {peer:.0?} ({:.1}×)", peer.div_duration_f64(own));
    }

    /// Exiv2 does not sync, so each run is timed until its data is on the disk.
    fn saving(&self) {
        let files = [self.copies("own", 45), self.copies("peer", 45)];
        let [own, peer] = in_parallel(|side, round| {
            let keys =
                ["Xmp.photoshop.Headline", "Iptc.Application2.Headline"].map(|key| format!("-Mset {key} take {round}"));
            let took = match side {
                0 => timed(
                    self.cutline("home").args(["set", "--set", &format!("headline=take {round}")]).args(&files[0]),
                ),
                _ => timed(Command::new("exiv2").arg("-q").args(keys).args(&files[1])),
            };
            took + sync()
        });
        assert!(
            files.concat().iter().all(|path| cutline::Photo::open(path)
                .unwrap()
                .metadata()
                .to_json()
                .contains("take 8"))
        );
        println!("saving 45 JPEGs: {own:.0?}; Exiv2 {peer:.0?} ({:.1}×)", peer.div_duration_f64(own));
    }

    /// A display whose pixels can be read from a file.
    fn display(&self) -> (Running, String) {
        let mut command = Command::new("Xvfb");
        command.args([
            "-displayfd",
            "1",
            "-noreset",
            "-screen",
            "0",
            &format!("{}x{}x24", SCREEN[0], SCREEN[1]),
            "-fbdir",
        ]);
        let mut server = Running(command.arg(&self.work).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap());
        let number = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        (server, format!(":{number}"))
    }

    fn wait_for_spot(&self, is_magenta: bool) {
        let mut screen = File::open(self.work.join("Xvfb_screen0")).unwrap();
        let mut pixel = [0; 3];
        let began = Instant::now();
        loop {
            screen.seek(SeekFrom::End(-4 * ((SCREEN[1] - SPOT[1]) * SCREEN[0] - SPOT[0]) as i64)).unwrap();
            screen.read_exact(&mut pixel).unwrap();
            if matches!(pixel, [200..=255, 0..=50, 200..=255]) == is_magenta {
                return;
            }
            assert!(began.elapsed() < Duration::from_secs(30), "the picture never came");
            sleep(Duration::from_millis(1));
        }
    }

    /// The picture has a magenta middle to know it by, and neither an embedded preview nor a cached thumbnail.
    fn starting(&self) {
        let ((_server, display), picture) = (self.display(), self.copies("start", 12).remove(0));
        let mut pixels = image::open(&picture).unwrap().into_rgb8();
        let (width, height) = pixels.dimensions();
        let middle = image::RgbImage::from_pixel(width / 3, height / 3, [255, 0, 255].into());
        image::imageops::replace(&mut pixels, &middle, (width / 3).into(), (height / 3).into());
        let file = std::io::BufWriter::new(File::create(&picture).unwrap());
        image::codecs::jpeg::JpegEncoder::new_with_quality(file, 92).encode_image(&pixels).unwrap();
        let [own, peer] = in_parallel(|side, round| {
            let mut command = match side {
                0 => self.cutline(&format!("home {round}")),
                _ => Command::new(std::env::current_exe().unwrap()),
            };
            self.wait_for_spot(false);
            let began = Instant::now();
            let _window = Running(command.arg(&picture).env(AS_WINDOW, "1").env("DISPLAY", &display).spawn().unwrap());
            self.wait_for_spot(true);
            began.elapsed()
        });
        println!(
            "start to the first picture: {own:.0?}; an empty window and one decoding {peer:.0?} ({:.2}×)",
            own.div_duration_f64(peer)
        );
    }

    /// On the 100,000 pictures of the other benchmarks, if they have run.
    fn idling(&self) {
        let ((_server, display), crowd) = (self.display(), self.work.join("100000"));
        let folder = if crowd.exists() { crowd } else { self.copies("idle", 100)[0].with_file_name("") };
        let window = Running(self.cutline("idle home").arg(&folder).env("DISPLAY", display).spawn().unwrap());
        let process = PathBuf::from(format!("/proc/{}", window.0.id()));
        let used_in = |seconds| {
            let before = cpu_time(&process);
            sleep(Duration::from_secs(seconds));
            cpu_time(&process).saturating_sub(before)
        };
        assert!((0..100).any(|_| used_in(2) < Duration::from_millis(20)), "the window never came to rest");
        let used = used_in(10);
        let status = fs::read_to_string(process.join("status")).unwrap();
        let peak = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.trim_end_matches("kB").trim().parse::<u64>().ok());
        let count = folder.read_dir().unwrap().count();
        println!("an idle window on {count} pictures: {used:.2?} of CPU in 10 s, at most {} MB", peak.unwrap() >> 10);
    }
}

fn cpu_time(process: &Path) -> Duration {
    let of = |task: fs::DirEntry| {
        fs::read_to_string(task.path().join("schedstat")).ok()?.split(' ').next()?.parse::<u64>().ok()
    };
    Duration::from_nanos(process.join("task").read_dir().unwrap().flatten().filter_map(of).sum())
}

/// Decodes the picture, and fills a window with the colour of its middle.
fn empty_window(picture: &Path) {
    struct Plain(egui::Color32);
    impl eframe::App for Plain {
        fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
            ui.painter().rect_filled(ui.max_rect(), 0.0, self.0);
        }
    }
    let pixels = image::open(picture).unwrap().into_rgb8();
    let [red, green, blue] = pixels[(pixels.width() / 2, pixels.height() / 2)].0;
    let viewport = egui::ViewportBuilder::default().with_inner_size([1280.0, 720.0]);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let app = Plain(egui::Color32::from_rgb(red, green, blue));
    eframe::run_native("empty", options, Box::new(|_| Ok(Box::new(app)))).unwrap();
}

fn main() {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    if std::env::var_os(AS_WINDOW).is_some() {
        return empty_window(Path::new(&words[0]));
    }
    let (Some(photos), Some(work)) = (std::env::var_os("BENCH_PHOTOS"), std::env::var_os("BENCH_WORK")) else {
        return eprintln!("benches/run starts these benchmarks");
    };
    let mut photos: Vec<_> = fs::read_dir(photos).unwrap().map(|entry| entry.unwrap().path()).collect();
    photos.retain(|path| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("jpg")));
    photos.sort();
    let bench = Bench { photos, work: work.into() };
    let all = [
        ("reading", Bench::reading as fn(&Bench)),
        ("saving", Bench::saving),
        ("starting", Bench::starting),
        ("idling", Bench::idling),
    ];
    for (_, run) in all.iter().filter(|(name, _)| words.is_empty() || words.iter().any(|word| name.contains(word))) {
        run(&bench);
    }
}
