//! The panel beside the picture: tabs, the search for a field, and the forms.

mod bulk_header;
mod file_notes;
mod file_tab;

use eframe::egui::{Context, Frame, Id, Key, Margin, Rect, ScrollArea, Stroke, Ui, UiBuilder, vec2};
use file_tab::FileTab;

use crate::background::Waker;
use crate::editing::template::is_transferable;
use crate::i18n::tr;
use crate::metadata::{FieldPath, Step};
use crate::region;
use crate::settings::Settings;
use crate::standard::Prop;
use crate::ui::features::delivery::check;
use crate::ui::features::form::{self, Form, FormState};
use crate::ui::features::regions::RegionEditor;
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::tab::Tab;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{PADDING, ROW_HEIGHT, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::Icon;

pub struct Inspector {
    pub tab: Tab,
    pub form: FormState,
    pub regions: RegionEditor,
    /// Set until the box for a template's name has been given the keyboard.
    pub wants_template_name: bool,
    search: String,
    file: FileTab,
}

fn search_id() -> Id {
    Id::unique("find a field")
}

impl Inspector {
    pub fn new(waker: &Waker) -> Self {
        Self {
            tab: Tab::Caption,
            form: FormState::default(),
            regions: RegionEditor::default(),
            wants_template_name: false,
            search: String::new(),
            file: FileTab::new(waker),
        }
    }

    pub fn help(&self) -> Option<String> {
        self.form.focused().map(|field| field.property().help())
    }

    pub fn show_tab(&mut self, tab: Tab) {
        self.tab = tab;
        self.search.clear();
    }

    /// Puts the caret at the end of a field, changing the tab if it must.
    pub fn focus(&mut self, field: FieldPath, settings: &Settings, current: Option<&FormModel>) {
        let is_elsewhere = self.form.focused() != Some(&field);
        let is_drawn =
            |index: usize| field.root == region::list() && current.is_some_and(|current| index < current.regions.len());
        match field.steps[..] {
            [Step::Item(index), ref inside @ ..] if is_elsewhere && is_drawn(index) => {
                self.show_tab(Tab::Regions);
                self.regions.select(Some(index));
                // A whole region is only selected, so that the keys go on acting on it.
                if inside.is_empty() {
                    return;
                }
            }
            _ if is_elsewhere => {
                let mut tabs = [self.tab].into_iter().chain(Tab::ALL);
                self.show_tab(tabs.find(|tab| tab.properties(settings).contains(&field.root)).unwrap_or(self.tab));
            }
            _ => {}
        }
        self.form.focus(field);
    }

    /// For another picture. A region stays selected only while one of its fields is being typed in.
    pub fn reset_for_picture(&mut self) {
        self.form.reset_for_picture();
        self.regions.reset();
        self.regions.select(self.regions.selected.filter(|_| self.form.has_focus() && self.tab == Tab::Regions));
    }

    pub fn focus_search(&mut self, ctx: &Context) {
        self.search.clear();
        ctx.memory_mut(|memory| memory.request_focus(search_id()));
    }

    pub fn show(&mut self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        ui.take_available_space();
        bulk_header::header(ui, context, std::mem::take(&mut self.wants_template_name), actions);
        self.tabs(ui, context, actions);
        let sides = Frame::new().inner_margin(Margin::symmetric(PADDING, 2));
        let entered = sides.show(ui, |ui| self.search_box(ui)).inner;
        let current =
            match (context.subject, context.library.current_path().and_then(|path| context.library.opened(path))) {
                (Some(current), _) => current,
                (None, Some(Err(error))) => {
                    self.form.lose_focus();
                    return widgets::empty_state(ui, ui.available_rect_before_wrap(), &error.to_string());
                }
                (None, _) => return,
            };
        if context.checking.profile().is_some() {
            sides
                .inner_margin(Margin::symmetric(PADDING - 4, 0))
                .show(ui, |ui| check::profile_line(ui, context, actions));
        }
        let query = self.search.trim().to_lowercase();
        if self.tab == Tab::File {
            self.form.lose_focus();
            return self.file.show(ui, &current.photo, &query);
        }
        if self.tab == Tab::Regions && query.is_empty() {
            return self.regions.tab(ui, context, current, &mut self.form, actions);
        }
        let mut properties =
            if query.is_empty() { self.tab.properties(&context.settings) } else { form::search(&query) };
        if let Some(on) = &current.bulk {
            // All that is about to be written can be seen in one place.
            let is_extra =
                |property: &&Prop| self.tab == Tab::Caption && query.is_empty() && !properties.contains(property);
            let extra: Vec<Prop> = on.edit.template.fields.keys().filter(is_extra).copied().collect();
            properties.retain(|property| is_transferable(property));
            properties.extend(extra);
        }
        if entered && let Some(first) = properties.first() {
            self.form.focus((*first).into());
        }
        if properties.is_empty() {
            let words =
                if query.is_empty() { tr!("form-no-fields") } else { tr!("form-no-match", text = self.search.trim()) };
            widgets::empty_state(ui, ui.available_rect_before_wrap(), &words);
        }
        ui.ctx().allow_widget_id_changes_in(ui.max_rect());
        ScrollArea::vertical().id_salt((self.tab, &query)).auto_shrink(false).show(ui, |ui| {
            sides.show(ui, |ui| {
                file_notes::show(ui, context, &current.photo, actions);
                Form::show(ui, context, current, &mut self.form, &query, actions, |form, ui| {
                    form.conflicts_of_picture(ui);
                    for group in properties.chunk_by(|a, b| a.topic == b.topic) {
                        if let Some(topic) = group[0].topic.filter(|_| self.tab != Tab::Caption && query.is_empty()) {
                            widgets::section(ui, &topic.label());
                        }
                        for property in group.iter() {
                            form.field(ui, &(*property).into());
                        }
                    }
                });
                ui.add_space(f32::from(PADDING));
                widgets::scroll_to_focus(ui);
            });
        });
    }

    fn tabs(&self, ui: &mut Ui, context: &ViewContext, actions: &mut Vec<Action>) {
        let row = ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(0.0, 0.0);
            ui.add_space(4.0);
            let applies = |tab: &Tab| context.bulk_editor.subject.is_none() || !matches!(tab, Tab::Regions | Tab::File);
            for tab in Tab::ALL.into_iter().filter(applies) {
                if widgets::tab(ui, &tab.label(), tab == self.tab).clicked() {
                    actions.push(Action::Run(Command::ShowTab(tab)));
                }
            }
        });
        ui.painter().hline(
            ui.max_rect().x_range(),
            row.response.rect.bottom() + 0.5,
            Stroke::new(1.0, palette(ui).line),
        );
    }

    /// Returns whether Enter was pressed in it.
    fn search_box(&mut self, ui: &mut Ui) -> bool {
        let hint = if self.tab == Tab::File { tr!("find-in-file") } else { tr!("find-a-field") };
        let response = widgets::text_input(ui, search_id(), &mut self.search, &hint, Some(Icon::Search));
        let left_by = |key| response.lost_focus() && ui.input(|input| input.key_pressed(key));
        let entered = left_by(Key::Enter);
        let escaped = left_by(Key::Escape);
        let corner = Rect::from_center_size(
            response.rect.right_center() - vec2(ROW_HEIGHT / 2.0, 0.0),
            vec2(ROW_HEIGHT, ROW_HEIGHT),
        );
        let mut over = ui.new_child(UiBuilder::new().max_rect(corner));
        if escaped
            || (!self.search.is_empty() && widgets::icon_button(&mut over, Icon::Close, &tr!("find-clear")).clicked())
        {
            self.search.clear();
        }
        entered
    }
}
