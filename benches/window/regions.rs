//! Dragging among regions.

use std::time::Duration;

use eframe::egui::{Event, Modifiers, PointerButton, vec2};
use serde_json::json;

use super::Window;
use crate::metadata::testing::patch;
use crate::photo::{self, SaveOptions};
use crate::ui::model::command::Command;
use crate::ui::model::region_command::{RegionCommand, Tool};

const FRAMES: usize = 600;

impl Window {
    /// A camera-sized picture with a grid of named faces, on the Regions tab.
    pub(super) fn with_regions(count: usize) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("crowd.jpg");
        image::RgbImage::new(3000, 2000).save(&path).unwrap();
        let face = |n: usize| {
            let x = 0.1 + (n % 20) as f64 * 0.044;
            let y = 0.1 + (n / 20) as f64 * 0.088;
            json!({"name": format!("Person {n}"), "regionBoundary": {"rbShape": "rectangle", "rbUnit": "relative", "rbX": x, "rbY": y, "rbW": 0.035, "rbH": 0.06}})
        };
        photo::update(
            &path,
            &patch(json!({"imageRegion": (0..count).map(face).collect::<Vec<_>>()})),
            SaveOptions::default(),
        )
        .unwrap();
        let mut window = Self::open(folder, path);
        window.run(Command::Region(RegionCommand::Use(Tool::Rectangle)));
        for _ in 0..5 {
            _ = window.frame(None);
        }
        window
    }

    /// The median and the 99th percentile of a drag that starts at a share of the picture.
    fn drag(mut self, from: f32) -> [Duration; 2] {
        let picture = self.app.inspector.regions.view().unwrap().rect;
        let before = self.app.model.drafts.revision;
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
        assert!(self.app.model.drafts.revision > before, "the drag changed nothing, so its times say nothing");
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
