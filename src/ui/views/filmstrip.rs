//! The row of thumbnails. Only those in view are laid out or decoded.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use eframe::egui::{
    Align2, Color32, Galley, Id, Image, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, TextStyle, Ui, WidgetInfo,
    pos2, style::ScrollAnimation, vec2,
};

use super::{Scene, file_name};
use crate::i18n::tr;
use crate::ui::dispatch::Action;
use crate::ui::look::icons::{self, Icon};
use crate::ui::look::theme::{RADIUS, palette};

const NAME_HEIGHT: f32 = 18.0;
/// Marks sit on the picture, so they have their own backing in both themes.
const BACKING: Color32 = Color32::from_black_alpha(200);

#[derive(Default)]
pub struct Filmstrip {
    visible: Range<usize>,
    follow: bool,
}

impl Filmstrip {
    pub fn visible(&self) -> Range<usize> {
        self.visible.clone()
    }

    pub fn follow_current(&mut self) {
        self.follow = true;
    }

    pub fn show(&mut self, ui: &mut Ui, scene: &Scene, actions: &mut Vec<Action>) {
        let (pictures, height) = (scene.library.pictures(), ui.available_height());
        let step = (height - NAME_HEIGHT) * 1.3;
        ui.style_mut().always_scroll_the_only_direction = true;
        ScrollArea::horizontal().auto_shrink(false).show_viewport(ui, |ui, view| {
            let origin = ui.max_rect().min;
            ui.set_min_size(vec2(step * pictures.len() as f32 + 8.0, height));
            ui.ctx().allow_widget_id_changes_in(ui.clip_rect());
            let cell = |index: usize| {
                Rect::from_min_size(origin + vec2(4.0 + step * index as f32, 0.0), vec2(step, height))
                    .shrink2(vec2(2.0, 6.0))
            };
            if std::mem::take(&mut self.follow) {
                ui.scroll_to_rect_animation(
                    cell(scene.library.index()).expand2(vec2(step, 0.0)),
                    None,
                    ScrollAnimation::none(),
                );
                ui.ctx().request_repaint();
            }
            let place = |x: f32| ((x / step).max(0.0) as usize).min(pictures.len());
            self.visible = place(view.left() - step)..place(view.right() + 2.0 * step);
            for index in self.visible() {
                if thumbnail(ui, scene, &pictures[index], cell(index), index == scene.library.index()) {
                    actions.push(Action::Select(index));
                }
            }
        });
    }
}

/// Returns whether it was clicked.
fn thumbnail(ui: &Ui, scene: &Scene, path: &Path, cell: Rect, is_current: bool) -> bool {
    let (palette, painter, name) = (palette(ui), ui.painter(), file_name(path));
    let response = ui.interact(cell, Id::unique(("thumbnail", path)), Sense::CLICK);
    response.widget_info(|| WidgetInfo::selected(Role::ListBoxOption, true, is_current, &name));
    painter.rect_filled(cell, RADIUS, if is_current || response.hovered() { palette.hover } else { palette.card });
    if is_current {
        painter.rect_stroke(cell, RADIUS, Stroke::new(2.0, palette.focus), StrokeKind::Inside);
    }
    let frame = cell.with_max_y(cell.bottom() - NAME_HEIGHT + 3.0).shrink(5.0);
    if let Some(picture) = scene.images.thumbnail(path) {
        let size = picture.size * (frame.size() / picture.size).min_elem();
        Image::new(&picture.texture).paint_at(ui, Rect::from_center_size(frame.center(), size));
    } else if scene.images.error(path).is_some() {
        let kind = path.extension().unwrap_or_default().to_string_lossy().to_uppercase();
        painter.text(frame.center(), Align2::CENTER_CENTER, kind, TextStyle::Body.resolve(ui.style()), palette.subdued);
    }

    let is_draft = scene.drafts.unsaved().contains(path);
    let dot_room = if is_draft { 12.0 } else { 0.0 };
    let colour = if is_current { palette.strong } else { palette.subdued };
    let galley = fitted_name(ui, path, frame.width() - dot_room, colour);
    let at = pos2(cell.center().x - (galley.size().x - dot_room) / 2.0, cell.bottom() - NAME_HEIGHT);
    if is_draft {
        painter.circle_filled(at + vec2(-8.0, galley.size().y / 2.0), 4.0, palette.focus);
    }
    painter.galley(at, galley, palette.text);

    let opened = scene.library.opened(path);
    let photo = opened.and_then(|opened| opened.as_ref().ok());
    paint_rating(ui, frame, photo.map_or(0.0, |photo| scene.rating(photo)));
    let failure = scene.saving.failures.get(path).or(opened.and_then(|opened| opened.as_ref().err()));
    let oddity = photo.and_then(|photo| {
        let conflicts = (!photo.conflicts.is_empty()).then(|| tr!("badge-conflicts", count = photo.conflicts.len()));
        super::cautions(photo).next().or(conflicts)
    });
    let problem = failure.map(|error| (Icon::Error, palette.error, error.cause.to_string()));
    let problem = problem.or(oddity.map(|words| (Icon::Warning, palette.warning, words)));
    if let Some((icon, colour, _)) = &problem {
        let badge = Rect::from_center_size(frame.right_top() + vec2(-9.0, 9.0), vec2(20.0, 20.0));
        painter.rect_filled(badge, RADIUS, palette.panel);
        icon.paint(painter, badge.center(), *colour);
    }
    let lines = [Some(name), is_draft.then(|| tr!("badge-draft")), problem.map(|(_, _, words)| words)];
    response.on_hover_text(lines.into_iter().flatten().collect::<Vec<_>>().join("\n")).clicked()
}

fn paint_rating(ui: &Ui, frame: Rect, rating: f64) {
    let marks = if rating < 0.0 { 1 } else { rating.round().min(5.0) as usize };
    if marks == 0 {
        return;
    }
    let backing = Rect::from_min_size(frame.left_bottom() - vec2(0.0, 15.0), vec2(5.0 + 11.0 * marks as f32, 15.0));
    ui.painter().rect_filled(backing, RADIUS, BACKING);
    for centre in (0..marks).map(|index| backing.left_center() + vec2(8.0 + 11.0 * index as f32, 0.0)) {
        if rating < 0.0 {
            Icon::Close.paint(ui.painter(), centre, Color32::WHITE);
        } else {
            icons::star(ui.painter(), centre, 4.0, true, Color32::WHITE);
        }
    }
}

/// Frames differ at the end of their names, so a name that is too long loses its middle.
fn fitted_name(ui: &Ui, path: &Path, width: f32, colour: Color32) -> Arc<Galley> {
    let lay_out = |text: String| ui.painter().layout_no_wrap(text, TextStyle::Small.resolve(ui.style()), colour);
    let stem: Vec<char> = path.file_stem().unwrap_or_default().to_string_lossy().chars().collect();
    let shortened = (3..stem.len().min(40)).rev().map(|kept| {
        let (start, end) = (&stem[..kept / 3], &stem[stem.len() - (kept - kept / 3)..]);
        start.iter().chain(&['…']).chain(end).collect()
    });
    let forms = [file_name(path), stem.iter().collect()].into_iter().chain(shortened);
    forms.map(lay_out).find(|galley| galley.size().x <= width).unwrap_or_else(|| lay_out("…".to_owned()))
}
