//! The lines of a list of problems, or of the files that a job will make.

use eframe::egui::{Align2, Id, Label, Rect, Response, RichText, Role, Sense, TextStyle, Ui, WidgetInfo, pos2, vec2};

use super::icons::Icon;
use crate::i18n::tr;
use crate::metadata::Severity;
use crate::ui::theme::palette;

pub const LINE: f32 = 24.0;

/// One line of a list: what it is about, and what there is to say. Without a severity, it says what will be made.
pub struct Message {
    pub about: String,
    pub severity: Option<Severity>,
    pub words: String,
}

impl Message {
    pub fn new(about: impl Into<String>, severity: Option<Severity>, words: impl ToString) -> Self {
        Self { about: about.into(), severity, words: words.to_string() }
    }

    /// `shows_name` is false for a line that is about the same as the one above.
    pub fn show(&self, ui: &mut Ui, shows_name: bool, sense: Sense) -> Response {
        let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), LINE), Sense::hover());
        let palette = palette(ui);
        let whole = format!("{} {}", self.about, self.words);
        let response = ui.interact(row, Id::unique(("remark", ui.layer_id(), row.top() as i32)), sense);
        match sense.senses_click() {
            true => super::describe_control(ui, &response, Role::Link, &whole),
            false => response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &whole)),
        }
        let name_width = if self.about.is_empty() { 0.0 } else { (row.width() * 0.24).clamp(90.0, 240.0) };
        let (icon, colour) =
            self.severity.map_or((Icon::Right, palette.text), |severity| super::severity_mark(ui, severity));
        let write = |place: Rect, text: &str, colour| {
            let galley = super::clipped_text(ui, text, TextStyle::Body, colour, place.width(), 1);
            let is_cut = galley.elided;
            ui.painter().galley(Align2::LEFT_CENTER.align_size_within_rect(galley.size(), place).min, galley, colour);
            is_cut
        };
        let (name, rest) = row.shrink2(vec2(8.0, 0.0)).split_left_right_at_x(row.left() + name_width + 8.0);
        icon.paint(ui.painter(), pos2(rest.left() + 10.0, rest.center().y), colour);
        let is_cut = (shows_name && write(name, &self.about, palette.strong))
            | write(rest.with_min_x(rest.left() + 24.0), &self.words, colour);
        if is_cut { response.on_hover_text(whole) } else { response }
    }
}

/// Only the lines in view are laid out.
pub fn messages(ui: &mut Ui, salt: &str, messages: &[Message], height: f32) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let area = eframe::egui::ScrollArea::vertical().id_salt(salt).max_height(height).min_scrolled_height(height);
        area.auto_shrink(false).show_rows(ui, LINE, messages.len(), |ui, rows| {
            ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
            for at in rows.clone() {
                messages[at].show(ui, at == rows.start || messages[at].about != messages[at - 1].about, Sense::hover());
            }
        });
    });
}

/// A notice above the picture, with a button that dismisses it. Returns whether that was clicked.
pub fn banner(ui: &mut Ui, severity: Severity, title: &str, details: impl FnOnce(&mut Ui)) -> bool {
    let (icon, colour) = super::severity_mark(ui, severity);
    let row = ui.horizontal_top(|ui| {
        super::icon(ui, icon, colour);
        ui.vertical(|ui| {
            ui.set_width(ui.available_width() - 34.0);
            ui.add(Label::new(RichText::new(title).color(colour)).wrap().selectable(true));
            details(ui);
        });
        super::icon_button(ui, Icon::Close, &tr!("problem-dismiss")).clicked()
    });
    row.inner
}
