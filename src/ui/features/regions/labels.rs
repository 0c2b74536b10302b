//! Finds each region's label a place that covers no other.

use eframe::egui::{Rect, Vec2, pos2, vec2};

const GAP: f32 = 3.0;
/// How many rows above and below its region a label may be pushed.
const ROWS: usize = 3;

/// A place inside `area` for a label of `size` beside `target`, or nothing where all are `taken`.
pub fn place(size: Vec2, target: Rect, area: Rect, taken: &[Rect]) -> Option<Rect> {
    let target = Some(target.intersect(area)).filter(|visible| !visible.is_negative())?;
    let columns = [target.center().x - size.x / 2.0, target.left(), target.right() - size.x];
    let rows = (0..ROWS)
        .map(|row| row as f32 * (size.y + GAP))
        .flat_map(|away| [target.top() - GAP - size.y - away, target.bottom() + GAP + away]);
    let outside = rows.flat_map(|y| columns.map(|x| pos2(x, y)));
    let inside = Some(target.left_top() + vec2(GAP, GAP) * 2.0);
    let on_screen = |corner: eframe::egui::Pos2| pos2(corner.x.min(area.right() - size.x).max(area.left()), corner.y);
    let mut places = outside.chain(inside).map(|corner| Rect::from_min_size(on_screen(corner), size));
    places.find(|place| {
        area.y_range().contains(place.top())
            && place.bottom() <= area.bottom()
            && !taken.iter().any(|other| other.intersects(place.expand(1.0)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_of_a_tight_row_neither_overlap_nor_leave_the_view() {
        let area = Rect::from_min_size(pos2(0.0, 0.0), vec2(400.0, 300.0));
        let mut taken = Vec::<Rect>::new();
        for face in (0..10).map(|n| Rect::from_min_size(pos2(n as f32 * 40.0, 30.0), vec2(36.0, 40.0))) {
            let label = place(vec2(100.0, 18.0), face, area, &taken).unwrap();
            assert!(area.contains_rect(label) && taken.iter().all(|other| !other.intersects(label)), "{label:?}");
            taken.push(label);
        }
    }
}
