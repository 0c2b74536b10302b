//! One picture among many, with its name, marks and badges.

use std::path::Path;
use std::sync::Arc;

use eframe::egui::{
    Align2, Color32, Galley, Id, Image, Pos2, Rect, Response, Role, Sense, Stroke, StrokeKind, TextStyle, Ui,
    WidgetInfo, pos2, vec2,
};

use crate::i18n::tr;
use crate::library::file_name;
use crate::library::order::Pick;
use crate::library::sort_and_filter::Marks;
use crate::metadata::summary;
use crate::photo::Photo;
use crate::standard::{Label, property};
use crate::ui::model::action::Action;
use crate::ui::model::command::{self, Command};
use crate::ui::model::editing_command::{EditingCommand, Mark};
use crate::ui::model::view_context::{ViewContext, file_warnings};
use crate::ui::theme::{self, RADIUS, palette};
use crate::ui::widgets;
use crate::ui::widgets::icons::{self, Icon};

pub const NAME_HEIGHT: f32 = 18.0;
pub const CAPTION_HEIGHT: f32 = 17.0;
const MARK_HEIGHT: f32 = 15.0;
/// Marks sit on the picture, so they have their own backing in both themes.
const BACKING: Color32 = Color32::from_black_alpha(200);

/// Each is light enough to carry a black letter.
pub fn colour_of(label: Label) -> Color32 {
    match label {
        Label::Red => Color32::from_rgb(0xF2, 0x62, 0x5D),
        Label::Yellow => Color32::from_rgb(0xF0, 0xD0, 0x45),
        Label::Green => Color32::from_rgb(0x5E, 0xC2, 0x69),
        Label::Blue => Color32::from_rgb(0x5C, 0xA4, 0xF5),
        Label::Purple => Color32::from_rgb(0xBE, 0x8A, 0xF0),
    }
}

/// How a click with the keys that are now held changes the selection.
pub fn pick(ui: &Ui) -> Pick {
    match ui.input(|input| input.modifiers) {
        held if held.shift => Pick::Extend,
        held if held.command => Pick::Toggle,
        _ => Pick::Only,
    }
}

pub fn show(ui: &Ui, context: &ViewContext, place: usize, cell: Rect, with_caption: bool, actions: &mut Vec<Action>) {
    let Some(path) = context.library.at(place) else { return };
    let palette = palette(ui);
    let painter = ui.painter();
    let is_current = place == context.library.index();
    let is_selected = context.library.order.is_selected(place);
    let response = ui.interact(cell, Id::unique(("thumbnail", path)), Sense::CLICK);
    let is_one_of_many = is_selected && context.library.order.selected_count() > 1;
    let fill = if is_current || response.hovered() { palette.hover } else { palette.card };
    painter.rect_filled(cell, RADIUS, if is_one_of_many { palette.selection } else { fill });
    if is_selected {
        painter.rect_stroke(
            cell,
            RADIUS,
            Stroke::new(if is_current { 2.0 } else { 1.0 }, palette.focus),
            StrokeKind::Inside,
        );
    }
    let name_top = cell.bottom() - NAME_HEIGHT - if with_caption { CAPTION_HEIGHT } else { 0.0 };
    let frame = cell.with_max_y(name_top + 3.0).shrink(5.0);
    picture(ui, context, path, frame);

    let dot_room = if context.drafts.unsaved().contains(path) { 12.0 } else { 0.0 };
    let quiet = if is_selected { palette.text } else { palette.subdued };
    let galley = fitted_name(ui, path, frame.width() - dot_room, if is_selected { palette.strong } else { quiet });
    let left =
        if with_caption { frame.left() + dot_room } else { cell.center().x - (galley.size().x - dot_room) / 2.0 };
    if dot_room > 0.0 {
        painter.circle_filled(pos2(left - 8.0, name_top + galley.size().y / 2.0), 4.0, palette.focus);
    }
    painter.galley(pos2(left, name_top), galley, palette.text);
    let photo = context.library.photo(path);
    if let Some(caption) = photo.filter(|_| with_caption).and_then(|photo| caption(context, photo)) {
        let galley = widgets::clipped_text(ui, &caption, TextStyle::Small, palette.text, frame.width(), 1);
        painter.galley(pos2(frame.left(), name_top + CAPTION_HEIGHT - 1.0), galley, quiet);
    }
    if let Some(photo) = photo {
        marks(ui, frame.left_bottom(), context.marks(photo));
    }
    badge(ui, context, path, frame.right_top() + vec2(-9.0, 9.0));
    respond(ui, context, place, response, actions);
}

