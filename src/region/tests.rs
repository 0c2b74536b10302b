use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::*;
use crate::metadata::Edit;
use crate::metadata::testing::{as_json, metadata, patch, seeded};
use crate::photo::testing::{exif, jpeg, write, xmp};
use crate::photo::{self, Photo, SaveOptions};

const WIDE: Frame = Frame { stored: Point::new(600.0, 400.0), orientation: 1 };

fn boxed(x: f64, y: f64, width: f64, height: f64) -> Json {
    json!({"rbShape": "rectangle", "rbUnit": "relative", "rbX": x, "rbY": y, "rbW": width, "rbH": height})
}

fn any_shape(size: Point) -> impl Strategy<Value = Shape> {
    let point = move || (0.0..size.x, 0.0..size.y).prop_map(|(x, y)| Point::new(x, y));
    let bounds =
        move || (point(), point()).prop_map(move |(a, b)| Bounds::between(a, a).dragged(Handle(1, 1), b, None, size));
    prop_oneof![
        bounds().prop_map(Shape::Rectangle),
        bounds().prop_map(Shape::circle_in),
        prop::collection::vec(point(), 1..6).prop_map(Shape::Polygon)
    ]
}

fn any_framed_shape() -> impl Strategy<Value = (Frame, Shape)> {
    (1..=8_u8)
        .prop_map(|orientation| Frame { orientation, ..WIDE })
        .prop_flat_map(|frame| (Just(frame), any_shape(frame.size())))
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn a_shape_comes_back_on_the_same_spot_in_every_orientation_and_unit((frame, shape) in any_framed_shape(), in_pixels: bool) {
        let (unit, tolerance) = if in_pixels { (Unit::Pixel, 2.2) } else { (Unit::Relative, 0.002) };
        let stored = Value::Structure([(boundary::property(), boundary::write(&shape, unit, frame))].into());
        let (read, read_unit) = boundary::read(&stored, frame).unwrap();
        let outline = |shape: &Shape| [shape.vertices(), &shape.bounds().corners()].concat();
        prop_assert_eq!((std::mem::discriminant(&read), read_unit), (std::mem::discriminant(&shape), unit));
        prop_assert!(outline(&read).into_iter().zip(outline(&shape)).all(|(one, other)| one.distance(other) <= tolerance), "{read:?}");
    }

    #[test]
    fn no_drag_takes_a_shape_out_of_the_picture((frame, shape) in any_framed_shape(), x in -900.0..1500.0, y in -900.0..1500.0, handle in 0..8_usize, keeps: bool) {
        let to = Point::new(x, y);
        let handle = [Handle::CORNERS, Handle::SIDES].concat()[handle];
        let resized = shape.resized(handle, to, keeps, frame.size());
        for changed in [&shape.moved(to, frame.size()), &resized] {
            prop_assert!(changed.bounds().corners().iter().all(|corner| corner.distance(corner.inside(frame.size())) < 1e-6), "{changed:?}");
        }
        let ratio = |shape: &Shape| shape.bounds().size().x / shape.bounds().size().y;
        prop_assert!(!keeps || shape.bounds().area() == 0.0 || (ratio(&resized) / ratio(&shape) - 1.0).abs() < 1e-6);
    }
}

#[test]
fn a_circle_s_radius_runs_along_the_stored_width() {
    let circle = metadata(
        json!({"imageRegion": [{"regionBoundary": {"rbShape": "circle", "rbUnit": "relative", "rbX": 0.25, "rbY": 0.5, "rbRx": 0.1}}]}),
    );
    let turned = Region::read_all(&circle, Frame { orientation: 6, ..WIDE }).remove(0);
    assert_eq!(turned.shape, Some(Shape::Circle { centre: Point::new(200.0, 150.0), radius: 60.0 }));
}

#[test]
fn a_region_that_is_invalid_or_outside_has_its_fault() {
    let boundaries = [
        boxed(0.0, 0.0, 1.0, 1.0),
        boxed(0.9, 0.0, 0.2, 0.1),
        boxed(1.5, 0.0, 0.2, 0.1),
        boxed(0.0, 0.0, -1.0, 0.1),
        json!({"rbShape": "star"}),
    ];
    let all = metadata(json!({"imageRegion": boundaries.map(|boundary| json!({"regionBoundary": boundary}))}));
    let faults: Vec<_> = Region::read_all(&all, WIDE).iter().map(|region| region.fault).collect();
    assert_eq!(
        faults,
        [
            None,
            Some(BoundaryError::PartlyOutside),
            Some(BoundaryError::Outside),
            Some(BoundaryError::Unreadable),
            Some(BoundaryError::Unreadable)
        ]
    );
}

