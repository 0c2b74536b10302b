//! A few brushes. Colours are `0xRRGGBBAA`, and a scene is 900 by 600 units, or 600 by 900.

use image::RgbImage;
use tiny_skia::{
    Color, FillRule, GradientStop, LineCap, LineJoin, LinearGradient, Paint, Path, PathBuilder, Pixmap, Point,
    RadialGradient, Rect, Shader, SpreadMode, Stroke, Transform,
};

const PIXELS_PER_UNIT: f32 = 2.0;

pub type Spot = (f32, f32);

pub struct Canvas {
    pixmap: Pixmap,
    transform: Transform,
    seed: u32,
    pub width: f32,
}

fn colour(rgba: u32) -> Color {
    let [red, green, blue, alpha] = rgba.to_be_bytes();
    Color::from_rgba8(red, green, blue, alpha)
}

fn stops(colours: &[u32]) -> Vec<GradientStop> {
    let last = (colours.len() - 1) as f32;
    colours.iter().enumerate().map(|(at, rgba)| GradientStop::new(at as f32 / last, colour(*rgba))).collect()
}

fn through(spots: &[Spot]) -> Option<Path> {
    let ((first, rest), mut path) = (spots.split_first()?, PathBuilder::new());
    path.move_to(first.0, first.1);
    for (x, y) in rest.iter() {
        path.line_to(*x, *y);
    }
    path.finish()
}

impl Canvas {
    pub fn new(width: f32, height: f32) -> Self {
        let pixmap = Pixmap::new((width * PIXELS_PER_UNIT) as u32, (height * PIXELS_PER_UNIT) as u32);
        let transform = Transform::from_scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        Self { pixmap: pixmap.expect("a scene has an area"), transform, seed: 0x9E37_79B9, width }
    }

    /// The same sequence on every run, so that the samples are always alike.
    pub fn random(&mut self, from: f32, to: f32) -> f32 {
        self.seed = self.seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        from + (to - from) * (self.seed >> 8) as f32 / (1 << 24) as f32
    }

    /// Draws with the origin moved and the axes scaled; a negative scale mirrors.
    pub fn placed(&mut self, origin: Spot, scale: Spot, draw: impl FnOnce(&mut Self)) {
        let outer = self.transform;
        self.transform = outer.pre_translate(origin.0, origin.1).pre_scale(scale.0, scale.1);
        draw(self);
        self.transform = outer;
    }

    fn fill(&mut self, path: Option<Path>, shader: Option<Shader>) {
        if let Some((path, shader)) = path.zip(shader) {
            self.pixmap.fill_path(
                &path,
                &Paint { shader, ..Paint::default() },
                FillRule::Winding,
                self.transform,
                None,
            );
        }
    }

    /// One colour fills flat; several shade from top to bottom.
    pub fn polygon(&mut self, spots: &[Spot], colours: &[u32]) {
        let path = through(spots);
        let shader = match (colours, path.as_ref().map(Path::bounds)) {
            ([flat], _) => Some(Shader::SolidColor(colour(*flat))),
            (_, bounds) => bounds.and_then(|bounds| {
                let top = Point::from_xy(0.0, bounds.top());
                let bottom = Point::from_xy(0.0, bounds.bottom());
                LinearGradient::new(top, bottom, stops(colours), SpreadMode::Pad, Transform::identity())
            }),
        };
        self.fill(path, shader);
    }

    pub fn block(&mut self, (x, y): Spot, (width, height): Spot, colours: &[u32]) {
        self.polygon(&[(x, y), (x + width, y), (x + width, y + height), (x, y + height)], colours);
    }

    pub fn oval(&mut self, (x, y): Spot, (across, down): Spot, rgba: u32) {
        let path = Rect::from_xywh(x - across, y - down, 2.0 * across, 2.0 * down).and_then(PathBuilder::from_oval);
        self.fill(path, Some(Shader::SolidColor(colour(rgba))));
    }

    /// An oval that fades to nothing at its edge.
    pub fn glow(&mut self, centre: Spot, radii: Spot, rgba: u32) {
        let fading = stops(&[rgba, (rgba & !0xFF) | ((rgba & 0xFF) * 2 / 5), rgba & !0xFF]);
        let shader =
            RadialGradient::new(Point::zero(), 0.0, Point::zero(), 1.0, fading, SpreadMode::Pad, Transform::identity());
        self.placed(centre, radii, |canvas| canvas.fill(PathBuilder::from_circle(0.0, 0.0, 1.0), shader));
    }

    pub fn line(&mut self, spots: &[Spot], width: f32, rgba: u32) {
        let stroke = Stroke { width, line_cap: LineCap::Round, line_join: LineJoin::Round, ..Stroke::default() };
        let paint = Paint { shader: Shader::SolidColor(colour(rgba)), ..Paint::default() };
        if let Some(path) = through(spots) {
            self.pixmap.stroke_path(&path, &paint, &stroke, self.transform, None);
        }
    }

    /// A range of hills across the scene, standing on `base`.
    pub fn hills(&mut self, base: f32, height: f32, colours: &[u32]) {
        let phases = [0; 5].map(|_| self.random(0.0, 6.0));
        let rise = |x: f32| {
            (1..)
                .zip(phases)
                .map(|(n, phase)| (x / 260.0 * 2.1_f32.powi(n - 1) + phase).sin() / 2.1_f32.powi(n))
                .sum::<f32>()
        };
        let ridge =
            (0..=300).map(|step| step as f32 * self.width / 300.0).map(|x| (x, base - height * (0.55 + 0.5 * rise(x))));
        self.polygon(&ridge.chain([(self.width, base), (0.0, base)]).collect::<Vec<_>>(), colours);
    }

    pub fn clouds(&mut self, lowest: f32, rgba: u32) {
        for _ in 0..9 {
            let x = self.random(0.0, self.width);
            let y = self.random(20.0, lowest);
            for _ in 0..6 {
                let centre = (x + self.random(-70.0, 70.0), y + self.random(-7.0, 7.0));
                let radii = (self.random(50.0, 120.0), self.random(7.0, 18.0));
                self.glow(centre, radii, rgba);
            }
        }
    }

    /// Strokes of light on water between two heights, longer as they come nearer.
    pub fn ripples(&mut self, (left, right): Spot, (top, bottom): Spot, count: usize, rgba: u32) {
        for _ in 0..count {
            let x = self.random(left, right);
            let nearness = self.random(0.0, 1.0).powi(2);
            let length = self.random(3.0, 10.0) + 26.0 * nearness;
            self.oval((x, top + (bottom - top) * nearness), (length, 0.4 + 1.1 * nearness), rgba);
        }
    }

    pub fn gull(&mut self, at: Spot, size: f32, rgba: u32) {
        let wings = [(-1.0, 0.0), (-0.7, -0.28), (-0.35, -0.28), (0.0, 0.1), (0.35, -0.36), (0.7, -0.42), (1.0, -0.2)];
        self.placed(at, (size, size), |canvas| canvas.line(&wings, 0.13, rgba));
    }

    pub fn into_image(self) -> RgbImage {
        let pixels = self.pixmap.data().as_chunks().0.iter().flat_map(|[red, green, blue, _]| [*red, *green, *blue]);
        RgbImage::from_raw(self.pixmap.width(), self.pixmap.height(), pixels.collect()).expect("three bytes a pixel")
    }
}
