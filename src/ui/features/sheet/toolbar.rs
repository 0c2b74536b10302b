//! The filter, the order, and the size of the thumbnails or the table's columns.

use eframe::egui::{Align, Id, Layout, RichText, ScrollArea, Slider, Ui, vec2};

use super::thumbnail::colour_of;
use super::{Sheet, THUMBNAIL_WIDTHS};
use crate::i18n::tr;
use crate::library::sort_and_filter::{Filter, SortAndFilter, SortKey, Stars};
use crate::settings::{SheetSettings, View};
use crate::standard::{self, Label, Prop};
use crate::ui::model::action::Action;
use crate::ui::model::command::Command;
use crate::ui::model::view_context::ViewContext;
use crate::ui::theme::{ROW_HEIGHT, palette};
use crate::ui::widgets::icons::Icon;
use crate::ui::widgets::{self, DropDown};

const NEW_COLUMN_WIDTH: f32 = 180.0;

fn stars_label(stars: Stars) -> String {
    match stars {
        Stars::Any => tr!("filter-any-stars"),
        Stars::AtLeast(least) => tr!("filter-at-least", stars = least),
        Stars::Unrated => tr!("command-rate", stars = 0),
        Stars::Rejected => tr!("filter-rejected"),
        Stars::NotRejected => tr!("filter-not-rejected"),
    }
}

fn sort_label(key: SortKey) -> String {
    match key {
        SortKey::Name => tr!("file-name"),
        SortKey::Captured => tr!("sort-captured"),
        SortKey::Field(property) => property.label(),
    }
}

fn empty_label(property: Prop) -> String {
    tr!("filter-empty", field = property.label())
}

/// The conditions apart from the text, in words.
fn conditions(filter: &Filter) -> Vec<String> {
    let labels = filter.labels.iter().map(|label| label.map_or_else(|| tr!("filter-no-label"), Label::label));
    let others = [
        filter.empty.map(empty_label),
        filter.tagged.then(|| tr!("filter-tagged")),
        filter.conflicts.then(|| tr!("filter-conflicts")),
        filter.drafts.then(|| tr!("filter-drafts")),
    ];
    let stars = (filter.stars != Stars::Any).then(|| stars_label(filter.stars));
    stars.into_iter().chain(labels).chain(others.into_iter().flatten()).collect()
}

fn filter_menu(ui: &mut Ui, filter: &mut Filter) {
    ui.spacing_mut().item_spacing = vec2(18.0, 0.0);
    ui.horizontal_top(|ui| {
        ui.vertical(|ui| {
            ui.weak(tr!("stars-name"));
            let stars = [Stars::Any, Stars::NotRejected].into_iter().chain((1..=5).map(Stars::AtLeast));
            for stars in stars.chain([Stars::Unrated, Stars::Rejected]) {
                ui.radio_value(&mut filter.stars, stars, stars_label(stars));
            }
        });
        ui.vertical(|ui| {
            ui.weak(tr!("filter-label"));
            for label in Label::ALL.map(Some).into_iter().chain([None]) {
                let swatch = RichText::new("●").color(label.map_or(palette(ui).line, colour_of));
                let name = label.map_or_else(|| tr!("filter-no-label"), Label::label);
                if ui.checkbox(&mut filter.labels.contains(&label), (swatch, &name)).accessible_name(&name).changed() {
                    widgets::toggle(&mut filter.labels, label);
                }
            }
            ui.add_space(8.0);
            ui.checkbox(&mut filter.tagged, tr!("filter-tagged"));
            ui.checkbox(&mut filter.conflicts, tr!("filter-conflicts"));
            ui.checkbox(&mut filter.drafts, tr!("filter-drafts"));
        });
        ui.vertical(|ui| {
            ui.set_width(220.0);
            ui.weak(tr!("filter-field-is-empty"));
            ScrollArea::vertical().max_height(224.0).min_scrolled_height(224.0).show(ui, |ui| {
                for property in standard::properties() {
                    let entry = ui.selectable_label(filter.empty == Some(property), property.label());
                    if entry.gained_focus() {
                        entry.scroll_to_me(None);
                    }
                    if entry.accessible_name(empty_label(property)).clicked() {
                        filter.empty = Some(property).filter(|_| filter.empty != Some(property));
                    }
                }
            });
        });
    });
}

fn sort_menu(ui: &mut Ui, sort_and_filter: &mut SortAndFilter) {
    let combo = widgets::combo("sort", tr!("sort-by", key = sort_label(sort_and_filter.key))).truncate().width(140.0);
    let combo = combo.drop_down(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for key in [SortKey::Name, SortKey::Captured] {
            ui.selectable_value(&mut sort_and_filter.key, key, sort_label(key));
        }
        ui.separator();
        let chosen =
            widgets::property_list(ui, standard::properties().iter(), |one| sort_and_filter.key == SortKey::Field(one));
        sort_and_filter.key = chosen.map_or(sort_and_filter.key, SortKey::Field);
    });
    combo.response.accessible_name(tr!("sort-name"));
}

