//! A news file's part of the Import dialog: which item goes on which pictures, and the files that items can become.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{Context, Ui};

use super::Message;
use super::import::{Matched, named_files, plan_of};
use crate::exchange::news::{Kind, NewsFile, NewsWarning};
use crate::i18n::tr;
use crate::metadata::Severity;
use crate::photo::journal::Journal;
use crate::photo::{self, Photo, SaveOptions};
use crate::ui::desk::DeskAction;
use crate::ui::dispatch::Action;
use crate::ui::look::widgets::{self, DropDown};
use crate::ui::state::batches::{Job, Report};
use crate::ui::state::listing::Files;
use crate::ui::state::task::Task;
use crate::ui::views::ViewContext;

pub struct NewsImport {
    file: Arc<NewsFile>,
    /// The item to put on the selected pictures. With none, each item goes on the picture that it names.
    chosen: Option<usize>,
}

/// The pictures inside an IIM file, each with its record 2 put on it.
fn extract(file: &NewsFile, folder: &Path, journal: &Journal, options: SaveOptions) -> Report {
    let one = |at: usize| {
        let picture = file
            .picture_in(at, folder)
            .and_then(|new| new.write().map(|()| new.path))
            .map_err(|error| error.to_string())?;
        let saved = Photo::open(&picture).and_then(|photo| {
            photo::update_recorded(&picture, &file.edit(at, &photo.metadata), options, Some(journal))
        });
        saved.map(drop).map_err(|error| error.to_string())
    };
    report_on(file, file.captions().into_iter().map(one).collect())
}

fn report_on(file: &NewsFile, results: Vec<Result<(), String>>) -> Report {
    let summary = tr!("news-wrote", count = results.iter().flatten().count());
    Report {
        summary,
        failures: results.into_iter().filter_map(|result| Some((file.path.clone(), result.err()?))).collect(),
        ..Report::default()
    }
}

impl NewsImport {
    pub fn new(file: NewsFile) -> Self {
        let names_pictures = file.items.iter().any(|item| item.kind == Kind::Picture);
        let chosen = file.items.iter().position(|item| item.kind != Kind::Package).filter(|_| !names_pictures);
        Self { file: Arc::new(file), chosen }
    }

    fn item_label(&self, at: usize) -> String {
        let item = &self.file.items[at];
        format!(
            "{}. {}: {}",
            at + 1,
            item.kind.label(),
            item.title().chars().take(70).collect::<String>().replace('\n', " ")
        )
    }

    /// Returns whether the choice of item was changed.
    pub fn options(&mut self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) -> bool {
        let (before, file) = (self.chosen, Arc::clone(&self.file));
        let usable: Vec<usize> = (0..file.items.len()).filter(|at| file.items[*at].kind != Kind::Package).collect();
        ui.weak(tr!("import-news", format = file.format.name(), count = file.items.len()));
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            ui.radio_value(&mut self.chosen, None, tr!("import-by-name"));
            let words = tr!("import-on-selection", count = context.library.order.selected_count());
            if ui.radio(self.chosen.is_some(), words).clicked() {
                self.chosen = self.chosen.or(usable.first().copied());
            }
            if let Some(shown) = self.chosen {
                let combo =
                    widgets::combo("item", self.item_label(shown)).width(380.0).truncate().drop_down(ui, |ui| {
                        ui.spacing_mut().item_spacing.y = 0.0;
                        for at in usable.iter().copied() {
                            let label = self.item_label(at);
                            ui.selectable_value(&mut self.chosen, Some(at), label);
                        }
                        widgets::scroll_to_focus(ui);
                    });
                combo.response.accessible_name(tr!("import-item"));
            }
            self.file_buttons(ui, context, actions);
        });
        self.chosen != before
    }

    fn file_buttons(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let (file, templates) = (Arc::clone(&self.file), context.templates_and_codes.templates_folder.clone());
        let assignments = file.items.iter().filter(|item| item.kind == Kind::Assignment).count();
        let folder = context.library.listing.as_ref().map(|listing| listing.folder.clone());
        let folder = folder.filter(|folder| file.captions().into_iter().any(|at| file.picture_in(at, folder).is_ok()));
        let title = tr!("table-journal", name = crate::ui::views::file_name(&file.path));
        let run: Box<dyn FnOnce(&_) -> Report + Send> = match folder {
            Some(folder) if ui.button(tr!("import-extract")).clicked() => {
                let (journal, options) =
                    (Journal::new(&context.home.journal(), title.clone(), None), context.settings.save_options());
                Box::new(move |_| extract(&file, &folder, &journal, options))
            }
            _ if assignments > 0
                && widgets::primary_button(ui, &tr!("import-templates", count = assignments)).clicked() =>
            {
                Box::new(move |_| {
                    let all = file.templates_in(&templates);
                    let report = report_on(
                        &file,
                        all.iter().map(|(_, new)| new.write().map_err(|error| error.to_string())).collect(),
                    );
                    match &all[..] {
                        [(_, only)] if report.failures.is_empty() => {
                            let name = only.path.file_stem().unwrap_or_default().to_string_lossy();
                            Report { summary: tr!("template-saved", name = name), ..report }
                        }
                        _ => report,
                    }
                })
            }
            _ => return,
        };
        actions.push(Action::Desk(DeskAction::Run(Job { title, total: 1, run })));
        ui.close();
    }

    pub fn start_matching(&self, ctx: &Context, files: Arc<Files>, selected: Vec<PathBuf>) -> Task<Matched> {
        let (file, chosen) = (Arc::clone(&self.file), self.chosen);
        Task::start(ctx, move |_| {
            let (mut words, mut seen) = (Vec::new(), std::collections::HashSet::new());
            let matched = match chosen {
                Some(at) => selected.into_iter().map(|picture| (picture, at)).collect(),
                None => {
                    let matches = file.match_to(&file.captions(), &named_files(&files));
                    words.extend(matches.unmatched.iter().map(|(at, why)| why.explanation(&file.items[*at])));
                    matches.pictures
                }
            };
            let items = file.items.iter().enumerate().filter(|(at, _)| chosen.is_none_or(|chosen| chosen == *at));
            let warning = |about: &str, words| Message::new(about, Some(Severity::Warning), words);
            let mut messages: Vec<Message> = words.into_iter().map(|words| warning("", words)).collect();
            for (_, item) in items {
                for note in &item.notes {
                    // It matters which pictures may not be published. Other notes are said once for the file.
                    let is_own = matches!(note, NewsWarning::Status(_) | NewsWarning::OpenEmbargo);
                    let about = item.files.first().map_or(item.title(), String::as_str);
                    let about = if is_own { about } else { "" };
                    messages.extend(seen.insert((about, note.to_string())).then(|| warning(about, note.to_string())));
                }
            }
            let plan = plan_of(&file.path.clone(), &files, matched, move |at, old| file.edit(*at, old));
            Matched { plan: Ok(plan), messages, ambiguous_date: None }
        })
    }
}
