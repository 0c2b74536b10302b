//! The one picker for every controlled field. The keyboard stays in its search box throughout.

use std::collections::HashSet;
use std::sync::Arc;

use eframe::egui::style::ScrollAnimation;
use eframe::egui::text::{LayoutJob, TextWrapping};
use eframe::egui::{
    Align, Align2, Button, Id, Key, KeyboardShortcut, Label, Layout, Modifiers, Rect, RichText, Role, ScrollArea,
    Sense, TextFormat, TextStyle, Ui, WidgetInfo, pos2, vec2,
};

use super::activity;
use super::rows::{Row, rows};
use crate::i18n::tr;
use crate::metadata::FieldPath;
use crate::settings::{Picking, Settings};
use crate::ui::model::action::Action;
use crate::ui::model::dialog::{Dialog, Placement};
use crate::ui::model::view_context::ViewContext;
use crate::ui::model::vocabularies::{Term, VocabularyRequest};
use crate::ui::theme::{self, RADIUS, ROW_HEIGHT, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::{self, Icon};
use crate::vocab::{ConceptKind, MEDIA_TOPICS, Origin, Vocabularies, picking};

const FAVOURITE: KeyboardShortcut = KeyboardShortcut::new(Modifiers::COMMAND, Key::D);
const PAGE: isize = 10;
const INDENT: f32 = 16.0;

pub struct Picker {
    pub field: FieldPath,
    query: String,
    open: HashSet<String>,
    rows: Vec<Row>,
    /// What the rows were made from; nothing once they are out of date.
    listed_from: Option<Arc<Vocabularies>>,
    selected: usize,
    follow: bool,
    picked: Vec<String>,
}

fn query_id() -> Id {
    Id::unique("picker query")
}

impl Picker {
    pub fn new(field: FieldPath) -> Self {
        Self {
            field,
            query: String::new(),
            open: HashSet::new(),
            rows: Vec::new(),
            listed_from: None,
            selected: 0,
            follow: false,
            picked: Vec::new(),
        }
    }

    fn term(&self) -> Option<&Term> {
        self.rows.get(self.selected)?.term()
    }

    fn relist(&mut self, context: &ViewContext) {
        self.rows = rows(context, self.field.property(), &self.query, &self.open);
        self.listed_from = Some(Arc::clone(&context.vocabularies.loaded));
        self.step(0);
    }

    /// Headings are passed over.
    fn step(&mut self, by: isize) {
        let target = self.selected.saturating_add_signed(by).min(self.rows.len().saturating_sub(1));
        let is_term = |index: &usize| self.rows[*index].term().is_some();
        let ahead = (target..self.rows.len()).find(is_term);
        let behind = (0..self.rows.len().min(target + 1)).rfind(is_term);
        self.selected = if by < 0 { behind.or(ahead) } else { ahead.or(behind) }.unwrap_or(0);
        self.follow = true;
    }

    fn toggle(&mut self, term: &Term) {
        if !self.open.remove(&term.uri()) {
            self.open.insert(term.uri());
        }
        self.listed_from = None;
    }

    /// Right opens a branch and then enters it; Left closes it, or goes to the one above.
    fn walk(&mut self, opens: bool) {
        let Some(Row::Branch { term, depth, is_open }) = self.rows.get(self.selected) else { return };
        match *is_open {
            Some(is_open) if is_open != opens => self.toggle(&term.clone()),
            Some(true) => self.step(1),
            _ if opens => {}
            _ => {
                let is_above = |row: &Row| matches!(row, Row::Branch { depth: above, .. } if above < depth);
                self.selected = self.rows[..self.selected].iter().rposition(is_above).unwrap_or(self.selected);
                self.follow = true;
            }
        }
    }

    fn pick(&mut self, ui: &Ui, context: &ViewContext, stays_open: bool, actions: &mut Vec<Action>) {
        let Some(term) = self.term().cloned() else { return };
        if term.concept().nature == ConceptKind::Category {
            return self.toggle(&term);
        }
        self.picked.push(term.concept().name(&context.settings.picking.language()).to_owned());
        actions.push(Action::Pick(self.field.clone(), term));
        if !(stays_open && self.field.is_list()) {
            ui.close();
        } else if !std::mem::take(&mut self.query).is_empty() {
            self.listed_from = None;
            self.selected = 0;
        }
    }

    fn take_keys(&mut self, ui: &Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let presses = |key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)) as isize;
        let by =
            presses(Key::ArrowDown) - presses(Key::ArrowUp) + PAGE * (presses(Key::PageDown) - presses(Key::PageUp));
        if by != 0 {
            self.step(by);
        }
        for (key, opens) in [(Key::ArrowRight, true), (Key::ArrowLeft, false)] {
            if self.query.is_empty() && presses(key) > 0 {
                self.walk(opens);
            }
        }
        if ui.input_mut(|input| input.consume_shortcut(&FAVOURITE)) {
            actions.extend(self.term().map(|term| Action::ToggleFavourite(term.uri())));
        }
        let stays_open = ui.input_mut(|input| input.consume_key(Modifiers::SHIFT, Key::Enter));
        if stays_open || presses(Key::Enter) > 0 {
            self.pick(ui, context, stays_open, actions);
        }
    }

    fn list(&mut self, ui: &mut Ui, context: &ViewContext, height: f32, actions: &mut Vec<Action>) {
        if self.rows.is_empty() && !context.vocabularies.is_busy() {
            let words = if context.vocabularies_for(self.field.property()).is_empty() {
                tr!("picker-no-vocabulary")
            } else {
                tr!("picker-nothing")
            };
            widgets::empty_state(ui, Rect::from_min_size(ui.cursor().min, vec2(ui.available_width(), height)), &words);
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let area =
            ScrollArea::vertical().id_salt("terms").max_height(height).min_scrolled_height(height).auto_shrink(false);
        area.show_rows(ui, ROW_HEIGHT, self.rows.len(), |ui, visible| {
            ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
            if std::mem::take(&mut self.follow) {
                let top = ui.cursor().top() + (self.selected as f32 - visible.start as f32 - 1.0) * ROW_HEIGHT;
                ui.scroll_to_rect_animation(
                    Rect::from_min_size(pos2(ui.cursor().left(), top), vec2(1.0, 3.0 * ROW_HEIGHT)),
                    None,
                    ScrollAnimation::none(),
                );
            }
            for index in visible {
                self.row(ui, context, index, actions);
            }
        });
    }

    fn row(&mut self, ui: &mut Ui, context: &ViewContext, index: usize, actions: &mut Vec<Action>) {
        let palette = palette(ui);
        let language = context.settings.picking.language();
        let is_selected = index == self.selected;
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::CLICK);
        let (term, start, is_open, path) = match &self.rows[index] {
            Row::Heading(title) => {
                ui.painter().text(
                    rect.left_center() + vec2(4.0, 2.0),
                    Align2::LEFT_CENTER,
                    title,
                    theme::semibold(11.5),
                    palette.subdued,
                );
                return response.widget_info(|| WidgetInfo::labeled(Role::Heading, true, title));
            }
            Row::Loose(term) => (term.clone(), 22.0, None, term.path(&language)),
            Row::Branch { term, depth, is_open } => {
                (term.clone(), 22.0 + INDENT * *depth as f32, *is_open, String::new())
            }
        };
        let concept = term.concept();
        let quiet = if is_selected { palette.text } else { palette.subdued };
        response.widget_info(|| WidgetInfo::selected(Role::ListBoxOption, true, is_selected, concept.name(&language)));
        if is_selected || response.hovered() {
            ui.painter().rect_filled(rect, RADIUS, if is_selected { palette.selection } else { palette.hover });
        }
        if let Some(is_open) = is_open {
            if is_open { Icon::Down } else { Icon::Right }.paint(
                ui.painter(),
                rect.left_center() + vec2(start - 11.0, 0.0),
                quiet,
            )
        }
        if context.recents.favourite_terms.contains(&term.uri()) {
            icons::star(ui.painter(), rect.right_center() - vec2(18.0, 0.0), 5.0, true, palette.star);
        }
        let mut words =
            LayoutJob { wrap: TextWrapping::truncate_at_width(rect.width() - start - 32.0), ..Default::default() };
        let format = |colour| TextFormat::simple(TextStyle::Body.resolve(ui.style()), colour);
        words.append(
            concept.name(&language),
            0.0,
            format(if concept.nature == ConceptKind::Category { quiet } else { palette.strong }),
        );
        words.append(&format!("    {path}"), 0.0, format(quiet));
        let galley = ui.painter().layout_job(words);
        ui.painter().galley(rect.left_center() + vec2(start, -galley.size().y / 2.0), galley, quiet);
        if response.clicked() {
            self.selected = index;
            if is_open.is_some() && response.interact_pointer_pos().is_some_and(|at| at.x < rect.left() + start) {
                self.toggle(&term);
            } else if response.double_clicked() {
                self.pick(ui, context, ui.input(|input| input.modifiers.shift), actions);
            }
            ui.ctx().request_repaint();
        }
    }

    fn details(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let Some(term) = self.term() else { return };
        let concept = term.concept();
        let language = context.settings.picking.language();
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let (rect, star) = ui.allocate_exact_size(vec2(ROW_HEIGHT, ROW_HEIGHT), Sense::CLICK);
                let name = tr!("picker-favourite", keys = ui.ctx().format_shortcut(&FAVOURITE));
                widgets::describe_control(ui, &star, Role::Button, &name);
                icons::star(
                    ui.painter(),
                    rect.center(),
                    7.0,
                    context.recents.favourite_terms.contains(&term.uri()),
                    palette(ui).star,
                );
                if star.on_hover_text(name).clicked() {
                    actions.push(Action::ToggleFavourite(term.uri()));
                }
                if !concept.is_keyword() {
                    ui.label(
                        RichText::new(
                            context
                                .vocabularies
                                .loaded
                                .aliases
                                .to_qcode(&term.uri())
                                .unwrap_or_else(|| concept.code.clone()),
                        )
                        .small()
                        .weak(),
                    );
                }
                let path = [term.vocabulary.path_names(term.at, &language), vec![concept.name(&language)]]
                    .concat()
                    .join(" › ");
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(Label::new(RichText::new(path).color(palette(ui).strong)).truncate())
                });
            });
        });
        let place = ["sublocation", "city", "provinceState", "countryName"].map(|member| {
            concept.place.get(member).or(concept
                .place
                .get("name")
                .filter(|_| member == "sublocation" && concept.nature == ConceptKind::Event))
        });
        let lines = [
            concept.definition(&language).to_owned(),
            place.into_iter().flatten().map(String::as_str).collect::<Vec<_>>().join(", "),
            if concept.synonyms.is_empty() {
                String::new()
            } else {
                tr!("picker-also", names = concept.synonyms.join(", "))
            },
            if concept.nature == ConceptKind::Category { tr!("picker-category") } else { String::new() },
        ];
        lines.into_iter().filter(|line| !line.is_empty()).for_each(|line| _ = ui.label(line));
    }

    fn full_download(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let is_top_level_only = |one: &&Arc<crate::vocab::Vocabulary>| {
            one.scheme.uri == MEDIA_TOPICS && one.scheme.origin == Origin::BuiltIn
        };
        if context.vocabularies_for(self.field.property()).iter().any(is_top_level_only)
            && !context.vocabularies.is_busy()
        {
            ui.horizontal(|ui| {
                if ui.button(tr!("picker-download-topics")).clicked() {
                    actions.push(Action::Vocabulary(VocabularyRequest::Download(MEDIA_TOPICS.to_owned())));
                }
                ui.weak(tr!("picker-top-level-only"));
            });
        }
    }

    fn footer(&mut self, ui: &mut Ui, context: &ViewContext, options: &mut Picking, actions: &mut Vec<Action>) {
        ui.horizontal(|ui| {
            if picking::adds_keyword(self.field.property()) {
                ui.checkbox(&mut options.topics_as_keywords, tr!("picker-topics-as-keywords"));
            } else if picking::takes_keywords(self.field.property()) {
                ui.checkbox(&mut options.keyword_parents, tr!("picker-parents"));
                ui.checkbox(&mut options.keyword_synonyms, tr!("picker-synonyms"));
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let can_pick = self.term().is_some_and(|term| term.concept().nature != ConceptKind::Category);
                if ui.add_enabled(can_pick, Button::new(tr!("picker-choose"))).clicked() {
                    self.pick(ui, context, false, actions);
                }
            });
        });
        let words = if self.picked.is_empty() {
            RichText::new(tr!("picker-keys")).weak()
        } else {
            RichText::new(tr!("picker-picked", names = self.picked.join(", "))).color(palette(ui).link)
        };
        ui.add(Label::new(words.small()).truncate());
    }
}