fn caption(context: &ViewContext, photo: &Photo) -> Option<String> {
    let line = |property| Some(summary(property, &*context.drafts.shown_value(photo, property)?));
    let properties = [property!("description"), property!("headline"), property!("title")];
    properties.into_iter().filter_map(line).find(|line| !line.is_empty())
}

pub fn picture(ui: &Ui, context: &ViewContext, path: &Path, frame: Rect) {
    if let Some(picture) = context.images.thumbnail(path) {
        let is_rejected = context.library.photo(path).is_some_and(|photo| context.marks(photo).stars < 0);
        let size = picture.size * (frame.size() / picture.size).min_elem();
        let image =
            Image::new(&picture.texture).tint(Color32::WHITE.gamma_multiply(if is_rejected { 0.35 } else { 1.0 }));
        image.paint_at(ui, Rect::from_center_size(frame.center(), size));
    } else if context.images.error(path).is_some() {
        let kind = path.extension().unwrap_or_default().to_string_lossy().to_uppercase();
        let font = TextStyle::Body.resolve(ui.style());
        ui.painter().text(frame.center(), Align2::CENTER_CENTER, kind, font, palette(ui).subdued);
    }
}

/// The worst that there is to say about a picture, and whether it is an error.
fn worst_problem(context: &ViewContext, path: &Path) -> Option<(bool, String)> {
    let opened = context.library.opened(path);
    let failure = context.saving.failures.get(path).or(opened.and_then(|opened| opened.as_ref().err()));
    failure.map(|error| (true, error.cause.to_string())).or_else(|| {
        let photo = context.library.photo(path)?;
        let conflicts = || (!photo.conflicts.is_empty()).then(|| tr!("badge-conflicts", count = photo.conflicts.len()));
        let problems = context.problems(photo);
        let lines: Vec<String> = file_warnings(photo)
            .next()
            .or_else(conflicts)
            .into_iter()
            .chain(problems.iter().take(6).map(ToString::to_string))
            .collect();
        (!lines.is_empty())
            .then(|| (problems.iter().any(|one| one.severity == crate::metadata::Severity::Error), lines.join("\n")))
    })
}

pub fn badge(ui: &Ui, context: &ViewContext, path: &Path, centre: Pos2) {
    if let Some((is_error, _)) = worst_problem(context, path) {
        let (icon, colour) =
            if is_error { (Icon::Error, palette(ui).error) } else { (Icon::Warning, palette(ui).warning) };
        ui.painter().rect_filled(Rect::from_center_size(centre, vec2(20.0, 20.0)), RADIUS, palette(ui).panel);
        icon.paint(ui.painter(), centre, colour);
    }
}

/// A row of small tiles. A label has its initial on it, so that its colour is not the only sign.
pub fn marks(ui: &Ui, mut left_bottom: Pos2, marks: Marks) {
    let painter = ui.painter();
    let mut tile = |width: f32, fill| {
        let rect = Rect::from_min_size(left_bottom - vec2(0.0, MARK_HEIGHT), vec2(width, MARK_HEIGHT));
        painter.rect_filled(rect, RADIUS, fill);
        left_bottom.x += width + 2.0;
        rect
    };
    if marks.is_tagged {
        Icon::Tick.paint(painter, tile(18.0, BACKING).center(), Color32::WHITE);
    }
    if let Some(label) = marks.label {
        let initial = label.label().chars().take(1).collect::<String>();
        painter.text(
            tile(20.0, colour_of(label)).center(),
            Align2::CENTER_CENTER,
            initial,
            theme::semibold(10.5),
            Color32::BLACK,
        );
    }
    match marks.stars {
        0 => {}
        ..0 => Icon::Close.paint(painter, tile(16.0, BACKING).center(), Color32::WHITE),
        stars => {
            let first = tile(5.0 + 11.0 * f32::from(stars), BACKING).left_center() + vec2(8.0, 0.0);
            for at in 0..stars {
                icons::star(painter, first + vec2(11.0 * f32::from(at), 0.0), 4.0, true, Color32::WHITE)
            }
        }
    }
}

