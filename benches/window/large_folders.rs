//! Folders of very many pictures. They are tiny, but each has a caption, keywords and credits of its own.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use eframe::egui::{Event, Key, Modifiers, MouseWheelSource, MouseWheelUnit, TouchPhase, pos2, vec2};

use super::{Window, given, median, megabytes, percentile, press};
use crate::library::sort_and_filter::{Filter, SortAndFilter, SortKey};
use crate::photo::testing;
use crate::settings::View;
use crate::standard::property;
use crate::ui::model::action::{Action, DraftAction};
use crate::ui::model::command::Command;
use crate::ui::model::editing_command::Mark;

const FRAMES: usize = 240;

fn fill(folder: &Path, count: usize) {
    let picture = testing::picture();
    for number in 0..count {
        let seed = number * 7919 % 100_003;
        let keywords: String =
            (1..=20).map(|step| format!("<rdf:li>keyword {}</rdf:li>", seed * step % 3001)).collect();
        let caption =
            format!("Player {seed} of the home side passes the ball during the second half in Tromsø. ").repeat(3);
        let xmp = testing::xmp(&format!(
            "<dc:description><rdf:Alt><rdf:li xml:lang='x-default'>{caption}</rdf:li></rdf:Alt></dc:description>
            <dc:subject><rdf:Bag>{keywords}</rdf:Bag></dc:subject><photoshop:Headline>Match {seed}</photoshop:Headline>
            <dc:creator><rdf:Seq><rdf:li>Photographer {}</rdf:li></rdf:Seq></dc:creator>
            <photoshop:City>Tromsø</photoshop:City><photoshop:Credit>The Northern Picture Desk</photoshop:Credit>",
            seed % 40
        ));
        testing::write(folder, &format!("DSC_{number:06}.jpg"), &[&[0xFF, 0xD8], &xmp[..], &picture].concat());
    }
}

/// Made once, for all the benchmarks of a run.
fn crowd(count: usize) -> PathBuf {
    let folder = given("BENCH_WORK").join(count.to_string());
    if std::fs::create_dir(&folder).is_ok() {
        fill(&folder, count);
    }
    folder
}

impl Window {
    fn on(folder: PathBuf) -> Self {
        let mut window = Self::start(tempfile::tempdir().unwrap(), vec![folder]);
        window.wait_for(|app| app.model.current.is_some());
        window
    }

    fn arrange(&mut self, text: &str, key: SortKey) -> Duration {
        let filter = Filter { text: text.to_owned(), ..Filter::default() };
        self.app.arrange(SortAndFilter { filter, key, descending: false });
        self.wait_for(|app| app.model.library.unarranged().is_none())
    }

    /// Down through new pictures for as long as there are any, and then to and fro.
    fn scroll(&mut self, view: View) -> Vec<Duration> {
        self.run(Command::ShowView(view));
        self.frame([Event::PointerMoved(pos2(700.0, 600.0))]);
        let mut speed = -40.0_f32;
        let mut seen = std::collections::HashSet::new();
        let frame = |_| {
            let visible = self.app.sheet.visible();
            speed = if visible.start == 0 {
                -40.0
            } else if visible.end == self.app.model.library.count() {
                40.0
            } else {
                speed
            };
            seen.insert(visible.start);
            let unit = MouseWheelUnit::Point;
            let phase = TouchPhase::Move;
            let modifiers = Modifiers::NONE;
            self.paced([Event::MouseWheel {
                unit,
                delta: vec2(0.0, speed),
                phase,
                modifiers,
                source: MouseWheelSource::Trackpad,
            }])
        };
        let times = (0..FRAMES).map(frame).collect();
        assert!(seen.len() > 3, "nothing scrolled, so the times say nothing");
        times
    }

    fn type_into(&mut self, field: &'static str, text: &str) -> Vec<Duration> {
        self.run(Command::ShowView(View::Picture));
        self.app.focus(crate::standard::expect(field).into());
        for _ in 0..10 {
            _ = self.paced(None);
        }
        let before = self.app.model.drafts.revision;
        let times = text.chars().cycle().take(FRAMES).map(|key| self.paced([Event::Text(key.into())])).collect();
        assert!(self.app.model.drafts.revision > before, "nothing was typed, so the times say nothing");
        times
    }
}

