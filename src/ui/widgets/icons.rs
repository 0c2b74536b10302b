//! Icons, painted from a few lines on a grid of 16 by 16.

use std::f32::consts::TAU;

use eframe::egui::{Color32, Painter, Pos2, Shape, Stroke, Vec2, vec2};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Icon {
    Close,
    Plus,
    Minus,
    Down,
    Left,
    Right,
    MoveUp,
    MoveDown,
    Search,
    Warning,
    Error,
    Folder,
    Sidebar,
    Fill,
    Globe,
    Pointer,
    Rectangle,
    Circle,
    Polygon,
    Line,
    Point,
    Crop,
    Eye,
    Duplicate,
    List,
    Grid,
    Table,
    Picture,
    Tick,
    Funnel,
}

type Line = &'static [(f32, f32)];

impl Icon {
    /// The lines, and a circle as centre and radius.
    fn drawing(self) -> (&'static [Line], Option<(f32, f32, f32)>) {
        let lines: &[Line] = match self {
            Self::Close => &[&[(4.5, 4.5), (11.5, 11.5)], &[(11.5, 4.5), (4.5, 11.5)]],
            Self::Plus => &[&[(8.0, 3.5), (8.0, 12.5)], &[(3.5, 8.0), (12.5, 8.0)]],
            Self::Minus => &[&[(3.5, 8.0), (12.5, 8.0)]],
            Self::Down => &[&[(4.0, 6.0), (8.0, 10.0), (12.0, 6.0)]],
            Self::Left => &[&[(10.0, 4.0), (6.0, 8.0), (10.0, 12.0)]],
            Self::Right => &[&[(6.0, 4.0), (10.0, 8.0), (6.0, 12.0)]],
            Self::MoveUp => &[&[(4.5, 7.0), (8.0, 3.5), (11.5, 7.0)], &[(8.0, 3.5), (8.0, 12.5)]],
            Self::MoveDown => &[&[(4.5, 9.0), (8.0, 12.5), (11.5, 9.0)], &[(8.0, 3.5), (8.0, 12.5)]],
            Self::Search => return (&[&[(10.2, 10.2), (13.5, 13.5)]], Some((7.0, 7.0, 4.0))),
            Self::Warning => &[
                &[(8.0, 2.0), (14.5, 13.5), (1.5, 13.5), (8.0, 2.0)],
                &[(8.0, 6.0), (8.0, 9.6)],
                &[(8.0, 10.6), (8.0, 12.0)],
            ],
            Self::Error => return (&[&[(8.0, 4.5), (8.0, 9.0)], &[(8.0, 10.2), (8.0, 11.7)]], Some((8.0, 8.0, 5.8))),
            Self::Folder => {
                &[&[(2.0, 3.5), (6.0, 3.5), (7.5, 5.5), (14.0, 5.5), (14.0, 12.5), (2.0, 12.5), (2.0, 3.5)]]
            }
            Self::Sidebar => {
                &[&[(2.0, 3.0), (14.0, 3.0), (14.0, 13.0), (2.0, 13.0), (2.0, 3.0)], &[(6.5, 3.0), (6.5, 13.0)]]
            }
            Self::Globe => {
                const MERIDIANS: Line = &[
                    (8.0, 2.5),
                    (10.0, 5.0),
                    (10.5, 8.0),
                    (10.0, 11.0),
                    (8.0, 13.5),
                    (6.0, 11.0),
                    (5.5, 8.0),
                    (6.0, 5.0),
                    (8.0, 2.5),
                ];
                return (&[&[(2.5, 8.0), (13.5, 8.0)], MERIDIANS], Some((8.0, 8.0, 5.5)));
            }
            Self::Pointer => &[&[(4.0, 2.5), (12.5, 9.0), (8.0, 9.8), (5.0, 13.5), (4.0, 2.5)]],
            Self::Rectangle => &[&[(2.5, 3.5), (13.5, 3.5), (13.5, 12.5), (2.5, 12.5), (2.5, 3.5)]],
            Self::Circle => return (&[], Some((8.0, 8.0, 5.2))),
            Self::Polygon => &[&[(6.5, 2.5), (13.5, 5.5), (12.0, 13.0), (4.5, 13.0), (2.5, 7.0), (6.5, 2.5)]],
            Self::Line => &[&[(3.0, 13.0), (13.0, 3.0)]],
            Self::Point => {
                return (
                    &[
                        &[(8.0, 2.0), (8.0, 5.5)],
                        &[(8.0, 10.5), (8.0, 14.0)],
                        &[(2.0, 8.0), (5.5, 8.0)],
                        &[(10.5, 8.0), (14.0, 8.0)],
                    ],
                    Some((8.0, 8.0, 2.0)),
                );
            }
            Self::Crop => &[&[(4.5, 1.5), (4.5, 11.5), (14.5, 11.5)], &[(1.5, 4.5), (11.5, 4.5), (11.5, 14.5)]],
            Self::Eye => {
                return (
                    &[&[
                        (1.5, 8.0),
                        (4.5, 4.7),
                        (8.0, 3.7),
                        (11.5, 4.7),
                        (14.5, 8.0),
                        (11.5, 11.3),
                        (8.0, 12.3),
                        (4.5, 11.3),
                        (1.5, 8.0),
                    ]],
                    Some((8.0, 8.0, 1.4)),
                );
            }
            Self::Duplicate => &[
                &[(6.0, 6.0), (13.0, 6.0), (13.0, 13.0), (6.0, 13.0), (6.0, 6.0)],
                &[(3.0, 10.5), (3.0, 3.0), (10.5, 3.0)],
            ],
            Self::List => &[
                &[(2.5, 4.0), (13.5, 4.0)],
                &[(4.0, 4.0), (4.0, 12.0), (5.5, 12.0)],
                &[(7.0, 8.0), (13.5, 8.0)],
                &[(7.0, 12.0), (13.5, 12.0)],
            ],
            Self::Grid => &[
                &[(2.5, 2.5), (6.5, 2.5), (6.5, 6.5), (2.5, 6.5), (2.5, 2.5)],
                &[(9.5, 2.5), (13.5, 2.5), (13.5, 6.5), (9.5, 6.5), (9.5, 2.5)],
                &[(2.5, 9.5), (6.5, 9.5), (6.5, 13.5), (2.5, 13.5), (2.5, 9.5)],
                &[(9.5, 9.5), (13.5, 9.5), (13.5, 13.5), (9.5, 13.5), (9.5, 9.5)],
            ],
            Self::Table => &[
                &[(2.0, 3.0), (14.0, 3.0), (14.0, 13.0), (2.0, 13.0), (2.0, 3.0)],
                &[(2.0, 6.3), (14.0, 6.3)],
                &[(2.0, 9.7), (14.0, 9.7)],
                &[(6.0, 3.0), (6.0, 13.0)],
            ],
            Self::Picture => &[
                &[(2.0, 3.0), (14.0, 3.0), (14.0, 13.0), (2.0, 13.0), (2.0, 3.0)],
                &[(2.0, 11.5), (6.0, 7.0), (9.0, 10.0), (11.0, 8.5), (14.0, 11.5)],
            ],
            Self::Tick => &[&[(3.5, 8.5), (6.5, 11.5), (12.5, 4.5)]],
            Self::Funnel => &[&[(2.5, 3.5), (13.5, 3.5), (9.5, 8.5), (9.5, 13.0), (6.5, 11.5), (6.5, 8.5), (2.5, 3.5)]],
            Self::Fill => &[&[(4.0, 3.0), (4.0, 9.0), (12.5, 9.0)], &[(9.5, 6.0), (12.5, 9.0), (9.5, 12.0)]],
        };
        (lines, None)
    }

