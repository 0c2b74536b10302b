//! The commands of the Region menu.

use super::{Naming, RegionEditor, edit};
use crate::i18n::tr;
use crate::metadata::Edit;
use crate::region::{self, Bounds, Crop, Frame, Point, Shape, people};
use crate::ui::dispatch::Action;
use crate::ui::look::icons::Icon;
use crate::ui::state::form_model::FormModel;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    Select,
    #[default]
    Rectangle,
    Circle,
    Polygon,
    Line,
    Point,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegionCommand {
    Use(Tool),
    /// A region of the current tool's shape in the middle of the view, for work without a mouse.
    Add,
    AddCrop(Crop),
    Next,
    Previous,
    Rename,
    Duplicate,
    Delete,
    NamesToCaption,
    NamesToPersonShown,
    Import,
    ToggleOverlay,
}

impl Tool {
    pub const ALL: [Self; 6] = [Self::Select, Self::Rectangle, Self::Circle, Self::Polygon, Self::Line, Self::Point];

    pub fn icon(self) -> Icon {
        match self {
            Self::Select => Icon::Pointer,
            Self::Rectangle => Icon::Rectangle,
            Self::Circle => Icon::Circle,
            Self::Polygon => Icon::Polygon,
            Self::Line => Icon::Line,
            Self::Point => Icon::Point,
        }
    }

    fn shape_in(self, bounds: Bounds) -> Shape {
        let [top_left, top_right, bottom_right, bottom_left] = bounds.corners();
        match self {
            Self::Select | Self::Rectangle => Shape::Rectangle(bounds),
            Self::Circle => Shape::circle_in(bounds),
            Self::Polygon => Shape::Polygon(vec![(top_left + top_right) * 0.5, bottom_right, bottom_left]),
            Self::Line => Shape::Polygon(vec![bottom_left, top_right]),
            Self::Point => Shape::Polygon(vec![bounds.centre()]),
        }
    }
}

impl RegionCommand {
    pub fn groups() -> Vec<Vec<Self>> {
        vec![
            Tool::ALL.map(Self::Use).to_vec(),
            [Self::Add].into_iter().chain(Crop::ALL.map(Self::AddCrop)).collect(),
            vec![Self::Next, Self::Previous, Self::Rename, Self::Duplicate, Self::Delete],
            vec![Self::NamesToCaption, Self::NamesToPersonShown, Self::Import, Self::ToggleOverlay],
        ]
    }

    pub fn label(self) -> String {
        match self {
            Self::Use(Tool::Select) => tr!("tool-select"),
            Self::Use(Tool::Rectangle) => tr!("tool-rectangle"),
            Self::Use(Tool::Circle) => tr!("tool-circle"),
            Self::Use(Tool::Polygon) => tr!("tool-polygon"),
            Self::Use(Tool::Line) => tr!("tool-line"),
            Self::Use(Tool::Point) => tr!("tool-point"),
            Self::Add => tr!("command-add-region"),
            Self::AddCrop(crop) => tr!("command-add-crop", ratio = crop.name()),
            Self::Next => tr!("command-next-region"),
            Self::Previous => tr!("command-previous-region"),
            Self::Rename => tr!("command-rename-region"),
            Self::Duplicate => tr!("command-duplicate-region"),
            Self::Delete => tr!("command-delete-region"),
            Self::NamesToCaption => tr!("command-names-to-caption"),
            Self::NamesToPersonShown => tr!("command-names-to-person-shown"),
            Self::Import => tr!("command-import-regions"),
            Self::ToggleOverlay => tr!("command-toggle-regions"),
        }
    }

    pub fn row(self) -> (String, String) {
        let (id, keys) = match self {
            Self::Use(Tool::Select) => ("select", "V"),
            Self::Use(Tool::Rectangle) => ("rectangle", "R"),
            Self::Use(Tool::Circle) => ("circle", "C"),
            Self::Use(Tool::Polygon) => ("polygon", "P"),
            Self::Use(Tool::Line) => ("line", "L"),
            Self::Use(Tool::Point) => ("point", "O"),
            Self::Add => ("add", "N"),
            Self::AddCrop(crop) => return (format!("region-crop-{}", crop.name()), String::new()),
            Self::Next => ("next", "Period"),
            Self::Previous => ("previous", "Comma"),
            Self::Rename => ("rename", "Enter"),
            Self::Duplicate => ("duplicate", "Ctrl+D"),
            Self::Delete => ("delete", "Delete Backspace"),
            Self::NamesToCaption => ("names-to-caption", "Ctrl+Shift+L"),
            Self::NamesToPersonShown => ("names-to-person-shown", "Ctrl+Shift+P"),
            Self::Import => ("import", ""),
            Self::ToggleOverlay => ("overlay", "H"),
        };
        (format!("region-{id}"), keys.to_owned())
    }
}

