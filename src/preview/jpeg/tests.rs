//! The small decodings against the full one, on streams that are made from chosen coefficients.

use super::*;
use crate::photo::testing::segment;

const SIZE: [usize; 2] = [120, 88];

#[derive(Clone, Copy, Debug)]
struct Form {
    luma_blocks: [usize; 2],
    components: usize,
    restart_interval: usize,
    is_progressive: bool,
}

const PLAIN: Form = Form { luma_blocks: [2, 2], components: 3, restart_interval: 0, is_progressive: false };

/// Each symbol with its length: short ones for the common, and codes of up to 16 bits for the rest.
fn symbols(is_ac: bool) -> Vec<(u8, u8)> {
    if !is_ac {
        return (0..12).map(|size| (size, 4)).collect();
    }
    let common = [(0x01, 2), (0x00, 3), (0x02, 3), (0x11, 4)];
    let rare = (0..=255_u8)
        .filter(|one| (matches!(one & 15, 1..=10) || *one == 0xF0) && common.iter().all(|(other, _)| other != one));
    common.into_iter().chain(rare.map(|one| (one, 9 + (one >> 5)))).collect()
}

fn put(bits: &mut Vec<bool>, is_ac: bool, zeros: u8, number: i32) {
    let size = 32 - number.unsigned_abs().leading_zeros();
    let mut code = 0_u32;
    for (symbol, length) in symbols(is_ac) {
        if symbol == zeros << 4 | size as u8 {
            bits.extend((0..length).map(|at| code >> (15 - at) & 1 == 1));
        }
        code += 1 << (16 - length);
    }
    bits.extend((0..size).rev().map(|at| (number - i32::from(number < 0)) >> at & 1 == 1));
}

fn flush(bits: &mut Vec<bool>, out: &mut Vec<u8>) {
    bits.resize(bits.len().next_multiple_of(8), true);
    for byte in std::mem::take(bits).chunks(8).map(|bits| bits.iter().fold(0, |byte, bit| byte << 1 | u8::from(*bit))) {
        out.extend(&[byte, 0][..1 + usize::from(byte == 0xFF)]);
    }
}

/// Blocks are in turn full to their last place, sparse with long runs of zeros, and flat.
fn put_ac(bits: &mut Vec<bool>, seed: usize, strength: i32) {
    let mut zeros = 0;
    for place in 1..64 {
        let number = match (seed % 3, place) {
            (0 | 1, 1..=4) => ((seed * 7 + place * 5) % 9) as i32 * strength - 4 * strength,
            (0, _) | (1, 30 | 61) => [1, -1, 2, -1][(seed + place) % 4],
            _ => 0,
        };
        if number == 0 {
            zeros += 1;
            continue;
        }
        (0..zeros / 16).for_each(|_| put(bits, true, 15, 0));
        put(bits, true, std::mem::take(&mut zeros) % 16, number);
    }
    (zeros > 0).then(|| put(bits, true, 0, 0));
}

fn stream(form: Form) -> Vec<u8> {
    let (count, [across, down]) = (form.components, form.luma_blocks);
    let mut out = [vec![0xFF, 0xD8], segment(0xDB, &[&[0], &[2; 64]])].concat();
    let frame =
        [8, 0, SIZE[1] as u8, 0, SIZE[0] as u8, count as u8, 1, (across << 4 | down) as u8, 0, 2, 0x11, 0, 3, 0x11, 0];
    out.extend(segment(if form.is_progressive { 0xC2 } else { 0xC0 }, &[&frame[..6 + 3 * count]]));
    for class in [0, 1] {
        let all = symbols(class == 1);
        let counts: Vec<u8> = (1..=16).map(|length| all.iter().filter(|one| one.1 == length).count() as u8).collect();
        out.extend(segment(0xC4, &[&[class << 4], &counts, &all.iter().map(|one| one.0).collect::<Vec<_>>()]));
    }
    out.extend(segment(0xDD, &[&[0, form.restart_interval as u8]]));
    let last = if form.is_progressive { 0 } else { 63 };
    out.extend(segment(0xDA, &[&[count as u8, 1, 0, 2, 0, 3, 0][..1 + 2 * count], &[0, last, 0]]));
    let units_across = SIZE[0].div_ceil(8 * across);
    let mut bits = Vec::new();
    let mut levels = [0; 3];
    for unit in 0..units_across * SIZE[1].div_ceil(8 * down) {
        if unit > 0 && unit.checked_rem(form.restart_interval) == Some(0) {
            flush(&mut bits, &mut out);
            out.extend([0xFF, 0xD0 + ((unit / form.restart_interval - 1) % 8) as u8]);
            levels = [0; 3];
        }
        for (block, component) in std::iter::repeat_n(0, across * down).chain(1..count).enumerate() {
            let seed = unit * 7 + block;
            let level = [seed * 149 % 400, 170 + unit % units_across * 6, 170 + unit / units_across * 6][component]
                as i32
                - 200;
            put(&mut bits, false, 0, level - std::mem::replace(&mut levels[component], level));
            (!form.is_progressive).then(|| put_ac(&mut bits, seed, i32::from(component == 0) * 6));
        }
    }
    flush(&mut bits, &mut out);
    [out, vec![0xFF, 0xD9]].concat()
}

