//! The region editor: the overlay on the picture, its tools, and the Regions tab.

mod command;
mod gesture;
mod keys;
mod labels;
mod naming;
mod overlay;
mod tab;
mod toolbar;
mod view;

use eframe::egui::Rect;
use gesture::Gesture;
use naming::Naming;

use crate::metadata::{Edit, Value};
use crate::region::{self, Frame, Shape};
use crate::ui::model::action::Action;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::region_command::Tool;

pub use view::View;

#[derive(Default)]
pub struct RegionEditor {
    tool: Tool,
    pub selected: Option<usize>,
    vertex: Option<usize>,
    /// Under the pointer in the list, and on the picture. Each view shows both.
    hovered_in_list: Option<usize>,
    hovered_on_picture: Option<usize>,
    gesture: Option<Gesture>,
    naming: Option<Naming>,
    /// What the last name was taken for, which the next new region starts from.
    names_things: bool,
    scroll_to_selected: bool,
    /// Whether anything had the keyboard a frame ago: the Esc that leaves a field does no more.
    had_focus: bool,
    /// The picture's place on the screen when it was last drawn, and the part of it in view.
    seen: Option<(View, Rect)>,
    layer: overlay::Layer,
}

fn edit(edit: Edit) -> Action {
    Action::Edit { edit, typed: None }
}

impl RegionEditor {
    /// For another picture, or after an undo.
    pub fn reset(&mut self) {
        self.gesture = None;
        self.naming = None;
        self.vertex = None;
    }

    pub fn select(&mut self, index: Option<usize>) {
        self.selected = index;
        self.vertex = None;
        self.scroll_to_selected = true;
    }

    #[cfg(test)]
    pub fn view(&self) -> Option<View> {
        self.seen.map(|(view, _)| view)
    }

    fn hovered(&self) -> Option<usize> {
        self.hovered_on_picture.or(self.hovered_in_list)
    }

    /// The selected region's shape, as far as a drag has brought it.
    fn selected_shape<'a>(&'a self, current: &'a FormModel) -> Option<&'a Shape> {
        self.gesture
            .as_ref()
            .and_then(Gesture::reshaped)
            .or_else(|| current.regions.get(self.selected?)?.shape.as_ref())
    }

    fn append(&mut self, current: &FormModel, region: Value) -> Action {
        self.select(Some(current.regions.len()));
        edit(region::add(&current.shown, [region]))
    }

    /// Adds a shape, and asks for its name.
    fn add_shape(&mut self, current: &FormModel, shape: &Shape, frame: Frame) -> Action {
        let region = region::new_region(shape, frame);
        self.naming = Some(Naming::new(current.regions.len()));
        self.append(current, region)
    }

    fn reshape(&self, current: &FormModel, shape: &Shape, frame: Frame) -> Option<Edit> {
        let index = self
            .selected
            .filter(|index| current.regions.get(*index).is_some_and(|old| old.shape.as_ref() != Some(shape)))?;
        Some(region::set_shape(&current.shown, index, shape, frame))
    }
}