fn tooltip(context: &ViewContext, path: &Path) -> String {
    let photo = context.library.photo(path);
    let folder = context.library.listing.as_ref().map(|listing| &listing.folder);
    let name = folder.and_then(|folder| path.strip_prefix(folder).ok()).unwrap_or(path).display().to_string();
    let marks = photo.map(|photo| context.marks(photo)).unwrap_or_default();
    let marks = [
        (marks.stars != 0).then_some(Mark::Stars(marks.stars)),
        marks.label.map(Mark::Label),
        marks.is_tagged.then_some(Mark::Tag),
    ];
    let lines = [
        Some(name),
        photo.and_then(|photo| caption(context, photo)).map(|caption| match caption.char_indices().nth(400) {
            Some((end, _)) => format!("{}…", &caption[..end]),
            None => caption.to_string(),
        }),
        Some(marks.into_iter().flatten().map(Mark::label).collect::<Vec<_>>().join(", "))
            .filter(|line| !line.is_empty()),
        context.drafts.unsaved().contains(path).then(|| tr!("badge-draft")),
        worst_problem(context, path).map(|(_, words)| words),
    ];
    lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
}

/// Names the picture for assistive technology, and handles its clicks.
pub fn respond(ui: &Ui, context: &ViewContext, place: usize, response: Response, actions: &mut Vec<Action>) {
    let (Some(path), is_selected) = (context.library.at(place), context.library.order.is_selected(place)) else {
        return;
    };
    response.widget_info(|| WidgetInfo::selected(Role::ListBoxOption, true, is_selected, file_name(path)));
    if response.clicked() || (response.secondary_clicked() && !is_selected) {
        actions.push(Action::Select(place, pick(ui)));
    }
    // egui counts two quick clicks as a double one even where they hit different pictures.
    if response.double_clicked() && pick(ui) == Pick::Only && place == context.library.index() {
        actions.push(Action::Run(Command::ShowView(crate::settings::View::Picture)));
    }
    response.context_menu(|ui| {
        let transfers = [EditingCommand::Copy, EditingCommand::Paste, EditingCommand::PasteChosen];
        let mut transfers = Vec::from(transfers.map(Command::Editing));
        transfers.push(Command::Templates);
        let [stars, labels] = command::marks();
        context.menu(ui, &[transfers, stars, labels], actions);
    });
    if ui.memory(|memory| memory.top_modal_layer().is_none()) {
        response.on_hover_ui(|ui| drop(ui.label(tooltip(context, path))));
    }
}

/// Frames differ at the end of their names, so a name that is too long loses its middle.
pub fn fitted_name(ui: &Ui, path: &Path, width: f32, colour: Color32) -> Arc<Galley> {
    let lay_out = |text: String| ui.painter().layout_no_wrap(text, TextStyle::Small.resolve(ui.style()), colour);
    let stem: Vec<char> = path.file_stem().unwrap_or_default().to_string_lossy().chars().collect();
    let shortened = (3..stem.len().min(40)).rev().map(|kept| {
        let start = &stem[..kept / 3];
        let end = &stem[stem.len() - (kept - kept / 3)..];
        start.iter().chain(&['…']).chain(end).collect()
    });
    let forms = [file_name(path), stem.iter().collect()].into_iter().chain(shortened);
    forms.map(lay_out).find(|galley| galley.size().x <= width).unwrap_or_else(|| lay_out("…".to_owned()))
}