/// How far, on average, a small decoding is from the means of the full one's pixels.
fn distance(bytes: &[u8], eighths: usize) -> f64 {
    let full = decode(bytes).unwrap().into_srgb().unwrap();
    let small = scaled::decode(bytes, (SIZE[0] * eighths / 8) as u32).unwrap().into_srgb().unwrap();
    assert_eq!([small.width(), small.height()], SIZE.map(|side| (side * eighths / 8) as u32));
    let side = 8 / eighths as u32;
    let error = |(x, y, pixel): (u32, u32, &image::Rgb<u8>)| {
        let sum = |channel| {
            (0..side * side)
                .map(|at| f64::from(full[(x * side + at % side, y * side + at / side)][channel]))
                .sum::<f64>()
        };
        (0..3).map(|channel| (sum(channel) / f64::from(side * side) - f64::from(pixel[channel])).abs()).sum::<f64>()
    };
    small.enumerate_pixels().map(error).sum::<f64>() / small.len() as f64
}

#[test]
fn every_scale_of_every_sampling_agrees_with_the_full_decoding() {
    let colour = [[1, 1], [2, 1], [1, 2], [2, 2]].map(|luma_blocks| Form { luma_blocks, ..PLAIN });
    let others = [Form { restart_interval: 3, ..PLAIN }, Form { luma_blocks: [1, 1], components: 1, ..PLAIN }];
    for form in colour.into_iter().chain(others) {
        for eighths in [1, 2, 4] {
            let distance = distance(&stream(form), eighths);
            assert!(distance < 1.5, "{form:?} at {eighths}/8: {distance}");
        }
    }
    let progressive = stream(Form { is_progressive: true, ..PLAIN });
    assert!(distance(&progressive, 1) < 1.5);
    assert!(scaled::decode(&progressive, 30).is_none());
}

#[test]
fn damage_never_panics_and_a_short_file_is_left_to_the_full_decoder() {
    let bytes = stream(Form { restart_interval: 5, ..PLAIN });
    for at in (0..400).chain((400..bytes.len()).step_by(41)) {
        let mut damaged = bytes.clone();
        damaged[at] ^= [0xFF, 0x10, 0x03][at % 3];
        scaled::decode(&damaged, [15, 30, 60][at / 3 % 3]);
    }
    let short = &bytes[..bytes.len() / 2];
    assert!(scaled::decode(short, 15).is_none());
    assert_eq!(
        decode_for(short, 15).ok().map(|(raster, _)| raster.samples),
        decode(short).ok().map(|raster| raster.samples)
    );
}

/// The same blocks whatever the scans, each of which lists the indices of its components.
fn in_scans(luma_blocks: [usize; 2], restart_interval: usize, scans: &[&[usize]]) -> Vec<u8> {
    let mut out = stream(Form { luma_blocks, restart_interval, ..PLAIN });
    out.truncate(crate::photo::testing::find(&out, [0xFF, 0xDA]).unwrap());
    for scan in scans {
        let members: Vec<u8> = scan.iter().flat_map(|component| [*component as u8 + 1, 0]).collect();
        out.extend(segment(0xDA, &[&[scan.len() as u8], &members, &[0, 63, 0]]));
        let is_luma_alone = **scan == [0];
        let [across, down] =
            [0, 1].map(|axis| SIZE[axis].div_ceil(if is_luma_alone { 8 } else { 8 * luma_blocks[axis] }));
        let mut bits = Vec::new();
        let mut levels = [0; 3];
        for unit in 0..across * down {
            if unit > 0 && unit.checked_rem(restart_interval) == Some(0) {
                flush(&mut bits, &mut out);
                out.extend([0xFF, 0xD0 + ((unit / restart_interval - 1) % 8) as u8]);
                levels = [0; 3];
            }
            for &component in *scan {
                let [wide, high] = if component == 0 && !is_luma_alone { luma_blocks } else { [1, 1] };
                for block in 0..wide * high {
                    let (x, y) = (unit % across * wide + block % wide, unit / across * high + block / wide);
                    let level = [(x * 37 + y * 91) % 400, 120 + x * 12, 280 - y * 12][component] as i32 - 200;
                    put(&mut bits, false, 0, level - std::mem::replace(&mut levels[component], level));
                    put_ac(&mut bits, x * 5 + y, i32::from(component == 0) * 6);
                }
            }
        }
        flush(&mut bits, &mut out);
    }
    [out, vec![0xFF, 0xD9]].concat()
}

#[test]
fn separate_scans_give_the_same_picture_as_one() {
    let orders: [&[&[usize]]; 3] = [&[&[0], &[1], &[2]], &[&[0], &[1, 2]], &[&[2], &[0, 1]]];
    for (luma_blocks, restart_interval) in [([1, 1], 0), ([2, 1], 0), ([2, 2], 0), ([2, 2], 7)] {
        let whole = decode(&in_scans(luma_blocks, restart_interval, &[&[0, 1, 2]])).unwrap().samples;
        for scans in orders {
            let apart = decode_for(&in_scans(luma_blocks, restart_interval, scans), 15).unwrap().0.samples;
            let difference: usize =
                whole.iter().zip(&apart).map(|(one, other)| usize::from(one.abs_diff(*other))).sum();
            assert!(apart.len() == whole.len() && difference < whole.len(), "{luma_blocks:?} {scans:?}: {difference}");
        }
    }
}

#[test]
fn damaged_separate_scans_never_panic() {
    let bytes = in_scans([2, 2], 5, &[&[0], &[1], &[2]]);
    for at in (60..120).chain((120..bytes.len()).step_by(97)) {
        let mut damaged = bytes.clone();
        // The high bytes of the size are left alone, since a huge picture would only be slow.
        damaged[at] ^= if matches!(at, 76 | 78) { 0 } else { [0xFF, 0x10, 0x03][at % 3] };
        separate_scans::decode(&damaged);
    }
    let without_colour = decode(&bytes[..bytes.len() / 3]).unwrap().samples;
    assert!(without_colour.chunks(3).all(|pixel| pixel[0] == pixel[1] && pixel[1] == pixel[2]));
}
