//! The entropy coding of a JPEG scan (ITU T.81, annexes C and F.2), read so that unwanted coefficients cost little.

/// Codes of up to this many bits are found in one look.
const PEEK: u32 = 12;
const END_OF_BLOCK: u8 = 0x00;
const SIXTEEN_ZEROS: u8 = 0xF0;
pub const COEFFICIENTS: usize = 64;

/// A scan's bytes without their stuffing and markers.
pub struct Scan {
    bytes: Vec<u8>,
    /// Where each restart interval ends.
    ends: Vec<usize>,
}

#[derive(Clone, Copy)]
pub struct Bits<'a> {
    bytes: &'a [u8],
    next: usize,
    end: usize,
    /// The next `count` bits, at the top.
    window: u64,
    count: u32,
}

pub struct Table {
    /// By the next bits: the length of their first code, or 0 if it is longer, and its symbol.
    short: Box<[(u8, u8); 1 << PEEK]>,
    /// Each longer code at the top of 16 bits, with its length and symbol, in order.
    long: Vec<(u16, u8, u8)>,
    leaps: Box<[FastCode; 1 << PEEK]>,
}

/// All the AC coefficients whose codes lie within one look, as a single step.
#[derive(Clone, Copy)]
struct FastCode {
    bits: u8,
    /// How many places it moves on, plus `Self::ENDS_BLOCK` if it does.
    places: u8,
}

impl FastCode {
    const ENDS_BLOCK: u8 = 0x80;
    /// Too far for any block, so it is never taken.
    const NONE: Self = Self { bits: 0, places: COEFFICIENTS as u8 };

    fn of(short: &[(u8, u8); 1 << PEEK], look: usize) -> Self {
        let mut leap = Self { bits: 0, places: 0 };
        while u32::from(leap.bits) < PEEK && leap.places < 32 {
            let (length, symbol) = short[look << leap.bits & ((1 << PEEK) - 1)];
            if length == 0 || u32::from(leap.bits + length) > PEEK {
                break;
            }
            leap.bits += length + (symbol & 15);
            leap.places += if ends_block(symbol) { Self::ENDS_BLOCK } else { (symbol >> 4) + 1 };
        }
        if leap.bits == 0 { Self::NONE } else { leap }
    }
}

pub fn ends_block(symbol: u8) -> bool {
    symbol & 15 == END_OF_BLOCK && symbol != SIXTEEN_ZEROS
}

impl Scan {
    pub fn of(stored: &[u8]) -> Self {
        let mut bytes = Vec::with_capacity(stored.len() + 8);
        let mut ends = Vec::new();
        let mut from = 0;
        for at in memchr::memchr_iter(0xFF, stored) {
            bytes.extend_from_slice(&stored[from..at]);
            from = at + 2;
            match stored.get(at + 1) {
                Some(0) => bytes.push(0xFF),
                Some(0xD0..=0xD7) => ends.push(bytes.len()),
                Some(0xFF) => from = at + 1,
                _ => {
                    from = stored.len();
                    break;
                }
            }
        }
        bytes.extend_from_slice(&stored[from..]);
        ends.push(bytes.len());
        bytes.extend([0; 8]);
        Self { bytes, ends }
    }

    pub fn interval(&self, number: usize) -> Option<Bits<'_>> {
        let end = *self.ends.get(number)?;
        let next = number.checked_sub(1).map_or(0, |before| self.ends[before]);
        Some(Bits { bytes: &self.bytes, next, end, window: 0, count: 0 })
    }
}

impl Bits<'_> {
    /// Leaves at least 56 bits at hand.
    #[inline(always)]
    pub fn refill(&mut self) {
        let next = self.bytes.get(self.next..).and_then(<[u8]>::first_chunk).map_or(0, |at| u64::from_be_bytes(*at));
        self.window |= next >> self.count;
        self.next += (63 - self.count as usize) / 8;
        self.count |= 56;
    }

    #[inline(always)]
    fn look(&self) -> usize {
        (self.window >> (64 - PEEK)) as usize
    }

    #[inline(always)]
    fn pass(&mut self, count: u8) {
        self.window <<= count;
        self.count -= u32::from(count);
    }

    /// A signed number of up to 15 bits.
    #[inline(always)]
    pub fn number(&mut self, size: u8) -> i32 {
        let stored = (self.window >> 1 >> (63 - size)) as i32;
        let is_negative = (!self.window as i64 >> 63) as i32;
        self.pass(size);
        stored + (is_negative & (1 - (1 << size)))
    }

    pub fn has_overrun(&self) -> bool {
        self.next * 8 - self.count as usize > self.end * 8
    }
}

impl Table {
    /// `counts` says how many codes there are of each length.
    pub fn new(counts: &[u8; 16], symbols: &[u8]) -> Option<Self> {
        let lengths = (1..=16_u8).zip(counts).flat_map(|(length, count)| std::iter::repeat_n(length, (*count).into()));
        let mut short = Box::new([(0, 0); 1 << PEEK]);
        let mut long = Vec::new();
        let mut code = 0_usize;
        for (length, symbol) in lengths.zip(symbols) {
            let next = Some(code + (1 << (16 - length))).filter(|next| *next <= 1 << 16)?;
            if u32::from(length) <= PEEK {
                short[code >> (16 - PEEK)..next >> (16 - PEEK)].fill((length, *symbol));
            } else {
                long.push((code as u16, length, *symbol));
            }
            code = next;
        }
        Some(Self { leaps: Box::new(std::array::from_fn(|look| FastCode::of(&short, look))), short, long })
    }

    #[inline(always)]
    pub fn symbol(&self, bits: &mut Bits) -> Option<u8> {
        let (length, symbol) = match self.short[bits.look()] {
            (0, _) => self.long_code((bits.window >> 48) as u16)?,
            found => found,
        };
        bits.pass(length);
        Some(symbol)
    }

    #[cold]
    fn long_code(&self, look: u16) -> Option<(u8, u8)> {
        let (code, length, symbol) = self.long[self.long.partition_point(|(code, ..)| *code <= look).checked_sub(1)?];
        ((look ^ code) >> (16 - length) == 0).then_some((length, symbol))
    }

    /// Passes over a block's coefficients from `place` on.
    #[inline(always)]
    pub fn skip(&self, bits: &mut Bits, mut place: usize) -> Option<()> {
        while place < COEFFICIENTS {
            bits.refill();
            let leap = self.leaps[bits.look()];
            // A full block has no end code, so a leap past its last place would run into the next block.
            if place + usize::from(leap.places & !FastCode::ENDS_BLOCK) < COEFFICIENTS {
                bits.pass(leap.bits);
                place += usize::from(leap.places);
            } else {
                let symbol = self.symbol(bits)?;
                bits.pass(symbol & 15);
                place += if ends_block(symbol) { COEFFICIENTS } else { usize::from(symbol >> 4) + 1 };
            }
        }
        Some(())
    }
}