    pub fn paint(self, painter: &Painter, centre: Pos2, colour: Color32) {
        let (stroke, (lines, circle)) =
            (Stroke::new(if self == Self::Globe { 1.0 } else { 1.4 }, colour), self.drawing());
        let place = |(x, y): (f32, f32)| centre + vec2(x - 8.0, y - 8.0);
        for line in lines {
            painter.add(match line.split_last() {
                Some((last, rest)) if rest.first() == Some(last) => {
                    Shape::closed_line(rest.iter().copied().map(place).collect(), stroke)
                }
                _ => Shape::line(line.iter().copied().map(place).collect(), stroke),
            });
        }
        if let Some((x, y, radius)) = circle {
            painter.circle_stroke(place((x, y)), radius, stroke);
        }
    }
}

pub fn star(painter: &Painter, centre: Pos2, radius: f32, filled: bool, colour: Color32) {
    let corner = |index: usize| {
        let scan_options = if index.is_multiple_of(2) { radius } else { radius * 0.46 };
        centre + scan_options * Vec2::angled(TAU * (index as f32 / 10.0 - 0.25))
    };
    // A star is not convex, so it is filled one arm at a time.
    for tip in (2..12).step_by(2).filter(|_| filled) {
        painter.add(Shape::convex_polygon(
            vec![centre, corner(tip - 1), corner(tip), corner(tip + 1)],
            colour,
            Stroke::new(0.5, colour),
        ));
    }
    painter.add(Shape::closed_line((0..10).map(corner).collect(), Stroke::new(1.0, colour)));
}
