    use super::*;

    #[test]
    fn the_stored_top_left_corner_lands_where_each_orientation_says() {
        let stored = Decoded(RgbImage::from_fn(40, 20, |x, y| image::Rgb([if x < 10 && y < 10 { 255 } else { 0 }; 3])));
        let corners = [(0, 0), (19, 0), (19, 9), (0, 9), (0, 0), (9, 0), (9, 19), (0, 19)];
        for (orientation, (x, y)) in (1..).zip(corners) {
            let upright = stored.upright(orientation, 20);
            assert_eq!(upright.dimensions(), if orientation < 5 { (20, 10) } else { (10, 20) });
            assert_eq!(upright.get_pixel(x, y).0, [255; 3], "orientation {orientation}");
        }
    }
