//! The list of what the active profile finds in the pictures on show, and its line above the forms.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{Align, Label, Layout, Rect, RichText, ScrollArea, Sense, Ui, vec2};
use rayon::prelude::*;

use crate::background::{Progress, Task};
use crate::editing::profile::{Profile, ProfileProblem};
use crate::i18n::tr;
use crate::library::listing::Files;
use crate::library::sort_and_filter::SortAndFilter;
use crate::library::{Overlay, file_name};
use crate::metadata::Severity;
use crate::photo;
use crate::ui::model::action::{Action, FilePurpose, FileRequest};
use crate::ui::model::command::Command;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::palette;
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::message::{LINE, Message};
use crate::ui::widgets::{self, DropDown};

/// Pictures with problems beyond this many are only counted.
const MOST_LISTED: usize = 5000;
const CHUNK: usize = 256;

#[derive(Default)]
struct Found {
    /// By each picture's place in the sheet.
    pictures: BTreeMap<usize, (PathBuf, Result<Vec<ProfileProblem>, photo::Error>)>,
    unlisted: usize,
}

/// What a list was made from.
struct CacheKey {
    profile: Arc<Profile>,
    sort_and_filter: SortAndFilter,
    count: usize,
    changes: u64,
}

#[derive(Default)]
pub struct ProblemList {
    pub is_open: bool,
    found: Option<Found>,
    basis: Option<CacheKey>,
    task: Option<Task<Found>>,
    /// The place of the picture whose lines were last brought into view.
    followed: usize,
    /// The lines that were in view.
    in_view: std::ops::Range<usize>,
}

impl Found {
    fn of(profile: &Profile, files: &Files, ids: &[u32], overlay: &dyn Overlay, progress: &Progress) -> Self {
        let check = |id: &u32| {
            progress.step();
            let photo = files.open(*id as usize)?;
            let drafted = overlay.covers(&photo.path).then(|| overlay.shown(&photo));
            Ok(profile.check(drafted.as_ref().unwrap_or(&photo.metadata), &file_name(&photo.path)))
        };
        let chunks = ids.chunks(CHUNK).take_while(|_| !progress.is_cancelled());
        let results = chunks.flat_map(|chunk| chunk.par_iter().map(check).collect::<Vec<_>>());
        let mut found = Self::default();
        for (place, result) in results.enumerate().filter(|(_, result)| !result.as_ref().is_ok_and(Vec::is_empty)) {
            if found.pictures.len() < MOST_LISTED {
                found.pictures.insert(place, (files.pictures[ids[place] as usize].clone(), result));
            } else {
                found.unlisted += 1;
            }
        }
        found
    }

    fn lines(&self) -> impl Iterator<Item = (&PathBuf, Result<&ProfileProblem, &photo::Error>)> {
        self.pictures.values().flat_map(|(path, found)| {
            found.iter().flatten().map(Ok).chain(found.as_ref().err().map(Err)).map(move |line| (path, line))
        })
    }
}

fn go_to(picture: &std::path::Path, problem: Option<&ProfileProblem>) -> impl Iterator<Item = Action> {
    [Action::ShowPicture(picture.to_owned())]
        .into_iter()
        .chain(problem.and_then(|one| one.path.clone()).map(Action::Focus))
}

fn profile_menu(ui: &mut Ui, context: &ViewContext, chosen: &mut String, actions: &mut Vec<Action>) {
    let shown = match context.checking.profile() {
        Some(profile) => profile.title.clone(),
        None if chosen.is_empty() => tr!("check-no-profile"),
        None => file_name(chosen.as_ref()),
    };
    let combo = widgets::combo("profile", shown).width(170.0).truncate().drop_down(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.selectable_value(chosen, String::new(), tr!("check-no-profile"));
        for (name, title) in &context.checking.profiles.known {
            ui.selectable_value(chosen, name.clone(), title);
        }
        ui.separator();
        if ui.button(tr!("check-file")).clicked() {
            actions.push(Action::Choose(FileRequest::Files(FilePurpose::Profile)));
        }
    });
    combo.response.accessible_name(tr!("check-profile"));
}

/// One line whatever it says, so that the fields do not move while they are typed in.
pub fn profile_line(ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
    let Some((profile, current)) =
        context.checking.profile().zip(context.subject).filter(|(_, shown)| shown.bulk.is_none())
    else {
        return;
    };
    let problems = context.problems(&current.photo);
    let mut fields: Vec<String> = problems.iter().map(ProfileProblem::label).collect();
    fields.dedup();
    let ((icon, colour), words) = match problems.iter().map(|problem| problem.severity).max() {
        Some(worst) => (widgets::severity_mark(ui, worst), format!("{}: {}", profile.title, fields.join(", "))),
        None => ((Icon::Tick, palette(ui).subdued), tr!("check-met", profile = &profile.title)),
    };
    let line = widgets::flat_button(ui, icon, RichText::new(words).small(), colour, widgets::Flat::Row);
    if line.on_hover_text(Command::NextProblem.hint(ui.ctx())).clicked() {
        actions.push(Action::Run(if problems.is_empty() { Command::Check } else { Command::NextProblem }));
    }
}

