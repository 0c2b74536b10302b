//! Edits that must wait for their pictures to be read. They are made in the order in which they were asked for.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::Context;

use super::Mark;
use super::batch::{BatchDialog, Source};
use crate::editing::batch;
use crate::editing::sort_and_filter::Marks;
use crate::editing::template::Template;
use crate::editing::templates::Named;
use crate::editing::variables::{self, Sequence};
use crate::i18n::tr;
use crate::metadata::{Edit, FieldPath};
use crate::photo::Photo;
use crate::standard::Prop;
use crate::ui::app::App;
use crate::ui::state::batches::{Plan, Target};

/// Up to this many pictures, a mark is a draft on each. For more it is a batch.
const MOST_DRAFTS: usize = 500;

pub enum Deferred {
    Mark(Mark),
    Stamp(Named),
    Expand(FieldPath),
    /// From the one picture that it waits for, to these.
    FillDown(Prop, Arc<Vec<Target>>),
    Travel {
        redo: bool,
    },
}

#[derive(Default)]
pub struct DeferredEdits {
    waiting: VecDeque<(Vec<PathBuf>, Deferred)>,
    /// What Copy metadata took.
    pub copied: Option<Template>,
}

impl DeferredEdits {
    pub fn awaited(&self) -> &[PathBuf] {
        self.waiting.front().map_or(&[], |(pictures, _)| pictures)
    }
}

impl App {
    pub fn defer(&mut self, pictures: Vec<PathBuf>, what: Deferred) {
        self.deferred_edits.waiting.push_back((pictures, what));
    }

    /// Typing waits for these, so that it comes after them.
    pub fn is_desk_waiting(&self) -> bool {
        let is_soon_counted =
            self.library.order.selected_count() <= MOST_DRAFTS && self.group.is_counting(&self.library);
        is_soon_counted || !self.deferred_edits.waiting.is_empty()
    }

    pub fn mark(&mut self, ctx: &Context, mark: Mark) {
        if self.library.order.selected_count() <= MOST_DRAFTS {
            return self.defer(self.library.selected(), Deferred::Mark(mark));
        }
        let all_have_it =
            self.group.shared().is_some_and(|shared| mark.is_on(Marks::of(|property| shared.get(property))));
        let plan = self.plan_for_selection(mark.label(), batch::editing(mark.edit(all_have_it)));
        self.preview(ctx, BatchDialog::new(Source::Plan(plan)));
    }

    pub fn run_deferred_edits(&mut self, ctx: &Context) {
        loop {
            let picture = self.deferred_edits.awaited().first().map(PathBuf::as_path).or(self.library.current_path());
            self.templates_and_codes.sync_camera(picture);
            let (library, templates_and_codes) = (&self.library, &self.templates_and_codes);
            let is_ready = |(pictures, what): &mut (Vec<PathBuf>, Deferred)| {
                let needs_camera = matches!(what, Deferred::Stamp(_) | Deferred::Expand(_));
                pictures.iter().all(|path| {
                    library.is_up_to_date(path) && (!needs_camera || templates_and_codes.knows_camera_of(path))
                })
            };
            let Some((pictures, what)) = self.deferred_edits.waiting.pop_front_if(is_ready) else { return };
            let unread = pictures.iter().filter_map(|path| self.library.opened(path)?.as_ref().err());
            unread.take(3).for_each(|error| self.notices.error(error));
            let photos: Vec<Arc<Photo>> =
                pictures.iter().filter_map(|path| self.library.photo(path).cloned()).collect();
            match (what, photos.first()) {
                (Deferred::Travel { redo }, _) => self.travel_together(&pictures, redo),
                (_, None) => {}
                (Deferred::Mark(mark), _) => {
                    let has_it =
                        |photo: &Arc<Photo>| mark.is_on(Marks::of(|property| self.drafts.shown_value(photo, property)));
                    let edit = mark.edit(photos.iter().all(has_it));
                    self.drafts.apply_to_all(&photos, &edit);
                }
                (Deferred::Stamp(named), Some(photo)) => self.stamp(photo, &named),
                (Deferred::Expand(field), Some(photo)) => self.expand(photo, field),
                (Deferred::FillDown(property, targets), Some(photo)) => {
                    let mut edit = Edit::new();
                    edit.put(property, self.drafts.shown_value(photo, property).cloned());
                    let (title, work) = (tr!("journal-fill-down", field = property.label()), batch::editing(edit));
                    self.preview(ctx, BatchDialog::new(Source::Plan(Plan { title, targets, work, undoes: None })));
                }
            }
            self.refresh_current();
            ctx.request_repaint();
        }
    }

    /// On one picture a template is a draft like any other edit: the form is its preview.
    fn stamp(&mut self, photo: &Photo, named: &Named) {
        if let Err(error) = named.template.check() {
            return self.notices.error(format!("{error} — {}", named.name));
        }
        let shown = self.drafts.shown(photo);
        let variables = self.templates_and_codes.variables(photo, &shown, &self.settings.captioning.sequence);
        let intent = named.template.intent(&variables, &self.templates_and_codes.rosters.codes);
        self.drafts.apply(photo, &intent.edit, None);
        self.notices.flash([vec![tr!("template-applied", name = &named.name)], intent.notes].concat().join("  ·  "));
        self.inspector.form.carry_over();
        if named.template.uses_sequence() {
            self.advance_sequence();
        }
    }

    fn expand(&mut self, photo: &Photo, field: FieldPath) {
        let shown = self.drafts.shown(photo);
        let Some(old) = shown.at(&field) else { return self.notices.flash(tr!("variables-none")) };
        if let Err(error) = old.texts().into_iter().try_for_each(variables::check) {
            return self.notices.flash(error.to_string());
        }
        let variables = self.templates_and_codes.variables(photo, &shown, &self.settings.captioning.sequence);
        let new =
            old.map_texts(&|text| self.templates_and_codes.rosters.codes.expand(text, |text| variables.expand(text)));
        if new == *old {
            return self.notices.flash(tr!("variables-none"));
        }
        let mut edit = Edit::new();
        edit.put(field.clone(), Some(new));
        self.drafts.apply(photo, &edit, None);
        self.inspector.form.focus(field);
        if old.texts().into_iter().any(variables::has_sequence) {
            self.advance_sequence();
        }
    }

    fn advance_sequence(&mut self) {
        let sequence = &mut self.settings.captioning.sequence;
        Sequence::parse(sequence).into_iter().for_each(|parsed| *sequence = parsed.nth(1));
    }
}
