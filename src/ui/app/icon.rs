//! The program's icon. `packaging/icons` makes every format of it from one drawing.

use eframe::egui::IconData;

pub fn app_icon() -> IconData {
    eframe::icon_data::from_png_bytes(include_bytes!("../../../assets/icon/cutline-256.png")).unwrap_or_default()
}

#[cfg(test)]
#[test]
fn the_icon_is_a_blue_tile_with_clear_corners() {
    let icon = app_icon();
    let pixel = |x: usize, y: usize| &icon.rgba[(y * 256 + x) * 4..][..4];
    assert_eq!((icon.width, pixel(0, 0)[3], pixel(128, 24)), (256, 0, &[31, 102, 214, 255][..]));
}
