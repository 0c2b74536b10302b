//! `cutline apply` and `cutline replace`.

use std::sync::Arc;

use super::args::{Apply, Replace};
use super::error::CommandError;
use super::pictures::Pictures;
use super::{Exit, report, running};
use crate::editing::codes::Codes;
use crate::editing::replace::Search;
use crate::editing::templates;
use crate::editing::variables::Sequence;
use crate::i18n::tr;
use crate::jobs::{Job, edits};
use crate::metadata::FieldPath;

pub fn apply(options: &Apply) -> Result<Exit, CommandError> {
    let settings = running::settings();
    let environment = running::environment(&settings);
    let named = templates::find(&settings.captioning.templates_folder(&environment.home), &options.template)?;
    let template = if options.append { named.template.appending() } else { named.template };
    let (codes, warnings) = Codes::load(&options.codes, options.delimiter)?;
    for warning in warnings {
        report(warning);
    }
    // A mistyped number is a wrong call, even if the template has no use for it.
    Sequence::parse(&options.sequence)?;
    let operation = edits::ApplyTemplate::expanding(template, Arc::new(codes), &options.sequence);
    let pictures = Pictures::gather(&options.files);
    let mut job = Job::new(tr!("journal-apply", name = named.name), operation, pictures.targets_numbered_by_shot());
    job.permissions = options.writing.permissions();
    Ok(running::run(&job, &environment, options.writing.dry_run)?.max(pictures.exit))
}

pub fn replace(options: &Replace) -> Result<Exit, CommandError> {
    let search = Search {
        find: options.find.clone(),
        new: options.new.clone(),
        ignore_case: options.ignore_case,
        whole_words: options.whole_words,
        is_regex: options.regex,
        fields: options.fields.iter().map(|name| FieldPath::parse_property(name)).collect::<Result<_, _>>()?,
    };
    let title = tr!("journal-replace", find = &options.find, new = &options.new);
    let pictures = Pictures::gather(&options.files);
    let job = Job::new(title, edits::Replace(search), pictures.targets());
    Ok(running::save(job, &options.writing)?.max(pictures.exit))
}
