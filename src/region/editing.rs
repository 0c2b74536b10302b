//! Edits to the list of regions.

use std::collections::HashSet;

use super::{Frame, Point, Shape, Unit, boundary, list, member_path, people};
use crate::metadata::{Edit, Metadata, Value, has_term, term};

pub(super) fn set_member(region: &mut Value, name: &'static str, value: Option<Value>) {
    if let Value::Structure(fields) = region {
        fields.remove(list().member(name));
        fields.extend(value.map(|value| (list().member(name), value)));
    }
}

pub(super) fn set_text(region: &mut Value, name: &'static str, text: &str) {
    set_member(region, name, Value::from_texts(list().member(name), [text]));
}

/// Adds a content type or role from its built-in vocabulary.
pub(super) fn add_term(region: &mut Value, name: &'static str, code: &str) {
    let member = list().member(name);
    let held = region.member(name).map_or(&[][..], Value::items);
    if let Some(choices) = member.choices().filter(|choices| !held.iter().any(|item| has_term(item, choices, code))) {
        let terms = held.iter().cloned().chain([term(member, choices, code)]).collect();
        set_member(region, name, Some(Value::List(terms)));
    }
}

/// It gets its id when it is added.
pub fn new_region(shape: &Shape, frame: Frame) -> Value {
    Value::Structure([(boundary::property(), boundary::write(shape, Unit::Relative, frame))].into())
}

/// Appends regions, each with an id that no other has.
pub fn add(metadata: &Metadata, new: impl IntoIterator<Item = Value>) -> Edit {
    let old = metadata.items(list());
    let taken: HashSet<&str> = old.iter().map(|region| region.member_text("rId")).collect();
    let ids = (old.len() + 1..).map(|number| format!("r{number}")).filter(|id| !taken.contains(id.as_str()));
    let identified = new.into_iter().zip(ids).map(|(mut region, id)| {
        set_text(&mut region, "rId", &id);
        region
    });
    let mut edit = Edit::new();
    edit.put(list(), Value::List(old.iter().cloned().chain(identified).collect()).into());
    edit
}

/// The region keeps its unit.
pub fn set_shape(metadata: &Metadata, index: usize, shape: &Shape, frame: Frame) -> Edit {
    let unit = metadata.items(list()).get(index).and_then(Unit::of);
    let mut edit = Edit::new();
    edit.put(member_path(index, "regionBoundary"), Some(boundary::write(shape, unit.unwrap_or_default(), frame)));
    edit
}

/// The copy stands a little aside, so that it can be seen.
pub fn duplicate(metadata: &Metadata, index: usize, frame: Frame) -> Edit {
    let copy = metadata.items(list()).get(index).cloned().map(|mut copy| {
        if let Some((shape, unit)) = boundary::read(&copy, frame) {
            let step = frame.size().x.min(frame.size().y) * 0.03;
            let towards_middle =
                shape.bounds().centre().zip(frame.size(), |at, side| if at > side * 0.75 { -step } else { step });
            set_member(
                &mut copy,
                "regionBoundary",
                Some(boundary::write(&shape.moved(towards_middle, frame.size()), unit, frame)),
            );
        }
        copy
    });
    add(metadata, copy)
}

/// The boundary that keeps a region where it was, after only its unit or its kind of shape was changed.
fn converted(old: &Value, new: &Value, frame: Frame) -> Option<Value> {
    let was = old.member("regionBoundary")?.fields()?;
    let now = new.member("regionBoundary")?.fields()?;
    let mut differing = now.iter().filter(|(member, value)| was.get(*member) != Some(value));
    let (changed, _) = differing.next().filter(|_| differing.next().is_none() && was.len() == now.len())?;
    let (shape, _) = boundary::read(old, frame)?;
    let bounds = shape.bounds();
    // Numbers that make no sense in their unit had the wrong unit, and the user is correcting that.
    let stored = shape.mapped(|point| frame.to_stored(point)).bounds();
    let is_sensible = stored.max.distance(Point::default()) > 2.0
        && stored.max.x < frame.stored.x * 2.0
        && stored.max.y < frame.stored.y * 2.0;
    let roomy = || {
        let least = frame.size().x.min(frame.size().y) * 0.05;
        super::Bounds::around(
            bounds.centre(),
            bounds.size().zip(Point::new(least, least), |side, least| if side < 1.0 { least } else { side }),
        )
    };
    let shape = match (changed.name, boundary::choice(new, "rbShape")?) {
        ("rbUnit", _) if is_sensible => shape,
        ("rbShape", "rectangle") => Shape::Rectangle(roomy()),
        ("rbShape", "circle") => Shape::circle_in(roomy()),
        ("rbShape", _) => Shape::Polygon(bounds.corners().to_vec()),
        _ => return None,
    };
    Some(boundary::write(&shape, Unit::of(new)?, frame))
}

/// Completes an edit of one region's field in a form: a new unit or kind of shape converts the
/// coordinates, and the person in a region follows its name.
pub fn sync_edit(edit: &mut Edit, metadata: &Metadata, frame: Frame) {
    if !edit.properties().contains(list()) {
        return;
    }
    let mut edited = metadata.clone();
    edit.apply(&mut edited);
    let before = metadata.items(list());
    let after = edited.items(list());
    let changed: Vec<_> = before.iter().zip(after).enumerate().filter(|(_, (old, new))| old != new).collect();
    let ([(index, (old, new))], true) = (&changed[..], before.len() == after.len()) else { return };
    if let Some(boundary) = converted(old, new, frame) {
        edit.put(member_path(*index, "regionBoundary"), Some(boundary));
    }
    if let Some(person) = people::renamed(old, new) {
        edit.put(member_path(*index, "personInImageNames"), Some(person));
    }
}
