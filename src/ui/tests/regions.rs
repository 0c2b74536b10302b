use eframe::egui::{Event, Key, Modifiers, PointerButton, Pos2, vec2};
use serde_json::{Value as Json, json};

use super::Desk;
use crate::photo::testing::{exif, find, xmp};
use crate::ui::model::command::Command;
use crate::ui::model::tab::Tab;

/// A place in shares of the upright picture.
type Spot = (f32, f32);

impl Desk {
    fn with_regions(segments: &[Vec<u8>], values: Json) -> Self {
        let mut desk = Self::with_segments(segments, &[values]);
        desk.run(Command::ShowTab(Tab::Regions));
        desk.key(Key::R);
        desk.wait_for(|app| app.inspector.regions.view().is_some());
        // The sample is tiny; enlarged, its regions are bigger than their handles.
        for _ in 0..3 {
            desk.key(Key::Plus);
        }
        desk
    }

    fn on_screen(&self, (x, y): Spot) -> Pos2 {
        self.window.state().inspector.regions.view().unwrap().rect.lerp_inside(vec2(x, y))
    }

    fn button(&mut self, at: Spot, button: PointerButton, pressed: bool) {
        let pos = self.on_screen(at);
        self.send(Event::PointerMoved(pos));
        self.send(Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE });
    }

    fn begin_drag(&mut self, from: Spot, to: Spot) {
        self.button(from, PointerButton::Primary, true);
        self.send(Event::PointerMoved(self.on_screen(to)));
    }

    fn drag(&mut self, from: Spot, to: Spot) {
        self.begin_drag(from, to);
        self.button(to, PointerButton::Primary, false);
    }

    fn tap(&mut self, at: Spot, button: PointerButton) {
        let pos = self.on_screen(at);
        self.send(Event::PointerMoved(pos));
        for pressed in [true, false] {
            self.window.event(Event::PointerButton { pos, button, pressed, modifiers: Modifiers::NONE })
        }
        self.window.run_steps(12);
    }

    fn name_it(&mut self, name: &str) {
        self.type_text(name);
        self.key(Key::Enter);
    }

    /// The numbers of each saved boundary, in thousandths.
    fn saved_numbers(&mut self) -> Vec<Vec<i64>> {
        fn numbers(value: &Json) -> Vec<i64> {
            match value {
                Json::Object(members) => members.values().flat_map(numbers).collect(),
                Json::Array(items) => items.iter().flat_map(numbers).collect(),
                other => other.as_f64().map(|number| (number * 1000.0).round() as i64).into_iter().collect(),
            }
        }
        self.saved()["imageRegion"]
            .as_array()
            .into_iter()
            .flatten()
            .map(|region| numbers(&region["regionBoundary"]))
            .collect()
    }
}

fn boxed(name: &str, [x, y, width, height]: [f64; 4]) -> Json {
    json!({"name": name, "regionBoundary": {"rbShape": "rectangle", "rbUnit": "relative", "rbX": x, "rbY": y, "rbW": width, "rbH": height}})
}

#[test]
fn each_shape_is_drawn_moved_and_saved_on_the_stored_pixels() {
    let upright = vec![
        vec![200, 200, 200, 100],
        vec![700, 300, 100],
        vec![200, 600, 400, 600, 300, 800],
        vec![600, 600, 800, 700],
        vec![700, 900],
    ];
    let turned = vec![
        vec![200, 600, 100, 200],
        vec![250, 250, 100],
        vec![600, 800, 600, 600, 800, 700],
        vec![600, 400, 700, 200],
        vec![900, 300],
    ];
    for (orientation, wanted) in [(1, upright), (6, turned)] {
        let mut desk = Desk::with_regions(&[exif(&[(0x112, 3, &[0, orientation])])], json!({}));
        let mut draw = |tool: Key, gesture: &dyn Fn(&mut Desk), grab: Spot| {
            desk.key(tool);
            gesture(&mut desk);
            desk.key(Key::Enter);
            desk.drag(grab, (grab.0 + 0.1, grab.1 + 0.1));
            desk.key(Key::Escape);
            desk.key(Key::Escape);
        };
        draw(Key::R, &|desk| desk.drag((0.3, 0.2), (0.1, 0.1)), (0.2, 0.15));
        draw(Key::C, &|desk| desk.drag((0.5, 0.05), (0.7, 0.25)), (0.62, 0.18));
        let corners = [(0.1, 0.5), (0.3, 0.5), (0.2, 0.7), (0.1, 0.5)];
        draw(Key::P, &|desk| corners.into_iter().for_each(|at| desk.tap(at, PointerButton::Primary)), (0.2, 0.56));
        draw(Key::L, &|desk| desk.drag((0.5, 0.5), (0.7, 0.6)), (0.55, 0.525));
        draw(Key::O, &|desk| desk.tap((0.6, 0.8), PointerButton::Primary), (0.6, 0.8));
        assert_eq!(desk.saved_numbers(), wanted, "orientation {orientation}");
    }
}