#[test]
fn a_new_unit_or_shape_converts_and_a_person_follows_the_name() {
    let followed = |target: &str, text: &str| {
        let mut shown = metadata(
            json!({"imageRegion": [{"name": "Ada", "personInImageNames": ["Ada"], "regionBoundary": boxed(0.5, 0.25, 0.1, 0.5)}]}),
        );
        let mut edit = Edit::new().set(&format!("imageRegion[0].{target}"), text).unwrap();
        sync_edit(&mut edit, &shown, WIDE);
        edit.apply(&mut shown);
        as_json(&shown)["imageRegion"][0].clone()
    };
    let in_pixels = json!({"rbShape": "rectangle", "rbUnit": "pixel", "rbX": 300, "rbY": 100, "rbW": 60, "rbH": 200});
    assert_eq!(followed("regionBoundary.rbUnit", "pixel")["regionBoundary"], in_pixels);
    let circle = json!({"rbShape": "circle", "rbUnit": "relative", "rbX": 0.55, "rbY": 0.5, "rbRx": 0.05});
    assert_eq!(followed("regionBoundary.rbShape", "circle")["regionBoundary"], circle);
    assert_eq!(followed("name", "Ada L")["personInImageNames"], json!(["Ada L"]));
}

#[test]
fn names_run_from_the_left_of_the_upright_picture() {
    let person = |name: &str, x, y| json!({"personInImageNames": [name], "regionBoundary": boxed(x, y, 0.1, 0.1)});
    let boat = json!({"name": "Boat", "regionBoundary": boxed(0.0, 0.0, 0.1, 0.1)});
    let group =
        metadata(json!({"imageRegion": [person("B", 0.5, 0.1), boat, person("C", 0.8, 0.8), person("A", 0.1, 0.5)]}));
    for (orientation, phrase) in [
        (1, "from left: A, B and C"),
        (2, "from left: C, B and A"),
        (6, "from left: C, A and B"),
        (8, "from left: B, A and C"),
    ] {
        assert_eq!(people::caption_phrase(&people::from_left(&group, Frame { orientation, ..WIDE }), false), phrase);
    }
}

#[test]
fn each_crop_has_its_ratio_on_the_upright_picture_and_its_role() {
    let frame = Frame { orientation: 6, ..WIDE };
    for (crop, role) in Crop::ALL.into_iter().zip(["square", "portrait", "landscape", "landscape", "portrait"]) {
        let region = Region::read(&crop.region(Point::new(0.0, 0.0), frame), frame);
        assert_eq!((region.crop, region.fault, region.kind), (Some(crop), None, format!("{role} format cropping")));
    }
}

const MWG: &str =
    r#"xmlns:m="http://www.metadataworkinggroup.com/schemas/regions/" xmlns:a="http://ns.adobe.com/xmp/sType/Area#""#;

fn mwg(items: &str) -> String {
    format!(
        r#"<m:Regions {MWG} rdf:parseType="Resource"><m:RegionList><rdf:Bag>{items}</rdf:Bag></m:RegionList></m:Regions>"#
    )
}

fn mwg_item(name: &str, kind: &str, area: &str) -> String {
    format!(
        r#"<rdf:li><rdf:Description m:Name="{name}" m:Type="{kind}"><m:Area {area}/><m:Extensions desk:Id="7"/></rdf:Description></rdf:li>"#
    )
}

fn microsoft(name: &str, rectangle: &str) -> String {
    format!(
        r#"<p:RegionInfo xmlns:p="http://ns.microsoft.com/photo/1.2/" xmlns:i="http://ns.microsoft.com/photo/1.2/t/RegionInfo#"
        xmlns:r="http://ns.microsoft.com/photo/1.2/t/Region#" rdf:parseType="Resource"><i:Regions><rdf:Bag>
        <rdf:li r:PersonDisplayName="{name}" r:Rectangle="{rectangle}"/></rdf:Bag></i:Regions></p:RegionInfo>"#
    )
}

const FACE: &str = r#"a:x="0.25" a:y="0.5" a:w="0.1" a:h="0.2""#;

/// The regions after importing twice into a picture of 60 by 40 pixels.
fn imported(orientation: u8, body: &str) -> Json {
    let folder = tempfile::tempdir().unwrap();
    let mut photo =
        Photo::open(write(folder.path(), "a.jpg", &jpeg(&[exif(&[(0x112, 3, &[0, orientation])]), xmp(body)])))
            .unwrap();
    let originals = photo.facts.foreign_regions.clone();
    for _ in 0..2 {
        let new = foreign::importable(&photo.facts, &photo.metadata).into_iter().map(|import| import.region);
        photo.save(&add(&photo.metadata, new)).unwrap();
    }
    assert_eq!(photo.facts.foreign_regions, originals);
    as_json(&photo.metadata)["imageRegion"].clone()
}

