//! A TIFF file's own directories are its Exif. This gathers them into a block like that of other containers.

use super::directory::{Directory, Entry, Form};
use super::{EXIF_DIRECTORY, GPS_DIRECTORY, TEXT_TAGS};
use crate::container::{ContainerError, Source};

/// Longer values are tables, profiles and other blocks, which are not camera data.
const MAX_VALUE: u64 = 512;
const MAX_TAGS: usize = 1000;
/// Their offsets would mean nothing in the block.
const POINTERS: [u16; 4] = [330, EXIF_DIRECTORY, GPS_DIRECTORY, 40965];

type Field = (Entry, Vec<u8>);

pub fn fields(source: &mut Source, form: Form, directory: &Directory) -> Result<Vec<Field>, ContainerError> {
    let is_wanted = |entry: &&Entry| {
        (entry.length() <= MAX_VALUE || TEXT_TAGS.contains(&entry.tag))
            && matches!(entry.kind, 1..=12 | 129)
            && !POINTERS.contains(&entry.tag)
            && !super::BLOCK_TAGS.contains(&entry.tag)
    };
    let mut fields = Vec::new();
    for entry in directory.entries.iter().filter(is_wanted).take(MAX_TAGS) {
        fields.extend(form.value(source, entry)?.map(|value| (entry.clone(), value)));
    }
    Ok(fields)
}

/// Adds the values and then their directory, and says where that is.
fn append(block: &mut Vec<u8>, form: Form, fields: Vec<Field>) -> Vec<u8> {
    let mut entries = Vec::new();
    for (entry, value) in fields {
        let field = form.inline(&value).unwrap_or_else(|| {
            block.extend(&value);
            form.encode((block.len() - value.len()) as u64, 4)
        });
        entries.push(Entry { field, ..entry });
    }
    let offset = form.encode(block.len() as u64, 4);
    block.extend(form.directory_bytes(&entries, 0));
    offset
}

pub fn block(form: Form, mut first: Vec<Field>, camera: Vec<Field>, position: Vec<Field>) -> Vec<u8> {
    let form = Form { width: 4, origin: 0, ..form };
    let mut block = if form.is_big_endian { b"MM\0*\0\0\0\0" } else { b"II*\0\0\0\0\0" }.to_vec();
    let pointer = |tag| Entry { tag, kind: 4, count: 1, field: Vec::new() };
    first.push((pointer(EXIF_DIRECTORY), append(&mut block, form, camera)));
    if !position.is_empty() {
        first.push((pointer(GPS_DIRECTORY), append(&mut block, form, position)));
    }
    let offset = append(&mut block, form, first);
    block[4..8].copy_from_slice(&offset);
    block
}

/// The bytes of a text field in such a block.
pub fn text(block: &[u8], tag: u16) -> Option<&[u8]> {
    let (tiff, first) = crate::codec::exif::tiff::Tiff::open(block)?;
    tiff.value(first.iter().find(|entry| entry.tag == tag)?)
}
