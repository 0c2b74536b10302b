//! The Preferences window. A change takes effect at once.

mod codes_and_spelling;
mod sender;
mod shortcuts;

use eframe::egui::{Align, Grid, Layout, ScrollArea, Ui};
use sender::SenderPage;
use shortcuts::Shortcuts;

use crate::i18n::{Language, tr};
use crate::photo::SidecarName;
use crate::settings::{Settings, ThemeChoice};
use crate::standard;
use crate::ui::model::Model;
use crate::ui::model::action::{Action, PreferencesPage};
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets::{self, DropDown};

const SCALES: [f32; 7] = [0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0];

pub struct Preferences {
    page: PreferencesPage,
    sender: SenderPage,
    shortcuts: Shortcuts,
}

impl Preferences {
    pub fn new(model: &Model, page: PreferencesPage) -> Self {
        Self { page, sender: SenderPage::new(&model.waker), shortcuts: Shortcuts::default() }
    }
}

impl Dialog for Preferences {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(tr!("preferences-title"))
    }

    fn returns_to_previous(&self) -> bool {
        true
    }

    fn placement(&self) -> Placement {
        Placement::Centre { width: 620.0 }
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        let Self { page, sender, shortcuts } = self;
        ui.horizontal_wrapped(|ui| {
            for (one, title) in [
                (PreferencesPage::General, tr!("preferences-general")),
                (PreferencesPage::CaptionFields, tr!("preferences-caption-tab")),
                (PreferencesPage::Codes, tr!("preferences-codes")),
                (PreferencesPage::Spelling, tr!("preferences-spelling")),
                (PreferencesPage::Sender, tr!("preferences-sender")),
                (PreferencesPage::Shortcuts, tr!("preferences-keys")),
            ] {
                if widgets::tab(ui, &title, *page == one).clicked() {
                    *page = one;
                }
            }
        });
        let height = (ui.ctx().content_rect().height() - 200.0).clamp(120.0, 480.0);
        ScrollArea::vertical()
            .id_salt(*page as u8)
            .max_height(height)
            .min_scrolled_height(height)
            .auto_shrink(false)
            .show(ui, |ui| {
                match page {
                    PreferencesPage::General => general(ui, settings),
                    PreferencesPage::CaptionFields => caption_fields(ui, settings),
                    PreferencesPage::Codes => codes_and_spelling::codes(ui, context, &mut settings.captioning, actions),
                    PreferencesPage::Spelling => {
                        codes_and_spelling::spelling(ui, context, &mut settings.captioning, actions)
                    }
                    PreferencesPage::Sender => sender.show(ui, &context.home),
                    PreferencesPage::Shortcuts => shortcuts.show(ui, context, &mut settings.shortcuts),
                }
                widgets::scroll_to_focus(ui);
            });
    }
}

fn general(ui: &mut Ui, settings: &mut Settings) {
    widgets::section(ui, &tr!("preferences-appearance"));
    Grid::new("appearance").spacing([24.0, 8.0]).show(ui, |ui| {
        let label = ui.label(tr!("preferences-language"));
        let system = tr!("preferences-system");
        let shown = Language::of(&settings.language).map_or(system.clone(), |language| language.name().to_owned());
        let combo = widgets::combo("language", shown).width(160.0).drop_down(ui, |ui| {
            ui.selectable_value(&mut settings.language, String::new(), system);
            Language::ALL
                .iter()
                .for_each(|one| drop(ui.selectable_value(&mut settings.language, one.tag().to_owned(), one.name())));
        });
        combo.response.labelled_by(label.id).on_hover_text(tr!("preferences-machine-made"));
        ui.end_row();
        ui.label(tr!("preferences-theme"));
        ui.horizontal(|ui| {
            ui.radio_value(&mut settings.theme, ThemeChoice::Dark, tr!("preferences-dark"));
            ui.radio_value(&mut settings.theme, ThemeChoice::Light, tr!("preferences-light"));
            ui.radio_value(&mut settings.theme, ThemeChoice::System, tr!("preferences-system"));
        });
        ui.end_row();
        let label = ui.label(tr!("preferences-scale"));
        let percent = |scale: f32| tr!("percent", number = (scale * 100.0).round());
        let combo = widgets::combo("scale", percent(settings.scale)).drop_down(ui, |ui| {
            for scale in SCALES {
                ui.selectable_value(&mut settings.scale, scale, percent(scale));
            }
        });
        combo.response.labelled_by(label.id);
    });
    widgets::section(ui, &tr!("preferences-working"));
    ui.checkbox(&mut settings.save_on_moving_on, tr!("preferences-save-on-moving-on"));
    ui.checkbox(&mut settings.reopen_last_folder, tr!("preferences-reopen"));
    ui.checkbox(&mut settings.keep_modified_time, tr!("preferences-keep-modified-time"));
    widgets::section(ui, &tr!("preferences-raws"));
    ui.checkbox(&mut settings.pair_raws, tr!("preferences-pair-raws"));
    ui.horizontal(|ui| {
        ui.label(tr!("preferences-sidecar-name"));
        ui.radio_value(&mut settings.sidecar_name, SidecarName::Stem, tr!("preferences-sidecar-stem"));
        ui.radio_value(&mut settings.sidecar_name, SidecarName::Full, tr!("preferences-sidecar-full"));
    });
    widgets::section(ui, &tr!("tab-regions"));
    ui.checkbox(&mut settings.write_mwg_faces, tr!("preferences-mwg"));
}

fn caption_fields(ui: &mut Ui, settings: &mut Settings) {
    let before = settings.caption_properties();
    let mut fields = before.clone();
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        let others = standard::properties().iter().filter(|property| !before.contains(property));
        let combo = widgets::combo("add field", tr!("preferences-add-field")).width(220.0);
        let combo = combo.drop_down(ui, |ui| fields.extend(widgets::property_list(ui, others, |_| false)));
        combo.response.accessible_name(tr!("preferences-add-field"));
        if ui.button(tr!("preferences-usual-fields")).clicked() {
            fields = Settings::default().caption_properties();
        }
    });
    ui.spacing_mut().item_spacing = [2.0, 2.0].into();
    ui.add_space(4.0);
    for (index, property) in fields.clone().into_iter().enumerate() {
        ui.horizontal(|ui| {
            ui.label(property.label());
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add_space(10.0);
                widgets::reorder_buttons(ui, &property.label(), index, fields.len())
                    .into_iter()
                    .for_each(|change| change.apply(&mut fields, index));
            });
        });
    }
    if fields != before {
        settings.caption_fields = fields.iter().map(|property| property.name.to_owned()).collect();
    }
}
