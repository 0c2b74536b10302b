use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use serde_json::{Value as Json, json};

use super::edits::{ApplyTemplate, Undo};
use super::export::{Destination, ExportCopies, ExportNews, ExportTable, TableForm};
use super::import::ImportTable;
use super::*;
use crate::background::Waker;
use crate::editing::batch::PlannedEdit;
use crate::editing::codes::Codes;
use crate::exchange::news;
use crate::exchange::table::{self, Choices, Table};
use crate::library::listing::Files;
use crate::library::{Identity, Overlay};
use crate::metadata::Metadata;
use crate::metadata::testing::patch;
use crate::photo::testing::{jpeg, read, tiff, write};
use crate::photo::{self, Photo, SaveOptions, journal};
use crate::standard::Prop;
use crate::store::{self, AppDirs};

struct Desk {
    folder: tempfile::TempDir,
    environment: Environment,
}

struct NoDrafts;

impl Overlay for NoDrafts {
    fn covers(&self, _: &Path) -> bool {
        false
    }

    fn edited(&self, _: &Path) -> std::collections::BTreeSet<Prop> {
        Default::default()
    }

    fn shown(&self, photo: &Photo) -> Metadata {
        photo.metadata.clone()
    }
}

/// Cancels the job once this many items have ended.
struct StopAfter<'a>(usize, &'a Progress);

impl Observer for StopAfter<'_> {
    fn item_ended(&self) {
        if self.1.done() >= self.0 {
            self.1.cancel();
        }
    }

    fn take_result(&mut self, _: Option<&Target>, _: &Result<Outcome, JobError>) {}
}

impl Desk {
    /// There is one saver, so that the items run in their order.
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let home = AppDirs::within(&folder.path().join("home"));
        Self { folder, environment: Environment::new(home, SaveOptions::default(), 1, Arc::default) }
    }

    fn path(&self, name: &str) -> PathBuf {
        crate::files::canonical(self.folder.path()).unwrap().join(name)
    }

    fn picture(&self, name: &str, values: Json) -> PathBuf {
        let bytes = if name.ends_with(".nef") { tiff(&[(271, 2, b"Camera\0")]) } else { jpeg(&[]) };
        write(self.folder.path(), name, &bytes);
        self.set(name, values);
        self.path(name)
    }

    fn set(&self, name: &str, values: Json) {
        photo::update(&self.path(name), &patch(values), SaveOptions::default()).unwrap();
    }

    fn targets(&self, names: &[&str]) -> Vec<Target> {
        let target = |(place, name)| Target::new(self.picture(name, json!({"headline": "Fog"})), place);
        names.iter().copied().enumerate().map(target).collect()
    }

    fn headlines<const N: usize>(&self, names: [&str; N]) -> [Json; N] {
        names.map(|name| read(&self.path(name))["headline"].take())
    }

    fn run_with(
        &self,
        job: &Job,
        plan: &dyn Plan,
        stored: Option<&StoredJob>,
        previewed: &[Option<u64>],
        stop: usize,
    ) -> Report {
        let progress = Progress::default();
        let runner =
            Runner { environment: &self.environment, progress: &progress, previewed, is_dry_run: false, stored };
        runner.run(job, plan, &mut StopAfter(stop, &progress))
    }

    fn plan(&self, job: &Job) -> Arc<dyn Plan> {
        job.prepare(&self.environment, &Progress::default()).unwrap()
    }

    fn run(&self, job: &Job) -> Report {
        self.run_with(job, &*self.plan(job), None, &[], usize::MAX)
    }

    /// Leaves on disk what a process leaves that is killed after this many items.
    fn kill_after(&self, items: usize, job: &Job) {
        let stored = StoredJob::reserve(&self.environment.home).unwrap();
        self.run_with(job, &*self.plan(job), Some(&stored), &[], items);
    }

    fn unfinished(&self) -> Vec<(StoredJob, Job)> {
        let mut errors = Vec::new();
        let jobs = StoredJob::unfinished(&self.environment.home, &mut errors);
        assert!(errors.is_empty(), "{errors:?}");
        jobs
    }

    fn resume(&self) -> Report {
        let (stored, job) = self.unfinished().pop().unwrap();
        let report = self.run_with(&job, &*self.plan(&job), Some(&stored), &[], usize::MAX);
        stored.remove().unwrap();
        report
    }

    /// Previews the job, lets `meanwhile` happen, and then runs what was previewed.
    fn run_previewed(&self, job: &Job, meanwhile: impl FnOnce()) -> Report {
        let plan = self.plan(job);
        let previewed: Vec<_> = job.targets.iter().map(|target| plan.preview(target, &NoDrafts).fingerprint).collect();
        meanwhile();
        self.run_with(job, &*plan, None, &previewed, usize::MAX)
    }

    fn history(&self) -> Vec<journal::Batch> {
        journal::history(&self.environment.home.journal())
    }

    fn undo(&self) -> Report {
        let folder = self.environment.home.journal();
        self.run(&Undo::job(&folder, &journal::Undo::next(&folder).unwrap().batch))
    }

    fn destination(&self, name: &str) -> Destination {
        Destination { path: self.path(name), profile: None }
    }

    fn copies(&self, folder: &str) -> ExportCopies {
        let destination = self.destination(folder);
        ExportCopies { destination, long_edge: None, quality: 90, rename: None, sequence: "1".into(), omit: Vec::new() }
    }
}

