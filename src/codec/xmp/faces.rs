//! The face regions of MWG, Microsoft and ACDSee: reading all three, and keeping MWG's up to date.

use super::rdf::Field;
use super::xml::{Element, Name};
use crate::metadata::number;
use crate::standard::expand;

pub const MWG_REGIONS: &str = "mwg-rs:Regions";
/// Microsoft's name for a face that the user chose to ignore.
const IGNORED: &str = "ffffffffffffffff";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Schema {
    Mwg,
    Acdsee,
    Microsoft,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Face,
    Pet,
    BarCode,
    Focus,
    Other,
}

/// In shares of the picture's sides, from its centre.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub size: Option<[f64; 2]>,
    pub diameter: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ForeignRegion {
    pub schema: Schema,
    pub subject: Subject,
    pub name: String,
    pub description: String,
    pub area: Area,
    /// The picture's size when it was tagged.
    pub tagged_size: Option<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Face {
    pub name: String,
    pub area: Area,
}

impl Schema {
    pub fn name(self) -> &'static str {
        match self {
            Self::Mwg => "MWG",
            Self::Acdsee => "ACDSee",
            Self::Microsoft => "Microsoft",
        }
    }
}

impl Area {
    /// Whether the two boxes have nearly the same centre and size.
    fn is_near(self, other: Self, share: f64) -> bool {
        let (Some([width, height]), Some([other_width, other_height])) = (self.size, other.size) else { return false };
        let differences = [
            (self.x - other.x, width),
            (width - other_width, width),
            (self.y - other.y, height),
            (height - other_height, height),
        ];
        differences.iter().all(|(difference, side)| difference.abs() <= side * share)
    }
}

/// Members go by their local name: writers disagree about the namespaces inside these structures.
fn member<'a>(field: Field<'a>, local: &str) -> Option<Field<'a>> {
    field.members().into_iter().find(|member| member.name().local == local)
}

fn text<'a>(field: Field<'a>, local: &str) -> &'a str {
    member(field, local).and_then(|member| member.items().first().copied()).map_or("", |value| value.text().trim())
}

fn pair(field: Field, [one, other]: [&str; 2]) -> Option<[f64; 2]> {
    Some([number::parse(text(field, one))?, number::parse(text(field, other))?])
}

fn is_positive(pair: &[f64; 2]) -> bool {
    pair.iter().all(|side| *side > 0.0)
}

fn centred(item: Field, schema: Schema, tagged_size: Option<[f64; 2]>) -> Option<ForeignRegion> {
    let area = ["Area", "DLYArea", "ALGArea"].into_iter().find_map(|name| member(item, name))?;
    let [across, down] = if text(area, "unit").eq_ignore_ascii_case("pixel") { tagged_size? } else { [1.0, 1.0] };
    let [x, y] = pair(area, ["x", "y"])?;
    let size = pair(area, ["w", "h"]).filter(is_positive).map(|[width, height]| [width / across, height / down]);
    let diameter =
        number::parse(text(area, "d")).filter(|diameter| *diameter > 0.0).map(|diameter| diameter / across.min(down));
    let name = text(item, "Name").to_owned();
    let subject = match text(item, "Type").to_ascii_lowercase().as_str() {
        "face" => Subject::Face,
        "pet" => Subject::Pet,
        "barcode" => Subject::BarCode,
        "focus" => Subject::Focus,
        _ => Subject::Other,
    };
    let area = Area { x: x / across, y: y / down, size, diameter };
    let description = text(item, "Description").to_owned();
    Some(ForeignRegion { schema, subject, name, description, area, tagged_size })
}

fn microsoft(item: Field) -> Option<ForeignRegion> {
    let numbers: Option<Vec<f64>> = text(item, "Rectangle").split(',').map(number::parse).collect();
    let [x, y, width, height] = numbers?[..] else { return None };
    let area = Area {
        x: x + width / 2.0,
        y: y + height / 2.0,
        size: Some(Some([width, height]).filter(is_positive)?),
        diameter: None,
    };
    let name = text(item, "PersonDisplayName").to_owned();
    let description = String::new();
    Some(ForeignRegion {
        schema: Schema::Microsoft,
        subject: Subject::Face,
        name,
        description,
        area,
        tagged_size: None,
    })
}

fn items<'a>(holder: Field<'a>, list: &str) -> Vec<Field<'a>> {
    member(holder, list).map(Field::items).unwrap_or_default()
}

fn tagged_size(regions: Field) -> Option<[f64; 2]> {
    pair(member(regions, "AppliedToDimensions")?, ["w", "h"]).filter(is_positive)
}

