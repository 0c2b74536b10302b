//! The keys that act on a gesture or on the selection, before they can mean anything else.

use eframe::egui::{Context, Event, Key, Modifiers, Popup};

use super::RegionEditor;
use super::gesture::Gesture;
use crate::region::{self, Frame, Handle, Point};
use crate::ui::model::action::Action;
use crate::ui::model::form_model::FormModel;

const LARGE_STEP: f64 = 10.0;

impl RegionEditor {
    /// Takes the first such key out of the frame's input; the caller repeats until there is none.
    pub fn take_key(&mut self, ctx: &Context, current: &FormModel, actions: &mut Vec<Action>) -> bool {
        let is_busy =
            ctx.memory(|memory| memory.focused().is_some()) || Popup::is_any_open(ctx) || self.naming.is_some();
        let Some(frame) = current.frame.filter(|_| self.gesture.is_some() || !is_busy) else { return false };
        ctx.input_mut(|input| {
            let used = input.events.iter().position(|event| match event {
                Event::Key { key, pressed: true, modifiers, .. } if !modifiers.command => {
                    self.press(*key, *modifiers, current, frame, actions)
                }
                _ => false,
            });
            used.map(|at| input.events.remove(at)).is_some()
        })
    }

    fn press(
        &mut self,
        key: Key,
        modifiers: Modifiers,
        current: &FormModel,
        frame: Frame,
        actions: &mut Vec<Action>,
    ) -> bool {
        let direction = match (key, &mut self.gesture) {
            (Key::Escape, Some(_)) => {
                self.gesture = None;
                return true;
            }
            (Key::Enter, Some(Gesture::Vertices(_))) => {
                actions.extend(self.finish_polygon(current, frame));
                return true;
            }
            (Key::Backspace | Key::Delete, Some(Gesture::Vertices(vertices))) => {
                vertices.pop();
                self.gesture.take_if(|gesture| matches!(gesture, Gesture::Vertices(left) if left.is_empty()));
                return true;
            }
            (Key::Escape, None) if !self.had_focus => {
                return self.vertex.take().or_else(|| self.selected.take()).is_some();
            }
            (Key::ArrowLeft, _) => Point::new(-1.0, 0.0),
            (Key::ArrowRight, _) => Point::new(1.0, 0.0),
            (Key::ArrowUp, _) => Point::new(0.0, -1.0),
            (Key::ArrowDown, _) => Point::new(0.0, 1.0),
            _ => return false,
        };
        if self.gesture.is_none() {
            actions.extend(self.nudge(
                direction * if modifiers.shift { LARGE_STEP } else { 1.0 },
                modifiers.alt,
                current,
                frame,
            ));
        }
        self.selected.is_some() || self.gesture.is_some()
    }

    /// A step is one point of the screen, but never less than a pixel of the picture.
    fn nudge(&self, steps: Point, resizes: bool, current: &FormModel, frame: Frame) -> Option<Action> {
        let index = self.selected?;
        let shape = self.selected_shape(current)?;
        let by = steps * self.seen.map_or(1.0, |(view, _)| view.pixels_per_point().round().max(1.0));
        let nudged = match self.vertex.and_then(|vertex| Some((vertex, *shape.vertices().get(vertex)?))) {
            Some((vertex, at)) => shape.with_vertex(vertex, at + by, frame.size()),
            None if resizes => {
                let handle = if by.x == 0.0 { Handle(0, 1) } else { Handle(1, 0) };
                shape.resized(
                    handle,
                    handle.on(shape.bounds()) + by,
                    current.regions[index].crop.is_some(),
                    frame.size(),
                )
            }
            None => shape.moved(by, frame.size()),
        };
        // A run of nudges is one step to undo, like a run of typing.
        Some(Action::Edit {
            edit: self.reshape(current, &nudged, frame)?,
            typed: Some(region::member_path(index, "regionBoundary")),
        })
    }
}
