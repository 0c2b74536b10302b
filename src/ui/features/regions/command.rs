//! Runs the commands of the Region menu.

use super::{Naming, RegionEditor, edit};
use crate::metadata::Edit;
use crate::region::{self, Bounds, Frame, Point, Shape, people};
use crate::ui::model::action::Action;
use crate::ui::model::form_model::FormModel;
use crate::ui::model::region_command::{RegionCommand, Tool};

impl Tool {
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
        let frame = current.frame?;
        let count = current.regions.len();
        self.gesture = None;
        self.naming = None;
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
                for naming in self.naming.iter_mut() {
                    naming.stays_selected = true;
                }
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
