//! Whole IIM files: the envelope, the caption, and the picture as the object (IIM 4.2, records 1, 2, 7, 8 and 9).

use encoding_rs::Encoding;

use super::outgoing::{Envelope, JPEG, TIFF};
use super::problem::NewsWarning;
use super::xml::one_line;
use super::{Item, Kind, NewsErrorKind, Outgoing, Status};
use crate::codec::Warning;
use crate::codec::iim::IimBlock;
use crate::metadata::{Fields, Metadata, Value};
use crate::standard::{self, property};

pub const MAX_MEGABYTES: u64 = 500;
/// Appendix A's numbers for a file format and its version.
const FORMATS: [(&str, u8, u8); 2] = [(JPEG, 11, 1), (TIFF, 3, 2)];

pub fn check(picture: &Outgoing) -> Result<(), NewsErrorKind> {
    if picture.bytes > MAX_MEGABYTES << 20 {
        return Err(NewsErrorKind::TooLarge { megabytes: MAX_MEGABYTES });
    }
    FORMATS
        .iter()
        .any(|(media_type, ..)| *media_type == picture.media_type)
        .then_some(())
        .ok_or(NewsErrorKind::NoIimFormat)
}

fn size(picture: &Outgoing) -> Vec<u8> {
    (picture.bytes as u32).to_be_bytes().to_vec()
}

/// Everything up to the first byte of the picture.
pub fn opening(picture: &Outgoing, envelope: &Envelope) -> Vec<u8> {
    let mut values = picture.metadata.fields.clone();
    // Only the caption may have line breaks.
    for (_, value) in values.iter_mut().filter(|(row, _)| **row != property!("description")) {
        *value = value.map_texts(&one_line);
    }
    let mut block = IimBlock::of_values(&values, &picture.facts.iim_details);
    let identity = &picture.identity;
    let known = FORMATS.into_iter().find(|(media_type, ..)| *media_type == picture.media_type);
    let (_, format, version) = known.unwrap_or_default();
    let uno = format!("{}:{}:{}/{}:0", identity.day(), identity.provider, identity.id, identity.revision);
    let datasets = [
        (1, 20, vec![0, format]),
        (1, 22, vec![0, version]),
        (1, 30, envelope.sender.service.clone().into_bytes()),
        (1, 40, format!("{:08}", envelope.sender.next_number % 100_000_000).into_bytes()),
        (1, 60, picture.urgency().unwrap_or(5).to_string().into_bytes()),
        (1, 70, envelope.sent.strftime("%Y%m%d").to_string().into_bytes()),
        (1, 80, envelope.sent.strftime("%H%M%S+0000").to_string().into_bytes()),
        (1, 100, uno.into_bytes()),
        (7, 10, vec![1]),
        (7, 20, size(picture)),
        (7, 90, size(picture)),
    ];
    for (record, number, data) in datasets {
        block.replace(record, number, [data]);
    }
    if ["actionAdvised", "editorialUpdate"].iter().any(|name| !picture.text(name).is_empty()) {
        // Appendix F: the earlier object is named by the reference datasets, or else by the UNO.
        block.replace(1, 120, [vec![0, if picture.items("referenceServices").is_empty() { 2 } else { 1 }]]);
        block.replace(1, 122, [vec![0, 1]]);
    }
    [block.into_marked_bytes(), IimBlock::header(8, 10, picture.bytes as usize)].concat()
}

/// What follows the picture.
pub fn closing(picture: &Outgoing) -> Vec<u8> {
    [IimBlock::header(9, 10, 4), size(picture)].concat()
}

fn item(mut block: IimBlock, charset: Option<&'static Encoding>) -> Item {
    let text = |number| block.all(1, number).next().map(|data| one_line(&String::from_utf8_lossy(data)));
    let mut item = Item::new(Kind::Picture, &text(100).or_else(|| text(40)).unwrap_or_default());
    let object = block.take(8, 10);
    let number = |data: &[u8]| data.iter().fold(0_u64, |sum, byte| sum.saturating_mul(256) | u64::from(*byte));
    let stated: Vec<u64> = block.all(7, 90).chain(block.all(9, 10)).map(number).collect();
    if stated.iter().any(|size| *size != object.len() as u64) || (stated.is_empty() && !object.is_empty()) {
        item.notes.push(NewsWarning::CutShort);
    } else {
        item.object = object;
    }
    let guess = block.convert_from(charset, &Fields::new()).first().map(|(guess, _)| guess.name());
    item.notes.extend(guess.filter(|_| charset.is_none()).map(|name| NewsWarning::File(Warning::GuessedCharset(name))));
    item.metadata = Metadata { fields: block.values() };
    if item.metadata.get(property!("actionAdvised")).map(Value::text) == Some("01") {
        item.status = Status::Canceled;
    }
    let is_known = |number| standard::properties().iter().any(|row| row.iim.is_some_and(|iim| iim.has_dataset(number)));
    for (record, number) in block.numbers().filter(|(record, number)| (2..7).contains(record) && *number != 0) {
        if record != 2 || !is_known(number) {
            item.pass_over(&format!("{record}:{number:02}"));
        }
    }
    item
}

pub fn read(bytes: &[u8], charset: Option<&'static Encoding>) -> Vec<Item> {
    let mut warnings = Vec::new();
    let objects = IimBlock::parse(bytes, &mut warnings).into_objects();
    let mut items: Vec<Item> = objects.into_iter().map(|block| item(block, charset)).collect();
    if let Some(last) = items.last_mut() {
        last.notes.extend(warnings.drain(..).map(NewsWarning::File));
    }
    items
}
