//! `cutline check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde_json::{Value as Json, json};

use super::args::Files;
use super::batch::Batch;
use super::{Exit, listing, report};
use crate::desk::profile::{self, Finding, Profile, ProfileError};
use crate::i18n::tr;
use crate::metadata::Severity;
use crate::photo::Photo;
use crate::store::Home;
use crate::vocab::Shelf;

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
    let home = Home::locate();
    profile::find(&home, name_or_file, &super::vocab::load(&Shelf(home.clone())))
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().display().to_string()
}

/// For an export, which goes ahead whatever the profile finds.
pub fn warn(profile: &Profile, findings: &[Finding], path: &Path) {
    findings.iter().for_each(|finding| super::warn(format!("{}: {finding}", profile.title), path));
}

fn finding_json(finding: &Finding) -> Json {
    json!({
        "property": finding.path.as_ref().map_or("file", |path| path.root.name),
        "path": finding.path.as_ref().map_or_else(|| "file".to_owned(), ToString::to_string),
        "severity": if finding.severity == Severity::Error { "error" } else { "warning" },
        "message": finding.message(),
    })
}

fn finding_line(finding: &Finding) -> String {
    let line = match finding.severity {
        Severity::Error => tr!("check-error", finding = finding.to_string()),
        Severity::Warning => tr!("check-warning", finding = finding.to_string()),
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
            Ok((findings, warnings)) => {
                warnings.iter().for_each(|warning| super::warn(warning, path));
                worst.push(findings.iter().map(|finding| finding.severity).max());
                if options.json {
                    let problems: Json = findings.iter().map(finding_json).collect();
                    entries.push(json!({"file": path.to_string_lossy(), "problems": problems}));
                } else if !findings.is_empty() {
                    text += &format!("{}\n{}", path.display(), findings.iter().map(finding_line).collect::<String>());
                }
            }
        },
    );
    let text = if options.json { format!("{:#}\n", Json::from(entries)) } else { listing::harmless(&text) };
    if super::output_failed(io::stdout().write_all(text.as_bytes())) {
        return Exit::Failed;
    }
    let [passed, warned, failed] = [None, Some(Severity::Warning), Some(Severity::Error)]
        .map(|severity| worst.iter().filter(|found| **found == severity).count());
    report(tr!("check-summary", profile = &profile.title, passed = passed, warned = warned, failed = failed));
    if failed > 0 { Exit::Failed } else { batch.exit }
}
