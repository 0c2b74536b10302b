//! Measurements of the window, which `benches/run` prints. They judge nothing, and `cargo test` skips them.

use std::time::{Duration, Instant};

use eframe::App as _;
use eframe::egui::{Context, Event, Modifiers, PointerButton, Pos2, RawInput, Rect, vec2};
use serde_json::json;

use super::app::{App, Startup};
use super::command::Command;
use super::dispatch::Action;
use super::regions::{RegionCommand, Tool};
use crate::metadata::testing::patch;
use crate::photo::{self, SaveOptions};
use crate::store::Home;
use crate::vocab::tests::knowledge_item;
use crate::vocab::{Query, Shelf};

const FRAMES: usize = 600;

struct Window {
    ctx: Context,
    app: App,
    folder: tempfile::TempDir,
}

impl Window {
    /// Returns once the picture is on show.
    fn open(folder: tempfile::TempDir, picture: std::path::PathBuf) -> Self {
        let ctx = Context::default();
        let app = App::new(&ctx, Startup::load(Home::within(folder.path()), vec![picture]));
        let mut window = Self { ctx, app, folder };
        while window.app.inspector.regions.view().is_none() {
            window.frame(None);
            std::thread::sleep(Duration::from_millis(1));
        }
        window
    }

    /// A camera-sized picture with a grid of named faces, on the Regions tab.
    fn with_regions(count: usize) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("crowd.jpg");
        image::RgbImage::new(3000, 2000).save(&path).unwrap();
        let face = |n: usize| {
            let (x, y) = (0.1 + (n % 20) as f64 * 0.044, 0.1 + (n / 20) as f64 * 0.088);
            json!({"name": format!("Person {n}"), "regionBoundary": {"rbShape": "rectangle", "rbUnit": "relative", "rbX": x, "rbY": y, "rbW": 0.035, "rbH": 0.06}})
        };
        photo::update(
            &path,
            &patch(json!({"imageRegion": (0..count).map(face).collect::<Vec<_>>()})),
            SaveOptions::default(),
        )
        .unwrap();
        let mut window = Self::open(folder, path);
        window.app.act(&window.ctx, Action::Run(Command::Region(RegionCommand::Use(Tool::Rectangle))));
        (0..5).for_each(|_| _ = window.frame(None));
        window
    }

    /// All that the drawing thread does for one frame, up to the triangles for the graphics card.
    fn frame(&mut self, event: Option<Event>) -> Duration {
        let input = RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0))),
            events: Vec::from_iter(event),
            ..Default::default()
        };
        let (start, mut frame) = (Instant::now(), eframe::Frame::_new_kittest());
        let mut output = self.ctx.run_ui(input, |ui| {
            self.app.logic(ui.ctx(), &mut frame);
            self.app.ui(ui, &mut frame);
        });
        output.textures_delta.clear();
        std::hint::black_box(self.ctx.tessellate(output.shapes, output.pixels_per_point));
        start.elapsed()
    }

    /// The median and the 99th percentile of a drag that starts at a share of the picture.
    fn drag(mut self, from: f32) -> [Duration; 2] {
        let (picture, before) = (self.app.inspector.regions.view().unwrap().rect, self.app.drafts.revision);
        let at = |step: usize| picture.lerp_inside(vec2(from, from)) + vec2(1.0, 0.7) * step as f32;
        let button = |step, pressed| {
            Some(Event::PointerButton {
                pos: at(step),
                button: PointerButton::Primary,
                pressed,
                modifiers: Modifiers::NONE,
            })
        };
        self.frame(Some(Event::PointerMoved(at(0))));
        self.frame(button(0, true));
        let mut times: Vec<Duration> =
            (1..=FRAMES).map(|step| self.frame(Some(Event::PointerMoved(at(step))))).collect();
        self.frame(button(FRAMES, false));
        assert!(self.app.drafts.revision > before, "the drag changed nothing, so its times say nothing");
        times.sort();
        [times[FRAMES / 2], times[FRAMES * 99 / 100]]
    }
}

