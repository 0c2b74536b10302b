//! Text whose encoding nobody has stated.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use crate::metadata::validate::unify_line_ends;

pub fn decoded(encoding: &'static Encoding, bytes: &[u8]) -> String {
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}

/// A byte encoding by any of its usual names, however they are spaced or hyphenated.
pub fn charset_named(name: &str) -> Option<&'static Encoding> {
    let bare = name.replace([' ', '-', '_'], "").to_lowercase();
    let spellings = [
        name.to_owned(),
        bare.replace("windows", "cp"),
        bare.replace("macroman", "mac"),
        bare.replace("shiftjis", "sjis").replace("cp932", "sjis"),
    ];
    let found = spellings.iter().find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    found.filter(|encoding| encoding.is_ascii_compatible())
}

/// The Unicode encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one.
pub fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, _)), _) => Some(encoding),
        (None, [0, 1..=255, 0, ..]) => Some(UTF_16BE),
        (None, [1..=255, 0, _, 0, ..]) => Some(UTF_16LE),
        _ => None,
    }
}

/// A text file as an editor or a spreadsheet saved it, with the encoding's name if that was a guess.
pub fn decode_file(bytes: &[u8]) -> (String, Option<&'static str>) {
    match (marked_encoding(bytes), str::from_utf8(bytes)) {
        (Some(encoding), _) => (encoding.decode_with_bom_removal(bytes).0.into_owned(), None),
        (None, Ok(text)) => (text.to_owned(), None),
        (None, Err(_)) if is_mostly_utf8(bytes) => {
            let pieces =
                bytes.utf8_chunks().map(|piece| piece.valid().to_owned() + &decoded(WINDOWS_1252, piece.invalid()));
            (pieces.collect(), Some(UTF_8.name()))
        }
        (None, Err(_)) => {
            let encoding = guess(bytes);
            (decoded(encoding, bytes), Some(encoding.name()))
        }
    }
}

/// With `\n` for every line end, and without the padding or end mark that some programs leave.
pub fn plain_lines(text: &str) -> String {
    unify_line_ends(text.trim_end_matches(['\0', '\x1a']))
}

/// As when a line from an older program was pasted in. Legacy text seldom forms a UTF-8 character by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut characters = 0;
    let mut strays = 0;
    for piece in bytes.utf8_chunks() {
        characters += piece.valid().chars().filter(|c| !c.is_ascii()).count();
        strays += piece.invalid().len();
    }
    characters >= strays * 2
}

/// How many places in the text no language would write.
fn warnings_about(text: &str) -> usize {
    let is_latin = |c: char| c < '\u{250}';
    let is_accented = |c: char| !c.is_ascii() && is_latin(c) && !"«»\u{a0}".contains(c);
    let is_consonant = |c: char| c.is_ascii_alphabetic() && !"aeiouyAEIOUY".contains(c);
    let characters: Vec<char> = [' '].into_iter().chain(text.chars()).chain([' ']).collect();
    let is_odd = |&[before, this, after]: &[char; 3]| {
        let in_word = before.is_alphabetic() && after.is_alphabetic();
        let by_word = before.is_alphabetic() || after.is_alphabetic();
        !this.is_ascii()
            && (this.is_control()
                || matches!(this, char::REPLACEMENT_CHARACTER | '\u{e000}'..='\u{f8ff}' | '\u{ff61}'..='\u{ff9f}')
                || (this.is_uppercase() && before.is_lowercase())
                || (this.is_alphabetic()
                    && !is_latin(this)
                    && (before.is_ascii_alphabetic() || after.is_ascii_alphabetic()))
                || [before, this, after].into_iter().all(is_accented)
                || (!this.is_alphabetic() && in_word && !"’‘´–—·…\u{a0}\u{ad}、。・，「」".contains(this))
                || ("ƒˆ˜†‡‰¯˘˙˚¸˝˛ˇ¨¤¦¬∂∑∏∫√≈∆◊⁄".contains(this) && by_word)
                || ("šŠžŽ".contains(this) && is_consonant(before) && is_consonant(after)))
    };
    characters.array_windows().filter(|three| is_odd(three)).count()
}

/// Windows-1252, unless the text reads oddly in it and better in another encoding.
/// A statistical detector alone misjudges short text, so it only proposes.
pub fn guess(bytes: &[u8]) -> &'static Encoding {
    if warnings_about(&decoded(WINDOWS_1252, bytes)) == 0 {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    // The detector does not know Mac Roman, and takes it for some other Latin code page.
    let is_latin = decoded(detected, bytes).chars().all(|c| !c.is_alphabetic() || c < '\u{2f0}');
    let (second, third) = if is_latin { (MACINTOSH, detected) } else { (detected, MACINTOSH) };
    let by_preference = [WINDOWS_1252, second, third, WINDOWS_1251, SHIFT_JIS];
    by_preference.into_iter().min_by_key(|encoding| warnings_about(&decoded(encoding, bytes))).unwrap_or(WINDOWS_1252)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn character_sets_are_known_by_their_usual_names() {
        let names = ["Mac Roman", "mac-roman", "Windows 1251", "Shift-JIS", "cp932", "latin1", "utf-16", "morse"];
        let wanted = [MACINTOSH, MACINTOSH, WINDOWS_1251, SHIFT_JIS, SHIFT_JIS, WINDOWS_1252].map(Some);
        assert_eq!(names.map(charset_named)[..], [&wanted[..], &[None, None]].concat());
    }

    #[test]
    fn a_stray_legacy_byte_does_not_spoil_a_utf8_file() {
        let bytes = ["Tromsø\nKraków\n".as_bytes(), b"Caf\xe9"].concat();
        assert_eq!(decode_file(&bytes).0, "Tromsø\nKraków\nCafé");
        assert_eq!(decode_file(&SHIFT_JIS.encode("東京都の港と渡し船、横浜").0).0, "東京都の港と渡し船、横浜");
    }
}
