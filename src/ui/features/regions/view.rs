//! Between the screen and the upright picture.

use eframe::egui::{Pos2, Rect, pos2};

use crate::region::{Bounds, Frame, Point};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// Where the whole picture is drawn; zoomed, it reaches beyond the window.
    pub rect: Rect,
    pub frame: Frame,
}

impl View {
    /// The picture's pixels in one point of the screen.
    pub fn pixels_per_point(self) -> f64 {
        self.frame.size().x / f64::from(self.rect.width())
    }

    pub fn to_screen(self, point: Point) -> Pos2 {
        // A faulty region can be astronomically far away, where the painter's arithmetic gives out.
        let share = point.zip(self.frame.size(), |at, side| (at / side).clamp(-8.0, 9.0));
        pos2(
            self.rect.left() + share.x as f32 * self.rect.width(),
            self.rect.top() + share.y as f32 * self.rect.height(),
        )
    }

    pub fn to_picture(self, at: Pos2) -> Point {
        let share = (at - self.rect.min) / self.rect.size();
        Point::new(share.x.into(), share.y.into()).zip(self.frame.size(), |share, side| share * side)
    }

    pub fn rect_of(self, bounds: Bounds) -> Rect {
        Rect::from_min_max(self.to_screen(bounds.min), self.to_screen(bounds.max))
    }
}

#[cfg(test)]
mod tests {
    use eframe::egui::vec2;
    use proptest::prelude::*;

    use super::*;

    proptest! {
            #![proptest_config(crate::metadata::testing::seeded(512))]

            #[test]
            fn the_screen_and_the_stored_pixels_agree_in_every_orientation_zoom_and_pan(
                orientation in 1..=8_u8, width in 50.0..9000.0_f64, height in 50.0..9000.0_f64,
                zoom in 0.1..8.0_f32, left in -3000.0..500.0_f32, top in -3000.0..500.0_f32, x in 0.0..1.0_f64, y in 0.0..1.0_f64,
            ) {
                let frame = Frame { stored: Point::new(width, height), orientation };
                let rect = Rect::from_min_size(pos2(left, top), vec2(frame.size().x as f32, frame.size().y as f32) * zoom);
    let view = View { rect, frame };
    let stored = Point::new(x * width, y * height);
                // Where Exif 2.32 §4.6.4 puts the stored point, in shares of the upright picture.
                let shown = [(x, y), (1.0 - x, y), (1.0 - x, 1.0 - y), (x, 1.0 - y), (y, x), (1.0 - y, x), (1.0 - y, 1.0 - x), (y, 1.0 - x)];
                let (across, down) = shown[usize::from(orientation) - 1];
                let on_screen = view.to_screen(frame.to_upright(stored));
                prop_assert!(on_screen.distance(rect.lerp_inside(vec2(across as f32, down as f32))) < 0.05);
                prop_assert!(frame.to_stored(view.to_picture(on_screen)).distance(stored) < 0.05);
            }
        }
}
