//! Takes in what the other threads have finished, and gives them what is to be written.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use eframe::egui::{Context, Event};

use super::App;
use crate::i18n::{Language, tr};
use crate::library::Opening;
use crate::ui::features::editing::template_files;
use crate::ui::features::saving;
use crate::ui::model::Model;
use crate::ui::model::keymap::Keymap;
use crate::ui::theme;

/// A picture that is still arriving is tried again this often.
const ARRIVAL_INTERVAL: Duration = Duration::from_secs(1);

impl App {
    pub(super) fn collect(&mut self, ctx: &Context) {
        self.collect_folder(ctx);
        self.model.images.collect();
        saving::collect(&mut self.model);
        template_files::collect(&mut self.model);
        self.retry_arrivals(ctx);
        self.collect_vocabularies();
        if let Some((misspelling, suggestions)) = self.model.speller.collect() {
            self.inspector.form.offer_spellings(misspelling, suggestions);
        }
        if let Some(panicked) = self.model.waker.take_panic() {
            self.model.notices.error(panicked);
        }
        self.model.requests.extend(self.file_chooser.take_answer());
        self.run_requests(ctx);
        self.keep_on_disk(ctx);
    }

    fn collect_folder(&mut self, ctx: &Context) {
        let opening = self.model.library.take_opened(&self.model.drafts.overlay());
        match opening {
            Some(Opening::NewFolder) => self.folder_opened(),
            Some(Opening::Reloaded) => self.sheet.scroll_to_current_soon(),
            Some(Opening::Failed(error)) => match error.path().filter(|path| self.model.drafts.get(path).is_some()) {
                // This is where the text of a draft whose picture is gone can be seen and given up.
                Some(picture) => {
                    self.model.saving.failures.insert(picture.to_owned(), error);
                }
                None => self.model.notices.error(error),
            },
            None => {}
        }
        self.take_outside_changes();
        let is_typing = self.inspector.form.has_focus();
        self.reordering(|app| {
            if app.model.library.take_arranged(is_typing) {
                app.sheet.scroll_to_current_soon();
            }
        });
        let Model { library, drafts, saving, .. } = &mut self.model;
        for (photo, identity) in library.take_read(|picture| saving.is_saving(picture)) {
            drafts.picture_read(&photo, identity);
        }
        if ctx.input(|input| input.events.contains(&Event::WindowFocused(true))) {
            library.read_current_again();
            self.model.carets.read_again();
        }
    }

    /// Nothing that happens here moves the user: the current picture, the order and the focus stay.
    fn take_outside_changes(&mut self) {
        let model = &mut self.model;
        let changes = model.library.take_changes(&model.drafts.overlay());
        if let Some(reached) = changes.reached {
            model.notices.about_folder(reached.err().map(|error| tr!("folder-unreachable", error = error.to_string())));
        }
        for (from, to) in &changes.renamed {
            model.drafts.rename(from, to);
            model.saving.rename(from, to);
            model.stray_text.rename(from, to);
        }
        // Our own saves leave the pixels as they are, and have been noted already.
        let by_others: Vec<PathBuf> =
            changes.changed.into_iter().filter(|path| !model.saving.take_own_change(path)).collect();
        for path in &by_others {
            model.images.decode_again(path);
        }
        if !by_others.is_empty() {
            model.library.add_new_matches(&model.drafts.overlay());
        }
        model.change_log.add(by_others);
        if model.library.index() + 1 < model.library.count() {
            model.notices.end_of_list = None;
        }
    }

    fn retry_arrivals(&mut self, ctx: &Context) {
        let Model { library, saving, jobs, .. } = &mut self.model;
        if self.arrivals_tried.elapsed() >= ARRIVAL_INTERVAL {
            self.arrivals_tried = Instant::now();
            library.read_arriving_again();
            saving.retry_arriving(library);
            jobs.retry_arriving();
        }
        if saving.waiting_for_arrival() + jobs.waiting_for_arrival() > 0 || library.has_arriving() {
            ctx.request_repaint_after(ARRIVAL_INTERVAL);
        }
    }

    /// What can wait is begun only once the first picture is on show.
    fn collect_vocabularies(&mut self) {
        let model = &mut self.model;
        let is_decoded = |path| model.images.best(path).is_some() || model.images.error(path).is_some();
        let shows_picture = model.library.current_path().is_some_and(is_decoded);
        if shows_picture {
            model.library.begin_indexing();
        }
        if shows_picture || self.dialogs.is_open() || model.bulk_editor.subject.is_some() {
            model.vocabularies.load();
            model.speller.begin(&model.home);
        }
        if model.vocabularies.collect() && !self.dialogs.shows_vocabulary_report() {
            let report = std::mem::take(&mut model.vocabularies.report);
            for error in report.errors {
                model.notices.error(error);
            }
            for result in report.done.results {
                model.notices.flash(result);
            }
        }
        let profile = &model.settings.delivery.profile;
        if self.problems.is_open || !profile.is_empty() || model.checking.profile().is_some() {
            model.checking.sync(&model.waker, &model.home, profile, &model.vocabularies.loaded);
        }
    }

    pub(super) fn keep_on_disk(&mut self, ctx: &Context) {
        let model = &mut self.model;
        let errors =
            [model.drafts.keep_on_disk(ctx), model.settings.keep_on_disk(ctx), model.recents.keep_on_disk(ctx)];
        for error in errors.into_iter().flatten() {
            model.notices.error(error);
        }
        if model.settings.language() != Language::current() {
            model.settings.language().choose();
            // Offers and the like were worded when they were worked out.
            model.current = None;
            model.refresh_forms();
            ctx.request_repaint();
        }
        Keymap::sync(ctx, &model.settings.shortcuts);
        theme::sync(ctx, &model.settings);
    }
}