#[test]
fn a_resize_stops_at_the_edge_is_one_undo_step_and_esc_cancels_it() {
    let mut desk = Desk::with_regions(&[], json!({"imageRegion": [boxed("A", [0.2, 0.2, 0.3, 0.3])]}));
    desk.tap((0.3, 0.3), PointerButton::Primary);
    desk.begin_drag((0.5, 0.5), (0.7, 0.7));
    desk.key(Key::Escape);
    desk.button((0.7, 0.7), PointerButton::Primary, false);
    assert!(desk.window.state().model.drafts.unsaved().is_empty());
    desk.drag((0.5, 0.5), (1.1, 0.6));
    assert_eq!(desk.saved_numbers(), [[200, 200, 800, 400]]);
    desk.press(Modifiers::COMMAND, Key::Z);
    desk.send(Event::ModifiersChanged(Modifiers::SHIFT));
    desk.drag((0.5, 0.5), (0.8, 0.55));
    desk.send(Event::ModifiersChanged(Modifiers::NONE));
    assert_eq!(desk.saved_numbers(), [[200, 200, 600, 600]]);
}

#[test]
fn vertices_are_added_dragged_and_deleted() {
    let vertices = json!([{"rbX": 0.2, "rbY": 0.2}, {"rbX": 0.8, "rbY": 0.2}, {"rbX": 0.5, "rbY": 0.8}]);
    let mut desk = Desk::with_regions(
        &[],
        json!({"imageRegion": [{"regionBoundary": {"rbShape": "polygon", "rbUnit": "relative", "rbVertices": vertices}}]}),
    );
    desk.key(Key::Period);
    desk.drag((0.5, 0.2), (0.5, 0.1));
    desk.drag((0.5, 0.8), (0.6, 0.9));
    desk.tap((0.2, 0.2), PointerButton::Secondary);
    assert_eq!(desk.saved_numbers(), [[500, 100, 800, 200, 600, 900]]);
}

#[test]
fn clicking_again_selects_the_region_beneath() {
    let mut desk = Desk::with_regions(
        &[],
        json!({"imageRegion": [boxed("Outer", [0.1, 0.1, 0.8, 0.8]), boxed("Inner", [0.3, 0.3, 0.3, 0.3])]}),
    );
    desk.tap((0.45, 0.45), PointerButton::Primary);
    assert_eq!(desk.window.state().inspector.regions.selected, Some(1));
    desk.tap((0.45, 0.45), PointerButton::Primary);
    desk.key(Key::Delete);
    assert_eq!(desk.saved_numbers(), [[300, 300, 300, 300]]);
}

#[test]
fn names_are_typed_on_the_picture_completed_and_written_into_the_caption() {
    let mut desk = Desk::with_regions(&[], json!({"description": "The crew,", "personInImageNames": ["Anna Berg"]}));
    desk.drag((0.7, 0.1), (0.9, 0.3));
    desk.name_it("Ann");
    desk.drag((0.1, 0.1), (0.3, 0.3));
    desk.type_text("ber");
    desk.key(Key::Tab);
    desk.drag((0.4, 0.1), (0.6, 0.3));
    desk.name_it("Bo 3");
    desk.click("Names to Person shown");
    desk.click("Names to caption");
    desk.type_text(".");
    let saved = desk.saved();
    assert_eq!(saved["description"]["x-default"], "The crew, from left: Anna Berg, Bo 3 and Ann.");
    assert_eq!(saved["personInImageNames"], json!(["Anna Berg", "Bo 3", "Ann"]));
    let ids: Vec<_> =
        saved["imageRegion"].as_array().unwrap().iter().map(|region| region["rId"].as_str().unwrap()).collect();
    assert_eq!(ids, ["r1", "r2", "r3"]);
    assert_eq!(
        saved["imageRegion"][0]["rCtype"][0]["identifiers"],
        json!(["http://cv.iptc.org/newscodes/imageregiontype/human"])
    );
}

#[test]
fn a_region_is_made_nudged_duplicated_and_converted_without_a_mouse() {
    let mut desk = Desk::with_regions(&[], json!({}));
    desk.key(Key::N);
    desk.key(Key::Enter);
    desk.key(Key::ArrowRight);
    desk.press(Modifiers::SHIFT, Key::ArrowUp);
    desk.press(Modifiers::ALT, Key::ArrowRight);
    desk.fill("Unit *", "p");
    desk.key(Key::Escape);
    desk.press(Modifiers::COMMAND, Key::D);
    assert_eq!(desk.saved_numbers(), [[26_000, 5000, 11_000, 10_000], [27_000, 6000, 11_000, 10_000]]);
}

#[test]
fn a_crop_keeps_its_ratio_and_has_its_role() {
    let mut desk = Desk::with_regions(&[], json!({}));
    desk.click("Crop");
    desk.click("Add a 1:1 crop");
    desk.drag((5.0 / 6.0, 1.0), (0.5, 0.4));
    assert_eq!(desk.saved_numbers(), [[167, 0, 333, 500]]);
    assert_eq!(
        desk.file(0)["imageRegion"][0]["rRole"][0]["identifiers"],
        json!(["http://cv.iptc.org/newscodes/imageregionrole/squareCropping"])
    );
}

#[test]
fn an_invalid_region_is_listed_with_its_problem_and_saved_as_it_was() {
    let boundary = r#"<ext:RegionBoundary ext:rbShape="circle" ext:rbUnit="relative" ext:rbX="0.50" ext:rbY=".5"/>"#;
    let body = format!(
        r#"<ext:ImageRegion><rdf:Bag><rdf:li rdf:parseType="Resource">{boundary}</rdf:li></rdf:Bag></ext:ImageRegion>"#
    );
    let mut desk = Desk::with_regions(&[xmp(&body)], json!({}));
    assert!(desk.shows("Radius — This is missing"));
    desk.drag((0.1, 0.1), (0.2, 0.2));
    assert_eq!(desk.saved_numbers().len(), 2);
    assert!(find(&std::fs::read(&desk.pictures[0]).unwrap(), boundary).is_some());
}
