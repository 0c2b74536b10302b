//! What a JPEG says before its first scan (ITU T.81, annex B), if it is of a kind that can be decoded small.

use super::huffman::{COEFFICIENTS, Table};

const BASELINE: u8 = 0xC0;
const PROGRESSIVE: u8 = 0xC2;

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

impl<'a> Header<'a> {
    /// Only grey and YCbCr pictures of eight bits, whose first scan holds every component.
    pub fn read(bytes: &'a [u8]) -> Option<Self> {
        let (mut header, mut rest) = (Self::default(), bytes.strip_prefix(b"\xFF\xD8")?);
        loop {
            let &[0xFF, marker, high, low, ..] = rest else { return None };
            let payload = rest.get(4..2 + number([high, low]))?;
            rest = &rest[4 + payload.len()..];
            match marker {
                BASELINE..=PROGRESSIVE => header.read_frame(payload, marker == PROGRESSIVE)?,
                0xC4 => header.read_tables(payload)?,
                0xDB => header.read_steps(payload)?,
                0xDD => header.restart_interval = number(*payload.first_chunk()?),
                0xDA => {
                    header.scan = rest;
                    return header.read_scan(payload).and(Some(header));
                }
                // Adobe's word that the components are not YCbCr.
                0xEE if payload.starts_with(b"Adobe") && payload.get(11) != Some(&1) => return None,
                0xE0..=0xEF | 0xFE => {}
                _ => return None,
            }
        }
    }

    fn read_frame(&mut self, payload: &[u8], is_progressive: bool) -> Option<()> {
        let &[8, h1, h0, w1, w0, count @ (1 | 3), ref rows @ ..] = payload else { return None };
        let component = |&[id, blocks, steps]: &[u8; 3]| {
            let blocks = if count == 1 { [1, 1] } else { halves(blocks) };
            let is_usual = blocks.iter().all(|count| matches!(count, 1 | 2)) && id != b'R';
            is_usual.then_some(Component { id, blocks, steps: steps.into(), tables: [0, 0] })
        };
        self.components = rows.as_chunks().0.get(..count.into())?.iter().map(component).collect::<Option<_>>()?;
        (self.size, self.withheld_bits) = ([[w1, w0], [h1, h0]].map(number), is_progressive.then_some(0));
        (!self.size.contains(&0)).then_some(())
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

    fn read_scan(&mut self, payload: &[u8]) -> Option<()> {
        let &[count @ (1 | 3), ref rows @ .., 0, last, withheld] = payload else { return None };
        (usize::from(count) == self.components.len() && rows.len() == 2 * self.components.len()).then_some(())?;
        for (component, [id, tables]) in self.components.iter_mut().zip(rows.as_chunks().0) {
            component.tables = (component.id == *id).then(|| halves(*tables))?;
        }
        if let Some(bits) = &mut self.withheld_bits {
            *bits = (last == 0 && withheld <= 1).then_some(withheld)?;
        }
        Some(())
    }
}