#[test]
#[ignore = "a benchmark"]
fn sorting_a_large_folder() {
    let measure = |count| {
        let folder = crowd(count);
        let headline = SortKey::Field(property!("headline"));
        let round = |_| {
            let began = Instant::now();
            let mut window = Window::on(folder.clone());
            let steps = [
                began.elapsed(),
                window.arrange("", SortKey::Captured),
                window.arrange("", headline),
                window.arrange("player 77", headline),
            ];
            assert!((1..count / 2).contains(&window.app.model.library.count()));
            (steps.iter().sum::<Duration>(), steps, megabytes("VmHWM"))
        };
        let mut rounds: Vec<_> = (0..3).map(round).collect();
        let peak = rounds[0].2;
        rounds.sort();
        let (all, [open, index, sort, filter], _) = rounds[1];
        println!(
            "{count} pictures: open {open:.0?}, index {index:.2?}, sort {sort:.0?}, filter {filter:.0?}; {all:.2?} in all, at most {peak} MB"
        );
        all
    };
    let few = measure(10_000);
    let many = measure(100_000);
    println!("ten times the pictures take {:.1}× the time", many.div_duration_f64(few));
}

#[test]
#[ignore = "a benchmark"]
fn frames_in_a_large_folder() {
    let mut windows = [100, 100_000].map(|count| Window::on(crowd(count)));
    for window in &mut windows {
        window.arrange("", SortKey::Captured);
        window.app.select(window.app.model.library.count() / 2);
    }
    let mut compare = |name: &str, work: &dyn Fn(&mut Window) -> Vec<Duration>| {
        let [few, many] = windows.each_mut().map(work).map(|times| (median(times.clone()), percentile(times, 99)));
        println!(
            "{name} among 100 and 100,000: median {:.2?} and {:.2?} ({:.2}×), 99th percentile {:.2?} and {:.2?}",
            few.0,
            many.0,
            many.0.div_duration_f64(few.0),
            few.1,
            many.1
        );
    };
    compare("scrolling the sheet", &|window| window.scroll(View::Sheet));
    compare("scrolling the table", &|window| window.scroll(View::Table));
    compare("typing a caption", &|window| window.type_into("description", "Fog delays the island ferries. "));
    compare("typing keywords", &|window| window.type_into("keywords", "keyword 12,harbour,football,"));
}

#[test]
#[ignore = "a benchmark"]
fn a_batch_of_ten_thousand() {
    let folder = tempfile::tempdir_in(given("BENCH_WORK")).unwrap();
    fill(folder.path(), 10_000);
    let mut window = Window::on(folder.path().to_owned());
    window.arrange("", SortKey::Captured);
    [Command::ShowView(View::Sheet), Command::SelectAll, Command::Mark(Mark::Stars(3))]
        .into_iter()
        .for_each(|one| window.run(one));
    window.app.act(&window.ctx, Action::Draft(DraftAction::PreviewSelection));
    let mut times = Vec::new();
    let mut readings = Vec::new();
    let began = Instant::now();
    // Enter starts the batch once its preview is whole.
    while !window.app.model.jobs.is_busy() {
        times.push(window.paced(press(Key::Enter)));
        assert!(began.elapsed() < Duration::from_secs(300), "the batch never began");
    }
    let previewed = began.elapsed();
    while window.app.model.jobs.is_busy() {
        times.push(window.paced(None));
        let done = window.app.model.jobs.lane.active().map_or(10_000, |job| job.progress.done());
        readings.extend((done / 2000 > readings.len()).then(|| megabytes("VmRSS")));
    }
    let saved = began.elapsed() - previewed;
    assert!(window.app.model.jobs.reports.is_empty());
    assert_eq!(testing::read(&folder.path().join("DSC_009999.jpg"))["imageRating"], 3);
    let [middle, rare, longest] = [50, 99, 100].map(|percent| percentile(times.clone(), percent));
    println!("a batch of 10,000: preview {previewed:.1?}, saving {saved:.1?}; MB after each 2,000: {readings:?}");
    println!("its frames: median {middle:.2?}, 99th percentile {rare:.2?}, longest {longest:.2?}");
}
