//! Two scenes on the open coast.

use super::Canvas;

pub fn lighthouse() -> Canvas {
    let mut canvas = Canvas::new(600.0, 900.0);
    canvas.block((0.0, 0.0), (600.0, 640.0), &[0x0F1838FF, 0x2A3568FF, 0x7A5585FF, 0xF09A6BFF]);
    for _ in 0..130 {
        let star = (canvas.random(0.0, 600.0), canvas.random(0.0, 1.0).powi(2) * 380.0);
        let size = canvas.random(0.4, 1.1);
        canvas.oval(star, (size, size), 0xFFFFFFB0);
    }
    canvas.placed((0.0, 420.0), (1.0, 1.0), |canvas| canvas.clouds(190.0, 0xFFB08F48));
    canvas.block((0.0, 640.0), (600.0, 260.0), &[0x9A6A7FFF, 0x2F3562FF, 0x121A38FF]);
    canvas.ripples((0.0, 600.0), (642.0, 900.0), 420, 0xFFB89A30);
    for spread in [30.0, 50.0, 70.0, 90.0] {
        canvas.polygon(&[(360.0, 262.0), (0.0, 235.0 - spread), (0.0, 235.0 + spread)], &[0xFFF1B818]);
    }
    let half_width = |y: f32| 30.0 + (y - 300.0) * 0.062;
    for (band, paint) in [0xEDE6E0FF, 0xB8322FFF].into_iter().cycle().take(5).enumerate() {
        let top = 300.0 + band as f32 * 80.0;
        let bottom = 380.5 + band as f32 * 80.0;
        let corners = [(-1.0, top), (1.0, top), (1.0, bottom), (-1.0, bottom)];
        canvas.polygon(&corners.map(|(side, y)| (360.0 + side * half_width(y), y)), &[paint]);
        canvas.block((346.0, top + 30.0), (11.0, 19.0), &[0x20203AFF]);
    }
    canvas.polygon(&[(368.0, 300.0), (390.0, 300.0), (415.0, 700.0), (376.0, 700.0)], &[0x14183A68]);
    canvas.block((337.0, 238.0), (46.0, 54.0), &[0xFFF6CFFF, 0xFFC75CFF]);
    canvas.polygon(&[(328.0, 240.0), (360.0, 204.0), (392.0, 240.0)], &[0x7A2229FF]);
    canvas.block((316.0, 292.0), (88.0, 9.0), &[0x20203AFF]);
    canvas.line(&[(318.0, 274.0), (402.0, 274.0)], 2.0, 0x20203AFF);
    for post in 0..8 {
        canvas.block((317.0 + post as f32 * 12.0, 274.0), (2.0, 18.0), &[0x20203AFF]);
    }
    canvas.glow((360.0, 258.0), (110.0, 110.0), 0xFFEDB0A0);
    let rock = [
        (90.0, 900.0),
        (150.0, 790.0),
        (215.0, 762.0),
        (250.0, 708.0),
        (310.0, 684.0),
        (430.0, 680.0),
        (505.0, 706.0),
        (600.0, 722.0),
        (600.0, 900.0),
    ];
    canvas.polygon(&rock, &[0x3A3350FF, 0x12142AFF]);
    canvas.polygon(&[rock[2], rock[3], rock[4], (285.0, 750.0), (236.0, 822.0)], &[0x8A607060, 0x8A607000]);
    canvas.polygon(
        &[(330.0, 900.0), (385.0, 800.0), (470.0, 772.0), (600.0, 810.0), (600.0, 900.0)],
        &[0x25233EFF, 0x0B0D1EFF],
    );
    canvas.gull((150.0, 470.0), 14.0, 0x1A1A33FF);
    canvas.gull((200.0, 505.0), 9.0, 0x1A1A33FF);
    canvas
}

pub fn regatta() -> Canvas {
    let mut canvas = Canvas::new(900.0, 600.0);
    canvas.block((0.0, 0.0), (900.0, 350.0), &[0x2F7BCBFF, 0x86BDEAFF, 0xDDEEF7FF]);
    canvas.clouds(250.0, 0xFFFFFF90);
    canvas.hills(350.0, 90.0, &[0x7FA3BDFF, 0xB5CFDCFF]);
    canvas.hills(350.0, 42.0, &[0x4F7F78FF, 0x7FA39AFF]);
    canvas.block((0.0, 350.0), (900.0, 250.0), &[0x5FA8C8FF, 0x1F6F9FFF, 0x0F4A78FF]);
    canvas.ripples((0.0, 900.0), (352.0, 600.0), 800, 0x0A356038);
    canvas.ripples((0.0, 900.0), (352.0, 600.0), 420, 0xFFFFFF40);
    let fleet = [
        ((800.0, 372.0), 0.28, 0x3F9F6AFF),
        ((130.0, 392.0), 0.42, 0x6A4FB0FF),
        ((660.0, 432.0), 0.68, 0xF0B429FF),
        ((350.0, 520.0), 1.2, 0xD9402FFF),
    ];
    for (at, scale, sail) in fleet {
        canvas.placed(at, (scale, scale), |canvas| yacht(canvas, sail));
    }
    canvas
}

fn yacht(canvas: &mut Canvas, sail: u32) {
    canvas.glow((0.0, 12.0), (130.0, 22.0), 0x082A50A0);
    canvas.polygon(
        &[(8.0, -318.0), (-36.0, -240.0), (-70.0, -150.0), (-92.0, -58.0), (-2.0, -50.0)],
        &[0xFFFFFFFF, 0xDCE3EAFF],
    );
    let belly = (0..=20)
        .map(|step| step as f32 / 20.0)
        .map(|t| (12.0 + 96.0 * t + 52.0 * (t * std::f32::consts::PI).sin(), -296.0 + 258.0 * t));
    canvas.polygon(&belly.chain([(18.0, -56.0), (30.0, -170.0)]).collect::<Vec<_>>(), &[sail]);
    canvas.line(&[(10.0, -324.0), (0.0, -24.0)], 3.5, 0x3A4050FF);
    canvas.line(&[(0.0, -48.0), (-96.0, -56.0)], 3.0, 0x3A4050FF);
    for (x, jacket) in [(-76.0, 0xE8642CFF), (-52.0, 0x1F3560FF)] {
        canvas.line(&[(x, -22.0), (x - 2.0, -33.0)], 11.0, jacket);
        canvas.oval((x - 2.0, -43.0), (4.5, 5.0), 0xD9A184FF);
    }
    canvas.polygon(&[(-104.0, -22.0), (116.0, -30.0), (84.0, 4.0), (-94.0, 4.0)], &[0xFFFFFFFF, 0xB9C6D4FF]);
    canvas.line(&[(-100.0, -14.0), (104.0, -20.0)], 3.0, sail);
    canvas.ripples((-170.0, 100.0), (2.0, 9.0), 60, 0xFFFFFF90);
}
