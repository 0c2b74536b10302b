//! Works out an export for its preview, and the job that then carries it out. All of it runs in the background.

use std::collections::HashMap;
use std::io::Write;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use super::Message;
use crate::editing::profile::Profile;
use crate::exchange::news::{self, Content, Outgoing, Sender};
use crate::exchange::output::OutputError;
use crate::exchange::{copies, output, table};
use crate::i18n::tr;
use crate::metadata::{Metadata, Severity};
use crate::photo::{Photo, pair};
use crate::store::{AppDirs, Persistent};
use crate::ui::state::batches::{Report, Running, Target};
use crate::ui::state::task::Progress;
use crate::ui::state::workers::locked;
use crate::ui::views::file_name;

/// Gets whether files may be replaced.
pub type Writer = Box<dyn FnOnce(&Running, bool) -> Report + Send>;

pub enum What {
    Copies(copies::Options),
    /// With the file's name.
    Table(table::Form, String),
    News(news::Options),
}

pub struct Request {
    pub what: What,
    pub targets: Arc<Vec<Target>>,
    pub folder: PathBuf,
    pub profile: Option<Arc<Profile>>,
    pub home: AppDirs,
    /// Hashing every picture again for each letter of a package's title would take too long.
    pub measured: Arc<Mutex<HashMap<PathBuf, Outgoing>>>,
}

#[derive(Default)]
pub struct Planned {
    pub messages: Vec<Message>,
    pub files: usize,
    /// How many of the files are there already.
    pub existing: usize,
    /// How many pictures break the profile, and how many cannot be exported.
    pub failing: usize,
    pub refused: usize,
    pub write: Option<Writer>,
}

impl Planned {
    fn warn(&mut self, picture: &Path, words: impl ToString) {
        self.messages.push(Message::new(file_name(picture), Some(Severity::Warning), words));
    }

    fn refuse(&mut self, picture: &Path, cause: impl ToString) {
        self.messages.push(Message::new(file_name(picture), Some(Severity::Error), cause));
        self.refused += 1;
    }

    fn will_write(&mut self, about: &Path, file: &Path) {
        let is_there = file.symlink_metadata().is_ok();
        let words = if is_there { tr!("export-is-there", name = file_name(file)) } else { file_name(file) };
        self.messages.push(Message::new(file_name(about), is_there.then_some(Severity::Warning), words));
        (self.files, self.existing) = (self.files + 1, self.existing + usize::from(is_there));
    }

    fn check(&mut self, profile: Option<&Profile>, picture: &Path, delivered: &Metadata, name: &str) {
        let Some(profile) = profile else { return };
        let problems = profile.check(delivered, name);
        self.failing += usize::from(problems.iter().any(|problem| problem.severity == Severity::Error));
        let message = |one: &crate::editing::profile::ProfileProblem| {
            Message::new(file_name(picture), Some(one.severity), format!("{}: {one}", profile.title))
        };
        self.messages.extend(problems.iter().map(message));
    }
}

impl Request {
    pub fn plan(self, progress: &Progress) -> Result<Planned, String> {
        let mut planned = Planned::default();
        let write = match &self.what {
            What::Copies(options) => self.copies(options, &mut planned, progress),
            What::Table(form, name) => self.table(form, name, &mut planned, progress),
            What::News(options) => self.news(options, &mut planned, progress),
        }?;
        Ok(Planned { write: Some(write), ..planned })
    }

    /// The pictures that can be read, one at a time, until the user has asked for something else.
    fn each(&self, planned: &mut Planned, progress: &Progress, mut take: impl FnMut(&mut Planned, &Target, Photo)) {
        for target in self.targets.iter().take_while(|_| progress.step()) {
            match pair::open(&target.path, target.raw.as_deref()) {
                Ok(photo) => take(planned, target, photo),
                Err(error) => planned.refuse(&target.path, error.cause),
            }
        }
    }

    /// Of a pair, the developed file goes out.
    fn copies(&self, options: &copies::Options, planned: &mut Planned, progress: &Progress) -> Result<Writer, String> {
        let originals: Vec<PathBuf> = self.targets.iter().map(|target| target.path.clone()).collect();
        let mut planner = copies::Planner::new(options, &self.folder, &originals).map_err(|error| error.to_string())?;
        let (mut all, options) = (Vec::new(), options.clone());
        self.each(planned, progress, |planned, target, photo| match planner.add(&photo) {
            Ok(copy) => {
                let sidecars = copy.sidecars.iter().map(|(_, to)| to);
                [&copy.target].into_iter().chain(sidecars).for_each(|file| planned.will_write(&target.path, file));
                copy.empty_variables
                    .iter()
                    .for_each(|names| planned.warn(&target.path, tr!("desk-empty-variables", names = names)));
                planned.check(
                    self.profile.as_deref(),
                    &target.path,
                    &options.omission.apply(&photo.metadata),
                    &file_name(&copy.target),
                );
                all.push(copy);
            }
            Err(error) => planned.refuse(&target.path, error),
        });
        Ok(Box::new(move |running, overwrite| {
            let made = running.progress.on_every_core(all.len(), |at| all[at].make(&options, overwrite));
            let summary = tr!("copy-made", count = made.iter().flatten().count());
            let mut report = Report { summary, left: all.len() - made.len(), ..Report::default() };
            for (copy, result) in all.iter().zip(made) {
                match result {
                    Ok(notes) => report.notes.extend(notes.iter().map(|note| (copy.source.clone(), note.to_string()))),
                    Err(copies::CopyError::Output(error @ OutputError::Exists(_))) => {
                        report.notes.push((copy.source.clone(), error.to_string()))
                    }
                    Err(error) => report.failures.push((copy.source.clone(), error.to_string())),
                }
            }
            report
        }))
    }

