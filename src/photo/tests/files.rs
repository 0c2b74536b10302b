//! Builds a small file of each kind around given picture data.

use crate::photo::testing::{resource, tiff};

pub fn strip_tiff(pixels: &[u8], is_big: bool, is_big_endian: bool, extra: &[(u16, u16, &[u8])]) -> Vec<u8> {
    let width = if is_big { 8 } else { 4 };
    let number = |value: usize, width: usize| match is_big_endian {
        true => value.to_be_bytes()[8 - width..].to_vec(),
        false => value.to_le_bytes()[..width].to_vec(),
    };
    let plain = [(256, pixels.len()), (257, 1), (258, 8), (262, 1), (273, 2 * width), (279, pixels.len())];
    let mut entries: Vec<_> = plain.iter().map(|(tag, value)| (*tag, 3, 1, number(*value, 2))).collect();
    entries.retain(|(tag, ..)| extra.iter().all(|(other, ..)| other != tag));
    entries.extend(extra.iter().map(|(tag, kind, value)| (*tag, *kind, value.len(), value.to_vec())));
    entries.sort();
    let mut data = pixels.to_vec();
    let mut directory = number(entries.len(), if is_big { 8 } else { 2 });
    for (tag, kind, count, mut field) in entries {
        if field.len() > width {
            data.extend(&field);
            field = number(2 * width + data.len() - field.len(), width);
        }
        field.resize(width, 0);
        directory.extend([number(tag.into(), 2), number(kind.into(), 2), number(count, width), field].concat());
    }
    let order = if is_big_endian { b"MM" } else { b"II" }.to_vec();
    let version = if is_big { [number(43, 2), number(8, 2), vec![0, 0]].concat() } else { number(42, 2) };
    [order, version, number(2 * width + data.len(), width), data, directory, vec![0; width]].concat()
}

pub fn png_chunk(name: &[u8], data: &[u8]) -> Vec<u8> {
    let body = [name, data].concat();
    [&(data.len() as u32).to_be_bytes()[..], &body, &crc32fast::hash(&body).to_be_bytes()].concat()
}

pub fn png(pixels: &[u8], chunks: &[u8]) -> Vec<u8> {
    let header = png_chunk(b"IHDR", b"\0\0\0\x3c\0\0\0\x28\x08\0\0\0\0");
    [b"\x89PNG\r\n\x1a\n", &header[..], chunks, &png_chunk(b"IDAT", pixels), &png_chunk(b"IEND", b"")].concat()
}

pub fn riff_chunk(name: &[u8], data: &[u8]) -> Vec<u8> {
    [name, &(data.len() as u32).to_le_bytes(), data, &[0][..data.len() % 2]].concat()
}

pub fn webp(pixels: &[u8], chunks: &[u8]) -> Vec<u8> {
    let picture = riff_chunk(b"VP8L", &[b"\x2f\x3b\xc0\x09\0", pixels].concat());
    riff_chunk(b"RIFF", &[b"WEBP", &picture[..], chunks].concat())
}

/// One grey row.
pub fn psd(pixels: &[u8], is_large: bool) -> Vec<u8> {
    let resources = resource(0x0BB7, b"private");
    let header = [b"8BPS\0", &[1 + u8::from(is_large)][..], b"\0\0\0\0\0\0\0\x01\0\0\0\x01"].concat();
    let [width, length] = [pixels.len(), resources.len()].map(|number| (number as u32).to_be_bytes());
    let no_layers = vec![0; if is_large { 10 } else { 6 }];
    [&header[..], &width, b"\0\x08\0\x01\0\0\0\0", &length, &resources, &no_layers, pixels].concat()
}

pub fn iso_box(name: &[u8], parts: &[&[u8]]) -> Vec<u8> {
    [&(parts.concat().len() as u32 + 8).to_be_bytes()[..], name, &parts.concat()].concat()
}

/// An Exif item and then the picture, with these properties after its size.
pub fn heif(pixels: &[u8], description: &[u8], properties: &[Vec<u8>]) -> Vec<u8> {
    let exif = [&[0; 4], &tiff(&[(270, 2, description)])[..]].concat();
    let head = |data_at: usize| {
        let place = |id: u8, at: usize, length: usize| {
            [&[0, id, 0, 0, 0, 1][..], &(at as u32).to_be_bytes(), &(length as u32).to_be_bytes()].concat()
        };
        let places = [place(2, data_at, exif.len()), place(1, data_at + exif.len(), pixels.len())].concat();
        let entry = |id: u8, kind: &[u8]| iso_box(b"infe", &[&[2, 0, 0, 0, 0, id, 0, 0], kind, &[0]]);
        let all = iso_box(b"ipco", &[&iso_box(b"ispe", &[b"\0\0\0\0\0\0\0\x3c\0\0\0\x28"]), &properties.concat()]);
        let order: Vec<u8> = (1..=properties.len() as u8 + 1).collect();
        let tables = [
            iso_box(b"pitm", &[&[0, 0, 0, 0, 0, 1]]),
            iso_box(b"iloc", &[&[0, 0, 0, 0, 0x44, 0, 0, 2], &places]),
            iso_box(b"iinf", &[&[0, 0, 0, 0, 0, 2], &entry(1, b"hvc1"), &entry(2, b"Exif")]),
            iso_box(b"iprp", &[&all, &iso_box(b"ipma", &[&[0, 0, 0, 0, 0, 0, 0, 1, 0, 1, order.len() as u8], &order])]),
        ];
        [iso_box(b"ftyp", &[b"heic\0\0\0\0mif1"]), iso_box(b"meta", &[&[0; 4], &tables.concat()])].concat()
    };
    [head(head(0).len() + 8), iso_box(b"mdat", &[&exif, pixels])].concat()
}
