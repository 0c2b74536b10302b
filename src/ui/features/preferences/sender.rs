//! The page of Preferences with the sender's details.

use eframe::egui::{DragValue, Grid, Id, Ui, vec2};

use crate::background::{Queue, Waker};
use crate::exchange::news::Sender;
use crate::i18n::tr;
use crate::store::{AppDirs, Persistent, StoreError};
use crate::ui::theme::palette;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub struct SenderPage {
    sender: Option<Sender>,
    error: Option<StoreError>,
    /// The frame in which it was last shown.
    shown_in: Option<u64>,
    queue: Queue<Result<Option<Sender>, StoreError>>,
}

impl SenderPage {
    pub fn new(waker: &Waker) -> Self {
        Self { sender: None, error: None, shown_in: None, queue: Queue::new(waker) }
    }

    pub fn show(&mut self, ui: &mut Ui, home: &AppDirs) {
        // Every export moves the running number on, so the file is read each time the page is opened.
        let frame = ui.ctx().cumulative_frame_nr();
        if self.shown_in.replace(frame).is_none_or(|last| last + 1 < frame) {
            let home = home.clone();
            self.sender = None;
            self.error = None;
            self.queue.submit(move || Sender::load(&home).map(Some));
        }
        for result in self.queue.finished() {
            let read = result
                .map_err(|error| self.error = Some(error))
                .unwrap_or(Some(Sender::default()).filter(|_| self.sender.is_none()));
            self.sender = read.or(self.sender.take());
        }
        ui.add_space(4.0);
        ui.weak(tr!("sender-note"));
        let Some(sender) = &mut self.sender else { return };
        let before = sender.clone();
        Grid::new("sender").spacing([16.0, 8.0]).show(ui, |ui| {
            for (label, text, hint) in [
                (tr!("sender-provider"), &mut sender.provider, tr!("sender-provider-hint")),
                (tr!("sender-service"), &mut sender.service, tr!("sender-service-hint")),
                (tr!("sender-source-code"), &mut sender.source_code, tr!("sender-source-code-hint")),
            ] {
                ui.label(&label);
                ui.allocate_ui(vec2(300.0, 24.0), |ui| {
                    widgets::text_input(ui, Id::unique(&label), text, &hint, None).accessible_name(&label)
                });
                ui.end_row();
            }
            let label = ui.label(tr!("sender-number"));
            ui.add(DragValue::new(&mut sender.next_number).range(1..=99_999_999).update_while_editing(false))
                .labelled_by(label.id);
        });
        let errors = sender
            .check()
            .err()
            .map(|error| error.to_string())
            .into_iter()
            .chain(self.error.as_ref().map(ToString::to_string));
        for words in errors {
            widgets::note(ui, Icon::Error, palette(ui).error, &words);
        }
        if *sender != before {
            let home = home.clone();
            let sender = sender.clone();
            self.queue.submit(move || {
                let next_number = if sender.next_number == before.next_number {
                    Sender::load(&home)?.next_number
                } else {
                    sender.next_number
                };
                Sender { next_number, ..sender }.store(&home).map(|()| None)
            });
        }
    }
}