/// Returns a job that adds each picture's number to its headline.
fn numbering(targets: Vec<Target>) -> Job {
    let template = json!({"fields": {"headline": {"mode": "append", "value": "{seqn}"}}});
    let operation =
        ApplyTemplate::expanding(serde_json::from_value(template).unwrap(), Arc::new(Codes::default()), "1");
    Job::new("Numbers".to_owned(), operation, targets)
}

const NAMES: [&str; 3] = ["a.jpg", "b.jpg", "c.jpg"];

#[test]
fn a_cancelled_job_leaves_a_remainder_that_keeps_its_numbers() {
    let desk = Desk::new();
    let job = numbering(desk.targets(&NAMES));
    let report = desk.run_with(&job, &*desk.plan(&job), None, &[], 1);
    assert_eq!((report.changed, report.unreached), (1, 2));
    assert_eq!(desk.headlines(NAMES), ["Fog 1", "Fog", "Fog"]);
    assert!(desk.run(&report.remainder.unwrap()).remainder.is_none());
    assert_eq!(desk.headlines(NAMES), ["Fog 1", "Fog 2", "Fog 3"]);
}

#[test]
fn a_killed_job_goes_on_in_its_batch_and_adds_no_text_twice() {
    let desk = Desk::new();
    desk.kill_after(2, &numbering(desk.targets(&NAMES)));
    assert_eq!(desk.resume().changed, 1);
    assert_eq!(desk.headlines(NAMES), ["Fog 1", "Fog 2", "Fog 3"]);
    assert!(desk.unfinished().is_empty());
    assert_eq!(desk.history().iter().map(|batch| batch.pictures).collect::<Vec<_>>(), [3]);
    desk.undo();
    assert_eq!(desk.headlines(NAMES), ["Fog"; 3]);
}

#[test]
fn a_job_that_a_process_holds_is_not_offered_to_another() {
    let desk = Desk::new();
    desk.kill_after(1, &numbering(desk.targets(&NAMES)));
    let held = desk.unfinished();
    assert_eq!((held.len(), desk.unfinished().len()), (1, 0));
}

#[test]
fn the_rest_of_a_job_that_was_undone_can_be_undone_too() {
    let desk = Desk::new();
    desk.kill_after(1, &numbering(desk.targets(&NAMES)));
    desk.undo();
    desk.resume();
    assert_eq!(desk.headlines(NAMES), ["Fog", "Fog 2", "Fog 3"]);
    desk.undo();
    assert_eq!(desk.headlines(NAMES), ["Fog"; 3]);
}

#[test]
fn a_pair_that_was_killed_between_its_two_saves_gets_its_text_once() {
    let desk = Desk::new();
    let raw = desk.picture("a.nef", json!({"headline": "Fog"}));
    let mut job =
        numbering(vec![Target { raw: Some(raw.clone()), ..Target::new(desk.picture("a.jpg", json!({})), 0) }]);
    let batch = journal::Journal::new(&desk.environment.home.journal(), job.title.clone(), None);
    photo::update_recorded(&raw, &patch(json!({"headline": "Fog 1"})), SaveOptions::default(), Some(&batch)).unwrap();
    job.batch = Some(batch.id().unwrap());
    assert_eq!(desk.run(&job).changed, 1);
    assert_eq!(desk.headlines(["a.jpg", "a.nef"]), ["Fog 1"; 2]);
}

