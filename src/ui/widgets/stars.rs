//! The rating control.

use eframe::egui::{EventFilter, Id, Key, Response, Sense, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::icons::{self, Icon};
use super::typed_text;
use crate::i18n::tr;
use crate::ui::theme::{ROW_HEIGHT, palette};

pub const REJECTED: f64 = -1.0;

/// A reject mark and five stars as one control. Returns it with the new rating, if one was chosen.
pub fn stars(ui: &mut Ui, id: Id, rating: f64, name: &str) -> (Response, Option<f64>) {
    const STEP: f32 = 20.0;
    let (rect, _) = ui.allocate_exact_size(vec2(6.0 * STEP + 6.0, ROW_HEIGHT), Sense::hover());
    let response = ui.interact(rect, id, Sense::click());
    response.widget_info(|| WidgetInfo::slider(ui.is_enabled(), rating, name));
    let slot_at = |x: f32| ((x - rect.left() - 3.0) / STEP).floor().clamp(0.0, 5.0);
    let pointed =
        response.hover_pos().map(|at| if slot_at(at.x) == 5.0 { REJECTED } else { f64::from(slot_at(at.x)) + 1.0 });
    let mut chosen = pointed.filter(|_| response.clicked()).map(|new| if new == rating { 0.0 } else { new });
    if response.has_focus() {
        ui.memory_mut(|memory| {
            memory.set_focus_lock_filter(id, EventFilter { horizontal_arrows: true, ..Default::default() })
        });
        let presses = |key| ui.input(|input| input.num_presses(key)) as f64;
        let step = presses(Key::ArrowRight) - presses(Key::ArrowLeft);
        chosen = chosen.or((step != 0.0).then(|| (rating.round() + step).clamp(REJECTED, 5.0)));
        let digit = typed_text(ui).parse::<u8>().ok().filter(|stars| *stars <= 5);
        chosen = digit.map(f64::from).or(chosen);
    }
    let palette = palette(ui);
    let centre = |slot: u8| pos2(rect.left() + 3.0 + STEP * (f32::from(slot) + 0.5), rect.center().y);
    for slot in 0..5 {
        let is_given = rating > f64::from(slot) + 0.25;
        let is_pointed = pointed.is_some_and(|stars| stars > f64::from(slot));
        icons::star(
            ui.painter(),
            centre(slot),
            7.0,
            is_given,
            if is_given || is_pointed { palette.star } else { palette.subdued },
        );
    }
    let is_marked = rating == REJECTED || pointed == Some(REJECTED);
    if rating == REJECTED {
        ui.painter().circle_stroke(centre(5), 7.5, Stroke::new(1.4, palette.error));
    }
    Icon::Close.paint(ui.painter(), centre(5), if is_marked { palette.error } else { palette.subdued });
    let hint = if pointed == Some(REJECTED) { tr!("stars-reject") } else { tr!("stars-hint") };
    (response.on_hover_text(hint), chosen)
}
