//! `cutline check`.

use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::{Value as Json, json};

use super::args::Files;
use super::error::CommandError;
use super::pictures::Pictures;
use super::reading::read_each;
use super::{Exit, listing, report};
use crate::editing::profile::{self, ProfileProblem};
use crate::i18n::tr;
use crate::library::{Target, file_name};
use crate::metadata::Severity;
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

pub fn run(options: &Check) -> Result<Exit, CommandError> {
    let home = AppDirs::locate();
    let profile = profile::find(&home, &options.profile, &super::vocab::load(&VocabularyStore(home.clone())))?;
    let mut entries = Vec::new();
    let mut text = String::new();
    let mut worst_problems = Vec::new();
    let check = |target: &Target| {
        let photo = target.open()?;
        Ok((profile.check(&photo.metadata, &file_name(&target.path)), photo.warnings))
    };
    let exit = read_each(&Pictures::gather_with_repeats(&options.files), check, |Target { path, .. }, result| {
        let (problems, warnings) = match result {
            Ok(found) => found,
            Err(error) => return entries.push(json!({"file": path.to_string_lossy(), "error": error.to_string()})),
        };
        for warning in warnings {
            super::warn(warning, path);
        }
        worst_problems.push(problems.iter().map(|problem| problem.severity).max());
        if options.json {
            let problems: Json = problems.iter().map(finding_json).collect();
            entries.push(json!({"file": path.to_string_lossy(), "problems": problems}));
        } else if !problems.is_empty() {
            text += &format!("{}\n{}", path.display(), problems.iter().map(finding_line).collect::<String>());
        }
    });
    let text = if options.json { format!("{:#}\n", Json::from(entries)) } else { listing::escape_controls(&text) };
    if super::output_failed(io::stdout().write_all(text.as_bytes())) {
        return Ok(Exit::Failed);
    }
    let [passed, warned, failed] = [None, Some(Severity::Warning), Some(Severity::Error)]
        .map(|severity| worst_problems.iter().filter(|found| **found == severity).count());
    report(tr!("check-summary", profile = &profile.title, passed = passed, warned = warned, failed = failed));
    Ok(if failed > 0 { Exit::Failed } else { exit })
}
