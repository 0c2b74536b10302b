//! `cutline vocab`.

use std::io::Write;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use serde_json::{Value as Json, json};

use super::args::Vocab;
use super::listing::escape_controls;
use super::{Exit, report};
use crate::i18n::tr;
use crate::settings::Settings;
use crate::store::{AppDirs, Persistent};
use crate::vocab::download::{Client, Progress};
use crate::vocab::update::Request;
use crate::vocab::{
    ImportSummary, MEDIA_TOPICS, Origin, Query, Reason, VocabError, Vocabularies, Vocabulary, VocabularyStore, keywords,
};

fn print(text: impl std::fmt::Display) {
    writeln!(std::io::stdout(), "{}", escape_controls(&text.to_string())).ok();
}

pub(super) fn load(vocabulary_store: &VocabularyStore) -> Vocabularies {
    let mut errors = Vec::new();
    let vocabularies = vocabulary_store.load(&mut errors);
    errors.into_iter().for_each(report);
    vocabularies
}

/// Reports each outcome as it comes.
fn conclude(outcomes: impl Iterator<Item = Result<ImportSummary, VocabError>>) -> Exit {
    outcomes.fold(Exit::Done, |exit, outcome| match outcome {
        Ok(imported) => {
            for warning in imported.warnings.iter() {
                report(tr!("cli-file-warning", warning = warning));
            }
            imported.results.iter().for_each(print);
            exit
        }
        Err(error) => {
            report(error);
            Exit::Failed
        }
    })
}

pub fn run(command: &Vocab) -> Exit {
    let vocabulary_store = VocabularyStore(AppDirs::locate());
    let language = |chosen: &Option<String>| {
        chosen.clone().unwrap_or_else(|| {
            Settings::load(&vocabulary_store.0).map_err(report).unwrap_or_default().picking.language()
        })
    };
    let with_scheme = |name: &str, work: &dyn Fn(&Vocabularies, &Arc<Vocabulary>) -> Exit| {
        let all = load(&vocabulary_store);
        all.get(name).map(|vocabulary| work(&all, vocabulary)).unwrap_or_else(|| {
            report(Reason::NoSuchScheme.at(name));
            Exit::WrongCall
        })
    };
    match command {
        Vocab::Import { files, dry_run } => conclude(files.iter().map(|file| vocabulary_store.import(file, *dry_run))),
        Vocab::Update { schemes } => update(&vocabulary_store, schemes),
        Vocab::List { json } => list(&load(&vocabulary_store), &language(&None), *json),
        Vocab::Search { scheme, text, lang, retired, limit, json } => with_scheme(scheme, &|all, vocabulary| {
            let query = Query { text, language: &language(lang), with_retired: *retired, pinned: &[], limit: *limit };
            search(all, vocabulary, &query, *json)
        }),
        Vocab::Export { scheme, file, lang } => with_scheme(scheme, &|_, vocabulary| {
            export(&keywords::export(vocabulary, &language(lang)), file.as_deref())
        }),
        Vocab::Remove { scheme } => {
            with_scheme(scheme, &|_, vocabulary| conclude([vocabulary_store.remove(&vocabulary.scheme)].into_iter()))
        }
    }
}

fn update(vocabulary_store: &VocabularyStore, named: &[String]) -> Exit {
    let all = load(vocabulary_store);
    let client = Client::of_this_system();
    let mut wanted: Vec<&str> = named.iter().map(String::as_str).collect();
    if wanted.is_empty() {
        wanted.extend(
            all.all.iter().filter(|one| one.scheme.origin == Origin::Downloaded).map(|one| one.scheme.source.as_str()),
        );
        wanted.sort_unstable();
        wanted.dedup();
        wanted.extend(wanted.is_empty().then_some(MEDIA_TOPICS));
    }
    conclude(wanted.into_iter().map(|what| {
        let request = Request::new(what, &all, &client)?;
        let progress = Progress::default();
        let bar = ProgressBar::new_spinner().with_message(request.url.clone());
        bar.set_style(
            ProgressStyle::with_template("{spinner} {decimal_bytes} {wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner()),
        );
        std::thread::scope(|scope| {
            let download = scope.spawn(|| vocabulary_store.update(&request, &client, &progress));
            while !download.is_finished() {
                bar.set_position(progress.received.load(Ordering::Relaxed));
                std::thread::sleep(Duration::from_millis(40));
            }
            bar.finish_and_clear();
            download.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    }))
}

fn list(all: &Vocabularies, language: &str, as_json: bool) -> Exit {
    let schemes = all.all.iter().map(|one| &one.scheme);
    if as_json {
        let known = |text: &str| Some(text.to_owned()).filter(|text| !text.is_empty());
        let entries = schemes.map(|scheme| json!({
            "scheme": scheme.uri, "name": scheme.name(language), "alias": known(&scheme.alias), "concepts": scheme.concepts.len(),
            "builtIn": scheme.origin == Origin::BuiltIn, "languages": scheme.languages(),
            "source": known(&scheme.source), "date": known(&scheme.day()), "version": known(&scheme.version),
        }));
        print(format_args!("{:#}", entries.collect::<Json>()));
    } else {
        for scheme in schemes {
            print(format_args!("{:22} {:30} {}", scheme.short_name(), scheme.name(language), scheme.description()))
        }
    }
    Exit::Done
}

fn search(all: &Vocabularies, vocabulary: &Vocabulary, query: &Query, as_json: bool) -> Exit {
    let hits = vocabulary.search(query).into_iter().map(|hit| (hit.concept, vocabulary.concept(hit.concept)));
    if as_json {
        let entries = hits.map(|(at, concept)| {
            json!({
                "uri": vocabulary.uri(at), "name": concept.name(query.language), "code": concept.code,
                "qcode": all.aliases.to_qcode(&vocabulary.uri(at)), "path": vocabulary.path_names(at, query.language),
                "definition": concept.definition(query.language), "retired": concept.retired,
            })
        });
        print(format_args!("{:#}", entries.collect::<Json>()));
    } else {
        let lines = hits.map(|(at, concept)| {
            let name = if concept.retired {
                tr!("term-retired", name = concept.name(query.language))
            } else {
                concept.name(query.language).to_owned()
            };
            format!(
                "{:12} {}",
                if concept.is_keyword() { "" } else { &concept.code },
                [vocabulary.path_names(at, query.language), vec![&name]].concat().join(" › ")
            )
        });
        if lines.map(print).count() == 0 {
            report(tr!("picker-nothing"));
        }
    }
    Exit::Done
}

/// An existing file is never replaced.
fn export(text: &str, file: Option<&Path>) -> Exit {
    let written = match file {
        Some(file) => crate::files::create(file, |file| file.write_all(text.as_bytes())),
        None => std::io::stdout().write_all(text.as_bytes()),
    };
    conclude(
        [written
            .map(|()| ImportSummary::default())
            .map_err(|error| Reason::from(error).at(file.unwrap_or(Path::new("-")).display()))]
        .into_iter(),
    )
}
