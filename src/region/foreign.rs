//! Other programs' face regions as IPTC regions, and named IPTC regions as MWG faces.

use super::{Bounds, Frame, Point, Region, Shape, editing, list, people};
use crate::codec::xmp::faces::{Area, Face, ForeignRegion, Schema, Subject};
use crate::metadata::{Metadata, Value};
use crate::photo::Facts;

/// Boxes this alike are one region, whatever they are called.
const ALIKE: f64 = 0.7;

/// A foreign region that the picture's IPTC regions lack.
#[derive(Clone, Debug)]
pub struct Import {
    pub schema: Schema,
    pub name: String,
    pub shape: Shape,
    /// The picture had other proportions when it was tagged, so it has probably been cropped since.
    pub may_be_misplaced: bool,
    pub region: Value,
}

fn shape_on(area: Area, size: Point) -> Shape {
    let centre = Point::new(area.x * size.x, area.y * size.y);
    match (area.size, area.diameter) {
        (Some([width, height]), _) => {
            let whole = Bounds::around(centre, Point::new(width * size.x, height * size.y));
            // A face at the edge often has a box that runs over it.
            let inside = Bounds::between(whole.min.inside(size), whole.max.inside(size));
            Shape::Rectangle(if inside.area() > 0.0 { inside } else { whole })
        }
        (None, Some(diameter)) => Shape::Circle { centre, radius: diameter / 2.0 * size.x.min(size.y) },
        (None, None) => Shape::Polygon(vec![centre]),
    }
}

fn convert(found: &ForeignRegion, frame: Frame) -> Import {
    // Microsoft's rectangles are measured on the upright picture; the others, like IPTC's, on the stored one.
    let shape = match found.schema {
        Schema::Microsoft => shape_on(found.area, frame.size()),
        Schema::Mwg | Schema::Acdsee => shape_on(found.area, frame.stored).mapped(|point| frame.to_upright(point)),
    };
    let mut region = editing::new_region(&shape, frame);
    editing::set_text(&mut region, "name", &found.name);
    editing::set_text(&mut region, "description", &found.description);
    match found.subject {
        Subject::Face => {
            editing::set_text(&mut region, "personInImageNames", &found.name);
            editing::add_term(&mut region, "rCtype", "human");
        }
        Subject::Pet => editing::add_term(&mut region, "rCtype", "animal"),
        Subject::BarCode => editing::add_term(&mut region, "rCtype", "machineCode"),
        Subject::Focus | Subject::Other => {}
    }
    // Some programs give the upright size, so the sides may come in either order.
    let elongation = |width: f64, height: f64| width.max(height) / width.min(height);
    let may_be_misplaced = found.tagged_size.is_some_and(|[width, height]| {
        (elongation(width, height) / elongation(frame.stored.x, frame.stored.y) - 1.0).abs() > 0.02
    });
    Import { schema: found.schema, name: found.name.clone(), shape, may_be_misplaced, region }
}

/// What an import would add: each face once, MWG's first, and none that the picture already has.
pub fn importable(facts: &Facts, metadata: &Metadata) -> Vec<Import> {
    let Some(frame) = Frame::of(facts).filter(|_| !facts.foreign_regions.is_empty()) else { return Vec::new() };
    let known = metadata.items(list()).iter().filter_map(|value| {
        let region = Region::read(value, frame);
        let names = people::named_in(value).into_iter().chain([region.name.as_str()]).map(str::to_lowercase).collect();
        (!region.is_crop).then(|| (None, names, region.shape.as_ref().map(Shape::bounds)))
    });
    let mut known: Vec<(Option<Schema>, Vec<String>, Option<Bounds>)> = known.collect();
    let mut imports = Vec::new();
    // Where the camera focused is no region of the picture's content, unless someone has named it.
    for found in facts.foreign_regions.iter().filter(|found| found.subject != Subject::Focus || !found.name.is_empty())
    {
        let import = convert(found, frame);
        let name = found.name.to_lowercase();
        // Some programs write the same numbers to both schemas, even on a turned picture.
        let as_if_stored = shape_on(found.area, frame.stored).mapped(|point| frame.to_upright(point)).bounds();
        let is_known = known.iter().any(|(schema, names, bounds)| {
            let likeness =
                bounds.map_or(0.0, |bounds| bounds.likeness(import.shape.bounds()).max(bounds.likeness(as_if_stored)));
            match *schema == Some(found.schema) {
                true => likeness > ALIKE && names.contains(&name),
                false => likeness > ALIKE || (!name.is_empty() && names.contains(&name)),
            }
        });
        if !is_known {
            known.push((Some(found.schema), vec![name], Some(import.shape.bounds())));
            imports.push(import);
        }
    }
    imports
}

/// The regions that show one named person, each as its bounding box on the stored pixels.
pub fn named_faces(metadata: &Metadata, [width, height]: [u32; 2]) -> Vec<Face> {
    let frame = Frame { stored: Point::new(width.into(), height.into()), orientation: 1 };
    let face = |value: &Value| {
        let (region, [name]) = (Region::read(value, frame), &people::named_in(value)[..]) else { return None };
        let bounds = region.shape.filter(|_| !region.is_crop)?.bounds();
        let [centre, size] =
            [bounds.centre(), bounds.size()].map(|pixels| pixels.zip(frame.stored, |at, side| at / side));
        let area = Area { x: centre.x, y: centre.y, size: Some([size.x, size.y]), diameter: None };
        (bounds.area() > 0.0).then(|| Face { name: (*name).to_owned(), area })
    };
    metadata.items(list()).iter().filter_map(face).collect()
}
