//! The Vocabularies window.

use std::collections::BTreeSet;
use std::sync::Arc;

use eframe::egui::{Align, Id, Key, Label, Layout, Response, RichText, ScrollArea, Ui};

use super::activity;
use crate::i18n::tr;
use crate::settings::{Picking, Settings};
use crate::ui::model::action::{Action, FileRequest};
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::view_context::ViewContext;
use crate::ui::model::vocabularies::VocabularyRequest;
use crate::ui::theme::palette;
use crate::ui::widgets::{self, DropDown};
use crate::vocab::{Origin, Vocabularies, Vocabulary, picking, update};

#[derive(Default)]
pub struct Manager {
    address: String,
    /// The URI of the scheme whose removal is being asked about.
    removing: Option<String>,
    described: Option<Described>,
}

/// Finding a scheme's languages means reading all its concepts, so it is done once.
struct Described {
    of: Arc<Vocabularies>,
    rows: Vec<(Arc<Vocabulary>, String)>,
    languages: BTreeSet<String>,
}

impl Described {
    fn new(of: &Arc<Vocabularies>) -> Self {
        let mut rows: Vec<_> = of.all.iter().map(|one| (Arc::clone(one), one.scheme.description())).collect();
        rows.sort_by_key(|(one, _)| one.scheme.origin == Origin::BuiltIn);
        Self {
            of: Arc::clone(of),
            rows,
            languages: of.all.iter().flat_map(|one| one.scheme.languages()).map(str::to_owned).collect(),
        }
    }
}

impl Manager {
    fn sources(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        ui.horizontal(|ui| {
            if widgets::primary_button(ui, &tr!("vocabularies-import")).clicked() {
                actions.push(Action::Choose(FileRequest::Import));
            }
            ui.add_space(12.0);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let has_address = !self.address.trim().is_empty();
                let clicked =
                    ui.add_enabled_ui(has_address, |ui| ui.button(tr!("vocabularies-download"))).inner.clicked();
                let input = ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    widgets::text_input(
                        ui,
                        Id::unique("address"),
                        &mut self.address,
                        &tr!("vocabularies-address"),
                        None,
                    )
                });
                if clicked
                    || (has_address && input.inner.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)))
                {
                    actions.push(Action::Vocabulary(VocabularyRequest::Download(self.address.clone())));
                }
            });
        });
    }

    fn row(
        &mut self,
        ui: &mut Ui,
        context: &ViewContext,
        vocabulary: &Arc<Vocabulary>,
        description: &str,
        options: &mut Picking,
        actions: &mut Vec<Action>,
    ) {
        let scheme = &vocabulary.scheme;
        let language = options.language();
        let button = |ui: &mut Ui, action: String| {
            let name =
                tr!("vocabularies-action-on", action = action.trim_end_matches('…'), name = scheme.name(&language));
            ui.add_enabled_ui(!context.vocabularies.is_busy(), |ui| ui.button(action).accessible_name(name)).inner
        };
        ui.spacing_mut().item_spacing = [4.0, 0.0].into();
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add_space(10.0);
                if self.removing.as_ref() == Some(&scheme.uri) {
                    let [kept, removed] =
                        [tr!("cancel"), tr!("vocabularies-remove-sure")].map(|words| ui.button(words).clicked());
                    if removed {
                        actions.push(Action::Vocabulary(VocabularyRequest::Remove(Arc::clone(vocabulary))));
                    }
                    self.removing.take_if(|_| kept || removed);
                } else {
                    bindings(&button(ui, tr!("vocabularies-fields")), vocabulary, options);
                    if button(ui, tr!("vocabularies-export")).clicked() {
                        actions.push(Action::Choose(FileRequest::Export(Arc::clone(vocabulary), language.clone())));
                    }
                    if update::has_address(scheme) && button(ui, tr!("vocabularies-update")).clicked() {
                        actions.push(Action::Vocabulary(VocabularyRequest::Download(scheme.uri.clone())));
                    }
                    if scheme.origin != Origin::BuiltIn && button(ui, tr!("vocabularies-remove")).clicked() {
                        self.removing = Some(scheme.uri.clone());
                    }
                }
                let name = Label::new(RichText::new(scheme.name(&language)).color(palette(ui).strong)).truncate();
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(name).on_hover_text(format!("{}\n{}", scheme.uri, scheme.source).trim())
                });
            });
        });
        ui.add(Label::new(RichText::new(description).small().weak()).truncate());
        let feeds = |field: &crate::standard::Prop| {
            context.vocabularies.loaded.for_field(field, options).iter().any(|one| Arc::ptr_eq(one, vocabulary))
        };
        if scheme.origin != Origin::BuiltIn {
            let fields: Vec<String> =
                picking::bindable().into_iter().filter(feeds).map(|field| field.label()).collect();
            let is_usual = || picking::is_usual(&context.vocabularies.loaded, vocabulary);
            match fields.is_empty() {
                true if is_usual() => {}
                true => {
                    _ = ui.label(RichText::new(tr!("vocabularies-feeds-nothing")).small().color(palette(ui).warning))
                }
                false => {
                    _ = ui.add(
                        Label::new(RichText::new(tr!("vocabularies-feeds", fields = fields.join(", "))).small().weak())
                            .truncate(),
                    )
                }
            }
        }
    }
}