    fn table(
        &self,
        form: &table::Form,
        name: &str,
        planned: &mut Planned,
        progress: &Progress,
    ) -> Result<Writer, String> {
        let is_table = ["csv", "tsv", "txt"].iter().any(|end| name.to_lowercase().ends_with(&format!(".{end}")));
        let file = self.folder.join(output::safe_name(&if is_table { name.to_owned() } else { format!("{name}.csv") }));
        let mut export = table::Export::new(form.clone());
        planned.will_write(Path::new(""), &file);
        self.each(planned, progress, |planned, target, photo| {
            let delivered = export.add(&target.path, &photo.metadata);
            planned.check(self.profile.as_deref(), &target.path, delivered, &file_name(&target.path));
        });
        let (finished, count) = (export.finish(&file_name(&file)).map_err(|error| error.to_string())?, export.count());
        finished.notes.iter().for_each(|note| planned.warn(Path::new(""), note));
        if let [headers, rows @ ..] = &export.rows()[..] {
            planned.messages.extend(rows.iter().map(|row| {
                let cells = headers.iter().zip(row).skip(1).filter(|(_, cell)| !cell.is_empty());
                let cells: Vec<String> = cells.take(12).map(|(header, cell)| format!("{header}: {cell}")).collect();
                Message::new(&row[0], None, cells.join("  ·  ").replace('\n', " "))
            }));
        }
        Ok(Box::new(move |_, overwrite| match output::write(&file, overwrite, |out| out.write_all(&finished.bytes)) {
            Ok(()) => Report {
                summary: tr!("table-written", count = count, path = file.display().to_string()),
                ..Report::default()
            },
            Err(error) => Report {
                summary: tr!("news-wrote", count = 0),
                failures: vec![(file, error.to_string())],
                ..Report::default()
            },
        }))
    }

    fn news(&self, options: &news::Options, planned: &mut Planned, progress: &Progress) -> Result<Writer, String> {
        options.check().map_err(|error| error.to_string())?;
        let (sender, mut pictures) = (Sender::load(&self.home).map_err(|error| error.to_string())?, Vec::new());
        let mut problems: HashMap<PathBuf, Vec<Message>> = HashMap::new();
        self.each(planned, progress, |planned, target, photo| {
            let known = locked(&self.measured).get(&target.path).cloned();
            match known.map_or_else(|| Outgoing::read(&target.path), Ok) {
                Ok(picture) => {
                    locked(&self.measured).insert(target.path.clone(), picture.clone());
                    pictures.push(picture);
                    let before = planned.messages.len();
                    planned.check(self.profile.as_deref(), &target.path, &photo.metadata, &file_name(&target.path));
                    problems.insert(target.path.clone(), planned.messages.split_off(before));
                }
                Err(error) => planned.refuse(&target.path, error.cause),
            }
        });
        let plan =
            news::Plan::new(pictures, &self.folder, options.clone(), sender).map_err(|error| error.to_string())?;
        plan.notes.iter().for_each(|note| planned.warn(Path::new(""), note));
        plan.refused.iter().for_each(|error| planned.refuse(Path::new(""), error));
        let mut files: Vec<Vec<&PathBuf>> = vec![Vec::new(); plan.pictures.len()];
        for (file, content) in &plan.files {
            match content {
                Content::Item(at) | Content::Copy(at) => files[*at].push(file),
                Content::Package | Content::Message => planned.will_write(Path::new(""), file),
            }
        }
        for (picture, files) in plan.pictures.iter().zip(files) {
            files.into_iter().for_each(|file| planned.will_write(&picture.path, file));
            picture.notes.iter().for_each(|note| planned.warn(&picture.path, note));
            planned.messages.extend(problems.remove(&picture.path).unwrap_or_default());
        }
        let (home, folder) = (self.home.clone(), self.folder.clone());
        Ok(Box::new(move |running, overwrite| {
            let (mut report, mut written) = (Report { left: plan.files.len(), ..Report::default() }, 0);
            let outcome = plan.carry_out(&home, overwrite, |file, result| {
                report.left -= 1;
                written += usize::from(result.is_ok());
                // The preview has said that these are left as they are.
                let was_there = matches!(result, Err(news::NewsError::Output(OutputError::Exists(_))));
                let list = if was_there { &mut report.notes } else { &mut report.failures };
                list.extend(result.err().map(|error| (file.to_owned(), error.to_string())));
                if running.progress.step() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            report.failures.extend(outcome.err().map(|error| (folder, error.to_string())));
            Report { summary: tr!("news-wrote", count = written), ..report }
        }))
    }
}