impl ProblemList {
    /// The problem after the focused field in this picture, or else the first of the next picture that has one.
    pub fn next(
        &self,
        here: &[ProfileProblem],
        focused: Option<&crate::metadata::FieldPath>,
        place: usize,
    ) -> Option<Vec<Action>> {
        let fields = || here.iter().filter_map(|problem| problem.path.as_ref());
        let later = fields().find(|field| focused.is_none_or(|focused| field.root > focused.root));
        let listed = self.found.as_ref().filter(|_| self.is_open).map(|found| &found.pictures);
        let other = listed.and_then(|pictures| pictures.range(place + 1..).chain(pictures.range(..place)).next());
        match (later, other) {
            (None, Some((_, (path, found)))) => {
                Some(go_to(path, found.iter().flatten().find(|one| one.path.is_some())).collect())
            }
            _ => later.or(fields().next()).map(|field| vec![Action::Focus(field.clone())]),
        }
    }

    fn refresh(&mut self, context: &ViewContext, profile: &Arc<Profile>) {
        let library = &context.library;
        let has_same_pictures = self.basis.as_ref().is_some_and(|basis| {
            Arc::ptr_eq(&basis.profile, profile)
                && (&basis.sort_and_filter, basis.count) == (library.sort_and_filter(), library.count())
        });
        let is_idle = self.task.is_none() && !context.jobs.is_busy();
        let is_outdated = is_idle && self.basis.as_ref().is_some_and(|basis| basis.changes != library.changes);
        if (!has_same_pictures || is_outdated) && library.unarranged().is_none() {
            let sort_and_filter = library.sort_and_filter().clone();
            let profile = Arc::clone(profile);
            self.basis = Some(CacheKey {
                profile: Arc::clone(&profile),
                sort_and_filter,
                count: library.count(),
                changes: library.changes,
            });
            self.found.take_if(|_| !has_same_pictures);
            let files = library.files();
            let ids = library.order.ids().to_vec();
            let overlay = context.drafts.overlay();
            self.task = Some(Task::start(&context.waker, move |progress| {
                Found::of(&profile, &files, &ids, &*overlay, progress)
            }));
        }
        self.found = Task::finished(&mut self.task).or(self.found.take());
        // The current picture's lines follow the typing.
        if let Some((found, current)) =
            self.found.as_mut().zip(context.current).filter(|(found, _)| found.unlisted == 0)
        {
            match &*context.problems(&current.photo) {
                [] => drop(found.pictures.remove(&library.index())),
                problems => {
                    drop(found.pictures.insert(library.index(), (current.photo.path.clone(), Ok(problems.to_vec()))))
                }
            }
        }
    }

    fn summary(&self, ui: &Ui, context: &ViewContext) -> String {
        match (&context.checking.profiles.active, &self.found, &self.task) {
            (None, ..) => tr!("check-begin"),
            (Some(Err(_)), ..) | (_, None, None) => String::new(),
            (_, Some(found), _) => {
                tr!("check-count", count = found.pictures.len() + found.unlisted, all = context.library.count())
            }
            (_, None, Some(task)) => {
                widgets::repaint_for_progress(ui.ctx());
                tr!("status-reading", number = task.progress().done(), count = context.library.count())
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, chosen: &mut String, actions: &mut Vec<Action>) {
        ui.take_available_space();
        match context.checking.profile() {
            Some(profile) => self.refresh(context, profile),
            None => (self.found, self.basis, self.task) = (None, None, None),
        }
        ui.horizontal(|ui| {
            profile_menu(ui, context, chosen, actions);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.is_open &= !widgets::icon_button(ui, Icon::Close, &tr!("check-close")).clicked();
                context.command_button(ui, Command::NextProblem, actions);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(Label::new(self.summary(ui, context)).truncate())
                });
            });
        });
        if let Some(Err(error)) = &context.checking.profiles.active {
            widgets::note(ui, Icon::Error, palette(ui).error, &error.to_string());
        }
        let Some(found) = &self.found else { return };
        ui.spacing_mut().item_spacing.y = 0.0;
        let place = context.library.index();
        let mut area = ScrollArea::vertical().auto_shrink(false);
        if std::mem::replace(&mut self.followed, place) != place {
            let first = found.lines().position(|(path, _)| Some(&**path) == context.library.current_path());
            if let Some(line) = first.filter(|line| *line < self.in_view.start || line + 3 > self.in_view.end) {
                area = area.vertical_scroll_offset(line as f32 * LINE);
            }
        }
        area.show_rows(ui, LINE, found.lines().count(), |ui, rows| {
            self.in_view = rows.clone();
            ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
            let mut above = None;
            for (path, line) in found.lines().skip(rows.start).take(rows.len()) {
                let message = match line {
                    Ok(problem) => Message::new(file_name(path), Some(problem.severity), problem),
                    Err(error) => Message::new(file_name(path), Some(Severity::Error), &error.cause),
                };
                if Some(&**path) == context.library.current_path() {
                    let row = Rect::from_min_size(ui.cursor().min, vec2(ui.available_width(), LINE));
                    ui.painter().rect_filled(row, 0, palette(ui).input);
                }
                if message.show(ui, above.replace(path) != Some(path), Sense::CLICK).clicked() {
                    actions.extend(go_to(path, line.ok()));
                }
            }
        });
    }
}