#[test]
fn an_undo_is_finished_only_when_no_picture_is_left() {
    let desk = Desk::new();
    desk.run(&numbering(desk.targets(&NAMES)));
    fs::rename(desk.path("b.jpg"), desk.path("away.jpg")).unwrap();
    assert_eq!(desk.undo().failures.len(), 1);
    assert!(!desk.history().last().unwrap().is_undone);
    fs::rename(desk.path("away.jpg"), desk.path("b.jpg")).unwrap();
    desk.set("b.jpg", json!({"headline": "By hand"}));
    assert_eq!(desk.undo().warnings.len(), 1);
    assert!(desk.history().last().unwrap().is_undone);
    assert_eq!(desk.headlines(NAMES), ["Fog", "By hand", "Fog"]);
}

struct PanicsAtSecond;

impl Editor for PanicsAtSecond {
    fn edit(&self, _: &Photo, target: &Target) -> PlannedEdit {
        assert_ne!(target.place, 1, "on purpose");
        patch(json!({"headline": "Sun"})).into()
    }
}

fn wait_for(lane: &mut Lane, desk: &Desk) -> Finished {
    loop {
        lane.start_next(|| desk.environment.clone());
        if let Some(finished) = lane.take_events().finished.pop() {
            return finished;
        }
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
}

#[test]
fn a_panic_fails_one_item_and_the_lane_goes_on() {
    let desk = Desk::new();
    let job = numbering(desk.targets(&NAMES));
    let mut lane = Lane::new(&Waker::default(), desk.environment.home.clone());
    lane.submit(Submission { previewed: Some((EditPlan::of(PanicsAtSecond), Vec::new())), ..Submission::new(job) });
    let Finished { report, stored } = wait_for(&mut lane, &desk);
    assert!(matches!(report.failures[..], [(Some(_), JobError::Panicked(_))]));
    assert_eq!(desk.headlines(NAMES), ["Sun", "Fog", "Sun"]);

    lane.submit(Submission { stored, ..Submission::new(report.remainder.unwrap()) });
    assert!(wait_for(&mut lane, &desk).stored.is_none());
    assert_eq!(desk.headlines(NAMES), ["Sun", "Fog 2", "Sun"]);
    assert!(desk.unfinished().is_empty());
}

#[test]
fn an_arriving_file_is_left_alone_until_it_is_whole() {
    let desk = Desk::new();
    let job = numbering(desk.targets(&NAMES));
    let whole = fs::read(desk.path("b.jpg")).unwrap();
    let part = &whole[..whole.len() - 10];
    fs::write(desk.path("b.jpg"), part).unwrap();
    let report = desk.run(&job);
    assert!(matches!(&report.failures[..], [(_, error)] if error.is_arriving() && error.is_transient()));
    assert_eq!(fs::read(desk.path("b.jpg")).unwrap(), part);
    fs::write(desk.path("b.jpg"), &whole).unwrap();
    desk.run(&report.remainder.unwrap());
    assert_eq!(desk.headlines(NAMES), ["Fog 1", "Fog 2", "Fog 3"]);
}

#[test]
fn another_photograph_under_the_name_does_not_get_the_text() {
    let desk = Desk::new();
    let mut targets = desk.targets(&NAMES);
    for target in &mut targets {
        target.identity = Identity::of(&target.path);
    }
    image::RgbImage::from_pixel(32, 32, [200, 20, 30].into()).save(desk.path("b.jpg")).unwrap();
    let report = desk.run(&numbering(targets));
    assert!(matches!(&report.failures[..], [(_, error @ JobError::AnotherPhotograph(_))] if !error.is_transient()));
    assert_eq!(desk.headlines(NAMES), [json!("Fog 1"), Json::Null, json!("Fog 3")]);
}

#[test]
fn a_picture_that_changed_after_the_preview_is_not_saved() {
    let desk = Desk::new();
    let report = desk.run_previewed(&numbering(desk.targets(&NAMES)), || desk.set("b.jpg", json!({"headline": "Sun"})));
    assert!(matches!(report.failures[..], [(_, JobError::Stale(_))]));
    assert_eq!(desk.headlines(NAMES), ["Fog 1", "Sun", "Fog 3"]);
}

#[test]
fn a_table_whose_preview_is_stale_is_not_written() {
    let desk = Desk::new();
    let form = TableForm::Properties { fields: Vec::new(), separator: b',' };
    let job =
        Job::new(String::new(), ExportTable { destination: desk.destination("t.csv"), form }, desk.targets(&NAMES));
    let report = desk.run_previewed(&job, || desk.set("b.jpg", json!({"headline": "Sun"})));
    assert!(!desk.path("t.csv").exists());
    desk.run_previewed(&report.remainder.unwrap(), || {});
    assert!(fs::read_to_string(desk.path("t.csv")).unwrap().contains("Sun"));
}

#[test]
fn every_export_of_a_pair_has_the_creator_and_credit_of_its_raw() {
    let desk = Desk::new();
    let raw = desk.picture("a.nef", json!({"creatorNames": ["Tomas Reke"], "creditLine": "Tidewater"}));
    let picture = desk.picture("a.jpg", json!({"headline": "Fog", "instructions": "Private"}));
    let original = fs::read(&picture).unwrap();
    let export = |operation: Operation| {
        let target = Target { raw: Some(raw.clone()), ..Target::new(picture.clone(), 0) };
        let report = desk.run_previewed(&Job::new(String::new(), operation, vec![target]), || {});
        assert!(report.failures.is_empty(), "{:?}", report.failures);
    };
    export(desk.copies("plain").into());
    export(ExportCopies { long_edge: Some(4), ..desk.copies("small") }.into());
    export(ExportCopies { omit: vec!["instructions".to_owned()], ..desk.copies("public") }.into());
    for folder in ["plain", "small", "public"] {
        let values = read(&desk.path(folder).join("a.jpg"));
        assert_eq!(
            [&values["creatorNames"][0], &values["creditLine"], &values["headline"]],
            ["Tomas Reke", "Tidewater", "Fog"]
        );
        assert_eq!(desk.path(folder).read_dir().unwrap().count(), 1);
    }
    let options = news::Options::new(news::Format::NewsmlG2);
    export(ExportNews { destination: desk.destination("news"), options, sender: None, hashed: Arc::default() }.into());
    assert!(fs::read_to_string(desk.path("news/a.xml")).unwrap().contains("Tidewater"));
    assert_eq!(fs::read(&picture).unwrap(), original);
}

#[test]
fn a_killed_export_writes_only_what_is_missing_and_its_package_lists_all() {
    let desk = Desk::new();
    let options = news::Options {
        package: Some("Match".to_owned()),
        charset: news::Charset::named("latin1").unwrap(),
        ..news::Options::new(news::Format::NewsmlG2)
    };
    let hashed = Arc::new(Mutex::default());
    let export = ExportNews { destination: desk.destination("out"), options, sender: None, hashed };
    desk.kill_after(2, &Job::new(String::new(), export, desk.targets(&NAMES)));
    assert_eq!(desk.unfinished().iter().map(|(stored, job)| stored.items_left(job)).sum::<usize>(), 1);
    let report = desk.resume();
    assert_eq!((report.written, report.failures.len()), (2, 0));
    let package = fs::read_to_string(desk.path("out/package-Match.xml")).unwrap();
    assert!(["a.xml", "b.xml", "c.xml", "ISO-8859-1"].iter().all(|word| package.contains(word)), "{package}");
    assert_eq!(desk.environment.home.data.join("jobs").read_dir().unwrap().count(), 0);
}

#[test]
fn a_killed_import_reads_its_table_again_with_the_users_choices() {
    let desk = Desk::new();
    let pictures = desk.targets(&NAMES).into_iter().map(|target| target.path).collect();
    let file =
        write(desk.folder.path(), "t.csv", b"File,Zeile,City\na.jpg,One,Oslo\nb.jpg,Two,Oslo\nc.jpg,Three,Oslo\n");
    let mut table = Table::open(&file, None).unwrap();
    table.map(1, table::Target::chosen("headline").unwrap());
    table.map(2, table::Target::Ignored);
    let (job, _) = ImportTable::job(file, &table, Choices::default(), &Files { pictures, ..Files::default() }).unwrap();
    desk.kill_after(1, &job);
    desk.resume();
    assert_eq!(read(&desk.path("c.jpg")), json!({"headline": "Three"}));
}

#[test]
fn a_job_of_format_1_opens_whole() {
    let desk = Desk::new();
    for name in ["a.jpg", "a.nef", "b.jpg"] {
        desk.picture(name, json!({}));
    }
    let folder = json!(desk.path("")).to_string();
    let sample = include_str!("../../tests/stored/job-1.json").replace("FOLDER/", folder.trim_matches('"'));
    store::write_atomically(&desk.environment.home.data.join("jobs/1.json"), sample.as_bytes()).unwrap();
    assert!(desk.unfinished()[0].1.permissions.keep_modified_time);
    assert!(matches!(desk.resume().failures[..], [(_, JobError::AnotherPhotograph(_))]));
    for name in ["a.jpg", "a.nef"] {
        assert_eq!(read(&desk.path(name))["description"]["x-default"], "Ada Berg scores, frame 0012");
    }
}