#[test]
#[ignore = "a benchmark"]
fn dragging_among_regions() {
    let drawing = |count| Window::with_regions(count).drag(0.05);
    let moving = |count| {
        let mut window = Window::with_regions(count);
        window.app.inspector.regions.select(Some(0));
        window.drag(0.12)
    };
    for (work, few, many) in
        [("drawing among 0 and 200", drawing(0), drawing(200)), ("moving one of 1 and of 200", moving(1), moving(200))]
    {
        let ratio = many[0].as_secs_f64() / few[0].as_secs_f64();
        println!(
            "{work}: median {:.2?} and {:.2?} ({ratio:.1}×), 99th percentile {:.2?} and {:.2?}",
            few[0], many[0], few[1], many[1]
        );
    }
}

/// A scheme of 100,000 concepts, each named by two or three made-up words in two languages.
fn import_large_scheme(folder: &std::path::Path) -> Shelf {
    const SYLLABLES: [&str; 23] = [
        "ka", "re", "mo", "si", "tul", "ben", "dor", "a", "ne", "phi", "sto", "u", "gra", "le", "vin", "o", "cha",
        "ter", "mi", "pol", "e", "ran", "is",
    ];
    let word = |seed: usize| {
        (0..3 + seed % 2).map(|place| SYLLABLES[seed / 23_usize.pow(place as u32) % 23]).collect::<String>()
    };
    let concept = |n: usize| {
        let name = |salt: usize| {
            (0..2 + n % 2).map(|place| word((n + salt) * 7919 + place * 104_729)).collect::<Vec<_>>().join(" ")
        };
        format!(
            r#"<concept><conceptId qcode="ex:{n}"/><name xml:lang="en">{}</name><name xml:lang="de">{}</name></concept>"#,
            name(0),
            name(1 << 20)
        )
    };
    let (shelf, file) = (Shelf(Home::within(folder)), folder.join("large.xml"));
    std::fs::write(&file, knowledge_item("large", &(0..100_000).map(concept).collect::<String>())).unwrap();
    shelf.import(&file, false).unwrap();
    shelf
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}

#[test]
#[ignore = "a benchmark"]
fn searching_a_large_scheme() {
    let folder = tempfile::tempdir().unwrap();
    let all = import_large_scheme(folder.path()).load(&mut Vec::new());
    all.prepare();
    for text in ["k", "ka", "ter", "karemo", "kaermo", "dor vin", "qqqqqq", "99999"] {
        let time = |_| {
            let start = Instant::now();
            std::hint::black_box(all.get("ex").unwrap().search(&Query {
                text,
                language: "en",
                with_retired: false,
                pinned: &[],
                limit: 200,
            }));
            start.elapsed()
        };
        let typical = median((0..21).map(time).collect());
        println!(
            "searching 100,000 concepts for {text:?}: {typical:.2?}, {:.2} of a frame at 60 Hz",
            typical.as_secs_f64() * 60.0
        );
    }
}

#[test]
#[ignore = "a benchmark"]
fn starting_with_a_large_cache() {
    let start = |has_cache: bool| {
        let mut folder = Window::with_regions(0).folder;
        has_cache.then(|| import_large_scheme(folder.path()));
        let mut times = Vec::new();
        for _ in 0..9 {
            let (picture, began) = (folder.path().join("crowd.jpg"), Instant::now());
            let mut window = Window::open(folder, picture);
            times.push(began.elapsed());
            // The next start must not compete with this one's loading.
            while window.app.shelf.loaded.all.is_empty() {
                window.frame(None);
            }
            folder = window.folder;
        }
        median(times)
    };
    let (empty, large) = (start(false), start(true));
    println!(
        "start to the first picture: {empty:.2?} with no cache, {large:.2?} with 100,000 concepts ({:.2}×)",
        large.as_secs_f64() / empty.as_secs_f64()
    );
}