impl RegionEditor {
    /// `is_open` is whether the Regions tab is showing; a selection that cannot be seen is not acted on.
    pub fn can(&self, command: RegionCommand, current: &FormModel, is_open: bool) -> bool {
        match command {
            RegionCommand::Use(_) | RegionCommand::Add | RegionCommand::AddCrop(_) | RegionCommand::ToggleOverlay => {
                current.frame.is_some()
            }
            RegionCommand::Next | RegionCommand::Previous => !current.regions.is_empty(),
            RegionCommand::Rename => is_open && self.selected_shape(current).is_some(),
            RegionCommand::Duplicate | RegionCommand::Delete => {
                is_open && self.selected.is_some_and(|index| index < current.regions.len())
            }
            RegionCommand::NamesToCaption | RegionCommand::NamesToPersonShown => !current.people.is_empty(),
            RegionCommand::Import => !current.importable.is_empty(),
        }
    }

    /// The part of the picture that is in view.
    fn visible(&self, frame: Frame) -> Bounds {
        let seen = self.seen.filter(|(view, _)| view.frame == frame);
        seen.map_or(Bounds::between(Point::default(), frame.size()), |(view, area)| {
            Bounds::between(
                view.to_picture(area.min).inside(frame.size()),
                view.to_picture(area.max).inside(frame.size()),
            )
        })
    }

    /// Runs a command that concerns the regions alone.
    pub fn run(&mut self, command: RegionCommand, current: &FormModel) -> Option<Action> {
        let (frame, count) = (current.frame?, current.regions.len());
        (self.gesture, self.naming) = (None, None);
        match command {
            RegionCommand::Use(tool) => self.tool = tool,
            RegionCommand::Add => {
                let visible = self.visible(frame);
                let side = visible.size().x.min(visible.size().y) / 4.0;
                let is_free = |centre: &Point| {
                    let mut taken =
                        current.regions.iter().filter_map(|region| Some(region.shape.as_ref()?.bounds().centre()));
                    !taken.any(|other| (other.x - centre.x).abs() + (other.y - centre.y).abs() < side / 16.0)
                };
                let mut places = (0..8).map(|step| visible.centre() + Point::new(side, side) * (f64::from(step) / 6.0));
                let place = Bounds::around(places.find(is_free).unwrap_or(visible.centre()), Point::new(side, side));
                let action = self.add_shape(current, &self.tool.shape_in(place), frame);
                self.naming.iter_mut().for_each(|naming| naming.stays_selected = true);
                return Some(action);
            }
            RegionCommand::AddCrop(crop) => {
                let centre = self.selected_shape(current).map_or(frame.size() * 0.5, |shape| shape.bounds().centre());
                return Some(self.append(current, crop.region(centre, frame)));
            }
            RegionCommand::Next => self.select(Some(self.selected.map_or(0, |index| (index + 1) % count))),
            RegionCommand::Previous => self.select(Some((self.selected.unwrap_or(0) + count - 1) % count)),
            RegionCommand::Rename => self.naming = self.selected.map(Naming::new),
            RegionCommand::Duplicate => {
                let copy = region::duplicate(&current.shown, self.selected?, frame);
                self.select(Some(count));
                return Some(edit(copy));
            }
            RegionCommand::Delete => return self.delete(current, frame).map(edit),
            RegionCommand::NamesToPersonShown => return Some(edit(people::add_to_person_shown(&current.people))),
            RegionCommand::Import => {
                return Some(edit(region::add(
                    &current.shown,
                    current.importable.iter().map(|import| import.region.clone()),
                )));
            }
            RegionCommand::NamesToCaption | RegionCommand::ToggleOverlay => {}
        }
        None
    }

    /// The selected vertex if there is one, or else the region.
    pub(super) fn delete(&mut self, current: &FormModel, frame: Frame) -> Option<Edit> {
        if let Some(fewer) = self.vertex.take().and_then(|vertex| self.selected_shape(current)?.without_vertex(vertex))
        {
            return self.reshape(current, &fewer, frame);
        }
        let mut removal = Edit::new();
        removal.put(region::path(self.selected.take()?), None);
        Some(removal)
    }
}
