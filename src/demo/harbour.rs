//! A trawler in a harbour at dawn.

use super::Canvas;

const WATERLINE: f32 = 372.0;

pub fn draw() -> Canvas {
    let mut canvas = Canvas::new(900.0, 600.0);
    canvas.block((0.0, 0.0), (900.0, WATERLINE), &[0x2F4A7AFF, 0x7A7FA8FF, 0xE3A38FFF, 0xFFD89BFF]);
    canvas.glow((690.0, 250.0), (380.0, 260.0), 0xFFE2A8D0);
    canvas.oval((690.0, 236.0), (27.0, 27.0), 0xFFF7DDFF);
    canvas.clouds(190.0, 0xFFD2BC50);
    canvas.hills(WATERLINE, 150.0, &[0x8A7F9FFF, 0xD9AE9FFF]);
    canvas.hills(WATERLINE, 95.0, &[0x55597FFF, 0x9A8596FF]);
    canvas.block((0.0, WATERLINE), (900.0, 228.0), &[0xD9AE98FF, 0x6B7499FF, 0x2B4268FF, 0x182C4AFF]);
    canvas.placed((0.0, WATERLINE + 4.0), (1.0, -0.75), waterfront);
    canvas.placed((560.0, 478.0), (1.0, -0.6), trawler);
    canvas.block((0.0, WATERLINE), (900.0, 228.0), &[0xD9AE9870, 0x6B7499A8, 0x2B4268B0, 0x182C4AFF]);
    canvas.glow((690.0, 410.0), (80.0, 42.0), 0xFFE2A8A0);
    canvas.ripples((0.0, 900.0), (WATERLINE + 4.0, 600.0), 700, 0x1B2F5038);
    canvas.ripples((0.0, 900.0), (WATERLINE + 4.0, 600.0), 300, 0xFFD9BC24);
    canvas.ripples((655.0, 725.0), (WATERLINE + 2.0, 580.0), 110, 0xFFEDC270);
    canvas.placed((0.0, WATERLINE + 4.0), (1.0, 1.0), waterfront);
    canvas.placed((560.0, 478.0), (1.0, 1.0), trawler);
    for (at, size) in [((455.0, 205.0), 15.0), ((505.0, 170.0), 11.0), ((585.0, 150.0), 9.0), ((410.0, 150.0), 8.0)] {
        canvas.gull(at, size, 0x2A2F45FF);
    }
    canvas
}

fn waterfront(canvas: &mut Canvas) {
    let houses = [
        (0x9C3B32FF, 92.0),
        (0xD9A441FF, 108.0),
        (0xE6DCCBFF, 84.0),
        (0x7A2F35FF, 116.0),
        (0x3F6670FF, 90.0),
        (0xC8693AFF, 74.0),
    ];
    for (number, (paint, height)) in houses.into_iter().enumerate() {
        let left = number as f32 * 62.0 - 8.0;
        let eaves = -height + 30.0 - 12.0;
        let roof = [(left - 1.0, eaves), (left + 29.0, eaves - 32.0), (left + 59.0, eaves)];
        canvas.polygon(&[roof[0], roof[1], roof[2], (left + 59.0, -12.0), (left - 1.0, -12.0)], &[paint]);
        canvas.block((left - 1.0, eaves), (60.0, -12.0 - eaves), &[0x1B203800, 0x1B203870]);
        canvas.line(&roof, 4.0, 0x2B2638FF);
        canvas.block((left + 25.0, eaves - 13.0), (8.0, 10.0), &[0x2B3048FF]);
        for window in 0..3 * ((height - 36.0) / 20.0) as usize {
            let corner = (left + 8.0 + (window % 3) as f32 * 17.0, eaves + 8.0 + (window / 3) as f32 * 19.0);
            canvas.block(
                corner,
                (8.0, 11.0),
                &[if (window * 5 + number * 3) % 7 < 3 { 0xFFD98AFF } else { 0x2B3048FF }],
            );
        }
    }
    canvas.block((0.0, -13.0), (430.0, 7.0), &[0x33293AFF]);
    for pile in 0..24 {
        canvas.block((pile as f32 * 18.0 + 6.0, -8.0), (4.0, 10.0), &[0x241E2EFF]);
    }
}

fn trawler(canvas: &mut Canvas) {
    canvas.line(&[(-128.0, -60.0), (-48.0, -178.0), (58.0, -140.0), (112.0, -40.0)], 0.9, 0x23263AFF);
    canvas.line(&[(-48.0, -44.0), (-48.0, -186.0)], 4.0, 0x3A2F35FF);
    canvas.line(&[(-48.0, -70.0), (14.0, -122.0)], 2.6, 0x3A2F35FF);
    canvas.line(&[(58.0, -92.0), (58.0, -146.0)], 3.0, 0x3A2F35FF);
    canvas.polygon(&[(-48.0, -186.0), (-24.0, -180.0), (-48.0, -173.0)], &[0xE8B83CFF]);
    canvas.block((66.0, -110.0), (13.0, 22.0), &[0x23263AFF, 0xD9A441FF, 0xD9A441FF]);
    canvas.polygon(&[(10.0, -90.0), (86.0, -90.0), (86.0, -34.0), (16.0, -34.0)], &[0xF3E7D6FF, 0xB4AEB6FF]);
    canvas.line(&[(6.0, -91.0), (90.0, -91.0)], 4.0, 0x2B3048FF);
    for pane in 0..4 {
        canvas.block((19.0 + pane as f32 * 16.0, -81.0), (12.0, 15.0), &[0xFFDF9AFF, 0xE8A55CFF]);
    }
    canvas.line(&[(-82.0, -48.0), (-82.0, -68.0)], 10.0, 0xF0A22EFF);
    canvas.oval((-82.0, -78.0), (4.6, 5.0), 0xD9A184FF);
    let sheer = [(-132.0, -62.0), (-85.0, -50.0), (-30.0, -41.0), (40.0, -36.0), (118.0, -39.0)];
    canvas.polygon(
        &[&sheer[..], &[(112.0, -12.0), (100.0, 0.0), (-98.0, 0.0), (-116.0, -26.0)]].concat(),
        &[0xC2412FFF, 0x6E2229FF],
    );
    canvas.line(&sheer, 4.0, 0xF3E7D6FF);
    canvas.line(&[(-98.0, -1.0), (101.0, -1.0)], 4.0, 0x1B2038FF);
    for x in [-24.0, 22.0, 68.0] {
        canvas.line(&[(x, -36.0), (x, -26.0)], 1.0, 0x1B2038FF);
        canvas.oval((x, -21.0), (5.5, 7.5), 0xF08A2EFF);
    }
}