/// The menu of the fields that a scheme may feed besides its usual one.
fn bindings(button: &Response, vocabulary: &Vocabulary, options: &mut Picking) {
    widgets::stays_open(button).show(|ui| {
        let mut bound = picking::bound_fields(vocabulary, options);
        let mut fields = picking::bindable();
        fields.sort_by_cached_key(|field| field.label().to_lowercase());
        ScrollArea::vertical().max_height(320.0).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for field in fields {
                let mut is_bound = bound.contains(&field);
                let entry = ui.checkbox(&mut is_bound, field.label());
                if entry.gained_focus() {
                    entry.scroll_to_me(None);
                }
                if entry.changed() {
                    bound.retain(|other| *other != field);
                    bound.extend(is_bound.then_some(field));
                    options.bindings.insert(
                        vocabulary.scheme.uri.clone(),
                        bound.iter().map(|field| field.name.to_owned()).collect(),
                    );
                }
            }
        });
    });
}

impl Dialog for Manager {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(tr!("vocabularies-title"))
    }

    fn placement(&self) -> Placement {
        Placement::Top { width: 620.0, margin: 36.0 }
    }

    fn shows_vocabulary_report(&self) -> bool {
        true
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        let options = &mut settings.picking;
        let described = self
            .described
            .take()
            .filter(|old| Arc::ptr_eq(&old.of, &context.vocabularies.loaded))
            .unwrap_or_else(|| Described::new(&context.vocabularies.loaded));
        ui.add_enabled_ui(!context.vocabularies.is_busy(), |ui| self.sources(ui, actions));
        activity(ui, context, actions);
        let height = (ui.ctx().content_rect().height() - 280.0).clamp(120.0, 460.0);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink(false).show(ui, |ui| {
            for (vocabulary, description) in &described.rows {
                ui.separator();
                ui.push_id(&vocabulary.scheme.uri, |ui| {
                    self.row(ui, context, vocabulary, description, options, actions)
                });
            }
        });
        ui.separator();
        ui.horizontal(|ui| {
            let label = ui.label(tr!("vocabularies-language"));
            let name = |tag: &str| if tag.is_empty() { tr!("vocabularies-system-language") } else { tag.to_owned() };
            let combo = widgets::combo("names in", name(&options.language)).drop_down(ui, |ui| {
                for tag in [&String::new()].into_iter().chain(&described.languages) {
                    ui.selectable_value(&mut options.language, tag.clone(), name(tag));
                }
            });
            combo.response.labelled_by(label.id);
        });
        self.described = Some(described);
    }
}