impl Dialog for Picker {
    fn title(&self, _: &ViewContext) -> Option<String> {
        Some(self.field.label())
    }

    fn placement(&self) -> Placement {
        Placement::OverForm { width: 620.0 }
    }

    fn shows_vocabulary_report(&self) -> bool {
        true
    }

    fn field_to_focus(&self) -> Option<FieldPath> {
        self.field.property().structure().is_none().then(|| self.field.clone())
    }

    fn show(&mut self, ui: &mut Ui, context: &ViewContext, settings: &mut Settings, actions: &mut Vec<Action>) {
        let options = &mut settings.picking;
        let focused = ui.memory(|memory| memory.focused());
        match focused {
            Some(id) if id == query_id() => self.take_keys(ui, context, actions),
            Some(_) => {}
            None => ui.memory_mut(|memory| memory.request_focus(query_id())),
        }
        if widgets::text_input(ui, query_id(), &mut self.query, &tr!("picker-hint"), Some(Icon::Search)).changed() {
            self.listed_from = None;
            self.selected = 0;
        }
        if self.listed_from.as_ref().is_none_or(|listed| !Arc::ptr_eq(listed, &context.vocabularies.loaded)) {
            self.relist(context);
        }
        let height = (ui.ctx().content_rect().height() - 380.0).clamp(3.0 * ROW_HEIGHT, 13.0 * ROW_HEIGHT);
        ui.allocate_ui(vec2(ui.available_width(), height), |ui| self.list(ui, context, height, actions));
        ui.separator();
        ui.allocate_ui(vec2(ui.available_width(), 84.0), |ui| {
            ui.set_min_height(84.0);
            ScrollArea::vertical()
                .id_salt("details")
                .max_height(84.0)
                .auto_shrink(false)
                .show(ui, |ui| self.details(ui, context, actions));
        });
        self.full_download(ui, context, actions);
        activity(ui, context, actions);
        self.footer(ui, context, options, actions);
    }
}
