//! What a JPEG says before a scan (ITU T.81, annex B).

use super::huffman::{COEFFICIENTS, Table};

pub const BASELINE: u8 = 0xC0;
pub const EXTENDED: u8 = 0xC1;
const PROGRESSIVE: u8 = 0xC2;
pub const START_OF_SCAN: u8 = 0xDA;

#[derive(Default)]
pub struct Header<'a> {
    pub size: [usize; 2],
    pub components: Vec<Component>,
    /// The quantisation steps, in zigzag order.
    pub steps: [Option<[u16; COEFFICIENTS]>; 4],
    /// For DC, then for AC.
    pub tables: [[Option<Table>; 4]; 2],
    /// In units of the scan; 0 if there are no restarts.
    pub restart_interval: usize,
    /// In a progressive picture, whose first scan has only DC coefficients: how many of their bits come later.
    pub withheld_bits: Option<u8>,
    /// Whether Adobe's segment says that the components are not YCbCr.
    has_other_model: bool,
    /// The scan's data, and all that follows it.
    pub scan: &'a [u8],
}

pub struct Component {
    id: u8,
    /// Its blocks across and down in each unit of the scan.
    pub blocks: [usize; 2],
    pub steps: usize,
    pub tables: [usize; 2],
}

fn number(bytes: [u8; 2]) -> usize {
    u16::from_be_bytes(bytes).into()
}

fn halves(byte: u8) -> [usize; 2] {
    [byte >> 4, byte & 15].map(usize::from)
}

/// Takes a segment off the start of the bytes, and returns its marker and its payload.
pub fn next_segment<'a>(rest: &mut &'a [u8]) -> Option<(u8, &'a [u8])> {
    // Any number of fill bytes may stand before a marker.
    while rest.starts_with(&[0xFF, 0xFF]) {
        *rest = &rest[1..];
    }
    let &[0xFF, marker, high, low, ..] = *rest else { return None };
    let payload = rest.get(4..2 + number([high, low]))?;
    *rest = &rest[4 + payload.len()..];
    Some((marker, payload))
}

impl<'a> Header<'a> {
    /// Reads a picture that can be decoded small: grey or YCbCr, with every component in its first scan.
    pub fn read_if_scalable(bytes: &'a [u8]) -> Option<Self> {
        let mut header = Self::default();
        let members = header.read_up_to_scan(bytes.strip_prefix(b"\xFF\xD8")?)?;
        let is_usual = |component: &Component| component.id != b'R' && component.blocks.iter().all(|count| *count <= 2);
        let is_scalable = matches!(header.components.len(), 1 | 3)
            && members.into_iter().eq(0..header.components.len())
            && header.components.iter().all(is_usual)
            && !header.has_other_model;
        if is_scalable { Some(header) } else { None }
    }

    /// Reads the segments before the next scan, and returns the indices of the components in that scan.
    pub fn read_up_to_scan(&mut self, mut rest: &'a [u8]) -> Option<Vec<usize>> {
        loop {
            let (marker, payload) = next_segment(&mut rest)?;
            match marker {
                BASELINE..=PROGRESSIVE if self.components.is_empty() => {
                    self.read_frame(payload, marker == PROGRESSIVE)?
                }
                0xC4 => self.read_tables(payload)?,
                0xDB => self.read_steps(payload)?,
                0xDD => self.restart_interval = number(*payload.first_chunk()?),
                START_OF_SCAN => {
                    self.scan = rest;
                    return self.read_scan(payload);
                }
                0xEE if payload.starts_with(b"Adobe") => self.has_other_model = payload.get(11) != Some(&1),
                0xE0..=0xEF | 0xFE => {}
                _ => return None,
            }
        }
    }

    /// The blocks across and down of the component that is stored finest.
    pub fn most_blocks(&self) -> [usize; 2] {
        [0, 1].map(|axis| self.components.iter().map(|component| component.blocks[axis]).max().unwrap_or(1))
    }

    fn read_frame(&mut self, payload: &[u8], is_progressive: bool) -> Option<()> {
        let &[8, h1, h0, w1, w0, count @ 1..=4, ref rows @ ..] = payload else { return None };
        for &[id, blocks, steps] in rows.as_chunks().0.get(..count.into())? {
            let blocks = if count == 1 { [1, 1] } else { halves(blocks) };
            if !blocks.iter().all(|count| (1..=4).contains(count)) {
                return None;
            }
            self.components.push(Component { id, blocks, steps: steps.into(), tables: [0, 0] });
        }
        self.size = [[w1, w0], [h1, h0]].map(number);
        self.withheld_bits = if is_progressive { Some(0) } else { None };
        if self.size.contains(&0) { None } else { Some(()) }
    }

    fn read_tables(&mut self, mut payload: &[u8]) -> Option<()> {
        while let Some((which, rest)) = payload.split_first() {
            let ([class, id], (counts, rest)) = (halves(*which), rest.split_first_chunk::<16>()?);
            let symbols;
            (symbols, payload) = rest.split_at_checked(counts.iter().map(|count| usize::from(*count)).sum())?;
            *self.tables.get_mut(class)?.get_mut(id)? = Some(Table::new(counts, symbols)?);
        }
        Some(())
    }

    fn read_steps(&mut self, mut payload: &[u8]) -> Option<()> {
        while let Some((which, rest)) = payload.split_first() {
            let [is_wide, id] = halves(*which);
            let stored;
            (stored, payload) = rest.split_at_checked(COEFFICIENTS << is_wide.min(1))?;
            let step = |at: usize| match is_wide {
                0 => stored[at].into(),
                _ => u16::from_be_bytes([stored[2 * at], stored[2 * at + 1]]),
            };
            *self.steps.get_mut(id)? = Some(std::array::from_fn(step));
        }
        Some(())
    }

    fn read_scan(&mut self, payload: &[u8]) -> Option<Vec<usize>> {
        let &[count @ 1..=4, ref rows @ .., 0, last, withheld] = payload else { return None };
        if rows.len() != 2 * usize::from(count) {
            return None;
        }
        let mut members: Vec<usize> = Vec::new();
        for &[id, tables] in rows.as_chunks().0 {
            // Some writers give every component the same id, so each is taken only once.
            let is_next = |index: &usize| self.components[*index].id == id && !members.contains(index);
            let index = (0..self.components.len()).find(is_next)?;
            self.components[index].tables = halves(tables);
            members.push(index);
        }
        if let Some(bits) = &mut self.withheld_bits {
            if last != 0 || withheld > 1 {
                return None;
            }
            *bits = withheld;
        }
        Some(members)
    }
}
