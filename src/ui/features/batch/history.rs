//! The journal's batches, each of which can be undone.

use std::path::PathBuf;

use eframe::egui::{AtomExt, Button, RichText, ScrollArea, Ui, vec2};

use super::dialog::{BatchDialog, Source};
use crate::background::Queue;
use crate::i18n::tr;
use crate::jobs::Job;
use crate::jobs::edits::Undo;
use crate::library::file_name;
use crate::photo::journal::{self, Batch};
use crate::settings::Settings;
use crate::ui::model::Model;
use crate::ui::model::action::Action;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;

const ROW: f32 = 28.0;

pub struct HistoryDialog {
    folder: PathBuf,
    /// The newest first, each with its time in words.
    batches: Option<Vec<(Batch, String)>>,
    chosen: usize,
    only_batches: bool,
    lister: Queue<Vec<(Batch, String)>>,
    planner: Queue<Job>,
}

impl HistoryDialog {
    pub fn new(model: &Model) -> Self {
        let folder = model.home.journal();
        let journal = folder.clone();
        let mut lister = Queue::detached(&model.waker);
        lister.submit(move || {
            let describe = |mut batch: Batch| {
                if batch.pictures == 1 {
                    let saves = journal::saves(&journal, batch.id);
                    for picture in saves.keys() {
                        batch.header.what += &format!(": {}", file_name(picture));
                    }
                }
                (batch.clone(), batch.local_time())
            };
            journal::history(&journal).into_iter().map(describe).collect()
        });
        Self { folder, batches: None, chosen: 0, only_batches: false, lister, planner: Queue::detached(&model.waker) }
    }
}

impl Dialog for HistoryDialog {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(tr!("history-title"))
    }

    fn placement(&self) -> Placement {
        Placement::LIST
    }

    fn show(&mut self, ui: &mut Ui, _: &ViewContext, _: &mut Settings, actions: &mut Vec<Action>) {
        self.batches = self.lister.finished().pop().or(self.batches.take());
        if let Some(job) = self.planner.finished().pop() {
            actions.push(Action::open(BatchDialog::new(Source::Job(job))));
        }
        let Some(batches) = self.batches.as_ref().filter(|batches| !batches.is_empty()) else {
            return drop(ui.weak(if self.batches.is_some() { tr!("journal-empty") } else { tr!("viewer-loading") }));
        };
        if batches.iter().any(|(batch, _)| batch.pictures > 1)
            && ui.checkbox(&mut self.only_batches, tr!("history-only-batches")).changed()
        {
            self.chosen = 0;
        }
        let batches: Vec<_> = batches.iter().filter(|(batch, _)| !self.only_batches || batch.pictures > 1).collect();
        let has_moved = widgets::step_through(ui, &mut self.chosen, batches.len());
        let height = (ui.ctx().content_rect().height() - 220.0).clamp(100.0, 420.0);
        let mut is_asked = false;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ScrollArea::vertical().max_height(height).min_scrolled_height(height).show_rows(
                ui,
                ROW,
                batches.len(),
                |ui, rows| {
                    if has_moved {
                        let top = ui.cursor().min + vec2(0.0, ROW * (self.chosen as f32 - rows.start as f32));
                        ui.scroll_to_rect(eframe::egui::Rect::from_min_size(top, vec2(1.0, ROW)), None);
                    }
                    for (index, (batch, time)) in batches.iter().enumerate().skip(rows.start).take(rows.len()) {
                        let count = tr!("journal-pictures", count = batch.pictures);
                        let detail = if batch.is_undone { format!("{count} {}", tr!("journal-undone")) } else { count };
                        let words =
                            (RichText::new(time).weak(), batch.header.what.replace('\n', " ").atom_shrink(true));
                        let row =
                            Button::selectable(index == self.chosen, words).right_text(RichText::new(detail).weak());
                        let row = ui.add(
                            row.gap(14.0)
                                .truncate()
                                .sense(eframe::egui::Sense::CLICK)
                                .min_size(vec2(ui.available_width(), ROW)),
                        );
                        self.chosen = if row.clicked() { index } else { self.chosen };
                        is_asked |= row.double_clicked();
                    }
                },
            );
        });
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            is_asked |= widgets::default_button(ui, &tr!("history-undo")).clicked();
            ui.add(eframe::egui::Label::new(RichText::new(tr!("history-note")).weak()).truncate());
        });
        if is_asked && !self.planner.is_busy() {
            let folder = self.folder.clone();
            let batch = batches[self.chosen].0.clone();
            self.planner.submit(move || Undo::job(&folder, &batch));
        }
    }
}