pub(super) fn read<'a>(properties: impl Iterator<Item = Field<'a>>) -> Vec<ForeignRegion> {
    let mut found = Vec::new();
    for property in properties.filter(|property| property.name().local.starts_with("Region")) {
        let schemas =
            [(MWG_REGIONS, Schema::Mwg), ("acdsee-rs:Regions", Schema::Acdsee), ("MP:RegionInfo", Schema::Microsoft)];
        match schemas.into_iter().find(|(name, _)| property.name().is(expand(name))) {
            Some((_, Schema::Microsoft)) => found.extend(items(property, "Regions").into_iter().filter_map(microsoft)),
            Some((_, schema)) => found.extend(
                items(property, "RegionList")
                    .into_iter()
                    .filter_map(|item| centred(item, schema, tagged_size(property))),
            ),
            None => {}
        }
    }
    found.retain(|region| !region.name.eq_ignore_ascii_case(IGNORED));
    found.sort_by_key(|region| region.schema);
    found
}

fn structure(name: &'static str, members: Vec<Element>) -> Element {
    Element::with_children(Name::known(name), members).and_attribute("rdf:parseType", "Resource")
}

fn plain(name: &'static str, text: &str) -> Element {
    Element::with_text(Name::known(name), text)
}

fn others(field: Option<Field>, replaced: &[&str]) -> Vec<Element> {
    let members = field.map(Field::members).unwrap_or_default().into_iter();
    members
        .filter(|member| !replaced.contains(&member.name().local.as_str()))
        .map(|member| member.to_element().into_owned())
        .collect()
}

fn face_item(face: &Face, old: Option<Field>) -> Element {
    let [width, height] = face.area.size.unwrap_or_default();
    let numbers = [("stArea:x", face.area.x), ("stArea:y", face.area.y), ("stArea:w", width), ("stArea:h", height)];
    let area = numbers
        .into_iter()
        .map(|(name, value)| plain(name, &number::rounded(value, 6)))
        .chain([plain("stArea:unit", "normalized")]);
    let own =
        vec![plain("mwg-rs:Name", &face.name), plain("mwg-rs:Type", "Face"), structure("mwg-rs:Area", area.collect())];
    structure("rdf:li", [own, others(old, &["Name", "Type", "Area"])].concat())
}

/// The MWG property once the IPTC faces have gone from `before` to `after`. An entry follows the face that it
/// matched and goes when that does; entries that match none are another program's, and stay.
pub(super) fn mirrored(
    old: Option<Field>,
    before: &[Face],
    after: &[Face],
    [width, height]: [u32; 2],
) -> Option<Element> {
    let (mut list, mut unwritten): (Vec<Element>, Vec<&Face>) = (Vec::new(), after.iter().collect());
    for item in old.map(|regions| items(regions, "RegionList")).unwrap_or_default() {
        let entry =
            centred(item, Schema::Mwg, old.and_then(tagged_size)).filter(|entry| entry.subject == Subject::Face);
        let (name, area) = entry.as_ref().map_or(("", None), |entry| (entry.name.as_str(), Some(entry.area)));
        let is_at = |face: &Face, share| area.is_some_and(|area| face.area.is_near(area, share));
        let was_mirrored = before.iter().any(|face| face.name == name && is_at(face, 0.25));
        let mut take = |is_it: &dyn Fn(&Face) -> bool| {
            unwritten.iter().position(|face| is_it(face)).map(|at| unwritten.remove(at))
        };
        let is_new = |face: &Face| !before.contains(face);
        let successor = take(&|face| face.name == name && is_at(face, 0.25))
            .or_else(|| take(&|face| (was_mirrored || name.is_empty()) && is_at(face, 0.25)))
            .or_else(|| take(&|face| area.is_some() && face.name == name && (is_new(face) || !was_mirrored)));
        match successor {
            Some(face) if face.name != name || !is_at(face, 0.001) => list.push(face_item(face, Some(item))),
            None if was_mirrored => {}
            _ => list.push(item.to_element().renamed(Name::known("rdf:li"))),
        }
    }
    list.extend(unwritten.into_iter().map(|face| face_item(face, None)));
    let mut members = others(old, &["RegionList"]);
    if old.and_then(|regions| member(regions, "AppliedToDimensions")).is_none() {
        let size = vec![
            plain("stDim:w", &width.to_string()),
            plain("stDim:h", &height.to_string()),
            plain("stDim:unit", "pixel"),
        ];
        members.push(structure("mwg-rs:AppliedToDimensions", size));
    }
    let bag = (!list.is_empty()).then(|| Element::with_children(Name::known("rdf:Bag"), list))?;
    members.push(Element::with_children(Name::known("mwg-rs:RegionList"), vec![bag]));
    Some(structure(MWG_REGIONS, members))
}
