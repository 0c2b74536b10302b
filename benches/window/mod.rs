//! Measurements of the window, which `benches/run` prints. They judge nothing, and `cargo test` skips them.

mod large_folders;
mod pictures;
mod regions;
mod vocabularies;

use std::path::PathBuf;
use std::time::{Duration, Instant};

use eframe::App as _;
use eframe::egui::{Context, Event, Key, Modifiers, Pos2, RawInput, Rect, vec2};

use crate::store::AppDirs;
use crate::ui::app::App;
use crate::ui::model::Startup;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;

/// At 60 Hz.
const FRAME: Duration = Duration::from_micros(16_667);

struct Window {
    ctx: Context,
    app: App,
    /// Its settings and caches.
    folder: tempfile::TempDir,
}

impl Window {
    fn start(folder: tempfile::TempDir, paths: Vec<PathBuf>) -> Self {
        let ctx = Context::default();
        let app = App::new(&ctx, Startup::load(AppDirs::within(folder.path())), paths);
        Self { ctx, app, folder }
    }

    /// Returns once the picture is on show.
    fn open(folder: tempfile::TempDir, picture: PathBuf) -> Self {
        let mut window = Self::start(folder, vec![picture]);
        window.wait_for(|app| app.inspector.regions.view().is_some());
        window
    }

    /// All that the drawing thread does for one frame, up to the triangles for the graphics card.
    fn frame(&mut self, events: impl IntoIterator<Item = Event>) -> Duration {
        let input = RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0))),
            max_texture_side: Some(8192),
            events: Vec::from_iter(events),
            ..Default::default()
        };
        let start = Instant::now();
        let mut frame = eframe::Frame::_new_kittest();
        let mut output = self.ctx.run_ui(input, |ui| {
            self.app.logic(ui.ctx(), &mut frame);
            self.app.ui(ui, &mut frame);
        });
        output.textures_delta.clear();
        std::hint::black_box(self.ctx.tessellate(output.shapes, output.pixels_per_point));
        start.elapsed()
    }

    /// A frame, and then the rest of its sixtieth of a second.
    fn paced(&mut self, events: impl IntoIterator<Item = Event>) -> Duration {
        let took = self.frame(events);
        std::thread::sleep(FRAME.saturating_sub(took));
        took
    }

    /// Draws at least one frame, and returns how long it took to get there.
    fn wait_for(&mut self, is_done: impl Fn(&App) -> bool) -> Duration {
        let began = Instant::now();
        loop {
            self.frame(None);
            if is_done(&self.app) {
                return began.elapsed();
            }
            assert!(began.elapsed() < Duration::from_secs(300), "the window never got there");
            std::thread::sleep((began.elapsed() / 20).clamp(Duration::from_millis(2), FRAME));
        }
    }

    fn run(&mut self, command: Command) {
        self.app.act(&self.ctx, Action::Run(command));
    }
}

fn press(key: Key) -> [Event; 2] {
    [true, false].map(|pressed| Event::Key {
        key,
        physical_key: None,
        pressed,
        repeat: false,
        modifiers: Modifiers::NONE,
    })
}

fn percentile(mut times: Vec<Duration>, percent: usize) -> Duration {
    times.sort();
    times[(times.len() - 1) * percent / 100]
}

fn median(times: Vec<Duration>) -> Duration {
    percentile(times, 50)
}

/// A folder that `benches/run` names.
fn given(variable: &str) -> PathBuf {
    std::env::var_os(variable).unwrap_or_else(|| panic!("{variable} must name a folder")).into()
}

/// `VmRSS` is what the process holds now, and `VmHWM` the most it ever held. Only Linux says.
fn megabytes(name: &str) -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let line = status.lines().find(|line| line.starts_with(name)).unwrap();
    line.split_whitespace().nth(1).unwrap().parse::<usize>().unwrap() >> 10
}