fn columns_menu(ui: &mut Ui, context: &ViewContext, settings: &mut SheetSettings) {
    let mut columns = context.settings.columns();
    widgets::stays_open(&ui.button(tr!("table-columns"))).show(|ui| {
        ui.set_width(280.0);
        ui.spacing_mut().item_spacing = vec2(0.0, 0.0);
        for (index, (property, _)) in columns.clone().into_iter().enumerate() {
            ui.horizontal(|ui| {
                ui.label(property.label());
                let change = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    widgets::reorder_buttons(ui, &property.label(), index, columns.len())
                });
                if let Some(change) = change.inner {
                    change.apply(&mut columns, index);
                }
            });
        }
        widgets::section(ui, &tr!("list-add"));
        ScrollArea::vertical().max_height(260.0).min_scrolled_height(260.0).auto_shrink([false, true]).show(ui, |ui| {
            let others = standard::properties().iter().filter(|one| columns.iter().all(|(shown, _)| shown != one));
            let added = widgets::property_list(ui, others, |_| false);
            columns.extend(added.map(|property| (property, NEW_COLUMN_WIDTH)));
        });
        settings.columns = columns.iter().map(|(property, width)| (property.name.to_owned(), *width)).collect();
    });
}

impl Sheet {
    /// Beside a single picture it is there only while it hides some of the others.
    pub fn shows_toolbar(&self, context: &ViewContext) -> bool {
        let is_in_use = self.wants_filter || self.filter_has_focus || context.library.sort_and_filter().filter.is_on();
        is_in_use || context.settings.sheet.view != View::Picture
    }

    pub fn toolbar(
        &mut self,
        ui: &mut Ui,
        context: &ViewContext,
        settings: &mut SheetSettings,
        actions: &mut Vec<Action>,
    ) {
        let mut sort_and_filter = context.library.sort_and_filter().clone();
        let row = vec2(ui.available_width(), ROW_HEIGHT);
        let has_one_row = row.x > 640.0;
        if !has_one_row {
            ui.horizontal(|ui| self.filter(ui, context, &mut sort_and_filter.filter, actions));
        }
        ui.allocate_ui_with_layout(row, Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = 6.0;
            match settings.view {
                View::Sheet if row.x > 290.0 => {
                    ui.spacing_mut().slider_width = 90.0;
                    ui.spacing_mut().slider_rail_height = 4.0;

                    ui.spacing_mut().interact_size.y = 16.0;
                    let slider = Slider::new(&mut settings.thumbnail_width, THUMBNAIL_WIDTHS).show_value(false);
                    ui.add(slider.logarithmic(true).handle_shape(eframe::egui::style::HandleShape::Circle))
                        .accessible_name(tr!("sheet-size"))
                        .on_hover_text(tr!("sheet-size"));
                    ui.reset_style();
                    ui.spacing_mut().item_spacing.x = 6.0;
                }
                View::Table => {
                    columns_menu(ui, context, settings);
                    context.command_button(
                        ui,
                        Command::Editing(crate::ui::model::editing_command::EditingCommand::FillDown),
                        actions,
                    );
                }
                View::Sheet | View::Picture => {}
            }
            let arrow = if sort_and_filter.descending { Icon::MoveDown } else { Icon::MoveUp };
            sort_and_filter.descending ^= widgets::icon_button(ui, arrow, &tr!("sort-reverse")).clicked();
            sort_menu(ui, &mut sort_and_filter);
            if has_one_row {
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    self.filter(ui, context, &mut sort_and_filter.filter, actions)
                });
            }
        });
        if sort_and_filter != *context.library.sort_and_filter() {
            actions.push(Action::Arrange(sort_and_filter));
        }
    }

    fn filter(&mut self, ui: &mut Ui, context: &ViewContext, filter: &mut Filter, actions: &mut Vec<Action>) {
        let id = Id::unique("filter");
        let size = vec2((ui.available_width() * 0.45).clamp(70.0, 260.0), ROW_HEIGHT);
        let input = ui.allocate_ui(size, |ui| {
            widgets::text_input(ui, id, &mut filter.text, &tr!("filter-hint"), Some(Icon::Search))
        });
        if std::mem::take(&mut self.wants_filter) {
            input.inner.request_focus();
        }
        self.filter_has_focus = input.inner.has_focus();
        if filter.is_on() {
            context.command_icon(ui, Icon::Close, Command::ClearFilter, actions);
        }
        let (words, colour) = match conditions(filter).join(", ") {
            none if none.is_empty() => (tr!("filter-more"), palette(ui).text),
            some => (some, palette(ui).link),
        };
        let button = widgets::flat_button(ui, Icon::Funnel, words, colour, widgets::Flat::Snug)
            .accessible_name(tr!("filter-more"));
        widgets::stays_open(&button).show(|ui| filter_menu(ui, filter));
    }
}
