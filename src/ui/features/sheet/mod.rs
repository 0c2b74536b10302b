//! Many pictures at once: the contact sheet, the table and the filmstrip. Only those in view are laid out or decoded.

mod grid;
mod table;
mod thumbnail;
mod toolbar;

use std::ops::{Range, RangeInclusive};

use eframe::egui::style::ScrollAnimation;
use eframe::egui::{Rect, Ui};

use crate::i18n::tr;
use crate::ui::model::view_context::ViewContext;
use crate::ui::widgets;

pub const THUMBNAIL_WIDTHS: RangeInclusive<f32> = 110.0..=480.0;

#[derive(Default)]
pub struct Sheet {
    pub table: table::Table,
    visible: Range<usize>,
    follow: bool,
    per_row: usize,
    /// Set until the filter's box has been given the keyboard.
    wants_filter: bool,
    filter_has_focus: bool,
}

impl Sheet {
    pub fn visible(&self) -> Range<usize> {
        self.visible.clone()
    }

    pub fn per_row(&self) -> usize {
        self.per_row.max(1)
    }

    pub fn scroll_to_current_soon(&mut self) {
        self.follow = true;
    }

    pub fn focus_filter(&mut self) {
        self.wants_filter = true;
    }

    pub fn nothing_found(&mut self, ui: &Ui, context: &ViewContext) {
        let words =
            if context.library.unarranged().is_some() { tr!("sheet-searching") } else { tr!("sheet-nothing-found") };
        widgets::empty_state(ui, ui.available_rect_before_wrap(), &words);
    }

    fn scroll_to_current(&mut self, ui: &Ui, current: Rect) {
        if std::mem::take(&mut self.follow) {
            ui.scroll_to_rect_animation(current, None, ScrollAnimation::none());
            ui.ctx().request_repaint();
        }
    }
}
