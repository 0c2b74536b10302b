//! `cutline check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde_json::{Value as Json, json};

use super::args::Files;
use super::batch::Batch;
use super::{Exit, listing, report};
use crate::editing::profile::{self, Profile, ProfileError, ProfileProblem};
use crate::i18n::tr;
use crate::metadata::Severity;
use crate::photo::Photo;
use crate::store::AppDirs;
use crate::vocab::VocabularyStore;

#[derive(clap::Args)]
pub struct Check {
    #[arg(long, value_name = "NAME", help = tr!("help-check-profile"))]
    profile: PathBuf,
    #[command(flatten)]
    files: Files,
    #[arg(long, help = tr!("help-check-json"))]
    json: bool,
}

pub fn load(name_or_file: &Path) -> Result<Profile, ProfileError> {
    let home = AppDirs::locate();
    profile::find(&home, name_or_file, &super::vocab::load(&VocabularyStore(home.clone())))
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().display().to_string()
}

/// For an export, which goes ahead whatever the profile finds.
pub fn warn(profile: &Profile, problems: &[ProfileProblem], path: &Path) {
    problems.iter().for_each(|problem| super::warn(format!("{}: {problem}", profile.title), path));
}

fn finding_json(problem: &ProfileProblem) -> Json {
    json!({
        "property": problem.path.as_ref().map_or("file", |path| path.root.name),
        "path": problem.path.as_ref().map_or_else(|| "file".to_owned(), ToString::to_string),
        "severity": if problem.severity == Severity::Error { "error" } else { "warning" },
        "message": problem.message(),
    })
}

fn finding_line(problem: &ProfileProblem) -> String {
    let line = match problem.severity {
        Severity::Error => tr!("check-error", problem = problem.to_string()),
        Severity::Warning => tr!("check-warning", problem = problem.to_string()),
    };
    format!("  {line}\n")
}

pub fn run(options: &Check) -> Exit {
    let Ok(profile) = load(&options.profile).map_err(report) else { return Exit::WrongCall };
    let mut batch = Batch::gather(&options.files);
    let (mut entries, mut text, mut worst) = (Vec::new(), String::new(), Vec::new());
    batch.each(
        |path| Photo::open(path).map(|photo| (profile.check(&photo.metadata, &file_name(path)), photo.warnings)),
        |path, result| match result {
            Err(error) => entries.push(json!({"file": path.to_string_lossy(), "error": error.to_string()})),
            Ok((problems, warnings)) => {
                warnings.iter().for_each(|warning| super::warn(warning, path));
                worst.push(problems.iter().map(|problem| problem.severity).max());
                if options.json {
                    let problems: Json = problems.iter().map(finding_json).collect();
                    entries.push(json!({"file": path.to_string_lossy(), "problems": problems}));
                } else if !problems.is_empty() {
                    text += &format!("{}\n{}", path.display(), problems.iter().map(finding_line).collect::<String>());
                }
            }
        },
    );
    let text = if options.json { format!("{:#}\n", Json::from(entries)) } else { listing::escape_controls(&text) };
    if super::output_failed(io::stdout().write_all(text.as_bytes())) {
        return Exit::Failed;
    }
    let [passed, warned, failed] = [None, Some(Severity::Warning), Some(Severity::Error)]
        .map(|severity| worst.iter().filter(|found| **found == severity).count());
    report(tr!("check-summary", profile = &profile.title, passed = passed, warned = warned, failed = failed));
    if failed > 0 { Exit::Failed } else { batch.exit }
}