#[test]
fn each_program_s_face_becomes_one_region_on_the_stored_pixels() {
    let acdsee = r#"<c:Regions xmlns:c="http://ns.acdsee.com/regions/" xmlns:a="http://ns.acdsee.com/sType/Area#" rdf:parseType="Resource"><c:RegionList><rdf:Bag>
        <rdf:li rdf:parseType="Resource"><c:Name>Ada</c:Name><c:Type>Face</c:Type><c:ALGArea a:x="0.9" a:y="0.9" a:w="0.1" a:h="0.1"/>
        <c:DLYArea a:x="0.25" a:y="0.5" a:w="0.1" a:h="0.2"/></rdf:li></rdf:Bag></c:RegionList></c:Regions>"#;
    let ada = mwg(&mwg_item("Ada", "Face", FACE));
    let upright = microsoft("Ada", "0.4, 0.2, 0.2, 0.1");
    let same_numbers = microsoft("", "0.2, 0.4, 0.1, 0.2");
    for body in [
        ada.clone(),
        acdsee.to_owned(),
        upright.clone(),
        format!("{upright}{ada}"),
        format!("{ada}{same_numbers}{acdsee}"),
    ] {
        let [region] = imported(6, &body).as_array().unwrap().clone().try_into().unwrap();
        assert_eq!(
            (&region["regionBoundary"], &region["personInImageNames"], &region["rId"]),
            (&boxed(0.2, 0.4, 0.1, 0.2), &json!(["Ada"]), &json!("r1"))
        );
    }
}

#[test]
fn pets_circles_and_points_are_imported_and_focus_areas_and_ignored_faces_are_not() {
    let items = [
        mwg_item("Rex", "Pet", r#"a:x="0.5" a:y="0.5" a:d="0.3""#),
        mwg_item("", "Focus", FACE),
        mwg_item("", "BarCode", r#"a:x="0.1" a:y="0.2""#),
    ];
    let regions = imported(1, &(mwg(&items.concat()) + &microsoft("ffffffffffffffff", "0.7, 0.7, 0.1, 0.1")));
    assert_eq!(
        (&regions[0]["regionBoundary"]["rbRx"], &regions[0]["rCtype"][0]["name"]["x-default"]),
        (&json!(0.1), &json!("animal"))
    );
    assert_eq!(
        (&regions[1]["regionBoundary"]["rbVertices"], regions[0].get("personInImageNames")),
        (&json!([{"rbX": 0.1, "rbY": 0.2}]), None)
    );
    assert_eq!(regions.as_array().unwrap().len(), 2);
}

#[test]
fn mwg_faces_follow_the_named_regions_and_other_entries_stay() {
    let folder = tempfile::tempdir().unwrap();
    let others = [mwg_item("", "Face", FACE), mwg_item("Theirs", "Face", r#"a:x="0.8" a:y="0.8" a:w="0.1" a:h="0.1""#)];
    let path = write(folder.path(), "a.jpg", &jpeg(&[xmp(&mwg(&others.concat()))]));
    let faces_after = |regions: Json| {
        let options = SaveOptions { mirror_faces: Some(foreign::named_faces), ..Default::default() };
        let saved = photo::update(&path, &patch(json!({"imageRegion": regions})), options).unwrap();
        saved
            .photo
            .facts
            .foreign_regions
            .iter()
            .map(|face| format!("{} {}", face.name, face.area.x))
            .collect::<Vec<_>>()
    };
    let person = |name: &str, x| json!({"personInImageNames": [name], "regionBoundary": boxed(x, 0.4, 0.1, 0.2)});
    assert_eq!(faces_after(json!([person("Ada", 0.2), person("Bo", 0.5)])), ["Ada 0.25", "Theirs 0.8", "Bo 0.55"]);
    assert_eq!(faces_after(json!([person("Ada", 0.0), person("Bob", 0.5)])), ["Ada 0.05", "Theirs 0.8", "Bob 0.55"]);
    assert_eq!(std::fs::read(&path).map(|bytes| memchr::memmem::find_iter(&bytes, "desk:Id").count()).unwrap(), 2);
    assert_eq!(faces_after(json!(null)), ["Theirs 0.8"]);
}

#[test]
fn spanish_joins_the_last_name_by_its_sound() {
    for (last, end) in [("Isabel", "Ana e Isabel"), ("Hierro", "Ana y Hierro"), ("Luis", "Ana y Luis")] {
        let names = ["Ana".to_owned(), last.to_owned()];
        let phrase = crate::i18n::speaking(crate::i18n::Language::Spanish, || people::caption_phrase(&names, true));
        assert!(phrase.ends_with(end), "{phrase}");
    }
}

#[test]
fn a_boundary_with_members_of_another_shape_is_a_problem() {
    let problems = |boundary: serde_json::Value| {
        let values = crate::metadata::testing::metadata(json!({"imageRegion": [{"regionBoundary": boundary}]}));
        let checked = crate::metadata::validate::check(&values, &values, [list()]);
        checked.problems.iter().map(|problem| problem.path.property().name).collect::<Vec<_>>()
    };
    let mut circle = json!({"rbShape": "circle", "rbUnit": "pixel", "rbX": 5, "rbY": 5, "rbRx": 2});
    assert_eq!(problems(circle.clone()), [""; 0]);
    circle["rbW"] = json!(4);
    circle["rbVertices"] = json!([{"rbX": 1, "rbY": 1}]);
    assert_eq!(problems(circle), ["rbW", "rbVertices"]);
}
