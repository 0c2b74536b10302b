//! The Export dialog: a format with its options, and under them the files that would be written.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use eframe::egui::{Align, Id, Layout, Ui};

use super::export_options::{Format, ThisTime};
use crate::editing::variables;
use crate::exchange::news::Outgoing;
use crate::i18n::tr;
use crate::jobs::Job;
use crate::settings::{Delivery, Settings, View};
use crate::ui::features::batch::Preview;
use crate::ui::features::file_choice::typed_path;
use crate::ui::model::Model;
use crate::ui::model::action::{Action, FilePurpose, FileRequest, PreferencesPage};
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::templates_and_codes::advance_sequence;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

/// All the options that a job is made from.
#[derive(PartialEq)]
struct CacheKey {
    settings: Delivery,
    sequence: String,
    this_time: ThisTime,
    all_shown: bool,
}

pub struct ExportDialog {
    all_shown: bool,
    this_time: ThisTime,
    hashed: Arc<Mutex<HashMap<PathBuf, Outgoing>>>,
    preview: Option<(CacheKey, Preview)>,
}

/// A name alone is a folder inside the open one.
fn folder(context: &ViewContext, typed: &str) -> PathBuf {
    let open = context.library.listing.as_ref().map(|listing| listing.folder.clone()).unwrap_or_default();
    open.join(if typed.trim().is_empty() { tr!("export-usual-folder").into() } else { typed_path(typed) })
}

impl ExportDialog {
    pub fn new(model: &Model) -> Self {
        let all_shown = model.library.order.selected_count() == 1 && model.settings.sheet.view != View::Picture;
        Self { all_shown, this_time: ThisTime::default(), hashed: Arc::default(), preview: None }
    }

    fn options(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 16.0;
            Format::menu(ui, &mut settings.delivery);
            widgets::scope_choice(
                ui,
                &mut self.all_shown,
                context.library.order.selected_count(),
                context.library.count(),
            );
            if matches!(Format::of(&settings.delivery), Format::News(_)) && ui.link(tr!("export-sender")).clicked() {
                actions.push(Action::ShowPreferences(PreferencesPage::Sender));
            }
        });
        ui.horizontal(|ui| {
            ui.label(tr!("export-folder"));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if ui.button(tr!("export-browse")).clicked() {
                    actions.push(Action::Choose(FileRequest::Files(FilePurpose::ExportFolder)));
                }
                let usual = folder(context, "").display().to_string();
                widgets::text_input(
                    ui,
                    Id::unique("export folder"),
                    &mut settings.delivery.folder,
                    &usual,
                    Some(Icon::Folder),
                )
                .accessible_name(tr!("export-folder"));
            });
        });
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 14.0;
            self.this_time.show(ui, &mut settings.delivery, &mut settings.captioning.sequence);
        });
    }

    fn job(&self, context: &ViewContext, key: &CacheKey) -> Job {
        let folder = folder(context, &key.settings.folder);
        let operation = self.this_time.operation(&key.settings, &key.sequence, folder, Arc::clone(&self.hashed));
        Job::new(Format::of(&key.settings).label(), operation, context.targets(self.all_shown))
    }
}

impl Dialog for ExportDialog {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(tr!("export-title"))
    }

    fn placement(&self) -> Placement {
        Placement::WIDE
    }

    /// The sender's details may have changed.
    fn came_back(&mut self) {
        self.preview = None;
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        self.options(ui, context, settings, actions);
        let key = CacheKey {
            settings: settings.delivery.clone(),
            sequence: settings.captioning.sequence.clone(),
            this_time: self.this_time.clone(),
            all_shown: self.all_shown,
        };
        let mut preview = match self.preview.take() {
            Some((old_key, preview)) if old_key == key => preview,
            _ => Preview::of(self.job(context, &key)),
        };
        if let Some(job) = preview.show(ui, context, actions)
            && Format::of(&key.settings) == Format::Pictures
            && variables::has_sequence(&key.settings.rename)
        {
            advance_sequence(&mut settings.captioning, job.places());
        }
        self.preview = Some((key, preview));
    }
}
