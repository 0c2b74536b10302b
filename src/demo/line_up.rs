//! A team of five, lined up on a pitch.

use super::Canvas;

struct Player {
    feet: (f32, f32),
    scale: f32,
    skin: u32,
    hair: u32,
    long_hair: bool,
    shirt: u32,
}

const BLUE: u32 = 0x1F5FB8FF;
const PLAYERS: [Player; 5] = [
    Player { feet: (170.0, 540.0), scale: 1.0, skin: 0xF0C4A4FF, hair: 0xC98F3CFF, long_hair: true, shirt: 0xF0B429FF },
    Player { feet: (310.0, 540.0), scale: 0.95, skin: 0x8A5638FF, hair: 0x1E1614FF, long_hair: false, shirt: BLUE },
    Player { feet: (450.0, 540.0), scale: 1.04, skin: 0xD9A177FF, hair: 0x33211AFF, long_hair: true, shirt: BLUE },
    Player { feet: (590.0, 540.0), scale: 0.97, skin: 0xF3CDB4FF, hair: 0xA8451FFF, long_hair: false, shirt: BLUE },
    Player { feet: (730.0, 540.0), scale: 1.0, skin: 0xE2B588FF, hair: 0x17151CFF, long_hair: true, shirt: BLUE },
];

pub fn draw() -> Canvas {
    let mut canvas = Canvas::new(900.0, 600.0);
    canvas.block((0.0, 0.0), (900.0, 340.0), &[0x4F93D6FF, 0x9CC7EBFF, 0xE4F0F5FF]);
    canvas.clouds(170.0, 0xFFFFFF80);
    canvas.hills(340.0, 150.0, &[0x8FADC4FF, 0xC2D6DCFF]);
    for _ in 0..260 {
        let centre = (canvas.random(0.0, 900.0), canvas.random(285.0, 335.0));
        let radius = canvas.random(10.0, 24.0);
        let green = [0x3F6F4AFF, 0x4C7F50FF, 0x5B8C58FF][canvas.random(0.0, 2.99) as usize];
        canvas.oval(centre, (radius, radius), green);
    }
    canvas.block((0.0, 330.0), (900.0, 270.0), &[0x74AC52FF, 0x3F8238FF]);
    for (top, height) in [(356.0, 16.0), (394.0, 28.0), (458.0, 46.0), (560.0, 40.0)] {
        canvas.block((0.0, top), (900.0, height), &[0xFFFFFF12]);
    }
    canvas.line(&[(0.0, 322.0), (900.0, 322.0)], 2.5, 0xF2F2EEFF);
    for post in 0..16 {
        canvas.block((post as f32 * 60.0, 322.0), (2.5, 22.0), &[0xE2E2DCFF]);
    }
    canvas.line(&[(0.0, 578.0), (900.0, 572.0)], 6.0, 0xF5F7F0D0);
    for player in &PLAYERS {
        canvas.placed(player.feet, (player.scale, player.scale), |canvas| figure(canvas, player));
    }
    canvas.glow((524.0, 560.0), (38.0, 9.0), 0x10300FC0);
    canvas.oval((520.0, 538.0), (22.0, 22.0), 0xF7F7F2FF);
    for (x, y, size) in [(0.0, 0.0, 7.0), (-14.0, -9.0, 4.5), (13.0, -10.0, 4.5), (-10.0, 14.0, 4.5), (13.0, 11.0, 4.5)]
    {
        canvas.oval((520.0 + x, 538.0 + y), (size, size), 0x23262EFF);
    }
    canvas
}

/// The head's centre is 340 above the feet.
fn figure(canvas: &mut Canvas, player: &Player) {
    canvas.glow((8.0, 0.0), (75.0, 13.0), 0x10300FB0);
    if player.long_hair {
        canvas.oval((0.0, -326.0), (30.0, 42.0), player.hair);
    }
    canvas.line(&[(0.0, -320.0), (0.0, -298.0)], 19.0, player.skin);
    for side in [1.0, -1.0] {
        canvas.placed((0.0, 0.0), (side, 1.0), |canvas| {
            canvas.line(&[(19.0, -150.0), (21.0, -92.0)], 27.0, player.skin);
            canvas.line(&[(21.0, -78.0), (22.0, -20.0)], 23.0, 0xF2F2EEFF);
            canvas.block((9.5, -80.0), (23.0, 7.0), &[player.shirt]);
            canvas.line(&[(18.0, -8.0), (33.0, -6.0)], 16.0, 0x1C1E26FF);
            canvas.line(&[(43.0, -276.0), (53.0, -228.0), (49.0, -180.0)], 16.0, player.skin);
            canvas.oval((48.0, -170.0), (8.5, 12.0), player.skin);
            canvas.polygon(
                &[(-0.5, -190.0), (35.0, -190.0), (41.0, -128.0), (4.0, -125.0), (-0.5, -150.0)],
                &[0x1A2440FF],
            );
            let shirt = [
                (-0.5, -286.0),
                (12.0, -304.0),
                (38.0, -296.0),
                (49.0, -285.0),
                (61.0, -250.0),
                (39.0, -243.0),
                (35.0, -256.0),
                (33.0, -225.0),
                (37.0, -182.0),
                (-0.5, -180.0),
            ];
            canvas.polygon(&shirt, &[player.shirt]);
            canvas.line(&[(0.0, -286.0), (12.0, -303.0)], 3.5, 0xF2F2EEFF);
            canvas.oval((22.0, -338.0), (4.0, 6.5), player.skin);
        });
    }
    canvas.block((-34.0, -256.0), (68.0, 14.0), &[0xF2F2EEFF]);
    canvas.block((-34.0, -240.0), (68.0, 59.0), &[0x00000000, 0x00000030]);
    canvas.oval((19.0, -274.0), (4.5, 5.5), 0xF2F2EEFF);
    canvas.oval((0.0, -348.0), (25.0, 25.0), player.hair);
    canvas.oval((0.0, -337.0), (21.5, 26.0), player.skin);
    canvas.oval((-5.0, -359.0), (18.0, 9.0), player.hair);
    for x in [-8.5, 8.5] {
        canvas.oval((x, -338.0), (2.3, 2.8), 0x221A18FF);
        canvas.line(&[(x - 4.0, -344.5), (x + 4.0, -344.5)], 1.5, player.hair);
        canvas.glow((x * 1.5, -329.0), (7.0, 5.0), 0xD9503C50);
    }
    canvas.line(&[(0.5, -334.0), (2.0, -329.5), (-1.0, -329.0)], 1.2, 0x00000038);
    canvas.line(&[(-7.5, -323.5), (-3.5, -320.5), (3.5, -320.5), (7.5, -323.5)], 1.9, 0x7A2F2AFF);
}
